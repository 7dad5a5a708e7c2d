//! Skips the labelled parts that only list or count the variables: `U = {u1, u2}`, `n = 3`.

use std::ops::Range;

use super::{Gap, Kind, Reason, Survey, Text, Token, skip_and_warn, skip_tokens};
use crate::formula::read::text::{has_any, is_among};

/// Like the next, these are parts of a label.
const VARIABLE_LISTS: &str = "vars variables atoms symbols letters";
const COUNTS: &str = "num count clauses";
const VARIABLE_SETS: &str = "U V X Var";
const COUNT_LETTERS: &str = "n m k nv nc";
const AS_VARIABLES: &str = "is skipped as the set of variables; if it is a clause, delete its name";

pub fn skip(text: &Text, tokens: &mut [Token], parts: &[Range<usize>]) {
    let has = Survey::of(text, tokens);
    let is_logic = |it: &Token| it.is_connective() || it.kind == Kind::Not || it.depth > 1;
    let total = tokens.len();
    for part in parts.iter().filter(|part| part.len() < total) {
        let part = &mut tokens[part.clone()];
        let [label, first, rest @ ..] = &*part else { continue };
        if part[1..].iter().any(is_logic) {
            continue;
        }
        let (words, name) = (label.span.of(text).to_ascii_lowercase(), label.name(text));
        let is_beside = first.gap < Gap::Line;
        let is_number = first.kind == Kind::Number && rest.iter().all(Token::is_separator);
        let is_count = is_number && (has_any(&words, COUNTS) || is_among(name, COUNT_LETTERS));
        let is_set = matches!(first.kind, Kind::Open(_)) && is_among(name, VARIABLE_SETS);
        let is_list = has_any(&words, VARIABLE_LISTS);
        if is_count && is_beside || is_list && !name.is_empty() || is_set && has.nested {
            skip_tokens(text, part, Reason::Declaration);
        } else if is_list && is_beside || is_set && has.connectives && first.is(text, "{") {
            skip_and_warn(text, part, Reason::Declaration, AS_VARIABLES);
        }
    }
}
