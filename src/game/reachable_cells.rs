//! The cells that the tank can drive to without firing.

use rustc_hash::FxHashSet;

use super::search_tree::{Tag, tag_of};
use super::{Area, Board, Cell, Direction, Move, Moves, Push, Run, Steering, Tank};

/// A run of empty cells in one column, from end to end.
#[derive(Clone, Copy)]
struct Strip {
    area: Area,
    /// The strip beside it, from which it was first reached.
    parent: usize,
}

/// Kept as strips, so that its size follows the pieces and not the area.
#[derive(Default)]
pub(super) struct ReachableCells {
    strips: Vec<Strip>,
    tops: FxHashSet<u128>,
    hull: Option<Area>,
}

impl ReachableCells {
    /// Becomes the cells that can be reached from `from`.
    pub fn survey(&mut self, board: &Board, from: Cell) {
        self.strips.clear();
        self.tops.clear();
        self.hull = None;
        self.enter(board, from, 0);
        let mut index = 0;
        while board.steering() == Steering::Free && index < self.strips.len() {
            let area = self.strips[index].area;
            for side in [Direction::Left, Direction::Right] {
                let Some(mut cell) = area.corner().toward(side, 1, board.size()) else { continue };
                while cell.row < area.bottom {
                    cell.row = match board.get(cell) {
                        Some(_) => cell.row + 1,
                        None => self.enter(board, cell, index).bottom,
                    };
                }
            }
            index += 1;
        }
    }

    fn enter(&mut self, board: &Board, cell: Cell, parent: usize) -> Area {
        let [up, down] = [Direction::Up, Direction::Down].map(|way| board.room(cell, way));
        let area = Area::new(cell.row - up..cell.row + down + 1, cell.col..cell.col + 1);
        if self.tops.insert(tag_of(area.corner()).into()) {
            self.strips.push(Strip { area, parent });
            self.hull = Some(self.hull.map_or(area, |hull| hull.hull(area)));
        }
        area
    }

    /// Its first cell, which tells it from the other such regions of the same position.
    pub fn name(&self) -> Tag {
        self.strips.iter().map(|strip| tag_of(strip.area.corner())).min().unwrap_or(0)
    }

    /// Whether a push comes near enough to open or close any of it.
    pub fn may_change(&self, Push { from, .. }: Push) -> bool {
        self.hull.is_some_and(|hull| {
            (hull.top..=hull.bottom + 1).contains(&(from.row + 1))
                && (hull.left..=hull.right + 1).contains(&(from.col + 1))
        })
    }

    /// Every way that the tank can stand in it.
    pub fn stands(&self, steering: Steering) -> impl Iterator<Item = Tank> + '_ {
        let facings: &[Direction] =
            if steering == Steering::Free { &Direction::ALL } else { &[Direction::Right] };
        let cells = self
            .strips
            .iter()
            .flat_map(|&Strip { area, .. }| area.rows().map(move |row| Cell::new(row, area.left)));
        cells.flat_map(move |cell| facings.iter().map(move |&facing| Tank { cell, facing }))
    }

    /// Adds the moves that take a tank from the cell that was surveyed to another stand.
    pub fn route(&self, mut tank: Tank, to: Tank, steering: Steering, moves: &mut Moves) {
        let mut chain = Vec::new();
        let mut index = self.strips.iter().position(|strip| strip.area.contains(to.cell));
        while let Some(strip) = index.filter(|&index| index > 0).map(|index| self.strips[index]) {
            chain.push(strip.area);
            index = Some(strip.parent);
        }
        let mut drive = |tank: &mut Tank, cell: Cell| {
            let Some(way) = Direction::ALL.into_iter().find(|&way| tank.cell.faces(way, cell))
            else {
                return;
            };
            let turns = steering == Steering::Free && tank.facing != way;
            moves.push(Run {
                count: tank.cell.distance(cell) + u32::from(turns),
                action: Move::Go(way),
            });
            *tank = Tank { cell, facing: if turns { way } else { tank.facing } };
        };
        for area in chain.iter().rev() {
            let row = tank.cell.row.clamp(area.top, area.bottom - 1);
            for col in [tank.cell.col, area.left] {
                drive(&mut tank, Cell::new(row, col));
            }
        }
        drive(&mut tank, to.cell);
        if tank.facing != to.facing {
            moves.push(Move::Go(to.facing).into());
        }
    }
}
