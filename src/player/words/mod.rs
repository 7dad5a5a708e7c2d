//! Captions, hints and cards. They read a player, and change nothing.

mod caption;
mod cards;
pub(super) mod dead_end;
mod effect;
mod outline;

pub(super) use caption::Remark;
pub use cards::Card;
pub use outline::Group;
