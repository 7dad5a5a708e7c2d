//! The history of a game, as steps that can be undone and redone.

use serde::{Deserialize, Serialize};

use crate::game::{Board, Direction, IllegalMove, Move, MoveError, Moves, Push, Run, Shot, Tank};
use crate::input::InputError;

/// Twice the longest plan of a formula within the limits.
const MOST_STEPS: usize = 6_000_000;
/// A long game keeps so many positions for jumps to start from, unless its board is too large.
const CHECKPOINTS: usize = 7;
const LEAST_CHECKPOINT_SPACING: usize = 1_000;
const MOST_CHECKPOINT_PIECES: usize = 2_000_000;

/// Moves that do not make a timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TimelineError {
    /// One of them is illegal.
    #[error(transparent)]
    Illegal(MoveError),
    /// They have too many shots.
    #[error("the moves are past the limit of 6,000,000 steps")]
    TooLong,
}

impl TimelineError {
    /// The error at its place in `text`, from which the moves were parsed.
    pub fn in_text(self, text: &str) -> InputError {
        match self {
            Self::Illegal(error) => error.in_text(text),
            Self::TooLong => InputError::whole(self.to_string()),
        }
    }
}

/// A drive and the shot that follows it, with enough to take it back.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    runs_end: u32,
    pub tank: Tank,
    pub push: Option<Push>,
    /// False only for a last step that ends in a drive.
    pub fired: bool,
    /// Whether the game is won once this step is made.
    won: bool,
    pub by_hand: bool,
}

/// What a step looks like.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Action {
    /// The tank before the drive, and after each straight part of it.
    pub route: Vec<Tank>,
    /// The shot at its end.
    pub shot: Option<Shot>,
}

/// A timeline without its board.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "kebab-case")]
pub(super) struct SavedTimeline {
    #[serde(with = "super::saved::move_text")]
    pub moves: Moves,
    pub by_hand: Vec<(usize, usize)>,
    pub cursor: usize,
    #[serde(with = "super::saved::move_text")]
    pub drive: Moves,
}

/// Counts the times that steps of a timeline have been dropped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Revision(u64);

/// A list of steps, and the board after some of them.
///
/// Driving about between shots is kept apart from the steps, so it costs no future.
#[derive(Clone, Debug)]
pub struct Timeline {
    start: Tank,
    board: Board,
    runs: Vec<Run>,
    steps: Vec<Step>,
    /// The pieces after some numbers of steps.
    checkpoints: Vec<(usize, Board)>,
    /// How many steps each revision kept. One is left out if a later one kept no more.
    cuts: Vec<(Revision, usize)>,
    cursor: usize,
    drive: Moves,
}

impl Timeline {
    /// No steps yet, from this position.
    pub fn new(board: Board) -> Self {
        let (runs, steps, checkpoints, cuts, drive) = Default::default();
        Self { start: board.tank(), board, runs, steps, checkpoints, cuts, cursor: 0, drive }
    }

    /// The position now.
    pub fn board(&self) -> &Board {
        &self.board
    }

    /// How many steps have been made.
    pub fn cursor(&self) -> usize {
        self.cursor
    }

    /// How many steps there are.
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    /// Whether there is no step.
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    pub(crate) fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub(super) fn revision(&self) -> Revision {
        self.cuts.last().map_or(Revision::default(), |(revision, _)| *revision)
    }

    /// How many steps have stayed as they were at that revision, unless all of them have.
    pub(super) fn steps_kept_since(&self, revision: Revision) -> Option<usize> {
        let later = self.cuts.partition_point(|(it, _)| *it <= revision);
        self.cuts.get(later).map(|(_, kept)| *kept)
    }

    /// Whether there is no step left to make.
    pub(crate) fn at_end(&self) -> bool {
        self.cursor == self.len()
    }

    /// Whether the tank has driven since the last step.
    pub(crate) fn has_driven(&self) -> bool {
        !self.drive.runs().is_empty()
    }

    /// Whether the last step leaves the game won.
    pub fn ends_won(&self) -> bool {
        self.steps.last().is_some_and(|step| step.won)
    }

    /// Whether the step just made is the one that first hit the goal.
    pub fn just_won(&self) -> bool {
        self.board.won() && self.steps.partition_point(|step| !step.won) + 1 == self.cursor
    }

    /// Whether the player fired every shot so far.
    pub fn by_hand(&self) -> bool {
        self.steps[..self.cursor].iter().all(|step| step.by_hand)
    }

    /// The moves of all steps. No run spans two, so they parse back to the same steps.
    pub fn moves(&self) -> Moves {
        self.runs.clone().into()
    }

    /// The moves that lead to the position now.
    pub fn moves_made(&self) -> Moves {
        self.runs[..self.runs_before(self.cursor)]
            .iter()
            .chain(self.drive.runs())
            .copied()
            .collect()
    }

    /// The driving since the last step.
    pub fn drive(&self) -> &Moves {
        &self.drive
    }

    fn runs_before(&self, step: usize) -> usize {
        step.checked_sub(1).map_or(0, |last| self.steps[last].runs_end as usize)
    }

    /// Goes to the position after `step` steps, or after the last.
    pub fn seek(&mut self, step: usize) {
        let target = step.min(self.len());
        self.use_checkpoint(target);
        let undone = self.steps[target.min(self.cursor)..self.cursor].iter().rev();
        undone.filter_map(|step| step.push).for_each(|push| self.board.apply(push.reversed()));
        let redone = self.steps[self.cursor.min(target)..target].iter();
        redone.filter_map(|step| step.push).for_each(|push| self.board.apply(push));
        let last = self.steps[..target].last();
        self.board.place_tank(last.map_or(self.start, |step| step.tank));
        self.board.set_won(last.is_some_and(|step| step.won));
        self.cursor = target;
        self.drive = Moves::default();
    }

    /// Takes the pieces from a checkpoint, if that saves more steps than copying them costs.
    fn use_checkpoint(&mut self, target: usize) {
        let copying = self.board.piece_count() / 256;
        let nearest = self.checkpoints.iter().min_by_key(|(step, _)| step.abs_diff(target));
        if let Some((step, board)) = nearest
            && step.abs_diff(target) + copying < self.cursor.abs_diff(target)
        {
            (self.cursor, self.board) = (*step, board.clone());
        }
    }

    /// Looks at the position after `step` steps, and comes back.
    pub(super) fn look_at<T>(&mut self, step: usize, look: impl FnOnce(&Board) -> T) -> T {
        let (cursor, tank, drive) =
            (self.cursor, self.board.tank(), std::mem::take(&mut self.drive));
        self.seek(step);
        let seen = look(&self.board);
        self.seek(cursor);
        self.board.place_tank(tank);
        self.drive = drive;
        seen
    }

    /// Goes to the position after `step` steps by making the last of them again.
    pub fn replay(&mut self, step: usize) -> Option<Action> {
        let step = step.min(self.len());
        self.seek(step.saturating_sub(1));
        let mut action = Action { route: vec![self.board.tank()], shot: None };
        for index in self.runs_before(self.cursor)..self.runs_before(step) {
            match self.board.step(self.runs[index]) {
                Ok(None) => action.route.push(self.board.tank()),
                fired => action.shot = fired.ok().flatten(),
            }
        }
        self.cursor = step;
        (step > 0).then_some(action)
    }

    /// Drives, without making a step yet.
    pub fn go(&mut self, direction: Direction, count: u32) -> Result<(), IllegalMove> {
        self.board.drive(direction, count)?;
        self.drive.push(Run { count, action: Move::Go(direction) });
        Ok(())
    }

    /// Makes the drives among `moves`, up to the first illegal one.
    pub(super) fn go_along(&mut self, moves: &Moves) -> Result<(), TimelineError> {
        moves.runs().iter().enumerate().try_for_each(|(index, run)| {
            let Move::Go(direction) = run.action else { return Ok(()) };
            let illegal = |cause| TimelineError::Illegal(MoveError { index, cause });
            self.go(direction, run.count).map_err(illegal)
        })
    }

    /// Drops the steps still to come.
    pub fn cut(&mut self) {
        // A step that never fired becomes the start of the next.
        if self.steps[..self.cursor].last().is_some_and(|step| !step.fired) {
            self.cursor -= 1;
            let own = &self.runs[self.runs_before(self.cursor)..];
            self.drive = own.iter().chain(self.drive.runs()).copied().collect();
        }
        if !self.at_end() {
            let revision = Revision(self.revision().0 + 1);
            self.cuts.truncate(self.cuts.partition_point(|(_, kept)| *kept < self.cursor));
            self.cuts.push((revision, self.cursor));
        }
        self.runs.truncate(self.runs_before(self.cursor));
        self.steps.truncate(self.cursor);
        self.checkpoints.retain(|(step, _)| *step <= self.cursor);
    }

    /// Puts `moves` in place of the steps still to come, and goes to their end. After an error
    /// the steps before it are kept.
    pub fn record(&mut self, moves: &Moves, by_hand: bool) -> Result<(), TimelineError> {
        self.cut();
        if self.checkpoints.is_empty()
            && moves.shots() as usize >= CHECKPOINTS * LEAST_CHECKPOINT_SPACING
        {
            // A long solution is rewound as soon as it is recorded, so its start is kept too.
            self.checkpoints.push((self.cursor, self.board.clone()));
        }
        let expected = self.len() + moves.shots().min(MOST_STEPS as u64) as usize;
        for (index, &Run { mut count, action }) in moves.runs().iter().enumerate() {
            if let Move::Go(direction) = action {
                let illegal = |cause| TimelineError::Illegal(MoveError { index, cause });
                self.go(direction, count).map_err(illegal)?;
                continue;
            }
            while count > 0 {
                if self.len() == MOST_STEPS {
                    return Err(TimelineError::TooLong);
                }
                self.keep_checkpoint(expected / CHECKPOINTS);
                let push = self.board.fire_quietly().push();
                // A shot that moves nothing stands for all its repeats.
                let shots = if push.is_some() { 1 } else { count };
                self.end_step(Some(Run { count: shots, action }), push, by_hand);
                count -= shots;
            }
        }
        if !by_hand && self.has_driven() {
            self.end_step(None, None, by_hand);
        }
        Ok(())
    }

    /// The start and the end of each run of steps that the user made.
    pub(super) fn runs_by_hand(&self) -> Vec<(usize, usize)> {
        let (mut runs, mut start) = (Vec::new(), 0);
        for steps in self.steps.chunk_by(|a, b| a.by_hand == b.by_hand) {
            runs.extend(steps[0].by_hand.then_some((start, start + steps.len())));
            start += steps.len();
        }
        runs
    }

    /// Marks those runs of steps as the user's.
    pub(super) fn credit_to_user(&mut self, runs: &[(usize, usize)]) {
        for &(start, end) in runs {
            self.steps.get_mut(start..end).into_iter().flatten().for_each(|it| it.by_hand = true);
        }
    }

    pub(super) fn save(&self) -> SavedTimeline {
        SavedTimeline {
            moves: self.moves(),
            by_hand: self.runs_by_hand(),
            cursor: self.cursor,
            drive: self.drive.clone(),
        }
    }

    /// Takes up a timeline that was saved from the same board, as far as its moves are legal.
    pub(super) fn restore(&mut self, saved: &SavedTimeline) {
        self.seek(0);
        self.record(&saved.moves, false).ok();
        self.credit_to_user(&saved.by_hand);
        self.seek(saved.cursor);
        self.go_along(&saved.drive).ok();
    }

    fn keep_checkpoint(&mut self, spacing: usize) {
        let due = self.checkpoints.last().map_or(spacing, |(step, _)| step + spacing);
        if self.cursor >= due
            && spacing >= LEAST_CHECKPOINT_SPACING
            && self.checkpoints.len() < CHECKPOINTS
            && self.board.piece_count() <= MOST_CHECKPOINT_PIECES
        {
            self.checkpoints.push((self.cursor, self.board.clone()));
        }
    }

    fn end_step(&mut self, shots: Option<Run>, push: Option<Push>, by_hand: bool) {
        self.runs.extend(self.drive.runs().iter().chain(&shots));
        self.drive.clear();
        self.steps.push(Step {
            runs_end: self.runs.len() as u32,
            tank: self.board.tank(),
            push,
            fired: shots.is_some(),
            won: self.board.won(),
            by_hand,
        });
        self.cursor += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_timeline_knows_how_many_steps_each_earlier_revision_still_shares_with_it() {
        let mut timeline = Timeline::new(">o......".parse().unwrap());
        let mut revisions = Vec::new();
        for (kept, shots) in [(0, "5F"), (3, "2F"), (1, "4F"), (2, "F"), (3, "F")] {
            timeline.seek(kept);
            timeline.record(&shots.parse().unwrap(), true).unwrap();
            revisions.push(timeline.revision());
        }
        let kept: Vec<_> = revisions.into_iter().map(|it| timeline.steps_kept_since(it)).collect();
        assert_eq!(kept, [Some(1), Some(1), Some(2), None, None]);
    }
}
