//! The SMT-LIB log of the queries that reach a back end.

use std::io::{self, Write};

use symjit_limits::Limits;

use super::smtlib::{Names, Script, preamble};
use super::{Answer, Query};
use crate::config::Undecided;

/// Each query stands alone and ends with `(reset)`, so a solver needs no incremental mode to rerun
/// the log, and any query can be cut out of it.
pub(super) struct Log(Box<dyn Write + Send>);

impl Log {
    pub fn new(sink: Box<dyn Write + Send>) -> io::Result<Self> {
        let mut log = Self(sink);
        log.write("; The queries that symjit sent to its solver, each followed by the answer.\n")?;
        Ok(log)
    }

    /// Comes before solving, so that the log has the query that a run got stuck on.
    pub fn query(&mut self, query: &Query, limits: &Limits) -> Result<(), Undecided> {
        let Script { definitions, check } = Script::new(query, &mut Names::default(), limits)?;
        self.write(&format!("\n{}{definitions}{check}", preamble(query.has_floats)))
            .map_err(failure)
    }

    pub fn answer(&mut self, answer: &Result<Answer, Undecided>) -> Result<(), Undecided> {
        let comment = match answer {
            Ok(Answer::Satisfiable(_)) => "sat".into(),
            Ok(Answer::Unsatisfiable(_)) => "unsat".into(),
            // The cause may quote a solver, and a line break would end the comment.
            Err(cause) => format!("unknown: {cause}").replace(char::is_control, " "),
        };
        self.write(&format!("; {comment}\n(reset)\n")).map_err(failure)
    }

    fn write(&mut self, text: &str) -> io::Result<()> {
        self.0.write_all(text.as_bytes())?;
        self.0.flush()
    }
}

fn failure(error: io::Error) -> Undecided {
    Undecided::Failed(format!("cannot write the SMT log: {error}"))
}
