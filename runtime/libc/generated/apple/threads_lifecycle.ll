; Generated from threads/lifecycle.c by generate.sh. Do not edit.
%struct.thread = type { ptr, ptr, i32, i32, i32, i32, i32 }
%struct.attributes = type { i32, i64 }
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
  %3 = shl i64 %2, 32
  %4 = ashr exact i64 %3, 32
  %5 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4
  %6 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 6
  %7 = load i32, ptr %6
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %10, label %9
9:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
10:
  %11 = load ptr, ptr @__symjit_thread_local_hook
  %12 = icmp eq ptr %11, null
  br i1 %12, label %14, label %13
13:
  call void %11()
  br label %14
14:
  %15 = load ptr, ptr @__symjit_thread_exit_hook
  %16 = icmp eq ptr %15, null
  br i1 %16, label %18, label %17
17:
  call void %15()
  br label %18
18:
  call void @__symjit_access(ptr %5, i64 1, i64 3, ptr null)
  call void @__symjit_publish(ptr %0)
  store ptr null, ptr %5
  %19 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 1
  store ptr %0, ptr %19
  %20 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 3
  store i32 1, ptr %20
  %21 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 5
  %22 = load i32, ptr %21
  %23 = icmp eq i32 %22, 0
  br i1 %23, label %30, label %24
24:
  store ptr null, ptr %5
  %25 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 1
  store ptr null, ptr %25
  %26 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 5
  store i32 0, ptr %26
  %27 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 4
  store i32 0, ptr %27
  %28 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 3
  store i32 0, ptr %28
  %29 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 2
  store i32 0, ptr %29
  br label %30
30:
  %31 = load i32, ptr @others
  %32 = add i32 %31, -1
  store i32 %32, ptr @others
  %33 = icmp eq i32 %31, 0
  br i1 %33, label %35, label %34
34:
  call void @__symjit_thread_exit()
  unreachable
35:
  store i32 0, ptr @others
  %36 = load ptr, ptr @__symjit_exit_hook
  %37 = icmp eq ptr %36, null
  br i1 %37, label %39, label %38
38:
  call void %36()
  br label %39
39:
  call void @__symjit_exit(i64 0)
  unreachable
}
declare void @__symjit_publish(ptr)
declare void @__symjit_thread_exit()
declare void @__symjit_exit(i64)
define void @__symjit_thread_main() {
  %1 = call i64 @__symjit_thread_self()
  %2 = shl i64 %1, 32
  %3 = ashr exact i64 %2, 32
  %4 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %3
  %5 = load ptr, ptr %4
  %6 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %3, i32 1
  %7 = load ptr, ptr %6
  %8 = call ptr %5(ptr %7)
  call void @__symjit_thread_finish(ptr %8)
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
  %6 = phi i64 [ 1, %4 ], [ %11, %10 ]
  %7 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %6, i32 2
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %14, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, 4096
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
  %18 = icmp eq i32 %17, 2
  %19 = zext i1 %18 to i32
  br label %20
20:
  %21 = phi i32 [ 0, %14 ], [ %19, %16 ]
  %22 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %6
  %23 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %6, i32 5
  store i32 %21, ptr %23
  store ptr %2, ptr %22
  %24 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %6, i32 1
  store ptr %3, ptr %24
  call void @__symjit_publish(ptr %3)
  call void @__symjit_access(ptr %0, i64 8, i64 1, ptr null)
  %25 = add i64 %6, 1
  store i64 %25, ptr %0
  %26 = load i32, ptr @others
  %27 = add i32 %26, 1
  store i32 %27, ptr @others
  call void @__symjit_spawn(i64 %6, ptr @__symjit_thread_main)
  ret i32 0
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare void @__symjit_spawn(i64, ptr)
define i32 @pthread_join(i64 %0, ptr %1) {
  %3 = call i64 @__symjit_thread_self()
  %4 = shl i64 %3, 32
  %5 = add i64 %4, 4294967296
  %6 = ashr exact i64 %5, 32
  %7 = icmp eq i64 %6, %0
  br i1 %7, label %33, label %8
8:
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %9 = add i64 %0, -1
  %10 = icmp ugt i64 %9, 4095
  br i1 %10, label %21, label %11
11:
  %12 = icmp ugt i64 %0, 1
  br i1 %12, label %13, label %17
13:
  %14 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %9, i32 2
  %15 = load i32, ptr %14
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %21, label %17
17:
  %18 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %9, i32 5
  %19 = load i32, ptr %18
  %20 = icmp eq i32 %19, 0
  br i1 %20, label %22, label %21
21:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
22:
  %23 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %9
  %24 = trunc i64 %0 to i32
  %25 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %9, i32 4
  store i32 %24, ptr %25
  %26 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %9, i32 3
  call void @__symjit_await(ptr %26, i64 0, i64 0, i64 1, i64 2)
  %27 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %9, i32 1
  %28 = load ptr, ptr %27
  store ptr null, ptr %23
  store ptr null, ptr %27
  %29 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %9, i32 5
  store i32 0, ptr %29
  store i32 0, ptr %25
  store i32 0, ptr %26
  %30 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %9, i32 2
  store i32 0, ptr %30
  %31 = icmp eq ptr %1, null
  br i1 %31, label %33, label %32
32:
  call void @__symjit_access(ptr %1, i64 8, i64 1, ptr null)
  store ptr %28, ptr %1
  br label %33
33:
  %34 = phi i32 [ 11, %2 ], [ 0, %32 ], [ 0, %22 ]
  ret i32 %34
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
define i32 @pthread_detach(i64 %0) {
  call void @__symjit_access(ptr @threads, i64 1, i64 3, ptr null)
  %2 = add i64 %0, -1
  %3 = icmp ugt i64 %2, 4095
  br i1 %3, label %14, label %4
4:
  %5 = icmp ugt i64 %0, 1
  br i1 %5, label %6, label %10
6:
  %7 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %2, i32 2
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %14, label %10
10:
  %11 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %2, i32 5
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
15:
  %16 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %2, i32 5
  store i32 1, ptr %16
  %17 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %2, i32 3
  %18 = load i32, ptr %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %25, label %20
20:
  %21 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %2
  store ptr null, ptr %21
  %22 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %2, i32 1
  store ptr null, ptr %22
  store i32 0, ptr %16
  %23 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %2, i32 4
  store i32 0, ptr %23
  store i32 0, ptr %17
  %24 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %2, i32 2
  store i32 0, ptr %24
  br label %25
25:
  ret i32 0
}
define void @__pthread_register_cancel(ptr %0) {
  %2 = call i64 @__symjit_thread_self()
  %3 = shl i64 %2, 32
  %4 = ashr exact i64 %3, 32
  %5 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 6
  %6 = load i32, ptr %5
  %7 = add i32 %6, 1
  store i32 %7, ptr %5
  ret void
}
define void @__pthread_unregister_cancel(ptr %0) {
  %2 = call i64 @__symjit_thread_self()
  %3 = shl i64 %2, 32
  %4 = ashr exact i64 %3, 32
  %5 = getelementptr inbounds [4096 x %struct.thread], ptr @threads, i64 0, i64 %4, i32 6
  %6 = load i32, ptr %5
  %7 = add i32 %6, -1
  store i32 %7, ptr %5
  ret void
}
define i32 @pthread_attr_init(ptr %0) {
  store i32 1, ptr %0
  %2 = getelementptr inbounds %struct.attributes, ptr %0, i64 0, i32 1
  store i64 524288, ptr %2
  ret i32 0
}
define i32 @pthread_attr_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_attr_setdetachstate(ptr %0, i32 %1) {
  %3 = add i32 %1, -3
  %4 = icmp ult i32 %3, -2
  br i1 %4, label %6, label %5
5:
  store i32 %1, ptr %0
  br label %6
6:
  %7 = phi i32 [ 0, %5 ], [ 22, %2 ]
  ret i32 %7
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
declare i64 @__symjit_thread_self()
declare void @__symjit_fail(i64, ptr)
