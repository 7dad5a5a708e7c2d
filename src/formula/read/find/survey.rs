//! What a whole text has, which bears on what each of its lines is.

use super::is_word;
use crate::formula::read::scan::{Kind, Spelling, Token};
use crate::formula::read::text::Text;

#[derive(Default)]
pub struct Survey {
    /// Names, and how many of them are words. `v` counts as a connective.
    pub names: bool,
    pub words: usize,
    pub connectives: bool,
    /// Connectives that are not words, so that `and` is more likely English.
    pub signs: bool,
    pub sums: bool,
    /// A negation other than a minus.
    pub other_not: bool,
    pub brackets: bool,
    pub nested: bool,
    /// A number and a comma inside brackets.
    pub number_lists: bool,
    /// Something that is surely a formula or a clause, and no row of words.
    pub formula: bool,
}

impl Survey {
    pub fn of(text: &Text, tokens: &[Token]) -> Self {
        let (mut has, mut before) = (Self::default(), Kind::Skipped);
        for token in tokens {
            let is_letter = token.as_letter_sign(text).is_some();
            let is_listed = token.kind == Kind::Comma && token.depth > 0;
            has.names |= token.kind == Kind::Name && !is_letter;
            has.words += usize::from(is_word(token.name(text)));
            has.connectives |= token.is_connective() || is_letter;
            has.signs |= token.is_sign();
            has.sums |= token.spelling == Spelling::Plus;
            has.other_not |= token.kind == Kind::Not && token.spelling != Spelling::Minus;
            has.brackets |= matches!(token.kind, Kind::Open(_));
            has.nested |= token.depth > 1;
            has.number_lists |= is_listed && before == Kind::Number;
            has.formula |= is_listed || has.nested || token.is_connective();
            has.formula |= token.kind == Kind::Number && token.value > 0;
            before = token.kind;
        }
        has
    }
}
