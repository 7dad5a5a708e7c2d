//! Turns a file into texts: its own, or those of the files in a zip.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::Outcome;
use crate::input::decode;

/// The most bytes that a zip may have, packed or unpacked.
pub const ZIP_BYTES: usize = 256 << 20;
const FILE_BYTES: usize = 4 << 20;
const ZIP_FILES: usize = 20_000;
/// A platform's zip may hold a student's zip, and that a document, which is a zip too.
const ZIP_DEPTH: usize = 3;
/// Where Word, Excel and LibreOffice keep a document's text.
const DOCUMENT_TEXTS: [&str; 3] = ["word/document.xml", "xl/sharedStrings.xml", "content.xml"];

const LARGE_FILE: &str = "it is past the limit of 4 MB for a file";
const LARGE_ZIP: &str = "it is past the limit of 256 MB for a zip, packed or unpacked";
const FULL_ZIP: &str = "it is past the limit of 20,000 files in a zip";

/// A file's text, or the outcome and the note of its row.
pub(super) type Text = Result<String, (Outcome, String)>;

/// Calls `visit` with the name and the text of each file.
pub(super) fn texts(name: &str, bytes: Vec<u8>, visit: &mut dyn FnMut(&str, Text)) {
    Unpacker { visit, bytes_left: ZIP_BYTES, files_left: ZIP_FILES }.file(name, bytes, 0);
}

struct Unpacker<'a> {
    visit: &'a mut dyn FnMut(&str, Text),
    /// What is left of the limits, for a zip and all those in it.
    bytes_left: usize,
    files_left: usize,
}

fn too_large<T>(note: &str) -> Result<T, (Outcome, String)> {
    Err((Outcome::TooLarge, note.into()))
}

fn damaged(cause: impl ToString) -> (Outcome, String) {
    (Outcome::Damaged, cause.to_string())
}

/// Whether it is a folder, or a file that a system adds to one.
fn is_clutter(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path);
    name.is_empty() || name.starts_with('.') || name == "Thumbs.db" || path.starts_with("__MACOSX/")
}

impl Unpacker<'_> {
    fn file(&mut self, name: &str, bytes: Vec<u8>, depth: usize) {
        let is_zip = matches!(bytes[..], [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..]);
        let text = match bytes.len() {
            _ if is_zip && depth < ZIP_DEPTH => match self.zip(name, bytes, depth) {
                Ok(()) => return,
                Err(fault) => Err(fault),
            },
            length if length > FILE_BYTES => too_large(LARGE_FILE),
            _ if bytes.starts_with(b"{\\rtf") => Ok(without_rtf(&String::from_utf8_lossy(&bytes))),
            _ => decode(bytes, FILE_BYTES).map_err(|error| (Outcome::NoHandIn, error.message)),
        };
        // A gzip file may unpack to far more than its size.
        self.bytes_left = self.bytes_left.saturating_sub(text.as_ref().map_or(0, String::len));
        (self.visit)(name, text);
    }

    fn zip(&mut self, name: &str, bytes: Vec<u8>, depth: usize) -> Result<(), (Outcome, String)> {
        if bytes.len() > ZIP_BYTES {
            return too_large(LARGE_ZIP);
        }
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        if let Some(index) = DOCUMENT_TEXTS.iter().find_map(|path| zip.index_for_name(path)) {
            let text = self.unpack(&mut zip, index)?;
            self.file(name, text, ZIP_DEPTH);
            return Ok(());
        }
        match self.files_left.checked_sub(zip.len()) {
            _ if zip.is_empty() => return Err((Outcome::NoHandIn, "the zip is empty".into())),
            Some(left) => self.files_left = left,
            None => return too_large(FULL_ZIP),
        }
        for index in 0..zip.len() {
            let Ok(path) = zip.by_index_raw(index).map(|it| path_of(it.name_raw())) else {
                (self.visit)(name, Err(damaged(format!("its file {} cannot be found", index + 1))));
                continue;
            };
            let inner = format!("{name}/{path}");
            match self.unpack(&mut zip, index) {
                _ if is_clutter(&path) => {}
                _ if self.bytes_left == 0 => {
                    return too_large(&format!("{LARGE_ZIP}, so marking stopped at {path}"));
                }
                Ok(bytes) => self.file(&inner, bytes, depth + 1),
                Err(fault) => (self.visit)(&inner, Err(fault)),
            }
        }
        Ok(())
    }

    fn unpack(
        &mut self,
        zip: &mut ZipArchive<Cursor<Vec<u8>>>,
        index: usize,
    ) -> Result<Vec<u8>, (Outcome, String)> {
        let (file, mut bytes) = (zip.by_index(index).map_err(damaged)?, Vec::new());
        if file.size() > FILE_BYTES as u64 {
            return too_large(LARGE_FILE);
        }
        // The size that a zip states may be false.
        let read = file.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
        self.bytes_left = self.bytes_left.saturating_sub(bytes.len());
        read.map(|_| bytes).map_err(damaged)
    }
}

/// Leaves out RTF's commands, such as `\par`, `\fs-24` and `\'a0`.
fn without_rtf(text: &str) -> String {
    let plain = text.split('\\').map(|part| match part.strip_prefix('\'') {
        Some(coded) => coded.get(2..).unwrap_or_default(),
        None => part
            .trim_start_matches(|it: char| it.is_ascii_alphabetic())
            .trim_start_matches(|it: char| it == '-' || it.is_ascii_digit()),
    });
    plain.collect()
}

/// Many programs write UTF-8 or Windows-1252 into a zip's names without saying so.
fn path_of(raw: &[u8]) -> String {
    decode(raw.into(), raw.len() * 3)
        .unwrap_or_else(|_| String::from_utf8_lossy(raw).into())
        .replace('\\', "/")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::homework::scorm::zipped;

    fn read(bytes: Vec<u8>) -> Vec<(String, Result<String, Outcome>)> {
        let mut found = Vec::new();
        texts("all.zip", bytes, &mut |name, text| {
            found.push((name.into(), text.map_err(|it| it.0)))
        });
        found
    }

    #[test]
    fn a_zip_gives_each_students_text_and_none_of_the_clutter() {
        let utf16: Vec<u8> = "\u{feff}é".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let document =
            zipped(&[("[Content_Types].xml", b""), ("word/document.xml", b"<w:t>b</w:t>")]);
        let own = zipped(&[("c.docx", &document)]);
        let zip = zipped(&[
            ("Zoë/a.txt", &utf16),
            ("__MACOSX/Zoë/._a.txt", b"\0\x05"),
            ("Zoë/.DS_Store", b"\0"),
            ("own.zip", &own),
            ("photo.txt", &vec![b'a'; FILE_BYTES + 1]),
            ("cut.zip", &own[..own.len() - 30]),
        ]);
        let expected = [
            ("all.zip/Zoë/a.txt", Ok("é".into())),
            ("all.zip/own.zip/c.docx", Ok("<w:t>b</w:t>".into())),
            ("all.zip/photo.txt", Err(Outcome::TooLarge)),
            ("all.zip/cut.zip", Err(Outcome::Damaged)),
        ];
        assert_eq!(read(zip), expected.map(|(name, text)| (name.to_owned(), text)));
    }

    #[test]
    fn rtf_gives_its_text() {
        let rtf = br"{\rtf1\ansi\f0\fs24 hand\'a0in\par 78{\insrsid123 9c}\
4b}";
        assert_eq!(read(rtf.into())[0].1, Ok("{ handin 78{ 9c}\n4b}".into()));
    }

    #[test]
    fn the_limits_hold_for_a_zip_and_those_in_it_together() {
        let inner = zipped(&[("a", &[b'a'; 600]), ("b", &[b'b'; 600])]);
        let outer = zipped(&[("1.zip", &inner), ("2.zip", &inner)]);
        for (bytes_left, files_left) in [(3000, 100), (100_000, 5)] {
            let mut outcomes = Vec::new();
            let visit = &mut |_: &str, text: Text| outcomes.push(text.err().map(|it| it.0));
            Unpacker { visit, bytes_left, files_left }.file("all.zip", outer.clone(), 0);
            assert_eq!((outcomes[0], *outcomes.last().unwrap()), (None, Some(Outcome::TooLarge)));
        }
    }
}
