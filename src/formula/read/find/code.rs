//! Skips program text: lines that only set things up, and calls that only wrap a formula.

use super::{Survey, item_length, lines, skip_tokens};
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
    ("FullSimplify SatisfiabilityCount to_dnf to_nnf", Call::Query),
];
/// With nothing but words and commas in their brackets, these are variables with indices.
const CALLS: &[(&str, Call)] = &[
    ("Bool Symbol exprvar Atom Var Variable Lit Literal Prop BoolVar", Call::Atom),
    ("frozenset set list tuple array CNF Clause of from", Call::List),
    ("print simplify sat expr append extend push Reduce FindInstance", Call::Query),
    ("Glucose3 Glucose4 Minisat22 Cadical153 Solver", Call::Query),
    ("add solve assert add_assertion", Call::Assertion),
];
/// Before a list of numbers, a name that holds one of these only makes the list.
const LIST_STEMS: &str = "list vec array seq set tuple int tensor matrix bind";
const OPTIONS: &str = "merge evaluate simplify";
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
        // Of `if (a || b) {`, the condition is the formula.
        let opens_block = line.len() > 2 && line[line.len() - 1].is(text, "{ :");
        let is_condition = opens_block && matches!(line[0].name(text), "if" | "elif" | "while");
        for at in 0..line.len() {
            let (done, rest) = line.split_at_mut(at);
            if has.number_lists && rest[0].opens_call() && !begins(text, rest, &["[", "]"]) {
                skip_type(text, done, rest[0].is(text, "{"));
            }
            let after_operand = done.last().is_some_and(|it| it.kind.ends_operand());
            let length = match rest[0].kind {
                _ if is_condition && (at == 0 || rest.len() == 1) => 1,
                // R's assignment, Rust's slice, and a library's option.
                Kind::Name if at == 0 && has.number_lists && begins(text, &rest[1..], &["<-"]) => 2,
                Kind::Op(_) if !after_operand && begins(text, rest, &["&", "["]) => 1,
                Kind::Comma if begins(text, rest, &[",", OPTIONS, "=", "true false"]) => 4,
                Kind::Name => take_call(text, rest),
                _ => 0,
            };
            skip_tokens(text, &mut rest[..length], Code);
        }
    }
}

/// Whether each of the first tokens is one of the words of its list.
fn begins(text: &Text, tokens: &[Token], lists: &[&str]) -> bool {
    lists.len() <= tokens.len()
        && tokens.iter().zip(lists).all(|(token, list)| token.is(text, list))
}

/// Skips the braces of JSON's `{"clauses": …}`, which leaves its keys as labels.
fn skip_object(text: &Text, tokens: &mut [Token]) {
    let has_key = tokens.len() > 3 && tokens[0].is(text, "{") && tokens[2].is(text, ":");
    let last = tokens.len() - 1;
    if has_key && item_length(tokens) > last && tokens[last].is(text, "}") {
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
    let (first, whole) = (line[0].name(text), span_of(line).of(text));
    let is_phrase = line.get(1).is_some_and(|it| it.kind == Kind::Name);
    match first {
        "import" | "using" | "package" if is_phrase => true,
        "from" if is_phrase => whole.contains(" import "),
        _ if whole.contains(".solve(assumptions=") => true,
        _ if line.iter().any(is_logic) => false,
        "with" => whole.ends_with(':'),
        _ => whole.starts_with("print(") || line.windows(3).any(sets_up),
    }
}

/// Skips the type that ends `tokens`, before a list: `new int[][]`, `Vector` or R's `c`.
fn skip_type(text: &Text, tokens: &mut [Token], before_brace: bool) {
    let mut start = tokens.len();
    loop {
        start -= match &tokens[..start] {
            [.., it] if it.kind == Kind::Skipped => break,
            [.., it] if matches!(it.kind, Kind::Name | Kind::Stray) || it.is(text, TYPE_SIGNS) => 1,
            [.., left, right] if left.is(text, "[") && right.is(text, "]") => 2,
            _ => break,
        };
    }
    let Some(name) = tokens[start..].iter().rfind(|it| it.kind == Kind::Name) else { return };
    let name = name.name(text).to_ascii_lowercase();
    if before_brace || name == "c" || has_any(&name, LIST_STEMS) {
        skip_tokens(text, &mut tokens[start..], Code);
    }
}

/// Takes a call that begins `tokens`, and returns the length of its mere wrapping: `z3.`, `vec!`.
fn take_call(text: &Text, tokens: &mut [Token]) -> usize {
    let is_dot = |token: Token| token.spelling == Spelling::Dot && token.gap == Gap::None;
    let is_module = |pair: &&[Token]| pair[0].kind == Kind::Name && is_dot(pair[1]);
    let modules = tokens.chunks_exact(2).take(3).take_while(is_module).count();
    let called = 2 * modules + usize::from(tokens[0].name(text) == "new");
    let length =
        called + 1 + usize::from(tokens.get(called + 1).is_some_and(|it| it.is(text, "!")));
    if !tokens.get(length).is_some_and(Token::opens_call) {
        return 0;
    }
    let (name, group) = tokens.split_at_mut(length);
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
    let is_keyword = |at: usize| inside.get(at + 1).is_some_and(|sign| sign.is(text, "="));
    let takes_one = matches!(call, Call::Query | Call::Atom)
        && !inside.iter().take(2).any(|it| it.kind == Kind::Number && it.depth == open.depth + 1);
    let comma = inside.iter().position(|it| it.depth == open.depth + 1 && it.kind == Kind::Comma);
    let end = 1 + comma.filter(|&comma| takes_one || is_keyword(comma + 1)).unwrap_or(inside.len());
    let (start, last) = (if is_keyword(0) { 3 } else { 1 }, group.len() - 1);
    let brackets = usize::from(call == Call::Atom && end == 2);
    skip_tokens(text, &mut group[1 - brackets..start], Code);
    skip_tokens(text, &mut group[end..last + brackets], Code);
}
