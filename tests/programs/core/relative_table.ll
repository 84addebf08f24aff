; What the optimiser makes of a table of strings in position-independent code.
; RUN: run
; VERDICT: unsafe
; CHECK: = 1 (
@no = private constant [3 x i8] c"no\00"
@yes = private constant [4 x i8] c"yes\00"
@table = private unnamed_addr constant [2 x i32] [
  i32 trunc (i64 sub (i64 ptrtoint (ptr @no to i64), i64 ptrtoint (ptr @table to i64)) to i32),
  i32 trunc (i64 sub (i64 ptrtoint (ptr @yes to i64), i64 ptrtoint (ptr @table to i64)) to i32)]

declare ptr @llvm.load.relative.i64(ptr, i64)

define i32 @main() {
  %index = call i64 @__VERIFIER_nondet_ulong()
  %fits = icmp ult i64 %index, 2
  call void @assume(i1 %fits)
  %offset = shl i64 %index, 2
  %word = call ptr @llvm.load.relative.i64(ptr @table, i64 %offset)
  %initial = load i8, ptr %word
  %is_n = icmp eq i8 %initial, 110
  call void @check(i1 %is_n)
  ret i32 0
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

declare i64 @__VERIFIER_nondet_ulong()
declare void @__VERIFIER_assume(i32)
declare void @reach_error()
