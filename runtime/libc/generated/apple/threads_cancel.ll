; Generated from threads/cancel.c by generate.sh. Do not edit.
%struct.cancellation = type { i32, i8, i8, i8 }
@__symjit_cancel_hook = external global ptr
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [23 x i8] c"cancellation acts here\00"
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
  br i1 %3, label %34, label %4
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
  br i1 %12, label %18, label %13
13:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %14 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 2
  %15 = load i8, ptr %14
  %16 = icmp eq i8 %15, 0
  %17 = zext i1 %16 to i32
  store i32 %17, ptr %1
  br label %18
18:
  call void @__symjit_access(ptr %11, i64 1, i64 3, ptr null)
  %19 = icmp eq i32 %0, 0
  %20 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 2
  %21 = zext i1 %19 to i8
  store i8 %21, ptr %20
  %22 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 1
  %23 = load i8, ptr %22
  %24 = icmp ne i8 %23, 0
  %25 = xor i1 %19, true
  %26 = and i1 %24, %25
  %27 = zext i1 %26 to i32
  store i32 %27, ptr %11
  br i1 %26, label %28, label %34
28:
  %29 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %10, i32 3
  %30 = load i8, ptr %29
  %31 = icmp eq i8 %30, 0
  br i1 %31, label %34, label %32
32:
  %33 = load ptr, ptr @__symjit_cancel_hook
  call void %33()
  br label %34
34:
  %35 = phi i32 [ 22, %2 ], [ 0, %32 ], [ 0, %28 ], [ 0, %18 ]
  ret i32 %35
}
declare void @__symjit_access(ptr, i64, i64, ptr)
define i32 @pthread_setcanceltype(i32 %0, ptr %1) {
  %3 = and i32 %0, -3
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %28
5:
  %6 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
8:
  %9 = call i64 @__symjit_thread_self()
  %10 = shl i64 %9, 32
  %11 = ashr exact i64 %10, 32
  %12 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %11
  %13 = icmp eq ptr %1, null
  br i1 %13, label %19, label %14
14:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %15 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %11, i32 3
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 0
  %18 = select i1 %17, i32 2, i32 0
  store i32 %18, ptr %1
  br label %19
19:
  call void @__symjit_access(ptr %12, i64 1, i64 3, ptr null)
  %20 = icmp eq i32 %0, 0
  %21 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %11, i32 3
  %22 = zext i1 %20 to i8
  store i8 %22, ptr %21
  %23 = load i32, ptr %12
  %24 = icmp ne i32 %23, 0
  %25 = and i1 %20, %24
  br i1 %25, label %26, label %28
26:
  %27 = load ptr, ptr @__symjit_cancel_hook
  call void %27()
  br label %28
28:
  %29 = phi i32 [ 22, %2 ], [ 0, %19 ], [ 0, %26 ]
  ret i32 %29
}
declare zeroext i1 @__symjit_has_cancellation()
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
declare void @__symjit_fail(i64, ptr)
