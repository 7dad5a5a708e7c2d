//! Stage 1: undoes the medium that a formula came through. Each step rewrites the text.

mod characters;
mod comments;
mod copies;
mod fonts;
mod html;
mod latex;
mod prompts;
mod subscripts;

pub use comments::is_broken_cell;
pub use latex::argument;

use super::Reason;
use super::fault::Result;
use super::text::{Edit, Text};

/// LaTeX's overline, which stands before what it covers.
pub const BAR: char = '⎺';
/// Where markup parted two names without showing a space. None of the original's is left.
pub const SEAM: char = '\u{200b}';

/// No web page, slide or PDF shows a longer formula, so junk is spared the search for their traces.
const LONGEST_PAGE: usize = 1 << 20;

/// What any format may be wrapped in.
pub fn encoding(text: &mut Text) -> Result<()> {
    if has_byte(text, |byte| (byte == b'<') | (byte == b'&') | (byte == b'{') | (byte == b'\\')) {
        html::unwrap(text)?;
        characters::unescape(text)?;
    }
    if has_byte(text, characters::is_unusual) {
        characters::fold_all(text)?;
    }
    if has_byte(text, |byte| (byte == b'`') | (byte == b'>')) {
        prompts::skip(text)?;
    }
    Ok(())
}

/// Without an early exit this is vectorised, and costs a large DIMACS file next to nothing.
fn has_byte(text: &str, wanted: impl Fn(u8) -> bool) -> bool {
    text.bytes().fold(0, |found, byte| found | u8::from(wanted(byte))) != 0
}

/// What only a formula with signs is wrapped in.
pub fn typesetting(text: &mut Text) -> Result<()> {
    comments::skip(text)?;
    if text.len() > LONGEST_PAGE {
        return latex::unwrap(text);
    }
    fonts::unwrap(text)?;
    latex::unwrap(text)?;
    copies::skip(text)?;
    subscripts::rejoin(text)
}

fn markup(length: usize, gap: &'static str) -> Option<Edit> {
    Some(Edit::Skip(length, gap, Reason::Markup))
}

fn ends_operand(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, ')' | ']' | '}' | '\'' | '_' | '\u{304}' | '\u{305}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_medium_leaves_plain_text() {
        for (given, plain) in [
            ("<i>x</i><sub>1</sub> &or; &#172;𝑦", "x_{1} ∨ ¬y"),
            ("x1 _ :x2 # or", "x1 ∨ ¬x2 "),
            ("p Ú Øq", "p ∨ ¬q"),
            ("a \\lor \\bar b", "a ∨ ⎺ b"),
            ("a∨ba \\lor ba∨b", " a ∨ b "),
            ("x 1 ∨ x 2", "x1 ∨ x2"),
        ] {
            let mut text = Text::new(given);
            encoding(&mut text).and_then(|()| typesetting(&mut text)).unwrap();
            assert_eq!(&*text, plain);
        }
    }
}
