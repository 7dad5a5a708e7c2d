//! The names round the board. They keep to the screen's edge when the board's edge is out of
//! view, and thin out to those that fit.

use std::ops::Range;

use super::{Align, Face, Form, Ink, Scene};
use crate::formula::{ClauseId, Var};
use crate::game::{Cell, Direction, Row};
use crate::player::{Camera, Insets, Level, Point, Rect};
use crate::reduction::{Marks, Part, PortKind, Purpose, Puzzle, Reading};

/// On a narrower screen the labels that only help are left out.
const ROOMY: f64 = 620.0;
const GAP: f64 = 8.0;
const LONGEST_NAME: usize = 18;
const LONGEST_CLAUSE: usize = 26;

/// The room that a level's labels need on a screen of this width.
pub fn insets(level: &Level, width: f64) -> Insets {
    match level {
        Level::Puzzle(_) if width >= ROOMY => Insets {
            top: 28.0,
            right: (width * 0.2).clamp(150.0, 210.0),
            bottom: 10.0,
            left: 110.0,
        },
        Level::Puzzle(_) => Insets { top: 24.0, right: 10.0, bottom: 8.0, left: 58.0 },
        Level::Plain(_, marks) => {
            let side = if marks.ports.is_empty() { 14.0 } else { 46.0 };
            Insets { top: side, right: side, bottom: side, left: side }
        }
    }
}

fn shortened(text: String, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

struct Label {
    text: String,
    size: f64,
    face: Face,
    ink: Ink,
}

impl Label {
    fn maths(text: String, size: f64) -> Self {
        Self { text, size: size.round(), face: Face::Maths, ink: Ink::Text }
    }

    fn words(text: String, size: f64) -> Self {
        Self { text, size: size.round(), face: Face::Words, ink: Ink::Muted }
    }

    /// Puts it at `at`, or as near as the screen allows, on a plate if it then covers the board.
    fn place(self, scene: &mut Scene, board: Rect, at: Point, align: Align) {
        let Self { text, size, face, ink } = self;
        let width = text.chars().count() as f64 * size * 0.54;
        let lead = width * [0.0, 0.5, 1.0][align as usize];
        let room = scene.frame.grown(-3.0);
        let x = (at.x - lead).min(room.right() - width).max(room.x);
        let plate = Rect::new(x - 3.0, at.y - size * 0.6, width + 6.0, size * 1.2);
        if board.grown(-2.0).contains(Point::new(plate.right(), at.y))
            || board.contains(Point::new(x, at.y))
        {
            scene.rects(Ink::Backdrop, 0.88, vec![plate]);
        }
        scene.add(ink, 1.0, Form::Text { text, at: Point::new(x + lead, at.y), size, align, face });
    }
}

/// Every first, second, fifth, tenth… of `places`, so that items `each` pixels apart get `room`.
fn thinned(places: Range<u32>, each: f64, room: f64) -> impl Iterator<Item = u32> {
    let strides = (0..8).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
    let stride =
        { strides }.find(|&stride| f64::from(stride) * each >= room).unwrap_or(u32::MAX / 2);
    ((places.start + 1).next_multiple_of(stride) - 1..places.end).step_by(stride as usize)
}

pub(super) struct Labels<'a> {
    pub camera: &'a Camera,
    pub puzzle: &'a Puzzle,
    pub reading: Reading<'a>,
    pub conflict: &'a [ClauseId],
}

impl Labels<'_> {
    pub fn draw(&self, scene: &mut Scene) {
        self.variables(scene);
        self.clause_columns(scene);
        if !self.camera.is_legible() {
            self.fields(scene);
        }
        if self.camera.screen().width >= ROOMY {
            self.other_rows(scene);
            self.clause_rows(scene);
        }
    }

    fn board(&self) -> Rect {
        self.camera.rect(self.puzzle.map().size().area())
    }

    fn at_left(&self, scene: &mut Scene, label: Label, row: u32) {
        let y = self.camera.project(Cell::new(row, 0).into()).y;
        label.place(scene, self.board(), Point::new(self.board().x - GAP - 4.0, y), Align::End);
    }

    fn variables(&self, scene: &mut Scene) {
        let (map, formula, scale) = (self.puzzle.map(), self.puzzle.formula(), self.camera.scale());
        let visible = self.camera.visible();
        let gadget = |var| map.area(Part::Literal(var));
        let each = self.camera.rect(gadget(Var(0))).height;
        for var in thinned(map.vars_in_rows(visible.rows()), each, 20.0).map(Var) {
            if scale < 6.5 {
                let label = Label::maths(shortened(formula.name(var), LONGEST_NAME), 14.0);
                self.at_left(scene, label, gadget(var).top + 3);
                continue;
            }
            for lit in [var.lit(true), var.lit(false)] {
                let sign =
                    self.reading.truth(lit).map_or("", |truth| if truth { "✓ " } else { "✗ " });
                let text = format!("{sign}{}", shortened(formula.lit_name(lit), LONGEST_NAME));
                // With the gadget out of view, it is the lane that needs a name.
                let off = visible.left >= gadget(var).right;
                let row = if off { map.lane(lit).row } else { map.row(Purpose::Input(lit)).0 };
                self.at_left(scene, Label::maths(text, (scale * 1.25).clamp(13.0, 22.0)), row);
            }
        }
    }

    /// From afar, names the coloured fields in a corner that their diagonals leave free.
    fn fields(&self, scene: &mut Scene) {
        let map = self.puzzle.map();
        for (area, text, down) in [
            (map.selector_field(), "selector mirrors", 0.2),
            (map.or_field(), "an OR for each clause", 0.85),
        ] {
            let rect = self.camera.rect(area);
            let at = Point::new(rect.x + 16.0, rect.y + rect.height * down);
            if rect.width > 280.0 && rect.height > 60.0 && scene.frame.grown(-20.0).contains(at) {
                let label = Label { ink: Ink::Text, ..Label::words(text.into(), 14.0) };
                label.place(scene, Rect::default(), at, Align::Start);
            }
        }
    }

    fn other_rows(&self, scene: &mut Scene) {
        let (map, scale) = (self.puzzle.map(), self.camera.scale());
        let name =
            |slot| shortened(self.puzzle.formula().lit_name(map.lit(slot)), LONGEST_NAME / 2);
        if scale < 9.5 || self.board().x < 60.0 {
            return;
        }
        for row in self.camera.visible().rows() {
            let text = match map.purpose(Row(row)) {
                Some(Purpose::Select(slot)) => format!("select {}", name(slot)),
                Some(Purpose::Feed(slot)) => format!("feed {}", name(slot)),
                Some(Purpose::Finish) => "last shot".into(),
                _ => continue,
            };
            self.at_left(scene, Label::words(text, (scale * 0.82).clamp(10.0, 15.0)), row);
        }
    }

    /// A clause's label, with a sign and a colour for its state.
    fn marked(&self, clause: ClauseId, mut label: Label) -> Label {
        let blamed = self.conflict.binary_search(&clause).is_ok();
        let sign = match self.reading.clause(clause).sign() {
            "" if blamed => "⚠",
            sign => sign,
        };
        if !sign.is_empty() {
            label.text = format!("{} {sign}", label.text);
        }
        Label { ink: if blamed { Ink::Danger } else { label.ink }, ..label }
    }

    fn clause_columns(&self, scene: &mut Scene) {
        let map = self.puzzle.map();
        let each = self.camera.rect(map.or_field()).width / map.clauses().len().max(1) as f64;
        let word = if (26.0..64.0).contains(&each) { "" } else { "clause " };
        let digits = f64::from((map.clauses().len() as u32 | 1).ilog10());
        let room = 8.0 * digits + if word.is_empty() { 26.0 } else { 64.0 };
        let (y, mut free_from) = ((self.board().y - 13.0).max(scene.frame.y + 11.0), f64::MIN);
        for clause in
            thinned(map.clauses_in_cols(self.camera.visible().cols()), each, room).map(ClauseId)
        {
            let x = self.camera.rect(map.area(Part::Or(clause))).centre().x;
            if x >= free_from
                && scene.frame.grown(-room / 2.5).contains(Point::new(x, scene.frame.centre().y))
            {
                let label =
                    Label::words(format!("{word}{}", self.puzzle.clause_number(clause)), 12.0);
                self.marked(clause, label).place(
                    scene,
                    self.board(),
                    Point::new(x, y),
                    Align::Middle,
                );
                free_from = x + room * 0.9;
                if each < room {
                    scene.rects(Ink::Muted, 1.0, vec![Rect::new(x - 0.5, y + 8.0, 1.0, 5.0)]);
                }
            }
        }
    }

    fn clause_rows(&self, scene: &mut Scene) {
        let (map, board, visible) = (self.puzzle.map(), self.board(), self.camera.visible());
        let each = self.camera.rect(map.or_field()).height / map.clauses().len().max(1) as f64;
        let size = (self.camera.scale() * 1.15).clamp(13.0, 20.0);
        let minimap = self.camera.minimap().map(|map| map.screen());
        let at_margin = board.right() + 100.0 < scene.frame.right();
        for clause in thinned(map.clauses_in_rows(visible.rows()), each, 36.0).map(ClauseId) {
            let area = map.area(Part::Or(clause));
            if !at_margin && area.intersection(visible).is_none() {
                continue;
            }
            let rect = self.camera.rect(area);
            let at = Point::new(
                GAP + 4.0 + if at_margin { board.right() } else { rect.right() },
                // Beside the gadget, its top is the place that covers no output row.
                if at_margin { rect.centre().y } else { rect.y + size.min(rect.height / 2.0) },
            );
            // The labels of the columns have the top edge.
            let at_top = board.y < 20.0 && at.y < 44.0;
            if at_top || minimap.is_some_and(|map| at.x > map.x - 130.0 && at.y > map.y - 24.0) {
                continue;
            }
            let number =
                Label::words(format!("clause {}", self.puzzle.clause_number(clause)), 12.0);
            let spelled = rect.height >= 34.0;
            let above = at.ahead(Direction::Up, if spelled { size * 0.62 } else { 0.0 });
            self.marked(clause, number).place(scene, board, above, Align::Start);
            if spelled {
                let text = shortened(
                    self.puzzle.formula().typeset(map.clauses().get(clause)),
                    LONGEST_CLAUSE,
                );
                Label::maths(text, size).place(
                    scene,
                    board,
                    at.ahead(Direction::Down, 8.0),
                    Align::Start,
                );
            }
        }
    }
}

/// The labels and ports of a board that no formula made.
pub(super) fn marks(scene: &mut Scene, camera: &Camera, marks: &Marks) {
    let (scale, visible) = (camera.scale(), camera.visible());
    let size = (scale * 0.6).clamp(12.0, 24.0);
    for (cell, text) in marks.labels.iter().filter(|(cell, _)| visible.contains(*cell)) {
        let label = Label::maths(shortened(text.clone(), LONGEST_CLAUSE), size);
        label.place(scene, Rect::default(), camera.project((*cell).into()), Align::Middle);
    }
    for port in marks.ports.iter().filter(|port| visible.contains(port.cell)) {
        let (centre, way) = (camera.project(port.cell.into()), port.heading);
        let side = if way.is_vertical() { Direction::Right } else { Direction::Down };
        let at =
            |ahead: f64, aside: f64| centre.ahead(way, ahead * scale).ahead(side, aside * scale);
        let (ink, width) =
            (if port.kind == PortKind::Output { Ink::Danger } else { Ink::Accent }, scale * 0.08);
        let dash = if port.kind == PortKind::Feed { scale * 0.13 } else { 0.0 };
        scene.dashes(ink, 1.0, &[at(-0.32, 0.0), at(0.28, 0.0)], width, dash);
        scene.line(ink, 1.0, &[at(0.08, -0.2), at(0.3, 0.0), at(0.08, 0.2)], width);
        let outward = if port.kind == PortKind::Output { way } else { way.reversed() };
        let align = match outward {
            Direction::Left => Align::End,
            Direction::Right => Align::Start,
            _ => Align::Middle,
        };
        let at = centre
            .ahead(outward, scale / 2.0 + if outward.is_vertical() { size * 0.8 } else { GAP });
        if !port.name.is_empty() {
            Label::maths(shortened(port.name.clone(), LONGEST_NAME), size).place(
                scene,
                Rect::default(),
                at,
                align,
            );
        }
    }
}
