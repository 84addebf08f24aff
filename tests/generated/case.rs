//! Makes a program from a seed, with its checks and its claim.
//!
//! A random assertion would mostly be too easy to break or to prove. So the oracle first finds the values that
//! each assertion can see. The safe variant of a program allows exactly those, and the unsafe one forbids one of them.

use fastrand::Rng;
use symjit::{Check, Options, Order};

use crate::ast::{Claim, Program, Site};
use crate::emit;
use crate::generate::{self, Features, Style};
use crate::oracle::{self, Behaviour, Facts, Names};
use crate::target::Target;

const USUAL_CHECKS: [&str; 5] = ["abort", "memory", "div", "unreachable", "deadlock"];
const OTHER_CHECKS: [&str; 5] = ["overflow", "leak", "race", "uninit", "mutex"];
/// The faults to ask for. One that is listed more often is asked for more often.
const FAULTS: &[&str] = &[
    "memory",
    "memory",
    "leak",
    "leak",
    "leak",
    "div",
    "overflow",
    "uninit",
    "abort",
    "unreachable",
];
const THREAD_FAULTS: &[&str] = &["race", "race", "race", "deadlock", "deadlock", "mutex", "mutex"];
/// How many programs are tried before other features are drawn. Drawing each time would favour harmless ones.
const TRIES: usize = 10;
const ROUNDS: usize = 3;

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Kind {
    Sequential,
    Concurrent,
    /// Sequential, with a claim that a domain has a chance to prove.
    Abstract,
}

/// A program, and the truth about it.
pub struct Case {
    pub kind: Kind,
    pub text: String,
    pub options: Options,
    pub checks: Names,
    /// What it is known to do. The faults include `assert`.
    pub certain: Facts,
    /// All that it might do.
    pub possible: Facts,
    pub may_not_end: bool,
    pub has_threads: bool,
}

impl Case {
    pub fn new(seed: u64, kind: Kind) -> Self {
        let random = &mut Rng::with_seed(seed);
        // A fault would hide the assertions, so most programs have none.
        let thread_faults = if kind == Kind::Concurrent { THREAD_FAULTS } else { &[] };
        let fault = random.choice([FAULTS, thread_faults].concat()).filter(|_| random.u8(..3) == 0);
        let mut checks = Names::from(["assert"]);
        checks.extend(USUAL_CHECKS.into_iter().filter(|_| random.u8(..8) != 0));
        checks.extend(OTHER_CHECKS.into_iter().filter(|_| random.u8(..4) == 0));
        // These have no `unknown` to give when they are off.
        checks.extend(fault.filter(|fault| !matches!(*fault, "memory" | "div" | "unreachable")));
        let (program, mut behaviour) = find_program(random, kind, &checks, fault);
        // The oracle takes every `Observe` to be a branch when it follows uninitialised values.
        let is_single =
            !checks.contains("uninit") && (kind == Kind::Abstract || random.u8(..4) == 0);
        let claim = choose_claim(random, &program, &mut behaviour, is_single);
        let mut options = Options::default();
        options.seed = seed;
        options.checks =
            Check::ALL.iter().copied().filter(|check| checks.contains(check.name())).collect();
        if !program.may_not_end {
            options.order = [Order::Fair, Order::Dfs, Order::Bfs, Order::Random][random.usize(..4)];
        }
        Self {
            kind,
            text: emit::text(&program, &claim, Target::of_seed(seed)),
            options,
            checks,
            certain: behaviour.certain,
            possible: behaviour.possible,
            may_not_end: program.may_not_end,
            has_threads: program.has_threads,
        }
    }
}

/// A program that has no certain fault other than `fault`, and as a rule has that.
fn find_program(
    random: &mut Rng,
    kind: Kind,
    checks: &Names,
    fault: Option<&str>,
) -> (Program, Behaviour) {
    let threads = kind == Kind::Concurrent;
    let other_style = if threads { Style::Finite } else { Style::Branching };
    let style = random
        .choice([
            Style::Finite,
            Style::Finite,
            Style::Reactive,
            other_style,
            other_style,
            other_style,
        ])
        .unwrap();
    // A search that loses executions misses a fault only if some do not have it.
    let must_exit = random.u8(..4) != 0;
    // Some faults hardly ever come up in some styles, so only the first rounds insist.
    for round in 0.. {
        let is_insisting = fault.is_some() && round < ROUNDS;
        let features = Features::random(random, threads, style, fault);
        for _ in 0..TRIES {
            let program = generate::program(random, features);
            let Some(behaviour) = oracle::explore(&program, checks, fault) else { continue };
            let Facts { faults, exits, .. } = &behaviour.certain;
            if behaviour.discoveries.len() > 3
                && !(is_insisting && faults.is_empty())
                && (*exits || !(is_insisting && must_exit))
            {
                return (program, behaviour);
            }
        }
    }
    unreachable!("the rounds do not end")
}

/// Chooses what the program asserts, and adds `assert` to its faults if that is false.
fn choose_claim(
    random: &mut Rng,
    program: &Program,
    behaviour: &mut Behaviour,
    is_single: bool,
) -> Claim {
    let Behaviour { certain, possible, discoveries } = behaviour;
    let is_certain =
        |&(site, pair): &_| certain.pairs.get(&site).is_some_and(|pairs| pairs >> pair & 1u64 == 1);
    // What depends on addresses shows only if the claim is about it.
    let mut guessed: Vec<(Site, u32)> =
        discoveries.iter().copied().filter(|found| !is_certain(found)).collect();
    if let Some(&(first, _)) = guessed.first().filter(|_| random.u8(..4) != 0) {
        guessed.retain(|&(site, _)| site == first);
    }
    let candidates = if guessed.is_empty() { &*discoveries } else { &guessed };
    let index = if guessed.is_empty() && random.bool() {
        candidates.len() - 1
    } else {
        random.usize(..candidates.len())
    };
    let (site, pair) = candidates[index];
    let is_false =
        certain.faults.is_empty() && random.u8(..if guessed.is_empty() { 2 } else { 8 }) != 0;
    if is_false {
        possible.faults.insert("assert");
        certain.faults.extend(guessed.is_empty().then_some("assert"));
    }
    let unseen = (0..1 << (2 * program.bits)).filter(|pair| possible.pairs[&site] >> pair & 1 == 0);
    let forbidden = if is_false { Some(pair) } else { random.choice(unseen.collect::<Vec<_>>()) };
    match forbidden {
        Some(pair) if is_single => Claim::Never(site, pair),
        _ => {
            let mut pairs = possible.pairs.clone();
            pairs.entry(site).and_modify(|pairs| *pairs ^= u64::from(is_false) << pair);
            Claim::Only(pairs)
        }
    }
}
