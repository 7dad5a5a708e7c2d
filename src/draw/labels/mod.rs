//! The names round a board. They stand in its margins, and so never cover a piece or a beam.
//!
//! The margin behind the tank says what a shot along each row is for. The far one names the lanes,
//! the goal and the clause of each OR. A third numbers the clauses' columns.

mod folds;
mod margin;
mod marks;

use std::ops::Range;

pub(super) use folds::plain_folds;
pub(super) use margin::text_width;
use margin::{Label, Margin, Text};
pub(super) use marks::marks;

use super::frame::ROOMY;
use super::lanes::Lane;
use super::{Align, Ink, Scene};
use crate::formula::{ClauseId, Var};
use crate::game::{Board, Cell, Direction, Row};
use crate::player::{Band, Camera, Lines, Point, Rect};
use crate::reduction::{Part, Purpose, Puzzle, Reading};

/// With fewer pixels to a row than these, the two inputs of a variable share one label, and the
/// rows of selectors and feeds have none.
const INPUTS_APART: f64 = 6.5;
const ROWS_APART: f64 = 9.0;
/// The most pixels for a literal's name where names stand side by side: at its gadget or lane, and
/// at a selector or feed, which are closer together.
const WIDEST_NAME: f64 = 58.0;
const WIDEST_SLOT_NAME: f64 = 40.0;

/// Every first, second, fifth, tenth… of `places`, so that items `each` pixels apart get `room`.
fn thinned(places: Range<u32>, each: f64, room: f64) -> impl Iterator<Item = u32> {
    let mut strides = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
    let stride = strides.find(|&stride| f64::from(stride) * each >= room).unwrap_or(u32::MAX / 2);
    ((places.start + 1).next_multiple_of(stride) - 1..places.end).step_by(stride as usize)
}

pub(super) struct Labels<'a> {
    pub camera: &'a Camera,
    pub puzzle: &'a Puzzle,
    pub board: &'a Board,
    pub reading: Reading<'a>,
    pub conflict: &'a [ClauseId],
    pub lanes: &'a [Lane],
}

impl Labels<'_> {
    /// `board` is what is in view of the board.
    pub fn draw(&self, scene: &mut Scene, board: Rect) {
        let (turned, text_scale) = (self.camera.frame().turned, self.text_scale());
        let margin = |side: Direction, gap: f64, slack: f64| {
            let [gap, slack] = [gap, slack].map(|length| length * text_scale);
            Margin { side: side.on_screen(turned), board, gap, slack, leaders: false }
        };
        if turned {
            // Names side by side need more room than their rows have, so lines lead to them.
            Margin { leaders: true, ..margin(Direction::Left, 13.0, 44.0) }
                .draw(scene, self.rows());
            let below = margin(Direction::Left, 33.0, 70.0);
            below.draw(scene, [self.headings(), self.row_folds(100.0 * text_scale)].concat());
        } else {
            let near = margin(Direction::Left, if self.is_roomy() { 10.0 } else { 7.0 }, 5.0);
            near.draw(scene, [self.rows(), self.row_folds(near.room(scene.frame))].concat());
        }
        let far = margin(
            Direction::Right,
            if turned || !self.is_roomy() { 4.0 } else { 9.0 },
            if turned { 26.0 } else { 12.0 },
        );
        far.draw(scene, self.far_ends());
        let columns = if turned {
            margin(Direction::Down, 7.0, 16.0)
        } else {
            margin(Direction::Up, 4.0, 50.0)
        };
        let room = columns.room(scene.frame).min(if self.is_roomy() { f64::MAX } else { 90.0 });
        columns.draw(scene, [self.clause_columns(), self.column_folds(room)].concat());
        if self.camera.scale() < super::background::PIECES.0 {
            self.fields(scene);
        }
    }

    fn text_scale(&self) -> f64 {
        self.camera.frame().text_scale
    }

    fn is_roomy(&self) -> bool {
        self.camera.screen().width >= ROOMY
    }

    fn small(&self, text: String) -> Text {
        Text::words(text, if self.is_roomy() { 12.0 } else { 11.0 } * self.text_scale())
    }

    fn name(&self, text: String) -> Text {
        Text::maths(text, (self.camera.scale() * 0.95).clamp(12.0, 17.0 * self.text_scale()))
    }

    /// A long name is cut short on a turned board, where it would crowd out its neighbours.
    fn beside_others(&self, name: Text, widest: f64) -> Text {
        if self.camera.frame().turned { name.fitted(widest * self.text_scale()) } else { name }
    }

    fn at_row(&self, row: u32, lines: Vec<Text>, rank: u8) -> Label {
        Label { at: self.camera.project(Cell::new(row, 0).into()), lines, rank }
    }

    /// The rows or columns in view that are not folded.
    fn open(&self, which: Lines) -> Vec<Band> {
        let visible = self.camera.visible();
        let bands = self
            .camera
            .projection()
            .bands(which, if which == Lines::Rows { visible.rows() } else { visible.cols() });
        bands.filter(|band| band.size > 0.9 * self.camera.scale()).collect()
    }

    fn purposes(&self) -> Vec<(u32, Purpose)> {
        let rows = self.open(Lines::Rows).into_iter().filter(|band| band.size >= INPUTS_APART);
        let purpose = |row| Some((row, self.puzzle.map().purpose(Row(row))?));
        rows.flat_map(|band| band.lines).filter_map(purpose).collect()
    }

    /// What a shot along each row is for, or from afar, which variables there are.
    fn rows(&self) -> Vec<Label> {
        let (map, formula, scale) = (self.puzzle.map(), self.puzzle.formula(), self.camera.scale());
        let turned = self.camera.frame().turned;
        if scale < INPUTS_APART {
            let each = self.camera.projection().span(Lines::Rows, map.literal_field().rows())
                / formula.variables.len().max(1) as f64;
            let ranks = thinned(
                map.vars_in_rows(self.camera.visible().rows()),
                each,
                if turned { 34.0 } else { 20.0 },
            );
            let name = |var| Text::maths(formula.shown_name(var), 14.0 * self.text_scale());
            return ranks
                .map(Var)
                .map(|var| {
                    self.at_row(
                        map.literal_block(var).row,
                        vec![self.beside_others(name(var), WIDEST_NAME)],
                        0,
                    )
                })
                .collect();
        }
        let label = |(row, purpose): (u32, Purpose)| {
            let of_slot = |verb: &str, slot| {
                let name = formula.shown_lit(map.lit(slot));
                let text = self.name(if turned { name } else { format!("{verb} {name}") });
                Text {
                    size: (text.size * 0.9).min(scale / 1.08).floor().max(if turned {
                        12.0
                    } else {
                        10.0
                    }),
                    ..text
                }
            };
            let (text, rank) = match purpose {
                Purpose::Input(lit) => {
                    let truth = self.reading.truth(lit);
                    // Side by side, names have room for one sign between them.
                    let sign = match (truth, turned) {
                        (Some(true), true) => "✓",
                        (Some(true), false) => "✓ ",
                        (Some(false), false) => "✗ ",
                        _ => "",
                    };
                    let ink = if truth == Some(false) { Ink::Muted } else { Ink::Text };
                    (Text { ink, ..self.name(format!("{sign}{}", formula.shown_lit(lit))) }, 1)
                }
                _ if scale < ROWS_APART => return None,
                Purpose::Select(slot) => (of_slot("select", slot), 2),
                Purpose::Feed(slot) => (of_slot("feed", slot), 2),
                Purpose::Finish => (Text { ink: Ink::Text, ..self.small("last shot".into()) }, 2),
            };
            let is_slot = matches!(purpose, Purpose::Select(_) | Purpose::Feed(_));
            let text =
                self.beside_others(text, if is_slot { WIDEST_SLOT_NAME } else { WIDEST_NAME });
            let is_tanks = row == self.board.tank().cell.row;
            Some(self.at_row(
                row,
                vec![if is_tanks { Text { ink: Ink::Tank, ..text } } else { text }],
                if is_tanks { 0 } else { rank },
            ))
        };
        self.purposes().into_iter().filter_map(label).collect()
    }

    /// Under the names of a turned board: what each run of them has in common.
    fn headings(&self) -> Vec<Label> {
        let verb = |(_, purpose): &(u32, Purpose)| match purpose {
            Purpose::Select(_) => "select",
            Purpose::Input(_) | Purpose::Finish => "",
            Purpose::Feed(_) => "feed",
        };
        let purposes = self.purposes();
        let runs = purposes.chunk_by(|a, b| verb(a) == verb(b) && b.0 - a.0 < 5);
        let heading = |run: &[(u32, Purpose)]| {
            let text = Text { ink: Ink::Text, ..self.small(verb(&run[0]).into()) };
            let [first, last] =
                [run[0].0, run[run.len() - 1].0].map(|row| self.at_row(row, Vec::new(), 0).at);
            (!text.text.is_empty()).then(|| Label {
                at: first.toward(last, 0.5),
                lines: vec![text],
                rank: 0,
            })
        };
        runs.filter_map(heading).collect()
    }

    /// A clause's number, with a sign and a colour for its state.
    fn number(&self, clause: ClauseId, word: &str) -> Text {
        let blamed = self.conflict.binary_search(&clause).is_ok();
        let sign = match self.reading.clause(clause).sign() {
            "" if blamed => "⚠",
            sign => sign,
        };
        let text = format!("{word}{} {sign}", self.puzzle.clause_number(clause));
        Text {
            ink: if blamed { Ink::Danger } else { Ink::Text },
            ..self.small(text.trim_end().into())
        }
    }

    /// The clauses whose rows, or columns, are open and in view, thinned out to have `room` each.
    fn clauses(&self, which: Lines, room: f64) -> Vec<(ClauseId, f64)> {
        let map = self.puzzle.map();
        let field =
            if which == Lines::Rows { map.or_field().rows() } else { map.or_field().cols() };
        let each = self.camera.scale() * field.len() as f64 / map.clauses().len().max(1) as f64;
        let places = self.open(which).into_iter().flat_map(|band| {
            let places = if which == Lines::Rows {
                map.clauses_in_rows(band.lines)
            } else {
                map.clauses_in_cols(band.lines)
            };
            thinned(places, each, room).map(ClauseId)
        });
        let is_mostly_open = |clause: &ClauseId| {
            let or = map.area(Part::Or(*clause));
            let lines = if which == Lines::Rows { or.rows() } else { or.cols() };
            self.camera.projection().span(which, lines.clone())
                > 0.7 * self.camera.scale() * lines.len() as f64
        };
        places.filter(is_mostly_open).map(|clause| (clause, each)).collect()
    }

    fn at_or(&self, clause: ClauseId, lines: Vec<Text>, rank: u8) -> Label {
        Label {
            at: self.camera.rect(self.puzzle.map().area(Part::Or(clause))).centre(),
            lines,
            rank,
        }
    }

    fn clause_columns(&self) -> Vec<Label> {
        let (turned, count) = (self.camera.frame().turned, self.puzzle.map().clauses().len());
        let digits = f64::from((count as u32 | 1).ilog10());
        let room = if turned { 24.0 } else { 28.0 + 9.0 * digits } * self.text_scale();
        let label = |(clause, each): (ClauseId, f64)| {
            let word = if turned || each >= room + 44.0 { "clause " } else { "" };
            self.at_or(clause, vec![self.number(clause, word)], 0)
        };
        self.clauses(Lines::Cols, room).into_iter().map(label).collect()
    }

    /// The lanes, the goal, and the clause of each OR.
    fn far_ends(&self) -> Vec<Label> {
        let (map, formula, turned) =
            (self.puzzle.map(), self.puzzle.formula(), self.camera.frame().turned);
        let lane = |lane: &Lane| {
            let name = formula.shown_lit(lane.lit) + if lane.is_cut() { "✂" } else { "" };
            let text = self.name(name);
            let size = (text.size * 0.9).round().max(12.0);
            self.at_row(
                lane.row(),
                vec![self.beside_others(Text { ink: lane.ink(), size, ..text }, WIDEST_NAME)],
                1,
            )
        };
        let mut labels: Vec<Label> = self.lanes.iter().map(lane).collect();
        labels.push(self.at_row(
            map.goal().row,
            vec![Text { ink: Ink::Text, ..self.small("goal".into()) }],
            0,
        ));
        if !turned && !self.is_roomy() {
            return labels;
        }
        let clauses = self.clauses(Lines::Rows, 44.0 * self.text_scale());
        let spelt = |clause| self.name(formula.shown_clause(map.clauses().get(clause)));
        let room = |each: f64| each * if clauses.len() == 1 { 1.6 } else { 0.85 };
        // Side by side, all clauses are spelt out, if need be a little smaller, or none is.
        let all_fit =
            clauses.iter().all(|&(it, each)| !spelt(it).fitted(room(each)).text.ends_with('…'));
        for &(clause, each) in &clauses {
            let lines = match turned {
                true if all_fit => vec![spelt(clause).fitted(room(each))],
                true => vec![self.number(clause, "")],
                false if each >= 36.0 => vec![self.number(clause, "clause "), spelt(clause)],
                false => vec![self.number(clause, "clause ")],
            };
            labels.push(self.at_or(clause, lines, 0));
        }
        labels
    }

    /// From so far that no piece is drawn, names the fields in a corner that their diagonals leave free.
    fn fields(&self, scene: &mut Scene) {
        let map = self.puzzle.map();
        for (area, name, down) in [
            (map.selector_field(), "selector mirrors", 0.3),
            (map.or_field(), "an OR for each clause", 0.72),
        ] {
            let along =
                |lines: Range<u32>, share: f64| f64::from(lines.start) + lines.len() as f64 * share;
            let at =
                self.camera.project(Point::new(along(area.cols(), 0.25), along(area.rows(), down)));
            let text =
                Text { ink: Ink::Text, ..Text::words(name.into(), 14.0 * self.text_scale()) };
            let fits = self.camera.rect(area).width > 2.1 * text.width()
                && self.camera.rect(area).height > 60.0;
            if fits && self.camera.frame().stage().grown(-30.0).contains(at) {
                text.draw(scene, at, Align::Middle);
            }
        }
    }
}
