; An overflow whose result is not used leaves no execution out.
; RUN: run --assume no-overflow
; VERDICT: unsafe
; CHECK: 2147483647
declare i32 @__VERIFIER_nondet_int()
declare void @reach_error()

define i32 @main() {
  %x = call i32 @__VERIFIER_nondet_int()
  %next = add nsw i32 %x, 1
  %last = icmp eq i32 %x, 2147483647
  br i1 %last, label %wrong, label %right
wrong:
  call void @reach_error()
  unreachable
right:
  ret i32 %next
}
