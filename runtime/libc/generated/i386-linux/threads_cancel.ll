; Generated from threads/cancel.c by generate.sh. Do not edit.
%struct.cancellation = type { i32, i8, i8, i8 }
%struct.cleanup = type { %struct.jump_buffer, ptr, ptr }
%struct.jump_buffer = type { ptr, [4 x i8], i64 }
@__symjit_cancel_hook = external global ptr
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [23 x i8] c"cancellation acts here\00"
@__symjit_cleanup_hook = external global ptr
@innermost = internal thread_local global ptr null
@__symjit_cancellations = external global [4096 x %struct.cancellation]
@.str.1 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
define void @pthread_testcancel() {
  %1 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %1, label %2, label %28
2:
  %3 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
5:
  %6 = call i64 @__symjit_thread_self()
  %7 = trunc i64 %6 to i32
  %8 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %7, i32 2
  %9 = load i8, ptr %8
  %10 = icmp eq i8 %9, 0
  br i1 %10, label %11, label %28
11:
  %12 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
14:
  %15 = call i64 @__symjit_thread_self()
  %16 = trunc i64 %15 to i32
  %17 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %16
  call void @__symjit_access(ptr %17, i64 1, i64 3, ptr null)
  %18 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %18, label %19, label %20
19:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
20:
  %21 = call i64 @__symjit_thread_self()
  %22 = trunc i64 %21 to i32
  %23 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %22
  %24 = load i32, ptr %23
  %25 = icmp eq i32 %24, 0
  br i1 %25, label %28, label %26
26:
  %27 = load ptr, ptr @__symjit_cancel_hook
  call void %27()
  br label %28
28:
  ret void
}
define void @__symjit_possible_cancellation_point() {
  %1 = alloca i8
  %2 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %2, label %3, label %36
3:
  %4 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
6:
  %7 = call i64 @__symjit_thread_self()
  %8 = trunc i64 %7 to i32
  %9 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %8, i32 2
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %12, label %36
12:
  %13 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %13, label %14, label %15
14:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
15:
  %16 = call i64 @__symjit_thread_self()
  %17 = trunc i64 %16 to i32
  %18 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %17
  call void @__symjit_access(ptr %18, i64 1, i64 3, ptr null)
  %19 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %19, label %20, label %21
20:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
21:
  %22 = call i64 @__symjit_thread_self()
  %23 = trunc i64 %22 to i32
  %24 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %23
  %25 = load i32, ptr %24
  %26 = icmp eq i32 %25, 0
  br i1 %26, label %36, label %27
27:
  store i8 1, ptr %1
  %28 = load i32, ptr @__symjit_concrete
  %29 = icmp eq i32 %28, 0
  br i1 %29, label %30, label %31
30:
  call void @__symjit_make_symbolic(ptr %1, i64 1, ptr @.str)
  br label %31
31:
  %32 = load i8, ptr %1
  %33 = icmp eq i8 %32, 0
  br i1 %33, label %36, label %34
34:
  %35 = load ptr, ptr @__symjit_cancel_hook
  call void %35()
  br label %36
36:
  ret void
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
define void @__symjit_test_asynchronous_cancel() {
  %1 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %1, label %2, label %3
2:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
3:
  %4 = call i64 @__symjit_thread_self()
  %5 = trunc i64 %4 to i32
  %6 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %5, i32 3
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %10, label %9
9:
  call void @__symjit_possible_cancellation_point()
  br label %10
10:
  ret void
}
define i32 @pthread_setcancelstate(i32 %0, ptr %1) {
  %3 = icmp ugt i32 %0, 1
  br i1 %3, label %32, label %4
4:
  %5 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
7:
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %9
  %11 = icmp eq ptr %1, null
  br i1 %11, label %16, label %12
12:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %13 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %9, i32 2
  %14 = load i8, ptr %13
  %15 = zext i8 %14 to i32
  store i32 %15, ptr %1
  br label %16
16:
  call void @__symjit_access(ptr %10, i64 1, i64 3, ptr null)
  %17 = icmp eq i32 %0, 1
  %18 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %9, i32 2
  %19 = zext i1 %17 to i8
  store i8 %19, ptr %18
  %20 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %9, i32 1
  %21 = load i8, ptr %20
  %22 = icmp ne i8 %21, 0
  %23 = xor i1 %17, true
  %24 = and i1 %22, %23
  %25 = zext i1 %24 to i32
  store i32 %25, ptr %10
  br i1 %24, label %26, label %32
26:
  %27 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %9, i32 3
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 0
  br i1 %29, label %32, label %30
30:
  %31 = load ptr, ptr @__symjit_cancel_hook
  call void %31()
  br label %32
32:
  %33 = phi i32 [ 22, %2 ], [ 0, %30 ], [ 0, %26 ], [ 0, %16 ]
  ret i32 %33
}
declare void @__symjit_access(ptr, i64, i64, ptr)
define i32 @pthread_setcanceltype(i32 %0, ptr %1) {
  %3 = icmp ugt i32 %0, 1
  br i1 %3, label %25, label %4
4:
  %5 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
7:
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %9
  %11 = icmp eq ptr %1, null
  br i1 %11, label %16, label %12
12:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %13 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %9, i32 3
  %14 = load i8, ptr %13
  %15 = zext i8 %14 to i32
  store i32 %15, ptr %1
  br label %16
16:
  call void @__symjit_access(ptr %10, i64 1, i64 3, ptr null)
  %17 = icmp eq i32 %0, 1
  %18 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %9, i32 3
  %19 = zext i1 %17 to i8
  store i8 %19, ptr %18
  %20 = load i32, ptr %10
  %21 = icmp ne i32 %20, 0
  %22 = and i1 %17, %21
  br i1 %22, label %23, label %25
23:
  %24 = load ptr, ptr @__symjit_cancel_hook
  call void %24()
  br label %25
25:
  %26 = phi i32 [ 22, %2 ], [ 0, %16 ], [ 0, %23 ]
  ret i32 %26
}
define void @__pthread_register_cancel(ptr %0) {
  store ptr @run_innermost, ptr @__symjit_cleanup_hook
  %2 = call ptr @llvm.threadlocal.address.p0(ptr @innermost)
  %3 = load ptr, ptr %2
  %4 = getelementptr inbounds %struct.cleanup, ptr %0, i32 0, i32 1
  store ptr %3, ptr %4
  store ptr %0, ptr %2
  ret void
}
define internal void @run_innermost(ptr %0) {
  %2 = call ptr @llvm.threadlocal.address.p0(ptr @innermost)
  %3 = load ptr, ptr %2
  %4 = icmp eq ptr %3, null
  br i1 %4, label %9, label %5
5:
  %6 = getelementptr inbounds %struct.cleanup, ptr %3, i32 0, i32 1
  %7 = load ptr, ptr %6
  store ptr %7, ptr %2
  %8 = getelementptr inbounds %struct.cleanup, ptr %3, i32 0, i32 2
  store ptr %0, ptr %8
  call void @_longjmp(ptr %3, i32 1)
  br label %9
9:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define void @__pthread_unregister_cancel(ptr %0) {
  %2 = getelementptr inbounds %struct.cleanup, ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @innermost)
  store ptr %3, ptr %4
  ret void
}
define void @__pthread_unwind_next(ptr %0) {
  %2 = getelementptr inbounds %struct.cleanup, ptr %0, i32 0, i32 2
  %3 = load ptr, ptr %2
  call void @__symjit_thread_leave(ptr %3)
  unreachable
}
declare void @__symjit_thread_leave(ptr)
declare zeroext i1 @__symjit_has_cancellation()
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
declare void @__symjit_fail(i64, ptr)
declare void @_longjmp(ptr, i32)
