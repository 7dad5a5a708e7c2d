//! Where a board is on a screen: the projection, its folds, the camera, and gestures over it.

mod axis;
mod camera;
mod folds;
mod gesture;
mod plane;
mod projection;

pub use camera::{Camera, Insets};
pub use gesture::{Gesture, Pointers};
pub use plane::{Point, Rect};

pub(crate) use camera::{Frame, REFOLD_MS, Zoom};
pub(crate) use folds::Opening;
pub(crate) use projection::{Lines, Orientation};
