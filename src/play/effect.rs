//! What a shot means, worked out from what it did on the board.

use crate::formula::{ClauseId, Lit};
use crate::game::{Cell, Direction, Ending, Push, Row, Shot};
use crate::reduction::{GadgetMap, Part, Purpose, Slot};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Sets(Lit),
    DropsSwitch(Slot),
    DropsMirror(Slot),
    Clears(ClauseId),
    /// Clears a clause's block with a beam that was not fed to its OR.
    Leaks(ClauseId),
    Jams,
    /// Moves a mirror of the printed OR to where it was never meant to be.
    Strays(Push),
    /// The rest move nothing.
    IsFalse(Lit),
    RunsOff(Lit),
    SwitchIsDown(Slot),
    MirrorIsDown(Slot),
    MirrorIsUp(Slot),
    MirrorInWay(Slot),
    IsClear(ClauseId),
    ShaftIsBlocked,
}

impl Effect {
    /// What a push means, if the tank fired along `row`.
    pub fn of_push(map: &GadgetMap, row: Row, push: Push) -> Self {
        let slot = map.slot_in_col(push.from.col);
        let down = push.to.row > push.from.row;
        match (map.part_at(push.from), slot) {
            (Some(Part::Literal(var)), _) => Self::Sets(var.lit(!down)),
            (Some(Part::Switch(slot)), _) if down => Self::DropsSwitch(slot),
            (Some(Part::Or(_)), Some(slot)) if down && push.from == map.or_mirror(slot) => {
                Self::DropsMirror(slot)
            }
            (Some(Part::And), _) if push.to.row < push.from.row => Self::Jams,
            (Some(Part::And), _) => match (block_at(map, push.from), map.purpose(row)) {
                (Some(clause), Some(Purpose::Feed(slot))) if slot.clause == clause => {
                    Self::Clears(clause)
                }
                (Some(clause), _) => Self::Leaks(clause),
                (None, _) => Self::Strays(push),
            },
            _ => Self::Strays(push),
        }
    }

    pub fn of(map: &GadgetMap, shot: &Shot) -> Option<Self> {
        let row = Row(shot.path[0].row);
        if let Ending::Pushed(push) = shot.ending {
            return Some(Self::of_push(map, row, push));
        }
        let stuck = matches!(shot.ending, Ending::Stuck(_));
        Some(match (map.purpose(row)?, map.part_at(shot.end())) {
            _ if shot.ending == Ending::Goal || shot.turns().is_empty() && !stuck => return None,
            (Purpose::Select(slot), Some(Part::Switch(_))) => Self::SwitchIsDown(slot),
            (Purpose::Input(lit), Some(Part::Literal(_))) => Self::IsFalse(lit),
            (Purpose::Input(lit), None) if shot.heading == Direction::Right => Self::RunsOff(lit),
            (Purpose::Input(_), Some(Part::Or(_))) => {
                Self::MirrorIsDown(map.slot_in_col(shot.end().col)?)
            }
            (Purpose::Feed(slot), Some(Part::Or(_))) if stuck => Self::MirrorInWay(slot),
            (Purpose::Feed(slot), Some(Part::Or(_)))
                if shot.turns().last() == Some(&map.or_mirror(slot)) =>
            {
                Self::MirrorIsUp(slot)
            }
            (Purpose::Feed(slot), Some(Part::And)) if stuck => Self::IsClear(slot.clause),
            (Purpose::Finish, Some(Part::And)) => Self::ShaftIsBlocked,
            _ => return None,
        })
    }

    pub fn slot(self) -> Option<Slot> {
        match self {
            Self::DropsSwitch(slot)
            | Self::DropsMirror(slot)
            | Self::SwitchIsDown(slot)
            | Self::MirrorIsDown(slot)
            | Self::MirrorIsUp(slot)
            | Self::MirrorInWay(slot) => Some(slot),
            _ => None,
        }
    }

    /// The clause that the effect concerns.
    pub fn clause(self) -> Option<ClauseId> {
        match self {
            Self::Clears(clause) | Self::Leaks(clause) | Self::IsClear(clause) => Some(clause),
            _ => self.slot().map(|slot| slot.clause),
        }
    }
}

fn block_at(map: &GadgetMap, cell: Cell) -> Option<ClauseId> {
    let clause = map.clauses_in_rows(cell.row..cell.row + 1).map(ClauseId).next();
    clause.filter(|&clause| map.and_block(clause) == cell)
}
