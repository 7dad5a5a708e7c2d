//! What the tour's page needs besides the API. These may change in any release.

use wasm_bindgen::prelude::*;

use super::results::to_js;
use crate::reduction::challenge::{Replay, WantedShot};

/// Whether `moves` fire the wanted shots on a board, or still can. It may change in any release.
#[wasm_bindgen(unchecked_return_type = "ChallengeStatus")]
pub fn tour_status(
    board: &str,
    moves: &str,
    #[wasm_bindgen(unchecked_param_type = "readonly WantedShot[]")] wanted: JsValue,
) -> Result<JsValue, JsValue> {
    let wanted: Vec<WantedShot> = serde_wasm_bindgen::from_value(wanted)?;
    Ok(to_js(&Replay::new(board, moves)?.status(&wanted)))
}

/// How many cells the last beam of `moves` enters on a board. It may change in any release.
#[wasm_bindgen]
pub fn tour_beam_length(board: &str, moves: &str) -> Result<Option<u32>, JsValue> {
    Ok(Replay::new(board, moves)?.last_beam_length())
}
