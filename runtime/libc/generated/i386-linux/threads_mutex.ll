; Generated from threads/mutex.c by generate.sh. Do not edit.
%struct.cancellation = type { i32, i8, i8, i8 }
%struct.mutex = type { i32, i32, i32, i32 }
@.str = private unnamed_addr constant [40 x i8] c"a mutex is destroyed while it is locked\00"
@__symjit_cancel_hook = external global ptr
@.str.1 = private unnamed_addr constant [47 x i8] c"a thread unlocks a mutex that it does not hold\00"
@.str.2 = private unnamed_addr constant [44 x i8] c"a spin lock is destroyed while it is locked\00"
@.str.3 = private unnamed_addr constant [51 x i8] c"a thread unlocks a spin lock that it does not hold\00"
@.str.4 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
@.str.5 = private unnamed_addr constant [55 x i8] c"the mutex has been destroyed, or was never initialised\00"
@__symjit_cancellations = external global [4096 x %struct.cancellation]
define i32 @pthread_self() {
  %1 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %1, label %2, label %3
2:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
3:
  %4 = call i64 @__symjit_thread_self()
  %5 = trunc i64 %4 to i32
  %6 = add i32 %5, 1
  ret i32 %6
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
  call void @__symjit_fail(i64 17, ptr @.str.5)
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
  br i1 %4, label %22, label %5
5:
  %6 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %8, label %9, label %10
9:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
10:
  %11 = call i64 @__symjit_thread_self()
  %12 = trunc i64 %11 to i32
  %13 = add i32 %12, 1
  %14 = icmp eq i32 %7, %13
  br i1 %14, label %15, label %22
15:
  %16 = load i32, ptr %2
  %17 = icmp eq i32 %16, 1
  br i1 %17, label %18, label %74
18:
  %19 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 2
  %20 = load i32, ptr %19
  %21 = add i32 %20, 1
  store i32 %21, ptr %19
  br label %74
22:
  %23 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %23, label %24, label %54
24:
  %25 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %25, label %26, label %27
26:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
27:
  %28 = call i64 @__symjit_thread_self()
  %29 = trunc i64 %28 to i32
  %30 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %29, i32 2
  %31 = load i8, ptr %30
  %32 = icmp eq i8 %31, 0
  br i1 %32, label %33, label %54
33:
  %34 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %34, label %35, label %36
35:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
36:
  %37 = call i64 @__symjit_thread_self()
  %38 = trunc i64 %37 to i32
  %39 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %38, i32 3
  %40 = load i8, ptr %39
  %41 = icmp eq i8 %40, 0
  br i1 %41, label %54, label %42
42:
  %43 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %43, label %44, label %45
44:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
45:
  %46 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %47 = call i64 @__symjit_thread_self()
  %48 = trunc i64 %47 to i32
  %49 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i32 0, i32 %48
  call void @__symjit_await_unless(ptr %46, i64 0, i64 1, ptr %49)
  %50 = load i32, ptr %46
  %51 = icmp eq i32 %50, 0
  br i1 %51, label %56, label %52
52:
  %53 = load ptr, ptr @__symjit_cancel_hook
  call void %53()
  br label %56
54:
  %55 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  call void @__symjit_await(ptr %55, i64 0, i64 1, i64 0, i64 1)
  br label %56
56:
  %57 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %57, label %58, label %62
58:
  %59 = load i32, ptr %2
  %60 = icmp ugt i32 %59, 3
  br i1 %60, label %61, label %62
61:
  call void @__symjit_fail(i64 17, ptr @.str.5)
  unreachable
62:
  %63 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %63, label %71, label %64
64:
  %65 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %65, label %66, label %67
66:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
67:
  %68 = call i64 @__symjit_thread_self()
  %69 = trunc i64 %68 to i32
  %70 = add i32 %69, 1
  br label %71
71:
  %72 = phi i32 [ %70, %67 ], [ 1, %62 ]
  %73 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  store i32 %72, ptr %73
  br label %74
74:
  %75 = phi i32 [ 0, %18 ], [ 0, %71 ], [ 35, %15 ]
  ret i32 %75
}
declare void @__symjit_await_unless(ptr, i64, i64, ptr)
define i32 @__symjit_mutex_release(ptr %0) {
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %5 = load i32, ptr %4
  %6 = icmp ugt i32 %5, 3
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 17, ptr @.str.5)
  unreachable
8:
  %9 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %22, label %12
12:
  %13 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %14 = load i32, ptr %13
  %15 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %15, label %16, label %17
16:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
17:
  %18 = call i64 @__symjit_thread_self()
  %19 = trunc i64 %18 to i32
  %20 = add i32 %19, 1
  %21 = icmp eq i32 %14, %20
  br i1 %21, label %22, label %43
22:
  %23 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %23, label %24, label %35
24:
  %25 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %26 = load i32, ptr %25
  %27 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %27, label %28, label %29
28:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
29:
  %30 = call i64 @__symjit_thread_self()
  %31 = trunc i64 %30 to i32
  %32 = add i32 %31, 1
  %33 = icmp eq i32 %26, %32
  br i1 %33, label %35, label %34
34:
  call void @__symjit_fail(i64 17, ptr @.str.1)
  unreachable
35:
  %36 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 2
  %37 = load i32, ptr %36
  %38 = icmp eq i32 %37, 0
  br i1 %38, label %41, label %39
39:
  %40 = add i32 %37, -1
  store i32 %40, ptr %36
  br label %43
41:
  %42 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  store i32 0, ptr %42
  br label %43
43:
  %44 = phi i32 [ 1, %17 ], [ 0, %41 ], [ 0, %39 ]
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
  %5 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %6 = load i32, ptr %5
  %7 = icmp ugt i32 %6, 3
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 17, ptr @.str.5)
  unreachable
9:
  %10 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 3
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, 1
  br i1 %12, label %13, label %27
13:
  %14 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %15 = load i32, ptr %14
  %16 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %16, label %17, label %18
17:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
18:
  %19 = call i64 @__symjit_thread_self()
  %20 = trunc i64 %19 to i32
  %21 = add i32 %20, 1
  %22 = icmp eq i32 %15, %21
  br i1 %22, label %23, label %27
23:
  %24 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 2
  %25 = load i32, ptr %24
  %26 = add i32 %25, 1
  store i32 %26, ptr %24
  br label %31
27:
  %28 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  %29 = load i32, ptr %28
  %30 = icmp eq i32 %29, 0
  br i1 %30, label %31, label %43
31:
  %32 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %32, label %40, label %33
33:
  %34 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %34, label %35, label %36
35:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
36:
  %37 = call i64 @__symjit_thread_self()
  %38 = trunc i64 %37 to i32
  %39 = add i32 %38, 1
  br label %40
40:
  %41 = phi i32 [ %39, %36 ], [ 1, %31 ]
  %42 = getelementptr inbounds %struct.mutex, ptr %0, i32 0, i32 1
  store i32 %41, ptr %42
  br label %43
43:
  %44 = phi i32 [ 0, %40 ], [ %1, %27 ]
  ret i32 %44
}
define i32 @pthread_mutex_clocklock(ptr %0, i32 %1, ptr %2) {
  %4 = call i32 @try_mutex(ptr %0, i32 110)
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %11, label %6
6:
  %7 = call zeroext i1 @__symjit_has_clock()
  br i1 %7, label %8, label %11
8:
  %9 = call zeroext i1 @__symjit_since_revision_4()
  br i1 %9, label %10, label %11
10:
  call void @__symjit_sleep_until(i32 %1, ptr %2)
  br label %11
11:
  ret i32 %4
}
define i32 @pthread_mutex_timedlock(ptr %0, ptr %1) {
  %3 = call i32 @try_mutex(ptr %0, i32 110)
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %10, label %5
5:
  %6 = call zeroext i1 @__symjit_has_clock()
  br i1 %6, label %7, label %10
7:
  %8 = call zeroext i1 @__symjit_since_revision_4()
  br i1 %8, label %9, label %10
9:
  call void @__symjit_sleep_until(i32 0, ptr %1)
  br label %10
10:
  ret i32 %3
}
define i32 @pthread_mutex_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call i32 @__symjit_mutex_release(ptr %0)
  ret i32 %2
}
define void @__symjit_rust_lock(ptr %0) {
  call void @__symjit_await(ptr %0, i64 0, i64 1, i64 0, i64 0)
  store i32 1, ptr %0
  ret void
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
  %2 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %2, label %10, label %3
3:
  %4 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
6:
  %7 = call i64 @__symjit_thread_self()
  %8 = trunc i64 %7 to i32
  %9 = add i32 %8, 1
  br label %10
10:
  %11 = phi i32 [ %9, %6 ], [ 1, %1 ]
  store i32 %11, ptr %0
  ret i32 0
}
define i32 @pthread_spin_trylock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = load i32, ptr %0
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %15
4:
  %5 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %5, label %13, label %6
6:
  %7 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
9:
  %10 = call i64 @__symjit_thread_self()
  %11 = trunc i64 %10 to i32
  %12 = add i32 %11, 1
  br label %13
13:
  %14 = phi i32 [ %12, %9 ], [ 1, %4 ]
  store i32 %14, ptr %0
  br label %15
15:
  %16 = phi i32 [ 0, %13 ], [ 16, %1 ]
  ret i32 %16
}
define i32 @pthread_spin_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %13
3:
  %4 = load i32, ptr %0
  %5 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
7:
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = add i32 %9, 1
  %11 = icmp eq i32 %4, %10
  br i1 %11, label %13, label %12
12:
  call void @__symjit_fail(i64 17, ptr @.str.3)
  unreachable
13:
  store i32 0, ptr %0
  ret i32 0
}
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare zeroext i1 @__symjit_has_cancellation()
declare void @__symjit_await(ptr, i64, i64, i64, i64)
declare zeroext i1 @__symjit_has_clock()
declare zeroext i1 @__symjit_since_revision_4()
declare void @__symjit_sleep_until(i32, ptr)
