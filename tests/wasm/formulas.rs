use js_sys::{Array, Uint8Array};
use lasertank::web::{JsBoard, compiled_module, decode, read_cnf, reduce_cnf, solve, step};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::{get, js, json, thrown};

const FIGURE_3: &str = "(A | B | !C) & (A | !B | C)";

fn reduce(formula: impl Into<JsValue>, options: &str) -> JsBoard {
    reduce_cnf(&formula.into(), &js(options)).unwrap()
}

fn grid(fixture: &str) -> String {
    JsBoard::parse(&fixture.into()).unwrap().to_text().unwrap()
}

#[wasm_bindgen_test]
fn figure_3_is_the_papers_board_from_text_bytes_or_numbers() {
    let bytes = Uint8Array::from(&b"p cnf 3 2\n1 2 -3 0\n1 -2 3 0\n"[..]);
    let sources = [FIGURE_3.into(), bytes.buffer().into(), bytes.into(), js("[[1,2,-3],[1,-2,3]]")];
    for source in sources {
        let board = reduce(source, r#"{"layout": "paper"}"#);
        assert_eq!(board.to_text().unwrap(), grid(include_str!("../fixtures/figure-3.board")));
    }
}

#[wasm_bindgen_test]
fn the_default_layout_is_sealed() {
    let board = reduce_cnf(&FIGURE_3.into(), &JsValue::UNDEFINED).unwrap();
    assert_eq!(board.to_text().unwrap(), grid(include_str!("../fixtures/figure-3-sealed.board")));
}

#[wasm_bindgen_test]
fn the_options_choose_the_variant() {
    let text = |options| reduce(FIGURE_3, options).to_text().unwrap();
    assert!(text(r#"{"mirrorsOnly": false}"#).contains('o'));
    assert!(!text(r#"{"mirrorsOnly": true, "layout": null}"#).contains('o'));
    assert!(text(r#"{"freeTank": true}"#).starts_with("tank: free"));
}

#[wasm_bindgen_test]
fn a_solution_wins_and_makes_its_assignment() {
    for options in ["{}", r#"{"layout": "paper", "mirrorsOnly": true, "freeTank": true}"#] {
        let mut board = reduce("(A | B) & (!A) & (B | C)", options);
        let solution = solve(&board).unwrap();
        assert!(!board.won());
        step(&mut board, &get(&solution, "moves")).unwrap();
        assert!(board.won());
        let decoded = r#"{"assignment":{"A":false,"B":true,"C":true},"unset":["C"]}"#;
        assert_eq!(json(&decode(&board)), decoded);
        assert_eq!(json(&get(&solution, "assignment")), r#"{"A":false,"B":true,"C":true}"#);
        assert_eq!(get(&solve(&board).unwrap(), "moves"), "");
    }
}

#[wasm_bindgen_test]
fn solve_goes_on_from_every_position_of_a_solution() {
    let mut board = reduce(js("[[1, 2], [-1, 30], [-2, -30]]"), "{}");
    let moves = get(&solve(&board).unwrap(), "moves").as_string().unwrap();
    for run in moves.split(' ') {
        step(&mut board, &run.into()).unwrap();
        let mut rest = board.copy();
        step(&mut rest, &get(&solve(&board).unwrap(), "moves")).unwrap();
        assert!(rest.won());
    }
}

#[wasm_bindgen_test]
fn a_wrong_choice_leaves_no_solution() {
    let mut board = reduce("(A)", "{}");
    let other = get(&solve(&reduce("(!A)", "{}")).unwrap(), "moves").as_string().unwrap();
    step(&mut board, &other[..=other.find('F').unwrap()].into()).unwrap();
    assert_eq!(json(&decode(&board)), r#"{"assignment":{"A":false},"unset":[]}"#);
    assert!(get(&solve(&board).unwrap(), "moves").is_null());
}

#[wasm_bindgen_test]
fn an_unsatisfiable_formula_has_a_board_and_no_moves() {
    let solution = solve(&reduce(js("[[1], [-1]]"), "{}")).unwrap();
    assert_eq!(json(&solution), r#"{"moves":null,"assignment":null,"unset":[]}"#);
}

#[wasm_bindgen_test]
fn a_formula_is_read_into_clauses_and_names() {
    let cnf = read_cnf(&FIGURE_3.into()).unwrap();
    assert_eq!(json(&get(&cnf, "clauses")), "[[1,2,-3],[1,-2,3]]");
    assert!(get(&cnf, "convertedFrom").is_null());
    let variables = get(&read_cnf(&js("[[-7]]")).unwrap(), "variables");
    assert_eq!(json(&variables), r#"[{"number":7,"key":"7","name":"x₇","helper":false}]"#);
}

#[wasm_bindgen_test]
fn skipped_spans_are_placed_as_javascript_counts() {
    let skipped = get(&read_cnf(&"𝜑 = 𝑥 ∨ y.".into()).unwrap(), "skipped");
    let label = r#"{"start":0,"end":4,"text":"𝜑 =","reason":"label"}"#;
    let stop = r#"{"start":11,"end":12,"text":".","reason":"punctuation"}"#;
    assert_eq!(json(&skipped), format!("[{label},{stop}]"));
}

#[wasm_bindgen_test]
fn bad_arguments_say_what_is_wrong() {
    let cases = [
        ("[[1]]", r#"{"layout": "open"}"#, "\"open\" is not a layout"),
        ("[[1]]", r#"{"mirrors_only": true}"#, "\"mirrors_only\" is not an option"),
        ("[[1]]", r#"{"freeTank": "no"}"#, "freeTank must be true or false"),
        ("[[1]]", r#""paper""#, "the options must be an object"),
        ("7", "{}", "the formula must be a string"),
        ("[1, 2]", "{}", "clause 1: a clause must be an array"),
        ("[[1], [1.5]]", "{}", "clause 2: a literal must be a whole number"),
        ("[[1], [\"2\"]]", "{}", "clause 2: a literal must be a whole number"),
        ("[[1, 0]]", "{}", "0 is not a literal"),
        ("[[-1e30]]", "{}", "2,147,483,647"),
    ];
    for (formula, options, cause) in cases {
        let (message, ..) = thrown(reduce_cnf(&js(formula), &js(options)));
        assert!(message.contains(cause), "{message}");
    }
}

#[wasm_bindgen_test]
fn too_many_literals_are_refused_and_not_cut_short() {
    let filled = |value: &JsValue, length| Array::new_with_length(length).fill(value, 0, length);
    let clauses = filled(&filled(&1.into(), 1000), 1_000_000);
    assert!(thrown(read_cnf(&clauses)).0.contains("500,000"));
}

#[wasm_bindgen_test]
fn the_compiled_module_can_be_handed_on() {
    assert!(compiled_module().is_instance_of::<js_sys::WebAssembly::Module>());
}
