//! Hides the parts of a board that the construction has not come to yet.

use super::{Ink, Scene};
use crate::reduction::GadgetMap;
use crate::stage::{BuildStep, unbuilt_areas};
use crate::viewport::Camera;

/// `to_appear` is how much the parts that this step adds are still hidden, from 1 to 0.
pub(super) fn cover(
    scene: &mut Scene,
    camera: &Camera,
    map: &GadgetMap,
    step: BuildStep,
    to_appear: f64,
) {
    for (step, opacity) in [(step.previous(), to_appear), (step, 1.0)] {
        let areas = unbuilt_areas(map, step.built()).into_iter();
        scene.rects(Ink::Board, opacity, areas.map(|area| camera.rect(area)).collect());
    }
}
