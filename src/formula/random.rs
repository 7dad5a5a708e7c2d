//! Seeded random 3-SAT.

use super::names::subscript;
use crate::input::{InputError, grouped, limits};

/// Up to this many clauses are written with ∨ and ∧.
const READABLE_CLAUSES: u32 = 60;

/// The text of a formula whose clauses each have three different variables, drawn uniformly, with
/// random signs. A seed gives the same text on every platform.
pub fn three_sat(variables: u32, clauses: u32, seed: u64) -> Result<String, InputError> {
    check("variables", variables, 3, limits::VARIABLE_NUMBER)?;
    check("clauses", clauses, 1, limits::LITERALS as u32 / 3)?;
    let mut rng = fastrand::Rng::with_seed(seed);
    let readable = clauses <= READABLE_CLAUSES;
    let name = |number: u32| match variables {
        // Stopping short of T and V keeps clear of letters that look like signs.
        ..=19 => char::from(b'A' + number as u8 - 1).to_string(),
        _ => format!("x{}", subscript(number)),
    };
    let mut lines = Vec::new();
    for _ in 0..clauses {
        let mut chosen = [0; 3];
        while chosen[0] == chosen[1] || chosen[1] == chosen[2] {
            chosen.fill_with(|| rng.u32(1..=variables));
            chosen.sort_unstable();
        }
        let [a, b, c] = chosen.map(|number| match (readable, rng.bool()) {
            (true, true) => name(number),
            (true, false) => format!("¬{}", name(number)),
            (false, true) => number.to_string(),
            (false, false) => format!("-{number}"),
        });
        lines.push(if readable {
            format!("({a} ∨ {b} ∨ {c})")
        } else {
            format!("{a} {b} {c} 0\n")
        });
    }
    Ok(match readable {
        true => lines.join(" ∧\n"),
        false => {
            format!("c random 3-SAT, seed {seed}\np cnf {variables} {clauses}\n{}", lines.concat())
        }
    })
}

fn check(what: &str, count: u32, least: u32, most: u32) -> Result<(), InputError> {
    if (least..=most).contains(&count) {
        return Ok(());
    }
    let (count, most) = (grouped(count.into()), grouped(most.into()));
    Err(InputError::whole(format!("random 3-SAT takes {least} to {most} {what}, not {count}")))
}
