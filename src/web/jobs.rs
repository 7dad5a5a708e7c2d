//! The player's questions as work for the worker, and its results as answers.
//!
//! A job is an exported function. Its last argument hears of its progress in words, and may stop
//! it by returning false.

use js_sys::{Array, Function, Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

use super::errors::refusal;
use crate::formula::{ClauseId, Clauses, Lit, conflict, sat};
use crate::game::Board;
use crate::game::search::{Verdict, fewest_shots};
use crate::input::grouped;
use crate::player::{Answer, Question};

/// How far a hint searches a board that has no formula.
const SEARCHED_POSITIONS: usize = 300_000;
const END_OF_CLAUSE: u32 = u32::MAX;

fn pack(clauses: &Clauses) -> JsValue {
    let codes = clauses
        .iter()
        .flat_map(|clause| clause.iter().map(|lit| lit.code()).chain([END_OF_CLAUSE]));
    Uint32Array::from(codes.collect::<Vec<_>>().as_slice()).into()
}

fn unpack(codes: &[u32]) -> Clauses {
    let mut clauses = Clauses::default();
    for clause in codes.split_inclusive(|&code| code == END_OF_CLAUSE) {
        clauses.push(clause[..clause.len() - 1].iter().copied().map(Lit::from_code));
    }
    clauses
}

/// The name of the job that answers a question, and its argument.
pub(super) fn request(question: &Question) -> Result<Array, String> {
    let (name, argument) = match question {
        Question::Satisfy(clauses) => ("job_satisfy", pack(clauses)),
        Question::Conflict(clauses) => ("job_conflict", pack(clauses)),
        Question::Search(board) => {
            ("job_search", board.to_text().map_err(|error| error.to_string())?.into())
        }
    };
    Ok(Array::of2(&name.into(), &argument))
}

pub(super) fn answer(question: &Question, result: &JsValue) -> Answer {
    match question {
        _ if result.is_null_or_undefined() => Answer::No,
        Question::Satisfy(_) => {
            Answer::Model(Uint8Array::new(result).to_vec().iter().map(|&bit| bit == 1).collect())
        }
        Question::Conflict(_) => {
            Answer::Conflict(Uint32Array::new(result).to_vec().into_iter().map(ClauseId).collect())
        }
        Question::Search(_) => {
            Answer::Moves(result.as_string().and_then(|text| text.parse().ok()).unwrap_or_default())
        }
    }
}

fn report(progress: &Function, words: &str) -> bool {
    progress.call1(&JsValue::NULL, &words.into()).is_ok_and(|answer| answer != JsValue::FALSE)
}

/// A value for each variable, if the clauses are satisfiable.
#[wasm_bindgen(skip_typescript)]
pub fn job_satisfy(clauses: &[u32], progress: &Function) -> Result<Option<Vec<u8>>, JsValue> {
    let mut tick = |conflicts| report(progress, &format!("{} conflicts", grouped(conflicts)));
    let model = sat::solve_with(&unpack(clauses), &mut tick).map_err(refusal)?;
    Ok(model.map(|values| values.into_iter().map(u8::from).collect()))
}

/// The places of a minimal set of clauses in conflict.
#[wasm_bindgen(skip_typescript)]
pub fn job_conflict(clauses: &[u32], progress: &Function) -> Result<Vec<u32>, JsValue> {
    let found = conflict::minimal(&unpack(clauses), &mut |done| {
        report(
            progress,
            &format!("{} of {} clauses", grouped(done.settled as u64), grouped(done.total as u64)),
        )
    });
    let found = found.filter(|found| found.minimal).ok_or_else(|| refusal(sat::Stopped))?;
    Ok(found.clauses.iter().map(|clause| clause.0).collect())
}

/// Winning move text, if the board can be won.
#[wasm_bindgen(skip_typescript)]
pub fn job_search(board: &str, progress: &Function) -> Result<Option<String>, JsValue> {
    let mut tick = |seen: usize| report(progress, &format!("{} positions", grouped(seen as u64)));
    match fewest_shots(&board.parse::<Board>()?, SEARCHED_POSITIONS, &mut tick) {
        Verdict::Won(moves) => Ok(Some(moves.to_string())),
        Verdict::Unwinnable { .. } => Ok(None),
        Verdict::GaveUp { positions } => Err(refusal(format_args!(
            "The search gave up after {} positions.",
            grouped(positions as u64)
        ))),
    }
}
