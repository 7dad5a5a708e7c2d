//! What pointing at the board or at the formula does.

use super::state::Remark;
use super::{Card, Gesture, Player, Point, Subject};
use crate::game::{Row, Shot};

#[derive(Debug, Default)]
pub(super) struct Pointing {
    subject: Option<Subject>,
    /// The subject that was flown to, which stays lit when the pointer leaves.
    pinned: Option<Subject>,
    row: Option<Row>,
}

impl Pointing {
    /// A command changes the board, so what was pointed at gives way to what happens.
    pub fn forget_row(&mut self) {
        (self.row, self.pinned) = (None, None);
    }
}

impl Player {
    /// What is lit, on the board and in the formula.
    pub fn subject(&self) -> Option<Subject> {
        self.pointing.subject.or(self.pointing.pinned)
    }

    /// Lights a subject, or none, as the pointer or the focus comes and goes.
    pub fn point_at(&mut self, subject: Option<Subject>) {
        (self.pointing.subject, self.pointing.row) = (subject, None);
    }

    /// Lights a subject, and flies there.
    pub fn fly_to(&mut self, subject: Subject) {
        if let Some(puzzle) = self.level.puzzle() {
            self.camera.show(subject.area(puzzle.map()));
            (self.pointing.pinned, self.following) = (Some(subject), false);
        }
    }

    /// The shot that is not fired yet: along the row pointed at, hinted at, or driven to.
    pub fn preview(&self) -> Option<Shot> {
        let tank = match (self.pointing.row, &self.remark) {
            _ if self.is_playing() || self.is_in_flight() => None,
            (Some(row), _) => self.tank_in(row),
            (None, Some(Remark::Hint(tank))) => Some(*tank),
            (None, Some(Remark::Aiming)) => Some(self.board().tank()),
            _ => None,
        };
        tank.map(|tank| self.board().preview(tank))
    }

    /// What a shot along the row pointed at would do.
    pub fn row_card(&self) -> Option<Card> {
        let (row, shot) = (self.pointing.row?, self.preview()?);
        let there = self.tank_in(row) == Some(self.board().tank());
        Some(Card {
            title: format!("Row {}: click to {}", row.0, if there { "fire" } else { "drive here" }),
            text: format!("A shot here would {}.", self.level.foretell(&shot)),
        })
    }

    /// The row at a place on the screen; for choice a useful one within `reach` pixels.
    fn row_near(&self, at: Point, reach: f64) -> Option<Row> {
        let row_at = |down: f64| {
            let y = self.camera.unproject(Point::new(at.x, at.y + down)).y;
            (y >= 0.0 && y < self.board().size().height.into()).then_some(Row(y as u32))
        };
        let useful =
            |row: &Row| self.level.puzzle().is_some_and(|p| p.map().purpose(*row).is_some());
        let nearby =
            [0.0, -0.5, 0.5, -1.0, 1.0].into_iter().filter_map(|share| row_at(share * reach));
        { nearby }.find(useful).or(row_at(0.0)).filter(|_| self.camera.is_legible())
    }

    fn subject_at(&self, at: Point) -> Option<Subject> {
        Subject::at(self.level.puzzle()?.map(), self.camera.cell_at(at)?)
    }

    /// Acts on a gesture over the board. `reach` is how far off a finger may be, in pixels, and
    /// `by_hand` whether taps drive and fire.
    pub fn gesture(&mut self, gesture: Gesture, reach: f64, by_hand: bool) {
        let minimap = self.camera.minimap();
        let on_minimap = |at| minimap.as_ref().filter(|map| map.screen().grown(4.0).contains(at));
        match gesture {
            Gesture::Hover(at) if on_minimap(at).is_some() => self.point_at(None),
            Gesture::Hover(at) => {
                self.point_at(self.subject_at(at));
                self.pointing.row = self.row_near(at, 0.0).filter(|_| by_hand);
            }
            Gesture::Tap(start @ to) | Gesture::Drag { start, to, .. }
                if on_minimap(start).is_some() =>
            {
                minimap.iter().for_each(|map| self.camera.centre_on(map.unproject(to)));
                self.following = false;
            }
            Gesture::Tap(at) if !self.camera.is_legible() => {
                self.camera.zoom(5.0, Some(self.camera.unproject(at)));
                self.following = false;
            }
            Gesture::Tap(at) => {
                let (subject, before) = (self.subject_at(at), self.timeline.moves_made().shots());
                if let Some(row) = self.row_near(at, reach).filter(|_| by_hand) {
                    self.visit(row);
                }
                // The camera holds still for the second tap, and gadgets for the beam.
                let fired = self.timeline.moves_made().shots() != before;
                self.following = fired;
                self.pointing.pinned = subject.filter(|_| !fired);
                self.pointing.subject = None;
            }
            Gesture::Drag { from, to, .. } => self.pan(Point::new(to.x - from.x, to.y - from.y)),
            Gesture::Pinch { from, to, factor } => {
                self.camera.zoom_at(factor, from);
                self.pan(Point::new(to.x - from.x, to.y - from.y));
            }
        }
    }

    /// Zooms on the end of the beam if that is in view, since most of a large board is empty.
    pub fn zoom(&mut self, factor: f64) {
        let in_view = |end: &Point| self.camera.screen().contains(self.camera.project(*end));
        let end = self.moment().beam.last().copied().filter(in_view);
        self.camera.zoom(factor, end.filter(|_| factor > 1.0));
    }

    /// Drags the board by some pixels.
    pub fn pan(&mut self, by: Point) {
        self.camera.pan(by);
        self.following = false;
    }
}
