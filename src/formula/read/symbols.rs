//! The variables of a formula, in the order met, and then in their natural order.

use rustc_hash::FxHashMap;

use super::fault::{Fault, Result, Span, shortened};
use crate::formula::names::{canonical, sort_key};
use crate::formula::numbered::too_many_literals;
use crate::formula::{Var, Variable};
use crate::input::limits;

#[derive(Default)]
pub struct Symbols {
    /// By canonical name. `None` stands for the name of a formula.
    known: FxHashMap<Box<str>, Option<Var>>,
    /// Each variable's first spelling.
    shown: Vec<Box<str>>,
}

impl Symbols {
    pub fn variable(&mut self, name: &str, span: Span) -> Result<Var> {
        let var = *self.known.entry(canonical(name)).or_insert_with(|| {
            self.shown.push(name.into());
            Some(Var(self.shown.len() as u32 - 1))
        });
        var.ok_or_else(|| both(name, span))
    }

    /// Notes the `φ` of `φ = …`, which must not be a variable too.
    pub fn label(&mut self, name: &str, span: Span) -> Result<()> {
        if self.known.len() > 2 * limits::LITERALS {
            return Err(Fault::new(span, too_many_literals()));
        }
        match self.known.entry(canonical(name)).or_default() {
            Some(_) => Err(both(name, span)),
            None => Ok(()),
        }
    }

    /// The variables by rank, and the rank of each in the order met. Digits name a variable by number.
    pub fn ranked(mut self) -> (Vec<Variable>, Vec<Var>) {
        let keyed = |(name, var): (Box<str>, Option<Var>)| Some((sort_key(&name), var?));
        let mut order: Vec<_> = self.known.into_iter().filter_map(keyed).collect();
        order.sort_unstable();
        let mut ranks = vec![Var(0); order.len()];
        let variable = |((_, var), rank): ((_, Var), u32)| {
            ranks[var.index()] = Var(rank);
            let name = std::mem::take(&mut self.shown[var.index()]);
            match name.parse() {
                Ok(number) => Variable { number, name: None, helper: false },
                Err(_) => Variable { number: rank + 1, name: Some(name), helper: false },
            }
        };
        (order.into_iter().zip(0..).map(variable).collect(), ranks)
    }
}

fn both(name: &str, span: Span) -> Fault {
    let name = shortened(name);
    let mend = format!("write the formula in its place, or {name} ↔ for {name} =");
    Fault::new(span, format!("{name} may be the name of a formula, or a variable; {mend}"))
}
