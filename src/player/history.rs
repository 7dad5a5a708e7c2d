//! The steps of a game, the cursor among them, and what a restart or an undo brings back.

use serde::{Deserialize, Serialize};

use super::timeline::SavedTimeline;
use super::{Action, Timeline, TimelineError};
use crate::formula::ClauseId;
use crate::game::{Board, Moves, Shot};

/// Where steps give up that carry out values which fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Failure {
    pub clause: ClauseId,
    /// The case of an unsatisfiable formula that they try, if they try one.
    pub case: Option<usize>,
}

#[derive(Debug)]
pub(super) struct History {
    timeline: Timeline,
    /// The steps that a restart brings back, if they were given and not found by the solver.
    script: Option<SavedTimeline>,
    /// The game that the last restart ended, which an undo brings back.
    before_restart: Option<SavedTimeline>,
    failure: Option<Failure>,
}

/// A history without its board.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SavedHistory {
    timeline: SavedTimeline,
    script: Option<SavedTimeline>,
    before_restart: Option<SavedTimeline>,
    failing: Option<u32>,
    case: Option<usize>,
}

impl History {
    pub fn new(board: Board) -> Self {
        Self { timeline: Timeline::new(board), script: None, before_restart: None, failure: None }
    }

    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    pub fn failure(&self) -> Option<Failure> {
        self.failure
    }

    pub fn has_script(&self) -> bool {
        self.script.is_some()
    }

    pub fn at_end(&self) -> bool {
        self.timeline.cursor() == self.timeline.len()
    }

    fn has_driven(&self) -> bool {
        !self.timeline.drive().runs().is_empty()
    }

    pub fn can_undo(&self) -> bool {
        self.timeline.cursor() > 0 || self.has_driven() || self.before_restart.is_some()
    }

    /// The position before the driving since the last shot, or else before the last step.
    pub fn previous_step(&self) -> usize {
        self.timeline.cursor().saturating_sub(usize::from(!self.has_driven()))
    }

    /// Goes to the position after `step` steps, and returns the last of them.
    pub fn go_to(&mut self, step: usize) -> Option<Action> {
        self.timeline.replay(step)
    }

    /// Looks at the position after `step` steps, and comes back.
    pub fn look_at<T>(&mut self, step: usize, look: impl FnOnce(&Board) -> T) -> T {
        self.timeline.look_at(step, look)
    }

    /// The shot of the step just made.
    pub fn last_shot(&mut self) -> Option<Shot> {
        let before = self.timeline.cursor().checked_sub(1)?;
        let step = Some(self.timeline.steps()[before]).filter(|step| step.fired)?;
        Some(self.look_at(before, |board| board.preview(step.tank)))
    }

    /// Makes moves as the user's own, up to the first illegal one. A shot drops the steps still
    /// to come, and driving alone keeps them.
    pub fn make(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        if moves.shots() == 0 {
            return self.timeline.go_along(moves);
        }
        (self.before_restart, self.failure) = (None, None);
        self.timeline.record(moves, true)
    }

    /// Puts `moves` in place of the steps still to come, and stays where it is.
    pub fn plan(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        self.timeline.cut();
        let (cursor, drive) = (self.timeline.cursor(), self.timeline.drive().clone());
        let result = self.timeline.record(moves, false);
        self.timeline.seek(cursor);
        self.failure = None;
        result.and(self.timeline.go_along(&drive))
    }

    /// Goes to the start, with a puzzle's plan in place of all the steps.
    pub fn plan_from_start(&mut self, moves: &Moves, failure: Option<Failure>) {
        self.timeline.seek(0);
        // A plan only drives in the tank's own column, which is open.
        self.plan(moves).ok();
        self.failure = failure;
    }

    /// Takes `moves` as the steps from the start, which a restart brings back.
    pub fn set_script(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        self.timeline.seek(0);
        let result = self.plan(moves);
        self.script = Some(self.timeline.save());
        result
    }

    pub fn forget_script(&mut self) {
        self.script = None;
    }

    /// Goes to the start, with the script's steps or none.
    pub fn restart(&mut self) {
        if self.timeline.steps()[..self.timeline.cursor()].iter().any(|step| step.by_hand) {
            self.before_restart = Some(self.timeline.save());
        }
        self.timeline.restore(self.script.as_ref().unwrap_or(&SavedTimeline::default()));
        self.failure = None;
    }

    /// Takes the last restart back, if nothing has been done since. Returns whether it did.
    pub fn undo_restart(&mut self) -> bool {
        let at_start = self.timeline.cursor() == 0 && !self.has_driven();
        let Some(game) = self.before_restart.take_if(|_| at_start) else { return false };
        self.timeline.restore(&game);
        self.failure = None;
        true
    }

    pub fn keep_restart(&mut self) {
        self.before_restart = None;
    }

    pub fn save(&self) -> SavedHistory {
        SavedHistory {
            timeline: self.timeline.save(),
            script: self.script.clone(),
            before_restart: self.before_restart.clone(),
            failing: self.failure.map(|failure| failure.clause.0),
            case: self.failure.and_then(|failure| failure.case),
        }
    }

    /// Takes up a history that was saved from the same board.
    pub fn restore(&mut self, saved: SavedHistory) {
        self.timeline.restore(&saved.timeline);
        (self.script, self.before_restart) = (saved.script, saved.before_restart);
        self.failure = saved.failing.map(|it| Failure { clause: ClauseId(it), case: saved.case });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn moves(text: &str) -> Moves {
        text.parse().unwrap()
    }

    fn scripted() -> History {
        let mut history = History::new(">o..\n...G".parse().unwrap());
        history.set_script(&moves("F D F")).unwrap();
        history
    }

    fn authors(history: &History) -> Vec<bool> {
        history.timeline().steps().iter().map(|step| step.by_hand).collect()
    }

    #[test]
    fn driving_keeps_the_steps_to_come_and_a_shot_drops_them() {
        let mut history = scripted();
        history.make(&moves("D")).unwrap();
        assert_eq!((history.timeline().len(), history.previous_step()), (2, 0));
        history.make(&moves("U F")).unwrap();
        assert_eq!(history.timeline().moves(), moves("D U F"));
    }

    #[test]
    fn a_restart_brings_the_script_back_and_an_undo_each_step_with_its_author() {
        let mut history = scripted();
        history.go_to(1);
        history.make(&moves("F D")).unwrap();
        history.restart();
        assert_eq!(history.timeline().moves(), moves("F D F"));
        assert!(history.undo_restart());
        assert_eq!(history.timeline().moves_made().to_string(), "2F D");
        assert_eq!(authors(&history), [false, true]);
        assert!(!history.undo_restart());
    }

    #[test]
    fn a_plan_starts_with_the_driving_so_far_and_leaves_the_tank_where_it_is() {
        let mut history = scripted();
        history.make(&moves("D")).unwrap();
        history.plan(&moves("F")).unwrap();
        assert_eq!(history.timeline().moves(), moves("D F"));
        assert_eq!(history.timeline().moves_made(), moves("D"));
    }

    #[test]
    fn the_last_shot_is_traced_on_the_board_from_before_it() {
        let mut history = scripted();
        assert_eq!(history.last_shot(), None);
        let shot = history.go_to(1).unwrap().shot;
        history.make(&moves("D")).unwrap();
        assert_eq!(history.last_shot(), shot);
        assert_eq!(history.timeline().moves_made(), moves("F D"));
    }
}
