; Each turn allows fewer values than the one before, so no state repeats, but the early ones cover the rest.
; RUN: run --json
; VERDICT: safe
; CHECK-NOT: "subsumption": 0
define i32 @main() {
start:
  %first = call i64 @__VERIFIER_nondet_ulong()
  br label %loop
loop:
  %bound = phi i64 [%first, %start], [%smaller, %loop]
  %smaller = call i64 @__VERIFIER_nondet_ulong()
  %goes_on = icmp ult i64 %smaller, %bound
  br i1 %goes_on, label %loop, label %end
end:
  ret i32 0
}

declare i64 @__VERIFIER_nondet_ulong()
