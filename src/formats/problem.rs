//! Input that could not be used.

use std::fmt;

use crate::input::InputError;

/// Input that could not be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// What was being read: "formula", "board", "moves", or the name of a file or attribute.
    pub subject: String,
    /// The cause and the place.
    pub error: InputError,
    /// The line at fault, with a caret under the place; empty if the fault has no place.
    pub excerpt: String,
}

impl Problem {
    /// A fault in `text`.
    pub fn new(subject: &str, error: InputError, text: &str) -> Self {
        let excerpt = if text.trim().is_empty() { String::new() } else { error.excerpt(text) };
        Self { subject: subject.into(), error, excerpt }
    }

    /// A fault with no place in a text.
    pub fn whole(subject: &str, message: impl Into<String>) -> Self {
        Self::new(subject, InputError::whole(message), "")
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { subject, error, excerpt } = self;
        match (subject.is_empty(), excerpt.is_empty()) {
            (true, _) => f.write_str(&error.message),
            (false, true) => write!(f, "Cannot read the {subject}: {}", error.message),
            (false, false) => write!(f, "Cannot read the {subject} at {error}"),
        }
    }
}

/// Which input a problem is with, and so what puts it right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Input {
    /// The formula or the board text.
    Text,
    Attribute,
    Other,
}
