//! Zones against brute force. Their elements describe several values at once, so they are reached as a program
//! reaches them: by assuming comparisons between three small variables.

use fastrand::Rng;
use symjit_solver::{Backend, Config, Solver};

use super::CheckReport;
use crate::product::Product;
use crate::semantics::{BinaryOp, Bits, Comparison, Op};
use crate::{Abstraction, Catalogue, Handle, Invariant, Reasoner, TermDomain, Value};

const WIDTH: u8 = 3;
const NAMES: [&str; 3] = ["x", "y", "z"];
/// Joins and widenings are tried on all pairs of this many states. More finds rarer faults, in quadratic time.
const SAMPLED_STATES: usize = 60;

type Point = [Bits; 3];

/// `variables[left] + offset` compared with `variables[right]`.
#[derive(Clone, Copy)]
struct Test {
    left: usize,
    offset: i64,
    comparison: Comparison,
    right: usize,
}

/// What is known after assuming some tests, and the points that really pass them.
struct State {
    text: String,
    invariant: Invariant,
    points: Vec<Point>,
}

impl Test {
    fn between(left: usize, right: usize) -> impl Iterator<Item = Self> + Clone {
        let with = move |offset| {
            Comparison::ALL.map(|comparison| Self { left, offset, comparison, right })
        };
        [0, 1, -2].into_iter().flat_map(with)
    }

    fn holds(self, point: &Point) -> bool {
        let sum = BinaryOp::Add.evaluate(point[self.left], Bits::new(self.offset as u64, WIDTH));
        self.comparison.evaluate(sum, point[self.right])
    }

    fn text(self) -> String {
        let Self { left, offset, comparison, right } = self;
        format!(
            "{} + {offset} {} {}",
            NAMES[left],
            format!("{comparison:?}").to_lowercase(),
            NAMES[right]
        )
    }

    /// Assumes the test, and says whether the domain finds that feasible.
    fn assume(self, run: &mut Abstraction, variables: &[Value]) -> bool {
        let offset = Value::Concrete(Bits::new(self.offset as u64, WIDTH));
        let sum = apply(run, Op::Binary(BinaryOp::Add), [variables[self.left], offset]);
        let condition = apply(run, Op::Compare(self.comparison), [sum, variables[self.right]]);
        let condition = handle(run, condition);
        run.assume(condition, true) != Ok(false)
    }
}

fn handle(run: &mut Abstraction, value: Value) -> Handle {
    match value {
        Value::Concrete(bits) => run.lift(bits),
        Value::Abstract(handle) => handle,
    }
}

fn apply(run: &mut Abstraction, op: Op, operands: [Value; 2]) -> Value {
    let operands = operands.map(|operand| handle(run, operand));
    run.apply(op, &operands)
}

pub(crate) fn relations(product: Product<'static>, report: &mut CheckReport) {
    let solver = Solver::new(Config { backend: Backend::Embedded, ..Config::default() });
    let terms = TermDomain::new(solver.expect("the embedded solver needs nothing installed"));
    let mut run = Abstraction::with_default(Catalogue::default(), Some(product), terms);
    let mut states = chains(&mut run, report);
    Rng::with_seed(0).shuffle(&mut states);
    states.truncate(SAMPLED_STATES);
    upper_bounds(&mut run, &states, report);
}

/// Assumes each test of x and y with each test of y and z, and asks about each test of x and z.
fn chains(run: &mut Abstraction, report: &mut CheckReport) -> Vec<State> {
    let variables = NAMES.map(|_| Value::Abstract(run.any(WIDTH, true)));
    let start = run.save();
    let everything =
        (0..1 << (3 * WIDTH)).map(|n| [0, 1, 2].map(|i| Bits::new(n >> (i * WIDTH), WIDTH)));
    let mut states = Vec::new();
    for (first, second) in
        Test::between(0, 1).flat_map(|a| Test::between(1, 2).map(move |b| (a, b)))
    {
        run.restore(start.clone());
        let points: Vec<_> =
            everything.clone().filter(|point| first.holds(point) && second.holds(point)).collect();
        let text = format!("{} and {}", first.text(), second.text());
        let is_feasible = first.assume(run, &variables) && second.assume(run, &variables);
        let row = report.row("zone assume");
        row.require(is_feasible || points.is_empty(), || {
            format!("i{WIDTH}: {text} is taken for impossible")
        });
        if !is_feasible {
            continue;
        }
        let assumed = run.save();
        for question in Test::between(0, 2) {
            let (answer, truth) = (
                question.assume(run, &variables),
                points.iter().any(|point| question.holds(point)),
            );
            row.require(answer || !truth, || {
                format!("i{WIDTH}: {text} is taken to rule out {}", question.text())
            });
            row.judge(answer == truth);
            run.restore(assumed.clone());
        }
        states.push(State { text, invariant: run.capture(&variables), points });
    }
    states
}

fn upper_bounds(run: &mut Abstraction, states: &[State], report: &mut CheckReport) {
    let singletons: Vec<Vec<_>> = states
        .iter()
        .map(|state| {
            state.points.iter().map(|point| run.capture(&point.map(Value::Concrete))).collect()
        })
        .collect();
    for (i, a) in states.iter().enumerate() {
        let has_its_points = singletons[i].iter().all(|point| run.includes(&a.invariant, point));
        report
            .row("zone capture")
            .require(has_its_points, || format!("i{WIDTH}: {} loses a point", a.text));
        for (j, b) in states.iter().enumerate() {
            let (x, y) = (&a.invariant, &b.invariant);
            let keeps_points =
                !run.includes(x, y) || singletons[j].iter().all(|point| run.includes(x, point));
            report
                .row("zone includes")
                .require(keeps_points, || format!("i{WIDTH}: ({}) includes ({})", a.text, b.text));
            for (name, upper) in
                [("zone join", run.join(x, y)), ("zone widen", run.widen(x, y, &[2]))]
            {
                let values = run.instantiate(&upper);
                let again = run.capture(&values);
                let is_upper_bound = run.includes(&upper, x) && run.includes(&upper, y);
                let is_stable = run.includes(&upper, &again) && run.includes(&again, &upper);
                report.row(name).require(is_upper_bound && is_stable, || {
                    format!("i{WIDTH}: ({}) with ({}) gives no stable upper bound", a.text, b.text)
                });
            }
        }
    }
}
