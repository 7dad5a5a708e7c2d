//! Makes a gadget playable: a tank, and mirrors that lead its beam to each port.

use std::fmt;

use super::{Gadget, PortSet};
use crate::game::{
    Area, Board, Cell, Direction, Mirror, Move, Moves, OutOfMemory, Piece, Row, Size,
};
use crate::reduction::{Marks, Port, PortKind};

/// The column, next to the tank's, where a solid shuts each row that has no beam to give.
const SHUTTERS: u32 = 1;
/// A lone output has a goal this far out, which leaves room for a piece to escape.
const GOAL_DISTANCE: u32 = 2;

/// A gadget on a board of its own. [`Display`](fmt::Display) writes it as board text with marks.
#[derive(Clone, Debug)]
pub struct Harness {
    /// The starting position.
    pub board: Board,
    /// The gadget's marks, moved along with it.
    pub marks: Marks,
    /// The row to fire along for each input, and then for each feed.
    pub rows: Vec<Row>,
}

impl Gadget {
    /// The gadget with these inputs on, and the others shut.
    pub fn harness(&self, inputs: PortSet) -> Result<Harness, OutOfMemory> {
        use Direction::{Down, Left, Right, Up};
        let entries = self.entries(inputs);
        let entering = |heading| entries.iter().filter(|it| it.0.heading == heading).count() as u32;
        let outputs: Vec<_> = self.ports(PortKind::Output).collect();
        let margin =
            |side| if outputs.iter().any(|it| it.heading == side) { GOAL_DISTANCE } else { 1 };
        let corner =
            Cell::new(entering(Down) + entering(Left) + margin(Up), SHUTTERS + 1 + margin(Left));
        let inside = Area::at(corner, self.size());
        let (mut below, mut beside) = (inside.bottom + margin(Down), inside.right + margin(Right));
        let size = Size { height: below + entering(Up), width: beside + entering(Left) };

        let mut above = corner.row - margin(Up);
        let (mut more, mut rows) = (Vec::new(), Vec::new());
        let mut marks = self.marks_at(corner);
        for &(port, on) in &entries {
            let door = self.door(port).offset(corner);
            let mut mirror = |row, col, it| more.push((Cell::new(row, col), Piece::Mirror(it)));
            let row = match port.heading {
                Right => door.row,
                Up => {
                    mirror(below, door.col, Mirror::BottomRight);
                    below += 1;
                    below - 1
                }
                Down => {
                    above -= 1;
                    mirror(above, door.col, Mirror::TopRight);
                    above
                }
                Left => {
                    above -= 1;
                    mirror(above, beside, Mirror::TopRight);
                    mirror(door.row, beside, Mirror::BottomRight);
                    beside += 1;
                    above
                }
            };
            if !on {
                more.push((Cell::new(row, SHUTTERS), Piece::Solid));
            }
            if port.heading != Right && !port.name.is_empty() {
                marks.labels.push((Cell::new(row, SHUTTERS + 1), port.name.clone()));
            }
            rows.push(Row(row));
        }
        for row in inside.rows().filter(|&row| !rows.contains(&Row(row))) {
            if !self.is_wall(Cell::new(row - inside.top, 0)) {
                more.push((Cell::new(row, SHUTTERS), Piece::Solid));
            }
        }
        if let [output] = outputs[..] {
            let door = self.door(output).offset(corner);
            let goal = door.toward(output.heading, GOAL_DISTANCE, size);
            // The tank must have no shot at the goal, or at the beam's way there, from the side.
            if output.heading.is_vertical() {
                let way =
                    (1..=GOAL_DISTANCE).filter_map(|it| door.toward(output.heading, it, size));
                more.extend(way.map(|cell| (Cell::new(cell.row, SHUTTERS), Piece::Solid)));
            }
            more.extend(goal.map(|cell| (cell, Piece::Goal)));
            set_name_aside(&mut marks, door, size);
        }
        Ok(Harness { board: self.mount(size, corner, &more)?, marks, rows })
    }

    fn marks_at(&self, corner: Cell) -> Marks {
        let place = |cell| self.local(cell).offset(corner);
        let mut marks = Marks::default();
        for &(area, tint) in &self.marks.tints {
            if let Some(area) = area.intersection(self.area) {
                let last = Cell::new(area.bottom - 1, area.right - 1);
                marks
                    .tints
                    .push((Area::of(place(area.corner())).hull(Area::of(place(last))), tint));
            }
        }
        for (cell, text) in self.marks.labels.iter().filter(|it| self.area.contains(it.0)) {
            marks.labels.push((place(*cell), text.clone()));
        }
        for port in &self.marks.ports {
            marks.ports.push(Port { cell: place(port.cell), ..port.clone() });
        }
        marks
    }
}

/// An output's name is drawn straight ahead of it, where it would hide a piece that escapes.
fn set_name_aside(marks: &mut Marks, door: Cell, size: Size) {
    for port in
        marks.ports.iter_mut().filter(|it| it.kind == PortKind::Output && !it.name.is_empty())
    {
        let aside = if port.heading.is_vertical() { Direction::Left } else { Direction::Up };
        let cell = door.toward(port.heading, 1, size).and_then(|it| it.toward(aside, 1, size));
        marks.labels.extend(cell.map(|cell| (cell, std::mem::take(&mut port.name))));
    }
}

impl Harness {
    /// The moves that fire through these ports, by their places among the inputs and then the feeds.
    pub fn moves(&self, shots: &[usize]) -> Moves {
        let (mut tank, mut moves) = (self.board.tank(), Moves::default());
        for &row in shots.iter().filter_map(|&port| self.rows.get(port)) {
            moves.extend(tank.route(row, self.board.steering()));
            moves.push(Move::Fire.into());
            tank = tank.aiming_along(row);
        }
        moves
    }
}

impl fmt::Display for Harness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.marks, self.board.to_text().unwrap_or_default())
    }
}
