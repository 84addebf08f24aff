; Generated from threads/lifecycle.c by generate.sh. Do not edit.
%struct.thread = type { ptr, ptr, i32, i32, i32, i32 }
%struct.cancellation = type { i32, i8, i8, i8 }
%struct.attributes = type { i32, i32 }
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
  %19 = trunc i64 %18 to i32
  %20 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19
  %21 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %21, label %22, label %35
22:
  %23 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %23, label %24, label %25
24:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
25:
  %26 = call i64 @__symjit_thread_self()
  %27 = trunc i64 %26 to i32
  %28 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %27, i32 2
  store i8 1, ptr %28
  %29 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %29, label %30, label %31
30:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
31:
  %32 = call i64 @__symjit_thread_self()
  %33 = trunc i64 %32 to i32
  %34 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %33
  store i32 0, ptr %34
  br label %35
35:
  %36 = load ptr, ptr @__symjit_thread_local_hook
  %37 = icmp eq ptr %36, null
  br i1 %37, label %39, label %38
38:
  call void %36()
  br label %39
39:
  %40 = load ptr, ptr @__symjit_thread_exit_hook
  %41 = icmp eq ptr %40, null
  br i1 %41, label %43, label %42
42:
  call void %40()
  br label %43
43:
  call void @__symjit_access(ptr %20, i64 1, i64 3, ptr null)
  call void @__symjit_publish(ptr %0)
  store ptr null, ptr %20
  %44 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19, i32 1
  store ptr %0, ptr %44
  %45 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19, i32 3
  store i32 1, ptr %45
  %46 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19, i32 5
  %47 = load i32, ptr %46
  %48 = icmp eq i32 %47, 0
  br i1 %48, label %58, label %49
49:
  store ptr null, ptr %20
  %50 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19, i32 1
  store ptr null, ptr %50
  %51 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19, i32 5
  store i32 0, ptr %51
  %52 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19, i32 4
  store i32 0, ptr %52
  %53 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19, i32 3
  store i32 0, ptr %53
  %54 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %19, i32 2
  store i32 0, ptr %54
  %55 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %55, label %56, label %58
56:
  %57 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %19
  call void @__symjit_fill(ptr %57, i64 0, i64 8)
  br label %58
58:
  %59 = load i32, ptr @others
  %60 = add i32 %59, -1
  store i32 %60, ptr @others
  %61 = icmp eq i32 %59, 0
  br i1 %61, label %63, label %62
62:
  call void @__symjit_thread_exit()
  unreachable
63:
  store i32 0, ptr @others
  %64 = load ptr, ptr @__symjit_exit_hook
  %65 = icmp eq ptr %64, null
  br i1 %65, label %67, label %66
66:
  call void %64()
  br label %67
67:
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
  br i1 %1, label %9, label %2
2:
  %3 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
5:
  %6 = call i64 @__symjit_thread_self()
  %7 = trunc i64 %6 to i32
  %8 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %7
  br label %9
9:
  %10 = phi ptr [ %8, %5 ], [ @newest, %0 ]
  %11 = load ptr, ptr %10
  %12 = getelementptr inbounds %struct.thread, ptr %10, i32 0, i32 1
  %13 = load ptr, ptr %12
  store ptr null, ptr %12
  %14 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %14, label %15, label %16
15:
  store ptr null, ptr %10
  br label %16
16:
  %17 = call ptr %11(ptr %13)
  call void @__symjit_thread_finish(ptr %17)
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
  br i1 %2, label %3, label %16
3:
  %4 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
6:
  %7 = call i64 @__symjit_thread_self()
  %8 = trunc i64 %7 to i32
  %9 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %8, i32 2
  store i8 1, ptr %9
  %10 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %10, label %11, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
12:
  %13 = call i64 @__symjit_thread_self()
  %14 = trunc i64 %13 to i32
  %15 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %14
  store i32 0, ptr %15
  br label %16
16:
  call void @__symjit_thread_leave(ptr %0)
  unreachable
}
define i32 @pthread_create(ptr %0, ptr %1, ptr %2, ptr %3) {
  %5 = alloca i32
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
  call void @__symjit_access(ptr %0, i64 4, i64 1, ptr null)
  store i32 0, ptr %5
  %12 = load i32, ptr @__symjit_concrete
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %15
14:
  call void @__symjit_make_symbolic(ptr %5, i64 4, ptr @.str.2)
  br label %15
15:
  %16 = load i32, ptr %5
  store i32 %16, ptr %0
  store ptr %2, ptr @newest
  store ptr %3, ptr getelementptr inbounds (%struct.thread, ptr @newest, i32 0, i32 1)
  %17 = call i64 @__symjit_thread_self()
  %18 = and i64 %17, 1
  %19 = add i64 %18, 1
  call void @__symjit_spawn(i64 %19, ptr @__symjit_thread_main)
  call void @__symjit_switch()
  br label %45
20:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  br label %21
21:
  %22 = phi i32 [ 1, %20 ], [ %27, %26 ]
  %23 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %22, i32 2
  %24 = load i32, ptr %23
  %25 = icmp eq i32 %24, 0
  br i1 %25, label %30, label %26
26:
  %27 = add i32 %22, 1
  %28 = icmp eq i32 %27, 4096
  br i1 %28, label %29, label %21
29:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
30:
  %31 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %22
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
  %39 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %22, i32 5
  store i32 %38, ptr %39
  store ptr %2, ptr %31
  %40 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %22, i32 1
  store ptr %3, ptr %40
  call void @__symjit_publish(ptr %3)
  call void @__symjit_access(ptr %0, i64 4, i64 1, ptr null)
  %41 = add i32 %22, 1
  store i32 %41, ptr %0
  %42 = load i32, ptr @others
  %43 = add i32 %42, 1
  store i32 %43, ptr @others
  %44 = zext i32 %22 to i64
  call void @__symjit_spawn(i64 %44, ptr @__symjit_thread_main)
  br label %45
45:
  ret i32 0
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_spawn(i64, ptr)
declare i64 @__symjit_thread_self()
declare void @__symjit_switch()
define i32 @pthread_join(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
6:
  %7 = call i64 @__symjit_thread_self()
  %8 = trunc i64 %7 to i32
  %9 = add i32 %8, 1
  %10 = icmp eq i32 %9, %0
  br i1 %10, label %93, label %11
11:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %12 = add i32 %0, -1
  %13 = icmp ugt i32 %12, 4095
  br i1 %13, label %24, label %14
14:
  %15 = icmp ugt i32 %0, 1
  br i1 %15, label %16, label %20
16:
  %17 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 2
  %18 = load i32, ptr %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %24, label %20
20:
  %21 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 5
  %22 = load i32, ptr %21
  %23 = icmp eq i32 %22, 0
  br i1 %23, label %25, label %24
24:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
25:
  %26 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12
  %27 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %27, label %28, label %37
28:
  %29 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %29, label %30, label %31
30:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
31:
  %32 = call i64 @__symjit_thread_self()
  %33 = trunc i64 %32 to i32
  %34 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %33, i32 2
  %35 = load i8, ptr %34
  %36 = icmp eq i8 %35, 0
  br i1 %36, label %40, label %37
37:
  %38 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 4
  store i32 %0, ptr %38
  %39 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 3
  call void @__symjit_await(ptr %39, i64 0, i64 0, i64 1, i64 2)
  br label %80
40:
  %41 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 3
  %42 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %42, label %43, label %52
43:
  %44 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %44, label %45, label %46
45:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
46:
  %47 = call i64 @__symjit_thread_self()
  %48 = trunc i64 %47 to i32
  %49 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %48, i32 2
  %50 = load i8, ptr %49
  %51 = icmp eq i8 %50, 0
  br i1 %51, label %53, label %52
52:
  call void @__symjit_await(ptr %41, i64 0, i64 0, i64 0, i64 0)
  br label %80
53:
  %54 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %54, label %55, label %56
55:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
56:
  %57 = call i64 @__symjit_thread_self()
  %58 = trunc i64 %57 to i32
  %59 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %58
  call void @__symjit_await_unless(ptr %41, i64 0, i64 0, ptr %59)
  %60 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %60, label %61, label %62
61:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
62:
  %63 = call i64 @__symjit_thread_self()
  %64 = trunc i64 %63 to i32
  %65 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %64
  %66 = load i32, ptr %65
  %67 = icmp eq i32 %66, 0
  br i1 %67, label %80, label %68
68:
  %69 = load i32, ptr %41
  %70 = icmp eq i32 %69, 0
  br i1 %70, label %78, label %71
71:
  store i8 0, ptr %3
  %72 = load i32, ptr @__symjit_concrete
  %73 = icmp eq i32 %72, 0
  br i1 %73, label %74, label %75
74:
  call void @__symjit_make_symbolic(ptr %3, i64 1, ptr @.str.4)
  br label %75
75:
  %76 = load i8, ptr %3
  %77 = icmp eq i8 %76, 0
  br i1 %77, label %80, label %78
78:
  %79 = load ptr, ptr @__symjit_cancel_hook
  call void %79()
  br label %80
80:
  %81 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 1
  %82 = load ptr, ptr %81
  store ptr null, ptr %26
  store ptr null, ptr %81
  %83 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 5
  store i32 0, ptr %83
  %84 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 4
  store i32 0, ptr %84
  %85 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 3
  store i32 0, ptr %85
  %86 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %12, i32 2
  store i32 0, ptr %86
  %87 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %87, label %88, label %90
88:
  %89 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %12
  call void @__symjit_fill(ptr %89, i64 0, i64 8)
  br label %90
90:
  %91 = icmp eq ptr %1, null
  br i1 %91, label %93, label %92
92:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  store ptr %82, ptr %1
  br label %93
93:
  %94 = phi i32 [ 35, %6 ], [ 0, %92 ], [ 0, %90 ]
  ret i32 %94
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
define i32 @pthread_detach(i32 %0) {
  %2 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
4:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %5 = add i32 %0, -1
  %6 = icmp ugt i32 %5, 4095
  br i1 %6, label %17, label %7
7:
  %8 = icmp ugt i32 %0, 1
  br i1 %8, label %9, label %13
9:
  %10 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5, i32 2
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %17, label %13
13:
  %14 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5, i32 5
  %15 = load i32, ptr %14
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %18, label %17
17:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
18:
  %19 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5, i32 5
  store i32 1, ptr %19
  %20 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5, i32 3
  %21 = load i32, ptr %20
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %31, label %23
23:
  %24 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5
  store ptr null, ptr %24
  %25 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5, i32 1
  store ptr null, ptr %25
  store i32 0, ptr %19
  %26 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5, i32 4
  store i32 0, ptr %26
  store i32 0, ptr %20
  %27 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5, i32 2
  store i32 0, ptr %27
  %28 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %28, label %29, label %31
29:
  %30 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %5
  call void @__symjit_fill(ptr %30, i64 0, i64 8)
  br label %31
31:
  ret i32 0
}
define i32 @pthread_cancel(i32 %0) {
  %2 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
4:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %5 = add i32 %0, -1
  %6 = icmp ugt i32 %5, 4095
  br i1 %6, label %13, label %7
7:
  %8 = icmp ugt i32 %0, 1
  br i1 %8, label %9, label %14
9:
  %10 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %5, i32 2
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
14:
  %15 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %5
  store ptr @leave_as_cancelled, ptr @__symjit_cancel_hook
  %16 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %5, i32 1
  store i8 1, ptr %16
  %17 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %5, i32 2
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
  %5 = trunc i64 %4 to i32
  %6 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %5, i32 2
  store i8 1, ptr %6
  %7 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
9:
  %10 = call i64 @__symjit_thread_self()
  %11 = trunc i64 %10 to i32
  %12 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %11
  store i32 0, ptr %12
  call void @__symjit_thread_leave(ptr inttoptr (i32 -1 to ptr))
  unreachable
}
define i32 @pthread_atfork(ptr %0, ptr %1, ptr %2) {
  ret i32 0
}
define i32 @pthread_setname_np(i32 %0, ptr %1) {
  %3 = load i8, ptr %1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %13, label %10
5:
  %6 = add i32 %11, 1
  %7 = getelementptr inbounds i8, ptr %1, i32 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = phi i32 [ %6, %5 ], [ 0, %2 ]
  %12 = icmp eq i32 %11, 15
  br i1 %12, label %13, label %5
13:
  %14 = phi i32 [ 0, %2 ], [ 0, %5 ], [ 34, %10 ]
  ret i32 %14
}
define i32 @pthread_attr_init(ptr %0) {
  store i32 0, ptr %0
  %2 = getelementptr inbounds %struct.attributes, ptr %0, i32 0, i32 1
  store i32 8388608, ptr %2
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
define i32 @pthread_attr_setstacksize(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %struct.attributes, ptr %0, i32 0, i32 1
  store i32 %1, ptr %3
  ret i32 0
}
define i32 @pthread_attr_getstacksize(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %3 = getelementptr inbounds %struct.attributes, ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  store i32 %4, ptr %1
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
