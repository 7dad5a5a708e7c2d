//! The board itself, in as much detail as the zoom can show: pieces when near, gadgets further
//! out, and from afar the coloured fields. Each level fades into the next, and the number of
//! shapes follows the screen, not the board.

use super::scene::ramp;
use super::{Form, Ink, Scene, glyphs};
use crate::formula::{ClauseId, Var};
use crate::game::{Area, Board, Cell, Piece};
use crate::player::{Camera, Level, Point, Rect};
use crate::reduction::{GadgetMap, Part, Tint};

/// Pixels to a cell between which pieces fade in, and the grid; and from which pieces have a shape.
const PIECES: (f64, f64) = (2.2, 3.6);
const GRID: (f64, f64) = (8.5, 11.0);
const SHAPED: f64 = 4.5;
/// Gadgets are drawn at least this many pixels wide, so that none vanishes.
const SMALLEST: f64 = 2.5;
/// From afar, one clause is drawn for about this many pixels of width.
const CLAUSE_SPACING: f64 = 7.0;

/// The sheet, with its colours and its grid.
pub(super) fn sheet(scene: &mut Scene, camera: &Camera, level: &Level) {
    let whole = camera.rect(level.board().size().area());
    scene.rects(Ink::Board, 1.0, vec![whole]);
    match level {
        Level::Plain(_, marks) => tints(scene, camera, &marks.tints),
        Level::Puzzle(puzzle) if camera.scale() >= PIECES.0 => {
            tints(scene, camera, &puzzle.map().tints(camera.visible()));
        }
        Level::Puzzle(puzzle) => overview(scene, camera, puzzle.map()),
    }
    if let Some(puzzle) = level.puzzle() {
        outlines(scene, camera, puzzle.map());
    }
    grid(scene, camera);
    scene.frames(Ink::Muted, &[whole], 1.0);
}

fn tints(scene: &mut Scene, camera: &Camera, tints: &[(Area, Tint)]) {
    for tint in Tint::ALL {
        let areas = tints.iter().filter(|(_, own)| *own == tint);
        scene.rects(Ink::Tint(tint), 1.0, areas.map(|&(area, _)| camera.rect(area)).collect());
    }
}

pub(super) fn at_least(rect: Rect, side: f64) -> Rect {
    let (centre, width, height) = (rect.centre(), rect.width.max(side), rect.height.max(side));
    Rect::new(centre.x - width / 2.0, centre.y - height / 2.0, width, height)
}

/// Clauses in view, thinned out so that they do not pile up on a pixel. Those that stay are the
/// same wherever the view is, and those next to go fade first, so nothing shimmers.
fn sample(camera: &Camera, map: &GadgetMap, spacing: f64) -> [(Vec<ClauseId>, f64); 2] {
    let width = camera.rect(map.or_field()).width / map.clauses().len().max(1) as f64;
    let crowding = (spacing / width).clamp(1.0, 1e8);
    let stride = 1_u32 << (crowding as u32).ilog2();
    let visible = map.clauses_in_cols(camera.visible().cols());
    let every_other = |offset: u32| {
        let first = visible.start / (2 * stride) * (2 * stride) + offset;
        (first..visible.end).step_by(2 * stride as usize).map(ClauseId).collect()
    };
    [(every_other(0), 1.0), (every_other(stride), 2.0 - crowding / f64::from(stride))]
}

fn overview(scene: &mut Scene, camera: &Camera, map: &GadgetMap) {
    for (area, tint) in map.broad_tints() {
        if !area.rows().is_empty() {
            scene.rects(Ink::Tint(tint), 1.0, vec![at_least(camera.rect(area), 3.0 * SMALLEST)]);
        }
    }
    for (clauses, opacity) in sample(camera, map, CLAUSE_SPACING) {
        let slots = clauses.iter().flat_map(|&clause| map.slots(clause));
        let switches =
            slots.map(|slot| at_least(camera.rect(map.area(Part::Switch(slot))), SMALLEST));
        scene.rects(Ink::Tint(Tint::Switch), opacity, switches.collect());
    }
    let height = camera.rect(map.or_field()).height / map.clauses().len().max(1) as f64;
    let visible = map.clauses_in_rows(camera.visible().rows());
    let or = |place| camera.rect(map.area(Part::Or(ClauseId(place))));
    let apart = ramp(height, SMALLEST, 2.0 * SMALLEST);
    if apart > 0.0 {
        scene.rects(Ink::Tint(Tint::Or), apart, visible.clone().map(or).collect());
    }
    let middles: Vec<Point> = knots(visible).map(|place| or(place).centre()).collect();
    slant(
        scene,
        Ink::Tint(Tint::Or),
        1.0 - ramp(height, 2.0 * SMALLEST, 3.0 * SMALLEST),
        middles,
        4.0,
    );
}

/// A few dozen places through which a diagonal of very many can be drawn.
fn knots(places: std::ops::Range<u32>) -> impl Iterator<Item = u32> {
    let stride = (places.len() / 32).next_power_of_two();
    let first = places.start / stride as u32 * stride as u32;
    (first..places.end).step_by(stride).chain(places.last())
}

fn slant(scene: &mut Scene, ink: Ink, opacity: f64, points: Vec<Point>, width: f64) {
    if points.len() > 1 {
        scene.add(ink, opacity, Form::Line { points, width, dash: 0.0 });
    }
}

/// What stands in for the pieces when they are too small: the line of selector mirrors, and the
/// joints between literal gadgets.
fn outlines(scene: &mut Scene, camera: &Camera, map: &GadgetMap) {
    let opacity = 1.0 - ramp(camera.scale(), PIECES.0, PIECES.1);
    if opacity == 0.0 {
        return;
    }
    let clauses = knots(map.clauses_in_cols(camera.visible().cols())).map(ClauseId);
    let ends = clauses.flat_map(|clause| [map.slots(clause).next(), map.slots(clause).next_back()]);
    let mirrors = ends.flatten().map(|slot| camera.rect(map.area(Part::Selector(slot))).centre());
    slant(scene, Ink::Solid, 0.55 * opacity, mirrors.collect(), 1.25);

    let gadget = |rank| camera.rect(map.area(Part::Literal(Var(rank))));
    let joined = ramp(gadget(0).height, 4.0, 8.0);
    if joined > 0.0 {
        let joints = map.vars_in_rows(camera.visible().rows()).map(gadget);
        let joints = joints.map(|rect| Rect { width: rect.width * 0.8, height: 1.0, ..rect });
        scene.rects(Ink::Solid, 0.6 * joined * opacity, joints.collect());
    }
}

fn grid(scene: &mut Scene, camera: &Camera) {
    let opacity = 0.13 * ramp(camera.scale(), GRID.0, GRID.1);
    if opacity == 0.0 {
        return;
    }
    let visible = camera.visible();
    let all = camera.rect(visible);
    let edge = |index: usize| index as f64 * camera.scale() - 0.3;
    let rows =
        (1..visible.rows().len()).map(|row| Rect { y: all.y + edge(row), height: 0.6, ..all });
    let cols =
        (1..visible.cols().len()).map(|col| Rect { x: all.x + edge(col), width: 0.6, ..all });
    scene.rects(Ink::Solid, opacity, rows.chain(cols).collect());
}

/// The pieces in view, but for the one at `except`, which is on the move.
pub(super) fn pieces(
    scene: &mut Scene,
    camera: &Camera,
    level: &Level,
    board: &Board,
    except: Option<Cell>,
) {
    let (size, visible) = (camera.scale(), camera.visible());
    // A board with no gadget map has nothing else to show from afar.
    let bare =
        level.puzzle().is_none() && board.piece_count() <= 50_000 && visible.rows().len() <= 50_000;
    let opacity = if bare { 1.0 } else { ramp(size, PIECES.0, PIECES.1) };
    if opacity == 0.0 {
        return;
    }
    let mut corners: [Vec<Point>; Piece::ALL.len()] = Default::default();
    for (cell, piece) in board.pieces_in(visible).filter(|&(cell, _)| Some(cell) != except) {
        corners[piece.index()].push(camera.project(Point::new(cell.col.into(), cell.row.into())));
    }
    for (piece, corners) in Piece::ALL.into_iter().zip(corners).filter(|(_, at)| !at.is_empty()) {
        if piece == Piece::Solid || size < SHAPED {
            let squares = corners.iter().map(|at| glyphs::solid(Rect::new(at.x, at.y, size, size)));
            let ink = if piece == Piece::Solid { Ink::Solid } else { Ink::Mirror };
            scene.rects(ink, opacity, squares.collect());
        } else {
            scene.add(Ink::Solid, opacity, Form::Pieces { piece, size, corners });
        }
    }
}
