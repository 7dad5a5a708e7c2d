//! A playable proof that LaserTank is NP-complete.

pub mod formula;
pub mod input;
