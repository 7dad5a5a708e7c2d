//! The warnings on how a text was read, and what was skipped in it. They show whatever the controls.

use crate::element::viewer::ViewerState;
use crate::formula::Skipped;
use crate::input::grouped;
use crate::web::dom::{Page, Tag};

/// So many skipped parts are quoted, each up to so many characters.
const QUOTED: usize = 3;
const QUOTE_LENGTH: usize = 24;

pub(super) fn render(page: &Page, state: &ViewerState) {
    let warning = |text| Tag::new("p", "").text(&format!("Warning: {text}"));
    page.children("warnings", state.warnings().map(warning).collect());

    let quote = |Skipped { span, reason, .. }: &Skipped| {
        let mut part = state.session().text()[span.clone()].chars();
        let start: String = part.by_ref().take(QUOTE_LENGTH).collect();
        format!("“{start}{}” ({reason})", if part.next().is_some() { "…" } else { "" })
    };
    let mut parts: Vec<String> = state.skipped().iter().take(QUOTED).map(quote).collect();
    if let Some(more @ 1..) = state.skipped().len().checked_sub(QUOTED) {
        parts.push(format!("and {} more", grouped(more as u64)));
    }
    let words = (!parts.is_empty()).then(|| format!("Skipped: {}.", parts.join(", ")));
    page.text("skipped", &words.unwrap_or_default());
}
