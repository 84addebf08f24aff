; An error after `main` has returned still counts.
; RUN: run
; VERDICT: unsafe
; CHECK: finish at
; CHECK: = 5 (
@kept = global i32 0
@llvm.global_dtors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @finish, ptr null }]

define void @finish() {
  %x = load i32, ptr @kept
  %differs = icmp ne i32 %x, 5
  call void @check(i1 %differs)
  ret void
}

define i32 @main() {
  %x = call i32 @__VERIFIER_nondet_int()
  store i32 %x, ptr @kept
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

declare i32 @__VERIFIER_nondet_int()
declare void @reach_error()
