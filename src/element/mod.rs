//! All the state of one `<laser-tank>` element, with no browser in it.
//!
//! [`Attributes`] and typed text make a [`Session`], which holds the stage. Keys, gestures, buttons
//! and methods become commands, which `viewer` executes.

mod attributes;
mod controls;
mod files;
pub(crate) mod gestures;
pub(crate) mod keys;
mod session;
mod text;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) mod viewer;

pub use attributes::Attributes;
pub use controls::Controls;
pub use session::Session;
