//! Turns a search's findings into a report.

use std::time::Duration;

use symjit_explore::{Bug, Change, LoopInvariant};
use symjit_ir::Module;
use symjit_ir::interface::Fault;
use symjit_runtime::Failure;
use symjit_solver::Layer;
use symjit_transform::{Assumption, EntryBounds, MemoryModel, Model};

use super::places::demangle;
use super::{
    FORMAT_VERSION, FixpointStep, Invariant, LayerStats, ProgramError, Report, ShardOfSearch,
    Stats, Turn, Verdict,
};
use crate::analysis::Analysed;
use crate::{Check, Options, Shard};

pub(crate) const LARGE_ALLOCATIONS: &str = "an allocation of 2 GiB or more gives null";

/// Knows the names and places of a realised program.
pub(crate) struct Describer<'a> {
    pub module: &'a Module,
    /// The LLVM text of each of the user's units.
    pub texts: &'a [String],
}

/// What happened, in one line.
pub(super) fn failure_message(failure: &Failure) -> String {
    let message = match (&failure.detail, failure.fault) {
        (None, fault) => fault.keyword().into(),
        (Some(detail), Fault::Memory | Fault::Abort) => detail.clone(),
        (Some(detail), fault) => format!("{}: {detail}", fault.keyword()),
    };
    match failure.refused_size {
        Some(size) => {
            format!("{message}, after an allocation of {size} bytes failed ({LARGE_ALLOCATIONS})")
        }
        None => message,
    }
}

impl Describer<'_> {
    pub fn report(
        &self,
        outcome: Analysed,
        mut assumptions: Vec<String>,
        options: &Options,
    ) -> Report {
        let Analysed { findings, domain, solver, queries, .. } = outcome;
        let verdict = match (&findings.bugs[..], &findings.reasons[..]) {
            ([], []) => Verdict::Safe,
            ([], _) => Verdict::Unknown,
            _ => Verdict::Unsafe,
        };
        if options.checks.contains(Check::Alignment) {
            assumptions
                .push("each object starts at an address that is aligned for any access".into());
        }
        if findings.read_stdin {
            assumptions.push(match options.symbolic_stdin {
                0 => "standard input is empty (`--sym-stdin N` gives it N arbitrary bytes)".into(),
                count => format!("standard input has exactly {count} bytes"),
            });
        }
        if verdict == Verdict::Safe && findings.read_address {
            assumptions.push(
                "objects lie where symjit's allocator puts them (the program may depend on an address)".into(),
            );
        }
        if verdict == Verdict::Safe && findings.bounded_spurious {
            assumptions.push(
                "at most one wake-up or failure of a weak compare-and-swap is spurious".into(),
            );
        }
        if verdict == Verdict::Safe && findings.refused_allocation {
            assumptions.push(LARGE_ALLOCATIONS.into());
        }
        let layer = |layer: Layer| {
            let work = queries.iter().map(|stats| stats.layer(layer));
            let (answers, seconds) = (
                work.clone().map(|work| work.answers).sum(),
                work.map(|work| work.time).sum::<Duration>().as_secs_f64(),
            );
            (layer.name().into(), LayerStats { answers, seconds })
        };
        let shard = |Shard { index, count }| ShardOfSearch {
            index,
            count,
            search: format!("{:016x}", findings.division.unwrap_or(0)),
        };
        let (statistics, store) = (findings.statistics, findings.statistics.store);
        let mut report = Report {
            version: FORMAT_VERSION,
            verdict,
            errors: findings.bugs.iter().map(|bug| self.error(bug)).collect(),
            reasons: findings.reasons.iter().map(|reason| self.reason(reason)).collect(),
            assumptions,
            checks: options.checks.iter().map(|check| check.name().into()).collect(),
            checks_off: Vec::new(),
            proof: None,
            rounds: Vec::new(),
            goals: self.goals(&findings.goals, verdict == Verdict::Safe),
            harnesses: Vec::new(),
            invariants: findings
                .invariants
                .iter()
                .map(|invariant| self.invariant(invariant))
                .collect(),
            domain,
            shard: options.shard.map(shard),
            solver,
            stats: Stats {
                seconds: 0.0,
                seconds_by_stage: [("matching".into(), store.time.as_secs_f64())].into(),
                paths: statistics.paths,
                paths_ruled_out: statistics.ruled_out,
                forks: statistics.forks,
                states_stored: store.stored,
                states_matched: [
                    ("concrete", store.matched_concretely),
                    ("renaming", store.matched_by_renaming),
                    ("subsumption", store.subsumed),
                    ("reads", store.matched_by_reads),
                ]
                .map(|(layer, count)| (layer.into(), count))
                .into(),
                states_merged: statistics.merged,
                functions_compiled: statistics.compilation.compiled,
                functions_optimised: statistics.compilation.optimised,
                compile_seconds: statistics.compilation.time.as_secs_f64(),
                queries: queries.iter().map(|stats| stats.queries).sum(),
                query_layers: Layer::ALL.into_iter().map(layer).collect(),
            },
        };
        for reason in report.reasons.iter_mut().filter(|reason| reason.limit().is_some()) {
            reason.blame_library(&findings.deciding_inputs);
            reason.hot_spots = self.hot_spots(&findings.hot_spots);
        }
        report.qualify();
        report
    }

    fn invariant(&self, invariant: &LoopInvariant) -> Invariant {
        let step = |(change, facts): &(Change, Vec<String>)| {
            let kind = match change {
                Change::Start => "start",
                Change::Join => "join",
                Change::Widen => "widen",
                Change::Narrow => "narrow",
            };
            FixpointStep { kind: kind.into(), facts: facts.clone() }
        };
        let stack = self.call_stack(&invariant.stack).into_iter().map(|entry| entry.1).collect();
        Invariant {
            stack,
            of: None,
            facts: invariant.facts.clone(),
            steps: invariant.history.iter().map(step).collect(),
        }
    }

    pub fn error(&self, bug: &Bug) -> ProgramError {
        let inputs = self.inputs(&bug.inputs);
        ProgramError {
            kind: bug.check.name().into(),
            message: failure_message(&bug.failure),
            location: self.innermost(&bug.stack),
            stack: self.error_stack(&bug.stack),
            omitted_calls: bug.depth.saturating_sub(bug.stack.len() + 1),
            allocated_at: bug.allocated_at.and_then(|call| self.allocation(call)),
            other_access: bug.other_access.and_then(|call| self.innermost(&[call])),
            schedule: bug
                .schedule
                .iter()
                .map(|turn| Turn {
                    thread: turn.thread,
                    until: self.own_place(&turn.until).map(|(_, place)| place),
                })
                .collect(),
            depends_on_uninitialised: inputs.iter().any(|input| input.uninitialised),
            inputs,
        }
    }
}

pub(crate) fn assumption(assumption: &Assumption) -> String {
    match assumption {
        Assumption::FixedArguments => {
            "`main` gets no arguments (`--sym-args MIN MAX LEN` gives it arbitrary ones)".into()
        }
        Assumption::FuzzBytes(count) => format!("the fuzz target gets at most {count} bytes (`--sym-bytes N`), once"),
        Assumption::EntryObjects(EntryBounds { depth, length, .. }) => format!(
            "the entry's pointers are valid and lead to separate objects: to {length} numbers, a string of up to {length} \
             characters, one struct, or as many as a length after the pointer says, up to {length} (`--entry-length N`); \
             a pointer in memory may be null, and is so past a depth of {depth} (`--entry-depth N`) or if its type is opaque"
        ),
        Assumption::FixedTime(time) => format!("the clocks start at second {time}, and tick at each reading"),
        Assumption::NoOverflow => "no signed arithmetic overflows (`--assume no-overflow`)".into(),
        Assumption::FixedRandom => "`rand` and `random` give glibc's sequence for their seed".into(),
        Assumption::Library(model) => match model {
            Model::Files => {
                "only the program changes its files, which are its own, plain, unbuffered, of 1970, and have one name \
                 each; creating and writing one succeeds"
            }
            Model::Environment => "`environ` lists only the variables that `--env` or the program has set",
            Model::Signals => "no signal comes from outside the program, and none starts ignored or blocked",
            Model::TimeZone => "local time is UTC",
            Model::Machine => "a page has 4096 bytes",
            Model::Complex => "complex functions round as their textbook formulas do, and division as Smith's method",
            Model::Locale => "the user's locale is \"C\"",
            Model::HashKeys => "the random keys of a `HashMap` or `HashSet` are zero, which fixes the order of its elements",
            Model::Options => "`POSIXLY_CORRECT` is unset, unless `--env` sets it",
        }
        .into(),
        Assumption::Threads(MemoryModel::Tso) => {
            "memory is ordered as on x86, with at most 32 stores in a thread's buffer, each function of the thread \
             library that synchronises is a fence, and a `memcpy` or `memset` is one step"
                .into()
        }
        Assumption::Threads(_) => {
            "memory is sequentially consistent, also for relaxed atomics (`--memory-model tso` is weaker), and a `memcpy` \
             or `memset` is one step"
                .into()
        }
        Assumption::NothingSpurious => "no wake-up or failure of a weak compare-and-swap is spurious".into(),
        Assumption::AllocationSucceeds => "allocation succeeds (`--malloc-may-fail` lets it fail)".into(),
        Assumption::Unfused => {
            "`a * b + c` is rounded twice, though a target with FMA may fuse it (`-ffp-contract=off` forbids that)".into()
        }
        Assumption::UndefinedFunction(name) => {
            format!(
                "the undefined function `{}` returns an arbitrary value and has no other effect",
                demangle(name)
            )
        }
        Assumption::UndefinedVariable(name) => {
            format!("the undefined variable `{}` starts with an arbitrary value", demangle(name))
        }
    }
}
