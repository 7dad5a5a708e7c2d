//! Choosing which variables to set, by way of the clauses that each literal occurs in.

use crate::formula::{ClauseId, Clauses, Lit, Var};

/// For each literal, the clauses that hold it, once for each time that they do.
pub(super) struct Occurrences<'a> {
    clauses: &'a Clauses,
    starts: Vec<u32>,
    holders: Vec<ClauseId>,
}

impl<'a> Occurrences<'a> {
    pub(super) fn new(clauses: &'a Clauses, variables: usize) -> Self {
        let mut starts = vec![0; 2 * variables + 1];
        clauses.literals().iter().for_each(|lit| starts[lit.code() as usize] += 1);
        for code in 1..starts.len() {
            starts[code] += starts[code - 1];
        }
        let mut holders = vec![ClauseId(0); clauses.literals().len()];
        for id in clauses.ids() {
            for lit in clauses.get(id) {
                let start = &mut starts[lit.code() as usize];
                *start -= 1;
                holders[*start as usize] = id;
            }
        }
        Self { clauses, starts, holders }
    }

    fn of(&self, lit: Lit) -> &[ClauseId] {
        let code = lit.code() as usize;
        &self.holders[self.starts[code] as usize..self.starts[code + 1] as usize]
    }

    fn vars(&self) -> impl Iterator<Item = Var> + use<> {
        (0..self.starts.len() as u32 / 2).map(Var)
    }

    /// Cuts a model down to values that satisfy every clause, and of which none can be spared.
    /// Variables past the end of `model` may have any value.
    pub(super) fn needed(&self, model: &[bool]) -> Vec<Option<bool>> {
        // A variable that occurs with one sign only is never worse for having that sign.
        let true_lit = |var: Var| {
            let lit = var.lit(model.get(var.index()).copied().unwrap_or(true));
            if self.of(lit).is_empty() { !lit } else { lit }
        };
        let mut support = vec![0_u32; self.clauses.len()];
        let mut rarest_first = Vec::new();
        for lit in self.vars().map(true_lit) {
            self.of(lit).iter().for_each(|clause| support[clause.index()] += 1);
            rarest_first.push((self.of(lit).len() as u64) << 32 | u64::from(!lit.code()));
        }
        rarest_first.sort_unstable();
        let mut values = vec![None; rarest_first.len()];
        for lit in rarest_first.into_iter().map(|key| Lit::from_code(!(key as u32))) {
            let holders = self.of(lit);
            holders.iter().for_each(|clause| support[clause.index()] -= 1);
            if holders.iter().any(|clause| support[clause.index()] == 0) {
                holders.iter().for_each(|clause| support[clause.index()] += 1);
                values[lit.var().index()] = Some(lit.is_positive());
            }
        }
        values
    }

    /// Gives each unset variable the value that the set ones force, or else true. For helper
    /// variables, which the others define, that finds a model if there is one.
    pub(super) fn complete(&self, mut values: Vec<Option<bool>>) -> Vec<bool> {
        let mut pending: Vec<ClauseId> = self.clauses.ids().rev().collect();
        let mut undecided = self.vars();
        loop {
            let lit = if let Some(clause) = pending.pop() {
                let value = |lit: &Lit| values[lit.var().index()];
                let clause = self.clauses.get(clause).iter();
                let mut live = clause.filter(|lit| value(lit) != Some(!lit.is_positive()));
                match live.next() {
                    Some(lit) if value(lit).is_none() && live.all(|other| other == lit) => *lit,
                    _ => continue,
                }
            } else if let Some(var) = undecided.find(|var| values[var.index()].is_none()) {
                var.lit(true)
            } else {
                return values.into_iter().flatten().collect();
            };
            values[lit.var().index()] = Some(lit.is_positive());
            pending.extend(self.of(!lit));
        }
    }
}
