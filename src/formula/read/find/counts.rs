//! Tells the counts of variables and clauses, which may stand above a formula, from its clauses.

use super::{Kind, Reason, Survey, Text, Token, skip_and_warn};
use crate::formula::Formula;

const AS_COUNTS: &str = "is read as counts of variables or clauses, and is skipped";
const AS_CLAUSE: &str =
    "the first line is read as a clause; if it counts the variables or clauses, delete it";

/// Whether `numbers` could count so many `clauses`, whose variables go up to `largest`.
pub fn are_counts(numbers: &[i64], clauses: i64, largest: i64) -> bool {
    match *numbers {
        [first, second] if first >= largest && second == clauses => true,
        _ if clauses < 2 => false,
        [only] => only == clauses || only >= largest,
        // They may be the other way round, or count a formula of which this is only a part.
        [first, second] => (first, second) == (clauses, largest) || first.min(second) > largest,
        _ => false,
    }
}

/// Warns if the first clause or two of a formula with a clause on each line could be counts.
pub fn doubt_counts(text: &Text, formula: &Formula) {
    let number = |&lit| i64::from(formula.dimacs(lit));
    for lines in (1..formula.clauses.len()).take(2) {
        let above = formula.clauses.iter().take(lines).map(<[_]>::len).sum();
        let (above, below) = formula.clauses.literals().split_at(above);
        // A contest's input begins with the number of its formulas.
        let is_contest = lines == 2 && above.len() == 3 && number(&above[0]) == 1;
        let numbers = Vec::from_iter(above.iter().skip(is_contest.into()).take(3).map(number));
        let largest = below.iter().map(|lit| number(lit).abs()).max().unwrap_or(0);
        if are_counts(&numbers, (formula.clauses.len() - lines) as i64, largest) {
            text.warn(AS_CLAUSE);
        }
    }
}

/// Skips a first line of one or two numbers above names. Above lists, it may be a clause.
pub fn skip(text: &Text, tokens: &mut [Token], has: &Survey) {
    let Some(last) = tokens.iter().skip(1).take(2).position(Token::starts_line) else { return };
    let (line, rest) = tokens.split_at_mut(last + 1);
    let is_counts = line.iter().all(|token| token.kind == Kind::Number);
    let is_unlike = rest.iter().take(3).any(|it| matches!(it.kind, Kind::Comma | Kind::Open(_)));
    if is_counts && has.names {
        skip_and_warn(text, line, Reason::Declaration, AS_COUNTS);
    } else if is_counts && is_unlike {
        text.warn(AS_CLAUSE);
    }
}
