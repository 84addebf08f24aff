; RUN: run --entry last_byte
; VERDICT: safe
; CHECK: 1 path,
; RUN: run --entry too_small
; VERDICT: unsafe
; CHECK: size: i64 = 3
; RUN: run --entry fills
; VERDICT: safe
; RUN: run --entry copies
; VERDICT: unsafe
; CHECK: size: i64 = 9
; RUN: run --entry on_stack
; VERDICT: unsafe
; CHECK: count: i64 = 3
@source = global [16 x i8] c"0123456789abcdef"
@target = global [8 x i8] zeroinitializer

define void @within(i64 %value, i64 %least, i64 %most) {
  %above = icmp uge i64 %value, %least
  %below = icmp ule i64 %value, %most
  call void @assume(i1 %above)
  call void @assume(i1 %below)
  ret void
}

define void @last_byte(i64 %size) {
  call void @within(i64 %size, i64 1, i64 100)
  %block = call ptr @malloc(i64 %size)
  %end = getelementptr inbounds i8, ptr %block, i64 %size
  %last = getelementptr inbounds i8, ptr %end, i64 -1
  store i8 1, ptr %last
  ret void
}

define void @too_small(i64 %size) {
  call void @within(i64 %size, i64 3, i64 100)
  %block = call ptr @malloc(i64 %size)
  store i32 1, ptr %block
  ret void
}

define void @fills(i64 %size) {
  call void @within(i64 %size, i64 0, i64 8)
  call ptr @memset(ptr @target, i32 1, i64 %size)
  %fourth = load i1, ptr getelementptr (i8, ptr @target, i64 3)
  %is_reached = icmp ugt i64 %size, 3
  %agree = icmp eq i1 %fourth, %is_reached
  call void @check(i1 %agree)
  ret void
}

define void @copies(i64 %size) {
  call void @within(i64 %size, i64 0, i64 9)
  call ptr @memcpy(ptr @target, ptr @source, i64 %size)
  ret void
}

define void @on_stack(i64 %count) {
  call void @within(i64 %count, i64 3, i64 100)
  %array = alloca i32, i64 %count
  %fourth = getelementptr inbounds i32, ptr %array, i64 3
  store i32 1, ptr %fourth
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

define void @assume(i1 %holds) {
  %word = zext i1 %holds to i32
  call void @__VERIFIER_assume(i32 %word)
  ret void
}

declare void @__VERIFIER_assume(i32)
declare void @reach_error()
declare ptr @malloc(i64)
declare ptr @memcpy(ptr, ptr, i64)
declare ptr @memset(ptr, i32, i64)
