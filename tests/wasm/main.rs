//! The exported API, in a headless browser.
#![cfg(target_arch = "wasm32")]

mod boards;
mod formulas;
mod proof;

use js_sys::{JSON, Reflect};
use wasm_bindgen::{JsCast, JsValue};

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

fn js(json: &str) -> JsValue {
    JSON::parse(json).unwrap()
}

fn json(value: &JsValue) -> String {
    JSON::stringify(value).unwrap().into()
}

fn get(object: &JsValue, key: &str) -> JsValue {
    Reflect::get(object, &key.into()).unwrap()
}

/// The message, line and column of the `Error` that a call threw.
fn thrown<T>(result: Result<T, JsValue>) -> (String, u32, u32) {
    let error: js_sys::Error = result.err().expect("it should throw").dyn_into().unwrap();
    let number = |key| get(&error, key).as_f64().unwrap() as u32;
    (error.message().into(), number("line"), number("column"))
}
