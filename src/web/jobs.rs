//! The player's questions and their answers, as values that can be sent to a worker and back.

use js_sys::{Array, Function, Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

use super::errors::refusal;
use crate::formula::{ClauseId, Clauses, Lit};
use crate::player::{Answer, Question};

const END_OF_CLAUSE: u32 = u32::MAX;

fn pack(clauses: &Clauses) -> JsValue {
    let codes = clauses
        .iter()
        .flat_map(|clause| clause.iter().map(|lit| lit.code()).chain([END_OF_CLAUSE]));
    Uint32Array::from(codes.collect::<Vec<_>>().as_slice()).into()
}

fn unpack(codes: &JsValue) -> Clauses {
    let mut clauses = Clauses::default();
    for clause in Uint32Array::new(codes).to_vec().split_inclusive(|&code| code == END_OF_CLAUSE) {
        clauses.push(clause[..clause.len() - 1].iter().copied().map(Lit::from_code));
    }
    clauses
}

/// The arguments of [`answer_question`].
pub(super) fn request(question: &Question) -> Result<Array, String> {
    let (kind, subject) = match question {
        Question::Satisfy(clauses) => ("satisfy", pack(clauses)),
        Question::Conflict(clauses) => ("conflict", pack(clauses)),
        Question::Search(board) => {
            ("search", board.to_text().map_err(|error| error.to_string())?.into())
        }
    };
    Ok(Array::of2(&kind.into(), &subject))
}

/// The job that a viewer gives its worker. `progress` may stop it by returning false.
#[wasm_bindgen(skip_typescript)]
pub fn answer_question(
    kind: &str,
    subject: &JsValue,
    progress: &Function,
) -> Result<JsValue, JsValue> {
    let question = match kind {
        "satisfy" => Question::Satisfy(unpack(subject)),
        "conflict" => Question::Conflict(unpack(subject)),
        _ => Question::Search(Box::new(subject.as_string().unwrap_or_default().parse()?)),
    };
    let mut report = |words: &str| {
        progress.call1(&JsValue::NULL, &words.into()).is_ok_and(|answer| answer != JsValue::FALSE)
    };
    Ok(match question.answer_with(&mut report) {
        Answer::No => JsValue::NULL,
        Answer::Model(values) => values.into_iter().map(u8::from).collect::<Vec<_>>().into(),
        Answer::Conflict(ids) => ids.into_iter().map(|id| id.0).collect::<Vec<_>>().into(),
        Answer::Moves(moves) => moves.to_string().into(),
        Answer::Stopped(why) => return Err(refusal(why)),
    })
}

/// Reads what [`answer_question`] returned.
pub(super) fn answer(question: &Question, result: &JsValue) -> Answer {
    match question {
        _ if result.is_null() => Answer::No,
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
