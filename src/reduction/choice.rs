//! Choosing which variables to set, and to what.

use crate::formula::{ClauseId, Clauses, Lit, Occurrences, Var};

/// Clauses, with the means to choose values for their variables.
pub(super) struct Chooser<'a> {
    clauses: &'a Clauses,
    occurrences: Occurrences,
    variables: u32,
}

impl<'a> Chooser<'a> {
    pub(super) fn new(clauses: &'a Clauses, variables: usize) -> Self {
        Self {
            clauses,
            occurrences: Occurrences::new(clauses, variables),
            variables: variables as u32,
        }
    }

    fn vars(&self) -> impl Iterator<Item = Var> + use<> {
        (0..self.variables).map(Var)
    }

    /// Cuts a model down to values that satisfy every clause, and of which none can be spared.
    /// Variables past the end of `model` may have any value.
    pub(super) fn needed(&self, model: &[bool]) -> Vec<Option<bool>> {
        // A variable that occurs with one sign only is never worse for having that sign.
        let true_lit = |var: Var| {
            let lit = var.lit(model.get(var.index()).copied().unwrap_or(true));
            if self.occurrences.of(lit).is_empty() { !lit } else { lit }
        };
        let mut support = vec![0_u32; self.clauses.len()];
        let mut rarest_first = Vec::new();
        for lit in self.vars().map(true_lit) {
            self.occurrences.of(lit).iter().for_each(|clause| support[clause.index()] += 1);
            rarest_first
                .push((self.occurrences.of(lit).len() as u64) << 32 | u64::from(!lit.code()));
        }
        rarest_first.sort_unstable();
        let mut values = vec![None; rarest_first.len()];
        for lit in rarest_first.into_iter().map(|key| Lit::from_code(!(key as u32))) {
            let occurrences = self.occurrences.of(lit);
            occurrences.iter().for_each(|clause| support[clause.index()] -= 1);
            if occurrences.iter().any(|clause| support[clause.index()] == 0) {
                occurrences.iter().for_each(|clause| support[clause.index()] += 1);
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
            pending.extend(self.occurrences.of(!lit));
        }
    }
}
