//! Random straight-line programs, run abstractly and on many concrete inputs at once.

use fastrand::Rng;
use symjit_domains::semantics::{self, BinaryOp, Bits, Comparison, Op, mask, sign_bit};
use symjit_domains::{Abstraction, Concolic, Reasoner, Value};

use crate::support::{Program, SPECS, abstraction, terms};

const INPUTS: usize = 3;
/// At this width the runs are all that there are.
const TINY: u8 = 3;

struct Machine<'a, R> {
    run: &'a mut R,
    random: Rng,
    width: u8,
    values: Vec<Value>,
    widths: Vec<u8>,
    /// The values of each concrete run that has passed the assumptions.
    rows: Vec<Vec<Bits>>,
}

fn awkward(random: &mut Rng, width: u8) -> Bits {
    let centre =
        [0, 0, 0, sign_bit(width), 1 << random.u8(..width), random.u64(..)][random.usize(..6)];
    Bits::new(centre.wrapping_add_signed(random.i64(-3..=3)), width)
}

impl<'a, R: Reasoner> Machine<'a, R> {
    fn new(run: &'a mut R, width: u8, seed: u64) -> Self {
        let mut random = Rng::with_seed(seed);
        let mut input = |n: u64, i| match width {
            TINY => Bits::new(n >> (i * TINY), TINY),
            _ => awkward(&mut random, width),
        };
        let rows = (0..512).map(|n| (0..INPUTS as u8).map(|i| input(n, i)).collect()).collect();
        let values = (0..INPUTS).map(|_| run.input(width)).collect();
        Self { run, random, width, values, widths: vec![width; INPUTS], rows }
    }

    fn push(&mut self, value: Value, concrete: impl Fn(&[Bits]) -> Bits) -> usize {
        self.rows.iter_mut().for_each(|row| row.push(concrete(row)));
        self.widths.push(self.rows[0][self.values.len()].width());
        self.values.push(value);
        self.values.len() - 1
    }

    fn pick(&mut self, width: u8) -> usize {
        let fitting: Vec<_> = (0..self.values.len()).filter(|&i| self.widths[i] == width).collect();
        if !fitting.is_empty() && self.random.u8(..4) != 0 {
            return fitting[self.random.usize(..fitting.len())];
        }
        let constant = awkward(&mut self.random, width);
        self.push(Value::Concrete(constant), |_| constant)
    }

    fn emit(&mut self, op: Op, operands: &[usize]) -> usize {
        let value = self.run.op(op, &operands.iter().map(|&i| self.values[i]).collect::<Vec<_>>());
        self.push(value, |row| {
            semantics::evaluate(op, &operands.iter().map(|&i| row[i]).collect::<Vec<_>>())
        })
    }

    fn comparison(&mut self, a: usize) -> usize {
        let (comparison, b) = (Comparison::ALL[self.random.usize(..10)], self.pick(self.widths[a]));
        self.emit(Op::Compare(comparison), &[a, b])
    }

    /// Adds an operation or an assumption. `check_assumption` hears whether the domain and the runs found it feasible.
    fn step(&mut self, check_assumption: impl Fn(bool, bool)) {
        let a = if self.random.bool() {
            self.random.usize(..self.values.len())
        } else {
            self.pick(self.width)
        };
        let (width, b) = (self.widths[a], self.pick(self.widths[a]));
        let wider = [(width + 1).min(64), (width * 2).min(64)][self.random.usize(..2)];
        let part = self.random.u8(1..=width);
        let low = if self.random.bool() { 0 } else { self.random.u8(..=width - part) };
        let (kind, op) = (self.random.u8(..20), BinaryOp::ALL[self.random.usize(..13)]);
        match kind {
            0..3 => self.emit(Op::Binary(op), &[a, b]),
            3..6 => self.emit(Op::Binary(BinaryOp::Add), &[a, b]),
            6 => self.emit(Op::Binary(BinaryOp::Sub), &[a, b]),
            7 if wider > width => self.emit(Op::ZeroExtend(wider), &[a]),
            8 if wider > width => self.emit(Op::SignExtend(wider), &[a]),
            9 | 10 => self.emit(Op::Extract { low, width: part }, &[a]),
            11 if width <= 32 => self.emit(Op::Concat, &[a, b]),
            12 => {
                let condition = self.pick(1);
                self.emit(Op::Select, &[condition, a, b])
            }
            13 => {
                let comparison = Comparison::ALL[self.random.usize(..10)];
                let condition = self.emit(Op::Compare(comparison), &[a, b]);
                self.emit(Op::Select, &[condition, a, b])
            }
            14 => self.comparison(a),
            _ => {
                let condition = if kind == 15 { self.pick(1) } else { self.comparison(a) };
                self.assume(condition, check_assumption);
                condition
            }
        };
    }

    fn assume(&mut self, condition: usize, check: impl Fn(bool, bool)) {
        let (handle, holds) = (self.run.handle(self.values[condition]), self.random.bool());
        let passes = |row: &Vec<Bits>| row[condition] == holds.into();
        let (before, is_real) = (self.run.save(), self.rows.iter().any(passes));
        check(
            self.run.possible(handle, holds).unwrap() && self.run.assume(handle, holds).unwrap(),
            is_real,
        );
        if is_real { self.rows.retain(passes) } else { self.run.restore(before) }
    }

    fn check_bounds(&mut self, i: usize) {
        let handle = self.run.handle(self.values[i]);
        let (bounds, example) = (self.run.bounds(handle), self.run.example(handle));
        let low = if bounds.known_low_bits == 0 { 0 } else { mask(bounds.known_low_bits) };
        for value in self.rows.iter().map(|row| row[i].value()).chain([example.value()]) {
            assert!(
                (bounds.min..=bounds.max).contains(&value) && (value ^ bounds.min) & low == 0,
                "{value} {bounds:?}"
            );
        }
    }
}

impl Machine<'_, Abstraction> {
    /// Captures the last values, checks that the invariant has the runs, and goes on from it.
    fn restart(&mut self) {
        let first = self.values.len().saturating_sub(5).max(INPUTS);
        self.values.drain(INPUTS..first);
        self.widths.drain(INPUTS..first);
        self.rows.iter_mut().for_each(|row| drop(row.drain(INPUTS..first)));
        let invariant = self.run.capture(&self.values);
        for row in self.rows.iter().step_by(7) {
            let point =
                self.run.capture(&row.iter().copied().map(Value::Concrete).collect::<Vec<_>>());
            assert!(self.run.includes(&invariant, &point));
        }
        self.values = self.run.instantiate(&invariant);
    }
}

fn rounds(default: u64) -> u64 {
    std::env::var("SYMJIT_ROUNDS").map_or(default, |rounds| rounds.parse().unwrap())
}

fn covers_the_runs(spec: &str, mixes: bool) {
    for seed in 0..rounds(120) {
        println!("{spec}, seed {seed}");
        let mut run = abstraction(spec);
        let mut machine = Machine::new(&mut run, [TINY, TINY, 8, 32, 64][seed as usize % 5], seed);
        for step in 0..30 {
            machine.step(|is_feasible, is_real| assert!(is_feasible || !is_real));
            let i = machine.random.usize(..machine.values.len());
            machine.check_bounds(i);
            machine.check_bounds(machine.values.len() - 1);
            if mixes && step % 3 == 0 && machine.width <= 8 {
                let domain = SPECS.get(machine.random.usize(..SPECS.len() + 2)).unwrap_or(&"term");
                let converted = machine.run.in_domain(machine.values[i], domain);
                machine.push(converted, |row| row[i]);
            }
            if step % 12 == 11 {
                machine.restart();
            }
        }
    }
}

#[test]
fn every_domain_covers_the_concrete_runs() {
    SPECS.into_iter().for_each(|spec| covers_the_runs(spec, false));
}

#[test]
fn mixed_domains_cover_the_concrete_runs() {
    ["term", "zone"].into_iter().for_each(|spec| covers_the_runs(spec, true));
}

#[test]
fn concolic_execution_is_exact() {
    for seed in 0..rounds(200) {
        println!("seed {seed}");
        let mut run = Concolic::new(terms(), vec![seed, seed >> 3, seed >> 5]);
        let mut machine = Machine::new(&mut run, TINY, seed);
        for _ in 0..30 {
            machine.step(|is_feasible, is_real| assert_eq!(is_feasible, is_real));
            machine.check_bounds(machine.values.len() - 1);
            let handles: Vec<_> =
                machine.values.iter().map(|&value| machine.run.handle(value)).collect();
            let examples: Vec<_> =
                handles.into_iter().map(|handle| machine.run.example(handle)).collect();
            assert!(machine.rows.contains(&examples));
        }
    }
}
