//! Stamps the gadgets onto a board, where the map says that they go.

use super::gadgets::{
    AND_FOOT, AND_HEAD, AND_INPUT, AND_SHAFT, CLOSED_FENCE, FENCE, LITERAL, Picture, SWITCH,
};
use super::{GadgetMap, Part, Purpose};
use crate::formula::Var;
use crate::game::{Board, Cell, Direction, Mirror, OutOfMemory, Piece, Tank};

pub(super) fn build(map: &GadgetMap) -> Result<Board, OutOfMemory> {
    let (size, options) = (map.size(), map.options());
    let tank = Tank { cell: Cell::new(1, 0), facing: Direction::Right };
    Board::build(size, tank, options.steering(), &|placer| {
        let put = &mut |cell, piece| placer.put(cell, piece);
        wall(size.width, 0, put);
        if options.free_tank {
            fence(map, put);
        }
        for var in vars(map) {
            place_with_block(map, LITERAL, map.area(Part::Literal(var)).corner(), put);
        }
        clauses(map, put);
        and(map, put);
        wall(size.width, size.height - 1, put);
    })
}

fn wall(width: u32, row: u32, put: &mut impl FnMut(Cell, Piece)) {
    for col in 0..width {
        put(Cell::new(row, col), Piece::Solid);
    }
}

fn place_with_block(
    map: &GadgetMap,
    picture: Picture,
    corner: Cell,
    put: &mut impl FnMut(Cell, Piece),
) {
    if !map.options().mirrors_only {
        return picture.stamp(corner, put);
    }
    picture.stamp(corner, &mut |cell, piece| {
        put(cell, if piece == Piece::Block { Piece::Mirror(Mirror::TopLeft) } else { piece });
    });
}

fn vars(map: &GadgetMap) -> impl Iterator<Item = Var> + use<> {
    map.vars_in_rows(map.literal_field().rows()).map(Var)
}

fn clauses(map: &GadgetMap, put: &mut impl FnMut(Cell, Piece)) {
    let mut switches = Vec::with_capacity(map.clauses().literals().len());
    for clause in map.clauses().ids() {
        for slot in map.slots(clause) {
            put(map.area(Part::Selector(slot)).corner(), Piece::Mirror(Mirror::TopRight));
            switches.push(map.area(Part::Switch(slot)).corner());
        }
    }
    // Each switch is far from the last. In a loop of their own, their cache misses overlap.
    switches.into_iter().for_each(|corner| SWITCH.stamp(corner, put));
    for clause in map.clauses().ids() {
        map.or(clause).stamp(map.area(Part::Or(clause)).corner(), put);
    }
}

fn and(map: &GadgetMap, put: &mut impl FnMut(Cell, Piece)) {
    let area = map.area(Part::And);
    let foot = map.row(Purpose::Finish).0;
    // With no variable, the roof lies in the top wall, which is there already.
    AND_HEAD.stamp(area.corner(), &mut |cell, piece| {
        if cell.row > 0 {
            put(cell, piece);
        }
    });
    let mut row = area.top + AND_HEAD.size().height;
    let inputs = map.clauses().ids().map(|clause| map.and_block(clause).row);
    for stop in inputs.chain([foot]) {
        while row < stop {
            AND_SHAFT.stamp(Cell::new(row, area.left), put);
            row += 1;
        }
        if stop < foot {
            place_with_block(map, AND_INPUT, Cell::new(row, area.left), put);
            row += 1;
        }
    }
    AND_FOOT.stamp(Cell::new(foot, area.left), put);
}

/// Opens only the rows that a solution shoots along: any other would let a beam into the AND.
fn fence(map: &GadgetMap, put: &mut impl FnMut(Cell, Piece)) {
    let slots = map.clauses().ids().flat_map(|clause| map.slots(clause));
    let purposes = slots
        .flat_map(|slot| [Purpose::Select(slot), Purpose::Feed(slot)])
        .chain(vars(map).flat_map(|var| [true, false].map(|value| Purpose::Input(var.lit(value)))))
        .chain([Purpose::Finish]);
    let mut open = vec![false; map.size().height as usize];
    purposes.for_each(|purpose| open[map.row(purpose).0 as usize] = true);
    let mut row = 1;
    while row < map.size().height - 1 {
        let picture = if open[row as usize] { FENCE } else { CLOSED_FENCE };
        picture.stamp(Cell::new(row, 1), put);
        row += picture.size().height;
    }
}
