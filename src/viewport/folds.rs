//! Folds the rows and columns that are not needed, so that the others can be read.

use std::ops::Range;

use super::axis::{Axis, Band};
use crate::game::{Area, Size};

/// The room for a fold, in open cells: enough for its label, the least that shows as a fold, and
/// the most that it gets.
const LABELLED: f64 = 1.25;
const THIN: f64 = 0.5;
const WIDEST: f64 = 4.0;
/// However much room there is, what is folded stays this much smaller than what is open.
const LOOSEST: f64 = 0.6;
/// Pixels to a cell: the most that a whole board gets and that a folded one gets, and the least
/// that an opening may leave.
const LARGEST_WHOLE: f64 = 120.0;
const LARGEST_FOLDED: f64 = 44.0;
const SMALLEST_OPEN: f64 = 12.0;
/// The columns and rows that a clause of three literals takes, with its folds.
pub(super) const USUAL_CLAUSE: [f64; 2] = [21.0, 33.0];

/// Rows and columns to keep open, in any order.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Opening {
    pub rows: Vec<Range<u32>>,
    pub cols: Vec<Range<u32>>,
    /// It is used only if its cells are at least this many times the readable size.
    pub least: f64,
    /// Whether its folds may be too thin for their labels.
    pub is_tight: bool,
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

    /// Folds a board for `room` pixels along its columns and rows. For each of the two, it keeps
    /// open the first of `openings` that leaves large enough cells, or else the last.
    pub fn folded(board: Size, openings: &[Opening], room: [f64; 2], readable: f64) -> Self {
        let [cols, rows] = [(0, board.width), (1, board.height)].map(|(axis, count)| {
            let mut tries = openings.iter().map(|opening| {
                let folds =
                    Folds::around([&opening.cols, &opening.rows][axis], count, opening.is_tight);
                (folds, (opening.least * readable).max(SMALLEST_OPEN.min(readable)))
            });
            let last = tries.next_back();
            tries.find(|(folds, least)| room[axis] / folds.length(0.0) >= *least).or(last)
        });
        let (Some((cols, _)), Some((rows, _))) = (cols, rows) else { return Self::whole(board) };
        let cell_for = |units: [f64; 2]| (room[0] / units[0]).min(room[1] / units[1]);
        let cell = cell_for([cols.length(0.0), rows.length(0.0)]);
        // Room that tight folds have to spare goes to the folds, so that they can have labels.
        let most = if cols.narrowest.min(rows.narrowest) < LABELLED {
            readable
        } else {
            // With little to show, the cells keep the size that they have for the clauses round it.
            cell_for(USUAL_CLAUSE).max(readable).min(LARGEST_FOLDED)
        };
        let cell = cell.min(most);
        Self { axes: [cols.axis(room[0] / cell), rows.axis(room[1] / cell)], largest: cell }
    }

    /// The most pixels to a cell at which all of it fits in `room`.
    pub fn fitting(&self, room: [f64; 2]) -> f64 {
        (room[0] / self.axes[0].length()).min(room[1] / self.axes[1].length()).min(self.largest)
    }
}

/// The folds along one axis of `count` lines.
#[derive(Debug)]
struct Folds {
    count: u32,
    lines: Vec<Range<u32>>,
    /// The least room for each, in open cells.
    narrowest: f64,
}

impl Folds {
    /// Folds each run of lines between the `open` ones, if that saves any room.
    fn around(open: &[Range<u32>], count: u32, is_tight: bool) -> Self {
        let narrowest = if is_tight { THIN } else { LABELLED };
        let mut open: Vec<_> = open.iter().map(|it| (it.start.min(count), it.end)).collect();
        open.sort_unstable();
        let (mut lines, mut from) = (Vec::new(), 0);
        for (start, end) in open.into_iter().chain([(count, count)]) {
            if start > from + 1 && f64::from(start - from) * LOOSEST > narrowest {
                lines.push(from..start);
            }
            from = from.max(end);
        }
        Self { count, lines, narrowest }
    }

    /// The room for a fold, from its least at a `slack` of 0 to its most at 1.
    fn width(&self, fold: &Range<u32>, slack: f64) -> f64 {
        self.narrowest + slack * ((fold.len() as f64 * LOOSEST).min(WIDEST) - self.narrowest)
    }

    fn length(&self, slack: f64) -> f64 {
        let saved = self.lines.iter().map(|fold| fold.len() as f64 - self.width(fold, slack));
        f64::from(self.count) - saved.sum::<f64>()
    }

    /// Room that is left over goes to the folds, and if all lines fit there are none.
    fn axis(&self, room: f64) -> Axis {
        if f64::from(self.count) <= room || self.lines.is_empty() {
            return Axis::even(self.count);
        }
        let [least, most] = [0.0, 1.0].map(|slack| self.length(slack));
        let slack = ((room - least) / (most - least)).clamp(0.0, 1.0);
        let (mut bands, mut from) = (Vec::new(), 0);
        for lines in &self.lines {
            let size = self.width(lines, slack) / lines.len() as f64;
            bands.extend([
                Band { lines: from..lines.start, size: 1.0 },
                Band { lines: lines.clone(), size },
            ]);
            from = lines.end;
        }
        bands.push(Band { lines: from..self.count, size: 1.0 });
        Axis::new(bands.into_iter().filter(|band| !band.lines.is_empty()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BOARD: Size = Size { height: 1000, width: 20 };

    fn rows(rows: &[Range<u32>], least: f64) -> Opening {
        Opening { rows: rows.to_vec(), least, ..Opening::default() }
    }

    fn open_rows(sheet: &Sheet) -> Vec<Range<u32>> {
        sheet.axes[1].bands().filter(|band| band.size > 0.9).map(|band| band.lines).collect()
    }

    #[test]
    fn a_gap_too_small_to_fold_stays_open() {
        let gaps = |open: &[Range<u32>], count| Folds::around(open, count, false).lines;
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
    fn rows_stay_open_even_if_the_columns_have_to_make_do_with_less() {
        let full = Opening { cols: vec![0..9, 11..20], ..rows(&[0..5, 500..520], 1.0) };
        let bare = Opening { cols: vec![0..1, 19..20], ..rows(&[0..1, 500..501], 0.0) };
        let sheet = Sheet::folded(BOARD, &[full, bare], [100.0, 600.0], 16.0);
        assert_eq!((open_rows(&sheet), sheet.axes[0].bands().count()), (vec![0..5, 500..520], 3));
    }

    #[test]
    fn room_that_is_left_over_goes_to_the_folds_and_an_axis_that_fits_has_none() {
        let sheet = Sheet::folded(BOARD, &[rows(&[0..10, 500..516], 0.0)], [420.0, 640.0], 16.0);
        assert_eq!(sheet.axes[0], Axis::even(20));
        assert!((sheet.axes[1].length() * sheet.largest - 640.0).abs() < 1e-6);
    }
}
