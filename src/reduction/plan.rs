//! From truth values to moves.

use super::choice::Chooser;
use super::{ClauseState, Purpose, Puzzle, Reading, Slot};
use crate::formula::{ClauseId, Clauses, Lit, sat};
use crate::game::{Move, Moves, Tank};

impl Puzzle {
    /// Winning moves from the start, if the formula is satisfiable.
    pub fn solve(&self) -> Option<Moves> {
        sat::solve(&self.formula().clauses).map(|model| self.plan(&model))
    }

    /// Winning moves from the start, given a model of the formula.
    pub fn plan(&self, model: &[bool]) -> Moves {
        self.read(self.board()).plan(self.map().clauses(), model)
    }

    /// Moves that set the user's variables to `chosen`, with true for those left open, and then
    /// take the clauses in turn. They end at the goal, or with a vain attempt at the clause
    /// that is returned.
    pub fn carry_out(&self, chosen: &[Option<bool>]) -> (Moves, Option<ClauseId>) {
        let (formula, map) = (self.formula(), self.map());
        let mut values = vec![None; formula.variables.len()];
        for var in formula.own_vars() {
            values[var.index()] = chosen.get(var.index()).copied().flatten().or(Some(true));
        }
        let values = Chooser::new(map.clauses(), values.len()).complete(values);
        let mut planner = Planner::new(self.read(self.board()));
        formula.vars().for_each(|var| planner.make_true(var.lit(values[var.index()])));
        for clause in map.clauses().ids().rev() {
            if let Some(slot) = map.slots(clause).find(|&slot| planner.holds(slot)) {
                planner.send(slot);
            } else {
                map.slots(clause).take(1).for_each(|slot| planner.send(slot));
                return (planner.moves, Some(clause));
            }
        }
        (planner.finish(), None)
    }
}

impl Reading<'_> {
    /// Winning moves from this position, given a model of its [`remainder`](Self::remainder). They take at most
    /// V + 3C + 1 shots, and set no variable that could be spared.
    pub fn plan(&self, remainder: &Clauses, model: &[bool]) -> Moves {
        self.surveyed(|reading| reading.plan_clauses(remainder, model))
    }

    fn plan_clauses(&self, remainder: &Clauses, model: &[bool]) -> Moves {
        let mut planner = Planner::new(*self);
        let needed = Chooser::new(remainder, planner.values.len()).needed(model);
        // A dropped switch cuts its lane for all to its right, so the last clause goes first.
        for clause in self.map.clauses().ids().rev() {
            match self.clause(clause) {
                ClauseState::Armed(slot) => planner.shoot(Purpose::Feed(slot)),
                ClauseState::Open => planner.meet(self.open_slots(clause).filter(|&slot| {
                    let lit = self.map.lit(slot);
                    holds(&needed, lit) || self.truth(lit) == Some(true)
                })),
                _ => {}
            }
        }
        planner.finish()
    }
}

fn holds(values: &[Option<bool>], lit: Lit) -> bool {
    values[lit.var().index()] == Some(lit.is_positive())
}

/// Writes moves, and keeps track of what they will have done.
struct Planner<'a> {
    start: Reading<'a>,
    tank: Tank,
    values: Vec<Option<bool>>,
    moves: Moves,
}

impl<'a> Planner<'a> {
    fn new(start: Reading<'a>) -> Self {
        Self {
            start,
            tank: start.board.tank(),
            values: start.assignment(),
            moves: Moves::default(),
        }
    }

    fn holds(&self, slot: Slot) -> bool {
        holds(&self.values, self.start.map.lit(slot))
    }

    fn shoot(&mut self, purpose: Purpose) {
        let row = self.start.map.row(purpose);
        self.moves.extend(self.tank.route(row, self.start.board.steering()));
        self.moves.push(Move::Fire.into());
        self.tank = self.tank.aiming_along(row);
    }

    /// A shot through one input shuts that input, so it goes through the other.
    fn make_true(&mut self, lit: Lit) {
        if self.values[lit.var().index()].replace(lit.is_positive()).is_none() {
            self.shoot(Purpose::Input(!lit));
        }
    }

    fn send(&mut self, slot: Slot) {
        if !self.start.is_switched(slot) {
            self.shoot(Purpose::Select(slot));
        }
        self.shoot(Purpose::Input(self.start.map.lit(slot)));
        self.shoot(Purpose::Feed(slot));
    }

    /// Clears a clause by one of `slots`, for choice one that is true already.
    fn meet(&mut self, slots: impl Iterator<Item = Slot>) {
        if let Some(slot) = slots.min_by_key(|&slot| !self.holds(slot)) {
            self.make_true(self.start.map.lit(slot));
            self.send(slot);
        }
    }

    fn finish(mut self) -> Moves {
        self.shoot(Purpose::Finish);
        self.moves
    }
}
