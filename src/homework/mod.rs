//! Sets homework, and marks it by replay. Its public name is [`marking`](crate::marking).

mod check;
mod exercise;
mod files;
mod find;
mod scorm;
mod setting;
mod sheet;

pub use check::Outcome;
pub use exercise::Exercise;
pub use files::ZIP_BYTES;
pub use setting::{Homework, Task};
pub use sheet::{Row, Sheet};
