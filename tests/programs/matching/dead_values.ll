; What can no longer matter must not tell states apart. Each loop would otherwise go on for 2^64 turns.
; RUN: run --entry dead_register
; VERDICT: safe
; RUN: run --entry dead_variable
; VERDICT: safe
; RUN: run --entry dead_memory
; VERDICT: safe
; RUN: run --entry dead_inputs
; VERDICT: safe
; RUN: run --entry dead_inputs --no-state-matching --timeout 0.2
; VERDICT: unknown
@turns = global i64 0
@latest = global ptr null

define void @dead_register() {
start:
  br label %loop
loop:
  %turns = phi i64 [0, %start], [%next, %loop]
  %next = add i64 %turns, 1
  %again = call i1 @__VERIFIER_nondet_bool()
  br i1 %again, label %loop, label %end
end:
  ret void
}

define void @dead_variable() {
  br label %loop
loop:
  %turns = load i64, ptr @turns
  %next = add i64 %turns, 1
  store i64 %next, ptr @turns
  %again = call i1 @__VERIFIER_nondet_bool()
  br i1 %again, label %loop, label %end
end:
  ret void
}

; Each turn leaves one block freed and one lost.
define void @dead_memory() {
  br label %loop
loop:
  %freed = call ptr @malloc(i64 8)
  %lost = call ptr @malloc(i64 8)
  store ptr %freed, ptr %lost
  store volatile ptr %lost, ptr @latest
  call void @free(ptr %freed)
  %again = call i1 @__VERIFIER_nondet_bool()
  br i1 %again, label %loop, label %end
end:
  ret void
}

; Each turn leaves a constraint between two inputs that are never used again.
define void @dead_inputs() {
  br label %loop
loop:
  %x = call i32 @__VERIFIER_nondet_int()
  %y = call i32 @__VERIFIER_nondet_int()
  %again = icmp slt i32 %x, %y
  br i1 %again, label %loop, label %end
end:
  ret void
}

declare i32 @__VERIFIER_nondet_int()
declare i1 @__VERIFIER_nondet_bool()
declare ptr @malloc(i64)
declare void @free(ptr)
