//! The checks of the proof: search, the audit and truth tables. Each can take long, takes only
//! what a worker can be sent, and reports its progress.

use js_sys::Function;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::arguments;
use super::errors::refusal;
use super::results::{Cell, Heading, to_js};
use crate::game::search::{Verdict, fewest_shots};
use crate::game::{Board, Piece};
use crate::input::{grouped, limits};
use crate::play::SEARCHED_POSITIONS;
use crate::reduction::workbench::{self, Gadget, Gate, PortSet};
use crate::reduction::{PortKind, Puzzle};

/// About a gigabyte.
const MOST_POSITIONS: u32 = 10_000_000;
/// For a whole truth table, shared among its rows.
const TABLE_POSITIONS: usize = 4_000_000;

/// How far a job is: positions of a search's bound, rows of a table, or rows of an audit's round.
#[derive(Serialize, Tsify)]
struct JobProgress {
    /// An audit takes about five rounds, and the others one.
    round: u32,
    done: u32,
    total: u32,
}

/// Calls `listener`, if it is a function. What it throws is no reason to stop.
fn tell(listener: &JsValue, progress: JobProgress) {
    if let Some(listener) = listener.dyn_ref::<Function>() {
        let _ = listener.call1(&JsValue::UNDEFINED, &to_js(&progress));
    }
}

pub(super) fn board_text(value: &JsValue) -> Result<String, JsValue> {
    arguments::text(value, "the board", limits::BOARD_BYTES)
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct SearchResult {
    /// "gave-up" means that the bound was met with neither answer.
    #[tsify(type = r#""won" | "unwinnable" | "gave-up""#)]
    verdict: &'static str,
    /// Move text that wins in the fewest shots.
    moves: Option<String>,
    shots: Option<u32>,
    /// How many positions were seen, unless it was won.
    positions: Option<u32>,
}

/// Searches board text for the win with the fewest shots, among at most `bound` positions:
/// a million, unless it is given.
#[wasm_bindgen(unchecked_return_type = "SearchResult")]
pub fn search(
    #[wasm_bindgen(unchecked_param_type = "string")] board: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "number")] bound: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(progress: JobProgress) => void")]
    progress: &JsValue,
) -> Result<JsValue, JsValue> {
    let bound =
        if bound.is_null_or_undefined() { Some(SEARCHED_POSITIONS as f64) } else { bound.as_f64() };
    let bound = bound.filter(|it| (1.0..=MOST_POSITIONS.into()).contains(it)).ok_or_else(|| {
        let most = grouped(MOST_POSITIONS.into());
        refusal(format_args!("the bound must be a number from 1 to {most}"))
    })?;
    let board: Board = board_text(board)?.parse()?;
    let mut keep_going = |seen| {
        tell(progress, JobProgress { round: 1, done: seen as u32, total: bound as u32 });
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

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct AuditResult {
    /// If so, every win on the board satisfies the formula.
    passed: bool,
    headline: String,
    /// The figures of a pass, or the piece and the place at fault.
    detail: String,
    /// What this result does and does not prove.
    meaning: &'static str,
    /// Move text whose last shot shows the fault, if a short search found any.
    moves: Option<String>,
}

/// Checks that a formula's board can be won only by satisfying the formula.
#[wasm_bindgen(unchecked_return_type = "AuditResult")]
pub fn audit(
    #[wasm_bindgen(unchecked_param_type = "FormulaSource")] formula: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(progress: JobProgress) => void")]
    progress: &JsValue,
) -> Result<JsValue, JsValue> {
    let options = arguments::options(options)?;
    let puzzle = Puzzle::new(arguments::formula(formula)?, options).map_err(refusal)?;
    let total = puzzle.board().size().height;
    let report = puzzle
        .audit(&mut |it| tell(progress, JobProgress { round: it.round, done: it.row, total }));
    Ok(to_js(&AuditResult {
        passed: report.outcome.is_ok(),
        moves: report.outcome.err().and_then(|it| it.moves).map(|moves| moves.to_string()),
        headline: report.headline,
        detail: report.detail,
        meaning: report.meaning,
    }))
}

#[derive(Serialize, Deserialize, Tsify)]
#[tsify(missing_as_null)]
pub(super) struct TruthRow {
    /// Whether each input is on.
    inputs: Vec<bool>,
    /// The largest sets of outputs that one play can give: two or more where the player chooses.
    outputs: Vec<Vec<bool>>,
    positions: u32,
    /// False if the search met its bound, so that more may be possible.
    complete: bool,
}

impl From<TruthRow> for workbench::Case {
    fn from(row: TruthRow) -> Self {
        Self {
            inputs: PortSet::from_flags(&row.inputs),
            outputs: row.outputs.iter().map(|set| PortSet::from_flags(set)).collect(),
            positions: row.positions as usize,
            complete: row.complete,
        }
    }
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct Leak {
    #[tsify(type = r#""beam" | "block" | "mirror""#)]
    what: &'static str,
    /// The last cell of the gadget that it is on, and the way it leaves.
    cell: Cell,
    heading: Heading,
    inputs: Vec<bool>,
    /// Move text that shows it on `harness(gadget, inputs)`.
    moves: String,
    shots: u32,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct TruthTable {
    /// The names of the ports.
    inputs: Vec<String>,
    outputs: Vec<String>,
    rows: Vec<TruthRow>,
    /// The gate that the first output is, if any.
    #[tsify(type = r#""and" | "or" | null"#)]
    gate: Option<&'static str>,
    /// One example for each place and kind of leak, pieces first.
    leaks: Vec<Leak>,
}

/// What the gadget in board text with marked ports can do, by search of every position under
/// every set of inputs.
#[wasm_bindgen(unchecked_return_type = "TruthTable")]
pub fn truth_table(
    #[wasm_bindgen(unchecked_param_type = "string")] gadget: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "(progress: JobProgress) => void")]
    progress: &JsValue,
) -> Result<JsValue, JsValue> {
    let gadget: Gadget = board_text(gadget)?.parse()?;
    let names = |kind| gadget.ports(kind).map(|port| port.name.clone()).collect::<Vec<_>>();
    let (inputs, outputs) = (names(PortKind::Input), names(PortKind::Output));
    let count = 1_u32 << inputs.len();
    let mut progress =
        |done| tell(progress, JobProgress { round: 1, done: done as u32, total: count });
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
        heading: leak.heading.into(),
        inputs: flags(leak.inputs, &inputs),
        moves: harness.moves(&leak.shots).to_string(),
        shots: leak.shots.len() as u32,
    };
    let (rows, leaks) =
        (table.cases.iter().map(row).collect(), table.leaks.iter().map(leak).collect());
    let gate = table.gate().map(|gate| if gate == Gate::And { "and" } else { "or" });
    Ok(to_js(&TruthTable { inputs, outputs, rows, gate, leaks }))
}
