//! Turns any formula into clauses, in linear size.
//!
//! Whatever is a clause already stays as it is. Each other subformula gets a helper variable that
//! is equivalent to it, so every model of the formula extends to exactly one model of the clauses.

use super::tree::{Edge, Gate, NodeId, Target, Tree};
use super::{Clauses, Lit, Var};
use crate::input::limits;

pub struct Conversion {
    /// Helpers have the ranks after the user's variables.
    pub clauses: Clauses,
    pub helpers: usize,
    /// Whether the formula was anything but a conjunction of disjunctions of literals.
    pub reshaped: bool,
}

/// The clauses for `root`, or `None` if they would be past the limit on literals. `ranks` has the
/// rank of each of the tree's variables, of which `own` are under `root`.
pub fn convert(tree: &Tree, root: Edge, ranks: &[Var], own: usize) -> Option<Conversion> {
    let mut converter = Converter {
        tree,
        ranks,
        own,
        clauses: Clauses::default(),
        size: 0,
        named: Vec::new(),
        reshaped: false,
    };
    for conjunct in converter.flatten(root, Gate::And) {
        converter.assert(conjunct)?;
    }
    let mut helpers = 0;
    while let Some(&node) = converter.named.get(helpers) {
        converter.define(Var((own + helpers) as u32).lit(true), node)?;
        helpers += 1;
    }
    Some(Conversion { clauses: converter.clauses, helpers, reshaped: converter.reshaped })
}

struct Converter<'a> {
    tree: &'a Tree,
    ranks: &'a [Var],
    own: usize,
    clauses: Clauses,
    size: usize,
    /// The subformula that each helper stands for.
    named: Vec<NodeId>,
    reshaped: bool,
}

impl Converter<'_> {
    /// The operands of `root` seen as one wide `And` or `Or`, with De Morgan's laws applied.
    fn flatten(&mut self, root: Edge, wanted: Gate) -> Vec<Edge> {
        let (mut flat, mut stack) = (Vec::new(), vec![root]);
        while let Some(edge) = stack.pop() {
            let Target::Node(node) = edge.target else {
                flat.push(edge);
                continue;
            };
            let (gate, operands) = self.tree.get(node);
            let is_and = (gate == Gate::And) == edge.positive;
            if matches!(gate, Gate::Xor | Gate::Iff) || is_and != (wanted == Gate::And) {
                flat.push(edge);
                continue;
            }
            self.reshaped |= gate != wanted;
            for (place, &operand) in operands.iter().enumerate().rev() {
                let is_premise = gate == Gate::Implies && place == 0;
                stack.push(if edge.positive == is_premise { !operand } else { operand });
            }
        }
        flat
    }

    fn literal(&mut self, edge: Edge) -> Lit {
        let var = match edge.target {
            Target::Var(var) => self.ranks[var.index()],
            Target::Node(node) => {
                self.reshaped = true;
                self.named.push(node);
                Var((self.own + self.named.len() - 1) as u32)
            }
        };
        var.lit(edge.positive)
    }

    fn disjuncts(&mut self, edge: Edge) -> Vec<Lit> {
        self.flatten(edge, Gate::Or).into_iter().map(|edge| self.literal(edge)).collect()
    }

    /// If `edge` says that two things differ, their literals.
    fn differing(&mut self, edge: Edge) -> Option<(Lit, Lit)> {
        let Target::Node(node) = edge.target else { return None };
        let (gate @ (Gate::Xor | Gate::Iff), &[a, b]) = self.tree.get(node) else { return None };
        self.reshaped = true;
        let a = if (gate == Gate::Xor) == edge.positive { a } else { !a };
        Some((self.literal(a), self.literal(b)))
    }

    fn assert(&mut self, edge: Edge) -> Option<()> {
        if let Some((a, b)) = self.differing(edge) {
            self.push(&[a, b])?;
            return self.push(&[!a, !b]);
        }
        let clause = self.disjuncts(edge);
        self.push(&clause)
    }

    fn define(&mut self, helper: Lit, node: NodeId) -> Option<()> {
        let edge = Edge { target: Target::Node(node), positive: true };
        if let Some((a, b)) = self.differing(edge) {
            let table = [[!helper, a, b], [!helper, !a, !b], [helper, !a, b], [helper, a, !b]];
            return table.iter().try_for_each(|clause| self.push(clause));
        }
        let is_and = self.tree.get(node).0 == Gate::And;
        let (any, edge) = if is_and { (!helper, !edge) } else { (helper, edge) };
        let mut clause = self.disjuncts(edge);
        clause.iter().try_for_each(|&lit| self.push(&[any, !lit]))?;
        clause.insert(0, !any);
        self.push(&clause)
    }

    fn push(&mut self, clause: &[Lit]) -> Option<()> {
        self.size += clause.len().max(1);
        (self.size <= limits::LITERALS).then(|| self.clauses.push(clause.iter().copied()))
    }
}
