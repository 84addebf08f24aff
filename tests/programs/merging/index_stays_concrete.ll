; Merging would make the index abstract, so the paths stay apart.
; RUN: run
; VERDICT: safe
; CHECK: 2 paths
; CHECK-NOT: merged
@table = constant [2 x i32] [i32 10, i32 20]

define i32 @main() {
start:
  %is_second = call i1 @__VERIFIER_nondet_bool()
  br i1 %is_second, label %second, label %join
second:
  br label %join
join:
  %index = phi i64 [0, %start], [1, %second]
  %slot = getelementptr inbounds i32, ptr @table, i64 %index
  %found = load i32, ptr %slot
  ret i32 %found
}

declare i1 @__VERIFIER_nondet_bool()
