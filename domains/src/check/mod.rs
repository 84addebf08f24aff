//! The domain checker: tests a domain against the concrete semantics.

mod laws;
mod operations;
mod relations;
mod report;
mod universe;

use std::sync::Arc;

pub(crate) use self::relations::relations;
pub use self::report::CheckReport;
use self::universe::Universe;
use crate::Domain;
use crate::factor::Erased;
use crate::product::Product;

/// These widths are always tried in full, as far as the limit on elements allows.
const SMALL_WIDTHS: [u8; 3] = [1, 2, 3];
/// These are tried in full if the domain has few elements there.
const MEDIUM_WIDTHS: [u8; 2] = [4, 5];
/// These are sampled, because some mistakes, such as an overflow in the domain's own code, need many bits.
const LARGE_WIDTHS: [u8; 5] = [8, 13, 32, 63, 64];

/// Tests the lattice laws, widening, each operation and each refinement of a domain.
///
/// At small widths it finds the elements by itself, as the closure of top and the lifted values under join and meet,
/// with what the operations give. It then tries all pairs of them on all their values. Larger widths are sampled,
/// in the same way on each run.
pub fn check(domain: &impl Domain) -> CheckReport {
    lattice(domain.name(), &Product::new(vec![Arc::new(Erased(domain))]))
}

pub(crate) fn lattice(name: &str, product: &Product) -> CheckReport {
    let mut universes: Vec<_> =
        SMALL_WIDTHS.iter().map(|&width| Universe::closure(product, width, 160)).collect();
    let medium = MEDIUM_WIDTHS.iter().map(|&width| Universe::closure(product, width, 90));
    universes.extend(medium.take_while(|universe| universe.is_complete));
    let widths = universes
        .iter()
        .map(|universe| (universe.width, universe.samples.len(), universe.is_complete));
    let mut report =
        CheckReport { domain: name.into(), widths: widths.collect(), rows: Vec::new() };

    let mut random = fastrand::Rng::with_seed(0);
    universes.extend(LARGE_WIDTHS.map(|width| Universe::sampled(product, width, &mut random)));
    for universe in &universes {
        laws::check(universe, &mut report);
        operations::check(universe, &mut report);
    }
    operations::check_casts(&universes, &mut report);
    report
}
