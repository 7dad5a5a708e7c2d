//! What `www/mark/worker.js` sees of `lasertank::marking`. It may change in any release.

use lasertank::input::{decode, limits};
use lasertank::marking::{Exercise, FileNames, Form, Homework, Sheet, ZIP_BYTES};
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
pub struct Setter {
    homework: Homework,
    names: FileNames,
}

#[wasm_bindgen]
impl Setter {
    /// It throws if the exercise could not be marked.
    #[wasm_bindgen(constructor)]
    pub fn new(form: JsValue) -> Result<Setter, JsError> {
        let form: Form = serde_wasm_bindgen::from_value(form)?;
        let homework = form.homework().map_err(|error| JsError::new(&error.message))?;
        Ok(Self { homework, names: form.file_names() })
    }

    /// The fewest variables, the most variables and the fewest clauses of a drawn formula.
    pub fn draw_limits() -> Vec<u32> {
        vec![*Form::VARIABLES.start(), *Form::VARIABLES.end(), Form::FEWEST_CLAUSES]
    }

    /// The names of the site's files that `scorm` needs.
    pub fn scorm_scripts() -> Vec<String> {
        Form::SCORM_SCRIPTS.map(String::from).into()
    }

    pub fn link(&self) -> Result<String, JsError> {
        Ok(self.homework.link()?)
    }

    pub fn link_for_class(&self) -> String {
        self.homework.link_for_class()
    }

    pub fn tag(&self) -> String {
        self.homework.tag()
    }

    pub fn file(&self) -> Result<Download, JsError> {
        Ok(Download { name: self.names.file.clone(), bytes: self.homework.file()?.into() })
    }

    pub fn page(&self, script: &str) -> Download {
        Download { name: self.names.page.clone(), bytes: self.homework.page(script).into() }
    }

    /// `scripts` has the text of each file that `scorm_scripts` names, in the same order.
    pub fn scorm(&self, scripts: Vec<String>) -> Result<Download, JsError> {
        let files = Form::SCORM_SCRIPTS.into_iter().zip(scripts.iter().map(String::as_bytes));
        let bytes = self.homework.scorm(&files.collect::<Vec<_>>())?;
        Ok(Download { name: self.names.scorm.clone(), bytes })
    }
}

/// A file for the browser to save.
#[wasm_bindgen(getter_with_clone)]
pub struct Download {
    pub name: String,
    pub bytes: Vec<u8>,
}
