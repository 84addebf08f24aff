//! The trait that a non-relational domain implements.
//!
//! The framework is that of Cousot and Cousot, *Abstract Interpretation* (1977). There is no bottom element: a meet
//! or refinement that leaves no value gives `None`.

use std::fmt::Debug;
use std::hash::Hash;

use crate::Summary;
use crate::semantics::Bits;

/// Two elements, refined by a comparison between them. `None` if the comparison cannot hold.
pub type Refined<E> = Option<(E, E)>;

/// Declares operations on two elements of one width, each of which gives top unless it is overridden.
macro_rules! operations {
    ($($(#[$doc:meta])+ $name:ident)+) => {$(
        $(#[$doc])+
        fn $name(&self, a: &Self::Element, b: &Self::Element, width: u8) -> Self::Element {
            self.top(width)
        }
    )+};
}

/// Declares refinements, each of which learns nothing unless it is overridden.
macro_rules! refinements {
    ($($(#[$doc:meta])+ $name:ident)+) => {$(
        $(#[$doc])+
        fn $name(&self, a: &Self::Element, b: &Self::Element, width: u8) -> Refined<Self::Element> {
            Some((a.clone(), b.clone()))
        }
    )+};
}

/// A lattice whose elements stand for sets of machine integers.
///
/// Integers have a `width` of 1 to 64 bits and no sign: it is the operation that reads them as signed or
/// unsigned, and arithmetic wraps around. An element is used at one width only, which each method is told.
/// There is no bottom element: a method that can find the empty set gives `None` for it.
///
/// [`Domain::contains`] says what an element means. Every other method is *sound* if its result contains each
/// value that can arise from the values its arguments contain. The defaults are sound, and
/// [`check`](crate::check()) tests the rest.
///
/// ```
/// use symjit_domains::api::{Bits, Domain, check};
///
/// struct Nonzero;
///
/// impl Domain for Nonzero {
///     /// Whether the value is known not to be 0.
///     type Element = bool;
///
///     fn name(&self) -> &str { "nonzero" }
///     fn description(&self) -> &str { "whether a value is surely not 0" }
///     fn top(&self, _: u8) -> bool { false }
///     fn lift(&self, value: Bits) -> bool { value.value() != 0 }
///     fn contains(&self, a: &bool, value: Bits) -> bool { !a || value.value() != 0 }
///     fn join(&self, a: &bool, b: &bool, _: u8) -> bool { a & b }
///     fn meet(&self, a: &bool, b: &bool, _: u8) -> Option<bool> { Some(a | b) }
///     fn or(&self, a: &bool, b: &bool, _: u8) -> bool { a | b }
/// }
///
/// assert!(check(&Nonzero).is_sound());
/// ```
#[allow(unused_variables)]
pub trait Domain: Send + Sync + 'static {
    /// An element of the lattice.
    type Element: Clone + Eq + Hash + Debug + 'static;

    /// What `--domain` calls it: a lower-case letter, then lower-case letters, digits, `-` and `_`.
    fn name(&self) -> &str;

    /// One line for the list of domains.
    fn description(&self) -> &str;

    /// The element that contains every value.
    fn top(&self, width: u8) -> Self::Element;

    /// The least element that contains `value`.
    fn lift(&self, value: Bits) -> Self::Element;

    /// Whether `a` stands for `value`, among others.
    fn contains(&self, a: &Self::Element, value: Bits) -> bool;

    /// An element that includes both.
    fn join(&self, a: &Self::Element, b: &Self::Element, width: u8) -> Self::Element;

    /// An element that contains the values both share, or `None` if there are none. If one includes the other, it
    /// must be no greater than that other.
    fn meet(&self, a: &Self::Element, b: &Self::Element, width: u8) -> Option<Self::Element>;

    /// The order of the lattice: `small` ⊑ `big`. By default, joining `small` to `big` changes nothing.
    fn includes(&self, big: &Self::Element, small: &Self::Element, width: u8) -> bool {
        self.join(big, small, width) == *big
    }

    /// Like [`Domain::join`], but widening its own result again and again must soon stop changing it.
    /// `thresholds` are constants of the program at which a growing bound may stop, in no special order.
    ///
    /// The default is the join, which suits a lattice with only short ascending chains.
    fn widen(
        &self,
        old: &Self::Element,
        new: &Self::Element,
        thresholds: &[Bits],
        width: u8,
    ) -> Self::Element {
        self.join(old, new, width)
    }

    /// How reports show an element, such as `[0, 9]` or `even`. `signed` says how the source reads the value.
    fn describe(&self, a: &Self::Element, signed: bool, width: u8) -> String {
        format!("{a:?}")
    }

    operations! {
        /// `a + b`.
        add
        /// `a - b`.
        sub
        /// `a * b`.
        mul
        /// The unsigned quotient. For a divisor of 0 it is all ones.
        udiv
        /// The signed quotient, rounded to zero. For a divisor of 0 it is 1 if `a` is negative, and else -1.
        sdiv
        /// The unsigned remainder. For a divisor of 0 it is `a`.
        urem
        /// The remainder with the sign of `a`. For a divisor of 0 it is `a`.
        srem
        /// `a & b`.
        and
        /// `a | b`.
        or
        /// `a ^ b`.
        xor
        /// `a << b`. As in all shifts, the amount is `b` modulo `width.next_power_of_two()`.
        shl
        /// `a >> b`, filling with zeros.
        lshr
        /// `a >> b`, filling with the sign.
        ashr
    }

    /// Adds zeros on top, from one width to a greater one.
    fn zero_extend(&self, a: &Self::Element, from: u8, to: u8) -> Self::Element {
        self.top(to)
    }

    /// Adds copies of the sign on top, from one width to a greater one.
    fn sign_extend(&self, a: &Self::Element, from: u8, to: u8) -> Self::Element {
        self.top(to)
    }

    /// Keeps the low bits, from one width to a lesser one.
    fn truncate(&self, a: &Self::Element, from: u8, to: u8) -> Self::Element {
        self.top(to)
    }

    refinements! {
        /// What is left of both if `a != b`. The refinements also decide comparisons: one is true if its
        /// opposite gives `None`. `==` is [`Domain::meet`], and `>` and `>=` swap their operands.
        refine_ne
        /// What is left of both if `a < b`, unsigned.
        refine_ult
        /// What is left of both if `a <= b`, unsigned.
        refine_ule
        /// What is left of both if `a < b`, signed.
        refine_slt
        /// What is left of both if `a <= b`, signed.
        refine_sle
    }

    /// Bounds and bits that hold for all the values of `a`. This is all that other domains, array accesses and
    /// the search for a single value get to know of an element.
    fn summarise(&self, a: &Self::Element, width: u8) -> Summary {
        Summary::any(width)
    }

    /// An element that contains all the values of a summary, which is never empty. This is how the domain
    /// learns from the others in a product, and how their values are converted to it.
    fn approximate(&self, summary: &Summary, width: u8) -> Self::Element {
        summary.single().map_or_else(|| self.top(width), |value| self.lift(value))
    }
}
