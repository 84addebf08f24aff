; RUN: run --entry barriers
; VERDICT: safe
; RUN: run --entry real
; VERDICT: unknown
; CHECK: the inline assembly `rdtsc`
define void @barriers(i32 %x) {
  call void asm sideeffect "", "~{memory}"()
  call void asm sideeffect "nop", ""()
  %hidden = call i32 asm "", "=r,0"(i32 %x)
  %same = icmp eq i32 %hidden, %x
  call void @check(i1 %same)
  ret void
}

define void @real() {
  %time = call i32 asm sideeffect "rdtsc", "={ax},~{dx}"()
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
