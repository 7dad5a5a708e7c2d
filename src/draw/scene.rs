//! A picture as a list of plain shapes, in CSS pixels.

use super::Ink;
use crate::game::Piece;
use crate::viewport::{Point, Rect};

/// Which part of a text lies at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Align {
    Start,
    Middle,
    End,
}

/// A typeface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    /// For words.
    Words,
    /// For variables and formulas.
    Maths,
}

impl Face {
    /// As CSS writes it.
    pub fn family(self) -> &'static str {
        match self {
            Self::Words => "system-ui, sans-serif",
            Self::Maths => "'STIX Two Text', STIX, Cambria, Georgia, serif",
        }
    }
}

/// What a shape covers.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Form {
    /// Filled, with edges on whole pixels.
    Rects(Vec<Rect>),
    /// Filled.
    Polygon(Vec<Point>),
    /// Stroked, with round joints; `dash` is 0 for a solid line.
    Line { points: Vec<Point>, width: f64, dash: f64 },
    /// Filled, or stroked if it has a `width`.
    Circle { centre: Point, radius: f64, width: Option<f64> },
    /// One line, with `at` at half its height.
    Text { text: String, at: Point, size: f64, align: Align, face: Face },
    /// Copies of a piece's [`glyph`](super::glyph), by their top left corners.
    Pieces { piece: Piece, size: f64, corners: Vec<Point> },
}

/// A form with its colour.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub struct Shape {
    pub ink: Ink,
    pub opacity: f64,
    pub form: Form,
}

/// Shapes in the order of painting.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// What the picture covers.
    pub frame: Rect,
    /// Later ones cover earlier ones.
    pub shapes: Vec<Shape>,
}

impl Scene {
    pub(super) fn new(frame: Rect) -> Self {
        Self { frame, shapes: Vec::new() }
    }

    pub(super) fn add(&mut self, ink: Ink, opacity: f64, form: Form) {
        if opacity > 0.0 {
            self.shapes.push(Shape { ink, opacity, form });
        }
    }

    /// Seen from close up, a huge board reaches past what a painter's numbers can hold. Long
    /// lines run along the axes, so pulling their ends in changes nothing that is in view.
    fn pulled_in(&self, point: Point) -> Point {
        let limit = self.frame.grown(160.0);
        Point::new(
            point.x.max(limit.x).min(limit.right()),
            point.y.max(limit.y).min(limit.bottom()),
        )
    }

    pub(super) fn rects(&mut self, ink: Ink, opacity: f64, mut rects: Vec<Rect>) {
        let frame = self.frame;
        rects.retain_mut(|rect| {
            *rect = rect.clipped(frame);
            rect.width > 0.0 && rect.height > 0.0
        });
        if !rects.is_empty() {
            self.add(ink, opacity, Form::Rects(rects));
        }
    }

    pub(super) fn dashes(
        &mut self,
        ink: Ink,
        opacity: f64,
        points: &[Point],
        width: f64,
        dash: f64,
    ) {
        let points = points.iter().map(|&point| self.pulled_in(point)).collect();
        self.add(ink, opacity, Form::Line { points, width, dash });
    }

    pub(super) fn line(&mut self, ink: Ink, opacity: f64, points: &[Point], width: f64) {
        self.dashes(ink, opacity, points, width, 0.0);
    }

    /// Borders of `width` round some rectangles.
    pub(super) fn frames(&mut self, ink: Ink, rects: &[Rect], width: f64) {
        self.borders(ink, 1.0, rects, width);
    }

    /// A faint line round a rectangle.
    pub(super) fn outline(&mut self, rect: Rect) {
        self.borders(Ink::Muted, 0.35, &[rect], 1.0);
    }

    fn borders(&mut self, ink: Ink, opacity: f64, rects: &[Rect], width: f64) {
        let sides = |inner: &Rect| {
            let outer = inner.grown(width);
            [
                Rect { height: width, ..outer },
                Rect { y: inner.bottom(), height: width, ..outer },
                Rect { width, ..outer },
                Rect { x: inner.right(), width, ..outer },
            ]
        };
        self.rects(ink, opacity, rects.iter().flat_map(sides).collect());
    }

    pub(super) fn circle(
        &mut self,
        ink: Ink,
        opacity: f64,
        centre: Point,
        radius: f64,
        width: Option<f64>,
    ) {
        if self.frame.grown(radius + 8.0).contains(centre) {
            self.add(ink, opacity, Form::Circle { centre, radius, width });
        }
    }
}

/// 0 up to `from`, 1 from `to` on, and even in between: how far a detail has faded in.
pub(super) fn ramp(value: f64, from: f64, to: f64) -> f64 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}
