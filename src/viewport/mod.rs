//! Where a board is on a screen: the projection, its folds, the camera, and gestures over it.

mod axis;
mod camera;
mod folds;
mod frame;
mod gesture;
mod plane;
mod projection;

pub use camera::Camera;
pub use frame::Insets;
pub use gesture::{Gesture, Pointers};
pub use plane::{Point, Rect};

pub(crate) use camera::{REFOLD_MS, Zoom};
pub(crate) use folds::Opening;
pub(crate) use frame::Frame;
pub(crate) use projection::{Lines, Orientation};
