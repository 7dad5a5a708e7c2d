//! What is wrong with a text and where, before lines and columns are counted.

use crate::input::{InputError, grouped, limits};

/// Bytes of the text. The limit on its length keeps them within 32 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn of(self, text: &str) -> &str {
        &text[self.start as usize..self.end as usize]
    }

    /// The text here, made fit for a message.
    pub fn quote(self, text: &str) -> String {
        shortened(self.of(text))
    }
}

pub fn shortened(text: &str) -> String {
    const LENGTH: usize = 32;
    let tidy = |(place, c): (usize, char)| match c {
        _ if place == LENGTH => '…',
        _ if c.is_control() => ' ',
        _ => c,
    };
    text.chars().take(LENGTH + 1).enumerate().map(tidy).collect()
}

#[derive(Debug)]
pub struct Fault {
    span: Span,
    message: String,
}

pub type Result<T> = std::result::Result<T, Fault>;

impl Fault {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into() }
    }

    /// A fault whose message begins with the text at fault.
    pub fn about(text: &str, span: Span, rest: &str) -> Self {
        Self::new(span, format!("{} {rest}", span.quote(text)))
    }

    pub fn too_deep(span: Span) -> Self {
        let limit = grouped(limits::NESTING as u64);
        Self::new(
            span,
            format!("the nesting of brackets and negations is past the limit of {limit}"),
        )
    }

    pub fn placed_in(self, text: &str) -> InputError {
        InputError::at(text, self.span.start as usize..self.span.end as usize, self.message)
    }
}
