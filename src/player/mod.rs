//! All state of a view, with no browser in it.
//!
//! A [`Session`] turns a [`Setup`] into a [`Player`]. The host sends the player commands and the
//! passing of time, answers its [`Question`]s off the main thread, and draws what it holds.

// This folder only gives public names to the parts of the viewer. No other folder of the library
// calls the methods that it adds to them.

mod commands;
mod reading;
mod setup;

pub use reading::Outlook;

pub use crate::element::{Attributes, Controls, Session};
pub use crate::formats::{LinkError, Problem, Setup, Source};
pub use crate::play::{
    Action, Answer, Event, Level, Moment, Question, Solution, Speed, Ticket, Timeline,
    TimelineError, solve,
};
pub use crate::stage::{Stage as Player, Subject};
pub use crate::viewport::{Camera, Gesture, Insets, Point, Pointers, Rect};
pub use crate::words::{Card, Group};
