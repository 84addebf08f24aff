//! Concrete runs that make a test, or follow one.
//!
//! A test has no addresses and no global step numbers. Its schedule says at which step of which line of the
//! user's code each turn ends, so it outlives the transformation that it was found with.

use rustc_hash::FxHashMap;
use symjit_domains::Reasoner;
use symjit_domains::semantics::Bits;
use symjit_ir::interface::SourceLine;
use symjit_ir::{Origin, Signedness};
use symjit_runtime::{
    Expansion, InputPlace, InputValue, Journal, LoadError, Mismatch, Script, Stdin, Stop, Streams,
    UninitialisedBytes,
};

use crate::budget::Budget;
use crate::concrete::execution::{SLICE, conclude, turn};
use crate::machine::{Event, Machine, settings};
use crate::{Bug, Cause, Execution, Options, Program, Turn};

/// A turn of a test's schedule.
#[derive(Clone, Copy, Debug)]
pub struct PlannedTurn {
    /// The thread that runs.
    pub thread: u32,
    /// The line that it stops on, and before which of this turn's steps on that line, counted from 1.
    /// Without them it runs for as long as it can.
    pub until: Option<(u32, u64)>,
}

/// A concrete run: all that it takes to repeat it, and what came of it.
#[derive(Debug)]
pub struct Test {
    /// The inputs in order, with the bytes of standard input among them.
    pub inputs: Vec<InputValue>,
    /// See [`Journal::empty_inputs`].
    pub empty_inputs: Vec<(usize, String)>,
    /// The uninitialised bytes that matter.
    pub uninitialised: UninitialisedBytes,
    /// Which thread ran when, if there were several.
    pub schedule: Vec<PlannedTurn>,
    /// How it ended, or why it was not followed further.
    pub ending: Result<Execution, Mismatch>,
    /// The marks that it passed, and how often.
    pub coverage: Vec<(usize, u64)>,
    /// How many blocks of the user's code it entered.
    pub blocks: u64,
}

/// Runs a program on the values of a test, which `journal` reads, and with its schedule. Of `options`, only the
/// checks, the limits and the environment matter. `domain` is never asked anything.
///
/// # Errors
/// If the program's global variables cannot be set up.
pub fn replay(
    program: Program,
    domain: impl Reasoner,
    streams: Streams,
    options: &Options,
    journal: Journal,
    schedule: &[PlannedTurn],
) -> Result<Test, LoadError> {
    let settings = settings(options.checks, &options.limits, options.arbitrary_undefined);
    let mut machine = Machine::new(program, domain, streams, settings)?;
    let mut budget = Budget::new(options.limits.clone());
    Ok(run_with_journal(&mut machine, Script::default(), journal, Some(schedule), || {
        budget.check().map(drop)
    }))
}

/// The error that a run has if it gets these arbitrary values in order, and one of its checks is on for that.
/// `may_go_on` hears of the fuel that it burns.
///
/// # Errors
/// If the program's global variables cannot be set up.
pub fn try_inputs(
    program: Program,
    domain: impl Reasoner,
    options: &Options,
    inputs: &[u64],
    mut may_go_on: impl FnMut(u64) -> bool,
) -> Result<Option<Bug>, LoadError> {
    let settings = settings(options.checks, &options.limits, options.arbitrary_undefined);
    let streams = Streams::new(Stdin::Arbitrary(options.stdin_bytes), None);
    let mut machine = Machine::new(program, domain, streams, settings)?;
    let test = run_with_journal(
        &mut machine,
        Script::of_sequence(inputs),
        Journal::default(),
        None,
        || may_go_on(SLICE as u64).then_some(()).ok_or(Cause::Timeout),
    );
    Ok(match test.ending {
        Ok(Execution::Failed(bug)) if options.checks.contains(bug.check) => Some(*bug),
        _ => None,
    })
}

/// Runs a machine from the start of its program. Without a `plan`, the script has the schedule.
pub fn run_with_journal<D: Reasoner>(
    machine: &mut Machine<D>,
    script: Script,
    journal: Journal,
    plan: Option<&[PlannedTurn]>,
    mut may_go_on: impl FnMut() -> Result<(), Cause>,
) -> Test {
    machine.runtime().follow(Some(script.stepwise()));
    machine.runtime().keep_journal(Some(journal));
    let (mut scheduler, mut fuel, mut mismatch) =
        (Scheduler { plan, ..Scheduler::default() }, SLICE, None);
    let end = loop {
        match machine.advance(&mut fuel) {
            Event::OutOfFuel => {}
            Event::Stopped(Stop::Yield) => mismatch = scheduler.step(machine).err(),
            Event::Stopped(stop) => break Ok(stop),
            Event::Stuck(cause) => break Err(cause),
        }
        if mismatch.is_some() {
            break Ok(Stop::Infeasible);
        } else if fuel < 0 {
            match may_go_on() {
                Ok(()) => fuel = SLICE,
                Err(cause) => break Err(cause),
            }
        }
    };
    machine.runtime().follow(None);
    let journal = machine.runtime().keep_journal(None).unwrap_or_default();
    if scheduler.had_company {
        scheduler.end_turn(machine);
    }
    let mut execution = conclude(machine, end);
    if let Execution::Failed(bug) = &mut execution {
        bug.inputs =
            journal.inputs.iter().cloned().chain(values_of(&journal.uninitialised)).collect();
        bug.schedule = scheduler.turns;
    }
    Test {
        inputs: journal.inputs,
        empty_inputs: journal.empty_inputs,
        uninitialised: journal.uninitialised,
        schedule: scheduler.planned,
        ending: mismatch.or(journal.mismatch).map_or(Ok(execution), Err),
        coverage: (0..).zip(journal.counts).filter(|&(_, count)| count > 0).collect(),
        blocks: journal.blocks,
    }
}

/// Counts the steps of each turn, and picks the thread that takes the next.
#[derive(Default)]
struct Scheduler<'p> {
    plan: Option<&'p [PlannedTurn]>,
    /// The steps of this turn on each line.
    steps: FxHashMap<u32, u64>,
    latest: Option<(u32, u64)>,
    /// Whether this turn has come as far as the plan says.
    is_over: bool,
    had_company: bool,
    planned: Vec<PlannedTurn>,
    turns: Vec<Turn>,
}

impl Scheduler<'_> {
    fn step<D: Reasoner>(&mut self, machine: &mut Machine<D>) -> Result<(), Mismatch> {
        let current = machine.runtime().current_thread();
        let alive: Vec<_> = machine.runtime().threads().map(|(thread, _)| thread).collect();
        self.had_company |= alive != [current];
        self.latest = alive.contains(&current).then(|| {
            let own = |call: &crate::Call| SourceLine::of(&machine.module.debug, call.loc);
            let line = machine.stack().iter().find_map(own).map_or(0, |line| line.line);
            let steps = self.steps.entry(line).or_default();
            *steps += 1;
            (line, *steps)
        });
        let enabled: Vec<_> = machine.enabled_threads().iter().map(|entry| entry.0).collect();
        let in_turn = *enabled.iter().find(|&&thread| thread > current).unwrap_or(&enabled[0]);
        let can_go_on = enabled.contains(&current);
        let stay = if can_go_on { current } else { in_turn };
        let next = match self.plan {
            None => machine.runtime().scheduled_thread().filter(|next| enabled.contains(next)),
            Some(plan) => {
                let (number, was_over) = (self.planned.len(), self.is_over);
                self.is_over |=
                    plan.get(number).is_none_or(|planned_turn| planned_turn.until == self.latest);
                match plan.get(number + 1) {
                    Some(_) if can_go_on && !self.is_over => None,
                    Some(next) if enabled.contains(&next.thread) => Some(next.thread),
                    Some(_) => return Err(Mismatch::Turn(number + 1)),
                    // A program that has been changed may outlast the plan. Its threads then take turns.
                    None => (was_over && machine.runtime().is_preemptible()).then_some(in_turn),
                }
            }
        };
        let next = next.unwrap_or(stay);
        if next != current {
            self.end_turn(machine);
        }
        machine.switch_to(next, Expansion::Full);
        Ok(())
    }

    fn end_turn<D: Reasoner>(&mut self, machine: &Machine<D>) {
        let turn = turn(machine);
        self.planned.push(PlannedTurn { thread: turn.thread, until: self.latest.take() });
        self.turns.push(turn);
        self.steps.clear();
        self.is_over = false;
    }
}

/// Uninitialised bytes as the values of a counterexample, up to eight in each.
fn values_of(uninitialised: &UninitialisedBytes) -> Vec<InputValue> {
    let bytes: Vec<_> = uninitialised.iter().collect();
    let runs = bytes.chunk_by(|(a, _), (b, _)| a.0 == b.0 && a.1.checked_add(1) == Some(b.1));
    let value = |run: &[(&(symjit_runtime::Lifetime, u32), &u8)]| {
        let (lifetime, offset) = run[0].0;
        let word = run.iter().rev().fold(0, |word, entry| word << 8 | u64::from(*entry.1));
        InputValue {
            home: None,
            name: match offset {
                0 => lifetime.name.clone(),
                _ => format!("{}+{offset}", lifetime.name),
            },
            index: None,
            origin: Origin::Uninitialised,
            ty: None,
            signedness: Signedness::Unsigned,
            bits: Bits::new(word, 8 * run.len() as u8),
            call: None,
            matters: true,
            place: InputPlace::Next,
        }
    };
    runs.flat_map(|run| run.chunks(8)).map(value).collect()
}
