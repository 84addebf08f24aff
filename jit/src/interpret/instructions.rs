//! The instructions that do not end a block.

use smallvec::{SmallVec, smallvec};
use symjit_ir::abi::{self, Shape};
use symjit_ir::interface::{Control, Service};
use symjit_ir::{Body, Entity, Inst, InstId, Op, TypeId, Value};

use super::{Halt, Interpreter, Locals, Words, arithmetic};
use crate::context::{self, FUEL};
use crate::plan::{Callee, scalar_count};
use crate::scalars::{self, member};
use crate::{Error, not_core};

impl Interpreter<'_> {
    pub(super) fn step(
        &mut self,
        body: &Body,
        locals: &mut Locals,
        id: InstId,
    ) -> Result<(), Halt> {
        let inst = &body.insts[id];
        let mut args = SmallVec::<[Words; 4]>::new();
        for operand in inst.op.operands() {
            args.push(self.operand(locals, operand)?);
        }
        locals.insert(id, self.inst(body, inst, &args)?);
        Ok(())
    }

    pub(super) fn operand(&self, locals: &Locals, value: Value) -> Result<Words, Error> {
        match value {
            Value::Local(id) => Ok(locals[&id].clone()),
            Value::Const(id) => scalars::constant(self.job.module, id),
        }
    }

    fn inst(&mut self, body: &Body, inst: &Inst, args: &[Words]) -> Result<Words, Halt> {
        let module = self.job.module;
        let type_of = |value: &Value| module.type_of(body, *value);
        let word = match &inst.op {
            Op::Binary { op, .. } => {
                arithmetic::binary(*op, self.width(inst.ty)?, args[0][0], args[1][0])
                    .map_err(|fault| self.trap(fault))?
            }
            Op::ICmp { predicate, lhs, .. } => {
                let width = self.width(type_of(lhs))?;
                arithmetic::compare(*predicate, width, args[0][0], args[1][0]).into()
            }
            Op::Cast { op, value } => {
                arithmetic::cast(*op, self.width(type_of(value))?, self.width(inst.ty)?, args[0][0])
            }
            Op::Select { .. } => return Ok(args[if args[0][0] != 0 { 1 } else { 2 }].clone()),
            Op::GetElementPtr { source, indices, inbounds, .. } if indices.len() == 1 => {
                let offset = args[1][0].wrapping_mul(module.layout.size(&module.types, *source));
                if *inbounds && !self.is_unchecked_step(offset) {
                    abi::displace(args[0][0], offset)
                } else {
                    args[0][0].wrapping_add(offset)
                }
            }
            Op::Alloca { element, count: None, .. } => {
                self.serve(Service::Alloca, &[module.layout.size(&module.types, *element)], 1)?[0]
            }
            Op::Load { .. } => {
                self.serve(Service::Load, &[self.shape(inst.ty)?.code(), args[0][0]], 1)?[0]
            }
            Op::Store { value, .. } => {
                let shape = self.shape(type_of(value))?;
                return self.serve(Service::Store, &[shape.code(), args[1][0], args[0][0]], 0);
            }
            Op::ExtractValue { aggregate, path } => {
                return Ok(args[0][member(&module.types, type_of(aggregate), path)?].into());
            }
            Op::InsertValue { path, .. } => {
                let mut words = args[0].clone();
                words[member(&module.types, inst.ty, path)?].copy_from_slice(&args[1]);
                return Ok(words);
            }
            Op::Call(_) => return self.call(inst, &args[1..]),
            other => return Err(not_core(other).into()),
        };
        Ok(smallvec![word])
    }

    /// Whether compiled code adds this offset of the current `getelementptr`, or of its lifter, without a check.
    fn is_unchecked_step(&self, offset: u64) -> bool {
        let operands = self.job.body.insts[self.current].op.operands();
        (offset as i64).unsigned_abs() < abi::UNCHECKED_STEP
            && matches!(operands[..], [.., Value::Local(_), Value::Const(_)])
    }

    fn call(&mut self, inst: &Inst, args: &[Words]) -> Result<Words, Halt> {
        let module = self.job.module;
        let results = scalar_count(&module.types, inst.ty);
        let words: SmallVec<[u64; 8]> = args.iter().flatten().copied().collect();
        match (Callee::of(module, &inst.op).ok_or_else(|| not_core(&inst.op))?, &words[..]) {
            (Callee::Lifter(body), _) => self.lifter(body, args),
            (Callee::Function(function), _) => {
                self.context.write_buffer(&words);
                self.context.call(function).ok_or_else(|| self.suspension())?;
                Ok(self.context.buffer().take(results).collect())
            }
            (Callee::Service(Service::Relate), &[first, 0, second, 0])
                if first ^ second < abi::GENERATION =>
            {
                Ok(Words::new())
            }
            (Callee::Service(Service::Join), _) if (self.context.get(FUEL) as i64) < 0 => {
                Err(self.suspension())
            }
            (Callee::Service(Service::Split | Service::Join), _) => Ok(Words::new()),
            (Callee::Service(service), _) => self.serve(service, &words, results),
        }
    }

    pub(super) fn serve(
        &mut self,
        service: Service,
        args: &[u64],
        results: usize,
    ) -> Result<Words, Halt> {
        self.context.write_buffer(args);
        let site = context::pack(self.job.function, self.current.index() as u32);
        if self.context.serve(service, site).is_none() && service.control() != Control::Returns {
            return Err(self.suspension());
        }
        Ok(self.context.buffer().take(results).collect())
    }

    fn shape(&self, ty: TypeId) -> Result<Shape, Error> {
        scalars::shape(self.job.module, ty)
    }

    fn width(&self, ty: TypeId) -> Result<u32, Error> {
        Ok(self.shape(ty)?.width().into())
    }
}
