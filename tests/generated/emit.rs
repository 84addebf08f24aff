//! Writes a program as LLVM text, in the style of an unoptimised build.

use crate::ast::Instruction::*;
use crate::ast::*;

const DECLARATIONS: &str = "\
declare i64 @__VERIFIER_nondet_ulong()
declare void @__VERIFIER_assume(i32)
declare void @__VERIFIER_atomic_begin()
declare void @__VERIFIER_atomic_end()
declare void @reach_error()
declare void @exit(i32)
declare ptr @malloc(i64)
declare ptr @calloc(i64, i64)
declare void @free(ptr)
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
declare i32 @pthread_create(ptr, ptr, ptr, ptr)
declare i32 @pthread_join(i64, ptr)
declare i32 @pthread_mutex_lock(ptr)
declare i32 @pthread_mutex_unlock(ptr)
";

pub fn text(program: &Program, claim: &Claim) -> String {
    let stored_width = program.width.max(8);
    let mut out = Emitter {
        program,
        claim,
        stored_width,
        cell_size: 8 + FIELDS as u32 * stored_width / 8,
        text: DECLARATIONS.into(),
        names: 0,
    };
    out.line(format!("%cell = type <{{ ptr, [{FIELDS} x i{stored_width}] }}>"));
    out.line("@cell = global %cell zeroinitializer");
    out.line(format!("@array = global [{ELEMENTS} x i{stored_width}] zeroinitializer"));
    (0..GLOBALS).for_each(|index| out.line(format!("@g{index} = global i{stored_width} 0")));
    (0..MUTEXES)
        .for_each(|index| out.line(format!("@m{index} = global [5 x i64] zeroinitializer")));
    (0..program.functions.len()).for_each(|function| out.function(function));
    out.text
}

struct Emitter<'p> {
    program: &'p Program,
    claim: &'p Claim,
    /// Memory holds a number in the low bits of this many, and a read ignores the rest.
    stored_width: u32,
    cell_size: u32,
    text: String,
    names: usize,
}

impl Emitter<'_> {
    fn line(&mut self, line: impl AsRef<str>) {
        self.text.extend([line.as_ref(), "\n"]);
    }

    fn effect(&mut self, instruction: impl AsRef<str>) {
        self.text.extend(["  ", instruction.as_ref(), "\n"]);
    }

    fn value(&mut self, instruction: impl AsRef<str>) -> String {
        self.names += 1;
        let name = format!("%t{}", self.names);
        self.effect(format!("{name} = {}", instruction.as_ref()));
        name
    }

    fn function(&mut self, function: usize) {
        let (code, width) = (&self.program.functions[function], self.program.width);
        let is_main = function + 1 == self.program.functions.len();
        let (number, pointer) = if is_main { ("0", "null") } else { ("%number", "%pointer") };
        if is_main {
            self.line("define i32 @main() {");
        } else {
            self.line(format!("define ptr @routine{function}(ptr %pointer) {{"));
            self.effect(format!("call i{width} @f{function}(i{width} 0, ptr %pointer)"));
            self.line("  ret ptr null\n}");
            self.line(format!("define i{width} @f{function}(i{width} %number, ptr %pointer) {{"));
        }
        for variable in 0..VARIABLES + COUNTERS {
            self.effect(format!("%v{variable} = alloca i{width}"));
            if !code.iter().any(|first| matches!(*first, LeaveUninitialised(v) if v == variable)) {
                self.set(variable, if variable == 0 { number } else { "0" });
            }
        }
        for variable in 0..POINTERS {
            self.effect(format!("%p{variable} = alloca ptr"));
            self.set_pointer(variable, if variable == 0 { pointer } else { "null" });
        }
        let mut starts_block = vec![false; code.len()];
        for (position, instruction) in code.iter().enumerate() {
            let targets = match instruction {
                Jump(target) | JumpUnless(_, target) => std::slice::from_ref(target),
                Switch(_, targets) => targets,
                Observe(_) => &[],
                _ => continue,
            };
            targets.iter().chain([&(position + 1)]).for_each(|&label| starts_block[label] = true);
        }
        let mut is_open = true;
        for (position, instruction) in code.iter().enumerate() {
            if starts_block[position] {
                if is_open {
                    self.effect(format!("br label %b{position}"));
                }
                self.line(format!("b{position}:"));
            }
            match instruction {
                // Unlike a return, this leaves the stack to the threads that are still running.
                Return(_) if is_main => self.effect("call void @exit(i32 0)\n  unreachable"),
                _ => self.instruction(instruction, (function, position)),
            }
            is_open = !matches!(instruction, Jump(_) | JumpUnless(..) | Switch(..) | Observe(_));
        }
        self.line("error:\n  call void @reach_error()\n  unreachable\n}");
    }

    fn set(&mut self, variable: Variable, value: &str) {
        self.effect(format!("store i{} {value}, ptr %v{variable}", self.program.width));
    }

    fn set_pointer(&mut self, variable: PointerVariable, value: &str) {
        self.effect(format!("store ptr {value}, ptr %p{variable}"));
    }

    fn resize(&mut self, value: String, from: u32, to: u32) -> String {
        let cast = if from < to { "zext" } else { "trunc" };
        if from == to { value } else { self.value(format!("{cast} i{from} {value} to i{to}")) }
    }

    /// The number in the low bits of a value of width `from`.
    fn narrow(&mut self, value: String, from: u32) -> String {
        let &Program { bits, width, .. } = self.program;
        let value = self.resize(value, from, width);
        if bits == width {
            value
        } else {
            self.value(format!("and i{width} {value}, {}", (1 << bits) - 1))
        }
    }

    fn number_as(&mut self, number: &Number, width: u32) -> String {
        let value = self.number(number);
        self.resize(value, self.program.width, width)
    }

    fn number(&mut self, number: &Number) -> String {
        let width = self.program.width;
        match number {
            Number::Constant(value) => value.to_string(),
            Number::Variable(variable) => self.value(format!("load i{width}, ptr %v{variable}")),
            Number::Binary(operator, operands) => {
                let [left, right] = operands.each_ref().map(|operand| self.number(operand));
                let name = ["add", "sub", "mul", "and", "or", "xor"][*operator as usize];
                let result = self.value(format!("{name} i{width} {left}, {right}"));
                self.narrow(result, width)
            }
            Number::Select(condition, sides) => {
                let condition = self.condition(condition);
                let [then, otherwise] = sides.each_ref().map(|side| self.number(side));
                self.value(format!("select i1 {condition}, i{width} {then}, i{width} {otherwise}"))
            }
        }
    }

    fn condition(&mut self, condition: &Condition) -> String {
        match condition {
            Condition::Differ(left, right) => {
                let (left, right) = (self.pointer(*left), self.pointer(*right));
                self.value(format!("icmp ne ptr {left}, {right}"))
            }
            Condition::Compare(relation, left, right) => {
                let (left, right) = (self.number(left), self.number(right));
                let name = ["eq", "ne", "ult", "uge", "slt"][*relation as usize];
                self.value(format!("icmp {name} i{} {left}, {right}", self.program.width))
            }
        }
    }

    fn pointer(&mut self, pointer: Pointer) -> String {
        match pointer {
            Pointer::Null => "null".into(),
            Pointer::Variable(variable) => self.value(format!("load ptr, ptr %p{variable}")),
            Pointer::GlobalCell => "@cell".into(),
        }
    }

    fn address(&mut self, place: &Place) -> String {
        let (start, index) = match place {
            Place::Global(index) => return format!("@g{index}"),
            Place::Element(index) => (format!("i{}, ptr @array", self.stored_width), index),
            Place::Field(cell, index) => {
                (format!("%cell, ptr {}, i64 0, i32 1", self.pointer(*cell)), index)
            }
        };
        let index = self.number_as(index, 64);
        self.value(format!("getelementptr inbounds {start}, i64 {index}"))
    }

    fn set_from(&mut self, variable: Variable, instruction: String, width: u32) {
        let value = self.value(instruction);
        let value = self.narrow(value, width);
        self.set(variable, &value);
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

    fn instruction(&mut self, instruction: &Instruction, site: Site) {
        let (&Program { bits, width, .. }, stored) = (self.program, self.stored_width);
        let (next, size) = (site.1 + 1, self.cell_size);
        let ordering = |atomic| if atomic { ("atomic ", " seq_cst, align 1") } else { ("", "") };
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
            Allocate(to, allocator) => {
                let cell = self.value(match allocator {
                    Allocator::Malloc => format!("call ptr @malloc(i64 {size})"),
                    Allocator::Calloc => format!("call ptr @calloc(i64 1, i64 {size})"),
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
            LoadLink { to, cell } => {
                let cell = self.pointer(*cell);
                let link = self.value(format!("load ptr, ptr {cell}"));
                self.set_pointer(*to, &link);
            }
            StoreLink { cell, value } => {
                let (cell, value) = (self.pointer(*cell), self.pointer(*value));
                self.effect(format!("store ptr {value}, ptr {cell}"));
            }
            CopyCell { to, from } => {
                let (to, from) = (self.pointer(*to), self.pointer(*from));
                self.effect(format!(
                    "call void @llvm.memcpy.p0.p0.i64(ptr {to}, ptr {from}, i64 {size}, i1 false)"
                ));
            }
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
            Observe(numbers) => self.observe(numbers, site),
            Call { result, function, number, pointer } => {
                let (number, pointer) = (self.number(number), self.pointer(*pointer));
                let call = format!("call i{width} @f{function}(i{width} {number}, ptr {pointer})");
                self.set_from(*result, call, width);
            }
            Return(value) => {
                let value = self.number(value);
                self.effect(format!("ret i{width} {value}"));
            }
            Spawn { thread, function, pointer } => {
                let pointer = self.pointer(*pointer);
                self.effect(format!("%thread{thread} = alloca i64"));
                self.value(format!(
                    "call i32 @pthread_create(ptr %thread{thread}, ptr null, ptr @routine{function}, ptr {pointer})"
                ));
            }
            Join(thread) => {
                let id = self.value(format!("load i64, ptr %thread{thread}"));
                self.value(format!("call i32 @pthread_join(i64 {id}, ptr null)"));
            }
            Lock(mutex) => _ = self.value(format!("call i32 @pthread_mutex_lock(ptr @m{mutex})")),
            Unlock(mutex) => {
                _ = self.value(format!("call i32 @pthread_mutex_unlock(ptr @m{mutex})"))
            }
            Atomic(true) => self.effect("call void @__VERIFIER_atomic_begin()"),
            Atomic(false) => self.effect("call void @__VERIFIER_atomic_end()"),
        }
    }
}
