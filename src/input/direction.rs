//! The invisible characters that change the direction of all the text after them.

use std::borrow::Cow;

/// Whether it starts or ends an embedding, an override or an isolate.
pub(super) fn is_direction_control(symbol: char) -> bool {
    matches!(symbol, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text without the characters, such as U+202E, that would reverse the text around it. Hebrew
/// and Arabic still read from right to left without them.
pub fn without_direction_controls(text: &str) -> Cow<'_, str> {
    match text.contains(is_direction_control) {
        true => text.replace(is_direction_control, "").into(),
        false => text.into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn overrides_and_isolates_go_and_right_to_left_letters_stay() {
        assert_eq!(without_direction_controls("a\u{202e}b\u{2067}c\u{2069}"), "abc");
        assert_eq!(without_direction_controls("שלום\u{200f} 7"), "שלום\u{200f} 7");
    }
}
