//! Runs a search on one core or on several.

use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use symjit_domains::{Abstraction, Concolic, Reasoner, TermDomain};
use symjit_explore::{
    Bug, Cause, Findings, Reason, Share, Statistics, Supervisor, Test, Work, explore,
};
use symjit_limits::Stage;
use symjit_solver::Solver;

use super::provers::{self, Conclusion, Prover};
use super::{Analysed, Run, solvers};
use crate::pipeline::{Transformed, unloadable};
use crate::program::STACK_SIZE;
use crate::report::Describer;
use crate::{Error, Options};

/// How soon the workers hear of an interrupt.
const POLLING_PERIOD: Duration = Duration::from_millis(20);
/// What the provers get when the search has ended without a verdict: about a second.
const LAST_EFFORT: u64 = 1 << 26;

/// A reasoner that a search can use.
pub trait Searchable: Reasoner {
    /// Whether each of its values is one of its solver's terms.
    const HAS_TERMS: bool = true;
}

impl Searchable for TermDomain {}
impl Searchable for Concolic {}
impl Searchable for Abstraction {
    const HAS_TERMS: bool = false;
}

struct Watcher<'a, 'p, 'scope> {
    provers: Vec<Box<dyn Prover + 'scope>>,
    conclusion: Option<Conclusion>,
    progress: &'p mut dyn FnMut(&Statistics),
    run: Run<'a>,
    describer: Describer<'a>,
}

impl Watcher<'_, '_, '_> {
    /// Runs the search, and the provers beside it.
    fn explore<D: Searchable>(
        mut self,
        transformed: &Transformed,
        reasoner: D,
        search: &symjit_explore::Options,
        solver_of: fn(&D) -> &Solver,
    ) -> Result<Analysed, Error> {
        let Run { program, options, .. } = self.run;
        let (mut solver, mut queries) = (solver_of(&reasoner).name(), Vec::new());
        // One who asks for the invariants wants them even where the search would be quicker.
        let findings = if (options.invariants || options.proof)
            && self.ask_provers(|it| it.work(u64::MAX))
        {
            Findings::default()
        } else {
            let finish = |reasoner: &D, findings: &mut Findings| {
                if D::HAS_TERMS {
                    findings.record.resolve_terms(solver_of(reasoner).terms());
                }
                (solver, queries) = (solver_of(reasoner).name(), vec![solver_of(reasoner).stats()])
            };
            explore(transformed.runnable(), reasoner, search, &mut self, finish)
                .map_err(|error| unloadable(program, error))?
        };
        // A path that the search has given up may still be safe. One with an unchecked fault is not.
        let is_limitation =
            |reason: &Reason| matches!(reason.cause, Cause::Cut(_) | Cause::CallDepth(..));
        if findings.bugs.is_empty()
            && !findings.reasons.is_empty()
            && findings.reasons.iter().all(is_limitation)
        {
            self.ask_provers(|it| it.work(LAST_EFFORT));
        }
        let mut outcome =
            Analysed { findings, domain: options.domain.clone(), solver, addendum: None, queries };
        self.conclusion.into_iter().for_each(|conclusion| conclusion.settle(&mut outcome));
        Ok(outcome)
    }

    /// Gives each prover a turn, and tells whether one has a verdict.
    fn ask_provers(&mut self, turn: impl Fn(&mut dyn Prover) -> Option<Conclusion>) -> bool {
        self.conclusion = self.provers.iter_mut().find_map(|prover| turn(&mut **prover));
        self.conclusion.is_some()
    }
}

impl Supervisor for Watcher<'_, '_, '_> {
    fn progress(&mut self, statistics: &Statistics) {
        (self.progress)(statistics);
    }

    fn bug(&mut self, bug: &Bug) {
        self.run.session.note_error(self.describer.error(bug));
    }

    fn reason(&mut self, reason: &Reason) {
        self.run.session.note_reason(self.describer.reason(reason));
    }

    fn test(&mut self, test: &Test) {
        let Run { program, options, session } = self.run;
        session.note_test(program, &self.describer, options, test);
    }

    fn keep_pace(&mut self, work: Work) -> bool {
        self.ask_provers(|it| it.keep_pace(work))
    }
}

enum Message {
    Progress(Statistics),
    Done(Box<Result<Analysed, Error>>),
}

impl Run<'_> {
    /// Explores a program with the reasoner that `make` builds around the term domain.
    pub(super) fn search<D: Searchable>(
        &self,
        transformed: &Transformed,
        search: &symjit_explore::Options,
        make: impl Fn(TermDomain) -> Result<D, Error> + Sync,
        solver_of: fn(&D) -> &Solver,
        progress: &mut dyn FnMut(&Statistics),
    ) -> Result<Analysed, Error> {
        let options = self.options;
        let search = &symjit_explore::Options { has_terms: D::HAS_TERMS, ..search.clone() };
        let may_prove =
            options.may_prove() && search.max_effort.is_none() && !transformed.has_goals();
        let work = |worker: usize,
                    search: &symjit_explore::Options,
                    progress: &mut dyn FnMut(&Statistics)| {
            let reasoner = make(solvers::chosen(self, &search.limits)?)?;
            let _stage = search.limits.enter(Stage::Execution);
            std::thread::scope(|scope| {
                let provers = if may_prove && worker == 0 {
                    provers::all(*self, transformed, scope)
                } else {
                    Vec::new()
                };
                let watcher = Watcher {
                    progress,
                    provers,
                    conclusion: None,
                    run: *self,
                    describer: transformed.describer(self.program),
                };
                watcher.explore(transformed, reasoner, search, solver_of)
            })
        };
        if options.jobs == 1 && options.shard.is_none() {
            return work(0, search, progress);
        }
        let mut outcome = self.share(transformed, search, work, progress)?;
        outcome.findings.division = Some(self.identity(outcome.findings.division));
        Ok(outcome)
    }

    fn share(
        &self,
        transformed: &Transformed,
        search: &symjit_explore::Options,
        work: impl Fn(
            usize,
            &symjit_explore::Options,
            &mut dyn FnMut(&Statistics),
        ) -> Result<Analysed, Error>
        + Sync,
        progress: &mut dyn FnMut(&Statistics),
    ) -> Result<Analysed, Error> {
        let (shard, shards) = self
            .options
            .shard
            .map_or((0, 1), |shard| (shard.index as usize - 1, shard.count as usize));
        let (halt, claimed) = (Arc::new(AtomicBool::new(false)), Arc::default());
        let (sender, receiver) = mpsc::channel();
        let mut statistics = vec![Statistics::default(); self.options.jobs];
        let mut outcomes = Vec::new();
        std::thread::scope(|scope| {
            for worker in 0..self.options.jobs {
                let mut search = search.clone();
                search.limits.interrupt = halt.clone();
                search.share = Some(Share {
                    shard,
                    shards,
                    claimed: Arc::clone(&claimed),
                    counts_start: shard == 0 && worker == 0,
                });
                let (work, sender) = (&work, sender.clone());
                // The receiver outlives the workers, so sending cannot fail.
                let job = move || {
                    let outcome = work(worker, &search, &mut |statistics| {
                        _ = sender.send((worker, Message::Progress(*statistics)))
                    });
                    _ = sender.send((worker, Message::Done(Box::new(outcome))));
                };
                if let Err(error) =
                    std::thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, job)
                {
                    halt.store(true, Ordering::Relaxed);
                    outcomes
                        .push(Err(Error::new(format!("cannot start worker {worker}: {error}"))));
                }
            }
            drop(sender);
            loop {
                match receiver.recv_timeout(POLLING_PERIOD) {
                    Ok((worker, Message::Progress(latest))) => {
                        statistics[worker] = latest;
                        let mut sum = Statistics::default();
                        statistics.iter().for_each(|part| sum.absorb(part));
                        progress(&sum);
                    }
                    Ok((_, Message::Done(outcome))) => {
                        halt.fetch_or(
                            outcome
                                .as_ref()
                                .as_ref()
                                .map_or(true, |outcome| self.settles_all(outcome)),
                            Ordering::Relaxed,
                        );
                        outcomes.push(*outcome);
                    }
                    Err(mpsc::RecvTimeoutError::Timeout) => {}
                    Err(mpsc::RecvTimeoutError::Disconnected) => break,
                }
                halt.fetch_or(self.options.interrupt.load(Ordering::Relaxed), Ordering::Relaxed);
            }
        });
        Ok(self.combine(transformed, outcomes.into_iter().collect::<Result<_, _>>()?))
    }

    /// Whether one worker's outcome makes the others' work pointless.
    fn settles_all(&self, outcome: &Analysed) -> bool {
        let must_restart = outcome
            .findings
            .reasons
            .iter()
            .any(|reason| matches!(reason.cause, Cause::Unpropagated));
        let is_refuted = !outcome.findings.bugs.is_empty() && !self.options.keep_going;
        must_restart || is_refuted || outcome.domain != self.options.domain
    }

    fn combine(&self, transformed: &Transformed, mut outcomes: Vec<Analysed>) -> Analysed {
        let decisive = outcomes.iter().position(|outcome| self.settles_all(outcome));
        let mut whole = outcomes.swap_remove(decisive.unwrap_or(0));
        for mut part in outcomes {
            if decisive.is_some() {
                part.findings.reasons.clear();
            } else if part.findings.division != whole.findings.division
                && part.findings.reasons.is_empty()
                && whole.findings.reasons.is_empty()
            {
                part.findings.reasons.push(Reason::new(Cause::Misdivided, Vec::new()));
            }
            whole.findings.absorb(part.findings, &transformed.module.debug);
            whole.queries.extend(part.queries);
        }
        whole
    }

    /// A hash that shards share only if they are of one program, with the same settings, and divided it alike.
    fn identity(&self, division: Option<u64>) -> u64 {
        let Options {
            checks,
            entry,
            domain,
            symbolic_stdin,
            symbolic_arguments,
            undefined_is_arbitrary,
            ..
        } = self.options;
        let settings = format!(
            "{:?}",
            (checks, entry, domain, symbolic_stdin, symbolic_arguments, undefined_is_arbitrary)
        );
        let mut hasher = std::hash::DefaultHasher::new();
        (self.options.assume_no_overflow, self.options.unwind).hash(&mut hasher);
        (self.options.assume_no_spurious, self.options.memory_model).hash(&mut hasher);
        (self.options.malloc_may_fail, self.options.entry_bounds(), self.options.surroundings())
            .hash(&mut hasher);
        // Comments and metadata name the directory that a shard happened to be compiled in.
        let code =
            self.program.texts.iter().flat_map(|text| text.lines()).filter(|line| {
                !line.starts_with([';', '!']) && !line.starts_with("source_filename")
            });
        code.for_each(|line| line.hash(&mut hasher));
        (env!("CARGO_PKG_VERSION"), settings, division).hash(&mut hasher);
        hasher.finish()
    }
}
