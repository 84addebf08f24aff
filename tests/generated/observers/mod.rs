//! Threads that read and write linked nodes, for the reductions of schedules and for store buffers.
//!
//! The oracle finds every value that each load can see. The program asserts just that, and its twin leaves out one
//! value: mostly the one that takes the most steps to see.

mod oracle;
mod plan;
mod text;

use std::time::Duration;

use fastrand::Rng;
use symjit::{MemoryModel, Options, Program, Report, Verdict};

use self::oracle::{Observation, observations};
use self::plan::{Plan, Shape};
use super::setting;

fn seeds(usual_count: u64) -> std::ops::Range<u64> {
    let first = setting("SYMJIT_SEED", 0);
    first..first + setting("SYMJIT_PROGRAMS", usual_count)
}

/// The report, with all that is needed to look into it.
fn run(plan: &Plan, allowed: &[Observation], options: &Options) -> (Report, String) {
    let text = text::of(plan, allowed);
    let report = Program::parse("observers.ll", &text).unwrap().run(options).unwrap();
    let story = format!("{text}\n{report}");
    (report, story)
}

fn all_but_one(seen: &[Observation], random: &mut Rng) -> Option<Vec<Observation>> {
    let last = seen.len().checked_sub(1)?;
    let left_out = seen[if random.u8(..3) == 0 { random.usize(..=last) } else { last }];
    Some(seen.iter().copied().filter(|&it| it != left_out).collect())
}

#[track_caller]
fn assert_verdict(seed: u64, (report, story): (Report, String), verdict: Verdict) {
    assert_eq!(report.verdict, verdict, "seed {seed}\n{story}");
}

#[test]
fn pointers_that_are_handed_on() {
    for seed in seeds(100) {
        let (random, options) = (&mut Rng::with_seed(seed), Options::default());
        let plan = Plan::random(random, Shape::Linked);
        let seen = observations(&plan, MemoryModel::Sequential);
        assert_verdict(seed, run(&plan, &seen, &options), Verdict::Safe);
        if let Some(fewer) = all_but_one(&seen, random) {
            assert_verdict(seed, run(&plan, &fewer, &options), Verdict::Unsafe);
        }
    }
}

#[test]
fn store_buffers() {
    let (mut options, mut weak) = (Options::default(), 0);
    options.memory_model = MemoryModel::Tso;
    for seed in seeds(60) {
        let random = &mut Rng::with_seed(seed);
        // Few programs can tell the two models apart, so some tries go into finding one.
        let tries = (0..if seed % 2 == 0 { 200 } else { 1 }).map(|_| {
            let plan =
                Plan::random(random, if seed % 4 == 1 { Shape::Linked } else { Shape::Litmus });
            let [seen, ordered] =
                [MemoryModel::Tso, MemoryModel::Sequential].map(|it| observations(&plan, it));
            (plan, seen, ordered)
        });
        let mut chosen = None;
        for (plan, seen, ordered) in tries {
            let is_weak = seen.len() > ordered.len();
            chosen = Some((plan, seen, is_weak.then_some(ordered)));
            if is_weak {
                break;
            }
        }
        let (plan, seen, ordered) = chosen.unwrap();
        weak += u64::from(ordered.is_some());
        assert_verdict(seed, run(&plan, &seen, &options), Verdict::Safe);
        if let Some(fewer) = ordered.or_else(|| all_but_one(&seen, random)) {
            assert_verdict(seed, run(&plan, &fewer, &options), Verdict::Unsafe);
        }
    }
    println!("{weak} programs show more than sequential consistency allows");
    assert!(weak > 0);
}

#[test]
fn any_number_of_threads() {
    let (mut options, mut proved) = (Options::default(), 0);
    // A proof that is not found in time is no failure.
    (options.invariants, options.timeout) = (true, Some(Duration::from_millis(300)));
    for seed in seeds(30) {
        let random = &mut Rng::with_seed(seed);
        let plan = Plan::random(random, Shape::Crowd);
        let seen = observations(&plan, MemoryModel::Sequential);
        // More threads than the oracle has may see more, so no verdict is wrong here.
        proved += u64::from(run(&plan, &seen, &options).0.domain == "counting");
        if let Some(fewer) = all_but_one(&seen, random) {
            let (report, story) = run(&plan, &fewer, &options);
            assert_ne!(report.verdict, Verdict::Safe, "seed {seed}\n{story}");
        }
    }
    println!("counting has proved {proved} programs");
    assert!(proved > 0);
}
