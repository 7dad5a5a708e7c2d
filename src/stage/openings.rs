//! Which rows and columns a folded board keeps open for the focus, from the fullest choice to the
//! barest. The camera takes the first that it has room for, for the rows and for the columns apart.

use std::ops::Range;

use super::focus::Focus;
use crate::formula::{ClauseId, Var};
use crate::game::Area;
use crate::play::Game;
use crate::reduction::gadgets::{AND_FOOT, AND_HEAD};
use crate::reduction::{GadgetMap, Part, Purpose};
use crate::viewport::Opening;

/// How large the cells must stay, as a multiple of the readable size. By hand, smaller cells are
/// better than a row that cannot be reached.
const LEAST_BY_HAND: f64 = 0.75;
const LEAST_WITH_GOAL: f64 = 0.9;

/// Some rows and columns that belong together.
#[derive(Clone, Copy)]
enum Region {
    /// The goal, with its walls.
    Goal,
    /// The row of the last shot.
    LastShot,
    /// The columns of the tank and of the literal gadgets.
    LiteralColumns,
    AndColumns,
    /// The rows of the clause's selectors.
    Selectors,
    /// The clause's OR, and so the columns of its switches.
    Or,
    /// The OR of the clause that was cleared before it. While that stays open, the board refolds
    /// only once for each clause.
    LastOr,
    /// The gadgets of all the clause's variables.
    AllVars,
    /// Only the rows that set those variables.
    Inputs,
    /// The gadgets of the variables in use.
    UsedVars,
    /// The clause's OR once a beam has reached it, and until then `Selectors` and `Inputs`.
    NextRows,
}

use Region::*;

/// Each choice: its regions, its least size, and whether its folds may be thin.
type Choice = (&'static [Region], f64, bool);

const IN_SOLUTION: [Choice; 5] = [
    (&[LiteralColumns, AndColumns, Selectors, Or, AllVars, UsedVars, Goal], 1.0, false),
    (&[LiteralColumns, AndColumns, Selectors, Or, UsedVars, Goal], 1.0, false),
    (&[LiteralColumns, AndColumns, Selectors, Or, UsedVars], 1.0, false),
    (&[LiteralColumns, AndColumns, Selectors, Or, UsedVars], 1.0, true),
    (&[LiteralColumns, Or, UsedVars], 1.0, true),
];

#[rustfmt::skip]
const BY_HAND: [Choice; 8] = [
    (&[LiteralColumns, AndColumns, Selectors, Or, AllVars, UsedVars, LastOr, LastShot, Goal], LEAST_WITH_GOAL, false),
    (&[LiteralColumns, AndColumns, Selectors, Or, AllVars, UsedVars, LastOr], LEAST_BY_HAND, false),
    (&[LiteralColumns, AndColumns, Selectors, Or, AllVars, UsedVars], LEAST_BY_HAND, false),
    (&[LiteralColumns, AndColumns, Selectors, Or, Inputs, UsedVars], LEAST_BY_HAND, false),
    (&[LiteralColumns, AndColumns, Selectors, Or, Inputs, UsedVars], LEAST_BY_HAND, true),
    (&[LiteralColumns, Selectors, Or, Inputs], LEAST_BY_HAND, true),
    (&[LiteralColumns, NextRows], LEAST_BY_HAND, true),
    (&[NextRows], LEAST_BY_HAND, true),
];

impl Focus {
    /// What to keep open. Each choice has all of `cells`.
    pub fn openings(&self, game: &Game) -> Vec<Opening> {
        let around = |margin: u32, least: f64, is_tight: bool| {
            let near = |line: u32| line.saturating_sub(margin)..line + margin + 1;
            let mut opening = Opening { least, is_tight, ..Opening::default() };
            self.cells.iter().for_each(|it| opening.add(Area::new(near(it.row), near(it.col))));
            opening
        };
        let mut openings = match game.puzzle().map(|puzzle| puzzle.map()) {
            Some(map) => {
                let choices = if self.by_hand { &BY_HAND[..] } else { &IN_SOLUTION };
                let open = |&(regions, least, is_tight): &Choice| {
                    let mut opening = around(0, least, is_tight);
                    let ending = [Goal, LastShot].into_iter().filter(|_| self.is_on_goal());
                    for region in regions.iter().copied().chain(ending) {
                        self.add(region, game, map, &mut opening);
                    }
                    // A goal without its walls would look as if any beam could reach it.
                    if opening.rows.iter().any(|rows| rows.contains(&map.goal().row)) {
                        opening.rows.push(head(map).rows());
                    }
                    opening
                };
                choices.iter().map(open).collect()
            }
            None => vec![around(6, 1.25, false), around(3, 1.25, false)],
        };
        openings.extend([around(1, 1.0, false), around(0, 1.0, false), around(0, 0.0, true)]);
        openings
    }

    /// Whether only the last shot is left to look at.
    fn is_on_goal(&self) -> bool {
        self.clause.is_none() && self.vars.is_empty()
    }

    fn add(&self, region: Region, game: &Game, map: &GadgetMap, opening: &mut Opening) {
        let slots = || self.clause.into_iter().flat_map(|clause| map.slots(clause));
        let vars = || slots().map(|slot| map.lit(slot).var());
        let gadget = |var: Var| map.area(Part::Literal(var)).rows();
        let or = self.clause.map(|clause| map.area(Part::Or(clause)));
        match region {
            Goal => opening.add(head(map)),
            LastShot => {
                let row = map.row(Purpose::Finish).0;
                opening.rows.push(row..row + AND_FOOT.size().height);
            }
            LiteralColumns => opening.cols.push(0..map.literal_field().right),
            AndColumns => opening.cols.push(map.area(Part::And).cols()),
            Selectors => opening.rows.extend(slots().map(|it| map.area(Part::Selector(it)).rows())),
            Or => or.into_iter().for_each(|area| opening.add(area)),
            LastOr => {
                let last = ClauseId(self.clause.map_or(0, |clause| clause.0 + 1));
                if last.index() < map.clauses().len() && game.is_met(last) {
                    opening.add(map.area(Part::Or(last)));
                }
            }
            AllVars => opening.rows.extend(vars().map(gadget)),
            Inputs => opening.rows.extend(vars().map(|var| inputs(map, var))),
            UsedVars => opening.rows.extend(self.vars.iter().copied().map(gadget)),
            NextRows => match or.filter(|or| self.cells.iter().any(|&cell| or.contains(cell))) {
                Some(or) => opening.rows.push(or.rows()),
                None => {
                    [Selectors, Inputs].into_iter().for_each(|it| self.add(it, game, map, opening))
                }
            },
        }
    }
}

fn head(map: &GadgetMap) -> Area {
    Area::at(map.area(Part::And).corner(), AND_HEAD.size())
}

/// From the first to the second of the rows that set a variable.
fn inputs(map: &GadgetMap, var: Var) -> Range<u32> {
    let [first, last] = [true, false].map(|value| map.row(Purpose::Input(var.lit(value))).0);
    first..last + 1
}

#[cfg(test)]
mod tests {
    use crate::stage::focus::touched;
    use crate::stage::{StageCommand, solved};

    #[test]
    fn every_opening_has_all_that_the_shot_touches() {
        let mut stage = solved("(a | b | c) & (!a | d) & !d");
        for step in 1..=stage.timeline().len() {
            stage.execute(StageCommand::Seek(step));
            for opening in stage.focus().openings(stage.game()) {
                for cell in touched(stage.game().shot_on_show().unwrap()) {
                    assert!(opening.rows.iter().any(|rows| rows.contains(&cell.row)));
                    assert!(opening.cols.iter().any(|cols| cols.contains(&cell.col)));
                }
            }
        }
    }
}
