//! Reads any notation into a CNF, and asks the SAT solver about it.

mod clauses;
mod cnf;

pub use clauses::{ClauseId, Clauses, Lit, Var};
pub use cnf::{Formula, Variable};
