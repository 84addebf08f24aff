//! Pointer arithmetic, and finding the host's bytes for a guest's pointer.
//!
//! An access through `getelementptr` looks up the object of the pointer that it started from. The fields of a struct
//! then share that work, and the test for a wild result is part of the bounds check.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types::*};
use symjit_ir::abi;

use super::{Translator, Word};

/// Guest data has any alignment, and its bounds have been checked.
pub const GUEST: MemFlagsData = MemFlagsData::new().with_notrap();

/// If a step forward of less than this ends inside an object, it started at a pointer with that object's id.
const SHORT_STEP: u64 = abi::REACH;

/// How a pointer was computed: `root`, displaced by any `offset`, and then by `constant`.
#[derive(Clone, Copy)]
pub struct Derivation {
    root: Word,
    offset: Option<clif::Value>,
    constant: u64,
}

/// An entry of the object table.
#[derive(Clone, Copy)]
enum Entry {
    Fixed(abi::Entry),
    At(clif::Value),
}

/// An offset into the only object that a pointer can be into. It has yet to be checked.
#[derive(Clone, Copy)]
struct Position {
    entry: Entry,
    offset: Word,
}

/// The first byte of an access: its offset, and the host addresses of it and of its tag.
pub struct Place {
    pub offset: Word,
    pub data: clif::Value,
    pub tags: clif::Value,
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
        let index = match index {
            Word::Known(index) => return self.step(base, index.wrapping_mul(stride), inbounds),
            Word::Computed(index) => index,
        };
        let offset = match stride {
            1 => index,
            _ if stride.is_power_of_two() => {
                self.b.ins().ishl_imm_u(index, i64::from(stride.trailing_zeros()))
            }
            _ => self.b.ins().imul_imm_s(index, stride as i64),
        };
        if !inbounds {
            let base = self.value(base);
            return Word::Computed(self.b.ins().iadd(base, offset));
        }
        let moved = self.moved_or_wild(base, offset);
        self.derivations[moved] =
            Some(Derivation { root: base, offset: Some(offset), constant: 0 });
        Word::Computed(moved)
    }

    /// Displaces by a constant.
    fn step(&mut self, base: Word, offset: u64, inbounds: bool) -> Word {
        let start = match base {
            Word::Known(base) if inbounds => return Word::Known(abi::displace(base, offset)),
            Word::Known(base) => return Word::Known(base.wrapping_add(offset)),
            Word::Computed(start) => start,
        };
        let is_tiny = (offset as i64).unsigned_abs() < abi::UNCHECKED_STEP;
        let step = self.value(Word::Known(offset));
        let moved = if inbounds && !is_tiny {
            self.moved_or_wild(base, step)
        } else {
            self.b.ins().iadd(start, step)
        };
        let earlier = self.derivation(base);
        self.derivations[moved] = match earlier.constant.checked_add(offset) {
            Some(constant) if constant < SHORT_STEP => Some(Derivation { constant, ..earlier }),
            _ => is_tiny.then_some(Derivation { root: base, offset: None, constant: offset }),
        };
        Word::Computed(moved)
    }

    fn moved_or_wild(&mut self, base: Word, offset: clif::Value) -> clif::Value {
        let base = self.value(base);
        let moved = self.b.ins().iadd(base, offset);
        let centred = self.b.ins().iadd_imm_s(base, abi::REACH as i64);
        let position = self.zero_extend(centred, 32);
        let position = self.b.ins().iadd(position, offset);
        let outside = self.b.ins().ushr_imm_u(position, 32);
        let wild = self.b.ins().bor_imm_s(base, abi::WILD as i64);
        self.b.ins().select(outside, wild, moved)
    }

    fn derivation(&self, pointer: Word) -> Derivation {
        let known = match pointer {
            Word::Computed(value) => self.derivations[value],
            Word::Known(_) => None,
        };
        known.unwrap_or(Derivation { root: pointer, offset: None, constant: 0 })
    }

    /// Finds `size` bytes, or goes to `slow` unless they are all in one object.
    pub(super) fn locate(&mut self, pointer: Word, size: u64, slow: clif::Block) -> Place {
        let position = self.position(pointer, slow);
        let limit = self.field(position.entry, abi::ENTRY_LIMIT);
        if !matches!((position.offset, limit), (Word::Known(at), Word::Known(limit)) if at < limit && size <= limit - at)
        {
            let (mut furthest, limit) = (self.value(position.offset), self.value(limit));
            if size > 1 {
                // The last byte's offset is the lower one if the sum wraps.
                let last = self.b.ins().iadd_imm_u(furthest, size as i64 - 1);
                furthest = self.b.ins().umax(furthest, last);
            }
            let inside = self.b.ins().icmp(IntCC::UnsignedLessThan, furthest, limit);
            self.require(inside, slow);
        }
        self.place(position)
    }

    /// Finds an aligned word, or goes to `slow`.
    pub(super) fn locate_word(&mut self, pointer: Word, slow: clif::Block) -> Place {
        let position = self.position(pointer, slow);
        let limit = self.field(position.entry, abi::ENTRY_LIMIT);
        let (offset, limit) = (self.value(position.offset), self.value(limit));
        // The rotation makes a huge index of an offset that is not aligned.
        let (index, words) =
            (self.b.ins().rotr_imm_u(offset, 3), self.b.ins().ushr_imm_u(limit, 3));
        let inside = self.b.ins().icmp(IntCC::UnsignedLessThan, index, words);
        self.require(inside, slow);
        self.place(position)
    }

    fn position(&mut self, pointer: Word, slow: clif::Block) -> Position {
        let Derivation { root, offset, constant } = self.derivation(pointer);
        let (entry, start) = match (self.fixed_position(root), offset) {
            (Some(Position { entry, offset }), _) => (entry, offset),
            (None, None) => {
                let root = self.value(root);
                let entry = self.entry_of(root);
                let base = self.field(entry, abi::ENTRY_BASE);
                let base = self.value(base);
                (entry, Word::Computed(self.b.ins().isub(root, base)))
            }
            // An offset can be as large as a generation, so the root itself must have the object's id.
            (None, Some(_)) => {
                let root = self.value(root);
                let centred = self.b.ins().iadd_imm_s(root, abi::REACH as i64);
                let id = self.b.ins().band_imm_s(centred, !(abi::GENERATION - 1) as i64);
                let entry = self.entry_of(id);
                let base = self.field(entry, abi::ENTRY_BASE);
                let base = self.value(base);
                let is_current = self.b.ins().icmp(IntCC::Equal, id, base);
                self.require(is_current, slow);
                (entry, Word::Computed(self.b.ins().isub(root, id)))
            }
        };
        let moved = offset.map_or(start, |offset| self.sum(start, Word::Computed(offset)));
        Position { entry, offset: self.sum(moved, Word::Known(constant)) }
    }

    /// Where a constant pointer is, if that is in a global variable.
    fn fixed_position(&self, pointer: Word) -> Option<Position> {
        let Word::Known(pointer) = pointer else { return None };
        let entry = self.job.host.fixed(abi::symbol_at(pointer)?)?;
        let offset = pointer.wrapping_sub(entry[abi::ENTRY_BASE] as u64);
        (offset < entry[abi::ENTRY_LIMIT] as u64)
            .then_some(Position { entry: Entry::Fixed(entry), offset: Word::Known(offset) })
    }

    fn entry_of(&mut self, pointer: clif::Value) -> Entry {
        let entry_shift = size_of::<abi::Entry>().trailing_zeros();
        let scaled = self.b.ins().rotr_imm_u(pointer, i64::from(abi::SLOT_SHIFT - entry_shift));
        let scaled = self.b.ins().band_imm_u(scaled, ((abi::SLOTS - 1) << entry_shift) as i64);
        Entry::At(self.b.ins().iadd_imm_s(scaled, self.job.host.objects() as i64))
    }

    fn field(&mut self, entry: Entry, index: usize) -> Word {
        match entry {
            Entry::Fixed(entry) => Word::Known(entry[index] as u64),
            Entry::At(address) => Word::Computed(self.b.ins().load(
                I64,
                MemFlagsData::trusted(),
                address,
                index as i32 * 8,
            )),
        }
    }

    fn place(&mut self, Position { entry, offset }: Position) -> Place {
        let [data, tags] = [abi::ENTRY_DATA, abi::ENTRY_TAGS].map(|index| {
            let start = self.field(entry, index);
            let address = self.sum(start, offset);
            self.value(address)
        });
        Place { offset, data, tags }
    }

    fn sum(&mut self, first: Word, second: Word) -> Word {
        match (first, second) {
            (Word::Known(first), Word::Known(second)) => Word::Known(first.wrapping_add(second)),
            (Word::Known(0), other) | (other, Word::Known(0)) => other,
            _ => {
                let (first, second) = (self.value(first), self.value(second));
                Word::Computed(self.b.ins().iadd(first, second))
            }
        }
    }
}
