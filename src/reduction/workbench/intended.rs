//! The truth table that a drawing is meant to have, and the rows in which it differs from that.
#![cfg(any(target_arch = "wasm32", test))]

use super::{Case, Gadget, Gate, PortSet, Specimen};
use crate::reduction::{PortKind, Tint};

/// The literal gadget and the switch have only a few positions.
const SPECIMEN_POSITIONS: usize = 1000;

/// What a drawing is meant to be.
#[derive(Debug)]
pub(crate) struct Intended {
    /// Its name with an article, such as "an OR".
    pub name: &'static str,
    /// The [`Case::outputs`] of each row.
    rows: Vec<Vec<PortSet>>,
}

impl Intended {
    /// A drawing keeps its tint until all is erased, so the tint says what it started as. A drawing
    /// with no tint is meant to be `last_gate`. Nothing is intended if the ports do not fit.
    pub fn of(drawing: &Gadget, last_gate: Option<Gate>) -> Option<Self> {
        let by_tint = drawing.marks.tints.iter().find_map(|(_, tint)| match tint {
            Tint::And => Some(Self::gate(drawing, Gate::And)),
            Tint::Or => Some(Self::gate(drawing, Gate::Or)),
            Tint::Literal => Some(Self::specimen(drawing, Specimen::Literal, "a literal")),
            Tint::Switch => Some(Self::specimen(drawing, Specimen::Switch, "a switch")),
            Tint::SelectorField | Tint::SwitchField | Tint::OrField => None,
        });
        by_tint.unwrap_or_else(|| Self::gate(drawing, last_gate?))
    }

    /// A gate has one output, and at least one input.
    fn gate(drawing: &Gadget, gate: Gate) -> Option<Self> {
        let inputs = drawing.ports(PortKind::Input).count();
        if inputs == 0 || drawing.ports(PortKind::Output).count() != 1 {
            return None;
        }
        let all = PortSet((1 << inputs) - 1);
        let row = |on| vec![PortSet(gate.gives(PortSet(on), all).into())];
        let name = if gate == Gate::And { "an AND" } else { "an OR" };
        Some(Self { name, rows: (0..=all.0).map(row).collect() })
    }

    /// The drawing must still have the specimen's inputs and outputs, with the same names.
    fn specimen(drawing: &Gadget, specimen: Specimen, name: &'static str) -> Option<Self> {
        let original: Gadget = specimen.sketch().to_string().parse().ok()?;
        let has_same_names = |kind| {
            drawing.ports(kind).map(|it| &it.name).eq(original.ports(kind).map(|it| &it.name))
        };
        if !has_same_names(PortKind::Input) || !has_same_names(PortKind::Output) {
            return None;
        }
        let table = original.truth_table(SPECIMEN_POSITIONS, &mut |_| {}).ok()?;
        Some(Self { name, rows: table.cases.into_iter().map(|case| case.outputs).collect() })
    }

    /// The index of each row that differs, with the outputs that it should have. A row whose search
    /// gave up may still be right, so it is left out.
    pub fn wrong_rows(&self, cases: &[Case]) -> Vec<(usize, &[PortSet])> {
        let is_wrong = |case: &Case, wanted: &[PortSet]| {
            let is_same = case.outputs.len() == wanted.len()
                && wanted.iter().all(|set| case.outputs.contains(set));
            case.complete && !is_same
        };
        let rows = cases.iter().zip(&self.rows).enumerate();
        rows.filter(|(_, (case, wanted))| is_wrong(case, wanted))
            .map(|(index, (_, wanted))| (index, wanted.as_slice()))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::{Cell, Piece};
    use crate::reduction::workbench::{Edit, Sketch};

    fn gadget(sketch: &Sketch) -> Gadget {
        sketch.to_string().parse().unwrap()
    }

    fn cases(sketch: &Sketch) -> Vec<Case> {
        gadget(sketch).truth_table(100_000, &mut |_| {}).unwrap().cases
    }

    fn name(sketch: &Sketch, last_gate: Option<Gate>) -> Option<&'static str> {
        Intended::of(&gadget(sketch), last_gate).map(|it| it.name)
    }

    #[test]
    fn every_specimen_is_what_its_tint_says() {
        for (specimen, name) in [
            (Specimen::And, "an AND"),
            (Specimen::Literal, "a literal"),
            (Specimen::Switch, "a switch"),
            (Specimen::PrintedOr, "an OR"),
            (Specimen::SealedOr(1), "an OR"),
        ] {
            let sketch = specimen.sketch();
            let intended = Intended::of(&gadget(&sketch), Some(Gate::And)).unwrap();
            assert_eq!((intended.name, intended.wrong_rows(&cases(&sketch))), (name, vec![]));
        }
    }

    #[test]
    fn a_row_that_an_edit_breaks_is_wrong_unless_its_search_gave_up() {
        let mut sketch = Specimen::SealedOr(2).sketch();
        sketch.edit(Edit::Put(Cell::new(3, 3), Piece::Solid));
        let (intended, mut cases) = (Intended::of(&gadget(&sketch), None).unwrap(), cases(&sketch));
        assert_eq!(intended.wrong_rows(&cases), [(1, &[PortSet(1)][..])]);
        cases[1].complete = false;
        assert_eq!(intended.wrong_rows(&cases), []);
    }

    #[test]
    fn a_choice_of_outputs_may_come_in_any_order_but_is_not_the_same_as_both() {
        let sketch = Specimen::Literal.sketch();
        let (intended, mut cases) = (Intended::of(&gadget(&sketch), None).unwrap(), cases(&sketch));
        cases[0].outputs.reverse();
        assert_eq!(intended.wrong_rows(&cases), []);
        cases[0].outputs = vec![PortSet(0b11)];
        assert_eq!(intended.wrong_rows(&cases).len(), 1);
    }

    #[test]
    fn a_drawing_with_no_tint_is_meant_to_be_the_gate_that_it_last_was() {
        let mut sketch = Specimen::And.sketch();
        sketch.marks.tints.clear();
        assert_eq!(name(&sketch, None), None);
        assert_eq!(name(&sketch, Some(Gate::Or)), Some("an OR"));
    }

    #[test]
    fn nothing_is_intended_once_the_ports_no_longer_fit() {
        let mut and = Specimen::And.sketch();
        and.marks.ports.retain(|port| port.kind != PortKind::Input);
        assert_eq!(name(&and, None), None);
        let mut switch = Specimen::Switch.sketch();
        switch.marks.ports.pop();
        assert_eq!(name(&switch, Some(Gate::And)), None);
    }
}
