//! Joins the operands inside one pair of brackets into one, by the precedence of what is between
//! them. The recursion is only as deep as there are levels of precedence.

use super::builder::Builder;
use crate::formula::read::choose::{Beside, Dialect};
use crate::formula::read::fault::{Fault, Result, Span};
use crate::formula::read::scan::{Gap, Op, Spelling};
use crate::formula::read::text::{Text, is_among, is_in};
use crate::formula::read::unwrap::SEAM;
use crate::formula::tree::{Edge, Target};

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
    /// Nothing but perhaps a space. [`Joiner::beside`] makes it one of the others.
    Beside(Gap),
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
            Self::Op(Op::IfThenElse) | Self::Space | Self::Beside(_) => 8,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Link {
    pub joint: Joint,
    pub span: Span,
    pub spelling: Spelling,
    /// At the start or the end of a line.
    pub at_break: bool,
}

impl Link {
    pub fn new(joint: Joint, span: Span) -> Self {
        Self { joint, span, spelling: Spelling::Plain, at_break: false }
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
                     und oder nicht et ou non lor land lnot vee wedge neg";

pub const NESTED_SET: &str =
    "stands where a clause should, but holds more than literals; write ∨ or ∧ for its commas";
pub const LONE_LIST: &str = "may be one clause, or a clause for each literal; \
    write ∨ or ∧ between them, or nest the brackets as in [[1, 2]]";
const DIGIT: &str =
    "may be a constant, or a variable's number; write true or false, or give all variables names";
const GROUPING: &str =
    "may take just its neighbours, or all that stands on each side; add brackets";
const NO_MIX: &str = "names and numbers do not mix, and a subscript is written x1";
const WORD: &str = "may be a variable, or a word of a sentence; \
    write the connectives as and, or, not, -> and <->";
const PRODUCT_OR_CLAUSE: &str = "they may be a product or a clause, so write · or +";
const XOR_IN_OR: &str =
    "a ∨ b ⊕ c is read as a ∨ (b ⊕ c), and not as (a ∨ b) ⊕ c; brackets settle it";
const AND_AT_BREAK: &str =
    "∧ binds tighter than ∨ across lines too; if each line is a clause, bracket it";
const C_AS_CLAUSE: &str = "a line that begins with c is read as a clause; a comment takes #";
const WORD_AND: &str =
    "the word and binds as tightly as ∧; if it joins whole formulas, bracket them";

pub struct Joiner<'a> {
    pub text: &'a Text<'a>,
    pub dialect: Dialect,
    pub builder: Builder,
}

impl Joiner<'_> {
    /// What it means that `right` follows `left` with no sign between them.
    pub fn beside(&self, left: &Term, right: &Term, gap: Gap) -> Result<Joint> {
        let (text, beside, spaced) = (self.text, self.dialect.beside, gap > Gap::None);
        let are_literals = left.shape == Shape::Literal && right.shape == Shape::Literal;
        let first = right.span.of(text).chars().next().unwrap_or_default();
        // Only a subscript or a mark can end a name that another is glued to: `x₁x̄₂`, `A'B`.
        let between = text.get(left.span.end as usize..right.span.start as usize).unwrap_or("");
        let is_glued = are_literals && between.chars().all(|c| c == SEAM) && !is_in(first, "¬!~_");
        let is_product =
            beside == Beside::Product || !spaced && (is_glued || beside == Beside::Unclear);
        let is_word = |term: &Term| is_among(term.span.of(text), PROSE);
        let mend = match beside {
            _ if left.shape == Shape::Digit || right.shape == Shape::Digit => NO_MIX,
            _ if left.bracketed && right.bracketed => return Ok(Joint::Op(Op::And)),
            _ if is_product && first != '-' => return Ok(Joint::Op(Op::And)),
            _ if is_word(left) => return Err(Fault::about(text, left.span, WORD)),
            _ if is_word(right) => return Err(Fault::about(text, right.span, WORD)),
            Beside::Clause if are_literals && spaced => return Ok(Joint::Space),
            Beside::Unclear if are_literals && spaced => PRODUCT_OR_CLAUSE,
            _ => "write ∧ or ∨ (also & or |)",
        };
        let (first, second) = (left.span.quote(text), right.span.quote(text));
        let message = format!("a connective is missing between {first} and {second}; {mend}");
        Err(Fault { span: right.span, message })
    }

    /// Joins `terms`, of which there is at least one.
    pub fn join(&mut self, terms: &[Term]) -> Result<Term> {
        let joints = terms[1..].iter().map(|term| term.link.joint);
        let Some(weakest) = joints.min_by_key(|it| it.strength()) else { return Ok(terms[0]) };
        let parts = self.split(terms, weakest)?;
        let span = terms[0].span.to(terms[terms.len() - 1].span);
        let (edge, shape) = match weakest {
            Joint::Op(op) => {
                self.check_precedence(op, terms, &parts)?;
                (self.apply(op, &parts)?, Shape::Other)
            }
            Joint::Space | Joint::Beside(_) => {
                if span.of(self.text).starts_with("c ") && parts[1].span.of(self.text).len() > 2 {
                    self.text.warn(C_AS_CLAUSE);
                }
                (self.gate(Op::Or, &parts), Shape::Row)
            }
            separator => self.list(separator, &parts)?,
        };
        Ok(Term { edge, shape, bracketed: false, span, ..terms[0] })
    }

    /// The operands between the joints that bind no tighter than `joint`.
    fn split(&mut self, terms: &[Term], joint: Joint) -> Result<Vec<Term>> {
        let runs = terms.chunk_by(|_, next| next.link.joint.strength() > joint.strength());
        runs.map(|run| self.join(run)).collect()
    }

    fn gate(&mut self, op: Op, parts: &[Term]) -> Edge {
        self.builder.apply(op, &parts.iter().map(|part| part.edge).collect::<Vec<_>>())
    }

    pub fn call(&mut self, op: Op, arguments: &[Term], name: Span) -> Result<Edge> {
        let parts = self.split(arguments, Joint::Comma)?;
        let mut lists = parts.iter().filter(|part| op != Op::And || part.shape != Shape::Set);
        lists.try_for_each(|part| self.refuse_list(part))?;
        let cause = match op {
            Op::IfThenElse if parts.len() != 3 => "takes three arguments",
            Op::Implies | Op::ImpliedBy | Op::Iff if parts.len() != 2 => "takes two arguments",
            Op::Xor if parts.is_empty() => "takes two arguments",
            _ => return self.apply(op, &parts),
        };
        Err(Fault::about(self.text, name, cause))
    }

    fn apply(&mut self, op: Op, parts: &[Term]) -> Result<Edge> {
        for part in parts {
            if part.shape == Shape::Row && !part.bracketed {
                let cause = "may be a clause, or lack a connective; put it in brackets, or add one";
                return Err(Fault::about(self.text, part.span, cause));
            } else if op != Op::And {
                self.refuse_list(part)?;
            }
        }
        Ok(self.gate(op, parts))
    }

    /// A list is a clause or a set of clauses only where nothing but and is done with it.
    pub fn refuse_list(&self, term: &Term) -> Result<()> {
        let cause = match term.shape {
            Shape::List | Shape::Set => "has commas that may mean or, or and; write ∨ or ∧",
            Shape::Empty => "is empty; put a formula inside, or write □ for the empty clause",
            _ => return Ok(()),
        };
        Err(Fault::about(self.text, term.span, cause))
    }

    fn check_precedence(&mut self, op: Op, terms: &[Term], parts: &[Term]) -> Result<()> {
        let chains = !matches!(op, Op::Nand | Op::Nor);
        for (place, link) in parts[1..].iter().map(|part| part.link).enumerate() {
            let is_tight = link.spelling == Spelling::Tight && terms.len() > 2;
            if link.joint != Joint::Op(op) || place > 0 && !chains || is_tight {
                return Err(Fault::about(self.text, link.span, GROUPING));
            }
        }
        let is_sign = parts[1].link.spelling != Spelling::Word;
        let is_printed = !parts[1].link.span.of(self.text).is_ascii();
        let mut looser = 0;
        for link in terms[1..].iter().map(|term| term.link) {
            // In `a | b and c`, `p -> q and q -> r` and `p → q and r`, the word may be English.
            let may_part = op == Op::Or || is_printed || looser + 1 < parts.len();
            let is_english = is_sign && looser > 0 && may_part && link.spelling == Spelling::Word;
            match (op, link.joint) {
                _ if link.joint == Joint::Op(op) => looser += 1,
                (Op::Or, Joint::Op(Op::Xor)) => self.text.warn(XOR_IN_OR),
                (Op::Or, Joint::Op(Op::And)) if link.at_break => self.text.warn(AND_AT_BREAK),
                (_, Joint::Op(Op::And)) if is_english => self.text.warn(WORD_AND),
                _ => {}
            }
        }
        Ok(())
    }

    fn list(&mut self, separator: Joint, parts: &[Term]) -> Result<(Edge, Shape)> {
        let is_literal = |part: &Term| part.shape == Shape::Literal;
        let has_literals = separator != Joint::Line && parts.iter().any(is_literal);
        if has_literals && parts.iter().all(is_literal) {
            return Ok((self.gate(Op::Or, parts), Shape::List));
        }
        let is_one_literal = |part: &Term| matches!(part.edge.target, Target::Var(_));
        let odd = parts.iter().find(|part| has_literals && part.bracketed);
        if let Some(odd) = odd.filter(|_| parts.iter().all(is_one_literal)) {
            let cause = "may be a literal of this clause, or a clause of its own; \
                         bracket all its neighbours, or none";
            return Err(Fault::about(self.text, odd.span, cause));
        }
        // Only a bare table, such as a spreadsheet saves, has a clause a line with commas in it.
        let is_table = self.dialect.beside == Beside::Table;
        for part in parts {
            let cause = match part.shape {
                Shape::Set if part.bracketed => NESTED_SET,
                Shape::List if !part.bracketed && !is_table => LONE_LIST,
                Shape::Digit => DIGIT,
                _ => continue,
            };
            return Err(Fault::about(self.text, part.span, cause));
        }
        Ok((self.gate(Op::And, parts), Shape::Set))
    }
}
