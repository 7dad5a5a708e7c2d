//! How the passing of time moves the game and the camera.

use super::Stage;
use crate::play::Game;

impl Stage {
    /// Lets time pass.
    pub fn tick(&mut self, elapsed_ms: f64) {
        let rate = self.rate();
        // The burst of the goal is shown at normal speed, however fast the steps were.
        let has_won = self.board().won() && !self.game.is_in_flight();
        self.animate(if has_won { elapsed_ms } else { elapsed_ms * rate });
        self.appear_ms = (self.appear_ms - elapsed_ms).max(0.0);
        self.game.play_what_is_due(elapsed_ms, rate);
        self.follow_cues();
        if self.game.has_played_out() {
            self.change(Game::pause);
        }
        let camera_rate = if self.game.is_animating() { rate.max(1.0) } else { 1.0 };
        self.camera.advance(if self.instant { f64::INFINITY } else { elapsed_ms * camera_rate });
    }

    /// Skips to the end of the step that is being shown.
    pub fn finish_motion(&mut self) {
        self.animate(f64::INFINITY);
    }

    /// Whether [`tick`](Self::tick) has anything to do.
    pub fn is_moving(&self) -> bool {
        self.camera.is_flying() || self.still_to_appear() > 0.0 || self.game.is_moving()
    }

    /// Whether steps follow one another too quickly to be read.
    pub fn is_too_fast_to_read(&self) -> bool {
        self.game.is_too_fast_to_read(self.rate())
    }

    /// The multiple of the normal speed.
    fn rate(&self) -> f64 {
        self.speed.rate(self.timeline().len())
    }

    pub(super) fn animate(&mut self, elapsed_ms: f64) {
        if !self.game.is_animating() {
            return;
        }
        self.game.animate(elapsed_ms);
        // To follow steps that are too fast to read would make the whole screen flash.
        if self.camera.is_following() && !self.is_too_fast_to_read() {
            self.camera.follow(self.game.moment().focus());
        }
    }
}
