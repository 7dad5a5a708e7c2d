//! Every way to spell a sign, outside LaTeX.

use super::token::{Bracket, Kind, Op, Spelling};
use crate::formula::read::text::{is_among, is_in, look_up};
use crate::formula::read::unwrap::BAR;

pub type Sign = (Kind, Spelling);

const fn op(op: Op, spelling: Spelling) -> Sign {
    (Kind::Op(op), spelling)
}

const fn plain(kind: Kind) -> Sign {
    (kind, Spelling::Plain)
}

/// The sign that one character is. U+F0xx are the Symbol font's, as slides paste them.
fn character(c: char) -> Option<Sign> {
    use {Op::*, Spelling::*};
    Some(match c {
        '(' | '⟨' | '〖' => plain(Kind::Open(Bracket::Round)),
        ')' | '⟩' | '〗' => plain(Kind::Close(Bracket::Round)),
        '[' => plain(Kind::Open(Bracket::Square)),
        ']' => plain(Kind::Close(Bracket::Square)),
        '{' => plain(Kind::Open(Bracket::Curly)),
        '}' => plain(Kind::Close(Bracket::Curly)),
        ',' => plain(Kind::Comma),
        ';' => plain(Kind::Semicolon),
        ':' | '≔' | '≜' | '≝' => plain(Kind::Colon),
        '¬' | '!' | '~' | '￢' | '⌐' | '┐' | '\u{F0D8}' => plain(Kind::Not),
        '-' => (Kind::Not, Minus),
        '¯' | BAR => (Kind::Not, Bar),
        '\u{304}' | '\u{305}' => (Kind::Prime, Bar),
        '\'' => plain(Kind::Prime),
        '∧' | '&' | '*' | '·' | '⋅' | '∙' | '•' | '×' | '⋀' | '˄' | '\u{F0D9}' => {
            op(And, Plain)
        }
        '^' => op(And, Caret),
        '.' => op(And, Dot),
        '∨' | '⋁' | '˅' | '\u{F0DA}' => op(Or, Vee),
        '|' | '∥' | '‖' => op(Or, Plain),
        '+' => op(Or, Plus),
        '⊕' | '⊻' | '⨁' | '↮' | '⇎' | '≢' | '\u{F0C5}' => op(Xor, Plain),
        '≠' => op(Xor, Tight),
        '↑' | '⊼' => op(Nand, Plain),
        '↓' | '⊽' => op(Nor, Plain),
        '→' | '⇒' | '⟶' | '⟹' | '⊃' | '➔' | '>' | '\u{F0AE}' | '\u{F0DE}' | '\u{F0E0}' => {
            op(Implies, Plain)
        }
        '←' | '⇐' | '⟵' | '⟸' => op(ImpliedBy, Plain),
        '↔' | '⇔' | '⟷' | '⟺' | '⊙' | '\u{F0AB}' | '\u{F0DB}' => op(Iff, Plain),
        '≡' => op(Iff, Identical),
        '=' => op(Iff, Equals),
        '⊤' => plain(Kind::Constant(true)),
        '⊥' | '⟂' => plain(Kind::Constant(false)),
        '□' | '☐' | '◻' | '⬜' | '▢' => plain(Kind::EmptyClause),
        '∅' => plain(Kind::EmptySet),
        _ => return None,
    })
}

/// Signs of several characters, each with the character that it stands for. Longer ones come first.
const COMPOUND: &[(&str, char)] = &[
    ("&&", '∧'),
    ("||", '|'),
    ("->", '→'),
    ("-->", '→'),
    ("=>", '→'),
    ("==>", '→'),
    ("=⇒", '→'),
    ("-→", '→'),
    ("<->", '↔'),
    ("<-->", '↔'),
    ("<=>", '↔'),
    ("<==>", '↔'),
    ("⇐⇒", '↔'),
    ("←→", '↔'),
    ("<>", '↔'),
    ("<--", '←'),
    ("<-", '←'),
    ("<==", '←'),
    ("/\\\\", '∧'),
    ("/\\", '∧'),
    ("\\\\/", '∨'),
    ("\\/", '∨'),
    ("!==", '≠'),
    ("!=", '≠'),
    ("^'", '\''),
    ("::=", ':'),
    (":=", ':'),
    ("::", ':'),
];

const TIGHT: &[(&str, Op)] =
    &[("===", Op::Iff), ("==", Op::Iff), (">>", Op::Implies), ("<<", Op::ImpliedBy)];

const WORDS: &[(&str, Kind)] = &[
    ("and andalso", Kind::Op(Op::And)),
    ("or orelse", Kind::Op(Op::Or)),
    ("not", Kind::Not),
    ("xor", Kind::Op(Op::Xor)),
    ("nand", Kind::Op(Op::Nand)),
    ("nor", Kind::Op(Op::Nor)),
    ("implies", Kind::Op(Op::Implies)),
    ("iff xnor equiv equivalent", Kind::Op(Op::Iff)),
    ("true", Kind::Constant(true)),
    ("false", Kind::Constant(false)),
];

/// Words that are reserved only right before a round bracket.
const CALLS: &[(&str, Kind)] = &[
    ("neg negation overline macron lnot mk_not mkNot", Kind::Not),
    ("conjunction conj mk_and mkAnd", Kind::Call(Op::And)),
    ("disjunction disj mk_or mkOr AddBoolOr", Kind::Call(Op::Or)),
    ("implication", Kind::Call(Op::Implies)),
    ("equals", Kind::Call(Op::Iff)),
];

/// Signs that are not read, though their first character is. Each has what to say of it.
const FOREIGN: &[(&str, char)] = &[("...", '…'), ("|- ", '⊢'), ("|=", '⊢'), (":- ", '⊣')];

/// The length and the meaning of the sign that begins `text` with the character `first`.
pub fn sign(text: &str, first: char) -> (usize, Sign) {
    let rest = &text[first.len_utf8()..];
    let is_alone = rest.starts_with(|c: char| c == ' ' || c.is_ascii_alphanumeric());
    let mut found = (first.len_utf8(), character(first));
    if !is_alone && is_in(first, "&|-=<>/\\!:.⇐←^") {
        let begins =
            |spelt: &str| spelt.as_bytes()[0] == text.as_bytes()[0] && text.starts_with(spelt);
        if let Some(&(spelt, same)) = FOREIGN.iter().chain(COMPOUND).find(|row| begins(row.0)) {
            found = (spelt.len(), character(same));
        } else if let Some(&(spelt, meant)) = TIGHT.iter().find(|row| begins(row.0)) {
            found = (spelt.len(), Some(op(meant, Spelling::Tight)));
        }
    }
    (found.0, found.1.unwrap_or(plain(Kind::Stray)))
}

/// The meaning of a reserved word, in any letter case, with `after` behind it.
pub fn word(word: &str, after: &str) -> Option<Kind> {
    if word.len() < 2 || word.ends_with(|c: char| c.is_numeric()) {
        return None;
    } else if after.starts_with(['(', '[']) && is_among(word, "if ite") && word != "if" {
        return Some(Kind::Call(Op::IfThenElse));
    }
    look_up(word, WORDS).or_else(|| after.starts_with('(').then(|| look_up(word, CALLS))?)
}

/// What to say of a token that has no place in a formula.
pub fn complaint(stray: &str) -> &'static str {
    let foreign = FOREIGN.iter().find(|row| row.0 == stray).map(|row| row.1);
    match foreign.or(stray.chars().next()).unwrap_or_default() {
        '∀' | '∃' => "is a quantifier, and only propositional formulas are read",
        '…' | '⋯' => "leaves something out; write the formula in full",
        '⊢' | '⊨' | '∴' => {
            "is not a connective; \
                to test the claim, join the premises and the negated conclusion with ∧"
        }
        '⊣' => "begins a rule of Prolog; write body -> head",
        '∪' | '∩' => "is a sign for sets; write ∨ or ∧",
        '<' if stray.len() > 1 => "is a tag that is not read; delete it",
        '<' => "may begin ← or ↔, or be a comparison; write ->, <- or <->",
        '/' => "may mean not, or be half of /\\; write ¬ or ∧",
        '^' => "may begin a superscript, or mean and; write x^{1}, or ∧",
        '\'' => {
            "may open a quotation that is never closed, or be a prime; \
                delete it, or put it right after its variable"
        }
        '\\' => {
            "is not a known LaTeX command, or lacks its {argument}; \
                the connectives are \\land, \\lor and \\neg"
        }
        '0'..='9' => "is not a literal; a variable is a whole number, or begins with a letter",
        '?' => "is not a sign; if it stands for one that was lost in saving, retype that",
        '\u{FFFD}' => "may be a sign that was lost in saving; retype it, and save as UTF-8",
        _ => "is not a sign or a letter; delete it, or write ∧, ∨ or ¬ (also &, | or !)",
    }
}
