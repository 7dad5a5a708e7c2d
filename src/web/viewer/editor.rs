//! The text box, and the other ways to choose a formula.

use std::ops::Range;

use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, HtmlElement, HtmlTextAreaElement};

use super::{Viewer, doubts};
use crate::element::viewer::{Command, ViewerState};
use crate::formats::Source;
use crate::formula::{examples, random};
use crate::input::grouped;
use crate::reduction::{Layout, Options};
use crate::web::dom::{Page, Tag};

/// A text box lays out all of its text, and with more bytes or lines than these that stalls the page.
const EDITABLE_BYTES: usize = 400_000;
const EDITABLE_LINES: usize = 4_000;
/// Of longer text, the box shows this many bytes.
const PREVIEW: usize = 4_000;
/// A browser inserts a paste line by line, which for more bytes than this stalls the page.
const LONG_PASTE: usize = 8_000;
/// The marks are laid out again at each change, so only so many are made, and so far into the text.
const MARKS: usize = 500;
const MARKED_BYTES: usize = 40_000;

fn text_box(page: &Page) -> HtmlTextAreaElement {
    page.get("text").unchecked_into()
}

fn is_too_long_to_edit(text: &str) -> bool {
    text.len() > EDITABLE_BYTES || text.lines().nth(EDITABLE_LINES).is_some()
}

#[wasm_bindgen]
impl Viewer {
    /// Takes over a long paste, and returns the text that it makes, for `replace_text`.
    pub fn take_paste(&self, event: &ClipboardEvent) -> Option<String> {
        let (text_box, pasted) =
            (text_box(&self.page), event.clipboard_data()?.get_data("text").ok()?);
        if !text_box.read_only() && pasted.len() <= LONG_PASTE {
            return None;
        }
        event.prevent_default();
        // A box that is read-only shows just the start of its text, so a paste replaces all of it.
        let old = if text_box.read_only() { String::new() } else { text_box.value() };
        let old: Vec<u16> = old.encode_utf16().collect();
        let [start, end] = [text_box.selection_start(), text_box.selection_end()]
            .map(|place| old.len().min(place.ok().flatten().unwrap_or(0) as usize));
        let [before, after] = [&old[..start], &old[end..]].map(String::from_utf16_lossy);
        let text = before + &pasted + &after;
        // The box lays the text out in this task, and the text is read in another.
        put_in_box(&self.page, &text);
        Some(text)
    }
}

pub(super) fn offer_examples(page: &Page) {
    let titles = ["Examples…"].into_iter().chain(examples::ALL.iter().map(|example| example.title));
    page.children("examples", titles.map(|title| Tag::new("option", "").text(title)).collect());
}

pub(super) fn picked_example(page: &Page) -> Option<Command> {
    let title = page.value("examples");
    let example = examples::ALL.iter().find(|example| example.title == title)?;
    Some(Command::ReplaceText(example.text.into()))
}

pub(super) fn picked_options(page: &Page) -> Command {
    let checked = |id| page.property(id, "checked").is_truthy();
    Command::SetOptions(Options {
        layout: if checked("paper") { Layout::Paper } else { Layout::Sealed },
        mirrors_only: checked("mirrors-only"),
        free_tank: checked("free-tank"),
    })
}

pub(super) fn pick_file(page: &Page) {
    // With the last file still chosen, choosing it again would be no change.
    page.set_property("file", "value", &"".into());
    let picker = page.get("file");
    page.defer(move || picker.click());
}

pub(super) fn random_formula(page: &Page, state: &ViewerState) -> Command {
    let numbers =
        ["variable-count", "clause-count", "seed"].map(|id| page.value(id).parse::<u32>());
    let [Ok(variables), Ok(clauses), Ok(mut seed)] = numbers else {
        let message = "A random formula needs whole numbers for its variables, clauses and seed.";
        return Command::Complain(message.into());
    };
    let make = |seed: u32| random::three_sat(variables, clauses, seed.into());
    // Asking again means wanting another.
    if make(seed).is_ok_and(|text| text == state.session().text()) {
        seed = seed.wrapping_add(1);
        page.set_property("seed", "value", &seed.into());
    }
    match make(seed) {
        Ok(text) => Command::ReplaceText(text),
        Err(error) => Command::Complain(format!("No random formula: {}", error.message)),
    }
}

/// The fault in the text of the text box, if it has one and all of it is there.
fn fault(state: &ViewerState) -> Option<Range<usize>> {
    let (text, span) = (state.session().text(), state.problem_in_text()?.error.span.clone());
    let can_mark = state.is_editable() && !is_too_long_to_edit(text) && !text.trim().is_empty();
    Some(span).filter(|span| can_mark && text.get(span.clone()).is_some())
}

pub(super) fn select_fault(page: &Page, state: &ViewerState) {
    let (Some(span), text, text_box) = (fault(state), state.session().text(), text_box(page))
    else {
        return;
    };
    // A text box counts UTF-16 units, and has one for a line end.
    let units = |end: usize| {
        (text[..end].encode_utf16().count() - text[..end].matches("\r\n").count()) as u32
    };
    text_box.set_selection_range(units(span.start), units(span.end)).ok();
    let mark = page.get("fault").query_selector("mark").ok().flatten();
    let top = mark.map_or(0, |mark| mark.unchecked_into::<HtmlElement>().offset_top());
    page.defer(move || {
        text_box.focus().ok();
        text_box.set_scroll_top(top - 24);
    });
}

pub(super) fn show_text(page: &Page, state: &ViewerState) {
    if state.is_editable() {
        put_in_box(page, state.session().text());
    }
}

fn put_in_box(page: &Page, text: &str) {
    let is_long = is_too_long_to_edit(text);
    let end = (0..=PREVIEW).rfind(|&end| text.is_char_boundary(end)).filter(|_| is_long);
    let shown = &text[..end.unwrap_or(text.len())];
    if page.value("text") != shown {
        text_box(page).set_value(shown);
    }
    page.flag("text", "readonly", is_long);
    page.show("long-text", is_long);
    page.text("long-text-size", &grouped(text.len() as u64));
}

pub(super) fn render(page: &Page, state: &ViewerState) {
    let (session, options) = (state.session(), state.session().setup().options);
    let example = examples::ALL.iter().position(|example| example.text == session.text());
    page.show("editor", state.is_editable());
    page.set_property("examples", "selectedIndex", &example.map_or(0, |it| it as u32 + 1).into());
    page.set_property(options.layout.name(), "checked", &true.into());
    page.set_property("mirrors-only", "checked", &options.mirrors_only.into());
    page.set_property("free-tank", "checked", &options.free_tank.into());
    for id in ["variants", "tank-variant"] {
        page.show(id, matches!(session.setup().source, Source::Formula(_)));
    }
    page.show("restore", state.can_restore_text());
    render_problem(page, state);
    doubts::render(page, state);
}

fn render_problem(page: &Page, state: &ViewerState) {
    let (session, fault) = (state.session(), fault(state));
    let (text, problem, is_draft) =
        (session.text(), session.problem(), session.setup().draft.is_some());
    page.show("problem", problem.is_some());
    page.text("problem-text", &problem.map(ToString::to_string).unwrap_or_default());
    page.text("excerpt", problem.map_or("", |problem| &problem.excerpt));
    page.show("locate", fault.is_some());
    page.show("stale", is_draft && state.stage().is_some());
    page.flag("text", "aria-invalid", is_draft);
    let can_mark = state.is_editable() && !is_too_long_to_edit(text);
    let skipped = state.skipped().iter().map(|it| (it.span.clone(), "skipped"));
    let skipped = skipped.take_while(|(span, _)| can_mark && span.end <= MARKED_BYTES).take(MARKS);
    match fault {
        Some(span) => mark(page, text, &[(span, "")]),
        None => mark(page, text, &skipped.collect::<Vec<_>>()),
    }
}

/// A copy of the text lies behind the text box, to carry the marks. Each is a span and a class.
fn mark(page: &Page, text: &str, marks: &[(Range<usize>, &str)]) {
    let (mut tags, mut end) = (Vec::new(), 0);
    for (span, class) in marks {
        tags.push(Tag::new("span", "").text(&text[end..span.start]));
        tags.push(Tag::new("mark", class).text(&text[span.clone()]));
        end = span.end;
    }
    if !marks.is_empty() {
        // The rest of the line bears on where the last mark wraps.
        tags.push(
            Tag::new("span", "").text(text[end..].split(['\n', '\r']).next().unwrap_or_default()),
        );
        page.length("fault", "top", -f64::from(text_box(page).scroll_top()));
        page.length("fault", "width", f64::from(text_box(page).client_width()));
    }
    page.children("fault", tags);
}
