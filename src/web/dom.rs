//! Writes to the page. All text goes in as text, so nothing that a user typed can become markup.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, ShadowRoot};

pub(super) fn create(name: &str) -> Element {
    let document = web_sys::window().and_then(|window| window.document());
    document.and_then(|document| document.create_element(name).ok()).unwrap_throw()
}

/// What an element should be. It has text or children, not both.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Tag {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    text: String,
    children: Vec<Tag>,
}

impl Tag {
    pub fn new(name: &'static str, class: &str) -> Self {
        Self {
            name,
            attributes: vec![("class", class.into())],
            text: String::new(),
            children: Vec::new(),
        }
    }

    pub fn with(mut self, attribute: &'static str, value: &str) -> Self {
        self.attributes.push((attribute, value.into()));
        self
    }

    pub fn text(self, text: &str) -> Self {
        Self { text: text.into(), ..self }
    }

    pub fn children(self, children: Vec<Self>) -> Self {
        Self { children, ..self }
    }

    /// Whether an element made for `other` can be made into this one, and so keep the focus.
    fn can_reuse(&self, other: &Self) -> bool {
        self.name == other.name
            && self.children.is_empty() == other.children.is_empty()
            && self
                .attributes
                .iter()
                .map(|pair| pair.0)
                .eq(other.attributes.iter().map(|pair| pair.0))
    }
}

/// Changes children that were made from `old` into `new`, touching only what differs.
fn patch(parent: &Element, old: &[Tag], new: &[Tag]) -> Result<(), JsValue> {
    let mut next = parent.first_element_child();
    for (index, tag) in new.iter().enumerate() {
        let existing = next.take();
        next = existing.as_ref().and_then(Element::next_element_sibling);
        let before = old.get(index).filter(|before| tag.can_reuse(before));
        if before == Some(tag) {
            continue;
        }
        let element = match (existing, before) {
            (Some(element), Some(_)) => element,
            (existing, _) => {
                let element = create(tag.name);
                match existing {
                    Some(existing) => existing.replace_with_with_node_1(&element)?,
                    None => parent.append_with_node_1(&element)?,
                }
                element
            }
        };
        for (index, (name, value)) in tag.attributes.iter().enumerate() {
            if before.is_none_or(|before| before.attributes[index].1 != *value) {
                element.set_attribute(name, value)?;
            }
        }
        if tag.children.is_empty() && before.is_none_or(|before| before.text != tag.text) {
            element.set_text_content(Some(&tag.text));
        }
        patch(&element, before.map_or(&[], |before| &before.children), &tag.children)?;
    }
    while let Some(spare) = next {
        next = spare.next_element_sibling();
        spare.remove();
    }
    Ok(())
}

/// One thing that can be written: an element's id, and an attribute or property of it.
type Key = (&'static str, &'static str);

/// A shadow root, with what was last written to it, so that writing the same again costs nothing
/// and makes no screen reader speak.
pub(super) struct Page {
    root: ShadowRoot,
    values: RefCell<Vec<(Key, Option<String>)>>,
    trees: RefCell<Vec<(&'static str, Vec<Tag>)>>,
}

impl Page {
    pub fn new(root: ShadowRoot) -> Self {
        Self { root, values: RefCell::default(), trees: RefCell::default() }
    }

    pub fn root(&self) -> &ShadowRoot {
        &self.root
    }

    /// The element of viewer.html with this id.
    pub fn get(&self, id: &str) -> HtmlElement {
        self.root.get_element_by_id(id).unwrap_throw().unchecked_into()
    }

    fn changes(&self, key: Key, value: Option<&str>) -> bool {
        let mut values = self.values.borrow_mut();
        match values.iter_mut().find(|(known, _)| *known == key) {
            Some((_, last)) if last.as_deref() == value => return false,
            Some((_, last)) => *last = value.map(Into::into),
            None => values.push((key, value.map(Into::into))),
        }
        true
    }

    /// Sets the text of an element, and hides it while that is empty.
    pub fn text(&self, id: &'static str, text: &str) {
        if self.changes((id, ""), Some(text)) {
            self.get(id).set_text_content(Some(text));
            self.show(id, !text.is_empty());
        }
    }

    pub fn attribute(&self, id: &'static str, name: &'static str, value: Option<&str>) {
        if self.changes((id, name), value) {
            let element = self.get(id);
            value
                .map_or_else(
                    || element.remove_attribute(name),
                    |value| element.set_attribute(name, value),
                )
                .ok();
        }
    }

    /// Sets an attribute to "true", or removes it.
    pub fn flag(&self, id: &'static str, name: &'static str, on: bool) {
        self.attribute(id, name, on.then_some("true"));
    }

    pub fn show(&self, id: &'static str, shown: bool) {
        self.flag(id, "hidden", !shown);
    }

    /// Sets a length in pixels, through the CSSOM, which a content security policy allows.
    pub fn length(&self, id: &'static str, property: &'static str, pixels: f64) {
        let value = format!("{}px", pixels as i32);
        if self.changes((id, property), Some(&value)) {
            self.get(id).style().set_property(property, &value).ok();
        }
    }

    /// Reads a property such as `value` or `checked`.
    pub fn property(&self, id: &str, name: &str) -> JsValue {
        js_sys::Reflect::get(&self.get(id), &name.into()).unwrap_or_default()
    }

    pub fn value(&self, id: &str) -> String {
        self.property(id, "value").as_string().unwrap_or_default()
    }

    /// Sets a property that the user can change too, so that no earlier write counts.
    pub fn set_property(&self, id: &str, name: &str, value: &JsValue) {
        js_sys::Reflect::set(&self.get(id), &name.into(), value).ok();
    }

    pub fn children(&self, id: &'static str, tags: Vec<Tag>) {
        let mut trees = self.trees.borrow_mut();
        let known = trees.iter().position(|(known, _)| *known == id);
        let old = known.map(|index| trees.swap_remove(index).1);
        if old.as_ref() != Some(&tags) {
            patch(&self.get(id), &old.unwrap_or_default(), &tags).ok();
        }
        trees.push((id, tags));
    }

    /// Moves the focus to an element without scrolling the page.
    pub fn focus(element: &HtmlElement) {
        let options = web_sys::FocusOptions::new();
        options.set_prevent_scroll(true);
        element.focus_with_options(&options).ok();
    }
}
