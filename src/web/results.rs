//! Results as plain JavaScript objects. `types.d.ts` describes them to TypeScript.

use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

use crate::formula::Formula;
use crate::game::{self, Ending};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

/// A value as a plain object, with `null` for `None`.
pub(crate) fn to_js(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true);
    value.serialize(&serializer).unwrap_throw()
}

/// The values of the user's variables. Serialises as `{ assignment, unset }`.
#[derive(Default, Serialize)]
pub(crate) struct Decoded {
    /// None where there is no formula, or no solution.
    pub assignment: Option<Assignment>,
    pub unset: Vec<String>,
}

impl Decoded {
    /// From a value for each variable by rank, reading those that are not set as true.
    pub fn new(formula: &Formula, values: &[Option<bool>]) -> Self {
        let own = || formula.own_vars().map(|var| (var, values[var.index()]));
        let pairs = own().map(|(var, value)| (formula.key(var), value.unwrap_or(true)));
        let unset = own().filter(|(_, value)| value.is_none()).map(|(var, _)| formula.key(var));
        Self { assignment: Some(Assignment(pairs.collect())), unset: unset.collect() }
    }
}

/// Serialises as an object from each variable's key to its value.
pub(crate) struct Assignment(Vec<(String, bool)>);

impl Serialize for Assignment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // One parse is far quicker than a call for each variable, and unlike assigning to a
        // property it does not lose a variable named `__proto__`.
        let mut json = String::from("{");
        for (key, value) in &self.0 {
            json.push_str(if json.len() > 1 { ",\"" } else { "\"" });
            for symbol in key.chars() {
                match symbol {
                    '"' | '\\' | ..' ' => json += &format!("\\u{:04x}", symbol as u32),
                    _ => json.push(symbol),
                }
            }
            json.push_str(if *value { "\":true" } else { "\":false" });
        }
        let object = js_sys::JSON::parse(&(json + "}"));
        serde_wasm_bindgen::preserve::serialize(&object.unwrap_throw(), serializer)
    }
}

#[derive(Serialize)]
pub(super) struct Solution {
    moves: Option<String>,
    assignment: Option<Assignment>,
    unset: Vec<String>,
}

impl Solution {
    pub fn new(moves: Option<&game::Moves>, Decoded { assignment, unset }: Decoded) -> Self {
        Self { moves: moves.map(ToString::to_string), assignment, unset }
    }
}

#[derive(Serialize)]
pub(crate) struct Cell {
    row: u32,
    col: u32,
}

impl From<game::Cell> for Cell {
    fn from(game::Cell { row, col }: game::Cell) -> Self {
        Self { row, col }
    }
}

#[derive(Serialize)]
pub(super) struct Tank {
    row: u32,
    col: u32,
    facing: &'static str,
}

impl From<game::Tank> for Tank {
    fn from(game::Tank { cell, facing }: game::Tank) -> Self {
        Self { row: cell.row, col: cell.col, facing: facing.name() }
    }
}

#[derive(Serialize)]
struct Push {
    piece: char,
    from: Cell,
    to: Cell,
}

#[derive(Serialize)]
pub(crate) struct Shot {
    path: Vec<Cell>,
    ending: &'static str,
    pushed: Option<Push>,
}

impl From<&game::Shot> for Shot {
    fn from(shot: &game::Shot) -> Self {
        let ending = match shot.ending {
            Ending::Goal => "goal",
            Ending::Pushed(_) => "pushed",
            Ending::Stuck(_) => "stuck",
            Ending::Solid => "solid",
            Ending::Tank => "tank",
            Ending::Edge => "edge",
        };
        let pushed = shot.ending.push().map(|game::Push { piece, from, to }| Push {
            piece: piece.symbol(),
            from: from.into(),
            to: to.into(),
        });
        Self { path: shot.path.iter().map(|&cell| cell.into()).collect(), ending, pushed }
    }
}

#[derive(Serialize)]
struct Variable {
    number: u32,
    key: String,
    name: String,
    helper: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Cnf<'a> {
    variables: Vec<Variable>,
    clauses: Vec<Vec<i32>>,
    dimacs: String,
    converted_from: Option<&'a str>,
    warnings: &'a [String],
}

impl<'a> From<&'a Formula> for Cnf<'a> {
    fn from(formula: &'a Formula) -> Self {
        let variable = |var| Variable {
            number: formula.variable(var).number,
            key: formula.key(var),
            name: formula.name(var),
            helper: formula.variable(var).helper,
        };
        let clause = |lits: &[_]| lits.iter().map(|&lit| formula.dimacs(lit)).collect();
        Self {
            variables: formula.vars().map(variable).collect(),
            clauses: formula.clauses.iter().map(clause).collect(),
            dimacs: formula.to_string(),
            converted_from: formula.converted_from.as_deref(),
            warnings: &formula.warnings,
        }
    }
}
