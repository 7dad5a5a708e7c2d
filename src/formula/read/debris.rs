//! What comes along with a paste and is no part of the formula: comments, quotes, code fences,
//! prompts, and the numbers of lines and equations.

use super::cursor::Cursor;
use super::dimacs_lines::{is_broken_cell, is_fence};
use super::fault::{Fault, Result};
use super::signs::Gap;

/// Where the scanner stands.
#[derive(Clone, Copy)]
pub struct Position {
    pub gap: Gap,
    pub after_operand: bool,
    /// Outside all brackets.
    pub at_top: bool,
    pub saw_name: bool,
}

#[derive(Default)]
pub struct Debris {
    /// The byte past the single quote that closes the open one.
    quote_end: Option<usize>,
    in_backticks: bool,
    /// The text began with `>`, as a quoted mail or a Python prompt does.
    prompted: bool,
    started: bool,
}

impl Debris {
    /// Moves past one piece of debris, if `first` begins one.
    pub fn skip(&mut self, cursor: &mut Cursor, first: char, at: Position) -> Result<bool> {
        let (start, mut ahead) = (cursor.at, cursor.clone());
        ahead.next();
        let glued = at.after_operand && at.gap == Gap::None;
        let starts_line = at.gap == Gap::Line;
        self.prompted |= first == '>' && !self.started;
        match first {
            '"' | '$' => {}
            '\'' if self.quote_end == Some(ahead.at) => self.quote_end = None,
            '\'' if !glued => {
                let end = closing_quote(ahead.clone()).filter(|_| self.quote_end.is_none());
                self.quote_end = Some(end.ok_or_else(|| {
                    let cause = "' may open a quotation that is never closed, or be a prime; \
                                 delete it, or put it right after its variable";
                    Fault::new(ahead.since(start), cause)
                })?);
            }
            '`' if starts_line && is_fence(cursor) => drop(ahead.rest_of_line()),
            '`' if self.in_backticks || !glued => {
                ahead.eat_while(|c| c == '`');
                self.in_backticks ^= true;
            }
            '*' if ahead.eat("*") && (!glued || ahead.after_spaces() == '\n') => {}
            '#' if is_broken_cell(&cursor.text[start..]) => {
                ahead.eat_while(|c| c.is_ascii_alphanumeric() || "/!?".contains(c));
                let cause = "is a spreadsheet's error; put a literal in its place";
                return Err(Fault::about(cursor.text, ahead.since(start), cause));
            }
            '#' | '%' if !glued || ahead.after_spaces() == '\n' => drop(ahead.rest_of_line()),
            '/' if ahead.eat("/") => drop(ahead.rest_of_line()),
            '/' if ahead.eat("*") => {
                let length = ahead.text[ahead.at..].find("*/").ok_or_else(|| {
                    Fault::new(ahead.since(start), "this comment is never closed; add */")
                })?;
                ahead.at += length + 2;
            }
            '>' if starts_line && self.prompted => {}
            '.' if starts_line && self.prompted && ahead.eat("..") => {}
            '0'..='9' | '(' if at.at_top && numbering(&mut ahead, first, at) => {}
            _ => {
                self.started = true;
                return Ok(false);
            }
        }
        *cursor = ahead;
        Ok(true)
    }
}

/// The byte past the quote that closes one just opened. Any others on the way are primes.
fn closing_quote(mut cursor: Cursor) -> Option<usize> {
    let mut word = cursor.clone();
    word.eat_while(|c| c.is_alphanumeric() || matches!(c, '_' | '-' | '~' | '!' | '¬'));
    if word.eat("'") && !word.sees(|c| c == '\'' || c.is_alphanumeric()) {
        return Some(word.at);
    }
    loop {
        cursor.find(|&c| c == '\'')?;
        if matches!(cursor.after_spaces(), ',' | ';' | ']' | '}' | '\n') {
            return Some(cursor.at);
        }
    }
}

/// Moves past the rest of `1.`, `1)` or `(1)` in front of a line, or of `(1)` behind one.
fn numbering(cursor: &mut Cursor, first: char, at: Position) -> bool {
    let digits = cursor.eat_while(|c| c.is_ascii_digit());
    if first == '(' && digits.is_empty() {
        return false;
    }
    if at.gap != Gap::Line {
        cursor.eat_while(|c| c == '.' || c.is_ascii_digit());
        let is_apart = first == '(' && at.gap == Gap::Space && at.after_operand && at.saw_name;
        return is_apart && cursor.eat(")") && cursor.after_spaces() == '\n';
    }
    let is_mark = (cursor.eat(")") || first != '(' && cursor.eat(".")) && cursor.eat(" ");
    // Where variables are numbers, `(1) ` is a clause.
    let mut line = cursor.clone();
    line.eat_while(|c| " ([{¬!~-$".contains(c));
    let word = line.eat_while(|c| c == '\\' || c.is_alphabetic());
    let is_connective = matches!(super::signs::word(word), Some(super::signs::Kind::Op(_)));
    is_mark && (first != '(' || !word.is_empty() && !is_connective && word != "v")
}
