//! How the pieces and the tank look.

use super::{Form, Ink, Scene};
use crate::game::{Cell, Direction, Mirror, Piece, Tank};
use crate::player::{Point, Rect};

/// A piece in a cell whose sides are `size` long.
pub fn glyph(piece: Piece, size: f64) -> Scene {
    let cell = Rect::new(0.0, 0.0, size, size);
    let mut scene = Scene::new(cell);
    match piece {
        Piece::Solid => scene.rects(Ink::Solid, 1.0, vec![solid(cell)]),
        Piece::Block => {
            scene.rects(Ink::Solid, 1.0, vec![cell.grown(-0.1 * size)]);
            scene.rects(Ink::Board, 1.0, vec![cell.grown(-0.1 * size - (0.09 * size).max(1.0))]);
            scene.circle(Ink::Solid, 1.0, cell.centre(), 0.12 * size, None);
        }
        Piece::Goal => goal(&mut scene, cell.centre(), size, Ink::Board),
        Piece::Mirror(mirror) => {
            // Drawn as an F, and flipped into the others.
            let flip_x = matches!(mirror, Mirror::TopRight | Mirror::BottomRight);
            let flip_y = matches!(mirror, Mirror::BottomLeft | Mirror::BottomRight);
            let side = |flip: bool, share: f64| size * if flip { 1.0 - share } else { share };
            let at = |x, y| Point::new(side(flip_x, x), side(flip_y, y));
            let body = vec![at(0.08, 0.08), at(0.92, 0.08), at(0.08, 0.92)];
            let face = [at(0.87, 0.23), at(0.23, 0.87)];
            scene.add(Ink::Mirror, 1.0, Form::Polygon(body));
            scene.line(Ink::Mirror, 1.0, &face, 0.25 * size);
            scene.line(Ink::Shine, 1.0, &face, 0.16 * size);
        }
    }
    scene
}

/// The piece or the tank that a character of board text stands for.
pub(super) fn of_symbol(symbol: char, size: f64) -> Option<Scene> {
    Piece::from_symbol(symbol).map(|piece| glyph(piece, size)).or_else(|| {
        let is_it = |&facing: &Direction| Tank { cell: Cell::new(0, 0), facing }.symbol() == symbol;
        let facing = Direction::ALL.into_iter().find(is_it)?;
        let mut scene = Scene::new(Rect::new(0.0, 0.0, size, size));
        tank(&mut scene, Point::new(size / 2.0, size / 2.0), facing, 0.9 * size);
        Some(scene)
    })
}

/// A solid is a plain square, which is quicker to fill than to stamp.
pub(super) fn solid(cell: Rect) -> Rect {
    cell.grown(-0.16 * cell.width)
}

pub(super) fn goal(scene: &mut Scene, centre: Point, size: f64, inside: Ink) {
    let (radius, width) = (0.4 * size, (0.09 * size).max(1.2));
    scene.circle(inside, 1.0, centre, radius, None);
    scene.circle(Ink::Solid, 1.0, centre, radius, Some(width));
    for axis in [Direction::Right, Direction::Down] {
        scene.line(
            Ink::Solid,
            1.0,
            &[centre.ahead(axis, -radius), centre.ahead(axis, radius)],
            width,
        );
    }
}

pub(super) fn tank(scene: &mut Scene, centre: Point, facing: Direction, size: f64) {
    let side = if facing.is_vertical() { Direction::Right } else { Direction::Down };
    let at = |ahead: f64, aside: f64| centre.ahead(facing, ahead * size).ahead(side, aside * size);
    for aside in [-0.31, 0.31] {
        scene.line(Ink::Solid, 1.0, &[at(-0.34, aside), at(0.2, aside)], 0.22 * size);
    }
    let hull = [(-0.4, -0.25), (0.16, -0.25), (0.3, 0.0), (0.16, 0.25), (-0.4, 0.25)];
    scene.add(Ink::Tank, 1.0, Form::Polygon(hull.map(|(ahead, aside)| at(ahead, aside)).to_vec()));
    scene.line(Ink::Tank, 1.0, &[at(0.0, 0.0), at(0.48, 0.0)], 0.16 * size);
    scene.circle(Ink::Board, 1.0, at(-0.08, 0.0), 0.11 * size, None);
}
