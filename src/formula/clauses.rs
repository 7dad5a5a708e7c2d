//! Variables, literals and lists of clauses, free of names.

use std::ops::{Not, Range};

use serde::{Deserialize, Serialize};

/// A variable, by its rank among the variables that occur.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Var(pub u32);

impl Var {
    /// The rank, counted from 0.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The literal that holds when this variable has `value`.
    pub fn lit(self, value: bool) -> Lit {
        Lit(self.0 << 1 | u32::from(!value))
    }
}

/// A variable or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lit(u32);

impl Lit {
    /// The literal with this [`code`](Self::code).
    pub fn from_code(code: u32) -> Self {
        Self(code)
    }

    /// Twice the variable's rank, plus one if negated.
    pub fn code(self) -> u32 {
        self.0
    }

    /// The variable.
    pub fn var(self) -> Var {
        Var(self.0 >> 1)
    }

    /// The value of the variable that makes this literal true.
    pub fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }

    /// Whether it is true under `values`, one for each variable.
    pub(crate) fn holds(self, values: &[bool]) -> bool {
        values[self.var().index()] == self.is_positive()
    }
}

impl Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// A clause, by its place in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ClauseId(pub u32);

impl ClauseId {
    /// The place, counted from 0.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A list of clauses, stored end to end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Clauses {
    literals: Vec<Lit>,
    ends: Vec<u32>,
}

impl Clauses {
    /// Appends a clause.
    pub fn push(&mut self, clause: impl IntoIterator<Item = Lit>) {
        self.literals.extend(clause);
        self.ends.push(self.literals.len() as u32);
    }

    /// The number of clauses.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there is no clause.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The literals of all clauses, in order.
    pub fn literals(&self) -> &[Lit] {
        &self.literals
    }

    /// One more than the largest rank that occurs.
    pub fn var_count(&self) -> usize {
        self.literals.iter().max().map_or(0, |lit| lit.var().index() + 1)
    }

    /// Gives each variable the rank that `rank` names, keeping signs and order.
    pub fn rename(&mut self, rank: impl Fn(Var) -> Var) {
        self.literals.iter_mut().for_each(|lit| *lit = rank(lit.var()).lit(lit.is_positive()));
    }

    /// Where a clause lies in [`literals`](Self::literals).
    pub fn span(&self, clause: ClauseId) -> Range<usize> {
        let start = clause.index().checked_sub(1).map_or(0, |previous| self.ends[previous]);
        start as usize..self.ends[clause.index()] as usize
    }

    /// The clause that holds the literal at `index` of [`literals`](Self::literals).
    pub fn holder(&self, index: usize) -> ClauseId {
        ClauseId(self.ends.partition_point(|&end| end as usize <= index) as u32)
    }

    /// The literals of one clause.
    pub fn get(&self, clause: ClauseId) -> &[Lit] {
        &self.literals[self.span(clause)]
    }

    /// Every clause's id, in order.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = ClauseId> + ExactSizeIterator + use<> {
        (0..self.len() as u32).map(ClauseId)
    }

    /// Every clause, in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[Lit]> + ExactSizeIterator {
        self.ids().map(|clause| self.get(clause))
    }

    /// Whether every clause has a literal that is true under `values`, one for each variable.
    pub fn satisfied_by(&self, values: &[bool]) -> bool {
        self.iter().all(|clause| clause.iter().any(|lit| lit.holds(values)))
    }
}
