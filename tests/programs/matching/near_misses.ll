; In each loop, a late state differs from an earlier one in just one respect, and only it leads to the error.
; RUN: run --entry wider_range
; VERDICT: unsafe
; RUN: run --entry lost_relation
; VERDICT: unsafe
; RUN: run --entry aliasing
; VERDICT: unsafe
; RUN: run --entry freed
; VERDICT: unsafe
; RUN: run --entry uninitialised
; VERDICT: unsafe
; RUN: run --entry address
; VERDICT: unsafe
; RUN: run --entry consumed_input --sym-stdin 5
; VERDICT: unsafe

; A fork, at which the state is compared.
define void @pause() {
  %leaves = call i1 @__VERIFIER_nondet_bool()
  br i1 %leaves, label %leave, label %stay
leave:
  call void @exit(i32 0)
  unreachable
stay:
  ret void
}

define void @wider_range() {
start:
  br label %loop
loop:
  %bound = phi i32 [0, %start], [%value, %loop]
  call void @pause()
  %value = call i32 @__VERIFIER_nondet_uint()
  %limit = add i32 %bound, 1
  %fits = icmp ule i32 %value, %limit
  call void @assume(i1 %fits)
  %is_small = icmp ult i32 %value, 9
  call void @check(i1 %is_small)
  br label %loop
}

; Each of the values may be anything all along, but they become independent one by one.
define void @lost_relation(i32 %x) {
start:
  br label %loop
loop:
  %a = phi i32 [%x, %start], [%fresh, %loop]
  %b = phi i32 [%x, %start], [%a, %loop]
  %c = phi i32 [%x, %start], [%b, %loop]
  %d = phi i32 [%x, %start], [%c, %loop]
  call void @pause()
  %same = icmp eq i32 %c, %d
  call void @check(i1 %same)
  %fresh = call i32 @__VERIFIER_nondet_int()
  br label %loop
}

define void @aliasing() {
start:
  %first = call ptr @calloc(i64 1, i64 4)
  %second = call ptr @calloc(i64 1, i64 4)
  br label %loop
loop:
  %other = phi ptr [%second, %start], [%first, %loop]
  call void @pause()
  %differ = icmp ne ptr %first, %other
  call void @check(i1 %differ)
  br label %loop
}

define void @freed() {
  %block = call ptr @malloc(i64 0)
  br label %loop
loop:
  call void @pause()
  call void @free(ptr %block)
  br label %loop
}

define void @uninitialised() {
start:
  %zeroed = call ptr @calloc(i64 1, i64 4)
  br label %loop
loop:
  %block = phi ptr [%zeroed, %start], [%raw, %loop]
  call void @pause()
  %found = load i32, ptr %block
  %is_zero = icmp eq i32 %found, 0
  call void @check(i1 %is_zero)
  %raw = call ptr @malloc(i64 4)
  br label %loop
}

; Once its address is a number, a block is not interchangeable with another.
define void @address() {
start:
  %first = call ptr @malloc(i64 4)
  %number = ptrtoint ptr %first to i64
  br label %loop
loop:
  %block = phi ptr [%first, %start], [%new, %loop]
  call void @pause()
  %address = ptrtoint ptr %block to i64
  %same = icmp eq i64 %address, %number
  call void @check(i1 %same)
  %new = call ptr @malloc(i64 4)
  br label %loop
}

define void @consumed_input() {
  br label %loop
loop:
  call void @pause()
  %byte = call i32 @getchar()
  %is_there = icmp ne i32 %byte, -1
  call void @check(i1 %is_there)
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

define void @assume(i1 %holds) {
  %word = zext i1 %holds to i32
  call void @__VERIFIER_assume(i32 %word)
  ret void
}

declare i32 @__VERIFIER_nondet_int()
declare i32 @__VERIFIER_nondet_uint()
declare i1 @__VERIFIER_nondet_bool()
declare void @__VERIFIER_assume(i32)
declare void @reach_error()
declare ptr @malloc(i64)
declare ptr @calloc(i64, i64)
declare void @free(ptr)
declare void @exit(i32)
declare i32 @getchar()
