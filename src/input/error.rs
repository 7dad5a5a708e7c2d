use std::ops::Range;

/// Text that cannot be read: the cause, with the mend where one is known, and the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}, column {column}: {message}")]
pub struct InputError {
    /// The cause and the mend, without the place.
    pub message: String,
    /// Counted from 1. LF, CRLF and CR each end a line.
    pub line: usize,
    /// Counted from 1, in characters.
    pub column: usize,
    /// The bytes of the text that are at fault.
    pub span: Range<usize>,
}

impl InputError {
    /// An error about the bytes `span` of `text`.
    pub fn at(text: &str, span: Range<usize>, message: impl Into<String>) -> Self {
        let before = &text[..span.start];
        let line_start = before.rfind(['\n', '\r']).map_or(0, |end| end + 1);
        let bytes = text.as_bytes();
        let ends_line = |&i: &usize| {
            bytes[i] == b'\n' || (bytes[i] == b'\r' && bytes.get(i + 1) != Some(&b'\n'))
        };
        Self {
            message: message.into(),
            line: (0..line_start).filter(ends_line).count() + 1,
            column: before[line_start..].chars().count() + 1,
            span,
        }
    }

    /// An error about the text as a whole, placed at its start.
    pub fn whole(message: impl Into<String>) -> Self {
        Self::at("", 0..0, message)
    }
}
