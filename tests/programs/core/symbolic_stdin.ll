; RUN: run --sym-stdin 2
; VERDICT: unsafe
; CHECK: "ok"
; RUN: run --sym-stdin 1
; VERDICT: safe
; CHECK: standard input has exactly 1
; RUN: run
; VERDICT: safe
; CHECK: standard input is empty
; RUN: exec
; STDIN: ok
; EXIT: 134
; RUN: exec
; STDIN: no
define i32 @main() {
  %first = call i32 @getchar()
  %second = call i32 @getchar()
  %not_o = icmp ne i32 %first, 111
  %not_k = icmp ne i32 %second, 107
  %differs = or i1 %not_o, %not_k
  call void @check(i1 %differs)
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

declare void @reach_error()
declare i32 @getchar()
