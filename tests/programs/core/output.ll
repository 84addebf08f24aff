; RUN: exec
; EXIT: 7
; CHECK: -12 ff text
; CHECK: text
; CHECK: !
; RUN: run
; VERDICT: safe
; CHECK-NOT: text
@format = constant [10 x i8] c"%d %x %s\0A\00"
@word = constant [5 x i8] c"text\00"

define i32 @main() {
  call i32 (ptr, ...) @printf(ptr @format, i32 -12, i32 255, ptr @word)
  call i32 @puts(ptr @word)
  call i32 @putchar(i32 33)
  call void @exit(i32 7)
  call void @reach_error()
  ret i32 0
}

declare void @reach_error()
declare void @exit(i32)
declare i32 @puts(ptr)
declare i32 @putchar(i32)
declare i32 @printf(ptr, ...)
