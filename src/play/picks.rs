//! The values that the user has picked, and their text, such as `A !C`.

use crate::formula::{Formula, Lit, Var};

/// A value for some variables, by their index. It is empty if there is no value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Picks(Vec<Option<bool>>);

impl Picks {
    pub fn parse(text: &str, formula: &Formula) -> Result<Self, String> {
        let (find, mut picks) = (formula.finder(), Self::default());
        for word in text.split_whitespace() {
            let name = word.strip_prefix(['!', '-', '~', '¬']).unwrap_or(word);
            let var =
                find(name).ok_or_else(|| format!("the formula has no variable \"{name}\""))?;
            picks.set(var, Some(name == word));
        }
        Ok(picks)
    }

    pub fn text(&self, formula: &Formula) -> String {
        let sign = |lit: Lit| if lit.is_positive() { "" } else { "!" };
        let words = self.lits().map(|lit| format!("{}{}", sign(lit), formula.key(lit.var())));
        words.collect::<Vec<_>>().join(" ")
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn values(&self) -> &[Option<bool>] {
        &self.0
    }

    pub fn get(&self, var: Var) -> Option<bool> {
        *self.0.get(var.index())?
    }

    /// The literals that the picks make true.
    pub fn lits(&self) -> impl Iterator<Item = Lit> + '_ {
        (0..).zip(&self.0).filter_map(|(rank, value)| Some(Var(rank).lit((*value)?)))
    }

    /// Picks a value, or takes that pick back.
    pub fn toggle(&mut self, var: Var, value: bool) {
        self.set(var, (self.get(var) != Some(value)).then_some(value));
    }

    fn set(&mut self, var: Var, value: Option<bool>) {
        self.0.resize(self.0.len().max(var.index() + 1), None);
        self.0[var.index()] = value;
        while self.0.pop_if(|last| last.is_none()).is_some() {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn picks_read_back_as_they_are_written() {
        for (formula, given, written) in [
            ("a | b | c", "¬c a", "a !c"),
            ("x1 | x2", "-x₂", "!x2"),
            ("3 -20 0", "x20 -3", "!3 20"),
            ("q(5, 6) | p[3]", "!q(5,6) p[3]", "p[3] !q(5,6)"),
        ] {
            let formula = formula.parse().unwrap();
            for text in [given, written] {
                assert_eq!(Picks::parse(text, &formula).unwrap().text(&formula), written);
            }
        }
    }

    #[test]
    fn a_helper_or_an_unknown_name_is_refused() {
        let formula = "(a & b) | c".parse().unwrap();
        for name in ["h₁", "d", ""] {
            let cause = format!("the formula has no variable \"{name}\"");
            assert_eq!(Picks::parse(&format!("a !{name}"), &formula), Err(cause));
        }
    }

    #[test]
    fn nothing_is_left_of_a_pick_that_is_taken_back() {
        let mut picks = Picks::default();
        for value in [true, false, false] {
            picks.toggle(Var(3), value);
        }
        assert!(picks.is_empty());
    }
}
