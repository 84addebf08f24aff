; An input picks the callee.
; RUN: run --entry finds_callee
; VERDICT: unsafe
; CHECK: index: i64 = 2
; RUN: run --entry covers_all
; VERDICT: safe
@table = constant [3 x ptr] [ptr @double, ptr @negate, ptr @square]

define i32 @double(i32 %x) {
  %result = add i32 %x, %x
  ret i32 %result
}

define i32 @negate(i32 %x) {
  %result = sub i32 0, %x
  ret i32 %result
}

define i32 @square(i32 %x) {
  %result = mul i32 %x, %x
  ret i32 %result
}

define i32 @apply(i64 %index, i32 %x) {
  %fits = icmp ult i64 %index, 3
  call void @assume(i1 %fits)
  %slot = getelementptr inbounds ptr, ptr @table, i64 %index
  %callee = load ptr, ptr %slot
  %result = call i32 %callee(i32 %x)
  ret i32 %result
}

define void @finds_callee(i64 %index) {
  %result = call i32 @apply(i64 %index, i32 5)
  %differs = icmp ne i32 %result, 25
  call void @check(i1 %differs)
  ret void
}

define void @covers_all(i64 %index) {
  %result = call i32 @apply(i64 %index, i32 0)
  %is_zero = icmp eq i32 %result, 0
  call void @check(i1 %is_zero)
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
