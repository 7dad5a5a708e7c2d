//! Any propositional formula, in flat arrays, so that no depth can overflow the stack.

use std::ops::{Not, Range};

use super::Var;

/// What a node does with its operands. With none, `And` is true and `Or` is false.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gate {
    And,
    Or,
    /// Like the two below, it has exactly two operands.
    Xor,
    Iff,
    Implies,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Var(Var),
    Node(NodeId),
}

/// A subformula or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    pub target: Target,
    pub positive: bool,
}

impl From<Var> for Edge {
    fn from(var: Var) -> Self {
        Self { target: Target::Var(var), positive: true }
    }
}

impl Not for Edge {
    type Output = Self;

    fn not(self) -> Self {
        Self { positive: !self.positive, ..self }
    }
}

#[derive(Default)]
pub struct Tree {
    nodes: Vec<(Gate, Range<u32>)>,
    operands: Vec<Edge>,
}

/// About how many characters of a formula are typeset.
const TYPESET_LENGTH: usize = 2_000;

impl Tree {
    /// Joins `operands` by `gate`. A chain of a binary gate groups to the right.
    pub fn join(&mut self, gate: Gate, operands: &[Edge]) -> Edge {
        match (gate, operands) {
            (_, &[only]) => only,
            (Gate::Xor | Gate::Iff | Gate::Implies, [rest @ .., last]) => {
                rest.iter().rfold(*last, |right, &left| self.node(gate, &[left, right]))
            }
            _ => self.node(gate, operands),
        }
    }

    pub fn constant(&mut self, value: bool) -> Edge {
        self.node(if value { Gate::And } else { Gate::Or }, &[])
    }

    fn node(&mut self, gate: Gate, operands: &[Edge]) -> Edge {
        let start = self.operands.len() as u32;
        self.operands.extend(operands);
        self.nodes.push((gate, start..self.operands.len() as u32));
        Edge { target: Target::Node(NodeId(self.nodes.len() as u32 - 1)), positive: true }
    }

    pub fn get(&self, node: NodeId) -> (Gate, &[Edge]) {
        let (gate, range) = &self.nodes[node.0 as usize];
        (*gate, &self.operands[range.start as usize..range.end as usize])
    }

    /// The formula, bracketed so that no rule of precedence is needed to read it.
    pub fn typeset(&self, root: Edge, name: &dyn Fn(Var) -> String) -> String {
        enum Piece {
            Text(&'static str),
            Operand(Edge, Option<Gate>),
        }
        let mut text = String::new();
        let mut pieces = vec![Piece::Operand(root, None)];
        while let Some(piece) = pieces.pop().filter(|_| text.len() <= 4 * TYPESET_LENGTH) {
            let (edge, parent) = match piece {
                Piece::Operand(edge, parent) => (edge, parent),
                Piece::Text(sign) => {
                    text.push_str(sign);
                    continue;
                }
            };
            text.push_str(if edge.positive { "" } else { "¬" });
            let (gate, operands) = match edge.target {
                Target::Node(node) => self.get(node),
                Target::Var(var) => {
                    text.push_str(&name(var));
                    continue;
                }
            };
            let Some((&first, rest)) = operands.split_first() else {
                text.push(if gate == Gate::And { '⊤' } else { '⊥' });
                continue;
            };
            let (sign, associative) = match gate {
                Gate::And => (" ∧ ", true),
                Gate::Or => (" ∨ ", true),
                Gate::Xor => (" ⊕ ", true),
                Gate::Iff => (" ↔ ", false),
                Gate::Implies => (" → ", false),
            };
            if !edge.positive || parent.is_some_and(|parent| parent != gate || !associative) {
                text.push('(');
                pieces.push(Piece::Text(")"));
            }
            for &operand in rest.iter().take(TYPESET_LENGTH).rev() {
                pieces.extend([Piece::Operand(operand, Some(gate)), Piece::Text(sign)]);
            }
            pieces.push(Piece::Operand(first, Some(gate)));
        }
        if let Some((cut, _)) = text.char_indices().nth(TYPESET_LENGTH) {
            // Cutting at a space keeps x12 from being shown as x1.
            text.truncate(text[..cut].rfind(' ').map_or(cut, |space| space + 1));
            text.push('…');
        }
        text
    }
}
