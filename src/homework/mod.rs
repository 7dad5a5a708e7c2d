//! Sets homework, and marks it by replay. Its public name is [`marking`](crate::marking).

mod check;
mod exercise;
mod files;
mod find;
mod form;
mod scorm;
mod setting;
mod sheet;

pub use check::Outcome;
pub use exercise::Exercise;
pub use files::ZIP_BYTES;
#[doc(hidden)]
pub use form::{FileNames, Form};
pub use setting::{Homework, Task};
pub use sheet::{Row, Sheet};
