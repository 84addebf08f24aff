//! The types of the operands and result of each operation.

use rustc_hash::FxHashSet;

use super::{Check, Verifier, check_alignment, ensure};
use crate::print::mnemonic;
use crate::{
    BinaryOp, Call, CastOp, Clause, ConstId, ConstantKind, Op, Piece, RmwOp, Type, TypeId, Value,
};

/// The type of an operand.
type TypeOf<'a> = &'a dyn Fn(Value) -> TypeId;

/// How many scalars a type stands for, and of what kind. Most operations keep this.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lanes {
    Concrete,
    Abstract,
    Vector { len: u32, scalable: bool },
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Int,
    Float,
    Pointer,
}

impl Verifier<'_> {
    /// Checks an operation whose operands are well formed. `ret` is left to the caller.
    pub(super) fn operation(&mut self, op: &Op, ty: TypeId, type_of: TypeOf) -> Check {
        self.typing_rule(op, ty, type_of)
            .map_err(|why| format!("invalid `{}`: {why}", mnemonic(op)))
    }

    fn typing_rule(&mut self, op: &Op, ty: TypeId, type_of: TypeOf) -> Check {
        let types = &self.module.types;
        let result = match *op {
            Op::Param => return Err("it cannot stand in a block".into()),
            Op::Binary { op, flags, lhs, rhs } => {
                self.class(type_of(lhs), if op.is_float() { Class::Float } else { Class::Int })?;
                self.same("the second operand", type_of(rhs), type_of(lhs))?;
                let can_wrap =
                    matches!(op, BinaryOp::Add | BinaryOp::Sub | BinaryOp::Mul | BinaryOp::Shl);
                ensure!(can_wrap || !(flags.nsw || flags.nuw), "it takes neither `nsw` nor `nuw`");
                type_of(lhs)
            }
            Op::FNeg(value) => self.class(type_of(value), Class::Float).map(|_| type_of(value))?,
            Op::ICmp { lhs, rhs, .. } | Op::FCmp { lhs, rhs, .. } => {
                let (shape, scalar) = self.shape(type_of(lhs));
                let class = match op {
                    Op::FCmp { .. } => Class::Float,
                    _ if types.is_pointer(scalar) => Class::Pointer,
                    _ => Class::Int,
                };
                self.class(type_of(lhs), class)?;
                self.same("the second operand", type_of(rhs), type_of(lhs))?;
                return self.shaped_result(ty, shape, TypeId::I1);
            }
            Op::Cast { op, value } => return self.cast(op, type_of(value), ty),
            Op::Select { condition, then, otherwise } => {
                let (shape, scalar) = self.shape(type_of(condition));
                ensure!(
                    scalar == TypeId::I1 && (shape == Lanes::Concrete || shape == self.shape(ty).0),
                    "a condition of type {} cannot choose between values of type {}",
                    self.show(type_of(condition)),
                    self.show(ty)
                );
                self.same("the last operand", type_of(otherwise), type_of(then))?;
                type_of(then)
            }
            Op::Phi(ref incoming) => {
                self.value_type(ty)?;
                return incoming
                    .iter()
                    .try_for_each(|entry| self.same("an entry", type_of(entry.1), ty));
            }
            Op::FixUndef(value) => type_of(value),

            Op::Alloca { element, count, align } => {
                self.memory_type(element)?;
                check_alignment(align)?;
                count.map_or(Ok(()), |count| self.integer(type_of(count)))?;
                return self.pointer(ty);
            }
            Op::Load { pointer, access } => {
                self.access(type_of(pointer), ty, access.align)?;
                ty
            }
            Op::Store { value, pointer, access } => {
                self.access(type_of(pointer), type_of(value), access.align)?;
                TypeId::VOID
            }
            Op::GetElementPtr { source, base, ref indices, .. } => {
                return self.element_pointer(source, base, indices, ty, type_of);
            }
            Op::CmpXchg { pointer, expected, new, access, .. } => {
                let held = type_of(expected);
                self.access(type_of(pointer), held, access.align)?;
                if !types.is_pointer(held) {
                    self.integer(held)?;
                }
                self.same("the new value", type_of(new), held)?;
                let fields = types.as_struct(ty).map(|pair| &pair.fields[..]);
                ensure!(fields == Some(&[held, TypeId::I1]), "it gives the old value and an `i1`");
                ty
            }
            Op::AtomicRmw { op, pointer, value, access } => {
                use RmwOp::{FAdd, FMax, FMaximum, FMin, FMinimum, FSub, Xchg};
                let held = type_of(value);
                self.access(type_of(pointer), held, access.align)?;
                match op {
                    Xchg => ensure!(self.is_scalar(held), "it cannot swap {}", self.show(held)),
                    FAdd | FSub | FMax | FMin | FMaximum | FMinimum => {
                        self.class(held, Class::Float)?;
                    }
                    _ => self.integer(held)?,
                }
                held
            }

            Op::ExtractValue { aggregate, ref path } => self.member_at(type_of(aggregate), path)?,
            Op::InsertValue { aggregate, member, ref path } => {
                self.same(
                    "the member",
                    type_of(member),
                    self.member_at(type_of(aggregate), path)?,
                )?;
                type_of(aggregate)
            }
            Op::ExtractElement { vector, index } => {
                self.integer(type_of(index))?;
                self.vector(type_of(vector))?.1
            }
            Op::InsertElement { vector, element, index } => {
                self.integer(type_of(index))?;
                self.same("the element", type_of(element), self.vector(type_of(vector))?.1)?;
                type_of(vector)
            }
            Op::ShuffleVector { first, second, mask } => {
                let (len, element) = self.vector(type_of(first))?;
                self.same("the second vector", type_of(second), type_of(first))?;
                self.same("an element of the mask", self.vector(type_of(mask))?.1, TypeId::I32)?;
                ensure!(
                    matches!(mask, Value::Const(mask) if self.picks_below(mask, 2 * u64::from(len))),
                    "the mask must be a constant with indices below {}",
                    2 * len
                );
                return self.shaped_result(ty, self.shape(type_of(mask)).0, element);
            }

            Op::Call(ref call) | Op::Invoke { ref call, .. } => self.call(call, type_of)?,
            Op::VaArg(list) => self.access(type_of(list), ty, None).map(|()| ty)?,
            Op::LandingPad { cleanup, ref clauses } => {
                ensure!(cleanup || !clauses.is_empty(), "it needs `cleanup` or a clause");
                clauses.iter().try_for_each(|&clause| self.clause(clause))?;
                return self.memory_type(ty);
            }

            Op::Lift(value) => return self.shaped_result(ty, Lanes::Abstract, type_of(value)),
            Op::LiftAny(_) => return self.sized_type(ty).map(drop),
            Op::Lower(value) => self.twin_of(type_of(value))?,
            Op::Freeze { value, pointer } => {
                self.twin_of(type_of(value))?;
                self.pointer(types.concrete(type_of(pointer)))?;
                TypeId::VOID
            }
            Op::Thaw { pointer } => {
                self.pointer(types.concrete(type_of(pointer)))?;
                return self.twin_of(ty).map(drop);
            }
            Op::Choose(condition) | Op::Assume { condition, .. } => {
                ensure!(
                    types[type_of(condition)] == Type::Abstract(TypeId::I1),
                    "the condition has type {}, expected `abstract<i1>`",
                    self.show(type_of(condition))
                );
                if matches!(op, Op::Choose(_)) { TypeId::I1 } else { TypeId::VOID }
            }

            Op::CondBr { condition, .. } => {
                self.same("the condition", type_of(condition), TypeId::I1).map(|()| TypeId::VOID)?
            }
            Op::Switch { value, ref cases, .. } => self
                .cases(type_of(value), cases.iter().map(|case| case.0))
                .map(|()| TypeId::VOID)?,
            Op::IndirectBr { address, .. } => {
                self.pointer(type_of(address)).map(|()| TypeId::VOID)?
            }
            Op::Fence(_) | Op::Ret(_) | Op::Br(_) | Op::Resume(_) | Op::Unreachable => TypeId::VOID,
            Op::Foreign(ref foreign) => {
                for piece in &foreign.pieces {
                    if let Piece::Type(mentioned) = piece {
                        self.facts(*mentioned)?;
                    }
                }
                ty
            }
        };
        self.same("the result", ty, result)
    }

    fn shape(&self, ty: TypeId) -> (Lanes, TypeId) {
        match self.module.types[ty] {
            Type::Abstract(scalar) => (Lanes::Abstract, scalar),
            Type::Vector { len, element, scalable } => (Lanes::Vector { len, scalable }, element),
            _ => (Lanes::Concrete, ty),
        }
    }

    fn shaped_result(&self, ty: TypeId, shape: Lanes, scalar: TypeId) -> Check {
        ensure!(self.shape(ty) == (shape, scalar), "the result cannot have type {}", self.show(ty));
        Ok(())
    }

    /// Checks the class of the scalars in `ty`, and gives their width.
    fn class(&self, ty: TypeId, class: Class) -> Check<u32> {
        let expected = match (&self.module.types[self.shape(ty).1], class) {
            (Type::Int(width), Class::Int) => return Ok(*width),
            (Type::Float(kind), Class::Float) => return Ok(kind.width()),
            (Type::Ptr { .. }, Class::Pointer) => return Ok(64),
            (_, Class::Int) => "an integer",
            (_, Class::Float) => "a floating-point",
            (_, Class::Pointer) => "a pointer",
        };
        Err(format!("expected {expected} type, found {}", self.show(ty)))
    }

    fn integer(&self, ty: TypeId) -> Check {
        let is_integer = self.module.types.int_width(ty).is_some();
        ensure!(is_integer, "expected an integer, found {}", self.show(ty));
        Ok(())
    }

    fn vector(&self, ty: TypeId) -> Check<(u32, TypeId)> {
        match self.module.types[ty] {
            Type::Vector { len, element, .. } => Ok((len, element)),
            _ => Err(format!("expected a vector, found {}", self.show(ty))),
        }
    }

    /// `t` for `α(t)`.
    fn twin_of(&self, ty: TypeId) -> Check<TypeId> {
        let types = &self.module.types;
        ensure!(types.is_abstract(ty), "expected an abstract type, found {}", self.show(ty));
        Ok(types.concrete(ty))
    }

    fn access(&mut self, pointer: TypeId, held: TypeId, align: Option<u64>) -> Check {
        self.pointer(pointer)?;
        self.memory_type(held)?;
        check_alignment(align)
    }

    fn cast(&self, op: CastOp, from: TypeId, to: TypeId) -> Check {
        use Class::{Float, Int, Pointer};
        let (from_class, to_class) = match op {
            CastOp::Trunc | CastOp::ZExt | CastOp::SExt => (Int, Int),
            CastOp::FpTrunc | CastOp::FpExt => (Float, Float),
            CastOp::FpToUi | CastOp::FpToSi => (Float, Int),
            CastOp::UiToFp | CastOp::SiToFp => (Int, Float),
            CastOp::PtrToInt => (Pointer, Int),
            CastOp::IntToPtr => (Int, Pointer),
            CastOp::AddrSpaceCast => (Pointer, Pointer),
            CastOp::Bitcast => return self.bitcast(from, to),
        };
        let (before, after) = (self.class(from, from_class)?, self.class(to, to_class)?);
        let widths_fit = match op {
            CastOp::Trunc | CastOp::FpTrunc => before > after,
            CastOp::ZExt | CastOp::SExt | CastOp::FpExt => before < after,
            _ => true,
        };
        self.can_cast(widths_fit && self.shape(from).0 == self.shape(to).0, from, to)
    }

    fn bitcast(&self, from: TypeId, to: TypeId) -> Check {
        let types = &self.module.types;
        // What must agree: the number of bits, scalability, abstractness, and which pointer type if any.
        let outline = |ty: TypeId| {
            let (shape, scalar) = self.shape(ty);
            let (len, scalable) = match shape {
                Lanes::Vector { len, scalable } => (len, scalable),
                _ => (1, false),
            };
            let width = match &types[scalar] {
                Type::Foreign(name) if &**name == "x86_mmx" => 64,
                Type::Foreign(name) if &**name == "x86_amx" => 8192,
                _ => types.scalar_width(scalar)?,
            };
            let pointer = types.is_pointer(scalar).then_some(scalar);
            Some((u64::from(width) * u64::from(len), scalable, shape == Lanes::Abstract, pointer))
        };
        self.can_cast(outline(from).is_some() && outline(from) == outline(to), from, to)
    }

    fn can_cast(&self, possible: bool, from: TypeId, to: TypeId) -> Check {
        ensure!(possible, "it cannot turn {} into {}", self.show(from), self.show(to));
        Ok(())
    }

    fn element_pointer(
        &mut self,
        source: TypeId,
        base: Value,
        indices: &[Value],
        ty: TypeId,
        type_of: TypeOf,
    ) -> Check {
        let types = &self.module.types;
        self.memory_type(source)?;
        self.class(type_of(base), Class::Pointer)?;
        let mut shape = self.shape(type_of(base)).0;
        let mut reached = source;
        for (position, &index) in indices.iter().enumerate() {
            self.class(type_of(index), Class::Int)?;
            match self.shape(type_of(index)).0 {
                Lanes::Concrete => {}
                other if shape == Lanes::Concrete => shape = other,
                other => ensure!(other == shape, "its operands differ in length or abstractness"),
            }
            if position == 0 {
                continue;
            }
            let field = match types.as_struct(reached) {
                Some(_) => {
                    self.field_index(index).ok_or("a field index must be an `i32` constant")?
                }
                None => 0,
            };
            let Some(member) = types.member(reached, field) else {
                return Err(format!("{} has no member {field}", self.show(reached)));
            };
            reached = member;
        }
        if shape == Lanes::Concrete && types.is_abstract(ty) {
            shape = Lanes::Abstract;
        }
        self.shaped_result(ty, shape, self.shape(type_of(base)).1)
    }

    /// The value of an `i32` constant, or of a vector that repeats one.
    fn field_index(&self, index: Value) -> Option<u64> {
        let Value::Const(id) = index else { return None };
        let constant = &self.module.constants[id];
        match &constant.kind {
            ConstantKind::Bits(bits) if constant.ty == TypeId::I32 => Some(*bits),
            ConstantKind::Zero => Some(0),
            ConstantKind::Aggregate(lanes) if lanes.windows(2).all(|pair| pair[0] == pair[1]) => {
                self.field_index(Value::Const(*lanes.first()?))
            }
            _ => None,
        }
    }

    fn member_at(&self, aggregate: TypeId, path: &[u32]) -> Check<TypeId> {
        let types = &self.module.types;
        ensure!(!path.is_empty(), "it needs an index");
        path.iter().map(|&index| u64::from(index)).try_fold(aggregate, |outer, index| {
            let exists = !matches!(types[outer], Type::Vector { .. })
                && types.member_count(outer).is_some_and(|count| index < count);
            let member = types.member(outer, index).filter(|_| exists);
            member.ok_or_else(|| format!("{} has no member {index}", self.show(outer)))
        })
    }

    fn picks_below(&self, mask: ConstId, limit: u64) -> bool {
        match &self.module.constants[mask].kind {
            ConstantKind::Bits(index) => *index < limit,
            ConstantKind::Zero | ConstantKind::Undef | ConstantKind::Poison => true,
            ConstantKind::Aggregate(lanes) => {
                lanes.iter().all(|&lane| self.picks_below(lane, limit))
            }
            _ => false,
        }
    }

    /// Checks a call against the signature that it assumes, and gives its result type.
    fn call(&mut self, call: &Call, type_of: TypeOf) -> Check<TypeId> {
        let signature = self.signature(call.signature)?;
        self.pointer(type_of(call.callee))?;
        let (fixed, given) = (signature.params.len(), call.args.len());
        ensure!(
            given == fixed || signature.variadic && given > fixed,
            "the number of arguments for {} must be {}{fixed}, found {given}",
            self.show(call.signature),
            if signature.variadic { "at least " } else { "" }
        );
        for (number, (&arg, &param)) in (1..).zip(call.args.iter().zip(&signature.params)) {
            if type_of(arg) != param {
                self.same(&format!("argument {number}"), type_of(arg), param)?;
            }
        }
        self.attributes(&call.attrs, call.args.iter().map(|&arg| type_of(arg)))?;
        Ok(signature.result)
    }

    fn clause(&mut self, clause: Clause) -> Check {
        let (Clause::Catch(id) | Clause::Filter(id)) = clause;
        self.constant(id)?;
        let ty = self.module.constants[id].ty;
        match (clause, &self.module.types[ty]) {
            (Clause::Catch(_), _) => self.pointer(ty),
            (Clause::Filter(_), Type::Array { element, .. }) => self.pointer(*element),
            _ => Err(format!("a filter is an array of pointers, found {}", self.show(ty))),
        }
    }

    fn cases(&mut self, ty: TypeId, cases: impl Iterator<Item = ConstId>) -> Check {
        self.integer(ty)?;
        let mut seen = FxHashSet::default();
        for case in cases {
            self.constant(case)?;
            let constant = &self.module.constants[case];
            self.same("a case", constant.ty, ty)?;
            let is_number = matches!(constant.kind, ConstantKind::Bits(_) | ConstantKind::Wide(_));
            ensure!(is_number, "each case must be a number");
            let spelling = || crate::print::print_constant(self.module, case);
            ensure!(seen.insert(case), "case {} appears twice", spelling());
        }
        Ok(())
    }
}
