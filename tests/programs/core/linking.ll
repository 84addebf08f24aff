; Each file keeps its own internal `@limit`.
; RUN: run linking_library.ll
; VERDICT: unsafe
; CHECK: linking_library.ll:
; CHECK: main at linking.ll:
; CHECK: x: i32 = 15
; RUN: run linking_library.ll linking_library.ll
; EXIT: 2
; CHECK: divide
@limit = internal global i32 5

declare i32 @divide(i32)

define i32 @main() {
  %x = call i32 @__VERIFIER_nondet_int()
  %limit = load i32, ptr @limit
  %less = sub i32 %x, %limit
  %result = call i32 @divide(i32 %less)
  ret i32 %result
}

declare i32 @__VERIFIER_nondet_int()
