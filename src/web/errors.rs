//! Errors as JavaScript throws them.

use std::fmt::Display;

use js_sys::{Error, Reflect};
use wasm_bindgen::JsValue;

use crate::input::InputError;

/// An `Error` with `line` and `column`, so that `?` throws one.
impl From<InputError> for JsValue {
    fn from(error: InputError) -> Self {
        let has_place = error.span.end > 0;
        let thrown = Error::new(&if has_place { error.to_string() } else { error.message });
        for (key, value) in [("line", error.line), ("column", error.column)] {
            // Setting a property of a new error cannot fail.
            let _ = Reflect::set(&thrown, &key.into(), &(value as u32).into());
        }
        thrown.into()
    }
}

/// An `Error` about the input as a whole, placed at its start.
pub(crate) fn refusal(cause: impl Display) -> JsValue {
    InputError::whole(cause.to_string()).into()
}
