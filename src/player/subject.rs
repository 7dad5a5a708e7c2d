//! The things that the formula and the board have in common, and what each does.

use super::Player;
use crate::formula::{ClauseId, Var};
use crate::game::{Area, Cell, Row};
use crate::reduction::{ClauseState, GadgetMap, Part, Purpose, Puzzle, Slot, SlotState};

/// Something to point at, in the formula or on the board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

/// What a gadget is, and what it does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Card {
    /// Its name.
    pub title: String,
    /// What it does, and its state.
    pub text: String,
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

impl Player {
    /// The card of a subject, in the position now.
    pub fn card(&self, subject: Subject) -> Option<Card> {
        let (puzzle, reading) = (self.level.puzzle()?, self.reading()?);
        let (formula, map) = (puzzle.formula(), puzzle.map());
        let block = map.options().block_name();
        let (title, text) = match subject {
            Subject::Var(var) => {
                let (name, negated) = (formula.name(var), formula.lit_name(var.lit(false)));
                let kind = if formula.variable(var).helper { "the helper " } else { "" };
                let text = match reading.value(var) {
                    None => format!(
                        "Not set. One {block} stands in the way of both {name} and {negated}. \
                         A shot along either row shuts that row for good, and opens the other."
                    ),
                    Some(value) => format!(
                        "{name} is {value}. A shot along the row of {} now comes out on its lane; \
                         the other row is shut.",
                        formula.lit_name(var.lit(value))
                    ),
                };
                (format!("Literal gadget of {kind}{name}"), text)
            }
            Subject::Slot(slot) => {
                let state = match reading.slot(slot) {
                    SlotState::Used => "Its beam has dropped the OR's mirror.".into(),
                    SlotState::False => "The literal is false, so no beam will come.".into(),
                    SlotState::Cut(by) => {
                        format!(
                            "Clause {}'s switch has cut this lane.",
                            puzzle.clause_number(by.clause)
                        )
                    }
                    SlotState::Open if reading.is_switched(slot) => "It is down.".into(),
                    SlotState::Open => {
                        format!("A shot along row {} drops it.", map.row(Purpose::Select(slot)).0)
                    }
                };
                let (lit, clause) =
                    (formula.lit_name(map.lit(slot)), puzzle.clause_number(slot.clause));
                (
                    format!("Switch of {lit} for clause {clause}"),
                    format!(
                        "Once down, it turns the lane into the OR, and cuts it for all to its right. {state}"
                    ),
                )
            }
            Subject::Clause(clause) => (
                format!(
                    "OR of clause {}: {}",
                    puzzle.clause_number(clause),
                    formula.typeset(map.clauses().get(clause))
                ),
                format!(
                    "A true literal drops a mirror, which passes a beam from its feed row on to the AND. \
                     This clause is {}.",
                    reading.clause(clause).words()
                ),
            ),
            Subject::And => (
                "AND of all clauses".into(),
                format!(
                    "Each clause has a {block} in the shaft, which only its OR can clear. \
                 When all are gone, a shot along the bottom row reaches the goal."
                ),
            ),
        };
        Some(Card { title, text })
    }
}

impl ClauseState {
    /// The end of a sentence that starts "This clause is".
    pub fn words(self) -> &'static str {
        match self {
            Self::Cleared => "met",
            Self::Armed(_) => "ready to be fed",
            Self::Open => "not met yet",
            Self::Failed => "out of reach",
            Self::Jammed => "jammed",
        }
    }

    /// A sign that says the same without colour.
    pub fn sign(self) -> &'static str {
        match self {
            Self::Cleared => "✓",
            Self::Armed(_) => "▸",
            Self::Open => "",
            Self::Failed | Self::Jammed => "✗",
        }
    }
}
