; RUN: run --entry adds --check default,overflow
; VERDICT: unsafe
; CHECK: error[overflow]
; CHECK: x: i32 = 2147483647
; RUN: run --entry adds
; VERDICT: safe
; RUN: run --entry wraps --check all
; VERDICT: safe
; RUN: run --entry shifts --check overflow
; VERDICT: unsafe
; CHECK: amount: i32 = 32
; RUN: run --entry shifts
; VERDICT: safe
define i32 @adds(i32 %x) {
  %result = add nsw i32 %x, 1
  ret i32 %result
}

define i32 @wraps(i32 %x) {
  %result = add i32 %x, 1
  ret i32 %result
}

define i32 @shifts(i32 %amount) {
  %is_near = icmp ule i32 %amount, 32
  call void @assume(i1 %is_near)
  %result = lshr i32 1, %amount
  ret i32 %result
}

define void @assume(i1 %holds) {
  %word = zext i1 %holds to i32
  call void @__VERIFIER_assume(i32 %word)
  ret void
}

declare void @__VERIFIER_assume(i32)
