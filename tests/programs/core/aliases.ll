; RUN: run
; VERDICT: safe
@pair = global [2 x i32] [i32 1, i32 2]
@second = alias i32, getelementptr (i32, ptr @pair, i64 1)
@again = alias i32, ptr @second
@put = alias void (i32), ptr @store

define void @store(i32 %value) {
  store i32 %value, ptr @again
  ret void
}

define i32 @main() {
  %x = call i32 @__VERIFIER_nondet_int()
  call void @put(i32 %x)
  %found = load i32, ptr getelementptr (i8, ptr @pair, i64 4)
  %same = icmp eq i32 %found, %x
  call void @check(i1 %same)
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

declare i32 @__VERIFIER_nondet_int()
declare void @reach_error()
