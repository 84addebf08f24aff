; Every order finds the one failing path of 64, and otherwise visits them all.
; RUN: run --merge off --no-state-matching --entry fails --search fair
; VERDICT: unsafe
; RUN: run --merge off --no-state-matching --entry fails --search dfs
; VERDICT: unsafe
; RUN: run --merge off --no-state-matching --entry fails --search bfs
; VERDICT: unsafe
; RUN: run --merge off --no-state-matching --entry fails --search random --seed 7
; VERDICT: unsafe
; RUN: run --merge off --no-state-matching --entry walk --search fair
; CHECK: 64 paths
; RUN: run --merge off --no-state-matching --entry walk --search dfs
; CHECK: 64 paths
; RUN: run --merge off --no-state-matching --entry walk --search bfs
; CHECK: 64 paths
; RUN: run --merge off --no-state-matching --entry walk --search random --seed 7
; CHECK: 64 paths
define i32 @walk() {
start:
  br label %loop
loop:
  %route = phi i32 [1, %start], [%longer, %join]
  %shifted = shl i32 %route, 1
  %turns = call i1 @__VERIFIER_nondet_bool()
  br i1 %turns, label %turn, label %join
turn:
  %marked = or i32 %shifted, 1
  br label %join
join:
  %longer = phi i32 [%shifted, %loop], [%marked, %turn]
  %goes_on = icmp ult i32 %longer, 64
  br i1 %goes_on, label %loop, label %end
end:
  ret i32 %longer
}

define void @fails() {
  %route = call i32 @walk()
  %differs = icmp ne i32 %route, 109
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
