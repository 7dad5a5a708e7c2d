//! What is pointed at, on the board or in the formula.

use super::Subject;
use crate::game::Row;

#[derive(Debug, Default)]
pub(super) struct Pointing {
    /// What is under the pointer or has the focus.
    hovered: Option<Subject>,
    /// What was clicked, which stays lit when the pointer leaves.
    pinned: Option<Subject>,
    /// The row whose shot is previewed.
    row: Option<Row>,
}

impl Pointing {
    pub fn subject(&self) -> Option<Subject> {
        self.hovered.or(self.pinned)
    }

    pub fn pinned(&self) -> Option<Subject> {
        self.pinned
    }

    pub fn row(&self) -> Option<Row> {
        self.row
    }

    pub fn hover(&mut self, subject: Option<Subject>, row: Option<Row>) {
        (self.hovered, self.row) = (subject, row);
    }

    pub fn pin(&mut self, subject: Option<Subject>) {
        self.pinned = subject;
    }

    /// For when the board changes, so that the preview and the frame do not hide the change.
    pub fn clear_row_and_pin(&mut self) {
        (self.row, self.pinned) = (None, None);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Var;

    #[test]
    fn what_was_clicked_is_lit_again_when_the_pointer_leaves() {
        let mut pointing = Pointing::default();
        pointing.pin(Some(Subject::And));
        pointing.hover(Some(Subject::Var(Var(0))), Some(Row(3)));
        assert_eq!(pointing.subject(), Some(Subject::Var(Var(0))));
        pointing.hover(None, None);
        assert_eq!(pointing.subject(), Some(Subject::And));
        pointing.clear_row_and_pin();
        assert_eq!(pointing.subject(), None);
    }
}
