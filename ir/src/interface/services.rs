//! The table of services.

use super::table::{Control, Decode, Kind, Pair, decoded, services};
use super::{AccessMode, ArgumentType, Fault, FloatFunction, Property, Stage, Storage};
use crate::abi::Shape;
use crate::{BinaryOp, CastOp, FloatPredicate, IntPredicate, Module, SymbolId, TypeId};

services! {
    /// What lifters call. A narrower scalar travels zero-extended, with its width
    /// or [`crate::abi::Shape`] beside it.
    Lifter(LifterCall) {
        /// `lift(*)`. `seed` numbers the seeds of the program.
        Stops Any = any(seed: Word as u32) -> AnyWord;
        /// A [`crate::BinaryOp`] that is a division, with its checks.
        Suspends Divide = divide(op: Word as BinaryOp, width: Word as u8, lhs: AnyWord, rhs: AnyWord) -> AnyWord;
        /// A [`crate::BinaryOp`] that is not a division.
        Returns Arithmetic = arithmetic(op: Word as BinaryOp, width: Word as u8, lhs: AnyWord, rhs: AnyWord) -> AnyWord;
        /// An [`crate::IntPredicate`].
        Returns Compare = compare(predicate: Word as IntPredicate, width: Word as u8, lhs: AnyWord, rhs: AnyWord) -> AnyWord;
        /// A [`crate::FloatPredicate`].
        Returns FloatCompare = float_compare(predicate: Word as FloatPredicate, width: Word as u8, lhs: AnyWord, rhs: AnyWord) -> AnyWord;
        /// A [`crate::CastOp`].
        Returns Cast = cast(op: Word as CastOp, from: Word as u8, to: Word as u8, value: AnyWord) -> AnyWord;
        /// `select`.
        Returns Select = select(width: Word as u8, condition: AnyWord, then: AnyWord, otherwise: AnyWord) -> AnyWord;
        /// `getelementptr`: `base + index * stride`, which if `inbounds` is [`crate::abi::displace`].
        Returns Displace = displace(stride: Word, inbounds: Word as bool, base: AnyWord, index: AnyWord) -> AnyWord;
        /// `lower`.
        Suspends Lower = lower(width: Word as u8, value: AnyWord) -> Word;
        /// `choose`.
        Suspends Choose = choose(condition: AnyWord) -> Word;
        /// `assume`. The path ends if the condition cannot have that outcome.
        Stops Assume = assume(condition: AnyWord, holds: Word as bool);
        /// `thaw`. Compiled code reads plain bytes through a concrete pointer by itself.
        Suspends Thaw = thaw(shape: Word as Shape, pointer: AnyWord) -> AnyWord;
        /// `freeze`. Compiled code writes plain bytes through a concrete pointer by itself.
        Suspends Freeze = freeze(shape: Word as Shape, pointer: AnyWord, value: AnyWord);
    }

    /// What compiled code calls for plain instructions.
    Native(NativeCall) {
        /// The slow path of `load`.
        Stops Load = load(shape: Word as Shape, pointer: Word) -> Word;
        /// The slow path of `store`.
        Stops Store = store(shape: Word as Shape, pointer: Word, value: Word);
        /// An `alloca` of a fixed size.
        Stops Alloca = alloca(size: Word) -> Address;
        /// Ends the path with a [`Fault`].
        Stops Trap = trap(fault: Word as Fault);
        /// `frem`, for which there is no machine instruction.
        Returns FloatRemainder = float_remainder(width: Word as u8, lhs: Word, rhs: Word) -> Word;
    }

    /// What preparation and the C library call.
    Program(ProgramCall) {
        /// A new object of a [`Storage`] class, uninitialised unless `zeroed`.
        Suspends Allocate = allocate(storage: Word as Storage, size: AnyWord, zeroed: Word as bool) -> Address;
        /// Frees a heap object of that [`Storage`] class. Null is ignored.
        Suspends Free = free(storage: Word as Storage, pointer: AnyAddress);
        /// `realloc`, which always moves the object.
        Suspends Reallocate = reallocate(pointer: AnyAddress, size: AnyWord) -> Address;
        /// How many stack objects there are.
        Returns StackSave = stack_save() -> Word;
        /// Frees stack objects until that many are left.
        Returns StackRestore = stack_restore(height: Word);
        /// Brings a stack object to a [`Stage`] of its lifetime, which makes it uninitialised.
        Returns Lifetime = lifetime(object: Address, stage: Word as Stage);
        /// Notes that the address of an object is now known as an integer.
        Returns Expose = expose(pointer: AnyAddress);
        /// Exposes two pointers that are ordered or subtracted, unless they are into the same object.
        Returns Relate = relate(first: AnyAddress, second: AnyAddress);
        /// How many bytes `to` lies after `from`. It is the greatest number if it lies before, or in another object.
        Returns Distance = distance(from: AnyAddress, to: AnyAddress) -> AnyWord;
        /// A [`Property`] of a pointer or of its object, or the greatest number if it has none.
        Suspends Inspect = inspect(property: Word as Property, pointer: AnyAddress) -> AnyWord;
        /// Notes the alignment that a heap object was asked for with, as a [`Property`] of it.
        Suspends NoteAlignment = note_alignment(object: Address, alignment: AnyWord);
        /// Makes an object read-only.
        Returns Protect = protect(object: Address);
        /// 1 for a symbolic value, 0 for a concrete one, and 2 in a domain whose values may be abstract but known.
        Returns IsAbstract = is_abstract(value: AnyWord) -> Word;
        /// Checks that the variable argument at `pointer` may be read as the [`ArgumentType`] says.
        Suspends Argument = argument(pointer: AnyAddress, ty: Word as ArgumentType);
        /// Stands for output that is left out, so that the checks see a use. Preparation removes it after them.
        Returns Observe = observe(value: AnyWord);
        /// `memmove`, or `memcpy` unless `may_overlap`.
        Suspends Copy = copy(target: AnyAddress, source: AnyAddress, size: AnyWord, may_overlap: Word as bool);
        /// `memset`.
        Suspends Fill = fill(target: AnyAddress, byte: AnyWord, size: AnyWord);
        /// Makes memory an input, called by the C string `name`.
        Suspends MakeSymbolic = make_symbolic(target: AnyAddress, size: Word, name: Address);
        /// Ends the path with a [`Fault`]. `message` is a C string or null.
        Stops Fail = fail(fault: Word as Fault, message: Address);
        /// Ends a path that called `target`, which is no function of the right type.
        Suspends BadCall = bad_call(target: AnyAddress);
        /// Ends the program. The leak check forks on where an abstract pointer points.
        Suspends Exit = exit(status: AnyWord);
        /// Writes to standard output (1) or standard error (2).
        Suspends Write = write(stream: Word, source: AnyAddress, size: Word);
        /// The next byte of standard input, or -1 at its end.
        Stops ReadByte = read_byte() -> AnyWord;
        /// A [`FloatFunction`] of `float` or `double` bits. Unused operands are 0.
        Returns FloatApply = float_apply(function: Word as FloatFunction, width: Word as u8, a: AnyWord, b: AnyWord, c: AnyWord) -> AnyWord;
        /// Any other float operation, on concrete operands of up to 128 bits. See [`crate::host_float`].
        Returns HostFloat = host_float(operation: Word, a_low: Word, a_high: Word, b_low: Word, b_high: Word, c_low: Word, c_high: Word) -> Word;
        /// 1 in a concrete run or the replay of a counterexample, else 0.
        Returns Replaying = replaying() -> Word;
        /// The low `width` bits of a value in the domain that a C string names, or for null in the run's own.
        Stops Convert = convert(width: Word as u8, value: AnyWord, domain: Address) -> AnyWord;
    }

    /// The addresses of a 32-bit target.
    Narrow(NarrowCall) {
        /// `ptrtoint`.
        Suspends AddressOf = address_of(pointer: AnyAddress) -> AnyWord;
        /// `inttoptr`.
        Suspends PointerAt = pointer_at(address: AnyWord) -> AnyAddress;
        /// A signed number that is 0 if two pointers are equal. If `is_exact`, it is the difference of their addresses.
        Suspends Difference = difference(lhs: AnyAddress, rhs: AnyAddress, is_exact: Word as bool) -> AnyWord;
        /// Gives a new object an address that is a multiple of `alignment`.
        Stops Align = align(object: Address, alignment: Word);
    }

    /// The `uninit` check. Each byte of memory has a mask, in which a bit is set if its own is uninitialised.
    Mask(MaskCall) {
        /// The mask of the `size` bytes at `pointer`.
        Suspends LoadMask = load_mask(size: Word, pointer: AnyAddress) -> AnyWord;
        /// Sets it.
        Suspends StoreMask = store_mask(size: Word, pointer: AnyAddress, mask: AnyWord);
        /// Follows a `copy`.
        Suspends CopyMasks = copy_masks(target: AnyAddress, source: AnyAddress, size: AnyWord);
        /// Gives each byte one mask.
        Suspends FillMasks = fill_masks(target: AnyAddress, mask: AnyWord, size: AnyWord);
        /// The union of the masks of some bytes.
        Suspends UniteMasks = unite_masks(source: AnyAddress, size: AnyWord) -> AnyWord;
    }

    /// What shows a run to people. None of it changes what a program computes.
    Note(NoteCall) {
        /// Notes the value of a source variable, which by its shape is either `bits` or `pointer`. See [`super::FLOAT_NOTE`].
        Returns Assign = assign(variable: Word, shape: Word, bits: AnyWord, pointer: AnyAddress);
        /// Notes that a call starts or ends, whose variables may be those of another call too.
        Returns Scope = scope(enter: Word as bool);
        /// Notes for a trace that a number was stored in memory. See [`super::FLOAT_NOTE`].
        Returns Stored = stored(shape: Word, bits: AnyWord, pointer: AnyAddress);
        /// Notes whether a condition can hold here. `message` is a C string.
        Returns Cover = cover(condition: AnyWord, message: Address);
        /// Notes that a [`Mark`] is passed. It ends the run of a test that covers no further block.
        Stops Mark = mark(number: Word as usize, starts_block: Word as bool);
    }

    /// Threads. All that may suspend are points at which another thread may take over.
    Thread(ThreadCall) {
        /// Comes before an access with an [`AccessMode`]. `variable` is the global that it is to, if that is evident.
        Suspends Access = access(pointer: AnyAddress, size: AnyWord, mode: Word as AccessMode, variable: Address);
        /// Waits until the `int` at `pointer` is `value` or, unless `equal`, is not. The `int`s with the indices
        /// `holders..holders_end` from there name the threads that must act first: each is 0, or has in its low half
        /// a thread's number plus one.
        Suspends Await = await(pointer: AnyAddress, value: Word as u32, equal: Word as bool, holders: Word as u8, holders_end: Word as u8);
        /// The same, but only until the `int` at `flag` is not 0. No thread is known to hold it up.
        Suspends AwaitUnless = await_unless(pointer: AnyAddress, value: Word as u32, equal: Word as bool, flag: Address);
        /// Comes before something that may matter to any other thread.
        Suspends Switch = switch();
        /// Comes at each loop head.
        Suspends Iterate = iterate();
        /// Comes before `stack_restore`.
        Suspends Release = release(height: Word);
        /// Notes that another thread may get hold of a pointer, and so of all that it leads to.
        Returns Publish = publish(pointer: AnyAddress);
        /// The same for a pointer that is stored at `target`, if another thread can get there.
        Returns PublishStored = publish_stored(target: AnyAddress, pointer: AnyAddress);
        /// A `switch` if another thread can reach either end of a copy. It publishes the pointers that are copied.
        Suspends BeforeCopy = before_copy(target: AnyAddress, source: AnyAddress, size: AnyWord);
        /// Notes a spurious wake-up or failure. The path may end, so another must go on without it.
        Stops Spurious = spurious();
        /// Enters or leaves an atomic section.
        Returns Atomic = atomic(enter: Word as bool);
        /// Starts the thread with an unused number in a function that takes nothing.
        Returns Spawn = spawn(number: Word as u32, entry: Address);
        /// The number of the current thread.
        Returns ThreadSelf = thread_self() -> Word;
        /// Ends the current thread.
        Suspends ThreadExit = thread_exit();
        /// The current thread's copy of a thread-local variable.
        Stops ThreadLocal = thread_local(variable: Address) -> Address;
    }

    /// Path merging. These are marks for the search, which compiled code never passes on to the runtime.
    Merge(MergeCall) {
        /// The `choose` that ends this block starts a region whose paths are worth merging.
        Returns Split = split(region: Word);
        /// Where the paths of a region meet. The program is suspended here if it has no fuel left.
        Suspends Join = join(region: Word);
    }
}

impl Service {
    /// Declares it with the signature that it has before phase 1.
    pub fn declare(self, module: &mut Module) -> SymbolId {
        module.lookup(self.name()).unwrap_or_else(|| {
            let signature = self.signature(module);
            module.add_function(self.name(), signature, None)
        })
    }

    /// The signature that it has before phase 1.
    pub fn signature(self, module: &mut Module) -> TypeId {
        let params = self.params().iter().map(|kind| kind.ty()).collect();
        module.types.function(self.result().map_or(TypeId::VOID, Kind::ty), params)
    }

    /// The service that a symbol declares.
    pub fn of(module: &Module, symbol: SymbolId) -> Option<Self> {
        Self::from_name(&module.symbols[symbol].name)
    }
}
