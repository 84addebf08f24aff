//! The domains that can be asked for by name.

use std::sync::Arc;

use crate::bits::BitsDomain;
use crate::constant::ConstantDomain;
use crate::factor::{Erased, Factor};
use crate::interval::IntervalDomain;
use crate::parity::ParityDomain;
use crate::product::Product;
use crate::sign::SignDomain;
use crate::{CheckReport, Domain};

pub(crate) const TERM: &str = "term";
const CONCOLIC: &str = "concolic";
const PREDICATES: &str = "predicates";
const ZONE: &str = "zone";

/// The domains that can be asked for by name. The default has the built-in ones.
#[derive(Clone)]
pub struct Catalogue {
    factors: Vec<Arc<dyn Factor>>,
}

/// Why a domain cannot be added to a [`Catalogue`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NameError {
    /// Another domain has the name.
    #[error("there is already a domain called `{0}`")]
    Taken(String),
    /// The name could not be written in a product or on a command line.
    #[error(
        "{0:?} cannot name a domain: use a lower-case letter, then lower-case letters, digits, `-` and `_`"
    )]
    Malformed(String),
}

/// Why a text names no domain or product that can be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum UnknownDomain {
    /// The catalogue does not have the name.
    #[error("there is no domain called {name:?}; choose from {}, or join several with `+`", known.join(", "))]
    Name {
        /// The name that was asked for.
        name: String,
        /// The names that there are.
        known: Vec<String>,
    },
    /// `term` or `concolic` stands where only a lattice can.
    #[error("`{0}` is exact and not a lattice, so it cannot be part of a product or be checked")]
    NotALattice(String),
    /// `predicates` does.
    #[error(
        "`{0}` is built anew for each program, so it cannot be part of a product or be checked"
    )]
    NotFixed(String),
}

impl Default for Catalogue {
    fn default() -> Self {
        Self {
            factors: vec![
                factor(ParityDomain),
                factor(SignDomain),
                factor(ConstantDomain),
                factor(IntervalDomain),
                factor(BitsDomain),
            ],
        }
    }
}

fn factor(domain: impl Domain) -> Arc<dyn Factor> {
    Arc::new(Erased(Box::new(domain)))
}

/// The domain for values that must be in some lattice when none was named.
pub(crate) fn intervals() -> Product<'static> {
    Product::new(vec![factor(IntervalDomain)])
}

impl Catalogue {
    /// Makes a domain available under its name, alone and in products.
    ///
    /// # Errors
    /// If the name is taken or malformed.
    pub fn add(&mut self, domain: impl Domain) -> Result<(), NameError> {
        let name = domain.name();
        let is_allowed = |c: char| matches!(c, 'a'..='z' | '0'..='9' | '-' | '_');
        if !name.starts_with(|c: char| c.is_ascii_lowercase()) || !name.chars().all(is_allowed) {
            return Err(NameError::Malformed(name.into()));
        }
        if self.validate(name).is_ok() && !self.is_refinement(name) {
            return Err(NameError::Taken(name.into()));
        }
        self.factors.push(factor(domain));
        Ok(())
    }

    /// The name and the description of each domain.
    pub fn list(&self) -> Vec<(String, String)> {
        let exact = [
            (TERM, "symbolic execution: exact terms, decided by a solver"),
            (
                CONCOLIC,
                "a concrete value and a term: follows a seed input, then flips its branches",
            ),
        ];
        let lattices = self.factors.iter().map(|factor| (factor.name(), factor.description()));
        let relational = [(ZONE, "intervals, and differences between values: x - y ≤ c")];
        let refined = self
            .is_refinement(PREDICATES)
            .then_some((PREDICATES, "facts that are found by refuting spurious counterexamples"));
        let all = exact.into_iter().chain(lattices).chain(relational).chain(refined);
        all.map(|(name, description)| (name.into(), description.into())).collect()
    }

    /// Accepts the name of a domain, or a product such as `interval+parity`.
    ///
    /// # Errors
    /// If `spec` is neither.
    pub fn validate(&self, spec: &str) -> Result<(), UnknownDomain> {
        if matches!(spec, TERM | CONCOLIC) || self.is_refinement(spec) {
            Ok(())
        } else {
            self.product(spec).map(drop)
        }
    }

    /// Whether a name stands for predicate abstraction. A domain that has been added under that name comes first.
    #[doc(hidden)]
    pub fn is_refinement(&self, name: &str) -> bool {
        name == PREDICATES && self.factors.iter().all(|factor| factor.name() != name)
    }

    /// Runs the [checker](crate::check()) on a domain or a product.
    ///
    /// # Errors
    /// If `spec` is neither, or is `term` or `concolic`.
    pub fn check(&self, spec: &str) -> Result<CheckReport, UnknownDomain> {
        let product = self.product(spec)?;
        let mut report = crate::check::lattice(spec, &product);
        if product.is_relational {
            crate::check::relations(product, &mut report);
        }
        Ok(report)
    }

    pub(crate) fn product(&self, spec: &str) -> Result<Product<'static>, UnknownDomain> {
        let names = || spec.split('+').map(str::trim);
        let factors = names().map(|name| match name {
            TERM | CONCOLIC => Err(UnknownDomain::NotALattice(name.into())),
            _ if self.is_refinement(name) => Err(UnknownDomain::NotFixed(name.into())),
            ZONE => Ok(factor(IntervalDomain)),
            _ => {
                self.factors.iter().find(|factor| factor.name() == name).cloned().ok_or_else(|| {
                    let known = self.list().into_iter().map(|(name, _)| name).collect();
                    UnknownDomain::Name { name: name.into(), known }
                })
            }
        });
        let mut product = Product::new(factors.collect::<Result<_, _>>()?);
        product.is_relational = names().any(|name| name == ZONE);
        Ok(product)
    }
}

impl std::fmt::Debug for Catalogue {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.list().into_iter().map(|(name, _)| name)).finish()
    }
}
