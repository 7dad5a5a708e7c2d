//! The gadgets that keep the paper's colours while the rest of a board is dimmed.

use crate::game::{Area, Cell};
use crate::reduction::{GadgetMap, Part, Purpose, Tint};

/// With no gadget in it, the spotlight is off, and nothing is dimmed.
#[derive(Debug, Default)]
pub(super) struct Spotlight(Vec<(Part, Area)>);

impl Spotlight {
    pub fn new(map: &GadgetMap, parts: Vec<Part>) -> Self {
        let mut seen = rustc_hash::FxHashSet::default();
        Self(parts.into_iter().filter(|&it| seen.insert(it)).map(|it| (it, map.area(it))).collect())
    }

    pub fn is_on(&self) -> bool {
        !self.0.is_empty()
    }

    pub fn has(&self, part: Part) -> bool {
        !self.is_on() || self.0.iter().any(|(lit, _)| *lit == part)
    }

    pub fn covers(&self, cell: Cell) -> bool {
        !self.is_on() || self.0.iter().any(|(_, area)| area.contains(cell))
    }

    /// Whether it has the gadget that a row leads to first.
    pub fn has_row(&self, purpose: Purpose) -> bool {
        self.has(match purpose {
            Purpose::Select(slot) => Part::Selector(slot),
            Purpose::Input(lit) => Part::Literal(lit.var()),
            Purpose::Feed(slot) => Part::Or(slot.clause),
            Purpose::Finish => Part::And,
        })
    }

    /// The pieces of `tints` that belong to its gadgets.
    pub fn among(&self, tints: &[(Area, Tint)]) -> Vec<(Area, Tint)> {
        let of_gadget = |&(part, area): &(Part, Area)| {
            let own = match part {
                Part::Selector(_) => Tint::SelectorField,
                Part::Literal(_) => Tint::Literal,
                Part::Switch(_) => Tint::Switch,
                Part::Or(_) => Tint::Or,
                Part::And => Tint::And,
            };
            tints.iter().filter(move |(_, tint)| *tint == own).filter_map(move |(other, _)| {
                let rows = area.top.max(other.top)..area.bottom.min(other.bottom);
                let cols = area.left.max(other.left)..area.right.min(other.right);
                (!rows.is_empty() && !cols.is_empty()).then(|| (Area::new(rows, cols), own))
            })
        };
        self.0.iter().flat_map(of_gadget).collect()
    }
}
