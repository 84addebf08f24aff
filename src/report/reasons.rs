//! Says why executions were left out, and what to try.

use symjit_domains::Undecided;
use symjit_explore::{Cause, Check, Variable};
use symjit_ir::interface::Fault;
use symjit_limits::{Limits, Spent, Stage};
use symjit_runtime::Cut;

use super::describe::failure_message;
use super::places::demangle;
use super::{Describer, Reason, VariableValue};

const OUR_BUG: &str = "this is a bug in symjit; please report it with the program";
const FIX_IT: &str = "fix it with";
/// The library's functions whose results are inputs, and the flag that makes each concrete.
const LIBRARY_INPUTS: [(&str, &str); 7] = [
    ("rand", "--fixed-random"),
    ("random", "--fixed-random"),
    ("time", "--fixed-time SECONDS"),
    ("clock", "--fixed-time SECONDS"),
    ("clock_gettime", "--fixed-time SECONDS"),
    ("gettimeofday", "--fixed-time SECONDS"),
    ("timespec_get", "--fixed-time SECONDS"),
];
const BOUND_IT: &str = "bound it with an assumption";

impl Describer<'_> {
    pub fn reason(&self, reason: &symjit_explore::Reason) -> Reason {
        let (kind, message, hint) = explain(&reason.cause);
        let variables =
            if let Cause::Alarm(.., variables) = &reason.cause { &variables[..] } else { &[] };
        let value = |variable: &Variable| {
            let function = demangle(&self.module.symbols[variable.function].name);
            VariableValue { function, name: variable.name.clone(), value: variable.value.clone() }
        };
        Reason {
            values: variables.iter().map(value).collect(),
            kind: kind.into(),
            message,
            location: self.innermost(&reason.stack),
            hot_spots: Vec::new(),
            hint,
            paths: reason.paths,
        }
    }
}

impl Reason {
    /// The reason for a run that a limit has broken off.
    pub(crate) fn of_limit(spent: Spent, limits: &Limits) -> Self {
        let (kind, message, hint) = explain(&spent.into());
        Self { kind: kind.into(), message, hint, paths: 1, ..Self::default() }.attributed(limits)
    }

    /// The limit that it is about, if any.
    pub(crate) fn limit(&self) -> Option<Spent> {
        let all = [Spent::Time, Spent::Interrupt, Spent::Memory];
        all.into_iter().find(|&spent| explain(&spent.into()).0 == self.kind)
    }

    /// Adds to the reason for a limit that the time or chance has been an input, which the user may not know.
    pub(super) fn blame_library(&mut self, deciding_inputs: &[String]) {
        let found =
            LIBRARY_INPUTS.iter().find(|(name, _)| deciding_inputs.iter().any(|it| it == name));
        if let Some((name, flag)) = found {
            self.message = format!("the result of `{name}` is an input, and {}", self.message);
            self.hint = format!("{FIX_IT} `{flag}`, which the verdict then states");
        }
    }

    /// Adds to the reason for a limit what used that up. Unless that was the program, no line of it is blamed.
    pub(crate) fn attributed(mut self, limits: &Limits) -> Self {
        let Some(spent) = self.limit() else { return self };
        let Some(stage) = limits.culprit(spent) else { return self };
        let (work, remedy) = match stage {
            Stage::Compiler(name) => (
                format!("compiling with {name}"),
                Some("compile the program beforehand and pass the .ll file"),
            ),
            Stage::Reading => ("reading the input".into(), Some("pass a smaller program")),
            Stage::Transformation => (
                "transforming the program".into(),
                Some("make the program smaller, or its integers and vectors narrower"),
            ),
            Stage::CodeGeneration => {
                ("generating machine code".into(), Some("make the program's functions smaller"))
            }
            Stage::Solver => ("solving".into(), Some("try another `--solver`")),
            Stage::Execution => ("running the program".into(), None),
        };
        self.message += &match spent {
            Spent::Memory => format!(" while {work}"),
            Spent::Time | Spent::Interrupt => format!(" after spending the most time {work}"),
        };
        if let Some(remedy) = remedy.filter(|_| !self.hint.starts_with(FIX_IT)) {
            self.hint = format!("{}, or {remedy}", allow_more(spent));
        }
        self.location = self.location.filter(|_| matches!(stage, Stage::Solver | Stage::Execution));
        self
    }
}

fn allow_more(spent: Spent) -> &'static str {
    match spent {
        Spent::Time => "raise `--timeout`",
        Spent::Interrupt => "let it run for longer",
        Spent::Memory => "raise `--max-memory`",
    }
}

fn explain(cause: &Cause) -> (&'static str, String, String) {
    let smaller = "or make the inputs fewer or smaller";
    match cause {
        Cause::Timeout | Cause::Cut(Cut::Undecided(Undecided::Stopped)) => (
            "timeout",
            "the time limit was reached".into(),
            format!("{}, {smaller}", allow_more(Spent::Time)),
        ),
        Cause::Interrupted => (
            "interrupted",
            "the run was interrupted".into(),
            format!("{}, {smaller}", allow_more(Spent::Interrupt)),
        ),
        Cause::Memory | Cause::Cut(Cut::Memory) => (
            "memory-limit",
            "the memory limit was reached".into(),
            format!("{}, try `--search dfs`, {smaller}", allow_more(Spent::Memory)),
        ),
        Cause::CallDepth(depth) => (
            "call-depth",
            format!("more than {depth} calls are under way"),
            format!("if the recursion is not endless, {BOUND_IT}"),
        ),
        Cause::Cut(Cut::Undecided(undecided)) => {
            let hint = match undecided {
                Undecided::NeedsFloatSolver => {
                    "install z3, cvc5 or bitwuzla, and do not pass `--solver embedded`"
                }
                _ => "try another `--solver`; `--smt-log FILE` records the queries",
            };
            ("solver", undecided.to_string(), hint.into())
        }
        Cause::Cut(Cut::TooManyValues(count)) => (
            "too-many-values",
            format!("a value that must be concrete here can have more than {count} values"),
            BOUND_IT.into(),
        ),
        Cause::Cut(Cut::TooManyCopies(count)) => (
            "unsupported",
            format!(
                "not supported: a chain of more than {count} copies whose sizes or offsets are symbolic"
            ),
            "make them fewer, or their sizes and offsets concrete".into(),
        ),
        Cause::Cut(Cut::ObjectTooLarge(size)) => (
            "object-size",
            format!("an object can have {} GiB or more", size >> 30),
            format!("if its size is an input, {BOUND_IT}"),
        ),
        Cause::Cut(Cut::TooManyObjects(count)) => (
            "object-count",
            format!("more than {count} objects would exist at once"),
            format!("if the allocation is not endless, {BOUND_IT}"),
        ),
        Cause::Cut(Cut::Stream(error)) => (
            "stream",
            format!("the program's input or output failed: {error}"),
            "check where it is redirected".into(),
        ),
        Cause::Failure(Some(check), failure) => {
            let message = format!("undefined behaviour: {}", failure_message(failure));
            (
                "undefined-behaviour",
                message,
                format!("add `{}` to `--check` for a counterexample", check.name()),
            )
        }
        Cause::Failure(None, failure) => {
            let what = failure.detail.as_deref().unwrap_or("something");
            if failure.fault == Fault::Rounds {
                return (
                    "unwind",
                    what.into(),
                    "raise `--unwind`, or leave it out for a proof without bounds".into(),
                );
            }
            if failure.fault == Fault::Undefined {
                let hint = if symjit_transform::is_verifiers(what) {
                    "it belongs to a verifier, so it is never ignored: define it in terms of `symjit.h`"
                } else {
                    "pass the file that defines it too, or `--undefined nondet` to let it give an arbitrary value"
                };
                return (
                    "undefined-symbol",
                    format!("`{}` is not defined", demangle(what)),
                    hint.into(),
                );
            }
            // The library puts its own advice on a second line.
            let usual = "replace it with a model of your own, or assume that it is not reached";
            let (what, hint) = what.rsplit_once("\nhelp: ").unwrap_or((what, usual));
            ("unsupported", format!("not supported: {what}"), hint.into())
        }
        Cause::Unconfirmed(failure) => (
            "unconfirmed",
            format!("a concrete replay did not confirm this error: {}", failure_message(failure)),
            OUR_BUG.into(),
        ),
        Cause::Alarm(check, failure, _) => {
            // The details of a memory fault come from an example, which the domain may have made up.
            let what = if *check == Check::Memory {
                failure.fault.keyword().into()
            } else {
                failure_message(failure)
            };
            let hint = "no input for it was found, so it may be false: try a more precise `--domain`, or `term`";
            ("alarm", format!("possible error ({}): {what}", check.name()), hint.into())
        }
        Cause::NoFixpoint(why) => (
            "no-fixpoint",
            format!("the analysis does not end: {why}"),
            "try another `--lift`, or `--domain term`".into(),
        ),
        Cause::Unrefined(why) => {
            ("refinement", format!("refinement has stopped: {why}"), "try `--domain term`".into())
        }
        Cause::Misdivided => (
            "internal",
            "the workers did not divide the search alike".into(),
            "use `--jobs 1`".into(),
        ),
        Cause::Unpropagated => {
            ("internal", "a concrete instruction met an abstract value".into(), OUR_BUG.into())
        }
        Cause::Compiler(message) => ("internal", message.clone(), OUR_BUG.into()),
    }
}
