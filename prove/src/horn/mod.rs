//! A program as constrained Horn clauses, after Grebenshchikov et al., *Synthesizing Software Verifiers from Proof
//! Rules* (2012). Each clause is one path from a loop head, or from the start of a function, to the next or to a fault.

mod exprs;
mod extract;
mod rules;
mod signedness;
#[cfg(test)]
mod tests;

use symjit_ir::{Location, SymbolId};

pub use exprs::{Expr, Exprs, Node};
pub use extract::extract;
pub use rules::{Call, Rule, range_of, rules};

#[derive(Default)]
pub struct System {
    pub exprs: Exprs,
    pub predicates: Vec<Predicate>,
    pub clauses: Vec<Clause>,
    /// Whether a variable-length array of 2 GiB or more has been left out, and whether such a block has been null.
    pub has_large_arrays: bool,
    pub has_large_blocks: bool,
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
pub struct Clause {
    pub body: Vec<Application>,
    pub guards: Vec<Expr>,
    pub head: Option<Application>,
}

impl Clause {
    pub fn roots(&self) -> impl Iterator<Item = Expr> {
        self.body.iter().chain(&self.head).flat_map(|it| &it.arguments).chain(&self.guards).copied()
    }
}
