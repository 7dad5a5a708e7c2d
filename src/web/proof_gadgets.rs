//! Gadgets as board text: the paper's, made playable, and drawn on.

use js_sys::Array;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::errors::refusal;
use super::proof::board_text;
use super::results::{self, Heading, to_js};
use crate::game::{Cell, Piece, Size, Steering};
use crate::reduction::PortKind;
use crate::reduction::workbench::{self, Edit, Gadget, PortSet, Specimen};

/// A gadget of the construction, as board text with its colour and ports.
#[wasm_bindgen]
pub fn gadget(
    #[wasm_bindgen(unchecked_param_type = "GadgetName")] name: &JsValue,
) -> Result<String, JsValue> {
    let specimen = name.as_string().and_then(|name| Specimen::named(&name)).ok_or_else(|| {
        refusal("the gadgets are and, literal, switch, printed-or, and sealed-or-1 to sealed-or-8")
    })?;
    Ok(specimen.sketch().to_string())
}

#[derive(Serialize, Tsify)]
struct Harness {
    /// Board text, with marks.
    board: String,
    /// The row to fire along for each input, and then for each feed.
    rows: Vec<u32>,
}

/// A board on which to play a gadget, with each of its inputs on or off.
#[wasm_bindgen(unchecked_return_type = "Harness")]
pub fn harness(
    #[wasm_bindgen(unchecked_param_type = "string")] gadget: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly boolean[]")] inputs: &JsValue,
) -> Result<JsValue, JsValue> {
    let gadget: Gadget = board_text(gadget)?.parse()?;
    let inputs: &Array = inputs
        .dyn_ref()
        .ok_or_else(|| refusal("the inputs must be an array, as in [true, false]"))?;
    let on = (0..u32::BITS).filter(|&index| inputs.get(index).is_truthy());
    let harness = gadget.harness(PortSet(on.map(|index| 1 << index).sum())).map_err(refusal)?;
    let rows = harness.rows.iter().map(|row| row.0).collect();
    Ok(to_js(&Harness { board: harness.to_string(), rows }))
}

#[derive(Serialize, Tsify)]
struct Port<'a> {
    #[tsify(type = r#""input" | "feed" | "output""#)]
    kind: &'static str,
    #[serde(flatten)]
    cell: results::Cell,
    heading: Heading,
    name: &'a str,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct Sketch<'a> {
    /// The whole board text, with its comments and marks.
    text: String,
    /// Its rows of cells.
    rows: Vec<String>,
    /// The name of the tint under each cell, in reading order.
    tints: Vec<Option<&'static str>>,
    ports: Vec<Port<'a>>,
    free_tank: bool,
}

/// The cells and marks of board text of up to 64 rows and columns, after a stroke of a tool if
/// one is given.
#[wasm_bindgen(unchecked_return_type = "Sketch")]
pub fn sketch(
    #[wasm_bindgen(unchecked_param_type = "string")] board: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Tool")] tool: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "number")] row: Option<u32>,
    #[wasm_bindgen(unchecked_optional_param_type = "number")] col: Option<u32>,
) -> Result<JsValue, JsValue> {
    let mut sketch: workbench::Sketch = board_text(board)?.parse()?;
    if !tool.is_null_or_undefined() {
        let cell = Cell::new(row.unwrap_or(0), col.unwrap_or(0));
        let edit = tool.as_string().and_then(|tool| stroke(&tool, cell));
        sketch.edit(edit.ok_or_else(|| refusal("a tool is a cell's character or a kind of port"))?);
    }
    let ports = sketch.marks.ports.iter().map(|port| Port {
        kind: port.kind.name(),
        cell: port.cell.into(),
        heading: port.heading.into(),
        name: &port.name,
    });
    Ok(to_js(&Sketch {
        text: sketch.to_string(),
        rows: sketch.rows(),
        tints: sketch.tints().map(|tint| tint.map(|tint| tint.name())).collect(),
        ports: ports.collect(),
        free_tank: sketch.steering() == Steering::Free,
    }))
}

fn stroke(tool: &str, cell: Cell) -> Option<Edit> {
    Some(match tool {
        "." => Edit::Erase(cell),
        ">" => Edit::Tank(cell),
        "size" => Edit::Resize(Size { height: cell.row, width: cell.col }),
        "free" => Edit::Steer(Steering::Free),
        "sideways" => Edit::Steer(Steering::Sideways),
        _ => match PortKind::ALL.into_iter().find(|kind| kind.name() == tool) {
            Some(kind) => Edit::Port(cell, kind),
            None => Edit::Put(cell, Piece::from_symbol(tool.parse().ok()?)?),
        },
    })
}
