//! Short copies and fills of a constant size, such as the assignment of a struct.
//!
//! They move concrete bytes and whole pointers. Whatever else they meet is left to the service.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types::*};
use smallvec::SmallVec;
use symjit_ir::abi::tag;
use symjit_ir::interface::Service;

use super::memory::{Pointers, WRITTEN};
use super::places::GUEST;
use super::{Translator, Word};

/// The most bytes. More would take long to compile, and gain less on the service.
pub const MAX_INLINE: u64 = 64;

/// One machine value for each piece.
type Values = SmallVec<[clif::Value; 8]>;

/// Machine integers of one size that cover some bytes. The last may overlap the one before it.
#[derive(Clone, Copy)]
struct Pieces {
    size: u64,
    unit: Type,
}

impl Pieces {
    fn new(size: u64) -> Self {
        Self { size, unit: [I8, I16, I32, I64][size.ilog2().min(3) as usize] }
    }

    fn offsets(self) -> impl Iterator<Item = i32> {
        let step = u64::from(self.unit.bytes());
        (0..self.size.div_ceil(step)).map(move |index| (index * step).min(self.size - step) as i32)
    }
}

impl Translator<'_, '_> {
    /// The `copy` service with these arguments, for `size` of 1 to [`MAX_INLINE`].
    pub(super) fn copy(&mut self, target: Word, source: Word, size: u64, args: &[Word]) {
        let (pieces, may_overlap) = (Pieces::new(size), args.last() == Some(&Word::Known(1)));
        self.unless_slow(Service::Copy, args, |this, slow| {
            let (from, to) = (this.locate(source, size, slow), this.locate(target, size, slow));
            if !may_overlap {
                this.require_apart(from.data, to.data, size, slow);
            }
            let (from_offset, to_offset) = (this.value(from.offset), this.value(to.offset));
            let either = this.b.ins().bor(from_offset, to_offset);
            let pointers = Pointers::of(size, Word::Computed(either));
            let (mut tags, old_tags) = (this.read(pieces, from.tags), this.read(pieces, to.tags));
            this.require_tags(&tags, tag::CONCRETE, pointers, slow);
            this.require_tags(&old_tags, tag::WRITABLE, pointers, slow);

            let writable = this.narrow(Word::Known(tag::repeated(tag::WRITABLE)), pieces.unit);
            tags.iter_mut().for_each(|tags| *tags = this.b.ins().bor(*tags, writable));
            let data = this.read(pieces, from.data);
            this.write(pieces, to.data, data);
            this.write(pieces, to.tags, tags);
        });
    }

    /// The `fill` service with these arguments, for `size` of 1 to [`MAX_INLINE`]. `byte` is bits and a handle.
    pub(super) fn fill(&mut self, target: Word, byte: [Word; 2], size: u64, args: &[Word]) {
        let pieces = Pieces::new(size);
        self.unless_slow(Service::Fill, args, |this, slow| {
            this.require_concrete(byte[1], slow);
            let to = this.locate(target, size, slow);
            let old_tags = this.read(pieces, to.tags);
            this.require_tags(&old_tags, tag::WRITABLE, Pointers::of(size, to.offset), slow);

            let byte = this.value(byte[0]);
            let byte = this.zero_extend(byte, 8);
            let bytes = Word::Computed(this.b.ins().imul_imm_u(byte, tag::repeated(1) as i64));
            for (address, word) in [(to.data, bytes), (to.tags, Word::Known(WRITTEN))] {
                let piece = this.narrow(word, pieces.unit);
                this.write(pieces, address, std::iter::repeat(piece));
            }
        });
    }

    /// Goes to `slow` if `size` bytes at two host addresses overlap without being the same.
    fn require_apart(&mut self, from: clif::Value, to: clif::Value, size: u64, slow: clif::Block) {
        let distance = self.b.ins().isub(to, from);
        let distance = self.b.ins().iabs(distance);
        let gap = self.b.ins().iadd_imm_s(distance, -1);
        let apart =
            self.b.ins().icmp_imm_u(IntCC::UnsignedGreaterThanOrEqual, gap, size as i64 - 1);
        self.require(apart, slow);
    }

    fn read(&mut self, pieces: Pieces, address: clif::Value) -> Values {
        pieces.offsets().map(|at| self.b.ins().load(pieces.unit, GUEST, address, at)).collect()
    }

    fn write(
        &mut self,
        pieces: Pieces,
        address: clif::Value,
        values: impl IntoIterator<Item = clif::Value>,
    ) {
        for (at, value) in pieces.offsets().zip(values) {
            self.b.ins().store(GUEST, value, address, at);
        }
    }
}
