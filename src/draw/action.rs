//! What moves: the beam, the pushed piece, the tank and the goal's hit. All keep a size that can
//! be seen at any zoom.

use super::{Form, Ink, Scene, glyphs};
use crate::game::{Ending, Push, Shot};
use crate::play::Moment;
use crate::viewport::{Camera, Point, Rect};

/// The least size of the tank and the goal, in pixels.
const MARKER: f64 = 15.0;

fn beam_width(camera: &Camera) -> f64 {
    (camera.scale() * 0.22).clamp(3.0, 8.0).min(camera.screen().height / 70.0).max(1.5)
}

fn on_screen(camera: &Camera, line: &[Point]) -> Vec<Point> {
    line.iter().map(|&point| camera.project(point)).collect()
}

/// A shot that has not been fired.
pub(super) fn preview(scene: &mut Scene, camera: &Camera, shot: &Shot) {
    let (line, width) = (on_screen(camera, &shot.line()), beam_width(camera) * 0.7);
    scene.line(Ink::Board, 0.85, &line, width + 2.5);
    scene.dashes(Ink::Accent, 1.0, &line, width, 2.2 * width);
    scene.circle(Ink::Accent, 1.0, line[0], camera.scale() * 0.42, Some(2.0));
    scene.circle(Ink::Accent, 1.0, line[line.len() - 1], width * 1.4, None);
}

/// The piece that the beam pushes, on its way. It gets a frame, so that a paused step shows what
/// has moved.
pub(super) fn pushed(scene: &mut Scene, camera: &Camera, moment: &Moment) {
    let is_shown = |push: &Push| camera.is_legible() && camera.projection().shows(push.to);
    let Some(push) = moment.ending.and_then(Ending::push).filter(is_shown) else { return };
    let slid = 1.0 - (1.0 - moment.impact).powi(3);
    let centre = camera.project(Point::from(push.from).toward(push.to.into(), slid));
    let size = camera.scale();
    let cell = Rect::new(centre.x - size / 2.0, centre.y - size / 2.0, size, size);
    if moment.impact > 0.0 && !moment.beam.is_empty() {
        scene.frames(Ink::Beam, &[cell], (0.1 * size).clamp(1.5, 4.0));
    }
    let corners = vec![cell.corner()];
    scene.add(
        Ink::Solid,
        1.0,
        Form::Pieces { piece: glyphs::on_screen(push.piece, camera.frame().turned), size, corners },
    );
}

/// The beam has a casing in the board's colour, so that it shows on every gadget. It stays when it
/// is spent, so that a paused step still shows its path.
pub(super) fn beam(scene: &mut Scene, camera: &Camera, moment: &Moment) {
    let (line, width) = (on_screen(camera, &moment.beam), beam_width(camera));
    if !line.is_empty() {
        let heat = 1.0 - moment.impact;
        scene.line(Ink::Beam, 0.24 * heat, &line, width * 3.0);
        scene.line(Ink::Board, 1.0, &line, width + 3.0);
        scene.line(Ink::Beam, 1.0, &line, width);
    }
}

pub(super) fn beam_head(scene: &mut Scene, camera: &Camera, moment: &Moment) {
    let head = moment.beam.last().map(|&head| camera.project(head));
    let Some(head) = head.filter(|&head| is_on_stage(camera, head)) else { return };
    let (width, heat) = (beam_width(camera), 1.0 - moment.impact);
    if moment.impact == 0.0 {
        scene.circle(Ink::Beam, 0.3, head, width * 2.6, None);
        scene.circle(Ink::Beam, 1.0, head, width * 1.4, None);
        scene.circle(Ink::Shine, 1.0, head, width * 0.7, None);
    } else if moment.ending != Some(Ending::Goal) {
        scene.circle(Ink::Beam, heat, head, width * (1.5 + 4.0 * moment.impact), Some(width * 0.6));
        scene.circle(Ink::Beam, 1.0, head, width * 0.85, None);
    }
}

fn is_on_stage(camera: &Camera, point: Point) -> bool {
    camera.frame().stage().grown(1.0).contains(point)
}

/// The goal, lit if it has been hit; `burst` runs from 0 to 1 as that happens.
pub(super) fn goal(scene: &mut Scene, camera: &Camera, goal: Point, burst: Option<f64>) {
    let (centre, size) = (camera.project(goal), (1.05 * camera.scale()).max(marker(camera)));
    if !is_on_stage(camera, centre) {
        return;
    }
    if size > 1.1 * camera.scale() {
        scene.circle(Ink::Gold, 0.35, centre, size * 0.72, None);
    }
    let Some(burst) = burst else { return glyphs::goal(scene, centre, size) };
    let reach = size.clamp(MARKER, 30.0);
    for delay in [0.0, 0.18, 0.36] {
        let age = (burst - delay) / (1.0 - delay);
        if age > 0.0 {
            let radius = reach * (0.8 + 7.0 * age.sqrt());
            scene.circle(Ink::Gold, 1.0 - age, centre, radius, Some(reach * 0.4 * (1.2 - age)));
        }
    }
    scene.circle(Ink::Beam, 1.0, centre, size * 0.66, Some(size * 0.14));
    glyphs::goal(scene, centre, size * (1.0 + 2.4 * burst * (1.0 - burst)));
}

fn marker(camera: &Camera) -> f64 {
    // On a phone the labels stand close to the tank, and its ring must not cover them.
    MARKER.min(camera.screen().height / 16.0).min(camera.screen().width / 30.0)
}

pub(super) fn tank(scene: &mut Scene, camera: &Camera, moment: &Moment) {
    let (centre, size) = (camera.project(moment.tank), camera.scale().max(marker(camera)));
    if !is_on_stage(camera, centre) {
        return;
    }
    if camera.scale() < 24.0 {
        scene.circle(Ink::Board, 0.9, centre, size * 0.68, None);
        scene.circle(Ink::Tank, 0.9, centre, size * 0.72, Some(1.5));
    }
    glyphs::tank(scene, centre, moment.facing.on_screen(camera.frame().turned), size * 1.06);
}
