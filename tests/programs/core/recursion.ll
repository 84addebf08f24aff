; Recursion is not limited by the native stack, and ends in a verdict if it is endless.
; RUN: run --entry deep
; VERDICT: safe
; RUN: run --entry endless --no-abstract-proofs
; VERDICT: unknown
; CHECK: incomplete[call-depth]
define i32 @depth(i32 %left, i32 %base) {
  %is_last = icmp eq i32 %left, 0
  br i1 %is_last, label %last, label %more
last:
  ret i32 %base
more:
  %fewer = sub i32 %left, 1
  %below = call i32 @depth(i32 %fewer, i32 %base)
  %result = add i32 %below, 1
  ret i32 %result
}

define void @deep(i32 %base) {
  %found = call i32 @depth(i32 100000, i32 %base)
  %expected = add i32 %base, 100000
  %same = icmp eq i32 %found, %expected
  call void @check(i1 %same)
  ret void
}

define void @endless() {
  call i32 @depth(i32 -1, i32 0)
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

declare void @reach_error()
