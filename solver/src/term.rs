//! Terms, and the arena that keeps one copy of each.
//!
//! This is hash-consing: two terms have the same structure exactly when they have the same index.

use std::fmt;
use std::hash::BuildHasher;
use std::num::NonZeroU32;
use std::ops::Deref;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::range::Range;
use crate::semantics::{BinaryOp, Bits, Op};

/// A bit-vector expression in a [`Terms`] arena. Equal handles mean equal structure.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Term(NonZeroU32);

impl Term {
    /// The term's number in its arena. Operands have lower numbers than the terms that use them.
    #[inline]
    pub fn index(self) -> NonZeroU32 {
        self.0
    }

    /// The inverse of [`Term::index`].
    #[inline]
    pub fn from_index(index: NonZeroU32) -> Self {
        Self(index)
    }

    #[inline]
    pub(crate) fn position(self) -> usize {
        self.0.get() as usize - 1
    }

    fn at(position: usize) -> Self {
        let index = u32::try_from(position + 1).ok().and_then(NonZeroU32::new);
        Self(index.expect("memory runs out long before term numbers do"))
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "t{}", self.0)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The top of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    /// A known value.
    Constant(Bits),
    /// An input.
    Variable {
        /// Tells the input from others of its width.
        number: u32,
        /// The number of bits.
        width: u8,
    },
    /// An operation on other terms.
    Apply(Op, Operands),
}

/// The one to three operands of a [`Node`]. Reads as a slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Operands {
    terms: [Term; 3],
    count: u8,
}

impl Operands {
    #[inline]
    pub(crate) fn new(terms: &[Term]) -> Self {
        let padded = std::array::from_fn(|i| terms[i.min(terms.len() - 1)]);
        Self { terms: padded, count: terms.len() as u8 }
    }

    /// Converts each operand. The unused places repeat the first result.
    #[inline]
    pub(crate) fn map<T: Copy>(self, mut convert: impl FnMut(Term) -> T) -> [T; 3] {
        let mut results = [convert(self.terms[0]); 3];
        for (result, &operand) in results.iter_mut().zip(self.iter()).skip(1) {
            *result = convert(operand);
        }
        results
    }
}

impl Deref for Operands {
    type Target = [Term];

    #[inline]
    fn deref(&self) -> &[Term] {
        &self.terms[..self.count as usize]
    }
}

/// A term, and what is worked out about it once, when it is made.
struct Record {
    node: Node,
    range: Range,
    /// The variables in the term, unless there are more than fit.
    variables: Option<FewVariables>,
    /// The greatest index of a variable in the term, or 0.
    newest_variable: u32,
    /// The least, or the greatest number.
    oldest_variable: u32,
    ingredients: Ingredients,
    /// How many operations lie on the longest way down, up to the most that fits.
    height: u8,
}

/// A variable of at most this many bits is *narrow*.
pub(crate) const NARROW_WIDTH: u8 = 16;

/// What there is in a term.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Ingredients {
    /// A narrow variable.
    pub narrow: bool,
    /// A wider one, an operation on floats, or a very long chain of operations.
    pub wide: bool,
}

impl Ingredients {
    pub const NARROW: Self = Self { narrow: true, wide: false };
}

#[derive(Clone, Copy)]
struct FewVariables {
    terms: [Term; 4],
    count: u8,
}

/// The arena of terms. It simplifies each term as it is made, and never frees one.
#[derive(Default)]
pub struct Terms {
    records: Vec<Record>,
    /// Each term with the hash of its node, so that growing the table reads no records.
    table: HashTable<(Term, u32)>,
    /// False and true, which most comparisons fold to.
    truths: [Option<Term>; 2],
    /// How many rewrite rules are in progress, one inside another.
    pub(crate) rewrite_depth: u8,
}

impl Terms {
    /// The term for a known value.
    #[inline]
    pub fn constant(&mut self, bits: Bits) -> Term {
        if bits.width() == 1
            && let Some(truth) = self.truths[bits.value() as usize]
        {
            return truth;
        }
        let node = Node::Constant(bits);
        let term =
            self.find(node).unwrap_or_else(|hash| self.push_leaf(node, hash, Range::exact(bits)));
        if bits.width() == 1 {
            self.truths[bits.value() as usize] = Some(term);
        }
        term
    }

    /// An input. The same arguments give the same term.
    pub fn variable(&mut self, number: u32, width: u8) -> Term {
        let node = Node::Variable { number, width };
        self.find(node).unwrap_or_else(|hash| self.push_leaf(node, hash, Range::full(width)))
    }

    /// The term for `node`, or else the hash to store it under.
    #[inline]
    fn find(&self, node: Node) -> Result<Term, u32> {
        let hash = FxBuildHasher.hash_one(node) as u32;
        let matches = |&(term, found): &(Term, u32)| found == hash && self.node(term) == node;
        self.table.find(widen(hash), matches).map(|entry| entry.0).ok_or(hash)
    }

    fn push_leaf(&mut self, node: Node, hash: u32, range: Range) -> Term {
        let count: u8 = matches!(node, Node::Variable { .. }).into();
        let variables = Some(FewVariables { terms: [Term::at(self.count()); 4], count });
        let newest_variable = u32::from(count) * Term::at(self.count()).0.get();
        let oldest_variable = if count == 0 { u32::MAX } else { newest_variable };
        let narrow = range.width() <= NARROW_WIDTH;
        let ingredients = Ingredients { narrow: count > 0 && narrow, wide: count > 0 && !narrow };
        self.push(
            Record {
                node,
                range,
                variables,
                newest_variable,
                oldest_variable,
                ingredients,
                height: 0,
            },
            hash,
        )
    }

    fn push(&mut self, record: Record, hash: u32) -> Term {
        let term = Term::at(self.count());
        // Records are large, and room that is never written costs less than copying them often.
        if self.records.len() == self.records.capacity() {
            self.records.reserve(3 * self.records.len().min(1 << 22));
        }
        self.records.push(record);
        self.table.insert_unique(widen(hash), (term, hash), |entry| widen(entry.1));
        term
    }

    /// The top of `term`.
    #[inline]
    pub fn node(&self, term: Term) -> Node {
        self.records[term.position()].node
    }

    /// The number of bits in `term`.
    #[inline]
    pub fn width(&self, term: Term) -> u8 {
        self.range(term).width()
    }

    /// The value of `term`, if it is a constant.
    #[inline]
    pub fn as_constant(&self, term: Term) -> Option<Bits> {
        match self.node(term) {
            Node::Constant(bits) => Some(bits),
            _ => None,
        }
    }

    /// The number of terms made so far.
    pub fn count(&self) -> usize {
        self.records.len()
    }

    /// Makes the term as it stands, unless its operands' ranges leave it only one value.
    pub(crate) fn intern(&mut self, op: Op, operands: &[Term]) -> Term {
        let operands = Operands::new(operands);
        let node = Node::Apply(op, operands);
        let hash = match self.find(node) {
            Ok(term) => return term,
            Err(hash) => hash,
        };
        let range = Range::apply(op, &operands.map(|term| self.range(term))[..operands.len()]);
        if let Some(bits) = range.single() {
            return self.constant(bits);
        }
        let variables = self.merge_variables(&operands);
        let parts = operands.map(|term| &self.records[term.position()]);
        let height = parts.iter().fold(0, |height, part| part.height.max(height)).saturating_add(1);
        let record = Record {
            height,
            node,
            range,
            variables,
            newest_variable: parts.iter().fold(0, |newest, part| part.newest_variable.max(newest)),
            oldest_variable: parts
                .iter()
                .fold(u32::MAX, |oldest, part| part.oldest_variable.min(oldest)),
            ingredients: Ingredients {
                narrow: parts.iter().any(|part| part.ingredients.narrow),
                wide: parts.iter().any(|part| part.ingredients.wide)
                    || matches!(op, Op::Float(_))
                    || height == u8::MAX,
            },
        };
        self.push(record, hash)
    }

    fn merge_variables(&self, operands: &[Term]) -> Option<FewVariables> {
        let mut merged = self.records[operands[0].position()].variables?;
        for &operand in &operands[1..] {
            for variable in self.few_variables(operand)? {
                if !merged.terms[..merged.count as usize].contains(variable) {
                    *merged.terms.get_mut(merged.count as usize)? = *variable;
                    merged.count += 1;
                }
            }
        }
        Some(merged)
    }

    /// The values that `term` can take on any path.
    #[inline]
    pub(crate) fn range(&self, term: Term) -> Range {
        self.records[term.position()].range
    }

    /// The greatest index of a variable in `term`, or 0.
    #[inline]
    pub(crate) fn newest_variable(&self, term: Term) -> u32 {
        self.records[term.position()].newest_variable
    }

    /// The least and the greatest index of a variable in `term`.
    pub(crate) fn variable_span(&self, term: Term) -> (u32, u32) {
        (self.records[term.position()].oldest_variable, self.newest_variable(term))
    }

    /// Whether `term` has variables, none with more than 16 bits, no operation on floats and no very long chain.
    pub fn is_narrow(&self, term: Term) -> bool {
        self.ingredients(term) == Ingredients::NARROW
    }

    #[inline]
    pub(crate) fn ingredients(&self, term: Term) -> Ingredients {
        self.records[term.position()].ingredients
    }

    /// The variables in `term`, or `None` if they are many.
    #[inline]
    pub(crate) fn few_variables(&self, term: Term) -> Option<&[Term]> {
        let few = self.records[term.position()].variables.as_ref()?;
        Some(&few.terms[..few.count as usize])
    }

    /// What the value of `term` follows from: its variables if they are few, else the sources one
    /// level down. The list is short however large the term is.
    pub(crate) fn sources(&self, term: Term) -> SmallVec<[Term; 12]> {
        let Node::Apply(_, operands) = self.node(term) else { return SmallVec::new() };
        let mut sources = SmallVec::new();
        for operand in operands.iter() {
            for source in self.few_variables(*operand).unwrap_or(std::slice::from_ref(operand)) {
                if !sources.contains(source) {
                    sources.push(*source);
                }
            }
        }
        sources
    }

    #[inline]
    pub(crate) fn is_variable(&self, term: Term) -> bool {
        matches!(self.node(term), Node::Variable { .. })
    }

    /// The constant `value`, as wide as `like`.
    pub(crate) fn constant_like(&mut self, like: Term, value: u64) -> Term {
        self.constant(Bits::new(value, self.width(like)))
    }

    /// The operation and padded operands of `term`, in a shape that patterns can match.
    #[inline]
    pub(crate) fn as_apply(&self, term: Term) -> Option<(Op, [Term; 3])> {
        match self.node(term) {
            Node::Apply(op, operands) => Some((op, operands.terms)),
            _ => None,
        }
    }

    /// Matches `term` against `x op constant`.
    #[inline]
    pub(crate) fn with_constant(&self, term: Term, op: BinaryOp) -> Option<(Term, u64)> {
        let (found, [left, right, _]) = self.as_apply(term)?;
        if found != Op::Binary(op) {
            return None;
        }
        Some((left, self.as_constant(right)?.value()))
    }

    /// Splits `term` into `base + offset`.
    #[inline]
    pub(crate) fn split_offset(&self, term: Term) -> (Term, u64) {
        self.with_constant(term, BinaryOp::Add).unwrap_or((term, 0))
    }

    /// Visits the parts of `root` that are not `done` in `state`, operands first. A visit must
    /// make its term done, or else fail.
    pub(crate) fn walk<S, E>(
        &self,
        root: Term,
        state: &mut S,
        done: impl Fn(&S, Term) -> bool,
        mut visit: impl FnMut(&mut S, Term, Node) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut stack = SmallVec::<[Term; 32]>::from_slice(&[root]);
        while let Some(&term) = stack.last() {
            if !done(state, term) {
                let node = self.node(term);
                if let Node::Apply(_, operands) = node {
                    let height = stack.len();
                    stack.extend(operands.iter().rev().copied().filter(|&o| !done(state, o)));
                    if stack.len() > height {
                        continue;
                    }
                }
                visit(state, term, node)?;
            }
            stack.pop();
        }
        Ok(())
    }
}

/// The table uses both ends of a 64-bit hash.
#[inline]
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
