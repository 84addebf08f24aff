//! Runs a program on a test.

use std::io::Write;
use std::time::{Duration, Instant};

use symjit_explore::{Execution, PlannedTurn, Test};
use symjit_ir::interface::Mark;
use symjit_limits::{Limits, Stage};
use symjit_runtime::{Journal, Lifetime, Mismatch, Stdin, Streams, Tracer};
use symjit_transform::Seeds;

use super::file::{Outcome, REVISION, TestFile};
use super::refit;
use super::suite::outcome;
use crate::pipeline::{Recipe, unloadable};
use crate::report::Describer;
use crate::snippet::printable;
use crate::{Error, Options, Program, Verdict, analysis};

/// Where a bug has been fixed, no schedule gives the outcome of its test.
const TIME_TO_REFIT: Duration = Duration::from_secs(5);

/// Makes the tracer for a program's marks.
pub type MakeTracer<'a> = &'a dyn Fn(&[Mark]) -> Tracer;

/// What a replay shows as it goes.
pub struct Shows<'a> {
    /// Where the program's standard output and standard error go, if anywhere.
    pub outputs: Option<[Box<dyn Write>; 2]>,
    pub tracer: Option<MakeTracer<'a>>,
}

/// The result of a replay.
pub struct Replayed {
    /// That of this one execution.
    pub verdict: Verdict,
    /// How it ended, and how that differs from what the test records.
    pub text: String,
}

/// Runs a test.
///
/// # Errors
/// If the test does not fit the program.
pub fn replay(
    program: &Program,
    file: &TestFile,
    limits: &Limits,
    shows: Shows,
) -> Result<Replayed, Error> {
    let options = file.add_to(Options::default());
    // Formatting takes steps of its own, which the search has not counted into a schedule.
    let hides_output = shows.outputs.is_some() && !file.schedule.is_empty();
    let outputs = shows.outputs.filter(|_| !hides_output);
    let mut recipe = Recipe { seeds: Seeds::Inputs, merge: false, ..Recipe::new(&options)? };
    let preparation = &mut recipe.preparation;
    (preparation.mark_code, preparation.keep_output) = (true, outputs.is_some());
    (preparation.trace, preparation.note_variables) =
        (shows.tracer.is_some(), shows.tracer.is_some());
    let transformed = recipe.realise(program, limits)?;
    let _stage = limits.enter(Stage::Execution);

    let describer = transformed.describer(program);
    let run = |schedule: &[PlannedTurn], outputs, tracer| {
        let mut journal = journal(file);
        journal.tracer = tracer;
        let streams = Streams::new(Stdin::Arbitrary(options.symbolic_stdin), outputs);
        let (search, domain) = analysis::concrete_setting(program, &options, limits)?;
        symjit_explore::replay(transformed.runnable(), domain, streams, &search, journal, schedule)
            .map_err(|error| unloadable(program, error))
    };
    let planned_turn = |turn: &super::file::Turn| PlannedTurn {
        thread: turn.thread,
        until: turn.until.map(|step| (step.line, step.step)),
    };
    let mut schedule: Vec<_> = file.schedule.iter().map(planned_turn).collect();
    if let Some(recorded) =
        file.outcome.as_ref().filter(|_| options.revision < REVISION && !schedule.is_empty())
    {
        let fits = |schedule: &Vec<_>| {
            let test = run(schedule, None, None);
            test.is_ok_and(|test| {
                test.ending.is_ok() && is_alike(recorded, &outcome(&describer, &options, &test))
            })
        };
        let end = Instant::now() + TIME_TO_REFIT;
        let others =
            refit::alternatives(&program.module, &schedule).take_while(|_| Instant::now() < end);
        let found = std::iter::once(schedule.clone()).chain(others).find(fits);
        schedule = found.unwrap_or(schedule);
    }
    let test = run(&schedule, outputs, shows.tracer.map(|make| make(&transformed.marks)))?;
    let (verdict, mut text) = ending(&describer, &options, limits, file, &test)
        .map_err(|cause| Error::new(format!("the test does not fit this program: {cause}")))?;
    let mut notes = differences(file, &test, &outcome(&describer, &options, &test));
    notes.extend(hides_output.then(|| "the output of a test with a schedule is not shown".into()));
    text.extend(notes.iter().map(|note| format!("note: {}\n", printable(note))));
    Ok(Replayed { verdict, text })
}

fn journal(file: &TestFile) -> Journal {
    let uninitialised = file.uninitialised.iter().flat_map(|entry| {
        let (function, name) = (entry.function.as_str().into(), entry.name.clone());
        let lifetime = Lifetime { function, name, instance: entry.instance };
        (entry.offset..=u32::MAX)
            .zip(&entry.bytes)
            .map(move |(at, &byte)| ((lifetime.clone(), at), byte))
    });
    let inputs = file.inputs.iter().map(|input| input.bytes()).collect();
    let mut journal = Journal::reading(inputs, file.stdin_bytes(), uninitialised.collect());
    journal.max_blocks = file.length();
    journal
}

/// The verdict and its text, or why the test does not fit.
fn ending(
    describer: &Describer,
    options: &Options,
    limits: &Limits,
    file: &TestFile,
    test: &Test,
) -> Result<(Verdict, String), String> {
    let outcome = outcome(describer, options, test);
    let quietly = (Verdict::Safe, format!("no error: {}\n", printable(&outcome.to_string())));
    // The library has grown since, and the test has no inputs or turns for what follows.
    if let (Some(Outcome::Stop { message }), Err(Mismatch::Exhausted(_) | Mismatch::Turn(_))) =
        (file.outcome.as_ref().filter(|_| options.revision < REVISION), &test.ending)
        && message.ends_with("is not defined")
    {
        let message = printable(message);
        let text =
            format!("incomplete: the test ends where an earlier release stopped: {message}\n");
        return Ok((Verdict::Unknown, text));
    }
    Ok(match &test.ending {
        Ok(Execution::Exited(_)) | Err(Mismatch::Length) => quietly,
        Err(Mismatch::Exhausted(_)) if file.length().is_some() => quietly,
        Ok(Execution::Failed(bug)) if options.checks.contains(bug.check) => {
            (Verdict::Unsafe, describer.error(bug).to_string())
        }
        Ok(Execution::Failed(bug)) if !bug.check.is_undefined_behaviour() => quietly,
        Ok(Execution::Failed(bug)) => {
            let cause = symjit_explore::Cause::Failure(Some(bug.check), bug.failure.clone());
            let reason = symjit_explore::Reason::new(cause, bug.stack.clone());
            (Verdict::Unknown, describer.reason(&reason).to_string())
        }
        Ok(Execution::Unfinished(reason)) => {
            (Verdict::Unknown, describer.reason(reason).attributed(limits).to_string())
        }
        Ok(Execution::Infeasible) => {
            return Err("its inputs break one of the program's assumptions".into());
        }
        Err(Mismatch::Exhausted(name)) => {
            let count = file.inputs.len();
            return Err(format!(
                "the program asks for `{name}` as input {}, and the test has only {count}",
                count + 1
            ));
        }
        Err(Mismatch::Size { name, wanted, index }) => {
            let input = &file.inputs[*index];
            return Err(format!(
                "as input {}, the program asks for `{name}` of size {wanted}, and the test has `{}` of size {}",
                index + 1,
                input.name,
                input.bytes().len()
            ));
        }
        Err(Mismatch::Turn(index)) => {
            let thread = file.schedule[*index].thread;
            return Err(format!(
                "turn {} of its schedule is for thread {thread}, which cannot run then",
                index + 1
            ));
        }
    })
}

/// What speaks against this being the execution that the test was made of. A test outlives changes to its
/// program, so none of it is an error.
fn differences(file: &TestFile, test: &Test, outcome: &Outcome) -> Vec<String> {
    let starts = |input: &&symjit_runtime::InputValue| {
        input.ty.is_some() && input.index.is_none_or(|it| it == 0)
    };
    let asked: Vec<_> = test.inputs.iter().filter(starts).collect();
    let given: Vec<_> = (1..).zip(&file.inputs).filter(|(_, input)| !input.is_empty()).collect();
    let (mut notes, mut pairs) = (Vec::new(), asked.iter().zip(&given));
    if let Some((own, (number, given))) =
        pairs.find(|(own, (_, given))| own.name != given.name && !given.name.is_empty())
    {
        notes.push(format!(
            "input {number} is `{}` in the program and `{}` in the test; is the test for another program?",
            own.name, given.name
        ));
    }
    if asked.len() < given.len() {
        notes.push(format!(
            "the program took {} of the test's {} inputs",
            asked.len(),
            given.len()
        ));
    }
    if test.schedule.len() < file.schedule.len() {
        notes.push(format!(
            "the program took {} of the test's {} turns",
            test.schedule.len(),
            file.schedule.len()
        ));
    }
    if let Some(recorded) = file.outcome.as_ref().filter(|recorded| !is_alike(recorded, outcome)) {
        notes.push(format!("the test records another outcome: {recorded}"));
    }
    notes
}

fn is_alike(recorded: &Outcome, outcome: &Outcome) -> bool {
    match (recorded, outcome) {
        // The place moves with each edit, and with the directory that symjit is run in.
        (
            Outcome::Error { check, message, .. },
            Outcome::Error { check: now, message: new, .. },
        ) => (check, message) == (now, new),
        (Outcome::Open { .. }, Outcome::Open { .. }) => true,
        _ => recorded == outcome,
    }
}
