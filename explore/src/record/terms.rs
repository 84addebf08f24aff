//! The term graph of a record.

use rustc_hash::FxHashMap;
use symjit_domains::Handle;
use symjit_solver::semantics::{BinaryOp, Comparison, Op};
use symjit_solver::{Node, Term, Terms};

use super::Record;

/// How deep a term is followed.
const MAX_DEPTH: usize = 8;
/// How many operations of one term are shown.
const MAX_OPERATIONS: usize = 32;
/// With this many nodes, the graph takes no further term.
const MAX_NODES: usize = 20_000;

/// A node of a term graph.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct TermNode {
    /// An operator, a name, a number, or `…` for the rest of a large term.
    pub label: String,
    /// Its width in bits.
    pub width: u8,
    /// The indices of its operands.
    pub operands: Vec<usize>,
}

/// The terms that the states of a record share. Operands come before their users.
#[derive(Default, Debug)]
pub struct TermGraph {
    /// The nodes.
    pub nodes: Vec<TermNode>,
    /// The node for each abstract value of each state. Paths number their inputs alike and name them differently,
    /// so a value alone does not tell.
    pub roots: FxHashMap<(usize, Handle), usize>,
    /// Whether any term was cut short or left out.
    pub is_partial: bool,
    indices: FxHashMap<TermNode, usize>,
}

impl Record {
    /// Builds the term graph, for a search whose abstract values were these terms.
    pub fn resolve_terms(&mut self, terms: &Terms) {
        for (index, node) in self.nodes.iter().enumerate() {
            let (view, graph) = (&node.view, &mut self.terms);
            let shown = view.variables.iter().map(|variable| &variable.2).chain(&view.conditions);
            for handle in shown.filter_map(|shown| shown.handle) {
                if graph.nodes.len() >= MAX_NODES {
                    graph.is_partial = true;
                    return;
                }
                let (names, added) = (&view.names, FxHashMap::default());
                let mut walk = Walk { graph, terms, names, added, budget: MAX_OPERATIONS };
                let root = walk.add(Term::from_index(handle.0), 0);
                graph.roots.insert((index, handle), root);
            }
        }
    }
}

struct Walk<'a> {
    graph: &'a mut TermGraph,
    terms: &'a Terms,
    names: &'a FxHashMap<Handle, String>,
    added: FxHashMap<Term, usize>,
    budget: usize,
}

impl Walk<'_> {
    fn add(&mut self, term: Term, depth: usize) -> usize {
        if let Some(&index) = self.added.get(&term) {
            return index;
        }
        let (label, operands) = match self.terms.node(term) {
            Node::Constant(bits) if bits.width() == 1 => (bits.value().to_string(), Vec::new()),
            Node::Constant(bits) => (bits.signed().to_string(), Vec::new()),
            Node::Variable { number, .. } => {
                let name = self.names.get(&Handle(term.index())).cloned();
                (name.unwrap_or_else(|| format!("v{number}")), Vec::new())
            }
            Node::Apply(..) if depth == MAX_DEPTH || self.budget == 0 => {
                self.graph.is_partial = true;
                ("…".into(), Vec::new())
            }
            Node::Apply(op, operands) => {
                self.budget -= 1;
                (symbol(op), operands.iter().map(|&operand| self.add(operand, depth + 1)).collect())
            }
        };
        let node = TermNode { label, width: self.terms.width(term), operands };
        let TermGraph { nodes, indices, .. } = self.graph;
        let index = *indices.entry(node).or_insert_with_key(|node| {
            nodes.push(node.clone());
            nodes.len() - 1
        });
        self.added.insert(term, index);
        index
    }
}

/// An operation as the infix form of a term spells it.
fn symbol(op: Op) -> String {
    let fixed = match op {
        Op::Binary(BinaryOp::Add) => "+",
        Op::Binary(BinaryOp::Sub) => "-",
        Op::Binary(BinaryOp::Mul) => "*",
        Op::Binary(BinaryOp::UDiv) => "/u",
        Op::Binary(BinaryOp::SDiv) => "/",
        Op::Binary(BinaryOp::URem) => "%u",
        Op::Binary(BinaryOp::SRem) => "%",
        Op::Binary(BinaryOp::And) => "&",
        Op::Binary(BinaryOp::Or) => "|",
        Op::Binary(BinaryOp::Xor) => "^",
        Op::Binary(BinaryOp::Shl) => "<<",
        Op::Binary(BinaryOp::LShr) => ">>u",
        Op::Binary(BinaryOp::AShr) => ">>",
        Op::Compare(Comparison::Eq) => "==",
        Op::Compare(Comparison::Ne) => "!=",
        Op::Compare(Comparison::Ult) => "<u",
        Op::Compare(Comparison::Ule) => "<=u",
        Op::Compare(Comparison::Ugt) => ">u",
        Op::Compare(Comparison::Uge) => ">=u",
        Op::Compare(Comparison::Slt) => "<",
        Op::Compare(Comparison::Sle) => "<=",
        Op::Compare(Comparison::Sgt) => ">",
        Op::Compare(Comparison::Sge) => ">=",
        Op::ZeroExtend(_) => "zext",
        Op::SignExtend(_) => "sext",
        Op::Concat => "concat",
        Op::Select => "?:",
        Op::Extract { low, width } => return format!("[{}:{low}]", low + width - 1),
        Op::Float(op) => {
            let name = format!("{op:?}").to_lowercase();
            return format!("float {}", name.split([' ', '(']).next().unwrap_or_default());
        }
    };
    fixed.into()
}
