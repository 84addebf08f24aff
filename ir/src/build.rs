//! Writing new code, and rewriting a function one instruction at a time.

use crate::interface::{Fault, Service};
use crate::{
    Access, BinaryOp, Block, BlockId, Body, Call, CastOp, ConstantKind, Inst, InstId, IntPredicate,
    Location, Module, Op, SideTable, SymbolId, TypeId, Value, WrapFlags,
};

/// Appends instructions to a block.
pub struct Builder<'a> {
    /// The module, for its types, constants and symbols.
    pub module: &'a mut Module,
    /// The function being written.
    pub body: &'a mut Body,
    /// Where the next instruction goes.
    pub block: BlockId,
    /// The location that new instructions get.
    pub loc: Location,
}

impl Module {
    /// Adds an internal function. `write` gets a builder at its entry, and its parameters.
    pub fn synthesise(
        &mut self,
        name: &str,
        result: TypeId,
        params: &[TypeId],
        write: impl FnOnce(&mut Builder, &[Value]),
    ) -> SymbolId {
        let body = self.write_body(params, write);
        let signature = self.types.function(result, params.to_vec());
        self.add_function(name, signature, Some(body))
    }

    /// The code that `write` builds, as for [`Module::synthesise`].
    pub fn write_body(
        &mut self,
        params: &[TypeId],
        write: impl FnOnce(&mut Builder, &[Value]),
    ) -> Body {
        let mut body = Body::default();
        let loc = Location::default();
        body.params =
            params.iter().map(|&ty| body.insts.push(Inst::new(Op::Param, ty, loc))).collect();
        let values: Vec<_> = body.params.iter().copied().map(Value::Local).collect();
        let block = body.blocks.push(Block::default());
        write(&mut Builder { module: self, body: &mut body, block, loc }, &values);
        body
    }
}

impl Builder<'_> {
    /// Appends an instruction.
    pub fn push(&mut self, op: Op, ty: TypeId) -> Value {
        let id = self.body.insts.push(Inst::new(op, ty, self.loc));
        self.body.blocks[self.block].insts.push(id);
        Value::Local(id)
    }

    /// Appends an instruction with no result.
    pub fn effect(&mut self, op: Op) {
        self.push(op, TypeId::VOID);
    }

    /// Adds an empty block. An empty name leaves it unnamed.
    pub fn new_block(&mut self, name: &str) -> BlockId {
        self.body
            .blocks
            .push(Block { name: (!name.is_empty()).then(|| name.into()), insts: Vec::new() })
    }

    /// The type of an operand.
    pub fn type_of(&self, value: Value) -> TypeId {
        self.module.type_of(self.body, value)
    }

    /// A scalar constant.
    pub fn bits(&mut self, ty: TypeId, bits: u64) -> Value {
        Value::Const(self.module.bits(ty, bits))
    }

    /// An `i64` constant.
    pub fn word(&mut self, bits: u64) -> Value {
        self.bits(TypeId::I64, bits)
    }

    /// Arithmetic that wraps.
    pub fn binary(&mut self, op: BinaryOp, lhs: Value, rhs: Value) -> Value {
        self.push(Op::Binary { op, flags: WrapFlags::default(), lhs, rhs }, self.type_of(lhs))
    }

    /// Arithmetic with a constant on the right.
    pub fn binary_with(&mut self, op: BinaryOp, lhs: Value, rhs: u64) -> Value {
        let rhs = self.bits(self.type_of(lhs), rhs);
        self.binary(op, lhs, rhs)
    }

    /// `icmp` of two scalars.
    pub fn compare(&mut self, predicate: IntPredicate, lhs: Value, rhs: Value) -> Value {
        self.push(Op::ICmp { predicate, lhs, rhs }, TypeId::I1)
    }

    /// `icmp` with a constant on the right.
    pub fn compare_with(&mut self, predicate: IntPredicate, lhs: Value, rhs: u64) -> Value {
        let rhs = self.bits(self.type_of(lhs), rhs);
        self.compare(predicate, lhs, rhs)
    }

    /// `select`.
    pub fn select(&mut self, condition: Value, then: Value, otherwise: Value) -> Value {
        self.push(Op::Select { condition, then, otherwise }, self.type_of(then))
    }

    /// A cast, unless `value` has that type already.
    pub fn cast(&mut self, op: CastOp, value: Value, to: TypeId) -> Value {
        if self.type_of(value) == to { value } else { self.push(Op::Cast { op, value }, to) }
    }

    /// Truncates an integer, or widens it with `extension`.
    pub fn resize(&mut self, extension: CastOp, value: Value, to: TypeId) -> Value {
        let narrows = self.module.types.scalar_width(to)
            < self.module.types.scalar_width(self.type_of(value));
        self.cast(if narrows { CastOp::Trunc } else { extension }, value, to)
    }

    /// The bits of a scalar as another scalar type, cut or zero-extended.
    pub fn reinterpret(&mut self, value: Value, to: TypeId) -> Value {
        let from = self.type_of(value);
        if from == to {
            return value;
        }
        if let Some(bits) = self.module.as_bits(value)
            && (bits == 0 || !self.module.types.is_pointer(to))
        {
            return self.bits(to, bits);
        }
        let types = &mut self.module.types;
        let [from_int, to_int] =
            [from, to].map(|ty| types.int(types.scalar_width(ty).unwrap_or(64)));
        let to_bits = if types.is_pointer(from) { CastOp::PtrToInt } else { CastOp::Bitcast };
        let from_bits = if types.is_pointer(to) { CastOp::IntToPtr } else { CastOp::Bitcast };
        let bits = self.cast(to_bits, value, from_int);
        let bits = self.resize(CastOp::ZExt, bits, to_int);
        self.cast(from_bits, bits, to)
    }

    /// A plain load.
    pub fn load(&mut self, ty: TypeId, pointer: Value) -> Value {
        self.push(Op::Load { pointer, access: Access::default() }, ty)
    }

    /// A plain store.
    pub fn store(&mut self, value: Value, pointer: Value) {
        self.effect(Op::Store { value, pointer, access: Access::default() });
    }

    /// The address `bytes` past `base`.
    pub fn offset(&mut self, base: Value, bytes: u64) -> Value {
        if bytes == 0 {
            return base;
        }
        let indices = vec![self.word(bytes)];
        self.push(
            Op::GetElementPtr { source: TypeId::I8, base, indices, inbounds: true },
            self.type_of(base),
        )
    }

    /// A field of a struct value.
    ///
    /// # Panics
    /// If it has no such field.
    pub fn field(&mut self, aggregate: Value, index: u32) -> Value {
        let ty = self
            .module
            .types
            .member(self.type_of(aggregate), index.into())
            .expect("the field exists");
        self.push(Op::ExtractValue { aggregate, path: [index].into_iter().collect() }, ty)
    }

    /// A struct value of type `ty` with these fields.
    pub fn tuple(&mut self, ty: TypeId, fields: &[Value]) -> Value {
        let mut aggregate = Value::Const(self.module.constants.intern(ty, ConstantKind::Zero));
        for (index, &member) in (0..).zip(fields) {
            aggregate = self.push(
                Op::InsertValue { aggregate, member, path: [index].into_iter().collect() },
                ty,
            );
        }
        aggregate
    }

    /// Calls a function with its own signature.
    ///
    /// # Panics
    /// If `function` is not one.
    pub fn call(&mut self, function: SymbolId, args: Vec<Value>) -> Value {
        let signature = self.module.function(function).expect("the callee is a function").signature;
        let callee = Value::Const(self.module.address(function));
        let result = self.module.types.signature(signature).result;
        self.push(Op::Call(Box::new(Call { callee, signature, args, attrs: Vec::new() })), result)
    }

    /// Calls the runtime, from code that phase 1 has not seen yet. Arguments are zero-extended to fit.
    pub fn service(&mut self, service: Service, args: &[Value]) -> Value {
        let function = service.declare(self.module);
        let args = args
            .iter()
            .zip(service.params())
            .map(|(&arg, kind)| self.reinterpret(arg, kind.ty()))
            .collect();
        self.call(function, args)
    }

    /// Ends the path here with a fault. The code that follows is never run.
    pub fn fault(&mut self, fault: Fault, message: &str) {
        let args = [self.word(fault as u64), Value::Const(self.module.string(message))];
        self.service(Service::Fail, &args);
    }

    /// Ends the path with a fault if `condition` holds. Later code goes to a new block.
    pub fn fault_if(&mut self, condition: Value, fault: Fault, message: &str) {
        let (then, otherwise) = (self.new_block(""), self.new_block(""));
        self.effect(Op::CondBr { condition, then, otherwise });
        self.block = then;
        self.fault(fault, message);
        self.effect(Op::Unreachable);
        self.block = otherwise;
    }
}

/// What becomes of an instruction in [`rewrite`].
#[derive(Clone, Copy, Debug)]
pub enum Rewrite {
    /// It follows whatever was built. It may have been changed in place.
    Keep,
    /// It goes, and its uses get this value.
    Replace(Value),
    /// It goes, and has no uses.
    Remove,
}

/// Offers each instruction to `edit`, with a builder just before it.
///
/// `edit` may add blocks and leave the builder in any of them: the rest of the old block follows there, and
/// phis then name that block as their predecessor. If it routes a terminator's edges through other blocks, it
/// must update the phis itself. Operands are replaced only at the end, so `edit` sees the old ones.
pub fn rewrite(
    module: &mut Module,
    body: &mut Body,
    mut edit: impl FnMut(&mut Builder, InstId) -> Rewrite,
) {
    let mut replacements = None::<SideTable<InstId, Option<Value>>>;
    let mut moved_ends = None::<SideTable<BlockId, Option<BlockId>>>;
    let old_blocks = body.blocks.ids();
    let mut builder = Builder { module, body, block: BlockId::ENTRY, loc: Location::default() };
    let mut old_phis = Vec::new();
    for block in old_blocks {
        builder.block = block;
        let room = Vec::with_capacity(builder.body.blocks[block].insts.len());
        for id in std::mem::replace(&mut builder.body.blocks[block].insts, room) {
            builder.loc = builder.body.insts[id].loc;
            match edit(&mut builder, id) {
                Rewrite::Keep => builder.body.blocks[builder.block].insts.push(id),
                Rewrite::Replace(value) => replacements.get_or_insert_default()[id] = Some(value),
                Rewrite::Remove => {}
            }
        }
        old_phis.extend(builder.body.phis(block).map(|(phi, _)| phi));
        if builder.block != block {
            moved_ends.get_or_insert_default()[block] = Some(builder.block);
        }
    }
    if let Some(moved_ends) = moved_ends {
        for phi in old_phis {
            if let Op::Phi(incoming) = &mut body.insts[phi].op {
                incoming
                    .iter_mut()
                    .for_each(|(from, _)| *from = moved_ends[*from].unwrap_or(*from));
            }
        }
    }
    if let Some(replacements) = replacements {
        body.substitute(&replacements);
    }
}
