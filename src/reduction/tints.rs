//! Which of the paper's colours lies under each cell.

use super::gadgets::{AND_INPUT, AND_SHAFT, LITERAL};
use super::{GadgetMap, Part};
use crate::formula::{ClauseId, Var};
use crate::game::Area;

/// One of the paper's colours, by what it marks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[allow(missing_docs)]
pub enum Tint {
    SelectorField,
    SwitchField,
    OrField,
    Literal,
    Switch,
    Or,
    And,
}

impl Tint {
    /// Every tint, in the order of painting: fields before the gadgets on them.
    pub const ALL: [Self; 7] = [
        Self::SelectorField,
        Self::SwitchField,
        Self::OrField,
        Self::Literal,
        Self::Switch,
        Self::Or,
        Self::And,
    ];

    /// Its name in board comments and in CSS.
    pub fn name(self) -> &'static str {
        ["selector-field", "switch-field", "or-field", "literal", "switch", "or", "and"]
            [self as usize]
    }
}

impl GadgetMap {
    /// The tinted rectangles that are there at any distance, in the order of painting.
    pub fn broad_tints(&self) -> [(Area, Tint); 5] {
        let (literals, and) = (self.literal_field(), self.area(Part::And));
        [
            (self.selector_field(), Tint::SelectorField),
            (self.switch_field(), Tint::SwitchField),
            (self.or_field(), Tint::OrField),
            (Area { right: literals.right - 1, ..literals }, Tint::Literal),
            (Area { right: and.left + AND_SHAFT.size().width, ..and }, Tint::And),
        ]
    }

    /// The tinted rectangles that may touch `view`. A later one covers an earlier one.
    pub fn tints(&self, view: Area) -> Vec<(Area, Tint)> {
        let mut tints = self.broad_tints().to_vec();
        for var in self.vars_in_rows(view.rows()).map(Var) {
            let outlet =
                self.area(Part::Literal(var)).corner().offset(const { LITERAL.find(b'y') });
            tints.push((Area { bottom: outlet.row + 2, ..Area::of(outlet) }, Tint::Literal));
        }
        for clause in self.clauses_in_cols(view.cols()).map(ClauseId) {
            let switches = self.slots(clause).map(|slot| self.area(Part::Switch(slot)));
            tints.extend(switches.map(|area| (area, Tint::Switch)));
        }
        let and = self.area(Part::And);
        for clause in self.clauses_in_rows(view.rows()).map(ClauseId) {
            let row = self.and_block(clause).row;
            let input = Area::new(row..row + 1, and.left..and.left + AND_INPUT.size().width);
            tints.extend([(self.area(Part::Or(clause)), Tint::Or), (input, Tint::And)]);
        }
        tints
    }
}
