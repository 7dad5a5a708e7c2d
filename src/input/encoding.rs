//! Turns the bytes of a file into text, however it was saved.

use super::{InputError, gzip, limits};

/// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte order mark,
/// gzipped or not. A file of more than `limit` bytes, once unpacked, is refused.
pub fn decode(bytes: Vec<u8>, limit: usize) -> Result<String, InputError> {
    decode_with_warning(bytes, limit).map(|(text, _)| text)
}

/// Like [`decode`], with a warning if some of the file was left out: bytes after its gzip data.
pub fn decode_with_warning(
    bytes: Vec<u8>,
    limit: usize,
) -> Result<(String, Option<&'static str>), InputError> {
    let is_packed = bytes.starts_with(gzip::MAGIC);
    let (bytes, warning) = if is_packed { gzip::unpack(&bytes, limit)? } else { (bytes, None) };
    if let Some(kind) = foreign_format(&bytes) {
        return Err(InputError::whole(kind));
    }
    if bytes.len() > limit {
        return Err(limits::too_long(limit));
    }
    let mut text = match Wide::detect(&bytes) {
        Some(wide) => wide.decode(&bytes)?,
        None => narrow(bytes)?,
    };
    text.truncate(text.trim_end_matches(['\0', '\x1a']).len());
    if text.contains('\0') {
        return Err(binary());
    }
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    if text.len() > limit { Err(limits::too_long(limit)) } else { Ok((text, warning)) }
}

/// As much text as the first [`START_BYTES`](limits::START_BYTES) of a file give, which may be none.
pub(crate) fn decode_start(bytes: &[u8]) -> String {
    let start = &bytes[..bytes.len().min(limits::START_BYTES)];
    let start = match start.starts_with(gzip::MAGIC) {
        true => gzip::unpack_start(start, limits::START_BYTES),
        false => start.into(),
    };
    let mut text = decode(start, limits::TEXT_BYTES).unwrap_or_default();
    // The cut may have gone through a character.
    text.truncate(text.trim_end_matches(|it: char| !it.is_ascii()).len());
    text
}

fn binary() -> InputError {
    InputError::whole("this is a binary file, not text; save it as plain text")
}

fn foreign_format(bytes: &[u8]) -> Option<String> {
    let unpack = "unpack it first (only gzip is unpacked here)";
    let retype = "copy its text, or save it as plain text";
    let (kind, mend) = match bytes {
        [0xFD, b'7', b'z', b'X', b'Z', ..] => ("an xz", unpack),
        [0x5D, 0, 0, ..] if bytes.get(5..13) == Some(&[0xFF; 8]) => ("an lzma", unpack),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => ("a bzip2 (bz2)", unpack),
        [0x28, 0xB5, 0x2F, 0xFD, ..] => ("a zstd", unpack),
        [b'7', b'z', 0xBC, 0xAF, ..] => ("a 7z", unpack),
        [0x1F, 0x9D, ..] => ("a compress (.Z)", unpack),
        [0x1F, 0x8B, ..] => ("a twice gzipped", "unpack it once first"),
        [b'P', b'K', 3, 4, ..] => ("a zip or Office", "unpack it, or save it as plain text"),
        _ if bytes.get(257..263).is_some_and(|tag| tag == b"ustar\0" || tag == b"ustar ") => {
            ("a tar", "unpack it and choose one of its files")
        }
        _ if bytes.starts_with(b"%PDF-") => ("a PDF", retype),
        _ if bytes.starts_with(b"{\\rtf") => ("an RTF", retype),
        _ => return None,
    };
    Some(format!("this is {kind} file; {mend}"))
}

/// UTF-16 or UTF-32.
struct Wide {
    unit: usize,
    big_endian: bool,
}

impl Wide {
    fn detect(bytes: &[u8]) -> Option<Self> {
        let (unit, big_endian) = match bytes {
            [0xFF, 0xFE, 0, 0, ..] | [1..=255, _, 0, 0, 1..=255, _, 0, 0, ..] => (4, false),
            [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, ..] => (4, true),
            [0xFF, 0xFE, ..] => (2, false),
            [0xFE, 0xFF, ..] => (2, true),
            _ => {
                // Without a mark, the zero bytes of ASCII characters give UTF-16 away.
                let pairs = bytes[..bytes.len().min(4096)].as_chunks::<2>().0;
                let little = pairs.iter().filter(|pair| matches!(pair, [1..=255, 0])).count();
                let big = pairs.iter().filter(|pair| matches!(pair, [0, 1..=255])).count();
                if little.max(big) * 5 <= pairs.len() || !bytes.len().is_multiple_of(2) {
                    return None;
                }
                (2, big > little)
            }
        };
        Some(Self { unit, big_endian })
    }

    fn decode(&self, bytes: &[u8]) -> Result<String, InputError> {
        let append = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
        let units = bytes.chunks_exact(self.unit).map(|unit| match self.big_endian {
            true => unit.iter().fold(0, append),
            false => unit.iter().rev().fold(0, append),
        });
        let text: Option<String> = match self.unit {
            2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
            _ => units.map(char::from_u32).collect(),
        };
        text.filter(|_| bytes.len().is_multiple_of(self.unit)).ok_or_else(|| {
            let bits = self.unit * 8;
            InputError::whole(format!("this is binary, or damaged UTF-{bits}; save it as UTF-8"))
        })
    }
}

/// UTF-8 if it is valid, and Windows-1252 otherwise.
fn narrow(bytes: Vec<u8>) -> Result<String, InputError> {
    const HIGH: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž',
        '\u{8f}', '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}',
        'ž', 'Ÿ',
    ];
    let bytes = match String::from_utf8(bytes) {
        Ok(text) => return Ok(text),
        Err(error) => error.into_bytes(),
    };
    if bytes.iter().take(4096).any(|byte| matches!(byte, 1..=8 | 14..=25)) {
        return Err(binary());
    }
    let windows = |&byte: &u8| match byte {
        0x80..0xA0 => HIGH[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    // Windows-1252 text all but never holds a three-byte UTF-8 sequence (a mark, ∨ or ∧), so such
    // a file is UTF-8 with stray bytes, and its signs must not turn into letters.
    if !bytes.utf8_chunks().any(|chunk| chunk.valid().chars().any(|c| c.len_utf8() > 2)) {
        return Ok(bytes.iter().map(windows).collect());
    }
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(windows));
    }
    Ok(text)
}
