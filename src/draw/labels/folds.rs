//! What each fold says that it hides.

use std::ops::Range;

use super::Labels;
use super::margin::{Label, Margin, Text};
use crate::draw::frame::has_tall_labels;
use crate::draw::{Ink, Scene};
use crate::formula::{ClauseId, Var};
use crate::game::{Area, Direction, Row};
use crate::input::grouped;
use crate::reduction::{Part, Purpose};
use crate::viewport::{Camera, Lines, Rect};
use crate::words::counted;

fn label(camera: &Camera, which: Lines, fold: Range<u32>, lines: Vec<Text>) -> Label {
    let area = if which == Lines::Rows { Area::new(fold, 0..1) } else { Area::new(0..1, fold) };
    Label { at: camera.rect(area).centre(), lines, rank: 0 }
}

impl Labels<'_> {
    /// The places of the clauses in a fold. An OR that it cuts through counts where its middle is.
    fn hidden_clauses(&self, which: Lines, fold: Range<u32>) -> Range<u32> {
        let (map, is_rows) = (self.puzzle.map(), which == Lines::Rows);
        let is_hidden = |&place: &u32| {
            let or = map.area(Part::Or(ClauseId(place)));
            let lines = if is_rows { or.rows() } else { or.cols() };
            fold.contains(&lines.start.midpoint(lines.end))
        };
        let touched = if is_rows {
            map.clauses_in_rows(fold.clone())
        } else {
            map.clauses_in_cols(fold.clone())
        };
        let ends = touched.clone().find(is_hidden).zip(touched.clone().rfind(is_hidden));
        ends.map_or(0..0, |(first, last)| first..last + 1)
    }

    /// The places of the clauses that have a selector in a fold.
    fn hidden_selectors(&self, fold: Range<u32>) -> Range<u32> {
        let map = self.puzzle.map();
        let rows = fold.start..fold.end.min(map.selector_field().bottom);
        let mut places = rows.filter_map(|row| match map.purpose(Row(row)) {
            Some(Purpose::Select(slot)) => Some(slot.clause.0),
            _ => None,
        });
        let Some(top) = places.next() else { return 0..0 };
        let bottom = places.next_back().unwrap_or(top);
        top.min(bottom)..top.max(bottom) + 1
    }

    /// "clauses 1–39", or where that is too wide, "39 clauses".
    fn clause_range(&self, places: Range<u32>, room: f64) -> Option<Text> {
        let number = |place| self.puzzle.clause_number(ClauseId(place));
        let (first, last) = (places.clone().next()?, places.clone().next_back()?);
        let range = if first == last {
            format!("clause {}", number(first))
        } else {
            format!("clauses {}–{}", number(first), number(last))
        };
        let text = self.small(range);
        Some(if text.width() <= room * 1.15 {
            text
        } else {
            self.small(counted(places.len(), "clause"))
        })
    }

    /// "x₁–x₈", or where that is too wide, "8 variables".
    fn var_range(&self, rows: Range<u32>, room: f64) -> Option<Text> {
        let (map, formula) = (self.puzzle.map(), self.puzzle.formula());
        // A gadget that a fold cuts through counts where its block is.
        let is_hidden = |&rank: &u32| rows.contains(&map.literal_block(Var(rank)).row);
        let mut ranks = map.vars_in_rows(rows.clone());
        let (first, last) = (ranks.clone().find(is_hidden)?, ranks.rfind(is_hidden)?);
        let name = |rank| formula.shown_name(Var(rank));
        let range =
            if first == last { name(first) } else { format!("{}–{}", name(first), name(last)) };
        let text = Text { ink: Ink::Muted, ..Text::maths(range, 14.0 * self.text_scale()) };
        Some(if text.width() <= room * 1.15 {
            text
        } else {
            self.small(counted((first..=last).count(), "variable"))
        })
    }

    pub(super) fn row_folds(&self, room: f64) -> Vec<Label> {
        let (map, turned) = (self.puzzle.map(), self.camera.frame().turned);
        let is_tall = has_tall_labels(self.puzzle);
        let fold = |rows: Range<u32>| {
            if !self.built.and {
                let vars = self.var_range(rows.clone(), room).filter(|_| self.built.vars > 1);
                return Some(label(self.camera, Lines::Rows, rows, vec![vars?]));
            }
            let clauses = self.clause_range(self.hidden_clauses(Lines::Rows, rows.clone()), room);
            let mut lines: Vec<Text> =
                self.var_range(rows.clone(), room).into_iter().chain(clauses).collect();
            if lines.is_empty()
                && let Some(range) = self.clause_range(self.hidden_selectors(rows.clone()), room)
            {
                // On a turned board this corner is crowded, so each word has a line.
                let is_break = |symbol| symbol == ' ' && turned && is_tall;
                lines.extend(range.text.split(is_break).map(|word| self.small(word.into())));
            }
            if lines.is_empty() {
                let unit = if turned { "cell" } else { "row" };
                let is_last = rows.contains(&map.row(Purpose::Finish).0);
                let words = if is_last { "last shot".into() } else { counted(rows.len(), unit) };
                lines.push(self.small(words));
            }
            lines.truncate(if turned && !is_tall { 1 } else { 2 });
            Some(label(self.camera, Lines::Rows, rows, lines))
        };
        self.camera.folds(Lines::Rows).filter_map(fold).collect()
    }

    pub(super) fn column_folds(&self, room: f64) -> Vec<Label> {
        let map = self.puzzle.map();
        let fold = |cols: Range<u32>| {
            let places = self.hidden_clauses(Lines::Cols, cols.clone());
            let range = self.clause_range(places.clone(), room)?;
            // A clause is met when its block is in the pocket beside the shaft.
            let [first, last] =
                [places.start, places.end - 1].map(|it| map.and_block(ClauseId(it)));
            let met = self.board.movables_in_col(first.col + 1, first.row..last.row + 1);
            let tally = match (met, places.len()) {
                (0, 1) => "not met".into(),
                (0, _) => "none met".into(),
                (_, 1) => "met ✓".into(),
                (met, all) if met >= all => "all met ✓".into(),
                (met, _) => format!("{} met", grouped(met as u64)),
            };
            let has_room = self.camera.frame().turned || has_tall_labels(self.puzzle);
            let lines = [range].into_iter().chain(has_room.then(|| self.small(tally)));
            Some(label(self.camera, Lines::Cols, cols, lines.collect()))
        };
        self.camera.folds(Lines::Cols).filter(|_| self.built.and).filter_map(fold).collect()
    }
}

/// On a board that no formula made, each fold says how many rows or columns it hides.
pub(in crate::draw) fn plain_folds(scene: &mut Scene, camera: &Camera, board: Rect) {
    for (which, side) in [(Lines::Rows, Direction::Left), (Lines::Cols, Direction::Up)] {
        let side = side.on_screen(camera.frame().turned);
        let fold = |lines: Range<u32>| {
            let words = [
                grouped(lines.len() as u64),
                if side.is_vertical() { "columns" } else { "rows" }.into(),
            ];
            label(camera, which, lines, words.map(|word| Text::words(word, 11.0)).into())
        };
        let margin = Margin { side, board, gap: 4.0, slack: 20.0, leaders: false };
        margin.draw(scene, camera.folds(which).map(fold).collect());
    }
}
