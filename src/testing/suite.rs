//! Turns the concrete runs of a search into test files.

use std::collections::HashSet;

use symjit_explore::{Execution, Test, Testing};
use symjit_ir::Target;
use symjit_ir::interface::{Mark, START, SourceLine};
use symjit_runtime::{InputValue, Mismatch, UninitialisedBytes};

use super::file::{MALLOC_FAILS, Outcome, Source, Step, TestFile, TestInput, Turn, Uninitialised};
use super::values;
use crate::pipeline::Transformed;
use crate::report::{Describer, type_name};
use crate::{Options, Program};

/// The functions of the C library whose results are inputs, under their own names.
const LIBRARY_INPUTS: [&str; 5] = ["rand", "random", "time", "clock", "getrandom"];
/// How the names of the library's other inputs start.
const MODEL_INPUTS: [&str; 13] = [
    "cancellation acts ",
    "a futex ",
    "spurious ",
    "the store buffer ",
    "getenv finds ",
    "pthread_cond_signal passes ",
    "HashMap's keys ",
    "clock_gettime",
    "gettimeofday",
    "timespec_get",
    "the system's ",
    "the processor's ",
    "isatty finds ",
];

/// The tests of a run, and what they cover together.
#[derive(Default)]
pub struct Suite {
    pub tests: Vec<TestFile>,
    /// Each mark of the program, and how often the tests pass it.
    pub coverage: Vec<(Mark, u64)>,
    /// Whether each test was the first to reach an error or to pass a mark.
    is_vital: Vec<bool>,
    /// The check and the place of each error that a test reaches.
    errors: HashSet<(&'static str, Option<SourceLine>)>,
}

impl Suite {
    pub fn new(transformed: &Transformed) -> Self {
        let coverage = transformed.marks.iter().map(|mark| (mark.clone(), 0)).collect();
        Self { coverage, ..Self::default() }
    }

    /// Adds a test if it is wanted. Workers do not know of each other's tests.
    pub fn add(
        &mut self,
        program: &Program,
        describer: &Describer,
        options: &Options,
        test: &Test,
    ) {
        let file = file(program, describer, options, test);
        let is_new_error = match &test.ending {
            Ok(Execution::Failed(bug)) if file.reaches_error() => {
                self.errors.insert((bug.check.name(), bug.place(&describer.module.debug)))
            }
            _ => false,
        };
        let is_new = test.coverage.iter().any(|&(mark, _)| self.coverage[mark].1 == 0);
        if is_new || is_new_error || options.testing == Some(Testing::AllPaths) {
            test.coverage.iter().for_each(|&(mark, count)| self.coverage[mark].1 += count);
            self.tests.push(file);
            self.is_vital.push(is_new || is_new_error);
        }
    }

    /// The tests that add an error or coverage, and up to `others` of the rest.
    pub fn selection(&self, others: usize) -> Vec<&TestFile> {
        let mut room = 0..others;
        let tests = self.tests.iter().zip(&self.is_vital);
        tests.filter(|(_, is_vital)| **is_vital || room.next().is_some()).map(|it| it.0).collect()
    }
}

fn file(program: &Program, describer: &Describer, options: &Options, test: &Test) -> TestFile {
    let names = program.files().map(|path| path.display().to_string()).collect();
    let mut file = TestFile::new(names, options);
    let is_usual = program.module.target() == Target::named("x86_64-linux");
    file.options.target = program.module.triple.as_deref().filter(|_| !is_usual).map(String::from);
    file.outcome = Some(outcome(describer, options, test));

    // Only the bytes of standard input have no type.
    let (stdin, inputs): (Vec<_>, Vec<_>) =
        test.inputs.iter().partition(|input| input.ty.is_none());
    let read = stdin.iter().map(|byte| byte.bits.value() as u8);
    file.stdin = values::bytes_to_text(
        read.chain(std::iter::repeat(0)).take(options.symbolic_stdin as usize),
    );
    let mut empties = test.empty_inputs.iter().peekable();
    let mut add_empties = |inputs: &mut Vec<TestInput>, position: usize| {
        while let Some((_, name)) = empties.next_if(|empty| empty.0 <= position) {
            let source =
                if LIBRARY_INPUTS.contains(&&**name) { Source::Library } else { Source::Harness };
            inputs.push(TestInput {
                name: name.clone(),
                source,
                ty: values::BYTES.into(),
                value: "".into(),
            });
        }
    };
    for (position, elements) in
        inputs.chunk_by(|_, next| next.index.is_some_and(|index| index > 0)).enumerate()
    {
        add_empties(&mut file.inputs, position);
        let source = source(program, describer, options, elements[0], &file.inputs);
        file.inputs.push(input(elements, source));
    }
    add_empties(&mut file.inputs, usize::MAX);
    file.uninitialised = uninitialised(&test.uninitialised);
    for planned_turn in &test.schedule {
        let until = planned_turn.until.map(|(line, step)| Step { line, step });
        file.schedule.push(Turn { thread: planned_turn.thread, until });
    }
    file
}

pub(super) fn outcome(describer: &Describer, options: &Options, test: &Test) -> Outcome {
    match &test.ending {
        &Ok(Execution::Exited(status)) => Outcome::Exit { status },
        Ok(Execution::Failed(bug)) => {
            let error = describer.error(bug);
            if !options.checks.contains(bug.check) {
                return Outcome::Stop { message: error.message };
            }
            let location = error.place().map(ToString::to_string);
            Outcome::Error { check: error.kind, message: error.message, location }
        }
        Ok(Execution::Unfinished(reason)) => {
            Outcome::Stop { message: describer.reason(reason).message }
        }
        Err(Mismatch::Length | Mismatch::Exhausted(_)) => Outcome::Open { blocks: test.blocks },
        Ok(Execution::Infeasible) | Err(_) => Outcome::Other,
    }
}

fn input(elements: &[&InputValue], source: Source) -> TestInput {
    let (first, ty) = (elements[0], type_name(elements[0]));
    let mut numbers = elements.iter().map(|element| values::encode(&ty, element.bits));
    let (ty, value) = match first.index {
        None => (ty.clone(), numbers.next().unwrap_or_default()),
        Some(_) if first.bits.width() == 8 => {
            let bytes = elements.iter().map(|element| element.bits.value() as u8);
            (values::BYTES.into(), values::bytes_to_text(bytes).into())
        }
        Some(_) => (ty.clone(), numbers.collect()),
    };
    TestInput { name: first.name.clone(), source, ty, value }
}

fn source(
    program: &Program,
    describer: &Describer,
    options: &Options,
    input: &InputValue,
    earlier: &[TestInput],
) -> Source {
    let is_declared = |name: &str| {
        program.module.lookup(name).is_some_and(|id| program.module.symbols[id].is_declaration())
    };
    let (name, has_arguments) = (&*input.name, options.symbolic_arguments.is_some());
    let follows_argc = earlier.last().is_some_and(|last| last.source == Source::Arguments);
    match input.call {
        // Only the program's own calls can be made to fail in a native run.
        Some((_, loc)) if options.malloc_may_fail && name == MALLOC_FAILS => {
            if describer.module.debug.is_users(loc) { Source::Library } else { Source::Model }
        }
        Some((function, _)) if &*describer.module.symbols[function].name == START => {
            if has_arguments && name == "argc" {
                Source::Arguments
            } else {
                Source::Parameter
            }
        }
        _ if options.undefined_is_arbitrary
            && name.split_once("()").is_some_and(|it| is_declared(it.0)) =>
        {
            Source::Undefined
        }
        None if options.files.iter().any(|file| file.0 == name.as_bytes()) => Source::File,
        None if follows_argc && name.starts_with("argv[") => Source::Arguments,
        None if LIBRARY_INPUTS.contains(&name) && is_declared(name) => Source::Library,
        None if MODEL_INPUTS.iter().any(|start| name.starts_with(start)) => Source::Model,
        _ if name.starts_with("spurious failure ") => Source::Model,
        _ => Source::Harness,
    }
}

fn uninitialised(uninitialised: &UninitialisedBytes) -> Vec<Uninitialised> {
    let bytes: Vec<_> = uninitialised.iter().collect();
    let runs = bytes.chunk_by(|(a, _), (b, _)| a.0 == b.0 && a.1.checked_add(1) == Some(b.1));
    runs.map(|run| {
        let (lifetime, offset) = run[0].0;
        Uninitialised {
            function: lifetime.function.to_string(),
            name: lifetime.name.clone(),
            instance: lifetime.instance,
            offset: *offset,
            bytes: run.iter().map(|entry| *entry.1).collect(),
        }
    })
    .collect()
}
