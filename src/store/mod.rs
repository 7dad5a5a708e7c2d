//! What is kept in the browser: the user's own work, a list of recent work, and work on exercises.
//!
//! - A tab writes a record only after its own user has changed that record.
//! - A failed write leaves the old record in place, and the page says that it is not saving.
//! - Work that is replaced goes to the list of recent work.

mod drawing;
mod own_work;
mod recent;
mod storage;

#[cfg(target_arch = "wasm32")]
pub(crate) use drawing::DrawingRecord;
#[cfg(target_arch = "wasm32")]
pub(crate) use own_work::{OwnWork, Visit};
pub(crate) use recent::{RecentWork, is_own_text};
#[cfg(test)]
pub(crate) use storage::Memory;
pub(crate) use storage::{Record, Storage};
