//! A playable proof that LaserTank is NP-complete.

pub mod formula;
pub mod game;
pub mod input;
pub mod reduction;
#[cfg(target_arch = "wasm32")]
pub mod web;
