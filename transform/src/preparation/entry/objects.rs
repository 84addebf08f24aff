//! Makes arbitrary arguments from their types: each number in them is an input, named as the source would reach it.
//!
//! A pointer that is a parameter is valid. One in memory may be null, and is so at the greatest depth. No two lead to
//! the same object.

use symjit_ir::interface::{Service, Storage};
use symjit_ir::{
    BinaryOp, Builder, CastOp, IntPredicate, Op, Origin, Seed, Signedness, SourceKind,
    SourceMember, SourceTypeId, SourceTypes, SourceVariable, TypeId, Value,
};

use super::{EntryBounds, EntryParameters, input};
use crate::preparation::{Options, Purpose};

/// The most values that code is written for.
const MAX_VALUES: u64 = 20_000;
/// An array of more numbers than this is one input of bytes.
const MAX_ELEMENTS: u64 = 64;
/// A piece of a parameter may be wider than what is left of it.
const SLACK: u64 = 16;

/// Whether an integer that follows a pointer is taken to be the number of its elements.
fn is_count(types: &SourceTypes, member: &SourceMember) -> bool {
    let name = member.name.to_lowercase();
    let words = ["len", "length", "size", "count", "cnt", "sz", "num", "n", "nmemb", "nbytes"];
    matches!(types[member.ty].kind, SourceKind::Integer(_))
        && types[member.ty].size <= 8
        && member.bits.is_none()
        && (name.split('_').any(|part| words.contains(&part))
            || words[..4].iter().any(|word| name.ends_with(word)))
}

fn is_number(types: &SourceTypes, ty: SourceTypeId) -> bool {
    types[ty].kind.signedness().is_some() || matches!(types[ty].kind, SourceKind::Float)
}

fn is_bytes(types: &SourceTypes, element: SourceTypeId, len: u64) -> bool {
    let is_plain = !matches!(types[element].kind, SourceKind::Boolean) && is_number(types, element);
    is_plain && (types[element].size == 1 || len > MAX_ELEMENTS)
}

/// Checks that arguments can be made, and tells whether there are pointers among them.
pub fn survey(parameters: &EntryParameters, bounds: EntryBounds) -> Result<bool, String> {
    let mut survey = Survey { types: &parameters.types, bounds, values: 0, has_pointers: false };
    for member in &parameters.members {
        if let SourceKind::Pointer { target: Some(target), .. } = survey.types[member.ty].kind {
            survey.require_known(target, &member.name)?;
        }
    }
    survey.members(&parameters.members, bounds.depth.max(1)).map(|()| survey.has_pointers)
}

struct Survey<'t> {
    types: &'t SourceTypes,
    bounds: EntryBounds,
    values: u64,
    has_pointers: bool,
}

impl Survey<'_> {
    fn require_known(&self, ty: SourceTypeId, name: &str) -> Result<(), String> {
        let (SourceKind::Opaque, ty) = (&self.types[ty].kind, &self.types[ty].name) else {
            return Ok(());
        };
        Err(format!(
            "symjit cannot make up the `{ty}` of `{name}`; write a harness that makes one and calls the function"
        ))
    }

    fn members(&mut self, members: &[SourceMember], depth: u32) -> Result<(), String> {
        for (index, member) in members.iter().enumerate() {
            let is_counted = members.get(index + 1).is_some_and(|next| is_count(self.types, next));
            self.value(member.ty, &member.name, depth, is_counted)?;
        }
        Ok(())
    }

    fn value(
        &mut self,
        ty: SourceTypeId,
        name: &str,
        depth: u32,
        is_counted: bool,
    ) -> Result<(), String> {
        self.require_known(ty, name)?;
        self.values += 1;
        if self.values > MAX_VALUES || self.bounds.depth > 64 {
            return Err(
                "its arguments would be too large; lower `--entry-depth` or `--entry-length`"
                    .into(),
            );
        }
        let (element, len, depth) = match self.types[ty].kind {
            SourceKind::Struct { ref members, .. } => return self.members(members, depth),
            SourceKind::Array { element, len } => (element, len, depth),
            SourceKind::Pointer { target, .. } => {
                self.has_pointers = true;
                let target = target
                    .filter(|&it| depth > 0 && !matches!(self.types[it].kind, SourceKind::Opaque));
                let Some(target) = target else { return Ok(()) };
                let is_many = is_counted || is_number(self.types, target);
                (target, if is_many { self.bounds.length.into() } else { 1 }, depth - 1)
            }
            _ => return Ok(()),
        };
        let len = if is_bytes(self.types, element, len) && !is_counted { 0 } else { len };
        (0..len).try_for_each(|_| self.value(element, name, depth, false))
    }
}

pub struct Maker<'a, 'b> {
    b: &'a mut Builder<'b>,
    types: &'a SourceTypes,
    options: &'a Options,
}

/// Where a value goes.
#[derive(Clone, Copy)]
struct Place<'n> {
    address: Value,
    name: &'n str,
    /// How many more pointers are followed.
    depth: u32,
    is_parameter: bool,
}

impl<'a, 'b> Maker<'a, 'b> {
    pub fn new(b: &'a mut Builder<'b>, types: &'a SourceTypes, options: &'a Options) -> Self {
        Self { b, types, options }
    }

    /// Memory that holds each parameter.
    pub fn parameters(&mut self, members: &[SourceMember]) -> Vec<Value> {
        let home = |member: &SourceMember| {
            let size = self.b.word(self.types[member.ty].size + SLACK);
            self.allocate(Storage::Global, size)
        };
        let homes: Vec<_> = members.iter().map(home).collect();
        let depth = self.options.entry_bounds.depth.max(1);
        let places =
            members.iter().zip(&homes).map(|(member, &address)| (address, member.name.clone()));
        self.members(members, &places.collect::<Vec<_>>(), depth, true);
        homes
    }

    /// A variable keeps it reachable, so that it is no leak.
    fn allocate(&mut self, storage: Storage, size: Value) -> Value {
        let args = [self.b.word(storage as u64), size, self.b.word(1)];
        let (object, null) =
            (self.b.service(Service::Allocate, &args), self.b.module.zero(TypeId::PTR));
        let holder = self.b.module.add_variable("symjit.argument", null, false);
        let holder = Value::Const(self.b.module.address(holder));
        self.b.store(object, holder);
        object
    }

    fn members(
        &mut self,
        members: &[SourceMember],
        places: &[(Value, String)],
        depth: u32,
        is_parameter: bool,
    ) {
        let place = |index: usize| Place {
            address: places[index].0,
            name: &places[index].1,
            depth,
            is_parameter,
        };
        let mut index = 0;
        while let Some(member) = members.get(index) {
            match (&self.types[member.ty].kind, members.get(index + 1)) {
                (&SourceKind::Pointer { target, is_reference: false }, Some(next))
                    if is_count(self.types, next) && self.can_follow(target, depth) =>
                {
                    self.counted(target, place(index), next.ty, place(index + 1));
                    index += 1;
                }
                _ if let Some(bits) = member.bits => self.bit_field(member, bits, place(index)),
                _ => self.value(member.ty, place(index)),
            }
            index += 1;
        }
    }

    fn can_follow(&self, target: Option<SourceTypeId>, depth: u32) -> bool {
        let is_data = |ty: SourceTypeId| {
            !matches!(self.types[ty].kind, SourceKind::Opaque | SourceKind::Function)
        };
        depth > 0 && target.is_none_or(is_data)
    }

    fn input(&mut self, name: &str, signedness: Signedness, ty: TypeId) -> Value {
        input(
            self.b,
            Seed { origin: Origin::Input, name: name.into(), signedness },
            ty,
            self.options,
        )
    }

    fn bytes(&mut self, size: Value, place: Place) {
        if self.options.purpose != Purpose::Execute {
            let args = [place.address, size, Value::Const(self.b.module.string(place.name))];
            self.b.service(Service::MakeSymbolic, &args);
        }
    }

    fn value(&mut self, ty: SourceTypeId, place: Place) {
        let (source, size) = (&self.types[ty], self.types[ty].size);
        match source.kind {
            SourceKind::Struct { ref members, .. } => {
                let place_of = |member: &SourceMember| {
                    (
                        self.b.offset(place.address, member.offset / 8),
                        member_name(place.name, &member.name),
                    )
                };
                let places: Vec<_> = members.iter().map(place_of).collect();
                self.members(members, &places, place.depth, false);
            }
            SourceKind::Array { element, len } => self.elements(element, len, place),
            SourceKind::Pointer { target, is_reference } => {
                self.pointer(target, is_reference, place)
            }
            SourceKind::Boolean => {
                let truth = self.input(place.name, Signedness::Unsigned, TypeId::I1);
                let byte = self.b.cast(CastOp::ZExt, truth, TypeId::I8);
                self.b.store(byte, place.address);
            }
            SourceKind::Float if matches!(size, 4 | 8) => {
                let value = self.input(
                    place.name,
                    Signedness::Signed,
                    if size == 4 { TypeId::FLOAT } else { TypeId::DOUBLE },
                );
                self.b.store(value, place.address);
            }
            ref kind if let (Some(signedness), 1..=8) = (kind.signedness(), size) => {
                if let SourceKind::Enum(..) = kind {
                    let variable = SourceVariable {
                        line: 0,
                        name: place.name.into(),
                        signedness: None,
                        node: Some(source.node),
                    };
                    self.b.module.debug.variables.push(variable);
                }
                let ty = self.b.module.types.int(8 * size as u32);
                let value = self.input(place.name, signedness, ty);
                self.b.store(value, place.address);
            }
            _ => {
                let size = self.b.word(size);
                self.bytes(size, place);
            }
        }
    }

    /// The memory starts as zeros, so the bits only have to be added.
    fn bit_field(&mut self, member: &SourceMember, bits: u32, place: Place) {
        if !(1..=64).contains(&bits) {
            return;
        }
        let (shift, own) = (member.offset % 8, self.b.module.types.int(bits));
        let signedness = self.types[member.ty].kind.signedness().unwrap_or(Signedness::Unsigned);
        let (value, unit) = (
            self.input(place.name, signedness, own),
            self.b.module.types.int((bits + shift as u32).next_multiple_of(8)),
        );
        let value = self.b.cast(CastOp::ZExt, value, unit);
        let (value, old) =
            (self.b.binary_with(BinaryOp::Shl, value, shift), self.b.load(unit, place.address));
        let new = self.b.binary(BinaryOp::Or, old, value);
        self.b.store(new, place.address);
    }

    fn elements(&mut self, element: SourceTypeId, len: u64, place: Place) {
        if is_bytes(self.types, element, len) {
            let size = self.b.word(len * self.types[element].size);
            return self.bytes(size, place);
        }
        (0..len).for_each(|index| self.element(element, index, place));
    }

    fn element(&mut self, ty: SourceTypeId, index: u64, array: Place) {
        let address = self.b.offset(array.address, index * self.types[ty].size);
        let name = &format!("{}[{index}]", parenthesised(array.name));
        self.value(ty, Place { address, name, is_parameter: false, ..array });
    }

    /// Runs what `then` writes only if a condition holds.
    fn when(&mut self, condition: Value, then: impl FnOnce(&mut Self)) {
        let (inside, after) = (self.b.new_block(""), self.b.new_block(""));
        self.b.effect(Op::CondBr { condition, then: inside, otherwise: after });
        self.b.block = inside;
        then(self);
        self.b.effect(Op::Br(after));
        self.b.block = after;
    }

    fn unless_null(&mut self, place: Place, then: impl FnOnce(&mut Self)) {
        if place.is_parameter {
            return then(self);
        }
        let is_set =
            self.input(&format!("{} != NULL", place.name), Signedness::Unsigned, TypeId::I1);
        self.when(is_set, then);
    }

    /// Stores a pointer to a new object, and gives the place of that.
    fn point_to<'n>(&mut self, size: Value, pointer: Place<'n>) -> Place<'n> {
        let address = self.allocate(Storage::Malloc, size);
        self.b.store(address, pointer.address);
        Place { address, depth: pointer.depth - 1, is_parameter: false, ..pointer }
    }

    fn pointer(&mut self, target: Option<SourceTypeId>, is_reference: bool, place: Place) {
        if target.is_some_and(|target| matches!(self.types[target].kind, SourceKind::Function)) {
            // A call of it ends the path, as one of any undefined function does.
            let signature = self.b.module.types.function(TypeId::VOID, Vec::new());
            let function = self
                .b
                .module
                .declare(&format!("the function that {} points to", place.name), signature);
            let function = Value::Const(self.b.module.address(function));
            return self.unless_null(place, |this| this.b.store(function, place.address));
        }
        if !self.can_follow(target, place.depth) {
            return;
        }
        let len = u64::from(self.options.entry_bounds.length);
        self.unless_null(
            Place { is_parameter: place.is_parameter || is_reference, ..place },
            |this| match target {
                Some(ty) if is_reference || !is_number(this.types, ty) => {
                    let size = this.b.word(this.types[ty].size);
                    let name =
                        &if is_reference { place.name.into() } else { format!("*{}", place.name) };
                    let object = this.point_to(size, Place { name, ..place });
                    this.value(ty, object);
                }
                Some(ty) => {
                    let is_string = this.types[ty].name == "char";
                    let size = this.b.word(len * this.types[ty].size + u64::from(is_string));
                    let object = this.point_to(size, place);
                    this.elements(ty, len, object);
                }
                None => {
                    let size = this.b.word(len);
                    let object = this.point_to(size, place);
                    this.bytes(size, object);
                }
            },
        );
    }

    /// A pointer to just as many elements as the integer after it says. If it is null, that is 0.
    fn counted(
        &mut self,
        target: Option<SourceTypeId>,
        pointer: Place,
        ty: SourceTypeId,
        counter: Place,
    ) {
        let (most, ty) = (u64::from(self.options.entry_bounds.length), &self.types[ty]);
        self.unless_null(pointer, |this| {
            let own = this.b.module.types.int(8 * ty.size.max(1) as u32);
            let count =
                this.input(counter.name, ty.kind.signedness().unwrap_or(Signedness::Unsigned), own);
            this.b.store(count, counter.address);
            let count = this.b.resize(CastOp::ZExt, count, TypeId::I64);
            let args = [this.b.compare_with(IntPredicate::Ule, count, most), this.b.word(1)];
            this.b.service(Service::Assume, &args);
            let args = [this.b.word(64), count];
            let count = this.b.service(Service::Lower, &args);
            let size = this.b.binary_with(
                BinaryOp::Mul,
                count,
                target.map_or(1, |it| this.types[it].size),
            );
            let object = this.point_to(size, pointer);
            let Some(element) = target.filter(|&it| !is_bytes(this.types, it, most)) else {
                return this.bytes(size, object);
            };
            for index in 0..most {
                let is_there = this.b.compare_with(IntPredicate::Ugt, count, index);
                this.when(is_there, |this| this.element(element, index, object));
            }
        });
    }
}

fn parenthesised(name: &str) -> String {
    if name.starts_with('*') { format!("({name})") } else { name.into() }
}

fn member_name(owner: &str, member: &str) -> String {
    match owner.strip_prefix('*') {
        _ if member.is_empty() => owner.into(),
        Some(pointer) => format!("{}->{member}", parenthesised(pointer)),
        None => format!("{owner}.{member}"),
    }
}
