//! The settings under which each program is run.

use symjit::{Lift, Options, ReadSetMatching};

use crate::case::{Case, Kind};

struct Reduction {
    name: &'static str,
    switch: fn(&mut Options, bool),
    /// Whether it can change the search of a program. If not, it gets no run of its own.
    applies: fn(&Case) -> bool,
}

/// Every reduction and prover. A new one needs only a row here.
const REDUCTIONS: &[Reduction] = &[
    Reduction {
        name: "matching",
        switch: |options, is_on| options.state_matching = is_on,
        applies: |_| true,
    },
    // It is a kind of matching, and these searches are too short to start it by themselves.
    Reduction {
        name: "read sets",
        switch: |options, is_on| {
            options.read_sets = if is_on { ReadSetMatching::Always } else { ReadSetMatching::Off };
            options.state_matching |= is_on;
        },
        applies: |case| !case.has_threads,
    },
    Reduction {
        name: "merging",
        switch: |options, is_on| options.merge_paths = is_on,
        applies: |case| !case.has_threads,
    },
    Reduction {
        name: "order reduction",
        switch: |options, is_on| options.order_reduction = is_on,
        applies: |case| case.has_threads,
    },
    // Only a long search tries a proof.
    Reduction {
        name: "abstract proofs",
        switch: |options, is_on| options.abstract_proofs = is_on,
        applies: |case| case.may_not_end && !case.has_threads,
    },
];

type Domain = (&'static str, fn(&mut Options));

const DOMAINS: &[Domain] = &[
    ("parity", |options| options.domain = "parity".into()),
    ("sign", |options| options.domain = "sign".into()),
    ("constant", |options| options.domain = "constant".into()),
    ("interval", |options| options.domain = "interval".into()),
    ("bits", |options| options.domain = "bits".into()),
    ("zone", |options| options.domain = "zone".into()),
    ("concolic", |options| options.domain = "concolic".into()),
    ("predicates", |options| options.domain = "predicates".into()),
    ("product", |options| options.domain = "zone+bits+parity+sign".into()),
    ("few lifts", |options| (options.domain, options.lift) = ("zone".into(), Some(Lift::Inputs))),
    ("all lifts", |options| (options.domain, options.lift) = ("zone".into(), Some(Lift::All))),
];

/// The named settings for a case: all reductions on, all off and each alone, or else each abstract domain.
pub fn of(case: &Case) -> Vec<(&'static str, Options)> {
    if case.kind == Kind::Abstract {
        let configured = |&(name, configure): &Domain| {
            let mut options = case.options.clone();
            configure(&mut options);
            (name, options)
        };
        return DOMAINS.iter().map(configured).collect();
    }
    let alone = REDUCTIONS.iter().filter(|reduction| (reduction.applies)(case));
    let names = ["all on", "all off"].into_iter().chain(alone.map(|reduction| reduction.name));
    let configured = |name| {
        let mut options = case.options.clone();
        for reduction in REDUCTIONS {
            (reduction.switch)(&mut options, name == "all on" || name == reduction.name);
        }
        (name, options)
    };
    names.map(configured).collect()
}

#[test]
fn every_domain_is_compared() {
    for (name, _) in Options::default().catalogue.list() {
        assert!(name == "term" || DOMAINS.iter().any(|entry| entry.0 == name), "{name}");
    }
}
