; An error shows its kind, its line, the calls under way and the inputs.
; RUN: run
; VERDICT: unsafe
; CHECK: error[assert]: assertion failed: `reach_error` was called
; CHECK: call void @reach_error()
; CHECK: check at counterexample.ll:
; CHECK: main at counterexample.ll:16
; CHECK: x: i32 = -7 (0xfffffff9)
; CHECK: verdict: unsafe
; RUN: run --check memory
; VERDICT: safe
define i32 @main() {
  %x = call i32 @__VERIFIER_nondet_int()
  %triple = mul i32 %x, 3
  %differs = icmp ne i32 %triple, -21
  call void @check(i1 %differs)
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
