//! Playing by hand.

use super::advice::Wish;
use super::state::Remark;
use super::{Action, Event, Player, TimelineError};
use crate::formula::Var;
use crate::game::{Direction, Move, Moves, Row, Run, Tank};

impl Player {
    /// A key press. Driving into something is a harmless bump.
    pub fn press(&mut self, action: Move) {
        if let Err(TimelineError::Illegal(error)) = self.make(&vec![Run::from(action)].into()) {
            self.remark = Some(Remark::Plain(format!("Bump: {}.", error.cause)));
        }
    }

    /// Makes moves as the player's own, up to the first illegal one.
    pub fn make(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        let hint = self.remark.take().filter(|remark| matches!(remark, Remark::Hint(_)));
        self.interrupt();
        let (from, was_won) = (self.board().tank(), self.board().won());
        let result = if moves.shots() == 0 { self.roam(moves) } else { self.rewrite(moves, true) };
        if moves.shots() == 0 || !self.timeline.drive().runs().is_empty() || result.is_err() {
            self.show(Action { route: vec![from, self.board().tank()], shot: None });
            self.remark = hint.filter(|_| moves.shots() == 0).or(Some(Remark::Aiming));
        } else if let Some(mut action) = self.timeline.replay(self.timeline.cursor()) {
            // The part of the drive that was made before has been seen already.
            let seen = action.route.iter().rposition(|&tank| tank == from);
            action.route.drain(..seen.unwrap_or(0));
            self.show(action);
        }
        if moves.shots() > 0 {
            self.shelved = None;
            self.events.insert(0, Event::Step);
        }
        let announced = self.is_in_flight() && self.timeline.just_won();
        if self.board().won() && !was_won && !announced && !self.events.contains(&Event::Win) {
            self.events.push(Event::Win);
        }
        if self.timeline.is_empty() && !self.exercise && self.level.puzzle().is_some() {
            self.wish = Some(Wish::Steps(0));
        }
        self.consult();
        result
    }

    pub(super) fn roam(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        for (index, run) in moves.runs().iter().enumerate() {
            if let Move::Go(direction) = run.action {
                let illegal =
                    |cause| TimelineError::Illegal(crate::game::MoveError { index, cause });
                self.timeline.go(direction, run.count).map_err(illegal)?;
            }
        }
        Ok(())
    }

    /// The tank as it would fire along `row`, if it can drive there.
    pub fn tank_in(&self, row: Row) -> Option<Tank> {
        let tank = self.board().tank();
        let direction = if row.0 < tank.cell.row { Direction::Up } else { Direction::Down };
        let distance = row.0.abs_diff(tank.cell.row);
        if distance == 0 && self.level.puzzle().is_none() {
            return Some(tank);
        }
        (distance <= self.board().room(tank.cell, direction)).then(|| tank.aiming_along(row))
    }

    /// Drives to a row, or fires if the tank is there.
    pub fn visit(&mut self, row: Row) {
        let tank = self.board().tank();
        match self.tank_in(row) {
            Some(there) if there == tank => self.press(Move::Fire),
            Some(_) => drop(self.make(&tank.route(row, self.board().steering()).collect())),
            None => self.remark = Some(Remark::Plain("The tank cannot drive to that row.".into())),
        }
    }

    /// Drives up or down to the next row that a solution might shoot along.
    pub fn leap(&mut self, direction: Direction) {
        let (from, size) = (self.board().tank().cell, self.board().size());
        let rows =
            (1..).map_while(|far| from.toward(direction, far, size)).map(|cell| Row(cell.row));
        let useful =
            |&row: &Row| self.level.puzzle().is_none_or(|p| p.map().purpose(row).is_some());
        if let Some(row) = { rows }.find(useful) {
            self.visit(row);
        }
    }

    /// Picks a value for a variable, or takes that pick back.
    pub fn choose(&mut self, var: Var, value: bool) {
        if let Some(chosen) = self.chosen.get_mut(var.index()) {
            *chosen = (*chosen != Some(value)).then_some(value);
            let next = "Press “Try my values” to watch the tank carry out your picks. \
                        A variable with no pick counts as true.";
            self.remark = (!self.is_playing()).then(|| Remark::Plain(next.into()));
        }
    }

    /// Plays the picked values from the start, to the goal or to a clause that they fail.
    pub fn carry_out(&mut self) {
        let Some((moves, failing)) =
            self.level.puzzle().map(|puzzle| puzzle.carry_out(&self.chosen))
        else {
            return;
        };
        self.seek(0);
        // A plan only drives in the tank's own column, which is open.
        self.rewrite(&moves, false).ok();
        self.timeline.seek(0);
        self.failing = failing;
        self.play();
    }
}
