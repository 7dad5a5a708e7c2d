//! Gadgets on their own: the paper's or anyone's, drawn, put through their truth tables and
//! played.

mod catalogue;
mod drawing;
mod gadget;
mod harness;
mod intended;
mod sketch;
mod truth_table;

pub use catalogue::Specimen;
#[cfg(any(target_arch = "wasm32", test))]
pub(crate) use drawing::Drawing;
pub use gadget::{Gadget, PortSet};
pub use harness::Harness;
#[cfg(target_arch = "wasm32")]
pub(crate) use intended::Intended;
pub use sketch::{Edit, Sketch};
pub use truth_table::{Case, Gate, Leak, TruthTable};
