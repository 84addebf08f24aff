//! Short ways to write programs against a reasoner.

use symjit_domains::semantics::{self, BinaryOp, Bits, Comparison, Op};
use symjit_domains::{Abstraction, Catalogue, Handle, Reasoner, TermDomain, Value};
use symjit_solver::{Backend, Config, Solver};

pub const SPECS: [&str; 9] = [
    "parity",
    "sign",
    "constant",
    "interval",
    "bits",
    "zone",
    "interval+parity",
    "sign+bits",
    "zone+bits",
];

pub fn terms() -> TermDomain {
    TermDomain::new(
        Solver::new(Config { backend: Backend::Embedded, ..Config::default() }).unwrap(),
    )
}

pub fn abstraction(spec: &str) -> Abstraction {
    Abstraction::new(&Catalogue::default(), spec, terms()).unwrap()
}

pub fn int(value: i64) -> Value {
    Value::Concrete(Bits::new(value as u64, 32))
}

pub trait Program: Reasoner {
    fn input(&mut self, width: u8) -> Value {
        Value::Abstract(self.any(width, true))
    }

    fn handle(&mut self, value: Value) -> Handle {
        match value {
            Value::Concrete(bits) => self.lift(bits),
            Value::Abstract(handle) => handle,
        }
    }

    fn op(&mut self, op: Op, operands: &[Value]) -> Value {
        let bits = operands
            .iter()
            .map(|&value| if let Value::Concrete(bits) = value { Some(bits) } else { None });
        if let Some(bits) = bits.collect::<Option<Vec<_>>>() {
            return Value::Concrete(semantics::evaluate(op, &bits));
        }
        let handles: Vec<_> = operands.iter().map(|&value| self.handle(value)).collect();
        self.apply(op, &handles)
    }

    fn binary(&mut self, a: Value, op: BinaryOp, b: Value) -> Value {
        self.op(Op::Binary(op), &[a, b])
    }

    fn compare(&mut self, a: Value, comparison: Comparison, b: Value) -> Value {
        self.op(Op::Compare(comparison), &[a, b])
    }

    /// Assumes a comparison, and says whether that is feasible.
    fn given(&mut self, a: Value, comparison: Comparison, b: Value) -> bool {
        let condition = self.compare(a, comparison, b);
        let condition = self.handle(condition);
        self.assume(condition, true).unwrap()
    }

    fn proves(&mut self, a: Value, comparison: Comparison, b: Value) -> bool {
        let condition = self.compare(a, comparison, b);
        let condition = self.handle(condition);
        !self.possible(condition, false).unwrap()
    }

    fn ranged(&mut self, min: i64, max: i64) -> Value {
        let x = self.input(32);
        assert!(
            self.given(x, Comparison::Sge, int(min)) && self.given(x, Comparison::Sle, int(max))
        );
        x
    }

    fn show(&mut self, value: Value) -> String {
        self.describe(value, true, &|_| None)
    }

    fn in_domain(&mut self, value: Value, domain: &str) -> Value {
        Value::Abstract(self.convert(value, domain).unwrap())
    }

    fn sample(&mut self, value: Value) -> i64 {
        let handle = self.handle(value);
        self.example(handle).signed()
    }
}

impl<R: Reasoner> Program for R {}
