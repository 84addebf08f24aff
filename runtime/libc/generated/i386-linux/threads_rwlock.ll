; Generated from threads/rwlock.c by generate.sh. Do not edit.
%struct.rwlock = type { i32, i32, [5 x i32], i8 }
@.str = private unnamed_addr constant [50 x i8] c"a read-write lock is destroyed while it is locked\00"
@.str.1 = private unnamed_addr constant [57 x i8] c"a thread unlocks a read-write lock that it does not hold\00"
@.str.2 = private unnamed_addr constant [39 x i8] c"the read-write lock has been destroyed\00"
define i32 @pthread_rwlockattr_init(ptr %0) {
  ret i32 0
}
define i32 @pthread_rwlockattr_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_rwlock_init(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  br label %6
3:
  %4 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 3
  store i8 0, ptr %4
  %5 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  store i32 0, ptr %5
  ret i32 0
6:
  %7 = phi i32 [ 0, %2 ], [ %9, %6 ]
  %8 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %7
  store i32 0, ptr %8
  %9 = add i32 %7, 1
  %10 = icmp eq i32 %9, 5
  br i1 %10, label %3, label %6
}
define i32 @pthread_rwlock_destroy(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
8:
  %9 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %9, label %10, label %15
10:
  %11 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 17, ptr @.str)
  unreachable
15:
  %16 = call zeroext i1 @__symjit_checks_mutex()
  %17 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 3
  %18 = zext i1 %16 to i8
  store i8 %18, ptr %17
  %19 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %20 = load i32, ptr %19
  %21 = icmp eq i32 %20, 0
  %22 = select i1 %21, i32 0, i32 16
  ret i32 %22
}
declare zeroext i1 @__symjit_checks_mutex()
declare void @__symjit_fail(i64, ptr)
define i32 @pthread_rwlock_rdlock(ptr %0) {
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  call void @__symjit_await(ptr %2, i64 4294967295, i64 0, i64 1, i64 6)
  %3 = load i32, ptr %2
  %4 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %4, label %5, label %10
5:
  %6 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 3
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %10, label %9
9:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
10:
  %11 = call i64 @__symjit_thread_self()
  %12 = trunc i64 %11 to i32
  %13 = srem i32 %12, 5
  %14 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %13
  %15 = load i32, ptr %14
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %21
17:
  %18 = call i64 @__symjit_thread_self()
  %19 = trunc i64 %18 to i32
  %20 = add i32 %19, 1
  store i32 %20, ptr %14
  br label %21
21:
  %22 = load i32, ptr %14
  %23 = srem i32 %22, 65536
  %24 = call i64 @__symjit_thread_self()
  %25 = trunc i64 %24 to i32
  %26 = add i32 %25, 1
  %27 = icmp eq i32 %23, %26
  br i1 %27, label %28, label %31
28:
  %29 = load i32, ptr %14
  %30 = add i32 %29, 65536
  store i32 %30, ptr %14
  br label %31
31:
  %32 = add i32 %3, 1
  store i32 %32, ptr %2
  ret i32 0
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
define i32 @pthread_rwlock_wrlock(ptr %0) {
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  call void @__symjit_await(ptr %2, i64 0, i64 1, i64 1, i64 6)
  %3 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %3, label %4, label %9
4:
  %5 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 3
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %9, label %8
8:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
9:
  %10 = call i64 @__symjit_thread_self()
  %11 = trunc i64 %10 to i32
  %12 = srem i32 %11, 5
  %13 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %12
  %14 = load i32, ptr %13
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %20
16:
  %17 = call i64 @__symjit_thread_self()
  %18 = trunc i64 %17 to i32
  %19 = add i32 %18, 1
  store i32 %19, ptr %13
  br label %20
20:
  %21 = load i32, ptr %13
  %22 = srem i32 %21, 65536
  %23 = call i64 @__symjit_thread_self()
  %24 = trunc i64 %23 to i32
  %25 = add i32 %24, 1
  %26 = icmp eq i32 %22, %25
  br i1 %26, label %27, label %30
27:
  %28 = load i32, ptr %13
  %29 = add i32 %28, 65536
  store i32 %29, ptr %13
  br label %30
30:
  store i32 -1, ptr %2
  ret i32 0
}
define i32 @pthread_rwlock_tryrdlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, -1
  br i1 %4, label %35, label %5
5:
  %6 = add i32 %3, 1
  %7 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %7, label %8, label %13
8:
  %9 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 3
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %13, label %12
12:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
13:
  %14 = call i64 @__symjit_thread_self()
  %15 = trunc i64 %14 to i32
  %16 = srem i32 %15, 5
  %17 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %16
  %18 = load i32, ptr %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %20, label %24
20:
  %21 = call i64 @__symjit_thread_self()
  %22 = trunc i64 %21 to i32
  %23 = add i32 %22, 1
  store i32 %23, ptr %17
  br label %24
24:
  %25 = load i32, ptr %17
  %26 = srem i32 %25, 65536
  %27 = call i64 @__symjit_thread_self()
  %28 = trunc i64 %27 to i32
  %29 = add i32 %28, 1
  %30 = icmp eq i32 %26, %29
  br i1 %30, label %31, label %34
31:
  %32 = load i32, ptr %17
  %33 = add i32 %32, 65536
  store i32 %33, ptr %17
  br label %34
34:
  store i32 %6, ptr %2
  br label %35
35:
  %36 = phi i32 [ 0, %34 ], [ 16, %1 ]
  ret i32 %36
}
define i32 @pthread_rwlock_trywrlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %34
5:
  %6 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %6, label %7, label %12
7:
  %8 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 3
  %9 = load i8, ptr %8
  %10 = icmp eq i8 %9, 0
  br i1 %10, label %12, label %11
11:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
12:
  %13 = call i64 @__symjit_thread_self()
  %14 = trunc i64 %13 to i32
  %15 = srem i32 %14, 5
  %16 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %15
  %17 = load i32, ptr %16
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %19, label %23
19:
  %20 = call i64 @__symjit_thread_self()
  %21 = trunc i64 %20 to i32
  %22 = add i32 %21, 1
  store i32 %22, ptr %16
  br label %23
23:
  %24 = load i32, ptr %16
  %25 = srem i32 %24, 65536
  %26 = call i64 @__symjit_thread_self()
  %27 = trunc i64 %26 to i32
  %28 = add i32 %27, 1
  %29 = icmp eq i32 %25, %28
  br i1 %29, label %30, label %33
30:
  %31 = load i32, ptr %16
  %32 = add i32 %31, 65536
  store i32 %32, ptr %16
  br label %33
33:
  store i32 -1, ptr %2
  br label %34
34:
  %35 = phi i32 [ 0, %33 ], [ 16, %1 ]
  ret i32 %35
}
define i32 @pthread_rwlock_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
8:
  %9 = call i64 @__symjit_thread_self()
  %10 = trunc i64 %9 to i32
  %11 = srem i32 %10, 5
  %12 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %11
  %13 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %13, label %14, label %35
14:
  %15 = load i32, ptr %12
  %16 = srem i32 %15, 65536
  %17 = call i64 @__symjit_thread_self()
  %18 = trunc i64 %17 to i32
  %19 = add i32 %18, 1
  %20 = icmp eq i32 %16, %19
  br i1 %20, label %35, label %21
21:
  %22 = phi i32 [ %28, %21 ], [ 0, %14 ]
  %23 = phi i32 [ %27, %21 ], [ 0, %14 ]
  %24 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %22
  %25 = load i32, ptr %24
  %26 = sdiv i32 %25, 65536
  %27 = add i32 %26, %23
  %28 = add i32 %22, 1
  %29 = icmp eq i32 %28, 5
  br i1 %29, label %30, label %21
30:
  %31 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %32 = load i32, ptr %31
  %33 = icmp slt i32 %27, %32
  br i1 %33, label %35, label %34
34:
  call void @__symjit_fail(i64 17, ptr @.str.1)
  unreachable
35:
  %36 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %37 = load i32, ptr %36
  %38 = icmp eq i32 %37, 0
  br i1 %38, label %63, label %39
39:
  %40 = load i32, ptr %12
  %41 = srem i32 %40, 65536
  %42 = call i64 @__symjit_thread_self()
  %43 = trunc i64 %42 to i32
  %44 = add i32 %43, 1
  %45 = icmp eq i32 %41, %44
  br i1 %45, label %46, label %51
46:
  %47 = load i32, ptr %12
  %48 = add i32 %47, -65536
  %49 = icmp slt i32 %47, 131072
  %50 = select i1 %49, i32 0, i32 %48
  store i32 %50, ptr %12
  br label %51
51:
  %52 = load i32, ptr %36
  %53 = icmp eq i32 %52, -1
  %54 = add i32 %52, -1
  %55 = select i1 %53, i32 0, i32 %54
  store i32 %55, ptr %36
  %56 = icmp eq i32 %55, 0
  br i1 %56, label %57, label %63
57:
  %58 = phi i32 [ %60, %57 ], [ 0, %51 ]
  %59 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %58
  store i32 0, ptr %59
  %60 = add i32 %58, 1
  %61 = icmp ult i32 %58, 4
  %62 = and i1 %61, %56
  br i1 %62, label %57, label %63
63:
  %64 = phi i32 [ 1, %35 ], [ 0, %51 ], [ 0, %57 ]
  ret i32 %64
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare i64 @__symjit_thread_self()
