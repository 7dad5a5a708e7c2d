//! What the readers of formulas, boards and moves share: files as text, errors that name a place,
//! and limits.

mod encoding;
mod error;
pub(crate) mod fields;
mod gzip;
pub mod limits;

pub use encoding::{decode, decode_with_warning};
pub use error::InputError;
pub use limits::grouped;
