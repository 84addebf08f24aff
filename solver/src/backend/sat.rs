//! A circuit as the clauses of a SAT solver.
//!
//! This is the encoding of Tseitin, *On the Complexity of Derivation in Propositional Calculus* (1968).

use symjit_limits::Limits;

use crate::circuit::{Circuit, Gate, Literal, TRUE};

/// Lets the SAT solver be stopped, and estimates its work from its polls and conflicts. The
/// weights are fitted to measured times.
pub(super) struct Watch {
    limits: Limits,
    /// The effort since this was last reset, and the effort at which to give up.
    pub effort: u64,
    pub allowance: u64,
    /// The size of the circuit, much of which is propagated again after each conflict.
    pub gates: u64,
}

impl cadical::Callbacks for Watch {
    fn terminate(&mut self) -> bool {
        self.effort += 100 + self.gates / 8;
        self.effort > self.allowance || self.limits.check().is_err()
    }

    fn max_length(&self) -> i32 {
        i32::MAX
    }

    fn learn(&mut self, _: &[i32]) {
        self.effort += 800 + self.gates * 3 / 4;
    }
}

pub(super) struct Sat {
    pub solver: cadical::Solver<Watch>,
    /// How many gates it has the clauses of.
    encoded: Literal,
}

impl Sat {
    pub fn new(limits: &Limits) -> Self {
        let mut solver = cadical::Solver::new();
        solver.set_callbacks(Some(Watch {
            limits: limits.clone(),
            effort: 0,
            allowance: 0,
            gates: 0,
        }));
        solver.add_clause([TRUE]);
        Self { solver, encoded: TRUE }
    }

    /// Adds the gates that a circuit has gained.
    pub fn encode(&mut self, circuit: &Circuit) {
        while (self.encoded as u64) < circuit.size() {
            self.encoded += 1;
            let out = -self.encoded;
            let clauses: &[&[Literal]] = match circuit.gate_of(out) {
                Gate::Input => &[],
                Gate::And(a, b) => &[&[-out, a], &[-out, b], &[out, -a, -b]],
                Gate::Xor(a, b) => &[&[-out, a, b], &[-out, -a, -b], &[out, -a, b], &[out, a, -b]],
                Gate::Choice(c, a, b) => {
                    &[&[-out, -c, a], &[-out, c, b], &[out, -c, -a], &[out, c, -b]]
                }
                Gate::Majority(a, b, c) => &[
                    &[-out, a, b],
                    &[-out, a, c],
                    &[-out, b, c],
                    &[out, -a, -b],
                    &[out, -a, -c],
                    &[out, -b, -c],
                ],
            };
            for clause in clauses {
                self.solver.add_clause(clause.iter().copied());
            }
        }
    }
}
