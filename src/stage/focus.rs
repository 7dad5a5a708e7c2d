//! What the user is following.

use serde::{Deserialize, Serialize};

use super::Subject;
use crate::formula::{ClauseId, Var};
use crate::game::{Cell, Shot};
use crate::play::{Game, Level};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub(crate) struct Focus {
    /// The clause that is being worked on.
    pub clause: Option<ClauseId>,
    /// The variables that its steps use, or that the user has chosen.
    pub vars: Vec<Var>,
    /// The tank's cell, and all that the shot on show touches.
    pub cells: Vec<Cell>,
    pub by_hand: bool,
}

/// The tank, each turn, the target, and the cell that it is pushed to.
pub(super) fn touched(shot: &Shot) -> Vec<Cell> {
    shot.path.iter().copied().chain(shot.ending.push().map(|push| push.to)).collect()
}

impl Focus {
    /// The tank, with a clause and some variables for the user to look at.
    pub(super) fn on(game: &Game, clause: Option<ClauseId>, vars: Vec<Var>) -> Self {
        Self { clause, vars, cells: vec![game.board().tank().cell], by_hand: true }
    }

    /// The step just made, or at the start the first. `open` is the clause that is open now.
    pub(super) fn on_step(game: &Game, open: Option<ClauseId>) -> Self {
        let index = game.timeline().cursor().saturating_sub(1);
        let by_hand = game.timeline().steps().get(index).is_none_or(|step| step.by_hand);
        let cells = game.shot_on_show().map_or_else(|| vec![game.board().tank().cell], touched);
        let vars = game.vars_of_step(index);
        // By hand, a shot at a variable does not say which clause it is for.
        let clause = game.clause_of_step(index).or(open.filter(|_| by_hand && !vars.is_empty()));
        match clause.filter(|&clause| by_hand && game.is_met(clause)) {
            None => Self { clause, vars, cells, by_hand },
            Some(_) => Self { clause: game.next_clause(), vars: Vec::new(), cells, by_hand },
        }
    }

    /// Whether this level has all that it names.
    pub(super) fn is_in(&self, level: &Level) -> bool {
        let clauses = self.clause.into_iter().map(Subject::Clause);
        let mut subjects = clauses.chain(self.vars.iter().copied().map(Subject::Var));
        subjects.all(|subject| level.puzzle().is_some_and(|puzzle| subject.is_in(puzzle)))
            && self.cells.iter().all(|&cell| level.board().size().area().contains(cell))
    }

    /// Opens a subject for play by hand. A variable joins the clause that is open.
    pub fn move_to(&mut self, subject: Subject) {
        self.by_hand = true;
        match subject {
            Subject::Var(var) => self.vars = vec![var],
            Subject::Clause(clause) => (self.clause, self.vars) = (Some(clause), Vec::new()),
            Subject::Slot(slot) => self.move_to(Subject::Clause(slot.clause)),
            Subject::And => (self.clause, self.vars) = (None, Vec::new()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Row;
    use crate::reduction::Purpose;
    use crate::stage::solved;

    #[test]
    fn every_row_that_a_solution_uses_belongs_to_its_clause_or_its_variable() {
        let stage = solved("(a | b) & !c");
        let map = stage.level().puzzle().unwrap().map();
        for row in (0..map.size().height).map(Row) {
            let expected = match map.purpose(row) {
                Some(Purpose::Select(slot) | Purpose::Feed(slot)) => Subject::Clause(slot.clause),
                Some(Purpose::Input(lit)) => Subject::Var(lit.var()),
                _ => continue,
            };
            assert_eq!(Subject::of_row(map, row), Some(expected));
        }
    }
}
