; Generated from threads/wait.c by generate.sh. Do not edit.
%struct.queue = type { i32, ptr }
%struct.waiter = type { ptr, i32, i32 }
%struct.barrier = type { %struct.queue, i32, i32 }
@.str = private unnamed_addr constant [62 x i8] c"a condition variable is destroyed while a thread waits for it\00"
@__symjit_concrete = external global i32
@.str.1 = private unnamed_addr constant [41 x i8] c"pthread_cond_signal passes over a waiter\00"
@.str.2 = private unnamed_addr constant [50 x i8] c"a barrier is destroyed while a thread waits at it\00"
@__symjit_errno = external thread_local global i32
define i32 @pthread_condattr_init(ptr %0) {
  ret i32 0
}
define i32 @pthread_condattr_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_condattr_setclock(ptr %0, i32 %1) {
  ret i32 0
}
define i32 @pthread_cond_init(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %3 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  store ptr null, ptr %3
  ret i32 0
}
define i32 @pthread_cond_destroy(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 17, ptr @.str)
  unreachable
8:
  %9 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  %10 = load ptr, ptr %9
  %11 = icmp eq ptr %10, null
  %12 = select i1 %11, i32 0, i32 16
  ret i32 %12
}
declare zeroext i1 @__symjit_checks_mutex()
declare void @__symjit_fail(i64, ptr)
define i32 @pthread_cond_wait(ptr %0, ptr %1) {
  %3 = call i32 @wait(ptr %0, ptr %1, i1 zeroext false)
  ret i32 %3
}
define internal i32 @wait(ptr %0, ptr %1, i1 zeroext %2) unnamed_addr {
  %4 = alloca %struct.waiter
  call void @__symjit_switch()
  %5 = call i32 @__symjit_mutex_release(ptr %1)
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %38
7:
  %8 = getelementptr inbounds %struct.waiter, ptr %4, i32 0, i32 1
  store i32 0, ptr %8
  %9 = call i64 @__symjit_thread_self()
  %10 = trunc i64 %9 to i32
  %11 = add i32 %10, 1
  %12 = getelementptr inbounds %struct.waiter, ptr %4, i32 0, i32 2
  store i32 %11, ptr %12
  %13 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  br label %14
14:
  %15 = phi ptr [ %13, %7 ], [ %16, %18 ]
  %16 = load ptr, ptr %15
  %17 = icmp eq ptr %16, null
  br i1 %17, label %22, label %18
18:
  %19 = getelementptr inbounds %struct.waiter, ptr %16, i32 0, i32 2
  %20 = load i32, ptr %19
  %21 = icmp slt i32 %20, %11
  br i1 %21, label %14, label %22
22:
  store ptr %16, ptr %4
  store ptr %4, ptr %15
  br i1 %2, label %23, label %24
23:
  call void @__symjit_switch()
  br label %25
24:
  call void @__symjit_await(ptr %8, i64 0, i64 0, i64 0, i64 0)
  br label %25
25:
  %26 = load i32, ptr %8
  %27 = icmp eq i32 %26, 0
  br i1 %27, label %28, label %35
28:
  %29 = phi ptr [ %30, %28 ], [ %13, %25 ]
  %30 = load ptr, ptr %29
  %31 = icmp eq ptr %30, %4
  br i1 %31, label %32, label %28
32:
  %33 = load ptr, ptr %30
  store ptr %33, ptr %29
  store ptr null, ptr %30
  %34 = getelementptr inbounds %struct.waiter, ptr %30, i32 0, i32 1
  store i32 1, ptr %34
  br label %35
35:
  %36 = phi i32 [ 0, %25 ], [ 110, %32 ]
  %37 = call i32 @__symjit_mutex_lock(ptr %1)
  br label %38
38:
  %39 = phi i32 [ %36, %35 ], [ %5, %3 ]
  ret i32 %39
}
define i32 @pthread_cond_timedwait(ptr %0, ptr %1, ptr %2) {
  %4 = call i32 @wait(ptr %0, ptr %1, i1 zeroext true)
  ret i32 %4
}
define i32 @pthread_cond_signal(ptr %0) {
  %2 = alloca i8
  call void @__symjit_switch()
  %3 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  br label %4
4:
  %5 = phi ptr [ %3, %1 ], [ %21, %20 ]
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %22, label %8
8:
  %9 = load ptr, ptr %6
  %10 = icmp eq ptr %9, null
  br i1 %10, label %22, label %11
11:
  store i8 0, ptr %2
  %12 = load i32, ptr @__symjit_concrete
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %15
14:
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr @.str.1)
  br label %15
15:
  %16 = load i8, ptr %2
  %17 = icmp eq i8 %16, 0
  br i1 %17, label %20, label %18
18:
  %19 = load ptr, ptr %5
  br label %20
20:
  %21 = phi ptr [ %19, %18 ], [ %5, %15 ]
  br i1 %17, label %22, label %4
22:
  %23 = phi ptr [ %21, %20 ], [ %5, %8 ], [ %5, %4 ]
  %24 = load ptr, ptr %23
  %25 = icmp eq ptr %24, null
  br i1 %25, label %29, label %26
26:
  %27 = load ptr, ptr %24
  store ptr %27, ptr %23
  store ptr null, ptr %24
  %28 = getelementptr inbounds %struct.waiter, ptr %24, i32 0, i32 1
  store i32 1, ptr %28
  br label %29
29:
  ret i32 0
}
declare void @__symjit_switch()
declare void @__symjit_make_symbolic(ptr, i64, ptr)
define i32 @pthread_cond_broadcast(ptr %0) {
  call void @__symjit_switch()
  %2 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  %4 = icmp eq ptr %3, null
  br i1 %4, label %11, label %5
5:
  %6 = phi ptr [ %9, %5 ], [ %3, %1 ]
  %7 = load ptr, ptr %6
  store ptr %7, ptr %2
  store ptr null, ptr %6
  %8 = getelementptr inbounds %struct.waiter, ptr %6, i32 0, i32 1
  store i32 1, ptr %8
  %9 = load ptr, ptr %2
  %10 = icmp eq ptr %9, null
  br i1 %10, label %11, label %5
11:
  ret i32 0
}
define i32 @pthread_barrier_init(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %9, label %5
5:
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %6 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  store ptr null, ptr %6
  %7 = getelementptr inbounds %struct.barrier, ptr %0, i32 0, i32 1
  store i32 %2, ptr %7
  %8 = getelementptr inbounds %struct.barrier, ptr %0, i32 0, i32 2
  store i32 0, ptr %8
  br label %9
9:
  %10 = phi i32 [ 0, %5 ], [ 22, %3 ]
  ret i32 %10
}
define i32 @pthread_barrier_destroy(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.barrier, ptr %0, i32 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
8:
  %9 = getelementptr inbounds %struct.barrier, ptr %0, i32 0, i32 2
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 0
  %12 = select i1 %11, i32 0, i32 16
  ret i32 %12
}
define i32 @pthread_barrier_wait(ptr %0) {
  %2 = alloca %struct.waiter
  call void @__symjit_switch()
  %3 = getelementptr inbounds %struct.barrier, ptr %0, i32 0, i32 2
  %4 = load i32, ptr %3
  %5 = add i32 %4, 1
  store i32 %5, ptr %3
  %6 = getelementptr inbounds %struct.barrier, ptr %0, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = icmp eq i32 %5, %7
  br i1 %8, label %9, label %19
9:
  store i32 0, ptr %3
  %10 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  %11 = load ptr, ptr %10
  %12 = icmp eq ptr %11, null
  br i1 %12, label %35, label %13
13:
  %14 = phi ptr [ %17, %13 ], [ %11, %9 ]
  %15 = load ptr, ptr %14
  store ptr %15, ptr %10
  store ptr null, ptr %14
  %16 = getelementptr inbounds %struct.waiter, ptr %14, i32 0, i32 1
  store i32 1, ptr %16
  %17 = load ptr, ptr %10
  %18 = icmp eq ptr %17, null
  br i1 %18, label %35, label %13
19:
  %20 = getelementptr inbounds %struct.waiter, ptr %2, i32 0, i32 1
  store i32 0, ptr %20
  %21 = call i64 @__symjit_thread_self()
  %22 = trunc i64 %21 to i32
  %23 = add i32 %22, 1
  %24 = getelementptr inbounds %struct.waiter, ptr %2, i32 0, i32 2
  store i32 %23, ptr %24
  %25 = getelementptr inbounds %struct.queue, ptr %0, i32 0, i32 1
  br label %26
26:
  %27 = phi ptr [ %25, %19 ], [ %28, %30 ]
  %28 = load ptr, ptr %27
  %29 = icmp eq ptr %28, null
  br i1 %29, label %34, label %30
30:
  %31 = getelementptr inbounds %struct.waiter, ptr %28, i32 0, i32 2
  %32 = load i32, ptr %31
  %33 = icmp slt i32 %32, %23
  br i1 %33, label %26, label %34
34:
  store ptr %28, ptr %2
  store ptr %2, ptr %27
  call void @__symjit_await(ptr %20, i64 0, i64 0, i64 0, i64 0)
  br label %35
35:
  %36 = phi i32 [ 0, %34 ], [ -1, %9 ], [ -1, %13 ]
  ret i32 %36
}
define i32 @sem_init(ptr %0, i32 %1, i32 %2) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  store i32 %2, ptr %0
  ret i32 0
}
define i32 @sem_destroy(ptr %0) {
  ret i32 0
}
define i32 @sem_post(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = load i32, ptr %0
  %3 = add i32 %2, 1
  store i32 %3, ptr %0
  ret i32 0
}
define i32 @sem_wait(ptr %0) {
  call void @__symjit_await(ptr %0, i64 0, i64 0, i64 0, i64 0)
  %2 = load i32, ptr %0
  %3 = add i32 %2, -1
  store i32 %3, ptr %0
  ret i32 0
}
define i32 @sem_trywait(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = load i32, ptr %0
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %6
4:
  %5 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 11, ptr %5
  br label %8
6:
  %7 = add i32 %2, -1
  store i32 %7, ptr %0
  br label %8
8:
  %9 = phi i32 [ 0, %6 ], [ -1, %4 ]
  ret i32 %9
}
define i32 @sem_timedwait(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %3 = load i32, ptr %0
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %7
5:
  %6 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 110, ptr %6
  br label %9
7:
  %8 = add i32 %3, -1
  store i32 %8, ptr %0
  br label %9
9:
  %10 = phi i32 [ 0, %7 ], [ -1, %5 ]
  ret i32 %10
}
define i32 @sem_getvalue(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %3 = load i32, ptr %0
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  store i32 %3, ptr %1
  ret i32 0
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare i32 @__symjit_mutex_release(ptr)
declare i32 @__symjit_mutex_lock(ptr)
declare i64 @__symjit_thread_self()
declare void @__symjit_await(ptr, i64, i64, i64, i64)
declare ptr @llvm.threadlocal.address.p0(ptr)
