//! Loops and recursion on 8 and 16 bits, for the provers.
//!
//! Each program is run with the tightest claim that is true of all its states, and then as a twin whose claim is off by
//! one. So a twin fails only in an extreme state, which mostly comes late or after a wrap-around.

mod oracle;
mod program;

use std::time::Duration;

use symjit::{Options, Program, Verdict};

use self::oracle::Oracle;
use self::program::{Sum, VARIABLES};
use super::setting;

/// Most proofs take a few milliseconds. One that is not found in time is no failure.
const PATIENCE: Duration = Duration::from_millis(150);

#[test]
fn loops_and_their_twins() {
    let (first, count) = (setting("SYMJIT_SEED", 0), setting("SYMJIT_PROGRAMS", 60));
    let (mut run, mut safe, mut proved) = (0, 0, 0);
    for seed in first..first + count {
        let mut random = fastrand::Rng::with_seed(seed);
        let (program, mut options) = (program::Program::random(&mut random), Options::default());
        (options.assume_no_overflow, options.invariants, options.timeout) =
            (random.bool(), true, Some(PATIENCE));
        if seed % 5 == 0 {
            options.domain = "predicates".into();
        }
        let Some(oracle) = Oracle::of(&program, options.assume_no_overflow) else { continue };
        let mut sum = Sum { factors: Default::default(), is_signed: random.bool() };
        let has_elements = oracle
            .claimed
            .iter()
            .any(|state| state[VARIABLES..].iter().any(|&element| element != 0));
        for _ in 0..random.u8(1..4) {
            let places = if has_elements { sum.factors.len() } else { VARIABLES };
            sum.factors[random.usize(..places)] = [1, 1, -1, -1, 2, -3][random.usize(..6)];
        }
        let number = |bits| program.width.number(bits, sum.is_signed);
        let total = |state: &oracle::State| {
            state.iter().zip(sum.factors).map(|(&bits, factor)| number(bits) * factor).sum::<i32>()
        };
        let Some(most) = oracle.claimed.iter().map(total).max() else { continue };
        for (comparison, is_safe) in
            [("sle", !oracle.has_fault), (if random.bool() { "slt" } else { "ne" }, false)]
        {
            let text = program.text((&sum, comparison, most));
            let report = Program::parse("loops.ll", &text).unwrap().run(&options).unwrap();
            let wrong = if is_safe { Verdict::Unsafe } else { Verdict::Safe };
            assert_ne!(
                report.verdict, wrong,
                "seed {seed}, no overflow: {}\n{text}\n{report}",
                options.assume_no_overflow
            );
            (run, safe) = (run + 1, safe + u64::from(is_safe));
            proved += u64::from(report.verdict == Verdict::Safe && report.domain != "term");
        }
    }
    println!("{safe} of {run} programs are safe, and a prover has shown that of {proved}");
    assert!(proved > 0);
}
