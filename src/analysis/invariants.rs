//! Looks for a proof by invariants beside a search.
//!
//! The prover has a thread, but only so that it can pause anywhere. It and the search take turns, by effort and not by
//! the clock, so a run repeats exactly and uses one core.

use std::cell::Cell;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::Scope;

use symjit_prove::{Leniency, Meter};
use symjit_runtime::FUEL_PER_EFFORT;

use super::Run;
use crate::pipeline::Recipe;
use crate::program::STACK_SIZE;
use crate::report::{Invariant, LARGE_ALLOCATIONS, Report};

/// The name of the method, where a report has that of a domain.
pub const METHOD: &str = "invariants";
/// The search has this much fuel to itself, and more for each instruction that the prover must prepare.
const HEAD_START: (u64, u64) = (1 << 20, 400);
/// The prover gets one unit of effort for this many of the search's.
const SHARE: u64 = 2;
/// The effort between two looks at the limits.
const SLICE: u64 = 1 << 17;
/// What the prover gets when the search has ended without a verdict: about a second.
pub const LAST_EFFORT: u64 = 1 << 26;

/// What a report says of a proof.
pub struct Proved {
    invariants: Vec<Invariant>,
    script: Option<String>,
    assumptions: Vec<String>,
}

impl Proved {
    pub fn add_to(self, report: &mut Report) {
        (report.invariants, report.proof) = (self.invariants, self.script);
        let known = report.assumptions.clone();
        report.assumptions.extend(self.assumptions.into_iter().filter(|it| !known.contains(it)));
    }
}

enum Reply {
    Paused,
    Done(Option<Proved>),
}

pub(super) struct Prover<'scope, 'env> {
    run: Run<'env>,
    scope: &'scope Scope<'scope, 'env>,
    /// Dropping these stops the thread.
    channels: Option<(Sender<u64>, Receiver<Reply>)>,
    /// The search's fuel that the prover has had its share of.
    accounted: u64,
    is_over: bool,
    pub proved: Option<Proved>,
}

impl<'scope, 'env> Prover<'scope, 'env> {
    pub fn new(run: Run<'env>, scope: &'scope Scope<'scope, 'env>, is_wanted: bool) -> Self {
        let size: usize = run.program.module.bodies().map(|(_, body)| body.insts.len()).sum();
        let accounted = HEAD_START.0 + HEAD_START.1 * size as u64;
        Self { run, scope, channels: None, accounted, is_over: !is_wanted, proved: None }
    }

    /// Takes its share of the fuel that the search has burnt, and tells whether the program is proved.
    pub fn keep_pace(&mut self, fuel: u64) -> bool {
        let unshared = fuel.saturating_sub(self.accounted);
        self.accounted += unshared;
        unshared > 0 && self.work(unshared / FUEL_PER_EFFORT / SHARE)
    }

    /// Goes on with this much effort, and tells whether the program is proved.
    pub fn work(&mut self, effort: u64) -> bool {
        if !self.is_over {
            let (grants, replies) =
                self.channels.get_or_insert_with(|| start(self.run, self.scope));
            match grants.send(effort).ok().and_then(|()| replies.recv().ok()) {
                Some(Reply::Paused) => {}
                Some(Reply::Done(proved)) => (self.proved, self.is_over) = (proved, true),
                None => self.is_over = true,
            }
        }
        self.proved.is_some()
    }
}

fn start<'scope, 'env>(
    run: Run<'env>,
    scope: &'scope Scope<'scope, 'env>,
) -> (Sender<u64>, Receiver<Reply>) {
    let ((grant, grants), (reply, replies)) = (channel(), channel());
    let job = move || {
        let Ok(credit) = grants.recv().map(Cell::<u64>::new) else { return };
        let ask = || {
            run.session.limits.check().ok()?;
            if credit.get() == 0 {
                reply.send(Reply::Paused).ok()?;
                credit.set(grants.recv().ok()?);
            }
            let slice = credit.get().min(SLICE);
            credit.set(credit.get() - slice);
            Some(slice)
        };
        // The search may have ended meanwhile.
        let _ = reply.send(Reply::Done(prove(run, &Meter::new(&ask))));
    };
    // Without a thread the channels are closed, and there is no proof.
    let _ = std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, job);
    (grant, replies)
}

fn prove(run: Run, meter: &Meter) -> Option<Proved> {
    let (_span, options) = (tracing::info_span!("look for invariants").entered(), run.options);
    let mut recipe = Recipe::new(options).ok()?;
    (recipe.preparation.is_for_proof, recipe.preparation.note_variables) = (true, false);
    let prepared = recipe.prepare(run.program).ok()?;
    let is_harmless = |fault| symjit_explore::only_ends_path(fault, options.checks);
    let leniency =
        Leniency { is_harmless: &is_harmless, ignores_large_arrays: options.assume_no_overflow };
    let mut proof = symjit_prove::prove(&prepared.module, leniency, meter).ok()??;
    if options.invariants || options.proof {
        proof.shrink(meter);
    }
    let describer = prepared.describer(run.program);
    let invariants = if options.invariants { proof.invariants() } else { Vec::new() };
    let assumptions = [
        (proof.has_recursion(), "the stack has room for any depth of recursion"),
        (
            proof.ignores_large_arrays(),
            "the size of a variable-length array does not overflow: it is from 0 to 2 GiB",
        ),
        (proof.needs_large_allocations_to_fail(), LARGE_ALLOCATIONS),
    ];
    Some(Proved {
        invariants: invariants
            .into_iter()
            .map(|invariant| describer.proved_invariant(invariant))
            .collect(),
        script: options.proof.then(|| proof.script()),
        assumptions: assumptions.into_iter().filter(|it| it.0).map(|it| it.1.into()).collect(),
    })
}
