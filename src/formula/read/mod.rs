//! Reads a formula in any notation. `docs/formulas.md` lists them.
//!
//! DIMACS has a reader of its own. All else goes `cursor` (characters) → `scan` (tokens) →
//! `tokens` (tokens in context) → `parse` and `join` (a tree). Some signs mean different things in
//! different company, so `style` first takes one look at the whole text.

mod cursor;
mod debris;
mod dimacs;
mod dimacs_lines;
mod fault;
mod join;
mod latex;
mod name;
mod parse;
mod scan;
mod signs;
mod style;
mod symbols;
mod term;
mod tokens;

use std::str::FromStr;

use self::dimacs_lines::Evidence;
use self::fault::{Fault, Result};
use super::numbered::too_many_literals;
use super::{Formula, tseitin};
use crate::input::{InputError, limits};

impl FromStr for Formula {
    type Err = InputError;

    /// Reads DIMACS, a CNF in any other notation, or any propositional formula.
    ///
    /// ```
    /// let formula: lasertank::formula::Formula = "(A + B')(B + C)".parse()?;
    /// assert!(formula.to_string().ends_with("p cnf 3 2\n1 -2 0\n2 3 0\n"));
    /// # Ok::<(), lasertank::input::InputError>(())
    /// ```
    fn from_str(text: &str) -> std::result::Result<Self, InputError> {
        if text.len() > limits::TEXT_BYTES {
            return Err(limits::too_long(limits::TEXT_BYTES));
        }
        let formula = match dimacs_lines::evidence(text) {
            Evidence::Header(start) => dimacs::read(text, start),
            Evidence::Clause => dimacs::read(text, 0),
            Evidence::Numbers => {
                dimacs::read(text, 0).or_else(|fault| expression(text).map_err(|_| fault))
            }
            Evidence::None => expression(text),
        };
        formula.map_err(|fault| fault.placed_in(text))
    }
}

fn expression(text: &str) -> Result<Formula> {
    let style = style::Style::of(text)?;
    let parsed = parse::parse(text, &style)?;
    let (variables, ranks) = parsed.symbols.ranked();
    let conversion = tseitin::convert(&parsed.tree, parsed.root, &ranks).ok_or_else(|| {
        Fault::new(Default::default(), format!("converted to CNF, {}", too_many_literals()))
    })?;
    let mut formula = Formula { clauses: conversion.clauses, variables, ..Formula::default() };
    if conversion.reshaped || parsed.has_constants {
        let name = |var: super::Var| formula.name(ranks[var.index()]);
        formula.converted_from = Some(parsed.tree.typeset(parsed.root, &name));
    }
    formula.add_helpers(conversion.helpers);
    formula.warnings = [style.warnings, parsed.warnings].concat();
    Ok(formula)
}
