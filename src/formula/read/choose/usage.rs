//! Which signs and kinds of names a text uses, and where it first does.

use self::Feature::*;
use crate::formula::read::fault::Span;
use crate::formula::read::scan::{Bracket, Gap, Kind, Op, Spelling, Token, span_of, starts_name};
use crate::formula::read::text::{Text, is_among};

#[derive(Clone, Copy, strum::EnumCount)]
pub enum Feature {
    Name,
    Zero,
    BeyondOne,
    Comma,
    /// Literals with only a space between them, or with nothing.
    Row,
    Glued,
    Prime,
    Bar,
    PrefixNot,
    /// A binary connective other than a full stop.
    Connective,
    /// A connective other than and, or a full stop.
    BeyondAnd,
    /// A connective that is not a letter.
    TrueSign,
    Plus,
    Caret,
    LetterOr,
    /// An and that is not `^`, and an or that is neither `v` nor `+`.
    OtherAnd,
    OtherOr,
    /// A sign beside which `^` is surely and.
    Vouched,
    Diamond,
    /// A full stop that is not between two brackets.
    Dot,
    /// An `=` between formulas, one of which has no brackets.
    Equation,
    Lisp,
    Call,
    /// `Not(` right inside square brackets.
    ListedNot,
    /// A dash and a space begin each line, and there are several.
    Dashes,
    /// `(a)` begins a line and an operand follows after a space; or it begins the text.
    LoneLetter,
    FirstLetter,
    /// The first line is one or two numbers, and the next has another form.
    CountLine,
    /// A tilde and a space begin a line.
    Tilde,
    /// A `v` that cannot be a sign, and its neighbours in the alphabet.
    NameV,
    NameUW,
    NameTF,
    OtherName,
    OtherCapital,
    /// Names that may be products: `AB`, `rain`, `x1x2`, `pvq`.
    LetterRun,
    Word,
    IndexedRun,
    GluedV,
    Predicate,
    /// A name with indices that is a call in some library: `ITE(a,b,c)`.
    ForeignCall,
}

const FOREIGN_CALLS: &str = "if ite mux forall exists atmost atleast exactly majority distinct";

pub struct Usage([Option<Span>; <Feature as strum::EnumCount>::COUNT]);

impl Usage {
    pub fn first(&self, feature: Feature) -> Option<Span> {
        self.0[feature as usize]
    }

    pub fn has_any(&self, features: &[Feature]) -> bool {
        features.iter().any(|&feature| self.first(feature).is_some())
    }

    fn note(&mut self, span: Span, features: &[(Feature, bool)]) {
        for &(feature, _) in features.iter().filter(|(_, is_used)| *is_used) {
            self.0[feature as usize].get_or_insert(span);
        }
    }

    pub fn of(text: &Text, tokens: &[Token]) -> Self {
        let mut usage = Self([None; _]);
        let (mut lines, mut dashes) = (0, 0);
        for (at, token) in tokens.iter().enumerate() {
            let Token { kind, spelling, gap, span, .. } = *token;
            let (before, next) = (tokens[..at].last().map(|it| it.kind), tokens.get(at + 1));
            let is_literal = |kind| matches!(kind, Kind::Name | Kind::Number);
            let is_beside =
                before.is_some_and(is_literal) && (is_literal(kind) || kind == Kind::Not);
            let is_dangling =
                spelling == Spelling::Letter && !next.is_some_and(|it| it.kind.starts_operand());
            let is_bullet = gap == Gap::Line
                && kind == Kind::Not
                && next.is_some_and(|it| it.gap == Gap::Space);
            let is_between_brackets = matches!(
                (before, next.map(|it| it.kind)),
                (Some(Kind::Close(_)), Some(Kind::Open(_)))
            );
            lines += usize::from(gap == Gap::Line);
            dashes += usize::from(is_bullet && spelling == Spelling::Minus);
            usage.note(
                span,
                &[
                    (Row, is_beside && gap == Gap::Space || is_dangling),
                    (
                        Glued,
                        kind == Kind::Name
                            && gap == Gap::None
                            && matches!(before, Some(Kind::Name | Kind::Prime)),
                    ),
                    (NameV, is_dangling),
                    (Zero, kind == Kind::Number && token.value == 0),
                    (BeyondOne, kind == Kind::Number && token.value > 1),
                    (Comma, kind == Kind::Comma),
                    (Prime, kind == Kind::Prime && spelling != Spelling::Bar),
                    (Bar, spelling == Spelling::Bar),
                    (PrefixNot, kind == Kind::Not && spelling != Spelling::Bar),
                    (Tilde, is_bullet && span.of(text) == "~"),
                    (
                        ListedNot,
                        (kind, spelling) == (Kind::Not, Spelling::Word)
                            && next.is_some_and(|it| it.gap == Gap::None)
                            && token.depth > 0
                            && matches!(before, Some(Kind::Comma | Kind::Open(Bracket::Square))),
                    ),
                ],
            );
            if gap == Gap::Line {
                usage.note_line(text, &tokens[at..], at == 0);
            }
            match kind {
                Kind::Name => usage.note_name(token.name(text), span, next),
                Kind::Op(op) | Kind::Call(op) => usage.note(
                    span,
                    &[
                        (Connective, spelling != Spelling::Dot),
                        (BeyondAnd, op != Op::And || spelling == Spelling::Dot),
                        (TrueSign, spelling != Spelling::Letter),
                        (Plus, spelling == Spelling::Plus),
                        (Caret, spelling == Spelling::Caret),
                        (LetterOr, op == Op::Or && spelling == Spelling::Letter),
                        (
                            OtherAnd,
                            op == Op::And && spelling != Spelling::Caret && kind == Kind::Op(op),
                        ),
                        (OtherAnd, kind == Kind::Call(Op::And) && spelling == Spelling::Word),
                        (
                            OtherOr,
                            op == Op::Or && !matches!(spelling, Spelling::Letter | Spelling::Plus),
                        ),
                        (
                            Vouched,
                            op == Op::Xor || matches!(spelling, Spelling::Vee | Spelling::Letter),
                        ),
                        (Dot, spelling == Spelling::Dot && !is_between_brackets),
                        (Diamond, op == Op::Iff && span.of(text) == "<>"),
                        (
                            Equation,
                            spelling == Spelling::Equals
                                && token.depth == 0
                                && !is_between_brackets,
                        ),
                        (Lisp, kind == Kind::Op(op) && before == Some(Kind::Open(Bracket::Round))),
                        (Call, kind == Kind::Call(op)),
                    ],
                ),
                _ => {}
            }
        }
        usage.note(
            tokens.first().map_or(Span::default(), |it| it.span),
            &[(Dashes, dashes > 1 && dashes == lines)],
        );
        usage
    }

    fn note_line(&mut self, text: &Text, tokens: &[Token], is_first: bool) {
        if let [open, letter, close, next, ..] = tokens
            && matches!((open.kind, close.kind), (Kind::Open(Bracket::Round), Kind::Close(_)))
            && letter.name(text).chars().count() == 1
            && open.depth == 0
            && next.kind.starts_operand()
        {
            self.note(
                open.span.to(close.span),
                &[
                    (LoneLetter, next.gap == Gap::Space || is_first && next.gap == Gap::Line),
                    (FirstLetter, is_first),
                ],
            );
        }
        if is_first {
            let length = 1 + tokens[1..].iter().take_while(|it| it.gap < Gap::Line).count();
            let (line, rest) = tokens.split_at(length);
            let is_counts = length <= 2 && line.iter().all(|it| it.kind == Kind::Number);
            let is_unlike =
                rest.iter().take(3).any(|it| matches!(it.kind, Kind::Comma | Kind::Open(_)));
            self.note(span_of(line), &[(CountLine, is_counts && is_unlike)]);
        }
    }

    fn note_name(&mut self, name: &str, span: Span, next: Option<&Token>) {
        let is_constant = matches!(name, "T" | "F");
        self.note(
            span,
            &[
                (Name, true),
                (NameV, matches!(name, "v" | "V")),
                (NameUW, matches!(name, "u" | "w" | "U" | "W")),
                (NameTF, is_constant),
                (OtherName, !is_constant),
                (OtherCapital, !is_constant && name.starts_with(|c: char| c.is_ascii_uppercase())),
            ],
        );
        if name.chars().filter(|c| c.is_alphabetic()).nth(1).is_none() {
            return;
        }
        let (stem, indices) = name.split_once('(').unwrap_or((name, ""));
        let is_called = name.contains(['(', '['])
            || next.is_some_and(|it| matches!(it.kind, Kind::Open(_)) && it.gap == Gap::None);
        let count = factors(stem).count();
        self.note(
            span,
            &[
                (
                    ForeignCall,
                    is_called
                        && is_among(name.split(['(', '[']).next().unwrap_or(name), FOREIGN_CALLS),
                ),
                (Predicate, indices.contains(char::is_alphabetic) && !stem.contains('{')),
                (
                    GluedV,
                    count > 1
                        && count % 2 == 1
                        && factors(stem).skip(1).step_by(2).all(|it| it == "v"),
                ),
                (Word, count > 1 && is_word_like(stem)),
                (LetterRun, count > 1 && !is_word_like(stem)),
                (IndexedRun, count > 1 && factors(stem).all(|it| it.ends_with(char::is_numeric))),
            ],
        );
    }
}

/// The variables that a name would be as a product: each a letter and any digits. A name that has
/// letters in its subscript or index is no product.
pub fn factors(name: &str) -> impl Iterator<Item = &str> {
    let is_letter = |c: char| starts_name(c) && c != '_';
    let has_word_index = name.split(['_', '^']).skip(1).any(|index| index.starts_with(is_letter))
        || name.contains(['{', '['])
        || name.starts_with('_');
    let mut rest = if has_word_index { "" } else { name };
    std::iter::from_fn(move || {
        let first = rest.chars().next()?.len_utf8();
        let factor;
        (factor, rest) =
            rest.split_at(rest[first..].find(is_letter).map_or(rest.len(), |n| first + n));
        Some(factor)
    })
}

/// Products are written in capitals or in the order of the alphabet, and words seldom are.
fn is_word_like(name: &str) -> bool {
    let letters = name.trim_end_matches(|c: char| c == '_' || c.is_numeric());
    letters.chars().nth(2).is_some()
        && letters.chars().all(char::is_alphabetic)
        && letters.chars().any(|c| !c.is_ascii_uppercase())
        && !letters.chars().is_sorted_by(|a, b| a < b)
}
