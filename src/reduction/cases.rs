//! Splits an unsatisfiable formula into cases, each of which plainly fails.

use super::Puzzle;
use crate::formula::{ClauseId, Lit};

/// Nobody would sit through more cases than this.
const MOST_CASES: usize = 16;

/// Values that make a clause false.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Case {
    /// The literals that are taken for true, in the order of choosing.
    pub lits: Vec<Lit>,
    pub failing: ClauseId,
}

impl Case {
    /// "A = true, B = false".
    pub fn words(&self, puzzle: &Puzzle) -> String {
        let value = |lit: &Lit| {
            format!("{} = {}", puzzle.formula().shown_name(lit.var()), lit.is_positive())
        };
        self.lits.iter().map(value).collect::<Vec<_>>().join(", ")
    }
}

impl Puzzle {
    /// Cases under one of which every assignment falls, if a few will do for these clauses.
    /// Each differs from the one before it first in a variable that was true there.
    pub(crate) fn cases(&self, conflict: &[ClauseId]) -> Option<Vec<Case>> {
        let (mut cases, mut lits) = (Vec::new(), Vec::<Lit>::new());
        // Each clause of a minimal conflict is the one that some case fails.
        while conflict.len() <= MOST_CASES && cases.len() + lits.len() / 2 < 2 * MOST_CASES {
            let literals = |&clause: &ClauseId| self.map().clauses().get(clause).iter();
            let undecided = |clause| literals(clause).filter(|&&lit| !lits.contains(&!lit));
            let unmet = conflict.iter().filter(|it| !literals(it).any(|lit| lits.contains(lit)));
            // The clause that is nearest to failing gives the shortest cases.
            let nearest = unmet.min_by_key(|clause| undecided(clause).count())?;
            if let Some(lit) = undecided(nearest).next() {
                lits.push(lit.var().lit(true));
                continue;
            }
            cases.push(Case { lits: lits.clone(), failing: *nearest });
            let Some(last_true) = lits.iter().rposition(|lit| lit.is_positive()) else {
                return Some(cases).filter(|cases| (2..=MOST_CASES).contains(&cases.len()));
            };
            lits.truncate(last_true + 1);
            lits[last_true] = !lits[last_true];
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::{conflict, examples, random};
    use crate::reduction::Options;

    fn cases(text: &str) -> Option<(Puzzle, Vec<Case>)> {
        let puzzle = Puzzle::new(text.parse().unwrap(), Options::default()).unwrap();
        let found = conflict::minimal(puzzle.map().clauses(), &mut |_| true)?;
        let cases = puzzle.cases(&found.clauses)?;
        Some((puzzle, cases))
    }

    #[test]
    fn every_assignment_falls_under_one_case_and_fails_its_clause() {
        let texts = (0..60).map(|seed| random::three_sat(5, 45, seed).unwrap());
        let all: Vec<_> = texts.filter_map(|text| cases(&text)).collect();
        assert!(all.len() > 30, "{}", all.len());
        for (puzzle, cases) in all {
            for bits in 0..32 {
                let holds = |lit: &Lit| (bits >> lit.var().0 & 1 == 1) == lit.is_positive();
                let under: Vec<_> = cases.iter().filter(|it| it.lits.iter().all(holds)).collect();
                assert_eq!(under.len(), 1);
                assert!(!puzzle.map().clauses().get(under[0].failing).iter().any(holds));
            }
        }
    }

    #[test]
    fn the_examples_have_few_cases_and_a_long_chain_has_too_many() {
        let count = |text: &str| cases(text).map(|(_, cases)| cases.len());
        assert_eq!([2, 3].map(|index| count(examples::ALL[index].text)), [Some(2), Some(8)]);
        assert!(count(examples::ALL[4].text).is_some());
        let chain: String = (1..30).map(|number| format!("-{number} {} 0\n", number + 1)).collect();
        assert_eq!([count(&format!("{chain}1 0 -30 0")), count("□")], [None, None]);
    }
}
