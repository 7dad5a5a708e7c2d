//! The steps of a game, the cursor among them, and what a restart or an undo brings back.

use super::timeline::SavedTimeline;
use super::{Action, Timeline, TimelineError};
use crate::game::{Board, Moves, Shot};

/// Undo reaches back through this many games that were put away.
const EARLIER_GAMES: usize = 8;

#[derive(Debug)]
pub(super) struct History {
    timeline: Timeline,
    /// The user's games that a restart or other steps have replaced, the latest last.
    earlier: Vec<SavedTimeline>,
}

impl History {
    pub fn new(board: Board) -> Self {
        Self { timeline: Timeline::new(board), earlier: Vec::new() }
    }

    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    pub fn earlier(&self) -> &[SavedTimeline] {
        &self.earlier
    }

    pub fn can_undo(&self) -> bool {
        !self.is_at_start() || !self.earlier.is_empty()
    }

    fn is_at_start(&self) -> bool {
        self.timeline.cursor() == 0 && !self.timeline.has_driven()
    }

    /// The position before the driving since the last shot, or else before the last step.
    pub fn previous_step(&self) -> usize {
        self.timeline.cursor().saturating_sub(usize::from(!self.timeline.has_driven()))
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
        match moves.shots() {
            0 => self.timeline.go_along(moves),
            _ => self.timeline.record(moves, true),
        }
    }

    /// Puts `moves` in place of the steps still to come, and stays where it is.
    pub fn plan(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        self.timeline.cut();
        let (cursor, drive) = (self.timeline.cursor(), self.timeline.drive().clone());
        let result = self.timeline.record(moves, false);
        self.timeline.seek(cursor);
        result.and(self.timeline.go_along(&drive))
    }

    /// Goes to the start, with `moves` in place of all the steps.
    pub fn plan_from_start(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        self.timeline.seek(0);
        self.plan(moves)
    }

    /// Keeps the game as it stands, for [`bring_back`](Self::bring_back).
    pub fn put_away(&mut self) {
        let game = self.timeline.save();
        self.earlier.retain(|it| *it != game);
        self.earlier.push(game);
        self.earlier.drain(..self.earlier.len().saturating_sub(EARLIER_GAMES));
    }

    /// At the start of a game, takes up the last game that was put away. Returns whether it did.
    pub fn bring_back(&mut self) -> bool {
        let game = self.is_at_start().then(|| self.earlier.pop()).flatten();
        game.map(|game| self.timeline.restore(&game)).is_some()
    }

    /// Takes up who made the steps that it has, and the games that were put away.
    pub fn restore(&mut self, by_hand: &[(usize, usize)], earlier: Vec<SavedTimeline>) {
        self.timeline.credit_to_user(by_hand);
        self.earlier = earlier;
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
        history.plan_from_start(&moves("F D F")).unwrap();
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
    fn a_game_that_was_put_away_comes_back_with_the_author_of_each_step() {
        let mut history = scripted();
        history.go_to(1);
        history.make(&moves("F D")).unwrap();
        history.put_away();
        history.plan_from_start(&Moves::default()).unwrap();
        history.make(&moves("D F")).unwrap();
        assert!(!history.bring_back(), "the new game has to be undone first");
        history.go_to(0);
        assert!(history.bring_back());
        assert_eq!(history.timeline().moves_made().to_string(), "2F D");
        assert_eq!(authors(&history), [false, true]);
    }

    #[test]
    fn only_the_latest_games_are_kept() {
        let mut history = scripted();
        for _ in 0..20 {
            history.make(&moves("F")).unwrap();
            history.put_away();
        }
        assert!(history.earlier().iter().map(|game| game.cursor).eq(13..=20));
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
