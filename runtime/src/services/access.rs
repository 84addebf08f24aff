//! `freeze` and `thaw`: checked accesses through any pointer, exact to the byte.

use symjit_domains::semantics::{BinaryOp, Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::{self, Shape};
use symjit_ir::interface::Storage;

use crate::logs::{Data, Extent, Window, Write};
use crate::memory::{Byte, Object};
use crate::services::selection::{Offsets, SELECTION_COST};
use crate::stop::Step;
use crate::{Runtime, Stop};

/// Without a log, an access with more possible offsets than this forks over them instead of selecting among them.
const MAX_OFFSETS: u64 = 1 << 16;

/// How many objects a pointer is tried with because its example is into them, before all objects are searched.
const MAX_GUESSES: usize = 4;

/// The effort for a query that only looks for a shortcut.
const SHORTCUT_EFFORT: u64 = 1 << 24;

/// What an access does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Intent {
    Read,
    Write,
}

impl Intent {
    pub fn is_allowed_in(self, object: &Object) -> bool {
        match object.storage {
            Storage::Function | Storage::Undefined => false,
            Storage::ReadOnly | Storage::Protected => self == Self::Read,
            _ => object.in_scope,
        }
    }
}

/// Where a checked access is.
#[derive(Clone, Copy)]
pub(crate) enum Place {
    At(u64),
    /// At one of some cells, each of which is read or updated.
    Among(Cells),
    /// At one of so many that it goes by a log.
    Logged(Cells),
}

impl Place {
    /// An address in its object.
    pub fn anchor(self) -> u64 {
        match self {
            Self::At(address) => address,
            Self::Among(cells) | Self::Logged(cells) => cells.base,
        }
    }
}

/// An abstract offset into one object, and the values that it may have.
#[derive(Clone, Copy)]
pub(crate) struct Cells {
    pub base: u64,
    pub offset: Value,
    pub offsets: Offsets,
}

impl<D: Reasoner> Runtime<'_, D> {
    pub(crate) fn thaw(&mut self, shape: Shape, pointer: Value) -> Step<Value> {
        let place = self.place_of(shape, pointer, Intent::Read)?;
        let place = if shape.is_pointer() { self.split_by_pointer(pointer, place)? } else { place };
        if shape == Shape::NarrowPointer {
            return self.read_narrow_pointer(place);
        }
        let value = match self.read_by_input(pointer, place, shape)? {
            Some(value) => value,
            None => self.read_place(place, 0, shape)?,
        };
        // A store at an abstract offset gets into each later load, though the path often rules out that they meet.
        if shape == Shape::Pointer && self.memory.has_log(place.anchor()) && self.is_choice(value) {
            return self.pin_if_unique(value);
        }
        Ok(self.resize(value, shape.width()))
    }

    pub(crate) fn freeze(&mut self, shape: Shape, pointer: Value, value: Value) -> Step<()> {
        let place = self.place_of(shape, pointer, Intent::Write)?;
        let value = if shape == Shape::NarrowPointer { self.narrow(value)? } else { value };
        match (place, value) {
            (Place::At(address), Value::Concrete(bits)) if shape.is_pointer() => {
                self.memory.write_pointer(address, bits.value())
            }
            _ => {
                if shape.is_pointer() {
                    self.note_frozen_pointer(place, value);
                }
                let value = self.resize(value, shape.bytes() as u8 * 8);
                self.write_place(place, 0, value)?;
            }
        }
        Ok(())
    }

    /// The object that holds all `size` bytes at `pointer`. It forks over the objects that the pointer may be
    /// into, and off a fault if it may be out of bounds.
    pub(crate) fn check(&mut self, pointer: Value, size: Value, intent: Intent) -> Step<Object> {
        let permits = |object: &Object| intent.is_allowed_in(object);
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
            let [fits, inside] = self.conditions_to_fit(&object, pointer, size);
            if self.decide(fits)? && self.decide(inside)? {
                return Ok(object);
            }
        }
        let (pointer, size) = (self.example(pointer).value(), self.example(size).value());
        Err(self.bad_access(pointer, size, intent))
    }

    /// What must hold for some bytes to lie in an object.
    pub(crate) fn conditions_to_fit(
        &mut self,
        object: &Object,
        pointer: Value,
        size: Value,
    ) -> [Value; 2] {
        let capacity = object.exact_size();
        let offset = self.binary_with(BinaryOp::Sub, pointer, object.base);
        let last = self.binary(BinaryOp::Sub, capacity, size);
        [[size, capacity], [offset, last]]
            .map(|pair| self.apply(Op::Compare(Comparison::Ule), &pair))
    }

    /// The live object that a pointer was derived from, forking if there are several. All the values that
    /// belong to no live object make one fork.
    pub(crate) fn pointee(&mut self, pointer: Value) -> Step<Option<Object>> {
        if let Value::Concrete(pointer) = pointer {
            return Ok(self.memory.object(pointer.value()).copied());
        }
        let is_choice = self.remember(|this| Ok(this.is_choice(pointer).into()))?;
        let object = self.fork_over_objects(pointer)?;
        if is_choice != 0 && object.is_some() {
            self.pin_if_unique(pointer)?;
        }
        Ok(object)
    }

    /// Whether a pointer looks like a selection among objects. Arithmetic stays with one object, or may be wild.
    fn is_choice(&mut self, pointer: Value) -> bool {
        let (least, most) = self.bounds_of(pointer);
        most < abi::WILD && abi::base_of(least) != abi::base_of(most)
    }

    /// Whether a little effort shows that a condition holds on the whole path.
    pub(crate) fn is_plainly_true(&mut self, condition: Value) -> bool {
        match condition {
            Value::Concrete(bit) => bit.value() != 0,
            Value::Abstract(handle) => {
                self.domain.possible_within(handle, false, SHORTCUT_EFFORT) == Ok(false)
            }
        }
    }

    /// Makes a value concrete if it can be only one, and tells the domain's bounds.
    pub(crate) fn pin_if_unique(&mut self, value: Value) -> Step<Value> {
        let example = self.example(value);
        let is_example = self.compare_with(Comparison::Eq, value, example.value());
        if self.is_plainly_true(is_example) {
            self.assume(is_example, true)?;
            return Ok(Value::Concrete(example));
        }
        Ok(value)
    }

    fn fork_over_objects(&mut self, pointer: Value) -> Step<Option<Object>> {
        let mut tried = Vec::new();
        while tried.len() < MAX_GUESSES {
            let witness = self.witness(pointer)?;
            let likely = self.memory.object(witness).filter(|it| !tried.contains(&it.base));
            let Some(&object) = likely else { break };
            let derived = self.is_derived_from(pointer, object.base);
            if self.decide(derived)? {
                return Ok(Some(object));
            }
            tried.push(object.base);
        }
        let least = self.remember(|this| Ok(this.bounds_of(pointer).0))?;
        let most = self.remember(|this| Ok(this.bounds_of(pointer).1))?;
        let is_near = |object: &&Object| {
            least < object.base + abi::REACH
                && object.base - abi::REACH <= most
                && !tried.contains(&object.base)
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
        self.place_in(&object, pointer, size)
    }

    /// Finds the offsets that an access may have, which has been checked against an object.
    pub(crate) fn place_in(&mut self, object: &Object, pointer: Value, size: u64) -> Step<Place> {
        let base = object.base;
        if let Value::Concrete(pointer) = pointer {
            return Ok(Place::At(pointer.value()));
        }
        let offset = self.binary_with(BinaryOp::Sub, pointer, base);
        // An over-approximation can let a path through the bounds check that its own bounds then rule out.
        let offsets =
            self.offsets_within(offset, size, &(0..object.size.into())).ok_or(Stop::Infeasible)?;
        let (cells, steps) = (Cells { base, offset, offsets }, offsets.steps());
        if !D::NEVER_APPROXIMATES && self.remember(|_| Ok((steps >= MAX_OFFSETS).into()))? != 0 {
            return Ok(Place::At(self.lower_within(object, pointer, size)?));
        }
        Ok(if steps == 0 {
            Place::At(base + offsets.first)
        } else if self.is_cheaper_by_log(base, steps) {
            Place::Logged(cells)
        } else {
            self.afford(steps, SELECTION_COST)?;
            Place::Among(cells)
        })
    }

    /// Reads the whole bytes of `shape`, `skip` bytes into a place.
    pub(crate) fn read_place(&mut self, place: Place, skip: u64, shape: Shape) -> Step<Value> {
        match place {
            Place::At(address) => self.read(address + skip, shape),
            Place::Among(cells) | Place::Logged(cells) if self.is_constant(cells) => {
                self.look_up(cells, skip, shape)
            }
            // In a log, the pointers would count as revealed.
            Place::Logged(cells) if !shape.is_pointer() || !self.is_plain_table(cells) => {
                let len = shape.bytes() as u64;
                let Extent { start: offset, hull, .. } = self.extent_of(cells, skip, len);
                let contents = self.contents(cells.base, &hull)?;
                self.resolve(&contents, &Window { offset, len, hull })
            }
            Place::Among(Cells { base, offset, offsets })
            | Place::Logged(Cells { base, offset, offsets }) => {
                self.select_by_bits(offset, offsets, &mut |this, at| {
                    let value = this.read(base + skip + at, shape)?;
                    if let (Shape::NarrowPointer, Value::Concrete(address)) = (shape, value) {
                        // The domain gets to hold the address.
                        this.memory.expose(this.memory.stored_pointer(address.value()));
                    }
                    Ok(value)
                })
            }
        }
    }

    /// Whether words can be read from these cells one by one, at a fair cost.
    fn is_plain_table(&self, Cells { base, offsets, .. }: Cells) -> bool {
        let len = (offsets.last - offsets.first + self.memory.word()) as usize;
        offsets.steps() < MAX_OFFSETS
            && !self.memory.has_log(base)
            && !self.memory.has_blanks(base + offsets.first, len)
    }

    /// The cells that lie `skip` bytes further.
    pub(crate) fn skipping(&mut self, cells: Cells, skip: u64) -> Cells {
        let Offsets { first, last, step_bits } = cells.offsets;
        let offsets = Offsets { first: first + skip, last: last + skip, step_bits };
        Cells { offset: self.binary_with(BinaryOp::Add, cells.offset, skip), offsets, ..cells }
    }

    /// `len` bytes, `skip` bytes into one of some cells.
    fn extent_of(&mut self, cells: Cells, skip: u64, len: u64) -> Extent {
        let Cells { offset, offsets, .. } = self.skipping(cells, skip);
        Extent { start: offset, size: Value::word(len), hull: offsets.hull(len) }
    }

    /// Writes a value of whole bytes, `skip` bytes into a place.
    pub(crate) fn write_place(&mut self, place: Place, skip: u64, value: Value) -> Step<()> {
        match place {
            Place::At(address) => self.write(address + skip, value),
            Place::Among(cells) => self.mixing(|this| {
                this.write_among(Cells { base: cells.base + skip, ..cells }, value)
            })?,
            Place::Logged(cells) => {
                let extent = self.extent_of(cells, skip, (self.width(value) / 8).into());
                self.write_lazily(cells.base, Write { extent, data: Data::Stored(value) })?
            }
        }
        Ok(())
    }

    fn write_among(&mut self, Cells { base, offset, offsets }: Cells, value: Value) -> Step<()> {
        let Offsets { last, step_bits, .. } = offsets;
        let shape = Shape::Bits(self.width(value));
        let varying = self.apply(
            Op::Extract { low: step_bits, width: last.ilog2() as u8 + 1 - step_bits },
            &[offset],
        );
        for candidate in offsets.iter() {
            let old = self.read(base + candidate, shape)?;
            let is_here = self.compare_with(Comparison::Eq, varying, candidate >> step_bits);
            let new = self.select(is_here, value, old);
            self.write(base + candidate, new);
        }
        Ok(())
    }

    /// Reads the whole bytes of `shape`.
    pub(crate) fn read(&mut self, address: u64, shape: Shape) -> Step<Value> {
        self.settle(address, shape.bytes())?;
        Ok(self.read_settled(address, shape))
    }

    /// The same for bytes that no log stands in for.
    pub(crate) fn read_settled(&mut self, address: u64, shape: Shape) -> Value {
        let len = shape.bytes();
        self.burnt += 4;
        self.memory.prepare_to_read(address, len);
        self.initialise(address, len);
        if !shape.is_pointer() || !address.is_multiple_of(len as u64) {
            self.reveal_contents(address, len);
        }
        let mut bytes = [Byte::Blank; 8];
        bytes[..len].iter_mut().zip(address..).for_each(|(byte, at)| *byte = self.memory.byte(at));
        self.join_bytes(&bytes[..len], None)
    }

    /// Writes a value of whole bytes.
    pub(crate) fn write(&mut self, address: u64, value: Value) {
        let len = usize::from(self.width(value) / 8);
        self.burnt += 4;
        self.memory.write(address, len, |index| Byte::of(value, index));
    }
}
