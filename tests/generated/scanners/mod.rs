//! Holds matching on read sets to brute force, on scanners that look at old bytes and old results again late.

mod language;
mod text;

use std::collections::BTreeMap;
use std::path::Path;

use fastrand::Rng;
use symjit::{Options, Order, Program, ReadSetMatching, Verdict};

use self::language::{INPUT, Scanner};
use crate::setting;
use crate::target::Target;

/// Pairs that the scanner must not observe, each with the verdict. Those that few inputs lead to are the hardest to find.
fn claims(scanner: &Scanner) -> Vec<([u8; 2], Verdict)> {
    let mut counts = BTreeMap::<_, u32>::new();
    for number in 0..1u32 << (2 * INPUT) {
        let input = std::array::from_fn(|index| (number >> (2 * index) & 3) as u8);
        *counts.entry(scanner.run(input)).or_default() += 1;
    }
    let mut seen = Vec::from_iter(counts.keys().copied());
    seen.sort_by_key(|pair| counts[pair]);
    let mixed = seen.iter().flat_map(|first| seen.iter().map(|second| [first[0], second[1]]));
    let unseen = mixed.chain([[u8::MAX; 2]]).find(|pair| !counts.contains_key(pair));
    let reachable = seen.iter().take(2).map(|&pair| (pair, Verdict::Unsafe));
    reachable.chain(unseen.map(|pair| (pair, Verdict::Safe))).collect()
}

#[test]
fn scanners() {
    let (first, count, mut matching) =
        (setting("SYMJIT_SEED", 0), setting("SYMJIT_PROGRAMS", 100), 0);
    for seed in first..first + count {
        let random = &mut Rng::with_seed(seed);
        let scanner = Scanner::random(random);
        for (forbidden, expected) in claims(&scanner) {
            let (name, text) = (
                format!("scanner-{seed}.ll"),
                text::program(&scanner, forbidden, Target::of_seed(seed)),
            );
            let mut options = Options::default();
            (options.seed, options.merge_paths) = (seed, random.bool());
            if random.u8(..8) == 0 {
                options.domain = "concolic".into();
            }
            options.read_sets = ReadSetMatching::Always;
            options.order = [Order::Fair, Order::Dfs, Order::Dfs, Order::Random][random.usize(..4)];
            let report = Program::parse(&name, &text).unwrap().run(&options).unwrap();
            if report.verdict != expected {
                let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
                std::fs::write(&path, text).unwrap();
                panic!("{} is {expected} with {options:?}, but:\n{report}", path.display());
            }
            matching += u64::from(report.stats.states_matched["reads"] > 0);
        }
    }
    println!("read sets matched in {matching} runs");
    assert!(2 * matching >= count, "too few searches use read sets");
}
