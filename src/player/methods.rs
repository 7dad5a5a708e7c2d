//! A method for each command, for programs that drive a player.

use super::words::Remark;
use super::{Controls, Gesture, Player, PlayerCommand, Point, Subject, ViewCommand};
use crate::formula::Var;
use crate::game::{Direction, Move, Row};

impl Player {
    /// Plays on. At the end of the steps it looks for more; after a win it starts again.
    pub fn play(&mut self) {
        self.execute(PlayerCommand::Play);
    }

    /// Stops after the step that is being shown.
    pub fn pause(&mut self) {
        self.execute(PlayerCommand::Pause);
    }

    /// Plays if paused, and pauses if playing.
    pub fn toggle(&mut self) {
        self.execute(PlayerCommand::Toggle);
    }

    /// Shows the next step, and looks for one if there is none.
    pub fn next_step(&mut self) {
        self.execute(PlayerCommand::Next);
    }

    /// Goes back by one step.
    pub fn previous_step(&mut self) {
        self.execute(PlayerCommand::Previous);
    }

    /// Takes back the driving since the last shot, or else the last step, or else a restart.
    pub fn undo(&mut self) {
        self.execute(PlayerCommand::Undo);
    }

    /// Shows the next step, if there is one.
    pub fn redo(&mut self) {
        self.execute(PlayerCommand::Redo);
    }

    /// Goes to the start, and puts away what was played by hand. An undo brings that back.
    pub fn restart(&mut self) {
        self.execute(PlayerCommand::Restart);
    }

    /// Goes to the position after `step` steps, as soon as there are steps.
    pub fn seek(&mut self, step: usize) {
        self.execute(PlayerCommand::Seek(step));
    }

    /// Says what the next shot of a solution from here is, as a second press of Hint does.
    pub fn hint(&mut self) {
        if self.hides_answer() {
            return self.execute(PlayerCommand::Hint);
        }
        // Any reason will do to have been given: the answer takes its place.
        self.remark = Some(Remark::Reason(self.board().tank()));
        self.execute(PlayerCommand::Hint);
    }

    /// Plays a solution from here, in place of the steps still to come.
    pub fn solve(&mut self) {
        self.execute(PlayerCommand::Solve);
    }

    /// A key press. Driving into something is a harmless bump.
    pub fn press(&mut self, action: Move) {
        self.execute(PlayerCommand::Press(action));
    }

    /// Drives to a row, or fires if the tank is there.
    pub fn visit(&mut self, row: Row) {
        self.execute(PlayerCommand::Visit(row));
    }

    /// Drives up or down to the next row that a solution might shoot along.
    pub fn leap(&mut self, direction: Direction) {
        self.execute(PlayerCommand::Leap(direction));
    }

    /// Picks a value for a variable, or takes that pick back. The steps then carry out the picks.
    pub fn choose(&mut self, var: Var, value: bool) {
        self.execute(PlayerCommand::Choose(var, value));
    }

    /// Plays the picked values from the start, with true for all others, to the goal or to a
    /// clause that they fail.
    pub fn carry_out(&mut self) {
        self.execute(PlayerCommand::CarryOut);
    }

    /// Acts on a key, named as browsers name it. Returns false if the key is not ours.
    pub fn key(&mut self, key: &str, shift: bool, controls: Controls) -> bool {
        self.key_command(key, shift, controls).map(|command| self.execute(command)).is_some()
    }

    /// Acts on a gesture over the board. `reach` is how far off a finger may be, in pixels, and
    /// `by_hand` whether taps drive and fire.
    pub fn gesture(&mut self, gesture: Gesture, reach: f64, by_hand: bool) {
        self.execute(self.gesture_command(gesture, reach, by_hand));
    }

    /// Lights a subject, or none, as the pointer or the focus comes and goes.
    pub fn point_at(&mut self, subject: Option<Subject>) {
        self.change_view(ViewCommand::PointAt { subject, row: None });
    }

    /// Lights a subject, and flies there.
    pub fn fly_to(&mut self, subject: Subject) {
        self.change_view(ViewCommand::FlyTo(subject));
    }

    /// Zooms on the end of the beam if that is in view, since most of a large board is empty.
    pub fn zoom(&mut self, factor: f64) {
        self.change_view(ViewCommand::Zoom(factor));
    }

    /// Drags the board by some pixels.
    pub fn pan(&mut self, by: Point) {
        self.change_view(ViewCommand::Pan(by));
    }

    /// Whether steps follow one another too quickly to be read.
    #[deprecated(note = "renamed to `is_too_fast_to_read`")]
    pub fn is_sprinting(&self) -> bool {
        self.is_too_fast_to_read()
    }
}
