//! Writes one instruction.

use super::Emitter;
use crate::ast::Instruction::*;
use crate::ast::*;

impl Emitter<'_> {
    pub fn instruction(&mut self, instruction: &Instruction, site: Site) {
        let width = self.program.width;
        match instruction {
            Set(variable, value) => {
                let value = self.number(value);
                self.set(*variable, &value);
            }
            Input(variable) => {
                self.set_from(*variable, "call i64 @__VERIFIER_nondet_ulong()".into(), 64)
            }
            LeaveUninitialised(variable) => {
                self.set_from(*variable, format!("load i{width}, ptr %v{variable}"), width)
            }
            Renew(variable) => {
                self.lifetime("end", format!("%v{variable}"));
                self.lifetime("start", format!("%v{variable}"));
                self.instruction(&LeaveUninitialised(*variable), site);
            }
            Compute(variable, operator, operands) => {
                let value = self.compute(*operator, operands);
                self.set(*variable, &value);
            }
            IsBelow(variable, comparison, pointers) => {
                let is_below = self.compare_addresses(*comparison, ["ult", "slt"], *pointers);
                self.set_from(*variable, format!("zext i1 {is_below} to i{width}"), width);
            }
            Observe(numbers) => self.observe(numbers, site),
            Load { .. } | Store { .. } | FetchAdd { .. } | CompareExchange { .. } => {
                self.access(instruction)
            }
            Allocate(..)
            | EnterScope(..)
            | LeaveScope(_)
            | Free(_)
            | SwapPointers(_)
            | SetPointer(..)
            | SelectPointer(..)
            | LoadLink { .. }
            | StoreLink { .. }
            | CopyCell { .. } => self.cells(instruction),
            Jump(_)
            | JumpMaybe(_)
            | JumpUnless(..)
            | Switch(..)
            | Assume(_)
            | Call { .. }
            | Return(_)
            | Exit(_)
            | Abort
            | Unreachable
            | SetJump(_)
            | LongJump => self.control(instruction, site),
            Spawn { .. } | Join(_) | Lock(_) | Unlock(_) | Destroy(_) | Atomic(_) => {
                self.threads(instruction)
            }
        }
    }

    fn observe(&mut self, numbers: &[Number; 2], site: Site) {
        let (bits, next) = (self.program.bits, site.1 + 1);
        match *self.claim {
            Claim::Only(ref pairs) => {
                let [first, second] = numbers.each_ref().map(|number| self.number_as(number, 64));
                let high = self.value(format!("shl i64 {first}, {bits}"));
                let pair = self.value(format!("or i64 {high}, {second}"));
                let allowed = pairs.get(&site).copied().unwrap_or(0);
                let shifted = self.value(format!("lshr i64 {allowed}, {pair}"));
                let is_allowed = self.resize(shifted, 64, 1);
                self.effect(format!("br i1 {is_allowed}, label %b{next}, label %error"));
            }
            Claim::Never(at, pair) if at == site => {
                let [first, second] =
                    [(0, pair >> bits), (1, pair % (1 << bits))].map(|(index, value)| {
                        Condition::Compare(
                            Relation::Eq,
                            numbers[index].clone(),
                            Number::Constant(value as u8),
                        )
                    });
                let first = self.condition(&first);
                self.effect(format!("br i1 {first}, label %half, label %b{next}\nhalf:"));
                let second = self.condition(&second);
                self.effect(format!("br i1 {second}, label %error, label %b{next}"));
            }
            Claim::Never(..) => self.effect(format!("br label %b{next}")),
        }
    }

    fn access(&mut self, instruction: &Instruction) {
        let (bits, stored) = (self.program.bits, self.stored_width);
        let ordering = |atomic| if atomic { ("atomic ", " seq_cst, align 1") } else { ("", "") };
        match instruction {
            Load { to, from, atomic } => {
                let (address, (before, after)) = (self.address(from), ordering(*atomic));
                self.set_from(*to, format!("load {before}i{stored}, ptr {address}{after}"), stored);
            }
            Store { to, value, atomic } => {
                let (address, value) = (self.address(to), self.number_as(value, stored));
                let (before, after) = ordering(*atomic);
                self.effect(format!("store {before}i{stored} {value}, ptr {address}{after}"));
            }
            FetchAdd { old, place, value } => {
                let (address, value) = (self.address(place), self.number_as(value, stored));
                let add = format!("atomicrmw add ptr {address}, i{stored} {value} seq_cst");
                self.set_from(*old, add, stored);
            }
            CompareExchange { old, place, expected, new } => {
                let address = self.address(place);
                let [expected, new] = [expected, new].map(|value| self.number_as(value, stored));
                // The comparison would see the bits above the number, so they are cleared in the same step.
                self.effect("call void @__VERIFIER_atomic_begin()");
                self.value(format!(
                    "atomicrmw and ptr {address}, i{stored} {} seq_cst",
                    (1 << bits) - 1
                ));
                let pair = self.value(format!(
                    "cmpxchg ptr {address}, i{stored} {expected}, i{stored} {new} seq_cst seq_cst"
                ));
                self.effect("call void @__VERIFIER_atomic_end()");
                self.set_from(*old, format!("extractvalue {{ i{stored}, i1 }} {pair}, 0"), stored);
            }
            _ => unreachable!("it accesses no number"),
        }
    }

    fn cells(&mut self, instruction: &Instruction) {
        let (size, word) = (self.cell_size, self.word);
        match instruction {
            Allocate(to, allocator) => {
                let cell = self.value(match allocator {
                    Allocator::Malloc => format!("call ptr @malloc({word} {size})"),
                    Allocator::Calloc => format!("call ptr @calloc({word} 1, {word} {size})"),
                    Allocator::Stack => "alloca %cell".into(),
                });
                self.effect(format!("store ptr null, ptr {cell}"));
                self.set_pointer(*to, &cell);
            }
            Free(pointer) => {
                let pointer = self.pointer(*pointer);
                self.effect(format!("call void @free(ptr {pointer})"));
            }
            SetPointer(to, value) => {
                let value = self.pointer(*value);
                self.set_pointer(*to, &value);
            }
            SelectPointer(to, condition, sides) => {
                let (condition, [then, otherwise]) =
                    (self.condition(condition), sides.map(|side| self.pointer(side)));
                let value =
                    self.value(format!("select i1 {condition}, ptr {then}, ptr {otherwise}"));
                self.set_pointer(*to, &value);
            }
            EnterScope(scope, to) => {
                self.lifetime("start", format!("%s{scope}"));
                self.effect(format!("store ptr null, ptr %s{scope}"));
                self.set_pointer(*to, &format!("%s{scope}"));
            }
            LeaveScope(scope) => self.lifetime("end", format!("%s{scope}")),
            SwapPointers(variables) => {
                let [first, second] =
                    variables.map(|variable| self.pointer(Pointer::Variable(variable)));
                self.set_pointer(variables[0], &second);
                self.set_pointer(variables[1], &first);
            }
            LoadLink { to, cell, as_integer } => {
                let cell = self.pointer(*cell);
                let link = if *as_integer {
                    let integer = self.value(format!("load {word}, ptr {cell}"));
                    self.value(format!("inttoptr {word} {integer} to ptr"))
                } else {
                    self.value(format!("load ptr, ptr {cell}"))
                };
                self.set_pointer(*to, &link);
            }
            StoreLink { cell, value, as_integer } => {
                let (cell, value) = (self.pointer(*cell), self.pointer(*value));
                if *as_integer {
                    let integer = self.value(format!("ptrtoint ptr {value} to {word}"));
                    self.effect(format!("store {word} {integer}, ptr {cell}"));
                } else {
                    self.effect(format!("store ptr {value}, ptr {cell}"));
                }
            }
            CopyCell { to, from } => {
                let (to, from) = (self.pointer(*to), self.pointer(*from));
                self.effect(format!(
                    "call void @llvm.memcpy.p0.p0.i64(ptr {to}, ptr {from}, i64 {size}, i1 false)"
                ));
            }
            _ => unreachable!("it is not about cells"),
        }
    }

    fn control(&mut self, instruction: &Instruction, (function, position): Site) {
        let (width, next) = (self.program.width, position + 1);
        match instruction {
            Jump(target) => self.effect(format!("br label %b{target}")),
            JumpUnless(condition, target) => {
                let condition = self.condition(condition);
                self.effect(format!("br i1 {condition}, label %b{next}, label %b{target}"));
            }
            Switch(subject, targets) => {
                let subject = self.number(subject);
                let case = |(value, target)| format!("i{width} {value}, label %b{target}");
                let cases = targets.iter().enumerate().map(case).collect::<Vec<_>>().join(" ");
                self.effect(format!("switch i{width} {subject}, label %b{next} [{cases}]"));
            }
            Assume(condition) => {
                let condition = self.condition(condition);
                let condition = self.resize(condition, 1, 32);
                self.effect(format!("call void @__VERIFIER_assume(i32 {condition})"));
            }
            JumpMaybe(target) => {
                let input = self.value("call i64 @__VERIFIER_nondet_ulong()");
                // Which side the search tries first decides which states are stored.
                let relation = ["eq", "ne"][position % 2];
                let condition = self.value(format!("icmp {relation} i64 {input}, 0"));
                self.effect(format!("br i1 {condition}, label %b{next}, label %b{target}"));
            }
            Call { result, function, number, pointer, depth } => {
                let (number, pointer, depth) =
                    (self.number(number), self.pointer(*pointer), self.number(depth));
                let arguments = format!("i{width} {number}, ptr {pointer}, i{width} {depth}");
                self.set_from(*result, format!("call i{width} @f{function}({arguments})"), width);
            }
            Return(_) if self.is_main(function) => self.effect("ret i32 0"),
            Return(value) => {
                let value = self.number(value);
                self.effect(format!("ret i{width} {value}"));
            }
            Exit(status) => {
                let status = self.number_as(status, 32);
                self.effect(format!("call void @exit(i32 {status})\n  unreachable"));
            }
            Abort => self.effect("call void @abort()\n  unreachable"),
            Unreachable => self.effect("unreachable"),
            SetJump(variable) => {
                self.set_from(*variable, "call i32 @_setjmp(ptr @jump)".into(), 32)
            }
            LongJump => self.effect("call void @longjmp(ptr @jump, i32 1)\n  unreachable"),
            _ => unreachable!("it does not transfer control"),
        }
    }

    fn threads(&mut self, instruction: &Instruction) {
        let word = self.word;
        match instruction {
            Spawn { thread, function, pointer } => {
                let pointer = self.pointer(*pointer);
                self.effect(format!("%thread{thread} = alloca i64"));
                self.value(format!(
                    "call i32 @pthread_create(ptr %thread{thread}, ptr null, ptr @routine{function}, ptr {pointer})"
                ));
            }
            Join(thread) => {
                let id = self.value(format!("load {word}, ptr %thread{thread}"));
                self.value(format!("call i32 @pthread_join({word} {id}, ptr null)"));
            }
            Lock(mutex) => self.call_on_mutex("lock", *mutex),
            Unlock(mutex) => self.call_on_mutex("unlock", *mutex),
            Destroy(mutex) => self.call_on_mutex("destroy", *mutex),
            Atomic(true) => self.effect("call void @__VERIFIER_atomic_begin()"),
            Atomic(false) => self.effect("call void @__VERIFIER_atomic_end()"),
            _ => unreachable!("it is not about threads"),
        }
    }

    fn call_on_mutex(&mut self, operation: &str, mutex: usize) {
        self.value(format!("call i32 @pthread_mutex_{operation}(ptr @m{mutex})"));
    }
}
