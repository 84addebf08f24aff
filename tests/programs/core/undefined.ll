; RUN: run --entry calls
; VERDICT: unknown
; CHECK: `sensor` is not defined
; CHECK: --undefined nondet
; RUN: run --entry calls --undefined nondet
; VERDICT: unsafe
; CHECK: = 9 (
; RUN: run --entry ignores --undefined nondet
; VERDICT: safe
; CHECK: assuming: the undefined function `sensor`
; RUN: run --entry reads
; VERDICT: unknown
; CHECK: `setting` is not defined
; RUN: run --entry reads --undefined nondet
; VERDICT: unsafe
; RUN: run --entry fails_elsewhere
; VERDICT: unsafe
@setting = external global i32

declare i32 @sensor()

define void @calls() {
  %reading = call i32 @sensor()
  %differs = icmp ne i32 %reading, 9
  call void @check(i1 %differs)
  ret void
}

define void @ignores() {
  call i32 @sensor()
  ret void
}

define void @reads() {
  %setting = load i32, ptr @setting
  %differs = icmp ne i32 %setting, 9
  call void @check(i1 %differs)
  ret void
}

define void @fails_elsewhere(i1 %is_cut) {
  call void @check(i1 %is_cut)
  call i32 @sensor()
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
