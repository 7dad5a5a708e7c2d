//! The pieces of all rows, or of all columns, in order along each.

use super::{OutOfMemory, Piece};

/// On a longer line, a search starts from a guess.
const LONG_LINE: usize = 128;
/// A push that would shift more entries than this makes room for those that will follow it.
const LONG_SHIFT: usize = 4096;

/// A place along a line and its piece, packed so that entries sort by place. A vacant entry has
/// no piece, and keeps the slot for one that may come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Entry(u32);

impl Entry {
    pub fn new(place: u32, piece: Piece) -> Self {
        Self(place << 3 | piece.index() as u32)
    }

    pub fn place(self) -> u32 {
        self.0 >> 3
    }

    fn vacated(self) -> Self {
        Self(self.0 | 7)
    }

    pub fn is_vacant(self) -> bool {
        self.0 & 7 == 7
    }

    pub fn piece(self) -> Piece {
        Piece::ALL[(self.0 & 7) as usize]
    }
}

fn zeroed<T: Clone + Default>(len: usize) -> Result<Box<[T]>, OutOfMemory> {
    let mut items = Vec::new();
    items.try_reserve_exact(len).map_err(|_| OutOfMemory)?;
    items.resize(len, T::default());
    Ok(items.into())
}

/// The lines end to end. Line `i` is `entries[starts[i]..starts[i + 1]]`.
///
/// It is made in four stages: `count` each piece, `allocate`, `put` each piece, `sort`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Lines {
    starts: Box<[u32]>,
    entries: Box<[Entry]>,
}

impl Lines {
    pub fn new(count: u32) -> Result<Self, OutOfMemory> {
        Ok(Self { starts: zeroed(count as usize + 1)?, entries: Box::default() })
    }

    #[inline]
    pub fn count(&mut self, line: u32) {
        self.starts[line as usize + 1] += 1;
    }

    /// Leaves each line's start one slot late, where `put` advances it to the next line's.
    pub fn allocate(&mut self) -> Result<(), OutOfMemory> {
        let mut total = 0;
        for start in &mut self.starts {
            total += std::mem::replace(start, total);
        }
        self.entries = zeroed(total as usize)?;
        Ok(())
    }

    #[inline]
    pub fn put(&mut self, line: u32, entry: Entry) {
        let next = &mut self.starts[line as usize + 1];
        self.entries[*next as usize] = entry;
        *next += 1;
    }

    pub fn sort(&mut self) {
        for ends in self.starts.windows(2) {
            self.entries[ends[0] as usize..ends[1] as usize].sort_unstable();
        }
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The slots where a line starts and ends.
    fn ends(&self, line: u32) -> (usize, usize) {
        (self.starts[line as usize] as usize, self.starts[line as usize + 1] as usize)
    }

    /// The first slot of a line whose piece is at `place` or beyond, or else its end.
    #[inline]
    fn search(&self, (start, end): (usize, usize), place: u32) -> usize {
        let (low, high) =
            if end - start > LONG_LINE { self.narrow(start, end, place) } else { (start, end) };
        low + self.entries[low..high].partition_point(|entry| entry.place() < place)
    }

    /// Closer bounds for a search. A long line is most often a row of like gadgets, evenly spaced,
    /// where halving would miss the cache at each step and a guess lands at once. A bad guess
    /// costs no more than a second search.
    fn narrow(&self, start: usize, end: usize, place: u32) -> (usize, usize) {
        let at = |slot: usize| i64::from(self.entries[slot].place());
        let (near, far) = (start + (end - start) / 4, end - (end - start) / 4);
        let offset = (i64::from(place) - at(near)) * (far - near) as i64 / (at(far) - at(near));
        let guess = (near as i64 + offset).clamp(start as i64, end as i64 - 1) as usize;
        let (mut low, mut high, mut stride) = (guess, guess, 2);
        while low > start && self.entries[low].place() >= place {
            (low, high, stride) = (low - stride.min(low - start), low, 2 * stride);
        }
        while high < end && self.entries[high].place() < place {
            (low, high, stride) = (high, end.min(high + stride), 2 * stride);
        }
        (low, high)
    }

    #[inline]
    fn slot(&self, line: u32, place: u32) -> usize {
        self.search(self.ends(line), place)
    }

    /// The first piece of a line at `place` or beyond.
    #[inline]
    pub fn first_from(&self, line: u32, place: u32) -> Option<Entry> {
        self.all_from(line, place).iter().find(|entry| !entry.is_vacant()).copied()
    }

    /// The last piece of a line before `place`.
    pub fn last_before(&self, line: u32, place: u32) -> Option<Entry> {
        let before = &self.entries[self.ends(line).0..self.slot(line, place)];
        before.iter().rfind(|entry| !entry.is_vacant()).copied()
    }

    /// The entries of a line at `place` or beyond.
    #[inline]
    pub fn all_from(&self, line: u32, place: u32) -> &[Entry] {
        &self.entries[self.slot(line, place)..self.ends(line).1]
    }

    /// Whether a line holds this slot, and has it at `place`.
    #[inline]
    fn is_at(&self, slot: usize, line: u32, place: u32) -> bool {
        let (start, end) = self.ends(line);
        start <= slot && slot < end && self.entries[slot].place() == place
    }

    /// Moves a piece along its line to the next place, which keeps the order.
    pub fn slide(&mut self, line: u32, from: u32, to: u32) {
        let old = self.slot(line, from);
        let (entry, next) =
            (self.entries[old], if to > from { old + 1 } else { old.wrapping_sub(1) });
        let new = if self.is_at(next, line, to) { next } else { old };
        self.entries[old] = entry.vacated();
        self.entries[new] = Entry::new(to, entry.piece());
    }

    /// Moves a piece to the next line. Neighbouring lines touch in memory, so only the entries
    /// between its two slots shift, and none if a vacant entry awaits it.
    pub fn cross(&mut self, place: u32, from: u32, to: u32, may_reserve: bool) {
        let (old, new) = (self.slot(from, place), self.slot(to, place));
        if self.is_at(new, to, place) {
            return self.entries.swap(old, new);
        }
        if may_reserve && old.abs_diff(new) > LONG_SHIFT && self.reserve(from, to) {
            return self.cross(place, from, to, false);
        }
        let entry = self.entries[old];
        let (shifted, onto, slot) = if to > from {
            self.starts[to as usize] -= 1;
            (old + 1..new, old, new - 1)
        } else {
            self.starts[from as usize] += 1;
            (new..old, new + 1, new)
        };
        self.entries.copy_within(shifted, onto);
        self.entries[slot] = entry;
    }

    /// Gives line `to` an entry beside each of line `from`, so that pushing all the blocks of a
    /// long line takes linear time. It copies every line, and so declines for one that is short
    /// among them.
    fn reserve(&mut self, from: u32, to: u32) -> bool {
        let (source, (start, end)) = (self.all_from(from, 0), self.ends(to));
        let mut entries = Vec::new();
        if source.len() < self.len() / 64
            || entries.try_reserve_exact(self.len() + source.len()).is_err()
        {
            return false;
        }
        let mut copied = 0;
        for entry in source {
            let slot = self.search((start, end), entry.place());
            if !self.is_at(slot, to, entry.place()) {
                entries.extend_from_slice(&self.entries[copied..slot]);
                entries.push(entry.vacated());
                copied = slot;
            }
        }
        entries.extend_from_slice(&self.entries[copied..]);
        let added = (entries.len() - self.len()) as u32;
        self.starts[to as usize + 1..].iter_mut().for_each(|start| *start += added);
        self.entries = entries.into();
        true
    }
}
