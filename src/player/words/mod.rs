//! Captions, hints and cards. They read a player, and change nothing.

mod caption;
mod cards;
mod construction;
pub(super) mod dead_end;
mod effect;
mod hint;
mod outline;
mod shot;

pub(super) use caption::Remark;
pub use cards::Card;
pub use outline::Group;

/// "1 shot", or "1,200 shots".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", crate::input::grouped(count as u64), if count == 1 { "" } else { "s" })
}
