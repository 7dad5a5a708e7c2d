//! A gadget is played on its harness, and that board is what links and saved pages hold. The
//! drawing and its inputs are kept in the board's comments, so that it can be edited again.
#![cfg(any(target_arch = "wasm32", test))]

use super::{Gadget, PortSet, Sketch};

const DRAWN: &str = "; drawn: ";
const ON: &str = "; on: ";

/// What is on the workbench.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Drawing {
    /// Board text, as the user wrote it.
    pub text: String,
    /// Whether each input is on.
    pub inputs: Vec<bool>,
}

impl Drawing {
    /// The harness with the drawing in its comments, or the drawing itself if it is no gadget.
    pub fn board_text(&self) -> String {
        let on = PortSet::from_flags(&self.inputs);
        let gadget = self.text.parse::<Sketch>().and_then(|_| self.text.parse::<Gadget>());
        let Some(harness) = gadget.ok().and_then(|gadget| gadget.harness(on).ok()) else {
            return self.text.clone();
        };
        let digits: String = self.inputs.iter().map(|&on| if on { '1' } else { '0' }).collect();
        let lines = lines(&self.text).map(|line| format!("\n{DRAWN}{line}"));
        format!("{harness}{ON}{digits}{}", lines.collect::<String>())
    }

    /// Undoes [`board_text`](Self::board_text). Any other board is its own drawing.
    pub fn from_board_text(text: &str) -> Self {
        let after = |start| lines(text).filter_map(move |line| line.strip_prefix(start));
        let drawn = after(DRAWN).collect::<Vec<_>>().join("\n");
        if drawn.is_empty() {
            return Self { text: text.into(), inputs: Vec::new() };
        }
        Self { text: drawn, inputs: after(ON).flat_map(str::chars).map(|it| it == '1').collect() }
    }
}

/// Unlike `str::lines`, these end at a lone CR too, and an empty last line counts.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split("\r\n").flat_map(|part| part.split(['\r', '\n']))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduction::workbench::Specimen;

    #[test]
    fn a_gadget_comes_back_from_its_harness_and_any_other_board_stays_as_it_is() {
        let and = Specimen::named("and").unwrap().sketch().to_string();
        for (text, inputs) in [(and, vec![false, true]), (">.G\n".into(), Vec::new())] {
            let drawing = Drawing { text, inputs };
            assert_eq!(drawing.board_text() == drawing.text, drawing.inputs.is_empty());
            assert_eq!(Drawing::from_board_text(&drawing.board_text()), drawing);
        }
    }

    /// Never change this text: it is how version 1 stored a drawing.
    #[test]
    fn a_drawing_of_version_1_still_opens() {
        let stored = ">..\r\n; on: 01\r\n; drawn: >7\r\n; drawn: ; input 0 0 right A\r\n; drawn: ";
        let expected = ">7\n; input 0 0 right A\n".into();
        assert_eq!(
            Drawing::from_board_text(stored),
            Drawing { text: expected, inputs: vec![false, true] }
        );
    }
}
