//! Turns exceptions and `longjmp` into ordinary control flow.
//!
//! To unwind, the guest library sets a thread-local flag and returns. The flag is tested after each call
//! that may set it, and the caller then enters a landing pad, goes back to a `setjmp`, or returns too.
//! `runtime/libc/c/unwind.h` describes the records that this pass and the library share.

mod demote;
mod exceptions;
mod jumps;

use symjit_ir::interface::{START, THREAD_MAIN};
use symjit_ir::{
    BlockId, Body, Builder, Call, ConstantKind, InstId, IntPredicate, Location, Module, Op,
    Rewrite, SideTable, SymbolId, TypeId, Value, rewrite,
};

use exceptions::{Exceptions, Selectors};
use jumps::Jumps;

/// The value of the flag while an exception is in flight.
const THROWING: u64 = 1;

/// The library function that ends a thread once `pthread_exit` has unwound all its frames.
pub(crate) const THREAD_UNWOUND: &str = "__symjit_thread_unwound";

/// Leaves no `invoke`, `landingpad`, `resume` or `llvm.eh.typeid.for`, and makes `setjmp` return again.
///
/// The guest library must be linked already: what it brought in tells whether the program can unwind.
pub fn lower_unwinding(module: &mut Module) {
    let unwinders = Unwinders::find(module);
    let can_throw = Exceptions::are_possible(module);
    let mut selectors = Selectors::default();
    module.edit_bodies(|module, _, body| {
        selectors.replace_queries(module, body);
        exceptions::simplify_invokes(module, body, |module, call| {
            can_throw && unwinders.as_ref().is_some_and(|set| set.may_unwind(module, call))
        });
    });
    for id in module.symbols.ids() {
        if let Some(function) = module.function_mut(id) {
            function.personality = None;
        }
        if let Some(unwinders) = &unwinders
            && module
                .body(id)
                .is_some_and(|body| unwinders.functions[id] || jumps::has_setjmp(module, body))
        {
            module.edit_body(id, |module, body| {
                lower_function(module, body, id, unwinders, &mut selectors)
            });
        }
    }
}

/// The functions that may return with the flag set.
struct Unwinders {
    functions: SideTable<SymbolId, bool>,
    flag: Value,
}

impl Unwinders {
    /// `None` if the program never unwinds.
    fn find(module: &mut Module) -> Option<Self> {
        let mut pending = vec![module.lookup("__symjit_raise")?];
        let flag = variable(module, "__symjit_unwinding")?;
        let mut callers = SideTable::<SymbolId, Vec<SymbolId>>::default();
        for (caller, body) in module.bodies() {
            for call in body.placed().filter_map(|(_, inst)| inst.op.call()) {
                match module.as_symbol(call.callee) {
                    Some(callee) => callers[callee].push(caller),
                    None if is_assembly(module, call) => {}
                    None => pending.push(caller),
                }
            }
        }
        let mut functions = SideTable::<SymbolId, bool>::default();
        while let Some(function) = pending.pop() {
            if !std::mem::replace(&mut functions[function], true) {
                pending.append(&mut callers[function]);
            }
        }
        Some(Self { functions, flag })
    }

    fn may_unwind(&self, module: &Module, call: &Call) -> bool {
        match module.as_symbol(call.callee) {
            Some(callee) => self.functions[callee],
            None => !is_assembly(module, call),
        }
    }
}

fn is_assembly(module: &Module, call: &Call) -> bool {
    matches!(module.constant_kind(call.callee), Some(ConstantKind::InlineAsm { .. }))
}

/// The address of one of the library's variables, if the program uses it.
fn variable(module: &mut Module, name: &str) -> Option<Value> {
    let symbol = module.lookup(name)?;
    Some(Value::Const(module.address(symbol)))
}

fn callee_name<'a>(module: &'a Module, call: &Call) -> Option<&'a str> {
    Some(&module.symbols[module.as_symbol(call.callee)?].name)
}

/// Runs `write` with a builder at the very start of the function.
fn at_entry<T>(module: &mut Module, body: &mut Body, write: impl FnOnce(&mut Builder) -> T) -> T {
    let old = std::mem::take(&mut body.blocks[BlockId::ENTRY].insts);
    let written =
        write(&mut Builder { module, body, block: BlockId::ENTRY, loc: Location::default() });
    body.blocks[BlockId::ENTRY].insts.extend(old);
    written
}

/// A new stack variable that holds zero.
fn zeroed_slot(builder: &mut Builder, element: TypeId) -> Value {
    let slot = builder.push(Op::Alloca { element, count: None, align: None }, TypeId::PTR);
    let zero = Value::Const(builder.module.zero(element));
    builder.store(zero, slot);
    slot
}

/// A stack record of three words, of which the first links it into a thread-local chain.
#[derive(Clone, Copy)]
struct Record {
    address: Value,
    chain: Value,
}

impl Record {
    fn new(builder: &mut Builder, chain: Value) -> Self {
        let ty = builder.module.types.array(3, TypeId::I64);
        Self { address: zeroed_slot(builder, ty), chain }
    }

    fn link(self, builder: &mut Builder) {
        let outer = builder.load(TypeId::PTR, self.chain);
        builder.store(outer, self.address);
        builder.store(self.address, self.chain);
    }

    fn unlink(self, builder: &mut Builder) {
        let outer = builder.load(TypeId::PTR, self.address);
        builder.store(outer, self.chain);
    }

    fn get(self, builder: &mut Builder, offset: u64) -> Value {
        let field = builder.offset(self.address, offset);
        builder.load(TypeId::I64, field)
    }

    fn set(self, builder: &mut Builder, offset: u64, value: Value) {
        let field = builder.offset(self.address, offset);
        builder.store(value, field);
    }
}

fn lower_function(
    module: &mut Module,
    body: &mut Body,
    function: SymbolId,
    unwinders: &Unwinders,
    selectors: &mut Selectors,
) {
    let flag = unwinders.flag;
    let exceptions = Exceptions::prepare(module, body, flag, selectors);
    let mut jumps = Jumps::prepare(module, body);
    // Where control goes when the flag is set and no landing pad is to run.
    let mut leave = None;
    let mut leave_block =
        |builder: &mut Builder| *leave.get_or_insert_with(|| builder.new_block("unwind"));

    rewrite(module, body, |builder, id| {
        match (builder.body.insts[id].op.clone(), &exceptions, &mut jumps) {
            (Op::Call(call), _, Some(jumps)) if jumps::is_setjmp(builder.module, &call) => {
                return jumps.lower_setjmp(builder, id, call.args[0]);
            }
            (Op::Ret(_), _, Some(jumps)) => {
                jumps.frame.unlink(builder);
                return Rewrite::Keep;
            }
            (Op::Call(call), ..) if unwinders.may_unwind(builder.module, &call) => {
                place(builder, id);
                let reason = builder.load(TypeId::I64, flag);
                let condition = builder.compare_with(IntPredicate::Eq, reason, 0);
                let (then, otherwise) = (builder.new_block(""), leave_block(builder));
                builder.effect(Op::CondBr { condition, then, otherwise });
                builder.block = then;
            }
            (Op::Invoke { call, normal, unwind }, Some(exceptions), _) => {
                builder.body.insts[id].op = Op::Call(call);
                let default = leave_block(builder);
                let value = exceptions.call_guarded(builder, id, unwind);
                let cases = [(0, normal), (THROWING, unwind)]
                    .map(|(case, target)| (builder.module.bits(TypeId::I64, case), target));
                builder.effect(Op::Switch { value, default, cases: cases.into() });
            }
            (Op::LandingPad { .. }, Some(exceptions), _) => {
                return Rewrite::Replace(exceptions.land(builder, id));
            }
            (Op::Resume(landed), Some(exceptions), _) => {
                exceptions.resume(builder, landed);
                let target = leave_block(builder);
                builder.effect(Op::Br(target));
            }
            _ => return Rewrite::Keep,
        }
        Rewrite::Remove
    });

    let Some(block) = leave else { return };
    let builder = &mut Builder { module, body, block, loc: Location::default() };
    if let Some(jumps) = &jumps {
        jumps.dispatch(builder, flag);
    }
    // Nothing else unwinds this far, as it has found no place to go to first.
    if matches!(&*builder.module.symbols[function].name, START | THREAD_MAIN)
        && let Some(unwound) = builder.module.lookup(THREAD_UNWOUND)
    {
        builder.call(unwound, Vec::new());
    }
    let result =
        builder.module.signature(function).map_or(TypeId::VOID, |signature| signature.result);
    let unused = (result != TypeId::VOID).then(|| Value::Const(builder.module.zero(result)));
    builder.effect(Op::Ret(unused));
    if jumps.is_some() {
        demote::values_that_cross_blocks(module, body);
    }
}

/// Puts back the instruction that [`rewrite`] is offering, so that more code can follow it.
fn place(builder: &mut Builder, id: InstId) {
    builder.body.blocks[builder.block].insts.push(id);
}
