//! Concrete runs: to confirm a counterexample, and to run a program for its own sake.

use symjit_domains::{Reasoner, Undecided};
use symjit_runtime::{Cut, Expansion, Failure, LoadError, Script, Stop, Streams};

use crate::budget::Budget;
use crate::machine::{Event, Machine, State, settings};
use crate::{Bug, Cause, Check, Checks, Limits, Program, Reason, Turn};

/// The fuel between two looks at the limits. Each look saves the frames and resumes them.
pub const SLICE: i64 = 1 << 16;

/// How a concrete run ended.
#[derive(Debug)]
pub enum Execution {
    /// The program ended with this status.
    Exited(u8),
    /// An assumption did not hold.
    Infeasible,
    /// It has an error.
    Failed(Box<Bug>),
    /// It could not be followed to its end.
    Unfinished(Reason),
}

/// Runs a program once. Each arbitrary value is zero, so `domain` is never asked anything.
///
/// # Errors
/// If its global variables cannot be set up.
pub fn execute(
    program: Program,
    domain: impl Reasoner,
    streams: Streams,
    checks: Checks,
    limits: Limits,
) -> Result<Execution, LoadError> {
    let (_span, arbitrary_undefined) = (tracing::info_span!("execute").entered(), false);
    let settings = settings(checks, &limits, arbitrary_undefined);
    let mut machine = Machine::new(program, domain, streams, settings)?;
    machine.runtime().follow(Some(Script::default()));
    let mut budget = Budget::new(limits);
    let end = run(&mut machine, |_| {}, || budget.check().map(drop));
    Ok(conclude(&mut machine, end))
}

/// Says how a concrete run has ended, and passes its output on.
pub fn conclude<D: Reasoner>(machine: &mut Machine<D>, end: Result<Stop, Cause>) -> Execution {
    let flushed =
        machine.runtime().streams().flush().map_err(|error| Cause::Cut(Cut::Stream(error)));
    let cause = match end.and_then(|stop| flushed.map(|()| stop)) {
        Ok(Stop::Exit(status)) => return Execution::Exited(status.unwrap_or(0)),
        Ok(Stop::Infeasible) => return Execution::Infeasible,
        // One run cannot go on past a fault, so it is reported whether or not it was asked for.
        Ok(Stop::Failure(failure)) => match Check::of(failure.fault) {
            Some(check) => return Execution::Failed(Box::new(machine.bug(check, *failure))),
            None => Cause::Failure(None, *failure),
        },
        Ok(Stop::Cut(Cut::Undecided(Undecided::Stopped))) => machine.limit_or(Cause::Timeout),
        Ok(Stop::Cut(cut)) => Cause::Cut(cut),
        Ok(Stop::Fork | Stop::Yield | Stop::Unpropagated) => Cause::Unpropagated,
        Err(cause) => cause,
    };
    Execution::Unfinished(Reason { cause, stack: machine.stack(), paths: 1 })
}

/// Runs a concrete path to its end, as long as `may_go_on` allows another slice. Threads follow the script's
/// schedule, and otherwise take turns.
fn run<D: Reasoner>(
    machine: &mut Machine<D>,
    mut on_switch: impl FnMut(&Machine<D>),
    mut may_go_on: impl FnMut() -> Result<(), Cause>,
) -> Result<Stop, Cause> {
    let mut fuel = SLICE;
    loop {
        match machine.advance(&mut fuel) {
            Event::OutOfFuel => {
                may_go_on()?;
                fuel = SLICE;
            }
            Event::Stopped(Stop::Yield) => {
                let (current, enabled) =
                    (machine.runtime().current_thread(), machine.enabled_threads());
                let in_turn =
                    enabled.iter().find(|&&(thread, _)| thread > current).unwrap_or(&enabled[0]).0;
                let scheduled = machine
                    .runtime()
                    .scheduled_thread()
                    .filter(|&next| enabled.iter().any(|entry| entry.0 == next));
                on_switch(machine);
                machine.switch_to(scheduled.unwrap_or(in_turn), Expansion::Full);
            }
            Event::Stopped(stop) => return Ok(stop),
            Event::Stuck(cause) => return Err(cause),
        }
    }
}

/// The current thread's turn, which ends here.
pub fn turn<D: Reasoner>(machine: &Machine<D>) -> Turn {
    let thread = machine.jit.host().current_thread();
    let is_alive = machine.jit.host().threads().any(|(number, _)| number == thread);
    Turn { thread, until: if is_alive { machine.stack_of(thread) } else { Vec::new() } }
}

/// Finds inputs for the path that has just failed, and checks that a concrete run with them fails in the same
/// way at the same place. That takes no more fuel than the search did, which was `effort`.
pub fn confirm<D: Reasoner>(
    machine: &mut Machine<D>,
    start: State<D>,
    check: Check,
    failure: &Failure,
    effort: u64,
    limits: &Limits,
) -> Option<Bug> {
    let _span = tracing::info_span!("confirm", check = check.name()).entered();
    let (site, (inputs, script)) = (machine.site(), machine.runtime().counterexample());
    machine.load(start);
    machine.runtime().follow(Some(script));
    let mut schedule = Vec::new();
    let mut slices = 0..2 * effort / SLICE as u64 + 16;
    let end = run(
        machine,
        |machine| schedule.push(turn(machine)),
        || slices.next().filter(|_| limits.check().is_ok()).map(drop).ok_or(Cause::Timeout),
    );
    machine.runtime().follow(None);
    if !schedule.is_empty() {
        schedule.push(turn(machine));
    }
    match end {
        Ok(Stop::Failure(replayed))
            if replayed.fault == failure.fault && machine.site() == site =>
        {
            Some(Bug { inputs, schedule, ..machine.bug(check, *replayed) })
        }
        _ => None,
    }
}
