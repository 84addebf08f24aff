; Generated from threads/rwlock.c by generate.sh. Do not edit.
%struct.rwlock = type { i64, i32, [8 x i32], i8 }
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
  %4 = add i32 %3, 1
  call void @take(ptr %0, i32 %4)
  ret i32 0
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
define internal void @take(ptr %0, i32 %1) unnamed_addr {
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
  %10 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %10, label %11, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
12:
  %13 = call i64 @__symjit_thread_self()
  %14 = trunc i64 %13 to i32
  %15 = srem i32 %14, 8
  %16 = sext i32 %15 to i64
  %17 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %16
  %18 = load i32, ptr %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %20, label %27
20:
  %21 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %21, label %22, label %23
22:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
23:
  %24 = call i64 @__symjit_thread_self()
  %25 = trunc i64 %24 to i32
  %26 = add i32 %25, 1
  store i32 %26, ptr %17
  br label %27
27:
  %28 = load i32, ptr %17
  %29 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %29, label %30, label %31
30:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
31:
  %32 = srem i32 %28, 65536
  %33 = call i64 @__symjit_thread_self()
  %34 = trunc i64 %33 to i32
  %35 = add i32 %34, 1
  %36 = icmp eq i32 %32, %35
  br i1 %36, label %37, label %40
37:
  %38 = load i32, ptr %17
  %39 = add i32 %38, 65536
  store i32 %39, ptr %17
  br label %40
40:
  %41 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  store i32 %1, ptr %41
  ret void
}
define i32 @pthread_rwlock_wrlock(ptr %0) {
  %2 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  call void @__symjit_await(ptr %2, i64 0, i64 1, i64 1, i64 9)
  call void @take(ptr %0, i32 -1)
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
  call void @take(ptr %0, i32 %6)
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
  %4 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 3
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
  %14 = srem i32 %13, 8
  %15 = sext i32 %14 to i64
  %16 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %15
  %17 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %17, label %18, label %42
18:
  %19 = load i32, ptr %16
  %20 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %20, label %21, label %22
21:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
22:
  %23 = srem i32 %19, 65536
  %24 = call i64 @__symjit_thread_self()
  %25 = trunc i64 %24 to i32
  %26 = add i32 %25, 1
  %27 = icmp eq i32 %23, %26
  br i1 %27, label %42, label %28
28:
  %29 = phi i64 [ %35, %28 ], [ 0, %22 ]
  %30 = phi i32 [ %34, %28 ], [ 0, %22 ]
  %31 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %29
  %32 = load i32, ptr %31
  %33 = sdiv i32 %32, 65536
  %34 = add i32 %33, %30
  %35 = add i64 %29, 1
  %36 = icmp eq i64 %35, 8
  br i1 %36, label %37, label %28
37:
  %38 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %39 = load i32, ptr %38
  %40 = icmp slt i32 %34, %39
  br i1 %40, label %42, label %41
41:
  call void @__symjit_fail(i64 17, ptr @.str.1)
  unreachable
42:
  %43 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 1
  %44 = load i32, ptr %43
  %45 = icmp eq i32 %44, 0
  br i1 %45, label %73, label %46
46:
  %47 = load i32, ptr %16
  %48 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %48, label %49, label %50
49:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
50:
  %51 = srem i32 %47, 65536
  %52 = call i64 @__symjit_thread_self()
  %53 = trunc i64 %52 to i32
  %54 = add i32 %53, 1
  %55 = icmp eq i32 %51, %54
  br i1 %55, label %56, label %61
56:
  %57 = load i32, ptr %16
  %58 = add i32 %57, -65536
  %59 = icmp slt i32 %57, 131072
  %60 = select i1 %59, i32 0, i32 %58
  store i32 %60, ptr %16
  br label %61
61:
  %62 = load i32, ptr %43
  %63 = icmp eq i32 %62, -1
  %64 = add i32 %62, -1
  %65 = select i1 %63, i32 0, i32 %64
  store i32 %65, ptr %43
  %66 = icmp eq i32 %65, 0
  br i1 %66, label %67, label %73
67:
  %68 = phi i64 [ %70, %67 ], [ 0, %61 ]
  %69 = getelementptr inbounds %struct.rwlock, ptr %0, i64 0, i32 2, i64 %68
  store i32 0, ptr %69
  %70 = add i64 %68, 1
  %71 = icmp ult i64 %68, 7
  %72 = and i1 %71, %66
  br i1 %72, label %67, label %73
73:
  %74 = phi i32 [ 1, %42 ], [ 0, %61 ], [ 0, %67 ]
  ret i32 %74
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
