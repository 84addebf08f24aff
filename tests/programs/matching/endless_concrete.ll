; RUN: run
; VERDICT: safe
; CHECK: 1 state matched
; RUN: run --no-state-matching --timeout 0.2
; VERDICT: unknown
; CHECK: incomplete[timeout]
define i32 @main() {
start:
  br label %loop
loop:
  %phase = phi i32 [0, %start], [%wrapped, %loop]
  %fits = icmp ult i32 %phase, 7
  call void @check(i1 %fits)
  %next = add i32 %phase, 1
  %wrapped = urem i32 %next, 7
  br label %loop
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
