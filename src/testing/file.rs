//! The JSON of a test. `docs/tests.md` describes it.
//!
//! Users keep these files, so every later release must read what this one writes. A new field needs a default,
//! and the meaning of an old one never changes. A reader skips the fields that it does not know, so only a
//! change that an older reader must not miss takes a new version.

use serde::{Deserialize, Serialize};

use super::surroundings::{GivenFile, Variable};
use super::values;
use crate::{Check, Error, MemoryModel, Options, SymbolicArguments, snippet};

const FORMAT: &str = "symjit-test";
/// Version 2 has files, an environment, a target and more options. Version 3 has harnesses, spurious events, futexes
/// and store buffers. A test has the oldest version that it can.
const VERSION: u64 = 3;
/// How a program is built, which decides the numbers in a test's schedule, instances and blocks. Since revision 2
/// the compiler marks scopes and adds checks, and functions that give their result in memory take an input.
/// Since revision 3 a small struct that the entry takes is an input for each field, and the C library takes other steps.
/// Since revision 4 spurious events are inputs, the keys of a `HashMap` are none, and a wait that times out moves the clock.
pub const REVISION: u32 = 4;

/// The name of the input that says whether an allocation fails.
pub(super) const MALLOC_FAILS: &str = "malloc fails";

/// One execution of a program.
#[derive(Clone, Debug, Deserialize)]
pub struct TestFile {
    format: String,
    /// It is checked before the rest is read.
    #[serde(rename = "version")]
    _version: u64,
    /// The files that it was made from, for people.
    #[serde(default)]
    pub program: Vec<String>,
    #[serde(default)]
    pub options: TestOptions,
    /// What came of it when it was made.
    #[serde(default)]
    pub outcome: Option<Outcome>,
    /// In the order in which the program asks for them.
    pub inputs: Vec<TestInput>,
    /// One character for each byte.
    #[serde(default)]
    pub stdin: String,
    #[serde(default)]
    pub files: Vec<GivenFile>,
    #[serde(default)]
    pub environment: Vec<Variable>,
    #[serde(default)]
    pub uninitialised: Vec<Uninitialised>,
    #[serde(default)]
    pub schedule: Vec<Turn>,
}

/// The options that decide what the program does.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(default)]
pub struct TestOptions {
    pub entry: String,
    pub checks: Vec<String>,
    /// The program's triple, unless it is for x86-64 Linux.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<String>,
    /// `--sym-bytes`, `--entry-depth` and `--entry-length`, unless all have their defaults.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entry_bounds: Option<[u32; 3]>,
    /// `MIN`, `MAX` and `LEN`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sym_args: Option<[u32; 3]>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub undefined_nondet: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub malloc_may_fail: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fixed_time: Option<i64>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub fixed_random: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub assume_no_overflow: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub assume_no_spurious: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub tso: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unwind: Option<u32>,
    /// See [`REVISION`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub revision: Option<u32>,
}

impl Default for TestOptions {
    fn default() -> Self {
        let checks = ["assert", "abort", "memory", "div", "unreachable", "deadlock"];
        let checks = checks.map(String::from).into();
        Self {
            entry: "main".into(),
            checks,
            target: None,
            entry_bounds: None,
            sym_args: None,
            undefined_nondet: false,
            malloc_may_fail: false,
            fixed_time: None,
            fixed_random: false,
            assume_no_overflow: false,
            assume_no_spurious: false,
            tso: false,
            unwind: None,
            revision: None,
        }
    }
}

/// How an execution ends.
#[derive(Clone, PartialEq, Eq, Debug, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Outcome {
    Exit {
        status: u8,
    },
    Error {
        check: String,
        #[serde(default)]
        message: String,
        #[serde(default)]
        location: Option<String>,
    },
    /// It meets a fault whose check is off, or something that symjit cannot run.
    Stop {
        message: String,
    },
    /// The program goes on after this many blocks of the user's code, and the test does not.
    Open {
        blocks: u64,
    },
    /// A kind that a later release has added.
    #[serde(other)]
    Other,
}

/// What the program gets when it asks for an input once.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TestInput {
    #[serde(default)]
    pub name: String,
    #[serde(default)]
    pub source: Source,
    /// `bytes`, or the type of the value or of each element.
    #[serde(rename = "type")]
    pub ty: String,
    pub value: serde_json::Value,
}

/// What asks for an input.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Source {
    #[default]
    Harness,
    /// A parameter of the entry.
    Parameter,
    /// `argc`, or one of `argv`.
    Arguments,
    /// `rand`, `time` and the like.
    Library,
    /// A choice that symjit's model of the system makes, which no program can be handed.
    Model,
    /// The bytes of a file, when it is first opened.
    File,
    /// A call of an undefined function.
    Undefined,
    #[serde(other)]
    Other,
}

/// Bytes that are read before they are written.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Uninitialised {
    /// The symbol of the function that declares or allocates them.
    #[serde(default)]
    pub function: String,
    pub name: String,
    /// How many variables or objects of that function and name come before theirs.
    #[serde(default)]
    pub instance: u64,
    #[serde(default)]
    pub offset: u32,
    pub bytes: Vec<u8>,
}

/// A stretch in which one thread runs.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Turn {
    pub thread: u32,
    /// Without it, the thread runs for as long as it can.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub until: Option<Step>,
}

/// One of the steps that a turn takes on a line, counted from 1.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Step {
    pub line: u32,
    pub step: u64,
}

impl TestFile {
    /// A test with no values yet.
    pub fn new(program: Vec<String>, options: &Options) -> Self {
        Self {
            format: FORMAT.into(),
            _version: VERSION,
            program,
            options: TestOptions {
                entry: options.entry.clone(),
                checks: options.checks.iter().map(|check| check.name().into()).collect(),
                target: None,
                entry_bounds: (bounds(options) != bounds(&Options::default()))
                    .then(|| bounds(options)),
                sym_args: options.symbolic_arguments.map(|args| [args.min, args.max, args.len]),
                undefined_nondet: options.undefined_is_arbitrary,
                malloc_may_fail: options.malloc_may_fail,
                fixed_time: options.fixed_time,
                fixed_random: options.fixed_random,
                assume_no_overflow: options.assume_no_overflow,
                assume_no_spurious: options.assume_no_spurious,
                tso: options.memory_model == MemoryModel::Tso,
                unwind: options.unwind,
                revision: Some(REVISION),
            },
            outcome: None,
            inputs: Vec::new(),
            stdin: String::new(),
            files: options.files.iter().map(GivenFile::new).collect(),
            environment: options.environment.iter().map(Variable::new).collect(),
            uninitialised: Vec::new(),
            schedule: Vec::new(),
        }
    }

    /// Whether a text, or the start of one, claims to be a test.
    pub fn is_test(text: &str) -> bool {
        text.trim_start().starts_with('{') && text.contains(&format!("\"{FORMAT}\""))
    }

    /// Reads and checks a test. `name` is what messages call it.
    pub fn parse(name: &str, text: &str) -> Result<Self, Error> {
        let located = |error: serde_json::Error| {
            let line = error.line() as u32;
            let column = snippet::character(text.as_bytes(), line, error.column() as u32);
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(&*message, |parts| parts.0);
            Error::at(format!("this is not a valid test: {cause}"), name, text, line, column)
        };
        let failed = |cause: String| Error::new(format!("{name}: {cause}"));
        let json: serde_json::Value = serde_json::from_str(text).map_err(located)?;
        if json["format"] != FORMAT {
            return Err(failed("this is not a test; `symjit run --tests DIR` writes them".into()));
        }
        if let Some(version) = json["version"].as_u64().filter(|it| !(1..=VERSION).contains(it)) {
            return Err(failed(format!(
                "this test has format {version}, and this symjit reads 1 up to {VERSION}"
            )));
        }
        let test: Self = serde_json::from_str(text).map_err(located)?;
        for (number, input) in (1..).zip(&test.inputs) {
            let cause = |cause| failed(format!("input {number} (`{}`): {cause}", input.name));
            values::decode(&input.ty, &input.value).map_err(cause)?;
        }
        values::text_to_bytes(&test.stdin).map_err(|cause| failed(format!("`stdin`: {cause}")))?;
        test.files
            .iter()
            .try_for_each(|file| file.read().map(drop))
            .map_err(|cause| failed(format!("`files`: {cause}")))?;
        let mut variables = test.environment.iter();
        variables
            .try_for_each(|it| it.read().map(drop))
            .map_err(|cause| failed(format!("`environment`: {cause}")))?;
        match test.options.checks.iter().find(|name| check_named(name).is_none()) {
            Some(name) => Err(failed(format!("this symjit has no check `{name}`"))),
            None => Ok(test),
        }
    }

    /// The oldest version whose readers run this test as it is meant.
    fn least_version(&self) -> u64 {
        let TestOptions { target, entry_bounds, fixed_time, fixed_random, entry, .. } =
            &self.options;
        let is_field = |input: &TestInput| {
            input.source == Source::Parameter && input.name.contains(['.', '[', '*', '>'])
        };
        let is_plain = (target, entry_bounds, fixed_time, fixed_random)
            == (&None, &None, &None, &false)
            && (self.options.assume_no_overflow, self.options.unwind) == (false, None)
            && self.files.is_empty()
            && self.environment.is_empty()
            && entry != symjit_transform::FUZZ_TARGET
            && !self.inputs.iter().any(is_field);
        let is_event = |input: &TestInput| {
            input.source == Source::Model
                && ["spurious ", "a futex ", "cancellation "]
                    .iter()
                    .any(|it| input.name.starts_with(it))
        };
        if self.options.tso
            || crate::harnesses::is_harness(entry)
            || self.inputs.iter().any(is_event)
        {
            3
        } else if is_plain {
            1
        } else {
            2
        }
    }

    /// One field a line, and one line for each input, uninitialised value and turn.
    pub fn to_json(&self) -> String {
        fn line(value: &impl Serialize) -> String {
            let pretty = serde_json::to_string_pretty(value).expect("a test has only string keys");
            // A line break in a string is escaped, so these are all between tokens.
            let joined = pretty.lines().map(str::trim_start).collect::<Vec<_>>().join("\n");
            joined.replace("[\n", "[").replace("\n]", "]").replace('\n', " ")
        }
        fn list(items: &[impl Serialize]) -> String {
            let lines: Vec<_> = items.iter().map(|item| format!("\n    {}", line(item))).collect();
            if lines.is_empty() { "[]".into() } else { format!("[{}\n  ]", lines.join(",")) }
        }
        let fields = [
            ("format", line(&self.format), true),
            ("version", line(&self.least_version()), true),
            ("program", line(&self.program), true),
            ("options", line(&self.options), true),
            ("outcome", line(&self.outcome), true),
            ("inputs", list(&self.inputs), true),
            ("stdin", line(&self.stdin), !self.stdin.is_empty()),
            ("files", list(&self.files), !self.files.is_empty()),
            ("environment", list(&self.environment), !self.environment.is_empty()),
            ("uninitialised", list(&self.uninitialised), !self.uninitialised.is_empty()),
            ("schedule", list(&self.schedule), !self.schedule.is_empty()),
        ];
        let present = fields.into_iter().filter(|field| field.2);
        let lines: Vec<_> =
            present.map(|(name, value, _)| format!("  \"{name}\": {value}")).collect();
        format!("{{\n{}\n}}\n", lines.join(",\n"))
    }

    /// `options`, with those that the test was made with.
    pub fn add_to(&self, options: Options) -> Options {
        let own = &self.options;
        // A test with inputs alone was written by hand, and depends on no revision.
        let is_recorded =
            self.outcome.is_some() || !self.schedule.is_empty() || !self.uninitialised.is_empty();
        let [symbolic_bytes, entry_depth, entry_length] =
            own.entry_bounds.unwrap_or_else(|| bounds(&Options::default()));
        Options {
            entry: own.entry.clone(),
            symbolic_bytes,
            entry_depth,
            entry_length,
            checks: own.checks.iter().filter_map(|name| check_named(name)).collect(),
            symbolic_arguments: own.sym_args.map(|[min, max, len]| SymbolicArguments {
                min,
                max,
                len,
            }),
            symbolic_stdin: self.stdin.chars().count() as u32,
            undefined_is_arbitrary: own.undefined_nondet,
            malloc_may_fail: own.malloc_may_fail,
            files: self.files.iter().flat_map(GivenFile::read).collect(),
            environment: self.environment.iter().flat_map(Variable::read).collect(),
            fixed_time: own.fixed_time,
            fixed_random: own.fixed_random,
            assume_no_overflow: own.assume_no_overflow,
            assume_no_spurious: own.assume_no_spurious,
            memory_model: if own.tso { MemoryModel::Tso } else { MemoryModel::Sequential },
            unwind: own.unwind,
            revision: own.revision.unwrap_or(if is_recorded { 1 } else { 2 }),
            ..options
        }
    }

    pub fn stdin_bytes(&self) -> Vec<u8> {
        values::text_to_bytes(&self.stdin).expect("a test is checked when it is read")
    }

    /// The bits of each number and byte, for a concolic run to start with. Standard input comes last.
    pub fn seed(&self) -> Vec<u64> {
        let mut seed = Vec::new();
        for input in &self.inputs {
            let bytes = input.bytes();
            let count = if input.ty == values::BYTES {
                bytes.len()
            } else {
                input.value.as_array().map_or(1, Vec::len)
            };
            let word = |bytes: &[u8]| {
                bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
            };
            seed.extend(bytes.chunks(bytes.len().checked_div(count).unwrap_or(1)).map(word));
        }
        seed.extend(self.stdin_bytes().into_iter().map(u64::from));
        seed
    }

    /// Whether one of its inputs decides about an allocation, and is not one that the program asks for itself.
    pub fn is_allocation(&self, input: &TestInput) -> bool {
        self.options.malloc_may_fail && input.name == MALLOC_FAILS
    }

    pub fn has_failing_allocation(&self) -> bool {
        self.inputs.iter().any(|input| self.is_allocation(input) && input.bytes() != [0])
    }

    pub fn reaches_error(&self) -> bool {
        matches!(self.outcome, Some(Outcome::Error { .. }))
    }

    /// After how many blocks the test stops short, if it does.
    pub fn length(&self) -> Option<u64> {
        if let Some(Outcome::Open { blocks }) = self.outcome { Some(blocks) } else { None }
    }
}

impl TestInput {
    /// Its bytes as they lie in memory.
    pub fn bytes(&self) -> Vec<u8> {
        values::decode(&self.ty, &self.value).expect("a test is checked when it is read")
    }

    /// Whether it is an object of no bytes, which only KLEE's replay has to be given.
    pub fn is_empty(&self) -> bool {
        self.value == "" || self.value.as_array().is_some_and(Vec::is_empty)
    }

    /// Whether it is one number, and no array.
    pub fn is_scalar(&self) -> bool {
        self.ty != values::BYTES && !self.value.is_array()
    }
}

impl std::fmt::Display for Outcome {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Exit { status } => write!(f, "the program exits with {status}"),
            Self::Error { check, location: Some(place), .. } => {
                write!(f, "error[{check}] at {place}")
            }
            Self::Error { check, .. } => write!(f, "error[{check}]"),
            Self::Stop { message } => write!(f, "the path ends: {message}"),
            Self::Open { .. } => write!(f, "the test stops before the program does"),
            Self::Other => write!(f, "something that this symjit does not know"),
        }
    }
}

fn bounds(options: &Options) -> [u32; 3] {
    [options.symbolic_bytes, options.entry_depth, options.entry_length]
}

fn check_named(name: &str) -> Option<Check> {
    Check::ALL.iter().copied().find(|check| check.name() == name)
}
