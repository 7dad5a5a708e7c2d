//! What is seen of the board, and what is pointed at.

mod camera;
mod commands;
mod gesture;
mod plane;
mod pointing;

pub use camera::{Camera, Insets};
pub use gesture::{Gesture, Pointers};
pub use plane::{Point, Rect};
pub(super) use pointing::Pointing;
