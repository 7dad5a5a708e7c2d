//! What a game may show of its answer.

/// While the answer is hidden the solver is never asked, so nothing can give it away.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Disclosure {
    #[default]
    Everything,
    /// The verdict and the advice. The solution is laid out only when the user asks for it.
    SolutionOnRequest,
    /// The same as `HintsOnly` or as `Nothing`, until the user presses Reveal.
    AfterReveal {
        hints: bool,
    },
    /// Hints on the method, and the dead ends that the position shows by itself.
    HintsOnly,
    Nothing,
}

impl Disclosure {
    /// One that hides no answer, and lays out the solution either at once or `on_request`.
    pub fn open(on_request: bool) -> Self {
        if on_request { Self::SolutionOnRequest } else { Self::Everything }
    }

    /// Whether the verdict and the solution are hidden.
    pub fn hides_answer(self) -> bool {
        !matches!(self, Self::Everything | Self::SolutionOnRequest)
    }

    /// Whether there are hints, and warnings of dead ends.
    pub fn gives_advice(self) -> bool {
        !matches!(self, Self::Nothing | Self::AfterReveal { hints: false })
    }

    /// Whether the answer stays hidden whatever the user does.
    pub fn is_for_homework(self) -> bool {
        matches!(self, Self::HintsOnly | Self::Nothing)
    }
}
