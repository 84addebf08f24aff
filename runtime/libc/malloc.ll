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
define ptr @calloc(i64 %0, i64 %1) {
  %3 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %0, i64 %1)
  %4 = extractvalue { i64, i1 } %3, 1
  br i1 %4, label %8, label %5
5:
  %6 = mul i64 %1, %0
  %7 = call ptr @__symjit_allocate(i64 0, i64 %6, i64 1)
  br label %8
8:
  %9 = phi ptr [ %7, %5 ], [ null, %2 ]
  ret ptr %9
}
define ptr @realloc(ptr %0, i64 %1) {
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
define ptr @reallocarray(ptr %0, i64 %1, i64 %2) {
  %4 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %1, i64 %2)
  %5 = extractvalue { i64, i1 } %4, 1
  br i1 %5, label %16, label %6
6:
  %7 = mul i64 %2, %1
  %8 = icmp eq ptr %0, null
  br i1 %8, label %9, label %11
9:
  %10 = call ptr @__symjit_allocate(i64 0, i64 %7, i64 0)
  br label %16
11:
  %12 = icmp eq i64 %7, 0
  br i1 %12, label %15, label %13
13:
  %14 = call ptr @__symjit_reallocate(ptr %0, i64 %7)
  br label %16
15:
  call void @__symjit_free(i64 0, ptr %0)
  br label %16
16:
  %17 = phi ptr [ null, %3 ], [ %14, %13 ], [ null, %15 ], [ %10, %9 ]
  ret ptr %17
}
define ptr @aligned_alloc(i64 %0, i64 %1) {
  %3 = call ptr @__symjit_allocate(i64 0, i64 %1, i64 0)
  ret ptr %3
}
define ptr @memalign(i64 %0, i64 %1) {
  %3 = call ptr @__symjit_allocate(i64 0, i64 %1, i64 0)
  ret ptr %3
}
define i32 @posix_memalign(ptr %0, i64 %1, i64 %2) {
  %4 = icmp ugt i64 %1, 7
  %5 = call i64 @llvm.ctpop.i64(i64 %1)
  %6 = icmp ult i64 %5, 2
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %10
8:
  %9 = call ptr @__symjit_allocate(i64 0, i64 %2, i64 0)
  store ptr %9, ptr %0
  br label %10
10:
  %11 = phi i32 [ 0, %8 ], [ 22, %3 ]
  ret i32 %11
}
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
declare ptr @__symjit_reallocate(ptr, i64)
declare i64 @llvm.ctpop.i64(i64)
