//! Concolic execution: each value is a concrete value and a term.
//!
//! The concrete values satisfy the path condition, so the side of a branch that they take needs no solver. Its
//! condition is only noted. The solver hears of it when a later branch is flipped.
//!
//! See Godefroid, Klarlund and Sen, *DART: Directed Automated Random Testing* (2005). DART runs the program again
//! for each flip. We resume a saved state, with the concrete values repaired.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use smallvec::SmallVec;
use symjit_solver::{Node, Projection, Solver};

use crate::semantics::{self, BinaryOp, Bits, Op};
use crate::term::{PathFacts, handle};
use crate::{
    Bounds, Handle, List, Merge, Names, PersistentMap, Reasoner, TermDomain, Undecided, Value,
    infix,
};

/// After a flip, this many changed variables are tried with their old values. More stays closer to the seed, and
/// evaluates the branches again for each.
const MAX_RESTORED: usize = 16;

/// Concrete × term. It follows a seed input, and loses no precision.
pub struct Concolic {
    terms: TermDomain,
    seed: Vec<u64>,
    path: ConcolicPath,
    work: u64,
}

#[derive(Clone, Default)]
struct ConcolicPath {
    /// Newest first.
    branches: List<Rc<Branch>>,
    /// How many of the branches the term domain's path lacks.
    pending: usize,
    outcomes: PersistentMap<bool>,
    inputs: usize,
    /// The concrete value of each variable.
    model: PersistentMap<Bits>,
    /// The concrete values of the other terms, as far as they were needed.
    computed: PersistentMap<Bits>,
}

struct Branch {
    condition: Handle,
    holds: bool,
    /// The solver's path up to here, once a flip has needed it. All the paths through this branch share it.
    solved: OnceCell<PathFacts>,
}

/// What concolic execution knows of a path.
#[derive(Clone)]
pub struct ConcolicFacts(PathFacts, ConcolicPath);

/// A projection of some values and of the pending conditions, with the number of those.
pub struct ConcolicProjection(Projection, usize);

impl Concolic {
    /// Starts with `seed` as the values of the inputs, in the order that they are made. Further ones are 0.
    pub fn new(terms: TermDomain, seed: Vec<u64>) -> Self {
        Self { terms, seed, path: ConcolicPath::default(), work: 0 }
    }

    /// The solver, for its name and statistics.
    pub fn solver(&self) -> &Solver {
        self.terms.solver()
    }

    fn operands(&self, value: Handle) -> SmallVec<[Handle; 3]> {
        match self.terms.node(value) {
            Node::Apply(_, operands) => operands.iter().copied().map(handle).collect(),
            _ => SmallVec::new(),
        }
    }

    fn known(&self, value: Handle) -> Option<Bits> {
        match self.terms.node(value) {
            Node::Constant(bits) => Some(bits),
            Node::Variable { width, .. } => {
                Some(self.path.model.get(&value).copied().unwrap_or(Bits::new(0, width)))
            }
            Node::Apply(..) => self.path.computed.get(&value).copied(),
        }
    }

    /// The concrete half of a value. Terms get too deep for recursion.
    fn evaluate(&mut self, root: Handle) -> Bits {
        let mut stack = vec![root];
        loop {
            self.work += 10;
            let value = stack[stack.len() - 1];
            match (self.known(value), self.terms.node(value)) {
                (Some(bits), _) if value == root => return bits,
                (None, Node::Apply(op, _)) => {
                    let operands = self.operands(value);
                    match operands
                        .iter()
                        .map(|&operand| self.known(operand))
                        .collect::<Option<SmallVec<[_; 3]>>>()
                    {
                        Some(bits) => {
                            self.path.computed.insert_mut(value, semantics::evaluate(op, &bits))
                        }
                        None => stack.extend(operands),
                    }
                }
                _ => drop(stack.pop()),
            }
        }
    }

    fn note(&mut self, condition: Handle, holds: bool) {
        self.path.branches.push(Rc::new(Branch { condition, holds, solved: OnceCell::new() }));
        self.path.outcomes.insert_mut(condition, holds);
        self.path.pending += 1;
    }

    /// Gives the pending branches to the solver, and says whether they are feasible.
    fn catch_up(&mut self) -> Result<bool, Undecided> {
        let mut unsolved = Vec::new();
        for branch in self.path.branches.iter().take(self.path.pending) {
            if let Some(solved) = branch.solved.get() {
                self.terms.restore(solved.clone().with_variables(self.terms.save().variables()));
                break;
            }
            unsolved.push(branch);
        }
        for branch in unsolved.into_iter().rev() {
            if !self.terms.assume(branch.condition, branch.holds)? {
                return Ok(false);
            }
            branch.solved.get_or_init(|| self.terms.save());
        }
        self.path.pending = 0;
        Ok(true)
    }

    /// Each term in the path's conditions, with the terms that it is an operand of.
    fn users(&self) -> FxHashMap<Handle, Vec<Handle>> {
        let mut users = FxHashMap::<_, Vec<_>>::with_hasher(FxBuildHasher);
        let mut seen = FxHashSet::default();
        let mut stack: Vec<_> = self.path.branches.iter().map(|branch| branch.condition).collect();
        while let Some(value) = stack.pop() {
            if seen.insert(value) {
                users.entry(value).or_default();
                for operand in self.operands(value) {
                    users.entry(operand).or_default().push(value);
                    stack.push(operand);
                }
            }
        }
        users
    }

    fn variables_among(&self, terms: impl Iterator<Item = Handle>) -> Vec<Handle> {
        let mut variables: Vec<_> = terms
            .filter(|&value| matches!(self.terms.node(value), Node::Variable { .. }))
            .collect();
        variables.sort_unstable_by_key(|variable| variable.0);
        variables
    }

    /// Takes the solver's values for the variables that are tied to `flipped`, and keeps all others.
    fn repair(&mut self, flipped: Handle) {
        let users = self.users();
        self.work += 10 * users.len() as u64;
        let mut tied = FxHashSet::default();
        let mut stack = vec![flipped];
        while let Some(value) = stack.pop() {
            if !matches!(self.terms.node(value), Node::Constant(_)) && tied.insert(value) {
                stack.extend(self.operands(value).iter().chain(&users[&value]));
            }
        }
        let mut changed = Vec::new();
        for variable in self.variables_among(tied.iter().copied()) {
            let (old, new) = (self.evaluate(variable), self.terms.example(variable));
            if old != new {
                self.path.model.insert_mut(variable, new);
                changed.push((variable, old));
            }
        }
        self.path.computed = PersistentMap::default();
        let branches = self.path.branches.clone();
        for (variable, old) in changed.into_iter().take(MAX_RESTORED) {
            let repaired = self.path.clone();
            self.path.model.insert_mut(variable, old);
            self.path.computed = PersistentMap::default();
            let mut affected = branches.iter().filter(|branch| tied.contains(&branch.condition));
            if !affected.all(|branch| self.evaluate(branch.condition) == branch.holds.into()) {
                self.path = repaired;
            }
        }
    }

    /// The values, then each pending condition in the form that is true. States that allow the same tuples of
    /// these still do once the conditions are required, so comparing states needs no catching up.
    fn with_pending(&mut self, values: &[Handle], limit: usize) -> Option<Vec<Handle>> {
        if self.path.pending > limit {
            return None;
        }
        let mut all = values.to_vec();
        for branch in self.path.branches.iter().take(self.path.pending) {
            let flip = self.terms.lift((!branch.holds).into());
            all.push(
                match self.terms.apply(Op::Binary(BinaryOp::Xor), &[branch.condition, flip]) {
                    Value::Concrete(bits) => self.terms.lift(bits),
                    Value::Abstract(literal) => literal,
                },
            );
        }
        Some(all)
    }
}

impl Reasoner for Concolic {
    type Facts = ConcolicFacts;
    type Projection = ConcolicProjection;

    fn save(&self) -> ConcolicFacts {
        ConcolicFacts(self.terms.save(), self.path.clone())
    }

    fn restore(&mut self, ConcolicFacts(terms, path): ConcolicFacts) {
        self.terms.restore(terms);
        self.path = path;
    }

    fn lift(&mut self, bits: Bits) -> Handle {
        self.terms.lift(bits)
    }

    fn any(&mut self, width: u8, is_input: bool) -> Handle {
        let variable = self.terms.any(width, is_input);
        if is_input {
            if let Some(&value) = self.seed.get(self.path.inputs) {
                self.path.model.insert_mut(variable, Bits::new(value, width));
            }
            self.path.inputs += 1;
        }
        variable
    }

    fn apply(&mut self, op: Op, operands: &[Handle]) -> Value {
        self.terms.apply(op, operands)
    }

    fn width(&self, value: Handle) -> u8 {
        self.terms.width(value)
    }

    /// The flipped side counts as possible until it is assumed, unless the path has had this very condition.
    fn possible(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided> {
        Ok(self.path.outcomes.get(&condition).is_none_or(|&outcome| outcome == holds))
    }

    fn assume(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided> {
        if let Some(&outcome) = self.path.outcomes.get(&condition) {
            return Ok(outcome == holds);
        }
        if self.evaluate(condition) == holds.into() {
            self.note(condition, holds);
            return Ok(true);
        }
        let before = self.save();
        self.note(condition, holds);
        let answer = self.catch_up();
        if answer == Ok(true) {
            self.repair(condition)
        } else {
            self.restore(before)
        }
        answer
    }

    fn example(&mut self, value: Handle) -> Bits {
        self.evaluate(value)
    }

    fn bounds(&mut self, value: Handle) -> Bounds {
        self.terms.bounds(value)
    }

    fn constrained(&self) -> Vec<Handle> {
        self.variables_among(self.users().into_keys())
    }

    fn fingerprint(&mut self, values: &[Handle], limit: usize) -> Option<u128> {
        let all = self.with_pending(values, limit)?;
        Some(self.terms.fingerprint(&all, limit)? ^ self.path.pending as u128)
    }

    fn project(&mut self, values: &[Handle], limit: usize) -> Option<ConcolicProjection> {
        let all = self.with_pending(values, limit)?;
        Some(ConcolicProjection(self.terms.project(&all, limit)?, self.path.pending))
    }

    fn subsumes(
        &mut self,
        old: &ConcolicProjection,
        new: &ConcolicProjection,
        effort: u64,
    ) -> bool {
        old.1 == new.1 && self.terms.subsumes(&old.0, &new.0, effort)
    }

    /// A merged path could follow only one of the two concrete runs.
    fn merge(
        &mut self,
        _: &ConcolicFacts,
        _: [(&ConcolicFacts, &[(Handle, bool)]); 2],
    ) -> Option<Merge> {
        None
    }

    fn effort(&self) -> u64 {
        self.terms.effort() + self.work
    }

    fn describe(&mut self, value: Value, signed: bool, names: Names) -> String {
        self.terms.describe(value, signed, names)
    }

    fn describe_path(&mut self, names: Names) -> Vec<String> {
        let conditions = self.path.branches.iter().map(|branch| (branch.condition, branch.holds));
        infix::conjuncts(conditions, &|value| self.terms.expand(value, names))
    }
}
