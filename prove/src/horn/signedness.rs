//! Chooses whether each value is read as signed. Values that flow into each other get the reading that most of their
//! uses have, under which they wrap least.

use symjit_solver::semantics::{BinaryOp::*, Comparison::*, Op};

use super::{Expr, Node, System};

struct Classes(Vec<usize>);

impl Classes {
    fn find(&mut self, mut member: usize) -> usize {
        while self.0[member] != member {
            self.0[member] = self.0[self.0[member]];
            member = self.0[member];
        }
        member
    }

    fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.find(a), self.find(b));
        self.0[a] = b;
    }
}

pub fn infer(system: &mut System) {
    let (exprs, mut end) = (&system.exprs, system.exprs.len());
    let mut starts = Vec::new();
    for predicate in &system.predicates {
        starts.push(end);
        end += predicate.parameters.len();
    }
    let (mut classes, mut votes) = (Classes((0..end).collect()), Vec::new());
    let varying = |expr: &&Expr| exprs.as_constant(**expr).is_none();
    for application in
        system.clauses.iter().flat_map(|clause| clause.body.iter().chain(&clause.head))
    {
        for (parameter, argument) in (starts[application.predicate]..).zip(&application.arguments) {
            Some(argument)
                .filter(varying)
                .into_iter()
                .for_each(|it| classes.join(parameter, it.0 as usize));
        }
    }
    for index in 0..exprs.len() {
        let Node::Apply(op, operands) = exprs[Expr(index as u32)] else { continue };
        let (keeps_type, vote) = match op {
            Op::Binary(SDiv | SRem | AShr) => (true, 2),
            Op::Binary(UDiv | URem | LShr) => (true, -2),
            Op::Binary(_) | Op::Select => (true, 0),
            Op::Compare(Slt | Sle | Sgt | Sge) | Op::SignExtend(_) => (false, 2),
            Op::Compare(Ult | Ule | Ugt | Uge) => (false, -2),
            Op::ZeroExtend(_) => (false, -1),
            _ => (false, 0),
        };
        let mut members = operands[usize::from(op == Op::Select)..]
            .iter()
            .filter(varying)
            .map(|it| it.0 as usize);
        let Some(first) = members.next() else { continue };
        members.chain(keeps_type.then_some(index)).for_each(|other| classes.join(first, other));
        votes.push((first, vote));
    }
    let mut totals = vec![0; end];
    votes.into_iter().for_each(|(member, vote)| totals[classes.find(member)] += vote);
    let mut is_signed = |member, width: u8| width > 1 && totals[classes.find(member)] >= 0;
    for (predicate, start) in system.predicates.iter_mut().zip(starts) {
        (start..)
            .zip(&mut predicate.parameters)
            .for_each(|(member, it)| it.is_signed = is_signed(member, it.width));
    }
    let all = (0..exprs.len() as u32).map(Expr);
    system.unsigned = all.filter(|&expr| !is_signed(expr.0 as usize, exprs.width(expr))).collect();
}
