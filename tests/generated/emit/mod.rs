//! Writes a program as LLVM text, in the style of an unoptimised build.

mod expressions;
mod instructions;

use crate::ast::Instruction::*;
use crate::ast::*;
use crate::target::Target;

const DECLARATIONS: &str = "\
declare i64 @__VERIFIER_nondet_ulong()
declare void @__VERIFIER_assume(i32)
declare void @__VERIFIER_atomic_begin()
declare void @__VERIFIER_atomic_end()
declare void @reach_error()
declare void @exit(i32)
declare void @abort()
declare i32 @_setjmp(ptr) returns_twice
declare void @longjmp(ptr, i32)
declare void @llvm.lifetime.start.p0(i64, ptr)
declare void @llvm.lifetime.end.p0(i64, ptr)
declare ptr @malloc(WORD)
declare ptr @calloc(WORD, WORD)
declare void @free(ptr)
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
declare i32 @pthread_create(ptr, ptr, ptr, ptr)
declare i32 @pthread_join(WORD, ptr)
declare i32 @pthread_mutex_lock(ptr)
declare i32 @pthread_mutex_unlock(ptr)
declare i32 @pthread_mutex_destroy(ptr)
";

pub fn text(program: &Program, claim: &Claim, target: Target) -> String {
    let stored_width = program.width.max(8);
    let mut out = Emitter {
        program,
        claim,
        stored_width,
        word: target.word,
        cell_size: target.pointer_size + FIELDS as u32 * stored_width / 8,
        text: target.declare(DECLARATIONS),
        names: 0,
    };
    out.line(format!("%cell = type <{{ ptr, [{FIELDS} x i{stored_width}] }}>"));
    out.line("@cell = global %cell zeroinitializer");
    out.line("@jump = thread_local global [25 x i64] zeroinitializer");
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
    /// The integer type of a pointer's width.
    word: &'static str,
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

    fn is_main(&self, function: usize) -> bool {
        function + 1 == self.program.functions.len()
    }

    fn function(&mut self, function: usize) {
        let (code, width) = (&self.program.functions[function], self.program.width);
        if self.is_main(function) {
            self.line("define i32 @main() {");
            self.variables(code, ["0", "null", "0"]);
        } else {
            self.line(format!("define ptr @routine{function}(ptr %pointer) {{"));
            self.effect(format!(
                "call i{width} @f{function}(i{width} 0, ptr %pointer, i{width} 0)"
            ));
            self.line("  ret ptr null\n}");
            let returns = code.iter().any(|instruction| matches!(instruction, Return(_)));
            let attribute = if returns { "" } else { "noreturn " };
            let parameters = format!("i{width} %number, ptr %pointer, i{width} %depth");
            self.line(format!("define i{width} @f{function}({parameters}) {attribute}{{"));
            self.variables(code, ["%number", "%pointer", "%depth"]);
        }
        let mut starts_block = vec![false; code.len() + 1];
        for (position, instruction) in code.iter().enumerate() {
            let Some(targets) = instruction.targets() else { continue };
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
            self.instruction(instruction, (function, position));
            is_open = instruction.targets().is_none();
        }
        self.line("error:\n  call void @reach_error()\n  unreachable\n}");
    }

    fn variables(&mut self, code: &[Instruction], [number, pointer, depth]: [&str; 3]) {
        for variable in 0..=DEPTH {
            self.effect(format!("%v{variable} = alloca i{}", self.program.width));
            if code.iter().any(|any| matches!(*any, Renew(v) if v == variable)) {
                self.lifetime("start", format!("%v{variable}"));
            }
            match variable {
                _ if code
                    .iter()
                    .any(|any| matches!(*any, LeaveUninitialised(v) if v == variable)) => {}
                0 => self.set(variable, number),
                DEPTH => self.set(variable, depth),
                _ => self.set(variable, "0"),
            }
        }
        for variable in 0..POINTERS {
            self.effect(format!("%p{variable} = alloca ptr"));
            self.set_pointer(variable, if variable == 0 { pointer } else { "null" });
        }
        for scope in 0..SCOPES {
            if code.iter().any(|any| matches!(*any, EnterScope(s, _) if s == scope)) {
                self.effect(format!("%s{scope} = alloca %cell"));
            }
        }
    }

    fn lifetime(&mut self, marker: &str, object: String) {
        self.effect(format!("call void @llvm.lifetime.{marker}.p0(i64 -1, ptr {object})"));
    }

    fn set(&mut self, variable: Variable, value: &str) {
        self.effect(format!("store i{} {value}, ptr %v{variable}", self.program.width));
    }

    fn set_pointer(&mut self, variable: PointerVariable, value: &str) {
        self.effect(format!("store ptr {value}, ptr %p{variable}"));
    }

    fn set_from(&mut self, variable: Variable, instruction: String, width: u32) {
        let value = self.value(instruction);
        let value = self.narrow(value, width);
        self.set(variable, &value);
    }
}
