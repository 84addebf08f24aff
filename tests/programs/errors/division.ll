; RUN: run --entry by_input
; VERDICT: unsafe
; CHECK: error[div]: division by zero
; CHECK: divisor: i32 = 0
; RUN: run --entry by_input --check assert
; VERDICT: unknown
; CHECK: add `div` to `--check`
; RUN: run --entry overflows
; VERDICT: unsafe
; CHECK: signed division overflows
; CHECK: dividend: i32 = -2147483648
; RUN: run --entry concrete
; VERDICT: unsafe
; RUN: exec --entry concrete
; EXIT: 134
; CHECK: division by zero
; RUN: run --entry guarded
; VERDICT: safe
@zero = global i64 0

define i32 @by_input(i32 %divisor) {
  %result = urem i32 7, %divisor
  ret i32 %result
}

define i32 @overflows(i32 %dividend) {
  %result = srem i32 %dividend, -1
  ret i32 %result
}

define void @concrete() {
  %zero = load i64, ptr @zero
  %unused = sdiv i64 1, %zero
  ret void
}

; Merging must not compute the division on the side that avoids it.
define i32 @guarded(i32 %divisor) {
start:
  %is_zero = icmp eq i32 %divisor, 0
  br i1 %is_zero, label %end, label %divide
divide:
  %quotient = udiv i32 7, %divisor
  br label %end
end:
  %result = phi i32 [0, %start], [%quotient, %divide]
  ret i32 %result
}
