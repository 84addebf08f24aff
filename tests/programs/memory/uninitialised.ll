; RUN: run --entry stable
; VERDICT: safe
; RUN: run --entry promoted
; VERDICT: unsafe
; CHECK: it depends on uninitialised values
; CHECK: = 77 (
; RUN: run --entry heap
; VERDICT: unsafe
; CHECK: it depends on uninitialised values
; RUN: run --entry zeroed
; VERDICT: safe
; RUN: run --entry copied
; VERDICT: safe
; RUN: run --entry reused
; VERDICT: unsafe
; RUN: run --entry frozen
; VERDICT: unsafe
define void @expect_same(ptr %first, ptr %second) {
  %a = load i32, ptr %first
  %b = load i32, ptr %second
  %same = icmp eq i32 %a, %b
  call void @check(i1 %same)
  ret void
}

define void @stable() {
  %variable = alloca i32
  %first = load i32, ptr %variable
  %second = load i32, ptr %variable
  %same = icmp eq i32 %first, %second
  call void @check(i1 %same)
  %block = call ptr @malloc(i64 4)
  call void @expect_same(ptr %block, ptr %block)
  ret void
}

define void @promoted() {
  %variable = alloca i32
  %found = load i32, ptr %variable
  %differs = icmp ne i32 %found, 77
  call void @check(i1 %differs)
  ret void
}

define void @heap() {
  %first = call ptr @malloc(i64 4)
  %second = call ptr @malloc(i64 4)
  call void @expect_same(ptr %first, ptr %second)
  ret void
}

define void @zeroed() {
  %first = call ptr @calloc(i64 1, i64 4)
  %second = call ptr @calloc(i64 2, i64 2)
  call void @expect_same(ptr %first, ptr %second)
  ret void
}

define void @copied() {
  %first = call ptr @malloc(i64 4)
  %second = call ptr @malloc(i64 4)
  call ptr @memcpy(ptr %second, ptr %first, i64 4)
  call void @expect_same(ptr %first, ptr %second)
  ret void
}

; What a freed block held does not show in the next.
define void @reused() {
  %zero = call ptr @calloc(i64 1, i64 4)
  %old = call ptr @malloc(i64 4)
  store i32 0, ptr %old
  call void @free(ptr %old)
  %new = call ptr @malloc(i64 4)
  call void @expect_same(ptr %new, ptr %zero)
  ret void
}

define void @frozen() {
  %any = freeze i32 poison
  %differs = icmp ne i32 %any, 77
  call void @check(i1 %differs)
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
declare ptr @calloc(i64, i64)
declare void @free(ptr)
declare ptr @memcpy(ptr, ptr, i64)
