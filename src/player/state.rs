//! The state of one view of one level.

use super::advice::{Advisor, Wish};
use super::motion::Motion;
use super::pointing::Pointing;
use super::{Camera, Insets, Level, Moment, Rect, Speed, Timeline};
use crate::formula::{ClauseId, Var};
use crate::game::{Board, Moves, Tank};
use crate::reduction::Reading;

/// Something that the page round a player may want to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The number of steps made has changed.
    Step,
    /// A beam has met the goal.
    Win,
}

/// What the caption says in place of the last shot's narration, until the next command.
#[derive(Clone, Debug)]
pub(super) enum Remark {
    /// The tank has driven, and here is what it would hit.
    Aiming,
    /// The next shot of a solution is from here.
    Hint(Tank),
    Plain(String),
}

/// A level in play.
#[derive(Debug)]
pub struct Player {
    pub(super) level: Level,
    pub(super) timeline: Timeline,
    /// The moves that a restart brings back, if they were given and not found by the solver.
    pub(super) script: Option<Moves>,
    /// The moves that the last restart put away, and whether all were made by hand.
    pub(super) shelved: Option<(Moves, bool)>,
    /// Whether the solution is kept back until the player asks for it.
    pub(super) exercise: bool,
    pub(super) advisor: Advisor,
    pub(super) wish: Option<Wish>,
    pub(super) motion: Option<Motion>,
    /// While playing, the milliseconds since the last step began.
    pub(super) playing: Option<f64>,
    pub(super) remark: Option<Remark>,
    pub(super) pointing: Pointing,
    /// The truth values picked by hand.
    pub(super) chosen: Vec<Option<bool>>,
    /// The clause at which the assignment that the steps carry out fails.
    pub(super) failing: Option<ClauseId>,
    /// Whether the camera goes where the action is. Panning stops that until the next command.
    pub(super) following: bool,
    pub(super) events: Vec<Event>,
    /// How fast steps are shown.
    pub speed: Speed,
    /// Whether to show each step's result at once, for reduced motion or out of view.
    pub instant: bool,
    /// What is in view.
    pub camera: Camera,
}

impl Player {
    /// A level at its start, with no steps yet.
    pub fn new(level: Level) -> Self {
        let board = level.board().clone();
        Self {
            camera: Camera::new(board.size(), Rect::new(0.0, 0.0, 800.0, 600.0), Insets::default()),
            timeline: Timeline::new(board),
            advisor: Advisor::default(),
            chosen: vec![None; level.puzzle().map_or(0, |puzzle| puzzle.formula().variables.len())],
            level,
            script: None,
            shelved: None,
            exercise: false,
            wish: None,
            motion: None,
            playing: None,
            remark: None,
            pointing: Pointing::default(),
            failing: None,
            following: true,
            events: Vec::new(),
            speed: Speed::default(),
            instant: false,
        }
    }

    /// What is being played.
    pub fn level(&self) -> &Level {
        &self.level
    }

    /// The steps.
    pub fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    /// The position, with the step that is being shown already made.
    pub fn board(&self) -> &Board {
        self.timeline.board()
    }

    /// The position as it is seen, in the formula's terms, if there is a formula.
    pub fn reading(&self) -> Option<Reading<'_>> {
        let shot = self.motion.as_ref().and_then(|motion| motion.action.shot.as_ref());
        let unmade = shot.filter(|_| self.is_in_flight()).and_then(|shot| shot.ending.push());
        self.level.puzzle().map(|puzzle| puzzle.read(self.board()).before(unmade))
    }

    /// What the animation shows now.
    pub fn moment(&self) -> Moment {
        let Tank { cell, facing } = self.board().tank();
        let still =
            || Moment { tank: cell.into(), facing, beam: Vec::new(), ending: None, impact: 1.0 };
        self.motion.as_ref().map_or_else(still, Motion::moment)
    }

    /// What the animation will show once it is over.
    pub fn final_moment(&self) -> Moment {
        let mut motion = self.motion.clone();
        motion.iter_mut().for_each(Motion::finish);
        motion.map_or_else(|| self.moment(), |motion| motion.moment())
    }

    /// Whether a beam is still on its way, so that what it does should not be given away yet.
    pub fn is_in_flight(&self) -> bool {
        self.motion
            .as_ref()
            .is_some_and(|motion| motion.action.shot.is_some() && !motion.has_arrived())
    }

    /// The value picked by hand for a variable.
    pub fn chosen(&self, var: Var) -> Option<bool> {
        self.chosen[var.index()]
    }

    /// What has happened since the last call.
    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }
}
