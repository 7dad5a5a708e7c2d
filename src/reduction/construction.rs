//! Stamps the gadgets onto a board, where the map says that they go.

use super::gadgets::{
    AND_FOOT, AND_HEAD, AND_INPUT, AND_SHAFT, CLOSED_FENCE, FENCE, LITERAL, Put, SWITCH,
};
use super::{GadgetMap, Part, Purpose};
use crate::formula::Var;
use crate::game::{Board, Cell, Direction, Mirror, OutOfMemory, Piece, Tank};

pub(super) fn build(map: &GadgetMap) -> Result<Board, OutOfMemory> {
    let (size, options) = (map.size(), map.options());
    let tank = Tank { cell: Cell::new(1, 0), facing: Direction::Right };
    let block = if options.mirrors_only { Piece::Mirror(Mirror::TopLeft) } else { Piece::Block };
    Board::new(size, tank, options.steering(), |put| {
        (0..size.width).for_each(|col| put(Cell::new(0, col), Piece::Solid));
        // With no variable, the AND's roof lies in the top wall, which is there already.
        let mut inside = |cell: Cell, piece| {
            if cell.row > 0 {
                put(cell, if piece == Piece::Block { block } else { piece });
            }
        };
        if options.free_tank {
            fence(map, &mut inside);
        }
        gadgets(map, &mut inside);
        and(map, &mut inside);
        (0..size.width).for_each(|col| put(Cell::new(size.height - 1, col), Piece::Solid));
    })
}

fn vars(map: &GadgetMap) -> impl Iterator<Item = Var> + use<> {
    map.vars_in_rows(map.literal_field().rows()).map(Var)
}

fn gadgets(map: &GadgetMap, put: Put<'_>) {
    for var in vars(map) {
        LITERAL.stamp(map.area(Part::Literal(var)).corner(), put);
    }
    for clause in map.clauses().ids() {
        for slot in map.slots(clause) {
            put(map.area(Part::Selector(slot)).corner(), Piece::Mirror(Mirror::TopRight));
            SWITCH.stamp(map.area(Part::Switch(slot)).corner(), put);
        }
        map.or(clause).stamp(map.area(Part::Or(clause)).corner(), put);
    }
}

fn and(map: &GadgetMap, put: Put<'_>) {
    let area = map.area(Part::And);
    let foot = map.row(Purpose::Finish).0;
    let mut inputs = map.clauses().ids().map(|clause| map.and_block(clause).row).peekable();
    AND_HEAD.stamp(area.corner(), put);
    for row in area.top + AND_HEAD.size().height..foot {
        let picture = if inputs.next_if_eq(&row).is_some() { AND_INPUT } else { AND_SHAFT };
        picture.stamp(Cell::new(row, area.left), put);
    }
    AND_FOOT.stamp(Cell::new(foot, area.left), put);
}

/// Opens only the rows that a solution shoots along: any other would let a beam into the AND.
fn fence(map: &GadgetMap, put: Put<'_>) {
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
