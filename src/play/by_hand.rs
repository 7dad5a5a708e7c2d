//! The moves that the user makes: a key, a tap on a row, or move text.

use super::{Action, Cue, Event, Game, Remark, StepSource, TimelineError};
use crate::game::{Direction, Move, Moves, Row, Run};

impl Game {
    /// Makes moves as the user's own, up to the first illegal one.
    pub fn make(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        let fires = moves.shots() > 0;
        let is_hint = |remark: &Remark| matches!(remark, Remark::Reason(_) | Remark::Hint(_));
        let hint = self.remark.filter(|remark| is_hint(remark) && !fires);
        self.interrupt();
        self.drop_picks();
        let (from, was_won) = (self.board().tank(), self.board().won());
        let result = self.history.make(moves);
        if fires {
            self.source = StepSource::User;
            self.events.push(Event::Step);
            self.cues.push(Cue::Fired);
        }
        let ends_in_shot = fires && result.is_ok() && !self.timeline().has_driven();
        let wins_now = self.board().won() && !was_won;
        // A beam that is shown announces its own win, when it arrives.
        if wins_now && !(ends_in_shot && self.timeline().just_won()) {
            self.events.push(Event::Win);
        }
        if !ends_in_shot {
            self.show(Action { route: vec![from, self.board().tank()], shot: None });
            self.remark = hint.or(Some(Remark::Aiming));
        } else if let Some(mut action) = self.history.go_to(self.timeline().cursor()) {
            // The part of the drive that was made before has been seen already.
            let seen = action.route.iter().rposition(|&tank| tank == from);
            action.route.drain(..seen.unwrap_or(0));
            self.show(action);
        }
        result
    }

    /// One move. Driving into something is a harmless bump.
    pub fn press(&mut self, action: Move) {
        if let Err(TimelineError::Illegal(error)) = self.make(&vec![Run::from(action)].into()) {
            self.remark = Some(Remark::Bump(error.cause));
        }
    }

    /// Drives to a row, or fires if the tank is there.
    pub fn visit(&mut self, row: Row) {
        let (tank, steering) = (self.board().tank(), self.board().steering());
        match self.tank_in(row) {
            Some(there) if there == tank => self.press(Move::Fire),
            Some(_) => drop(self.make(&tank.route(row, steering).collect())),
            None => self.remark = Some(Remark::OutOfReach),
        }
    }

    /// Drives to the next row that a solution might shoot along.
    pub fn leap(&mut self, direction: Direction) {
        let (from, size) = (self.board().tank().cell, self.board().size());
        let cells = (1..).map_while(|far| from.toward(direction, far, size));
        let is_useful = |&row: &Row| self.puzzle().is_none_or(|it| it.map().purpose(row).is_some());
        if let Some(row) = cells.map(|cell| Row(cell.row)).find(is_useful) {
            self.visit(row);
        }
    }
}
