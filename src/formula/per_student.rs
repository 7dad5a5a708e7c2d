//! A different formula of one size for each student.
//!
//! Next year's release must mark this year's work, so what a version draws never changes:
//! `tests/fixtures/draws-1.txt` holds it to that. For that reason the generator and the hash are
//! written out here, and no solver is asked. Another way to draw needs another version.

use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

/// With more to a variable, there may be too few different clauses.
const CLAUSES_PER_VARIABLE: u32 = 5;
/// Where some formulas are unsatisfiable, one in so many is.
const UNSATISFIABLE_ONE_IN: u32 = 3;
/// The clauses of the smallest conflict among clauses of three.
const CASES: u32 = 8;

/// How formulas are drawn. Its text is `version=1 seed=7 variables=5 clauses=9`, and then
/// `unsatisfiable` if some may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Draw {
    seed: u32,
    variables: u32,
    clauses: u32,
    unsatisfiable: bool,
}

/// Three literals as DIMACS writes them, by rising variable.
type Clause = [i32; 3];

impl Draw {
    /// How many variables a formula may have.
    pub const VARIABLES: RangeInclusive<u32> = 4..=40;
    /// With fewer clauses, even the fewest variables could not all occur.
    pub const FEWEST_CLAUSES: u32 = Self::VARIABLES.start().div_ceil(3);

    /// The text of a draw with these numbers. They are not checked until the text is parsed.
    pub fn text<N: fmt::Display>(seed: N, variables: N, clauses: N, unsatisfiable: bool) -> String {
        let flag = if unsatisfiable { " unsatisfiable" } else { "" };
        format!("version=1 seed={seed} variables={variables} clauses={clauses}{flag}")
    }

    /// A student's formula, in DIMACS. It uses every variable, and repeats no clause.
    pub fn formula(&self, student: &str) -> String {
        let mut rng = SplitMix(fnv(&format!("{} {}", self.seed, canonical_id(student))));
        let is_satisfiable = !self.unsatisfiable || rng.below(UNSATISFIABLE_ONE_IN) > 0;
        let clauses = loop {
            let Some(clauses) = self.attempt(&mut rng, is_satisfiable) else { continue };
            let fails = |sign| clauses.iter().any(|it| it.iter().all(|lit| lit.signum() == sign));
            // Neither all true nor all false may do.
            if fails(1) && fails(-1) {
                break clauses;
            }
        };
        let lines: String = clauses.iter().map(|[a, b, c]| format!("{a} {b} {c} 0\n")).collect();
        format!("p cnf {} {}\n{lines}", self.variables, self.clauses)
    }

    fn attempt(&self, rng: &mut SplitMix, is_satisfiable: bool) -> Option<Vec<Clause>> {
        let values = rng.next();
        let is_met = |clause: &Clause| {
            clause.iter().any(|lit| (values >> lit.abs() & 1 == 1) == lit.is_positive())
        };
        // Both kinds start from a conflict, so that they look alike.
        let mut clauses = if self.unsatisfiable { self.conflict(rng) } else { Vec::new() };
        clauses.retain(|clause| !is_satisfiable || is_met(clause));
        while clauses.len() < self.clauses as usize {
            let mut vars = self.unused(&clauses);
            rng.shuffle(&mut vars);
            vars.truncate(3);
            while vars.len() < 3 {
                vars.push(self.other_than(&vars, rng));
            }
            let clause = in_order([0, 1, 2].map(|place| vars[place] * rng.sign()));
            if is_met(&clause) && !clauses.contains(&clause) {
                clauses.push(clause);
            }
        }
        rng.shuffle(&mut clauses);
        self.unused(&clauses).is_empty().then_some(clauses)
    }

    /// A clause against each case of a variable, of a second in each of those, and of a third.
    fn conflict(&self, rng: &mut SplitMix) -> Vec<Clause> {
        let (first, mut clauses) = (self.other_than(&[], rng), Vec::new());
        for a in [first, -first] {
            let second = self.other_than(&[first], rng);
            for b in [second, -second] {
                let third = self.other_than(&[first, second], rng);
                clauses.extend([third, -third].map(|c| in_order([a, b, c])));
            }
        }
        clauses
    }

    fn unused(&self, clauses: &[Clause]) -> Vec<i32> {
        let used = clauses.iter().flatten().fold(0_u64, |used, lit| used | 1 << lit.abs());
        (1..=self.variables as i32).filter(|var| used >> var & 1 == 0).collect()
    }

    fn other_than(&self, taken: &[i32], rng: &mut SplitMix) -> i32 {
        loop {
            let var = 1 + rng.below(self.variables) as i32;
            if !taken.contains(&var) {
                return var;
            }
        }
    }

    /// The numbers of clauses with which every variable finds a place.
    fn clause_range(&self) -> RangeInclusive<u32> {
        let least = match self.unsatisfiable {
            true => CASES + (self.variables - 3).div_ceil(3),
            false => self.variables.div_ceil(3),
        };
        least..=CLAUSES_PER_VARIABLE * self.variables
    }
}

fn in_order(mut clause: Clause) -> Clause {
    for at in [0, 1, 0] {
        if clause[at].abs() > clause[at + 1].abs() {
            clause.swap(at, at + 1);
        }
    }
    clause
}

impl FromStr for Draw {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |name: &str| {
            let value = |word: &str| word.strip_prefix(name)?.strip_prefix('=')?.parse().ok();
            text.split_whitespace().find_map(value).ok_or(format!("it needs {name}=NUMBER"))
        };
        if number("version")? != 1 {
            return Err("its version comes from a newer release of LaserTank".into());
        }
        let draw = Self {
            seed: number("seed")?,
            variables: number("variables")?,
            clauses: number("clauses")?,
            unsatisfiable: text.split_whitespace().any(|word| word == "unsatisfiable"),
        };
        let check = |what: &str, count: u32, range: RangeInclusive<u32>| match range
            .contains(&count)
        {
            true => Ok(()),
            false => {
                Err(format!("it takes {} to {} {what}, not {count}", range.start(), range.end()))
            }
        };
        check("variables", draw.variables, Self::VARIABLES)?;
        check("clauses", draw.clauses, draw.clause_range())?;
        match text.split_whitespace().count() == 4 + usize::from(draw.unsatisfiable) {
            true => Ok(draw),
            false => Err("the only other word that it takes is unsatisfiable".into()),
        }
    }
}

impl fmt::Display for Draw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Self::text(self.seed, self.variables, self.clauses, self.unsatisfiable))
    }
}

/// An ID without the differences that typing makes: spaces, and the case of A to Z.
pub(crate) fn canonical_id(student: &str) -> String {
    student.split_whitespace().collect::<String>().to_ascii_lowercase()
}

/// The 64-bit FNV-1a hash.
pub(crate) fn fnv(text: &str) -> u64 {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// Steele, Lea and Flood's SplitMix64.
struct SplitMix(u64);

impl SplitMix {
    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    fn below(&mut self, count: u32) -> u32 {
        (self.next() % u64::from(count)) as u32
    }

    fn sign(&mut self) -> i32 {
        [1, -1][self.below(2) as usize]
    }

    fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last as u32 + 1) as usize);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::{Formula, sat};

    #[test]
    fn every_student_gets_a_formula_of_the_one_size_that_no_single_value_meets() {
        for (variables, unsatisfiable) in
            [4, 5, 6, 13, 40].into_iter().flat_map(|it| [(it, false), (it, true)])
        {
            let mut draw = Draw { seed: 7, variables, clauses: 0, unsatisfiable };
            for clauses in <[u32; 2]>::from(draw.clause_range().into_inner()) {
                draw.clauses = clauses;
                let mut without_model = 0;
                for student in 0..30 {
                    let formula: Formula = draw.formula(&student.to_string()).parse().unwrap();
                    let size = (formula.variables.len() as u32, formula.clauses.len() as u32);
                    assert_eq!((size, &formula.warnings[..]), ((variables, clauses), &[][..]));
                    for value in [true, false] {
                        assert!(!formula.clauses.satisfied_by(&vec![value; variables as usize]));
                    }
                    without_model += usize::from(sat::solve(&formula.clauses).is_none());
                }
                let expected = if unsatisfiable { 3..=18 } else { 0..=0 };
                assert!(expected.contains(&without_model), "{draw}: {without_model}");
            }
        }
    }

    #[test]
    fn the_seed_and_the_id_decide_but_not_how_the_id_is_typed() {
        let draw: Draw = "version=1 seed=7 variables=6 clauses=9".parse().unwrap();
        assert_eq!(draw.formula(" AB 123"), draw.formula("ab123"));
        assert_ne!(draw.formula("ab124"), draw.formula("ab123"));
        assert_ne!(Draw { seed: 8, ..draw }.formula("ab123"), draw.formula("ab123"));
    }

    /// Never change this fixture: work that has been handed in must still be marked.
    #[test]
    fn version_1_draws_what_it_always_has() {
        let fixture = include_str!("../../tests/fixtures/draws-1.txt");
        assert_eq!(fixture.split("\n\n").count(), 6);
        for case in fixture.split("\n\n") {
            let [draw, student, formula] = case.splitn(3, '\n').collect::<Vec<_>>()[..] else {
                panic!("{case}")
            };
            assert_eq!(draw.parse::<Draw>().unwrap().formula(student).trim(), formula.trim());
        }
    }

    #[test]
    fn a_draw_that_cannot_be_made_says_why() {
        for (text, cause) in [
            ("version=2 seed=1 variables=5 clauses=9", "newer release"),
            ("version=1 variables=5 clauses=9", "seed=NUMBER"),
            ("version=1 seed=1 variables=3 clauses=9", "4 to 40 variables, not 3"),
            ("version=1 seed=1 variables=5 clauses=8 unsatisfiable", "9 to 25 clauses, not 8"),
            ("version=1 seed=1 variables=5 clauses=9 unsat", "only other word"),
        ] {
            assert!(text.parse::<Draw>().unwrap_err().contains(cause), "{text}");
        }
    }
}
