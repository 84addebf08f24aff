; Generated from threads/cancel.c by generate.sh. Do not edit.
%struct.cancellation = type { i32, i8, i8, i8 }
%struct.cleanup = type { %struct.jump_buffer, ptr, ptr }
%struct.jump_buffer = type { ptr, i64 }
@__symjit_cancel_hook = external global ptr
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [23 x i8] c"cancellation acts here\00"
@__symjit_cleanup_hook = external global ptr
@innermost = internal thread_local global ptr null
@__symjit_cancellations = external global [4096 x %struct.cancellation]
@.str.1 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
define void @pthread_testcancel() {
  %1 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %1, label %2, label %31
2:
  %3 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
5:
  %6 = call i64 @__symjit_thread_self()
  %7 = shl i64 %6, 32
  %8 = ashr exact i64 %7, 32
  %9 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %8, i32 2
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %12, label %31
12:
  %13 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %13, label %14, label %15
14:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
15:
  %16 = call i64 @__symjit_thread_self()
  %17 = shl i64 %16, 32
  %18 = ashr exact i64 %17, 32
  %19 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %18
  call void @__symjit_access(ptr %19, i64 1, i64 3, ptr null)
  %20 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %20, label %21, label %22
21:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
22:
  %23 = call i64 @__symjit_thread_self()
  %24 = shl i64 %23, 32
  %25 = ashr exact i64 %24, 32
  %26 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %25
  %27 = load i32, ptr %26
  %28 = icmp eq i32 %27, 0
  br i1 %28, label %31, label %29
29:
  %30 = load ptr, ptr @__symjit_cancel_hook
  call void %30()
  br label %31
31:
  ret void
}
define void @__symjit_possible_cancellation_point() {
  %1 = alloca i8
  %2 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %2, label %3, label %39
3:
  %4 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
6:
  %7 = call i64 @__symjit_thread_self()
  %8 = shl i64 %7, 32
  %9 = ashr exact i64 %8, 32
  %10 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %9, i32 2
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %13, label %39
13:
  %14 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
16:
  %17 = call i64 @__symjit_thread_self()
  %18 = shl i64 %17, 32
  %19 = ashr exact i64 %18, 32
  %20 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %19
  call void @__symjit_access(ptr %20, i64 1, i64 3, ptr null)
  %21 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %21, label %22, label %23
22:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
23:
  %24 = call i64 @__symjit_thread_self()
  %25 = shl i64 %24, 32
  %26 = ashr exact i64 %25, 32
  %27 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %26
  %28 = load i32, ptr %27
  %29 = icmp eq i32 %28, 0
  br i1 %29, label %39, label %30
30:
  store i8 1, ptr %1
  %31 = load i32, ptr @__symjit_concrete
  %32 = icmp eq i32 %31, 0
  br i1 %32, label %33, label %34
33:
  call void @__symjit_make_symbolic(ptr %1, i64 1, ptr @.str)
  br label %34
34:
  %35 = load i8, ptr %1
  %36 = icmp eq i8 %35, 0
  br i1 %36, label %39, label %37
37:
  %38 = load ptr, ptr @__symjit_cancel_hook
  call void %38()
  br label %39
39:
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
  %5 = shl i64 %4, 32
  %6 = ashr exact i64 %5, 32
  %7 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %6, i32 3
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %11, label %10
10:
  call void @__symjit_possible_cancellation_point()
  br label %11
11:
  ret void
}
define i32 @pthread_setcancelstate(i32 %0, ptr %1) {
  %3 = icmp ugt i32 %0, 1
  br i1 %3, label %33, label %4
4:
  %5 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
7:
  %8 = call i64 @__symjit_thread_self()
  %9 = shl i64 %8, 32
  %10 = ashr exact i64 %9, 32
  %11 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10
  %12 = icmp eq ptr %1, null
  br i1 %12, label %17, label %13
13:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %14 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 2
  %15 = load i8, ptr %14
  %16 = zext i8 %15 to i32
  store i32 %16, ptr %1
  br label %17
17:
  call void @__symjit_access(ptr %11, i64 1, i64 3, ptr null)
  %18 = icmp eq i32 %0, 1
  %19 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 2
  %20 = zext i1 %18 to i8
  store i8 %20, ptr %19
  %21 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 1
  %22 = load i8, ptr %21
  %23 = icmp ne i8 %22, 0
  %24 = xor i1 %18, true
  %25 = and i1 %23, %24
  %26 = zext i1 %25 to i32
  store i32 %26, ptr %11
  br i1 %25, label %27, label %33
27:
  %28 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 3
  %29 = load i8, ptr %28
  %30 = icmp eq i8 %29, 0
  br i1 %30, label %33, label %31
31:
  %32 = load ptr, ptr @__symjit_cancel_hook
  call void %32()
  br label %33
33:
  %34 = phi i32 [ 22, %2 ], [ 0, %31 ], [ 0, %27 ], [ 0, %17 ]
  ret i32 %34
}
declare void @__symjit_access(ptr, i64, i64, ptr)
define i32 @pthread_setcanceltype(i32 %0, ptr %1) {
  %3 = icmp ugt i32 %0, 1
  br i1 %3, label %26, label %4
4:
  %5 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
7:
  %8 = call i64 @__symjit_thread_self()
  %9 = shl i64 %8, 32
  %10 = ashr exact i64 %9, 32
  %11 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10
  %12 = icmp eq ptr %1, null
  br i1 %12, label %17, label %13
13:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %14 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 3
  %15 = load i8, ptr %14
  %16 = zext i8 %15 to i32
  store i32 %16, ptr %1
  br label %17
17:
  call void @__symjit_access(ptr %11, i64 1, i64 3, ptr null)
  %18 = icmp eq i32 %0, 1
  %19 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 3
  %20 = zext i1 %18 to i8
  store i8 %20, ptr %19
  %21 = load i32, ptr %11
  %22 = icmp ne i32 %21, 0
  %23 = and i1 %18, %22
  br i1 %23, label %24, label %26
24:
  %25 = load ptr, ptr @__symjit_cancel_hook
  call void %25()
  br label %26
26:
  %27 = phi i32 [ 22, %2 ], [ 0, %17 ], [ 0, %24 ]
  ret i32 %27
}
define void @__pthread_register_cancel(ptr %0) {
  store ptr @run_innermost, ptr @__symjit_cleanup_hook
  %2 = call ptr @llvm.threadlocal.address.p0(ptr @innermost)
  %3 = load ptr, ptr %2
  %4 = getelementptr inbounds %struct.cleanup, ptr %0, i64 0, i32 1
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
  %6 = getelementptr inbounds %struct.cleanup, ptr %3, i64 0, i32 1
  %7 = load ptr, ptr %6
  store ptr %7, ptr %2
  %8 = getelementptr inbounds %struct.cleanup, ptr %3, i64 0, i32 2
  store ptr %0, ptr %8
  call void @_longjmp(ptr %3, i32 1)
  br label %9
9:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define void @__pthread_unregister_cancel(ptr %0) {
  %2 = getelementptr inbounds %struct.cleanup, ptr %0, i64 0, i32 1
  %3 = load ptr, ptr %2
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @innermost)
  store ptr %3, ptr %4
  ret void
}
define void @__pthread_unwind_next(ptr %0) {
  %2 = getelementptr inbounds %struct.cleanup, ptr %0, i64 0, i32 2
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
