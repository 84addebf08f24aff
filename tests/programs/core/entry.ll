; RUN: run --entry scalars
; VERDICT: unsafe
; CHECK: small: u8 = 200
; CHECK: large: i64 = -200
; RUN: run --entry takes_pointer
; EXIT: 2
; CHECK: its parameter `text` is not an integer or a float
; RUN: run
; EXIT: 2
; CHECK: there is no function `main`
; CHECK: `scalars`
define void @scalars(i8 zeroext %small, i64 %large) {
  %is_chosen = icmp eq i8 %small, 200
  call void @assume(i1 %is_chosen)
  %wide = zext i8 %small to i64
  %sum = add i64 %wide, %large
  %differs = icmp ne i64 %sum, 0
  call void @check(i1 %differs)
  ret void
}

define void @takes_pointer(ptr %text) {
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
