//! What is seen of the board, and what is pointed at.

mod axis;
mod camera;
mod commands;
mod folds;
mod gesture;
mod plane;
mod pointing;
mod projection;

pub use camera::{Camera, Insets};
pub use gesture::{Gesture, Pointers};
pub use plane::{Point, Rect};
pub(super) use pointing::Pointing;

pub(crate) use axis::Band;
pub(crate) use camera::Frame;
pub(super) use camera::REFOLD_MS;
pub(crate) use folds::Opening;
pub(crate) use projection::Lines;
