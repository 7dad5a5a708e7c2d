//! The rules of a shot.

use super::{Board, Cell, Direction, Piece, Tank};

/// A piece moved by one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Push {
    /// What moved.
    pub piece: Piece,
    /// Where it stood.
    pub from: Cell,
    /// Where it stands now.
    pub to: Cell,
}

impl Push {
    /// The push that takes this one back.
    pub fn reversed(self) -> Self {
        Self { piece: self.piece, from: self.to, to: self.from }
    }
}

/// How a beam ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It met the goal.
    Goal,
    /// It pushed a block or a mirror.
    Pushed(Push),
    /// It met a block or a mirror's flat side, with no empty cell behind.
    Stuck(Piece),
    /// It met a solid.
    Solid,
    /// It came back to the tank.
    Tank,
    /// It left the board.
    Edge,
}

impl Ending {
    /// The push, if there was one.
    pub fn push(self) -> Option<Push> {
        if let Self::Pushed(push) = self { Some(push) } else { None }
    }
}

/// A beam's path, and what it did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shot {
    /// The tank's cell, each mirror that turned the beam, and the last cell that it reached.
    pub path: Vec<Cell>,
    /// The way the beam was going when it ended.
    pub heading: Direction,
    /// How it ended.
    pub ending: Ending,
}

impl Shot {
    /// The last cell that the beam reached.
    pub fn end(&self) -> Cell {
        self.path[self.path.len() - 1]
    }

    /// The mirrors that turned the beam.
    pub fn turns(&self) -> &[Cell] {
        &self.path[1..self.path.len() - 1]
    }
}

impl Board {
    /// Fires, and returns the beam's path and what it did.
    pub fn fire(&mut self) -> Shot {
        let shot = self.preview(self.tank());
        self.settle(shot.ending);
        shot
    }

    /// Fires without recording the path, and so without allocating.
    pub fn fire_quietly(&mut self) -> Ending {
        let (_, ending) = self.trace(self.tank(), |_| {});
        self.settle(ending);
        ending
    }

    /// The shot that the tank would fire if it stood as `tank`.
    pub fn preview(&self, tank: Tank) -> Shot {
        let mut path = vec![tank.cell];
        let (heading, ending) = self.trace(tank, |cell| path.push(cell));
        Shot { path, heading, ending }
    }

    fn settle(&mut self, ending: Ending) {
        match ending {
            Ending::Goal => self.set_won(true),
            Ending::Pushed(push) => self.apply(push),
            _ => {}
        }
    }

    /// Follows a beam from `tank`, telling `visit` of each turn and of the last cell. It cannot
    /// loop: reflection is reversible, so a loop would have to pass through the tank.
    #[inline]
    pub fn trace(&self, tank: Tank, mut visit: impl FnMut(Cell)) -> (Direction, Ending) {
        let (mut at, mut heading) = (tank.cell, tank.facing);
        loop {
            let next = self.ahead(at, heading);
            let distance = next.map_or_else(|| self.to_edge(at, heading), |(distance, _)| distance);
            if at.faces(heading, tank.cell) && at.distance(tank.cell) <= distance {
                visit(tank.cell);
                return (heading, Ending::Tank);
            }
            at = at.toward(heading, distance, self.size()).unwrap_or(at);
            visit(at);
            let ending = match next {
                None => Ending::Edge,
                Some((_, Piece::Solid)) => Ending::Solid,
                Some((_, Piece::Goal)) => Ending::Goal,
                Some((_, piece @ Piece::Block)) => self.try_push(piece, at, heading, tank),
                Some((_, piece @ Piece::Mirror(mirror))) => match mirror.reflect(heading) {
                    Some(onward) => {
                        heading = onward;
                        continue;
                    }
                    None => self.try_push(piece, at, heading, tank),
                },
            };
            return (heading, ending);
        }
    }

    fn try_push(&self, piece: Piece, from: Cell, heading: Direction, tank: Tank) -> Ending {
        match from.toward(heading, 1, self.size()) {
            Some(to) if to != tank.cell && self.get(to).is_none() => {
                Ending::Pushed(Push { piece, from, to })
            }
            _ => Ending::Stuck(piece),
        }
    }
}
