//! Abstract domains: what a transformed program computes with.
//!
//! This crate must not know of the IR, of guest memory or of the search. A domain sees only operations on
//! values of 1 to 64 bits, whose concrete meaning is [`semantics::evaluate`].

mod term;

use std::num::NonZeroU32;

pub use symjit_solver::{Bounds, Undecided, semantics};
pub use term::TermDomain;

use semantics::{Bits, Op};

/// A domain's name for one of its values.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Handle(pub NonZeroU32);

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

/// An abstract domain, looking at one path at a time.
///
/// Every answer must cover all the concrete executions that the current path stands for.
pub trait Domain {
    /// What a path has learnt. It is cloned at each fork, so that should be cheap.
    type Facts: Clone;

    /// The facts of the current path.
    fn save(&self) -> Self::Facts;

    /// Turns to the path with these facts.
    fn restore(&mut self, facts: Self::Facts);

    /// `lift`: the abstract value for a concrete one.
    fn lift(&mut self, bits: Bits) -> Handle;

    /// `lift(*)`: a fresh arbitrary value.
    fn any(&mut self, width: u8) -> Handle;

    /// The abstract twin of an operation. The result is concrete if only one value is possible.
    fn apply(&mut self, op: Op, operands: &[Handle]) -> Value;

    /// The width of a value.
    fn width(&self, value: Handle) -> u8;

    /// Whether a condition can have this outcome.
    ///
    /// # Errors
    /// If that cannot be found out.
    fn possible(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided>;

    /// `assume`: records the outcome of a condition, and says whether the path is still feasible.
    ///
    /// # Errors
    /// If that cannot be found out.
    fn assume(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided>;

    /// One value that is possible. The examples of several values should be possible together.
    fn example(&mut self, value: Handle) -> Bits;

    /// Limits on a value, found cheaply.
    fn bounds(&mut self, value: Handle) -> Bounds;

    /// The results of [`Domain::any`] that the path has assumed something about.
    fn constrained(&self) -> Vec<Handle>;

    /// The work done so far, in units of about 10 ns. It must be the same in every run.
    fn effort(&self) -> u64;
}
