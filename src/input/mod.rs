//! What the readers of formulas, boards and moves share: errors that name a place, and limits.

mod error;
pub mod limits;

pub use error::InputError;
