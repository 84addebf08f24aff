; Generated from c/unwind.c by generate.sh. Do not edit.
@__symjit_unwinding = thread_local global i64 0
define void @__symjit_raise(i32 %0) {
  %2 = zext i32 %0 to i64
  %3 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_unwinding)
  store i64 %2, ptr %3
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
