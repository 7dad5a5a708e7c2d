//! Squeezes the rows and columns that are not needed, so that the others can be read.

use std::ops::Range;

use super::axis::{Axis, Band};
use crate::game::{Area, Size};

/// The least and the most room for a fold, in open cells.
const NARROWEST: f64 = 1.4;
const WIDEST: f64 = 13.0;
/// However much room there is, what is folded stays this much smaller than what is open.
const LOOSEST: f64 = 0.6;
/// A fold of no more lines than this would save nothing.
const FEWEST_LINES: u32 = 2;
/// Pixels to a cell: the most that a whole board gets, and a folded one.
const LARGEST_WHOLE: f64 = 64.0;
const LARGEST_FOLDED: f64 = 44.0;
/// The columns and rows that a clause of three literals takes, with its folds.
pub(super) const USUAL_CLAUSE: [f64; 2] = [21.0, 33.0];

/// Rows and columns to keep open, in any order.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Opening {
    pub rows: Vec<Range<u32>>,
    pub cols: Vec<Range<u32>>,
    /// It is used only if its cells are at least this many times the readable size.
    pub least: f64,
}

impl Opening {
    pub fn add(&mut self, area: Area) {
        self.rows.push(area.rows());
        self.cols.push(area.cols());
    }
}

/// The board laid out in open cells, before any zoom.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Sheet {
    /// The columns, and the rows.
    pub axes: [Axis; 2],
    /// The most pixels to a cell while all of it is in view.
    pub largest: f64,
}

impl Sheet {
    pub fn whole(board: Size) -> Self {
        Self { axes: [board.width, board.height].map(Axis::even), largest: LARGEST_WHOLE }
    }

    /// Folds a board for `room` pixels along its columns and rows. It keeps open the first of
    /// `openings` that leaves large enough cells, or else the last.
    pub fn folded(board: Size, openings: &[Opening], room: [f64; 2], readable: f64) -> Self {
        let counts = [board.width, board.height];
        let cell_for = |units: [f64; 2]| (room[0] / units[0]).min(room[1] / units[1]);
        let mut tries = openings.iter().map(|opening| {
            let folds = [gaps(&opening.cols, counts[0]), gaps(&opening.rows, counts[1])];
            let cell = cell_for([0, 1].map(|axis| length(counts[axis], &folds[axis], 0.0)));
            (folds, cell, opening.least)
        });
        let last = tries.next_back();
        let Some((folds, cell, _)) =
            tries.find(|(_, cell, least)| *cell >= least * readable).or(last)
        else {
            return Self::whole(board);
        };
        // With little to show, the cells keep the size that they have for the clauses round it.
        let cell = cell.min(cell_for(USUAL_CLAUSE).max(readable)).min(LARGEST_FOLDED);
        Self {
            axes: [0, 1].map(|axis| fold(counts[axis], &folds[axis], room[axis] / cell)),
            largest: cell,
        }
    }

    /// The most pixels to a cell at which all of it fits in `room`.
    pub fn fitting(&self, room: [f64; 2]) -> f64 {
        (room[0] / self.axes[0].length()).min(room[1] / self.axes[1].length()).min(self.largest)
    }
}

/// The runs of lines between the open ones that are worth folding, in order.
fn gaps(open: &[Range<u32>], count: u32) -> Vec<Range<u32>> {
    let mut open: Vec<_> = open.iter().map(|it| (it.start, it.end)).collect();
    open.sort_unstable();
    let (mut gaps, mut from) = (Vec::new(), 0);
    for (start, end) in open.into_iter().chain([(count, count)]) {
        if start.min(count) > from + FEWEST_LINES {
            gaps.push(from..start.min(count));
        }
        from = from.max(end);
    }
    gaps
}

/// The room for a fold, from its least at a `slack` of 0 to its most at 1.
fn width(fold: &Range<u32>, slack: f64) -> f64 {
    NARROWEST + slack * ((fold.len() as f64 * LOOSEST).min(WIDEST) - NARROWEST)
}

fn length(count: u32, folds: &[Range<u32>], slack: f64) -> f64 {
    f64::from(count) + folds.iter().map(|it| width(it, slack) - it.len() as f64).sum::<f64>()
}

/// Room that is left over goes to the folds, and if all lines fit there are none.
fn fold(count: u32, folds: &[Range<u32>], room: f64) -> Axis {
    if f64::from(count) <= room || folds.is_empty() {
        return Axis::even(count);
    }
    let [least, most] = [0.0, 1.0].map(|slack| length(count, folds, slack));
    let slack = ((room - least) / (most - least)).clamp(0.0, 1.0);
    let (mut bands, mut from) = (Vec::new(), 0);
    for lines in folds {
        bands.push(Band { lines: from..lines.start, size: 1.0 });
        bands.push(Band { lines: lines.clone(), size: width(lines, slack) / lines.len() as f64 });
        from = lines.end;
    }
    bands.push(Band { lines: from..count, size: 1.0 });
    Axis::new(bands.into_iter().filter(|band| !band.lines.is_empty()))
}

#[cfg(test)]
mod tests {
    use super::*;

    const BOARD: Size = Size { height: 1000, width: 20 };

    fn rows(rows: &[Range<u32>], least: f64) -> Opening {
        Opening { rows: rows.to_vec(), cols: Vec::new(), least }
    }

    fn open_rows(sheet: &Sheet) -> Vec<Range<u32>> {
        sheet.axes[1].bands().filter(|band| band.size > 0.9).map(|band| band.lines).collect()
    }

    #[test]
    fn a_gap_too_small_to_fold_stays_open() {
        assert_eq!(gaps(&[50..60, 2..10, 12..20, 55..58], 100), [20..50, 60..100]);
        assert_eq!(gaps(&[3..4, 97..300], 100), [0..3, 4..97]);
    }

    #[test]
    fn the_fullest_opening_that_can_be_read_is_taken() {
        let openings = [
            rows(&[0..5, 500..560], 1.0),
            rows(&[0..5, 500..520], 1.0),
            rows(&[0..1, 500..501], 1.0),
        ];
        let open = |height| open_rows(&Sheet::folded(BOARD, &openings, [800.0, height], 16.0));
        assert_eq!(open(1200.0), [0..5, 500..560]);
        assert_eq!(open(600.0), [0..5, 500..520]);
        assert_eq!(open(20.0), [0..1, 500..501]);
    }

    #[test]
    fn room_that_is_left_over_goes_to_the_folds_and_an_axis_that_fits_has_none() {
        let sheet = Sheet::folded(BOARD, &[rows(&[0..10, 500..516], 0.0)], [420.0, 700.0], 16.0);
        assert_eq!(sheet.axes[0], Axis::even(20));
        assert!((sheet.axes[1].length() * sheet.largest - 700.0).abs() < 1e-6);
    }
}
