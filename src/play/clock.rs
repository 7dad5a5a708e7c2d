//! How the passing of time shows a step, and brings on the next.

use super::{Action, Cue, Event, Game};

/// The end of a case stays up for this many steps more, to be read.
const CASE_REST: f64 = 1.5;

impl Game {
    /// Whether the passing of time changes anything.
    pub fn is_moving(&self) -> bool {
        self.is_animating() || self.playback.is_running()
    }

    pub fn is_animating(&self) -> bool {
        self.playback.is_animating()
    }

    /// Whether steps follow one another too quickly to be read, at this multiple of normal speed.
    pub fn is_too_fast_to_read(&self, rate: f64) -> bool {
        self.playback.is_too_fast_to_read(rate)
    }

    /// Moves the step on show on by so much time at normal speed.
    pub fn animate(&mut self, elapsed_ms: f64) {
        if self.playback.animate(elapsed_ms) && self.timeline().just_won() {
            self.events.push(Event::Win);
        }
    }

    /// Makes a step that is just beginning fire no sooner than this.
    pub fn hold_beam(&mut self, ms: f64) {
        self.playback.hold_beam(ms);
    }

    /// Begins the step or the case that comes due in so much time, at this multiple of normal speed.
    pub fn play_what_is_due(&mut self, elapsed_ms: f64, rate: f64) {
        let due = self.playback.steps_due(elapsed_ms * rate);
        if due > 0 && !self.timeline().at_end() {
            self.animate(f64::INFINITY);
            self.advance(if self.is_too_fast_to_read(rate) { due } else { 1 });
            if self.timeline().at_end() {
                self.playback.rest(CASE_REST);
            }
        } else if let Some(next) = (due > 0).then(|| self.next_case()).flatten() {
            self.try_case(next);
            self.playback.play();
            self.playback.rest(1.0);
        }
    }

    /// Whether it is playing, and has nothing left to play.
    pub fn has_played_out(&self) -> bool {
        let is_shown = self.timeline().at_end() && !self.is_in_flight();
        self.playback.is_running() && is_shown && self.next_case().is_none()
    }

    /// Makes some steps, if there are any, and shows the last of them.
    pub(super) fn advance(&mut self, steps: usize) {
        if !self.timeline().at_end()
            && let Some(action) = self.history.go_to(self.timeline().cursor() + steps)
        {
            self.events.push(Event::Step);
            self.remark = None;
            self.show(action);
        }
    }

    pub(super) fn show(&mut self, action: Action) {
        self.playback.start(Some(action));
        self.cues.push(Cue::ActionBegins);
    }
}
