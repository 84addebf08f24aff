//! The `uninit` check: each value gets a mask of its uninitialised bits, and the program computes the masks.
//!
//! This is MemorySanitizer (Stepanov and Serebryany, 2015), with Memcheck's exact rules for addition and comparison
//! (Seward and Nethercote, 2005). Masks follow copies, calls and selections in silence. It is a fault only if a
//! branch, an address, a divisor, or something that leaves the program has a bit that is uninitialised. Unlike in
//! those tools, masks are passed as further parameters and results, and are abstract wherever their values are.

mod rules;

use symjit_ir::abi::Shape;
use symjit_ir::interface::{Fault, Service};
use symjit_ir::{
    Body, Builder, ConstantKind, Inst, InstId, Location, Module, Op, Origin, Rewrite, SideTable,
    TypeId, Types, Value, rewrite,
};

use crate::code::{Code, Scalar, tainted, with_code};

/// Needs core IR in which `undef` and LLVM's `freeze` still stand, and whose results are in their one form.
pub fn insert(module: &mut Module) {
    for function in module.symbols.ids() {
        let Some(old) = module.body(function).and(module.signature(function)).cloned() else {
            continue;
        };
        let types = &mut module.types;
        let (params, results) = (with_masks(types, old.params), results_of(types, old.result));
        let results = with_masks(types, results);
        let result = if results.is_empty() { old.result } else { types.tuple(results) };
        let signature = types.function(result, params);
        module
            .function_mut(function)
            .into_iter()
            .for_each(|function| function.signature = signature);
    }
    module.edit_bodies(|module, function, body| {
        let result = module.signature(function).map_or(TypeId::VOID, |signature| signature.result);
        Masks::insert(module, body, result);
    });
}

fn mask_type(types: &mut Types, ty: TypeId) -> TypeId {
    types.int(types.scalar_width(ty).unwrap_or(1))
}

fn with_masks(types: &mut Types, mut list: Vec<TypeId>) -> Vec<TypeId> {
    let masks: Vec<_> = list.iter().map(|&ty| mask_type(types, ty)).collect();
    list.extend(masks);
    list
}

fn results_of(types: &Types, result: TypeId) -> Vec<TypeId> {
    match types.as_struct(result) {
        Some(results) => results.fields.clone(),
        None => types.scalar_width(result).map(|_| result).into_iter().collect(),
    }
}

fn is_undefined(module: &Module, value: Value) -> bool {
    matches!(module.constant_kind(value), Some(ConstantKind::Undef | ConstantKind::Poison))
}

/// Whether an instruction only computes, so that its mask follows from those of its operands.
fn computes(module: &Module, op: &Op) -> bool {
    use Service::*;
    match op {
        // The optimiser freezes a value in order to branch on it early, where the program does not.
        Op::FixUndef(_) | Op::InsertValue { .. } | Op::ExtractValue { .. } | Op::LiftAny(_) => {
            false
        }
        Op::Binary { .. } => true,
        _ => {
            op.is_pure()
                || matches!(
                    module.service_call(op),
                    Some((FloatApply | HostFloat | Convert | Distance, _))
                )
        }
    }
}

/// Gives each call with several results its new type, which a use may need before the call has been rewritten.
fn retype_results(module: &Module, body: &mut Body) {
    body.for_each_placed_mut(|inst| {
        let callee =
            inst.op.call().and_then(|call| module.signature(module.as_symbol(call.callee)?));
        if let Some(callee) = callee.filter(|_| module.types.as_struct(inst.ty).is_some()) {
            inst.ty = callee.result;
        }
    });
}

/// The masks of one function.
struct Masks {
    /// For each value that may have uninitialised bits, what stands for its mask until that has been written.
    stand_ins: SideTable<InstId, Option<InstId>>,
    written: SideTable<InstId, Option<Value>>,
    /// The function's new result type.
    result: TypeId,
}

impl Masks {
    fn insert(module: &mut Module, body: &mut Body, result: TypeId) {
        let is_source = |inst: &Inst| match &inst.op {
            Op::Load { .. } | Op::ExtractValue { .. } => true,
            Op::LiftAny(seed) => seed.origin == Origin::Uninitialised,
            op if computes(module, op) => {
                op.operands().iter().any(|&operand| is_undefined(module, operand))
            }
            op => op.call().is_some() && module.service_call(op).is_none(),
        };
        let sources = body.placed().filter(|(_, inst)| is_source(inst)).map(|(id, _)| id);
        let sources = sources.chain(body.params.iter().copied()).collect();
        let values = tainted(body, &sources, |op| computes(module, op));
        let mut masks =
            Self { stand_ins: SideTable::default(), written: SideTable::default(), result };
        let params = body.params.clone();
        for &id in params.iter().chain(&values) {
            let ty = mask_type(&mut module.types, body.insts[id].ty);
            masks.stand_ins[id] =
                Some(body.insts.push(Inst::new(Op::Param, ty, Location::default())));
        }
        body.params.extend(params.iter().filter_map(|&param| masks.stand_ins[param]));
        retype_results(module, body);
        rewrite(module, body, |b, id| with_code(b, |code| masks.instrument(code, id)));
        body.substitute(&masks.written);
        body.remove_dead_code();
    }

    fn of<'c>(&self, value: Scalar<'c>) -> Scalar<'c> {
        let zero = value.code.int(value.width.max(1), 0);
        let is_undefined = is_undefined(value.code.builder().module, value.value);
        match value.value {
            Value::Local(id) => self.stand_ins[id].map_or(zero, |stand_in| {
                value.code.scalar(self.written[stand_in].unwrap_or(Value::Local(stand_in)))
            }),
            Value::Const(_) if is_undefined => zero.all_ones(),
            Value::Const(_) => zero,
        }
    }

    fn set(&mut self, id: InstId, mask: Scalar) {
        self.stand_ins[id]
            .into_iter()
            .for_each(|stand_in| self.written[stand_in] = Some(mask.value));
    }

    fn require(&self, values: &[Scalar], what: &str) {
        let any =
            values.iter().map(|&value| self.of(value).is_not(0)).reduce(|any, next| any | next);
        any.into_iter().for_each(|any| fail_if(any, what));
    }

    fn instrument(&mut self, code: Code, id: InstId) -> Rewrite {
        let op = code.builder().body.insts[id].op.clone();
        let (own, operands) = (code.scalar(Value::Local(id)), code.scalars(&op.operands()));
        let size_of = |value: Scalar| {
            let bytes = Shape::in_memory(code.builder().module, value.ty).bytes();
            code.int(64, bytes as u64)
        };
        let only_computes = computes(code.builder().module, &op);
        match op {
            Op::Phi(incoming) if self.stand_ins[id].is_some() => {
                let mask_of =
                    |&(from, value): &(_, Value)| (from, self.of(code.scalar(value)).value);
                let incoming = incoming.iter().map(mask_of).collect();
                self.set(id, code.push(Op::Phi(incoming), code.int_type(own.width.max(1))));
            }
            _ if only_computes && self.stand_ins[id].is_some() => {
                if matches!(op, Op::Binary { op, .. } if op.is_division()) {
                    self.require(&operands[1..], "a divisor");
                }
                let masked: Vec<_> =
                    operands.iter().map(|&value| (value, self.of(value))).collect();
                self.set(id, rules::mask(&op, &masked, own));
            }
            _ if only_computes => {}
            Op::LiftAny(_) => self.set(id, code.int(own.width, 0).all_ones()),
            Op::Load { .. } => {
                self.require(&operands, "an address");
                place(code, id);
                self.set(
                    id,
                    code.service(Service::LoadMask, &[size_of(own), operands[0]]).resize(own.width),
                );
                return Rewrite::Remove;
            }
            Op::Store { .. } => {
                self.require(&operands[1..], "an address");
                place(code, id);
                code.service(
                    Service::StoreMask,
                    &[size_of(operands[0]), operands[1], self.of(operands[0])],
                );
                return Rewrite::Remove;
            }
            Op::Alloca { .. } => self.require(&operands, "the size of an array"),
            Op::CondBr { .. } | Op::Switch { .. } => self.require(&operands, "a branch"),
            Op::Call(_) => return self.call(code, id, &op, &operands[1..]),
            Op::ExtractValue { aggregate, path } => {
                // The second half of a call's results has the masks.
                let ty = code.builder().type_of(aggregate);
                let count = code.builder().module.types.member_count(ty).unwrap_or(0) as u32;
                let mask = code.builder().field(aggregate, count / 2 + path[0]);
                self.set(id, code.scalar(mask));
            }
            Op::Ret(Some(_)) => self.ret(code, id, operands[0]),
            _ => {}
        }
        Rewrite::Keep
    }

    fn ret(&self, code: Code, id: InstId, result: Scalar) {
        let count = code.builder().module.types.member_count(result.ty);
        let fields = match count {
            Some(count) => (0..count as u32)
                .map(|index| crate::preparation::field(&mut code.builder(), result.value, index))
                .collect(),
            None => vec![result.value],
        };
        let masks: Vec<_> = fields.iter().map(|&field| self.of(code.scalar(field)).value).collect();
        if result.ty != self.result {
            let mut b = code.builder();
            b.body.insts[id].op = Op::Ret(Some(b.tuple(self.result, &[fields, masks].concat())));
        }
    }

    fn call<'c>(&mut self, code: Code<'c>, id: InstId, op: &Op, args: &[Scalar<'c>]) -> Rewrite {
        let service = code.builder().module.service_of(op);
        if let Some(service) = service {
            return self.service(code, id, service, args);
        }
        let masks = args.iter().map(|&arg| self.of(arg).value);
        let args = args.iter().map(|arg| arg.value).chain(masks).collect();
        let mut b = code.builder();
        let callee = op.call().and_then(|call| b.module.as_symbol(call.callee));
        let Some(callee) = callee.filter(|&callee| b.module.body(callee).is_some()) else {
            return Rewrite::Keep;
        };
        let results = b.call(callee, args);
        let old = b.body.insts[id].ty;
        if b.module.types.scalar_width(old).is_none() {
            return if old == TypeId::VOID { Rewrite::Remove } else { Rewrite::Replace(results) };
        }
        let [value, mask] = [0, 1].map(|index| b.field(results, index));
        drop(b);
        self.set(id, code.scalar(mask));
        Rewrite::Replace(value)
    }

    fn service<'c>(
        &mut self,
        code: Code<'c>,
        id: InstId,
        service: Service,
        args: &[Scalar<'c>],
    ) -> Rewrite {
        use Service::*;
        let then = |service, args: &[Scalar]| {
            place(code, id);
            code.service(service, args);
            Rewrite::Remove
        };
        match (service, args) {
            (Assign | Stored | Publish, _) => {}
            (Assume, _) => self.require(args, "an assumption"),
            (Exit, _) => self.require(args, "the exit status"),
            (Observe, _) => self.require(args, "output"),
            (Fill, &[target, _, size]) => self.require(&[target, size], "an address or a size"),
            _ => self.require(args, "an address or a size"),
        }
        match (service, args) {
            (Copy, _) => then(CopyMasks, &args[..3]),
            (Fill, &[target, byte, size]) => then(FillMasks, &[target, self.of(byte), size]),
            (MakeSymbolic, &[target, size, _]) => then(FillMasks, &[target, code.int(64, 0), size]),
            (Write, &[_, source, size]) => {
                place(code, id);
                fail_if(code.service(UniteMasks, &[source, size]).is_not(0), "output");
                Rewrite::Remove
            }
            _ => Rewrite::Keep,
        }
    }
}

fn fail_if(condition: Scalar, what: &str) {
    condition.code.fault_if(condition, Fault::Uninitialised, &format!("{what} depends on it"));
}

/// Puts back the instruction that is being rewritten. Its masks follow it, as another thread may run before it.
fn place(code: Code, id: InstId) {
    let Builder { body, block, .. } = &mut *code.builder();
    body.blocks[*block].insts.push(id);
}
