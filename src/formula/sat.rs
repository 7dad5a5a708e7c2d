//! Asks the CDCL solver whether clauses can all be made true.

use batsat::{Callbacks, ClauseKind, SolverInterface, SolverOpts, lbool};

use super::{Clauses, Lit, Var};

/// The caller asked the solver to stop before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the solver was stopped before it had an answer")]
pub struct Stopped;

/// A satisfying assignment, one value for each rank up to the largest that occurs, if there is one.
pub fn solve(clauses: &Clauses) -> Option<Vec<bool>> {
    solve_with(clauses, &mut |_| true).expect("nothing stops the solver")
}

/// Like [`solve`], but tells `keep_going` the number of conflicts now and then, and stops when it
/// answers false.
pub fn solve_with(
    clauses: &Clauses,
    keep_going: &mut dyn FnMut(u64) -> bool,
) -> Result<Option<Vec<bool>>, Stopped> {
    let mut solver = Solver::new(clauses.var_count(), keep_going);
    clauses.iter().for_each(|clause| solver.add(clause.iter().copied()));
    Ok(solver.solve([])?.then(|| solver.model()))
}

const CONFLICTS_BETWEEN_POLLS: u64 = 128;

struct Poll<'a> {
    keep_going: &'a mut dyn FnMut(u64) -> bool,
    conflicts: u64,
    stopped: bool,
}

impl Callbacks for Poll<'_> {
    fn on_new_clause(&mut self, _: &[batsat::Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) && !self.stopped {
            self.conflicts += 1;
            if self.conflicts.is_multiple_of(CONFLICTS_BETWEEN_POLLS) {
                self.stopped = !(self.keep_going)(self.conflicts);
            }
        }
    }

    fn stop(&self) -> bool {
        self.stopped
    }
}

/// The incremental solver, in this crate's types.
pub(super) struct Solver<'a> {
    inner: batsat::Solver<Poll<'a>>,
    scratch: Vec<batsat::Lit>,
}

fn foreign(lit: Lit) -> batsat::Lit {
    batsat::Lit::new(batsat::Var::unsafe_from_idx(lit.var().0), lit.is_positive())
}

impl<'a> Solver<'a> {
    pub fn new(variables: usize, keep_going: &'a mut dyn FnMut(u64) -> bool) -> Self {
        let poll = Poll { keep_going, conflicts: 0, stopped: false };
        let mut inner = batsat::Solver::new(SolverOpts::default(), poll);
        for _ in 0..variables {
            inner.new_var_default();
        }
        Self { inner, scratch: Vec::new() }
    }

    /// A new variable that is only ever assumed, never decided.
    pub fn add_switch(&mut self) -> Var {
        Var(self.inner.new_var(lbool::UNDEF, false).idx())
    }

    pub fn add(&mut self, clause: impl IntoIterator<Item = Lit>) {
        self.scratch.clear();
        self.scratch.extend(clause.into_iter().map(foreign));
        self.inner.add_clause_reuse(&mut self.scratch);
    }

    /// Whether the clauses and the `assumed` literals can all be true.
    pub fn solve(&mut self, assumed: impl IntoIterator<Item = Lit>) -> Result<bool, Stopped> {
        self.scratch.clear();
        self.scratch.extend(assumed.into_iter().map(foreign));
        let answer = self.inner.solve_limited(&self.scratch);
        if answer == lbool::UNDEF { Err(Stopped) } else { Ok(answer == lbool::TRUE) }
    }

    /// After a yes: the value of each variable.
    pub fn model(&self) -> Vec<bool> {
        self.inner.get_model().iter().map(|&value| value == lbool::TRUE).collect()
    }

    /// After a no: whether the proof used the assumption about `var`.
    pub fn blames(&self, var: Var) -> bool {
        self.inner.unsat_core_contains_var(batsat::Var::unsafe_from_idx(var.0))
    }
}
