//! The one grammar: operands, with something between each two, inside brackets of any depth.
//!
//! Open brackets wait on a list of their own, so depth costs no call stack.

mod close;

use super::fault::{Fault, Result, Span};
use super::join::Joiner;
use super::signs::{Bracket, Gap, Kind, Op, Spelling, Token};
use super::style::Style;
use super::symbols::Symbols;
use super::term::{self, Joint, Link, Shape, Term, missing_operand};
use super::tokens::Tokens;
use crate::formula::numbered::too_many_literals;
use crate::formula::tree::{Edge, Target, Tree};
use crate::input::limits;

pub struct Parsed {
    pub tree: Tree,
    pub root: Edge,
    pub symbols: Symbols,
    pub has_constants: bool,
    pub warnings: Vec<String>,
}

pub fn parse(text: &str, style: &Style) -> Result<Parsed> {
    let mut parser = Parser {
        text,
        style,
        tokens: Tokens::new(text, style.letters_are_signs),
        joiner: Joiner { text, style, tree: Tree::default(), warnings: Vec::new() },
        symbols: Symbols::default(),
        terms: Vec::new(),
        groups: Vec::new(),
        lead: Lead::default(),
        depth: 0,
        primes: 0,
        leaves: 0,
        has_constants: false,
        ended_list: None,
        unended_list: false,
    };
    loop {
        let token = parser.tokens.next()?;
        parser.note_label(&token)?;
        if token.kind == Kind::End {
            return parser.finish();
        }
        parser.take(&token)?;
    }
}

/// What has been read since the last operand.
#[derive(Clone, Copy, Default)]
struct Lead {
    link: Option<Link>,
    negations: usize,
    /// From the first negation or call to the last.
    prefix: Option<Span>,
    call: Option<Op>,
}

/// An open bracket.
struct Group {
    bracket: Bracket,
    span: Span,
    lead: Lead,
    /// Its connective stands inside it, and spaces separate the arguments.
    lisp: bool,
    /// Where its operands begin in `terms`.
    base: usize,
}

struct Parser<'a> {
    text: &'a str,
    style: &'a Style,
    tokens: Tokens<'a>,
    joiner: Joiner<'a>,
    symbols: Symbols,
    /// The operands of all open groups.
    terms: Vec<Term>,
    groups: Vec<Group>,
    lead: Lead,
    /// Open brackets, and negations that wait for their operand.
    depth: usize,
    primes: usize,
    leaves: usize,
    has_constants: bool,
    /// The 0 of a list that ends as a DIMACS clause does, and whether another list does not.
    ended_list: Option<Span>,
    unended_list: bool,
}

impl Parser<'_> {
    fn base(&self) -> usize {
        self.groups.last().map_or(0, |group| group.base)
    }

    fn last(&self) -> Option<&Term> {
        self.terms[self.base()..].last()
    }

    fn after_operand(&self) -> bool {
        self.last().is_some() && self.lead.link.is_none() && self.lead.prefix.is_none()
    }

    fn in_call(&self) -> bool {
        self.groups.last().is_some_and(|group| group.lead.call.is_some())
    }

    fn note_label(&mut self, first: &Token) -> Result<()> {
        let Some((label, sign)) = self.tokens.label.take() else { return Ok(()) };
        let next = self.tokens.peek(0)?;
        let letter = label.name.trim_end_matches(|c: char| c == '_' || c.is_numeric());
        let looks_like_variable = letter.len() == 1 && !"CEFKSf".contains(letter)
            || first.kind.is_atom() && (next.kind == Kind::End || next.gap == Gap::Line);
        if sign == Spelling::Identical || sign == Spelling::Equals && looks_like_variable {
            let reading =
                "the name before = or ≡ is read as the formula's; if it is a variable, write ↔";
            self.joiner.warn(reading);
        }
        self.symbols.label(&label.name, label.span)
    }

    fn take(&mut self, token: &Token) -> Result<()> {
        if token.kind.starts_operand() && self.after_operand() {
            let breaks_line = match self.groups.as_slice() {
                [] => true,
                [only] => only.bracket != Bracket::Round && only.lead.call.is_none(),
                _ => false,
            };
            let joint = match token.gap {
                _ if self.groups.last().is_some_and(|group| group.lisp) => Joint::Comma,
                Gap::Line if breaks_line => Joint::Line,
                gap => Joint::Beside { spaced: gap != Gap::None },
            };
            self.lead.link = Some(Link::new(joint, token.span));
        }
        // Spreadsheets and programs end lines in commas and semicolons.
        if let Some(link) = &mut self.lead.link
            && matches!(link.joint, Joint::Comma | Joint::Semicolon)
            && token.gap == Gap::Line
            && self.groups.is_empty()
        {
            link.joint = Joint::Line;
        }
        match token.kind {
            Kind::Not | Kind::Call(_) => {
                self.lead.prefix = Some(self.lead.prefix.unwrap_or(token.span).to(token.span));
                if let Kind::Call(op) = token.kind {
                    self.lead.call = Some(op);
                    return Ok(());
                }
                self.lead.negations += 1;
                self.descend(token.span)
            }
            Kind::Open(bracket) => {
                let (lead, base) = (std::mem::take(&mut self.lead), self.terms.len());
                self.groups.push(Group { bracket, span: token.span, lead, lisp: false, base });
                self.descend(token.span)
            }
            Kind::Close(bracket) => self.close(bracket, token.span),
            Kind::Prime => self.prime(token.span),
            Kind::Op(op) => self.connective(op, token),
            Kind::Comma | Kind::Semicolon => self.separator(token),
            Kind::Colon => {
                Err(Fault::about(self.text, token.span, "belongs after a label that starts a line"))
            }
            _ => self.atom(token),
        }
    }

    fn descend(&mut self, span: Span) -> Result<()> {
        self.depth += 1;
        if self.depth > limits::NESTING { Err(Fault::too_deep(span)) } else { Ok(()) }
    }

    fn count_leaf(&mut self, span: Span) -> Result<()> {
        self.leaves += 1;
        if self.leaves > limits::LITERALS {
            Err(Fault::new(span, too_many_literals()))
        } else {
            Ok(())
        }
    }

    fn atom(&mut self, token: &Token) -> Result<()> {
        let span = token.span;
        let (edge, shape) = match token.kind {
            Kind::Number(0) if self.ends_clause(span)? => return Ok(()),
            Kind::Name => {
                let edge = Edge::from(self.symbols.variable(&token.name, span)?);
                (if token.spelling == Spelling::Bar { !edge } else { edge }, Shape::Literal)
            }
            Kind::Number(0) if self.style.numbered() => return Err(zero(span)),
            Kind::Number(number) if self.style.numbered() => {
                (self.symbols.variable(&number.to_string(), span)?.into(), Shape::Literal)
            }
            Kind::Number(2..) => {
                let cause =
                    "is a number among names; write x2 for a variable, and 0 or 1 for a constant";
                return Err(Fault::about(self.text, span, cause));
            }
            Kind::Number(digit) => (self.constant(digit == 1), Shape::Digit),
            Kind::Constant(value) => (self.constant(value), Shape::Other),
            Kind::EmptySet => (self.joiner.tree.constant(false), Shape::Empty),
            _ => (self.joiner.tree.constant(false), Shape::Other),
        };
        self.count_leaf(span)?;
        let bracketed = matches!(token.kind, Kind::EmptyClause | Kind::EmptySet);
        self.push(edge, shape, bracketed, span)
    }

    fn constant(&mut self, value: bool) -> Edge {
        self.has_constants = true;
        self.joiner.tree.constant(value)
    }

    /// Takes a 0 that ends a row or a list of literals, as in DIMACS.
    fn ends_clause(&mut self, span: Span) -> Result<bool> {
        let after_literal = self.last().is_some_and(|last| last.shape == Shape::Literal);
        if !after_literal || self.lead.prefix.is_some() || self.in_call() {
            return Ok(false);
        }
        let ends =
            |next: &Token| matches!(next.kind, Kind::Close(_) | Kind::End) || next.gap == Gap::Line;
        let padding = self.tokens.peek(0)?.kind;
        let is_padded = matches!(padding, Kind::Comma | Kind::Semicolon) && {
            let next = self.tokens.peek(1)?;
            ends(next) || next.kind == padding
        };
        let is_last = is_padded || ends(self.tokens.peek(0)?);
        match self.lead.link.map(|link| link.joint) {
            Some(Joint::Beside { spaced: true }) if !self.style.connectives => {
                self.lead.link = (!is_last).then_some(Link::new(Joint::Line, span));
            }
            Some(Joint::Comma | Joint::Semicolon) if is_last && self.style.numbered() => {
                self.ended_list = Some(span);
                self.lead.link = None;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Adds an operand, with the negations and the link that lead up to it.
    fn push(&mut self, edge: Edge, shape: Shape, bracketed: bool, span: Span) -> Result<()> {
        let lead = std::mem::take(&mut self.lead);
        let link = lead.link.unwrap_or(Link::new(Joint::Line, span));
        let span = lead.prefix.unwrap_or(span).to(span);
        let mut term = Term { link, edge, shape, bracketed, span };
        if lead.negations > 0 {
            self.negate(&mut term, lead.negations)?;
            term.bracketed = false;
            self.depth -= lead.negations;
        }
        if let (Joint::Beside { spaced }, Some(left)) = (link.joint, self.last()) {
            term.link.joint = term::beside(self.text, self.style, left, &term, spaced)?;
        }
        self.primes = 0;
        self.terms.push(term);
        Ok(())
    }

    fn negate(&self, term: &mut Term, times: usize) -> Result<()> {
        self.joiner.refuse_list(term)?;
        term.edge.positive ^= times % 2 == 1;
        if matches!(term.edge.target, Target::Var(_)) {
            term.shape = Shape::Literal;
        }
        Ok(())
    }

    fn prime(&mut self, span: Span) -> Result<()> {
        let after_operand = self.after_operand();
        let Some(mut term) = self.terms.pop_if(|_| after_operand) else {
            return Err(missing_operand(self.text, span, "before"));
        };
        term.span = term.span.to(span);
        let is_bare = !term.span.of(self.text).starts_with(['(', '[', '{']);
        if self.primes == 0 && term.shape == Shape::Literal && !term.edge.positive && is_bare {
            let cause = "may be negated twice, or have a prime in its name; \
                         drop both negations, or rename it";
            return Err(Fault::about(self.text, term.span, cause));
        }
        self.primes += 1;
        if self.depth + self.primes > limits::NESTING {
            return Err(Fault::too_deep(span));
        }
        self.negate(&mut term, 1)?;
        self.terms.push(term);
        Ok(())
    }

    fn connective(&mut self, op: Op, token: &Token) -> Result<()> {
        if !self.after_operand() {
            let opens = self.last().is_none() && self.lead.prefix.is_none();
            let is_head =
                matches!(token.spelling, Spelling::Word | Spelling::Equals) || op == Op::Implies;
            let group = self.groups.last_mut().filter(|group| group.lead.call.is_none());
            let Some(group) =
                group.filter(|group| opens && is_head && group.bracket == Bracket::Round)
            else {
                return Err(missing_operand(self.text, token.span, "before"));
            };
            (group.lisp, group.lead.call) = (true, Some(op));
            return Ok(());
        }
        let Token { kind: next, gap, .. } = *self.tokens.peek(0)?;
        let between_brackets =
            matches!(next, Kind::Open(_)) && self.last().is_some_and(|last| last.bracketed);
        if token.spelling == Spelling::Dot
            && self.style.connectives
            && !self.style.sums
            && !between_brackets
        {
            let cause = "a full stop may mean and, or be part of a name; write ∧, or _ in a name";
            return Err(Fault::new(token.span, cause));
        }
        let (tight, at_break) =
            (token.spelling == Spelling::Tight, token.gap.max(gap) == Gap::Line);
        self.lead.link = Some(Link { joint: Joint::Op(op), span: token.span, tight, at_break });
        Ok(())
    }

    fn separator(&mut self, token: &Token) -> Result<()> {
        let joint = if token.kind == Kind::Comma { Joint::Comma } else { Joint::Semicolon };
        if self.after_operand() {
            self.lead.link = Some(Link::new(joint, token.span));
            return Ok(());
        }
        self.expect_no_operand()?;
        // A spreadsheet pads its short rows.
        let next = self.tokens.peek(0)?;
        if matches!(next.kind, Kind::End) || next.kind == token.kind || next.gap == Gap::Line {
            return Ok(());
        }
        Err(missing_operand(self.text, token.span, "before"))
    }

    /// Fails if a sign still waits for its operand.
    fn expect_no_operand(&self) -> Result<()> {
        let connective = self.lead.link.filter(|link| matches!(link.joint, Joint::Op(_)));
        match self.lead.prefix.or(connective.map(|link| link.span)) {
            Some(sign) => Err(missing_operand(self.text, sign, "after")),
            None => Ok(()),
        }
    }
}

fn zero(span: Span) -> Fault {
    Fault::new(span, "0 is not a literal; number the variables from 1")
}
