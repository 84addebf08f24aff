; Generated from threads/lifecycle.c by generate.sh. Do not edit.
%struct.thread = type { ptr, ptr, i32, i32, i32, i32, i32 }
%struct.attributes = type { i32, i32 }
@threads = internal global [4096 x %struct.thread] zeroinitializer
@.str = private unnamed_addr constant [66 x i8] c"pthread_exit between pthread_cleanup_push and pthread_cleanup_pop\00"
@__symjit_thread_local_hook = external global ptr
@__symjit_thread_exit_hook = global ptr null
@others = internal unnamed_addr global i32 0
@__symjit_exit_hook = external global ptr
@.str.1 = private unnamed_addr constant [43 x i8] c"more than 4095 threads that are not joined\00"
@.str.2 = private unnamed_addr constant [68 x i8] c"a thread that does not exist, or is detached, is joined or detached\00"
define void @__symjit_thread_finish(ptr %0) {
  %2 = call i64 @__symjit_thread_self()
  %3 = trunc i64 %2 to i32
  %4 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3
  %5 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 6
  %6 = load i32, ptr %5
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %9, label %8
8:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
9:
  %10 = load ptr, ptr @__symjit_thread_local_hook
  %11 = icmp eq ptr %10, null
  br i1 %11, label %13, label %12
12:
  call void %10()
  br label %13
13:
  %14 = load ptr, ptr @__symjit_thread_exit_hook
  %15 = icmp eq ptr %14, null
  br i1 %15, label %17, label %16
16:
  call void %14()
  br label %17
17:
  call void @__symjit_access(ptr %4, i64 1, i64 3, ptr null)
  call void @__symjit_publish(ptr %0)
  store ptr null, ptr %4
  %18 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 1
  store ptr %0, ptr %18
  %19 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 3
  store i32 1, ptr %19
  %20 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 5
  %21 = load i32, ptr %20
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %29, label %23
23:
  store ptr null, ptr %4
  %24 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 1
  store ptr null, ptr %24
  %25 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 5
  store i32 0, ptr %25
  %26 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 4
  store i32 0, ptr %26
  %27 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 3
  store i32 0, ptr %27
  %28 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 2
  store i32 0, ptr %28
  br label %29
29:
  %30 = load i32, ptr @others
  %31 = add i32 %30, -1
  store i32 %31, ptr @others
  %32 = icmp eq i32 %30, 0
  br i1 %32, label %34, label %33
33:
  call void @__symjit_thread_exit()
  unreachable
34:
  store i32 0, ptr @others
  %35 = load ptr, ptr @__symjit_exit_hook
  %36 = icmp eq ptr %35, null
  br i1 %36, label %38, label %37
37:
  call void %35()
  br label %38
38:
  call void @__symjit_exit(i64 0)
  unreachable
}
declare void @__symjit_publish(ptr)
declare void @__symjit_thread_exit()
declare void @__symjit_exit(i64)
define void @__symjit_thread_main() {
  %1 = call i64 @__symjit_thread_self()
  %2 = trunc i64 %1 to i32
  %3 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2
  %4 = load ptr, ptr %3
  %5 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2, i32 1
  %6 = load ptr, ptr %5
  %7 = call ptr %4(ptr %6)
  call void @__symjit_thread_finish(ptr %7)
  unreachable
}
define void @pthread_exit(ptr %0) {
  call void @__symjit_thread_finish(ptr %0)
  unreachable
}
define i32 @pthread_create(ptr %0, ptr %1, ptr %2, ptr %3) {
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  br label %5
5:
  %6 = phi i32 [ 1, %4 ], [ %11, %10 ]
  %7 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %6, i32 2
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %14, label %10
10:
  %11 = add i32 %6, 1
  %12 = icmp eq i32 %11, 4096
  br i1 %12, label %13, label %5
13:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
14:
  store i32 1, ptr %7
  %15 = icmp eq ptr %1, null
  br i1 %15, label %20, label %16
16:
  %17 = load i32, ptr %1
  %18 = icmp eq i32 %17, 1
  %19 = zext i1 %18 to i32
  br label %20
20:
  %21 = phi i32 [ 0, %14 ], [ %19, %16 ]
  %22 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %6
  %23 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %6, i32 5
  store i32 %21, ptr %23
  store ptr %2, ptr %22
  %24 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %6, i32 1
  store ptr %3, ptr %24
  call void @__symjit_publish(ptr %3)
  call void @__symjit_access(ptr %0, i64 4, i64 1, ptr null)
  %25 = add i32 %6, 1
  store i32 %25, ptr %0
  %26 = load i32, ptr @others
  %27 = add i32 %26, 1
  store i32 %27, ptr @others
  %28 = zext i32 %6 to i64
  call void @__symjit_spawn(i64 %28, ptr @__symjit_thread_main)
  ret i32 0
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare void @__symjit_spawn(i64, ptr)
define i32 @pthread_join(i32 %0, ptr %1) {
  %3 = call i64 @__symjit_thread_self()
  %4 = trunc i64 %3 to i32
  %5 = add i32 %4, 1
  %6 = icmp eq i32 %5, %0
  br i1 %6, label %31, label %7
7:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %8 = add i32 %0, -1
  %9 = icmp ugt i32 %8, 4095
  br i1 %9, label %20, label %10
10:
  %11 = icmp ugt i32 %0, 1
  br i1 %11, label %12, label %16
12:
  %13 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %8, i32 2
  %14 = load i32, ptr %13
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %20, label %16
16:
  %17 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %8, i32 5
  %18 = load i32, ptr %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %21, label %20
20:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
21:
  %22 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %8
  %23 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %8, i32 4
  store i32 %0, ptr %23
  %24 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %8, i32 3
  call void @__symjit_await(ptr %24, i64 0, i64 0, i64 1, i64 2)
  %25 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %8, i32 1
  %26 = load ptr, ptr %25
  store ptr null, ptr %22
  store ptr null, ptr %25
  %27 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %8, i32 5
  store i32 0, ptr %27
  store i32 0, ptr %23
  store i32 0, ptr %24
  %28 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %8, i32 2
  store i32 0, ptr %28
  %29 = icmp eq ptr %1, null
  br i1 %29, label %31, label %30
30:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  store ptr %26, ptr %1
  br label %31
31:
  %32 = phi i32 [ 35, %2 ], [ 0, %30 ], [ 0, %21 ]
  ret i32 %32
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
define i32 @pthread_detach(i32 %0) {
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %2 = add i32 %0, -1
  %3 = icmp ugt i32 %2, 4095
  br i1 %3, label %14, label %4
4:
  %5 = icmp ugt i32 %0, 1
  br i1 %5, label %6, label %10
6:
  %7 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2, i32 2
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %14, label %10
10:
  %11 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2, i32 5
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
15:
  %16 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2, i32 5
  store i32 1, ptr %16
  %17 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2, i32 3
  %18 = load i32, ptr %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %25, label %20
20:
  %21 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2
  store ptr null, ptr %21
  %22 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2, i32 1
  store ptr null, ptr %22
  store i32 0, ptr %16
  %23 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2, i32 4
  store i32 0, ptr %23
  store i32 0, ptr %17
  %24 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %2, i32 2
  store i32 0, ptr %24
  br label %25
25:
  ret i32 0
}
define void @__pthread_register_cancel(ptr %0) {
  %2 = call i64 @__symjit_thread_self()
  %3 = trunc i64 %2 to i32
  %4 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 6
  %5 = load i32, ptr %4
  %6 = add i32 %5, 1
  store i32 %6, ptr %4
  ret void
}
define void @__pthread_unregister_cancel(ptr %0) {
  %2 = call i64 @__symjit_thread_self()
  %3 = trunc i64 %2 to i32
  %4 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i32 0, i32 %3, i32 6
  %5 = load i32, ptr %4
  %6 = add i32 %5, -1
  store i32 %6, ptr %4
  ret void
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
declare i64 @__symjit_thread_self()
declare void @__symjit_fail(i64, ptr)
