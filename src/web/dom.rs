//! Writes to the page. All text goes in as text, so nothing that a user typed can become markup,
//! and without the characters by which a title or a name could reverse the text around it.

use std::cell::RefCell;

use js_sys::{Array, Reflect};
use rustc_hash::FxHashMap;
use wasm_bindgen::prelude::*;
use web_sys::{CustomEvent, CustomEventInit, Document, Element, HtmlElement, ShadowRoot};

use crate::input::without_direction_controls;

/// What an element should be. It has text or children, not both.
#[derive(Debug)]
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

    fn attribute_names(&self) -> impl Iterator<Item = &str> {
        self.attributes.iter().map(|(name, _)| *name)
    }
}

/// An element that was made from a tag. The tag's children have moved to `children`.
struct Node {
    element: Element,
    tag: Tag,
    children: Vec<Node>,
}

impl Node {
    /// Whether it can be changed into `tag`, and so keep the focus.
    fn can_become(&self, tag: &Tag) -> bool {
        self.tag.name == tag.name
            && self.children.is_empty() == tag.children.is_empty()
            && self.tag.attribute_names().eq(tag.attribute_names())
    }
}

/// One thing that can be written: an element's id, and an attribute or property of it.
type Key = (&'static str, &'static str);

/// A shadow root, with what was last written to it, so that writing the same again costs nothing
/// and makes no screen reader speak.
///
/// Some changes make the browser call listeners at once, and a listener may call the viewer. Those
/// changes are [deferred](Self::defer) until the viewer has returned.
pub(super) struct Page {
    root: ShadowRoot,
    values: RefCell<FxHashMap<Key, Option<String>>>,
    trees: RefCell<FxHashMap<&'static str, Vec<Node>>>,
    deferred: RefCell<Vec<Box<dyn FnOnce()>>>,
}

impl Page {
    /// Fills `root` with `markup`. It fails where the page requires Trusted Types.
    pub fn new(root: ShadowRoot, markup: &JsValue) -> Result<Self, JsValue> {
        Reflect::set(&root, &"innerHTML".into(), markup)?;
        let (values, trees, deferred) = Default::default();
        Ok(Self { root, values, trees, deferred })
    }

    pub fn root(&self) -> &ShadowRoot {
        &self.root
    }

    pub fn document(&self) -> Document {
        self.root.owner_document().unwrap_throw()
    }

    /// The element of viewer.html with this id.
    pub fn get(&self, id: &str) -> HtmlElement {
        self.root.get_element_by_id(id).unwrap_throw().unchecked_into()
    }

    pub fn defer(&self, action: impl FnOnce() + 'static) {
        self.deferred.borrow_mut().push(Box::new(action));
    }

    /// The deferred actions, as functions that must each be called once.
    pub fn take_deferred(&self) -> Array {
        self.deferred.take().into_iter().map(Closure::once_into_js).collect()
    }

    /// Dispatches an event from the element.
    pub fn dispatch(&self, kind: &'static str, detail: JsValue, bubbles: bool) {
        let host = self.root.host();
        self.defer(move || {
            let init = CustomEventInit::new();
            init.set_detail(&detail);
            init.set_bubbles(bubbles);
            init.set_composed(bubbles);
            let event = CustomEvent::new_with_event_init_dict(kind, &init);
            event.and_then(|event| host.dispatch_event(&event)).ok();
        });
    }

    /// Moves the focus to an element without scrolling the page.
    pub fn focus(&self, element: HtmlElement) {
        self.defer(move || {
            let options = web_sys::FocusOptions::new();
            options.set_prevent_scroll(true);
            element.focus_with_options(&options).ok();
        });
    }

    /// Scrolls the page, no further than it must, to bring an element into view.
    pub fn reveal(&self, id: &str) {
        let options = web_sys::ScrollIntoViewOptions::new();
        options.set_block(web_sys::ScrollLogicalPosition::Nearest);
        self.get(id).scroll_into_view_with_scroll_into_view_options(&options);
    }

    fn changes(&self, key: Key, value: Option<&str>) -> bool {
        let mut values = self.values.borrow_mut();
        let changes = values.get(&key).is_none_or(|last| last.as_deref() != value);
        if changes {
            values.insert(key, value.map(Into::into));
        }
        changes
    }

    /// Sets the text of an element, and hides it while that is empty.
    pub fn text(&self, id: &'static str, text: &str) {
        if self.changes((id, ""), Some(text)) {
            self.get(id).set_text_content(Some(&without_direction_controls(text)));
            self.show(id, !text.is_empty());
        }
    }

    pub fn attribute(&self, id: &'static str, name: &'static str, value: Option<&str>) {
        match value {
            _ if !self.changes((id, name), value) => {}
            Some(value) => drop(self.get(id).set_attribute(name, value)),
            None => drop(self.get(id).remove_attribute(name)),
        }
    }

    /// Sets an attribute to "true", or removes it.
    pub fn flag(&self, id: &'static str, name: &'static str, on: bool) {
        self.attribute(id, name, on.then_some("true"));
    }

    /// It does not use `hidden`, which makes Chromium send `focusout` at once.
    pub fn show(&self, id: &'static str, shown: bool) {
        self.flag(id, "data-hidden", !shown);
    }

    /// The computed value of a property; empty outside a window.
    pub fn style_of(&self, element: &Element, property: &str) -> String {
        let style = || self.document().default_view()?.get_computed_style(element).ok()?;
        style().and_then(|it| it.get_property_value(property).ok()).unwrap_or_default()
    }

    /// Sets or removes a length in pixels, through the CSSOM, which a content security policy allows.
    pub fn length(&self, id: &'static str, property: &'static str, pixels: impl Into<Option<f64>>) {
        let value = pixels.into().map_or(String::new(), |pixels| format!("{}px", pixels as i32));
        if self.changes((id, property), Some(&value)) {
            self.get(id).style().set_property(property, &value).ok();
        }
    }

    /// Reads a property such as `value` or `checked`.
    pub fn property(&self, id: &str, name: &str) -> JsValue {
        Reflect::get(&self.get(id), &name.into()).unwrap_or_default()
    }

    pub fn value(&self, id: &str) -> String {
        self.property(id, "value").as_string().unwrap_or_default()
    }

    /// Sets a property that the user can change too, so that no earlier write counts.
    pub fn set_property(&self, id: &str, name: &str, value: &JsValue) {
        Reflect::set(&self.get(id), &name.into(), value).ok();
    }

    pub fn children(&self, id: &'static str, tags: Vec<Tag>) {
        let old = self.trees.borrow_mut().remove(id).unwrap_or_default();
        let new = self.patch(&self.get(id), old, tags).unwrap_throw();
        self.trees.borrow_mut().insert(id, new);
    }

    /// Scrolls sideways to a child whenever `key` has changed. Until then the user may scroll away.
    pub fn centre_child(&self, id: &'static str, index: usize, key: &str) {
        let (parent, trees) = (self.get(id), self.trees.borrow());
        if let Some(child) = trees.get(id).and_then(|children| children.get(index))
            && self.changes((id, "centred"), Some(key))
        {
            let child: &HtmlElement = child.element.unchecked_ref();
            let overhang = (child.offset_width() - parent.client_width()) / 2;
            parent.set_scroll_left(child.offset_left() + overhang);
        }
    }

    /// Changes the children `old` into `tags`, touching only what differs.
    fn patch(
        &self,
        parent: &Element,
        old: Vec<Node>,
        tags: Vec<Tag>,
    ) -> Result<Vec<Node>, JsValue> {
        let mut old = old.into_iter();
        let mut nodes = Vec::with_capacity(tags.len());
        for mut tag in tags {
            let (element, before, children) = match old.next() {
                Some(node) if node.can_become(&tag) => {
                    (node.element, Some(node.tag), node.children)
                }
                other => {
                    let element = self.document().create_element(tag.name)?;
                    parent.insert_before(&element, other.as_ref().map(|node| &*node.element))?;
                    other.into_iter().for_each(|node| self.remove(node.element));
                    (element, None, Vec::new())
                }
            };
            for (index, (name, value)) in tag.attributes.iter().enumerate() {
                if before.as_ref().is_none_or(|before| before.attributes[index].1 != *value) {
                    match *name {
                        // A content security policy allows styles only through the CSSOM.
                        "style" => {
                            element.unchecked_ref::<HtmlElement>().style().set_css_text(value)
                        }
                        _ => element.set_attribute(name, value)?,
                    }
                }
            }
            if tag.text != before.as_ref().map_or("", |before| &before.text) {
                element.set_text_content(Some(&without_direction_controls(&tag.text)));
            }
            let children = self.patch(&element, children, std::mem::take(&mut tag.children))?;
            nodes.push(Node { element, tag, children });
        }
        old.for_each(|node| self.remove(node.element));
        Ok(nodes)
    }

    /// Removing the focused element sends `focusout`.
    fn remove(&self, element: Element) {
        if element.contains(self.root.active_element().as_deref()) {
            self.defer(move || element.remove());
        } else {
            element.remove();
        }
    }
}
