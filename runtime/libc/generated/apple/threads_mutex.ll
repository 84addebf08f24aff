; Generated from threads/mutex.c by generate.sh. Do not edit.
%struct.cancellation = type { i32, i8, i8, i8 }
%struct.mutex = type { i64, i32, i32, i32 }
@.str = private unnamed_addr constant [40 x i8] c"a mutex is destroyed while it is locked\00"
@__symjit_cancel_hook = external global ptr
@.str.1 = private unnamed_addr constant [47 x i8] c"a thread unlocks a mutex that it does not hold\00"
@.str.2 = private unnamed_addr constant [44 x i8] c"a spin lock is destroyed while it is locked\00"
@.str.3 = private unnamed_addr constant [51 x i8] c"a thread unlocks a spin lock that it does not hold\00"
@.str.4 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
@.str.5 = private unnamed_addr constant [55 x i8] c"the mutex has been destroyed, or was never initialised\00"
@__symjit_cancellations = external global [4096 x %struct.cancellation]
define i64 @pthread_self() {
  %1 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %1, label %2, label %3
2:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
3:
  %4 = call i64 @__symjit_thread_self()
  %5 = shl i64 %4, 32
  %6 = add i64 %5, 4294967296
  %7 = ashr exact i64 %6, 32
  ret i64 %7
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
  call void @__symjit_fail(i64 17, ptr @.str.5)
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
  br i1 %10, label %35, label %11
11:
  %12 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %13 = load i32, ptr %12
  %14 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
16:
  %17 = call i64 @__symjit_thread_self()
  %18 = trunc i64 %17 to i32
  %19 = add i32 %18, 1
  %20 = icmp eq i32 %13, %19
  br i1 %20, label %21, label %35
21:
  %22 = load i64, ptr %0
  switch i64 %22, label %23 [
  i64 850045857, label %28
  i64 850045858, label %26
  ]
23:
  %24 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %25 = load i32, ptr %24
  br label %26
26:
  %27 = phi i32 [ %25, %23 ], [ 2, %21 ]
  br label %28
28:
  %29 = phi i32 [ %27, %26 ], [ 1, %21 ]
  %30 = icmp eq i32 %29, 2
  br i1 %30, label %31, label %91
31:
  %32 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %33 = load i32, ptr %32
  %34 = add i32 %33, 1
  store i32 %34, ptr %32
  br label %91
35:
  %36 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %36, label %37, label %70
37:
  %38 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %38, label %39, label %40
39:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
40:
  %41 = call i64 @__symjit_thread_self()
  %42 = shl i64 %41, 32
  %43 = ashr exact i64 %42, 32
  %44 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %43, i32 2
  %45 = load i8, ptr %44
  %46 = icmp eq i8 %45, 0
  br i1 %46, label %47, label %70
47:
  %48 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %48, label %49, label %50
49:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
50:
  %51 = call i64 @__symjit_thread_self()
  %52 = shl i64 %51, 32
  %53 = ashr exact i64 %52, 32
  %54 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %53, i32 3
  %55 = load i8, ptr %54
  %56 = icmp eq i8 %55, 0
  br i1 %56, label %70, label %57
57:
  %58 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %58, label %59, label %60
59:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
60:
  %61 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %62 = call i64 @__symjit_thread_self()
  %63 = shl i64 %62, 32
  %64 = ashr exact i64 %63, 32
  %65 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %64
  call void @__symjit_await_unless(ptr %61, i64 0, i64 1, ptr %65)
  %66 = load i32, ptr %61
  %67 = icmp eq i32 %66, 0
  br i1 %67, label %72, label %68
68:
  %69 = load ptr, ptr @__symjit_cancel_hook
  call void %69()
  br label %72
70:
  %71 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %71, i64 0, i64 1, i64 0, i64 1)
  br label %72
72:
  %73 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %73, label %74, label %79
74:
  %75 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %76 = load i32, ptr %75
  %77 = icmp ugt i32 %76, 3
  br i1 %77, label %78, label %79
78:
  call void @__symjit_fail(i64 17, ptr @.str.5)
  unreachable
79:
  %80 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %80, label %88, label %81
81:
  %82 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %82, label %83, label %84
83:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
84:
  %85 = call i64 @__symjit_thread_self()
  %86 = trunc i64 %85 to i32
  %87 = add i32 %86, 1
  br label %88
88:
  %89 = phi i32 [ %87, %84 ], [ 1, %79 ]
  %90 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 %89, ptr %90
  br label %91
91:
  %92 = phi i32 [ 0, %31 ], [ 0, %88 ], [ 11, %28 ]
  ret i32 %92
}
declare void @__symjit_await_unless(ptr, i64, i64, ptr)
define i32 @__symjit_mutex_release(ptr %0) {
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %5 = load i32, ptr %4
  %6 = icmp ugt i32 %5, 3
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 17, ptr @.str.5)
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
  br i1 %17, label %28, label %18
18:
  %19 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %20 = load i32, ptr %19
  %21 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %21, label %22, label %23
22:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
23:
  %24 = call i64 @__symjit_thread_self()
  %25 = trunc i64 %24 to i32
  %26 = add i32 %25, 1
  %27 = icmp eq i32 %20, %26
  br i1 %27, label %28, label %49
28:
  %29 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %29, label %30, label %41
30:
  %31 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %32 = load i32, ptr %31
  %33 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %33, label %34, label %35
34:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
35:
  %36 = call i64 @__symjit_thread_self()
  %37 = trunc i64 %36 to i32
  %38 = add i32 %37, 1
  %39 = icmp eq i32 %32, %38
  br i1 %39, label %41, label %40
40:
  call void @__symjit_fail(i64 17, ptr @.str.1)
  unreachable
41:
  %42 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %43 = load i32, ptr %42
  %44 = icmp eq i32 %43, 0
  br i1 %44, label %47, label %45
45:
  %46 = add i32 %43, -1
  store i32 %46, ptr %42
  br label %49
47:
  %48 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 0, ptr %48
  br label %49
49:
  %50 = phi i32 [ 1, %23 ], [ 0, %47 ], [ 0, %45 ]
  ret i32 %50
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
  call void @__symjit_fail(i64 17, ptr @.str.5)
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
  br i1 %18, label %19, label %33
19:
  %20 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %21 = load i32, ptr %20
  %22 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %22, label %23, label %24
23:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
24:
  %25 = call i64 @__symjit_thread_self()
  %26 = trunc i64 %25 to i32
  %27 = add i32 %26, 1
  %28 = icmp eq i32 %21, %27
  br i1 %28, label %29, label %33
29:
  %30 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %31 = load i32, ptr %30
  %32 = add i32 %31, 1
  store i32 %32, ptr %30
  br label %37
33:
  %34 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %35 = load i32, ptr %34
  %36 = icmp eq i32 %35, 0
  br i1 %36, label %37, label %49
37:
  %38 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %38, label %46, label %39
39:
  %40 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %40, label %41, label %42
41:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
42:
  %43 = call i64 @__symjit_thread_self()
  %44 = trunc i64 %43 to i32
  %45 = add i32 %44, 1
  br label %46
46:
  %47 = phi i32 [ %45, %42 ], [ 1, %37 ]
  %48 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 %47, ptr %48
  br label %49
49:
  %50 = phi i32 [ 0, %46 ], [ %1, %33 ]
  ret i32 %50
}
define i32 @pthread_mutex_clocklock(ptr %0, i32 %1, ptr %2) {
  %4 = call i32 @try_mutex(ptr %0, i32 60)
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
  %3 = call i32 @try_mutex(ptr %0, i32 60)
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
