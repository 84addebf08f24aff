//! Any number of rounds along one path through a loop, if each changes every variable by the same amount.

use symjit_solver::Term;
use symjit_solver::semantics::{BinaryOp, Comparison, Op};

use crate::effort::{Meter, Result};
use crate::guess::unfolding::{Scope, Trace, Unfolder};
use crate::horn::{Clause, Expr, Exprs, Node, System};

pub const COUNT_WIDTH: u8 = 32;
/// A counterexample lists the inputs of each round, so a path that has any gets no more rounds than this.
const MAX_ROUNDS_WITH_INPUTS: u64 = 1 << 16;

/// What a round does to a parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    /// It gets a value that is the same in each round, which may be its own.
    Set,
    /// Such a value is added to it.
    Add,
}

pub struct Leap(Vec<Change>);

/// Whether an expression is the variable plus something steady, but for wrapping around.
fn is_offset(exprs: &Exprs, expr: Expr, variable: Expr, is_steady: &dyn Fn(Expr) -> bool) -> bool {
    let fits = |own, other| is_steady(other) && is_offset(exprs, own, variable, is_steady);
    match exprs[expr] {
        Node::Apply(Op::Binary(BinaryOp::Add), [a, b, _]) => fits(a, b) || fits(b, a),
        Node::Apply(Op::Binary(BinaryOp::Sub), [a, b, _]) => fits(a, b),
        Node::Apply(
            Op::ZeroExtend(_) | Op::SignExtend(_) | Op::Extract { low: 0, .. },
            [a, ..],
        ) => exprs.width(expr) >= exprs.width(variable) && is_offset(exprs, a, variable, is_steady),
        _ => expr == variable,
    }
}

impl Leap {
    pub fn of(system: &System, clause: &Clause) -> Option<Self> {
        let ([before], Some(after)) = (&clause.body[..], &clause.head) else { return None };
        (before.predicate == after.predicate).then_some(())?;
        let pairs = || before.arguments.iter().copied().zip(after.arguments.iter().copied());
        let changing: Vec<_> = pairs().filter(|(old, new)| old != new).map(|pair| pair.0).collect();
        let is_steady = |expr| {
            system.exprs.below([expr].into_iter()).iter().all(|part| !changing.contains(part))
        };
        let change = |(old, new)| match is_steady(new) {
            true => Some(Change::Set),
            false => is_offset(&system.exprs, new, old, &is_steady).then_some(Change::Add),
        };
        pairs()
            .map(change)
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.contains(&Change::Add))
            .map(Self)
    }

    /// Takes one round or more, each with the same inputs, and tells whether that is feasible.
    pub fn take(
        &self,
        system: &System,
        clause: &Clause,
        unfolder: &mut Unfolder,
        arguments: &mut Vec<Term>,
        trace: &mut Trace,
        meter: &Meter,
    ) -> Result<bool> {
        let (exprs, before) = (&system.exprs, &clause.body[0]);
        let after = clause.head.as_ref().map_or(&[][..], |head| &head.arguments);
        let mut inputs = Scope::default();
        let (asked, count) = (
            clause.inputs.iter().map(|it| unfolder.term(exprs, &mut inputs, it.0)).collect(),
            unfolder.variable(COUNT_WIDTH),
        );
        trace.add(asked, Some(count));
        let scope_of = |values: &[Term]| {
            Scope::from_iter(
                before.arguments.iter().copied().zip(values.iter().copied()).chain(inputs.clone()),
            )
        };

        let mut first = scope_of(arguments);
        let (mut truths, second) = (
            unfolder.terms(exprs, &mut first, &clause.guards),
            unfolder.terms(exprs, &mut first, after),
        );
        let most = if inputs.is_empty() { u32::MAX.into() } else { MAX_ROUNDS_WITH_INPUTS };
        let [one, most] = [1, most].map(|value| unfolder.constant(value, COUNT_WIDTH));
        let earlier = unfolder.apply(Op::Binary(BinaryOp::Sub), &[count, one]);
        truths.push(unfolder.compare(Comparison::Ult, earlier, most));

        let (mut values, is_single) = (Vec::new(), unfolder.compare(Comparison::Eq, count, one));
        for (at, parameter) in system.predicates[before.predicate].parameters.iter().enumerate() {
            let (old, new) = (arguments[at], second[at]);
            values.push(match self.0[at] {
                Change::Set => unfolder.apply(Op::Select, &[is_single, old, new]),
                Change::Add => {
                    let (value, is_exact) = advanced(
                        unfolder,
                        [old, new],
                        earlier,
                        parameter.width,
                        parameter.is_signed,
                    );
                    truths.extend(is_exact.filter(|_| {
                        exprs.below(clause.guards.iter().copied()).contains(&before.arguments[at])
                    }));
                    value
                }
            });
        }
        let mut last = scope_of(&values);
        truths.extend(unfolder.terms(exprs, &mut last, &clause.guards));
        // Two values that differ in the first round and in the last must not meet in between.
        for expr in exprs.below(clause.guards.iter().copied()) {
            if let Node::Apply(Op::Compare(Comparison::Eq | Comparison::Ne), [a, b, _]) =
                exprs[expr]
            {
                let order =
                    if system.unsigned.contains(&a) { Comparison::Ult } else { Comparison::Slt };
                let [then, now] =
                    [&first, &last].map(|scope| unfolder.compare(order, scope[&a], scope[&b]));
                truths.push(unfolder.compare(Comparison::Eq, then, now));
            }
        }
        *arguments = unfolder.terms(exprs, &mut last, after);
        unfolder.assume(trace, &truths, meter)
    }
}

/// A value after some rounds like the one that takes `old` to `new` and, unless it is too wide to tell, whether it has
/// got there without wrapping around.
fn advanced(
    unfolder: &mut Unfolder,
    [old, new]: [Term; 2],
    rounds: Term,
    width: u8,
    is_signed: bool,
) -> (Term, Option<Term>) {
    let extend = if is_signed { Op::SignExtend } else { Op::ZeroExtend };
    let widen = |unfolder: &mut Unfolder, op: fn(u8) -> Op, term| {
        if width < 64 { unfolder.apply(op(64), &[term]) } else { term }
    };
    let step = unfolder.apply(Op::Binary(BinaryOp::Sub), &[new, old]);
    let (start, step) = (widen(unfolder, extend, old), widen(unfolder, Op::SignExtend, step));
    let rounds = unfolder.apply(Op::ZeroExtend(64), &[rounds]);
    let distance = unfolder.apply(Op::Binary(BinaryOp::Mul), &[rounds, step]);
    let exact = unfolder.apply(Op::Binary(BinaryOp::Add), &[start, distance]);
    if width == 64 {
        return (exact, None);
    }
    let value = unfolder.apply(Op::Extract { low: 0, width }, &[exact]);
    let again = widen(unfolder, extend, value);
    (value, Some(unfolder.compare(Comparison::Eq, again, exact)))
}
