%struct.mutex = type { i64, i32, i32, i32 }
%struct.rwlock = type { i64, i32 }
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
define i32 @nanosleep(ptr %0, ptr %1) {
  ret i32 0
}
define void @__VERIFIER_atomic_begin() {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  ret void
}
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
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
  %2 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  %5 = select i1 %4, i32 0, i32 16
  ret i32 %5
}
define i32 @__symjit_mutex_lock(ptr %0) {
  %2 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %19, label %5
5:
  %6 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %7 = load i32, ptr %6
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = add i32 %9, 1
  %11 = icmp eq i32 %7, %10
  br i1 %11, label %12, label %19
12:
  %13 = load i32, ptr %2
  %14 = icmp eq i32 %13, 1
  br i1 %14, label %15, label %24
15:
  %16 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %17 = load i32, ptr %16
  %18 = add i32 %17, 1
  store i32 %18, ptr %16
  br label %24
19:
  %20 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %20, i64 0, i64 1)
  %21 = call i64 @__symjit_thread_self()
  %22 = trunc i64 %21 to i32
  %23 = add i32 %22, 1
  store i32 %23, ptr %20
  br label %24
24:
  %25 = phi i32 [ 0, %15 ], [ 0, %19 ], [ 35, %12 ]
  ret i32 %25
}
define i32 @__symjit_mutex_release(ptr %0) {
  %2 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %12, label %5
5:
  %6 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %7 = load i32, ptr %6
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = add i32 %9, 1
  %11 = icmp eq i32 %7, %10
  br i1 %11, label %12, label %20
12:
  %13 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %14 = load i32, ptr %13
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %18, label %16
16:
  %17 = add i32 %14, -1
  store i32 %17, ptr %13
  br label %20
18:
  %19 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 0, ptr %19
  br label %20
20:
  %21 = phi i32 [ 1, %5 ], [ 0, %18 ], [ 0, %16 ]
  ret i32 %21
}
define i32 @pthread_mutex_lock(ptr %0) {
  %2 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %19, label %5
5:
  %6 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %7 = load i32, ptr %6
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = add i32 %9, 1
  %11 = icmp eq i32 %7, %10
  br i1 %11, label %12, label %19
12:
  %13 = load i32, ptr %2
  %14 = icmp eq i32 %13, 1
  br i1 %14, label %15, label %24
15:
  %16 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %17 = load i32, ptr %16
  %18 = add i32 %17, 1
  store i32 %18, ptr %16
  br label %24
19:
  %20 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %20, i64 0, i64 1)
  %21 = call i64 @__symjit_thread_self()
  %22 = trunc i64 %21 to i32
  %23 = add i32 %22, 1
  store i32 %23, ptr %20
  br label %24
24:
  %25 = phi i32 [ 0, %15 ], [ 0, %19 ], [ 35, %12 ]
  ret i32 %25
}
define i32 @pthread_mutex_trylock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 1
  br i1 %4, label %5, label %16
5:
  %6 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %7 = load i32, ptr %6
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = add i32 %9, 1
  %11 = icmp eq i32 %7, %10
  br i1 %11, label %12, label %16
12:
  %13 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %14 = load i32, ptr %13
  %15 = add i32 %14, 1
  store i32 %15, ptr %13
  br label %20
16:
  %17 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %18 = load i32, ptr %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %20, label %25
20:
  %21 = call i64 @__symjit_thread_self()
  %22 = trunc i64 %21 to i32
  %23 = add i32 %22, 1
  %24 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 %23, ptr %24
  br label %25
25:
  %26 = phi i32 [ 0, %20 ], [ 16, %16 ]
  ret i32 %26
}
define i32 @pthread_mutex_timedlock(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %3 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %4 = load i32, ptr %3
  %5 = icmp eq i32 %4, 1
  br i1 %5, label %6, label %17
6:
  %7 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %8 = load i32, ptr %7
  %9 = call i64 @__symjit_thread_self()
  %10 = trunc i64 %9 to i32
  %11 = add i32 %10, 1
  %12 = icmp eq i32 %8, %11
  br i1 %12, label %13, label %17
13:
  %14 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %15 = load i32, ptr %14
  %16 = add i32 %15, 1
  store i32 %16, ptr %14
  br label %21
17:
  %18 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %19 = load i32, ptr %18
  %20 = icmp eq i32 %19, 0
  br i1 %20, label %21, label %26
21:
  %22 = call i64 @__symjit_thread_self()
  %23 = trunc i64 %22 to i32
  %24 = add i32 %23, 1
  %25 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 %24, ptr %25
  br label %26
26:
  %27 = phi i32 [ 0, %21 ], [ 110, %17 ]
  ret i32 %27
}
define i32 @pthread_mutex_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 3
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %12, label %5
5:
  %6 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  %7 = load i32, ptr %6
  %8 = call i64 @__symjit_thread_self()
  %9 = trunc i64 %8 to i32
  %10 = add i32 %9, 1
  %11 = icmp eq i32 %7, %10
  br i1 %11, label %12, label %20
12:
  %13 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 2
  %14 = load i32, ptr %13
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %18, label %16
16:
  %17 = add i32 %14, -1
  store i32 %17, ptr %13
  br label %20
18:
  %19 = getelementptr inbounds %struct.mutex, ptr %0, i64 0, i32 1
  store i32 0, ptr %19
  br label %20
20:
  %21 = phi i32 [ 1, %5 ], [ 0, %18 ], [ 0, %16 ]
  ret i32 %21
}
define i32 @pthread_spin_init(ptr %0, i32 %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  store i32 0, ptr %0
  ret i32 0
}
define i32 @pthread_spin_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_spin_trylock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = load i32, ptr %0
  %3 = icmp eq i32 %2, 0
  %4 = select i1 %3, i32 0, i32 16
  store i32 1, ptr %0
  ret i32 %4
}
define i32 @pthread_spin_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  store i32 0, ptr %0
  ret i32 0
}
define i32 @pthread_spin_lock(ptr %0) {
  call void @__symjit_await(ptr %0, i64 0, i64 1)
  store i32 1, ptr %0
  ret i32 0
}
define i32 @pthread_rwlockattr_init(ptr %0) {
  ret i32 0
}
define i32 @pthread_rwlockattr_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_rwlock_init(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %3 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  store i32 0, ptr %3
  ret i32 0
}
define i32 @pthread_rwlock_destroy(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  %5 = select i1 %4, i32 0, i32 16
  ret i32 %5
}
define i32 @pthread_rwlock_rdlock(ptr %0) {
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %2, i64 4294967295, i64 0)
  %3 = load i32, ptr %2
  %4 = add i32 %3, 1
  store i32 %4, ptr %2
  ret i32 0
}
define i32 @pthread_rwlock_wrlock(ptr %0) {
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %2, i64 0, i64 1)
  store i32 -1, ptr %2
  ret i32 0
}
define i32 @pthread_rwlock_tryrdlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, -1
  br i1 %4, label %7, label %5
5:
  %6 = add i32 %3, 1
  store i32 %6, ptr %2
  br label %7
7:
  %8 = phi i32 [ 0, %5 ], [ 16, %1 ]
  ret i32 %8
}
define i32 @pthread_rwlock_trywrlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %6
5:
  store i32 -1, ptr %2
  br label %6
6:
  %7 = phi i32 [ 0, %5 ], [ 16, %1 ]
  ret i32 %7
}
define i32 @pthread_rwlock_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %3 = load i32, ptr %2
  switch i32 %3, label %4 [
  i32 0, label %8
  i32 -1, label %6
  ]
4:
  %5 = add i32 %3, -1
  br label %6
6:
  %7 = phi i32 [ %5, %4 ], [ 0, %1 ]
  store i32 %7, ptr %2
  br label %8
8:
  %9 = phi i32 [ 0, %6 ], [ 1, %1 ]
  ret i32 %9
}
define i32 @pthread_once(ptr %0, ptr %1) {
  call void @__symjit_await(ptr %0, i64 1, i64 0)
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
declare void @__symjit_await(ptr, i64, i64)
