//! Holds symjit to a brute-force oracle on random programs, with each reduction on and off.
//!
//! `SYMJIT_PROGRAMS` sets how many programs there are of each kind, and `SYMJIT_SEED` the first seed. A program
//! that fails is saved under `target/tmp`. `-- --nocapture` shows the statistics.

mod ast;
mod buffers;
mod case;
mod configurations;
mod emit;
mod generate;
mod judge;
mod loops;
mod observers;
mod oracle;
mod scanners;
mod target;

use std::collections::BTreeMap;
use std::path::Path;
use std::time::{Duration, Instant};

use case::{Case, Kind};
use symjit::{Options, Program, Report, Verdict};

/// The most that a search gets if it is not expected to end. It may still give no wrong verdict.
const GLANCE: Duration = Duration::from_millis(200);
/// Such a search gets this much longer than the one with all reductions, which suits any build and machine.
const MARGIN: Duration = Duration::from_millis(8);

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[test]
fn sequential_programs() {
    let errors = ["assert", "memory", "leak", "div", "overflow", "uninit", "abort", "unreachable"];
    let others = ["safe", "vacuous", "renaming", "subsumption", "reads", "merged"];
    compare(Kind::Sequential, 400, &[&errors[..], &others].concat());
}

#[test]
fn concurrent_programs() {
    let expected = ["safe", "assert", "race", "deadlock", "mutex", "leak", "concrete", "renaming"];
    compare(Kind::Concurrent, 80, &expected);
}

#[test]
fn abstract_domains() {
    compare(Kind::Abstract, 15, &["safe"]);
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
        .chain(judge::warns_of_vacuity(report).then(|| "vacuous".into()))
        .chain(
            report.reasons.iter().any(|reason| reason.kind == "timeout").then(|| "timeout".into()),
        )
        .chain([format!("{:?}", report.verdict).to_lowercase()])
}

/// The report of one run, or what is wrong with it. `usual` is how long the first configuration took.
fn run(case: &Case, name: &str, mut options: Options, usual: Duration) -> Result<Report, String> {
    options.timeout = Some(case.timeout(&options).unwrap_or((usual + MARGIN).min(GLANCE)));
    let run = || Program::parse(name, &case.text)?.run(&options);
    let report = std::panic::catch_unwind(std::panic::AssertUnwindSafe(run))
        .map_err(|_| "a panic")?
        .map_err(|error| error.to_string())?;
    match case.objection(&options, &report) {
        Some(objection) => Err(format!("{objection}\n{report}")),
        None => Ok(report),
    }
}

/// How often each event came up in each configuration.
type Tally = BTreeMap<&'static str, BTreeMap<String, u64>>;

/// Runs a case in each configuration, and gives what is wrong.
fn differences(case: &Case, name: &str, tally: &mut Tally) -> Vec<String> {
    let (mut found, mut safe, mut not_safe) = (Vec::new(), Vec::new(), Vec::new());
    let mut usual = None;
    for (configuration, options) in configurations::of(case) {
        let start = Instant::now();
        let outcome = run(case, name, options, usual.unwrap_or(GLANCE));
        usual.get_or_insert(start.elapsed());
        match outcome {
            Ok(report) => {
                let counts = tally.entry(configuration).or_default();
                events(&report).for_each(|event| *counts.entry(event).or_default() += 1);
                safe.extend((report.verdict == Verdict::Safe).then_some(configuration));
                not_safe.extend((report.verdict == Verdict::Unsafe).then_some(configuration));
            }
            Err(problem) => found.push(format!("with {configuration}: {problem}")),
        }
    }
    // Where the oracle is not certain, this holds the reduced searches to the unreduced one.
    if !safe.is_empty() && !not_safe.is_empty() {
        found.push(format!("with {safe:?}: safe, but with {not_safe:?}: unsafe"));
    }
    found
}

/// Runs programs of one kind. The first configuration must show each `expected` event, or the test proves little.
fn compare(kind: Kind, usual_count: u64, expected: &[&str]) {
    let (first, count) = (setting("SYMJIT_SEED", 0), setting("SYMJIT_PROGRAMS", usual_count));
    let (mut tally, mut failures) = (Tally::new(), Vec::new());
    let (start, mut generating) = (Instant::now(), Duration::ZERO);
    for seed in first..first + count {
        let before = Instant::now();
        let (case, name) = (Case::new(seed, kind), format!("{kind:?}-{seed}.ll").to_lowercase());
        generating += before.elapsed();
        let found = differences(&case, &name, &mut tally);
        if found.is_empty() {
            continue;
        }
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(&name);
        std::fs::write(&path, &case.text).unwrap();
        let checks = Vec::from_iter(case.checks).join(",");
        let (order, certain, possible) =
            (case.options.order, case.certain.faults, case.possible.faults);
        println!(
            "{} (checks {checks}, {order:?}) violates {certain:?}, and at most {possible:?}",
            path.display()
        );
        println!("{}", found.join("\n"));
        failures.push(seed);
    }
    tally.iter().for_each(|(configuration, counts)| println!("{configuration}: {counts:?}"));
    println!(
        "{count} programs in {:.1?}, of which {generating:.1?} in the generator and the oracle",
        start.elapsed()
    );
    assert!(failures.is_empty(), "these seeds fail: {failures:?}");
    let counts = &tally[configurations::of(&Case::new(first, kind))[0].0];
    let undecided = counts.get("timeout").copied().unwrap_or(0);
    assert!(kind == Kind::Abstract || undecided <= count.div_ceil(10), "too few searches end");
    for event in expected.iter().filter(|_| count >= usual_count) {
        assert!(counts.contains_key(*event), "no program led to `{event}`");
    }
}
