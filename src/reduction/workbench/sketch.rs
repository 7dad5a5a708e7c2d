//! A small board that is being drawn, with its marks and comments.

use std::fmt;
use std::str::FromStr;

use super::Gadget;
use crate::game::{Area, Board, Cell, Direction, Piece, Size, Steering, Tank};
use crate::input::InputError;
use crate::reduction::{Marks, Port, PortKind, Tint};

/// One stroke of the editor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    /// Puts a piece on a cell, in place of any piece or port there.
    Put(Cell, Piece),
    /// Takes away a cell's piece, port and tint.
    Erase(Cell),
    /// Moves the tank to a cell, or turns a free tank that is there.
    Tank(Cell),
    /// Marks a port, or turns the one of that kind that is there.
    Port(Cell, PortKind),
    /// Adds or drops rows and columns at the bottom and right.
    Resize(Size),
    /// Frees the tank, or holds it to its column.
    Steer(Steering),
}

/// A board with every cell at hand. It parses from board text, and prints as board text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sketch {
    size: Size,
    cells: Vec<Option<Piece>>,
    tank: Tank,
    steering: Steering,
    /// Its tints, labels and ports.
    pub marks: Marks,
    /// The comment lines that are not marks.
    prose: String,
}

impl Sketch {
    /// The most rows, and the most columns.
    pub const LONGEST_SIDE: u32 = 64;

    pub(super) fn blank(size: Size) -> Self {
        Self {
            size,
            cells: vec![None; size.cells() as usize],
            tank: Tank { cell: Cell::new(0, 0), facing: Direction::Right },
            steering: Steering::Sideways,
            marks: Marks::default(),
            prose: String::new(),
        }
    }

    fn index(&self, cell: Cell) -> Option<usize> {
        self.size.area().contains(cell).then(|| (cell.row * self.size.width + cell.col) as usize)
    }

    fn get(&self, cell: Cell) -> Option<Piece> {
        self.cells[self.index(cell)?]
    }

    pub(super) fn put(&mut self, cell: Cell, piece: Option<Piece>) {
        if let Some(index) = self.index(cell) {
            self.cells[index] = piece;
        }
    }

    /// Its rows, as board text writes them.
    pub fn rows(&self) -> Vec<String> {
        let symbol = |cell| match self.get(cell) {
            _ if cell == self.tank.cell => self.tank.symbol(),
            piece => piece.map_or('.', Piece::symbol),
        };
        let area = self.size.area();
        area.rows()
            .map(|row| area.cols().map(|col| symbol(Cell::new(row, col))).collect())
            .collect()
    }

    /// The tint under each cell, in reading order.
    pub fn tints(&self) -> impl Iterator<Item = Option<Tint>> + '_ {
        cells(self.size.area()).map(|cell| {
            self.marks.tints.iter().rfind(|(area, _)| area.contains(cell)).map(|&(_, tint)| tint)
        })
    }

    /// How the tank may move.
    pub fn steering(&self) -> Steering {
        self.steering
    }

    /// Makes a stroke. One that is off the board, or would bury the tank, does nothing.
    pub fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::Put(cell, _) | Edit::Tank(cell) | Edit::Port(cell, _)
                if self.index(cell).is_none() => {}
            Edit::Put(cell, _) if cell == self.tank.cell => {}
            Edit::Put(cell, piece) => self.replace(cell, Some(piece)),
            Edit::Erase(cell) if self.index(cell).is_none() => {}
            Edit::Erase(cell) => {
                self.replace(cell, None);
                self.erase_tint(cell);
            }
            Edit::Tank(cell) if cell == self.tank.cell && self.steering == Steering::Free => {
                self.tank.facing = clockwise(self.tank.facing);
            }
            Edit::Tank(cell) => {
                self.put(cell, None);
                self.tank.cell = cell;
            }
            Edit::Port(cell, kind) => self.mark(cell, kind),
            Edit::Resize(size) => self.resize(size),
            Edit::Steer(steering) => {
                (self.steering, self.tank.facing) = (steering, Direction::Right)
            }
        }
    }

    /// Puts a piece, or nothing, in place of a cell's piece and port.
    fn replace(&mut self, cell: Cell, piece: Option<Piece>) {
        self.put(cell, piece);
        self.marks.ports.retain(|port| port.cell != cell);
    }

    /// The rest of the cell's tint goes too, if no piece stands on it any longer.
    fn erase_tint(&mut self, cell: Cell) {
        let tints = std::mem::take(&mut self.marks.tints);
        let areas_of = |tint| tints.iter().filter(move |it| it.1 == tint).map(|it| it.0);
        let is_left_empty = |tint| {
            areas_of(tint).any(|area| area.contains(cell))
                && areas_of(tint).flat_map(cells).all(|it| self.get(it).is_none())
        };
        let emptied: Vec<Tint> = Tint::ALL.into_iter().filter(|&it| is_left_empty(it)).collect();
        for &(area, tint) in tints.iter().filter(|(_, tint)| !emptied.contains(tint)) {
            self.marks.tints.extend(area.without(Area::of(cell)).into_iter().map(|it| (it, tint)));
        }
    }

    fn mark(&mut self, cell: Cell, kind: PortKind) {
        if let Some(port) =
            self.marks.ports.iter_mut().find(|it| (it.cell, it.kind) == (cell, kind))
        {
            port.heading = clockwise(port.heading);
            return;
        }
        self.replace(cell, None);
        let is_output = kind == PortKind::Output;
        let letters = match kind {
            PortKind::Input => "ABCDEFGH",
            PortKind::Feed => "",
            PortKind::Output => "XYZWVUTS",
        };
        let is_unused = |name: &&str| self.marks.ports.iter().all(|port| port.name != *name);
        let name = (0..letters.len()).map(|at| &letters[at..=at]).find(is_unused).unwrap_or("");
        // Prefer a heading with the outside on one side and something to meet on the other.
        let is_clear = |way| {
            (1..).map_while(|far| cell.toward(way, far, self.size)).all(|it| self.get(it).is_none())
        };
        let fit = |&heading: &Direction| {
            let outward = if is_output { heading } else { heading.reversed() };
            (is_clear(outward), !is_clear(outward.reversed()))
        };
        let headings = [Direction::Up, Direction::Left, Direction::Down, Direction::Right];
        let heading = headings.into_iter().max_by_key(fit).unwrap_or(Direction::Right);
        self.marks.ports.push(Port { kind, cell, heading, name: name.to_owned() });
    }

    fn resize(&mut self, Size { height, width }: Size) {
        let [height, width] = [height, width].map(|side| side.clamp(1, Self::LONGEST_SIDE));
        let (old, size) = (self.clone(), Size { height, width });
        (self.size, self.cells) = (size, vec![None; size.cells() as usize]);
        cells(size.area()).for_each(|cell| self.put(cell, old.get(cell)));
        let Cell { row, col } = self.tank.cell;
        self.tank.cell = Cell::new(row.min(height - 1), col.min(width - 1));
        self.put(self.tank.cell, None);
        self.marks = Marks::read(&old.marks.to_string(), size);
    }
}

fn cells(area: Area) -> impl Iterator<Item = Cell> {
    area.rows().flat_map(move |row| area.cols().map(move |col| Cell::new(row, col)))
}

fn clockwise(direction: Direction) -> Direction {
    match direction {
        Direction::Up => Direction::Right,
        Direction::Right => Direction::Down,
        Direction::Down => Direction::Left,
        Direction::Left => Direction::Up,
    }
}

impl FromStr for Sketch {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let board: Board = text.parse()?;
        let size = board.size();
        if size.height.max(size.width) > Self::LONGEST_SIDE {
            let most = Self::LONGEST_SIDE;
            return Err(InputError::whole(format!(
                "drawing is limited to {most} rows and {most} columns: edit this board as text"
            )));
        }
        let (tank, steering, marks) = (board.tank(), board.steering(), Marks::read(text, size));
        let mut sketch = Self { tank, steering, marks, ..Self::blank(size) };
        cells(size.area()).for_each(|cell| sketch.put(cell, board.get(cell)));
        for line in text.split(['\n', '\r']).map(str::trim) {
            if line.starts_with(';') && Marks::read(line, size).is_empty() {
                sketch.prose.extend([line, "\n"]);
            }
        }
        Ok(sketch)
    }
}

impl fmt::Display for Sketch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let setting = if self.steering == Steering::Free { "tank: free\n" } else { "" };
        write!(f, "{}{setting}", self.prose)?;
        self.rows().iter().try_for_each(|row| writeln!(f, "{row}"))?;
        self.marks.fmt(f)
    }
}

/// Reads board text with marked ports.
impl FromStr for Gadget {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let board: Board = text.parse()?;
        let marks = Marks::read(text, board.size());
        Self::new(board, marks)
    }
}
