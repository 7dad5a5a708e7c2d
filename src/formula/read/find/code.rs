//! Skips program text: lines that only set things up, and calls that only wrap a formula.

use super::{item_length, lines, skip as skip_tokens};
use crate::formula::read::Reason::Code;
use crate::formula::read::scan::{Bracket, Gap, Kind, Op, Spelling, Token, span_of};
use crate::formula::read::text::{Text, has_any, is_among, last_seen, look_up};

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
    ("add_clauses append_formula from_clauses", Call::List),
    (
        "satisfiable SatisfiableQ SatisfiabilityInstances SatisfiabilityCount BooleanConvert",
        Call::Query,
    ),
    (
        "to_cnf simplify simplify_logic is_sat expr print itersolve append extend push push_back",
        Call::Query,
    ),
    ("Glucose3 Glucose4 Minisat22 Cadical153 Solver", Call::Query),
    ("add solve assert add_assertion", Call::Assertion),
];
/// Calls that make variables.
const MAKERS: &str = "Bool Bools BoolVector Symbol symbols exprvar exprvars Atom Var Variable";
const OPENINGS: &str = "import from using package";

/// Whether the brackets that begin `after` hold this word's arguments, and not its indices.
pub fn is_call(word: &str, after: &str, previous: Option<&Token>) -> bool {
    after.starts_with(['(', '['])
        && word.len() > 1
        && look_up(word, CALLS).is_some_and(|call| {
            call == Call::List
                || call != Call::Atom && previous.is_some_and(|dot| dot.spelling == Spelling::Dot)
        })
}

pub fn skip(text: &Text, tokens: &mut [Token]) {
    for line in lines(tokens) {
        if is_set_up(text, line) {
            skip_tokens(text, line, Code);
            continue;
        }
        for at in 0..line.len() {
            skip_call(text, &mut line[at..]);
        }
    }
}

/// `from z3 import *`, `a, b = Bools('a b')`, `s = Solver()` or `print(s.check())`.
fn is_set_up(text: &Text, line: &[Token]) -> bool {
    let first = line[0].name(text);
    if first.len() > 3
        && is_among(first, OPENINGS)
        && line.get(1).is_some_and(|next| next.kind == Kind::Name)
    {
        return first != "from" && first.starts_with(char::is_lowercase)
            || line.iter().any(|token| token.name(text) == "import");
    }
    let has_logic = |token: &Token| {
        token.is_connective() && token.spelling != Spelling::Equals && token.span.of(text) != "=="
            || matches!(token.kind, Kind::Not | Kind::Open(Bracket::Square | Bracket::Curly))
    };
    let is_empty_call = |call: &[Token]| {
        call[0].kind == Kind::Name
            && call[1].gap == Gap::None
            && call[1].span.to(call[2].span).of(text) == "()"
            && !is_among(call[0].name(text), "set frozenset list tuple")
    };
    let makes = |pair: &[Token]| {
        (pair[0].spelling == Spelling::Equals || pair[0].spelling == Spelling::Dot)
            && is_among(pair[1].name(text), MAKERS)
    };
    let prints = first.starts_with("print(")
        || first == "print" && line.len() > 1 && line[1].gap == Gap::None;
    line.len() > 2
        && !line.iter().any(has_logic)
        && (line.windows(3).any(is_empty_call)
            || line[..line.len() - 1].windows(2).any(makes)
            || prints)
        || first.starts_with("print(") && line.len() == 1
}

/// Skips what wraps a formula at the start of `tokens`: `z3.`, `vec!`, `Atom(…)`, `new int[]`.
fn skip_call(text: &Text, tokens: &mut [Token]) {
    // `new int[][]{`, `[][]int{` and `&[`.
    let is_type = |token: &&Token| is_among(token.span.of(text), "new int long [ ]");
    let typed = tokens.iter().take(8).take_while(is_type).count();
    if typed > 2
        && tokens.get(typed).is_some_and(|open| open.kind == Kind::Open(Bracket::Curly))
        && has_any(span_of(&tokens[..typed]).of(text), "int[] []int long[]")
    {
        return skip_tokens(text, &mut tokens[..typed], Code);
    }
    let (before, rest) = text.split_at(tokens[0].span.start as usize);
    if rest.starts_with("&[") && (before.is_empty() || "=[(,".contains(last_seen(before))) {
        return skip_tokens(text, &mut tokens[..1], Code);
    } else if tokens[0].kind != Kind::Name {
        return;
    }
    let is_module = |pair: &[Token]| {
        pair[0].kind == Kind::Name && (pair[1].spelling, pair[1].gap) == (Spelling::Dot, Gap::None)
    };
    let called = 2 * tokens.chunks_exact(2).take(3).take_while(|pair| is_module(pair)).count();
    let is_macro = tokens.get(called + 1).is_some_and(|bang| bang.span.of(text) == "!");
    let open = called + 1 + usize::from(is_macro);
    if !tokens
        .get(open)
        .is_some_and(|open| matches!(open.kind, Kind::Open(_)) && open.gap == Gap::None)
    {
        return;
    }
    // `A.not(B)` is a product.
    if tokens[called].spelling == Spelling::Word
        && called > 0
        && tokens[called - 2].name(text).len() > 1
    {
        return skip_tokens(text, &mut tokens[..called], Code);
    }
    let Some(call) = look_up(tokens[called].name(text), CALLS) else { return };
    let (name, group) = tokens.split_at_mut(open);
    let first = group.get(1).map(|first| first.kind);
    let is_list = matches!(first, Some(Kind::Open(Bracket::Square) | Kind::Number))
        || group.get(2).is_some_and(|next| next.kind == Kind::Number);
    if call == Call::Assertion && !is_list {
        name[called].kind = Kind::Call(Op::And);
        return skip_tokens(text, &mut name[..called], Code);
    }
    skip_tokens(text, name, Code);
    let length = item_length(group);
    if let [open, inside @ .., close @ Token { kind: Kind::Close(_), .. }] = &mut group[..length] {
        let depth = open.depth + 1;
        let comma =
            inside.iter().position(|token| token.depth == depth && token.kind == Kind::Comma);
        let is_keyword =
            |at: usize| inside.get(at + 1).is_some_and(|sign| sign.spelling == Spelling::Equals);
        let has_keyword = is_keyword(0);
        let options = comma.filter(|&comma| {
            is_keyword(comma + 1)
                || matches!(call, Call::Query | Call::Atom) && first != Some(Kind::Number)
        });
        if let Some(comma) = options {
            skip_tokens(text, &mut inside[comma..], Code);
        }
        if has_keyword {
            skip_tokens(text, &mut inside[..2], Code);
        }
        if call == Call::Atom && options.unwrap_or(inside.len()) == 1 {
            for bracket in [open, close] {
                skip_tokens(text, std::slice::from_mut(bracket), Code);
            }
        }
    }
}
