; The array has too many cells to select among, so the pointer is lowered. These domains cannot record that it
; passed the bounds check, and the values that they offer outside the array must not be written to.
; RUN: run --domain constant --timeout 1 --max-memory 1G
; VERDICT: unknown
; CHECK-NOT: memory-limit
; RUN: run --domain parity --timeout 1 --max-memory 1G
; VERDICT: unknown
; CHECK-NOT: memory-limit

@cells = global [100000 x i32] zeroinitializer

declare i64 @__VERIFIER_nondet_ulong()

define i32 @main() {
  %input = call i64 @__VERIFIER_nondet_ulong()
  %index = urem i64 %input, 100000
  %cell = getelementptr inbounds i32, ptr @cells, i64 %index
  store i32 1, ptr %cell
  ret i32 0
}
