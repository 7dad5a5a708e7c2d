//! What the build needs for the app's page. These may change in any release.

use wasm_bindgen::prelude::*;

use crate::draw;
use crate::formula::examples;

/// The formula that the app opens on. It may change in any release.
#[wasm_bindgen]
pub fn app_first_formula() -> String {
    examples::ALL[0].text.into()
}

/// An `<svg>` of its board, as a canvas of this size shows it. It may change in any release.
#[wasm_bindgen]
pub fn app_first_picture(width: f64, height: f64) -> String {
    draw::first_picture(width, height)
}
