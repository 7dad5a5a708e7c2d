//! The store, for the site's pages. All of this may change in any release.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::errors::refusal;
use super::results::to_js;
use crate::store::{self, DrawingRecord, Storage, Visit};

#[wasm_bindgen]
extern "C" {
    /// What `www/store/storage.js` makes.
    #[wasm_bindgen(
        typescript_type = "{ read(key: string): string | null, write(key: string, text?: string): boolean }"
    )]
    #[derive(Debug)]
    pub type BrowserStorage;

    #[wasm_bindgen(method, js_name = read)]
    fn read_text(this: &BrowserStorage, key: &str) -> Option<String>;

    #[wasm_bindgen(method, js_name = write)]
    fn write_text(this: &BrowserStorage, key: &str, text: Option<&str>) -> bool;
}

impl Storage for BrowserStorage {
    fn read(&self, key: &str) -> Option<String> {
        self.read_text(key)
    }

    fn write(&self, key: &str, text: Option<&str>) -> bool {
        self.write_text(key, text)
    }
}

/// What a page is to do with its address: open a record, go to the page for exercises, or neither.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct PageVisit {
    record: Option<String>,
    is_exercise: bool,
}

/// The user's own work in one of the site's pages. It may change in any release.
#[wasm_bindgen]
pub struct OwnWork(store::OwnWork<BrowserStorage>);

#[wasm_bindgen]
impl OwnWork {
    #[wasm_bindgen(constructor)]
    pub fn new(key: &str, browser: BrowserStorage, tab: BrowserStorage) -> Self {
        Self(store::OwnWork::new(key, browser, tab))
    }

    #[wasm_bindgen(unchecked_return_type = "PageVisit")]
    pub fn visit(&mut self, address: &str, resumes: bool) -> JsValue {
        to_js(&match self.0.visit(address, resumes) {
            Visit::Show(record) => PageVisit { record, is_exercise: false },
            Visit::Exercise => PageVisit { record: None, is_exercise: true },
        })
    }

    pub fn address(&self) -> String {
        self.0.address().into()
    }

    pub fn put_away(&mut self, record: String) {
        self.0.put_away(record, js_sys::Date::now());
    }

    pub fn save(&mut self, record: Option<String>) {
        self.0.save(record.as_deref(), js_sys::Date::now());
    }

    pub fn is_saving(&self) -> bool {
        self.0.is_saving()
    }

    #[wasm_bindgen(unchecked_return_type = "RecentWork[]")]
    pub fn recent(&self, on_show: &str) -> JsValue {
        to_js(&self.0.recent(on_show))
    }

    pub fn offer(&self) -> Option<String> {
        self.0.offer()
    }

    pub fn hide_offer(&mut self) {
        self.0.hide_offer();
    }

    pub fn go_back(&mut self) {
        self.0.go_back();
    }

    pub fn remove(&mut self, record: &str) {
        self.0.remove(record);
    }
}

/// The workbench's drawing and its edits, from a record or a link. It may change in any release.
#[wasm_bindgen(unchecked_return_type = "DrawingRecord | null")]
pub fn workbench_read(record: &str) -> JsValue {
    to_js(&DrawingRecord::read(record).ok())
}

/// Undoes `workbench_read`. It may change in any release.
#[wasm_bindgen]
pub fn workbench_write(
    #[wasm_bindgen(unchecked_param_type = "DrawingRecord")] drawing: JsValue,
) -> Result<String, JsValue> {
    serde_wasm_bindgen::from_value::<DrawingRecord>(drawing)?.write().map_err(refusal)
}
