//! All state of a view, with no browser in it.
//!
//! A [`Session`] turns a [`Setup`] into a [`Player`]. The host sends the player commands and the
//! passing of time, answers its [`Question`]s off the main thread, and draws what it holds.
//!
//! A player has these parts. None of them calls another: `execute`, `by_hand`, `clock` and
//! `attempts` pass data between them.
//!
//! | part | owns |
//! |---|---|
//! | `activity` | whether the board is being built, watched or played |
//! | `history` | the steps, the cursor, and who made each step |
//! | `playback` | whether it is paused, playing or waiting for a solution, and the step in motion |
//! | `advisor` | what is known of winning from each position |
//! | `exercise` | what is hidden from a student, and their claim |
//! | `view` | the projection, with its turn, folds and zoom; and what is pointed at |
//! | `focus` | the clause and the shot that the folds keep open |
//! | `words` | captions, hints and cards, as functions of the others |

// Some of this serves only the element, which is only built for wasm.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod activity;
mod advisor;
mod attempts;
mod attributes;
mod block;
mod by_hand;
mod clock;
mod command;
mod controls;
mod element_text;
mod execute;
mod exercise;
mod focus;
mod hand_in;
mod history;
mod keys;
mod level;
mod link;
mod methods;
mod motion;
mod picks;
mod playback;
mod question;
mod saved;
mod session;
mod setup;
mod solution;
mod state;
mod subject;
mod theme;
mod timeline;
mod view;
mod viewer_state;
mod words;

pub use advisor::{Outlook, Ticket};
pub use attributes::Attributes;
pub use controls::Controls;
pub use level::Level;
pub use link::LinkError;
pub use motion::Moment;
pub use playback::Speed;
pub use question::{Answer, Question};
pub use session::{Problem, Session};
pub use setup::{Setup, Source};
pub use solution::{Solution, solve};
pub use state::{Event, Player};
pub use subject::Subject;
pub use timeline::{Action, Timeline, TimelineError};
pub use view::{Camera, Gesture, Insets, Point, Pointers, Rect};
pub use words::{Card, Group};

pub(crate) use activity::{Activity, Built, Stage};
pub(crate) use attributes::{Attribute, Orientation};
pub(crate) use block::{Block, Setting, block_text, settings};
pub(crate) use command::{Button, Command, PlayerCommand, ViewCommand};
pub(crate) use hand_in::{HAND_IN_START, HandIn, fingerprint, letters_and_digits};
pub(crate) use link::{exercise_in_link, exercise_link};
pub(crate) use saved::{Saved, packed_moves};
pub(crate) use solution::SEARCHED_POSITIONS;
pub(crate) use theme::Theme;
pub(crate) use view::{Band, Frame, Lines};
pub(crate) use viewer_state::{JobId, Output, ViewerState};
pub(crate) use words::counted;

/// A player of a formula, with its questions answered.
#[cfg(test)]
fn solved(formula: &str) -> Player {
    let setup = Setup { source: Source::Formula(formula.into()), ..Setup::default() };
    let mut player = setup.start(false).unwrap();
    while let Some((ticket, question)) = player.question() {
        player.answer(ticket, question.answer());
    }
    player
}

/// The state of an element with these attributes.
#[cfg(test)]
fn with(attributes: &[(&str, &str)]) -> ViewerState {
    let mut state = ViewerState::default();
    let pair = |&(name, value): &(&str, &str)| (name.into(), Some(value.into()));
    state.execute(Command::SetAttributes(attributes.iter().map(pair).collect())).unwrap();
    state
}
