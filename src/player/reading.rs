//! What programs can read from a player.

use super::{Card, Group, Level, Moment, Player, Question, Subject, Ticket};
use crate::formula::{ClauseId, Var};
use crate::game::{Row, Shot, Tank};
use crate::reduction::Reading;
use crate::{play, words};

/// What is known of the position now.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook<'a> {
    /// It is won, or can be.
    Winnable,
    /// The formula has no satisfying assignment.
    Unsatisfiable,
    /// It could be won once, and no longer can, for this reason.
    Lost(&'a str),
    /// Nobody knows yet.
    Unknown,
}

impl Player {
    /// Whether [`undo`](Self::undo) has anything to take back.
    pub fn can_undo(&self) -> bool {
        self.game().can_undo()
    }

    /// The position as it is seen, in the formula's terms, if there is a formula.
    pub fn reading(&self) -> Option<Reading<'_>> {
        self.game().reading()
    }

    /// What the animation shows now.
    pub fn moment(&self) -> Moment {
        self.game().moment()
    }

    /// What the animation will show once it is over.
    pub fn final_moment(&self) -> Moment {
        self.game().final_moment()
    }

    /// Whether a beam is still on its way, so that what it does should not be given away yet.
    pub fn is_in_flight(&self) -> bool {
        self.game().is_in_flight()
    }

    /// Whether steps follow one another by themselves, or will once there are any.
    pub fn is_playing(&self) -> bool {
        self.game().is_playing()
    }

    /// Whether steps follow one another too quickly to be read.
    #[deprecated(note = "renamed to `is_too_fast_to_read`")]
    pub fn is_sprinting(&self) -> bool {
        self.is_too_fast_to_read()
    }

    /// The work that the player is waiting for. When it changes, earlier work can be dropped.
    pub fn question(&self) -> Option<(Ticket, &Question)> {
        self.game().question()
    }

    /// What is known of the position now.
    pub fn outlook(&self) -> Outlook<'_> {
        match self.game().outlook() {
            play::Outlook::Winnable => Outlook::Winnable,
            play::Outlook::Unsatisfiable => Outlook::Unsatisfiable,
            play::Outlook::Lost(dead_end) => {
                Outlook::Lost(dead_end.words.get_or_init(|| words::reason(self.level(), dead_end)))
            }
            play::Outlook::Unknown => Outlook::Unknown,
        }
    }

    /// The clauses to blame if the position cannot be won, in order.
    pub fn conflict(&self) -> &[ClauseId] {
        self.game().conflict()
    }

    /// From a lost position, the last step after which the game could still be won.
    pub fn last_safe_step(&self) -> Option<usize> {
        self.game().last_safe_step()
    }

    /// The tank as it would fire along `row`, if it can drive there.
    pub fn tank_in(&self, row: Row) -> Option<Tank> {
        self.game().tank_in(row)
    }

    /// The value picked by hand for a variable.
    pub fn chosen(&self, var: Var) -> Option<bool> {
        self.game().picked(var)
    }

    /// The clause that the step just made works on.
    pub fn current_clause(&self) -> Option<ClauseId> {
        self.game().current_clause()
    }

    /// What has just happened, in a sentence or two.
    pub fn caption(&self) -> String {
        words::caption(self)
    }

    /// Bad news about the position, if there is any.
    pub fn warning(&self) -> Option<String> {
        words::warning(self)
    }

    /// The card of a subject, in the position now.
    pub fn card(&self, subject: Subject) -> Option<Card> {
        words::card(self, subject)
    }

    /// What a shot along the row pointed at would do.
    pub fn row_card(&self) -> Option<Card> {
        words::row_card(self)
    }

    /// At most `count` groups round the current step.
    pub fn outline(&self, count: usize) -> Vec<Group> {
        words::outline(self.game(), count)
    }
}

impl Level {
    /// One sentence on what a shot did.
    pub fn narrate(&self, shot: &Shot) -> String {
        words::of_shot(self, shot, None, false).done
    }

    /// What a shot would do, as the end of a sentence: "set A to true".
    pub fn foretell(&self, shot: &Shot) -> String {
        words::of_shot(self, shot, None, false).would
    }
}
