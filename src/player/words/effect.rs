//! What a shot means, worked out from what it did on the board.

use crate::formula::{ClauseId, Lit};
use crate::game::{Cell, Direction, Ending, Push, Row, Shot};
use crate::player::Level;
use crate::reduction::{GadgetMap, Part, Purpose, Puzzle, Slot};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effect {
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

    fn of(map: &GadgetMap, shot: &Shot) -> Option<Self> {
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

    fn slot(self) -> Option<Slot> {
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

    /// A sentence on the shot as made, and the end of one that starts "A shot here would".
    fn words(self, puzzle: &Puzzle, turned: bool) -> (String, String) {
        let (formula, map) = (puzzle.formula(), puzzle.map());
        let lit = match self {
            Self::Sets(lit) | Self::IsFalse(lit) | Self::RunsOff(lit) => Some(lit),
            _ => self.slot().map(|slot| map.lit(slot)),
        };
        let name = lit.map(|lit| formula.shown_lit(lit)).unwrap_or_default();
        let n = self.clause().map(|clause| puzzle.clause_number(clause)).unwrap_or_default();
        let block = map.options().block_name();
        let (down, up) =
            (Direction::Down.on_screen(turned).name(), if turned { "along" } else { "up" });
        match self {
            Self::Sets(lit) => {
                let (var, value) = (formula.shown_name(lit.var()), lit.is_positive());
                let shut = formula.shown_lit(!lit);
                let how = format!("the shot along {shut} pushed the {block}");
                let done =
                    format!("{var} is now {value}: {how}, which shuts {shut} and opens {name}.");
                (done, format!("shut {shut}, and so set {var} to {value}"))
            }
            Self::DropsSwitch(_) => (
                format!("The switch drops, so a beam from {name} will turn {down} to clause {n}."),
                format!("switch the lane of {name} {down} to clause {n}"),
            ),
            Self::DropsMirror(_) => (
                format!("{name} is true, so its beam drops clause {n}'s mirror."),
                format!("send {name} to clause {n}, and drop its mirror"),
            ),
            Self::Clears(_) => (
                format!(
                    "Clause {n} is met: its OR passes the beam, which clears a {block} from the AND."
                ),
                format!("clear clause {n}'s {block} from the AND"),
            ),
            Self::Leaks(_) => (
                format!("A leak: a beam that is not from clause {n}'s OR clears its {block}."),
                format!("clear clause {n}'s {block} through a leak"),
            ),
            Self::Jams => (
                format!("The beam runs {up} the AND too early, and pushes a block {up} the shaft."),
                format!("push a block {up} the AND, and jam it"),
            ),
            Self::Strays(Push { piece, to, .. }) => {
                let inside = matches!(map.part_at(to), Some(Part::Or(_)));
                let place = if inside { "out of its place" } else { "along, outside any OR" };
                let what = format!("a {} {place}", piece.name());
                (
                    format!("The beam pushes {what}. The printed OR allows that."),
                    format!("push {what}"),
                )
            }
            Self::IsFalse(_) => idle(format!("{name} is false, so its {block} stops the beam")),
            Self::RunsOff(_) => idle(format!("{name} is true, but no switch on its lane is down")),
            Self::SwitchIsDown(_) => {
                idle(format!("clause {n}'s switch for {name} is down already"))
            }
            Self::MirrorIsDown(_) => {
                idle(format!("{name} has dropped clause {n}'s mirror already"))
            }
            Self::MirrorIsUp(_) => idle(format!("{name} has not dropped its mirror in clause {n}")),
            Self::MirrorInWay(_) => idle(format!("another mirror of clause {n} is in the way")),
            Self::IsClear(_) => idle(format!("clause {n}'s {block} is cleared already")),
            Self::ShaftIsBlocked => idle("the AND's shaft is not clear yet".into()),
        }
    }
}

fn block_at(map: &GadgetMap, cell: Cell) -> Option<ClauseId> {
    let clause = map.clauses_in_rows(cell.row..cell.row + 1).map(ClauseId).next();
    clause.filter(|&clause| map.and_block(clause) == cell)
}

fn idle(reason: String) -> (String, String) {
    (format!("Nothing moves: {reason}."), format!("move nothing: {reason}"))
}

fn plain_words(shot: &Shot, turned: bool) -> (String, String) {
    match shot.ending {
        Ending::Goal => ("Goal hit.".into(), "hit the goal".into()),
        Ending::Pushed(Push { piece, .. }) => {
            let what =
                format!("a {} one cell {}", piece.name(), shot.heading.on_screen(turned).name());
            (format!("The beam pushes {what}."), format!("push {what}"))
        }
        Ending::Stuck(piece) => idle(format!("the {} has no empty cell behind it", piece.name())),
        Ending::Solid => idle("a solid stops the beam".into()),
        Ending::Tank => idle("the beam comes back to the tank".into()),
        Ending::Edge => idle("the beam leaves the board".into()),
    }
}

impl Level {
    /// What a shot did and what it would do, with directions as a board that is `turned` has them.
    pub(super) fn words(&self, shot: &Shot, turned: bool) -> (String, String) {
        let effect = self
            .puzzle()
            .and_then(|puzzle| Some(Effect::of(puzzle.map(), shot)?.words(puzzle, turned)));
        effect.unwrap_or_else(|| plain_words(shot, turned))
    }

    /// One sentence on what a shot did.
    pub fn narrate(&self, shot: &Shot) -> String {
        self.words(shot, false).0
    }

    /// What a shot would do, as the end of a sentence: "set A to true".
    pub fn foretell(&self, shot: &Shot) -> String {
        self.words(shot, false).1
    }
}
