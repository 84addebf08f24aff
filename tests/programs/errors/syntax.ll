; RUN: run
; EXIT: 2
; CHECK: syntax.ll:6:18: error
; CHECK: expected `,`, found `2`
define i32 @main() {
  %x = add i32 1 2
  ret i32 %x
}
