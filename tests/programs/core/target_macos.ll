; The program runs, with its underscored C names and its own kind of `va_list`.
; RUN: exec
; EXIT: 42
; CHECK: hello
target datalayout = "e-m:o-i64:64-i128:128-n32:64-S128"
target triple = "arm64-apple-macosx14.0.0"

@text = constant [6 x i8] c"hello\00"

declare i32 @"\01_puts"(ptr)
declare void @llvm.va_start(ptr)

define i32 @second(i32 %count, ...) {
  %list = alloca ptr
  call void @llvm.va_start(ptr %list)
  %skipped = va_arg ptr %list, i32
  %wanted = va_arg ptr %list, i32
  ret i32 %wanted
}

define i32 @main() {
  call i32 @"\01_puts"(ptr @text)
  %status = call i32 (i32, ...) @second(i32 2, i32 1, i32 42)
  ret i32 %status
}
