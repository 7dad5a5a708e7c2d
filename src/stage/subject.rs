//! The things that the formula and the board have in common.

use serde::{Deserialize, Serialize};

use crate::formula::{ClauseId, Var};
use crate::game::{Area, Cell, Row};
use crate::reduction::{GadgetMap, Part, Purpose, Puzzle, Slot};

/// Something to point at, in the formula or on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Subject {
    /// A variable: its literal gadget, lanes and switches.
    Var(Var),
    /// A literal of a clause: its selector, switch and way into the OR.
    Slot(Slot),
    /// A clause: its OR, with all that leads to it.
    Clause(ClauseId),
    /// The conjunction.
    And,
}

impl Subject {
    /// What the gadget or lane at a cell stands for.
    pub fn at(map: &GadgetMap, cell: Cell) -> Option<Self> {
        let on_lane = map.switch_field().contains(cell);
        let lane = map.lane_in_row(Row(cell.row)).filter(|_| on_lane);
        let gadget = map.part_at(cell).map(|part| match part {
            Part::Literal(var) => Self::Var(var),
            Part::Selector(slot) | Part::Switch(slot) => Self::Slot(slot),
            Part::Or(clause) => Self::Clause(clause),
            Part::And => Self::And,
        });
        gadget.or(lane.map(|lit| Self::Var(lit.var())))
    }

    /// The clause with this number, which may follow "clause" or "#", or else the variable with
    /// this name.
    pub fn find(puzzle: &Puzzle, query: &str) -> Option<Self> {
        let query = query.trim();
        let bare = ["clause", "Clause", "#"].iter().find_map(|word| query.strip_prefix(word));
        let number = bare.unwrap_or(query).trim().parse::<u32>().ok();
        let clause = number.and_then(|number| puzzle.first_part(ClauseId(number.checked_sub(1)?)));
        clause.map(Self::Clause).or_else(|| puzzle.formula().find(query).map(Self::Var))
    }

    /// The clause or the variable that a row belongs to.
    pub(crate) fn of_row(map: &GadgetMap, row: Row) -> Option<Self> {
        let rows = row.0..row.0 + 1;
        // A fence leaves a row of no purpose under each selector.
        let selector = [row.0, row.0.saturating_sub(1)].into_iter().find_map(|row| {
            match map.purpose(Row(row)) {
                Some(Purpose::Select(slot)) => Some(slot.clause),
                _ => None,
            }
        });
        let var = map.vars_in_rows(rows.clone()).next().map(|rank| Self::Var(Var(rank)));
        var.or(map.clauses_in_rows(rows).next().map(ClauseId).or(selector).map(Self::Clause))
    }

    /// The clause that a column belongs to.
    pub(crate) fn of_col(map: &GadgetMap, col: u32) -> Option<Self> {
        map.clauses_in_cols(col..col + 1).next().map(|place| Self::Clause(ClauseId(place)))
    }

    /// Whether this puzzle has it.
    pub(super) fn is_in(self, puzzle: &Puzzle) -> bool {
        match self {
            Self::Var(var) => var.index() < puzzle.formula().variables.len(),
            Self::Clause(clause) => clause.index() < puzzle.map().clauses().len(),
            Self::Slot(slot) => {
                Self::Clause(slot.clause).is_in(puzzle)
                    && puzzle.map().slots(slot.clause).any(|it| it == slot)
            }
            Self::And => true,
        }
    }

    /// The cells of its own gadget.
    pub fn area(self, map: &GadgetMap) -> Area {
        match self {
            Self::Var(var) => map.area(Part::Literal(var)),
            Self::Slot(slot) => map.area(Part::Switch(slot)),
            Self::Clause(clause) => map.area(Part::Or(clause)),
            Self::And => map.area(Part::And),
        }
    }
}
