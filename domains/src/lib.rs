//! Abstract domains: what a transformed program computes with.
//!
//! This crate must not know of the IR, of guest memory or of the search. A domain sees only operations on
//! values of 1 to 64 bits, whose concrete meaning is [`semantics::evaluate`].
//!
//! A [`Domain`] is a lattice for single values: see `parity`, `sign`, `constant`, `interval` and `bits`, in that
//! order, and then the relational `zone`. A run computes with a [`Reasoner`], which is [`TermDomain`], [`Concolic`],
//! or an [`Abstraction`] over the domains of a [`Catalogue`].

mod abstraction;
mod bits;
mod catalogue;
mod check;
mod concolic;
mod constant;
mod domain;
mod factor;
mod infix;
mod interval;
mod operation;
mod parity;
mod product;
mod sign;
mod summary;
mod term;
mod view;
mod zone;

use std::num::NonZeroU32;

pub use abstraction::{Abstraction, Invariant};
pub use catalogue::{Catalogue, NameError, UnknownDomain};
pub use check::{CheckReport, check};
pub use concolic::Concolic;
pub use domain::{Domain, Refined};
pub use summary::Summary;
pub use symjit_solver::{Bounds, List, Tabulation, Undecided, semantics};
pub use term::TermDomain;

/// All that it takes to write a domain, check it and run programs with it.
pub mod api {
    pub use crate::semantics::Bits;
    pub use crate::{
        Catalogue, CheckReport, Domain, NameError, Refined, Summary, UnknownDomain, check,
    };
}

use semantics::{Bits, Op};
use view::View;

/// A domain's name for one of its values.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Handle(pub NonZeroU32);

/// A map that forks of a path share, as far as they have not changed it.
type PersistentMap<V> = rpds::HashTrieMap<Handle, V, archery::RcK, rustc_hash::FxBuildHasher>;

/// A value of a run: concrete ⊔ abstract.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Value {
    /// Known bits.
    Concrete(Bits),
    /// A value of the domain.
    Abstract(Handle),
}

impl Value {
    /// A concrete 64-bit value.
    pub fn word(bits: u64) -> Self {
        Self::Concrete(Bits::new(bits, 64))
    }

    /// A concrete condition.
    pub fn truth(holds: bool) -> Self {
        Self::Concrete(Bits::new(holds.into(), 1))
    }
}

/// What to call the results of [`Reasoner::any`] in a description.
pub type Names<'a> = &'a dyn Fn(Handle) -> Option<String>;

/// A path to merge: its facts, and the conditions that it has assumed since the fork, with their outcomes.
pub type Side<'a, Facts> = (&'a Facts, &'a [(Handle, bool)]);

/// The conditions that tell two merged paths apart.
#[derive(Clone, Copy, Debug)]
pub struct Merge {
    /// On the merged path, holds exactly for the executions of the first.
    pub is_first: Handle,
    /// On the path that both came from, holds exactly for the executions of either.
    pub is_either: Handle,
}

/// What a run computes with: the values of one or more domains, on one path at a time.
///
/// Every answer must cover all the concrete executions that the current path stands for.
pub trait Reasoner {
    /// What a path has learnt. It is cloned at each fork, so that should be cheap.
    type Facts: Clone;

    /// Some values, with all that a path knows about them and nothing else.
    type Projection;

    /// Whether it loses no precision, on any path.
    const NEVER_APPROXIMATES: bool = true;

    /// The facts of the current path.
    fn save(&self) -> Self::Facts;

    /// Turns to the path with these facts.
    fn restore(&mut self, facts: Self::Facts);

    /// `lift`: the abstract value for a concrete one.
    fn lift(&mut self, bits: Bits) -> Handle;

    /// `lift(*)`: a fresh arbitrary value. One that is no input is what uninitialised memory holds.
    fn any(&mut self, width: u8, is_input: bool) -> Handle;

    /// The abstract twin of an operation. The result is concrete if only one value is possible.
    fn apply(&mut self, op: Op, operands: &[Handle]) -> Value;

    /// The width of a value.
    fn width(&self, value: Handle) -> u8;

    /// Whether a condition can have this outcome.
    ///
    /// # Errors
    /// If that cannot be found out.
    fn possible(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided>;

    /// The same, within about `budget` units of [`Reasoner::effort`].
    ///
    /// # Errors
    /// Also [`Undecided::OverBudget`], if more effort may tell.
    fn possible_within(
        &mut self,
        condition: Handle,
        holds: bool,
        _budget: u64,
    ) -> Result<bool, Undecided> {
        self.possible(condition, holds)
    }

    /// `assume`: records the outcome of a condition, and says whether the path is still feasible.
    ///
    /// # Errors
    /// If that cannot be found out.
    fn assume(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided>;

    /// One value that is possible. The examples of several values should be possible together.
    fn example(&mut self, value: Handle) -> Bits;

    /// Limits on a value, found cheaply.
    fn bounds(&mut self, value: Handle) -> Bounds;

    /// A value as a function of the input bytes that it depends on, if those are few and the domain knows them.
    fn tabulate(&mut self, _value: Handle) -> Option<Tabulation<Handle>> {
        None
    }

    /// The results of [`Reasoner::any`] that the path has assumed something about.
    fn constrained(&self) -> Vec<Handle>;

    /// Whether a value is known to depend only on small inputs, such as bytes.
    fn is_made_of_bytes(&self, _value: Handle) -> bool {
        false
    }

    /// A hash that is equal for two lists of values only if, on their paths, they can be the same tuples.
    /// `None` if finding it takes more than `limit` steps.
    fn fingerprint(&mut self, values: &[Handle], limit: usize) -> Option<u128>;

    /// What the current path knows about some values. `None` if that takes more than `limit` steps.
    fn project(&mut self, values: &[Handle], limit: usize) -> Option<Self::Projection>;

    /// Whether `old` surely allows every tuple that `new` does, as far as `effort` can show.
    fn subsumes(&mut self, old: &Self::Projection, new: &Self::Projection, effort: u64) -> bool;

    /// Turns to the least upper bound of two paths that exclude each other. Each comes with the conditions that
    /// it has assumed since `origin`. `None` if that would lose precision.
    fn merge(&mut self, origin: &Self::Facts, sides: [Side<Self::Facts>; 2]) -> Option<Merge>;

    /// The work done so far, in units of about 10 ns. It must be the same in every run.
    fn effort(&self) -> u64;

    /// The value in a named domain or product, or `None` if there is no such domain. An exact reasoner covers
    /// every domain by keeping the value as it is.
    fn convert(&mut self, value: Value, _domain: &str) -> Option<Handle> {
        Some(match value {
            Value::Concrete(bits) => self.lift(bits),
            Value::Abstract(handle) => handle,
        })
    }

    /// Whether the current path has used no over-approximation, so that an error on it is real.
    fn is_exact(&self) -> bool {
        true
    }

    /// A value as a report shows it, such as `[0, 9]`, `even` or `x + 1`.
    fn describe(&mut self, value: Value, signed: bool, _names: Names) -> String {
        match value {
            Value::Concrete(bits) => infix::number(bits, View::new(signed)),
            Value::Abstract(_) => "any".into(),
        }
    }

    /// The conditions that the current path has assumed, oldest first.
    fn describe_path(&mut self, _names: Names) -> Vec<String> {
        Vec::new()
    }
}
