//! Reads DIMACS, and conjunctions of clauses of names.

use std::str::FromStr;

use super::numbered::Numbered;
use super::{Formula, Var};
use crate::input::InputError;

impl FromStr for Formula {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        if text.trim().is_empty() {
            return Err(InputError::whole("there is no formula"));
        }
        let body = || {
            let lines = text.lines().map(str::trim).take_while(|line| !line.starts_with('%'));
            lines.filter(|line| !line.starts_with(['c', 'p'])).flat_map(str::split_whitespace)
        };
        if !text.contains("p cnf") && !body().any(|word| word == "0") {
            return named(text);
        }
        let mut numbered = Numbered::default();
        for word in body() {
            match word.parse() {
                Ok(0) if numbered.has_open_clause() || numbered.len() < 2 => numbered.end_clause(),
                Ok(0) => Ok(()),
                Ok(literal) => numbered.literal(literal),
                Err(_) => Err(format!("{word} is not a literal")),
            }
            .map_err(InputError::whole)?;
        }
        Ok(numbered.finish())
    }
}

fn named(text: &str) -> Result<Formula, InputError> {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let mut names: Vec<&str> = words.collect();
    names.sort_unstable();
    names.dedup();
    let mut formula = Formula::default();
    for clause in text.split(['∧', '&']) {
        let clause = clause.trim().trim_start_matches('(').trim_end_matches(')');
        let literal = |word: &str| {
            let name = word.trim().trim_start_matches(['¬', '!']);
            let rank = names.binary_search(&name);
            let rank = rank.map_err(|_| InputError::whole(format!("{word} is not a literal")))?;
            Ok(Var(rank as u32).lit(name == word.trim()))
        };
        let clause: Result<Vec<_>, InputError> = clause.split(['∨', '|']).map(literal).collect();
        formula.clauses.push(clause?);
    }
    let variable = |(&name, number): (&&str, _)| super::Variable {
        number,
        name: Some(name.into()),
        helper: false,
    };
    formula.variables = names.iter().zip(1..).map(variable).collect();
    Ok(formula)
}
