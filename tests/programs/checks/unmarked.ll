; What clang has not emitted cannot be checked, and the verdict says which flag supplies it.
; RUN: run
; VERDICT: safe
; CHECK: assuming: no variable is used after its scope
; CHECK: -Xclang -fsanitize-address-use-after-scope
; CHECK: assuming: no constant is divided by zero
; CHECK: -fsanitize=integer-divide-by-zero
; CHECK: checks that were off: overflow, leak, race, bounds, uninit, alignment, conversion, mutex
; CHECK-NOT: array-bounds
; RUN: run
; VERDICT: safe
; CHECK: assuming: floats follow IEEE 754
; CHECK: assuming: the top-level assembly
; RUN: run --check bounds
; VERDICT: safe
; CHECK: -fsanitize=array-bounds,vla-bound -fsanitize-trap=all
; RUN: run --check default,overflow --entry trap
; VERDICT: unsafe
; CHECK: error[overflow]
; CHECK-NOT: signed-integer-overflow
; RUN: run --entry trap
; VERDICT: unsafe
; CHECK: error[abort]
; RUN: run --json
; VERDICT: safe
; CHECK: "checks_off": [
; CHECK: "overflow"
module asm ".section .init_array"

declare void @llvm.ubsantrap(i8)

define i32 @main() {
  %cell = alloca i32
  store volatile i32 poison, ptr %cell
  %sum = fadd fast double 1.0, 2.0
  ret i32 0
}

define void @trap() {
  call void @llvm.ubsantrap(i8 0)
  unreachable
}

!llvm.ident = !{!0}
!0 = !{!"clang version 16.0.6"}
