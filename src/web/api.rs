//! The core API: boards, the reduction and the solver.

use std::rc::Rc;

use wasm_bindgen::prelude::*;

use super::arguments;
use super::errors::refusal;
use super::results::{Cnf, Decoded, Shot, Solution, Tank, to_js};
use crate::game::{Board, MoveError, Moves};
use crate::input::limits;
use crate::play;
use crate::reduction::Puzzle;

/// A position of the game, from `Board.parse` or `reduce_cnf`.
#[wasm_bindgen(js_name = Board)]
#[derive(Clone)]
pub struct JsBoard {
    position: Board,
    puzzle: Option<Rc<Puzzle>>,
}

#[wasm_bindgen(js_class = Board)]
impl JsBoard {
    /// Reads board text.
    pub fn parse(
        #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    ) -> Result<JsBoard, JsValue> {
        let position = arguments::text(text, "the board", limits::BOARD_BYTES)?.parse()?;
        Ok(Self { position, puzzle: None })
    }

    /// The position as board text.
    #[wasm_bindgen(js_name = toString)]
    pub fn to_text(&self) -> Result<String, JsValue> {
        self.position.to_text().map_err(refusal)
    }

    /// A copy that moves on its own.
    #[wasm_bindgen(js_name = clone)]
    pub fn copy(&self) -> JsBoard {
        self.clone()
    }

    /// The number of columns.
    #[wasm_bindgen(getter)]
    pub fn width(&self) -> u32 {
        self.position.size().width
    }

    /// The number of rows.
    #[wasm_bindgen(getter)]
    pub fn height(&self) -> u32 {
        self.position.size().height
    }

    /// Whether a beam has met the goal.
    #[wasm_bindgen(getter)]
    pub fn won(&self) -> bool {
        self.position.won()
    }

    /// Where the tank stands and aims.
    #[wasm_bindgen(getter, unchecked_return_type = "Tank")]
    pub fn tank(&self) -> JsValue {
        to_js(&Tank::from(self.position.tank()))
    }
}

/// Reads a formula into a CNF.
#[wasm_bindgen(unchecked_return_type = "Cnf")]
pub fn read_cnf(
    #[wasm_bindgen(unchecked_param_type = "FormulaSource")] formula: &JsValue,
) -> Result<JsValue, JsValue> {
    let (reading, text) = arguments::reading(formula)?;
    Ok(to_js(&Cnf::new(&reading, &text)))
}

/// The puzzle of a formula, at its start.
#[wasm_bindgen]
pub fn reduce_cnf(
    #[wasm_bindgen(unchecked_param_type = "FormulaSource")] formula: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "Options")] options: &JsValue,
) -> Result<JsBoard, JsValue> {
    let options = arguments::options(options)?;
    let puzzle = Puzzle::new(arguments::formula(formula)?, options).map_err(refusal)?;
    Ok(JsBoard { position: puzzle.board().clone(), puzzle: Some(Rc::new(puzzle)) })
}

/// Fires once.
#[wasm_bindgen(unchecked_return_type = "Shot")]
pub fn fire(board: &mut JsBoard) -> JsValue {
    to_js(&Shot::from(&board.position.fire()))
}

/// Plays a move such as `3D`, or a list of moves, and returns the last shot, if any was fired.
/// If a move is illegal, it throws and leaves the board as it was.
#[wasm_bindgen(unchecked_return_type = "Shot | null")]
pub fn step(
    board: &mut JsBoard,
    #[wasm_bindgen(unchecked_param_type = "string")] moves: &JsValue,
) -> Result<JsValue, JsValue> {
    let text = arguments::text(moves, "the move", limits::TEXT_BYTES)?;
    let moves: Moves = text.parse()?;
    // One illegal run changes nothing, so only a list needs a copy to go back to.
    let before = (moves.runs().len() > 1).then(|| board.position.clone());
    let mut last = None;
    for (index, &run) in moves.runs().iter().enumerate() {
        match board.position.step(run) {
            Ok(shot) => last = shot.or(last),
            Err(cause) => {
                if let Some(before) = before {
                    board.position = before;
                }
                return Err(MoveError { index, cause }.in_text(&text).into());
            }
        }
    }
    Ok(to_js(&last.as_ref().map(Shot::from)))
}

/// Winning moves from the board's position, and the assignment that they make. The board itself
/// does not move. One from `Board.parse` has no formula, and is searched for the fewest shots.
#[wasm_bindgen(unchecked_return_type = "Solution")]
pub fn solve(board: &JsBoard) -> Result<JsValue, JsValue> {
    let puzzle = board.puzzle.as_deref();
    let found = play::solve(&board.position, puzzle, &mut |_| true).map_err(refusal)?;
    let solution = found.map(|found| Solution {
        moves: Some(found.moves.to_string()),
        decoded: Decoded::new(puzzle, &found.end),
    });
    Ok(to_js(&solution.unwrap_or_default()))
}

/// The assignment that the moves so far have made, read from the board's cells.
#[wasm_bindgen(unchecked_return_type = "Decoded")]
pub fn decode(board: &JsBoard) -> JsValue {
    to_js(&Decoded::new(board.puzzle.as_deref(), &board.position))
}
