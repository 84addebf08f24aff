//! Terms as circuits, for the SAT solver and for decision diagrams.

mod blast;
mod gates;

use rustc_hash::FxHashMap;

use self::blast::Word;
pub(crate) use self::gates::{Circuit, FALSE, Gate, Literal, TRUE};
use crate::config::Undecided;
use crate::range::Range;
use crate::semantics::{Bits, Comparison, Op};
use crate::term::{Node, Term, Terms};
use crate::values::ValueSet;

/// One growing circuit for many terms.
#[derive(Default)]
pub(crate) struct Blaster {
    pub circuit: Circuit,
    /// The bits of each term, and the number of gates that were added for it.
    words: FxHashMap<Term, (Word, u64)>,
}

impl Blaster {
    /// The bits of a term, lowest first, or none if it has not been built.
    pub fn word(&self, term: Term) -> &[Literal] {
        self.words.get(&term).map_or(&[], |word| &word.0)
    }

    /// How many gates were added for the top of a term.
    pub fn gates_for(&self, term: Term) -> u64 {
        self.words.get(&term).map_or(0, |word| word.1)
    }

    /// Builds a term. `before` is told of each new part of it, and may stop the work.
    pub fn build(
        &mut self,
        terms: &Terms,
        root: Term,
        mut before: impl FnMut(&Circuit, Term) -> Result<(), Undecided>,
    ) -> Result<&[Literal], Undecided> {
        let is_built = |this: &Self, term| this.words.contains_key(&term);
        terms.walk(root, self, is_built, |this, term, node| {
            before(&this.circuit, term)?;
            this.add(term, node, terms.range(term))
        })?;
        Ok(self.word(root))
    }

    fn add(&mut self, term: Term, node: Node, range: Range) -> Result<(), Undecided> {
        let before = self.circuit.size();
        let mut word = match node {
            Node::Constant(bits) => blast::constant(bits),
            Node::Variable { width, .. } => (0..width).map(|_| self.circuit.input()).collect(),
            Node::Apply(op, operands) => {
                let words = operands.map(|operand| &self.words[&operand].0[..]);
                self.circuit.apply(op, &words).ok_or(Undecided::NeedsFloatSolver)?
            }
        };
        // Bits that the range knows keep a small counter's circuit small.
        for (position, bit) in word.iter_mut().enumerate() {
            if range.certain_ones() >> position & 1 == 1 {
                *bit = TRUE;
            } else if range.possible_ones() >> position & 1 == 0 {
                *bit = FALSE;
            }
        }
        self.words.insert(term, (word, self.circuit.size() - before));
        Ok(())
    }

    /// Whether a term, which has been built, has one of `values`.
    pub fn membership(&mut self, term: Term, values: &ValueSet) -> Literal {
        let (word, circuit) = (&self.words[&term].0[..], &mut self.circuit);
        let compare = |circuit: &mut Circuit, comparison, value| {
            let bound = blast::constant(Bits::new(value, values.width()));
            circuit.apply(Op::Compare(comparison), &[word, &bound]).map_or(FALSE, |bit| bit[0])
        };
        values.runs().iter().fold(FALSE, |any, &(first, last)| {
            let inside = if first == last {
                compare(circuit, Comparison::Eq, first)
            } else {
                let from = compare(circuit, Comparison::Uge, first);
                let to = compare(circuit, Comparison::Ule, last);
                circuit.and(from, to)
            };
            circuit.or(any, inside)
        })
    }
}
