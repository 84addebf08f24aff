; RUN: run
; VERDICT: unsafe
; CHECK: x is -7 (at main.rs:3:9)
; RUN: exec
; CHECK: x is 0

; What `rustc --emit=llvm-ir` gives without LTO: the standard library is only declared.

@name = constant [2 x i8] c"x\00"
@template = constant [8 x i8] c"\05x is \C0\00"
@file = constant [8 x i8] c"main.rs\00"
@location = constant { ptr, i64, i32, i32 } { ptr @file, i64 7, i32 3, i32 9 }

declare i32 @symjit_int(ptr)
declare ptr @_RNvCs1_7___rustc12___rust_alloc(i64, i64)
declare i1 @_RNvXs9_NtNtNtCs1_4core3fmt3num3implNtB9_7Display3fmt(ptr, ptr)
declare void @_RNvNtNtCs1_3std2io5stdio6__print(ptr, ptr)
declare void @_RNvNtCs1_4core9panicking9panic_fmt(ptr, ptr, ptr)

define i32 @main() {
  %x = call i32 @symjit_int(ptr @name)
  %box = call ptr @_RNvCs1_7___rustc12___rust_alloc(i64 4, i64 4)
  store i32 %x, ptr %box
  %arguments = alloca [2 x ptr]
  store ptr %box, ptr %arguments
  %formatter = getelementptr ptr, ptr %arguments, i64 1
  store ptr @_RNvXs9_NtNtNtCs1_4core3fmt3num3implNtB9_7Display3fmt, ptr %formatter
  call void @_RNvNtNtCs1_3std2io5stdio6__print(ptr @template, ptr %arguments)
  %bad = icmp eq i32 %x, -7
  br i1 %bad, label %panic, label %done
panic:
  call void @_RNvNtCs1_4core9panicking9panic_fmt(ptr @template, ptr %arguments, ptr @location)
  unreachable
done:
  ret i32 0
}
