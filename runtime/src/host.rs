//! The boundary with compiled code: decodes each service call, and encodes its result.

use std::num::NonZeroU32;

use symjit_domains::semantics::{Bits, Comparison, FloatOp, Op};
use symjit_domains::{Handle, Reasoner, Value};
use symjit_ir::abi::{Entry, Host, Request, Shape, Site};
use symjit_ir::interface::{
    AccessMode, ArgumentType, Control, Fault, FloatFunction, Service, Stage, Storage,
};
use symjit_ir::{BinaryOp, CastOp, FloatPredicate, IntPredicate, SymbolId};

use crate::stop::Step;
use crate::{Runtime, Stop, host_float, operations};

/// The fuel that any service call burns.
const CALL_FUEL: u64 = 8;
/// The fuel for one unit of a domain's effort.
const FUEL_PER_EFFORT: u64 = 4;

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
        let mut result =
            self.dispatch(request.service, &mut Args(request.args.iter()), request.site);
        // A plain load or store cannot be repeated, so value propagation should have seen this coming.
        if matches!(result, Err(Stop::Fork)) && request.service.control() < Control::Suspends {
            result = Err(Stop::Unpropagated);
        }
        self.progress.decisions.finish(matches!(result, Err(Stop::Fork)));
        let burnt = CALL_FUEL
            + std::mem::take(&mut self.burnt)
            + (self.domain.effort() - effort) * FUEL_PER_EFFORT;
        *request.fuel = request.fuel.saturating_sub_unsigned(burnt);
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

/// The words of a call's arguments, taken in order.
struct Args<'a>(std::slice::Iter<'a, u64>);

impl Args<'_> {
    fn word(&mut self) -> u64 {
        self.0.next().copied().unwrap_or(0)
    }

    /// One of a list of variants. Only our own code calls services, so the number is valid.
    fn code<T: Copy>(&mut self, all: &[T]) -> T {
        all[self.word() as usize]
    }

    fn width(&mut self) -> u8 {
        self.word() as u8
    }

    /// Bits and a handle.
    fn value(&mut self, width: u8) -> Value {
        let bits = self.word();
        NonZeroU32::new(self.word() as u32)
            .map_or(Value::Concrete(Bits::new(bits, width)), |h| Value::Abstract(Handle(h)))
    }

    fn wide(&mut self) -> u128 {
        u128::from(self.word()) | u128::from(self.word()) << 64
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    fn dispatch(&mut self, service: Service, args: &mut Args, site: Site) -> Step<Value> {
        let none = Value::word(0);
        let nothing = |()| none;
        match service {
            Service::Any => self.seed(args.word() as u32),
            Service::Divide => {
                let (op, width) = (args.code(BinaryOp::ALL), args.width());
                self.divide(op, args.value(width), args.value(width))
            }
            Service::Arithmetic => {
                Ok(self.apply_to(operations::binary(args.code(BinaryOp::ALL)), args))
            }
            Service::Compare => {
                let (op, width) =
                    (operations::comparison(args.code(IntPredicate::ALL)), args.width());
                Ok(self.watched_comparison(op, [args.value(width), args.value(width)], site))
            }
            Service::FloatCompare => {
                Ok(self
                    .apply_to(operations::float_comparison(args.code(FloatPredicate::ALL)), args))
            }
            Service::Cast => {
                let (op, from, to) = (args.code(CastOp::ALL), args.width(), args.width());
                Ok(self.cast(op, args.value(from), to))
            }
            Service::Select => {
                let width = args.width();
                Ok(self.select(args.value(1), args.value(width), args.value(width)))
            }
            Service::Displace => {
                Ok(self.displace(args.word(), args.word() != 0, args.value(64), args.value(64)))
            }
            Service::Lower => {
                let width = args.width();
                self.lower(args.value(width)).map(Value::word)
            }
            Service::Choose => self.watched_choice(args.value(1), site).map(Value::truth),
            Service::Assume => {
                // A lifter passes an `i1`, and the C library a whole word.
                let condition = match args.value(64) {
                    condition if self.width(condition) == 1 => self.unwatched(condition),
                    word => self.compare_with(Comparison::Ne, word, 0),
                };
                self.assume(condition, args.word() != 0).map(nothing)
            }
            Service::Thaw => self.thaw(Shape::from_code(args.word()), args.value(64)),
            Service::Freeze => {
                let shape = Shape::from_code(args.word());
                self.freeze(shape, args.value(64), args.value(shape.width())).map(nothing)
            }

            Service::Load => {
                match self.thaw(Shape::from_code(args.word()), Value::word(args.word()))? {
                    Value::Abstract(_) => Err(Stop::Unpropagated),
                    concrete => Ok(concrete),
                }
            }
            Service::Store => {
                let (shape, pointer) = (Shape::from_code(args.word()), Value::word(args.word()));
                self.freeze(shape, pointer, Value::Concrete(Bits::new(args.word(), shape.width())))
                    .map(nothing)
            }
            Service::Alloca => self
                .allocate(Storage::Stack, Value::word(args.word()), false, site)
                .map(|object| Value::word(self.note_lifetime(object))),
            Service::Trap => Err(Stop::fault(args.code(Fault::ALL), None)),
            Service::FloatRemainder => {
                let width = args.width();
                let operands =
                    [args.word(), args.word()].map(|bits| Value::Concrete(Bits::new(bits, width)));
                Ok(self.apply(Op::Float(FloatOp::Rem), &operands))
            }

            Service::Allocate => self
                .allocate(args.code(Storage::ALL), args.value(64), args.word() != 0, site)
                .map(|object| Value::word(self.note_lifetime(object))),
            Service::Free => self.free(args.code(Storage::ALL), args.value(64)).map(nothing),
            Service::Reallocate => self
                .reallocate(args.value(64), args.value(64), site)
                .map(|object| Value::word(self.note_lifetime(object))),
            Service::StackSave => Ok(Value::word(self.progress.stack.height.into())),
            Service::StackRestore => {
                self.memory.pop_stack(&mut self.progress.stack, args.word());
                Ok(none)
            }
            Service::Lifetime => {
                let (object, stage) = (args.word(), args.code(Stage::ALL));
                if stage != Stage::Pending {
                    self.note_lifetime(object);
                }
                self.memory.set_stage(object, stage);
                Ok(none)
            }
            Service::Distance => Ok(self.distance(args.value(64), args.value(64))),
            Service::Argument => self
                .check_argument(args.value(64), ArgumentType::from_code(args.word()))
                .map(nothing),
            Service::LoadMask => self.load_mask(args.word(), args.value(64)),
            Service::StoreMask => {
                self.store_mask(args.word(), args.value(64), args.value(64)).map(nothing)
            }
            Service::CopyMasks => {
                self.copy_masks(args.value(64), args.value(64), args.value(64)).map(nothing)
            }
            Service::FillMasks => {
                self.fill_masks(args.value(64), args.value(64), args.value(64)).map(nothing)
            }
            Service::UniteMasks => self.unite_masks(args.value(64), args.value(64)),
            Service::Expose => {
                self.reveal(args.value(64));
                Ok(none)
            }
            Service::Relate => {
                self.relate([args.value(64), args.value(64)]);
                Ok(none)
            }
            Service::Copy => self
                .copy(args.value(64), args.value(64), args.value(64), args.word() != 0)
                .map(nothing),
            Service::Fill => self.fill(args.value(64), args.value(64), args.value(64)).map(nothing),
            Service::MakeSymbolic => {
                self.make_symbolic(args.value(64), args.word(), args.word()).map(nothing)
            }
            Service::Fail => Err(Stop::fault(args.code(Fault::ALL), self.c_string(args.word()))),
            Service::BadCall => Err(self.bad_call(args.value(64))?),
            Service::Exit => Err(self.exit(args.value(64))?),
            Service::Write => {
                self.write_stream(args.word(), args.value(64), args.word()).map(nothing)
            }
            Service::ReadByte => self.read_stdin(),
            Service::FloatApply => {
                let (op, width) =
                    (operations::float_function(args.code(FloatFunction::ALL)), args.width());
                let operands =
                    [(); 3].map(|()| args.value(64)).map(|word| self.resize(word, width));
                let result = self.apply(op, &operands[..op.arity()]);
                Ok(self.resize(result, 64))
            }

            Service::Replaying => Ok(Value::word(self.script.is_some().into())),
            Service::Convert => self.convert(args.width(), args.value(64), args.word()),
            Service::Assign => {
                let (variable, shape) = (args.word(), args.word());
                self.assign(variable, shape, args.value(64), args.value(64), site);
                Ok(none)
            }
            Service::Scope => {
                let thread = self.current_thread();
                self.progress.assignments.scope(thread, args.word() != 0);
                Ok(none)
            }
            Service::Stored => {
                self.note_store(args.word(), args.value(64), args.value(64));
                Ok(none)
            }
            Service::Mark => self.mark(args.word() as usize, args.word() != 0).map(nothing),
            Service::Access => self
                .before_access(
                    args.value(64),
                    args.value(64),
                    AccessMode::from_code(args.word()),
                    site,
                )
                .map(nothing),
            Service::Await => self
                .wait(
                    args.value(64),
                    args.word() as u32,
                    args.word() != 0,
                    (args.word() as u8, args.word() as u8),
                )
                .map(nothing),
            Service::Switch => self.step(true).map(nothing),
            Service::Iterate => self.iterate().map(nothing),
            Service::Release => self.release(args.word()).map(nothing),
            Service::Publish => {
                self.memory.publish(args.word());
                Ok(none)
            }
            Service::Atomic => {
                self.set_atomic(args.word() != 0);
                Ok(none)
            }
            Service::Spawn => {
                self.spawn(args.word() as u32, args.word());
                Ok(none)
            }
            Service::ThreadSelf => Ok(Value::word(self.current_thread().into())),
            Service::ThreadExit => Err(self.exit_thread()?),
            Service::ThreadLocal => self.thread_local(args.word(), site).map(Value::word),
            Service::Split | Service::Join | Service::Observe => Ok(none),
            Service::HostFloat => {
                Ok(Value::word(host_float::evaluate(args.word(), [(); 3].map(|()| args.wide()))))
            }
        }
    }

    /// Applies a binary operation to the width and the two values in `args`.
    fn apply_to(&mut self, op: Op, args: &mut Args) -> Value {
        let width = args.width();
        self.apply(op, &[args.value(width), args.value(width)])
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
