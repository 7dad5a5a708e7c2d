use lasertank::web::{JsBoard, decode, fire, solve, step};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::{get, js, json, thrown};

fn board(text: &str) -> JsBoard {
    JsBoard::parse(&text.into()).unwrap()
}

#[wasm_bindgen_test]
fn a_board_parses_and_prints() {
    let board = board("; a comment\n>o.\n..G");
    assert_eq!((board.width(), board.height(), board.won()), (3, 2, false));
    assert_eq!(board.to_text().unwrap(), ">o.\n..G\n");
    assert_eq!(json(&board.tank()), r#"{"row":0,"col":0,"facing":"right"}"#);
    assert_eq!(json(&decode(&board)), r#"{"assignment":null,"unset":[]}"#);
}

#[wasm_bindgen_test]
fn a_shot_tells_its_corners_its_ending_and_its_push() {
    let mut board = board(">.7\n..o\n...");
    let expected = js(r#"{
        "path": [{"row": 0, "col": 0}, {"row": 0, "col": 2}, {"row": 1, "col": 2}],
        "ending": "pushed",
        "pushed": {"piece": "o", "from": {"row": 1, "col": 2}, "to": {"row": 2, "col": 2}}
    }"#);
    assert_eq!(json(&fire(&mut board)), json(&expected));
    assert!(get(&fire(&mut board), "pushed").is_null());
}

#[wasm_bindgen_test]
fn each_ending_has_its_name() {
    let cases = [
        (">G", "goal"),
        (">oG", "stuck"),
        (">#G", "solid"),
        (">.\nG.", "edge"),
        (">7\nLJ", "tank"),
    ];
    for (text, ending) in cases {
        assert_eq!(get(&fire(&mut board(text)), "ending"), ending, "{text}");
    }
}

#[wasm_bindgen_test]
fn steps_move_a_board_and_not_its_copy() {
    let mut board = board(">o.\n..G");
    let copy = board.copy();
    assert!(step(&mut board, &"D".into()).unwrap().is_null());
    assert_eq!(get(&step(&mut board, &"4294967295F U".into()).unwrap(), "ending"), "goal");
    assert!(board.won() && !copy.won());
}

#[wasm_bindgen_test]
fn an_illegal_move_is_placed_and_undoes_its_list() {
    let mut board = board(">o.\n..G");
    let (message, line, column) = thrown(step(&mut board, &"F\n D 3D".into()));
    assert!(message.contains("off the edge"), "{message}");
    assert_eq!((line, column), (2, 4));
    assert_eq!(board.to_text().unwrap(), ">o.\n..G\n");
}

#[wasm_bindgen_test]
fn bad_board_text_is_placed() {
    let (_, line, column) = thrown(JsBoard::parse(&">..\n.?G".into()));
    assert_eq!((line, column), (2, 2));
}

#[wasm_bindgen_test]
fn what_is_not_a_string_is_refused() {
    assert_eq!(thrown(JsBoard::parse(&7.into())).0, "the board must be a string");
    assert_eq!(thrown(step(&mut board(">G"), &js("null"))).0, "the move must be a string");
}

#[wasm_bindgen_test]
fn a_board_with_no_formula_is_solved_by_search() {
    let solution = solve(&board(">o.\n..G")).unwrap();
    assert_eq!(json(&solution), r#"{"moves":"D F","assignment":null,"unset":[]}"#);
    assert!(get(&solve(&board(">o.#G")).unwrap(), "moves").is_null());
}
