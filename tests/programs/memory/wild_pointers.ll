; RUN: run --entry null
; VERDICT: unsafe
; CHECK: write of 4 bytes through a null pointer
; RUN: run --entry made_up
; VERDICT: unsafe
; CHECK: the invalid pointer 0x7ffc12345678
; RUN: exec --entry made_up
; EXIT: 134
; RUN: run --entry arbitrary
; VERDICT: unsafe
; RUN: run --entry before
; VERDICT: unsafe
; CHECK: at offset -1 of global object `first`
; RUN: run --entry into_neighbour
; VERDICT: unsafe
; CHECK: far outside global object `first`
; RUN: run --entry constant
; VERDICT: unsafe
; CHECK: write of 4 bytes to constant object `fixed`
; RUN: run --entry code
; VERDICT: unsafe
; CHECK: in the code of function `code`
; RUN: run --entry returned
; VERDICT: unsafe
; CHECK: a stack object that no longer exists
@first = global i32 0
@second = global i32 0
@fixed = constant i32 0

define void @null() {
  store i32 1, ptr null
  ret void
}

define void @made_up() {
  store i32 1, ptr inttoptr (i64 u0x7FFC12345678 to ptr)
  ret void
}

define void @arbitrary(i64 %address) {
  %pointer = inttoptr i64 %address to ptr
  store i32 1, ptr %pointer
  ret void
}

define void @before() {
  %pointer = getelementptr i8, ptr @first, i64 -1
  %unused = load i16, ptr %pointer
  ret void
}

define void @into_neighbour() {
  %from = ptrtoint ptr @first to i64
  %to = ptrtoint ptr @second to i64
  %distance = sub i64 %to, %from
  %pointer = getelementptr inbounds i8, ptr @first, i64 %distance
  store i32 1, ptr %pointer
  ret void
}

define void @constant() {
  store i32 1, ptr @fixed
  ret void
}

define void @code() {
  store i8 1, ptr @code
  ret void
}

define ptr @escape() {
  %local = alloca i32
  ret ptr %local
}

define void @returned() {
  %pointer = call ptr @escape()
  store i32 1, ptr %pointer
  ret void
}
