//! A sparse grid: pieces sorted by row and again by column, so that the next piece in any
//! direction is one binary search away.

use super::{Area, Cell, Direction, Piece, Size};

/// A board has more pieces than memory can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the board has more pieces than there is memory for")]
pub struct OutOfMemory;

/// A piece and its place along a line, packed so that entries sort by place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Entry(u32);

impl Entry {
    fn new(place: u32, piece: Piece) -> Self {
        Self(place << 3 | piece.index() as u32)
    }

    fn place(self) -> u32 {
        self.0 >> 3
    }

    fn piece(self) -> Piece {
        Piece::ALL[(self.0 & 7) as usize]
    }
}

fn zeroed<T: Clone + Default>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut items = Vec::new();
    items.try_reserve_exact(len).map_err(|_| OutOfMemory)?;
    items.resize(len, T::default());
    Ok(items)
}

/// All rows, or all columns, end to end. Line `i` is `entries[starts[i]..starts[i + 1]]`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Lines {
    starts: Vec<u32>,
    entries: Vec<Entry>,
}

impl Lines {
    fn new(count: u32) -> Result<Self, OutOfMemory> {
        Ok(Self { starts: zeroed(count as usize + 1)?, entries: Vec::new() })
    }

    fn count(&mut self, line: u32) {
        self.starts[line as usize + 1] += 1;
    }

    /// Leaves each line's start one slot late, where `put` advances it to the next line's.
    fn allocate(&mut self) -> Result<(), OutOfMemory> {
        let mut total = 0;
        for start in &mut self.starts {
            total += std::mem::replace(start, total);
        }
        self.entries = zeroed(total as usize)?;
        Ok(())
    }

    fn put(&mut self, line: u32, entry: Entry) {
        let next = &mut self.starts[line as usize + 1];
        self.entries[*next as usize] = entry;
        *next += 1;
    }

    fn sort(&mut self) {
        for ends in self.starts.windows(2) {
            self.entries[ends[0] as usize..ends[1] as usize].sort_unstable();
        }
    }

    /// The entries of a line, split before `place`.
    #[inline]
    fn split(&self, line: u32, place: u32) -> (&[Entry], &[Entry]) {
        let line = line as usize;
        let entries = &self.entries[self.starts[line] as usize..self.starts[line + 1] as usize];
        entries.split_at(entries.partition_point(|entry| entry.place() < place))
    }

    /// Where in `entries` the piece at this place is, or would be.
    fn slot(&self, line: u32, place: u32) -> usize {
        self.starts[line as usize] as usize + self.split(line, place).0.len()
    }

    /// Moves a piece along its line to the next place, which keeps the order.
    fn slide(&mut self, line: u32, from: u32, to: u32) {
        let slot = self.slot(line, from);
        self.entries[slot] = Entry::new(to, self.entries[slot].piece());
    }

    /// Moves a piece to the next line. Neighbouring lines touch in memory, so only the entries
    /// between its two slots shift.
    fn cross(&mut self, place: u32, from: u32, to: u32) {
        let (old, new) = (self.slot(from, place), self.slot(to, place));
        let entry = self.entries[old];
        if to > from {
            self.entries.copy_within(old + 1..new, old);
            self.entries[new - 1] = entry;
            self.starts[to as usize] -= 1;
        } else {
            self.entries.copy_within(new..old, new + 1);
            self.entries[new] = entry;
            self.starts[from as usize] += 1;
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Grid {
    rows: Lines,
    cols: Lines,
}

impl Grid {
    /// The grids of the fixed and of the movable pieces. `pieces` runs twice, to count and then
    /// to fill, so that nothing but the result is allocated.
    pub(super) fn fixed_and_movable(
        size: Size,
        pieces: impl Fn(&mut dyn FnMut(Cell, Piece)),
    ) -> Result<[Self; 2], OutOfMemory> {
        let empty = || Ok(Self { rows: Lines::new(size.height)?, cols: Lines::new(size.width)? });
        let mut grids = [empty()?, empty()?];
        pieces(&mut |cell, piece| {
            let grid = &mut grids[usize::from(piece.is_movable())];
            grid.rows.count(cell.row);
            grid.cols.count(cell.col);
        });
        for grid in &mut grids {
            grid.rows.allocate()?;
            grid.cols.allocate()?;
        }
        pieces(&mut |cell, piece| {
            let grid = &mut grids[usize::from(piece.is_movable())];
            grid.rows.put(cell.row, Entry::new(cell.col, piece));
            grid.cols.put(cell.col, Entry::new(cell.row, piece));
        });
        for grid in &mut grids {
            grid.rows.sort();
            grid.cols.sort();
        }
        Ok(grids)
    }

    pub(super) fn len(&self) -> usize {
        self.rows.entries.len()
    }

    #[inline]
    pub(super) fn get(&self, cell: Cell) -> Option<Piece> {
        let entry = self.rows.split(cell.row, cell.col).1.first()?;
        (entry.place() == cell.col).then(|| entry.piece())
    }

    /// The nearest piece ahead of `from`, and how far away it is.
    #[inline]
    pub(super) fn ahead(&self, from: Cell, direction: Direction) -> Option<(u32, Piece)> {
        let Cell { row, col } = from;
        let (entry, place) = match direction {
            Direction::Right => (self.rows.split(row, col + 1).1.first()?, col),
            Direction::Left => (self.rows.split(row, col).0.last()?, col),
            Direction::Down => (self.cols.split(col, row + 1).1.first()?, row),
            Direction::Up => (self.cols.split(col, row).0.last()?, row),
        };
        Some((entry.place().abs_diff(place), entry.piece()))
    }

    /// Moves the piece at `from` to the empty cell `to`, its neighbour.
    pub(super) fn shift(&mut self, from: Cell, to: Cell) {
        if from.row == to.row {
            self.rows.slide(from.row, from.col, to.col);
            self.cols.cross(from.row, from.col, to.col);
        } else {
            self.cols.slide(from.col, from.row, to.row);
            self.rows.cross(from.col, from.row, to.row);
        }
    }

    /// The pieces in `area`, which lies on the board, in reading order.
    pub(super) fn within(&self, area: Area) -> impl Iterator<Item = (Cell, Piece)> + '_ {
        area.rows().flat_map(move |row| {
            let entries = self.rows.split(row, area.left).1.iter();
            entries
                .take_while(move |entry| entry.place() < area.right)
                .map(move |entry| (Cell::new(row, entry.place()), entry.piece()))
        })
    }
}
