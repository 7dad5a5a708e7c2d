//! Skips program text: lines that only set things up, and calls that only wrap a formula.

use super::{item_length, lines, skip as skip_tokens};
use crate::formula::read::Reason::Code;
use crate::formula::read::scan::{Bracket, Gap, Kind, Op, Spelling, Token, span_of};
use crate::formula::read::text::{Text, has_any, is_in, last_seen, look_up};

#[derive(Clone, Copy, PartialEq)]
enum Call {
    /// Makes a variable of a name, so its brackets go too.
    Atom,
    /// Makes a list. With bare words in its brackets, it is a variable with indices.
    Collection,
    /// Makes a list, whatever it holds.
    List,
    /// Does something with its first argument.
    Query,
    /// States all its arguments.
    Assertion,
}

const CALLS: &[(&str, Call)] = &[
    ("Bool Symbol exprvar Atom Var Variable Lit Literal Prop BoolVar", Call::Atom),
    ("frozenset set list tuple array CNF Clause of from", Call::Collection),
    ("vec listOf setOf arrayOf intArrayOf asList VecInt add_clause addClause", Call::List),
    ("add_clauses append_formula from_clauses Seq Int32 Int64", Call::List),
    ("satisfiable SatisfiableQ SatisfiabilityInstances BooleanConvert to_cnf", Call::Query),
    ("simplify simplify_logic is_sat expr print itersolve append extend push", Call::Query),
    (
        "push_back is_satisfiable Reduce LogicalExpand Glucose3 \
            Glucose4 Minisat22 Cadical153 Solver",
        Call::Query,
    ),
    ("add solve assert add_assertion", Call::Assertion),
];
/// Calls that make variables.
const MAKERS: &str = "Bool Bools BoolVector Symbol symbols exprvar exprvars Atom Var Variable";

/// Whether the brackets that begin `after` hold this word's arguments, and not its indices.
pub fn is_call(word: &str, after: &str, previous: Option<&Token>) -> bool {
    let is_method = previous.is_some_and(|dot| dot.spelling == Spelling::Dot);
    let takes_them = |call| call == Call::List || call != Call::Atom && is_method;
    after.starts_with(['(', '['])
        && word.len() > 1
        && (matches!(word, "print" | "List" | "Array" | "Set")
            || look_up(word, CALLS).is_some_and(takes_them))
}

pub fn skip(text: &Text, tokens: &mut [Token]) {
    // Without any bracket, `package lib` is a clause.
    if !tokens.iter().any(|token| matches!(token.kind, Kind::Open(_))) {
        return;
    }
    for line in lines(tokens) {
        if is_set_up(text, line) {
            skip_tokens(text, line, Code);
        }
        for at in 0..line.len() {
            if line[at].kind != Kind::Skipped {
                skip_syntax(text, &mut line[at..]);
            }
            if line[at].kind == Kind::Name {
                skip_call(text, &mut line[at..]);
            }
        }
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
    match (line[0].name(text), line.get(1).map(|next| next.kind)) {
        ("import" | "using" | "package", Some(Kind::Name)) => true,
        ("from", Some(Kind::Name)) => line.iter().any(|token| token.is(text, "import")),
        ("print", Some(Kind::Open(_))) => !line.iter().any(is_logic),
        _ => line.windows(3).any(sets_up) && !line.iter().any(is_logic),
    }
}

/// Skips what stands before the bracket in `new int[][]{`, `[][]int{` and `&[`; and `, merge=True`.
fn skip_syntax(text: &Text, tokens: &mut [Token]) {
    let (before, rest) = text.split_at(tokens[0].span.start as usize);
    let length = match rest.as_bytes() {
        [b'&', b'[', ..] => usize::from(before.is_empty() || is_in(last_seen(before), "=[(,")),
        [b',', ..] if tokens.len() > 4 && tokens[2].spelling == Spelling::Equals => {
            4 * usize::from(tokens[1].is(text, "merge evaluate simplify"))
        }
        [b'n', b'e', ..] | [b'i', b'n', ..] | [b'[', b']', ..] => {
            let length = tokens.iter().take(8).take_while(|it| it.is(text, "new int [ ]")).count();
            let is_type = has_any(span_of(&tokens[..length]).of(text), "int[] []int");
            length
                * usize::from(is_type && tokens.get(length).is_some_and(|open| open.is(text, "{")))
        }
        _ => 0,
    };
    skip_tokens(text, &mut tokens[..length], Code);
}

/// Skips what wraps a formula at the start of `tokens`: `z3.`, `vec!`, `g.add_clause`.
fn skip_call(text: &Text, tokens: &mut [Token]) {
    let is_module = |pair: &&[Token]| {
        pair[0].kind == Kind::Name && (pair[1].spelling, pair[1].gap) == (Spelling::Dot, Gap::None)
    };
    let called = 2 * tokens.chunks_exact(2).take(3).take_while(is_module).count();
    let is_macro =
        tokens.get(called + 1).is_some_and(|bang| bang.kind == Kind::Not && bang.is(text, "!"));
    let Some((name, group @ [Token { kind: Kind::Open(_), gap: Gap::None, .. }, ..])) =
        tokens.split_at_mut_checked(called + 1 + usize::from(is_macro))
    else {
        return;
    };
    let is_list = group
        .iter()
        .skip(1)
        .take(2)
        .any(|it| matches!(it.kind, Kind::Number | Kind::Open(Bracket::Square)));
    match look_up(name[called].name(text), CALLS) {
        Some(Call::Assertion) if !is_list => {
            name[called].kind = Kind::Call(Op::And);
            skip_tokens(text, &mut name[..called], Code);
        }
        Some(call) => {
            skip_tokens(text, name, Code);
            let length = item_length(group);
            skip_options(text, &mut group[..length], call);
        }
        // `A.not(B)` is a product.
        None if name[called].spelling == Spelling::Word && name[0].name(text).len() > 1 => {
            skip_tokens(text, &mut name[..called], Code)
        }
        None => {}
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
    if group[end..].iter().any(|option| option.is(text, "assumptions")) {
        text.warn("the solver's assumptions are skipped; add each as a clause of its own");
    }
    skip_tokens(text, &mut group[1 - brackets..start], Code);
    skip_tokens(text, &mut group[end..last + brackets], Code);
}
