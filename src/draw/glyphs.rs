//! How the pieces and the tank look.

use super::{Form, Ink, Scene};
use crate::game::{Cell, Direction, Mirror, Piece, Tank};
use crate::viewport::{Point, Rect};

/// Solids are paler than all that can move.
pub(super) const SOLID_OPACITY: f64 = 0.6;

/// A piece in a cell whose sides are `size` long. What can move is bright, with a dark outline.
pub fn glyph(piece: Piece, size: f64) -> Scene {
    let cell = Rect::new(0.0, 0.0, size, size);
    let mut scene = Scene::new(cell);
    let weight = (0.085 * size).max(1.1);
    let mut outlined = |corners: &[Point], weight: f64| {
        scene.add(Ink::Shine, 1.0, Form::Polygon(corners.to_vec()));
        scene.line(Ink::Mirror, 1.0, &[corners, &corners[..1]].concat(), weight);
    };
    match piece {
        Piece::Solid => scene.rects(Ink::Solid, SOLID_OPACITY, vec![solid(cell)]),
        Piece::Goal => goal(&mut scene, cell.centre(), size),
        Piece::Block => {
            // One stroke is as thick on each side, however the pixels fall.
            let corners = [(0.13, 0.13), (0.87, 0.13), (0.87, 0.87), (0.13, 0.87)];
            outlined(&corners.map(|(x, y)| Point::new(x * size, y * size)), 1.3 * weight);
            scene.circle(Ink::Mirror, 1.0, cell.centre(), 0.14 * size, None);
        }
        Piece::Mirror(mirror) => {
            // Drawn as an F, and flipped into the others.
            let flip_x = matches!(mirror, Mirror::TopRight | Mirror::BottomRight);
            let flip_y = matches!(mirror, Mirror::BottomLeft | Mirror::BottomRight);
            let side = |flip: bool, share: f64| size * if flip { 1.0 - share } else { share };
            let at = |x, y| Point::new(side(flip_x, x), side(flip_y, y));
            let face = [at(0.9, 0.1), at(0.1, 0.9)];
            outlined(&[at(0.1, 0.1), face[0], face[1]], 0.8 * weight);
            scene.line(Ink::Mirror, 1.0, &face, 1.7 * weight);
        }
    }
    scene
}

/// The piece that looks as this one does on a board that is `turned`.
pub(super) fn on_screen(piece: Piece, turned: bool) -> Piece {
    match piece {
        Piece::Mirror(mirror) if turned => Piece::Mirror(match mirror {
            Mirror::TopLeft => Mirror::BottomLeft,
            Mirror::BottomLeft => Mirror::BottomRight,
            Mirror::BottomRight => Mirror::TopRight,
            Mirror::TopRight => Mirror::TopLeft,
        }),
        _ => piece,
    }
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

pub(super) fn solid(cell: Rect) -> Rect {
    let (across, down) = (0.13 * cell.width, 0.13 * cell.height);
    Rect::new(cell.x + across, cell.y + down, cell.width - 2.0 * across, cell.height - 2.0 * down)
}

pub(super) fn goal(scene: &mut Scene, centre: Point, size: f64) {
    let (radius, width) = (0.42 * size, (0.08 * size).max(1.2));
    scene.circle(Ink::Gold, 1.0, centre, radius, None);
    scene.circle(Ink::Mirror, 1.0, centre, radius, Some(width));
    for axis in [Direction::Right, Direction::Down] {
        let ends = [centre.ahead(axis, -radius), centre.ahead(axis, radius)];
        scene.line(Ink::Mirror, 1.0, &ends, width);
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mirror_on_a_turned_board_turns_the_beam_as_it_is_drawn() {
        for piece in Piece::ALL {
            let (Piece::Mirror(mirror), Piece::Mirror(drawn)) = (piece, on_screen(piece, true))
            else {
                continue;
            };
            for way in Direction::ALL {
                assert_eq!(
                    drawn.reflect(way.on_screen(true)),
                    mirror.reflect(way).map(|it| it.on_screen(true))
                );
            }
        }
    }
}
