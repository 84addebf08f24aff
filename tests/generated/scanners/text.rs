//! Writes a scanner as LLVM text.

use super::language::{Action, BUFFER, INPUT, Number, Place, Scanner};
use crate::target::Target;

const DECLARATIONS: &str = r#"
@name = constant [3 x i8] c"in\00"
@first = global [8 x i8] zeroinitializer
@buffers = global [2 x ptr] zeroinitializer
@message = constant [1 x i8] zeroinitializer
declare void @klee_make_symbolic(ptr, WORD, ptr)
declare ptr @calloc(WORD, WORD)
declare void @llvm.memmove.p0.p0.i64(ptr, ptr, i64, i1)
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1)
declare void @__assert_fail(ptr, ptr, i32, ptr)
"#;

struct Writer {
    word: &'static str,
    lines: Vec<String>,
}

/// A program that asserts that the scanner does not observe a pair.
pub fn program(scanner: &Scanner, forbidden: [u8; 2], target: Target) -> String {
    let (word, declarations) = (target.word, target.declare(DECLARATIONS));
    let mut writer = Writer { word, lines: Vec::new() };
    for (value, actions) in scanner.arms.iter().enumerate() {
        writer.line(format!("arm{value}:"));
        actions.iter().for_each(|action| writer.act(action));
        writer.line("br label %next".into());
    }
    writer.line("end:".into());
    let [first, second] = [0, 1].map(|part| {
        let value = writer.number(&scanner.observed[part]);
        writer.value(format!("icmp eq i8 {value}, {}", forbidden[part]))
    });
    let body = writer.lines.join("\n");
    format!(
        "{declarations}
define i32 @main() {{
start:
%input = alloca [{INPUT} x i8]
%second = alloca [{BUFFER} x i8]
call void @klee_make_symbolic(ptr %input, {word} {INPUT}, ptr @name)
call void @llvm.memset.p0.i64(ptr %second, i8 0, i64 {BUFFER}, i1 false)
store ptr @first, ptr @buffers
store ptr %second, ptr getelementptr (ptr, ptr @buffers, i64 1)
br label %loop
loop:
%position = phi i8 [0, %start], [%following, %next]
%is_over = icmp eq i8 %position, {INPUT}
br i1 %is_over, label %end, label %scan
scan:
%address = getelementptr i8, ptr %input, i8 %position
%byte = load i8, ptr %address
%class = and i8 %byte, 3
switch i8 %class, label %arm3 [i8 0, label %arm0 i8 1, label %arm1 i8 2, label %arm2]
next:
%following = add i8 %position, 1
br label %loop
{body}
br i1 {first}, label %maybe, label %fine
maybe:
br i1 {second}, label %fail, label %fine
fail:
call void @__assert_fail(ptr @message, ptr @message, i32 1, ptr @message)
unreachable
fine:
ret i32 0
}}
"
    )
}

impl Writer {
    fn line(&mut self, line: String) {
        self.lines.push(line);
    }

    fn value(&mut self, operation: String) -> String {
        let name = format!("%v{}", self.lines.len());
        self.line(format!("{name} = {operation}"));
        name
    }

    fn slot(&mut self, buffer: usize) -> String {
        self.value(format!("getelementptr ptr, ptr @buffers, i64 {buffer}"))
    }

    fn buffer(&mut self, buffer: usize) -> String {
        let slot = self.slot(buffer);
        self.value(format!("load ptr, ptr {slot}"))
    }

    fn address(&mut self, place: &Place) -> String {
        let buffer = self.buffer(place.buffer);
        let start =
            self.value(format!("getelementptr inbounds i8, ptr {buffer}, i64 {}", place.start));
        let Some(index) = &place.index else { return start };
        let index = self.number(index);
        let index = self.value(format!("and i8 {index}, 3"));
        self.value(format!("getelementptr inbounds i8, ptr {start}, i8 {index}"))
    }

    fn number(&mut self, number: &Number) -> String {
        let operation = match number {
            Number::Constant(value) => return value.to_string(),
            Number::Position => return "%position".into(),
            Number::Input(index) => {
                let index = self.number(index);
                let index = self.value(format!("urem i8 {index}, {INPUT}"));
                let address =
                    self.value(format!("getelementptr inbounds i8, ptr %input, i8 {index}"));
                format!("and i8 {}, 3", self.value(format!("load i8, ptr {address}")))
            }
            Number::Load(place) => format!("load i8, ptr {}", self.address(place)),
            Number::LoadPair(place) => {
                let address = self.address(place);
                let pair = self.value(format!("load i16, ptr {address}, align 1"));
                let high = self.value(format!("lshr i16 {pair}, 8"));
                format!("trunc i16 {} to i8", self.value(format!("add i16 {pair}, {high}")))
            }
            Number::Sum(parts) => {
                format!("add i8 {}, {}", self.number(&parts[0]), self.number(&parts[1]))
            }
        };
        self.value(operation)
    }

    fn copy(&mut self, to: &str, from: &str, len: u8) {
        self.line(format!(
            "call void @llvm.memmove.p0.p0.i64(ptr {to}, ptr {from}, i64 {len}, i1 false)"
        ));
    }

    fn act(&mut self, action: &Action) {
        let label = self.lines.len();
        match action {
            Action::Store(place, number) => {
                let (address, value) = (self.address(place), self.number(number));
                self.line(format!("store i8 {value}, ptr {address}"));
            }
            Action::Move(to, from, len) => {
                let (to, from) = (self.address(to), self.address(from));
                self.copy(&to, &from, *len);
            }
            Action::Clear(place, len) => {
                let address = self.address(place);
                self.line(format!(
                    "call void @llvm.memset.p0.i64(ptr {address}, i8 0, i64 {len}, i1 false)"
                ));
            }
            Action::SwapBuffers => {
                for (buffer, pointer) in [(1, self.buffer(0)), (0, self.buffer(1))] {
                    let slot = self.slot(buffer);
                    self.line(format!("store ptr {pointer}, ptr {slot}"));
                }
            }
            Action::Renew { buffer, copies } => {
                let (old, slot) = (self.buffer(*buffer), self.slot(*buffer));
                let new = self.value(format!("call ptr @calloc({0} 1, {0} {BUFFER})", self.word));
                if *copies {
                    self.copy(&new, &old, BUFFER);
                }
                self.line(format!("store ptr {new}, ptr {slot}"));
            }
            Action::IfOdd(number, action) => {
                let value = self.number(number);
                let is_odd = self.value(format!("trunc i8 {value} to i1"));
                self.line(format!(
                    "br i1 {is_odd}, label %then{label}, label %after{label}\nthen{label}:"
                ));
                self.act(action);
                self.line(format!("br label %after{label}\nafter{label}:"));
            }
            Action::Stop => self.line(format!("br label %end\nafter{label}:")),
        }
    }
}
