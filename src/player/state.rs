//! One level in play: its parts, and what can be read from them.

use super::advisor::Advisor;
use super::exercise::Hidden;
use super::focus::Focus;
use super::history::History;
use super::motion::Motion;
use super::playback::{Mode, Playback};
use super::view::Pointing;
use super::words::Remark;
use super::{
    Activity, Camera, Insets, Level, Moment, Outlook, Question, Rect, Speed, Subject, Ticket,
    Timeline,
};
use crate::formula::{ClauseId, Skipped, Var};
use crate::game::{Board, Direction, Row, Shot, Tank};
use crate::reduction::Reading;

/// Something that the page round a player may want to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The number of steps made has changed.
    Step,
    /// A beam has met the goal.
    Win,
}

/// A level in play.
#[derive(Debug)]
pub struct Player {
    pub(super) level: Level,
    /// The parts of the formula's text that were skipped, comments aside.
    pub(super) skipped: Vec<Skipped>,
    /// Whether the solution is kept back until the user asks for it.
    pub(super) exercise: bool,
    pub(super) hidden: Hidden,
    pub(super) claim: Option<Vec<ClauseId>>,
    pub(super) activity: Activity,
    /// How much longer the parts that a stage of the construction adds take to appear.
    pub(super) appear_ms: f64,
    pub(super) history: History,
    pub(super) playback: Playback,
    pub(super) advisor: Advisor,
    pub(super) pointing: Pointing,
    pub(super) focus: Focus,
    pub(super) remark: Option<Remark>,
    /// The truth values picked by hand. While there are any, the steps carry them out.
    pub(super) chosen: Vec<Option<bool>>,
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
        let focus = Focus { cells: vec![board.tank().cell], ..Focus::default() };
        Self {
            camera: Camera::new(board.size(), Rect::new(0.0, 0.0, 800.0, 600.0), Insets::default()),
            history: History::new(board),
            chosen: vec![None; level.puzzle().map_or(0, |puzzle| puzzle.formula().variables.len())],
            level,
            skipped: Vec::new(),
            exercise: false,
            hidden: Hidden::Nothing,
            claim: None,
            activity: Activity::default(),
            appear_ms: 0.0,
            playback: Playback::default(),
            advisor: Advisor::default(),
            pointing: Pointing::default(),
            focus,
            remark: None,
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
        self.history.timeline()
    }

    /// The position, with the step that is being shown already made.
    pub fn board(&self) -> &Board {
        self.timeline().board()
    }

    /// Whether [`undo`](Self::undo) has anything to take back.
    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    /// The position as it is seen, in the formula's terms, if there is a formula.
    pub fn reading(&self) -> Option<Reading<'_>> {
        let in_flight = self.shot_on_show().filter(|_| self.is_in_flight());
        let unmade = in_flight.and_then(|shot| shot.ending.push());
        let reading = self.level.puzzle()?.read(self.board()).before(unmade);
        Some(reading.telling_losses(self.hidden != Hidden::AnswerAndAdvice))
    }

    /// The shot whose beam is drawn.
    pub(crate) fn shot_on_show(&self) -> Option<&Shot> {
        self.playback.motion()?.action.shot.as_ref()
    }

    /// What the animation shows now.
    pub fn moment(&self) -> Moment {
        self.playback.motion().map_or_else(|| Moment::still(self.board().tank()), Motion::moment)
    }

    /// What the animation will show once it is over.
    pub fn final_moment(&self) -> Moment {
        self.playback.motion().map_or_else(|| self.moment(), Motion::final_moment)
    }

    /// Whether a beam is still on its way, so that what it does should not be given away yet.
    pub fn is_in_flight(&self) -> bool {
        self.playback.is_in_flight()
    }

    /// Whether steps follow one another by themselves, or will once there are any.
    pub fn is_playing(&self) -> bool {
        self.playback.is_playing()
    }

    /// Whether steps follow one another too quickly to be read.
    pub fn is_too_fast_to_read(&self) -> bool {
        self.playback.is_too_fast_to_read(self.speed.rate(self.timeline().len()))
    }

    /// Whether [`tick`](Self::tick) has anything to do.
    pub fn is_moving(&self) -> bool {
        self.camera.is_flying()
            || self.still_to_appear() > 0.0
            || self.playback.is_animating()
            || matches!(self.playback.mode, Mode::Playing { .. })
    }

    /// The work that the player is waiting for. When it changes, earlier work can be dropped.
    pub fn question(&self) -> Option<(Ticket, &Question)> {
        self.advisor.question()
    }

    /// What is known of the position now.
    pub fn outlook(&self) -> Outlook<'_> {
        self.advisor.outlook(&self.level, self.timeline())
    }

    /// The clauses to blame if the position cannot be won, in order.
    pub fn conflict(&self) -> &[ClauseId] {
        if self.outlook().is_hopeless() { self.advisor.conflict() } else { &[] }
    }

    /// From a lost position, the last step after which the game could still be won.
    pub fn last_safe_step(&self) -> Option<usize> {
        self.advisor.last_safe_step().filter(|_| matches!(self.outlook(), Outlook::Lost(_)))
    }

    /// What the user is following.
    pub(crate) fn focus(&self) -> &Focus {
        &self.focus
    }

    /// What is lit, on the board and in the formula.
    pub fn subject(&self) -> Option<Subject> {
        self.pointing.subject()
    }

    /// The tank as it would fire along `row`, if it can drive there.
    pub fn tank_in(&self, row: Row) -> Option<Tank> {
        let tank = self.board().tank();
        let direction = if row.0 < tank.cell.row { Direction::Up } else { Direction::Down };
        let distance = row.0.abs_diff(tank.cell.row);
        if distance == 0 && self.level.puzzle().is_none() {
            return Some(tank);
        }
        (distance <= self.board().room(tank.cell, direction)).then(|| tank.aiming_along(row))
    }

    /// The shot that is not fired yet: along the row pointed at, hinted at, or driven to.
    pub fn preview(&self) -> Option<Shot> {
        let tank = match (self.pointing.row(), self.remark) {
            _ if self.is_playing() || self.is_in_flight() || self.stage().is_some() => None,
            (Some(row), _) => self.tank_in(row),
            (None, Some(Remark::Hint(tank))) => Some(tank),
            (None, Some(Remark::Aiming)) => Some(self.board().tank()),
            _ => None,
        };
        tank.map(|tank| self.board().preview(tank))
    }

    /// The value picked by hand for a variable.
    pub fn chosen(&self, var: Var) -> Option<bool> {
        self.chosen[var.index()]
    }
}
