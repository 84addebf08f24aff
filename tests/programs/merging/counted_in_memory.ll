; The branch stores, so it cannot become a `select`: its states are merged.
; RUN: run
; VERDICT: safe
; CHECK: 1 path,
; CHECK: 60 states merged
; RUN: run --merge off
; VERDICT: safe
; CHECK: states matched
; CHECK-NOT: merged
; RUN: run --merge off --no-state-matching --timeout 0.2
; VERDICT: unknown
@hits = global i32 0

define i32 @main() {
start:
  br label %loop
loop:
  %turn = phi i32 [1, %start], [%next, %join]
  %x = call i32 @__VERIFIER_nondet_int()
  %is_hit = icmp sgt i32 %x, 0
  br i1 %is_hit, label %hit, label %join
hit:
  %old = load i32, ptr @hits
  %new = add i32 %old, 1
  store i32 %new, ptr @hits
  br label %join
join:
  %next = add i32 %turn, 1
  %goes_on = icmp ult i32 %turn, 60
  br i1 %goes_on, label %loop, label %end
end:
  %hits = load i32, ptr @hits
  %is_possible = icmp ule i32 %hits, 60
  call void @check(i1 %is_possible)
  ret i32 0
}

define void @check(i1 %holds) {
  br i1 %holds, label %pass, label %fail
pass:
  ret void
fail:
  call void @reach_error()
  unreachable
}

declare i32 @__VERIFIER_nondet_int()
declare void @reach_error()
