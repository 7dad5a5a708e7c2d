//! "Go to…" and the value pickers, which a presenter reaches from the keyboard.

use web_sys::Element;

use super::Viewer;
use super::rows::{Item, Kind};
use crate::stage::{StageCommand, Subject, ViewCommand};

impl Viewer {
    /// Opens or closes the lists, where they are not always on show.
    pub(super) fn show_lists(&mut self, shown: bool) {
        for id in ["details", "values"] {
            self.page.attribute(id, "aria-expanded", Some(&shown.to_string()));
        }
        self.render();
    }

    pub(super) fn focus_query(&mut self) {
        if !self.is_full_screen() {
            self.show_lists(true);
        }
        self.page.reveal("jump");
        self.page.focus(self.page.get("jump"));
    }

    /// Goes to what has been typed, and hands the keys back to the board.
    pub(super) fn go_to_query(&mut self) {
        let puzzle = self.state.stage().and_then(|stage| stage.level().puzzle());
        let Some(subject) = puzzle.and_then(|it| Subject::find(it, &self.page.value("jump")))
        else {
            return self.page.text("not-found", "There is no such clause or variable.");
        };
        self.page.set_property("jump", "value", &"".into());
        self.run(match self.state.controls().steps() {
            true => StageCommand::GoTo(subject),
            false => ViewCommand::FlyTo(subject).into(),
        });
        self.page.reveal("stage");
        self.page.focus(self.page.get("canvas"));
    }

    /// Moves the focus to the value pickers, or from them back to the board.
    pub(super) fn toggle_values(&mut self, focused: &Element) {
        let is_leaving = Item::of(focused).is_some_and(|item| item.kind == Kind::Variables);
        self.show_lists(!is_leaving);
        match self.state.stage() {
            Some(stage) if !is_leaving => self.lists.focus_values(&self.page, stage),
            _ => self.page.focus(self.page.get("canvas")),
        }
    }
}
