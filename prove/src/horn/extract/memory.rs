//! Objects whose elements are all of one width, and pointers that stay inside them. An access of another width makes
//! all of an object arbitrary.
//!
//! An array is known by one element, whose index `k` is arbitrary and the same for all arrays (Monniaux and Gonnord,
//! *Cell Morphing*, 2016). What is proved of that element holds of each. So a read at another index may apply the
//! path's first predicate once more, to the elements there.

use symjit_ir::interface::{Service, Stage, Storage};
use symjit_ir::{ConstantKind, InstId, IntPredicate, SymbolId, SymbolKind, TypeId, Value, abi};
use symjit_solver::semantics::{BinaryOp, Comparison, Op};

use super::predicates::Named;
use super::{End, Extraction, Path, Slot, Step, expect, known};
use crate::horn::{Application, Expr, Exprs};
use crate::integers::gcd;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Home {
    Global(SymbolId),
    /// The function and the instruction that have made it, and how many others that one has made which are still there.
    Site(SymbolId, InstId, usize),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pointer<E = Expr> {
    home: Home,
    /// Unless it is to the start: a number of bytes, and how many times that it lies after the start.
    offset: Option<(u64, E)>,
}

impl<E> Pointer<E> {
    pub fn map<F>(self, change: impl FnOnce(E) -> F) -> Pointer<F> {
        Pointer { home: self.home, offset: self.offset.map(|(unit, count)| (unit, change(count))) }
    }
}

/// What an object holds before the path's stores.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Arbitrary,
    Zeros,
    /// What the path's first predicate says, in the parameter at this position.
    Parameter(usize),
}

#[derive(Clone)]
struct Object {
    home: Home,
    name: String,
    storage: Storage,
    in_scope: bool,
    size: Expr,
    origin: Origin,
    /// From its first access on.
    elements: Option<Elements>,
}

#[derive(Clone)]
struct Elements {
    width: u8,
    /// Whether there is only one, for which no index is needed.
    is_single: bool,
    /// The element at `k`, or the only one.
    watched: Expr,
    /// The indices and values that the origin has been read at, and those of the stores since. The latest is last.
    reads: Vec<(Expr, Expr)>,
    stores: Vec<(Expr, Expr)>,
}

/// All that a predicate fixes of an object.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Shape {
    home: Home,
    in_scope: bool,
    size: Option<u64>,
    /// The width of its elements, or else whether it is all zeros.
    contents: Result<u8, bool>,
}

#[derive(Clone, Default)]
pub struct Memory {
    objects: Vec<Object>,
    /// `k`, and its position among the parameters of the path's first predicate if it is there.
    index: Option<(Expr, Option<usize>)>,
    /// The positions there of the elements of arrays that have since been dropped or filled.
    forgotten: Vec<usize>,
}

impl Memory {
    pub fn has_heap(&self) -> bool {
        self.objects.iter().any(|object| object.storage == Storage::Malloc)
    }

    pub fn index_position(&self) -> Option<usize> {
        self.index?.1
    }

    /// Adds what varies to the state of a predicate, and gives what does not.
    pub fn describe(&self, state: &mut Named, exprs: &Exprs) -> Vec<Shape> {
        state.extend(self.index.filter(|_| self.has_arrays()).map(|index| ("k".into(), index.0)));
        let describe = |Object { home, name, in_scope, size, origin, elements, .. }: &Object| {
            let fixed = exprs.as_constant(*size).map(|size| size.value());
            state.extend(fixed.is_none().then(|| (format!("sizeof {name}"), *size)));
            state.extend(elements.iter().map(|it| {
                (if it.is_single { name.clone() } else { format!("{name}[k]") }, it.watched)
            }));
            let contents = elements.as_ref().map(|it| it.width).ok_or(*origin == Origin::Zeros);
            Shape { home: *home, in_scope: *in_scope, size: fixed, contents }
        };
        self.objects.iter().map(describe).collect()
    }

    pub fn has_arrays(&self) -> bool {
        self.objects.iter().flat_map(|object| &object.elements).any(|elements| !elements.is_single)
    }

    /// The same objects, with the variables from `start` on in the places of what [`Self::describe`] has added.
    pub fn restart(&self, variables: &[Expr], start: usize, exprs: &Exprs) -> Self {
        let mut positions = start..;
        let mut next = || {
            positions
                .next()
                .map(|position| (variables[position], position))
                .expect("the range has no end")
        };
        let index = self.has_arrays().then(&mut next);
        let mut objects = self.objects.clone();
        for object in &mut objects {
            if exprs.as_constant(object.size).is_none() {
                object.size = next().0;
            }
            if let Some(elements) = &mut object.elements {
                let (watched, position) = next();
                let reads = index.iter().map(|index| (index.0, watched)).collect();
                (*elements, object.origin) = (
                    Elements { watched, reads, stores: Vec::new(), ..*elements },
                    Origin::Parameter(position),
                );
            }
        }
        Self {
            objects,
            index: index.map(|(index, position)| (index, Some(position))),
            forgotten: Vec::new(),
        }
    }

    fn forget(&mut self, position: usize, origin: Origin) {
        let object = &mut self.objects[position];
        if let (Some(Elements { is_single: false, .. }), Origin::Parameter(at)) =
            (object.elements.take(), object.origin)
        {
            self.forgotten.push(at);
        }
        object.origin = origin;
    }
}

/// The latest of some values whose index is this one, or else `otherwise`.
fn select(exprs: &mut Exprs, index: Expr, entries: &[(Expr, Expr)], otherwise: Expr) -> Expr {
    entries.iter().fold(otherwise, |earlier, &(own, value)| {
        if own == index {
            return value;
        }
        let is_same = exprs.apply(Op::Compare(Comparison::Eq), &[own, index]);
        exprs.apply(Op::Select, &[is_same, value, earlier])
    })
}

fn scaled(exprs: &mut Exprs, count: Expr, factor: u64) -> Expr {
    let by = exprs.constant(factor, 64);
    if factor == 1 { count } else { exprs.apply(Op::Binary(BinaryOp::Mul), &[count, by]) }
}

impl Extraction<'_> {
    pub(super) fn pointer_to_global(&self, value: Value) -> Option<Pointer> {
        let symbol = self.program.module.as_symbol(value)?;
        let is_variable =
            matches!(self.program.module.symbols[symbol].kind, SymbolKind::Variable(_));
        is_variable.then_some(Pointer { home: Home::Global(symbol), offset: None })
    }

    fn pointer(&mut self, path: &mut Path, value: Value) -> Step<Pointer> {
        if let Slot::Pointer(pointer) = self.slot(path, value)? {
            Ok(pointer)
        } else {
            Err(End::NotUnderstood)
        }
    }

    /// A pointer's offset, as a count of a unit that divides its own.
    fn count_in(&mut self, pointer: Pointer, unit: u64) -> Step<Expr> {
        let exprs = &mut self.system.exprs;
        let Some((own, count)) = pointer.offset else { return Ok(exprs.constant(0, 64)) };
        if let Some(bytes) = exprs.as_constant(count).map(|count| count.value() * own) {
            return known(bytes.is_multiple_of(unit).then(|| exprs.constant(bytes / unit, 64)));
        }
        known(own.is_multiple_of(unit).then(|| scaled(exprs, count, own / unit)))
    }

    /// Two numbers that compare as these values do.
    pub(super) fn comparable(
        &mut self,
        predicate: IntPredicate,
        operands: [Slot; 2],
    ) -> Step<[Expr; 2]> {
        let is_null =
            |bits| self.system.exprs.as_constant(bits).is_some_and(|bits| bits.value() == 0);
        match operands {
            [Slot::Bits(a), Slot::Bits(b)] => Ok([a, b]),
            [Slot::Pointer(a), Slot::Pointer(b)] if a.home == b.home => {
                Ok([self.count_in(a, 1)?, self.count_in(b, 1)?])
            }
            [Slot::Pointer(_), Slot::Bits(other)] | [Slot::Bits(other), Slot::Pointer(_)]
                if is_null(other) && matches!(predicate, IntPredicate::Eq | IntPredicate::Ne) =>
            {
                Ok([other, self.system.exprs.constant(1, 64)])
            }
            _ => Err(End::NotUnderstood),
        }
    }

    /// No offset leaves the range of an object's, so none wraps.
    pub(super) fn displace(
        &mut self,
        path: &mut Path,
        base: Value,
        source: TypeId,
        indices: &[Value],
    ) -> Step<Slot> {
        let (base, module) = (self.pointer(path, base)?, self.program.module);
        let &[index] = indices else { return Err(End::NotUnderstood) };
        let (mut index, mut stride) =
            (self.bits(path, index)?, module.layout.size(&module.types, source));
        expect(self.system.exprs.width(index) == 64 && (1..abi::REACH).contains(&stride))?;
        // Preparation has made a count of bytes of each constant step.
        if let Some(bytes) =
            self.system.exprs.as_constant(index).filter(|_| stride == 1).map(|bits| bits.signed())
        {
            stride = 1 << bytes.trailing_zeros().min(3);
            index = self.system.exprs.constant((bytes / stride as i64) as u64, 64);
        }
        let unit = base.offset.map_or(stride, |(own, _)| gcd(own.into(), stride.into()) as u64);
        let mut count = scaled(&mut self.system.exprs, index, stride / unit);
        if base.offset.is_some() {
            let start = self.count_in(base, unit)?;
            count = self.system.exprs.apply(Op::Binary(BinaryOp::Add), &[start, count]);
        }
        let is_wild =
            self.system.exprs.compare_with(Comparison::Ugt, count, (abi::REACH - 1) / unit);
        self.fault_if(path, is_wild)?;
        Ok(Slot::Pointer(Pointer { offset: Some((unit, count)), ..base }))
    }

    /// The position of an object that may be accessed. A global array joins the others at its first access.
    fn object(&mut self, path: &mut Path, home: Home, writes: bool) -> Step<usize> {
        let module = self.program.module;
        if let Home::Global(symbol) = home
            && path.memory.objects.iter().all(|object| object.home != home)
        {
            let SymbolKind::Variable(variable) = &module.symbols[symbol].kind else {
                return Err(End::NotUnderstood);
            };
            let is_shared = self.program.functions[&path.frames[0].at.0].is_recursive;
            expect(variable.constant || !is_shared && self.program.first_value(symbol).is_none())?;
            let is_zero = module.constants[known(variable.initialiser)?].kind == ConstantKind::Zero;
            let size =
                self.system.exprs.constant(module.layout.size(&module.types, variable.ty), 64);
            let (name, origin) = (
                module.symbols[symbol].name.to_string(),
                if is_zero { Origin::Zeros } else { Origin::Arbitrary },
            );
            let storage = if variable.constant { Storage::ReadOnly } else { Storage::Global };
            path.memory.objects.push(Object {
                home,
                name,
                storage,
                in_scope: true,
                size,
                origin,
                elements: None,
            });
        }
        let is_usable =
            |object: &Object| object.in_scope && !(writes && object.storage == Storage::ReadOnly);
        known(
            path.memory.objects.iter().position(|object| object.home == home && is_usable(object)),
        )
    }

    /// Checks an access, and gives the object's position and the element's index.
    fn access(
        &mut self,
        path: &mut Path,
        pointer: Pointer,
        width: u8,
        writes: bool,
    ) -> Step<(usize, Expr)> {
        expect(matches!(width, 8 | 16 | 32 | 64))?;
        let (position, bytes) = (self.object(path, pointer.home, writes)?, u64::from(width / 8));
        let (index, size) = (self.count_in(pointer, bytes)?, path.memory.objects[position].size);
        let exprs = &mut self.system.exprs;
        let (start, length) = (scaled(exprs, index, bytes), exprs.constant(bytes, 64));
        let end = exprs.apply(Op::Binary(BinaryOp::Add), &[start, length]);
        let is_outside = exprs.apply(Op::Compare(Comparison::Ugt), &[end, size]);
        self.fault_if(path, is_outside)?;
        if path.memory.objects[position].elements.as_ref().is_some_and(|it| it.width != width) {
            path.memory.forget(position, Origin::Arbitrary);
        }
        if path.memory.objects[position].elements.is_none() {
            let is_single =
                self.system.exprs.as_constant(size).is_some_and(|size| size.value() < 2 * bytes);
            if !is_single && path.memory.index.is_none() {
                let watched = self.system.exprs.variable(32);
                let is_index = self.system.exprs.compare_with(Comparison::Sge, watched, 0);
                self.assume(path, is_index)?;
                path.memory.index = Some((watched, None));
            }
            let (object, exprs) = (&mut path.memory.objects[position], &mut self.system.exprs);
            let watched = if object.origin == Origin::Zeros {
                exprs.constant(0, width)
            } else {
                exprs.variable(width)
            };
            let reads = path.memory.index.iter().map(|index| (index.0, watched)).collect();
            object.elements =
                Some(Elements { width, is_single, watched, reads, stores: Vec::new() });
        }
        Ok((position, self.system.exprs.apply(Op::Extract { low: 0, width: 32 }, &[index])))
    }

    pub(super) fn load(&mut self, path: &mut Path, pointer: Value, width: u8) -> Step<Expr> {
        let pointer = self.pointer(path, pointer)?;
        if let Pointer { home: Home::Global(symbol), offset: None } = pointer
            && let Some((_, first)) =
                self.program.first_value(symbol).filter(|first| first.0 == width)
        {
            let position = self.program.globals.iter().position(|global| global.symbol == symbol);
            return Ok(position.map_or_else(
                || self.system.exprs.constant(first, width),
                |position| path.globals[position],
            ));
        }
        let (position, index) = self.access(path, pointer, width, false)?;
        let elements = known(path.memory.objects[position].elements.clone())?;
        if elements.is_single {
            return Ok(elements.watched);
        }
        let first = self.read_origin(path, position, index)?;
        Ok(select(&mut self.system.exprs, index, &elements.stores, first))
    }

    fn read_origin(&mut self, path: &mut Path, position: usize, index: Expr) -> Step<Expr> {
        let origin = path.memory.objects[position].origin;
        let is_described = |origin| matches!(origin, Origin::Parameter(_));
        let (exprs, mut found) = (&mut self.system.exprs, None);
        let mut instance = path
            .body
            .first()
            .zip(path.memory.index_position())
            .filter(|_| is_described(origin))
            .map(|(first, at)| {
                let mut instance: Application = first.clone();
                instance.arguments[at] = index;
                instance
            });
        // The predicate relates the elements of all its arrays, so they are read together.
        for (own, parameter) in (0..)
            .zip(&path.memory.objects)
            .map(|(own, object)| (own, object.origin))
            .collect::<Vec<_>>()
        {
            let is_wanted = own == position || is_described(origin) && is_described(parameter);
            let Some(elements) =
                path.memory.objects[own].elements.as_mut().filter(|it| is_wanted && !it.is_single)
            else {
                continue;
            };
            let value = match elements.reads.iter().find(|read| read.0 == index) {
                Some(read) => read.1,
                None if parameter == Origin::Zeros => exprs.constant(0, elements.width),
                None => {
                    let new = exprs.variable(elements.width);
                    let value = select(exprs, index, &elements.reads, new);
                    elements.reads.push((index, value));
                    value
                }
            };
            if let (Some(instance), Origin::Parameter(at)) = (&mut instance, parameter) {
                instance.arguments[at] = value;
            }
            found = if own == position { Some(value) } else { found };
        }
        if let Some(mut instance) = instance {
            // An array that has been dropped or filled since is still a parameter, and its element there is not known.
            for at in path.memory.forgotten.iter().copied() {
                instance.arguments[at] = exprs.variable(exprs.width(instance.arguments[at]));
            }
            let is_known = path.body.iter().any(|it| {
                (it.predicate, &it.arguments) == (instance.predicate, &instance.arguments)
            });
            path.body.extend((!is_known).then_some(instance));
        }
        known(found)
    }

    pub(super) fn store(&mut self, path: &mut Path, pointer: Value, value: Value) -> Step {
        let (pointer, slot) = (self.pointer(path, pointer)?, self.slot(path, value)?);
        // A pointer comes back from memory as a number, through which nothing may be accessed.
        let value = match slot {
            Slot::Bits(bits) => bits,
            Slot::Pointer(_)
                if self.program.module.layout.size(&self.program.module.types, TypeId::PTR)
                    == 8 =>
            {
                self.system.exprs.variable(64)
            }
            _ => return Err(End::NotUnderstood),
        };
        let width = self.system.exprs.width(value);
        let is_target = |global: &super::program::Global| {
            Pointer { home: Home::Global(global.symbol), offset: None } == pointer
        };
        if let Some(position) = self
            .program
            .globals
            .iter()
            .position(|global| is_target(global) && global.width == width)
        {
            path.globals[position] = value;
            return Ok(());
        }
        let (position, index) = self.access(path, pointer, width, true)?;
        let elements = known(path.memory.objects[position].elements.as_mut())?;
        elements.stores.push((index, value));
        elements.watched = match path.memory.index.filter(|_| !elements.is_single) {
            Some((watched, _)) => {
                select(&mut self.system.exprs, watched, &[(index, value)], elements.watched)
            }
            None => value,
        };
        Ok(())
    }

    pub(super) fn alloca(&mut self, path: &mut Path, id: InstId, element: TypeId) -> Step<Slot> {
        let size = self.program.module.layout.size(&self.program.module.types, element);
        expect(size < abi::REACH)?;
        let size = self.system.exprs.constant(size, 64);
        self.create(path, id, Storage::Stack, size, Origin::Arbitrary)
    }

    fn create(
        &mut self,
        path: &mut Path,
        id: InstId,
        storage: Storage,
        size: Expr,
        origin: Origin,
    ) -> Step<Slot> {
        const MAX_FROM_ONE_SITE: usize = 4;
        let (function, objects) = (path.frame().at.0, &mut path.memory.objects);
        let mut homes = (0..MAX_FROM_ONE_SITE).map(|number| Home::Site(function, id, number));
        let home = known(homes.find(|&home| objects.iter().all(|object| object.home != home)))?;
        objects.push(Object {
            home,
            name: self.name_of(function, id),
            storage,
            in_scope: true,
            size,
            origin,
            elements: None,
        });
        Ok(Slot::Pointer(Pointer { home, offset: None }))
    }

    /// A register that points to it gets no value, so that any use is a fault.
    fn destroy(path: &mut Path, position: usize) {
        path.memory.forget(position, Origin::Arbitrary);
        let home = path.memory.objects.remove(position).home;
        for frame in &mut path.frames {
            frame
                .values
                .retain(|_, slot| !matches!(slot, Slot::Pointer(pointer) if pointer.home == home));
        }
    }

    /// Gives a whole object new contents.
    fn overwrite(&mut self, path: &mut Path, target: Value, size: Value, origin: Origin) -> Step {
        let (target, size) = (self.pointer(path, target)?, self.bits(path, size)?);
        expect(target.offset.is_none())?;
        let position = self.object(path, target.home, true)?;
        let differs = self
            .system
            .exprs
            .apply(Op::Compare(Comparison::Ne), &[size, path.memory.objects[position].size]);
        self.fault_if(path, differs)?;
        path.memory.forget(position, origin);
        Ok(())
    }

    pub(super) fn serve_memory(
        &mut self,
        path: &mut Path,
        id: InstId,
        service: Service,
        args: &[Value],
    ) -> Step {
        let number =
            |index: usize| known(args.get(index).and_then(|&arg| self.program.constant(arg)));
        let on_stack = |object: &Object| object.storage == Storage::Stack;
        let result = match service {
            Service::StackSave => {
                Slot::Height(path.memory.objects.iter().filter(|it| on_stack(it)).count())
            }
            Service::StackRestore => {
                let Slot::Height(height) = self.slot(path, args[0])? else {
                    return Err(End::NotUnderstood);
                };
                while let Some((position, _)) =
                    path.memory.objects.iter().enumerate().filter(|it| on_stack(it.1)).nth(height)
                {
                    Self::destroy(path, position);
                }
                return Ok(());
            }
            Service::Lifetime => {
                let (in_scope, pointer) =
                    (number(1)? == Stage::Started as u64, self.pointer(path, args[0])?);
                let is_meant = |object: &Object| {
                    Pointer { home: object.home, offset: None } == pointer && on_stack(object)
                };
                let position = known(path.memory.objects.iter().position(is_meant))?;
                path.memory.objects[position].in_scope = in_scope;
                path.memory.forget(position, Origin::Arbitrary);
                return Ok(());
            }
            Service::Allocate => {
                let storage = known(
                    Storage::from_code(number(0)?)
                        .filter(|it| matches!(it, Storage::Stack | Storage::Malloc)),
                )?;
                let origin = if number(2)? != 0 { Origin::Zeros } else { Origin::Arbitrary };
                let size = self.bits(path, args[1])?;
                let is_too_large =
                    self.system.exprs.compare_with(Comparison::Uge, size, abi::REACH);
                let may_be =
                    self.system.exprs.as_constant(is_too_large).is_none_or(|bit| bit.value() != 0);
                self.system.has_large_arrays |=
                    may_be && storage == Storage::Stack && self.leniency.ignores_large_arrays;
                self.system.has_large_blocks |= may_be && storage == Storage::Malloc;
                let null = Slot::Bits(self.system.exprs.constant(0, 64));
                self.fork(path, is_too_large, |this, side| {
                    if storage == Storage::Stack {
                        expect(
                            this.leniency.ignores_large_arrays
                                && this.system.exprs.as_constant(size).is_none(),
                        )?;
                        return Err(End::Done);
                    }
                    side.frame().values.insert(id, null);
                    Ok(())
                })?;
                self.create(path, id, storage, size, origin)?
            }
            Service::Free => {
                expect(number(0)? == Storage::Malloc as u64)?;
                if let Slot::Bits(bits) = self.slot(path, args[1])? {
                    let is_stray = self.system.exprs.compare_with(Comparison::Ne, bits, 0);
                    return self.fault_if(path, is_stray);
                }
                let pointer = self.pointer(path, args[1])?;
                let position = self.object(path, pointer.home, true)?;
                expect(
                    pointer.offset.is_none()
                        && path.memory.objects[position].storage == Storage::Malloc,
                )?;
                Self::destroy(path, position);
                return Ok(());
            }
            Service::Expose => return expect(matches!(self.slot(path, args[0])?, Slot::Height(_))),
            Service::MakeSymbolic => {
                return self.overwrite(path, args[0], args[1], Origin::Arbitrary);
            }
            Service::Fill => {
                let origin = if number(1).is_ok_and(|byte| byte == 0) {
                    Origin::Zeros
                } else {
                    Origin::Arbitrary
                };
                return self.overwrite(path, args[0], args[2], origin);
            }
            _ => return Err(End::NotUnderstood),
        };
        path.frame().values.insert(id, result);
        Ok(())
    }
}
