//! Runs the provers of clauses beside a search.
//!
//! They have a thread, but only so that they can pause anywhere. It and the search take turns, by effort and not by the
//! clock, so a run repeats exactly and uses one core.

use std::cell::Cell;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::Scope;

use symjit_explore::Work;
use symjit_prove::{Meter, NANOSECONDS_PER_EFFORT, Team};

use super::clauses::Setting;
use super::{Conclusion, Prover};
use crate::analysis::{Run, solvers};
use crate::pipeline::Transformed;
use crate::program::STACK_SIZE;

/// The search has this many nanoseconds to itself, and more for each instruction that the provers must prepare.
const HEAD_START: (u64, u64) = (8_000_000, 4000);
/// The provers get one unit of time for this many of the search's.
const SHARE: u64 = 2;
/// The effort between two looks at the limits.
pub(super) const SLICE: u64 = 1 << 17;

enum Reply {
    Paused,
    Done(Option<Conclusion>),
}

pub struct Paced<'scope, 'env> {
    run: Run<'env>,
    transformed: &'env Transformed,
    scope: &'scope Scope<'scope, 'env>,
    /// Dropping these stops the thread.
    channels: Option<(Sender<u64>, Receiver<Reply>)>,
    /// The search's time that the provers have had their share of.
    accounted: u64,
}

impl Prover for Paced<'_, '_> {
    fn keep_pace(&mut self, work: Work) -> Option<Conclusion> {
        let unshared = work.nanoseconds().checked_sub(self.accounted)?;
        self.accounted += unshared;
        self.work(unshared / SHARE / NANOSECONDS_PER_EFFORT)
    }

    fn work(&mut self, effort: u64) -> Option<Conclusion> {
        let channels = self.channels.take().unwrap_or_else(|| self.start());
        let (grants, replies) = self.channels.insert(channels);
        // Once the thread has ended, the channels are closed.
        grants.send(effort).ok()?;
        if let Reply::Done(conclusion) = replies.recv().ok()? { conclusion } else { None }
    }
}

impl<'scope, 'env> Paced<'scope, 'env> {
    pub fn new(
        run: Run<'env>,
        transformed: &'env Transformed,
        scope: &'scope Scope<'scope, 'env>,
    ) -> Self {
        let size: usize = run.program.module.bodies().map(|(_, body)| body.insts.len()).sum();
        Self {
            run,
            transformed,
            scope,
            channels: None,
            accounted: HEAD_START.0 + HEAD_START.1 * size as u64,
        }
    }

    fn start(&self) -> (Sender<u64>, Receiver<Reply>) {
        let (run, transformed, (grant, grants), (reply, replies)) =
            (self.run, self.transformed, channel(), channel());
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
            let _ = reply.send(Reply::Done(conclude(run, transformed, &Meter::new(&ask))));
        };
        // Without a thread there is no proof.
        let _ = std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(self.scope, job);
        (grant, replies)
    }
}

fn conclude(run: Run, transformed: &Transformed, meter: &Meter) -> Option<Conclusion> {
    let _span = tracing::info_span!("look for invariants").entered();
    let (setting, solver) =
        (Setting::new(run, transformed).ok()?, solvers::for_provers(&run.session.limits).ok()?);
    setting.drive(&mut Team::new(&setting.task(), solver), meter).ok()?
}
