//! Concrete runs: to confirm a counterexample, and to run a program for its own sake.

use symjit_domains::Domain;
use symjit_runtime::{Cut, Failure, LoadError, Script, Settings, Stop, Streams};

use crate::budget::Budget;
use crate::machine::{Event, Machine, State};
use crate::{Bug, Cause, Check, Checks, Limits, Program, Reason};

/// The fuel between two looks at the limits.
const SLICE: i64 = 1 << 16;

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
    domain: impl Domain,
    streams: Streams,
    checks: Checks,
    limits: Limits,
) -> Result<Execution, LoadError> {
    let settings = Settings {
        check_leaks: checks.contains(Check::Leak),
        arbitrary_undefined: false,
        max_memory: limits.max_memory,
    };
    let mut machine = Machine::new(program, domain, streams, settings)?;
    machine.runtime().follow(Some(Script::default()));
    let mut budget = Budget::new(limits);
    let end = run(&mut machine, || budget.check().map(drop));
    let flushed =
        machine.runtime().streams().flush().map_err(|error| Cause::Cut(Cut::Stream(error)));
    let cause = match end.and_then(|stop| flushed.map(|()| stop)) {
        Ok(Stop::Exit(status)) => return Ok(Execution::Exited(status.unwrap_or(0))),
        Ok(Stop::Infeasible) => return Ok(Execution::Infeasible),
        // One run cannot go on past a fault, so it is reported whether or not it was asked for.
        Ok(Stop::Failure(failure)) => match Check::of(failure.fault) {
            Some(check) => {
                return Ok(Execution::Failed(Box::new(machine.bug(check, *failure, Vec::new()))));
            }
            None => Cause::Failure(None, *failure),
        },
        Ok(Stop::Cut(cut)) => Cause::Cut(cut),
        Ok(Stop::Fork | Stop::Unpropagated) => Cause::Unpropagated,
        Err(cause) => cause,
    };
    Ok(Execution::Unfinished(Reason { cause, stack: machine.stack(), paths: 1 }))
}

/// Runs a concrete path to its end, as long as `may_go_on` allows another slice.
fn run<D: Domain>(
    machine: &mut Machine<D>,
    mut may_go_on: impl FnMut() -> Result<(), Cause>,
) -> Result<Stop, Cause> {
    loop {
        match machine.advance(&mut { SLICE }) {
            Event::OutOfFuel => may_go_on()?,
            Event::Stopped(stop) => return Ok(stop),
            Event::Stuck(cause) => return Err(cause),
        }
    }
}

/// Finds inputs for the path that has just failed, and checks that a concrete run with them fails in the same
/// way at the same place. That takes no more fuel than the search did, which was `effort`.
pub fn confirm<D: Domain>(
    machine: &mut Machine<D>,
    start: State<D>,
    check: Check,
    failure: &Failure,
    effort: u64,
) -> Option<Bug> {
    let (site, inputs) = (machine.site(), machine.runtime().counterexample());
    machine.load(start);
    machine.runtime().follow(Some(Script::new(&inputs)));
    let mut slices = 0..2 * effort / SLICE as u64 + 16;
    let end = run(machine, || slices.next().map(drop).ok_or(Cause::Timeout));
    machine.runtime().follow(None);
    match end {
        Ok(Stop::Failure(replayed))
            if replayed.fault == failure.fault && machine.site() == site =>
        {
            Some(machine.bug(check, *replayed, inputs))
        }
        _ => None,
    }
}
