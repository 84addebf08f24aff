; RUN: run --entry moves
; VERDICT: safe
; RUN: run --entry copies
; VERDICT: unsafe
; CHECK: `memcpy` between ranges that overlap
@buffer = global i64 0

define void @moves(i64 %x) {
  store i64 %x, ptr @buffer
  call ptr @memmove(ptr getelementptr (i8, ptr @buffer, i64 1), ptr @buffer, i64 7)
  call ptr @memset(ptr @buffer, i32 0, i64 1)
  %found = load i64, ptr @buffer
  %shifted = shl i64 %x, 8
  %same = icmp eq i64 %found, %shifted
  call void @check(i1 %same)
  ret void
}

define void @copies() {
  call ptr @memcpy(ptr getelementptr (i8, ptr @buffer, i64 1), ptr @buffer, i64 2)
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
declare ptr @memcpy(ptr, ptr, i64)
declare ptr @memmove(ptr, ptr, i64)
declare ptr @memset(ptr, i32, i64)
