//! A method for each command, for programs that drive a player.

use super::{Controls, Gesture, Player, Point, Subject};
use crate::element::{gestures, keys};
use crate::formula::Var;
use crate::game::{Direction, Move, Row};
use crate::stage::{StageCommand, ViewCommand};

impl Player {
    /// Plays on. At the end of the steps it looks for more; after a win it starts again.
    pub fn play(&mut self) {
        self.execute(StageCommand::Play);
    }

    /// Stops after the step that is being shown.
    pub fn pause(&mut self) {
        self.execute(StageCommand::Pause);
    }

    /// Plays if paused, and pauses if playing.
    pub fn toggle(&mut self) {
        self.execute(StageCommand::Toggle);
    }

    /// Shows the next step, and looks for one if there is none.
    pub fn next_step(&mut self) {
        self.execute(StageCommand::Next);
    }

    /// Goes back by one step.
    pub fn previous_step(&mut self) {
        self.execute(StageCommand::Previous);
    }

    /// Takes back the driving since the last shot, or else the last step, or else a restart.
    pub fn undo(&mut self) {
        self.execute(StageCommand::Undo);
    }

    /// Shows the next step, if there is one.
    pub fn redo(&mut self) {
        self.execute(StageCommand::Redo);
    }

    /// Goes to the start, and puts away what was played by hand. An undo brings that back.
    pub fn restart(&mut self) {
        self.execute(StageCommand::Restart);
    }

    /// Goes to the position after `step` steps, as soon as there are steps.
    pub fn seek(&mut self, step: usize) {
        self.execute(StageCommand::Seek(step));
    }

    /// Says what the next shot of a solution from here is, as a second press of Hint does.
    pub fn hint(&mut self) {
        self.execute(StageCommand::HintMove);
    }

    /// Plays a solution from here, in place of the steps still to come.
    pub fn solve(&mut self) {
        self.execute(StageCommand::Solve);
    }

    /// A key press. Driving into something is a harmless bump.
    pub fn press(&mut self, action: Move) {
        self.execute(StageCommand::Press(action));
    }

    /// Drives to a row, or fires if the tank is there.
    pub fn visit(&mut self, row: Row) {
        self.execute(StageCommand::Visit(row));
    }

    /// Drives up or down to the next row that a solution might shoot along.
    pub fn leap(&mut self, direction: Direction) {
        self.execute(StageCommand::Leap(direction));
    }

    /// Picks a value for a variable, or takes that pick back. The steps then carry out the picks.
    pub fn choose(&mut self, var: Var, value: bool) {
        self.execute(StageCommand::Choose(var, value));
    }

    /// Plays the picked values from the start, with true for all others, to the goal or to a
    /// clause that they fail.
    pub fn carry_out(&mut self) {
        self.execute(StageCommand::CarryOut);
    }

    /// Acts on a key, named as browsers name it. Returns false if the key is not ours.
    pub fn key(&mut self, key: &str, shift: bool, controls: Controls) -> bool {
        keys::command(self, key, shift, controls).map(|command| self.execute(command)).is_some()
    }

    /// Acts on a gesture over the board. `reach` is how far off a finger may be, in pixels, and
    /// `by_hand` whether taps drive and fire.
    pub fn gesture(&mut self, gesture: Gesture, reach: f64, by_hand: bool) {
        self.execute(gestures::command(self, gesture, reach, by_hand));
    }

    /// Lights a subject, or none, as the pointer or the focus comes and goes.
    pub fn point_at(&mut self, subject: Option<Subject>) {
        self.execute(ViewCommand::PointAt { subject, row: None }.into());
    }

    /// Lights a subject, and flies there.
    pub fn fly_to(&mut self, subject: Subject) {
        self.execute(ViewCommand::FlyTo(subject).into());
    }

    /// Zooms on the end of the beam if that is in view, since most of a large board is empty.
    pub fn zoom(&mut self, factor: f64) {
        self.execute(ViewCommand::Zoom(factor).into());
    }

    /// Drags the board by some pixels.
    pub fn pan(&mut self, by: Point) {
        self.execute(ViewCommand::Pan(by).into());
    }
}
