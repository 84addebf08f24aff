//! Holds symjit to a brute-force oracle on random programs, with each reduction on and off.
//!
//! A random assertion would mostly be too easy to break or to prove. So the oracle first finds the values that
//! each assertion can see. The safe variant of a program allows exactly those, and the unsafe one forbids one of them.
//!
//! `SYMJIT_PROGRAMS` sets how many programs there are of each kind, and `SYMJIT_SEED` the first seed. A program
//! that fails is saved under `target/tmp`. `-- --nocapture` shows the statistics.

mod ast;
mod emit;
mod generate;
mod oracle;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::time::Duration;

use ast::Claim;
use fastrand::Rng;
use generate::Style;
use symjit::{Check, Lift, Options, Order, Program, Report, Verdict};

/// Only so that a broken build fails instead of hanging.
const PATIENCE: Duration = Duration::from_secs(60);
/// For an abstract domain, or a proof about an endless loop.
/// Terms can grow for ever though their values repeat, so a few never end.
const FAIR_TRY: Duration = Duration::from_secs(2);
/// For a search that is not expected to end. It may still give no wrong verdict.
const GLANCE: Duration = Duration::from_millis(150);

type Configuration = (&'static str, fn(&mut Options));

const SEQUENTIAL: &[Configuration] = &[
    ("default", |_| {}),
    ("no merging", |options| options.merge_paths = false),
    ("no matching", |options| options.state_matching = false),
    ("plain", |options| (options.state_matching, options.merge_paths) = (false, false)),
];

const CONCURRENT: &[Configuration] = &[
    ("default", |_| {}),
    ("no reduction", |options| options.order_reduction = false),
    ("no matching", |options| options.state_matching = false),
    ("plain", |options| (options.state_matching, options.order_reduction) = (false, false)),
];

const DOMAINS: &[Configuration] = &[
    ("parity", |options| options.domain = "parity".into()),
    ("sign", |options| options.domain = "sign".into()),
    ("constant", |options| options.domain = "constant".into()),
    ("interval", |options| options.domain = "interval".into()),
    ("bits", |options| options.domain = "bits".into()),
    ("zone", |options| options.domain = "zone".into()),
    ("concolic", |options| options.domain = "concolic".into()),
    ("product", |options| options.domain = "zone+bits+parity+sign".into()),
    ("few lifts", |options| (options.domain, options.lift) = ("zone".into(), Some(Lift::Inputs))),
    ("all lifts", |options| (options.domain, options.lift) = ("zone".into(), Some(Lift::All))),
];

#[derive(Clone, Copy, PartialEq, Debug)]
enum Kind {
    Sequential,
    Concurrent,
    /// Sequential, with a claim that a domain has a chance to prove.
    Abstract,
}

#[test]
fn sequential_programs() {
    let expected = ["safe", "assert", "memory", "renaming", "subsumption", "merged"];
    compare(Kind::Sequential, SEQUENTIAL, &expected);
}

#[test]
fn concurrent_programs() {
    compare(Kind::Concurrent, CONCURRENT, &["safe", "assert", "race", "concrete", "renaming"]);
}

#[test]
fn abstract_domains() {
    compare(Kind::Abstract, DOMAINS, &["safe"]);
}

/// A program, and the truth about it.
struct Case {
    text: String,
    options: Options,
    /// The checks that it violates.
    errors: BTreeSet<&'static str>,
    may_not_end: bool,
    has_threads: bool,
}

impl Case {
    fn new(seed: u64, kind: Kind) -> Self {
        let threads = kind == Kind::Concurrent;
        let random = &mut Rng::with_seed(seed);
        let check_races = threads && random.u8(..3) == 0;
        let other_style = if threads { Style::Finite } else { Style::Branching };
        let style = random
            .choice([Style::Finite, Style::Reactive, Style::Reactive, other_style, other_style])
            .unwrap();
        // A fault would hide the assertions, so few programs have one.
        let must_fault = random.u8(..8) == 0;
        let (program, mut behaviour) = loop {
            let careless = must_fault || random.u8(..4) == 0;
            let program = generate::program(random, threads, style, careless);
            let Some(mut behaviour) = oracle::explore(&program) else { continue };
            behaviour.faults.retain(|&fault| fault != "race" || check_races);
            if behaviour.discoveries.len() > 3 && must_fault != behaviour.faults.is_empty() {
                break (program, behaviour);
            }
        };
        let (last, any) =
            (behaviour.discoveries.len() - 1, random.usize(..behaviour.discoveries.len()));
        let (site, pair) = behaviour.discoveries[if random.bool() { last } else { any }];
        let is_false = behaviour.faults.is_empty() && random.bool();
        let unseen =
            (0..1 << (2 * program.bits)).filter(|pair| behaviour.pairs[&site] >> pair & 1 == 0);
        let forbidden =
            if is_false { Some(pair) } else { random.choice(unseen.collect::<Vec<_>>()) };
        let claim = match forbidden {
            Some(pair) if kind == Kind::Abstract || random.u8(..4) == 0 => Claim::Never(site, pair),
            _ => {
                behaviour
                    .pairs
                    .entry(site)
                    .and_modify(|pairs| *pairs ^= u64::from(is_false) << pair);
                Claim::Only(behaviour.pairs)
            }
        };
        behaviour.faults.extend(is_false.then_some("assert"));
        let mut options = Options::default();
        options.seed = seed;
        options.checks = options.checks.iter().chain(check_races.then_some(Check::Race)).collect();
        if !program.may_not_end {
            options.order = [Order::Fair, Order::Dfs, Order::Bfs, Order::Random][random.usize(..4)];
        }
        Self {
            text: emit::text(&program, &claim),
            options,
            errors: behaviour.faults,
            may_not_end: program.may_not_end,
            has_threads: program.has_threads,
        }
    }

    /// A search that gets [`PATIENCE`] must come to a verdict.
    fn timeout(&self, options: &Options) -> Duration {
        if options.domain != "term" {
            FAIR_TRY
        } else if !options.state_matching && (self.may_not_end || self.has_threads) {
            GLANCE
        } else if self.may_not_end && self.errors.is_empty() {
            FAIR_TRY
        } else {
            PATIENCE
        }
    }

    fn accepts(&self, options: &Options, report: &Report) -> bool {
        match report.verdict {
            Verdict::Safe => self.errors.is_empty(),
            Verdict::Unsafe => report.errors.iter().all(|error| {
                // An access that races with `free` is a use after it in another schedule.
                self.errors.contains(&*error.kind)
                    || error.kind == "race" && self.errors.contains("memory")
            }),
            Verdict::Unknown if options.domain != "term" => report
                .reasons
                .iter()
                .all(|reason| !matches!(&*reason.kind, "internal" | "unconfirmed")),
            Verdict::Unknown => {
                self.timeout(options) < PATIENCE
                    && report.reasons.iter().all(|reason| reason.kind == "timeout")
            }
        }
    }
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().expect("the setting is a number"))
}

/// The kinds of error that a run found, and the reductions that it used.
fn events(report: &Report) -> impl Iterator<Item = String> {
    let matched = report.stats.states_matched.iter().filter(|&(_, &count)| count > 0);
    (report.errors.iter().map(|error| error.kind.clone()))
        .chain(matched.map(|(layer, _)| layer.clone()))
        .chain((report.stats.states_merged > 0).then(|| "merged".into()))
        .chain([format!("{:?}", report.verdict).to_lowercase()])
}

/// Runs each program in each configuration. The first must show each `expected` event, or the test proves little.
fn compare(kind: Kind, configurations: &[Configuration], expected: &[&str]) {
    let usual_count = if kind == Kind::Abstract { 30 } else { 100 };
    let (first, count) = (setting("SYMJIT_SEED", 0), setting("SYMJIT_PROGRAMS", usual_count));
    let mut tally = BTreeMap::<&str, BTreeMap<String, u64>>::new();
    let mut failures = Vec::new();
    for seed in first..first + count {
        let case = Case::new(seed, kind);
        let name = format!("{kind:?}-{seed}.ll").to_lowercase();
        for (configuration, configure) in configurations {
            let mut options = case.options.clone();
            configure(&mut options);
            options.timeout = Some(case.timeout(&options));
            let run = || Program::parse(&name, &case.text)?.run(&options);
            let outcome = match std::panic::catch_unwind(std::panic::AssertUnwindSafe(run)) {
                Ok(Ok(report)) if case.accepts(&options, &report) => {
                    let counts = tally.entry(configuration).or_default();
                    events(&report).for_each(|event| *counts.entry(event).or_default() += 1);
                    continue;
                }
                Ok(Ok(report)) => report.to_string(),
                Ok(Err(error)) => error.to_string(),
                Err(_) => "a panic".into(),
            };
            let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(&name);
            std::fs::write(&path, &case.text).unwrap();
            let (path, errors, order) = (path.display(), &case.errors, options.order);
            println!(
                "{path} ({configuration}, {order:?}) violates {errors:?}, but got:\n{outcome}"
            );
            failures.push(seed);
            break;
        }
    }
    tally.iter().for_each(|(configuration, counts)| println!("{configuration}: {counts:?}"));
    assert!(failures.is_empty(), "these seeds fail: {failures:?}");
    let counts = &tally[configurations[0].0];
    let undecided = counts.get("unknown").copied().unwrap_or(0);
    assert!(kind == Kind::Abstract || undecided <= count.div_ceil(10), "too few searches end");
    for event in expected.iter().filter(|_| count >= usual_count) {
        assert!(counts.contains_key(*event), "no program led to `{event}`");
    }
}

#[test]
fn every_domain_is_compared() {
    for (name, _) in Options::default().catalogue.list() {
        assert!(name == "term" || DOMAINS.iter().any(|entry| entry.0 == name), "{name}");
    }
}
