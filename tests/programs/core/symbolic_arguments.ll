; RUN: run --sym-args 0 2 2
; VERDICT: unsafe
; CHECK: argc: i32 = 3
; CHECK: argv[2]
; CHECK: "-v"
; RUN: run --sym-args 0 1 2
; VERDICT: safe
; RUN: run --sym-args 2 2 1
; VERDICT: safe
; RUN: run
; VERDICT: safe
; CHECK: `main` gets no arguments
; RUN: exec -- first -v
; EXIT: 134
; RUN: run --sym-args 2 1 1
; EXIT: 2
; CHECK: MIN <= MAX
@flag = constant [3 x i8] c"-v\00"

declare i32 @strcmp(ptr, ptr)

define i32 @main(i32 %argc, ptr %argv) {
  %has_two = icmp sgt i32 %argc, 2
  br i1 %has_two, label %compare, label %end
compare:
  %slot = getelementptr inbounds ptr, ptr %argv, i64 2
  %second = load ptr, ptr %slot
  %order = call i32 @strcmp(ptr %second, ptr @flag)
  %differs = icmp ne i32 %order, 0
  call void @check(i1 %differs)
  br label %end
end:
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
