//! Calls of functions, services and lifters.

use cranelift_codegen::ir::{self as clif, InstBuilder, MemFlagsData, types::I64};
use cranelift_codegen::isa::TargetFrontendConfig;
use cranelift_frontend::FunctionBuilder;
use smallvec::SmallVec;
use symjit_ir::abi::Shape;
use symjit_ir::interface::{Control, Service};
use symjit_ir::{BlockId, Body, Entity, Inst, InstId, Op, SideTable, SymbolId, TypeId, Value};

use super::bulk::MAX_INLINE;
use super::{Translator, Word, Words, not_core};
use crate::compiler::{Tier, word_signature};
use crate::context::{self, Callbacks, DETOUR_SERVICE, DETOUR_SITE};
use crate::plan::{Callee, makes_handles, mark_handles, scalar_count};
use crate::{Error, Pause};

/// Writes the function through which optimised code calls a service without losing a register.
pub fn detour(callbacks: Callbacks, b: &mut FunctionBuilder, target: TargetFrontendConfig) {
    let entry = b.create_block();
    b.append_block_params_for_function_params(entry);
    b.switch_to_block(entry);
    let (context, flags) = (b.block_params(entry)[0], MemFlagsData::trusted());
    let [service, site] = [DETOUR_SERVICE, DETOUR_SITE]
        .map(|index| b.ins().load(I64, flags, context, index as i32 * 8));
    let signature = b.import_signature(word_signature(target, 3));
    let serve = b.ins().iconst(I64, callbacks.serve as usize as i64);
    let call = b.ins().call_indirect(signature, serve, &[context, service, site]);
    let status = b.inst_results(call)[0];
    b.ins().store(flags, status, context, DETOUR_SERVICE as i32 * 8);
    b.ins().return_(&[]);
}

impl Translator<'_, '_> {
    pub(super) fn call(&mut self, inst: &Inst, args: &[Words]) -> Result<Words, Error> {
        let module = self.job.module;
        let results = scalar_count(&module.types, inst.ty);
        let words: SmallVec<[Word; 8]> = args.iter().flatten().copied().collect();
        Ok(match (Callee::of(module, &inst.op).ok_or_else(|| not_core(&inst.op))?, &words[..]) {
            (Callee::Lifter(body), _) => self.inline(body, args, results)?,
            (Callee::Function(function), _) => {
                let mut results = self.call_function(function, &words, results);
                if self.pause() == Some(Pause::Call) {
                    self.expect_concrete(
                        [inst.ty].into_iter(),
                        &mut results,
                        self.job.plan.point_at[self.current],
                    );
                } else {
                    self.know_concrete(inst.ty, &mut results);
                }
                results
            }
            (Callee::Service(Service::Thaw), [Word::Known(shape), pointer @ ..]) => {
                self.load(Service::Thaw, Shape::from_code(*shape), pointer)
            }
            (Callee::Service(Service::Freeze), [Word::Known(shape), ..]) => {
                self.store(Service::Freeze, Shape::from_code(*shape), &args[1], &args[2]);
                Words::new()
            }
            (Callee::Service(Service::Relate), &[first, first_handle, second, second_handle]) => {
                self.relate([first, first_handle, second, second_handle]);
                Words::new()
            }
            (Callee::Service(Service::Difference), &[a, b, c, d, is_exact]) => {
                self.pointer_difference([a, b, c, d, is_exact])
            }
            (Callee::Service(Service::Expose), &[bits, handle]) => {
                self.expose(bits, handle);
                Words::new()
            }
            (
                Callee::Service(Service::Copy),
                &[target, _, source, _, Word::Known(size @ 1..=MAX_INLINE), Word::Known(0), _],
            ) => {
                self.copy(target, source, size, &words);
                Words::new()
            }
            (
                Callee::Service(Service::Fill),
                &[target, _, byte, handle, Word::Known(size @ 1..=MAX_INLINE), Word::Known(0)],
            ) => {
                self.fill(target, [byte, handle], size, &words);
                Words::new()
            }
            (Callee::Service(Service::Split), _) => Words::new(),
            (Callee::Service(Service::Join), _) => {
                self.suspend_if_out_of_fuel();
                Words::new()
            }
            (Callee::Service(service), _) => {
                if self.job.tier == Tier::Concrete && makes_handles(service) {
                    let always = self.value(Word::Known(1));
                    self.fall_back_if(always, self.job.plan.point_at[self.current]);
                }
                let mut results = self.serve(service, &words, results);
                self.know_concrete(inst.ty, &mut results);
                results
            }
        })
    }

    /// In concrete code, what was computed from no handles, by something that makes none, has none.
    fn know_concrete(&mut self, ty: TypeId, words: &mut [Word]) {
        if self.job.tier == Tier::Concrete {
            let mut is_handle = Vec::new();
            mark_handles(&self.job.module.types, ty, &mut is_handle);
            words
                .iter_mut()
                .zip(is_handle)
                .filter(|(_, is_handle)| *is_handle)
                .for_each(|(word, _)| *word = Word::Known(0));
        }
    }

    fn call_function(&mut self, function: SymbolId, args: &[Word], results: usize) -> Words {
        self.write_buffer(args);
        let code = self.load_context(self.job.layout.code(function));
        let entry = self.value(Word::Known(context::pack(function, 0)));
        let call = self.b.ins().call_indirect(self.signatures[0], code, &[self.context, entry]);
        let point = self.job.plan.point_at[self.current];
        if point != 0 {
            self.suspend_if(self.b.inst_results(call)[0], point);
            self.resume_here(point);
        }
        self.read_buffer(0, results)
    }

    /// Calls a service, and suspends if it says so.
    pub(super) fn serve(&mut self, service: Service, args: &[Word], results: usize) -> Words {
        let status = self.request(service, args);
        self.results_of(service, status, results)
    }

    /// The same, on a path that is seldom taken, and so should not make the others keep their values in memory.
    pub(super) fn serve_rarely(
        &mut self,
        service: Service,
        args: &[Word],
        results: usize,
    ) -> Words {
        let Some(detour) = self.job.detour else { return self.serve(service, args, results) };
        self.write_buffer(args);
        for (index, word) in [(DETOUR_SERVICE, service as u64), (DETOUR_SITE, self.site())] {
            let value = self.value(Word::Known(word));
            self.store_context(index, value);
        }
        let code = self.value(Word::Known(detour.expose_provenance() as u64));
        self.b.ins().call_indirect(self.detour_signature, code, &[self.context]);
        let status = self.load_context(DETOUR_SERVICE);
        self.results_of(service, status, results)
    }

    fn site(&self) -> u64 {
        context::pack(self.job.function, self.current.index() as u32)
    }

    fn results_of(&mut self, service: Service, status: clif::Value, results: usize) -> Words {
        if service.control() != Control::Returns {
            self.suspend_if(status, self.job.plan.point_at[self.current]);
        }
        self.read_buffer(0, results)
    }

    /// Calls a service, and gives its status.
    pub(super) fn request(&mut self, service: Service, args: &[Word]) -> clif::Value {
        self.write_buffer(args);
        let args = [service as u64, self.site()].map(|word| self.value(Word::Known(word)));
        self.call_back(self.job.callbacks.serve as usize, &args)
    }

    /// Calls one of the engine's callbacks, with the context and then `args`.
    pub(super) fn call_back(&mut self, address: usize, args: &[clif::Value]) -> clif::Value {
        let code = self.value(Word::Known(address as u64));
        let all: SmallVec<[_; 3]> =
            [self.context].into_iter().chain(args.iter().copied()).collect();
        let call = self.b.ins().call_indirect(self.signatures[args.len() - 1], code, &all);
        self.b.inst_results(call)[0]
    }

    /// Compiles a lifter in place. Its blocks form a tree, each after its parent, and the `otherwise` side
    /// of a branch is the rare one.
    fn inline(&mut self, lifter: &Body, args: &[Words], results: usize) -> Result<Words, Error> {
        let mut locals = SideTable::<InstId, Words>::default();
        for (&param, words) in lifter.params.iter().zip(args) {
            locals[param] = words.clone();
        }
        let mut join = None;
        let mut pending = SmallVec::<[_; 2]>::new();
        let mut block = BlockId::ENTRY;
        loop {
            let mut next = None;
            for &id in &lifter.blocks[block].insts {
                let inst = &lifter.insts[id];
                let words_of = |operand| match operand {
                    Value::Local(local) => Ok(locals[local].clone()),
                    Value::Const(constant) => self.constant(constant),
                };
                let args: SmallVec<[Words; 4]> =
                    inst.op.operands().into_iter().map(words_of).collect::<Result<_, _>>()?;
                match inst.op {
                    Op::CondBr { then, otherwise, .. } => match args[0][0] {
                        Word::Known(bit) => next = Some(if bit == 1 { then } else { otherwise }),
                        Word::Computed(condition) => {
                            let (common, rare) = (self.b.create_block(), self.cold_block());
                            self.b.ins().brif(condition, common, &[], rare, &[]);
                            self.enter(common);
                            pending.push((otherwise, rare));
                            next = Some(then);
                        }
                    },
                    Op::Ret(_) => {
                        let words = args.into_iter().next().unwrap_or_default();
                        if join.is_none() && pending.is_empty() {
                            return Ok(words);
                        }
                        let (target, _) = *join.get_or_insert_with(|| self.join_block(results));
                        self.jump_with(target, &words);
                    }
                    _ => locals[id] = self.inst(lifter, inst, &args)?,
                }
            }
            block = match next {
                Some(next) => next,
                None => {
                    let Some((rare, start)) = pending.pop() else { break };
                    self.enter(start);
                    rare
                }
            };
        }
        let (target, words) = join.ok_or_else(|| not_core(&"a lifter that never returns"))?;
        self.enter(target);
        Ok(words)
    }
}
