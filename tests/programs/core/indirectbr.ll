; RUN: run
; VERDICT: unsafe
; CHECK: is_second: bool = 1
@targets = constant [2 x ptr] [ptr blockaddress(@main, %first), ptr blockaddress(@main, %second)]

define i32 @main() {
  %is_second = call i1 @__VERIFIER_nondet_bool()
  %index = zext i1 %is_second to i64
  %slot = getelementptr inbounds ptr, ptr @targets, i64 %index
  %target = load ptr, ptr %slot
  indirectbr ptr %target, [label %first, label %second]
first:
  ret i32 0
second:
  call void @reach_error()
  ret i32 1
}

declare i1 @__VERIFIER_nondet_bool()
declare void @reach_error()
