//! The embedded solver: terms become one growing circuit, and a query is a set of assumptions.
//!
//! Solving under assumptions keeps learnt clauses from one query to the next: Eén and Sörensson, *Temporal
//! Induction by Incremental SAT Solving* (2003). The SAT solver is CaDiCaL.

use rustc_hash::FxHashSet;
use symjit_limits::Limits;

use super::sat::Sat;
use super::{Answer, Query};
use crate::circuit::{Blaster, Literal};
use crate::config::Undecided;
use crate::term::{Node, Term};

/// The largest circuit for one query. It takes about a gigabyte.
const MAX_GATES: u64 = 2_000_000;
/// Building a gate costs about as much as carrying it through this many queries.
const REBUILD_COST: u64 = 16;
/// Starting a SAT solver costs about as much as building this many gates.
const START_COST: u64 = 500;
/// The effort of building a gate.
const GATE_EFFORT: u64 = 180;

#[derive(Default)]
pub(super) struct Embedded {
    session: Option<Session>,
    pub effort: u64,
}

struct Session {
    blaster: Blaster,
    sat: Sat,
    /// The gates that queries had to assign without needing them, summed over the queries.
    waste: u64,
}

impl Embedded {
    /// Answers a query without floats. Gives up after `conflicts`, if given, or once building or
    /// searching takes the effort of `allowance`.
    pub fn solve(
        &mut self,
        query: &Query,
        conflicts: Option<i32>,
        allowance: u64,
        limits: &Limits,
    ) -> Result<Answer, Undecided> {
        let kept = self.session.take().and_then(|session| session.keep_for(query));
        let mut session = kept.unwrap_or_else(|| Session {
            blaster: Blaster::default(),
            sat: Sat::new(limits),
            waste: 0,
        });
        let before = session.blaster.circuit.size();
        let max_gates = MAX_GATES.min(before + allowance / GATE_EFFORT);
        let built = session.build(query, max_gates, limits);
        self.effort += GATE_EFFORT * (session.blaster.circuit.size() - before);
        if built == Err(Undecided::Stopped) {
            // Freeing a large circuit takes time that the run no longer has.
            self.session = Some(session);
            return Err(Undecided::Stopped);
        }
        let size = session.blaster.circuit.size();
        if let Some(watch) = session.sat.solver.get_callbacks() {
            (watch.effort, watch.allowance, watch.gates) = (0, allowance, size);
        }
        let answer = session.search(query, &built?, conflicts, limits);
        let searched = session.sat.solver.get_callbacks().map_or(0, |watch| watch.effort);
        self.effort += 2_000 + 10 * size + searched;
        self.session = Some(session);
        answer
    }
}

impl Session {
    /// Keeps the session until the gates of past queries have cost more than a new start would.
    fn keep_for(mut self, query: &Query) -> Option<Self> {
        let (mut seen, mut needed) = (FxHashSet::default(), 0);
        let mut pending = query.conditions.to_vec();
        while let Some(term) = pending.pop() {
            if seen.insert(term) {
                needed += self.blaster.gates_for(term);
                if let Node::Apply(_, operands) = query.terms.node(term) {
                    pending.extend_from_slice(&operands);
                }
            }
        }
        let unneeded = self.blaster.circuit.size() - needed;
        self.waste += unneeded;
        (self.waste <= REBUILD_COST * (needed + START_COST) && unneeded <= MAX_GATES / 8)
            .then_some(self)
    }

    /// The literal of each condition.
    fn build(
        &mut self,
        query: &Query,
        max_gates: u64,
        limits: &Limits,
    ) -> Result<Vec<Literal>, Undecided> {
        let literal = |&condition: &Term| {
            let word = self.blaster.build(query.terms, condition, |circuit, _| {
                limits.check()?;
                if circuit.size() > max_gates {
                    return Err(Undecided::GaveUp(format!(
                        "the query needs over {max_gates} gates"
                    )));
                }
                self.sat.encode(circuit);
                Ok(())
            })?;
            Ok(word[0])
        };
        query.conditions.iter().map(literal).collect()
    }

    fn search(
        &mut self,
        query: &Query,
        assumptions: &[Literal],
        conflicts: Option<i32>,
        limits: &Limits,
    ) -> Result<Answer, Undecided> {
        self.sat.encode(&self.blaster.circuit);
        let (variables, sat) = (self.blaster.circuit.size() as i32, &mut self.sat.solver);
        // An input that is in no clause must still have a value.
        sat.reserve(variables);
        if let Some(conflicts) = conflicts {
            sat.set_limit("conflicts", conflicts)
                .map_err(|error| Undecided::Failed(error.to_string()))?;
        }
        match sat.solve_with(assumptions.iter().copied()) {
            Some(true) => {
                let is_set = |bit: Literal| (sat.value(bit.abs()) == Some(true)) == (bit > 0);
                let value = |&variable| {
                    let bits = self.blaster.word(variable);
                    bits.iter().rfold(0, |value, &bit| value << 1 | u64::from(is_set(bit)))
                };
                Ok(Answer::Satisfiable(query.variables.iter().map(value).collect()))
            }
            Some(false) => {
                let core = (0..assumptions.len()).filter(|&i| sat.failed(assumptions[i]));
                Ok(Answer::Unsatisfiable(core.collect()))
            }
            None => {
                limits.check()?;
                Err(Undecided::GaveUp("too many conflicts".into()))
            }
        }
    }
}
