//! Replaces each value by its parts.
//!
//! Instructions that only move values are handled here, the same way at each level. Those that
//! compute go to the level's [`Expander`].

use rustc_hash::FxHashMap;
use symjit_ir::interface::Fault;
use symjit_ir::{
    Access, Body, Builder, Call, Entity, Inst, InstId, Module, Op, Rewrite, Seed, SideTable,
    Signedness, Type, TypeId, Value, rewrite,
};

use super::shape::{Cell, Decompositions, Level, result_type};
use super::{Result, Unsupported, unsupported};
use crate::code::{Code, values, with_code};
use crate::code::{Scalar, repack};

/// What one level does with the instructions that compute.
pub trait Expander {
    /// Whether it wants this instruction whatever its types, and even if it is a call.
    fn claims(&self, module: &Module, body: &Body, inst: &Inst) -> bool;

    /// Writes code for an instruction, and gives the parts of its result.
    fn expand<'c>(&mut self, site: &Site<'_, 'c>) -> Result<Vec<Scalar<'c>>>;
}

/// An instruction whose operands have been split.
pub struct Site<'s, 'c> {
    pub code: Code<'c>,
    pub op: &'s Op,
    /// In the order of [`Op::operands`].
    pub operands: &'s [Operand<'c>],
    /// The type of the result before it was split or, for a vector, of its lanes.
    pub element: &'s Type,
    /// The types of the parts of the result.
    pub results: &'s [TypeId],
}

/// An operand that has been split.
pub struct Operand<'c> {
    /// Its type before it was split or, for a vector, that of its lanes.
    pub element: Type,
    pub parts: Vec<Scalar<'c>>,
}

impl<'c> Operand<'c> {
    /// A lane of a vector. A scalar stands for itself in every lane.
    pub fn lane(&self, index: usize) -> Scalar<'c> {
        self.parts[if self.parts.len() == 1 { 0 } else { index }]
    }
}

impl<'c> Site<'_, 'c> {
    /// The same instruction on other operands.
    pub fn copy(&self, ty: TypeId, operand: impl Fn(&Operand<'c>) -> Scalar<'c>) -> Scalar<'c> {
        let (mut op, mut operands) = (self.op.clone(), self.operands.iter().map(operand));
        op.for_each_operand_mut(|value| *value = operands.next().map_or(*value, |new| new.value));
        self.code.push(op, ty)
    }
}

/// Whether `test` accepts the type of any value in a function.
pub fn mentions_type(module: &Module, body: &Body, test: impl Fn(TypeId) -> bool) -> bool {
    body.params.iter().any(|&param| test(body.insts[param].ty))
        || body.placed().any(|(_, inst)| involves_type(module, body, inst, &test))
}

fn involves_type(module: &Module, body: &Body, inst: &Inst, test: impl Fn(TypeId) -> bool) -> bool {
    let mut found = test(inst.ty);
    inst.op.for_each_operand(|operand| found |= test(module.type_of(body, operand)));
    found
}

/// Splits the values of a function, and tells whether there was anything to do.
pub fn split(
    module: &mut Module,
    body: &mut Body,
    shapes: &mut Decompositions,
    expander: &mut impl Expander,
) -> bool {
    let level = shapes.level;
    if !mentions_type(module, body, |ty| !level.keeps(&module.types, ty))
        && !body.placed().any(|(_, inst)| expander.claims(module, body, inst))
    {
        return false;
    }
    // In unreachable code, a value may be defined by itself.
    body.remove_unreachable_blocks();
    let mut splitter = Splitter { shapes, parts: FxHashMap::default(), late: SideTable::default() };
    splitter.split_params(module, body);
    let mut lost_edges = false;
    rewrite(module, body, |builder, id| {
        let (module, body) = (&*builder.module, &*builder.body);
        let inst = &body.insts[id];
        let claimed = expander.claims(module, body, inst);
        if !claimed && !involves_type(module, body, inst, |ty| !level.keeps(&module.types, ty)) {
            return Rewrite::Keep;
        }
        let (inst, first_new) = (inst.clone(), body.insts.len());
        let parts = with_code(builder, |code| {
            splitter.instruction(code, &inst, claimed, expander).map(|parts| values(&parts))
        });
        let parts = parts.unwrap_or_else(|reason| {
            lost_edges |= inst.op.is_terminator();
            splitter.give_up(builder, &inst, &reason)
        });
        if let [Value::Local(new)] = parts[..]
            && new.index() >= first_new
        {
            let new = &mut builder.body.insts[new];
            (new.name, new.variable) = (inst.name, inst.variable.or(new.variable));
        }
        splitter.define(builder.module, id, inst.ty, parts);
        Rewrite::Remove
    });
    body.substitute(&splitter.late);
    if lost_edges {
        body.remove_unreachable_blocks();
    }
    true
}

struct Splitter<'s> {
    shapes: &'s mut Decompositions,
    /// For a value that is used before its definition is met, these are stand-ins.
    parts: FxHashMap<InstId, Vec<Value>>,
    /// What replaces each stand-in, and each expanded value whose type is kept.
    late: SideTable<InstId, Option<Value>>,
}

impl Splitter<'_> {
    fn split_params(&mut self, module: &mut Module, body: &mut Body) {
        for param in std::mem::take(&mut body.params) {
            let old = body.insts[param].clone();
            if self.shapes.level.keeps(&module.types, old.ty) {
                body.params.push(param);
                continue;
            }
            let types = self.shapes.parts(module, old.ty).into_iter();
            let parts: Vec<_> =
                types.map(|ty| body.insts.push(Inst::new(Op::Param, ty, old.loc))).collect();
            body.params.extend(&parts);
            self.parts.insert(param, parts.into_iter().map(Value::Local).collect());
        }
    }

    fn define(&mut self, module: &Module, id: InstId, ty: TypeId, parts: Vec<Value>) {
        if self.shapes.level.keeps(&module.types, ty) {
            self.late[id] = parts.first().copied();
        }
        for (stand_in, &part) in self.parts.get(&id).into_iter().flatten().zip(&parts) {
            if let Value::Local(stand_in) = *stand_in {
                self.late[stand_in] = Some(part);
            }
        }
        self.parts.insert(id, parts);
    }

    fn parts_of(&mut self, builder: &mut Builder, value: Value) -> Result<Vec<Value>> {
        let ty = builder.type_of(value);
        let shape = self.shapes.of(builder.module, ty)?;
        match value {
            Value::Const(id) => self.shapes.constant(builder.module, id),
            Value::Local(id) if shape.parts == [ty] => Ok(vec![self.late[id].unwrap_or(value)]),
            Value::Local(id) => {
                let stand_in = |&ty| {
                    Value::Local(builder.body.insts.push(Inst::new(Op::Param, ty, builder.loc)))
                };
                Ok(self
                    .parts
                    .entry(id)
                    .or_insert_with(|| shape.parts.iter().map(stand_in).collect())
                    .clone())
            }
        }
    }

    /// Ends the path, and gives parts for the code that follows and is never run.
    fn give_up(&mut self, builder: &mut Builder, inst: &Inst, reason: &Unsupported) -> Vec<Value> {
        // Nothing may stand between phis. What computes or uses this one faults in its stead.
        if !matches!(inst.op, Op::Phi(_)) {
            builder.fault(Fault::Unsupported, &reason.0);
        }
        if inst.op.is_terminator() {
            builder.effect(Op::Unreachable);
        }
        let types = self.shapes.parts(builder.module, inst.ty);
        let filler = |ty| match inst.op {
            Op::Phi(_) => builder.module.constants.intern(ty, symjit_ir::ConstantKind::Poison),
            _ => builder.module.zero(ty),
        };
        types.into_iter().map(filler).map(Value::Const).collect()
    }

    fn instruction<'c>(
        &mut self,
        code: Code<'c>,
        inst: &Inst,
        claimed: bool,
        expander: &mut impl Expander,
    ) -> Result<Vec<Scalar<'c>>> {
        let element_of = |ty: TypeId| {
            let types = &code.builder().module.types;
            match types[ty] {
                Type::Vector { element, .. } => types[element].clone(),
                ref other => other.clone(),
            }
        };
        let shape = self.shapes.of(code.builder().module, inst.ty)?;
        let mut operands = Vec::new();
        for value in inst.op.operands() {
            let parts = self.parts_of(&mut code.builder(), value)?;
            operands.push(Operand {
                element: element_of(code.scalar(value).ty),
                parts: code.scalars(&parts),
            });
        }
        let element = element_of(inst.ty);
        let site = Site {
            code,
            op: &inst.op,
            operands: &operands,
            element: &element,
            results: &shape.parts,
        };
        let first = || operands[0].parts.as_slice();
        Ok(match &inst.op {
            _ if claimed => expander.expand(&site)?,
            Op::Phi(_) | Op::Select { .. } | Op::FixUndef(_) => {
                let copy = |(index, &ty)| site.copy(ty, |operand| operand.lane(index));
                shape.parts.iter().enumerate().map(copy).collect()
            }
            Op::LiftAny(seed) => arbitrary(&site, seed, self.shapes.level),
            Op::ExtractValue { aggregate, path } => {
                let ty = code.scalar(*aggregate).ty;
                first()[self.shapes.range(code.builder().module, ty, path)?].to_vec()
            }
            Op::InsertValue { path, .. } => {
                let mut parts = first().to_vec();
                let range = self.shapes.range(code.builder().module, inst.ty, path)?;
                parts[range].copy_from_slice(&operands[1].parts);
                parts
            }
            Op::Load { access, .. } => {
                let mut parts = Vec::new();
                for cell in &shape.cells {
                    let (pointer, access) = locate(cell, first()[0], *access);
                    let loaded = code.push(Op::Load { pointer, access }, cell.ty);
                    parts.extend(repack(&[loaded], &shape.parts[parts.len()..][..cell.parts]));
                }
                parts
            }
            Op::Store { value, access, .. } => {
                let (ty, mut rest) = (code.scalar(*value).ty, first());
                let shape = self.shapes.of(code.builder().module, ty)?;
                for cell in &shape.cells {
                    let value = repack(&rest[..cell.parts], &[cell.ty])[0].value;
                    let (pointer, access) = locate(cell, operands[1].parts[0], *access);
                    code.builder().effect(Op::Store { value, pointer, access });
                    rest = &rest[cell.parts..];
                }
                Vec::new()
            }
            Op::Call(call) => {
                let signature = self.shapes.signature(code.builder().module, call.signature);
                let args = operands[1..].iter().flat_map(|arg| values(&arg.parts)).collect();
                let call = Call { callee: first()[0].value, signature, args, attrs: Vec::new() };
                let ty = result_type(&mut code.builder().module.types, &shape.parts);
                take_results(code.push(Op::Call(Box::new(call)), ty), shape.parts.len())
            }
            Op::Ret(_) => {
                give_results(code, first());
                Vec::new()
            }
            Op::CmpXchg { .. }
            | Op::AtomicRmw { .. }
            | Op::VaArg(_)
            | Op::Invoke { .. }
            | Op::LandingPad { .. }
            | Op::Resume(_) => {
                return unsupported("an instruction that must be lowered before legalisation");
            }
            _ => expander.expand(&site)?,
        })
    }
}

/// Returns these parts.
pub fn give_results(code: Code, parts: &[Scalar]) {
    let mut builder = code.builder();
    let types: Vec<_> = parts.iter().map(|part| part.ty).collect();
    let ty = result_type(&mut builder.module.types, &types);
    let result = match parts {
        [] => None,
        [only] => Some(only.value),
        _ => Some(builder.tuple(ty, &values(parts))),
    };
    builder.effect(Op::Ret(result));
}

/// The `count` parts that a call returned.
pub fn take_results(call: Scalar, count: usize) -> Vec<Scalar> {
    if count == 1 {
        return vec![call];
    }
    let fields: Vec<_> =
        (0..count as u32).map(|i| call.code.builder().field(call.value, i)).collect();
    call.code.scalars(&fields)
}

/// The address of a cell, and how to access it.
fn locate(cell: &Cell, base: Scalar, access: Access) -> (Value, Access) {
    let align = access.align.map(|align| 1 << (align | cell.offset).trailing_zeros().min(63));
    (base.offset(cell.offset).value, Access { align, ..access })
}

/// One arbitrary value for each part, each named after its place in the whole.
fn arbitrary<'c>(site: &Site<'_, 'c>, seed: &Seed, level: Level) -> Vec<Scalar<'c>> {
    let part = |(index, &ty): (usize, &TypeId)| {
        let mut seed = seed.clone();
        if level == Level::Limbs {
            let low = 64 * index as u32;
            seed.name = format!("{}[{}:{low}]", seed.name, low + site.code.width_of(ty) - 1).into();
            if index + 1 < site.results.len() {
                seed.signedness = Signedness::Unsigned;
            }
        } else if site.results.len() > 1 {
            seed.name = format!("{}[{index}]", seed.name).into();
        }
        site.code.push(Op::LiftAny(Box::new(seed)), ty)
    };
    site.results.iter().enumerate().map(part).collect()
}
