//! The positions that a search has seen. Each is kept as one push from its parent, so its cost
//! does not grow with the board, and one board is walked from each to the next.

use rustc_hash::FxHashSet;

use super::{Board, Cell, Piece, Push, Tank};

/// The tree has met its bound, or memory has run out.
pub(crate) struct Full;

/// Whatever tells positions apart, besides where the pieces stand.
pub(crate) type Tag = u64;

#[derive(Clone, Copy)]
struct Node {
    parent: u32,
    shooter: Tank,
    push: Option<Push>,
    tag: Tag,
}

pub(crate) struct Tree {
    board: Board,
    /// In the order found, which is the order of visiting. A parent comes before its children.
    nodes: Vec<Node>,
    /// 128-bit fingerprints: among a billion positions, the odds that two agree are below 10⁻²⁰.
    seen: FxHashSet<u128>,
    bound: usize,
    visited: usize,
    /// The node that the board shows, and the fingerprint of its pieces.
    current: u32,
    pieces: u128,
    descent: Vec<u32>,
}

impl Tree {
    pub fn new(board: Board, tag: Tag, bound: usize) -> Self {
        let nodes = vec![Node { parent: 0, shooter: board.tank(), push: None, tag }];
        let mut seen = FxHashSet::default();
        seen.insert(scatter(tag, TAG_SALT));
        let bound = bound.min(u32::MAX as usize);
        Self { board, nodes, seen, bound, visited: 0, current: 0, pieces: 0, descent: Vec::new() }
    }

    /// The pieces of the position being visited.
    pub fn board(&self) -> &Board {
        &self.board
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// Goes on to the next position, and returns where its last shot came from, and its tag.
    pub fn advance(&mut self) -> Option<(Tank, Tag)> {
        let Node { shooter, tag, .. } = *self.nodes.get(self.visited)?;
        let (mut from, mut to) = (self.current, self.visited as u32);
        self.current = to;
        self.visited += 1;
        while from != to {
            if from > to {
                let node = self.nodes[from as usize];
                self.apply(node.push.map(Push::reversed));
                from = node.parent;
            } else {
                self.descent.push(to);
                to = self.nodes[to as usize].parent;
            }
        }
        while let Some(node) = self.descent.pop() {
            self.apply(self.nodes[node as usize].push);
        }
        Some((shooter, tag))
    }

    fn apply(&mut self, push: Option<Push>) {
        if let Some(push) = push {
            self.board.apply(push);
            self.pieces ^= change(push);
        }
    }

    /// Shows `look` the board as it would be after a push.
    pub fn peek(&mut self, push: Push, look: &mut dyn FnMut(&Board)) {
        self.board.apply(push);
        look(&self.board);
        self.board.apply(push.reversed());
    }

    /// Notes the position that one more shot makes, unless it has been seen.
    pub fn add(&mut self, shooter: Tank, push: Option<Push>, tag: Tag) -> Result<(), Full> {
        let fingerprint = self.pieces ^ push.map_or(0, change) ^ scatter(tag, TAG_SALT);
        if self.seen.contains(&fingerprint) {
            return Ok(());
        }
        let has_room = self.len() < self.bound
            && self.nodes.try_reserve(1).is_ok()
            && self.seen.try_reserve(1).is_ok();
        if !has_room {
            return Err(Full);
        }
        self.seen.insert(fingerprint);
        self.nodes.push(Node { parent: self.current, shooter, push, tag });
        Ok(())
    }

    /// The shots that lead to the position being visited, and then `last`.
    pub fn shots_ending_with(&self, last: Tank) -> Vec<Tank> {
        let (mut shots, mut at) = (vec![last], self.current);
        while at != 0 {
            shots.push(self.nodes[at as usize].shooter);
            at = self.nodes[at as usize].parent;
        }
        shots.reverse();
        shots
    }
}

/// Pieces are salted with their index, which stays below this.
const TAG_SALT: u64 = Piece::ALL.len() as u64;

fn change(push: Push) -> u128 {
    let key = |cell: Cell| scatter(tag_of(cell), push.piece.index() as u64);
    key(push.from) ^ key(push.to)
}

pub(super) fn tag_of(cell: Cell) -> Tag {
    u64::from(cell.row) << 32 | u64::from(cell.col)
}

/// Zobrist keys, computed where a table would have to be as large as the board.
fn scatter(value: u64, salt: u64) -> u128 {
    let half = |lane: u64| u128::from(mix(mix(value).wrapping_add(mix(!(2 * salt + lane)))));
    half(1) << 64 | half(2)
}

/// The SplitMix64 finaliser.
fn mix(value: u64) -> u64 {
    let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let value = (value ^ value >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ value >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ value >> 31
}
