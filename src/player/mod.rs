//! All state of a view, with no browser in it: history, animation, advice, narration and camera.
//!
//! A [`Session`] turns a [`Setup`] into a [`Player`]. The host sends the player commands and the
//! passing of time, answers its [`Question`]s off the main thread, and draws what it holds.

mod advice;
mod attributes;
mod camera;
mod caption;
mod controls;
mod dead_end;
mod effect;
mod gesture;
mod hand;
mod keys;
mod level;
mod link;
mod motion;
mod outline;
mod plane;
mod playback;
mod pointing;
mod question;
mod session;
mod setup;
mod state;
mod subject;
mod timeline;

pub use advice::{Outlook, Ticket};
pub use attributes::Attributes;
pub use camera::{Camera, Insets};
pub use controls::Controls;
pub use gesture::{Gesture, Pointers};
pub use level::Level;
pub use link::LinkError;
pub use motion::Moment;
pub use outline::Group;
pub use plane::{Point, Rect};
pub use playback::Speed;
pub use question::{Answer, Question};
pub use session::{Problem, Session};
pub use setup::{Setup, Source};
pub use state::{Event, Player};
pub use subject::{Card, Subject};
pub use timeline::{Action, Timeline, TimelineError};
