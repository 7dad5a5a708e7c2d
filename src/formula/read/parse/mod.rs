//! Stage 4: the three grammars. DIMACS gives clauses; the other two give a tree to convert.

mod builder;
mod dimacs;
mod dimacs_names;
mod infix;
mod join;
mod smtlib;

pub use dimacs::parse as dimacs;
pub use infix::parse as infix;
pub use smtlib::parse as smtlib;
