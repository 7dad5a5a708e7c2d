//! Where the rows, or the columns, lie along their axis.

use std::ops::Range;

/// Rows or columns that all have one size.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Band {
    pub lines: Range<u32>,
    pub size: f64,
}

/// An increasing, piecewise-linear map from rows or columns to lengths. Beams run along rows and
/// columns, so with such a map for each axis they stay straight, and turn at the same mirrors.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Axis {
    /// The line at which each band starts, and its place; then the same for the end of the last.
    knots: Vec<(u32, f64)>,
}

impl Axis {
    /// Bands end to end, from place 0. There must be at least one.
    pub fn new(bands: impl IntoIterator<Item = Band>) -> Self {
        let mut knots = vec![(0, 0.0)];
        for Band { lines, size } in bands {
            knots.push((lines.end, knots[knots.len() - 1].1 + size * lines.len() as f64));
        }
        Self { knots }
    }

    /// So many lines, each of size 1.
    pub fn even(count: u32) -> Self {
        Self::new([Band { lines: 0..count.max(1), size: 1.0 }])
    }

    pub fn length(&self) -> f64 {
        self.knots[self.knots.len() - 1].1 - self.knots[0].1
    }

    pub fn bands(&self) -> impl Iterator<Item = Band> + '_ {
        self.knots.windows(2).map(|ends| {
            let lines = ends[0].0..ends[1].0;
            Band { size: (ends[1].1 - ends[0].1) / lines.len() as f64, lines }
        })
    }

    /// The ends of the last band that starts at a knot which `is_before`, or else of the first.
    fn band(&self, is_before: impl Fn(&(u32, f64)) -> bool) -> [(f64, f64); 2] {
        let next = self.knots.partition_point(is_before).clamp(1, self.knots.len() - 1);
        [self.knots[next - 1], self.knots[next]].map(|(line, place)| (line.into(), place))
    }

    /// The place of a line, or of a point within one.
    pub fn place(&self, line: f64) -> f64 {
        let [from, to] = self.band(|knot| f64::from(knot.0) <= line);
        from.1 + (line - from.0) * ((to.1 - from.1) / (to.0 - from.0))
    }

    /// Undoes [`place`](Self::place).
    pub fn line(&self, place: f64) -> f64 {
        let [from, to] = self.band(|knot| knot.1 <= place);
        from.0 + (place - from.1) * ((to.0 - from.0) / (to.1 - from.1))
    }

    /// The map with every place multiplied by `scale`, and then moved by `offset`.
    pub fn scaled(&self, scale: f64, offset: f64) -> Self {
        Self { knots: self.knots.iter().map(|&(line, at)| (line, at * scale + offset)).collect() }
    }

    /// The map that puts each line `share` of the way from its place here to that in `other`.
    pub fn toward(&self, other: &Self, share: f64) -> Self {
        let mut lines: Vec<u32> = self.knots.iter().chain(&other.knots).map(|it| it.0).collect();
        lines.sort_unstable();
        lines.dedup();
        let place = |line: f64| self.place(line) * (1.0 - share) + other.place(line) * share;
        Self { knots: lines.into_iter().map(|line| (line, place(line.into()))).collect() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn folded() -> Axis {
        Axis::new(
            [(0..2, 1.0), (2..102, 0.02), (102..105, 1.0)]
                .map(|(lines, size)| Band { lines, size }),
        )
    }

    #[test]
    fn places_run_on_past_both_ends() {
        let lines = [-1.0, 1.5, 52.0, 103.0, 106.0];
        assert_eq!(lines.map(|line| folded().place(line)), [-1.0, 1.5, 3.0, 5.0, 8.0]);
        assert_eq!(lines.map(|line| folded().line(folded().place(line))), lines);
    }

    #[test]
    fn a_blend_puts_each_line_between_its_two_places() {
        let half = Axis::even(105).toward(&folded().scaled(2.0, 10.0), 0.5);
        assert_eq!([0.0, 52.0, 105.0].map(|line| half.place(line)), [5.0, 34.0, 64.5]);
    }
}
