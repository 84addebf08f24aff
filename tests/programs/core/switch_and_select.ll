; RUN: run --entry cases --merge off
; VERDICT: safe
; CHECK: 3 paths
; RUN: run --entry cases
; VERDICT: safe
; RUN: run --entry default_case
; VERDICT: unsafe
; CHECK: = 3 (
define void @cases(i32 %x) {
start:
  switch i32 %x, label %end [ i32 1, label %one  i32 -5, label %negative ]
one:
  br label %end
negative:
  br label %end
end:
  %switched = phi i32 [0, %start], [10, %one], [20, %negative]
  %is_one = icmp eq i32 %x, 1
  %is_negative = icmp eq i32 %x, -5
  %inner = select i1 %is_negative, i32 20, i32 0
  %selected = select i1 %is_one, i32 10, i32 %inner
  %same = icmp eq i32 %switched, %selected
  call void @check(i1 %same)
  ret void
}

define void @default_case(i8 %x) {
  %low = and i8 %x, 3
  %fits = icmp eq i8 %x, %low
  call void @assume(i1 %fits)
  switch i8 %low, label %other [ i8 0, label %end  i8 1, label %end  i8 2, label %end ]
other:
  unreachable
end:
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

declare void @__VERIFIER_assume(i32)
declare void @reach_error()
