//! Reads a position in the formula's terms, from the board's cells alone.

use super::{GadgetMap, Slot};
use crate::formula::{ClauseId, Clauses, Lit, Var};
use crate::game::{Board, Cell, Direction, Mirror, Piece, Push};

const BELOW: Cell = Cell::new(1, 0);
const BESIDE: Cell = Cell::new(0, 1);

/// What one literal can still do for its clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlotState {
    /// Its beam has dropped its mirror in the OR.
    Used,
    /// It is true or unset, and its lane reaches its switch.
    Open,
    /// Its variable has the other value.
    False,
    /// This dropped switch, further left, takes its lane.
    Cut(Slot),
}

/// How far a clause has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClauseState {
    /// Its block is out of the AND's shaft.
    Cleared,
    /// A mirror has dropped, and a shot along this slot's feed will clear the block.
    Armed(Slot),
    /// A literal can still arm it.
    Open,
    /// No literal can.
    Failed,
    /// Its block was pushed up the shaft. Each pocket holds one block and none moves down, so
    /// the shaft can never be emptied.
    Jammed,
}

/// What is left to satisfy. A sealed position with no failed or jammed clause can be won exactly
/// when these clauses are satisfiable, since taking clauses from last to first cuts no lane
/// that is still needed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Remainder {
    /// The open literals of each clause that still needs a variable to be set.
    pub clauses: Clauses,
    /// The puzzle's clause behind each.
    pub ids: Vec<ClauseId>,
}

/// How things stand with one literal.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lane {
    truth: Option<bool>,
    /// The column of the first piece on it, or else the board's width.
    end: u32,
}

/// A position of a puzzle. Each question costs a few look-ups.
#[derive(Clone, Copy, Debug)]
pub struct Reading<'a> {
    pub(super) map: &'a GadgetMap,
    pub(super) board: &'a Board,
    unmade: Option<Push>,
    /// Values for variables that the board has not set.
    supposed: &'a [Option<bool>],
    /// Each literal's lane by its code, or nothing if the board is to be asked.
    lanes: &'a [Lane],
    /// Whether a clause that has failed or jammed is called so, and not open.
    tells_losses: bool,
}

impl<'a> Reading<'a> {
    pub(super) fn new(map: &'a GadgetMap, board: &'a Board) -> Self {
        Self { map, board, unmade: None, supposed: &[], lanes: &[], tells_losses: true }
    }

    /// The reading from before `push`, which was the last one made on the board.
    pub fn before(self, push: Option<Push>) -> Self {
        Self { unmade: push, ..self }
    }

    /// The reading as if the variables that are not set had these values.
    pub(crate) fn supposing(self, values: &'a [Option<bool>]) -> Self {
        Self { supposed: values, ..self }
    }

    /// The reading for a student who is, or is not, to be told of dead ends.
    pub(crate) fn telling_losses(self, tells_losses: bool) -> Self {
        Self { tells_losses, ..self }
    }

    /// Calls `work` with a reading that has looked at each lane once, from top to bottom. Work
    /// that visits every clause would otherwise leap about the board.
    pub(super) fn surveyed<T>(&self, work: impl FnOnce(Reading<'_>) -> T) -> T {
        work(Reading { lanes: &self.survey(), ..*self })
    }

    fn survey(&self) -> Vec<Lane> {
        let vars = self.map.vars_in_rows(self.map.literal_field().rows());
        (0..2 * vars.end).map(|code| self.lane(Lit::from_code(code))).collect()
    }

    fn lane(&self, lit: Lit) -> Lane {
        if let Some(&lane) = self.lanes.get(lit.code() as usize) {
            return lane;
        }
        let mut at = self.map.lane(lit);
        let end = loop {
            let Some((distance, _)) = self.board.ahead(at, Direction::Right) else {
                break self.board.size().width;
            };
            at.col += distance;
            if self.unmade.is_none_or(|push| push.to != at) {
                break at.col;
            }
        };
        Lane { truth: self.value(lit.var()).map(|value| value == lit.is_positive()), end }
    }

    fn piece(&self, cell: Cell) -> Option<Piece> {
        match self.unmade {
            Some(push) if cell == push.from => Some(push.piece),
            Some(push) if cell == push.to => None,
            _ => self.board.movable_at(cell),
        }
    }

    fn holds_piece(&self, cell: Cell) -> bool {
        self.piece(cell).is_some()
    }

    /// A variable's value, once its block has been pushed.
    pub fn value(&self, var: Var) -> Option<bool> {
        let home = self.map.literal_block(var);
        let set = (!self.holds_piece(home)).then(|| self.holds_piece(home.offset(BESIDE)));
        set.or_else(|| *self.supposed.get(var.index())?)
    }

    /// A literal's value, once its variable is set.
    pub fn truth(&self, lit: Lit) -> Option<bool> {
        self.lane(lit).truth
    }

    /// The value of each variable, helpers included.
    pub fn assignment(&self) -> Vec<Option<bool>> {
        let ranks = self.map.vars_in_rows(self.map.literal_field().rows());
        ranks.map(|rank| self.value(Var(rank))).collect()
    }

    /// Whether a slot's switch has dropped.
    pub fn is_switched(&self, slot: Slot) -> bool {
        !self.holds_piece(self.map.switch_mirror(slot))
    }

    /// The leftmost dropped switch on a literal's lane, where its beam turns down.
    pub fn lane_end(&self, lit: Lit) -> Option<Slot> {
        self.map.slot_in_col(self.lane(lit).end)
    }

    fn is_used(&self, slot: Slot) -> bool {
        let dropped = self.map.or_mirror(slot).offset(BELOW);
        self.piece(dropped) == Some(Piece::Mirror(Mirror::TopLeft))
    }

    /// What a literal can still do for its clause.
    pub fn slot(&self, slot: Slot) -> SlotState {
        let Lane { truth, end } = self.lane(self.map.lit(slot));
        if self.is_used(slot) {
            SlotState::Used
        } else if truth == Some(false) {
            SlotState::False
        } else if end >= self.map.input_col(slot) {
            SlotState::Open
        } else {
            self.map.slot_in_col(end).map_or(SlotState::Open, SlotState::Cut)
        }
    }

    /// How far a clause has come.
    pub fn clause(&self, clause: ClauseId) -> ClauseState {
        let block = self.map.and_block(clause);
        if self.holds_piece(block.offset(BESIDE)) {
            ClauseState::Cleared
        } else if !self.holds_piece(block) {
            if self.tells_losses { ClauseState::Jammed } else { ClauseState::Open }
        } else if let Some(slot) = self.map.slots(clause).rfind(|&slot| self.is_used(slot)) {
            // A dropped mirror is in the way of the feeds to its left, so the last one counts.
            ClauseState::Armed(slot)
        } else if !self.tells_losses || self.open_slots(clause).next().is_some() {
            ClauseState::Open
        } else {
            ClauseState::Failed
        }
    }

    pub(super) fn open_slots(&self, clause: ClauseId) -> impl Iterator<Item = Slot> + '_ {
        self.map.slots(clause).filter(|&slot| self.slot(slot) == SlotState::Open)
    }

    /// What is left to satisfy, or else the last clause that has failed or jammed.
    pub fn remainder(&self) -> Result<Remainder, ClauseId> {
        self.surveyed(|reading| reading.collect_remainder())
    }

    fn collect_remainder(&self) -> Result<Remainder, ClauseId> {
        let mut remainder = Remainder::default();
        let mut lost = None;
        let mut open = Vec::new();
        for clause in self.map.clauses().ids() {
            match self.clause(clause) {
                ClauseState::Cleared | ClauseState::Armed(_) => {}
                ClauseState::Failed | ClauseState::Jammed => lost = Some(clause),
                ClauseState::Open => {
                    open.clear();
                    open.extend(self.open_slots(clause).map(|slot| self.map.lit(slot)));
                    if open.iter().all(|&lit| self.truth(lit).is_none()) {
                        remainder.clauses.push(open.iter().copied());
                        remainder.ids.push(clause);
                    }
                }
            }
        }
        lost.map_or(Ok(remainder), Err)
    }
}
