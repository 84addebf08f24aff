//! A program as constrained Horn clauses, after Grebenshchikov et al., *Synthesizing Software Verifiers from Proof
//! Rules* (2012). Each clause is one path from a loop head, or from the start of a function, to the next or to a fault.

mod exprs;
mod extract;
mod products;
mod rules;
mod signedness;
#[cfg(test)]
mod tests;

use symjit_ir::{Location, Module, SymbolId};

pub use exprs::{Expr, Exprs, Node};
use rules::rules;
pub use rules::{Call, Rule, range_of};

use crate::Leniency;
use crate::effort::{Meter, Result};

/// The ways to make clauses of one program. A proof of any is one of the program.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Variant {
    Plain,
    /// A function whose only recursion is in tail calls of itself is a loop.
    TailLoops,
    /// The counters of earlier loops are still parameters, as they say how much of an array is done.
    Counters,
    /// Like `TailLoops`, with the products of parameters as further parameters.
    Products,
}

/// Clauses, and their reading over the integers.
pub struct Problem {
    pub system: System,
    pub rules: Vec<Rule>,
}

impl Problem {
    pub fn new(
        module: &Module,
        leniency: &Leniency,
        variant: Variant,
        meter: &Meter,
    ) -> Result<Self> {
        let mut system = extract::extract(module, leniency, variant, meter)?;
        if variant == Variant::Products {
            products::add(&mut system);
        }
        Ok(Self { rules: rules(&system)?, system })
    }
}

#[derive(Default)]
pub struct System {
    pub exprs: Exprs,
    pub predicates: Vec<Predicate>,
    pub clauses: Vec<Clause>,
    /// Whether a variable-length array of 2 GiB or more has been left out, and whether such a block has been null.
    pub has_large_arrays: bool,
    pub has_large_blocks: bool,
    pub has_recursion: bool,
    /// Whether its variant has made it differ from the plain one.
    pub is_varied: bool,
    /// The variables that are best read as unsigned. Any choice is sound.
    pub unsigned: rustc_hash::FxHashSet<Expr>,
}

/// What a predicate describes.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Role {
    /// The states at a loop head.
    Loop,
    /// The arguments of the calls of a recursive function.
    Call,
    /// Its arguments together with its result.
    Return,
}

/// A place in a function.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the names say it")]
pub struct Place {
    pub function: SymbolId,
    pub loc: Location,
}

pub struct Predicate {
    pub role: Role,
    pub stack: Vec<Place>,
    pub parameters: Vec<Parameter>,
    /// The parameter that is the index of the elements which stand for arrays.
    pub index: Option<usize>,
    /// How many of the last parameters are products of the others.
    pub products: usize,
}

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub width: u8,
    /// How it is read as an integer.
    pub is_signed: bool,
}

#[derive(Clone)]
pub struct Application {
    pub predicate: usize,
    pub arguments: Vec<Expr>,
}

/// If the body and the guards hold, so does the head. Without a head, they must never hold.
#[derive(Default)]
pub struct Clause {
    pub body: Vec<Application>,
    pub guards: Vec<Expr>,
    pub head: Option<Application>,
    /// The arbitrary values that the path asks for, each with the length that the body had then.
    pub inputs: Vec<(Expr, usize)>,
    /// Without a head, where the path ends, and the calls that lead there.
    pub stack: Vec<Place>,
    /// Whether it ends there only because it has met something that is not understood.
    pub is_cut: bool,
}

impl Clause {
    pub fn roots(&self) -> impl Iterator<Item = Expr> {
        self.body.iter().chain(&self.head).flat_map(|it| &it.arguments).chain(&self.guards).copied()
    }
}
