//! A proof as SMT-LIB over bit-vectors. It is written from the clauses, and owes nothing to our integer arithmetic.

use std::collections::BTreeSet;

use symjit_solver::semantics::{BinaryOp, Comparison, Op, shift_mask};

use crate::certificate::{Certificate, Fact};
use crate::horn::{Application, Clause, Expr, Node, Parameter, System};

pub fn script(system: &System, certificate: &Certificate) -> String {
    let mut text = format!("{}\n", crate::SCRIPT_SIGNATURE);
    for clause in &system.clauses {
        // Each query stands alone, as solvers are much slower on a stack of them.
        text += "(set-logic QF_BV)\n";
        let applications = || clause.body.iter().chain(&clause.head);
        for index in applications().map(|it| it.predicate).collect::<BTreeSet<_>>() {
            let parameters = &system.predicates[index].parameters;
            let list = parameters
                .iter()
                .enumerate()
                .map(|(index, it)| format!("(x{index} (_ BitVec {}))", it.width));
            let case = |facts: &Vec<Fact>| {
                junction("and", "true", facts.iter().map(|fact| formula(fact, parameters)))
            };
            let meaning = junction("or", "false", certificate[index].cases.iter().map(case));
            text += &format!(
                "(define-fun p{index} ({}) Bool {meaning})\n",
                list.collect::<Vec<_>>().join(" ")
            );
        }
        text += &query(system, clause);
    }
    text
}

fn junction(name: &str, unit: &str, parts: impl Iterator<Item = String>) -> String {
    format!("({name} {unit} {unit}{})", parts.map(|part| format!(" {part}")).collect::<String>())
}

/// Its sum is computed with enough bits that it cannot wrap.
fn formula(fact: &Fact, parameters: &[Parameter]) -> String {
    let (sum, bits) = (fact.sum(), |value: i128| 128 - value.unsigned_abs().leading_zeros());
    let modulus = if let Fact::Multiple(_, modulus) = *fact { modulus } else { 0 };
    let widest =
        sum.terms.iter().map(|term| bits(term.1) + u32::from(parameters[term.0 as usize].width));
    let width = widest.chain([bits(sum.constant), bits(modulus)]).max().unwrap_or(0)
        + bits(sum.terms.len() as i128)
        + 1;
    let number = |value: i128| format!("(_ bv{} {width})", value.unsigned_abs());
    let signed =
        |value: i128, text: String| if value < 0 { format!("(bvneg {text})") } else { text };
    let total = sum.terms.iter().fold(
        signed(sum.constant, number(sum.constant)),
        |total, &(unknown, factor)| {
            let parameter = &parameters[unknown as usize];
            let extension = if parameter.is_signed { "sign_extend" } else { "zero_extend" };
            let wide =
                format!("((_ {extension} {}) x{unknown})", width - u32::from(parameter.width));
            let term =
                if factor.abs() == 1 { wide } else { format!("(bvmul {} {wide})", number(factor)) };
            format!("({} {total} {term})", if factor < 0 { "bvsub" } else { "bvadd" })
        },
    );
    match fact {
        Fact::Nonnegative(_) => format!("(bvsge {total} {})", number(0)),
        Fact::Zero(_) => format!("(= {total} {})", number(0)),
        _ if modulus.count_ones() == 1 && modulus > 1 => {
            format!(
                "(= ((_ extract {} 0) {total}) (_ bv0 {}))",
                modulus.ilog2() - 1,
                modulus.ilog2()
            )
        }
        Fact::Multiple(..) => format!("(= (bvsrem {total} {}) {})", number(modulus), number(0)),
    }
}

fn query(system: &System, clause: &Clause) -> String {
    let mut text = String::new();
    for expr in system.exprs.below(clause.roots()) {
        let sort = format!("(_ BitVec {})", system.exprs.width(expr));
        text += &match system.exprs[expr] {
            Node::Variable(..) => format!("(declare-const {expr} {sort})\n"),
            Node::Constant(bits) => {
                format!("(define-fun {expr} () {sort} (_ bv{} {}))\n", bits.value(), bits.width())
            }
            Node::Apply(op, operands) => {
                format!(
                    "(define-fun {expr} () {sort} {})\n",
                    operation(op, operands, system.exprs.width(operands[0]))
                )
            }
        };
    }
    let applied = |application: &Application| match &application.arguments[..] {
        [] => format!("p{}", application.predicate),
        all => format!(
            "(p{}{})",
            application.predicate,
            all.iter().map(|it| format!(" {it}")).collect::<String>()
        ),
    };
    let guards = clause.guards.iter().map(|guard| format!("(= {guard} #b1)"));
    let failure = clause.head.iter().map(|head| format!("(not {})", applied(head)));
    text.extend(
        clause
            .body
            .iter()
            .map(applied)
            .chain(guards)
            .chain(failure)
            .map(|it| format!("(assert {it})\n")),
    );
    text + "(check-sat)\n(reset)\n"
}

fn operation(op: Op, [a, b, c]: [Expr; 3], width: u8) -> String {
    match op {
        Op::Binary(op @ (BinaryOp::Shl | BinaryOp::LShr | BinaryOp::AShr)) => {
            format!("(bv{} {a} (bvand {b} (_ bv{} {width})))", lower(op), shift_mask(width))
        }
        Op::Binary(op) => format!("(bv{} {a} {b})", lower(op)),
        Op::Compare(Comparison::Eq) => format!("(bvcomp {a} {b})"),
        Op::Compare(Comparison::Ne) => format!("(bvnot (bvcomp {a} {b}))"),
        Op::Compare(order) => format!("(ite (bv{} {a} {b}) #b1 #b0)", lower(order)),
        Op::ZeroExtend(to) => format!("((_ zero_extend {}) {a})", to - width),
        Op::SignExtend(to) => format!("((_ sign_extend {}) {a})", to - width),
        Op::Extract { low, width } => format!("((_ extract {} {low}) {a})", low + width - 1),
        Op::Concat => format!("(concat {a} {b})"),
        Op::Select => format!("(ite (= {a} #b1) {b} {c})"),
        Op::Float(_) => unreachable!("the result of a float operation is a variable"),
    }
}

/// Our operations are named as SMT-LIB's are.
fn lower(name: impl std::fmt::Debug) -> String {
    format!("{name:?}").to_lowercase()
}
