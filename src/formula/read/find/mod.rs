//! Stage 2: finds the formula among what stands round it. Each step skips tokens of one kind.

mod code;
mod counts;
mod declarations;
mod definitions;
mod format;
mod labels;
mod numbering;
mod prose;
mod survey;

pub use code::is_call;
pub use counts::{are_counts, doubt_counts};
pub use format::{Format, foreign_line, foreign_problem, format, integer, is_comment, is_header};
pub use numbering::is_letter;

use self::survey::Survey;
use super::Reason;
use super::fault::Result;
use super::scan::{self, Gap, Kind, Token, span_of};
use super::text::Text;

pub fn formula(text: &Text, tokens: &mut Vec<Token>) -> Result<()> {
    // A number may stand before a label, or after one.
    let steps = [numbering::skip, code::skip, labels::skip, prose::skip, numbering::skip];
    for step in steps {
        let survey = Survey::of(text, tokens);
        step(text, tokens, &survey);
        sweep(tokens);
    }
    tokens.iter().for_each(|token| text.keep(token.span));
    definitions::resolve(text, tokens)?;
    scan::refuse_strays(text, tokens)
}

fn skip_tokens(text: &Text, tokens: &mut [Token], reason: Reason) {
    if !tokens.is_empty() {
        text.skip(span_of(tokens), reason);
    }
    tokens.iter_mut().for_each(|token| token.kind = Kind::Skipped);
}

/// Skips what could have been part of the formula, with a warning that goes on from a quotation.
fn skip_and_warn(text: &Text, tokens: &mut [Token], reason: Reason, warning: &str) {
    text.warn_about(span_of(tokens), warning);
    skip_tokens(text, tokens, reason);
}

/// Removes the skipped tokens. The gap before them stays.
fn sweep(tokens: &mut Vec<Token>) {
    let mut gap = Gap::None;
    tokens.retain_mut(|token| {
        token.gap = token.gap.max(gap);
        gap = if token.kind == Kind::Skipped { token.gap } else { Gap::None };
        token.kind != Kind::Skipped
    });
}

/// A line goes on for as long as a bracket is open.
fn lines(tokens: &mut [Token]) -> impl Iterator<Item = &mut [Token]> {
    tokens.chunk_by_mut(|_, next| !next.starts_line())
}

/// The length of the first token, with all up to its partner if it is an opening bracket.
fn item_length(tokens: &[Token]) -> usize {
    let inside = tokens[1..].iter().take_while(|token| token.depth > tokens[0].depth).count();
    tokens.len().min(1 + inside + usize::from(matches!(tokens[0].kind, Kind::Open(_))))
}

/// Whether a name has two letters or more, and nothing else.
fn is_word(name: &str) -> bool {
    name.chars().nth(1).is_some() && name.chars().all(char::is_alphabetic)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_formula_is_left() {
        for (given, found) in [
            ("1. (b) p & q. ", "p&q"),
            ("Is p | q satisfiable?", "p|q"),
            ("int[][] f = {{1}, {2}};", "{{1},{2}};"),
            ("s = Solver()\ng.add_clause([1, 2])", "([1,2])"),
            ("F = C & r\nC = p | q", "Cp|qC&r"),
        ] {
            let mut text = Text::new(given);
            let mut tokens = scan::tokens(&mut text).unwrap();
            formula(&text, &mut tokens).unwrap();
            assert_eq!(tokens.iter().map(|token| token.span.of(&text)).collect::<String>(), found);
        }
    }
}
