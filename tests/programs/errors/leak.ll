; RUN: run --entry loses --check default,leak
; VERDICT: unsafe
; CHECK: error[leak]
; CHECK: heap object of 24 bytes
; CHECK: allocated at leak.ll:
; RUN: run --entry loses
; VERDICT: safe
; RUN: run --entry keeps --check leak
; VERDICT: safe
; RUN: run --entry cycle --check leak
; VERDICT: unsafe
; RUN: run --entry loses_in_loop --check leak
; VERDICT: unsafe
@root = global ptr null

define void @loses(i1 %frees) {
  %block = call ptr @malloc(i64 24)
  br i1 %frees, label %free, label %end
free:
  call void @free(ptr %block)
  br label %end
end:
  ret void
}

define void @keeps() {
  %outer = call ptr @malloc(i64 8)
  %inner = call ptr @malloc(i64 8)
  store ptr %inner, ptr %outer
  store ptr %outer, ptr @root
  ret void
}

define void @cycle() {
  %block = call ptr @malloc(i64 8)
  store ptr %block, ptr %block
  ret void
}

; The second turn differs from the first only in the block that it has lost.
define void @loses_in_loop() {
  br label %loop
loop:
  %block = call ptr @malloc(i64 8)
  store ptr %block, ptr @root
  %again = call i1 @__VERIFIER_nondet_bool()
  br i1 %again, label %loop, label %end
end:
  ret void
}

declare i1 @__VERIFIER_nondet_bool()
declare ptr @malloc(i64)
declare void @free(ptr)
