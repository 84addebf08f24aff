; An endless path must not starve an error, whichever side it is on.
; RUN: run --entry concrete_first
; VERDICT: unsafe
; RUN: run --entry concrete_second
; VERDICT: unsafe
; RUN: run --entry forking --no-state-matching
; VERDICT: unsafe
; RUN: run --entry concrete_first --search bfs
; VERDICT: unsafe
; RUN: run --entry count --no-abstract-proofs --timeout 0.2
; VERDICT: unknown
; CHECK: incomplete[timeout]
; CHECK: raise `--timeout`
@counter = global i64 0

define void @count() {
  br label %loop
loop:
  %old = load volatile i64, ptr @counter
  %new = add i64 %old, 1
  store volatile i64 %new, ptr @counter
  br label %loop
}

define void @concrete_first(i1 %spins) {
  br i1 %spins, label %spin, label %fail
spin:
  call void @count()
  ret void
fail:
  call void @reach_error()
  ret void
}

define void @concrete_second(i1 %fails) {
  br i1 %fails, label %fail, label %spin
spin:
  call void @count()
  ret void
fail:
  call void @reach_error()
  ret void
}

define void @forking() {
start:
  br label %loop
loop:
  %turns = phi i64 [0, %start], [%next, %loop]
  %next = add i64 %turns, 1
  %again = call i1 @__VERIFIER_nondet_bool()
  br i1 %again, label %loop, label %end
end:
  %differs = icmp ne i64 %turns, 30
  call void @check(i1 %differs)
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
declare void @reach_error()
