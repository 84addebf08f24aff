//! Where values are kept: at hand, in slots, and in the context.

use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types::I64};
use symjit_ir::abi::Shape;
use symjit_ir::{ConstId, InstId, TypeId, Value};

use super::{Translator, Word, Words};
use crate::compiler::Tier;
use crate::context::BUFFER;
use crate::plan::mark_handles;
use crate::{Error, scalars};

impl Translator<'_, '_> {
    /// A word as a Cranelift value.
    pub(super) fn value(&mut self, word: Word) -> clif::Value {
        match word {
            Word::Known(bits) => self.b.ins().iconst(I64, bits as i64),
            Word::Computed(value) => value,
        }
    }

    /// The shape of a scalar type.
    pub(super) fn shape(&self, ty: TypeId) -> Result<Shape, Error> {
        scalars::shape(self.job.module, ty)
    }

    pub(super) fn constant(&self, id: ConstId) -> Result<Words, Error> {
        Ok(scalars::constant(self.job.module, id)?.into_iter().map(Word::Known).collect())
    }

    /// The words of one of the function's operands.
    pub(super) fn operand(&mut self, value: Value) -> Result<Words, Error> {
        let id = match value {
            Value::Const(id) => return self.constant(id),
            Value::Local(id) => id,
        };
        if self.at_hand[id].0 != self.region {
            let words = self.job.plan.slots[id].clone().map(|slot| self.read_slot(slot)).collect();
            self.at_hand[id] = (self.region, words);
        }
        Ok(self.at_hand[id].1.clone())
    }

    /// Gives a value its words.
    pub(super) fn define(&mut self, id: InstId, words: Words) {
        self.write_slots(id, &words);
        self.at_hand[id] = (self.region, words);
    }

    pub(super) fn write_slots(&mut self, id: InstId, words: &[Word]) {
        for (slot, &word) in self.job.plan.slots[id].clone().zip(words) {
            let value = self.value(word);
            if self.is_in_memory(slot) {
                self.store_slot(slot, value);
            } else {
                self.b.def_var(self.variables[slot as usize], value);
            }
        }
    }

    pub(super) fn read_slot(&mut self, slot: u32) -> Word {
        if self.job.tier == Tier::Concrete && self.job.plan.is_handle[slot as usize] {
            Word::Known(0)
        } else if self.is_in_memory(slot) {
            Word::Computed(self.load_slot(slot))
        } else {
            Word::Computed(self.b.use_var(self.variables[slot as usize]))
        }
    }

    /// Whether the slot itself holds its word, and no variable stands for it.
    pub(super) fn is_in_memory(&self, slot: u32) -> bool {
        self.job.tier == Tier::Baseline || self.job.plan.is_resident[slot as usize]
    }

    /// In concrete code, falls back at `point` unless the handles among the words of these types are 0.
    pub(super) fn expect_concrete(
        &mut self,
        types: impl Iterator<Item = TypeId>,
        words: &mut [Word],
        point: u32,
    ) {
        if self.job.tier != Tier::Concrete {
            return;
        }
        let mut is_handle = Vec::new();
        types.for_each(|ty| mark_handles(&self.job.module.types, ty, &mut is_handle));
        let mut any = None;
        for (word, _) in words.iter_mut().zip(is_handle).filter(|(_, is_handle)| *is_handle) {
            let handle = self.value(std::mem::replace(word, Word::Known(0)));
            any = Some(any.map_or(handle, |any| self.b.ins().bor(any, handle)));
        }
        any.into_iter().for_each(|any| self.fall_back_if(any, point));
    }

    pub(super) fn load_slot(&mut self, slot: u32) -> clif::Value {
        self.b.ins().stack_load(I64, I64, self.slots, slot as i32 * 8)
    }

    pub(super) fn store_slot(&mut self, slot: u32, value: clif::Value) {
        self.b.ins().stack_store(I64, value, self.slots, slot as i32 * 8);
    }

    pub(super) fn load_context(&mut self, index: usize) -> clif::Value {
        self.b.ins().load(I64, MemFlagsData::trusted(), self.context, index as i32 * 8)
    }

    pub(super) fn store_context(&mut self, index: usize, value: clif::Value) {
        self.b.ins().store(MemFlagsData::trusted(), value, self.context, index as i32 * 8);
    }

    /// Takes `count` arguments or results from the buffer, starting at `first`.
    pub(super) fn read_buffer(&mut self, first: usize, count: usize) -> Words {
        assert!(first + count <= self.job.layout.buffer_words());
        (first..first + count)
            .map(|index| Word::Computed(self.load_context(BUFFER + index)))
            .collect()
    }

    /// Puts arguments or results in the buffer.
    pub(super) fn write_buffer(&mut self, words: &[Word]) {
        assert!(words.len() <= self.job.layout.buffer_words());
        for (index, &word) in words.iter().enumerate() {
            let value = self.value(word);
            self.store_context(BUFFER + index, value);
        }
    }

    /// Adds a block that receives `count` words.
    pub(super) fn join_block(&mut self, count: usize) -> (clif::Block, Words) {
        let block = self.b.create_block();
        (block, (0..count).map(|_| Word::Computed(self.b.append_block_param(block, I64))).collect())
    }

    /// Ends the block by passing words to a [`Self::join_block`].
    pub(super) fn jump_with(&mut self, block: clif::Block, words: &[Word]) {
        let args: smallvec::SmallVec<[_; 2]> =
            words.iter().map(|&word| self.value(word).into()).collect();
        self.b.ins().jump(block, &args);
    }
}
