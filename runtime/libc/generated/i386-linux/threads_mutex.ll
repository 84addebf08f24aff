; Generated from threads/mutex.c by generate.sh. Do not edit.
%struct.mutex = type { i32, i32, i32, i32 }
@.str = private unnamed_addr constant [40 x i8] c"a mutex is destroyed while it is locked\00"
@.str.1 = private unnamed_addr constant [47 x i8] c"a thread unlocks a mutex that it does not hold\00"
@.str.2 = private unnamed_addr constant [44 x i8] c"a spin lock is destroyed while it is locked\00"
@.str.3 = private unnamed_addr constant [51 x i8] c"a thread unlocks a spin lock that it does not hold\00"
@.str.4 = private unnamed_addr constant [55 x i8] c"the mutex has been destroyed, or was never initialised\00"
define i32 @pthread_self() {
  %1 = call i64 @__symjit_thread_self()
  %2 = trunc i64 %1 to i32
  %3 = add i32 %2, 1
  ret i32 %3
}
define i32 @pthread_equal(i32 %0, i32 %1) {
  %3 = icmp eq i32 %0, %1
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define i32 @sched_yield() {
  ret i32 0
}
define i32 @pthread_yield() {
  ret i32 0
}
define void @__VERIFIER_atomic_begin() {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  ret void
}
define void @__VERIFIER_atomic_end() {
  call void @__symjit_atomic(i64 0)
  ret void
}
define i32 @pthread_mutexattr_init(ptr %0) {
  store i32 0, ptr %0
  ret i32 0
}
define i32 @pthread_mutexattr_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_mutexattr_setpshared(ptr %0, i32 %1) {
  ret i32 0
}
define i32 @pthread_mutexattr_settype(ptr %0, i32 %1) {
  %3 = icmp ugt i32 %1, 2
  br i1 %3, label %5, label %4
4:
  store i32 %1, ptr %0
  br label %5
5:
  %6 = phi i32 [ 0, %4 ], [ 22, %2 ]
  ret i32 %6
}
define i32 @pthread_mutexattr_gettype(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %3 = load i32, ptr %0
  store i32 %3, ptr %1
  ret i32 0
}
declare void @__symjit_access(ptr, i64, i64, ptr)
define i32 @pthread_mutex_init(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %3 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 2
  store i32 0, ptr %3
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  store i32 0, ptr %4
  %5 = icmp eq ptr %1, null
  br i1 %5, label %8, label %6
6:
  %7 = load i32, ptr %1
  br label %8
8:
  %9 = phi i32 [ %7, %6 ], [ 0, %2 ]
  %10 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  store i32 %9, ptr %10
  ret i32 0
}
define i32 @pthread_mutex_destroy(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %5 = load i32, ptr %4
  %6 = icmp ugt i32 %5, 3
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 17, ptr @.str.4)
  unreachable
8:
  %9 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %9, label %10, label %15
10:
  %11 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 17, ptr @.str)
  unreachable
15:
  %16 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %16, label %17, label %19
17:
  %18 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  store i32 -1, ptr %18
  br label %19
19:
  %20 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %21 = load i32, ptr %20
  %22 = icmp eq i32 %21, 0
  %23 = select i1 %22, i32 0, i32 16
  ret i32 %23
}
declare zeroext i1 @__symjit_checks_mutex()
declare void @__symjit_fail(i64, ptr)
define i32 @__symjit_mutex_lock(ptr %0) {
  %2 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %18, label %5
5:
  %6 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = add i32 %9, 1
  %11 = icmp eq i32 %7, %10
  br i1 %11, label %12, label %18
12:
  %13 = load i32, ptr %2
  %14 = icmp eq i32 %13, 1
  br i1 %14, label %15, label %32
15:
  %16 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 2
  %17 = load i32, ptr %16
  br label %28
18:
  %19 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  call void @__symjit_await(ptr %19, i64 0, i64 1, i64 0, i64 1)
  %20 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %20, label %21, label %25
21:
  %22 = load i32, ptr %2
  %23 = icmp ugt i32 %22, 3
  br i1 %23, label %24, label %25
24:
  call void @__symjit_fail(i64 17, ptr @.str.4)
  unreachable
25:
  %26 = call i64 @__symjit_thread_self()
  %27 = trunc i64 %26 to i32
  br label %28
28:
  %29 = phi i32 [ %27, %25 ], [ %17, %15 ]
  %30 = phi ptr [ %19, %25 ], [ %16, %15 ]
  %31 = add i32 %29, 1
  store i32 %31, ptr %30
  br label %32
32:
  %33 = phi i32 [ 35, %12 ], [ 0, %28 ]
  ret i32 %33
}
define i32 @__symjit_mutex_release(ptr %0) {
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %5 = load i32, ptr %4
  %6 = icmp ugt i32 %5, 3
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 17, ptr @.str.4)
  unreachable
8:
  %9 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %19, label %12
12:
  %13 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %14 = load i32, ptr %13
  %15 = call i64 @__symjit_thread_self()
  %16 = trunc i64 %15 to i32
  %17 = add i32 %16, 1
  %18 = icmp eq i32 %14, %17
  br i1 %18, label %19, label %37
19:
  %20 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %20, label %21, label %29
21:
  %22 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %23 = load i32, ptr %22
  %24 = call i64 @__symjit_thread_self()
  %25 = trunc i64 %24 to i32
  %26 = add i32 %25, 1
  %27 = icmp eq i32 %23, %26
  br i1 %27, label %29, label %28
28:
  call void @__symjit_fail(i64 17, ptr @.str.1)
  unreachable
29:
  %30 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 2
  %31 = load i32, ptr %30
  %32 = icmp eq i32 %31, 0
  br i1 %32, label %35, label %33
33:
  %34 = add i32 %31, -1
  store i32 %34, ptr %30
  br label %37
35:
  %36 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  store i32 0, ptr %36
  br label %37
37:
  %38 = phi i32 [ 1, %12 ], [ 0, %35 ], [ 0, %33 ]
  ret i32 %38
}
define i32 @pthread_mutex_lock(ptr %0) {
  %2 = call i32 @__symjit_mutex_lock(ptr %0)
  ret i32 %2
}
define i32 @pthread_mutex_trylock(ptr %0) {
  %2 = call i32 @try_mutex(ptr %0, i32 16)
  ret i32 %2
}
define internal i32 @try_mutex(ptr %0, i32 %1) unnamed_addr {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %3 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %3, label %4, label %9
4:
  %5 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %6 = load i32, ptr %5
  %7 = icmp ugt i32 %6, 3
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 17, ptr @.str.4)
  unreachable
9:
  %10 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, 1
  br i1 %12, label %13, label %24
13:
  %14 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %15 = load i32, ptr %14
  %16 = call i64 @__symjit_thread_self()
  %17 = trunc i64 %16 to i32
  %18 = add i32 %17, 1
  %19 = icmp eq i32 %15, %18
  br i1 %19, label %20, label %24
20:
  %21 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 2
  %22 = load i32, ptr %21
  %23 = add i32 %22, 1
  store i32 %23, ptr %21
  br label %28
24:
  %25 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %26 = load i32, ptr %25
  %27 = icmp eq i32 %26, 0
  br i1 %27, label %28, label %33
28:
  %29 = call i64 @__symjit_thread_self()
  %30 = trunc i64 %29 to i32
  %31 = add i32 %30, 1
  %32 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  store i32 %31, ptr %32
  br label %33
33:
  %34 = phi i32 [ 0, %28 ], [ %1, %24 ]
  ret i32 %34
}
define i32 @pthread_mutex_timedlock(ptr %0, ptr %1) {
  %3 = call i32 @try_mutex(ptr %0, i32 110)
  ret i32 %3
}
define i32 @pthread_mutex_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call i32 @__symjit_mutex_release(ptr %0)
  ret i32 %2
}
define i32 @pthread_spin_init(ptr %0, i32 %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  store i32 0, ptr %0
  ret i32 0
}
define i32 @pthread_spin_destroy(ptr %0) {
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  br label %4
4:
  %5 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %5, label %6, label %10
6:
  %7 = load i32, ptr %0
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %10, label %9
9:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
10:
  ret i32 0
}
define i32 @pthread_spin_lock(ptr %0) {
  call void @__symjit_await(ptr %0, i64 0, i64 1, i64 0, i64 1)
  %2 = call i64 @__symjit_thread_self()
  %3 = trunc i64 %2 to i32
  %4 = add i32 %3, 1
  store i32 %4, ptr %0
  ret i32 0
}
define i32 @pthread_spin_trylock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = load i32, ptr %0
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %8
4:
  %5 = call i64 @__symjit_thread_self()
  %6 = trunc i64 %5 to i32
  %7 = add i32 %6, 1
  store i32 %7, ptr %0
  br label %8
8:
  %9 = phi i32 [ 0, %4 ], [ 16, %1 ]
  ret i32 %9
}
define i32 @pthread_spin_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %10
3:
  %4 = load i32, ptr %0
  %5 = call i64 @__symjit_thread_self()
  %6 = trunc i64 %5 to i32
  %7 = add i32 %6, 1
  %8 = icmp eq i32 %4, %7
  br i1 %8, label %10, label %9
9:
  call void @__symjit_fail(i64 17, ptr @.str.3)
  unreachable
10:
  store i32 0, ptr %0
  ret i32 0
}
define i32 @pthread_once(ptr %0, ptr %1) {
  call void @__symjit_await(ptr %0, i64 1, i64 0, i64 0, i64 0)
  %3 = load i32, ptr %0
  %4 = icmp eq i32 %3, 2
  br i1 %4, label %6, label %5
5:
  store i32 1, ptr %0
  call void %1()
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  store i32 2, ptr %0
  br label %6
6:
  ret i32 0
}
declare i64 @__symjit_thread_self()
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_await(ptr, i64, i64, i64, i64)
