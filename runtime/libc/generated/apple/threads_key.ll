; Generated from threads/key.c by generate.sh. Do not edit.
%struct.anon = type { i32, [128 x ptr] }
@keys = internal global %struct.anon zeroinitializer
@.str = private unnamed_addr constant [42 x i8] c"more than 128 calls of pthread_key_create\00"
@__symjit_thread_exit_hook = external global ptr
@values = internal thread_local global [128 x ptr] zeroinitializer
define i32 @pthread_key_create(ptr %0, ptr %1) {
  call void @__symjit_access(ptr @keys, i64 1, i64 3, ptr null)
  %3 = load i32, ptr @keys
  %4 = icmp eq i32 %3, 128
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = add i32 %3, 1
  store i32 %7, ptr @keys
  %8 = zext i32 %3 to i64
  %9 = getelementptr inbounds %struct.anon, ptr @keys, i64 0, i32 1, i64 %8
  store ptr %1, ptr %9
  store ptr @run_destructors, ptr @__symjit_thread_exit_hook
  call void @__symjit_access(ptr %0, i64 8, i64 1, ptr null)
  store i64 %8, ptr %0
  ret i32 0
}
define internal void @run_destructors() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @values)
  br label %2
2:
  %3 = phi i32 [ 0, %0 ], [ %8, %7 ]
  %4 = load i32, ptr @keys
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %7, label %10
6:
  ret void
7:
  %8 = add i32 %3, 1
  %9 = icmp eq i32 %8, 4
  br i1 %9, label %6, label %2
10:
  %11 = phi i64 [ %21, %20 ], [ 0, %2 ]
  %12 = getelementptr inbounds [128 x ptr], ptr %1, i64 0, i64 %11
  %13 = load ptr, ptr %12
  %14 = icmp eq ptr %13, null
  br i1 %14, label %20, label %15
15:
  call void @__symjit_access(ptr @keys, i64 1, i64 3, ptr null)
  store ptr null, ptr %12
  %16 = getelementptr inbounds %struct.anon, ptr @keys, i64 0, i32 1, i64 %11
  %17 = load ptr, ptr %16
  %18 = icmp eq ptr %17, null
  br i1 %18, label %20, label %19
19:
  call void %17(ptr %13)
  br label %20
20:
  %21 = add i64 %11, 1
  %22 = load i32, ptr @keys
  %23 = zext i32 %22 to i64
  %24 = icmp ult i64 %21, %23
  br i1 %24, label %10, label %7
}
declare void @__symjit_access(ptr, i64, i64, ptr)
define i32 @pthread_key_delete(i64 %0) {
  call void @__symjit_access(ptr @keys, i64 1, i64 3, ptr null)
  %2 = load i32, ptr @keys
  %3 = zext i32 %2 to i64
  %4 = icmp ugt i64 %3, %0
  br i1 %4, label %5, label %7
5:
  %6 = getelementptr inbounds %struct.anon, ptr @keys, i64 0, i32 1, i64 %0
  store ptr null, ptr %6
  br label %7
7:
  %8 = phi i32 [ 0, %5 ], [ 22, %1 ]
  ret i32 %8
}
define i32 @pthread_setspecific(i64 %0, ptr %1) {
  %3 = load i32, ptr @keys
  %4 = zext i32 %3 to i64
  %5 = icmp ugt i64 %4, %0
  br i1 %5, label %6, label %9
6:
  call void @__symjit_publish(ptr %1)
  %7 = call ptr @llvm.threadlocal.address.p0(ptr @values)
  %8 = getelementptr inbounds [128 x ptr], ptr %7, i64 0, i64 %0
  store ptr %1, ptr %8
  br label %9
9:
  %10 = phi i32 [ 0, %6 ], [ 22, %2 ]
  ret i32 %10
}
declare void @__symjit_publish(ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
define ptr @pthread_getspecific(i64 %0) {
  %2 = icmp ult i64 %0, 128
  br i1 %2, label %3, label %7
3:
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @values)
  %5 = getelementptr inbounds [128 x ptr], ptr %4, i64 0, i64 %0
  %6 = load ptr, ptr %5
  br label %7
7:
  %8 = phi ptr [ %6, %3 ], [ null, %1 ]
  ret ptr %8
}
declare void @__symjit_fail(i64, ptr)
