//! Why a position cannot be won, in the formula's terms.

use std::sync::OnceLock;

use crate::formula::{ClauseId, Lit};
use crate::reduction::{ClauseState, GadgetMap, Reading, Slot, SlotState};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    /// No literal of one clause can reach its OR.
    Failed,
    /// The block of one clause was pushed along the AND.
    Jammed,
    /// Each of some clauses could be cleared, but not all of them together.
    Conflict,
    /// The solver or a search has found no win, and no clause is blamed yet.
    Unexplained,
    /// A mirror of the printed OR is in the way.
    StrayMirror,
}

/// What has put a literal out of reach.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Obstacle {
    False(Lit),
    Cut { slot: Slot, by: Slot },
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct DeadEnd {
    pub cause: Cause,
    /// The clauses to blame, in order.
    pub clauses: Vec<ClauseId>,
    /// The first obstacle to each of their literals that has one.
    pub obstacles: Vec<Obstacle>,
    /// Room for all this in words, which the public `Outlook` lends to its caller.
    pub words: OnceLock<String>,
}

impl DeadEnd {
    /// A dead end that blames no clause.
    pub(super) fn new(cause: Cause) -> Self {
        Self { cause, clauses: Vec::new(), obstacles: Vec::new(), words: OnceLock::new() }
    }

    /// One clause has failed or jammed.
    pub(super) fn at_clause(map: &GadgetMap, reading: Reading<'_>, clause: ClauseId) -> Self {
        let is_jammed = reading.clause(clause) == ClauseState::Jammed;
        let cause = if is_jammed { Cause::Jammed } else { Cause::Failed };
        Self { cause, ..Self::in_conflict(map, reading, vec![clause]) }
    }

    pub(super) fn in_conflict(map: &GadgetMap, reading: Reading<'_>, ids: Vec<ClauseId>) -> Self {
        let mut seen = vec![false; 2 * map.clauses().var_count()];
        let mut is_new = |lit: Lit| !std::mem::replace(&mut seen[lit.code() as usize], true);
        let obstacle = |slot| match (reading.slot(slot), map.lit(slot)) {
            (SlotState::False, lit) => is_new(lit).then_some(Obstacle::False(lit)),
            (SlotState::Cut(by), lit) => is_new(lit).then_some(Obstacle::Cut { slot, by }),
            _ => None,
        };
        let obstacles = ids.iter().flat_map(|&it| map.slots(it)).filter_map(obstacle).collect();
        Self { clauses: ids, obstacles, ..Self::new(Cause::Conflict) }
    }
}
