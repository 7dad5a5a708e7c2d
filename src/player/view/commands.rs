//! What gestures over the board mean, and what the commands to the view do.

use super::{Gesture, Point};
use crate::game::Row;
use crate::player::{Player, PlayerCommand, Subject, ViewCommand};

/// How much closer a tap brings a board that is too small to read.
const TAP_ZOOM: f64 = 5.0;

impl Player {
    /// The command of a gesture. `reach` is how far off a finger may be, in pixels, and `by_hand`
    /// whether taps drive and fire.
    pub(crate) fn gesture_command(
        &self,
        gesture: Gesture,
        reach: f64,
        by_hand: bool,
    ) -> PlayerCommand {
        let minimap = self.camera.minimap();
        let on_minimap = |at| minimap.as_ref().filter(|map| map.screen().grown(4.0).contains(at));
        let row = |at, reach| self.row_near(at, reach).filter(|_| by_hand);
        if let Gesture::Tap(start @ to) | Gesture::Drag { start, to, .. } = gesture
            && let Some(map) = on_minimap(start)
        {
            return ViewCommand::CentreOn(map.unproject(to)).into();
        }
        PlayerCommand::View(match gesture {
            Gesture::Hover(at) if on_minimap(at).is_some() => {
                ViewCommand::PointAt { subject: None, row: None }
            }
            Gesture::Hover(at) => {
                ViewCommand::PointAt { subject: self.subject_at(at), row: row(at, 0.0) }
            }
            Gesture::Tap(at) if !self.camera.is_legible() => {
                ViewCommand::ZoomTo(self.camera.unproject(at))
            }
            Gesture::Tap(at) => {
                return PlayerCommand::Tap { row: row(at, reach), subject: self.subject_at(at) };
            }
            Gesture::Drag { from, to, .. } => ViewCommand::Pan(to.minus(from)),
            Gesture::Pinch { from, to, factor } => ViewCommand::Pinch { from, to, factor },
        })
    }

    /// The row at a place on the screen, or better a useful one within `reach` pixels.
    fn row_near(&self, at: Point, reach: f64) -> Option<Row> {
        let row_at = |down: f64| {
            let y = self.camera.unproject(Point::new(at.x, at.y + down)).y;
            (y >= 0.0 && y < self.board().size().height.into()).then_some(Row(y as u32))
        };
        let useful =
            |row: &Row| self.level.puzzle().is_some_and(|p| p.map().purpose(*row).is_some());
        let mut nearby =
            [0.0, -0.5, 0.5, -1.0, 1.0].into_iter().filter_map(|share| row_at(share * reach));
        nearby.find(useful).or(row_at(0.0)).filter(|_| self.camera.is_legible())
    }

    fn subject_at(&self, at: Point) -> Option<Subject> {
        Subject::at(self.level.puzzle()?.map(), self.camera.cell_at(at)?)
    }

    pub(in crate::player) fn change_view(&mut self, command: ViewCommand) {
        match command {
            ViewCommand::PointAt { subject, row } => return self.pointing.hover(subject, row),
            ViewCommand::Fit => return self.camera.fit(),
            ViewCommand::Zoom(factor) => {
                // Most of a large board is empty, so it zooms in on the beam's end.
                let in_view =
                    |end: &Point| self.camera.screen().contains(self.camera.project(*end));
                let end = self.moment().beam.last().copied().filter(in_view);
                return self.camera.zoom(factor, end.filter(|_| factor > 1.0));
            }
            ViewCommand::ZoomTo(place) => self.camera.zoom(TAP_ZOOM, Some(place)),
            ViewCommand::CentreOn(place) => self.camera.centre_on(place),
            ViewCommand::Pan(by) => self.camera.pan(by),
            ViewCommand::Pinch { from, to, factor } => {
                self.camera.zoom_at(factor, from);
                self.camera.pan(to.minus(from));
            }
            ViewCommand::FlyTo(subject) => {
                let Some(puzzle) = self.level.puzzle() else { return };
                self.camera.show(subject.area(puzzle.map()));
                self.pointing.pin(Some(subject));
            }
        }
        // The user has chosen where to look.
        self.camera.set_following(false);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Cell;
    use crate::player::solved;

    #[test]
    fn a_finger_that_just_misses_a_useful_row_gets_it_and_a_mouse_does_not() {
        let player = solved("a");
        let useless = Cell::new(2, 0);
        let tap = Gesture::Tap(player.camera.project(useless.into()));
        let row = |reach, by_hand| match player.gesture_command(tap, reach, by_hand) {
            PlayerCommand::Tap { row, .. } => row,
            other => panic!("{other:?}"),
        };
        assert_eq!(row(0.0, true), Some(Row(2)));
        assert_eq!(row(player.camera.scale(), true), Some(Row(3)));
        assert_eq!(row(0.0, false), None);
    }
}
