//! What the workbench's page needs besides the API. These may change in any release.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::results::to_js;
use crate::draw;
use crate::reduction::workbench::Drawing;

/// A drawing in board text, and whether each of its inputs is on.
#[derive(Serialize, Tsify)]
struct WorkbenchState {
    drawing: String,
    inputs: Vec<bool>,
}

/// The board on which the workbench plays a drawing. It may change in any release.
#[wasm_bindgen]
pub fn workbench_board(
    drawing: String,
    #[wasm_bindgen(unchecked_param_type = "readonly boolean[]")] inputs: Vec<JsValue>,
) -> String {
    Drawing { text: drawing, inputs: inputs.iter().map(JsValue::is_truthy).collect() }.board_text()
}

/// Undoes `workbench_board`. It may change in any release.
#[wasm_bindgen(unchecked_return_type = "WorkbenchState")]
pub fn workbench_state(board: &str) -> JsValue {
    let Drawing { text, inputs } = Drawing::from_board_text(board);
    to_js(&WorkbenchState { drawing: text, inputs })
}

/// An `<svg>` of what a character of board text stands for. It may change in any release.
#[wasm_bindgen]
pub fn workbench_icon(symbol: char) -> Option<String> {
    draw::icon(symbol)
}
