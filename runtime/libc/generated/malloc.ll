; Generated from c/malloc.c by generate.sh. Do not edit.
@__symjit_errno = external thread_local global i32
define ptr @malloc(i64 %0) {
  %2 = call ptr @__symjit_allocate(i64 0, i64 %0, i64 0)
  ret ptr %2
}
declare ptr @__symjit_allocate(i64, i64, i64)
define void @free(ptr %0) {
  call void @__symjit_free(i64 0, ptr %0)
  ret void
}
declare void @__symjit_free(i64, ptr)
define ptr @__symjit_out_of_memory() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 12, ptr %1
  ret ptr null
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define ptr @calloc(i64 %0, i64 %1) {
  %3 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %0, i64 %1)
  %4 = extractvalue { i64, i1 } %3, 1
  br i1 %4, label %5, label %7
5:
  %6 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 12, ptr %6
  br label %10
7:
  %8 = mul i64 %1, %0
  %9 = call ptr @__symjit_allocate(i64 0, i64 %8, i64 1)
  br label %10
10:
  %11 = phi ptr [ null, %5 ], [ %9, %7 ]
  ret ptr %11
}
define weak ptr @realloc(ptr %0, i64 %1) {
  %3 = icmp eq ptr %0, null
  br i1 %3, label %4, label %6
4:
  %5 = call ptr @__symjit_allocate(i64 0, i64 %1, i64 0)
  br label %11
6:
  %7 = icmp eq i64 %1, 0
  br i1 %7, label %10, label %8
8:
  %9 = call ptr @__symjit_reallocate(ptr %0, i64 %1)
  br label %11
10:
  call void @__symjit_free(i64 0, ptr %0)
  br label %11
11:
  %12 = phi ptr [ %9, %8 ], [ null, %10 ], [ %5, %4 ]
  ret ptr %12
}
declare ptr @__symjit_reallocate(ptr, i64)
define ptr @reallocarray(ptr %0, i64 %1, i64 %2) {
  %4 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %1, i64 %2)
  %5 = extractvalue { i64, i1 } %4, 1
  br i1 %5, label %6, label %8
6:
  %7 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 12, ptr %7
  br label %11
8:
  %9 = mul i64 %2, %1
  %10 = call ptr @realloc(ptr %0, i64 %9)
  br label %11
11:
  %12 = phi ptr [ null, %6 ], [ %10, %8 ]
  ret ptr %12
}
define ptr @aligned_alloc(i64 %0, i64 %1) {
  %3 = call ptr @__symjit_allocate(i64 0, i64 %1, i64 0)
  ret ptr %3
}
define weak ptr @memalign(i64 %0, i64 %1) {
  %3 = call ptr @__symjit_allocate(i64 0, i64 %1, i64 0)
  ret ptr %3
}
define i32 @posix_memalign(ptr %0, i64 %1, i64 %2) {
  %4 = icmp ugt i64 %1, 7
  %5 = call i64 @llvm.ctpop.i64(i64 %1)
  %6 = icmp ult i64 %5, 2
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %12
8:
  %9 = call ptr @memalign(i64 %1, i64 %2)
  %10 = icmp eq ptr %9, null
  br i1 %10, label %12, label %11
11:
  store ptr %9, ptr %0
  br label %12
12:
  %13 = phi i32 [ 22, %3 ], [ 0, %11 ], [ 12, %8 ]
  ret i32 %13
}
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
declare i64 @llvm.ctpop.i64(i64)
