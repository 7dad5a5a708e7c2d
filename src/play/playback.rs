//! Whether steps follow one another by themselves, and the step that is being shown.

use serde::{Deserialize, Serialize};

use super::Action;
use super::motion::{Motion, STEP_MS};

/// The fastest speed plays any solution within this time.
const FASTEST_TOTAL_MS: f64 = 20_000.0;
/// A step that is quicker than this cannot be read.
const READABLE_STEP_MS: f64 = 220.0;

/// How fast steps are shown.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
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

impl Speed {
    /// The multiple of the normal speed, for a game of so many steps.
    pub(crate) fn rate(self, steps: usize) -> f64 {
        match self {
            Self::Times(rate) => rate,
            Self::Fastest => (steps as f64 * STEP_MS / FASTEST_TOTAL_MS).max(32.0),
        }
    }
}

/// What the user asked for, to be done once there is a solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Request {
    Seek(usize),
    Step,
    Play,
    /// Plays a solution, and never an attempt that fails.
    Solve,
    Reason,
    Hint,
}

impl Request {
    pub fn is_hint(self) -> bool {
        matches!(self, Self::Reason | Self::Hint)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Mode {
    #[default]
    Paused,
    Playing {
        /// The time since the last step began, at normal speed.
        since_ms: f64,
    },
    Waiting(Request),
}

#[derive(Debug, Default)]
pub(super) struct Playback {
    mode: Mode,
    motion: Option<Motion>,
}

impl Playback {
    /// The step that is being shown, or was shown last.
    pub fn motion(&self) -> Option<&Motion> {
        self.motion.as_ref()
    }

    /// Whether steps follow one another by themselves, or will once there are any.
    pub fn is_playing(&self) -> bool {
        self.is_running() || matches!(self.request(), Some(Request::Play | Request::Solve))
    }

    /// Whether the clock brings on the next step.
    pub fn is_running(&self) -> bool {
        matches!(self.mode, Mode::Playing { .. })
    }

    /// What is waiting for a solution.
    pub fn request(&self) -> Option<Request> {
        let Mode::Waiting(request) = self.mode else { return None };
        Some(request)
    }

    /// Whether steps follow one another too quickly to be read, at this rate.
    pub fn is_too_fast_to_read(&self, rate: f64) -> bool {
        self.is_playing() && STEP_MS / rate < READABLE_STEP_MS
    }

    pub fn is_animating(&self) -> bool {
        self.motion.as_ref().is_some_and(|motion| !motion.is_over())
    }

    pub fn is_in_flight(&self) -> bool {
        self.motion.as_ref().is_some_and(Motion::is_in_flight)
    }

    /// Starts playing, with the next step due at once.
    pub fn play(&mut self) {
        self.mode = Mode::Playing { since_ms: STEP_MS };
    }

    pub fn wait_for(&mut self, request: Request) {
        self.mode = Mode::Waiting(request);
    }

    /// Stops playing, and drops any request.
    pub fn stop(&mut self) {
        self.mode = Mode::Paused;
    }

    /// Stops playing. A solution that was waited for is still laid out, from the step `cursor`.
    pub fn pause(&mut self, cursor: usize) {
        if self.is_running() {
            self.stop();
        } else if self.is_playing() {
            self.wait_for(Request::Seek(cursor));
        }
    }

    /// Begins to show a step, or shows none.
    pub fn start(&mut self, action: Option<Action>) {
        self.motion = action.map(Motion::new);
    }

    /// Makes a step that is just beginning fire no sooner than this.
    pub fn hold_beam(&mut self, ms: f64) {
        self.motion.iter_mut().for_each(|motion| motion.hold_beam(ms));
    }

    /// Moves the step on by so much time at normal speed. Returns whether its beam arrived in it.
    pub fn animate(&mut self, elapsed_ms: f64) -> bool {
        let was_in_flight = self.is_in_flight();
        self.motion.iter_mut().for_each(|motion| motion.advance(elapsed_ms));
        was_in_flight && !self.is_in_flight()
    }

    /// Puts the next step off by as long as so many steps take.
    pub fn rest(&mut self, steps: f64) {
        if let Mode::Playing { since_ms } = &mut self.mode {
            *since_ms -= steps * STEP_MS;
        }
    }

    /// Lets so much time pass at normal speed, and returns how many steps have come due.
    pub fn steps_due(&mut self, elapsed_ms: f64) -> usize {
        match &mut self.mode {
            // A mere repaint must not start the steps of a viewer that nobody can see yet.
            Mode::Playing { since_ms } if elapsed_ms > 0.0 => {
                let due = ((*since_ms + elapsed_ms) / STEP_MS).floor().max(0.0);
                *since_ms += elapsed_ms - due * STEP_MS;
                due as usize
            }
            _ => 0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Board;

    #[test]
    fn the_first_step_is_due_at_once_and_the_rest_by_the_clock() {
        let mut playback = Playback::default();
        playback.play();
        let due = [0.0, 1.0, STEP_MS - 2.0, 1.0, 3.0 * STEP_MS].map(|ms| playback.steps_due(ms));
        assert_eq!(due, [0, 1, 0, 1, 3]);
        playback.pause(5);
        assert_eq!(playback.steps_due(STEP_MS), 0);
    }

    #[test]
    fn a_pause_while_waiting_to_play_still_waits_for_the_solution() {
        let mut playback = Playback::default();
        playback.wait_for(Request::Play);
        assert!(playback.is_playing());
        playback.pause(5);
        assert_eq!(playback.request(), Some(Request::Seek(5)));
        assert!(!playback.is_playing());
    }

    #[test]
    fn a_beam_arrives_once() {
        let mut board: Board = ">.G".parse().unwrap();
        let mut playback = Playback::default();
        playback.start(Some(Action { route: vec![board.tank()], shot: Some(board.fire()) }));
        let arrivals = [1.0, STEP_MS, f64::INFINITY].map(|ms| playback.animate(ms));
        assert_eq!(arrivals, [false, true, false]);
        assert!(!playback.is_animating());
    }
}
