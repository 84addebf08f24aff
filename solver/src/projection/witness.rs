//! Turning a part back into terms, with its variables chosen to give its slots wanted values.
//!
//! The choices are guesses. Whoever uses them must check [`Instance::conditions`].

use super::graph::{Edge, Kind, Vertex};
use super::part::Part;
use crate::fact::Fact;
use crate::rewrite::inverse;
use crate::semantics::{BinaryOp, Bits, Comparison, Op};
use crate::term::{Term, Terms};

/// A term for each vertex of a part.
pub(crate) struct Instance<'a> {
    part: &'a Part,
    known: Vec<Option<Term>>,
    /// How many vertices and equations were looked at.
    pub steps: u64,
}

/// The wish that an edge equal a term.
type Equation = (Edge, Term);

impl<'a> Instance<'a> {
    /// Gives each free vertex the term that `choose` returns for its number and width.
    pub fn new(
        terms: &mut Terms,
        part: &'a Part,
        mut choose: impl FnMut(&mut Terms, usize, u8) -> Term,
    ) -> Self {
        let variable = |(number, vertex): (usize, &Vertex)| {
            (vertex.kind == Kind::Free).then(|| choose(terms, number, vertex.width()))
        };
        let known = part.component.vertices.iter().enumerate().map(variable).collect();
        let mut this = Self { part, known, steps: 0 };
        this.build(terms);
        this
    }

    /// Solves for the free vertices that give the slots their `targets`, and calls `choose` for
    /// those that no equation determines. Returns `None` after `max_steps`.
    pub fn solve(
        terms: &mut Terms,
        part: &'a Part,
        targets: &[Term],
        max_steps: u64,
        mut choose: impl FnMut(&mut Terms, usize, u8) -> Term,
    ) -> Option<Self> {
        let vertices = &part.component.vertices;
        let mut this = Self { part, known: vec![None; vertices.len()], steps: 0 };
        let slots = part.component.slots.iter().map(|slot| slot.1);
        let mut equations: Vec<Equation> = slots.zip(targets.iter().copied()).collect();
        for (number, vertex) in vertices.iter().enumerate() {
            let pinned = vertex.values.single().map(|value| Bits::new(value, vertex.width()));
            equations.extend(pinned.map(|b| (Edge::to(number, b.width()), terms.constant(b))));
        }
        while this.steps <= max_steps {
            let mut progress = false;
            for equation in std::mem::take(&mut equations) {
                this.steps += 1;
                match this.invert(terms, equation, &mut equations) {
                    Some(()) => progress = true,
                    None => equations.push(equation),
                }
            }
            if !progress {
                // The narrowest variable is the least able to make up for a choice of the others.
                let open = (0..vertices.len())
                    .filter(|&v| this.known[v].is_none() && vertices[v].kind == Kind::Free);
                let Some(number) = open.min_by_key(|&v| vertices[v].values.count()) else {
                    this.build(terms);
                    return Some(this);
                };
                this.known[number] = Some(choose(terms, number, vertices[number].width()));
            }
            this.build(terms);
        }
        None
    }

    /// The term for vertex `number`.
    pub fn vertex(&self, number: usize) -> Term {
        self.known[number].expect("every vertex follows from the free ones")
    }

    /// The term for the value of a slot.
    pub fn slot(&self, terms: &mut Terms, edge: Edge) -> Term {
        self.edge(terms, edge).expect("every vertex follows from the free ones")
    }

    /// The part's constraints.
    pub fn facts(&self) -> impl Iterator<Item = Fact> {
        let vertices = self.part.component.vertices.iter().enumerate();
        let constrained = vertices.filter(|(_, vertex)| !vertex.values.is_full());
        constrained
            .map(|(n, vertex)| Fact { subject: self.vertex(n), values: vertex.values.clone() })
    }

    /// Conditions that all hold exactly when the slots equal `targets` and the constraints are met.
    pub fn conditions(&self, terms: &mut Terms, targets: &[Term]) -> Vec<Term> {
        let mut conditions = Vec::new();
        for fact in self.facts() {
            conditions.extend(fact.clauses(terms).into_iter().map(|clause| clause.1));
        }
        for (&(_, edge), &target) in self.part.component.slots.iter().zip(targets) {
            let value = self.slot(terms, edge);
            conditions.push(terms.compare(Comparison::Eq, value, target));
        }
        conditions
    }

    fn edge(&self, terms: &mut Terms, edge: Edge) -> Option<Term> {
        let Some(target) = edge.target() else { return Some(terms.constant(edge.at(0))) };
        let mut term = self.known[target]?;
        if edge.factor != 1 {
            term = terms.binary_constant(BinaryOp::Mul, term, edge.factor);
        }
        Some(terms.binary_constant(BinaryOp::Add, term, edge.offset))
    }

    /// Makes the term of each vertex whose operands have theirs.
    fn build(&mut self, terms: &mut Terms) {
        self.steps += self.part.order.len() as u64;
        for &number in &self.part.order {
            let vertex = &self.part.component.vertices[number];
            if self.known[number].is_none() && vertex.targets().all(|t| self.known[t].is_some()) {
                self.known[number] = self.operation(terms, vertex);
            }
        }
    }

    fn operation(&self, terms: &mut Terms, vertex: &Vertex) -> Option<Term> {
        let operands: Vec<Term> =
            vertex.operands.iter().map(|&edge| self.edge(terms, edge)).collect::<Option<_>>()?;
        match &vertex.kind {
            Kind::Sum => {
                let zero = terms.constant(Bits::new(0, vertex.width()));
                Some(operands.into_iter().fold(zero, |sum, o| terms.binary(BinaryOp::Add, sum, o)))
            }
            Kind::Member(set) => {
                let clauses = Fact { subject: operands[0], values: (**set).clone() }.clauses(terms);
                let truth = terms.constant(true.into());
                Some(clauses.iter().fold(truth, |all, c| terms.binary(BinaryOp::And, all, c.1)))
            }
            Kind::Apply(op) => Some(terms.apply(*op, &operands)),
            Kind::Free | Kind::Alias => None,
        }
    }

    /// Settles an equation, or restates it for the operands. Returns `None` if it has to wait.
    fn invert(
        &mut self,
        terms: &mut Terms,
        (edge, value): Equation,
        rest: &mut Vec<Equation>,
    ) -> Option<()> {
        let Some(number) = edge.target().filter(|&target| self.known[target].is_none()) else {
            return Some(());
        };
        let zeros = edge.factor.trailing_zeros() % 64;
        let multiple = terms.binary_constant(BinaryOp::Sub, value, edge.offset);
        let odd_multiple = terms.binary_constant(BinaryOp::LShr, multiple, zeros.into());
        let wanted =
            terms.binary_constant(BinaryOp::Mul, odd_multiple, inverse(edge.factor >> zeros));
        let vertex = &self.part.component.vertices[number];
        let operands = &vertex.operands;
        match vertex.kind {
            Kind::Free => self.known[number] = Some(self.lift(terms, vertex, wanted, zeros as u8)),
            Kind::Sum => rest.push(self.isolate(terms, operands, BinaryOp::Sub, wanted)?),
            Kind::Apply(Op::Binary(BinaryOp::Xor)) => {
                rest.push(self.isolate(terms, operands, BinaryOp::Xor, wanted)?);
            }
            Kind::Apply(Op::ZeroExtend(_) | Op::SignExtend(_)) => {
                rest.push((operands[0], terms.extract(wanted, 0, operands[0].width)));
            }
            Kind::Apply(Op::Concat) => {
                let (high, low) = (operands[0], operands[1]);
                rest.push((high, terms.extract(wanted, low.width, high.width)));
                rest.push((low, terms.extract(wanted, 0, low.width)));
            }
            Kind::Apply(Op::Select) => {
                self.edge(terms, operands[0])?;
                rest.extend([(operands[1], wanted), (operands[2], wanted)]);
            }
            _ => return None,
        }
        Some(())
    }

    /// A value for `variable` that agrees with `wanted` except in the `unknown` top bits, which an
    /// even factor loses: the first such value from the start of its range.
    fn lift(&self, terms: &mut Terms, variable: &Vertex, wanted: Term, unknown: u8) -> Term {
        if unknown == 0 {
            return wanted;
        }
        let (start, width) = (variable.values.hull().start(), variable.width());
        let distance = terms.binary_constant(BinaryOp::Sub, wanted, start);
        let known_bits = terms.extract(distance, 0, width - unknown);
        let distance = terms.apply(Op::ZeroExtend(width), &[known_bits]);
        terms.binary_constant(BinaryOp::Add, distance, start)
    }

    /// The equation for the only operand that has no term yet, if there is just one.
    fn isolate(
        &self,
        terms: &mut Terms,
        operands: &[Edge],
        undo: BinaryOp,
        mut wanted: Term,
    ) -> Option<Equation> {
        let mut open =
            operands.iter().filter(|e| e.target().is_some_and(|t| self.known[t].is_none()));
        let (Some(&unknown), None) = (open.next(), open.next()) else { return None };
        for &operand in operands {
            if let Some(known) = self.edge(terms, operand) {
                wanted = terms.binary(undo, wanted, known);
            }
        }
        Some((unknown, wanted))
    }
}
