//! The checks of the proof: search, the audit and truth tables. Each can take long, takes only
//! what a worker can be sent, and reports its progress.

use js_sys::Function;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use super::arguments;
use super::errors::refusal;
use super::results::{Cell, to_js};
use crate::game::search::{Verdict, fewest_shots};
use crate::game::{Board, Piece};
use crate::input::{grouped, limits};
use crate::reduction::workbench::{self, Gadget, Gate, PortSet};
use crate::reduction::{PortKind, Puzzle};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("proof.d.ts");

const USUAL_POSITIONS: u32 = 1_000_000;
/// About a gigabyte.
const MOST_POSITIONS: u32 = 10_000_000;
/// For a whole truth table, shared among its rows.
const TABLE_POSITIONS: usize = 4_000_000;

#[derive(Serialize)]
struct Headway {
    round: u32,
    done: u32,
    total: u32,
}

/// Calls `listener`, if it is a function. What it throws is no reason to stop.
fn tell(listener: &JsValue, headway: Headway) {
    if let Some(listener) = listener.dyn_ref::<Function>() {
        let _ = listener.call1(&JsValue::UNDEFINED, &to_js(&headway));
    }
}

pub(super) fn board_text(value: &JsValue) -> Result<String, JsValue> {
    arguments::text(value, "the board", limits::BOARD_BYTES)
}

#[derive(Serialize)]
struct SearchResult {
    verdict: &'static str,
    moves: Option<String>,
    shots: Option<u32>,
    positions: Option<u32>,
}

/// Searches board text for the win with the fewest shots, among at most `bound` positions:
/// a million, unless it is given.
#[wasm_bindgen(unchecked_return_type = "SearchResult")]
pub fn search(
    #[wasm_bindgen(unchecked_param_type = "string")] board: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "number")] bound: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(headway: Headway) => void")]
    progress: &JsValue,
) -> Result<JsValue, JsValue> {
    let bound =
        if bound.is_null_or_undefined() { Some(USUAL_POSITIONS.into()) } else { bound.as_f64() };
    let bound = bound.filter(|it| (1.0..=MOST_POSITIONS.into()).contains(it)).ok_or_else(|| {
        let most = grouped(MOST_POSITIONS.into());
        refusal(format_args!("the bound must be a number from 1 to {most}"))
    })?;
    let board: Board = board_text(board)?.parse()?;
    let mut keep_going = |seen| {
        tell(progress, Headway { round: 1, done: seen as u32, total: bound as u32 });
        true
    };
    let (verdict, moves, positions) = match fewest_shots(&board, bound as usize, &mut keep_going) {
        Verdict::Won(moves) => ("won", Some(moves), None),
        Verdict::Unwinnable { positions } => ("unwinnable", None, Some(positions as u32)),
        Verdict::GaveUp { positions } => ("gave-up", None, Some(positions as u32)),
    };
    let shots = moves.as_ref().map(|moves| moves.shots() as u32);
    let moves = moves.map(|moves| moves.to_string());
    Ok(to_js(&SearchResult { verdict, moves, shots, positions }))
}

#[derive(Serialize)]
struct AuditResult {
    passed: bool,
    headline: String,
    detail: String,
    meaning: &'static str,
    moves: Option<String>,
}

/// Checks that a formula's board can be won only by satisfying the formula.
#[wasm_bindgen(unchecked_return_type = "AuditResult")]
pub fn audit(
    #[wasm_bindgen(unchecked_param_type = "FormulaSource")] formula: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(headway: Headway) => void")]
    progress: &JsValue,
) -> Result<JsValue, JsValue> {
    let options = arguments::options(options)?;
    let puzzle = Puzzle::new(arguments::formula(formula)?, options).map_err(refusal)?;
    let total = puzzle.board().size().height;
    let report =
        puzzle.audit(&mut |it| tell(progress, Headway { round: it.round, done: it.row, total }));
    Ok(to_js(&AuditResult {
        passed: report.outcome.is_ok(),
        moves: report.outcome.err().and_then(|it| it.moves).map(|moves| moves.to_string()),
        headline: report.headline,
        detail: report.detail,
        meaning: report.meaning,
    }))
}

#[derive(Serialize)]
struct TruthRow {
    inputs: Vec<bool>,
    outputs: Vec<Vec<bool>>,
    positions: u32,
    complete: bool,
}

#[derive(Serialize)]
struct Leak {
    what: &'static str,
    cell: Cell,
    heading: &'static str,
    inputs: Vec<bool>,
    moves: String,
    shots: u32,
}

#[derive(Serialize)]
struct TruthTable {
    inputs: Vec<String>,
    outputs: Vec<String>,
    rows: Vec<TruthRow>,
    gate: Option<&'static str>,
    leaks: Vec<Leak>,
}

/// What the gadget in board text with marked ports can do, by search of every position under
/// every set of inputs.
#[wasm_bindgen(unchecked_return_type = "TruthTable")]
pub fn truth_table(
    #[wasm_bindgen(unchecked_param_type = "string")] gadget: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(headway: Headway) => void")]
    progress: &JsValue,
) -> Result<JsValue, JsValue> {
    let gadget: Gadget = board_text(gadget)?.parse()?;
    let names = |kind| gadget.ports(kind).map(|port| port.name.clone()).collect::<Vec<_>>();
    let (inputs, outputs) = (names(PortKind::Input), names(PortKind::Output));
    let count = 1_u32 << inputs.len();
    let mut progress = |done| tell(progress, Headway { round: 1, done: done as u32, total: count });
    let table =
        gadget.truth_table(TABLE_POSITIONS / count as usize, &mut progress).map_err(refusal)?;

    let flags = |set: PortSet, names: &[String]| (0..names.len()).map(|it| set.has(it)).collect();
    let row = |case: &workbench::Case| TruthRow {
        inputs: flags(case.inputs, &inputs),
        outputs: case.outputs.iter().map(|&set| flags(set, &outputs)).collect(),
        positions: case.positions as u32,
        complete: case.complete,
    };
    // Shutting an input moves no row, so one harness gives the moves for all.
    let harness = gadget.harness(PortSet::default()).map_err(refusal)?;
    let leak = |leak: &workbench::Leak| Leak {
        what: leak.piece.map_or("beam", Piece::name),
        cell: leak.cell.into(),
        heading: leak.heading.name(),
        inputs: flags(leak.inputs, &inputs),
        moves: harness.moves(&leak.shots).to_string(),
        shots: leak.shots.len() as u32,
    };
    let (rows, leaks) =
        (table.cases.iter().map(row).collect(), table.leaks.iter().map(leak).collect());
    let gate = table.gate().map(|gate| if gate == Gate::And { "and" } else { "or" });
    Ok(to_js(&TruthTable { inputs, outputs, rows, gate, leaks }))
}
