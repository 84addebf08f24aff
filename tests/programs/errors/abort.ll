; RUN: run
; VERDICT: unsafe
; CHECK: error[abort]
; RUN: run --check assert
; VERDICT: safe
define i32 @main() {
  call void @abort()
  call void @reach_error()
  ret i32 0
}

declare void @reach_error()
declare void @abort()
