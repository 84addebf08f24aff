//! Guest memory accesses: a table look-up, a bounds check and a tag check, or else the host.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types::*};
use smallvec::SmallVec;
use symjit_ir::abi::{self, Shape, tag};
use symjit_ir::interface::Service;

use super::{Translator, Word, Words};
use crate::compiler::Tier;

/// Guest data has any alignment, and its bounds have been checked.
const GUEST: MemFlagsData = MemFlagsData::new().with_notrap();

/// The host addresses of the first byte of an access and of its tag.
struct Place {
    data: clif::Value,
    tags: clif::Value,
}

impl Translator<'_, '_> {
    /// `getelementptr` with one index. If `inbounds`, this is [`abi::displace`].
    pub(super) fn displace(
        &mut self,
        base: Word,
        index: Word,
        stride: u64,
        inbounds: bool,
    ) -> Word {
        if let Word::Known(index) = index {
            let offset = index.wrapping_mul(stride);
            return match base {
                Word::Known(base) if inbounds => Word::Known(abi::displace(base, offset)),
                Word::Known(base) => Word::Known(base.wrapping_add(offset)),
                _ => self.moved(
                    base,
                    Word::Known(offset),
                    inbounds && (offset as i64).unsigned_abs() >= abi::UNCHECKED_STEP,
                ),
            };
        }
        let index = self.value(index);
        let offset = match stride {
            1 => index,
            _ if stride.is_power_of_two() => {
                self.b.ins().ishl_imm_u(index, i64::from(stride.trailing_zeros()))
            }
            _ => self.b.ins().imul_imm_s(index, stride as i64),
        };
        self.moved(base, Word::Computed(offset), inbounds)
    }

    fn moved(&mut self, base: Word, offset: Word, checked: bool) -> Word {
        let (base, offset) = (self.value(base), self.value(offset));
        let moved = self.b.ins().iadd(base, offset);
        if !checked {
            return Word::Computed(moved);
        }
        let centred = self.b.ins().iadd_imm_s(base, abi::REACH as i64);
        let position = self.zero_extend(centred, 32);
        let position = self.b.ins().iadd(position, offset);
        let outside = self.b.ins().ushr_imm_u(position, 32);
        let wild = self.b.ins().bor_imm_s(base, abi::WILD as i64);
        Word::Computed(self.b.ins().select(outside, wild, moved))
    }

    /// A `load` or `thaw`. `pointer` is the bits, then any handle; the result has as many words.
    ///
    /// An abstract pointer has the bits of null, so it takes the slow path without a test of its own.
    pub(super) fn load(&mut self, slow_path: Service, shape: Shape, pointer: &[Word]) -> Words {
        let args: SmallVec<[_; 3]> =
            [Word::Known(shape.code())].into_iter().chain(pointer.iter().copied()).collect();
        let Some(unit) = machine_unit(shape) else { return self.load_slowly(slow_path, &args) };
        let slow = self.cold_block();
        let place = self.locate(pointer[0], slow);
        let tags = self.b.ins().load(unit, GUEST, place.tags, 0);
        let tags = self.b.ins().band_imm_s(tags, !tag::repeated(tag::WRITABLE) as i64);
        let mut readable = self.has_tags(tags, tag::repeated(tag::CONCRETE));
        if shape == Shape::Pointer {
            let is_pointer = self.has_tags(tags, tag::WHOLE_POINTER);
            readable = self.b.ins().bor(readable, is_pointer);
        }
        self.require(readable, slow);
        let value = self.b.ins().load(unit, GUEST, place.data, 0);
        let mut value = self.widen(value);
        if u32::from(shape.width()) < unit.bits() {
            value = self.zero_extend(value, shape.width().into());
        }

        let (join, mut result) = self.join_block(pointer.len());
        self.jump_with(join, &[Word::Computed(value), Word::Known(0)][..pointer.len()]);
        self.b.switch_to_block(slow);
        let words = self.load_slowly(slow_path, &args);
        self.jump_with(join, &words);
        self.b.switch_to_block(join);
        if self.job.tier == Tier::Concrete {
            result[1..].fill(Word::Known(0));
        }
        result
    }

    /// Asks the host. If it finds a handle, concrete code has the baseline code ask again.
    fn load_slowly(&mut self, service: Service, args: &[Word]) -> Words {
        let mut words = self.serve(service, args, args.len() - 1);
        if let (Tier::Concrete, [_, handle]) = (self.job.tier, &mut words[..]) {
            let found = self.value(std::mem::replace(handle, Word::Known(0)));
            self.fall_back_if(found, self.job.plan.point_at[self.current]);
        }
        words
    }

    /// A `store` or `freeze`. `pointer` and `value` are each the bits, then any handle.
    pub(super) fn store(
        &mut self,
        slow_path: Service,
        shape: Shape,
        pointer: &[Word],
        value: &[Word],
    ) {
        let args: SmallVec<[_; 5]> =
            [Word::Known(shape.code())].iter().chain(pointer).chain(value).copied().collect();
        let Some(unit) = machine_unit(shape) else {
            self.serve(slow_path, &args, 0);
            return;
        };
        let (slow, join) = (self.cold_block(), self.b.create_block());
        if let Some(&handle) = value.get(1).filter(|&&handle| handle != Word::Known(0)) {
            let handle = self.value(handle);
            let concrete = self.b.ins().icmp_imm_s(IntCC::Equal, handle, 0);
            self.require(concrete, slow);
        }
        let place = self.locate(pointer[0], slow);
        let tags = self.b.ins().load(unit, GUEST, place.tags, 0);
        let unchanged =
            if shape == Shape::Pointer { tag::WHOLE_POINTER } else { tag::repeated(tag::CONCRETE) };
        let writable = self.has_tags(tags, unchanged | tag::repeated(tag::WRITABLE));
        self.require(writable, slow);
        let bits = self.narrow(value[0], unit);
        self.b.ins().store(GUEST, bits, place.data, 0);
        self.b.ins().jump(join, &[]);

        self.b.switch_to_block(slow);
        self.serve(slow_path, &args, 0);
        self.b.ins().jump(join, &[]);
        self.b.switch_to_block(join);
    }

    /// Calls the `relate` service, unless the two pointers have the same id.
    pub(super) fn relate(&mut self, first: Word, second: Word, args: &[Word]) {
        let (first, second) = (self.value(first), self.value(second));
        let differing = self.b.ins().bxor(first, second);
        let differing = self.b.ins().ushr_imm_u(differing, 32);
        let (slow, join) = (self.cold_block(), self.b.create_block());
        self.b.ins().brif(differing, slow, &[], join, &[]);
        self.b.switch_to_block(slow);
        self.serve(Service::Relate, args, 0);
        self.b.ins().jump(join, &[]);
        self.b.switch_to_block(join);
    }

    /// Finds the first byte of an access, or goes to `slow`. Only that byte's bounds are checked: the padding
    /// after an object has no tags, so an access that runs over the end fails the tag check.
    fn locate(&mut self, pointer: Word, slow: clif::Block) -> Place {
        if let Word::Known(pointer) = pointer
            && let Some(entry) =
                abi::symbol_at(pointer).and_then(|symbol| self.job.host.fixed(symbol))
            && let offset = (pointer as usize).wrapping_sub(entry[abi::ENTRY_BASE])
            && offset < entry[abi::ENTRY_LIMIT]
        {
            let mut at = |field: usize| self.value(Word::Known((entry[field] + offset) as u64));
            return Place { data: at(abi::ENTRY_DATA), tags: at(abi::ENTRY_TAGS) };
        }
        let pointer = self.value(pointer);
        let entry_shift = size_of::<abi::Entry>().trailing_zeros();
        let scaled = self.b.ins().ushr_imm_u(pointer, i64::from(abi::SLOT_SHIFT - entry_shift));
        let scaled = self.b.ins().band_imm_u(scaled, ((abi::SLOTS - 1) << entry_shift) as i64);
        let entry = self.b.ins().iadd_imm_s(scaled, self.job.host.objects() as i64);
        let field = |this: &mut Self, index: usize| {
            this.b.ins().load(I64, MemFlagsData::trusted(), entry, index as i32 * 8)
        };

        let base = field(self, abi::ENTRY_BASE);
        let offset = self.b.ins().isub(pointer, base);
        let limit = field(self, abi::ENTRY_LIMIT);
        let inside = self.b.ins().icmp(IntCC::UnsignedLessThan, offset, limit);
        self.require(inside, slow);
        let (data, tags) = (field(self, abi::ENTRY_DATA), field(self, abi::ENTRY_TAGS));
        Place { data: self.b.ins().iadd(data, offset), tags: self.b.ins().iadd(tags, offset) }
    }

    fn has_tags(&mut self, tags: clif::Value, expected: u64) -> clif::Value {
        let expected = self.narrow(Word::Known(expected), self.b.func.dfg.value_type(tags));
        self.b.ins().icmp(IntCC::Equal, tags, expected)
    }

    fn require(&mut self, condition: clif::Value, otherwise: clif::Block) {
        let next = self.b.create_block();
        self.b.ins().brif(condition, next, &[], otherwise, &[]);
        self.b.switch_to_block(next);
    }
}

/// The machine type that covers exactly the bytes of an access, if there is one.
fn machine_unit(shape: Shape) -> Option<Type> {
    Type::int_with_byte_size(shape.bytes() as u16)
}
