//! A formula in conjunctive normal form, with the names of its variables.

use super::{Clauses, Lit, Var};

/// What is known of a variable besides its rank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    /// Its number in DIMACS.
    pub number: u32,
    /// Its name as typed, unless it was given by number.
    pub name: Option<Box<str>>,
    /// Whether a conversion made it up.
    pub helper: bool,
}

/// A CNF as it was read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Formula {
    /// The clauses and their literals, in the order given.
    pub clauses: Clauses,
    /// Exactly the variables that occur: the user's by rising number, then the helpers.
    pub variables: Vec<Variable>,
    /// The formula as read, typeset, if it was not a CNF and had to be converted.
    pub converted_from: Option<String>,
    /// What was odd about the text without stopping it from being read.
    pub warnings: Vec<String>,
}

impl Formula {
    /// The variable of this rank.
    pub fn variable(&self, var: Var) -> &Variable {
        &self.variables[var.index()]
    }

    /// Every variable, helpers last.
    pub fn vars(&self) -> impl DoubleEndedIterator<Item = Var> + ExactSizeIterator + use<> {
        (0..self.variables.len() as u32).map(Var)
    }

    /// The user's own variables.
    pub fn own_vars(&self) -> impl Iterator<Item = Var> + '_ {
        self.vars().filter(|&var| !self.variable(var).helper)
    }

    /// The literal as DIMACS writes it.
    pub fn dimacs(&self, lit: Lit) -> i32 {
        let number = self.variable(lit.var()).number as i32;
        if lit.is_positive() { number } else { -number }
    }
}
