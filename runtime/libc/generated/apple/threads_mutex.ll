; Generated from threads/mutex.c by generate.sh. Do not edit.
%struct.mutex = type { i64, i32, i32, i32 }
@.str = private unnamed_addr constant [40 x i8] c"a mutex is destroyed while it is locked\00"
@.str.1 = private unnamed_addr constant [47 x i8] c"a thread unlocks a mutex that it does not hold\00"
@.str.2 = private unnamed_addr constant [44 x i8] c"a spin lock is destroyed while it is locked\00"
@.str.3 = private unnamed_addr constant [51 x i8] c"a thread unlocks a spin lock that it does not hold\00"
@.str.4 = private unnamed_addr constant [55 x i8] c"the mutex has been destroyed, or was never initialised\00"
define i64 @pthread_self() {
  %1 = call i64 @__symjit_thread_self()
  %2 = shl i64 %1, 32
  %3 = add i64 %2, 4294967296
  %4 = ashr exact i64 %3, 32
  ret i64 %4
}
define i32 @pthread_equal(i64 %0, i64 %1) {
  %3 = icmp eq i64 %0, %1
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
  store i64 0, ptr %0
  %3 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  store i32 0, ptr %3
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 0, ptr %4
  %5 = icmp eq ptr %1, null
  br i1 %5, label %8, label %6
6:
  %7 = load i32, ptr %1
  br label %8
8:
  %9 = phi i32 [ %7, %6 ], [ 0, %2 ]
  %10 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  store i32 %9, ptr %10
  ret i32 0
}
define i32 @pthread_mutex_destroy(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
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
  %11 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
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
  %18 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  store i32 -1, ptr %18
  br label %19
19:
  %20 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %21 = load i32, ptr %20
  %22 = icmp eq i32 %21, 0
  %23 = select i1 %22, i32 0, i32 16
  ret i32 %23
}
declare zeroext i1 @__symjit_checks_mutex()
declare void @__symjit_fail(i64, ptr)
define i32 @__symjit_mutex_lock(ptr %0) {
  %2 = load i64, ptr %0
  switch i64 %2, label %3 [
  i64 850045857, label %8
  i64 850045858, label %6
  ]
3:
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %5 = load i32, ptr %4
  br label %6
6:
  %7 = phi i32 [ %5, %3 ], [ 2, %1 ]
  br label %8
8:
  %9 = phi i32 [ %7, %6 ], [ 1, %1 ]
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %32, label %11
11:
  %12 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %13 = load i32, ptr %12
  %14 = call i64 @__symjit_thread_self()
  %15 = trunc i64 %14 to i32
  %16 = add i32 %15, 1
  %17 = icmp eq i32 %13, %16
  br i1 %17, label %18, label %32
18:
  %19 = load i64, ptr %0
  switch i64 %19, label %20 [
  i64 850045857, label %25
  i64 850045858, label %23
  ]
20:
  %21 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %22 = load i32, ptr %21
  br label %23
23:
  %24 = phi i32 [ %22, %20 ], [ 2, %18 ]
  br label %25
25:
  %26 = phi i32 [ %24, %23 ], [ 1, %18 ]
  %27 = icmp eq i32 %26, 2
  br i1 %27, label %28, label %44
28:
  %29 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %30 = load i32, ptr %29
  %31 = add i32 %30, 1
  store i32 %31, ptr %29
  br label %44
32:
  %33 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %33, i64 0, i64 1, i64 0, i64 1)
  %34 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %34, label %35, label %40
35:
  %36 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %37 = load i32, ptr %36
  %38 = icmp ugt i32 %37, 3
  br i1 %38, label %39, label %40
39:
  call void @__symjit_fail(i64 17, ptr @.str.4)
  unreachable
40:
  %41 = call i64 @__symjit_thread_self()
  %42 = trunc i64 %41 to i32
  %43 = add i32 %42, 1
  store i32 %43, ptr %33
  br label %44
44:
  %45 = phi i32 [ 0, %28 ], [ 0, %40 ], [ 11, %25 ]
  ret i32 %45
}
define i32 @__symjit_mutex_release(ptr %0) {
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %5 = load i32, ptr %4
  %6 = icmp ugt i32 %5, 3
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 17, ptr @.str.4)
  unreachable
8:
  %9 = load i64, ptr %0
  switch i64 %9, label %10 [
  i64 850045857, label %15
  i64 850045858, label %13
  ]
10:
  %11 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %12 = load i32, ptr %11
  br label %13
13:
  %14 = phi i32 [ %12, %10 ], [ 2, %8 ]
  br label %15
15:
  %16 = phi i32 [ %14, %13 ], [ 1, %8 ]
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %25, label %18
18:
  %19 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %20 = load i32, ptr %19
  %21 = call i64 @__symjit_thread_self()
  %22 = trunc i64 %21 to i32
  %23 = add i32 %22, 1
  %24 = icmp eq i32 %20, %23
  br i1 %24, label %25, label %43
25:
  %26 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %26, label %27, label %35
27:
  %28 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %29 = load i32, ptr %28
  %30 = call i64 @__symjit_thread_self()
  %31 = trunc i64 %30 to i32
  %32 = add i32 %31, 1
  %33 = icmp eq i32 %29, %32
  br i1 %33, label %35, label %34
34:
  call void @__symjit_fail(i64 17, ptr @.str.1)
  unreachable
35:
  %36 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %37 = load i32, ptr %36
  %38 = icmp eq i32 %37, 0
  br i1 %38, label %41, label %39
39:
  %40 = add i32 %37, -1
  store i32 %40, ptr %36
  br label %43
41:
  %42 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 0, ptr %42
  br label %43
43:
  %44 = phi i32 [ 1, %18 ], [ 0, %41 ], [ 0, %39 ]
  ret i32 %44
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
  %5 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %6 = load i32, ptr %5
  %7 = icmp ugt i32 %6, 3
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 17, ptr @.str.4)
  unreachable
9:
  %10 = load i64, ptr %0
  switch i64 %10, label %11 [
  i64 850045857, label %16
  i64 850045858, label %14
  ]
11:
  %12 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %13 = load i32, ptr %12
  br label %14
14:
  %15 = phi i32 [ %13, %11 ], [ 2, %9 ]
  br label %16
16:
  %17 = phi i32 [ %15, %14 ], [ 1, %9 ]
  %18 = icmp eq i32 %17, 2
  br i1 %18, label %19, label %30
19:
  %20 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %21 = load i32, ptr %20
  %22 = call i64 @__symjit_thread_self()
  %23 = trunc i64 %22 to i32
  %24 = add i32 %23, 1
  %25 = icmp eq i32 %21, %24
  br i1 %25, label %26, label %30
26:
  %27 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %28 = load i32, ptr %27
  %29 = add i32 %28, 1
  store i32 %29, ptr %27
  br label %34
30:
  %31 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %32 = load i32, ptr %31
  %33 = icmp eq i32 %32, 0
  br i1 %33, label %34, label %39
34:
  %35 = call i64 @__symjit_thread_self()
  %36 = trunc i64 %35 to i32
  %37 = add i32 %36, 1
  %38 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 %37, ptr %38
  br label %39
39:
  %40 = phi i32 [ 0, %34 ], [ %1, %30 ]
  ret i32 %40
}
define i32 @pthread_mutex_timedlock(ptr %0, ptr %1) {
  %3 = call i32 @try_mutex(ptr %0, i32 60)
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
