//! How the passing of time shows a step, and brings on the next.

use super::playback::Mode;
use super::view::REFOLD_MS;
use super::{Action, Event, Lines, Player};

/// The end of a case stays up for this many steps more, to be read.
const CASE_REST: f64 = 1.5;

impl Player {
    /// Lets time pass.
    pub fn tick(&mut self, elapsed_ms: f64) {
        let scaled_ms = elapsed_ms * self.speed.rate(self.timeline().len());
        // The burst of the goal is shown at normal speed, however fast the steps were.
        let has_won = self.board().won() && !self.is_in_flight();
        self.animate(if has_won { elapsed_ms } else { scaled_ms });
        self.appear_ms = (self.appear_ms - elapsed_ms).max(0.0);
        let (due, next_case) = (self.playback.steps_due(scaled_ms), self.next_case());
        if due > 0 && !self.history.at_end() {
            self.finish_motion();
            self.advance(if self.is_too_fast_to_read() { due } else { 1 });
            if self.history.at_end() {
                self.playback.rest(CASE_REST);
            }
        } else if let Some(next) = next_case.filter(|_| due > 0) {
            self.lay_out_case(next);
            self.playback.mode = Mode::Playing { since_ms: 0.0 };
        }
        let is_over = self.history.at_end() && !self.is_in_flight() && next_case.is_none();
        if is_over && matches!(self.playback.mode, Mode::Playing { .. }) {
            self.playback.mode = Mode::Paused;
            self.update();
        }
        let camera_ms =
            if self.playback.is_animating() { scaled_ms.max(elapsed_ms) } else { elapsed_ms };
        self.camera.advance(if self.instant { f64::INFINITY } else { camera_ms });
    }

    /// Skips to the end of the step that is being shown.
    pub fn finish_motion(&mut self) {
        self.animate(f64::INFINITY);
    }

    /// Makes some steps, if there are any, and shows the last of them.
    pub(super) fn advance(&mut self, steps: usize) {
        if !self.history.at_end()
            && let Some(action) = self.history.go_to(self.timeline().cursor() + steps)
        {
            self.events.push(Event::Step);
            self.remark = None;
            self.show(action);
        }
    }

    pub(super) fn show(&mut self, action: Action) {
        let is_too_fast = self.is_too_fast_to_read();
        let wins = self.history.at_end() && self.timeline().just_won() && action.shot.is_some();
        self.camera.auto_zoom(action.route[0].cell.into(), !is_too_fast);
        let (fires, tank) = (action.shot.is_some(), self.board().tank());
        self.playback.start(Some(action));
        if fires {
            self.focus_on_step();
        } else if !self.camera.is_folded()
            || self.camera.is_in_fold(Lines::Rows, tank.cell.row)
            || self.camera.is_in_fold(Lines::Cols, tank.cell.col)
        {
            self.focus_on_row(tank);
        }
        self.wait_for_folds();
        self.animate(if self.instant || (is_too_fast && !wins) { f64::INFINITY } else { 0.0 });
    }

    /// A beam that has not left yet waits until its way is open.
    pub(super) fn wait_for_folds(&mut self) {
        if self.camera.refold_progress() == 0.0 {
            self.playback.hold_beam(REFOLD_MS);
        }
    }

    fn animate(&mut self, elapsed_ms: f64) {
        if !self.playback.is_animating() {
            return;
        }
        if self.playback.animate(elapsed_ms) && self.timeline().just_won() {
            self.events.push(Event::Win);
        }
        // To follow steps that are too fast to read would make the whole screen flash.
        if self.camera.is_following() && !self.is_too_fast_to_read() {
            self.camera.follow(self.moment().focus());
        }
    }
}
