; RUN: run --entry grows --check all
; VERDICT: safe
; RUN: run --entry shrinks
; VERDICT: unsafe
; CHECK: out-of-bounds write of 4 bytes at offset 0 of a heap object of 3 bytes
; RUN: run --entry after_realloc
; VERDICT: unsafe
; CHECK: freed heap object
; RUN: run --entry after_reuse
; VERDICT: unsafe
; CHECK: freed heap object
; RUN: run --entry twice
; VERDICT: unsafe
; CHECK: `free` of a pointer to a freed heap object
; RUN: run --entry interior
; VERDICT: unsafe
; CHECK: `free` of a pointer to offset 1
; RUN: run --entry stack
; VERDICT: unsafe
; CHECK: `free` of stack object `local`
; RUN: run --entry huge
; VERDICT: safe
; RUN: run --entry endless --no-abstract-proofs --max-memory 100M
; VERDICT: unknown
; CHECK: incomplete[memory-limit]
define void @grows(i32 %x) {
  %small = call ptr @realloc(ptr null, i64 4)
  store i32 %x, ptr %small
  %large = call ptr @realloc(ptr %small, i64 400)
  %found = load i32, ptr %large
  %same = icmp eq i32 %found, %x
  call void @check(i1 %same)
  call void @free(ptr %large)
  call void @free(ptr null)
  ret void
}

define void @shrinks() {
  %large = call ptr @malloc(i64 400)
  %small = call ptr @realloc(ptr %large, i64 3)
  store i32 1, ptr %small
  ret void
}

define void @after_realloc() {
  %old = call ptr @malloc(i64 4)
  call ptr @realloc(ptr %old, i64 8)
  store i32 1, ptr %old
  ret void
}

; However often its place is used again, a freed block stays freed.
define void @after_reuse() {
start:
  %old = call ptr @malloc(i64 4)
  br label %loop
loop:
  %block = phi ptr [%old, %start], [%new, %loop]
  %turn = phi i32 [1, %start], [%next, %loop]
  call void @free(ptr %block)
  %new = call ptr @malloc(i64 4)
  %is_distinct = icmp ne ptr %new, %old
  call void @check(i1 %is_distinct)
  %next = add i32 %turn, 1
  %goes_on = icmp ult i32 %turn, 4096
  br i1 %goes_on, label %loop, label %end
end:
  store i32 1, ptr %old
  ret void
}

define void @twice() {
  %block = call ptr @malloc(i64 4)
  call void @free(ptr %block)
  call void @free(ptr %block)
  ret void
}

define void @interior() {
  %block = call ptr @malloc(i64 4)
  %inside = getelementptr i8, ptr %block, i64 1
  call void @free(ptr %inside)
  ret void
}

define void @stack() {
  %local = alloca i32
  call void @free(ptr %local)
  ret void
}

define void @huge() {
  call ptr @malloc(i64 -1)
  ret void
}

define void @endless() {
start:
  br label %loop
loop:
  %list = phi ptr [null, %start], [%node, %loop]
  %node = call ptr @malloc(i64 1000)
  store ptr %list, ptr %node
  br label %loop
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
declare ptr @realloc(ptr, i64)
declare void @free(ptr)
