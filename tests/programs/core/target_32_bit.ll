; RUN: run
; VERDICT: safe
; RUN: fmt
; CHECK: define i32 @main()
target datalayout = "e-m:e-p:32:32-f64:32:64-f80:32-n8:16:32-S128"
target triple = "i386-pc-linux-gnu"

define i32 @main() {
  ret i32 0
}
