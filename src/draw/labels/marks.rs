//! The labels and ports of a board that no formula made.

use super::margin::Text;
use crate::draw::{Align, Ink, Scene};
use crate::game::Direction;
use crate::player::Camera;
use crate::reduction::{Marks, PortKind};

pub(in crate::draw) fn marks(scene: &mut Scene, camera: &Camera, marks: &Marks) {
    let (scale, visible, frame) = (camera.scale(), camera.visible(), scene.frame);
    let size = (scale * 0.6).clamp(12.0, 24.0);
    let text = |text: &String| Text::maths(text.clone(), size).fitted(16.0 * size);
    for (cell, label) in marks.labels.iter().filter(|(cell, _)| visible.contains(*cell)) {
        text(label).draw(scene, camera.project((*cell).into()), Align::Middle);
    }
    for port in marks.ports.iter().filter(|port| visible.contains(port.cell)) {
        let centre = camera.project(port.cell.into());
        let way = port.heading.on_screen(camera.frame().turned);
        let side = if way.is_vertical() { Direction::Right } else { Direction::Down };
        let at =
            |ahead: f64, aside: f64| centre.ahead(way, ahead * scale).ahead(side, aside * scale);
        let (ink, width) =
            (if port.kind == PortKind::Output { Ink::Danger } else { Ink::Accent }, scale * 0.08);
        let dash = if port.kind == PortKind::Feed { scale * 0.13 } else { 0.0 };
        scene.dashes(ink, 1.0, &[at(-0.32, 0.0), at(0.28, 0.0)], width, dash);
        scene.line(ink, 1.0, &[at(0.08, -0.2), at(0.3, 0.0), at(0.08, 0.2)], width);

        let outward = if port.kind == PortKind::Output { way } else { way.reversed() };
        let mut at =
            centre.ahead(outward, scale / 2.0 + if way.is_vertical() { size * 0.8 } else { 8.0 });
        let name = text(&port.name);
        at.x += match outward {
            Direction::Left => -name.width() / 2.0,
            Direction::Right => name.width() / 2.0,
            _ => 0.0,
        };
        at.x = at.x.min(frame.right() - name.width() / 2.0).max(frame.x + name.width() / 2.0);
        if !port.name.is_empty() {
            name.draw(scene, at, Align::Middle);
        }
    }
}
