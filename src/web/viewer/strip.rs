//! The formula on one line over the board, for full screen and for narrow screens.

use crate::formula::ClauseId;
use crate::reduction::ClauseState;
use crate::stage::Stage;
use crate::web::dom::{Page, Tag};

/// How many clauses to either side of the one in focus it holds.
const REACH: u32 = 12;

pub(super) fn render(page: &Page, stage: Option<&Stage>) {
    let width = page.get("strip").client_width();
    let shown = stage.filter(|_| width > 0);
    let Some((stage, puzzle, reading)) =
        shown.and_then(|it| Some((it, it.level().puzzle()?, it.reading_with_picks()?)))
    else {
        return page.children("strip", Vec::new());
    };
    let (clauses, formula) = (puzzle.map().clauses(), puzzle.formula());
    let has_begun = stage.timeline().cursor() > 0 || stage.camera.is_folded();
    let current = stage.focus().clause.filter(|_| has_begun);
    let first = current.map_or(0, |clause| clause.0.saturating_sub(REACH));
    let middle = current.unwrap_or(ClauseId(0));
    let places = first..(clauses.len() as u32).min(first + 2 * REACH + 1);
    let button = |clause: ClauseId| {
        let literals = clauses.get(clause).iter().enumerate().flat_map(|(place, &lit)| {
            let class = reading.truth(lit).map_or("", |truth| if truth { "true" } else { "false" });
            [
                Tag::new("span", "").text(if place > 0 { " ∨ " } else { "(" }),
                Tag::new("span", class).text(&formula.shown_lit(lit)),
            ]
        });
        let close =
            Tag::new("span", "").text(if clauses.get(clause).is_empty() { "□" } else { ")" });
        let number = Tag::new("small", "").text(&puzzle.clause_number(clause));
        let class = match reading.clause(clause) {
            _ if stage.game().claim().is_some_and(|claim| claim.contains(&clause)) => "bad",
            ClauseState::Cleared => "good cleared",
            ClauseState::Failed | ClauseState::Jammed => "bad",
            _ if stage.is_true(clause) => "good",
            _ => "",
        };
        Tag::new("button", class)
            .with("data-clause", &clause.0.to_string())
            .with("tabindex", if clause == middle { "0" } else { "-1" })
            .with("aria-current", if Some(clause) == current { "true" } else { "false" })
            .children([number].into_iter().chain(literals).chain([close]).collect())
    };
    page.flag("strip", "data-earlier", places.start > 0);
    page.flag("strip", "data-later", (places.end as usize) < clauses.len());
    page.children("strip", places.map(ClauseId).map(button).collect());
    page.centre_child("strip", (middle.0 - first) as usize, &format!("{} {width}", middle.0));
}
