//! What the workbench's page needs besides the API. These may change in any release.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::proof::TruthRow;
use super::results::to_js;
use crate::draw;
use crate::game::Board;
use crate::reduction::PortKind;
use crate::reduction::workbench::{Case, Drawing, Gadget, Gate, Intended, PortSet};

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

/// What a drawing is meant to be, and the rows of its truth table that differ from that.
#[derive(Serialize, Tsify)]
struct WorkbenchComparison {
    /// A name with its article, such as "an OR".
    intended: &'static str,
    rows: Vec<WorkbenchWrongRow>,
}

#[derive(Serialize, Tsify)]
struct WorkbenchWrongRow {
    index: usize,
    /// The outputs that the row should have.
    outputs: Vec<Vec<bool>>,
}

/// Compares the rows of a drawing's truth table with those that it is meant to have. The result is
/// null if it is not meant to be any known gadget. It may change in any release.
#[wasm_bindgen(unchecked_return_type = "WorkbenchComparison | null")]
pub fn workbench_compare(
    drawing: &str,
    #[wasm_bindgen(unchecked_param_type = "readonly TruthRow[]")] rows: JsValue,
    #[wasm_bindgen(unchecked_param_type = "TruthTable['gate']")] last_gate: &JsValue,
) -> Result<JsValue, JsValue> {
    let drawing: Gadget = drawing.parse()?;
    let last_gate = last_gate.as_string().map(|it| if it == "and" { Gate::And } else { Gate::Or });
    let Some(intended) = Intended::of(&drawing, last_gate) else { return Ok(JsValue::NULL) };
    let rows: Vec<TruthRow> = serde_wasm_bindgen::from_value(rows)?;
    let cases: Vec<Case> = rows.into_iter().map(Case::from).collect();
    let outputs = drawing.ports(PortKind::Output).count();
    let flags = |set: &PortSet| (0..outputs).map(|output| set.has(output)).collect();
    let rows = intended.wrong_rows(&cases).into_iter().map(|(index, wanted)| WorkbenchWrongRow {
        index,
        outputs: wanted.iter().map(flags).collect(),
    });
    Ok(to_js(&WorkbenchComparison { intended: intended.name, rows: rows.collect() }))
}

/// Whether board text has a goal. It may change in any release.
#[wasm_bindgen]
pub fn workbench_has_goal(board: &str) -> Result<bool, JsValue> {
    Ok(board.parse::<Board>()?.has_goal())
}

/// An `<svg>` of what a character of board text stands for. It may change in any release.
#[wasm_bindgen]
pub fn workbench_icon(symbol: char) -> Option<String> {
    draw::icon(symbol)
}
