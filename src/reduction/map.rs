//! Where everything is on a puzzle's board, and what each place stands for.
//!
//! From the top: a selector row for each literal of each clause, last first; a literal gadget
//! for each variable, with the switches to its right; then the ORs, as a diagonal, beside the AND.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Options;
use super::gadgets::{AND_FOOT, AND_HEAD, AND_INPUT, FENCE, LITERAL, Or, SWITCH};
use crate::formula::{ClauseId, Clauses, Formula, Lit, Var};
use crate::game::{Area, Cell, Row, Size};

/// One literal of one clause. Slots are ordered as their switches are, from left to right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Slot {
    /// The clause.
    pub clause: ClauseId,
    /// The place in the clause, counted from 0.
    pub place: u32,
}

/// A gadget.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// The mirror that aims a beam at a switch.
    Selector(Slot),
    /// The literal gadget of a variable.
    Literal(Var),
    /// The switch that takes a literal's lane down to a clause.
    Switch(Slot),
    /// The OR of a clause.
    Or(ClauseId),
    /// The AND, with the goal.
    And,
}

/// What a solution shoots along a row for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// To drop a switch.
    Select(Slot),
    /// To send a literal's beam, or to make it false while its variable is unset.
    Input(Lit),
    /// To feed the OR mirror of a slot.
    Feed(Slot),
    /// To shoot up the AND.
    Finish,
}

const LITERAL_HEIGHT: u32 = LITERAL.size().height;

/// The geometry of a puzzle, in memory that follows the formula.
#[derive(Clone, Debug)]
pub struct GadgetMap {
    clauses: Clauses,
    /// How many slots come before each clause, and then how many there are.
    ranks: Box<[u32]>,
    options: Options,
    literal_top: u32,
    literal_left: u32,
    /// The top left cell of each OR, and then the cell where one more would start.
    corners: Box<[Cell]>,
    final_row: u32,
}

impl GadgetMap {
    pub(super) fn new(formula: &Formula, options: Options) -> Self {
        let clauses = formula.clauses.clone();
        let literal_left = 1 + if options.free_tank { FENCE.size().width } else { 0 };
        let last_rank = (clauses.literals().len() as u32).checked_sub(1);
        let literal_top = last_rank.map_or(1, |rank| 2 + rank * Self::pitch(options));
        let or_top = literal_top + formula.variables.len() as u32 * LITERAL_HEIGHT;
        let mut corner = Cell::new(or_top, literal_left + LITERAL.size().width - 1);
        let mut corners = Vec::with_capacity(clauses.len() + 1);
        let mut ranks = Vec::with_capacity(clauses.len() + 1);
        ranks.push(0);
        for clause in clauses.iter() {
            ranks.push(ranks[ranks.len() - 1] + clause.len() as u32);
            corners.push(corner);
            let Size { height, width } = Or::new(clause.len() as u32, options).size();
            corner = corner.offset(Cell::new(height, width));
        }
        corners.push(corner);
        // The last OR ends in a feed row, so a fence needs a row between that and the final one.
        let below_head = or_top + AND_HEAD.size().height - 1;
        let final_row = (corner.row + Self::pitch(options) - 1).max(below_head);
        Self {
            clauses,
            ranks: ranks.into(),
            options,
            literal_top,
            literal_left,
            corners: corners.into(),
            final_row,
        }
    }

    /// The rows from one selector to the next.
    fn pitch(options: Options) -> u32 {
        if options.free_tank { FENCE.size().height } else { 1 }
    }

    /// The variant of the construction.
    pub fn options(&self) -> Options {
        self.options
    }

    /// The clauses that the ORs stand for.
    pub fn clauses(&self) -> &Clauses {
        &self.clauses
    }

    /// The board's rows and columns.
    pub fn size(&self) -> Size {
        let and = self.area(Part::And);
        Size { height: and.bottom + 1, width: and.right }
    }

    fn width(&self, clause: ClauseId) -> u32 {
        self.ranks[clause.index() + 1] - self.ranks[clause.index()]
    }

    fn rank(&self, slot: Slot) -> u32 {
        self.ranks[slot.clause.index()] + slot.place
    }

    /// The slots of a clause.
    pub fn slots(&self, clause: ClauseId) -> impl DoubleEndedIterator<Item = Slot> + use<> {
        (0..self.width(clause)).map(move |place| Slot { clause, place })
    }

    /// The literal in a slot.
    pub fn lit(&self, slot: Slot) -> Lit {
        self.clauses.literals()[self.rank(slot) as usize]
    }

    /// The OR gadget of a clause.
    pub fn or(&self, clause: ClauseId) -> Or {
        Or::new(self.width(clause), self.options)
    }

    /// The cells of a gadget.
    #[inline]
    pub fn area(&self, part: Part) -> Area {
        match part {
            Part::Selector(slot) => {
                Area::of(Cell::new(self.row(Purpose::Select(slot)).0, self.input_col(slot) + 1))
            }
            Part::Literal(var) => {
                let top = self.literal_top + var.0 * LITERAL_HEIGHT;
                Area::at(Cell::new(top, self.literal_left), LITERAL.size())
            }
            Part::Switch(slot) => {
                let top = self.lane(self.lit(slot)).row - const { SWITCH.find(b'i').row };
                Area::at(Cell::new(top, self.input_col(slot)), SWITCH.size())
            }
            Part::Or(clause) => Area::at(self.corners[clause.index()], self.or(clause).size()),
            Part::And => {
                let field = self.or_field();
                let bottom = self.final_row + AND_FOOT.size().height;
                Area::new(field.top - 1..bottom, field.right..field.right + AND_HEAD.size().width)
            }
        }
    }

    /// The row that serves a purpose.
    #[inline]
    pub fn row(&self, purpose: Purpose) -> Row {
        Row(match purpose {
            Purpose::Select(slot) => {
                self.literal_top - 1 - self.rank(slot) * Self::pitch(self.options)
            }
            Purpose::Input(lit) => {
                self.port(lit, const { [LITERAL.find(b'n'), LITERAL.find(b'p')] }).row
            }
            Purpose::Feed(slot) => {
                self.corners[slot.clause.index()].row + self.or(slot.clause).feed_row(slot.place)
            }
            Purpose::Finish => self.final_row,
        })
    }

    /// The cell where a literal's beam leaves its gadget, to run right along its lane.
    pub fn lane(&self, lit: Lit) -> Cell {
        self.port(lit, const { [LITERAL.find(b'y'), LITERAL.find(b'x')] })
    }

    fn port(&self, lit: Lit, by_value: [Cell; 2]) -> Cell {
        let corner = self.area(Part::Literal(lit.var())).corner();
        corner.offset(by_value[usize::from(lit.is_positive())])
    }

    /// The column that runs from a slot's switch down into its OR.
    pub fn input_col(&self, slot: Slot) -> u32 {
        self.corners[slot.clause.index()].col + Or::input_col(slot.place)
    }

    /// Where the block of a literal gadget starts.
    pub fn literal_block(&self, var: Var) -> Cell {
        self.area(Part::Literal(var)).corner().offset(const { LITERAL.find(b'o') })
    }

    /// Where the mirror of a switch starts.
    pub fn switch_mirror(&self, slot: Slot) -> Cell {
        self.area(Part::Switch(slot)).corner().offset(const { SWITCH.find(b'7') })
    }

    /// Where a slot's mirror in its OR starts.
    pub fn or_mirror(&self, slot: Slot) -> Cell {
        self.corners[slot.clause.index()].offset(self.or(slot.clause).mirror(slot.place))
    }

    /// Where a clause's block in the AND starts.
    pub fn and_block(&self, clause: ClauseId) -> Cell {
        let row = self.corners[clause.index()].row + self.or(clause).output_row();
        Cell::new(row, self.or_field().right + const { AND_INPUT.find(b'o').col })
    }

    /// The goal.
    pub fn goal(&self) -> Cell {
        self.area(Part::And).corner().offset(const { AND_HEAD.find(b'G') })
    }

    /// The rectangle that holds the ORs.
    pub fn or_field(&self) -> Area {
        let (first, past) = (self.corners[0], self.corners[self.clauses.len()]);
        Area::new(first.row..past.row, first.col..past.col)
    }

    /// The rectangle that holds the switches.
    pub fn switch_field(&self) -> Area {
        let ors = self.or_field();
        Area::new(self.literal_top..ors.top, (ors.left + 1).min(ors.right)..ors.right)
    }

    /// The rectangle that holds the selector mirrors.
    pub fn selector_field(&self) -> Area {
        Area::new(1..self.literal_top, self.switch_field().cols())
    }

    /// The rectangle that holds the literal gadgets.
    pub fn literal_field(&self) -> Area {
        Area::new(self.switch_field().rows(), self.literal_left..self.or_field().left + 1)
    }

    /// The ranks of the variables whose gadgets touch these rows.
    pub fn vars_in_rows(&self, rows: Range<u32>) -> Range<u32> {
        let field = self.literal_field();
        let depth = |row: u32| row.clamp(field.top, field.bottom) - field.top;
        depth(rows.start) / LITERAL_HEIGHT..depth(rows.end).div_ceil(LITERAL_HEIGHT)
    }

    /// The places of the clauses whose ORs touch these rows.
    pub fn clauses_in_rows(&self, rows: Range<u32>) -> Range<u32> {
        self.clauses_in(rows, |corner| corner.row)
    }

    /// The places of the clauses whose ORs touch these columns.
    pub fn clauses_in_cols(&self, cols: Range<u32>) -> Range<u32> {
        self.clauses_in(cols, |corner| corner.col)
    }

    fn clauses_in(&self, range: Range<u32>, along: fn(&Cell) -> u32) -> Range<u32> {
        let first = self.corners[1..].partition_point(|past| along(past) <= range.start);
        let past = self.corners[..self.clauses.len()].partition_point(|c| along(c) < range.end);
        first as u32..past as u32
    }

    /// The slot whose switch stands in this column.
    pub fn slot_in_col(&self, col: u32) -> Option<Slot> {
        let clause = ClauseId(self.clauses_in_cols(col..col + 1).next()?);
        let place = col.checked_sub(self.corners[clause.index()].col + Or::input_col(0))? / 2;
        self.slots(clause).nth(place as usize)
    }

    /// The gadget that covers a cell.
    pub fn part_at(&self, cell: Cell) -> Option<Part> {
        let rows = cell.row..cell.row + 1;
        let slot = self.slot_in_col(cell.col);
        let candidates = [
            Some(Part::And),
            self.vars_in_rows(rows.clone()).next().map(|rank| Part::Literal(Var(rank))),
            self.clauses_in_rows(rows).next().map(|place| Part::Or(ClauseId(place))),
            slot.map(Part::Switch),
            slot.map(Part::Selector),
        ];
        candidates.into_iter().flatten().find(|&part| self.area(part).contains(cell))
    }

    /// The literal whose lane runs along this row.
    pub fn lane_in_row(&self, row: Row) -> Option<Lit> {
        self.lits_near(row).find(|&lit| self.lane(lit).row == row.0)
    }

    fn lits_near(&self, row: Row) -> impl Iterator<Item = Lit> + use<> {
        let vars = self.vars_in_rows(row.0..row.0 + 1).map(Var);
        vars.flat_map(|var| [var.lit(true), var.lit(false)])
    }

    /// What a solution shoots along this row for, if it ever does.
    pub fn purpose(&self, row: Row) -> Option<Purpose> {
        let selector = self.selector_field().rows().contains(&row.0).then(|| {
            let rank = ((self.literal_top - 1 - row.0) / Self::pitch(self.options)) as usize;
            let clause = self.clauses.holder(rank);
            Purpose::Select(Slot { clause, place: (rank - self.clauses.span(clause).start) as u32 })
        });
        let clauses = self.clauses_in_rows(row.0..row.0 + 1).map(ClauseId);
        let feeds = clauses.flat_map(|clause| self.slots(clause)).map(Purpose::Feed);
        let inputs = self.lits_near(row).map(Purpose::Input);
        let mut candidates =
            selector.into_iter().chain(inputs).chain(feeds).chain([Purpose::Finish]);
        candidates.find(|&purpose| self.row(purpose) == row)
    }
}
