; RUN: run --entry distinct
; VERDICT: safe
; RUN: run --entry restored
; VERDICT: unsafe
; CHECK: a stack object that no longer exists
declare ptr @llvm.stacksave()
declare void @llvm.stackrestore(ptr)

; An `alloca` in a loop gives a new object on each turn.
define void @distinct() {
start:
  %first = alloca i32
  store i32 0, ptr %first
  br label %loop
loop:
  %previous = phi ptr [%first, %start], [%cell, %loop]
  %cell = alloca i32
  store i32 100, ptr %cell
  %count = load i32, ptr %previous
  %is_kept = icmp ne i32 %count, 100
  call void @check(i1 %is_kept)
  %next = add i32 %count, 1
  store i32 %next, ptr %cell
  %goes_on = icmp ult i32 %next, 5
  br i1 %goes_on, label %loop, label %end
end:
  ret void
}

define void @restored(i8 %count) {
  %height = call ptr @llvm.stacksave()
  %some = or i8 %count, 1
  %array = alloca i32, i8 %some
  store i32 1, ptr %array
  call void @llvm.stackrestore(ptr %height)
  store i32 2, ptr %array
  ret void
}

define void @check(i1 %holds) {
  br i1 %holds, label %pass, label %fail
pass:
  ret void
fail:
  call void @reach_error()
  unreachable
}

declare void @reach_error()
