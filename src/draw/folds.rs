//! How a fold looks: paler than what is open, with a crease at each edge, and pleated if it is deep.

use super::scene::ramp;
use super::{Ink, Scene};
use crate::game::Area;
use crate::viewport::{Camera, Lines, Rect};

const PLEAT_PIXELS: f64 = 5.0;

pub(super) fn folds(scene: &mut Scene, camera: &Camera) {
    let (visible, shown) = (camera.visible(), camera.refold_progress());
    for (which, among) in [(Lines::Cols, visible.cols()), (Lines::Rows, visible.rows())] {
        let strip = |lines| {
            camera.rect(if which == Lines::Rows {
                Area::new(lines, visible.cols())
            } else {
                Area::new(visible.rows(), lines)
            })
        };
        for band in camera.projection().bands(which, among) {
            let squeeze = 1.0 - band.size / camera.scale();
            scene.rects(Ink::Board, 0.5 * ramp(squeeze, 0.05, 0.5), vec![strip(band.lines)]);
        }
        let is_wide = (which == Lines::Rows) != camera.frame().turned;
        for lines in camera.folds(which) {
            let rect = strip(lines.clone());
            let thickness = if is_wide { rect.height } else { rect.width };
            let slice = |from: f64, length: f64| match is_wide {
                true => Rect { y: rect.y + from, height: length, ..rect },
                false => Rect { x: rect.x + from, width: length, ..rect },
            };
            let pleats = (thickness / (2.0 * PLEAT_PIXELS)).round().clamp(1.0, 24.0);
            let shaded = (0..pleats as u32)
                .map(|at| slice(f64::from(at) * thickness / pleats, thickness / pleats / 2.0));
            let depth = 1.0 - ramp(thickness / lines.len() as f64, 1.0, 2.2);
            scene.rects(Ink::Solid, 0.05 * (1.0 - depth) * shown, vec![rect]);
            scene.rects(Ink::Solid, 0.07 * depth * shown, shaded.collect());
            scene.rects(
                Ink::Solid,
                0.16 * shown,
                vec![slice(-0.5, 1.0), slice(thickness - 0.5, 1.0)],
            );
        }
    }
}
