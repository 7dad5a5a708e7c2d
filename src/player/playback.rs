//! Moving through the steps, by command and by the clock.

use super::advice::Wish;
use super::motion::{Motion, STEP_MS};
use super::{Action, Event, Outlook, Player, TimelineError};
use crate::game::Moves;

/// The fastest speed plays any solution within this time.
const SPRINT_MS: f64 = 20_000.0;
/// A step quicker than this is shown whole, and from afar.
const BLUR_MS: f64 = 220.0;

/// How fast steps are shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Speed {
    /// A multiple of the normal speed.
    Times(f64),
    /// Fast enough to finish any solution in well under a minute.
    Fastest,
}

impl Default for Speed {
    fn default() -> Self {
        Self::Times(1.0)
    }
}

impl Player {
    fn rate(&self) -> f64 {
        match self.speed {
            Speed::Times(rate) => rate,
            Speed::Fastest => (self.timeline.len() as f64 * STEP_MS / SPRINT_MS).max(32.0),
        }
    }

    /// Whether steps follow one another too quickly to be read.
    pub fn is_sprinting(&self) -> bool {
        self.is_playing() && STEP_MS / self.rate() < BLUR_MS
    }

    /// Whether steps follow one another by themselves.
    pub fn is_playing(&self) -> bool {
        self.playing.is_some()
    }

    /// Whether [`tick`](Self::tick) has anything to do.
    pub fn is_moving(&self) -> bool {
        self.camera.is_flying()
            || self.motion.as_ref().is_some_and(|motion| !motion.is_over())
            || (self.is_playing() && self.wish.is_none())
    }

    /// Takes `moves` as the steps from the start, which a restart brings back.
    pub fn load(&mut self, moves: Moves) -> Result<(), TimelineError> {
        self.go_to(0);
        let result = self.rewrite(&moves, false);
        self.timeline.seek(0);
        self.script = Some(moves);
        result
    }

    /// Puts `moves` in place of the steps still to come, and goes to their end.
    pub(super) fn rewrite(&mut self, moves: &Moves, by_hand: bool) -> Result<(), TimelineError> {
        self.timeline.cut();
        self.advisor.forget_after(self.timeline.cursor());
        self.failing = None;
        self.timeline.record(moves, by_hand)
    }

    /// Plays on. At the end of the steps it looks for more; after a win it starts again.
    pub fn play(&mut self) {
        self.interrupt();
        if self.has_only_attempts() {
            return self.carry_out();
        }
        if self.at_end() && (self.board().won() || self.failing.is_some()) {
            self.go_to(0);
        }
        self.playing = Some(STEP_MS);
        if self.at_end() {
            self.ask_for(Wish::Play);
        }
    }

    /// With no solution to show, there is still an attempt to watch.
    fn has_only_attempts(&self) -> bool {
        let untried = self.timeline.is_empty() && self.failing.is_none();
        untried && self.outlook() == Outlook::Unsatisfiable && !self.exercise
    }

    /// Stops after the step that is being shown.
    pub fn pause(&mut self) {
        self.playing = None;
        self.wish = self.wish.map(|wish| match wish {
            Wish::Play => Wish::Steps(self.timeline.cursor()),
            other => other,
        });
        self.consult();
    }

    /// Plays if paused, and pauses if playing.
    pub fn toggle(&mut self) {
        if self.is_playing() { self.pause() } else { self.play() }
    }

    /// Shows the next step, and looks for one if there is none.
    pub fn next_step(&mut self) {
        if self.has_only_attempts() {
            self.carry_out();
            self.redo();
        } else if self.at_end() && !self.board().won() {
            self.interrupt();
            self.ask_for(Wish::Step);
        } else {
            self.redo();
        }
    }

    /// Shows the next step, if there is one.
    pub fn redo(&mut self) {
        self.interrupt();
        if !self.at_end() {
            self.advance(1);
        }
        self.consult();
    }

    /// Takes back the driving since the last shot, or else the last step, or else a restart.
    pub fn undo(&mut self) {
        let driven = !self.timeline.drive().runs().is_empty();
        if let Some((moves, by_hand)) =
            self.shelved.take_if(|_| !driven && self.timeline.cursor() == 0)
        {
            self.rewrite(&moves, by_hand).ok();
            self.events.push(Event::Step);
            return self.seek(usize::MAX);
        }
        self.seek(self.timeline.cursor().saturating_sub(usize::from(!driven)));
    }

    /// Goes to the position after `step` steps, as soon as there are steps.
    pub fn seek(&mut self, step: usize) {
        let waiting = self.timeline.is_empty() && !self.exercise && self.script.is_none();
        self.go_to(step);
        if waiting && (step > 0 || self.level.puzzle().is_some()) {
            self.wish = Some(Wish::Steps(step));
        }
        self.consult();
    }

    /// Goes back by one step.
    pub fn previous_step(&mut self) {
        self.shelved = None;
        self.undo();
    }

    /// Whether [`undo`](Self::undo) has anything to take back.
    pub fn can_undo(&self) -> bool {
        self.timeline.cursor() > 0
            || !self.timeline.drive().runs().is_empty()
            || self.shelved.is_some()
    }

    /// Goes to the start, and puts away what was played by hand. An undo brings that back.
    pub fn restart(&mut self) {
        if self.timeline.steps()[..self.timeline.cursor()].iter().any(|step| step.by_hand) {
            self.shelved = Some((self.timeline.moves_made(), self.timeline.by_hand()));
        }
        self.go_to(0);
        let moves = self.script.clone().unwrap_or_default();
        // These moves have been recorded before, so they are legal.
        self.rewrite(&moves, false).ok();
        self.seek(0);
    }

    fn go_to(&mut self, step: usize) {
        self.interrupt();
        let before = self.timeline.cursor();
        self.motion = self.timeline.replay(step).map(Motion::new);
        self.motion.iter_mut().for_each(Motion::finish);
        if self.timeline.cursor() != before {
            self.events.push(Event::Step);
            self.announce_win();
        }
        self.camera.follow(self.moment().focus());
    }

    pub(super) fn at_end(&self) -> bool {
        self.timeline.cursor() == self.timeline.len()
    }

    /// Clears the way for a command: ends what is being shown, said or waited for.
    pub(super) fn interrupt(&mut self) {
        self.finish_motion();
        (self.playing, self.wish, self.remark, self.following) = (None, None, None, true);
        self.pointing.forget_row();
    }

    /// Makes some steps, and shows the last of them.
    pub(super) fn advance(&mut self, steps: usize) {
        if let Some(action) = self.timeline.replay(self.timeline.cursor() + steps) {
            self.events.push(Event::Step);
            self.show(action);
        }
    }

    pub(super) fn show(&mut self, action: Action) {
        self.camera.direct(action.route[0].cell.into(), !self.is_sprinting());
        let fired = action.shot.is_some();
        self.motion = Some(Motion::new(action));
        let last = self.at_end() && self.timeline.just_won() && fired;
        let whole = self.instant || (self.is_sprinting() && !last);
        self.animate(if whole { f64::INFINITY } else { f64::MIN_POSITIVE });
    }

    /// Skips to the end of the step that is being shown.
    pub fn finish_motion(&mut self) {
        self.animate(f64::INFINITY);
    }

    fn animate(&mut self, elapsed_ms: f64) {
        let was_in_flight = self.is_in_flight();
        let Some(motion) = self.motion.as_mut() else { return };
        if motion.elapsed > 0.0 && motion.is_over() {
            return;
        }
        motion.elapsed += elapsed_ms;
        if was_in_flight && !self.is_in_flight() {
            self.announce_win();
        }
        // Following a sprint would make the whole screen flash.
        if self.following && !self.is_sprinting() {
            self.camera.follow(self.moment().focus());
        }
    }

    fn announce_win(&mut self) {
        if self.timeline.just_won() {
            self.events.push(Event::Win);
        }
    }

    /// Lets time pass.
    pub fn tick(&mut self, elapsed_ms: f64) {
        // The goal's hit keeps its moment at any speed.
        let celebrating = self.board().won() && !self.is_in_flight();
        self.animate(elapsed_ms * if celebrating { 1.0 } else { self.rate() });
        // A mere repaint must not start the steps of a viewer that nobody can see yet.
        if let Some(since) = self.playing.filter(|_| self.wish.is_none() && elapsed_ms > 0.0) {
            let since = since + elapsed_ms * self.rate();
            let due = (since / STEP_MS) as usize;
            self.playing = Some(since - due as f64 * STEP_MS);
            if due > 0 && !self.at_end() {
                self.finish_motion();
                self.advance(if self.is_sprinting() { due } else { 1 });
            }
            if self.at_end() && !self.is_in_flight() {
                self.pause();
            }
        }
        self.camera.advance(if self.instant { f64::INFINITY } else { elapsed_ms });
    }
}
