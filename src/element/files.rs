//! Opens files in a session: a formula, a board, moves for the board that is up, or a hand-in.

use super::Session;
use crate::formats::{Problem, Setup, Source, looks_like_board};
use crate::game::Moves;
use crate::input::{decode_start, decode_with_warning, limits};

impl Session {
    /// The most bytes that a file of this name may have, whatever is in it.
    pub fn byte_limit(name: &str) -> usize {
        Self::byte_limit_of(name, &[])
    }

    /// The most bytes that a file may have: more if its name or its start is that of a board.
    /// No more of `start` is read than [`limits::START_BYTES`].
    pub fn byte_limit_of(name: &str, start: &[u8]) -> usize {
        let is_board = has_extension(name, ".board") || looks_like_board(&decode_start(start));
        if is_board { limits::BOARD_BYTES } else { limits::TEXT_BYTES }
    }

    /// Opens a file: a formula, a board, or moves for the board that is up.
    pub fn open(&mut self, name: &str, bytes: Vec<u8>) {
        let is = |extension| has_extension(name, extension);
        let limit = Self::byte_limit_of(name, &bytes);
        let (text, warning) = match decode_with_warning(bytes, limit) {
            Ok(decoded) => decoded,
            Err(error) => {
                return self.complain(Problem::whole(&format!("file {name}"), error.message));
            }
        };
        let (source, options) = (self.setup.source.clone(), self.setup.options);
        let (generation, mut files) = (self.generation(), self.files.clone());
        let has_shots = || text.parse::<Moves>().is_ok_and(|moves| moves.shots() > 0);
        if self.resume(&text) {
            return;
        } else if self.stage.is_some() && (is(".moves") || !is(".cnf") && has_shots()) {
            let draft = self.setup.draft.clone();
            self.show(
                Setup { source, options, moves: Some(text), draft, ..Setup::default() }.into(),
            );
            files[1] = Some(name.into());
        } else {
            self.show(Setup { source: Source::sniff(text), options, ..Setup::default() }.into());
            files = [Some(name.into()), None];
        }
        if self.generation() != generation {
            self.files = files;
        }
        self.file_warning = warning.map(Into::into);
    }

    /// Says which of the files that were just opened together are on show.
    #[cfg(any(target_arch = "wasm32", test))]
    pub(super) fn note_opened(&mut self, names: &[String]) {
        let is_open = |name: &&String| self.files.iter().flatten().any(|it| it == *name);
        let (open, left): (Vec<_>, Vec<_>) = names.iter().partition(is_open);
        let list = |names: Vec<&String>| crate::words::list(names.into_iter().cloned());
        if !open.is_empty() && !left.is_empty() {
            self.file_warning = Some(format!(
                "opened {}, but not {}: one formula or board is open at a time, with one file of moves",
                list(open),
                list(left)
            ));
        }
    }
}

fn has_extension(name: &str, extension: &str) -> bool {
    name.to_ascii_lowercase().trim_end_matches(".gz").ends_with(extension)
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use flate2::write::GzEncoder;

    use super::*;

    #[test]
    fn a_board_has_the_limit_of_a_board_whatever_its_name_or_encoding() {
        let board = format!("; Mine.\n>..G\n{}", ".◸◹.\n".repeat(limits::START_BYTES / 4));
        let mut packer = GzEncoder::new(Vec::new(), flate2::Compression::fast());
        packer.write_all(board.as_bytes()).unwrap();
        let packed = packer.finish().unwrap();
        let wide: Vec<u8> = board.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for start in [board.as_bytes(), &packed, &packed[..packed.len() / 2], &wide] {
            assert_eq!(Session::byte_limit_of("big.txt", start), limits::BOARD_BYTES);
        }
        for start in [&b"p cnf 1 1\n1 0\n"[..], b"####\n# Mine\n####\na | b", b"\0\0\0", b""] {
            assert_eq!(Session::byte_limit_of("big.txt", start), limits::TEXT_BYTES);
            assert_eq!(Session::byte_limit_of("big.BOARD.gz", start), limits::BOARD_BYTES);
        }
    }
}
