//! `freeze` and `thaw`: checked accesses through any pointer, exact to the byte.

use symjit_domains::semantics::{BinaryOp, Bits, Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::{self, Shape};
use symjit_ir::interface::Storage;

use crate::memory::{Byte, Object};
use crate::stop::Step;
use crate::{Runtime, Stop};

/// With more possible offsets than this, an access forks over them instead of selecting among them.
const MAX_OFFSETS: u64 = 1 << 16;

/// The host bytes for selecting one of those offsets.
const SELECTION_COST: u64 = 256;

/// What an access does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Intent {
    Read,
    Write,
}

/// Where a checked access is.
#[derive(Clone, Copy)]
pub(crate) enum Place {
    At(u64),
    Among(Offsets),
}

impl Place {
    /// An address in its object.
    pub fn anchor(self) -> u64 {
        match self {
            Self::At(address) | Self::Among(Offsets { base: address, .. }) => address,
        }
    }
}

/// An abstract offset into one object. It is one of `first`, `first + 2^step_bits`, ... `last`.
#[derive(Clone, Copy)]
pub(crate) struct Offsets {
    base: u64,
    offset: Value,
    first: u64,
    last: u64,
    step_bits: u8,
}

impl<D: Reasoner> Runtime<'_, D> {
    pub(crate) fn thaw(&mut self, shape: Shape, pointer: Value) -> Step<Value> {
        let place = self.place(pointer, shape.bytes() as u64, Intent::Read)?;
        let value = self.read_place(place, 0, shape);
        Ok(self.resize(value, shape.width()))
    }

    pub(crate) fn freeze(&mut self, shape: Shape, pointer: Value, value: Value) -> Step<()> {
        let place = self.place(pointer, shape.bytes() as u64, Intent::Write)?;
        match (place, value, shape) {
            (Place::At(address), Value::Concrete(bits), Shape::Pointer) => {
                self.memory.write_pointer(address, bits.value())
            }
            _ => {
                if shape == Shape::Pointer {
                    self.note_frozen_pointer(place, value);
                }
                let value = self.resize(value, shape.bytes() as u8 * 8);
                self.write_place(place, 0, value);
            }
        }
        Ok(())
    }

    /// The object that holds all `size` bytes at `pointer`. It forks over the objects that the pointer may be
    /// into, and off a fault if it may be out of bounds.
    pub(crate) fn check(&mut self, pointer: Value, size: Value, intent: Intent) -> Step<Object> {
        let permits = |object: &Object| match object.storage {
            Storage::Function | Storage::Undefined => false,
            Storage::ReadOnly => intent == Intent::Read,
            _ => object.in_scope,
        };
        if let (Value::Concrete(pointer), Value::Concrete(size)) = (pointer, size)
            && let Some(object) = self.memory.object(pointer.value())
            && let Some(end) = pointer.value().wrapping_sub(object.base).checked_add(size.value())
            && end <= object.size.into()
            && object.abstract_size.is_none()
            && permits(object)
        {
            return Ok(*object);
        }
        let object = self.pointee(pointer)?;
        if let Some(object) = object.filter(permits) {
            let capacity =
                object.abstract_size.map_or(Value::word(object.size.into()), Value::Abstract);
            let offset = self.binary_with(BinaryOp::Sub, pointer, object.base);
            let last = self.binary(BinaryOp::Sub, capacity, size);
            let fits = self.apply(Op::Compare(Comparison::Ule), &[size, capacity]);
            let inside = self.apply(Op::Compare(Comparison::Ule), &[offset, last]);
            if self.decide(fits)? && self.decide(inside)? {
                return Ok(object);
            }
        }
        let (pointer, size) = (self.example(pointer).value(), self.example(size).value());
        Err(self.bad_access(pointer, size, intent))
    }

    /// The live object that a pointer was derived from, forking if there are several. All the values that
    /// belong to no live object make one fork.
    pub(crate) fn pointee(&mut self, pointer: Value) -> Step<Option<Object>> {
        if let Value::Concrete(pointer) = pointer {
            return Ok(self.memory.object(pointer.value()).copied());
        }
        let witness = self.witness(pointer)?;
        let likely = self.memory.object(witness).copied();
        if let Some(object) = likely {
            let derived = self.is_derived_from(pointer, object.base);
            if self.decide(derived)? {
                return Ok(likely);
            }
        }
        let least = self.remember(|this| Ok(this.bounds_of(pointer).0))?;
        let most = self.remember(|this| Ok(this.bounds_of(pointer).1))?;
        let is_near = |object: &&Object| {
            least < object.base + abi::REACH
                && object.base - abi::REACH <= most
                && likely.is_none_or(|likely| likely.base != object.base)
        };
        let candidates: Vec<_> = self.memory.objects().filter(is_near).copied().collect();
        self.pointee_among(pointer, &candidates)
    }

    /// Rules out half of the candidates at a time, so that few possible objects among many cost few queries.
    fn pointee_among(&mut self, pointer: Value, candidates: &[Object]) -> Step<Option<Object>> {
        let is_among = candidates.iter().fold(Value::truth(false), |any, object| {
            let derived = self.is_derived_from(pointer, object.base);
            self.binary(BinaryOp::Or, any, derived)
        });
        match candidates {
            _ if !self.decide(is_among)? => Ok(None),
            [only] => Ok(Some(*only)),
            _ => {
                let (first, second) = candidates.split_at(candidates.len() / 2);
                self.pointee_among(pointer, first)?
                    .map_or_else(|| self.pointee_among(pointer, second), |found| Ok(Some(found)))
            }
        }
    }

    pub(crate) fn is_derived_from(&mut self, pointer: Value, base: u64) -> Value {
        let position = self.binary_with(BinaryOp::Sub, pointer, base - abi::REACH);
        self.compare_with(Comparison::Ult, position, abi::GENERATION)
    }

    /// Cheap unsigned limits on a value.
    pub fn bounds_of(&mut self, value: Value) -> (u64, u64) {
        match value {
            Value::Concrete(bits) => (bits.value(), bits.value()),
            Value::Abstract(handle) => {
                let bounds = self.domain.bounds(handle);
                (bounds.min, bounds.max)
            }
        }
    }

    /// Lowers a pointer that has been checked against an object. A domain that could not record the check may
    /// still offer values that fail it, and no execution has those.
    pub(crate) fn lower_within(&mut self, object: &Object, pointer: Value, size: u64) -> Step<u64> {
        let address = self.lower(pointer)?;
        let end = address.wrapping_sub(object.base).checked_add(size);
        if end.is_some_and(|end| end <= object.size.into()) {
            Ok(address)
        } else {
            Err(Stop::Infeasible)
        }
    }

    /// Checks an access, and finds the offsets that it may have.
    pub(crate) fn place(&mut self, pointer: Value, size: u64, intent: Intent) -> Step<Place> {
        let object = self.check(pointer, Value::word(size), intent)?;
        let Object { base, size: capacity, .. } = object;
        if let Value::Concrete(pointer) = pointer {
            return Ok(Place::At(pointer.value()));
        }
        let offset = self.binary_with(BinaryOp::Sub, pointer, base);
        let (first, last) = self.bounds_of(offset);
        let step_bits = match offset {
            Value::Abstract(handle) => self.domain.bounds(handle).known_low_bits.min(32),
            Value::Concrete(_) => 0,
        };
        let steps = last.min(u64::from(capacity) - size).saturating_sub(first) >> step_bits;
        if self.remember(|_| Ok((steps >= MAX_OFFSETS).into()))? != 0 {
            return Ok(Place::At(self.lower_within(&object, pointer, size)?));
        }
        self.afford(steps, SELECTION_COST)?;
        // An over-approximation can let a path through the bounds check that its own bounds then rule out.
        if first > u64::from(capacity) - size {
            return Err(Stop::Infeasible);
        }
        Ok(match steps {
            0 => Place::At(base + first),
            _ => Place::Among(Offsets {
                base,
                offset,
                first,
                last: first + (steps << step_bits),
                step_bits,
            }),
        })
    }

    /// Reads the whole bytes of `shape`, `skip` bytes into a place.
    pub(crate) fn read_place(&mut self, place: Place, skip: u64, shape: Shape) -> Value {
        match place {
            Place::At(address) => self.read(address + skip, shape),
            Place::Among(offsets) => {
                self.read_among(Offsets { base: offsets.base + skip, ..offsets }, shape)
            }
        }
    }

    /// Selects by one bit of the offset at a time, so that a run of equal values costs one term.
    fn read_among(&mut self, offsets: Offsets, shape: Shape) -> Value {
        let Offsets { base, offset, first, last, step_bits } = offsets;
        if first == last {
            return self.read(base + first, shape);
        }
        let bit = (first ^ last).ilog2();
        let upper_first = (last >> bit << bit) | (first & ((1 << step_bits) - 1));
        let lower =
            self.read_among(Offsets { last: upper_first - (1 << step_bits), ..offsets }, shape);
        let upper = self.read_among(Offsets { first: upper_first, ..offsets }, shape);
        if lower == upper {
            return lower;
        }
        let is_upper = self.apply(Op::Extract { low: bit as u8, width: 1 }, &[offset]);
        self.select(is_upper, upper, lower)
    }

    /// Writes a value of whole bytes, `skip` bytes into a place.
    pub(crate) fn write_place(&mut self, place: Place, skip: u64, value: Value) {
        let Offsets { base, offset, first, last, step_bits } = match place {
            Place::At(address) => return self.write(address + skip, value),
            Place::Among(offsets) => offsets,
        };
        let shape = Shape::Bits(self.width(value));
        let varying = self.apply(
            Op::Extract { low: step_bits, width: last.ilog2() as u8 + 1 - step_bits },
            &[offset],
        );
        for candidate in (first..=last).step_by(1 << step_bits) {
            let old = self.read(base + skip + candidate, shape);
            let is_here = self.compare_with(Comparison::Eq, varying, candidate >> step_bits);
            let new = self.select(is_here, value, old);
            self.write(base + skip + candidate, new);
        }
    }

    /// Reads the whole bytes of `shape`, and joins their pieces.
    pub(crate) fn read(&mut self, address: u64, shape: Shape) -> Value {
        let len = shape.bytes();
        self.burnt += 4;
        self.memory.prepare_to_read(address, len);
        self.initialise(address, len);
        if shape != Shape::Pointer || !address.is_multiple_of(8) {
            self.reveal_contents(address, len);
        }
        let mut joined = None;
        let mut position = 0;
        while position < len {
            let (piece, piece_len) = self.piece(address + position as u64, len - position);
            joined = Some(joined.map_or(piece, |low| self.apply(Op::Concat, &[piece, low])));
            position += piece_len;
        }
        joined.expect("an access has at least one byte")
    }

    /// The longest run of at most `limit` bytes that is concrete or comes from one frozen value.
    fn piece(&mut self, address: u64, limit: usize) -> (Value, usize) {
        let bytes = (0..limit).map(|position| self.memory.byte(address + position as u64));
        let Byte::Frozen { handle, index } = self.memory.byte(address) else {
            let concrete = bytes.map_while(|byte| match byte {
                Byte::Plain(bits) | Byte::Pointer { bits, .. } => Some(u64::from(bits)),
                Byte::Frozen { .. } | Byte::Blank => None,
            });
            let (word, len) =
                concrete.fold((0, 0), |(word, len), bits| (word | bits << (8 * len), len + 1));
            return (Value::Concrete(Bits::new(word, len * 8)), len.into());
        };
        let len = bytes
            .zip(index..)
            .take_while(|&(byte, index)| byte == Byte::Frozen { handle, index })
            .count();
        let (whole, width) = (Value::Abstract(handle), len as u8 * 8);
        let is_whole = self.domain.width(handle) == width;
        (
            if is_whole {
                whole
            } else {
                self.apply(Op::Extract { low: index * 8, width }, &[whole])
            },
            len,
        )
    }

    /// Writes a value of whole bytes.
    pub(crate) fn write(&mut self, address: u64, value: Value) {
        let len = usize::from(self.width(value) / 8);
        self.burnt += 4;
        self.memory.write(address, len, |index| match value {
            Value::Concrete(bits) => Byte::Plain(bits.value().to_le_bytes()[index]),
            Value::Abstract(handle) => Byte::Frozen { handle, index: index as u8 },
        });
    }
}
