//! A playable proof that LaserTank is NP-complete.

pub mod draw;
pub mod formula;
pub mod game;
pub mod input;
pub mod player;
pub mod reduction;
#[cfg(target_arch = "wasm32")]
pub mod web;
