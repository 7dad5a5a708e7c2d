//! The animation of one step: the tank drives, the beam travels, and what it hits reacts.

use super::Action;
use crate::game::{Direction, Ending, Piece, Shot, Tank};
use crate::viewport::Point;

/// Milliseconds at normal speed. None depends on the board's size.
const DRIVE_MS: f64 = 320.0;
const NUDGE_MS: f64 = 60.0;
const BEAM_MS: f64 = 700.0;
const IMPACT_MS: f64 = 260.0;
const GOAL_MS: f64 = 1100.0;
/// The caption tells a shot's result only after the beam has arrived, so this is the time to read it.
const READING_MS: f64 = 900.0;
/// The usual length of a step, with the pause that follows it in playback.
pub(super) const STEP_MS: f64 = DRIVE_MS + BEAM_MS + IMPACT_MS + READING_MS;

/// One instant of a step, in cells.
#[derive(Clone, Debug, PartialEq)]
pub struct Moment {
    /// Where the tank is.
    pub tank: Point,
    /// Where it aims.
    pub facing: Direction,
    /// The corners of the beam so far.
    pub beam: Vec<Point>,
    /// How the beam ends, or will.
    pub ending: Option<Ending>,
    /// From 0 until the beam arrives, to 1 when all is still.
    pub impact: f64,
}

impl Moment {
    /// A tank at rest, with no beam.
    pub(super) fn still(Tank { cell, facing }: Tank) -> Self {
        Self { tank: cell.into(), facing, beam: Vec::new(), ending: None, impact: 1.0 }
    }

    /// The head of the beam, or else the tank.
    pub fn focus(&self) -> Point {
        self.beam.last().copied().unwrap_or(self.tank)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Motion {
    pub action: Action,
    elapsed: f64,
    drive_ms: f64,
}

impl Motion {
    pub fn new(action: Action) -> Self {
        let cells: u32 =
            action.route.windows(2).map(|leg| leg[0].cell.distance(leg[1].cell).min(9)).sum();
        Self { action, elapsed: 0.0, drive_ms: (f64::from(cells) * NUDGE_MS).min(DRIVE_MS) }
    }

    fn arrival(&self) -> f64 {
        self.drive_ms + if self.action.shot.is_some() { BEAM_MS } else { 0.0 }
    }

    fn impact_ms(&self) -> f64 {
        let ending = self.action.shot.as_ref().map(|shot| shot.ending);
        ending.map_or(0.0, |ending| if ending == Ending::Goal { GOAL_MS } else { IMPACT_MS })
    }

    pub fn is_in_flight(&self) -> bool {
        self.action.shot.is_some() && self.elapsed < self.arrival()
    }

    pub fn is_over(&self) -> bool {
        self.elapsed >= self.arrival() + self.impact_ms()
    }

    pub fn hold_beam(&mut self, ms: f64) {
        if self.elapsed == 0.0 {
            self.drive_ms = self.drive_ms.max(ms);
        }
    }

    pub fn advance(&mut self, elapsed_ms: f64) {
        self.elapsed += elapsed_ms;
    }

    pub fn final_moment(&self) -> Moment {
        Self { elapsed: f64::INFINITY, ..self.clone() }.moment()
    }

    pub fn moment(&self) -> Moment {
        let Action { route, shot } = &self.action;
        let share = |start: f64, length: f64| {
            if self.elapsed >= start + length {
                1.0
            } else {
                ((self.elapsed - start) / length).max(0.0)
            }
        };
        let stops: Vec<Point> = route.iter().map(|tank| tank.cell.into()).collect();
        let driven = travel(&stops, ease(share(0.0, self.drive_ms)));
        let firing = shot.as_ref().filter(|_| self.elapsed >= self.drive_ms);
        Moment {
            tank: driven[driven.len() - 1],
            facing: route[driven.len() - 1].facing,
            beam: firing
                .map_or(Vec::new(), |shot| travel(&shot.line(), share(self.drive_ms, BEAM_MS))),
            ending: shot.as_ref().map(|shot| shot.ending),
            impact: share(self.arrival(), self.impact_ms()),
        }
    }
}

impl Shot {
    /// The beam as it is drawn: through the middle of each mirror, to the face of what stops it.
    pub fn line(&self) -> Vec<Point> {
        let mut line: Vec<Point> = self.path.iter().map(|&cell| cell.into()).collect();
        let overshoot = match self.ending {
            Ending::Goal => 0.0,
            Ending::Edge => 0.5,
            Ending::Stuck(Piece::Mirror(_)) => -0.45,
            _ => -0.38,
        };
        let end = &mut line[self.path.len() - 1];
        *end = end.ahead(self.heading, overshoot);
        line
    }
}

fn ease(share: f64) -> f64 {
    share * share * (3.0 - 2.0 * share)
}

/// The start of a line, up to a share of its time. A leg takes time by the square root of its
/// length, and long legs start and end slowly, so that turns are seen even on a huge board.
fn travel(line: &[Point], share: f64) -> Vec<Point> {
    if share >= 1.0 {
        return line.to_vec();
    }
    let time = |leg: &[Point]| leg[0].distance(leg[1]).min(100.0).sqrt();
    let mut left = share * line.windows(2).map(time).sum::<f64>();
    let mut done = vec![line[0]];
    for leg in line.windows(2) {
        if left < time(leg) {
            let part = left / time(leg);
            let long = leg[0].distance(leg[1]) > 60.0;
            done.push(leg[0].toward(leg[1], if long { ease(ease(part)) } else { part }));
            break;
        }
        left -= time(leg);
        done.push(leg[1]);
    }
    done
}
