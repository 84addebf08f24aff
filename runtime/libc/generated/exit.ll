; Generated from c/exit.c by generate.sh. Do not edit.
@__symjit_exit_hook = global ptr null
define void @exit(i32 %0) {
  %2 = load ptr, ptr @__symjit_exit_hook
  %3 = icmp eq ptr %2, null
  br i1 %3, label %5, label %4
4:
  call void %2()
  br label %5
5:
  %6 = zext i32 %0 to i64
  call void @__symjit_exit(i64 %6)
  unreachable
}
declare void @__symjit_exit(i64)
define void @_exit(i32 %0) {
  %2 = zext i32 %0 to i64
  call void @__symjit_exit(i64 %2)
  unreachable
}
define void @_Exit(i32 %0) {
  %2 = zext i32 %0 to i64
  call void @__symjit_exit(i64 %2)
  unreachable
}
define void @abort() {
  call void @__symjit_fail(i64 1, ptr null)
  unreachable
}
declare void @__symjit_fail(i64, ptr)
define void @__assert_fail(ptr %0, ptr %1, i32 %2, ptr %3) {
  call void @__symjit_fail(i64 0, ptr %0)
  unreachable
}
define void @__assert_func(ptr %0, i32 %1, ptr %2, ptr %3) {
  call void @__symjit_fail(i64 0, ptr %3)
  unreachable
}
define void @__assert_rtn(ptr %0, ptr %1, i32 %2, ptr %3) {
  call void @__symjit_fail(i64 0, ptr %3)
  unreachable
}
