; Generated from threads/rwlock.c by generate.sh. Do not edit.
%struct.rwlock = type { i64, i32, [8 x i32], i8 }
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
  %4 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
  store i8 0, ptr %4
  %5 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  store i32 0, ptr %5
  ret i32 0
6:
  %7 = phi i64 [ 0, %2 ], [ %9, %6 ]
  %8 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %7
  store i32 0, ptr %8
  %9 = add i64 %7, 1
  %10 = icmp eq i64 %9, 8
  br i1 %10, label %3, label %6
}
define i32 @pthread_rwlock_destroy(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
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
  %11 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 17, ptr @.str)
  unreachable
15:
  %16 = call zeroext i1 @__symjit_checks_mutex()
  %17 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
  %18 = zext i1 %16 to i8
  store i8 %18, ptr %17
  %19 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %20 = load i32, ptr %19
  %21 = icmp eq i32 %20, 0
  %22 = select i1 %21, i32 0, i32 16
  ret i32 %22
}
declare zeroext i1 @__symjit_checks_mutex()
declare void @__symjit_fail(i64, ptr)
define i32 @pthread_rwlock_rdlock(ptr %0) {
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %2, i64 4294967295, i64 0, i64 1, i64 9)
  %3 = load i32, ptr %2
  %4 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %4, label %5, label %10
5:
  %6 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %10, label %9
9:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
10:
  %11 = call i64 @__symjit_thread_self()
  %12 = trunc i64 %11 to i32
  %13 = srem i32 %12, 8
  %14 = sext i32 %13 to i64
  %15 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %14
  %16 = load i32, ptr %15
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %18, label %22
18:
  %19 = call i64 @__symjit_thread_self()
  %20 = trunc i64 %19 to i32
  %21 = add i32 %20, 1
  store i32 %21, ptr %15
  br label %22
22:
  %23 = load i32, ptr %15
  %24 = srem i32 %23, 65536
  %25 = call i64 @__symjit_thread_self()
  %26 = trunc i64 %25 to i32
  %27 = add i32 %26, 1
  %28 = icmp eq i32 %24, %27
  br i1 %28, label %29, label %32
29:
  %30 = load i32, ptr %15
  %31 = add i32 %30, 65536
  store i32 %31, ptr %15
  br label %32
32:
  %33 = add i32 %3, 1
  store i32 %33, ptr %2
  ret i32 0
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
define i32 @pthread_rwlock_wrlock(ptr %0) {
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %2, i64 0, i64 1, i64 1, i64 9)
  %3 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %3, label %4, label %9
4:
  %5 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %9, label %8
8:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
9:
  %10 = call i64 @__symjit_thread_self()
  %11 = trunc i64 %10 to i32
  %12 = srem i32 %11, 8
  %13 = sext i32 %12 to i64
  %14 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %13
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
  store i32 -1, ptr %2
  ret i32 0
}
define i32 @pthread_rwlock_tryrdlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, -1
  br i1 %4, label %36, label %5
5:
  %6 = add i32 %3, 1
  %7 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %7, label %8, label %13
8:
  %9 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %13, label %12
12:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
13:
  %14 = call i64 @__symjit_thread_self()
  %15 = trunc i64 %14 to i32
  %16 = srem i32 %15, 8
  %17 = sext i32 %16 to i64
  %18 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %17
  %19 = load i32, ptr %18
  %20 = icmp eq i32 %19, 0
  br i1 %20, label %21, label %25
21:
  %22 = call i64 @__symjit_thread_self()
  %23 = trunc i64 %22 to i32
  %24 = add i32 %23, 1
  store i32 %24, ptr %18
  br label %25
25:
  %26 = load i32, ptr %18
  %27 = srem i32 %26, 65536
  %28 = call i64 @__symjit_thread_self()
  %29 = trunc i64 %28 to i32
  %30 = add i32 %29, 1
  %31 = icmp eq i32 %27, %30
  br i1 %31, label %32, label %35
32:
  %33 = load i32, ptr %18
  %34 = add i32 %33, 65536
  store i32 %34, ptr %18
  br label %35
35:
  store i32 %6, ptr %2
  br label %36
36:
  %37 = phi i32 [ 0, %35 ], [ 16, %1 ]
  ret i32 %37
}
define i32 @pthread_rwlock_trywrlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %35
5:
  %6 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %6, label %7, label %12
7:
  %8 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
  %9 = load i8, ptr %8
  %10 = icmp eq i8 %9, 0
  br i1 %10, label %12, label %11
11:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
12:
  %13 = call i64 @__symjit_thread_self()
  %14 = trunc i64 %13 to i32
  %15 = srem i32 %14, 8
  %16 = sext i32 %15 to i64
  %17 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %16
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
  store i32 -1, ptr %2
  br label %35
35:
  %36 = phi i32 [ 0, %34 ], [ 16, %1 ]
  ret i32 %36
}
define i32 @pthread_rwlock_unlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 17, ptr @.str.2)
  unreachable
8:
  %9 = call i64 @__symjit_thread_self()
  %10 = trunc i64 %9 to i32
  %11 = srem i32 %10, 8
  %12 = sext i32 %11 to i64
  %13 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %12
  %14 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %14, label %15, label %36
15:
  %16 = load i32, ptr %13
  %17 = srem i32 %16, 65536
  %18 = call i64 @__symjit_thread_self()
  %19 = trunc i64 %18 to i32
  %20 = add i32 %19, 1
  %21 = icmp eq i32 %17, %20
  br i1 %21, label %36, label %22
22:
  %23 = phi i64 [ %29, %22 ], [ 0, %15 ]
  %24 = phi i32 [ %28, %22 ], [ 0, %15 ]
  %25 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %23
  %26 = load i32, ptr %25
  %27 = sdiv i32 %26, 65536
  %28 = add i32 %27, %24
  %29 = add i64 %23, 1
  %30 = icmp eq i64 %29, 8
  br i1 %30, label %31, label %22
31:
  %32 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %33 = load i32, ptr %32
  %34 = icmp slt i32 %28, %33
  br i1 %34, label %36, label %35
35:
  call void @__symjit_fail(i64 17, ptr @.str.1)
  unreachable
36:
  %37 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %38 = load i32, ptr %37
  %39 = icmp eq i32 %38, 0
  br i1 %39, label %64, label %40
40:
  %41 = load i32, ptr %13
  %42 = srem i32 %41, 65536
  %43 = call i64 @__symjit_thread_self()
  %44 = trunc i64 %43 to i32
  %45 = add i32 %44, 1
  %46 = icmp eq i32 %42, %45
  br i1 %46, label %47, label %52
47:
  %48 = load i32, ptr %13
  %49 = add i32 %48, -65536
  %50 = icmp slt i32 %48, 131072
  %51 = select i1 %50, i32 0, i32 %49
  store i32 %51, ptr %13
  br label %52
52:
  %53 = load i32, ptr %37
  %54 = icmp eq i32 %53, -1
  %55 = add i32 %53, -1
  %56 = select i1 %54, i32 0, i32 %55
  store i32 %56, ptr %37
  %57 = icmp eq i32 %56, 0
  br i1 %57, label %58, label %64
58:
  %59 = phi i64 [ %61, %58 ], [ 0, %52 ]
  %60 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %59
  store i32 0, ptr %60
  %61 = add i64 %59, 1
  %62 = icmp ult i64 %59, 7
  %63 = and i1 %62, %57
  br i1 %63, label %58, label %64
64:
  %65 = phi i32 [ 1, %36 ], [ 0, %52 ], [ 0, %58 ]
  ret i32 %65
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare i64 @__symjit_thread_self()
