//! Questions about abstract values whose answers steer a service: `choose`, `assume` and `lower`.

use std::cell::Cell;
use std::rc::Rc;

use smallvec::SmallVec;
use symjit_domains::semantics::{Bits, Comparison, mask};
use symjit_domains::{Handle, Reasoner, Undecided, Value};

use crate::stop::Step;
use crate::{Cut, Runtime, Stop};

/// How many values one `lower` forks over before the rest are given up. Each is a path, and a few queries.
const MAX_LOWERED_VALUES: u32 = 1 << 14;

/// The answers that the current service has had. After a fork, the repeated call gets the same ones.
#[derive(Clone, Default)]
pub(crate) struct Decisions {
    answers: SmallVec<[u64; 2]>,
    asked: usize,
    /// How many values all the sides of this call have lowered to.
    lowered: Option<Rc<Cell<u32>>>,
}

impl Decisions {
    pub fn push(&mut self, answer: u64) {
        self.answers.push(answer);
    }

    pub fn is_empty(&self) -> bool {
        self.answers.is_empty()
    }

    /// Ends a call that has forked, and so will be made again.
    pub fn rewind(&mut self) {
        self.asked = 0;
    }

    /// Ends a call for good.
    pub fn clear(&mut self) {
        self.answers.clear();
        (self.asked, self.lowered) = (0, None);
    }
}

/// How long a fork waits for the domain, and what the latest one did not wait for.
#[derive(Default)]
pub(crate) struct Patience {
    budget: Option<u64>,
    /// By outcome.
    doubts: [Option<Handle>; 2],
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Asks a question once for a call and its repetitions. A service's control flow must depend on the domain
    /// only through this, because the domain knows more each time.
    pub(crate) fn remember(&mut self, ask: impl FnOnce(&mut Self) -> Step<u64>) -> Step<u64> {
        let index = self.progress.decisions.asked;
        if index == self.progress.decisions.answers.len() {
            let answer = ask(self)?;
            self.progress.decisions.push(answer);
        }
        self.progress.decisions.asked += 1;
        Ok(self.progress.decisions.answers[index])
    }

    /// Lets a fork leave a side in doubt if deciding it takes more than this effort.
    pub fn limit_queries(&mut self, budget: u64) {
        self.patience.budget = Some(budget);
    }

    /// After a [`Stop::Fork`], the condition if it is in doubt that it can have this outcome.
    pub fn doubt(&self, holds: bool) -> Option<Handle> {
        self.patience.doubts[usize::from(holds)]
    }

    /// Whether an outcome is possible. One in doubt counts. So does an undecided one, whose path is cut when it is
    /// assumed.
    fn may_have(&mut self, condition: Value, holds: bool) -> Step<bool> {
        let doubt = &mut self.patience.doubts[usize::from(holds)];
        *doubt = None;
        let handle = match condition {
            Value::Concrete(bit) => return Ok((bit.value() != 0) == holds),
            Value::Abstract(handle) => handle,
        };
        let answer = match self.patience.budget {
            Some(budget) => self.domain.possible_within(handle, holds, budget),
            None => self.domain.possible(handle, holds),
        };
        *doubt = (answer == Err(Undecided::OverBudget)).then_some(handle);
        match answer {
            Err(Undecided::Stopped) => Err(Cut::Undecided(Undecided::Stopped).into()),
            answer => Ok(answer.unwrap_or(true)),
        }
    }

    /// `choose`: an outcome of a condition. It forks only if both are possible, or one is in doubt.
    pub(crate) fn choose(&mut self, condition: Value) -> Step<bool> {
        let outcome = self.remember(|this| {
            match (this.may_have(condition, true)?, this.may_have(condition, false)?) {
                (true, true) => {
                    this.forked_on = Some(condition);
                    Err(Stop::Fork)
                }
                (false, false) => Err(Stop::Infeasible),
                (holds, _) => Ok(holds.into()),
            }
        })?;
        Ok(outcome != 0)
    }

    /// `assume`.
    pub(crate) fn assume(&mut self, condition: Value, holds: bool) -> Step<()> {
        self.note_assumption(condition, holds);
        let feasible = match condition {
            Value::Concrete(bit) => (bit.value() != 0) == holds,
            Value::Abstract(handle) => {
                self.progress.trail.iter_mut().for_each(|trail| trail.push((handle, holds)));
                self.domain.assume(handle, holds).map_err(Cut::Undecided)?
            }
        };
        if feasible { Ok(()) } else { Err(Stop::Infeasible) }
    }

    /// A branch inside a service: `choose`, then `assume`.
    pub(crate) fn decide(&mut self, condition: Value) -> Step<bool> {
        let holds = self.choose(condition)?;
        // Earlier answers were assumed before the fork that makes us repeat them.
        if self.progress.decisions.asked == self.progress.decisions.answers.len() {
            self.assume(condition, holds)?;
        }
        Ok(holds)
    }

    /// Decides a comparison with a constant.
    pub(crate) fn decide_that(
        &mut self,
        value: Value,
        comparison: Comparison,
        bits: u64,
    ) -> Step<bool> {
        let condition = self.compare_with(comparison, value, bits);
        self.decide(condition)
    }

    /// A possible value, which is not recorded anywhere.
    pub(crate) fn example(&mut self, value: Value) -> Bits {
        match value {
            Value::Concrete(bits) => bits,
            Value::Abstract(handle) => self.domain.example(handle),
        }
    }

    /// A possible value, the same when the call is repeated.
    pub(crate) fn witness(&mut self, value: Value) -> Step<u64> {
        self.remember(|this| Ok(this.example(value).value()))
    }

    /// `lower`: forks over the possible values. It tries an example first, and then halves what is left.
    pub(crate) fn lower(&mut self, value: Value) -> Step<u64> {
        let handle = match value {
            Value::Concrete(bits) => return Ok(bits.value()),
            Value::Abstract(handle) => handle,
        };
        let lowered = self.progress.decisions.lowered.get_or_insert_default().clone();
        let mut example = self.witness(value)?;
        if !self.decide_that(value, Comparison::Eq, example)? {
            let (mut low, mut high) = (0, mask(self.domain.width(handle)));
            loop {
                if lowered.get() >= MAX_LOWERED_VALUES {
                    return Err(Cut::TooManyValues(MAX_LOWERED_VALUES).into());
                }
                low = low.max(self.remember(|this| Ok(this.domain.bounds(handle).min))?);
                high = high.min(self.remember(|this| Ok(this.domain.bounds(handle).max))?);
                example = if low >= high { low } else { self.witness(value)? };
                let is_example = self.compare_with(Comparison::Eq, value, example);
                if low >= high
                    || self.remember(|this| this.may_have(is_example, false).map(u64::from))? == 0
                {
                    break;
                }
                let middle = low.midpoint(high);
                if self.decide_that(value, Comparison::Ule, middle)? {
                    high = middle
                } else {
                    low = middle + 1
                }
            }
        }
        lowered.set(lowered.get() + 1);
        Ok(example)
    }
}
