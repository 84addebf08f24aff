//! Gives predicates the products of their parameters as further parameters. A linear equation in those is a polynomial
//! one of degree 2, as in Müller-Olm and Seidl, *Precise Interprocedural Analysis through Linear Algebra* (2004).

use symjit_solver::semantics::{BinaryOp, Op};

use super::{Parameter, System};

/// A predicate with more numbers gets no products, as their count is a square.
const MAX_FACTORS: usize = 6;
/// Two factors of at most half this width cannot overflow it.
const WIDTH: u8 = 64;

pub fn add(system: &mut System) {
    let System { exprs, predicates, clauses, .. } = system;
    let pairs_of = |parameters: &[Parameter], index: Option<usize>| {
        let is_factor =
            |&at: &usize| (2..=WIDTH / 2).contains(&parameters[at].width) && Some(at) != index;
        let factors: Vec<_> = (0..parameters.len()).filter(is_factor).collect();
        let count = if factors.len() <= MAX_FACTORS { factors.len() } else { 0 };
        Vec::from_iter(
            (0..count)
                .flat_map(|a| (a..count).map(move |b| [a, b]))
                .map(|pair| pair.map(|at| factors[at])),
        )
    };
    let pairs: Vec<_> = predicates.iter().map(|it| pairs_of(&it.parameters, it.index)).collect();
    for application in
        clauses.iter_mut().flat_map(|clause| clause.body.iter_mut().chain(&mut clause.head))
    {
        let parameters = &predicates[application.predicate].parameters;
        for pair in &pairs[application.predicate] {
            let factors = pair.map(|at| {
                let extend = if parameters[at].is_signed { Op::SignExtend } else { Op::ZeroExtend };
                exprs.apply(extend(WIDTH), &[application.arguments[at]])
            });
            application.arguments.push(exprs.apply(Op::Binary(BinaryOp::Mul), &factors));
        }
    }
    for (predicate, pairs) in predicates.iter_mut().zip(&pairs) {
        predicate.products = pairs.len();
        for pair in pairs {
            let [a, b] = pair.map(|at| &predicate.parameters[at]);
            let (name, is_signed) =
                (format!("{} * {}", a.name, b.name), a.is_signed || b.is_signed);
            predicate.parameters.push(Parameter { name, width: WIDTH, is_signed });
        }
    }
    system.is_varied = pairs.iter().any(|pairs| !pairs.is_empty());
}
