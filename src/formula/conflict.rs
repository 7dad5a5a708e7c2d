//! Explains a no: finds clauses that cannot all be true, though any one of them can be spared.
//!
//! Each clause gets a switch and is tried switched off. If the rest is still unsatisfiable, every
//! clause that the proof did not use goes too. If not, the clause is needed, and flipping variables
//! of the model often shows that its neighbours are needed as well (model rotation).

use std::cell::{Cell, RefCell};

use super::sat::{Solver, Stopped};
use super::{ClauseId, Clauses, Lit, Occurrences, Var};

/// Clauses that cannot all be true.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    /// In the order of the formula.
    pub clauses: Vec<ClauseId>,
    /// Whether each of them is known to be needed. False if the search was stopped.
    pub minimal: bool,
}

/// How far the search has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClausesSettled {
    /// Clauses known to be in the conflict or out of it.
    pub settled: usize,
    /// All clauses.
    pub total: usize,
}

/// The earlier name of [`ClausesSettled`].
#[deprecated(note = "renamed to `ClausesSettled`")]
pub type Progress = ClausesSettled;

/// A minimal conflict, or `None` if the clauses are satisfiable.
///
/// Once `keep_going` answers false, the clauses not yet ruled out are returned. They are
/// unsatisfiable if the whole is: a caller that may stop should know that beforehand.
pub fn minimal(
    clauses: &Clauses,
    keep_going: &mut dyn FnMut(ClausesSettled) -> bool,
) -> Option<Conflict> {
    if let Some(empty) = clauses.ids().find(|&id| clauses.get(id).is_empty()) {
        return Some(Conflict { clauses: vec![empty], minimal: true });
    }
    let total = clauses.len();
    let open = Cell::new(total);
    let keep_going = RefCell::new(keep_going);
    let poll = || keep_going.borrow_mut()(ClausesSettled { settled: total - open.get(), total });
    let mut search = Search::default();
    search.keep(clauses, clauses.ids().map(|id| (id, id, Status::Open)));
    let minimal = loop {
        match search.shrink(&open, &poll) {
            Ok(Round::Satisfiable) => return None,
            Ok(Round::Halved) => search = search.without_spare(),
            Ok(Round::Minimal) => break true,
            Err(Stopped) => break false,
        }
    };
    Some(Conflict { clauses: search.remaining().map(|(_, id, _)| id).collect(), minimal })
}

#[derive(Clone, Copy, PartialEq)]
enum Status {
    Open,
    Needed,
    Spare,
}

enum Round {
    Satisfiable,
    /// So many clauses are gone that a fresh, smaller solver pays.
    Halved,
    Minimal,
}

/// The candidates, without repeats and tautologies, over variables of their own.
#[derive(Default)]
struct Search {
    clauses: Clauses,
    variables: usize,
    origin: Vec<ClauseId>,
    status: Vec<Status>,
    known_unsatisfiable: bool,
}

/// A clause's place among the candidates, its place in the formula, and what is known of it.
type Candidate = (ClauseId, ClauseId, Status);

impl Search {
    fn keep(&mut self, from: &Clauses, candidates: impl Iterator<Item = Candidate>) {
        let mut renamed = vec![None; from.var_count()];
        let mut last_seen_in = vec![None; 2 * renamed.len()];
        let mut clause = Vec::new();
        for (id, origin, status) in candidates {
            let mut tautology = false;
            clause.clear();
            for &lit in from.get(id) {
                tautology |= last_seen_in[(!lit).code() as usize] == Some(id);
                if last_seen_in[lit.code() as usize].replace(id) != Some(id) {
                    let var = renamed[lit.var().index()].get_or_insert_with(|| {
                        self.variables += 1;
                        Var(self.variables as u32 - 1)
                    });
                    clause.push(var.lit(lit.is_positive()));
                }
            }
            if !tautology {
                self.clauses.push(clause.iter().copied());
                self.origin.push(origin);
                self.status.push(status);
            }
        }
    }

    fn remaining(&self) -> impl Iterator<Item = Candidate> {
        let all = self.clauses.ids().map(|c| (c, self.origin[c.index()], self.status[c.index()]));
        all.filter(|&(_, _, status)| status != Status::Spare)
    }

    fn without_spare(&self) -> Self {
        let mut smaller = Self { known_unsatisfiable: true, ..Self::default() };
        smaller.keep(&self.clauses, self.remaining());
        smaller
    }

    fn shrink(&mut self, left: &Cell<usize>, poll: &dyn Fn() -> bool) -> Result<Round, Stopped> {
        let mut keep_going = |_| poll();
        let mut solver = Solver::new(self.variables, &mut keep_going);
        let mut open = Vec::new();
        for (id, _, status) in self.remaining() {
            let switch = (status == Status::Open).then(|| solver.add_switch());
            solver.add(self.clauses.get(id).iter().copied().chain(switch.map(|s| s.lit(false))));
            open.extend(switch.map(|switch| (id, switch)));
        }
        let occurrences = Occurrences::new(&self.clauses, self.variables);
        let mut spare = 0;
        while !open.is_empty() || !self.known_unsatisfiable {
            left.set(open.len());
            if self.known_unsatisfiable && !poll() {
                return Err(Stopped);
            }
            let tried = open.last().map(|&(id, _)| id).filter(|_| self.known_unsatisfiable);
            let switches = open.iter().rev().map(|&(id, switch)| switch.lit(Some(id) != tried));
            if solver.solve(switches)? {
                let Some(tried) = tried else { return Ok(Round::Satisfiable) };
                self.rotate(tried, &solver.model(), &occurrences);
            } else {
                self.known_unsatisfiable = true;
                for &(id, switch) in &open {
                    if Some(id) == tried || !solver.blames(switch) {
                        self.status[id.index()] = Status::Spare;
                        spare += 1;
                    }
                }
                if 2 * spare > self.status.len() {
                    return Ok(Round::Halved);
                }
            }
            open.retain(|&(id, switch)| {
                let status = self.status[id.index()];
                if status != Status::Open {
                    solver.add([switch.lit(status == Status::Needed)]);
                }
                status == Status::Open
            });
        }
        Ok(Round::Minimal)
    }

    /// `model` fails only `start`, so that clause is needed. So is any clause that is alone in
    /// failing after a flip that mends it, and so on from there.
    fn rotate(&mut self, start: ClauseId, model: &[bool], occurrences: &Occurrences) {
        let holds = |lit: &&Lit| lit.holds(model);
        let mut true_count: Vec<u32> =
            self.clauses.iter().map(|clause| clause.iter().filter(holds).count() as u32).collect();
        let make_true = |true_count: &mut [u32], lit: Lit| {
            occurrences.of(lit).iter().for_each(|id| true_count[id.index()] += 1);
            occurrences.of(!lit).iter().for_each(|id| true_count[id.index()] -= 1);
        };
        self.status[start.index()] = Status::Needed;
        let mut path = vec![(self.clauses.get(start).iter(), None::<Lit>)];
        while let Some((untried, flipped)) = path.last_mut() {
            let Some(&lit) = untried.next() else {
                flipped.inspect(|&lit| make_true(&mut true_count, !lit));
                path.pop();
                continue;
            };
            let mut failing = occurrences.of(!lit).iter().filter(|id| {
                true_count[id.index()] == 1 && self.status[id.index()] != Status::Spare
            });
            if let (Some(&only), None) = (failing.next(), failing.next())
                && self.status[only.index()] == Status::Open
            {
                self.status[only.index()] = Status::Needed;
                make_true(&mut true_count, lit);
                path.push((self.clauses.get(only).iter(), Some(lit)));
            }
        }
    }
}
