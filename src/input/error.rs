use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::direction::{is_direction_control, without_direction_controls};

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
            message: spell_controls(&message.into()),
            line: (0..line_start).filter(ends_line).count() + 1,
            column: before[line_start..].chars().count() + 1,
            span,
        }
    }

    /// An error about the text as a whole, placed at its start.
    pub fn whole(message: impl Into<String>) -> Self {
        Self::at("", 0..0, message)
    }

    /// The line of `text` that is at fault, cut to a window if it is long, and under it a second
    /// line with carets at the place. Empty if there is nothing to show.
    pub fn excerpt(&self, text: &str) -> String {
        const REACH: usize = 38;
        let Some((before, after)) = text.split_at_checked(self.span.start) else {
            return String::new();
        };
        let in_line = |c: &char| !matches!(c, '\n' | '\r');
        let mut left: Vec<char> =
            before.chars().rev().take_while(in_line).take(REACH + 1).collect();
        let room = 2 * REACH - left.len();
        let mut right: Vec<char> = after.chars().take_while(in_line).take(room + 1).collect();
        if left.is_empty() && right.is_empty() {
            return String::new();
        }
        for (side, reach) in [(&mut left, REACH), (&mut right, room)] {
            if let Some(last) = side.get_mut(reach) {
                *last = '…';
            }
        }
        let at_fault = after.char_indices().take_while(|&(at, _)| at < self.span.len());
        let carets: usize = at_fault.zip(&right).map(|(_, &c)| width(c)).sum();
        let indent = " ".repeat(left.iter().map(|&c| width(c)).sum());
        // Control characters would move the terminal's cursor, or worse.
        let printable = |&c: &char| if c.is_control() { ' ' } else { c };
        let line: String = left.iter().rev().chain(&right).map(printable).collect();
        format!("{}\n{indent}{}", without_direction_controls(&line), "^".repeat(carets.max(1)))
    }
}

/// Messages quote the text, whose control characters are invisible or command a terminal.
fn spell_controls(message: &str) -> String {
    let is_control = |c: char| c.is_control() || is_direction_control(c);
    let spell = |c: char| if is_control(c) { format!("U+{:04X}", c as u32) } else { c.into() };
    message.chars().map(spell).collect()
}

/// The columns that a terminal gives a character. A control character is shown as a space.
fn width(c: char) -> usize {
    c.width().unwrap_or(1)
}
