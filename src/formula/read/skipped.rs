//! The account of a text that users get: the formula, and what was left out of it.

use std::ops::Range;

use crate::formula::Formula;

/// A formula, with the parts of its text that do not belong to it.
///
/// ```
/// use lasertank::formula::{Reading, Reason};
///
/// let text = "φ = (a ∨ b) ∧ ¬a";
/// let reading: Reading = text.parse()?;
/// assert_eq!(reading.formula.clauses.len(), 2);
/// assert_eq!(&text[reading.skipped[0].span.clone()], "φ =");
/// assert_eq!(reading.skipped[0].reason, Reason::Label);
/// # Ok::<(), lasertank::input::InputError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// What was read, with any warnings.
    pub formula: Formula,
    /// In order, and without overlap. Every other character is white space or part of the formula.
    pub skipped: Vec<Skipped>,
}

/// A part of a text that is no part of its formula.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// Its bytes in the text as given.
    pub span: Range<usize>,
    /// What it was taken for.
    pub reason: Reason,
}

/// What a skipped part of a text was taken for. It is displayed as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Reason {
    /// A comment, in any notation.
    Comment,
    /// Characters that show nothing, such as a zero-width space.
    Invisible,
    /// HTML, Markdown or LaTeX that only lays the formula out; quotes, prompts and bullets.
    Markup,
    /// A web page's further copy of the formula.
    Copy,
    /// The number or letter of a line, an exercise or an equation.
    Numbering,
    /// A name for a formula or a clause: `φ =`, `C1:`.
    Label,
    /// A list of the variables, or a count of them or of the clauses.
    Declaration,
    /// Program text.
    Code,
    /// Words round the formula.
    Prose,
    /// A final full stop or question mark.
    Punctuation,
}
