//! An SMT solver in another process, asked in SMT-LIB over a pipe.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use symjit_limits::Limits;

use super::process::{Output, Process};
use super::reply::{Splitter, excerpt, parse_values};
use super::smtlib::{Names, Script, preamble};
use super::{Answer, Query};
use crate::config::{Backend, SetupError, Undecided};
use crate::term::Term;

/// How long a query may take when there is no deadline. Longer decides more, and waits longer for a solver that
/// hangs.
const PATIENCE: Duration = Duration::from_secs(300);
/// A process that knows more names than this is replaced, which bounds its memory. The new one must be told its
/// terms again.
const MAX_DEFINITIONS: usize = 200_000;
/// A reply may have this many bytes, and [`BYTES_PER_VALUE`] more for each variable.
const MAX_REPLY_BYTES: usize = 1 << 16;
const BYTES_PER_VALUE: usize = 256;
/// After this many failures in a row, the solver is not started again. More rides out more crashes, and wastes more
/// starts on a broken one.
const MAX_FAILURES: u32 = 3;

/// The effort that one of z3's units of work is worth. That is five times less than it takes, because z3 starts each
/// attempt afresh. Other solvers do not count their work evenly, and get no limit.
const EFFORT_PER_Z3_UNIT: u64 = 12;

pub(crate) struct External {
    name: String,
    program: PathBuf,
    arguments: Vec<String>,
    has_floats: bool,
    counts_work: bool,
    pub patience: Duration,
    session: Option<Session>,
    isolated: bool,
    /// The number of failures since the last answer, and the last one's cause.
    failures: Option<(u32, Undecided)>,
    pub effort: u64,
}

struct Session {
    process: Process,
    defined: Names,
    has_floats: bool,
}

impl External {
    /// The external solver that `backend` asks for, if any.
    pub fn find(backend: &Backend) -> Result<Option<Self>, SetupError> {
        let (name, words) = match backend {
            Backend::Embedded => return Ok(None),
            Backend::Auto => {
                let known = [Backend::Bitwuzla, Backend::Z3, Backend::Cvc5, Backend::Yices];
                return Ok(known.iter().find_map(|backend| Self::find(backend).ok().flatten()));
            }
            // The memory limit is in megabytes.
            Backend::Z3 => ("z3", vec!["z3", "-smt2", "-in", "-memory:4096"]),
            Backend::Cvc5 => ("cvc5", vec!["cvc5", "--lang=smt2", "--incremental"]),
            Backend::Bitwuzla => ("bitwuzla", vec!["bitwuzla"]),
            Backend::Yices => ("yices", vec!["yices-smt2", "--incremental"]),
            Backend::Command(words) => {
                let program = words.first().ok_or(SetupError::EmptyCommand)?;
                (program.as_str(), words.iter().map(String::as_str).collect())
            }
        };
        Ok(Some(Self {
            name: name.into(),
            program: locate(words[0]).ok_or_else(|| SetupError::NotInstalled(words[0].into()))?,
            arguments: words[1..].iter().map(|&word| word.into()).collect(),
            has_floats: *backend != Backend::Yices,
            counts_work: *backend == Backend::Z3,
            patience: PATIENCE,
            session: None,
            isolated: false,
            failures: None,
            effort: 0,
        }))
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    pub fn solve(
        &mut self,
        query: &Query,
        budget: Option<u64>,
        limits: &Limits,
    ) -> Result<Answer, Undecided> {
        if query.has_floats && !self.has_floats {
            return Err(Undecided::NeedsFloatSolver);
        }
        if let Some((MAX_FAILURES.., cause)) = &self.failures {
            return Err(cause.clone());
        }
        let answer = self.converse(query, budget, limits);
        match &answer {
            Ok(_) => self.failures = None,
            // A solver that has only bit-vectors rejects floats, and is still good for the rest.
            Err(cause @ Undecided::Failed(_)) if !query.has_floats => {
                let earlier = self.failures.as_ref().map_or(0, |failures| failures.0);
                self.failures = Some((earlier + 1, cause.clone()));
            }
            Err(_) => {}
        }
        answer
    }

    /// Makes the next query the only one of its process. Solvers use stronger methods on a query
    /// that they need not take back, which is worth a new start if it is known to be hard.
    pub fn isolate_next_query(&mut self) {
        (self.session, self.isolated) = (None, true);
    }

    /// Any error drops the session and so ends its process, whose state is then unknown.
    fn converse(
        &mut self,
        query: &Query,
        budget: Option<u64>,
        limits: &Limits,
    ) -> Result<Answer, Undecided> {
        let isolated = std::mem::take(&mut self.isolated);
        let usable =
            |s: &Session| s.defined.len() <= MAX_DEFINITIONS && s.has_floats >= query.has_floats;
        let mut session = match self.session.take().filter(usable) {
            Some(session) => session,
            None => self.start(query.has_floats, limits)?,
        };
        let Script { definitions, check } = Script::new(query, &mut session.defined, limits)?;
        self.effort +=
            if query.has_floats { 5_000_000 } else { 100_000 } + 100 * check.len() as u64;
        let push = if isolated { "" } else { "(push 1)\n" };
        let units = budget.filter(|_| self.counts_work).map(|budget| budget / EFFORT_PER_Z3_UNIT);
        let units = units.and_then(|units| i32::try_from(units).ok());
        let limit = match self.counts_work {
            true => format!("(set-option :reproducible-resource-limit {})\n", units.unwrap_or(0)),
            false => String::new(),
        };
        session.process.send(format!("{definitions}{limit}{push}{check}"));
        let started = Instant::now();
        let answer = match self.receive(&mut session.process, query, started, limits)?.as_str() {
            "unsat" => Answer::Unsatisfiable((0..query.conditions.len()).collect()),
            "sat" if query.variables.is_empty() => Answer::Satisfiable(Vec::new()),
            "sat" => {
                let names: Vec<String> = query.variables.iter().map(Term::to_string).collect();
                session.process.send(format!("(get-value ({}))\n", names.join(" ")));
                let reply = self.receive(&mut session.process, query, started, limits)?;
                let values = parse_values(&reply, query.variables, query.terms);
                Answer::Satisfiable(values.ok_or_else(|| self.nonsense(&reply, "a model"))?)
            }
            "unknown" if units.is_some() => {
                self.effort += budget.unwrap_or(0);
                return Err(Undecided::OverBudget);
            }
            "unknown" => {
                return Err(Undecided::GaveUp(format!("{} answered `unknown`", self.name)));
            }
            reply => return Err(self.nonsense(reply, "`sat` or `unsat`")),
        };

        // A model can be checked, but `unsat` cannot. Make sure that it is not a stray line, or
        // followed by an error.
        if let Answer::Unsatisfiable(_) = answer {
            session.process.send("(echo \"done\")\n".into());
            let reply = self.receive(&mut session.process, query, started, limits)?;
            if reply.trim_matches('"') != "done" {
                return Err(self.nonsense(&reply, "the echo of `done`"));
            }
        }
        if !isolated {
            session.process.send("(pop 1)\n".into());
            self.session = Some(session);
        }
        Ok(answer)
    }

    fn start(&mut self, has_floats: bool, limits: &Limits) -> Result<Session, Undecided> {
        self.effort += 2_000_000;
        let process = Process::start(&self.program, &self.arguments, &limits.custody)
            .map_err(|error| self.failure(&format!("could not be started: {error}")))?;
        process.send(format!("(set-option :print-success false)\n{}", preamble(has_floats)));
        Ok(Session { process, defined: Names::default(), has_floats })
    }

    fn receive(
        &self,
        process: &mut Process,
        query: &Query,
        started: Instant,
        limits: &Limits,
    ) -> Result<String, Undecided> {
        let mut splitter = Splitter::default();
        for _ in 0..MAX_REPLY_BYTES + BYTES_PER_VALUE * query.variables.len() {
            let byte = loop {
                limits.check()?;
                if limits.deadline.is_none() && started.elapsed() > self.patience {
                    return Err(self.failure(&format!("did not answer in {:?}", self.patience)));
                }
                match process.read() {
                    Output::Byte(byte) => break byte,
                    Output::Quiet => {}
                    Output::Closed => match splitter.unfinished().as_str() {
                        "" => return Err(self.failure(&process.fate())),
                        text => {
                            let cause = format!("printed {} and {}", excerpt(text), process.fate());
                            return Err(self.failure(&cause));
                        }
                    },
                }
            };
            // Some solvers acknowledge the command that turns acknowledgements off.
            if let Some(reply) = splitter.push(byte).filter(|reply| reply != "success") {
                return Ok(reply);
            }
        }
        Err(self.failure(&format!("flooded its output: {}", excerpt(&splitter.unfinished()))))
    }

    fn nonsense(&self, reply: &str, expected: &str) -> Undecided {
        self.failure(&format!("printed {} in place of {expected}", excerpt(reply)))
    }

    fn failure(&self, what_it_did: &str) -> Undecided {
        Undecided::Failed(format!("{} {what_it_did}", self.name))
    }
}

/// Finds `program` as a shell would.
fn locate(program: &str) -> Option<PathBuf> {
    if program.contains(std::path::is_separator) {
        return Some(PathBuf::from(program)).filter(|path| is_executable(path));
    }
    let file = format!("{program}{}", std::env::consts::EXE_SUFFIX);
    let directories = std::env::var_os("PATH")?;
    std::env::split_paths(&directories).map(|dir| dir.join(&file)).find(|path| is_executable(path))
}

fn is_executable(path: &Path) -> bool {
    path.metadata().is_ok_and(|file| {
        #[cfg(unix)]
        if std::os::unix::fs::MetadataExt::mode(&file) & 0o111 == 0 {
            return false;
        }
        file.is_file()
    })
}
