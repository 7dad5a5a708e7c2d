//! What gestures over the board mean, what the commands to the view do, and what the folds follow.

use super::{Gesture, Lines, Point};
use crate::formula::ClauseId;
use crate::game::{Cell, Direction, Row, Tank};
use crate::player::focus::{Focus, touched};
use crate::player::{Player, PlayerCommand, Subject, ViewCommand};
use crate::reduction::ClauseState;

/// How much closer a tap brings a board that is too small to read, and may not fold.
const TAP_ZOOM: f64 = 5.0;
/// A finger cannot pick out a row of fewer pixels than this.
const FINGER_ROW: f64 = 10.0;

impl Player {
    /// The command of a gesture. `reach` is how far off a finger may be, in pixels, and `by_hand`
    /// whether taps drive and fire.
    pub(crate) fn gesture_command(
        &self,
        gesture: Gesture,
        reach: f64,
        by_hand: bool,
    ) -> PlayerCommand {
        let minimap = self.camera.minimap();
        let on_minimap = |at| minimap.as_ref().filter(|map| map.screen().grown(4.0).contains(at));
        let row =
            |at, reach| self.row_near(at, reach).filter(|_| by_hand && self.stage().is_none());
        if let Gesture::Tap(start @ to) | Gesture::Drag { start, to, .. } = gesture
            && let Some(map) = on_minimap(start)
        {
            return ViewCommand::CentreOn(map.unproject(to)).into();
        }
        PlayerCommand::View(match gesture {
            Gesture::Hover(at) if on_minimap(at).is_some() || self.fold_at(at).is_some() => {
                ViewCommand::PointAt { subject: None, row: None }
            }
            Gesture::Hover(at) => {
                ViewCommand::PointAt { subject: self.subject_at(at), row: row(at, 0.0) }
            }
            Gesture::Tap(at) => match (self.fold_at(at), self.camera.is_legible()) {
                (Some(lines), _) => ViewCommand::Open { cell: self.nearest_cell(at), lines },
                (None, false) if self.camera.can_fold() && self.camera.shows_all() => {
                    let cell = self.nearest_cell(at);
                    let by_row = self.subject_of(cell, Lines::Cols).is_none();
                    ViewCommand::Open {
                        cell,
                        lines: if by_row { Lines::Rows } else { Lines::Cols },
                    }
                }
                (None, false) => ViewCommand::ZoomTo(self.camera.unproject(at)),
                (None, true) => {
                    let opens = reach > 0.0 && self.camera.scale() < FINGER_ROW;
                    return PlayerCommand::Tap {
                        row: row(at, reach),
                        subject: self.subject_at(at),
                        opens,
                    };
                }
            },
            Gesture::Drag { from, to, .. } => ViewCommand::Pan(to.minus(from)),
            Gesture::Pinch { from, to, factor } => ViewCommand::Pinch { from, to, factor },
        })
    }

    /// Whether a place on the screen is on a fold, or beside one where its label is.
    pub(crate) fn fold_at(&self, at: Point) -> Option<Lines> {
        let Point { x, y } = self.camera.unproject(at);
        let is_in = |which, line: f64| line >= 0.0 && self.camera.is_in_fold(which, line as u32);
        [(Lines::Rows, y), (Lines::Cols, x)]
            .into_iter()
            .find(|&(which, line)| is_in(which, line))
            .map(|it| it.0)
    }

    fn nearest_cell(&self, at: Point) -> Cell {
        let (Point { x, y }, size) = (self.camera.unproject(at), self.board().size());
        Cell::new((y as u32).min(size.height - 1), (x as u32).min(size.width - 1))
    }

    /// The row at a place on the screen, or better a useful one within `reach` pixels.
    fn row_near(&self, at: Point, reach: f64) -> Option<Row> {
        let down = Direction::Down.on_screen(self.camera.frame().turned);
        let row_at = |pixels: f64| {
            let y = self.camera.unproject(at.ahead(down, pixels)).y;
            (y >= 0.0 && y < self.board().size().height.into()).then_some(Row(y as u32))
        };
        let useful = |row: &Row| {
            let has_purpose =
                self.level.puzzle().is_some_and(|it| it.map().purpose(*row).is_some());
            has_purpose && !self.camera.is_in_fold(Lines::Rows, row.0)
        };
        let mut nearby =
            [0.0, -0.5, 0.5, -1.0, 1.0].into_iter().filter_map(|share| row_at(share * reach));
        nearby.find(useful).or(row_at(0.0)).filter(|_| self.camera.is_legible())
    }

    fn subject_at(&self, at: Point) -> Option<Subject> {
        let puzzle = self.level.puzzle().filter(|_| self.built().and)?;
        Subject::at(puzzle.map(), self.camera.cell_at(at)?)
    }

    /// The clause or the variable that a cell's row, or its column, belongs to.
    fn subject_of(&self, cell: Cell, lines: Lines) -> Option<Subject> {
        let map = self.level.puzzle()?.map();
        match lines {
            Lines::Rows => Subject::of_row(map, Row(cell.row)),
            Lines::Cols => {
                let place = map.clauses_in_cols(cell.col..cell.col + 1).next();
                place.map(|place| Subject::Clause(ClauseId(place)))
            }
        }
    }

    pub(in crate::player) fn change_view(&mut self, command: ViewCommand) {
        match command {
            ViewCommand::PointAt { subject, row } => return self.pointing.hover(subject, row),
            ViewCommand::Fit => return self.camera.fit(),
            ViewCommand::Fold => return self.fold_now(),
            ViewCommand::Zoom(factor) => {
                // Most of a large board is empty, so it zooms in on the beam's end.
                let in_view =
                    |end: &Point| self.camera.screen().contains(self.camera.project(*end));
                let end = self.moment().beam.last().copied().filter(in_view);
                return self.camera.zoom(factor, end.filter(|_| factor > 1.0));
            }
            ViewCommand::ZoomTo(place) => self.camera.zoom(TAP_ZOOM, Some(place)),
            ViewCommand::CentreOn(place) => self.camera.centre_on(place),
            ViewCommand::Pan(by) => self.camera.pan(by),
            ViewCommand::Pinch { from, to, factor } => {
                self.camera.zoom_at(factor, from);
                self.camera.pan(to.minus(from));
            }
            ViewCommand::Open { cell, lines } => {
                let tank = self.board().tank().cell;
                let line = if lines == Lines::Rows {
                    Cell { col: tank.col, ..cell }
                } else {
                    Cell { row: tank.row, ..cell }
                };
                self.focus.cells =
                    vec![tank, if self.level.puzzle().is_some() { line } else { cell }];
                self.subject_of(cell, lines).into_iter().for_each(|it| self.focus.choose(it));
                self.fold_now();
            }
            ViewCommand::FlyTo(subject) if self.camera.can_fold() => {
                self.focus.cells = vec![self.board().tank().cell];
                self.focus.choose(subject);
                self.fold_now();
            }
            ViewCommand::FlyTo(subject) => {
                let Some(puzzle) = self.level.puzzle() else { return };
                self.camera.show(subject.area(puzzle.map()));
                self.pointing.pin(Some(subject));
            }
        }
        // The user has chosen where to look.
        self.camera.set_following(false);
    }

    pub(in crate::player) fn fold_now(&mut self) {
        self.update_folds();
        self.camera.want_folds(true);
    }

    /// Gives the camera what the focus needs. Steps too fast to read are shown on the whole board.
    pub(in crate::player) fn update_folds(&mut self) {
        let is_blur = self.is_too_fast_to_read() && !self.board().won();
        self.camera.keep_open(if is_blur { Vec::new() } else { self.focus.openings(&self.level) });
    }

    /// Moves the focus to the step just made, or at the start to the first.
    pub(in crate::player) fn focus_on_step(&mut self) {
        let index = self.timeline().cursor().saturating_sub(1);
        let by_hand = self.timeline().steps().get(index).is_none_or(|step| step.by_hand);
        let (tank, (clause, vars)) = (self.board().tank(), self.work_of_step(index));
        let cells = self.shot_on_show().map_or_else(|| vec![tank.cell], touched);
        // By hand, a shot at a variable does not say which clause it is for.
        let kept = self.focus.clause.filter(|_| by_hand && !vars.is_empty());
        let clause = clause.or(kept);
        self.focus = match clause.filter(|&clause| by_hand && self.is_met(clause)) {
            None => Focus { clause, just_met: None, vars, cells, by_hand },
            just_met => {
                Focus { clause: self.next_clause(), just_met, vars: Vec::new(), cells, by_hand }
            }
        };
        self.update_folds();
    }

    /// Opens the row that the tank is in, or is to fire along, with its gadget.
    pub(in crate::player) fn focus_on_row(&mut self, tank: Tank) {
        self.focus.cells = vec![self.board().tank().cell, tank.cell];
        let subject = self.subject_of(tank.cell, Lines::Rows);
        if let Some(Subject::Var(_)) = subject {
            // Not the clause whose selectors it has just driven past.
            self.focus.clause = self.next_clause();
        }
        subject.into_iter().for_each(|it| self.focus.choose(it));
        self.update_folds();
    }

    fn is_met(&self, clause: ClauseId) -> bool {
        let state = self.level.puzzle().map(|puzzle| puzzle.read(self.board()).clause(clause));
        state == Some(ClauseState::Cleared)
    }

    /// The clause to meet now. They are taken from last to first.
    pub(in crate::player) fn next_clause(&self) -> Option<ClauseId> {
        let count = self.level.puzzle()?.map().clauses().len() as u32;
        (0..count).rev().map(ClauseId).find(|&clause| !self.is_met(clause))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::player::{Frame, Insets, Rect, solved};
    use crate::reduction::{Purpose, Slot};

    /// Thirty clauses, on a screen that is too small for them.
    fn foldable() -> Player {
        let text: String = (1..=30).map(|number| format!("{number} -{} 0\n", number + 1)).collect();
        let mut player = solved(&text);
        let frame = Frame::plain(Rect::new(0.0, 0.0, 600.0, 800.0), Insets::default());
        player.camera.set_frame(Frame { readable: 16.0, ..frame });
        player
    }

    fn tap(player: &mut Player, cell: Cell) {
        player.camera.advance(f64::INFINITY);
        player.gesture(Gesture::Tap(player.camera.project(cell.into())), 0.0, true);
    }

    fn input(rank: u32, value: bool) -> Purpose {
        Purpose::Input(crate::formula::Var(rank).lit(value))
    }

    fn fire_along(player: &mut Player, row: Row) {
        if player.board().tank().cell.row != row.0 {
            player.visit(row);
        }
        player.visit(row);
        while let Some((ticket, question)) = player.question() {
            player.answer(ticket, question.answer());
        }
    }

    fn select_row(player: &Player, clause: u32) -> u32 {
        let slot = Slot { clause: ClauseId(clause), place: 0 };
        player.level().puzzle().unwrap().map().row(Purpose::Select(slot)).0
    }

    #[test]
    fn a_finger_that_just_misses_a_useful_row_gets_it_and_a_mouse_does_not() {
        let player = solved("a");
        let tap = Gesture::Tap(player.camera.project(Cell::new(2, 0).into()));
        let row = |reach, by_hand| match player.gesture_command(tap, reach, by_hand) {
            PlayerCommand::Tap { row, .. } => row,
            other => panic!("{other:?}"),
        };
        assert_eq!(row(0.0, true), Some(Row(2)));
        assert_eq!(row(player.camera.scale(), true), Some(Row(3)));
        assert_eq!(row(0.0, false), None);
    }

    #[test]
    fn a_new_board_is_whole_until_a_step_and_the_folds_hold_still_for_a_clause() {
        let mut player = foldable();
        assert!(!player.camera.is_folded());
        let mut last = None;
        while !player.board().won() {
            player.next_step();
            let now =
                (player.current_clause(), player.camera.folds(Lines::Rows).collect::<Vec<_>>());
            assert!(last.is_none_or(|last: (_, _)| (last.0 == now.0) == (last.1 == now.1)));
            last = Some(now);
        }
    }

    #[test]
    fn a_tap_on_a_fold_opens_it_there_and_the_next_two_drive_and_fire_on_a_still_board() {
        let mut player = foldable();
        player.next_step();
        let (cell, made) = (Cell::new(select_row(&player, 10), 0), player.timeline().moves_made());
        tap(&mut player, cell);
        assert_eq!(
            (player.focus().clause, player.timeline().moves_made()),
            (Some(ClauseId(10)), made)
        );
        tap(&mut player, cell);
        assert!(player.board().tank().cell == cell && !player.camera.is_flying());
        tap(&mut player, cell);
        assert_eq!(player.timeline().cursor(), 2);
    }

    #[test]
    fn the_tanks_row_opens_when_it_drives_into_a_fold() {
        let mut player = foldable();
        player.next_step();
        let row = select_row(&player, 10);
        player.visit(Row(row));
        assert!(player.camera.is_folded() && !player.camera.is_in_fold(Lines::Rows, row));
    }

    #[test]
    fn driving_to_a_variable_keeps_the_clause_that_is_next() {
        let mut player = foldable();
        player.next_step();
        player.visit(Row(select_row(&player, 0)));
        player.visit(player.level().puzzle().unwrap().map().row(input(20, true)));
        assert_eq!(player.focus().clause, Some(ClauseId(29)));
    }

    #[test]
    fn a_clause_that_is_met_by_hand_gives_way_to_the_next() {
        let mut player = foldable();
        let rows: Vec<_> = player.timeline().steps().iter().map(|it| it.tank.cell.row).collect();
        for row in rows {
            fire_along(&mut player, Row(row));
            if player.is_met(ClauseId(29)) {
                break;
            }
        }
        let Focus { clause, just_met, .. } = *player.focus();
        assert_eq!((just_met, clause), (Some(ClauseId(29)), Some(ClauseId(28))));
    }

    #[test]
    fn a_dead_end_opens_the_clause_that_it_blames() {
        let mut player = foldable();
        for purpose in [input(0, true), input(1, false)] {
            let row = player.level().puzzle().unwrap().map().row(purpose);
            fire_along(&mut player, row);
        }
        assert_eq!(
            (player.conflict(), player.focus().clause),
            (&[ClauseId(0)][..], Some(ClauseId(0)))
        );
    }

    #[test]
    fn steps_too_fast_to_read_are_shown_whole_until_a_pause() {
        let mut player = foldable();
        player.speed = crate::player::Speed::Fastest;
        player.play();
        player.tick(100.0);
        assert!(!player.camera.is_folded());
        player.pause();
        assert!(player.camera.is_folded());
    }

    #[test]
    fn play_by_hand_starts_with_the_last_clause_open() {
        let (mut player, play) = (foldable(), PlayerCommand::Begin(crate::player::Activity::Play));
        let after_a_win = [PlayerCommand::Seek(usize::MAX), play];
        for commands in [&[play][..], &after_a_win, &[PlayerCommand::Restart]] {
            commands.iter().for_each(|&command| player.execute(command));
            assert!(player.camera.is_folded() && player.focus.by_hand);
            assert_eq!(player.focus.clause, Some(ClauseId(29)));
        }
    }
}
