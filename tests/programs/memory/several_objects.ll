; A pointer that may be into either of two objects is followed into both.
; RUN: run --entry writes_one
; VERDICT: safe
; RUN: run --entry overruns_one
; VERDICT: unsafe
; CHECK: object `short`
; RUN: run --entry frees_one
; VERDICT: unsafe
; CHECK: freed heap object
@long = global i32 0
@short = global i16 0

define void @writes_one(i1 %is_global) {
  %local = alloca i32
  store i32 0, ptr %local
  %target = select i1 %is_global, ptr @long, ptr %local
  store i32 1, ptr %target
  %first = load i32, ptr @long
  %second = load i32, ptr %local
  %expected = zext i1 %is_global to i32
  %is_right = icmp eq i32 %first, %expected
  %differ = icmp ne i32 %first, %second
  call void @check(i1 %is_right)
  call void @check(i1 %differ)
  ret void
}

define void @overruns_one(i1 %is_long) {
  %target = select i1 %is_long, ptr @long, ptr @short
  store i32 1, ptr %target
  ret void
}

define void @frees_one(i1 %is_first) {
  %first = call ptr @malloc(i64 4)
  %second = call ptr @malloc(i64 4)
  %chosen = select i1 %is_first, ptr %first, ptr %second
  call void @free(ptr %chosen)
  store i32 1, ptr %second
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
declare ptr @malloc(i64)
declare void @free(ptr)
