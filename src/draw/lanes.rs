//! The lane of each literal, from its gadget to the right, and where a switch that is on takes it.

use super::spotlight::Spotlight;
use super::{Ink, Scene};
use crate::formula::{Lit, Var};
use crate::game::Cell;
use crate::reduction::{GadgetMap, Part, Reading, Slot};
use crate::viewport::{Camera, Lines, Point};

/// With fewer pixels to a row than this, lanes would only be clutter.
const DRAWN_FROM: f64 = 6.5;

#[derive(Debug)]
pub(super) struct Lane {
    pub lit: Lit,
    start: Cell,
    /// The literal's value, once its variable is set.
    truth: Option<bool>,
    /// The switch that takes it to a clause.
    switch: Option<Slot>,
}

/// The lanes in view whose rows are not folded.
pub(super) fn in_view(camera: &Camera, map: &GadgetMap, reading: Reading<'_>) -> Vec<Lane> {
    let open = camera.projection().open(Lines::Rows, camera.visible().rows());
    let lits = open.into_iter().filter(|_| camera.scale() >= DRAWN_FROM).flat_map(|rows| {
        let vars = map.vars_in_rows(rows.clone()).map(Var);
        let lits = vars.flat_map(|var| [var.lit(true), var.lit(false)]);
        lits.filter(move |&lit| rows.contains(&map.lane(lit).row))
    });
    let lane = |lit| Lane {
        lit,
        start: map.lane(lit),
        truth: reading.truth(lit),
        switch: reading.lane_end(lit),
    };
    lits.map(lane).collect()
}

impl Lane {
    pub fn row(&self) -> u32 {
        self.start.row
    }

    /// The colour of its name.
    pub fn ink(&self) -> Ink {
        self.truth.map_or(Ink::Text, |truth| if truth { Ink::Accent } else { Ink::Muted })
    }

    /// A live lane is bold and an open one thin. What is shut or cut off is dotted.
    pub fn draw(&self, scene: &mut Scene, camera: &Camera, map: &GadgetMap, spotlight: &Spotlight) {
        let strength = if spotlight.has(Part::Literal(self.lit.var())) { 1.0 } else { 0.35 };
        let (row, weight) = (self.row(), (camera.scale() * 0.07).clamp(1.0, 2.5));
        let at = |row, col| camera.project(Cell::new(row, col).into());
        let edge = camera.project(Point::new(map.size().width.into(), f64::from(row) + 0.5));
        let mut way = vec![at(row, self.start.col)];
        match self.switch {
            Some(slot) => {
                let (col, or) = (map.input_col(slot), map.area(Part::Or(slot.clause)));
                way.push(at(row, col + 1));
                if !camera.is_in_fold(Lines::Cols, col) {
                    way.extend([at(row + 1, col + 1), at(row + 1, col), at(or.top, col)]);
                }
                scene.dashes(Ink::Muted, 0.45 * strength, &[way[1], edge], weight, 3.0 * weight);
            }
            None => way.push(edge),
        }
        match self.truth {
            Some(true) => scene.line(Ink::Accent, 0.8 * strength, &way, 2.2 * weight),
            None => scene.line(Ink::Text, 0.4 * strength, &way, weight),
            Some(false) => scene.dashes(Ink::Muted, 0.45 * strength, &way, weight, 3.0 * weight),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::{Setup, Source};

    #[test]
    fn a_lane_is_open_then_live_or_shut_and_then_cut() {
        let source = Source::Formula("a".into());
        let states = |moves: &str| {
            let setup = Setup {
                source: source.clone(),
                moves: Some(moves.into()),
                step: 9,
                ..Setup::default()
            };
            let stage = setup.start(true).unwrap();
            let lanes = in_view(
                &stage.camera,
                stage.level().puzzle().unwrap().map(),
                stage.game().reading().unwrap(),
            );
            lanes.iter().map(|lane| (lane.truth, lane.switch.is_some())).collect::<Vec<_>>()
        };
        assert_eq!(states(""), [(None, false), (None, false)]);
        assert_eq!(states("4D F"), [(Some(true), false), (Some(false), false)]);
        assert_eq!(states("4D F 4U F"), [(Some(true), true), (Some(false), false)]);
    }
}
