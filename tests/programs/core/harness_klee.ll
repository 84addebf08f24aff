; RUN: run --entry bounds
; VERDICT: safe
; RUN: run --entry names
; VERDICT: unsafe
; CHECK: first: i32 = 12
; CHECK: second: i32 = 12
; CHECK: bytes
@first = constant [6 x i8] c"first\00"
@second = constant [7 x i8] c"second\00"
@bytes = constant [6 x i8] c"bytes\00"

declare void @klee_make_symbolic(ptr, i64, ptr)
declare void @klee_assume(i64)
declare i32 @klee_int(ptr)
declare i32 @klee_range(i32, i32, ptr)

define void @bounds() {
  %x = call i32 @klee_range(i32 0, i32 10, ptr @first)
  %fits = icmp ult i32 %x, 10
  call void @check(i1 %fits)
  ret void
}

define void @names() {
  %buffer = alloca i32
  %x = call i32 @klee_range(i32 3, i32 13, ptr @first)
  %y = call i32 @klee_int(ptr @second)
  call void @klee_make_symbolic(ptr %buffer, i64 4, ptr @bytes)
  %z = load i32, ptr %buffer
  %same = icmp eq i32 %x, %y
  %word = zext i1 %same to i64
  call void @klee_assume(i64 %word)
  %copied = icmp eq i32 %y, %z
  call void @assume(i1 %copied)
  %small = icmp slt i32 %z, 12
  call void @check(i1 %small)
  ret void
}

define void @check(i1 %holds) {
  br i1 %holds, label %pass, label %fail
pass:
  ret void
fail:
  call void @reach_error()
  unreachable
}

define void @assume(i1 %holds) {
  %word = zext i1 %holds to i32
  call void @__VERIFIER_assume(i32 %word)
  ret void
}

declare void @__VERIFIER_assume(i32)
declare void @reach_error()
