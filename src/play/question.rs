//! The slow work that a game leaves to its host, so that it can be done off the main thread.

use crate::formula::{ClauseId, Clauses, conflict, sat};
use crate::game::search::{Verdict, fewest_shots};
use crate::game::{Board, Moves};
use crate::input::grouped;

/// How far a hint searches a board that has no formula.
const HINT_POSITIONS: usize = 300_000;

/// Work that may take long.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// Are these clauses satisfiable?
    Satisfy(Clauses),
    /// Which of these unsatisfiable clauses are in conflict?
    Conflict(Clauses),
    /// Can this board, which no formula made, be won?
    Search(Box<Board>),
}

/// The result of that work.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// A value for each variable.
    Model(Vec<bool>),
    /// The clauses are unsatisfiable, or the board cannot be won.
    No,
    /// A minimal set of clauses in conflict.
    Conflict(Vec<ClauseId>),
    /// Winning moves.
    Moves(Moves),
    /// The work was cancelled, gave up or failed, as this sentence says.
    Stopped(String),
}

impl Question {
    /// Does the work.
    pub fn answer(&self) -> Answer {
        self.answer_with(&mut |_| true)
    }

    /// Does the work, telling `keep_going` of its progress in words, until that returns false.
    pub fn answer_with(&self, keep_going: &mut dyn FnMut(&str) -> bool) -> Answer {
        self.answer_within(HINT_POSITIONS, keep_going)
    }

    /// The same, with a bound on the positions that a search may see.
    pub(super) fn answer_within(
        &self,
        positions: usize,
        keep_going: &mut dyn FnMut(&str) -> bool,
    ) -> Answer {
        let mut tell = |count: u64, what: &str| keep_going(&format!("{} {what}", grouped(count)));
        let stopped = || Answer::Stopped("The solver was stopped.".into());
        match self {
            Self::Satisfy(clauses) => match sat::solve_with(clauses, &mut |n| tell(n, "conflicts"))
            {
                Ok(model) => model.map_or(Answer::No, Answer::Model),
                Err(_) => stopped(),
            },
            Self::Conflict(clauses) => {
                let mut tick = |done: conflict::ClausesSettled| {
                    tell((done.total - done.settled) as u64, "clauses to go")
                };
                let found = conflict::minimal(clauses, &mut tick).filter(|found| found.minimal);
                found.map_or_else(stopped, |found| Answer::Conflict(found.clauses))
            }
            Self::Search(board) => {
                match fewest_shots(board, positions, &mut |n| tell(n as u64, "positions")) {
                    Verdict::Won(moves) => Answer::Moves(moves),
                    Verdict::Unwinnable { .. } => Answer::No,
                    Verdict::GaveUp { positions } => Answer::Stopped(format!(
                        "The search gave up after {} positions.",
                        grouped(positions as u64)
                    )),
                }
            }
        }
    }
}
