//! Blocks, edges, fuel checks, and the ways out of and back into a function.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{
    self as clif, BlockArg, InstBuilder, JumpTableData, MemFlagsData, types::*,
};
use cranelift_frontend::Switch;
use smallvec::{SmallVec, smallvec};
use symjit_ir::interface::Fault;
use symjit_ir::{BlockId, Entity, InstId, Op, Value};

use super::{Leaving, Translator, Word, Words, not_core};
use crate::cases::CaseTable;
use crate::compiler::Tier;
use crate::context::{self, FUEL, OUTGROWN, RETURNED, STACK_LIMIT, SUSPENDED};
use crate::plan::scalar_count;
use crate::{Error, Pause};

/// The baseline code counts about this many instructions at a time.
const HEAT_STEP: usize = 24;

/// A branch target with its arguments.
pub(super) type Exit = (clif::Block, SmallVec<[BlockArg; 1]>);

impl Translator<'_, '_> {
    pub(super) fn function(&mut self, entry: clif::Value) -> Result<(), Error> {
        let (module, body, plan) = (self.job.module, self.job.body, self.job.plan);
        let resumable = plan.points.iter().any(|point| self.can_resume(point.pause));
        let dispatch = resumable.then(|| {
            let (dispatch, start) = (self.cold_block(), self.b.create_block());
            let point = self.b.ins().ushr_imm_u(entry, 32);
            self.b.ins().brif(point, dispatch, &[], start, &[]);
            self.enter(start);
            (dispatch, point)
        });

        let types = body.params.iter().map(|&param| body.insts[param].ty);
        let mut args =
            self.read_buffer(0, types.clone().map(|ty| scalar_count(&module.types, ty)).sum());
        self.expect_concrete(types, &mut args, 0);
        let mut args = args.into_iter();
        for &param in &body.params {
            self.define(
                param,
                args.by_ref().take(scalar_count(&module.types, body.insts[param].ty)).collect(),
            );
        }
        for &block in &plan.order {
            self.block(block)?;
        }
        self.fill_exits();
        if let Some((dispatch, point)) = dispatch {
            self.fill_dispatch(dispatch, point);
        }
        Ok(())
    }

    fn block(&mut self, block: BlockId) -> Result<(), Error> {
        let (body, plan) = (self.job.body, self.job.plan);
        if block != BlockId::ENTRY {
            let start = self.start_of(block);
            self.b.switch_to_block(start);
            if !plan.is_loop_head(block) {
                self.b.seal_block(start);
            }
            self.region += 1;
        }
        if plan.poll_at[block] != 0 {
            self.poll(plan.poll_at[block]);
        }
        if self.job.tier == Tier::Baseline {
            self.count_heat(block);
        }
        for &id in &body.blocks[block].insts[body.phis(block).count()..] {
            self.current = id;
            let inst = &body.insts[id];
            if self.pause() == Some(Pause::Service) {
                self.resume_here(plan.point_at[id]);
            }
            let args: SmallVec<[Words; 4]> = inst
                .op
                .operands()
                .into_iter()
                .map(|operand| self.operand(operand))
                .collect::<Result<_, _>>()?;
            if inst.op.is_terminator() {
                self.terminator(block, id, &args)?;
            } else {
                let words = self.inst(body, inst, &args)?;
                self.define(id, words);
            }
        }
        Ok(())
    }

    /// Counts the instructions of a block. To save code, most short blocks leave that to one that follows.
    fn count_heat(&mut self, block: BlockId) {
        self.uncounted += self.job.body.blocks[block].insts.len();
        if block == BlockId::ENTRY
            || self.job.plan.is_loop_head(block)
            || self.uncounted >= HEAT_STEP
        {
            let count = std::mem::take(&mut self.uncounted).max(HEAT_STEP / 2);
            let word = self.job.layout.heat(self.job.function);
            let heat = self.load_context(word);
            let heat = self.b.ins().iadd_imm_u(heat, count as i64);
            self.store_context(word, heat);
        }
    }

    fn terminator(&mut self, block: BlockId, id: InstId, args: &[Words]) -> Result<(), Error> {
        let op = &self.job.body.insts[id].op;
        match op {
            _ if let Some(table) = self.job.plan.case_tables.get(&block) => {
                let targets = self.branch_targets(table.targets.iter().copied());
                self.look_up_case(table, &targets)?;
                self.fill_edges(block, &targets)?;
            }
            Op::Ret(_) => {
                self.write_buffer(args.first().map_or(&[], |words| words));
                let status = self.value(Word::Known(RETURNED));
                self.b.ins().return_(&[status]);
            }
            Op::Unreachable => self.trap(Fault::Unreachable),
            Op::Br(target) => self.edge(block, *target)?,
            Op::CondBr { then, otherwise, .. } => {
                let condition = self.value(args[0][0]);
                let targets = self.branch_targets(op.successors());
                self.b.ins().brif(
                    condition,
                    find(&targets, *then),
                    &[],
                    find(&targets, *otherwise),
                    &[],
                );
                self.fill_edges(block, &targets)?;
            }
            Op::Switch { default, cases, .. } => {
                let value = self.value(args[0][0]);
                let targets = self.branch_targets(op.successors());
                let mut switch = Switch::new();
                for &(label, target) in cases {
                    let label =
                        self.job.module.as_bits(Value::Const(label)).ok_or_else(|| not_core(op))?;
                    if !switch.entries().contains_key(&label.into()) {
                        switch.set_entry(label.into(), find(&targets, target));
                    }
                }
                switch.emit(self.b, value, find(&targets, *default));
                self.fill_edges(block, &targets)?;
            }
            other => return Err(not_core(other)),
        }
        Ok(())
    }

    fn look_up_case(
        &mut self,
        table: &CaseTable,
        targets: &[(BlockId, clif::Block)],
    ) -> Result<(), Error> {
        let blocks: Vec<_> = table.targets.iter().map(|&to| find(targets, to)).collect();
        let value = self.operand(table.value)?[0];
        let value = self.value(value);
        // A value that does not end in as many zeros as the labels becomes too large.
        let value = self.b.ins().rotr_imm_u(value, i64::from(table.rotation));
        let index = self.b.ins().iadd_imm_s(value, table.first.wrapping_neg() as i64);
        let len = table.numbers.len() as i64;
        let is_listed = self.b.ins().icmp_imm_u(IntCC::UnsignedLessThan, index, len);
        self.require(is_listed, blocks[0]);
        let offset = self.b.ins().ishl_imm_u(index, 1);
        let address =
            self.b.ins().iadd_imm_s(offset, table.numbers.as_ptr().expose_provenance() as i64);
        let number = self.b.ins().uload16(I32, MemFlagsData::trusted(), address, 0);
        self.jump_by_index(number, &blocks, blocks[0]);
        Ok(())
    }

    fn jump_by_index(&mut self, index: clif::Value, blocks: &[clif::Block], default: clif::Block) {
        let dfg = &mut self.b.func.dfg;
        let calls: Vec<_> = blocks.iter().map(|&block| dfg.block_call(block, &[])).collect();
        let table = JumpTableData::new(dfg.block_call(default, &[]), &calls);
        let table = self.b.create_jump_table(table);
        self.b.ins().br_table(index, table);
    }

    fn start_of(&mut self, block: BlockId) -> clif::Block {
        *self.blocks[block].get_or_insert_with(|| self.b.create_block())
    }

    /// Where to branch for each successor, sorted. An edge that sets phis gets a block of its own.
    fn branch_targets(
        &mut self,
        successors: impl IntoIterator<Item = BlockId>,
    ) -> SmallVec<[(BlockId, clif::Block); 2]> {
        let mut successors: SmallVec<[_; 2]> = successors.into_iter().collect();
        successors.sort_unstable();
        successors.dedup();
        let body = self.job.body;
        let target = |to| {
            (
                to,
                if body.phis(to).next().is_some() {
                    self.b.create_block()
                } else {
                    self.start_of(to)
                },
            )
        };
        successors.into_iter().map(target).collect()
    }

    fn fill_edges(
        &mut self,
        from: BlockId,
        targets: &[(BlockId, clif::Block)],
    ) -> Result<(), Error> {
        for &(to, edge) in targets {
            if self.blocks[to] != Some(edge) {
                self.enter(edge);
                self.region += 1;
                self.edge(from, to)?;
            }
        }
        Ok(())
    }

    /// Sets the phis of `to`, all at once, and jumps there.
    fn edge(&mut self, from: BlockId, to: BlockId) -> Result<(), Error> {
        let mut moves = SmallVec::<[_; 8]>::new();
        for (phi, incoming) in self.job.body.phis(to) {
            let (_, value) =
                incoming.iter().find(|entry| entry.0 == from).ok_or_else(|| not_core(&incoming))?;
            moves.push((phi, self.operand(*value)?));
        }
        for (phi, words) in moves {
            self.write_slots(phi, &words);
        }
        let start = self.start_of(to);
        self.b.ins().jump(start, &[]);
        Ok(())
    }

    /// Suspends if the fuel has run out or, at an entry, if the native stack is full, or at a loop head, if the
    /// baseline code is outgrown.
    fn poll(&mut self, point: u32) {
        let fuel = self.load_context(FUEL);
        let fuel = self.b.ins().iadd_imm_s(fuel, -1);
        self.store_context(FUEL, fuel);
        let empty = self.b.ins().icmp_imm_s(IntCC::SignedLessThan, fuel, 0);
        self.suspend_if(empty, point);
        if self.job.plan.point(point).pause == Pause::Entry {
            let (pointer, limit) =
                (self.b.ins().get_frame_pointer(I64), self.load_context(STACK_LIMIT));
            let full = self.b.ins().icmp(IntCC::UnsignedLessThan, pointer, limit);
            self.suspend_if(full, point);
        } else if self.job.tier == Tier::Baseline {
            let (outgrown, own) = (self.load_context(OUTGROWN), self.job.function.index() as i64);
            let is_outgrown = self.b.ins().icmp_imm_u(IntCC::Equal, outgrown, own);
            self.suspend_if(is_outgrown, point);
        }
        self.resume_here(point);
    }

    /// Suspends at a join if the fuel has run out. Resuming goes on after it.
    pub(super) fn suspend_if_out_of_fuel(&mut self) {
        let (fuel, point) = (self.load_context(FUEL), self.job.plan.point_at[self.current]);
        let empty = self.b.ins().icmp_imm_s(IntCC::SignedLessThan, fuel, 0);
        self.suspend_if(empty, point);
        self.resume_here(point);
    }

    /// How the current instruction can stop.
    pub(super) fn pause(&self) -> Option<Pause> {
        let point = self.job.plan.point_at[self.current];
        (point != 0).then(|| self.job.plan.point(point).pause)
    }

    fn can_resume(&self, pause: Pause) -> bool {
        match pause {
            Pause::Entry | Pause::LoopHead => true,
            Pause::Service | Pause::Call | Pause::Join => self.job.tier == Tier::Baseline,
            Pause::Fault => false,
        }
    }

    /// Makes this the place where `point` is resumed.
    pub(super) fn resume_here(&mut self, point: u32) {
        if self.can_resume(self.job.plan.point(point).pause) {
            let block = self.b.create_block();
            self.b.ins().jump(block, &[]);
            self.b.switch_to_block(block);
            self.region += 1;
            self.resumes.push((point, block));
        }
    }

    pub(super) fn suspend_if(&mut self, condition: clif::Value, point: u32) {
        let (exit, next) = (self.exit_at(point), self.next_block());
        self.b.ins().brif(condition, exit.0, &exit.1, next, &[]);
        self.enter(next);
    }

    /// The way to suspend at the current instruction.
    pub(super) fn exit(&mut self) -> Exit {
        self.exit_at(self.job.plan.point_at[self.current])
    }

    fn exit_at(&mut self, point: u32) -> Exit {
        if self.job.tier == Tier::Baseline {
            let entry = self.value(Word::Known(context::pack(self.job.function, point)));
            return (self.suspend, smallvec![entry.into()]);
        }
        (self.leave_at(point, Leaving::Suspend), SmallVec::new())
    }

    /// Goes on in the baseline code at `point` if `condition` is not zero.
    pub(super) fn fall_back_if(&mut self, condition: clif::Value, point: u32) {
        let exit = self.leave_at(point, Leaving::FallBack);
        self.refuse(condition, exit);
    }

    fn leave_at(&mut self, point: u32, why: Leaving) -> clif::Block {
        if self.exits.last().is_none_or(|last| (last.0, last.1) != (point, why)) {
            let block = self.cold_block();
            self.exits.push((point, why, block));
        }
        self.exits[self.exits.len() - 1].2
    }

    fn fill_exits(&mut self) {
        for (point, why, block) in std::mem::take(&mut self.exits) {
            self.enter(block);
            let live = if point == 0 { &[][..] } else { &self.job.plan.point(point).slots };
            for &slot in live {
                if !self.is_in_memory(slot) {
                    let word = self.read_slot(slot);
                    let value = self.value(word);
                    self.store_slot(slot, value);
                }
            }
            let entry = Word::Known(context::pack(self.job.function, point));
            if why == Leaving::Suspend {
                self.jump_with(self.suspend, &[entry]);
            } else {
                let args = [self.value(entry), self.b.ins().stack_addr(I64, self.slots, 0)];
                let status = self.call_back(self.job.callbacks.fall_back as usize, &args);
                self.b.ins().return_(&[status]);
            }
        }
        self.b.set_cold_block(self.suspend);
        self.enter(self.suspend);
        let (entry, slots) =
            (self.b.block_params(self.suspend)[0], self.b.ins().stack_addr(I64, self.slots, 0));
        let status = self.call_back(self.job.callbacks.save as usize, &[entry, slots]);
        self.b.ins().return_(&[status]);
    }

    fn fill_dispatch(&mut self, dispatch: clif::Block, point: clif::Value) {
        let never = self.cold_block();
        let mut targets = vec![never; self.job.plan.points.len() + 1];
        for (point, mut block) in std::mem::take(&mut self.resumes) {
            if self.job.tier != Tier::Baseline {
                let reload = self.cold_block();
                self.b.switch_to_block(reload);
                for &slot in &self.job.plan.point(point).slots {
                    if !self.is_in_memory(slot) {
                        let value = self.load_slot(slot);
                        self.b.def_var(self.variables[slot as usize], value);
                    }
                }
                self.b.ins().jump(block, &[]);
                block = reload;
            }
            targets[point as usize] = block;
        }

        self.enter(dispatch);
        let slots = self.b.ins().stack_addr(I64, self.slots, 0);
        self.call_back(self.job.callbacks.restore as usize, &[slots]);
        let index = self.b.ins().ireduce(I32, point);
        self.jump_by_index(index, &targets, never);

        self.enter(never);
        let status = self.value(Word::Known(SUSPENDED));
        self.b.ins().return_(&[status]);
    }
}

fn find(targets: &[(BlockId, clif::Block)], block: BlockId) -> clif::Block {
    targets[targets.partition_point(|target| target.0 < block)].1
}
