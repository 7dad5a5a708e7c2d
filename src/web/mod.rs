//! What JavaScript sees: the core API, and the viewer behind the `<laser-tank>` element.

mod api;
mod app;
mod arguments;
mod canvas;
mod dom;
mod errors;
mod jobs;
mod proof;
mod proof_gadgets;
mod results;
mod store;
mod tour;
mod viewer;
mod workbench;

pub use api::{JsBoard, decode, fire, read_cnf, reduce_cnf, solve, step};
pub use proof::{audit, search, truth_table};
pub use proof_gadgets::{gadget, harness, sketch};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, skip_typescript)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

/// The compiled module, which a worker can instantiate without fetching or compiling it again.
#[wasm_bindgen(unchecked_return_type = "WebAssembly.Module")]
pub fn compiled_module() -> JsValue {
    wasm_bindgen::module()
}
