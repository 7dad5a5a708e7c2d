//! What `www/mark/worker.js` sees of `lasertank::marking`. It may change in any release.

use lasertank::input::{decode, limits};
use lasertank::marking::{Exercise, Homework, Sheet, ZIP_BYTES};
use lasertank::reduction::Options;
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}

/// A sheet of marks.
#[wasm_bindgen]
pub struct Marks(Sheet);

#[wasm_bindgen]
impl Marks {
    /// Reads the bytes of a file for marking.
    #[wasm_bindgen(constructor)]
    pub fn new(exercise: Vec<u8>) -> Result<Marks, JsError> {
        let text = decode(exercise, limits::TEXT_BYTES)?;
        Ok(Self(Sheet::new(Exercise::read(&text, Options::default())?)))
    }

    /// No more than so many bytes of a file need be read.
    pub fn enough_bytes() -> usize {
        ZIP_BYTES + 1
    }

    /// The exercise's title, the variant of its boards, and the doubts about its formula.
    pub fn about(&self) -> Result<JsValue, JsError> {
        let exercise = self.0.exercise();
        to_js(&(exercise.heading(), exercise.options(), exercise.warnings()))
    }

    pub fn add(&mut self, name: &str, bytes: Vec<u8>) {
        self.0.add(name, bytes);
    }

    pub fn add_unreadable(&mut self, name: &str, cause: &str) {
        self.0.add_unreadable(name, cause);
    }

    pub fn rows(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.rows())
    }

    pub fn csv(&self) -> String {
        self.0.csv()
    }

    pub fn formula_of(&self, student: &str) -> String {
        self.0.exercise().formula_of(student)
    }
}

/// An exercise that is being set.
#[wasm_bindgen]
pub struct Setter(Homework);

#[wasm_bindgen]
impl Setter {
    /// It throws if the exercise could not be marked.
    #[wasm_bindgen(constructor)]
    pub fn new(homework: JsValue) -> Result<Setter, JsError> {
        let homework: Homework = serde_wasm_bindgen::from_value(homework)?;
        homework.file().map_err(|error| JsError::new(&error.message))?;
        Ok(Self(homework))
    }

    pub fn file(&self) -> Result<String, JsError> {
        Ok(self.0.file()?)
    }

    pub fn link(&self) -> Result<String, JsError> {
        Ok(self.0.link()?)
    }

    pub fn link_for_class(&self) -> String {
        self.0.link_for_class()
    }

    pub fn tag(&self) -> String {
        self.0.tag()
    }

    pub fn page(&self, script: &str) -> String {
        self.0.page(script)
    }

    pub fn scorm(&self, names: Vec<String>, scripts: Vec<String>) -> Result<Vec<u8>, JsError> {
        let files = names.iter().zip(&scripts).map(|(name, text)| (name.as_str(), text.as_bytes()));
        Ok(self.0.scorm(&files.collect::<Vec<_>>())?)
    }
}
