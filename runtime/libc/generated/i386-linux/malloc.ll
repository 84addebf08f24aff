; Generated from c/malloc.c by generate.sh. Do not edit.
@__symjit_errno = external thread_local global i32
define ptr @malloc(i32 %0) {
  %2 = zext i32 %0 to i64
  %3 = call ptr @__symjit_allocate(i64 0, i64 %2, i64 0)
  ret ptr %3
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
define ptr @calloc(i32 %0, i32 %1) {
  %3 = call { i32, i1 } @llvm.umul.with.overflow.i32(i32 %0, i32 %1)
  %4 = extractvalue { i32, i1 } %3, 1
  br i1 %4, label %5, label %7
5:
  %6 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 12, ptr %6
  br label %11
7:
  %8 = mul i32 %1, %0
  %9 = zext i32 %8 to i64
  %10 = call ptr @__symjit_allocate(i64 0, i64 %9, i64 1)
  br label %11
11:
  %12 = phi ptr [ null, %5 ], [ %10, %7 ]
  ret ptr %12
}
define weak ptr @realloc(ptr %0, i32 %1) {
  %3 = icmp eq ptr %0, null
  br i1 %3, label %4, label %7
4:
  %5 = zext i32 %1 to i64
  %6 = call ptr @__symjit_allocate(i64 0, i64 %5, i64 0)
  br label %13
7:
  %8 = icmp eq i32 %1, 0
  br i1 %8, label %12, label %9
9:
  %10 = zext i32 %1 to i64
  %11 = call ptr @__symjit_reallocate(ptr %0, i64 %10)
  br label %13
12:
  call void @__symjit_free(i64 0, ptr %0)
  br label %13
13:
  %14 = phi ptr [ %11, %9 ], [ null, %12 ], [ %6, %4 ]
  ret ptr %14
}
declare ptr @__symjit_reallocate(ptr, i64)
define ptr @reallocarray(ptr %0, i32 %1, i32 %2) {
  %4 = call { i32, i1 } @llvm.umul.with.overflow.i32(i32 %1, i32 %2)
  %5 = extractvalue { i32, i1 } %4, 1
  br i1 %5, label %6, label %8
6:
  %7 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 12, ptr %7
  br label %11
8:
  %9 = mul i32 %2, %1
  %10 = call ptr @realloc(ptr %0, i32 %9)
  br label %11
11:
  %12 = phi ptr [ null, %6 ], [ %10, %8 ]
  ret ptr %12
}
define ptr @aligned_alloc(i32 %0, i32 %1) {
  %3 = zext i32 %1 to i64
  %4 = call ptr @__symjit_allocate(i64 0, i64 %3, i64 0)
  %5 = zext i32 %0 to i64
  call void @__symjit_align(ptr %4, i64 %5)
  ret ptr %4
}
define weak ptr @memalign(i32 %0, i32 %1) {
  %3 = zext i32 %1 to i64
  %4 = call ptr @__symjit_allocate(i64 0, i64 %3, i64 0)
  %5 = zext i32 %0 to i64
  call void @__symjit_align(ptr %4, i64 %5)
  ret ptr %4
}
define i32 @posix_memalign(ptr %0, i32 %1, i32 %2) {
  %4 = icmp ugt i32 %1, 3
  %5 = call i32 @llvm.ctpop.i32(i32 %1)
  %6 = icmp ult i32 %5, 2
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %12
8:
  %9 = call ptr @memalign(i32 %1, i32 %2)
  %10 = icmp eq ptr %9, null
  br i1 %10, label %12, label %11
11:
  store ptr %9, ptr %0
  br label %12
12:
  %13 = phi i32 [ 22, %3 ], [ 0, %11 ], [ 12, %8 ]
  ret i32 %13
}
declare { i32, i1 } @llvm.umul.with.overflow.i32(i32, i32)
declare void @__symjit_align(ptr, i64)
declare i32 @llvm.ctpop.i32(i32)
