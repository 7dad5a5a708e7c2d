//! A sparse grid: pieces sorted by row and again by column, so that the next piece in any
//! direction is one search away.

use super::lines::{Entry, Lines};
use super::{Area, Cell, Direction, Piece, Size};

/// A board has more pieces than memory can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the board has more pieces than there is memory for")]
pub struct OutOfMemory;

#[derive(Clone, Debug, Eq)]
pub(super) struct Grid {
    /// These have no vacant entries, which every shot along a lane would have to pass over.
    rows: Lines,
    cols: Lines,
}

impl PartialEq for Grid {
    fn eq(&self, other: &Self) -> bool {
        self.rows == other.rows
    }
}

/// Takes the pieces of a new board. Unlike a `dyn FnMut`, it costs no indirect call for each.
pub(crate) struct Placer {
    grids: [Grid; 2],
    counting: bool,
}

impl Placer {
    #[inline]
    pub fn put(&mut self, cell: Cell, piece: Piece) {
        let grid = &mut self.grids[usize::from(piece.is_movable())];
        if self.counting {
            grid.rows.count(cell.row);
            grid.cols.count(cell.col);
        } else {
            grid.rows.put(cell.row, Entry::new(cell.col, piece));
            grid.cols.put(cell.col, Entry::new(cell.row, piece));
        }
    }
}

impl Grid {
    /// The grids of the fixed and of the movable pieces. `pieces` runs twice, to count and then
    /// to fill, so that nothing but the result is allocated.
    pub(super) fn fixed_and_movable(
        size: Size,
        pieces: &dyn Fn(&mut Placer),
    ) -> Result<[Self; 2], OutOfMemory> {
        let empty = || Ok(Self { rows: Lines::new(size.height)?, cols: Lines::new(size.width)? });
        let mut placer = Placer { grids: [empty()?, empty()?], counting: true };
        pieces(&mut placer);
        for grid in &mut placer.grids {
            grid.rows.allocate()?;
            grid.cols.allocate()?;
        }
        placer.counting = false;
        pieces(&mut placer);
        for grid in &mut placer.grids {
            grid.rows.sort();
            grid.cols.sort();
        }
        Ok(placer.grids)
    }

    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    #[inline]
    pub(super) fn get(&self, cell: Cell) -> Option<Piece> {
        let entry = self.rows.first_from(cell.row, cell.col)?;
        (entry.place() == cell.col).then(|| entry.piece())
    }

    /// The nearest piece ahead of `from`, and how far away it is.
    #[inline]
    pub(super) fn ahead(&self, from: Cell, direction: Direction) -> Option<(u32, Piece)> {
        let Cell { row, col } = from;
        let (lines, line, place) =
            if direction.is_vertical() { (&self.cols, col, row) } else { (&self.rows, row, col) };
        let entry = match direction {
            Direction::Right | Direction::Down => lines.first_from(line, place + 1)?,
            Direction::Left | Direction::Up => lines.last_before(line, place)?,
        };
        Some((entry.place().abs_diff(place), entry.piece()))
    }

    /// Moves the piece at `from` to the empty cell `to`, its neighbour.
    pub(super) fn shift(&mut self, from: Cell, to: Cell) {
        if from.row == to.row {
            self.rows.slide(from.row, from.col, to.col);
            self.cols.cross(from.row, from.col, to.col, true);
        } else {
            self.cols.slide(from.col, from.row, to.row);
            self.rows.cross(from.col, from.row, to.row, false);
        }
    }

    pub(super) fn count_in_col(&self, col: u32, rows: std::ops::Range<u32>) -> usize {
        let entries = self.cols.all_from(col, rows.start).iter();
        entries.take_while(|entry| entry.place() < rows.end).filter(|it| !it.is_vacant()).count()
    }

    /// The pieces in `area`, which lies on the board, in reading order.
    pub(super) fn within(&self, area: Area) -> impl Iterator<Item = (Cell, Piece)> + '_ {
        area.rows().flat_map(move |row| {
            let entries = self.rows.all_from(row, area.left).iter();
            entries
                .take_while(move |entry| entry.place() < area.right)
                .map(move |entry| (Cell::new(row, entry.place()), entry.piece()))
        })
    }
}
