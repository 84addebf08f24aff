; Generated from threads/rwlock.c by generate.sh. Do not edit.
%struct.rwlock = type { i32, i32, [5 x i32], i8 }
@.str = private unnamed_addr constant [50 x i8] c"a read-write lock is destroyed while it is locked\00"
@.str.1 = private unnamed_addr constant [57 x i8] c"a thread unlocks a read-write lock that it does not hold\00"
@.str.2 = private unnamed_addr constant [39 x i8] c"the read-write lock has been destroyed\00"
@.str.3 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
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
  %4 = add i32 %3, 1
  call void @take(ptr %0, i32 %4)
  ret i32 0
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
define internal void @take(ptr %0, i32 %1) unnamed_addr {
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
  %10 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %10, label %11, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
12:
  %13 = call i64 @__symjit_thread_self()
  %14 = trunc i64 %13 to i32
  %15 = srem i32 %14, 5
  %16 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %15
  %17 = load i32, ptr %16
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %19, label %26
19:
  %20 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %20, label %21, label %22
21:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
22:
  %23 = call i64 @__symjit_thread_self()
  %24 = trunc i64 %23 to i32
  %25 = add i32 %24, 1
  store i32 %25, ptr %16
  br label %26
26:
  %27 = load i32, ptr %16
  %28 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %28, label %29, label %30
29:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
30:
  %31 = srem i32 %27, 65536
  %32 = call i64 @__symjit_thread_self()
  %33 = trunc i64 %32 to i32
  %34 = add i32 %33, 1
  %35 = icmp eq i32 %31, %34
  br i1 %35, label %36, label %39
36:
  %37 = load i32, ptr %16
  %38 = add i32 %37, 65536
  store i32 %38, ptr %16
  br label %39
39:
  %40 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  store i32 %1, ptr %40
  ret void
}
define i32 @pthread_rwlock_wrlock(ptr %0) {
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  call void @__symjit_await(ptr %2, i64 0, i64 1, i64 1, i64 6)
  call void @take(ptr %0, i32 -1)
  ret i32 0
}
define i32 @pthread_rwlock_tryrdlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, -1
  br i1 %4, label %7, label %5
5:
  %6 = add i32 %3, 1
  call void @take(ptr %0, i32 %6)
  br label %7
7:
  %8 = phi i32 [ 0, %5 ], [ 16, %1 ]
  ret i32 %8
}
define i32 @pthread_rwlock_trywrlock(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %6
5:
  call void @take(ptr %0, i32 -1)
  br label %6
6:
  %7 = phi i32 [ 0, %5 ], [ 16, %1 ]
  ret i32 %7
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
  %9 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
11:
  %12 = call i64 @__symjit_thread_self()
  %13 = trunc i64 %12 to i32
  %14 = srem i32 %13, 5
  %15 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %14
  %16 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %16, label %17, label %41
17:
  %18 = load i32, ptr %15
  %19 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %19, label %20, label %21
20:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
21:
  %22 = srem i32 %18, 65536
  %23 = call i64 @__symjit_thread_self()
  %24 = trunc i64 %23 to i32
  %25 = add i32 %24, 1
  %26 = icmp eq i32 %22, %25
  br i1 %26, label %41, label %27
27:
  %28 = phi i32 [ %34, %27 ], [ 0, %21 ]
  %29 = phi i32 [ %33, %27 ], [ 0, %21 ]
  %30 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %28
  %31 = load i32, ptr %30
  %32 = sdiv i32 %31, 65536
  %33 = add i32 %32, %29
  %34 = add i32 %28, 1
  %35 = icmp eq i32 %34, 5
  br i1 %35, label %36, label %27
36:
  %37 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %38 = load i32, ptr %37
  %39 = icmp slt i32 %33, %38
  br i1 %39, label %41, label %40
40:
  call void @__symjit_fail(i64 17, ptr @.str.1)
  unreachable
41:
  %42 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 1
  %43 = load i32, ptr %42
  %44 = icmp eq i32 %43, 0
  br i1 %44, label %72, label %45
45:
  %46 = load i32, ptr %15
  %47 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %47, label %48, label %49
48:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
49:
  %50 = srem i32 %46, 65536
  %51 = call i64 @__symjit_thread_self()
  %52 = trunc i64 %51 to i32
  %53 = add i32 %52, 1
  %54 = icmp eq i32 %50, %53
  br i1 %54, label %55, label %60
55:
  %56 = load i32, ptr %15
  %57 = add i32 %56, -65536
  %58 = icmp slt i32 %56, 131072
  %59 = select i1 %58, i32 0, i32 %57
  store i32 %59, ptr %15
  br label %60
60:
  %61 = load i32, ptr %42
  %62 = icmp eq i32 %61, -1
  %63 = add i32 %61, -1
  %64 = select i1 %62, i32 0, i32 %63
  store i32 %64, ptr %42
  %65 = icmp eq i32 %64, 0
  br i1 %65, label %66, label %72
66:
  %67 = phi i32 [ %69, %66 ], [ 0, %60 ]
  %68 = getelementptr inbounds %struct.rwlock, ptr %0, i32 0, i32 2, i32 %67
  store i32 0, ptr %68
  %69 = add i32 %67, 1
  %70 = icmp ult i32 %67, 4
  %71 = and i1 %70, %65
  br i1 %71, label %66, label %72
72:
  %73 = phi i32 [ 1, %41 ], [ 0, %60 ], [ 0, %66 ]
  ret i32 %73
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
