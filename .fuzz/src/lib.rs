//! What the three targets share.

use std::str::FromStr;

use lasertank::input::{InputError, decode};

/// Reads `bytes` as the command line reads a file, and checks that a refusal can be shown.
pub fn read<T: FromStr<Err = InputError>>(bytes: &[u8]) -> Option<(T, String)> {
    let text = decode(bytes.to_vec(), 1 << 16).ok()?;
    match text.parse() {
        Ok(value) => Some((value, text)),
        Err(error) => {
            check_error(&error, &text);
            None
        }
    }
}

/// An error has a message of readable length, and a place in its text.
pub fn check_error(error: &InputError, text: &str) {
    assert!(text.get(error.span.clone()).is_some(), "{error:?}");
    assert!((1..400).contains(&error.message.chars().count()), "{error:?}");
    assert!(!error.message.contains(char::is_control), "{error:?}");
    assert!(error.excerpt(text).lines().count() <= 2, "{error:?}");
}
