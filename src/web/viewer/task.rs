//! The bar over an exercise: who the student is, their claim and their hand-in. It also keeps their
//! work in the browser.

use serde::Serialize;
use tsify::Tsify;
use web_sys::Storage;

use super::Viewer;
use crate::formula::canonical_id;
use crate::player::{Attribute, Command, Player, PlayerCommand, ViewerState};
use crate::web::dom::Page;
use crate::web::results::to_js;

const STUDENT_KEY: &str = "lasertank.student";

/// The detail of a `work` event.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct WorkDetail {
    /// What `export("hand-in")` gives.
    text: String,
    /// Whether the student has pressed "Hand in".
    handed_in: bool,
}

/// The work as it last stood.
#[derive(Default)]
pub(super) struct Kept {
    /// The player that it belongs to, and its key in the browser's storage.
    place: (u32, String),
    text: String,
    /// What the storage then had, which is older if it is full.
    stored: Option<String>,
}

pub(super) fn render(page: &Page, state: &ViewerState) {
    let (attributes, player) = (state.attributes(), state.player());
    let is_exercise = attributes.has(&Attribute::Exercise);
    let can_reveal = attributes.has(&Attribute::Reveal) && player.is_some_and(Player::hides_answer);
    let has_formula = player.is_some_and(|it| it.level().puzzle().is_some());
    let needs_id = attributes.has(&Attribute::Draw) && player.is_none();
    let title = if is_exercise { "Exercise" } else { "Can this board be won?" };
    page.show("task", is_exercise || can_reveal || needs_id);
    page.text("heading", attributes.heading().unwrap_or(title));
    page.show("reveal", can_reveal);
    page.show("who", is_exercise && has_formula || needs_id);
    page.show("start", needs_id);
    page.flag("student", "readonly", attributes.fixes_student());
    page.attribute("student", "value", Some(attributes.student()));
    let is_won = player.is_some_and(|it| it.board().won());
    page.show("claim", is_exercise && has_formula && !is_won);
    page.show("hand-in", is_exercise && has_formula);
    let claim = player.filter(|it| it.claim().is_some() && !is_won);
    let has_restarted = |it: &Player| it.can_undo() && it.timeline().moves_made().runs().is_empty();
    page.attribute("claim", "aria-pressed", Some(if claim.is_some() { "true" } else { "false" }));
    let help = match claim {
        Some(player) => {
            let picked = player.claim_in_words().unwrap_or("none".into());
            format!("Tick clauses that no values can meet together. So far: {picked}.")
        }
        None if needs_id => "Type your student ID, to get your own puzzle.".into(),
        None if !is_exercise || !has_formula => String::new(),
        None if is_won => "The goal is hit. Now hand in your work.".into(),
        None if player.is_some_and(has_restarted) => "Undo brings the earlier shots back.".into(),
        None => "Win the board, or show that nobody can. Then hand in your work.".into(),
    };
    page.text("task-help", &help);
}

impl Viewer {
    fn storage(&self) -> Option<Storage> {
        self.page.document().default_view()?.local_storage().ok()?
    }

    /// Takes the ID in the box, and remembers it for other exercises. One student's work does not
    /// pass to the next, though Undo brings it back for one who has only mended a slip.
    pub(super) fn take_student(&mut self) {
        let student = self.page.value("student").trim().to_owned();
        let before = canonical_id(self.state.attributes().student());
        self.storage().map(|storage| storage.set_item(STUDENT_KEY, &student));
        if !before.is_empty() && before != canonical_id(&student) {
            self.apply(PlayerCommand::Restart.into()).ok();
            if self.state.player().is_some_and(|it| it.claim().is_some()) {
                self.apply(PlayerCommand::Claim.into()).ok();
            }
        }
        self.run(Command::SetAttributes(vec![(Attribute::TypedStudent, Some(student))]));
    }

    /// Takes up stored work, if the board is new or another tab has gone on, and stores any change.
    pub(super) fn keep_work(&mut self) {
        if !self.state.attributes().has(&Attribute::Exercise) {
            return;
        }
        let storage = self.storage();
        let recall = |key: &str| storage.as_ref()?.get_item(key).ok()?;
        if !self.state.attributes().has_student()
            && let Some(student) = recall(STUDENT_KEY)
        {
            self.apply(Command::SetAttributes(vec![(Attribute::TypedStudent, Some(student))])).ok();
        }
        let student = self.state.attributes().student();
        let Some(work) = self.state.player().and_then(|it| it.hand_in(student)) else { return };
        let key = format!("lasertank.exercise.{}.{}", work.puzzle, canonical_id(student));
        let (place, mut text) = ((self.state.session().generation(), key), work.to_string());
        let is_new = place != self.kept.place;
        let stored = recall(&place.1);
        let is_unseen = is_new || stored != self.kept.stored;
        if let Some(stored) = stored.filter(|it| is_unseen && *it != text) {
            self.apply(Command::OpenLink(stored)).ok();
            text = self.state.session().hand_in().unwrap_or_default();
        }
        let is_blank = work.moves.is_empty() && work.conflict.is_none();
        if text != self.kept.text && !(is_new && is_blank) {
            storage.as_ref().map(|storage| storage.set_item(&place.1, &text));
            self.tell_work(text.clone(), false);
        }
        self.kept = Kept { stored: recall(&place.1), place, text };
    }

    fn tell_work(&self, text: String, handed_in: bool) {
        self.page.dispatch("work", to_js(&WorkDetail { text, handed_in }), true);
    }

    /// Fills in what "Hand in" opens.
    pub(super) fn hand_in(&self) {
        let (page, student) = (&self.page, self.state.attributes().student());
        let Some((player, text)) = self.state.player().zip(self.state.session().hand_in()) else {
            return;
        };
        page.show("handed-work", !student.is_empty());
        if student.is_empty() {
            return page.text("handed-words", "Type your student ID first.");
        }
        let words = format!("This text has your ID, {student}, and {}.", player.work_in_words());
        page.text("handed-words", &words);
        page.set_property("handed-text", "value", &text.as_str().into());
        let address = text.replace(' ', "%20").replace('\n', "%0A");
        page.attribute("save-work", "href", Some(&format!("data:text/plain,{address}")));
        page.attribute("save-work", "download", Some(&format!("hand-in-{student}.txt")));
        self.tell_work(text, true);
    }
}
