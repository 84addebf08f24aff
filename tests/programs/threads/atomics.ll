; Each way to increment in one step keeps both updates, and has no race.
; RUN: run --check all --entry with_rmw
; VERDICT: safe
; RUN: run --check all --entry with_exchange
; VERDICT: safe
; RUN: run --check all --entry with_section
; VERDICT: safe
; RUN: run --check all --entry with_function
; VERDICT: safe
; RUN: run --check race --entry with_halves
; VERDICT: safe
; RUN: run --entry with_halves
; VERDICT: unsafe
@counter = global i32 0

declare i32 @pthread_create(ptr, ptr, ptr, ptr)
declare i32 @pthread_join(i64, ptr)
declare void @__VERIFIER_atomic_begin()
declare void @__VERIFIER_atomic_end()

define ptr @work(ptr %increment) {
  call void %increment()
  ret ptr null
}

define void @twice(ptr %increment) {
  %handle = alloca i64
  call i32 @pthread_create(ptr %handle, ptr null, ptr @work, ptr %increment)
  call void %increment()
  %thread = load i64, ptr %handle
  call i32 @pthread_join(i64 %thread, ptr null)
  %total = load i32, ptr @counter
  %is_two = icmp eq i32 %total, 2
  call void @check(i1 %is_two)
  ret void
}

define void @rmw() {
  atomicrmw add ptr @counter, i32 1 seq_cst
  ret void
}

define void @exchange() {
  br label %retry
retry:
  %old = load atomic i32, ptr @counter monotonic, align 4
  %new = add i32 %old, 1
  %outcome = cmpxchg weak ptr @counter, i32 %old, i32 %new seq_cst seq_cst
  %succeeded = extractvalue { i32, i1 } %outcome, 1
  br i1 %succeeded, label %end, label %retry
end:
  ret void
}

define void @plain() {
  %old = load i32, ptr @counter
  %new = add i32 %old, 1
  store i32 %new, ptr @counter
  ret void
}

define void @section() {
  call void @__VERIFIER_atomic_begin()
  call void @plain()
  call void @__VERIFIER_atomic_end()
  ret void
}

define void @__VERIFIER_atomic_increment() {
  call void @plain()
  ret void
}

define void @halves() {
  %old = load atomic i32, ptr @counter seq_cst, align 4
  fence seq_cst
  %new = add i32 %old, 1
  store atomic i32 %new, ptr @counter seq_cst, align 4
  ret void
}

define void @with_rmw() {
  call void @twice(ptr @rmw)
  ret void
}

define void @with_exchange() {
  call void @twice(ptr @exchange)
  ret void
}

define void @with_section() {
  call void @twice(ptr @section)
  ret void
}

define void @with_function() {
  call void @twice(ptr @__VERIFIER_atomic_increment)
  ret void
}

define void @with_halves() {
  call void @twice(ptr @halves)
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
