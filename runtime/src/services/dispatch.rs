//! The boundary with compiled code: passes each call, as the table of services decodes it, to what serves it.

use std::num::NonZeroU32;

use symjit_domains::semantics::{Bits, Comparison, FloatOp, Op};
use symjit_domains::{Handle, Reasoner, Value};
use symjit_ir::SymbolId;
use symjit_ir::abi::{Entry, Host, Request, Site};
use symjit_ir::interface::{
    Control, LifterCall, MaskCall, NarrowCall, NativeCall, NoteCall, Pair, ProgramCall,
    ServiceCall, Stage, Storage, ThreadCall,
};

use super::{FUEL_PER_EFFORT, narrow, operations};
use crate::memory::Contents;
use crate::stop::Step;
use crate::threads::Blockers;
use crate::{Runtime, Stop, host_float};

/// The fuel that any service call burns, which is about the instructions that it takes to get here.
const CALL_FUEL: u64 = 8;

#[allow(unsafe_code, reason = "this is the boundary between compiled code and the runtime")]
// SAFETY: `Memory` allocates its table once, and publishes an entry again whenever the buffers behind it move
// or shrink. Those have padding past the limit, and those of global variables never move.
unsafe impl<D: Reasoner> Host for Runtime<'_, D> {
    fn objects(&self) -> usize {
        self.memory.table_address()
    }

    fn fixed(&self, symbol: SymbolId) -> Option<Entry> {
        self.memory.fixed_entry(symbol)
    }

    fn serve(&mut self, request: Request<'_>) -> Option<[u64; 2]> {
        let effort = self.domain.effort();
        let mut result = self.dispatch(request.service.decode(request.args), request.site);
        if self.memory.has_misled() && result.is_ok() && request.service.control() >= Control::Stops
        {
            result = Err(narrow::misled());
        }
        // A plain load or store cannot be repeated, so value propagation should have seen this coming.
        if matches!(result, Err(Stop::Fork)) && request.service.control() < Control::Suspends {
            result = Err(Stop::Unpropagated);
        }
        match result {
            Err(Stop::Fork) => self.progress.decisions.rewind(),
            _ => self.progress.decisions.clear(),
        }
        let burnt = CALL_FUEL
            + std::mem::take(&mut self.burnt)
            + (self.domain.effort() - effort) * FUEL_PER_EFFORT;
        *request.fuel = request.fuel.saturating_sub_unsigned(burnt);
        self.served += burnt;
        match result {
            Ok(Value::Concrete(bits)) => Some([bits.value(), 0]),
            Ok(Value::Abstract(handle)) => Some([0, handle.0.get().into()]),
            Err(stop) => {
                self.stop = Some(stop);
                None
            }
        }
    }
}

fn concrete(bits: u64, width: u8) -> Value {
    Value::Concrete(Bits::new(bits, width))
}

fn value(pair: Pair, width: u8) -> Value {
    NonZeroU32::new(pair.handle)
        .map_or(concrete(pair.bits, width), |handle| Value::Abstract(Handle(handle)))
}

fn word(pair: Pair) -> Value {
    value(pair, 64)
}

/// The result of a service that has none.
fn nothing((): ()) -> Value {
    Value::word(0)
}

impl<D: Reasoner> Runtime<'_, D> {
    fn dispatch(&mut self, call: ServiceCall, site: Site) -> Step<Value> {
        match call {
            ServiceCall::Lifter(call) => self.serve_lifter(call, site),
            ServiceCall::Native(call) => self.serve_native(call, site),
            ServiceCall::Program(call) => self.serve_program(call, site),
            ServiceCall::Narrow(call) => self.serve_narrow(call),
            ServiceCall::Mask(call) => self.serve_mask(call),
            ServiceCall::Note(call) => self.serve_note(call, site).map(nothing),
            ServiceCall::Thread(call) => self.serve_thread(call, site),
            ServiceCall::Merge(_) => Ok(Value::word(0)),
        }
    }

    fn serve_lifter(&mut self, call: LifterCall, site: Site) -> Step<Value> {
        use LifterCall::*;
        Ok(match call {
            Any { seed } => self.seed(seed)?,
            Divide { op, width, lhs, rhs } => {
                self.divide(op, value(lhs, width), value(rhs, width))?
            }
            Arithmetic { op, width, lhs, rhs } => {
                self.apply(operations::binary(op), &[value(lhs, width), value(rhs, width)])
            }
            Compare { predicate, width, lhs, rhs } => self.watched_comparison(
                operations::comparison(predicate),
                [value(lhs, width), value(rhs, width)],
                site,
            ),
            FloatCompare { predicate, width, lhs, rhs } => self.apply(
                operations::float_comparison(predicate),
                &[value(lhs, width), value(rhs, width)],
            ),
            Cast { op, from, to, value: operand } => self.cast(op, value(operand, from), to),
            Select { width, condition, then, otherwise } => {
                self.select(value(condition, 1), value(then, width), value(otherwise, width))
            }
            Displace { stride, inbounds, base, index } => {
                self.displace(stride, inbounds, word(base), word(index))
            }
            Lower { width, value: operand } => Value::word(self.lower(value(operand, width))?),
            Choose { condition } => Value::truth(self.watched_choice(value(condition, 1), site)?),
            Assume { condition, holds } => {
                // A lifter passes an `i1`, and the C library a whole word.
                let condition = match word(condition) {
                    condition if self.width(condition) == 1 => self.unwatched(condition),
                    word => self.compare_with(Comparison::Ne, word, 0),
                };
                self.assume(condition, holds).map(nothing)?
            }
            Thaw { shape, pointer } => self.thaw(shape, word(pointer))?,
            Freeze { shape, pointer, value: stored } => {
                self.freeze(shape, word(pointer), value(stored, shape.width())).map(nothing)?
            }
        })
    }

    fn serve_native(&mut self, call: NativeCall, site: Site) -> Step<Value> {
        use NativeCall::*;
        match call {
            Load { shape, pointer } => match self.thaw(shape, Value::word(pointer))? {
                Value::Abstract(_) => Err(Stop::Unpropagated),
                concrete => Ok(concrete),
            },
            Store { shape, pointer, value } => self
                .freeze(shape, Value::word(pointer), concrete(value, shape.width()))
                .map(nothing),
            Alloca { size } => {
                let object = self.allocate(
                    Storage::Stack,
                    Value::word(size),
                    Contents::Uninitialised,
                    site,
                )?;
                Ok(Value::word(self.note_lifetime(object)))
            }
            Trap { fault } => Err(Stop::fault(fault, None)),
            FloatRemainder { width, lhs, rhs } => {
                Ok(self
                    .apply(Op::Float(FloatOp::Rem), &[concrete(lhs, width), concrete(rhs, width)]))
            }
        }
    }

    fn serve_program(&mut self, call: ProgramCall, site: Site) -> Step<Value> {
        use ProgramCall::*;
        match call {
            Allocate { storage, size, zeroed } => {
                let contents = if zeroed { Contents::Zeros } else { Contents::Uninitialised };
                let object = self.allocate(storage, word(size), contents, site)?;
                return Ok(Value::word(self.note_lifetime(object)));
            }
            Reallocate { pointer, size } => {
                let object = self.reallocate(word(pointer), word(size), site)?;
                return Ok(Value::word(self.note_lifetime(object)));
            }
            Free { storage, pointer } => self.free(storage, word(pointer))?,
            StackSave {} => return Ok(Value::word(self.progress.stack.height.into())),
            StackRestore { height } => self.memory.pop_stack(&mut self.progress.stack, height),
            Lifetime { object, stage } => {
                if stage != Stage::Pending {
                    self.note_lifetime(object);
                }
                self.memory.set_stage(object, stage);
            }
            Expose { pointer } => self.reveal(word(pointer)),
            Relate { first, second } => self.relate([word(first), word(second)]),
            Distance { from, to } => return Ok(self.distance(word(from), word(to))),
            Inspect { property, pointer } => return self.inspect(property, word(pointer)),
            NoteAlignment { object, alignment } => {
                let alignment = self.lower(word(alignment))?;
                self.memory.note_alignment(object, alignment)
            }
            Protect { object } => self.memory.protect(object),
            IsAbstract { value } => {
                let is_abstract = matches!(word(value), Value::Abstract(_));
                return Ok(Value::word(u64::from(is_abstract) << u8::from(!D::NEVER_APPROXIMATES)));
            }
            Argument { pointer, ty } => self.check_argument(word(pointer), ty)?,
            Observe { .. } => {}
            Copy { target, source, size, may_overlap } => {
                self.copy(word(target), word(source), word(size), may_overlap)?
            }
            Fill { target, byte, size } => self.fill(word(target), word(byte), word(size))?,
            MakeSymbolic { target, size, name } => self.make_symbolic(word(target), size, name)?,
            Fail { fault, message } => return Err(Stop::fault(fault, self.c_string(message))),
            BadCall { target } => return Err(self.bad_call(word(target))?),
            Exit { status } => return Err(self.exit(word(status))?),
            Write { stream, source, size } => self.write_stream(stream, word(source), size)?,
            ReadByte {} => return self.read_stdin(),
            FloatApply { function, width, a, b, c } => {
                let op = operations::float_function(function);
                let operands = [a, b, c].map(|operand| self.resize(word(operand), width));
                let result = self.apply(op, &operands[..op.arity()]);
                return Ok(self.resize(result, 64));
            }
            HostFloat { operation, a_low, a_high, b_low, b_high, c_low, c_high } => {
                let wide = |(low, high)| u128::from(low) | u128::from(high) << 64;
                let operands = [(a_low, a_high), (b_low, b_high), (c_low, c_high)].map(wide);
                return Ok(Value::word(host_float::evaluate(operation, operands)));
            }
            Replaying {} => return Ok(Value::word(self.script.is_some().into())),
            Convert { width, value, domain } => return self.convert(width, word(value), domain),
        }
        Ok(Value::word(0))
    }

    fn serve_narrow(&mut self, call: NarrowCall) -> Step<Value> {
        use NarrowCall::*;
        match call {
            AddressOf { pointer } => self.address_of(word(pointer)),
            PointerAt { address } => {
                let address = self.resize(word(address), 32);
                self.widen(address)
            }
            Difference { lhs, rhs, is_exact } => self.difference(word(lhs), word(rhs), is_exact),
            Align { object, alignment } => self.align(object, alignment).map(nothing),
        }
    }

    fn serve_mask(&mut self, call: MaskCall) -> Step<Value> {
        use MaskCall::*;
        match call {
            LoadMask { size, pointer } => self.load_mask(size, word(pointer)),
            StoreMask { size, pointer, mask } => {
                self.store_mask(size, word(pointer), word(mask)).map(nothing)
            }
            CopyMasks { target, source, size } => {
                self.copy_masks(word(target), word(source), word(size)).map(nothing)
            }
            FillMasks { target, mask, size } => {
                self.fill_masks(word(target), word(mask), word(size)).map(nothing)
            }
            UniteMasks { source, size } => self.unite_masks(word(source), word(size)),
        }
    }

    fn serve_note(&mut self, call: NoteCall, site: Site) -> Step<()> {
        use NoteCall::*;
        match call {
            Assign { variable, shape, bits, pointer } => {
                self.assign(variable, shape, word(bits), word(pointer), site)
            }
            Scope { enter } => {
                let thread = self.current_thread();
                self.progress.assignments.scope(thread, enter);
            }
            Stored { shape, bits, pointer } => self.note_store(shape, word(bits), word(pointer)),
            Cover { condition, .. } => self.cover(word(condition), site),
            Mark { number, starts_block } => self.mark(number, starts_block)?,
        }
        Ok(())
    }

    fn serve_thread(&mut self, call: ThreadCall, site: Site) -> Step<Value> {
        use ThreadCall::*;
        match call {
            Access { pointer, size, mode, .. } => {
                self.before_access(word(pointer), word(size), mode, site)?
            }
            Await { pointer, value, equal, holders, holders_end } => {
                self.wait(word(pointer), value, equal, Blockers::Holders(holders, holders_end))?
            }
            AwaitUnless { pointer, value, equal, flag } => {
                self.wait(word(pointer), value, equal, Blockers::Unless(flag))?
            }
            Switch {} => self.switch()?,
            Iterate {} => self.iterate()?,
            Release { height } => self.release(height)?,
            Publish { pointer } => self.memory.publish(pointer.bits),
            PublishStored { target, pointer } => self.publish_stored(word(target), pointer.bits),
            BeforeCopy { target, source, size } => {
                self.before_copy(word(target), word(source), word(size))?
            }
            Spurious {} => self.note_spurious()?,
            Atomic { enter } => self.set_atomic(enter),
            Spawn { number, entry } => self.spawn(number, entry),
            ThreadSelf {} => return Ok(Value::word(self.current_thread().into())),
            ThreadExit {} => return Err(self.exit_thread()?),
            ThreadLocal { variable } => return self.thread_local(variable, site).map(Value::word),
        }
        Ok(Value::word(0))
    }

    pub(crate) fn exit(&mut self, status: Value) -> Step<Stop> {
        if self.settings.check_leaks {
            self.check_leaks()?;
        }
        Ok(Stop::Exit(match status {
            Value::Concrete(bits) => Some(bits.value() as u8),
            Value::Abstract(_) => None,
        }))
    }
}
