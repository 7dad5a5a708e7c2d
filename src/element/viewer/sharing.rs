//! What another element needs to show the same.

use super::ViewerState;
use crate::formats::{Attribute, Setting, block_text, exercise_link};

impl ViewerState {
    /// The attributes that a copy of the element has besides its snapshot.
    pub fn copied_settings(&self) -> Vec<Setting> {
        let attributes = &self.attributes;
        let value = |name: Attribute| match name {
            Attribute::Reveal if self.stage().is_some() && !self.hides_answer() => None,
            Attribute::Student => Some(attributes.student()).filter(|it| !it.is_empty()),
            _ if name.is_flag() => attributes.has(name).then_some(""),
            _ => attributes.get(name).map(str::trim),
        };
        let copied = Attribute::all().filter(|name| name.is_copied());
        copied.filter_map(|name| Some((name, value(name)?.into()))).collect()
    }

    /// The fragment of a link to what is on show. A hidden answer stays hidden.
    pub fn link(&self) -> String {
        let snapshot = self.session.capture();
        match self.hides_answer() {
            true => exercise_link(&block_text(&snapshot, &self.copied_settings())),
            false => snapshot.to_link(),
        }
    }
}
