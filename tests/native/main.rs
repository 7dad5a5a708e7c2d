//! The native integration tests, as one binary to save link time.
#![cfg(not(target_arch = "wasm32"))]

mod audit;
mod fixtures;
mod formula_solver;
mod gadgets;
mod reduction;
mod rules;
mod search;
