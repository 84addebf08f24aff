%struct.anon = type { i32, [128 x ptr] }
%struct.finaliser = type { ptr, ptr, ptr }
@finalisers = internal thread_local global ptr null
@__symjit_thread_exit_hook = external global ptr
@keys = internal global %struct.anon zeroinitializer
@.str = private unnamed_addr constant [42 x i8] c"more than 128 calls of pthread_key_create\00"
@values = internal thread_local global [128 x ptr] zeroinitializer
define i32 @__cxa_thread_atexit(ptr %0, ptr %1, ptr %2) {
  %4 = call ptr @__symjit_allocate(i64 0, i64 24, i64 0)
  %5 = call ptr @llvm.threadlocal.address.p0(ptr @finalisers)
  %6 = load ptr, ptr %5
  store ptr %6, ptr %4
  %7 = getelementptr inbounds %struct.finaliser, ptr %4, i64 0, i32 1
  store ptr %0, ptr %7
  %8 = getelementptr inbounds %struct.finaliser, ptr %4, i64 0, i32 2
  store ptr %1, ptr %8
  store ptr %4, ptr %5
  store ptr @run_destructors, ptr @__symjit_thread_exit_hook
  ret i32 0
}
declare ptr @__symjit_allocate(i64, i64, i64)
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal void @run_destructors() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @finalisers)
  %2 = load ptr, ptr %1
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %6
4:
  %5 = call ptr @llvm.threadlocal.address.p0(ptr @values)
  br label %15
6:
  %7 = phi ptr [ %13, %6 ], [ %2, %0 ]
  %8 = load ptr, ptr %7
  store ptr %8, ptr %1
  %9 = getelementptr inbounds %struct.finaliser, ptr %7, i64 0, i32 1
  %10 = load ptr, ptr %9
  %11 = getelementptr inbounds %struct.finaliser, ptr %7, i64 0, i32 2
  %12 = load ptr, ptr %11
  call void %10(ptr %12)
  call void @__symjit_free(i64 0, ptr %7)
  %13 = load ptr, ptr %1
  %14 = icmp eq ptr %13, null
  br i1 %14, label %4, label %6
15:
  %16 = phi i32 [ 0, %4 ], [ %21, %20 ]
  %17 = load i32, ptr @keys
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %20, label %23
19:
  ret void
20:
  %21 = add i32 %16, 1
  %22 = icmp eq i32 %21, 4
  br i1 %22, label %19, label %15
23:
  %24 = phi i64 [ %34, %33 ], [ 0, %15 ]
  %25 = getelementptr inbounds [128 x ptr], ptr %5, i64 0, i64 %24
  %26 = load ptr, ptr %25
  %27 = icmp eq ptr %26, null
  br i1 %27, label %33, label %28
28:
  call void @__symjit_access(ptr @keys, i64 1, i64 3, ptr null)
  store ptr null, ptr %25
  %29 = getelementptr inbounds %struct.anon, ptr @keys, i64 0, i32 1, i64 %24
  %30 = load ptr, ptr %29
  %31 = icmp eq ptr %30, null
  br i1 %31, label %33, label %32
32:
  call void %30(ptr %26)
  br label %33
33:
  %34 = add i64 %24, 1
  %35 = load i32, ptr @keys
  %36 = zext i32 %35 to i64
  %37 = icmp ult i64 %34, %36
  br i1 %37, label %23, label %20
}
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
  call void @__symjit_access(ptr %0, i64 4, i64 1, ptr null)
  store i32 %3, ptr %0
  ret i32 0
}
declare void @__symjit_access(ptr, i64, i64, ptr)
define i32 @pthread_key_delete(i32 %0) {
  call void @__symjit_access(ptr @keys, i64 1, i64 3, ptr null)
  %2 = load i32, ptr @keys
  %3 = icmp ugt i32 %2, %0
  br i1 %3, label %4, label %7
4:
  %5 = zext i32 %0 to i64
  %6 = getelementptr inbounds %struct.anon, ptr @keys, i64 0, i32 1, i64 %5
  store ptr null, ptr %6
  br label %7
7:
  %8 = phi i32 [ 0, %4 ], [ 22, %1 ]
  ret i32 %8
}
define i32 @pthread_setspecific(i32 %0, ptr %1) {
  %3 = load i32, ptr @keys
  %4 = icmp ugt i32 %3, %0
  br i1 %4, label %5, label %9
5:
  call void @__symjit_publish(ptr %1)
  %6 = call ptr @llvm.threadlocal.address.p0(ptr @values)
  %7 = zext i32 %0 to i64
  %8 = getelementptr inbounds [128 x ptr], ptr %6, i64 0, i64 %7
  store ptr %1, ptr %8
  br label %9
9:
  %10 = phi i32 [ 0, %5 ], [ 22, %2 ]
  ret i32 %10
}
declare void @__symjit_publish(ptr)
define ptr @pthread_getspecific(i32 %0) {
  %2 = icmp ult i32 %0, 128
  br i1 %2, label %3, label %8
3:
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @values)
  %5 = zext i32 %0 to i64
  %6 = getelementptr inbounds [128 x ptr], ptr %4, i64 0, i64 %5
  %7 = load ptr, ptr %6
  br label %8
8:
  %9 = phi ptr [ %7, %3 ], [ null, %1 ]
  ret ptr %9
}
declare void @__symjit_free(i64, ptr)
declare void @__symjit_fail(i64, ptr)
