use js_sys::Array;
use lasertank::web::{JsBoard, audit, gadget, harness, search, sketch, step, truth_table};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::{get, js, json, thrown};

const NONE: &JsValue = &JsValue::UNDEFINED;

#[wasm_bindgen_test]
fn a_search_wins_proves_a_loss_or_gives_up() {
    let result = |board: &str, bound| json(&search(&board.into(), &js(bound), NONE).unwrap());
    let unwon = |verdict, positions| {
        format!(r#"{{"verdict":"{verdict}","moves":null,"shots":null,"positions":{positions}}}"#)
    };
    let won = r#"{"verdict":"won","moves":"D F","shots":1,"positions":null}"#;
    assert_eq!(result(">o.\n..G", "null"), won);
    assert_eq!(result(">o..\n###G", "null"), unwon("unwinnable", 3));
    assert_eq!(result(">o..\n###G", "2"), unwon("gave-up", 2));
    let (message, ..) = thrown(search(&">G".into(), &js("0"), NONE));
    assert_eq!(message, "the bound must be a number from 1 to 10,000,000");
}

#[wasm_bindgen_test]
fn the_audit_passes_the_sealed_layout_and_not_the_printed_one() {
    let result = |options| audit(&"a | b | c".into(), &js(options), NONE).unwrap();
    assert_eq!(get(&result("{}"), "passed"), true);
    let printed = result(r#"{"layout": "paper"}"#);
    assert_eq!(get(&printed, "passed"), false);
    assert!(get(&printed, "moves").is_string());
}

#[wasm_bindgen_test]
fn the_moves_of_a_leak_play_on_the_harness() {
    let printed: JsValue = gadget(&"printed-or".into()).unwrap().into();
    let table = truth_table(&printed, NONE).unwrap();
    assert_eq!(get(&table, "gate"), "or");
    let leak = Array::from(&get(&table, "leaks")).get(0);
    let playable = harness(&printed, &get(&leak, "inputs")).unwrap();
    let mut board = JsBoard::parse(&get(&playable, "board")).unwrap();
    let shot = step(&mut board, &get(&leak, "moves")).unwrap();
    assert_eq!(get(&get(&shot, "pushed"), "piece"), "F");
}

#[wasm_bindgen_test]
fn a_stroke_changes_the_text_and_a_bad_one_is_refused() {
    let drawn = sketch(&">..".into(), &"7".into(), Some(0), Some(2)).unwrap();
    assert_eq!(get(&drawn, "text"), ">.7\n");
    assert!(thrown(sketch(&">..".into(), &"?".into(), None, None)).0.starts_with("a tool is"));
    assert!(thrown(gadget(&"xor".into())).0.starts_with("the gadgets are"));
}
