; Generated from c/verifier.c by generate.sh. Do not edit.
define void @__VERIFIER_assume(i32 %0) {
  %2 = icmp ne i32 %0, 0
  %3 = zext i1 %2 to i64
  call void @__symjit_assume(i64 %3, i64 1)
  ret void
}
declare void @__symjit_assume(i64, i64)
define void @__VERIFIER_assert(i32 %0) {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 0, ptr null)
  unreachable
4:
  ret void
}
declare void @__symjit_fail(i64, ptr)
