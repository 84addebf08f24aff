//! Names, products and a user's own domain.

use symjit_domains::api::{Bits, Catalogue, Domain, NameError, UnknownDomain};
use symjit_domains::semantics::{BinaryOp, Comparison};
use symjit_domains::{Abstraction, Reasoner};

use crate::support::{Program, int, terms};

/// Knows whether a value is surely not 0, and implements nothing optional.
struct Nonzero(&'static str);

impl Domain for Nonzero {
    type Element = bool;

    fn name(&self) -> &str {
        self.0
    }

    fn description(&self) -> &str {
        "surely not 0"
    }

    fn top(&self, _: u8) -> bool {
        false
    }

    fn lift(&self, value: Bits) -> bool {
        value.value() != 0
    }

    fn contains(&self, a: &bool, value: Bits) -> bool {
        !a || value.value() != 0
    }

    fn join(&self, a: &bool, b: &bool, _: u8) -> bool {
        a & b
    }

    fn meet(&self, a: &bool, b: &bool, _: u8) -> Option<bool> {
        Some(a | b)
    }
}

#[test]
fn names_must_be_free_and_well_formed() {
    let mut catalogue = Catalogue::default();
    for name in ["term", "concolic", "zone", "interval"] {
        assert_eq!(catalogue.add(Nonzero(name)), Err(NameError::Taken(name.into())));
    }
    for name in ["", "a+b", "Big", "9", "a b", "-a"] {
        assert_eq!(catalogue.add(Nonzero(name)), Err(NameError::Malformed(name.into())));
    }
    catalogue.add(Nonzero("non-zero_1")).unwrap();
    assert!(catalogue.list().contains(&("non-zero_1".into(), "surely not 0".into())));
    assert_eq!(catalogue.validate("zone+non-zero_1"), Ok(()));
}

#[test]
fn a_domain_may_take_the_name_of_refinement() {
    let mut catalogue = Catalogue::default();
    assert_eq!(
        catalogue.validate("predicates+sign"),
        Err(UnknownDomain::NotFixed("predicates".into()))
    );
    catalogue.add(Nonzero("predicates")).unwrap();
    assert!(!catalogue.is_refinement("predicates"));
    assert_eq!(catalogue.validate("predicates+sign"), Ok(()));
    assert_eq!(catalogue.list().iter().filter(|entry| entry.0 == "predicates").count(), 1);
    assert_eq!(catalogue.add(Nonzero("predicates")), Err(NameError::Taken("predicates".into())));
}

#[test]
fn a_bad_spec_names_the_choices() {
    let catalogue = Catalogue::default();
    let message = catalogue.validate("interval+parrity").unwrap_err().to_string();
    assert!(message.contains("\"parrity\"") && message.contains("parity, sign"), "{message}");
    assert!(catalogue.validate("").is_err() && catalogue.validate("sign+").is_err());
    assert_eq!(catalogue.validate("term+sign"), Err(UnknownDomain::NotALattice("term".into())));
    assert!(catalogue.check("concolic").is_err());
}

#[test]
fn a_domain_with_only_the_required_methods_runs() {
    let mut catalogue = Catalogue::default();
    catalogue.add(Nonzero("nonzero")).unwrap();
    let mut run = Abstraction::new(&catalogue, "nonzero", terms()).unwrap();
    let x = run.input(32);
    assert!(run.given(x, Comparison::Eq, int(7)));
    assert!(run.proves(x, Comparison::Ne, int(0)));
    assert_ne!(run.sample(x), 0);
    let y = run.binary(x, BinaryOp::Add, x);
    assert_eq!(run.show(y), "any");
    assert_eq!(run.convert(y, "nothing"), None);
}
