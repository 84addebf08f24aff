//! The integer reading of random expressions, against their concrete meaning.

use symjit_solver::semantics::{BinaryOp, Bits, Comparison, Op, evaluate, mask, sign_bit};

use super::*;
use crate::effort::Meter;
use crate::integers::{Formula, for_all_cases};

fn random_bits(random: &mut fastrand::Rng, width: u8) -> Bits {
    let values = [
        random.u64(..),
        random.u64(..9),
        mask(width) - random.u64(..2),
        sign_bit(width) - random.u64(..2),
        1 << random.u8(..width),
    ];
    Bits::new(values[random.usize(..5)], width)
}

/// An expression, and its value. `inputs` gets each variable.
fn random_expr(
    exprs: &mut Exprs,
    random: &mut fastrand::Rng,
    width: u8,
    depth: u32,
    inputs: &mut Vec<(Expr, Bits)>,
) -> (Expr, Bits) {
    let (other, leaf) = ([1, 3, 8, 32, 64][random.usize(..5)], random_bits(random, width));
    let (op, widths) = match random.u32(if depth == 0 { 0..3 } else { 2..11 }) {
        0 | 1 => {
            let known = inputs
                .iter()
                .find(|input| input.1.width() == width)
                .filter(|_| random.bool())
                .copied();
            inputs.extend(known.is_none().then(|| (exprs.variable(width), leaf)));
            return known.unwrap_or(inputs[inputs.len() - 1]);
        }
        2 => return (exprs.constant(leaf.value(), width), leaf),
        3..8 if width == 1 => (Op::Compare(Comparison::ALL[random.usize(..10)]), vec![other; 2]),
        3 => (Op::Select, vec![1, width, width]),
        4 | 8 if other > width => (Op::Extract { low: 0, width }, vec![other]),
        4 | 8 if other < width => {
            (if random.bool() { Op::ZeroExtend(width) } else { Op::SignExtend(width) }, vec![other])
        }
        _ => (Op::Binary(BinaryOp::ALL[random.usize(..13)]), vec![width; 2]),
    };
    let operand = |width| {
        let depth = random.u32(..depth);
        random_expr(exprs, random, width, depth, inputs)
    };
    let (operands, values): (Vec<_>, Vec<_>) = widths.into_iter().map(operand).unzip();
    (exprs.apply(op, &operands), evaluate(op, &values))
}

#[test]
fn each_execution_is_a_solution_and_most_are_the_only_one() {
    let (mut random, meter) = (fastrand::Rng::with_seed(1), Meter::new(&|| Some(u64::MAX)));
    let (rounds, mut exact) = (20_000, 0);
    for _ in 0..rounds {
        let (mut system, mut values, width) =
            (System::default(), Vec::new(), [1, 3, 8, 32, 64][random.usize(..5)]);
        let result = random_expr(&mut system.exprs, &mut random, width, 3, &mut values);
        values.push(result);
        system.unsigned =
            (0..system.exprs.len() as u32).map(Expr).filter(|_| random.bool()).collect();
        let parameter = |(_, bits): &(Expr, Bits)| Parameter {
            name: String::new(),
            width: bits.width(),
            is_signed: random.bool(),
        };
        let parameters: Vec<_> = values.iter().map(parameter).collect();
        let number = |(it, (_, bits)): (&Parameter, &(Expr, Bits))| {
            if it.is_signed { bits.signed().into() } else { bits.value().into() }
        };
        let numbers: Vec<i128> = parameters.iter().zip(&values).map(number).collect();
        system.predicates.push(Predicate {
            role: Role::Loop,
            stack: Vec::new(),
            index: None,
            products: 0,
            parameters,
        });
        let head = Some(Application {
            predicate: 0,
            arguments: values.iter().map(|value| value.0).collect(),
        });
        system.clauses.push(Clause { head, ..Clause::default() });

        let Ok([rule]) = rules(&system).map(|rules| <[Rule; 1]>::try_from(rules).ok().unwrap())
        else {
            continue;
        };
        let arguments = &rule.head.as_ref().unwrap().arguments;
        let mut formulas: Vec<_> = arguments
            .iter()
            .zip(&numbers)
            .map(|(sum, &number)| Formula::equal(sum, number).unwrap())
            .collect();
        formulas.insert(0, rule.condition.clone());
        let is_refuted = |formulas: &[_]| {
            for_all_cases(rule.space(), formulas, &meter, &mut |_| Ok(false)) == Ok(true)
        };
        let nodes = || {
            system
                .exprs
                .below([result.0].into_iter())
                .into_iter()
                .map(|expr| (expr, system.exprs[expr]))
                .collect::<Vec<_>>()
        };
        assert!(!is_refuted(&formulas), "{values:?} in {:?}", nodes());
        formulas.pop();
        formulas.push(
            Formula::equal(&arguments[arguments.len() - 1], numbers[numbers.len() - 1] ^ 1)
                .unwrap(),
        );
        exact += u32::from(is_refuted(&formulas));
    }
    assert!(exact > rounds / 2, "{exact}");
}
