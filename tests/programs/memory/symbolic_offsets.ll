; An abstract index stays abstract: there is one path for the whole table.
; RUN: run --entry aliasing
; VERDICT: safe
; CHECK: 1 path,
; RUN: run --entry finds
; VERDICT: unsafe
; CHECK: = 5 (
; RUN: run --entry one_past
; VERDICT: unsafe
; CHECK: out-of-bounds read of 4 bytes at offset 32 of global object `primes`
; RUN: run --entry one_past --check assert
; VERDICT: unknown
; CHECK: add `memory` to `--check`
@primes = global [8 x i32] [i32 2, i32 3, i32 5, i32 7, i32 11, i32 13, i32 17, i32 19]

define ptr @element(i64 %index, i64 %end) {
  %fits = icmp ult i64 %index, %end
  call void @assume(i1 %fits)
  %element = getelementptr inbounds i32, ptr @primes, i64 %index
  ret ptr %element
}

define void @aliasing(i64 %i, i64 %j) {
  %written = call ptr @element(i64 %i, i64 8)
  %read = call ptr @element(i64 %j, i64 8)
  store i32 0, ptr %written
  %found = load i32, ptr %read
  %is_zero = icmp eq i32 %found, 0
  %is_alias = icmp eq i64 %i, %j
  %agree = icmp eq i1 %is_zero, %is_alias
  call void @check(i1 %agree)
  ret void
}

define void @finds(i64 %i) {
  %read = call ptr @element(i64 %i, i64 8)
  %found = load i32, ptr %read
  %differs = icmp ne i32 %found, 13
  call void @check(i1 %differs)
  ret void
}

define i32 @one_past(i64 %i) {
  %read = call ptr @element(i64 %i, i64 9)
  %found = load i32, ptr %read
  ret i32 %found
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
