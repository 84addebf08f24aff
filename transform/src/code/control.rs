//! Calls, branches and loops around [`Scalar`]s.

use symjit_ir::interface::{Fault, Service};
use symjit_ir::{BlockId, Op};

use super::cursor::Code;
use super::scalar::{Scalar, values};

impl<'c> Code<'c> {
    pub fn service(self, service: Service, args: &[Scalar]) -> Scalar<'c> {
        let result = self.builder().service(service, &values(args));
        self.scalar(result)
    }

    pub fn fault_if(self, condition: Scalar, fault: Fault, message: &str) {
        if condition.known() != Some(0) {
            self.builder().fault_if(condition.value, fault, message);
        }
    }

    /// Runs `then` only if `condition` holds, and gives its results or else `otherwise`.
    pub fn when(
        self,
        condition: Scalar<'c>,
        then: impl FnOnce() -> Vec<Scalar<'c>>,
        otherwise: &[Scalar<'c>],
    ) -> Vec<Scalar<'c>> {
        match condition.known() {
            Some(0) => return otherwise.to_vec(),
            Some(_) => return then(),
            None => {}
        }
        let (inside, after) = (self.new_block(), self.new_block());
        let branch = Op::CondBr { condition: condition.value, then: inside, otherwise: after };
        let before = self.leave(branch, inside);
        let results = then();
        let inside = self.leave(Op::Br(after), after);
        let merge = |(new, old): (&Scalar, &Scalar)| {
            self.push(Op::Phi(vec![(inside, new.value), (before, old.value)]), old.ty)
        };
        results.iter().zip(otherwise).map(merge).collect()
    }

    /// Applies `step` to a state `count` times, in a loop. `count` must not be 0.
    pub fn repeat(
        self,
        count: Scalar<'c>,
        start: &[Scalar<'c>],
        step: impl FnOnce(&[Scalar<'c>]) -> Vec<Scalar<'c>>,
    ) -> Vec<Scalar<'c>> {
        let (head, after) = (self.new_block(), self.new_block());
        let before = self.leave(Op::Br(head), head);
        let phi = |first: &Scalar| self.push(Op::Phi(vec![(before, first.value)]), first.ty);
        let (counter, state) = (phi(&count), start.iter().map(phi).collect::<Vec<_>>());
        let (next, left) = (step(&state), counter - 1);
        let branch = Op::CondBr { condition: left.is(0).value, then: after, otherwise: head };
        let end = self.leave(branch, after);
        let mut again = std::iter::once(&left).chain(&next).map(|next| (end, next.value));
        self.builder().body.for_each_phi_mut(head, |incoming| incoming.extend(again.next()));
        next
    }

    fn new_block(self) -> BlockId {
        self.builder().new_block("")
    }

    /// Ends the current block, which it returns, and goes on in `next`.
    fn leave(self, terminator: Op, next: BlockId) -> BlockId {
        let mut builder = self.builder();
        builder.effect(terminator);
        std::mem::replace(&mut builder.block, next)
    }
}
