; Generated from threads/lifecycle.c by generate.sh. Do not edit.
%struct.thread = type { ptr, ptr, i32, i32, i32, i32 }
%struct.cancellation = type { i32, i8, i8, i8 }
%struct.attributes = type { i32, i64 }
@__symjit_thread_local_hook = external global ptr
@__symjit_thread_exit_hook = global ptr null
@__symjit_exit_hook = external global ptr
@.str = private unnamed_addr constant [27 x i8] c"handlers at a thread's end\00"
@threads = internal global [4096 x %struct.thread] zeroinitializer
@others = internal unnamed_addr global i32 0
@newest = internal global %struct.thread zeroinitializer
@__symjit_cleanup_hook = global ptr null
@.str.1 = private unnamed_addr constant [33 x i8] c"starting two threads in one step\00"
@__symjit_concrete = external global i32
@.str.2 = private unnamed_addr constant [7 x i8] c"thread\00"
@.str.3 = private unnamed_addr constant [43 x i8] c"more than 4095 threads that are not joined\00"
@.str.4 = private unnamed_addr constant [23 x i8] c"cancellation acts here\00"
@__symjit_cancel_hook = global ptr null
@.str.5 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
@.str.6 = private unnamed_addr constant [42 x i8] c"a thread that does not exist is cancelled\00"
@__symjit_cancellations = global [4096 x %struct.cancellation] zeroinitializer
@.str.7 = private unnamed_addr constant [68 x i8] c"a thread that does not exist, or is detached, is joined or detached\00"
define void @__symjit_thread_finish(ptr %0) {
  %2 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %2, label %3, label %14
3:
  %4 = load ptr, ptr @__symjit_thread_local_hook
  %5 = icmp ne ptr %4, null
  %6 = load ptr, ptr @__symjit_thread_exit_hook
  %7 = icmp ne ptr %6, null
  %8 = select i1 %5, i1 true, i1 %7
  %9 = load ptr, ptr @__symjit_exit_hook
  %10 = icmp ne ptr %9, null
  %11 = select i1 %8, i1 true, i1 %10
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  call void @__symjit_thread_exit()
  unreachable
14:
  %15 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %15, label %16, label %17
16:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
17:
  %18 = call i64 @__symjit_thread_self()
  %19 = shl i64 %18, 32
  %20 = ashr exact i64 %19, 32
  %21 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20
  %22 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %22, label %23, label %38
23:
  %24 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %24, label %25, label %26
25:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
26:
  %27 = call i64 @__symjit_thread_self()
  %28 = shl i64 %27, 32
  %29 = ashr exact i64 %28, 32
  %30 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %29, i32 2
  store i8 1, ptr %30
  %31 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %31, label %32, label %33
32:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
33:
  %34 = call i64 @__symjit_thread_self()
  %35 = shl i64 %34, 32
  %36 = ashr exact i64 %35, 32
  %37 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %36
  store i32 0, ptr %37
  br label %38
38:
  %39 = load ptr, ptr @__symjit_thread_local_hook
  %40 = icmp eq ptr %39, null
  br i1 %40, label %42, label %41
41:
  call void %39()
  br label %42
42:
  %43 = load ptr, ptr @__symjit_thread_exit_hook
  %44 = icmp eq ptr %43, null
  br i1 %44, label %46, label %45
45:
  call void %43()
  br label %46
46:
  call void @__symjit_access(ptr %21, i64 1, i64 3, ptr null)
  call void @__symjit_publish(ptr %0)
  store ptr null, ptr %21
  %47 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20, i32 1
  store ptr %0, ptr %47
  %48 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20, i32 3
  store i32 1, ptr %48
  %49 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20, i32 5
  %50 = load i32, ptr %49
  %51 = icmp eq i32 %50, 0
  br i1 %51, label %62, label %52
52:
  store ptr null, ptr %21
  %53 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20, i32 1
  store ptr null, ptr %53
  %54 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20, i32 5
  store i32 0, ptr %54
  %55 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20, i32 4
  store i32 0, ptr %55
  %56 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20, i32 3
  store i32 0, ptr %56
  %57 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %20, i32 2
  store i32 0, ptr %57
  %58 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %58, label %59, label %62
59:
  %60 = ashr exact i64 %19, 32
  %61 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %60
  call void @__symjit_fill(ptr %61, i64 0, i64 8)
  br label %62
62:
  %63 = load i32, ptr @others
  %64 = add i32 %63, -1
  store i32 %64, ptr @others
  %65 = icmp eq i32 %63, 0
  br i1 %65, label %67, label %66
66:
  call void @__symjit_thread_exit()
  unreachable
67:
  store i32 0, ptr @others
  %68 = load ptr, ptr @__symjit_exit_hook
  %69 = icmp eq ptr %68, null
  br i1 %69, label %71, label %70
70:
  call void %68()
  br label %71
71:
  call void @__symjit_exit(i64 0)
  unreachable
}
declare zeroext i1 @__symjit_threads_are_anonymous()
declare void @__symjit_thread_exit()
declare zeroext i1 @__symjit_has_cancellation()
declare void @__symjit_publish(ptr)
declare void @__symjit_exit(i64)
define void @__symjit_thread_main() {
  %1 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %1, label %10, label %2
2:
  %3 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
5:
  %6 = call i64 @__symjit_thread_self()
  %7 = shl i64 %6, 32
  %8 = ashr exact i64 %7, 32
  %9 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %8
  br label %10
10:
  %11 = phi ptr [ %9, %5 ], [ @newest, %0 ]
  %12 = load ptr, ptr %11
  %13 = getelementptr inbounds %struct.thread, ptr %11, i64 0, i32 1
  %14 = load ptr, ptr %13
  store ptr null, ptr %13
  %15 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %15, label %16, label %17
16:
  store ptr null, ptr %11
  br label %17
17:
  %18 = call ptr %12(ptr %14)
  call void @__symjit_thread_finish(ptr %18)
  unreachable
}
define weak void @__symjit_thread_leave(ptr %0) {
  %2 = load ptr, ptr @__symjit_cleanup_hook
  %3 = icmp eq ptr %2, null
  br i1 %3, label %5, label %4
4:
  call void %2(ptr %0)
  br label %5
5:
  call void @__symjit_thread_finish(ptr %0)
  unreachable
}
define void @pthread_exit(ptr %0) {
  %2 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %2, label %3, label %18
3:
  %4 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
6:
  %7 = call i64 @__symjit_thread_self()
  %8 = shl i64 %7, 32
  %9 = ashr exact i64 %8, 32
  %10 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %9, i32 2
  store i8 1, ptr %10
  %11 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
13:
  %14 = call i64 @__symjit_thread_self()
  %15 = shl i64 %14, 32
  %16 = ashr exact i64 %15, 32
  %17 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %16
  store i32 0, ptr %17
  br label %18
18:
  call void @__symjit_thread_leave(ptr %0)
  unreachable
}
define i32 @pthread_create(ptr %0, ptr %1, ptr %2, ptr %3) {
  %5 = alloca i64
  %6 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %6, label %7, label %20
7:
  %8 = load ptr, ptr @newest
  %9 = icmp eq ptr %8, null
  br i1 %9, label %11, label %10
10:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
11:
  call void @__symjit_access(ptr @newest, i64 1, i64 3, ptr null)
  call void @__symjit_publish(ptr %3)
  call void @__symjit_access(ptr %0, i64 8, i64 1, ptr null)
  store i64 0, ptr %5
  %12 = load i32, ptr @__symjit_concrete
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %15
14:
  call void @__symjit_make_symbolic(ptr %5, i64 8, ptr @.str.2)
  br label %15
15:
  %16 = load i64, ptr %5
  store i64 %16, ptr %0
  store ptr %2, ptr @newest
  store ptr %3, ptr getelementptr inbounds (%struct.thread, ptr @newest, i64 0, i32 1)
  %17 = call i64 @__symjit_thread_self()
  %18 = and i64 %17, 1
  %19 = add i64 %18, 1
  call void @__symjit_spawn(i64 %19, ptr @__symjit_thread_main)
  call void @__symjit_switch()
  br label %44
20:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  br label %21
21:
  %22 = phi i64 [ 1, %20 ], [ %27, %26 ]
  %23 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %22, i32 2
  %24 = load i32, ptr %23
  %25 = icmp eq i32 %24, 0
  br i1 %25, label %30, label %26
26:
  %27 = add i64 %22, 1
  %28 = icmp eq i64 %27, 4096
  br i1 %28, label %29, label %21
29:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
30:
  %31 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %22
  store i32 1, ptr %23
  %32 = icmp eq ptr %1, null
  br i1 %32, label %37, label %33
33:
  %34 = load i32, ptr %1
  %35 = icmp eq i32 %34, 1
  %36 = zext i1 %35 to i32
  br label %37
37:
  %38 = phi i32 [ 0, %30 ], [ %36, %33 ]
  %39 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %22, i32 5
  store i32 %38, ptr %39
  store ptr %2, ptr %31
  %40 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %22, i32 1
  store ptr %3, ptr %40
  call void @__symjit_publish(ptr %3)
  call void @__symjit_access(ptr %0, i64 8, i64 1, ptr null)
  %41 = add i64 %22, 1
  store i64 %41, ptr %0
  %42 = load i32, ptr @others
  %43 = add i32 %42, 1
  store i32 %43, ptr @others
  call void @__symjit_spawn(i64 %22, ptr @__symjit_thread_main)
  br label %44
44:
  ret i32 0
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_spawn(i64, ptr)
declare i64 @__symjit_thread_self()
declare void @__symjit_switch()
define i32 @pthread_join(i64 %0, ptr %1) {
  %3 = alloca i8
  %4 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
6:
  %7 = call i64 @__symjit_thread_self()
  %8 = shl i64 %7, 32
  %9 = add i64 %8, 4294967296
  %10 = ashr exact i64 %9, 32
  %11 = icmp eq i64 %10, %0
  br i1 %11, label %99, label %12
12:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %13 = add i64 %0, -1
  %14 = icmp ugt i64 %13, 4095
  br i1 %14, label %25, label %15
15:
  %16 = icmp ugt i64 %0, 1
  br i1 %16, label %17, label %21
17:
  %18 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 2
  %19 = load i32, ptr %18
  %20 = icmp eq i32 %19, 0
  br i1 %20, label %25, label %21
21:
  %22 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 5
  %23 = load i32, ptr %22
  %24 = icmp eq i32 %23, 0
  br i1 %24, label %26, label %25
25:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
26:
  %27 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13
  %28 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %28, label %29, label %39
29:
  %30 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %30, label %31, label %32
31:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
32:
  %33 = call i64 @__symjit_thread_self()
  %34 = shl i64 %33, 32
  %35 = ashr exact i64 %34, 32
  %36 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %35, i32 2
  %37 = load i8, ptr %36
  %38 = icmp eq i8 %37, 0
  br i1 %38, label %43, label %39
39:
  %40 = trunc i64 %0 to i32
  %41 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 4
  store i32 %40, ptr %41
  %42 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 3
  call void @__symjit_await(ptr %42, i64 0, i64 0, i64 1, i64 2)
  br label %86
43:
  %44 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 3
  %45 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %45, label %46, label %56
46:
  %47 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %47, label %48, label %49
48:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
49:
  %50 = call i64 @__symjit_thread_self()
  %51 = shl i64 %50, 32
  %52 = ashr exact i64 %51, 32
  %53 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %52, i32 2
  %54 = load i8, ptr %53
  %55 = icmp eq i8 %54, 0
  br i1 %55, label %57, label %56
56:
  call void @__symjit_await(ptr %44, i64 0, i64 0, i64 0, i64 0)
  br label %86
57:
  %58 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %58, label %59, label %60
59:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
60:
  %61 = call i64 @__symjit_thread_self()
  %62 = shl i64 %61, 32
  %63 = ashr exact i64 %62, 32
  %64 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %63
  call void @__symjit_await_unless(ptr %44, i64 0, i64 0, ptr %64)
  %65 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %65, label %66, label %67
66:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
67:
  %68 = call i64 @__symjit_thread_self()
  %69 = shl i64 %68, 32
  %70 = ashr exact i64 %69, 32
  %71 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %70
  %72 = load i32, ptr %71
  %73 = icmp eq i32 %72, 0
  br i1 %73, label %86, label %74
74:
  %75 = load i32, ptr %44
  %76 = icmp eq i32 %75, 0
  br i1 %76, label %84, label %77
77:
  store i8 0, ptr %3
  %78 = load i32, ptr @__symjit_concrete
  %79 = icmp eq i32 %78, 0
  br i1 %79, label %80, label %81
80:
  call void @__symjit_make_symbolic(ptr %3, i64 1, ptr @.str.4)
  br label %81
81:
  %82 = load i8, ptr %3
  %83 = icmp eq i8 %82, 0
  br i1 %83, label %86, label %84
84:
  %85 = load ptr, ptr @__symjit_cancel_hook
  call void %85()
  br label %86
86:
  %87 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 1
  %88 = load ptr, ptr %87
  store ptr null, ptr %27
  store ptr null, ptr %87
  %89 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 5
  store i32 0, ptr %89
  %90 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 4
  store i32 0, ptr %90
  %91 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 3
  store i32 0, ptr %91
  %92 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %13, i32 2
  store i32 0, ptr %92
  %93 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %93, label %94, label %96
94:
  %95 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %13
  call void @__symjit_fill(ptr %95, i64 0, i64 8)
  br label %96
96:
  %97 = icmp eq ptr %1, null
  br i1 %97, label %99, label %98
98:
  call void @__symjit_access(ptr %1, i64 8, i64 1, ptr null)
  store ptr %88, ptr %1
  br label %99
99:
  %100 = phi i32 [ 35, %6 ], [ 0, %98 ], [ 0, %96 ]
  ret i32 %100
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
define i32 @pthread_detach(i64 %0) {
  %2 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
4:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %5 = add i64 %0, -1
  %6 = icmp ugt i64 %5, 4095
  br i1 %6, label %17, label %7
7:
  %8 = icmp ugt i64 %0, 1
  br i1 %8, label %9, label %13
9:
  %10 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5, i32 2
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %17, label %13
13:
  %14 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5, i32 5
  %15 = load i32, ptr %14
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %18, label %17
17:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
18:
  %19 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5, i32 5
  store i32 1, ptr %19
  %20 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5, i32 3
  %21 = load i32, ptr %20
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %31, label %23
23:
  %24 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5
  store ptr null, ptr %24
  %25 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5, i32 1
  store ptr null, ptr %25
  store i32 0, ptr %19
  %26 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5, i32 4
  store i32 0, ptr %26
  store i32 0, ptr %20
  %27 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5, i32 2
  store i32 0, ptr %27
  %28 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %28, label %29, label %31
29:
  %30 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %5
  call void @__symjit_fill(ptr %30, i64 0, i64 8)
  br label %31
31:
  ret i32 0
}
define i32 @pthread_cancel(i64 %0) {
  %2 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
4:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %5 = add i64 %0, -1
  %6 = icmp ugt i64 %5, 4095
  br i1 %6, label %13, label %7
7:
  %8 = icmp ugt i64 %0, 1
  br i1 %8, label %9, label %14
9:
  %10 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %5, i32 2
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
14:
  %15 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %5
  store ptr @leave_as_cancelled, ptr @__symjit_cancel_hook
  %16 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %5, i32 1
  store i8 1, ptr %16
  %17 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %5, i32 2
  %18 = load i8, ptr %17
  %19 = icmp eq i8 %18, 0
  %20 = zext i1 %19 to i32
  store i32 %20, ptr %15
  ret i32 0
}
declare void @__symjit_fail(i64, ptr)
define internal void @leave_as_cancelled() {
  %1 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %1, label %2, label %3
2:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
3:
  %4 = call i64 @__symjit_thread_self()
  %5 = shl i64 %4, 32
  %6 = ashr exact i64 %5, 32
  %7 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %6, i32 2
  store i8 1, ptr %7
  %8 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %8, label %9, label %10
9:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
10:
  %11 = call i64 @__symjit_thread_self()
  %12 = shl i64 %11, 32
  %13 = ashr exact i64 %12, 32
  %14 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %13
  store i32 0, ptr %14
  call void @__symjit_thread_leave(ptr inttoptr (i64 -1 to ptr))
  unreachable
}
define i32 @pthread_atfork(ptr %0, ptr %1, ptr %2) {
  ret i32 0
}
define i32 @pthread_setname_np(i64 %0, ptr %1) {
  %3 = load i8, ptr %1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %13, label %10
5:
  %6 = add i64 %11, 1
  %7 = getelementptr inbounds i8, ptr %1, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = phi i64 [ %6, %5 ], [ 0, %2 ]
  %12 = icmp eq i64 %11, 15
  br i1 %12, label %13, label %5
13:
  %14 = phi i32 [ 0, %2 ], [ 0, %5 ], [ 34, %10 ]
  ret i32 %14
}
define i32 @pthread_attr_init(ptr %0) {
  store i32 0, ptr %0
  %2 = getelementptr inbounds %struct.attributes, ptr %0, i64 0, i32 1
  store i64 8388608, ptr %2
  ret i32 0
}
define i32 @pthread_attr_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_attr_setdetachstate(ptr %0, i32 %1) {
  %3 = icmp ugt i32 %1, 1
  br i1 %3, label %5, label %4
4:
  store i32 %1, ptr %0
  br label %5
5:
  %6 = phi i32 [ 0, %4 ], [ 22, %2 ]
  ret i32 %6
}
define i32 @pthread_attr_getdetachstate(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %3 = load i32, ptr %0
  store i32 %3, ptr %1
  ret i32 0
}
define i32 @pthread_attr_setstacksize(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %struct.attributes, ptr %0, i64 0, i32 1
  store i64 %1, ptr %3
  ret i32 0
}
define i32 @pthread_attr_getstacksize(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %1, i64 8, i64 1, ptr null)
  %3 = getelementptr inbounds %struct.attributes, ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  store i64 %4, ptr %1
  ret i32 0
}
define i32 @pthread_attr_setscope(ptr %0, i32 %1) {
  ret i32 0
}
define i32 @pthread_attr_setinheritsched(ptr %0, i32 %1) {
  ret i32 0
}
define i32 @pthread_attr_setschedpolicy(ptr %0, i32 %1) {
  ret i32 0
}
declare void @__symjit_fill(ptr, i64, i64)
declare void @__symjit_await_unless(ptr, i64, i64, ptr)
