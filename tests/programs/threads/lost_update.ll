; RUN: run
; VERDICT: unsafe
; CHECK: schedule:
; CHECK: thread 0 runs to
; CHECK: in increment
; CHECK: thread 1 runs to
; CHECK: thread 0 runs to
; RUN: run --no-order-reduction --no-state-matching
; VERDICT: unsafe
; RUN: run --check race
; VERDICT: unsafe
; CHECK: error[race]
; CHECK: global object `counter`
; CHECK: the other access is at
@counter = global i32 0

declare i32 @pthread_create(ptr, ptr, ptr, ptr)
declare i32 @pthread_join(i64, ptr)

define ptr @increment(ptr %unused) {
  %old = load i32, ptr @counter
  %new = add i32 %old, 1
  store i32 %new, ptr @counter
  ret ptr null
}

define i32 @main() {
  %handle = alloca i64
  call i32 @pthread_create(ptr %handle, ptr null, ptr @increment, ptr null)
  call ptr @increment(ptr null)
  %thread = load i64, ptr %handle
  call i32 @pthread_join(i64 %thread, ptr null)
  %total = load i32, ptr @counter
  %is_two = icmp eq i32 %total, 2
  call void @check(i1 %is_two)
  ret i32 0
}

define void @check(i1 %holds) {
  br i1 %holds, label %pass, label %fail
pass:
  ret void
fail:
  call void @reach_error()
  unreachable
}

declare void @reach_error()
