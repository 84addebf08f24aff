//! Proves a program safe for any number of threads, by counting the threads in each local state.
//!
//! This is counter abstraction (Pnueli, Xu and Zuck, *Liveness with (0, 1, ∞)-Counter Abstraction*, 2002). Threads that
//! are in the same local state are one count, so it is also the reduction by their symmetry. A count that passes a
//! threshold becomes "any number" for good, as in Karp and Miller's coverability tree.
//!
//! That is sound because one more thread can only add executions. It holds if threads have only global variables in
//! common and cannot tell each other apart, and if no check is about two threads at once. Otherwise there is no proof.

mod steps;

use std::collections::BinaryHeap;

use symjit_domains::Reasoner;
use symjit_ir::Entity;

use self::steps::{Global, Local, Steps};
use crate::{Check, Findings, Options, Program};

/// The greatest exact counts that are tried, in turn.
const THRESHOLDS: [u8; 2] = [1, 8];
/// The count that stands for any number.
const MANY: u8 = u8::MAX;

/// What counting has come to.
pub enum Counted {
    /// There is no error.
    Safe(Box<Findings>),
    /// More effort may tell.
    Unfinished,
    /// It cannot tell.
    Failed,
}

/// Why there is no proof.
enum Setback {
    /// A step that may not be real has an error.
    Alarm,
    /// This global variable seems to have no end of values.
    Unbounded(u64),
    Unsuited,
    Spent,
}

/// How many threads are in each local state, sorted by state. No count is 0.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Counts(Vec<(Local, u8)>);

impl Counts {
    fn find(&self, local: Local) -> Result<usize, usize> {
        self.0.binary_search_by_key(&local, |entry| entry.0)
    }

    fn add(&mut self, local: Local, more: u8, threshold: u8) {
        let at = self.find(local).unwrap_or_else(|at| {
            self.0.insert(at, (local, 0));
            at
        });
        let sum = self.0[at].1.saturating_add(more);
        self.0[at].1 = if sum > threshold { MANY } else { sum };
    }

    fn remove_one(&mut self, at: usize) {
        match self.0[at].1 {
            MANY => {}
            1 => _ = self.0.remove(at),
            _ => self.0[at].1 -= 1,
        }
    }

    fn covers(&self, other: &Self) -> bool {
        let has =
            |&(local, count): &(Local, u8)| self.find(local).is_ok_and(|at| self.0[at].1 >= count);
        self.0.len() >= other.0.len() && other.0.iter().all(has)
    }

    fn total(&self) -> u32 {
        self.0.iter().map(|entry| u32::from(entry.1)).sum()
    }
}

/// The program must be prepared for counting. `options` has the checks and the limits.
pub fn count_threads<D: Reasoner>(program: Program, domain: D, options: &Options) -> Counted {
    let _span = tracing::info_span!("count threads").entered();
    let is_about_several = [Check::Race, Check::Leak, Check::Mutex, Check::Uninit];
    if is_about_several.iter().any(|&check| options.checks.contains(check)) {
        return Counted::Failed;
    }
    let Some(mut steps) = Steps::new(program, domain, options) else { return Counted::Failed };
    let mut thresholds = &THRESHOLDS[..];
    while let [threshold, higher @ ..] = thresholds {
        match cover(&mut steps, *threshold) {
            Ok(()) => return Counted::Safe(Box::new(steps.findings())),
            Err(Setback::Alarm) => thresholds = higher,
            Err(Setback::Unbounded(variable)) => steps.forget(variable),
            Err(Setback::Unsuited) => break,
            Err(Setback::Spent) => return Counted::Unfinished,
        }
    }
    Counted::Failed
}

/// Finds counts that cover every reachable state.
fn cover<D: Reasoner>(steps: &mut Steps<D>, threshold: u8) -> Result<(), Setback> {
    // By the state of the global variables, the counts that no others cover. The greatest are followed first.
    let (mut greatest, mut pending) = (Vec::<Vec<Counts>>::new(), BinaryHeap::new());
    let (global, main) = steps.start();
    let mut found = vec![(global, Counts(vec![(main, 1)]))];
    loop {
        for (global, counts) in found.drain(..) {
            greatest.resize(greatest.len().max(global.index() + 1), Vec::new());
            let known = &mut greatest[global.index()];
            steps.spend(10 * (counts.0.len() + known.len()) as u64)?;
            if !known.iter().any(|old| old.covers(&counts)) {
                known.retain(|old| !counts.covers(old));
                known.push(counts.clone());
                pending.push((counts.total(), global, counts));
            }
        }
        let Some((_, global, counts)) = pending.pop() else { return Ok(()) };
        if greatest[global.index()].contains(&counts) {
            found = successors(steps, global, &counts, threshold)?;
        }
    }
}

fn successors<D: Reasoner>(
    steps: &mut Steps<D>,
    global: Global,
    counts: &Counts,
    threshold: u8,
) -> Result<Vec<(Global, Counts)>, Setback> {
    let (mut successors, mut saturated) = (Vec::new(), counts.clone());
    for (at, &(local, count)) in counts.0.iter().enumerate() {
        for step in steps.from(global, local)?.iter() {
            // Such a step can be taken any number of times, and takes nothing away.
            if step.global == global && (count == MANY || step.locals.contains(&local)) {
                let others = step.locals.iter().filter(|&&it| it != local || count == MANY);
                others.for_each(|&next| saturated.add(next, MANY, threshold));
                if step.locals.iter().filter(|&&it| it == local).count() < 2 {
                    continue;
                }
            }
            let mut next = counts.clone();
            next.remove_one(at);
            step.locals.iter().for_each(|&local| next.add(local, 1, threshold));
            successors.push((step.global, next));
        }
    }
    Ok(if saturated == *counts { successors } else { vec![(global, saturated)] })
}
