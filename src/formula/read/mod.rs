//! Reads a formula in any notation. `docs/formulas.md` lists them.
//!
//! 1. [`unwrap`] undoes the medium, and leaves a plain [`Text`], which [`scan`] cuts into tokens.
//! 2. [`find`] skips the words, labels and program text round the formula.
//! 3. [`choose`] settles what each sign means, for the whole text.
//! 4. [`parse`] applies one grammar.
//!
//! DIMACS and SMT-LIB announce themselves, so they go straight to their grammars.
//! No stage drops a character without giving [`Text::skip`] a reason.

mod choose;
mod fault;
mod find;
mod parse;
mod scan;
mod skipped;
mod text;
mod unwrap;

use std::str::FromStr;

use self::fault::Result;
use self::find::Format;
use self::scan::Kind;
pub use self::skipped::{Reading, Reason, Skipped};
use self::text::Text;
use super::Formula;
use crate::input::{InputError, limits};

impl FromStr for Formula {
    type Err = InputError;

    /// Reads DIMACS, a CNF in any other notation, or any propositional formula.
    ///
    /// ```
    /// let formula: lasertank::formula::Formula = "(A + B')(B + C)".parse()?;
    /// assert!(formula.to_string().ends_with("p cnf 3 2\n1 -2 0\n2 3 0\n"));
    /// # Ok::<(), lasertank::input::InputError>(())
    /// ```
    fn from_str(text: &str) -> std::result::Result<Self, InputError> {
        text.parse().map(|reading: Reading| reading.formula)
    }
}

impl FromStr for Reading {
    type Err = InputError;

    fn from_str(original: &str) -> std::result::Result<Self, InputError> {
        if original.len() > limits::TEXT_BYTES {
            return Err(limits::too_long(limits::TEXT_BYTES));
        }
        let mut text = Text::new(original);
        match read(&mut text) {
            Ok(formula) => Ok(text.finish(formula)),
            Err(fault) => Err(InputError::at(original, text.origin(fault.span), fault.message)),
        }
    }
}

fn read(text: &mut Text) -> Result<Formula> {
    unwrap::encoding(text)?;
    match find::format(text)? {
        Format::Dimacs(start) => parse::dimacs(text, start),
        Format::SmtLib(start) => parse::smtlib(text, start),
        Format::Infix => infix(text),
        Format::Numbers => {
            let mut other = text.clone();
            parse::dimacs(text, 0).or_else(|fault| {
                let formula = infix(&mut other).map_err(|_| fault)?;
                *text = other;
                Ok(formula)
            })
        }
    }
}

fn infix(text: &mut Text) -> Result<Formula> {
    unwrap::typesetting(text)?;
    let mut tokens = scan::tokens(text)?;
    find::formula(text, &mut tokens)?;
    let dialect = choose::dialect(text, &mut tokens)?;
    let formula = parse::infix(text, &tokens, dialect)?;
    let mut first_line = tokens.chunk_by(|_, next| !next.starts_line()).take(1).flatten();
    if dialect.numbered && first_line.all(|it| it.kind == Kind::Number || it.is_separator()) {
        find::doubt_counts(text, &formula);
    }
    Ok(formula)
}
