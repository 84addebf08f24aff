//! Guest memory accesses: a table look-up, a bounds check and a tag check, or else the host.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types::*};
use smallvec::SmallVec;
use symjit_ir::abi::{self, Shape, tag};
use symjit_ir::interface::Service;
use symjit_ir::{Entity, SymbolId};

use super::places::{GUEST, Place};
use super::{Translator, Word, Words};
use crate::compiler::Tier;

/// The tags of bytes that compiled code has written numbers to.
pub const WRITTEN: u64 = tag::repeated(tag::CONCRETE | tag::WRITABLE);

/// Which parts of pointers an access must leave to the host, which takes note when one is broken up.
#[derive(Clone, Copy)]
pub enum Pointers {
    /// None: it covers aligned words.
    Allowed,
    /// All.
    Refused,
    /// It covers whole words, which are aligned if this offset is.
    IfAligned(Word),
}

impl Translator<'_, '_> {
    /// A `load` or `thaw`. `pointer` is the bits, then any handle; the result has as many words.
    ///
    /// An abstract pointer has the bits of null, so it takes the slow path without a test of its own.
    pub(super) fn load(&mut self, slow_path: Service, shape: Shape, pointer: &[Word]) -> Words {
        let args: SmallVec<[_; 3]> =
            [Word::Known(shape.code())].into_iter().chain(pointer.iter().copied()).collect();
        let Some(unit) = machine_unit(shape) else {
            return self.ask(slow_path, &args, pointer.len());
        };
        let slow = self.cold_block();
        // The padding after an object is blank, so a read that runs over the end fails the tag check.
        let place = self.locate(pointer[0], 1, slow);
        self.require_readable(&place, shape, unit, slow);
        let value = self.b.ins().load(unit, GUEST, place.data, 0);
        let mut value = self.widen(value);
        if u32::from(shape.width()) < unit.bits() {
            value = self.zero_extend(value, shape.width().into());
        }

        self.result_unless_slow(value, slow_path, &args, pointer.len(), slow)
    }

    /// A concrete value, or what a service gives that `slow` calls. The result has `len` words.
    fn result_unless_slow(
        &mut self,
        value: clif::Value,
        service: Service,
        args: &[Word],
        len: usize,
        slow: clif::Block,
    ) -> Words {
        let kept = if self.job.tier == Tier::Concrete { 1 } else { len };
        let (join, mut result) = self.join_block(kept);
        self.jump_with(join, &[Word::Computed(value), Word::Known(0)][..kept]);
        self.enter(slow);
        let words = self.ask(service, args, len);
        self.jump_with(join, &words[..kept]);
        self.enter(join);
        result.resize(len, Word::Known(0));
        result
    }

    fn require_readable(&mut self, place: &Place, shape: Shape, unit: Type, slow: clif::Block) {
        let tags = self.b.ins().load(unit, GUEST, place.tags, 0);
        let number = tag::repeated(tag::CONCRETE);
        if shape != Shape::Pointer {
            let wrong = self.difference(tags, number);
            return self.refuse(wrong, slow);
        }
        let (readable, other) = (self.b.create_block(), self.cold_block());
        let wrong = self.difference(tags, tag::WHOLE_POINTER);
        self.b.ins().brif(wrong, other, &[], readable, &[]);
        self.enter(other);
        let wrong = self.difference(tags, number);
        self.refuse(wrong, slow);
        self.b.ins().jump(readable, &[]);
        self.enter(readable);
    }

    /// Asks the host. If it finds a handle, concrete code has the baseline code ask again.
    fn ask(&mut self, service: Service, args: &[Word], len: usize) -> Words {
        let mut words = self.serve_rarely(service, args, len);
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
        self.unless_slow(slow_path, &args, |this, slow| {
            value.get(1).into_iter().for_each(|&handle| this.require_concrete(handle, slow));
            let (place, pointers, new_tags) = if shape == Shape::Pointer {
                (
                    this.locate_word(pointer[0], slow),
                    Pointers::Allowed,
                    WRITTEN | tag::WHOLE_POINTER,
                )
            } else {
                let place = this.locate(pointer[0], unit.bytes().into(), slow);
                let pointers = Pointers::of(unit.bytes().into(), place.offset);
                (place, pointers, WRITTEN)
            };
            let tags = this.b.ins().load(unit, GUEST, place.tags, 0);
            this.require_tags(&[tags], tag::WRITABLE, pointers, slow);
            let [bits, tags] =
                [value[0], Word::Known(new_tags)].map(|word| this.narrow(word, unit));
            this.b.ins().store(GUEST, bits, place.data, 0);
            this.b.ins().store(GUEST, tags, place.tags, 0);
        });
    }

    /// Calls the `relate` service, unless the two pointers are concrete and have the same id.
    pub(super) fn relate(&mut self, args @ [first, _, second, _]: [Word; 4]) {
        self.unless_slow(Service::Relate, &args, |this, slow| {
            [args[1], args[3]].into_iter().for_each(|handle| this.require_concrete(handle, slow));
            let (first, second) = (this.value(first), this.value(second));
            let differing = this.b.ins().bxor(first, second);
            let same =
                this.b.ins().icmp_imm_u(IntCC::UnsignedLessThan, differing, abi::GENERATION as i64);
            this.require(same, slow);
        });
    }

    /// The `difference` service, which is a subtraction unless it takes the pointers' addresses.
    pub(super) fn pointer_difference(&mut self, args: [Word; 5]) -> Words {
        let [lhs, lhs_handle, rhs, rhs_handle, is_exact] = args;
        let slow = self.cold_block();
        [lhs_handle, rhs_handle].into_iter().for_each(|handle| self.require_concrete(handle, slow));
        let (lhs, rhs) = (self.value(lhs), self.value(rhs));
        for pointer in [lhs, rhs] {
            let is_object =
                self.b.ins().icmp_imm_s(IntCC::SignedGreaterThan, pointer, abi::NUMBERS as i64);
            self.require(is_object, slow);
        }
        if is_exact != Word::Known(0) {
            let differing = self.b.ins().bxor(lhs, rhs);
            let same =
                self.b.ins().icmp_imm_u(IntCC::UnsignedLessThan, differing, abi::REACH as i64);
            self.require(same, slow);
        }
        let difference = self.b.ins().isub(lhs, rhs);
        self.result_unless_slow(difference, Service::Difference, &args, 2, slow)
    }

    /// Calls the `expose` service, unless the pointer lies below all stack and heap objects, as a label does.
    pub(super) fn expose(&mut self, bits: Word, handle: Word) {
        let first_dynamic = abi::address_of(SymbolId::new(self.job.module.symbols.len()));
        self.unless_slow(Service::Expose, &[bits, handle], |this, slow| {
            this.require_concrete(handle, slow);
            let (bits, end) = (this.value(bits), (first_dynamic - abi::REACH) as i64);
            let is_static = this.b.ins().icmp_imm_u(IntCC::UnsignedLessThan, bits, end);
            this.require(is_static, slow);
        });
    }

    /// Does the work of a service that has no result. `fast` must change nothing before it goes to the block that it
    /// is given, which calls the service.
    pub(super) fn unless_slow(
        &mut self,
        service: Service,
        args: &[Word],
        fast: impl FnOnce(&mut Self, clif::Block),
    ) {
        let (slow, join) = (self.cold_block(), self.b.create_block());
        fast(self, slow);
        self.b.ins().jump(join, &[]);
        self.enter(slow);
        self.serve_rarely(service, args, 0);
        self.b.ins().jump(join, &[]);
        self.enter(join);
    }

    /// Goes to `slow` unless each of these tags has the bit `needed`, is not watched, and suits `pointers`.
    pub(super) fn require_tags(
        &mut self,
        tags: &[clif::Value],
        needed: u8,
        pointers: Pointers,
        slow: clif::Block,
    ) {
        let unit = self.b.func.dfg.value_type(tags[0]);
        let [lenient, strict] =
            [0, tag::POINTER].map(|bit| Word::Known(tag::repeated(needed | tag::WATCHED | bit)));
        let mask = match pointers {
            Pointers::Allowed => lenient,
            Pointers::Refused => strict,
            Pointers::IfAligned(offset) => {
                let offset = self.value(offset);
                let excess = self.b.ins().band_imm_u(offset, 7);
                self.select(Word::Computed(excess), strict, lenient)
            }
        };
        let [mask, needed] =
            [mask, Word::Known(tag::repeated(needed))].map(|word| self.narrow(word, unit));
        let mut wrong = self.b.ins().bxor(tags[0], needed);
        for &tags in &tags[1..] {
            let differing = self.b.ins().bxor(tags, needed);
            wrong = self.b.ins().bor(wrong, differing);
        }
        let wrong = self.b.ins().band(wrong, mask);
        self.refuse(wrong, slow);
    }

    pub(super) fn require_concrete(&mut self, handle: Word, slow: clif::Block) {
        if handle != Word::Known(0) {
            let handle = self.value(handle);
            self.refuse(handle, slow);
        }
    }

    /// The bits in which tags are not the expected ones. Whether they are writable makes no difference.
    fn difference(&mut self, tags: clif::Value, expected: u64) -> clif::Value {
        let unit = self.b.func.dfg.value_type(tags);
        let [expected, mask] = [expected, !tag::repeated(tag::WRITABLE)]
            .map(|bits| self.narrow(Word::Known(bits), unit));
        let differing = self.b.ins().bxor(tags, expected);
        self.b.ins().band(differing, mask)
    }
}

impl Pointers {
    /// For `size` bytes at an offset.
    pub fn of(size: u64, offset: Word) -> Self {
        match offset {
            _ if !size.is_multiple_of(8) => Self::Refused,
            Word::Known(offset) if offset.is_multiple_of(8) => Self::Allowed,
            _ => Self::IfAligned(offset),
        }
    }
}

/// The machine type that covers exactly the bytes of an access, if there is one and they need no conversion.
fn machine_unit(shape: Shape) -> Option<Type> {
    Type::int_with_byte_size(shape.bytes() as u16).filter(|_| shape != Shape::NarrowPointer)
}
