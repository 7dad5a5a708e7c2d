//! A game's questions and their answers, as messages to a worker and back.

use js_sys::Function;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::results::to_js;
use crate::formula::{ClauseId, Clauses, Lit};
use crate::game::{Moves, TooLarge};
use crate::play::{Answer, Question, move_text};

/// What a viewer asks of its worker.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub(super) enum QuestionMessage {
    /// The codes of each clause's literals.
    Satisfy(Vec<Vec<u32>>),
    Conflict(Vec<Vec<u32>>),
    /// Board text.
    Search(String),
}

/// What the worker answers.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub(super) enum AnswerMessage {
    Model(Vec<bool>),
    No,
    Conflict(Vec<u32>),
    Moves(
        #[serde(with = "move_text")]
        #[tsify(type = "string")]
        Moves,
    ),
    Stopped(String),
}

impl TryFrom<&Question> for QuestionMessage {
    type Error = TooLarge;

    fn try_from(question: &Question) -> Result<Self, TooLarge> {
        let codes = |clauses: &Clauses| {
            clauses.iter().map(|clause| clause.iter().map(|lit| lit.code()).collect()).collect()
        };
        Ok(match question {
            Question::Satisfy(clauses) => Self::Satisfy(codes(clauses)),
            Question::Conflict(clauses) => Self::Conflict(codes(clauses)),
            Question::Search(board) => Self::Search(board.to_text()?),
        })
    }
}

impl From<AnswerMessage> for Answer {
    fn from(message: AnswerMessage) -> Self {
        match message {
            AnswerMessage::Model(values) => Self::Model(values),
            AnswerMessage::No => Self::No,
            AnswerMessage::Conflict(ids) => Self::Conflict(ids.into_iter().map(ClauseId).collect()),
            AnswerMessage::Moves(moves) => Self::Moves(moves),
            AnswerMessage::Stopped(why) => Self::Stopped(why),
        }
    }
}

/// The job that a viewer gives its worker. `progress` may stop it by returning false. It serves
/// the element alone, and may change in any release.
#[wasm_bindgen(unchecked_return_type = "AnswerMessage")]
pub fn answer_question(
    #[wasm_bindgen(unchecked_param_type = "QuestionMessage")] question: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(words: string) => boolean")] progress: &Function,
) -> Result<JsValue, JsValue> {
    let clauses = |codes: Vec<Vec<u32>>| {
        let mut clauses = Clauses::default();
        codes.into_iter().for_each(|clause| clauses.push(clause.into_iter().map(Lit::from_code)));
        clauses
    };
    let question = match serde_wasm_bindgen::from_value(question)? {
        QuestionMessage::Satisfy(codes) => Question::Satisfy(clauses(codes)),
        QuestionMessage::Conflict(codes) => Question::Conflict(clauses(codes)),
        QuestionMessage::Search(text) => Question::Search(Box::new(text.parse()?)),
    };
    let mut report = |words: &str| {
        progress.call1(&JsValue::NULL, &words.into()).is_ok_and(|answer| answer != JsValue::FALSE)
    };
    Ok(to_js(&match question.answer_with(&mut report) {
        Answer::Model(values) => AnswerMessage::Model(values),
        Answer::No => AnswerMessage::No,
        Answer::Conflict(ids) => AnswerMessage::Conflict(ids.iter().map(|id| id.0).collect()),
        Answer::Moves(moves) => AnswerMessage::Moves(moves),
        Answer::Stopped(why) => AnswerMessage::Stopped(why),
    }))
}
