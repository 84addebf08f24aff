; What happens on one side of a merged branch holds on that side only.
; RUN: run --entry needs_input
; VERDICT: unsafe
; CHECK: extra: i32 = 5
; CHECK: later: i32 = 6
; CHECK: 1 state merged
; RUN: run --entry lacks_input
; VERDICT: unsafe
; CHECK: later: i32 = 0
; CHECK: 1 state merged
; CHECK-NOT: extra:
; RUN: run --entry keeps_assumption
; VERDICT: safe
; CHECK: 1 state merged
; RUN: run --entry confines_assumption
; VERDICT: unsafe
; RUN: run --entry fails_inside
; VERDICT: unsafe
; CHECK: error[div]
; RUN: run --entry half_initialised
; VERDICT: unsafe
; CHECK: it depends on uninitialised values
@result = global i32 0

define void @maybe_read(i1 %reads) {
  br i1 %reads, label %read, label %join
read:
  %extra = call i32 @__VERIFIER_nondet_int()
  %is_five = icmp eq i32 %extra, 5
  call void @assume(i1 %is_five)
  store i32 6, ptr @result
  br label %join
join:
  ret void
}

; Fails if the result is `value` and a later input is too.
define void @rule_out(i32 %value) {
  %later = call i32 @__VERIFIER_nondet_int()
  %result = load i32, ptr @result
  %is_copy = icmp eq i32 %later, %result
  call void @assume(i1 %is_copy)
  %differs = icmp ne i32 %later, %value
  call void @check(i1 %differs)
  ret void
}

define void @needs_input(i1 %reads) {
  call void @maybe_read(i1 %reads)
  call void @rule_out(i32 6)
  ret void
}

define void @lacks_input(i1 %reads) {
  call void @maybe_read(i1 %reads)
  call void @rule_out(i32 0)
  ret void
}

define i1 @maybe_bound(i1 %bounds, i32 %x) {
  %is_small = icmp ult i32 %x, 10
  br i1 %bounds, label %bound, label %join
bound:
  call void @assume(i1 %is_small)
  br label %join
join:
  ret i1 %is_small
}

define void @keeps_assumption(i1 %bounds, i32 %x) {
  %is_small = call i1 @maybe_bound(i1 %bounds, i32 %x)
  %follows = icmp ule i1 %bounds, %is_small
  call void @check(i1 %follows)
  ret void
}

define void @confines_assumption(i1 %bounds, i32 %x) {
  %is_small = call i1 @maybe_bound(i1 %bounds, i32 %x)
  call void @check(i1 %is_small)
  ret void
}

define void @fails_inside(i1 %divides, i32 %x) {
  br i1 %divides, label %divide, label %join
divide:
  %quotient = udiv i32 1, %x
  store i32 %quotient, ptr @result
  br label %join
join:
  ret void
}

define void @half_initialised(i1 %writes) {
  %block = call ptr @malloc(i64 4)
  br i1 %writes, label %write, label %join
write:
  store i32 0, ptr %block
  br label %join
join:
  %found = load i32, ptr %block
  %is_zero = icmp eq i32 %found, 0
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

declare i32 @__VERIFIER_nondet_int()
declare void @__VERIFIER_assume(i32)
declare void @reach_error()
declare ptr @malloc(i64)
