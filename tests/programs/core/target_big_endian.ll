; RUN: run
; EXIT: 2
; CHECK: is big-endian
target datalayout = "E-m:e-i64:64-n32:64"
target triple = "powerpc64-unknown-linux-gnu"

define i32 @main() {
  ret i32 0
}
