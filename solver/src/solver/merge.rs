//! The least upper bound of two paths.

use super::Solver;
use crate::config::Undecided;
use crate::path::Path;
use crate::semantics::{BinaryOp, Op};
use crate::term::Term;

impl Solver {
    /// Joins two extensions of `ancestor` that exclude each other. `added` has the conditions that
    /// each assumed since, with their outcomes.
    ///
    /// Returns a path equivalent to `first or second`, and a condition that holds on it exactly
    /// when `first` does. For the two sides of one branch, that path is `ancestor`.
    pub fn merge(
        &mut self,
        ancestor: &Path,
        added: [&[(Term, bool)]; 2],
    ) -> Result<(Path, Term), Undecided> {
        let (conditions, is_first) = self.merged_conditions(added);
        let mut path = ancestor.clone();
        for (condition, holds) in conditions {
            if !self.assume(&mut path, condition, holds)? {
                return Err(Undecided::Failed("neither of two merged paths is feasible".into()));
            }
        }
        Ok((path, is_first))
    }

    /// The conditions that [`Solver::merge`] adds to the ancestor, for merging its result again,
    /// and the condition that it returns. This asks no query.
    pub fn merged_conditions(&mut self, added: [&[(Term, bool)]; 2]) -> (Vec<(Term, bool)>, Term) {
        let shared = added[0].iter().zip(added[1]).take_while(|(a, b)| a == b).count();
        let mut conditions = added[0][..shared].to_vec();
        let [first, second] = added.map(|added| &added[shared..]);
        let heads = [first, second].map(|rest| self.conjunction(&rest[..rest.len().min(1)]));
        let (is_first, either) = if self.terms.not(heads[0]) == heads[1] {
            let [first, second] =
                [first, second].map(|rest| self.conjunction(rest.get(1..).unwrap_or_default()));
            (heads[0], self.terms.apply(Op::Select, &[heads[0], first, second]))
        } else {
            let [first, second] = [first, second].map(|rest| self.conjunction(rest));
            (first, self.terms.binary(BinaryOp::Or, first, second))
        };
        if self.terms.as_constant(either) != Some(true.into()) {
            conditions.push((either, true));
        }
        (conditions, is_first)
    }

    fn conjunction(&mut self, conditions: &[(Term, bool)]) -> Term {
        self.scratch.work += 10 * conditions.len() as u64;
        conditions.iter().fold(self.terms.constant(true.into()), |all, &(condition, holds)| {
            let literal = if holds { condition } else { self.terms.not(condition) };
            self.terms.binary(BinaryOp::And, all, literal)
        })
    }
}
