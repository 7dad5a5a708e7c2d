//! The workbench's record: the link of its viewer, with the edits that can be undone and redone.

use serde::{Deserialize, Serialize};

use crate::formats::{LinkError, LinkFields};

/// Of the texts to undo to, and of those to redo to, the nearest are kept up to so many bytes.
const MOST_BYTES: usize = 1_000_000;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct DrawingRecord {
    pub link: String,
    /// The text in the box, if that is no board.
    pub draft: Option<String>,
    /// The texts that Undo and Redo go to, the nearest last.
    pub past: Vec<String>,
    pub future: Vec<String>,
}

impl DrawingRecord {
    /// Reads a record, or any link.
    pub fn read(record: &str) -> Result<Self, LinkError> {
        let mut fields = LinkFields::read(record)?;
        let [past, future] = ["undo", "redo"].map(|name| fields.take_all(name));
        Ok(Self { draft: fields.take("draft"), link: fields.link(), past, future })
    }

    pub fn write(&self) -> Result<String, LinkError> {
        let mut fields = LinkFields::read(&self.link)?;
        fields.add("draft", self.draft.as_deref());
        for (name, texts) in [("undo", &self.past), ("redo", &self.future)] {
            let mut bytes = 0;
            let fitting = texts.iter().rev().take_while(|text| {
                bytes += text.len();
                bytes <= MOST_BYTES
            });
            let first = texts.len() - fitting.count();
            texts[first..].iter().for_each(|text| fields.add(name, Some(text)));
        }
        Ok(fields.link())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::Snapshot;
    use crate::store::recent::tests::record;

    #[test]
    fn the_edits_read_back_in_order_and_the_record_is_still_a_link() {
        let [past, future] = [[">", ">."], [">.o", ">.G"]].map(|it| it.map(String::from).into());
        let drawing =
            DrawingRecord { link: record("a", ""), draft: Some(">?".into()), past, future };
        let written = drawing.write().unwrap();
        assert_eq!(DrawingRecord::read(&written), Ok(drawing));
        assert_eq!(Snapshot::from_link(&written).unwrap().text(), ">?");
    }

    #[test]
    fn of_large_boards_only_the_nearest_edits_are_kept() {
        let past = [".", "#", "o"].map(|cell| cell.repeat(400_000)).to_vec();
        let drawing = DrawingRecord { link: record("a", ""), past, ..DrawingRecord::default() };
        assert!(DrawingRecord::read(&drawing.write().unwrap()).unwrap().past == drawing.past[1..]);
    }
}
