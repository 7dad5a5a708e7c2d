//! The limits on input. Past one comes a refusal that names it, before the memory is spent.

use num_format::{Locale, ToFormattedString};

/// Bytes of formula or move text, once unpacked.
pub const TEXT_BYTES: usize = 32 << 20;
/// Literals in all clauses. An empty clause counts as one, since it too needs a gadget.
pub const LITERALS: usize = 500_000;
/// The largest variable number.
pub const VARIABLE_NUMBER: u32 = i32::MAX as u32;
/// Depth of brackets and negations.
pub const NESTING: usize = 1_000;
/// Cells of a board that is read or written as text.
pub const BOARD_CELLS: u64 = 256_000_000;
/// Bytes of board text: the cells, with room for line ends and comments.
pub const BOARD_BYTES: usize = 800_000_000;
/// Bytes at the start of a file that tell whether it is a board, and so which limit it has.
pub const START_BYTES: usize = 256 << 10;

/// A number as messages write it: `13,772`.
pub fn grouped(n: u64) -> String {
    n.to_formatted_string(&Locale::en)
}

/// The refusal of a text that is longer than `limit` bytes.
pub fn too_long(limit: usize) -> super::InputError {
    const MB: usize = 1 << 20;
    let size = match limit {
        1.. if limit.is_multiple_of(MB) => format!("{} MB", limit / MB),
        _ => format!("{} bytes", grouped(limit as u64)),
    };
    super::InputError::whole(format!("the text is longer than the limit of {size}"))
}
