//! An operand, and what joins it to the one before.

use super::cursor::Cursor;
use super::fault::{Fault, Result, Span};
use super::signs::{Op, is_among};
use super::style::Style;
use crate::formula::tree::Edge;

/// What an operand looks like, which decides what a comma or a space beside it means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Literal,
    /// The constant 0 or 1.
    Digit,
    /// Brackets with nothing in them.
    Empty,
    /// Literals with spaces between them: a clause.
    Row,
    /// Literals with commas between them: a clause, if it stands among others.
    List,
    /// Clauses or formulas with commas between them: a conjunction.
    Set,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    Line,
    Semicolon,
    Comma,
    Op(Op),
    /// Between the literals of a row.
    Space,
    /// Nothing but perhaps a space. [`beside`] makes it one of the others.
    Beside {
        spaced: bool,
    },
}

impl Joint {
    /// Higher binds tighter.
    pub fn strength(self) -> u8 {
        match self {
            Self::Line => 0,
            Self::Semicolon => 1,
            Self::Comma => 2,
            Self::Op(Op::Iff) => 3,
            Self::Op(Op::Implies | Op::ImpliedBy) => 4,
            Self::Op(Op::Or | Op::Nor) => 5,
            Self::Op(Op::Xor) => 6,
            Self::Op(Op::And | Op::Nand) => 7,
            Self::Space | Self::Beside { .. } => 8,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Link {
    pub joint: Joint,
    pub span: Span,
    /// Spelt as in programs, where it binds tighter than in logic.
    pub tight: bool,
    /// At the start or the end of a line.
    pub at_break: bool,
}

impl Link {
    pub fn new(joint: Joint, span: Span) -> Self {
        Self { joint, span, tight: false, at_break: false }
    }
}

#[derive(Clone, Copy)]
pub struct Term {
    pub link: Link,
    pub edge: Edge,
    pub shape: Shape,
    pub bracketed: bool,
    pub span: Span,
}

/// Words that show a row to be a sentence, or a notation that is not read, and no clause.
const PROSE: &str = "if then else unless only either neither is the forall exists assert \
                     und oder nicht et ou non lor land lnot vee wedge neg Ú Ù";

pub fn missing_operand(text: &str, sign: Span, side: &str) -> Fault {
    let sign_text = sign.quote(text);
    Fault::new(
        sign,
        format!("a variable is missing {side} {sign_text}; add one, or delete the sign"),
    )
}

/// What it means that `right` follows `left` with no sign between them.
pub fn beside(text: &str, style: &Style, left: &Term, right: &Term, spaced: bool) -> Result<Joint> {
    let missing = |mend: &str| {
        let (first, second) = (left.span.quote(text), right.span.quote(text));
        Fault::new(
            right.span,
            format!("a connective is missing between {first} and {second}; {mend}"),
        )
    };
    let literals = left.shape == Shape::Literal && right.shape == Shape::Literal;
    if left.shape == Shape::Digit || right.shape == Shape::Digit {
        return Err(missing("names and numbers do not mix, and a subscript is written x1"));
    }
    let subtracts = Cursor::new(right.span.of(text)).peek() == Some('-');
    let is_product = style.sums || style.marks && !style.beyond_and && !spaced;
    if left.bracketed && right.bracketed || is_product && !subtracts {
        return Ok(Joint::Op(Op::And));
    }
    if !literals || !spaced || style.beyond_and {
        return Err(missing("write ∧ or ∨ (also & or |)"));
    }
    if style.marks {
        return Err(missing("they may be a product or a clause, so write · or +"));
    }
    match [left, right].iter().find(|term| is_among(term.span.of(text), PROSE)) {
        Some(word) => {
            let cause = "may be a variable, or a word of a sentence; \
                         write the connectives as and, or, not, -> and <->";
            Err(Fault::about(text, word.span, cause))
        }
        None => Ok(Joint::Space),
    }
}
