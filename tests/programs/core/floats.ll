; RUN: run --solver z3
; NEEDS: z3
; VERDICT: unsafe
; CHECK: x: double =
; RUN: run --solver cvc5
; NEEDS: cvc5
; VERDICT: unsafe
; RUN: run --entry commutes --solver embedded
; VERDICT: unknown
; CHECK: install z3
define i32 @main() {
  %x = call double @__VERIFIER_nondet_double()
  %above = fcmp ogt double %x, 1234.5
  %below = fcmp olt double %x, 1234.75
  call void @assume(i1 %above)
  call void @assume(i1 %below)
  call void @reach_error()
  ret i32 0
}

define void @commutes(double %x, double %y) {
  %first = fadd double %x, %y
  %second = fadd double %y, %x
  %same = fcmp ueq double %first, %second
  call void @check(i1 %same)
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

declare double @__VERIFIER_nondet_double()
declare void @__VERIFIER_assume(i32)
declare void @reach_error()
