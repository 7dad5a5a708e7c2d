//! The board itself, in as much detail as the zoom can show: gadgets when near, and
//! from afar the coloured fields. Each level fades into the next, and the number of
//! shapes follows the screen, not the board.

use super::scene::ramp;
use super::spotlight::Spotlight;
use super::{Form, Ink, Scene};
use crate::formula::{ClauseId, Var};
use crate::game::Area;
use crate::play::Level;
use crate::reduction::{GadgetMap, Part, Tint};
use crate::stage::Built;
use crate::viewport::{Camera, Lines, Point, Rect};

/// Pixels to a cell between which pieces fade in, and the grid.
pub(super) const PIECES: (f64, f64) = (2.2, 3.6);
const GRID: (f64, f64) = (8.5, 11.0);
/// What is left of a colour outside the spotlight.
const DIMMED: f64 = 0.2;
/// Gadgets are drawn at least this many pixels wide, so that none vanishes.
const SMALLEST: f64 = 2.5;
/// From afar, one clause is drawn for about this many pixels of width.
const CLAUSE_SPACING: f64 = 7.0;

/// The board's colours.
pub(super) fn board(
    scene: &mut Scene,
    camera: &Camera,
    level: &Level,
    spotlight: &Spotlight,
    remnants: &[Area],
    built: Built,
) {
    scene.rects(Ink::Board, 1.0, vec![camera.rect(level.board().size().area())]);
    match level {
        Level::Plain(_, marks) => tints(scene, camera, &marks.tints, 1.0),
        Level::Puzzle(puzzle) if camera.scale() >= PIECES.0 => {
            let mut all = tints_in_view(camera, puzzle.map());
            all.retain(|(area, _)| !remnants.contains(area));
            tints(scene, camera, &all, if spotlight.is_on() { DIMMED } else { 1.0 });
            tints(scene, camera, &spotlight.among(&all), 1.0);
            // The literal gadgets share one rectangle of their colour.
            let field = puzzle.map().literal_field();
            let literals = remnants.iter().filter(|area| field.contains(area.corner()));
            let covers = literals.map(|area| camera.rect(*area).grown(0.5));
            scene.rects(Ink::Board, 1.0, covers.collect());
        }
        Level::Puzzle(puzzle) => overview(scene, camera, puzzle.map(), built),
    }
    if let Some(puzzle) = level.puzzle() {
        outlines(scene, camera, puzzle.map());
    }
}

/// The fields, and the gadgets that are not in a fold.
fn tints_in_view(camera: &Camera, map: &GadgetMap) -> Vec<(Area, Tint)> {
    let (visible, mut tints) = (camera.visible(), map.broad_tints().to_vec());
    let fields = tints.len();
    let open = |which, among| camera.projection().open(which, among).into_iter();
    let rows = open(Lines::Rows, visible.rows()).map(|rows| Area::new(rows, 0..0));
    let cols = open(Lines::Cols, visible.cols()).map(|cols| Area::new(0..0, cols));
    for strip in rows.chain(cols) {
        tints.extend(map.tints(strip).into_iter().skip(fields));
    }
    // A gadget on the edge of two bands has been listed twice.
    let mut seen = rustc_hash::FxHashSet::default();
    tints.retain(|&(area, tint)| seen.insert((area, tint as u8)));
    tints
}

fn tints(scene: &mut Scene, camera: &Camera, tints: &[(Area, Tint)], opacity: f64) {
    for tint in Tint::ALL {
        let areas = tints.iter().filter(|(_, own)| *own == tint);
        scene.rects(Ink::Tint(tint), opacity, areas.map(|(area, _)| camera.rect(*area)).collect());
    }
}

pub(super) fn at_least(rect: Rect, side: f64) -> Rect {
    let (centre, width, height) = (rect.centre(), rect.width.max(side), rect.height.max(side));
    Rect::new(centre.x - width / 2.0, centre.y - height / 2.0, width, height)
}

/// Clauses in view, thinned out so that they do not pile up on a pixel. Those that stay are the
/// same wherever the view is, and those next to go fade first, so nothing shimmers.
fn sample(camera: &Camera, map: &GadgetMap, spacing: f64) -> [(Vec<ClauseId>, f64); 2] {
    let width = camera.projection().span(Lines::Cols, map.or_field().cols())
        / map.clauses().len().max(1) as f64;
    let crowding = (spacing / width).clamp(1.0, 1e8);
    let stride = 1_u32 << (crowding as u32).ilog2();
    let visible = map.clauses_in_cols(camera.visible().cols());
    let every_other = |offset: u32| {
        let first = visible.start / (2 * stride) * (2 * stride) + offset;
        (first..visible.end).step_by(2 * stride as usize).map(ClauseId).collect()
    };
    [(every_other(0), 1.0), (every_other(stride), 2.0 - crowding / f64::from(stride))]
}

fn overview(scene: &mut Scene, camera: &Camera, map: &GadgetMap, built: Built) {
    for (area, tint) in map.broad_tints() {
        // These two are drawn wider than they are, and so would stick out from under a cover.
        let is_to_come =
            tint == Tint::And && !built.and || tint == Tint::Literal && built.vars <= 1;
        if !area.rows().is_empty() && !is_to_come {
            scene.rects(Ink::Tint(tint), 1.0, vec![at_least(camera.rect(area), 3.0 * SMALLEST)]);
        }
    }
    for (clauses, opacity) in sample(camera, map, CLAUSE_SPACING) {
        let slots = clauses.iter().flat_map(|&clause| map.slots(clause));
        let switches =
            slots.map(|slot| at_least(camera.rect(map.area(Part::Switch(slot))), SMALLEST));
        scene.rects(Ink::Tint(Tint::Switch), opacity, switches.collect());
    }
    let height = camera.projection().span(Lines::Rows, map.or_field().rows())
        / map.clauses().len().max(1) as f64;
    let visible = map.clauses_in_rows(camera.visible().rows());
    let or = |place| camera.rect(map.area(Part::Or(ClauseId(place))));
    let apart = ramp(height, SMALLEST, 2.0 * SMALLEST);
    if apart > 0.0 {
        scene.rects(Ink::Tint(Tint::Or), apart, visible.clone().map(or).collect());
    }
    let middles: Vec<Point> = sample_points(visible).map(|place| or(place).centre()).collect();
    diagonal(
        scene,
        Ink::Tint(Tint::Or),
        1.0 - ramp(height, 2.0 * SMALLEST, 3.0 * SMALLEST),
        middles,
        4.0,
    );
}

/// A few dozen places through which a diagonal of very many can be drawn.
fn sample_points(places: std::ops::Range<u32>) -> impl Iterator<Item = u32> {
    let stride = (places.len() / 32).next_power_of_two();
    let first = places.start / stride as u32 * stride as u32;
    (first..places.end).step_by(stride).chain(places.last())
}

fn diagonal(scene: &mut Scene, ink: Ink, opacity: f64, points: Vec<Point>, width: f64) {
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
    let clauses = sample_points(map.clauses_in_cols(camera.visible().cols())).map(ClauseId);
    let ends = clauses.flat_map(|clause| [map.slots(clause).next(), map.slots(clause).next_back()]);
    let mirrors = ends.flatten().map(|slot| camera.rect(map.area(Part::Selector(slot))).centre());
    diagonal(scene, Ink::Solid, 0.55 * opacity, mirrors.collect(), 1.25);

    let gadget = |rank| map.area(Part::Literal(Var(rank)));
    let joined = ramp(camera.projection().span(Lines::Rows, gadget(0).rows()), 4.0, 8.0);
    if joined > 0.0 && !camera.is_folded() {
        let joints = map.vars_in_rows(camera.visible().rows()).map(gadget);
        let joints = joints.map(|it| {
            at_least(camera.rect(Area { bottom: it.top, right: it.right - 1, ..it }), 1.0)
        });
        scene.rects(Ink::Solid, 0.6 * joined * opacity, joints.collect());
    }
}

/// The lines between the rows and between the columns, if they are large enough.
pub(super) fn grid(scene: &mut Scene, camera: &Camera) {
    let visible = camera.visible();
    for (which, among) in [(Lines::Rows, visible.rows()), (Lines::Cols, visible.cols())] {
        let opacity = 0.06 * ramp(camera.scale(), GRID.0, GRID.1);
        for open in camera.projection().open(which, among).into_iter().filter(|_| opacity > 0.0) {
            let line = |at: u32| match which {
                Lines::Rows => Area::new(at..at, visible.cols()),
                Lines::Cols => Area::new(visible.rows(), at..at),
            };
            let lines = open.skip(1).map(|at| at_least(camera.rect(line(at)), 0.6));
            scene.rects(Ink::Solid, opacity, lines.collect());
        }
    }
}
