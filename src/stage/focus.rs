//! What the user is following, and so which rows and columns a folded board keeps open.

use serde::{Deserialize, Serialize};

use super::Subject;
use crate::formula::{ClauseId, Var};
use crate::game::{Area, Cell, Shot};
use crate::play::{Game, Level};
use crate::reduction::gadgets::{AND_FOOT, AND_HEAD};
use crate::reduction::{GadgetMap, Part, Purpose};
use crate::viewport::Opening;

/// How large the cells must stay, as a multiple of the readable size, for all of a clause's
/// literals to be open. By hand they are all needed; in a solution one is.
const LEAST_BY_HAND: f64 = 0.72;
const LEAST_IN_SOLUTION: f64 = 1.15;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub(crate) struct Focus {
    /// The clause that is being worked on.
    pub clause: Option<ClauseId>,
    /// The clause that the shot on show has met by hand, when `clause` has moved on to the next.
    pub just_met: Option<ClauseId>,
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
        Self { clause, just_met: None, vars, cells: vec![game.board().tank().cell], by_hand: true }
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
            None => Self { clause, just_met: None, vars, cells, by_hand },
            just_met => {
                Self { clause: game.next_clause(), just_met, vars: Vec::new(), cells, by_hand }
            }
        }
    }

    /// Whether this level has all that it names.
    pub(super) fn is_in(&self, level: &Level) -> bool {
        let clauses = self.clause.into_iter().chain(self.just_met).map(Subject::Clause);
        let mut subjects = clauses.chain(self.vars.iter().copied().map(Subject::Var));
        subjects.all(|subject| level.puzzle().is_some_and(|puzzle| subject.is_in(puzzle)))
            && self.cells.iter().all(|&cell| level.board().size().area().contains(cell))
    }

    /// Opens a subject for play by hand. A variable joins the clause that is open.
    pub fn move_to(&mut self, subject: Subject) {
        (self.by_hand, self.just_met) = (true, None);
        match subject {
            Subject::Var(var) => self.vars = vec![var],
            Subject::Clause(clause) => (self.clause, self.vars) = (Some(clause), Vec::new()),
            Subject::Slot(slot) => self.move_to(Subject::Clause(slot.clause)),
            Subject::And => (self.clause, self.vars) = (None, Vec::new()),
        }
    }

    /// What to keep open, from the fullest choice to the barest. Each has all of `cells`.
    pub fn openings(&self, level: &Level) -> Vec<Opening> {
        let around = |margin: u32, least: f64| {
            let near = |line: u32| line.saturating_sub(margin)..line + margin + 1;
            let mut opening = Opening { least, ..Opening::default() };
            self.cells.iter().for_each(|it| opening.add(Area::new(near(it.row), near(it.col))));
            opening
        };
        let mut openings = match level.puzzle().map(|puzzle| puzzle.map()) {
            Some(map) => {
                let least = if self.by_hand { LEAST_BY_HAND } else { LEAST_IN_SOLUTION };
                let with_met = self.just_met.map(|clause| {
                    let mut opening = self.with_gadgets(map, around(0, least), true);
                    opening.add(map.area(Part::Or(clause)));
                    opening
                });
                let others = [
                    self.with_gadgets(map, around(0, least), true),
                    self.with_gadgets(map, around(0, 1.0), false),
                ];
                with_met.into_iter().chain(others).collect()
            }
            None => vec![around(6, 1.25), around(3, 1.25)],
        };
        openings.extend([around(1, 1.0), around(0, 0.0)]);
        openings
    }

    /// Adds the gadgets in play. Of the clause's other variables, it adds `all` or just the switches.
    fn with_gadgets(&self, map: &GadgetMap, mut opening: Opening, all: bool) -> Opening {
        let (and, last_row) = (map.area(Part::And), map.row(Purpose::Finish).0);
        opening.cols.extend([0..map.literal_field().right, and.cols()]);
        opening.rows.extend(self.vars.iter().map(|&var| map.area(Part::Literal(var)).rows()));
        if self.by_hand && all || self.clause.is_none() && self.vars.is_empty() {
            opening.rows.push(last_row..last_row + AND_FOOT.size().height);
        }
        let Some(clause) = self.clause else {
            opening.rows.push(and.top..and.top + AND_HEAD.size().height);
            return opening;
        };
        opening.add(map.area(Part::Or(clause)));
        for slot in map.slots(clause) {
            let gadget = if all { Part::Literal(map.lit(slot).var()) } else { Part::Switch(slot) };
            opening.rows.extend([Part::Selector(slot), gadget].map(|part| map.area(part).rows()));
        }
        opening
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Row;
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

    #[test]
    fn every_opening_has_all_that_the_shot_touches() {
        let mut stage = solved("(a | b | c) & (!a | d) & !d");
        for step in 1..=stage.timeline().len() {
            stage.seek(step);
            for opening in stage.focus().openings(stage.level()) {
                for cell in touched(stage.game().shot_on_show().unwrap()) {
                    assert!(opening.rows.iter().any(|rows| rows.contains(&cell.row)));
                    assert!(opening.cols.iter().any(|cols| cols.contains(&cell.col)));
                }
            }
        }
    }
}
