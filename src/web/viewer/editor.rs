//! The text box, and the other ways to choose a formula.

use wasm_bindgen::prelude::*;
use web_sys::HtmlTextAreaElement;

use super::Viewer;
use crate::formula::{examples, random};
use crate::input::grouped;
use crate::player::{Problem, Source};
use crate::reduction::{Layout, Options};
use crate::web::dom::{Page, Tag};

/// A text box lays out all of its text, and with more than this many bytes that stalls the page.
const LONGEST_EDITABLE: usize = 400_000;
const PREVIEW: usize = 4_000;

pub(super) fn offer_examples(page: &Page) {
    let titles = ["Examples…"].into_iter().chain(examples::ALL.iter().map(|example| example.title));
    page.children("examples", titles.map(|title| Tag::new("option", "").text(title)).collect());
}

#[wasm_bindgen]
impl Viewer {
    /// Whether text of this length should go to [`replace_text`](Self::replace_text) without
    /// passing through the text box.
    pub fn is_too_long_to_edit(&self, length: usize) -> bool {
        length > LONGEST_EDITABLE
    }

    /// Reads what is in the text box.
    pub fn edit(&mut self) {
        self.session.edit(self.page.value("text"));
        self.keep_typed();
    }

    /// Puts other text in the text box.
    pub fn replace_text(&mut self, text: String) {
        self.session.edit(text);
        self.text_is_new = true;
    }
}

impl Viewer {
    fn text_box(&self) -> HtmlTextAreaElement {
        self.page.get("text").unchecked_into()
    }

    /// Takes the text on show for the user's own, unless it is blank or an example.
    pub(super) fn keep_typed(&mut self) {
        let text = self.session.text();
        let is_example = examples::ALL.iter().any(|example| example.text == text);
        self.typed = (!is_example && !text.trim().is_empty()).then(|| text.to_owned());
    }

    pub(super) fn restore_text(&mut self) {
        self.typed.clone().into_iter().for_each(|text| self.replace_text(text));
    }

    pub(super) fn pick_example(&mut self) {
        let title = self.page.value("examples");
        if let Some(example) = examples::ALL.iter().find(|example| example.title == title) {
            self.replace_text(example.text.into());
        }
    }

    pub(super) fn pick_options(&mut self) {
        let checked = |id| self.page.property(id, "checked").is_truthy();
        self.session.set_options(Options {
            layout: if checked("paper") { Layout::Paper } else { Layout::Sealed },
            mirrors_only: checked("mirrors-only"),
            free_tank: checked("free-tank"),
        });
    }

    pub(super) fn generate(&mut self) {
        let [variables, clauses, seed] =
            ["variable-count", "clause-count", "seed"].map(|id| self.page.value(id).parse::<u32>());
        let (Ok(variables), Ok(clauses), Ok(mut seed)) = (variables, clauses, seed) else {
            let message =
                "A random formula needs whole numbers for its variables, clauses and seed.";
            return self.session.complain(Problem::whole("", message));
        };
        let make = |seed: u32| random::three_sat(variables, clauses, seed.into());
        // Asking again means wanting another.
        if make(seed).is_ok_and(|text| text == self.session.text()) {
            seed = seed.wrapping_add(1);
            self.page.set_property("seed", "value", &seed.into());
        }
        match make(seed) {
            Ok(text) => self.replace_text(text),
            Err(error) => self
                .session
                .complain(Problem::whole("", format!("No random formula: {}", error.message))),
        }
    }

    /// The fault in the text of the text box, if it has one and all of it is there.
    fn fault(&self) -> Option<std::ops::Range<usize>> {
        let draft =
            self.session.setup().draft.as_ref().filter(|draft| draft.len() <= LONGEST_EDITABLE)?;
        let problem = self
            .session
            .problem()
            .filter(|problem| ["formula", "board"].contains(&&*problem.subject))?;
        Some(problem.error.span.clone())
            .filter(|span| draft.get(span.clone()).is_some() && !draft.trim().is_empty())
    }

    pub(super) fn select_fault(&self) {
        let (Some(span), text) = (self.fault(), self.session.text()) else { return };
        // A text box counts UTF-16 units, and has one for a line end.
        let units = |end: usize| {
            (text[..end].encode_utf16().count() - text[..end].matches("\r\n").count()) as u32
        };
        self.text_box().set_selection_range(units(span.start), units(span.end)).ok();
        self.text_box().focus().ok();
        let mark = self
            .page
            .get("fault")
            .first_element_child()
            .and_then(|before| before.next_element_sibling());
        let top = mark.map_or(0, |mark| mark.unchecked_into::<web_sys::HtmlElement>().offset_top());
        self.text_box().set_scroll_top(top - 24);
    }

    pub(super) fn render_editor(&mut self) {
        let (page, text, editable) =
            (&self.page, self.session.text(), self.attributes.is_on("editable"));
        page.show("editor", editable);
        if editable && std::mem::take(&mut self.text_is_new) {
            let is_long = text.len() > LONGEST_EDITABLE;
            let end = if is_long {
                (0..=PREVIEW).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)
            } else {
                text.len()
            };
            if page.value("text") != text[..end] {
                self.text_box().set_value(&text[..end]);
            }
            page.flag("text", "readonly", is_long);
            page.show("long-text", is_long);
            page.text("long-text-size", &grouped(text.len() as u64));
        }
        let (options, is_board) =
            (self.session.setup().options, matches!(self.session.setup().source, Source::Board(_)));
        let example = examples::ALL.iter().position(|example| example.text == text);
        page.set_property(
            "examples",
            "selectedIndex",
            &example.map_or(0, |index| index as u32 + 1).into(),
        );
        page.set_property(options.layout.name(), "checked", &true.into());
        page.set_property("mirrors-only", "checked", &options.mirrors_only.into());
        page.set_property("free-tank", "checked", &options.free_tank.into());
        page.show("variants", !is_board);
        page.show("restore", self.typed.as_ref().is_some_and(|typed| typed != text));
        self.render_problem(editable);
    }

    fn render_problem(&self, editable: bool) {
        let (page, text, problem) = (&self.page, self.session.text(), self.session.problem());
        let fault = self.fault().filter(|_| editable);
        page.show("problem", problem.is_some());
        page.text("problem-text", &problem.map(ToString::to_string).unwrap_or_default());
        page.text("excerpt", problem.map_or("", |problem| &problem.excerpt));
        page.show("locate", fault.is_some());
        page.show("stale", self.session.setup().draft.is_some() && self.session.player().is_some());
        page.flag("text", "aria-invalid", self.session.setup().draft.is_some());
        // A copy of the text lies behind the text box, to carry the mark.
        let parts = fault.map(|span| {
            let rest = text[span.end..].split(['\n', '\r']).next().unwrap_or_default();
            [("span", &text[..span.start]), ("mark", &text[span]), ("span", rest)]
        });
        if parts.is_some() {
            page.length("fault", "top", -f64::from(self.text_box().scroll_top()));
            page.length("fault", "width", self.text_box().client_width().into());
        }
        page.children(
            "fault",
            parts.iter().flatten().map(|(name, part)| Tag::new(name, "").text(part)).collect(),
        );
    }
}
