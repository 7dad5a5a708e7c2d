//! How the focus and the camera follow what the game does.

use super::focus::{Focus, touched};
use super::{Activity, Stage};
use crate::play::{Cue, Remark};
use crate::viewport::{Lines, REFOLD_MS};

impl Stage {
    pub(super) fn follow_cues(&mut self) {
        for cue in self.game.take_cues() {
            match cue {
                Cue::Interrupted => {
                    self.camera.set_following(true);
                    self.pointing.clear_row_and_pin();
                }
                Cue::Jumped => {
                    self.focus_on_step();
                    self.camera.follow(self.game.moment().focus());
                }
                Cue::Fired => self.camera.want_folds(false),
                Cue::ActionBegins => self.begin_action(),
                Cue::Planned => self.show_plan(),
                Cue::Hinted => self.show_hint(),
            }
        }
    }

    fn focus_on_step(&mut self) {
        self.focus = Focus::on_step(&self.game, self.focus.clause);
        self.update_folds();
    }

    fn begin_action(&mut self) {
        let Some(action) = self.game.action_on_show() else { return };
        let (start, fires, tank) =
            (action.route[0].cell, action.shot.is_some(), self.board().tank());
        let is_too_fast = self.is_too_fast_to_read();
        let wins = fires && self.timeline().at_end() && self.timeline().just_won();
        self.camera.auto_zoom(start.into(), !is_too_fast);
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
            self.game.hold_beam(REFOLD_MS);
        }
    }

    fn show_plan(&mut self) {
        if self.activity == Activity::Watch && !self.timeline().has_driven() {
            self.focus_on_step();
        }
    }

    fn show_hint(&mut self) {
        match self.game.remark() {
            Some(Remark::Reason(aim)) => self.focus_on_row(aim),
            Some(Remark::Hint(aim)) => {
                self.focus_on_row(aim);
                self.focus.cells.extend(touched(&self.board().preview(aim)));
                self.update_folds();
                self.camera.auto_zoom(aim.cell.into(), true);
                self.camera.follow(aim.cell.into());
            }
            _ => self.open_next_clause(),
        }
    }
}
