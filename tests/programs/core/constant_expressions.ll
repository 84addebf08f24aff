; RUN: run
; VERDICT: safe
%record = type { i8, [3 x i32] }
@record = global %record { i8 1, [3 x i32] [i32 2, i32 3, i32 4] }
@last = global ptr getelementptr (%record, ptr @record, i64 0, i32 1, i64 2)
@address = global i64 add (i64 ptrtoint (ptr @record to i64), i64 8)
@size = global i64 ptrtoint (ptr getelementptr (%record, ptr null, i64 1) to i64)

define i32 @main() {
  %last = load ptr, ptr @last
  %four = load i32, ptr %last
  %is_four = icmp eq i32 %four, 4
  call void @check(i1 %is_four)
  %address = load i64, ptr @address
  %middle = inttoptr i64 %address to ptr
  %three = load i32, ptr %middle
  %is_three = icmp eq i32 %three, 3
  call void @check(i1 %is_three)
  %two = load i32, ptr inttoptr (i64 add (i64 ptrtoint (ptr @record to i64), i64 4) to ptr)
  %is_two = icmp eq i32 %two, 2
  call void @check(i1 %is_two)
  %size = load i64, ptr @size
  %is_sixteen = icmp eq i64 %size, 16
  call void @check(i1 %is_sixteen)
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

declare void @reach_error()
