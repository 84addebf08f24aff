; Nothing that one thread does may hide the other's error: an endless loop, a false assumption, or the end.
; RUN: run --entry idle_loop
; VERDICT: unsafe
; RUN: run --entry independent_loop
; VERDICT: unsafe
; RUN: run --entry forking_loop
; VERDICT: unsafe
; RUN: run --entry assumes
; VERDICT: unsafe
; RUN: run --entry exits
; VERDICT: unsafe
; RUN: run --entry aborts --check assert
; VERDICT: unsafe
@flag = global i1 0
@own = global i32 0

declare i32 @pthread_create(ptr, ptr, ptr, ptr)

define ptr @watch(ptr %unused) {
  %is_set = load i1, ptr @flag
  %is_clear = xor i1 %is_set, true
  call void @check(i1 %is_clear)
  ret ptr null
}

define void @begin() {
  %handle = alloca i64
  call i32 @pthread_create(ptr %handle, ptr null, ptr @watch, ptr null)
  store i1 true, ptr @flag
  ret void
}

define void @idle_loop() {
  call void @begin()
  br label %loop
loop:
  br label %loop
}

define void @independent_loop() {
  call void @begin()
  br label %loop
loop:
  store i32 1, ptr @own
  br label %loop
}

define void @forking_loop() {
  call void @begin()
  br label %loop
loop:
  %turns = call i1 @__VERIFIER_nondet_bool()
  br i1 %turns, label %detour, label %loop
detour:
  store i32 1, ptr @own
  br label %loop
}

define void @assumes() {
  call void @begin()
  call void @__VERIFIER_assume(i32 0)
  ret void
}

define void @exits() {
  call void @begin()
  ret void
}

define void @aborts() {
  call void @begin()
  call void @abort()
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

declare i1 @__VERIFIER_nondet_bool()
declare void @__VERIFIER_assume(i32)
declare void @reach_error()
declare void @abort()
