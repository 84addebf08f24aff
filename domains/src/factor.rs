//! Domains with the type of their elements hidden, so that they can be chosen and combined at run time.

use std::any::Any;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};
use std::ops::Deref;
use std::rc::Rc;

use crate::operation::{self, Cast};
use crate::semantics::{BinaryOp, Bits, Comparison};
use crate::{Domain, Refined, Summary};

/// An element of some domain.
#[derive(Clone, Debug)]
pub(crate) struct Element(Rc<dyn AnyElement>);

trait AnyElement: Any + Debug {
    fn equals(&self, other: &dyn Any) -> bool;
    fn feed(&self, hasher: &mut dyn Hasher);
}

impl<E: Any + Debug + Eq + Hash> AnyElement for E {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn feed(&self, mut hasher: &mut dyn Hasher) {
        self.hash(&mut hasher);
    }
}

impl Element {
    fn new(element: impl AnyElement) -> Self {
        Self(Rc::new(element))
    }

    fn get<E: Any>(&self) -> &E {
        let element: &dyn Any = &*self.0;
        element.downcast_ref().expect("an element goes only to the domain that made it")
    }
}

impl PartialEq for Element {
    fn eq(&self, other: &Self) -> bool {
        (*self.0).equals(&*other.0)
    }
}

impl Eq for Element {}

impl Hash for Element {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (*self.0).feed(hasher);
    }
}

/// [`Domain`] as a trait object: one factor of a product.
pub(crate) trait Factor: Send + Sync {
    fn name(&self) -> &str;
    fn description(&self) -> &str;
    fn top(&self, width: u8) -> Element;
    fn lift(&self, value: Bits) -> Element;
    fn contains(&self, a: &Element, value: Bits) -> bool;
    fn includes(&self, big: &Element, small: &Element, width: u8) -> bool;
    fn join(&self, a: &Element, b: &Element, width: u8) -> Element;
    fn meet(&self, a: &Element, b: &Element, width: u8) -> Option<Element>;
    fn widen(&self, old: &Element, new: &Element, thresholds: &[Bits], width: u8) -> Element;
    fn describe(&self, a: &Element, signed: bool, width: u8) -> String;
    fn binary(&self, op: BinaryOp, a: &Element, b: &Element, width: u8) -> Element;
    fn cast(&self, cast: Cast, a: &Element, from: u8, to: u8) -> Element;
    fn refine(
        &self,
        comparison: Comparison,
        a: &Element,
        b: &Element,
        width: u8,
    ) -> Refined<Element>;
    fn summarise(&self, a: &Element, width: u8) -> Summary;
    fn approximate(&self, summary: &Summary) -> Element;
}

/// Makes a factor of a boxed or borrowed domain.
pub(crate) struct Erased<P>(pub P);

impl<D: Domain, P: Deref<Target = D> + Send + Sync> Factor for Erased<P> {
    fn name(&self) -> &str {
        self.0.name()
    }

    fn description(&self) -> &str {
        self.0.description()
    }

    fn top(&self, width: u8) -> Element {
        Element::new(self.0.top(width))
    }

    fn lift(&self, value: Bits) -> Element {
        Element::new(self.0.lift(value))
    }

    fn contains(&self, a: &Element, value: Bits) -> bool {
        self.0.contains(a.get(), value)
    }

    fn includes(&self, big: &Element, small: &Element, width: u8) -> bool {
        self.0.includes(big.get(), small.get(), width)
    }

    fn join(&self, a: &Element, b: &Element, width: u8) -> Element {
        Element::new(self.0.join(a.get(), b.get(), width))
    }

    fn meet(&self, a: &Element, b: &Element, width: u8) -> Option<Element> {
        self.0.meet(a.get(), b.get(), width).map(Element::new)
    }

    fn widen(&self, old: &Element, new: &Element, thresholds: &[Bits], width: u8) -> Element {
        Element::new(self.0.widen(old.get(), new.get(), thresholds, width))
    }

    fn describe(&self, a: &Element, signed: bool, width: u8) -> String {
        self.0.describe(a.get(), signed, width)
    }

    fn binary(&self, op: BinaryOp, a: &Element, b: &Element, width: u8) -> Element {
        Element::new(operation::binary(&*self.0, op, a.get(), b.get(), width))
    }

    fn cast(&self, cast: Cast, a: &Element, from: u8, to: u8) -> Element {
        Element::new(operation::cast(&*self.0, cast, a.get(), from, to))
    }

    fn refine(
        &self,
        comparison: Comparison,
        a: &Element,
        b: &Element,
        width: u8,
    ) -> Refined<Element> {
        let (a, b) = operation::refine(&*self.0, comparison, a.get(), b.get(), width)?;
        Some((Element::new(a), Element::new(b)))
    }

    fn summarise(&self, a: &Element, width: u8) -> Summary {
        self.0.summarise(a.get(), width)
    }

    fn approximate(&self, summary: &Summary) -> Element {
        Element::new(self.0.approximate(summary, summary.width()))
    }
}
