//! Stage 3: settles, for the whole text, the signs that mean different things in different company.

mod doubts;
mod usage;

use self::usage::{Feature::*, Usage};
use super::fault::{Fault, Result};
use super::scan::{Bracket, Gap, Kind, Spelling, Token, neighbours};
use super::text::{Text, is_capitalised};

/// How one text is to be parsed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dialect {
    pub beside: Beside,
    /// Whether numbers are variables, and not the constants 0 and 1.
    pub numbered: bool,
}

/// What it means that two literals stand side by side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Beside {
    /// `A B + C`: they are a product.
    Product,
    /// `a -b`: they are a clause, with perhaps and between such clauses.
    Clause,
    /// `A B' C`: they may be either.
    Unclear,
    /// A connective is missing.
    Nothing,
    /// `a,-b`: it never happens, nor is there a connective, so each line's commas make a clause.
    Table,
}

/// Chooses the dialect, and gives `v` and `Or(` their meaning among the tokens.
pub fn dialect(text: &Text, tokens: &mut [Token]) -> Result<Dialect> {
    mark_calls(text, tokens);
    let usage = choose_letters(text, tokens)?;
    doubts::judge(text, &usage)?;
    let has = |features: &[_]| usage.has_any(features);
    let beside = match () {
        () if has(&[Plus]) => Beside::Product,
        () if has(&[IndexedRow]) && has(&[Vee]) && !has(&[OtherAnd, Caret]) => Beside::Product,
        () if has(&[BeyondAnd]) => Beside::Nothing,
        () if !has(&[Connective, Row]) && (has(&[Comma]) || !has(&[Prime, Bar])) => Beside::Table,
        () if has(&[Prime, Bar]) => Beside::Unclear,
        () => Beside::Clause,
    };
    let numbered = !has(&[Name]) && (has(&[BeyondOne, Comma, Row]) || !has(&[Zero]));
    Ok(Dialect { beside, numbered })
}

/// Tells `Or(a, b)` from `a or (b)`, and from Lisp's `(or (not a) b)`.
fn mark_calls(text: &Text, tokens: &mut [Token]) {
    let mut saw_call = false;
    for at in 0..tokens.len().saturating_sub(1) {
        let (word, next) = (tokens[at], tokens[at + 1]);
        let Token { kind: Kind::Op(op), spelling: Spelling::Word, .. } = word else { continue };
        let is_call = match tokens[..at].last().map(|previous| previous.kind) {
            Some(kind) if kind.ends_operand() => {
                let is_like_call = saw_call || is_capitalised(word.span.of(text));
                word.gap == Gap::Line && next.opens_call() && is_like_call
            }
            previous => next.gap == Gap::None || previous != Some(Kind::Open(Bracket::Round)),
        };
        if is_call && matches!(next.kind, Kind::Open(_)) {
            (tokens[at].kind, saw_call) = (Kind::Call(op), true);
        }
    }
}

/// Takes `v` after an operand for or, unless the text then makes less sense.
fn choose_letters(text: &Text, tokens: &mut [Token]) -> Result<Usage> {
    for at in 1..tokens.len() {
        let (letter, [before, next]) = (tokens[at], neighbours(tokens, at));
        // At the start of a line, it carries the last line on only if an operand follows.
        let leads_on = next.kind.starts_operand() && next.gap < Gap::Line;
        if let Some(op) = letter.as_letter_sign(text)
            && before.kind.ends_operand()
            && (letter.gap < Gap::Line || leads_on && next.name(text) != letter.name(text))
        {
            (tokens[at].kind, tokens[at].spelling) = (Kind::Op(op), Spelling::Letter);
        }
    }
    let usage = Usage::of(text, tokens);
    let Some(letter) = usage.first(LetterOr) else { return Ok(usage) };
    let is_rows = usage.has_any(&[Row]) && !usage.has_any(&[TrueSign]);
    if usage.has_any(&[Lisp]) || is_rows && usage.has_any(&[NameV]) {
        for token in tokens.iter_mut().filter(|token| token.spelling == Spelling::Letter) {
            (token.kind, token.spelling) = (Kind::Name, Spelling::Plain);
        }
        text.warn_about(letter, "is read as a variable; if it means or, write |");
        Ok(Usage::of(text, tokens))
    } else if is_rows {
        Err(Fault::about(text, letter, "may be a variable, or mean or; rename it, or write |"))
    } else {
        Ok(usage)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_company_decides_what_a_space_and_a_number_mean() {
        for (given, beside, numbered) in [
            ("A B + 1", Beside::Product, false),
            ("(1 -2) & (3)", Beside::Clause, true),
            ("A B'", Beside::Unclear, false),
            ("1 | 0", Beside::Nothing, false),
            ("1,0", Beside::Table, true),
        ] {
            let mut text = Text::new(given);
            let mut tokens = crate::formula::read::scan::tokens(&mut text).unwrap();
            assert_eq!(dialect(&text, &mut tokens).unwrap(), Dialect { beside, numbered });
        }
    }
}
