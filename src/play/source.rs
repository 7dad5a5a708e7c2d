//! Where the next step comes from.

use serde::{Deserialize, Serialize};

use super::Picks;
use crate::formula::ClauseId;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum StepSource {
    /// The solver's plan. It goes on from any steps that were given.
    Solver,
    /// Steps that set the picked values. They end at the clause that `fails`, if there is one.
    Values {
        /// A snapshot has these by name, beside its source.
        #[serde(skip)]
        picks: Picks,
        fails: Option<ClauseId>,
    },
    /// Steps that try one case of an unsatisfiable formula.
    Case { index: usize, fails: ClauseId },
    /// Steps that were given as a whole game. Nothing follows the last of them.
    Recording,
    /// The user's own shots. The solver goes on from them only when it is asked to.
    User,
}

impl StepSource {
    /// The picked values, if there are any.
    pub fn picks(&self) -> Option<&Picks> {
        let Self::Values { picks, .. } = self else { return None };
        Some(picks).filter(|picks| !picks.is_empty())
    }

    pub fn case(&self) -> Option<usize> {
        let Self::Case { index, .. } = self else { return None };
        Some(*index)
    }

    /// The clause at which the steps give up, if they carry out values that fail.
    pub fn failing_clause(&self) -> Option<ClauseId> {
        match *self {
            Self::Values { fails, .. } => fails,
            Self::Case { fails, .. } => Some(fails),
            Self::Solver | Self::Recording | Self::User => None,
        }
    }

    /// Whether the solver may add steps after the last, when the user asks for the next.
    pub fn runs_on(&self) -> bool {
        *self != Self::Recording && self.failing_clause().is_none()
    }

    /// Whether the steps try out values, as only someone who may see the answer can.
    pub fn is_attempt(&self) -> bool {
        matches!(self, Self::Values { .. } | Self::Case { .. })
    }
}
