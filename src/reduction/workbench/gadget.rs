//! A gadget, cut out of a board with ports.

use crate::game::{Area, Board, Cell, Direction, OutOfMemory, Piece, Size, Steering, Tank};
use crate::input::InputError;
use crate::reduction::{Marks, Port, PortKind};

/// A table has a row for each set of inputs.
const MOST_PORTS: usize = 8;

/// Some of the ports of one kind: bit `i` stands for the `i`th.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PortSet(pub u32);

impl PortSet {
    /// Whether it has the port at this place.
    pub fn has(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }

    /// The ports whose flags are true.
    #[cfg(any(target_arch = "wasm32", test))]
    pub(crate) fn from_flags(flags: &[bool]) -> Self {
        Self((0..u32::BITS).zip(flags).map(|(index, &on)| u32::from(on) << index).sum())
    }
}

/// The smallest rectangle of a board that holds all its pieces and ports. The tank is no part of
/// it, and a goal counts as a solid.
#[derive(Clone, Debug)]
pub struct Gadget {
    pub(super) area: Area,
    pub(super) marks: Marks,
    board: Board,
}

impl Gadget {
    /// Checks that each port has a clear line to the outside.
    pub fn new(board: Board, marks: Marks) -> Result<Self, InputError> {
        let pieces = board.pieces_in(board.size().area()).map(|(cell, _)| cell);
        let cells = pieces.chain(marks.ports.iter().map(|port| port.cell));
        let area = cells.map(Area::of).reduce(Area::hull).unwrap_or(Area::of(board.tank().cell));
        let gadget = Self { area, marks, board };
        gadget.check().map_err(InputError::whole)?;
        Ok(gadget)
    }

    fn check(&self) -> Result<(), String> {
        let count = |kind| self.ports(kind).count();
        if let Some(kind) = PortKind::ALL.into_iter().find(|&kind| count(kind) > MOST_PORTS) {
            return Err(format!("a gadget is limited to {MOST_PORTS} {}s", kind.name()));
        }
        if count(PortKind::Output) == 0 || count(PortKind::Input) + count(PortKind::Feed) == 0 {
            return Err("a gadget needs an output, and an input or a feed: mark them".into());
        }
        for (index, port) in self.marks.ports.iter().enumerate() {
            let (way, door) = (outward(port), self.door(port));
            let shares = |other: &Port| (outward(other), self.door(other)) == (way, door);
            let fault = if self.board.ahead(port.cell, way).is_some() {
                "has a piece between it and the outside"
            } else if self.marks.ports[..index].iter().any(shares) {
                "is in line with another port"
            } else {
                continue;
            };
            let (kind, heading) = (port.kind.name(), port.heading.name());
            return Err(format!(
                "the {kind} at {}, heading {heading}, {fault}: move or turn it",
                port.cell
            ));
        }
        Ok(())
    }

    /// The ports of one kind, in the order marked.
    pub fn ports(&self, kind: PortKind) -> impl Iterator<Item = &Port> {
        self.marks.ports.iter().filter(move |port| port.kind == kind)
    }

    /// The inputs and then the feeds, each with whether it has a beam when `inputs` are on.
    pub(super) fn entries(&self, inputs: PortSet) -> Vec<(&Port, bool)> {
        let switched = self.ports(PortKind::Input).enumerate().map(|(i, it)| (it, inputs.has(i)));
        switched.chain(self.ports(PortKind::Feed).map(|port| (port, true))).collect()
    }

    pub(super) fn size(&self) -> Size {
        Size { height: self.area.rows().len() as u32, width: self.area.cols().len() as u32 }
    }

    /// A cell of the gadget, counted from its top left.
    pub(super) fn local(&self, cell: Cell) -> Cell {
        Cell::new(cell.row - self.area.top, cell.col - self.area.left)
    }

    /// The cell on the gadget's rim that a port's beam crosses, counted from its top left.
    pub(super) fn door(&self, port: &Port) -> Cell {
        let (Cell { row, col }, size) = (self.local(port.cell), self.size());
        match outward(port) {
            Direction::Up => Cell::new(0, col),
            Direction::Down => Cell::new(size.height - 1, col),
            Direction::Left => Cell::new(row, 0),
            Direction::Right => Cell::new(row, size.width - 1),
        }
    }

    /// Whether a cell, counted from the gadget's top left, stops any beam.
    pub(super) fn is_wall(&self, cell: Cell) -> bool {
        self.board.get(cell.offset(self.area.corner())).is_some_and(|piece| !piece.is_movable())
    }

    /// A board with the gadget at `corner`, the tank at the top left, and some more pieces.
    pub(super) fn mount(
        &self,
        size: Size,
        corner: Cell,
        more: &[(Cell, Piece)],
    ) -> Result<Board, OutOfMemory> {
        let tank = Tank { cell: Cell::new(0, 0), facing: Direction::Right };
        Board::new(size, tank, Steering::Sideways, |put| {
            for (cell, piece) in self.board.pieces_in(self.area) {
                let piece = if piece == Piece::Goal { Piece::Solid } else { piece };
                put(self.local(cell).offset(corner), piece);
            }
            more.iter().for_each(|&(cell, piece)| put(cell, piece));
        })
    }
}

/// The way from a port to the outside.
pub(super) fn outward(port: &Port) -> Direction {
    if port.kind == PortKind::Output { port.heading } else { port.heading.reversed() }
}
