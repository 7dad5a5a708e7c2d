//! The moves that the user makes: a key, a tap on a row, or move text.

use super::playback::{Mode, PendingAction};
use super::words::Remark;
use super::{Action, Activity, Event, Player, TimelineError};
use crate::game::{Direction, Move, Moves, Row, Run};

impl Player {
    /// Makes moves as the player's own, up to the first illegal one.
    pub fn make(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        self.activity = Activity::Play;
        self.drop_picks();
        let result = self.make_by_hand(moves);
        self.update();
        result
    }

    fn make_by_hand(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        let fires = moves.shots() > 0;
        let hint = self
            .remark
            .filter(|remark| matches!(remark, Remark::Reason(_) | Remark::Hint(_)) && !fires);
        self.interrupt();
        let (from, was_won) = (self.board().tank(), self.board().won());
        if fires {
            self.advisor.forget_after(self.timeline().cursor_after_cut());
            self.events.push(Event::Step);
        }
        let result = self.history.make(moves);
        if fires {
            self.camera.want_folds(false);
        }
        let ends_in_shot = fires && result.is_ok() && self.timeline().drive().runs().is_empty();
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
        if self.timeline().is_empty() && !self.exercise && self.level.puzzle().is_some() {
            self.playback.mode = Mode::Waiting(PendingAction::Seek(0));
        }
        result
    }

    pub(super) fn make_one(&mut self, action: Move) {
        let result = self.make_by_hand(&vec![Run::from(action)].into());
        if let Err(TimelineError::Illegal(error)) = result {
            self.remark = Some(Remark::Bump(error.cause));
        }
    }

    pub(super) fn drive_or_fire(&mut self, row: Row) {
        let (tank, steering) = (self.board().tank(), self.board().steering());
        match self.tank_in(row) {
            Some(there) if there == tank => self.make_one(Move::Fire),
            Some(_) => drop(self.make_by_hand(&tank.route(row, steering).collect())),
            None => self.remark = Some(Remark::OutOfReach),
        }
    }

    pub(super) fn next_useful_row(&self, direction: Direction) -> Option<Row> {
        let (from, size) = (self.board().tank().cell, self.board().size());
        let cells = (1..).map_while(|far| from.toward(direction, far, size));
        let puzzle = self.level.puzzle();
        let is_useful = |&row: &Row| puzzle.is_none_or(|it| it.map().purpose(row).is_some());
        cells.map(|cell| Row(cell.row)).find(is_useful)
    }
}
