; RUN: run --entry ranges
; VERDICT: safe
; RUN: run --entry types
; VERDICT: unsafe
; CHECK: `__VERIFIER_error` was called
; CHECK: letter: i8 = -1 (0xff)
; CHECK: size: u64 = 18446744073709551615 (0xffffffffffffffff)
; RUN: run --entry asserts
; VERDICT: unsafe
; CHECK: x: i32 = 0
; RUN: run --entry contradiction
; VERDICT: safe
; CHECK: which no execution satisfies
declare i8 @__VERIFIER_nondet_char()
declare i32 @__VERIFIER_nondet_ushort()
declare void @__VERIFIER_error()
declare void @__VERIFIER_assert(i32)

; The name says how wide an input is, even if the declaration is wider.
define void @ranges() {
  %short = call i32 @__VERIFIER_nondet_ushort()
  %fits = icmp ult i32 %short, 65536
  call void @check(i1 %fits)
  ret void
}

define void @types() {
  %letter = call i8 @__VERIFIER_nondet_char()
  %size = call i64 @__VERIFIER_nondet_ulong()
  %wide = sext i8 %letter to i64
  %both = and i64 %wide, %size
  %all_ones = icmp eq i64 %both, -1
  call void @assume(i1 %all_ones)
  call void @__VERIFIER_error()
  ret void
}

define void @asserts(i32 %x) {
  call void @__VERIFIER_assert(i32 %x)
  ret void
}

define void @contradiction() {
  call void @__VERIFIER_assume(i32 0)
  call void @__VERIFIER_error()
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

declare i64 @__VERIFIER_nondet_ulong()
declare void @__VERIFIER_assume(i32)
declare void @reach_error()
