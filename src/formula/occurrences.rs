//! The way from a literal to its clauses.

use super::{ClauseId, Clauses, Lit};

/// For each literal, the clauses that hold it, once for each time that they do.
pub(crate) struct Occurrences {
    starts: Vec<u32>,
    clauses: Vec<ClauseId>,
}

impl Occurrences {
    pub fn new(all: &Clauses, variables: usize) -> Self {
        let mut starts = vec![0; 2 * variables + 1];
        all.literals().iter().for_each(|lit| starts[lit.code() as usize] += 1);
        (1..starts.len()).for_each(|code| starts[code] += starts[code - 1]);
        let mut clauses = vec![ClauseId(0); all.literals().len()];
        for id in all.ids() {
            for lit in all.get(id) {
                let start = &mut starts[lit.code() as usize];
                *start -= 1;
                clauses[*start as usize] = id;
            }
        }
        Self { starts, clauses }
    }

    pub fn of(&self, lit: Lit) -> &[ClauseId] {
        let code = lit.code() as usize;
        &self.clauses[self.starts[code] as usize..self.starts[code + 1] as usize]
    }
}
