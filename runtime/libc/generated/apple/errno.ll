; Generated from c/errno.c by generate.sh. Do not edit.
@__symjit_errno = thread_local global i32 0
@__symjit_concrete = global i32 0
define ptr @__error() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  ret ptr %1
}
declare ptr @llvm.threadlocal.address.p0(ptr)
