//! What a gadget can do, by search of every position under every set of inputs.

use super::gadget::outward;
use super::{Gadget, PortSet};
use crate::game::search_tree::Tree;
use crate::game::{Area, Cell, Direction, Ending, OutOfMemory, Piece, Size, Tank};
use crate::reduction::{Port, PortKind};

/// Room round the gadget: one cell for a piece to be pushed onto, and one for a beam to start.
const MARGIN: Cell = Cell::new(2, 2);
const POSITIONS_PER_POLL: usize = 1 << 10;

/// One row of a truth table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Case {
    /// The inputs that are on.
    pub inputs: PortSet,
    /// The largest sets of outputs that one play can give. Where there are two, the player has
    /// to choose. Just the empty set, if no beam comes out.
    pub outputs: Vec<PortSet>,
    /// The positions searched. One counts again for each set of outputs given on the way to it.
    pub positions: usize,
    /// Whether these were all. If not, more may be possible than the table shows.
    pub complete: bool,
}

impl Case {
    /// Whether some play gives this output.
    pub fn gives(&self, output: usize) -> bool {
        self.outputs.iter().any(|set| set.has(output))
    }

    fn note(&mut self, given: PortSet) {
        if !self.outputs.iter().any(|set| set.0 & given.0 == given.0) {
            self.outputs.retain(|set| set.0 & given.0 != set.0);
            self.outputs.push(given);
        }
    }
}

/// A piece that leaves the gadget, or a beam that gets out other than through an output.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Leak {
    /// The piece, or `None` for a beam.
    pub piece: Option<Piece>,
    /// The last cell of the gadget that it is on.
    pub cell: Cell,
    /// The way it leaves.
    pub heading: Direction,
    /// The inputs that are on.
    pub inputs: PortSet,
    /// The fewest shots that do it, each by its port's place among the inputs and then the feeds.
    pub shots: Vec<usize>,
}

/// A Boolean function with a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Gate {
    And,
    Or,
}

impl Gate {
    /// Whether it gives a beam when, of `all` its inputs, these are `on`.
    pub(super) fn gives(self, on: PortSet, all: PortSet) -> bool {
        match self {
            Self::And => on == all,
            Self::Or => on != PortSet::default(),
        }
    }
}

/// All that a gadget can do. Play is not followed past a piece's leaving.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TruthTable {
    /// A row for each set of inputs.
    pub cases: Vec<Case>,
    /// One example for each place and kind of leak, pieces first.
    pub leaks: Vec<Leak>,
}

impl TruthTable {
    /// The gate that the first output is, if the search was complete and there are two inputs
    /// or more.
    pub fn gate(&self) -> Option<Gate> {
        let all = PortSet(self.cases.len() as u32 - 1);
        [Gate::And, Gate::Or].into_iter().find(|gate| {
            let agrees =
                |case: &Case| case.complete && case.gives(0) == gate.gives(case.inputs, all);
            all.0 > 1 && self.cases.iter().all(agrees)
        })
    }
}

impl Gadget {
    /// Searches at most `max_positions` for each row. `progress` is told of the rows done.
    pub fn truth_table(
        &self,
        max_positions: usize,
        progress: &mut dyn FnMut(usize),
    ) -> Result<TruthTable, OutOfMemory> {
        let Size { height, width } = self.size();
        let size = Size { height: height + 2 * MARGIN.row, width: width + 2 * MARGIN.col };
        let board = self.mount(size, MARGIN, &[])?;
        let mut table = TruthTable::default();
        for inputs in (0..1 << self.ports(PortKind::Input).count()).map(PortSet) {
            let tree = Tree::new(board.clone(), 0, max_positions);
            let mut poll = || progress(inputs.0 as usize);
            table.cases.push(self.search(tree, inputs, &mut table.leaks, &mut poll));
        }
        Ok(table)
    }

    fn search(
        &self,
        mut tree: Tree,
        inputs: PortSet,
        leaks: &mut Vec<Leak>,
        poll: &mut dyn FnMut(),
    ) -> Case {
        let (size, inside) = (tree.board().size(), Area::at(MARGIN, self.size()));
        let outside = |port: &Port| {
            let door = self.door(port).offset(MARGIN);
            let cell = door.toward(outward(port), MARGIN.row, size).unwrap_or(door);
            Tank { cell, facing: port.heading }
        };
        let entries = self.entries(inputs);
        let guns: Vec<Tank> = entries.iter().map(|(port, _)| outside(port)).collect();
        let exits: Vec<Tank> = self.ports(PortKind::Output).map(outside).collect();
        let mut case = Case { inputs, outputs: Vec::new(), positions: 0, complete: true };
        while let Some((_, given)) = tree.advance() {
            if case.positions.is_multiple_of(POSITIONS_PER_POLL) {
                poll();
            }
            case.positions += 1;
            case.note(PortSet(given as u32));
            for (&gun, _) in guns.iter().zip(&entries).filter(|(_, (_, on))| *on) {
                let mut end = gun.cell;
                let (heading, ending) = tree.board().trace(gun, |cell| end = cell);
                let exit = exits.iter().position(|it| (it.cell, it.facing) == (end, heading));
                let (push, given) = match (ending, exit) {
                    (Ending::Stuck(_) | Ending::Solid | Ending::Goal, _) => continue,
                    (Ending::Pushed(push), _) if inside.contains(push.to) => (Some(push), given),
                    (_, Some(output)) => (None, given | 1 << output),
                    (_, None) => {
                        let piece = ending.push().map(|push| push.piece);
                        let cell = self.nearest(end);
                        let mut leak = Leak { piece, cell, heading, inputs, shots: Vec::new() };
                        if let Some(place) = place_if_new(leaks, &leak) {
                            let shots = tree.shots_ending_with(gun);
                            let port = |shot| guns.iter().position(|gun| gun == shot);
                            leak.shots.extend(shots.iter().filter_map(port));
                            leaks.insert(place, leak);
                        }
                        continue;
                    }
                };
                case.complete &= tree.add(gun, push, given).is_ok();
            }
        }
        case
    }

    /// The cell of the gadget, on its own board, that is nearest to one of the searched board.
    fn nearest(&self, cell: Cell) -> Cell {
        let Size { height, width } = self.size();
        let row = cell.row.saturating_sub(MARGIN.row).min(height - 1);
        let col = cell.col.saturating_sub(MARGIN.col).min(width - 1);
        Cell::new(row, col).offset(self.area.corner())
    }
}

fn place_if_new(leaks: &[Leak], leak: &Leak) -> Option<usize> {
    let key = |leak: &Leak| (leak.piece, leak.cell, leak.heading);
    let pieces = leaks.iter().filter(|known| known.piece.is_some()).count();
    let place = if leak.piece.is_some() { pieces } else { leaks.len() };
    leaks.iter().all(|known| key(known) != key(leak)).then_some(place)
}
