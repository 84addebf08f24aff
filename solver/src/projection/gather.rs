//! Copying live terms, and the facts that they depend on, into a graph.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::{SmallVec, smallvec};

use super::graph::{Edge, Graph, Kind, Vertex};
use crate::path::Path;
use crate::range::Range;
use crate::restate::Facts;
use crate::semantics::{BinaryOp, Bits, Op};
use crate::term::{Node, Operands, Term, Terms};
use crate::values::ValueSet;
use crate::view::{Scratch, View};

/// The graph, and the tables that are reused from one gathering to the next.
#[derive(Default)]
pub(crate) struct Gatherer {
    pub graph: Graph,
    vertices: FxHashMap<Term, usize>,
    seen_users: FxHashSet<Term>,
    pending: Vec<Term>,
}

impl Gatherer {
    /// Fills the graph, unless that takes more than `limit` steps.
    pub fn gather(
        &mut self,
        (terms, facts, scratch): (&mut Terms, &mut Facts, &mut Scratch),
        path: &Path,
        live: &[Term],
        limit: usize,
    ) -> Option<()> {
        // Clearing a table costs its capacity, so one large graph must not slow down the rest.
        if self.vertices.capacity() + self.seen_users.capacity() > 64 * (self.vertices.len() + 16) {
            (self.vertices, self.seen_users) = Default::default();
        }
        self.graph.clear();
        self.vertices.clear();
        self.seen_users.clear();
        Gathering { tables: self, terms, facts, scratch, path, steps_left: limit }.run(live)
    }
}

struct Gathering<'a> {
    tables: &'a mut Gatherer,
    terms: &'a mut Terms,
    facts: &'a mut Facts,
    scratch: &'a mut Scratch,
    path: &'a Path,
    steps_left: usize,
}

type Definition = (Kind, SmallVec<[Edge; 2]>);

impl Gathering<'_> {
    fn run(mut self, live: &[Term]) -> Option<()> {
        for &term in live {
            let is_simple = self.terms.is_variable(self.terms.split_offset(term).0);
            let pinned = if is_simple { None } else { self.view().range(term).single() };
            let root = pinned.map_or_else(|| self.edge(term), Edge::constant);
            self.tables.graph.roots.push(root);
        }
        self.scratch.work += 3 * live.len() as u64;
        // Defining a vertex adds those of its operands to the end.
        let mut next = 0;
        while let Some(&term) = self.tables.graph.origins.get(next) {
            self.spend(1, 12)?;
            match self.terms.node(term) {
                Node::Apply(op, operands) => {
                    let definition = self.define(term, op, operands);
                    let vertex = &mut self.tables.graph.vertices[next];
                    (vertex.kind, vertex.operands) = definition;
                }
                _ => self.add_facts_on(term)?,
            }
            next += 1;
        }
        Some(())
    }

    fn spend(&mut self, steps: usize, effort_each: u64) -> Option<()> {
        self.steps_left = self.steps_left.checked_sub(steps)?;
        self.scratch.work += steps as u64 * effort_each;
        Some(())
    }

    fn view(&mut self) -> View<'_> {
        View { terms: self.terms, path: self.path, scratch: self.scratch }
    }

    /// A new use of `term`. One that the path pins is a constant, and connects nothing.
    fn edge(&mut self, term: Term) -> Edge {
        if let Some(bits) = self.terms.as_constant(term) {
            return Edge::constant(bits);
        }
        let ((base, offset), width) = (self.terms.split_offset(term), self.terms.width(term));
        let values = self.path.values(base);
        if let Some(value) = values.and_then(ValueSet::single) {
            return Edge::constant(Bits::new(value, width)).plus(offset);
        }
        let vertex = self.vertex(base, values);
        self.tables.graph.uses[vertex] += 1;
        Edge::to(vertex, width).plus(offset)
    }

    /// The vertex for `term`, which the path allows `values`.
    fn vertex(&mut self, term: Term, values: Option<&ValueSet>) -> usize {
        let graph = &mut self.tables.graph;
        *self.tables.vertices.entry(term).or_insert_with(|| {
            let values = values.cloned().unwrap_or_else(|| ValueSet::full(self.terms.width(term)));
            graph.vertices.push(Vertex::free(values));
            graph.uses.push(0);
            graph.origins.push(term);
            graph.origins.len() - 1
        })
    }

    /// Gives a vertex to the subject of each fact that mentions `variable`.
    fn add_facts_on(&mut self, variable: Term) -> Option<()> {
        let path = self.path;
        self.tables.pending.clear();
        self.tables.pending.push(variable);
        while let Some(used) = self.tables.pending.pop() {
            self.spend(path.user_count(used), 3)?;
            for user in path.users(used) {
                let Some(values) = path.values(user) else { continue };
                if !self.tables.seen_users.insert(user) {
                    continue;
                }
                self.tables.pending.push(user);
                if !values.is_full() {
                    self.vertex(user, Some(values));
                }
            }
        }
        Some(())
    }

    fn define(&mut self, term: Term, op: Op, operands: Operands) -> Definition {
        let is_condition = self.terms.width(term) == 1;
        let special = match op {
            Op::Compare(_) => self.membership(term).or_else(|| self.decided(op, operands)),
            Op::Binary(BinaryOp::And | BinaryOp::Or | BinaryOp::Xor) if is_condition => {
                self.membership(term)
            }
            Op::Binary(op) => self.sum(term, op, operands),
            _ => None,
        };
        special
            .unwrap_or_else(|| (Kind::Apply(op), operands.iter().map(|&o| self.edge(o)).collect()))
    }

    /// A condition by its meaning: `x < 5`, `x <= 4` and `!(x + 1 > 5)` are much the same set.
    fn membership(&mut self, condition: Term) -> Option<Definition> {
        let fact = self.facts.of(self.terms, condition, true);
        if fact.subject == condition {
            return None;
        }
        for (values, otherwise) in [(&fact.values, false), (&fact.values.complement(), true)] {
            if !self.view().may_be_in(fact.subject, values) {
                return Some(constant(otherwise.into()));
            }
        }
        Some((Kind::Member(Box::new(fact.values)), smallvec![self.edge(fact.subject)]))
    }

    /// A comparison that the facts about its operands decide. A fact about it is then redundant.
    fn decided(&mut self, op: Op, operands: Operands) -> Option<Definition> {
        let ranges = operands.map(|operand| self.view().range(operand));
        Range::apply(op, &ranges[..2]).single().map(constant)
    }

    fn sum(&mut self, term: Term, op: BinaryOp, operands: Operands) -> Option<Definition> {
        let parts: SmallVec<[(Term, u64); 2]> = match op {
            BinaryOp::Add => smallvec![(operands[0], 1), (operands[1], 1)],
            BinaryOp::Sub => smallvec![(operands[0], 1), (operands[1], u64::MAX)],
            _ => smallvec![self.terms.with_constant(term, BinaryOp::Mul)?],
        };
        let sum = self.terms.linear(&parts);
        let mut edges: SmallVec<[Edge; 2]> = sum
            .summands
            .iter()
            .map(|&(summand, factor)| self.edge(summand).times(factor))
            .collect();
        match edges.first_mut() {
            Some(first) => *first = first.plus(sum.constant),
            None => return Some(constant(Bits::new(sum.constant, sum.width))),
        }
        Some((Kind::Sum, edges))
    }
}

fn constant(bits: Bits) -> Definition {
    (Kind::Sum, smallvec![Edge::constant(bits)])
}
