//! Skips program text: lines that only set things up, and calls that only wrap a formula.

use super::{Survey, item_length, lines, skip as skip_tokens};
use crate::formula::read::Reason::Code;
use crate::formula::read::scan::{Bracket, Gap, Kind, Op, Spelling, Token, span_of};
use crate::formula::read::text::{Text, has_any, look_up};

#[derive(Clone, Copy, PartialEq)]
enum Call {
    /// Makes a variable of a name, so its brackets go too.
    Atom,
    /// Makes a list.
    List,
    /// Does something with its first argument.
    Query,
    /// States all its arguments.
    Assertion,
}

/// Words that are calls before any bracket.
const SURE_CALLS: &[(&str, Call)] = &[
    ("vec listOf setOf arrayOf intArrayOf asList VecInt add_clause addClause", Call::List),
    ("add_clauses append_formula from_clauses Seq Int32 Int64", Call::List),
    ("satisfiable is_satisfiable SatisfiableQ SatisfiabilityInstances is_sat", Call::Query),
    ("BooleanConvert LogicalExpand to_cnf simplify_logic itersolve push_back", Call::Query),
    ("Glucose3 Glucose4 Minisat22 Cadical153 Solver", Call::Query),
];
/// With nothing but words and commas in their brackets, these are variables with indices.
const CALLS: &[(&str, Call)] = &[
    ("Bool Symbol exprvar Atom Var Variable Lit Literal Prop BoolVar", Call::Atom),
    ("frozenset set list tuple array CNF Clause of from", Call::List),
    ("print simplify sat expr append extend push Reduce", Call::Query),
    ("add solve assert add_assertion", Call::Assertion),
];
/// Before a list of numbers, a name that holds one of these only makes the list.
const LIST_STEMS: &str = "list vec array seq set tuple int";
const TYPE_SIGNS: &str = "> >> . ::";
/// Calls that make variables.
const MAKERS: &str = "Bool Bools BoolVector Symbol symbols exprvar exprvars Atom Var Variable";

/// Whether the brackets that begin `after` hold this word's arguments, and not its indices.
pub fn is_call(word: &str, after: &str, previous: &Token) -> bool {
    let is_method = || look_up(word, CALLS).is_some_and(|call| call != Call::Atom);
    after.starts_with(['(', '['])
        && word.len() > 1
        && (matches!(word, "List" | "Array" | "Set")
            || look_up(word, SURE_CALLS).is_some()
            || previous.spelling == Spelling::Dot && is_method())
}

pub fn skip(text: &Text, tokens: &mut [Token], has: &Survey) {
    // Without any bracket, `package lib` is a clause.
    if !has.brackets {
        return;
    }
    if text.contains("assumptions=") || text.contains("assumptions =") {
        text.warn("the solver's assumptions are skipped; add each as a clause of its own");
    }
    skip_object(text, tokens);
    for line in lines(tokens) {
        if is_set_up(text, line) {
            skip_tokens(text, line, Code);
        }
        for at in 0..line.len() {
            let before = line[..at].last().map_or(Kind::Skipped, |it| it.kind);
            let length = match &line[at..] {
                // R assigns with an arrow.
                [_, arrow, ..] if at == 0 && has.number_lists && arrow.is(text, "<-") => 2,
                [Token { kind: Kind::Name, .. }, ..] => skip_call(text, &mut line[at..]),
                [Token { kind: Kind::Open(_), gap: Gap::None, .. }, next, ..]
                    if has.number_lists && !matches!(next.kind, Kind::Close(_)) =>
                {
                    skip_type(text, &mut line[..=at]);
                    0
                }
                // Rust's `&[`, and an option such as `, merge=True`.
                [and, next, ..]
                    if next.kind == Kind::Open(Bracket::Square) && and.is(text, "&") =>
                {
                    usize::from(!before.ends_operand())
                }
                [_, option, sign, _, _, ..] if sign.spelling == Spelling::Equals => {
                    4 * usize::from(
                        option.is(text, "merge evaluate simplify") && line[at].is(text, ","),
                    )
                }
                _ => 0,
            };
            skip_tokens(text, &mut line[at..at + length], Code);
        }
    }
}

/// Skips the braces of JSON's `{"clauses": …}`, which leaves its keys as labels.
fn skip_object(text: &Text, tokens: &mut [Token]) {
    let last = tokens.len() - 1;
    if let [open, key, colon, ..] = tokens
        && open.is(text, "{")
        && colon.is(text, ":")
        && text[..key.span.start as usize].ends_with(['"', '\''])
        && item_length(tokens) > last
        && tokens[last].is(text, "}")
    {
        tokens.iter_mut().for_each(|token| token.depth = token.depth.saturating_sub(1));
        skip_tokens(text, &mut tokens[..1], Code);
        skip_tokens(text, &mut tokens[last..], Code);
    }
}

/// `from z3 import *`, `a, b = Bools('a b')`, `s = Solver()` or `print(s.check())`.
fn is_set_up(text: &Text, line: &[Token]) -> bool {
    let is_logic = |token: &Token| match token.kind {
        Kind::Not | Kind::Open(Bracket::Square | Bracket::Curly) => true,
        _ => token.is_connective() && !token.is(text, "= =="),
    };
    let sets_up = |three: &[Token]| match (three[1].kind, three[2].kind) {
        (Kind::Open(_), Kind::Close(_)) if three[1].gap == Gap::None => {
            three[0].kind == Kind::Name && !three[0].is(text, "set frozenset list tuple")
        }
        (Kind::Name, Kind::Open(_)) => three[0].is(text, "= .") && three[1].is(text, MAKERS),
        _ => false,
    };
    let has = |wanted: &str| line.iter().any(|token| token.is(text, wanted));
    let (first, is_phrase) =
        (line[0].name(text), line.get(1).is_some_and(|it| it.kind == Kind::Name));
    match first {
        "import" | "using" | "package" if is_phrase => true,
        "from" if is_phrase => has("import"),
        _ if span_of(line).of(text).contains("(assumptions") => true,
        _ if line.iter().any(is_logic) => false,
        "with" => has(":"),
        _ => span_of(line).of(text).starts_with("print(") || line.windows(3).any(sets_up),
    }
}

/// Skips the type before the bracket that ends `tokens`: `new int[][]{`, `Vector(` or R's `c(`.
fn skip_type(text: &Text, tokens: &mut [Token]) {
    let (open, mut start) = (tokens.len() - 1, tokens.len() - 1);
    let is_part =
        |it: &Token| it.kind == Kind::Name || it.kind != Kind::Skipped && it.is(text, TYPE_SIGNS);
    loop {
        start -= match &tokens[..start] {
            [.., left, right] if left.is(text, "[") && right.is(text, "]") => 2,
            [.., it] if is_part(it) || it.kind == Kind::Stray => 1,
            _ => break,
        };
    }
    let Some(name) = tokens[start..open].iter().rfind(|it| it.kind == Kind::Name) else { return };
    let makes_list =
        has_any(&name.name(text).to_ascii_lowercase(), LIST_STEMS) || name.is(text, "c");
    if makes_list || tokens[open].is(text, "{") {
        skip_tokens(text, &mut tokens[start..open], Code);
    }
}

/// Takes a call at the start of `tokens`, and returns how much only wraps its formula: `z3.`, `vec!`.
fn skip_call(text: &Text, tokens: &mut [Token]) -> usize {
    let is_module = |pair: &&[Token]| {
        pair[0].kind == Kind::Name && (pair[1].spelling, pair[1].gap) == (Spelling::Dot, Gap::None)
    };
    let is_new = tokens[0].name(text) == "new";
    let called =
        2 * tokens.chunks_exact(2).take(3).take_while(is_module).count() + usize::from(is_new);
    let is_macro = tokens.get(called + 1).is_some_and(|bang| bang.is(text, "!"));
    let Some((name, group @ [Token { kind: Kind::Open(_), gap: Gap::None, .. }, ..])) =
        tokens.split_at_mut_checked(called + 1 + usize::from(is_macro))
    else {
        return 0;
    };
    let is_list = |it: &Token| matches!(it.kind, Kind::Number | Kind::Open(Bracket::Square));
    let word = name[called].name(text);
    match look_up(word, SURE_CALLS).or(look_up(word, CALLS)) {
        Some(Call::Assertion) if !group.iter().skip(1).take(2).any(is_list) => {
            name[called].kind = Kind::Call(Op::And);
            called
        }
        Some(call) => {
            let length = item_length(group);
            skip_options(text, &mut group[..length], call);
            name.len()
        }
        // `z3.And(`, but not the product `A.not(B)`.
        None if name[called].spelling == Spelling::Word && name[0].name(text).len() > 1 => called,
        None => 0,
    }
}

/// Skips all in a call's brackets that is not the formula: `(from_clauses=f, dtype=int)`.
fn skip_options(text: &Text, group: &mut [Token], call: Call) {
    let [open, inside @ .., Token { kind: Kind::Close(_), .. }] = group else { return };
    let is_keyword =
        |at: usize| inside.get(at + 1).is_some_and(|sign| sign.spelling == Spelling::Equals);
    let takes_one = matches!(call, Call::Query | Call::Atom)
        && !inside.iter().take(2).any(|it| it.kind == Kind::Number && it.depth == open.depth + 1);
    let comma = inside.iter().position(|it| it.depth == open.depth + 1 && it.kind == Kind::Comma);
    let end = 1 + comma.filter(|&comma| takes_one || is_keyword(comma + 1)).unwrap_or(inside.len());
    let (start, last) = (if is_keyword(0) { 3 } else { 1 }, group.len() - 1);
    let brackets = usize::from(call == Call::Atom && end == 2);
    skip_tokens(text, &mut group[1 - brackets..start], Code);
    skip_tokens(text, &mut group[end..last + brackets], Code);
}
