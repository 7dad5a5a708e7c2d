//! The picked values as text, such as `A !C`, for the `picks` attribute.

use super::Player;
use crate::formula::Var;

impl Player {
    /// The picks, if there are any.
    pub(super) fn picks_text(&self) -> Option<String> {
        let formula = self.level.puzzle().filter(|_| self.has_picks())?.formula();
        let word = |var: Var| {
            Some(format!("{}{}", if self.chosen(var)? { "" } else { "!" }, formula.key(var)))
        };
        Some(formula.own_vars().filter_map(word).collect::<Vec<_>>().join(" "))
    }

    /// Starts again with these picks in place of any others.
    pub(super) fn set_picks(&mut self, text: &str) -> Result<(), String> {
        let Some(puzzle) = self.level.puzzle().filter(|_| !self.hides_answer()) else {
            return Ok(());
        };
        let (find, mut chosen) = (puzzle.formula().finder(), vec![None; self.chosen.len()]);
        for word in text.split_whitespace() {
            let name = word.strip_prefix(['!', '-', '~', '¬']).unwrap_or(word);
            let var =
                find(name).ok_or_else(|| format!("the formula has no variable \"{name}\""))?;
            chosen[var.index()] = Some(name == word);
        }
        self.chosen = chosen;
        self.restart();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::player::solved;

    #[test]
    fn picks_read_back_as_they_are_written() {
        for (formula, given, written) in [
            ("a | b | c", "¬c a", "a !c"),
            ("x1 | x2", "-x₂", "!x2"),
            ("3 -20 0", "x20 -3", "!3 20"),
            ("q(5, 6) | p[3]", "!q(5,6) p[3]", "p[3] !q(5,6)"),
        ] {
            let mut player = solved(formula);
            for text in [given, written] {
                player.set_picks(text).unwrap();
                assert_eq!(player.picks_text().unwrap(), written);
            }
        }
    }

    #[test]
    fn a_helper_or_an_unknown_name_is_refused_and_changes_nothing() {
        let mut player = solved("(a & b) | c");
        for name in ["h₁", "d", ""] {
            let cause = format!("the formula has no variable \"{name}\"");
            assert_eq!(player.set_picks(&format!("a !{name}")), Err(cause));
            assert_eq!(player.picks_text(), None);
        }
    }
}
