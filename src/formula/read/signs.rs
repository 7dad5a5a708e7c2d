//! The tokens of formulas, and every way to spell them outside LaTeX.

use super::cursor::Cursor;
use super::fault::Span;

/// A binary connective.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    And,
    Nand,
    Xor,
    Or,
    Nor,
    Implies,
    ImpliedBy,
    Iff,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Name,
    Number(u32),
    Constant(bool),
    EmptyClause,
    EmptySet,
    Not,
    Prime,
    Op(Op),
    /// A connective in front of its arguments: `And(a, b)`.
    Call(Op),
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    /// Ends a label: `:` or `:=`.
    Colon,
    End,
}

impl Kind {
    pub fn is_atom(self) -> bool {
        use Kind::*;
        matches!(self, Name | Number(_) | Constant(_) | EmptyClause | EmptySet)
    }

    pub fn starts_operand(self) -> bool {
        self.is_atom() || matches!(self, Self::Not | Self::Open(_) | Self::Call(_))
    }

    pub fn ends_operand(self) -> bool {
        self.is_atom() || matches!(self, Self::Prime | Self::Close(_))
    }
}

/// How a token was spelt, where that bears on what it means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    Plain,
    Word,
    /// A letter that looks like a sign: `v` for ∨.
    Letter,
    /// An or that no programming language has, and so vouches for `^` as and.
    Vee,
    Caret,
    Plus,
    Dot,
    Minus,
    /// A negation drawn over its operand.
    Bar,
    /// A sign that binds tightly in programs and loosely in logic: `==`.
    Tight,
    Equals,
    Identical,
}

/// What lies between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub spelling: Spelling,
    pub gap: Gap,
    pub span: Span,
    /// A name as it is to be shown. Empty for other kinds.
    pub name: String,
}

pub type Sign = (Kind, Spelling);

const fn op(op: Op, spelling: Spelling) -> Sign {
    (Kind::Op(op), spelling)
}

const fn plain(kind: Kind) -> Sign {
    (kind, Spelling::Plain)
}

/// The sign that one character is. U+F0xx are the Symbol font's, as slides paste them.
pub fn character(c: char) -> Option<Sign> {
    use {Op::*, Spelling::*};
    Some(match c {
        '(' | '⟨' => plain(Kind::Open(Bracket::Round)),
        ')' | '⟩' => plain(Kind::Close(Bracket::Round)),
        '[' => plain(Kind::Open(Bracket::Square)),
        ']' => plain(Kind::Close(Bracket::Square)),
        '{' => plain(Kind::Open(Bracket::Curly)),
        '}' => plain(Kind::Close(Bracket::Curly)),
        ',' => plain(Kind::Comma),
        ';' => plain(Kind::Semicolon),
        ':' | '≔' | '≜' | '≝' => plain(Kind::Colon),
        '¬' | '!' | '~' | '￢' | '⌐' | '\u{F0D8}' => plain(Kind::Not),
        '-' => (Kind::Not, Minus),
        '¯' => (Kind::Not, Bar),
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
    ("<--", '←'),
    ("<-", '←'),
    ("<==", '←'),
    ("/\\\\", '∧'),
    ("/\\", '∧'),
    ("\\\\/", '∨'),
    ("\\/", '∨'),
    ("!==", '≠'),
    ("!=", '≠'),
    ("::=", ':'),
    (":=", ':'),
    ("&amp;&amp;", '∧'),
    ("&amp;", '∧'),
    ("&and;", '∧'),
    ("&or;", '∨'),
    ("&not;", '¬'),
];

const TIGHT: &[(&str, Op)] =
    &[("===", Op::Iff), ("==", Op::Iff), (">>", Op::Implies), ("<<", Op::ImpliedBy)];

/// Moves past the sign at `cursor`, which begins with `first`, if there is one.
pub fn sign(cursor: &mut Cursor, first: char) -> Option<Sign> {
    let mut second = cursor.clone();
    second.next();
    let may_go_on = first == '&' || second.sees(|c| c != ' ' && !c.is_ascii_alphanumeric());
    if may_go_on && !matches!(first, '(' | ')' | '[' | ']' | ',') {
        let mut eat = |spelt: &str| spelt.starts_with(first) && cursor.eat(spelt);
        if let Some(&(_, same)) = COMPOUND.iter().find(|(spelt, _)| eat(spelt)) {
            return character(same);
        }
        if let Some(&(_, meant)) = TIGHT.iter().find(|(spelt, _)| eat(spelt)) {
            return Some(op(meant, Spelling::Tight));
        }
    }
    *cursor = second;
    character(first)
}

/// The meaning of a reserved word, in any letter case.
pub fn word(word: &str) -> Option<Kind> {
    const WORDS: &[(&str, Kind)] = &[
        ("and", Kind::Op(Op::And)),
        ("or", Kind::Op(Op::Or)),
        ("not", Kind::Not),
        ("xor", Kind::Op(Op::Xor)),
        ("nand", Kind::Op(Op::Nand)),
        ("nor", Kind::Op(Op::Nor)),
        ("xnor", Kind::Op(Op::Iff)),
        ("implies", Kind::Op(Op::Implies)),
        ("iff", Kind::Op(Op::Iff)),
        ("equiv", Kind::Op(Op::Iff)),
        ("equivalent", Kind::Op(Op::Iff)),
        ("true", Kind::Constant(true)),
        ("false", Kind::Constant(false)),
    ];
    WORDS.iter().find(|(spelt, _)| spelt.eq_ignore_ascii_case(word)).map(|&(_, kind)| kind)
}

/// Whether `word` is one of the words of `list`, in any letter case.
pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

/// What to say of a character that has no place in a formula.
pub fn complaint(c: char) -> String {
    let cause = match c {
        '∀' | '∃' => "is a quantifier, and only propositional formulas are read",
        '…' | '⋯' => "leaves something out; write the formula in full",
        '⊢' | '⊨' => {
            "is not a connective; to test the claim, join the premises and the negated \
                      conclusion with ∧"
        }
        '∪' | '∩' => "is a sign for sets; write ∨ or ∧",
        '<' => "may begin ← or ↔, or be a comparison; write ->, <- or <->",
        '/' => "may mean not, or be half of /\\; write ¬ or ∧",
        '?' | '\u{FFFD}' => "may be a sign that was lost in saving; retype it, and save as UTF-8",
        _ => "is not a sign or a letter; delete it, or write ∧, ∨ or ¬ (also &, | or !)",
    };
    match c {
        '!'..='~' => format!("{c} {cause}"),
        _ if c.is_control() => format!("the control character U+{:04X} {cause}", c as u32),
        _ => format!("{c} (U+{:04X}) {cause}", c as u32),
    }
}
