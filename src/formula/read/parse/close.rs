//! What the end of a bracket, and the end of the text, make of the operands before them.

use super::{Parsed, Parser, zero};
use crate::formula::read::fault::{Fault, Result, Span};
use crate::formula::read::join::Joiner;
use crate::formula::read::signs::{Bracket, Kind};
use crate::formula::read::term::Shape;

impl Parser<'_> {
    pub(super) fn close(&mut self, bracket: Bracket, end: Span) -> Result<()> {
        self.expect_no_operand()?;
        let Some(group) = self.groups.pop() else {
            return Err(Fault::about(self.text, end, "closes no bracket; delete it, or open one"));
        };
        if group.bracket != bracket {
            let cause = format!("does not match the open {}", group.span.quote(self.text));
            return Err(Fault::about(self.text, end, &format!("{cause}; close that one first")));
        }
        self.depth -= 1;
        // `And([a, b])` takes its arguments from the list.
        let is_all_arguments = bracket == Bracket::Square
            && group.lead.prefix.is_none()
            && self.in_call()
            && self.base() == group.base
            && matches!(self.tokens.peek(0)?.kind, Kind::Close(_));
        self.lead = group.lead;
        if is_all_arguments {
            return Ok(());
        }
        let span = group.span.to(end);
        if self.terms.len() == group.base {
            self.count_leaf(span)?;
        }
        let inside = &self.terms[group.base..];
        let (edge, shape) = match (group.lead.call, inside) {
            (Some(op), _) => {
                let name = group.lead.prefix.filter(|_| !group.lisp).unwrap_or(span);
                (self.joiner.call(op, inside, name)?, Shape::Other)
            }
            (None, []) => (self.joiner.tree.constant(false), Shape::Empty),
            (None, [only]) => match only.shape {
                Shape::Digit => (only.edge, Shape::Digit),
                Shape::Set if bracket == Bracket::Round => (only.edge, Shape::Set),
                Shape::Set => return Err(self.joiner.nested_set(only)),
                _ => (only.edge, Shape::Other),
            },
            (None, _) => self.joiner.join(inside).map(|term| (term.edge, term.shape))?,
        };
        self.unended_list |=
            shape == Shape::List && self.ended_list.is_none_or(|zero| zero.start < span.start);
        self.terms.truncate(group.base);
        self.push(edge, shape, true, span)
    }

    pub(super) fn finish(mut self) -> Result<Parsed> {
        if let Some(group) = self.groups.last() {
            let closer = [")", "]", "}"][group.bracket as usize];
            let cause = format!("the bracket opened here is never closed; add {closer}");
            return Err(Fault::new(group.span, cause));
        }
        self.expect_no_operand()?;
        if let Some(span) = self.ended_list.filter(|_| self.unended_list) {
            return Err(zero(span));
        }
        if self.terms.is_empty() {
            let cause = "there is no formula; write one such as (A | B) & !C";
            return Err(Fault::new(Span::default(), cause));
        }
        let whole = self.joiner.join(&self.terms)?;
        let root = match whole.shape {
            Shape::List if self.ended_list.is_none() => return Err(self.joiner.lone_list(&whole)),
            Shape::Empty if whole.span.of(self.text).starts_with('(') => {
                let cause = "() may be the empty clause, or no clauses; write □ or {}";
                return Err(Fault::new(whole.span, cause));
            }
            Shape::Empty => self.joiner.tree.constant(true),
            _ => whole.edge,
        };
        let Joiner { tree, warnings, .. } = self.joiner;
        Ok(Parsed {
            tree,
            root,
            symbols: self.symbols,
            has_constants: self.has_constants,
            warnings,
        })
    }
}
