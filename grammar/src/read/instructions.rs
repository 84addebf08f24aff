//! The operations that take more than a line to build, mostly to work out their result types.
//!
//! Operands that do not fit still get some result type. The verifier says what is wrong with them.

use rustc_hash::FxHashMap;
use symjit_ir::{
    BinaryOp, BlockId, Call, ConstantKind, FloatPredicate, IntPredicate, Op, ParamAttrs, Type,
    TypeId, Value,
};

use super::attributes::trimmed;
use super::{Attribute, Flags, Literal, Reader, Typed};
use crate::error::{Offset, Result, fail};

/// An argument as it is written.
#[derive(Clone, Copy)]
pub(crate) enum Argument<'a> {
    Value(Value, ParamAttrs),
    Metadata(Metadata<'a>),
}

/// An operand of a debug record, or an argument of type `metadata`.
#[derive(Clone, Copy)]
pub(crate) enum Metadata<'a> {
    Node(&'a str),
    Value(Value),
}

/// If an intrinsic only annotates the code with metadata, the kind of debug record that it amounts to.
pub(super) fn annotation(function: &str) -> Option<&str> {
    match function.trim_matches('"').strip_prefix("llvm.")? {
        "experimental.noalias.scope.decl" => Some("scope"),
        rest => rest
            .strip_prefix("dbg.")
            .filter(|kind| matches!(*kind, "declare" | "value" | "assign" | "addr" | "label")),
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn binary(&self, op: BinaryOp, flags: Flags, lhs: Value, rhs: Value) -> Typed {
        (Op::Binary { op, flags: flags.wrap, lhs, rhs }, self.type_of(lhs))
    }

    pub(crate) fn int_compare(
        &mut self,
        at: Offset,
        flags: Flags,
        lhs: Value,
        rhs: Value,
    ) -> Result<Typed> {
        let predicate =
            flags.keyword(at, "a predicate such as `eq` or `slt`", IntPredicate::from_keyword)?;
        Ok((Op::ICmp { predicate, lhs, rhs }, self.shaped_like(lhs, TypeId::I1)))
    }

    pub(crate) fn float_compare(
        &mut self,
        at: Offset,
        flags: Flags,
        lhs: Value,
        rhs: Value,
    ) -> Result<Typed> {
        let predicate = flags.keyword(
            at,
            "a predicate such as `oeq` or `olt`",
            FloatPredicate::from_keyword,
        )?;
        Ok((Op::FCmp { predicate, lhs, rhs }, self.shaped_like(lhs, TypeId::I1)))
    }

    /// `scalar`, as a vector or an abstract twin if `model` is one.
    fn shaped_like(&mut self, model: Value, scalar: TypeId) -> TypeId {
        match self.module.types[self.type_of(model)] {
            Type::Vector { len, scalable, .. } => {
                self.intern(Type::Vector { len, element: scalar, scalable })
            }
            Type::Abstract(_) => self.twin(scalar),
            _ => scalar,
        }
    }

    /// The type of the scalars in a value.
    pub(crate) fn element_type(&self, value: Value) -> TypeId {
        match self.module.types[self.type_of(value)] {
            Type::Vector { element, .. } | Type::Abstract(element) => element,
            _ => self.type_of(value),
        }
    }

    pub(crate) fn phi(
        &mut self,
        ty: TypeId,
        entries: Vec<((Offset, Literal<'a>), BlockId)>,
    ) -> Result<Typed> {
        let mut incoming = Vec::with_capacity(entries.len());
        let mut seen = FxHashMap::default();
        for ((at, literal), block) in entries {
            let value = self.value(ty, (at, literal))?;
            match seen.insert(block, value) {
                None => incoming.push((block, value)),
                Some(earlier) if earlier == value => {}
                Some(_) => fail!(at, "this phi has two different values for one block"),
            }
        }
        Ok((Op::Phi(incoming), ty))
    }

    pub(crate) fn alloca(&mut self, element: TypeId, options: Vec<Attribute>) -> Typed {
        let (mut count, mut align, mut address_space) = (None, None, 0);
        for option in options {
            match option {
                Attribute::Count(value) => count = Some(value),
                Attribute::Align(bytes) => align = Some(bytes),
                Attribute::AddressSpace(space) => address_space = space,
                _ => {}
            }
        }
        (Op::Alloca { element, count, align }, self.pointer_in(address_space))
    }

    pub(crate) fn element_pointer(
        &mut self,
        flags: Flags,
        source: TypeId,
        base: Value,
        indices: Vec<Value>,
    ) -> Typed {
        let is_shaped = |value: &Value| self.element_type(*value) != self.type_of(*value);
        let model = indices.iter().copied().find(is_shaped).unwrap_or(base);
        let ty = self.shaped_like(model, self.element_type(base));
        (Op::GetElementPtr { source, base, indices, inbounds: flags.inbounds }, ty)
    }

    /// The result type of `cmpxchg`.
    pub(crate) fn exchange_type(&mut self, expected: Value) -> TypeId {
        let fields = vec![self.type_of(expected), TypeId::I1];
        self.module.types.tuple(fields)
    }

    pub(crate) fn extract_value(
        &mut self,
        at: Offset,
        aggregate: Value,
        path: Vec<u32>,
    ) -> Result<Typed> {
        let mut ty = self.type_of(aggregate);
        for &index in &path {
            match self.module.types.member(ty, index.into()) {
                Some(member) => ty = member,
                None => fail!(at, "{} has no member {index}", self.show(ty)),
            }
        }
        Ok((Op::ExtractValue { aggregate, path: path.as_slice().into() }, ty))
    }

    pub(crate) fn shuffle(&mut self, first: Value, second: Value, mask: Value) -> Typed {
        (
            Op::ShuffleVector { first, second, mask },
            self.shaped_like(mask, self.element_type(first)),
        )
    }

    /// `written` is the result type or the signature. A call that only annotates the code gives nothing.
    pub(crate) fn call(
        &mut self,
        address_space: u32,
        written: TypeId,
        (at, callee): (Offset, Literal<'a>),
        (arguments, forwards_varargs): (Vec<Argument<'a>>, bool),
    ) -> Result<Option<Typed>> {
        let name = if let Literal::Global(name) = callee { name } else { "" };
        if let Some(kind) = annotation(name) {
            let operands = arguments.iter().map(|argument| match *argument {
                Argument::Metadata(metadata) => metadata,
                Argument::Value(value, _) => Metadata::Value(value),
            });
            self.debug_record(kind, &operands.collect::<Vec<_>>());
            return Ok(None);
        }
        let args: Vec<_> = arguments.iter().map(|&argument| self.argument(argument)).collect();
        let attrs = trimmed(arguments.iter().map(|argument| match argument {
            Argument::Value(_, attrs) => *attrs,
            Argument::Metadata(_) => ParamAttrs::default(),
        }));
        let (signature, result) = match &self.module.types[written] {
            Type::Function(signature) => (written, signature.result),
            _ => {
                let params = args.iter().map(|&arg| self.type_of(arg)).collect();
                (self.module.types.function(written, params), written)
            }
        };
        if name.starts_with("llvm.") {
            self.symbols.call_intrinsic(at, name, signature);
        }
        let pointer = self.pointer_in(address_space);
        let callee = self.value(pointer, (at, callee))?;
        let call = Call { callee, signature, args, attrs };
        let op =
            if forwards_varargs { self.forwarding_call(&call) } else { Op::Call(Box::new(call)) };
        Ok(Some((op, result)))
    }

    fn argument(&mut self, argument: Argument) -> Value {
        let spelling = match argument {
            Argument::Value(value, _) => return value,
            Argument::Metadata(Metadata::Node(string)) if string.starts_with("!\"") => string,
            // Nodes are not kept, so a reference to one would dangle.
            Argument::Metadata(_) => "!{}",
        };
        let ty = self.foreign_type("metadata");
        Value::Const(self.module.constants.intern(ty, ConstantKind::Foreign(spelling.into())))
    }
}

/// The call of an `invoke` or `callbr`, and its result type.
pub(crate) fn plain_call(at: Offset, call: Option<Typed>) -> Result<(Box<Call>, TypeId)> {
    match call {
        Some((Op::Call(call), ty)) => Ok((call, ty)),
        _ => fail!(at, "only `call` can take `...` or a debug intrinsic"),
    }
}
