; Each of 40 turns adds two cells to a list, and allocates them in either order: 2^40 paths, but one heap.
; RUN: run
; VERDICT: safe
; CHECK: states matched
define i32 @main() {
start:
  br label %loop
loop:
  %list = phi ptr [null, %start], [%outer, %link]
  %turn = phi i32 [1, %start], [%next, %link]
  %swaps = call i1 @__VERIFIER_nondet_bool()
  br i1 %swaps, label %backwards, label %forwards
forwards:
  %a = call ptr @malloc(i64 8)
  %b = call ptr @malloc(i64 8)
  br label %link
backwards:
  %c = call ptr @malloc(i64 8)
  %d = call ptr @malloc(i64 8)
  br label %link
link:
  %outer = phi ptr [%a, %forwards], [%d, %backwards]
  %inner = phi ptr [%b, %forwards], [%c, %backwards]
  store ptr %inner, ptr %outer
  store ptr %list, ptr %inner
  %next = add i32 %turn, 1
  %goes_on = icmp ult i32 %turn, 40
  br i1 %goes_on, label %loop, label %end
end:
  ret i32 0
}

declare i1 @__VERIFIER_nondet_bool()
declare ptr @malloc(i64)
