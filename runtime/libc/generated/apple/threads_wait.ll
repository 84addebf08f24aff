; Generated from threads/wait.c by generate.sh. Do not edit.
%struct.cancellation = type { i32, i8, i8, i8 }
%struct.attributes = type { i16, i16 }
%struct.queue = type { i64, ptr }
%struct.condition = type { %struct.queue, i32 }
%struct.waiter = type { ptr, i32, i32, ptr }
%struct.timespec = type { i64, i64 }
%struct.barrier = type { %struct.queue, i32, i32 }
@.str = private unnamed_addr constant [62 x i8] c"a condition variable is destroyed while a thread waits for it\00"
@.str.1 = private unnamed_addr constant [49 x i8] c"a timed wait has a null pointer for its deadline\00"
@__symjit_concrete = external global i32
@.str.2 = private unnamed_addr constant [41 x i8] c"pthread_cond_signal passes over a waiter\00"
@.str.3 = private unnamed_addr constant [50 x i8] c"a barrier is destroyed while a thread waits at it\00"
@__symjit_cancel_hook = external global ptr
@.str.4 = private unnamed_addr constant [17 x i8] c"spurious wake-up\00"
@.str.5 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
@__symjit_cancellations = external global [4096 x %struct.cancellation]
define i32 @pthread_condattr_init(ptr %0) {
  store i16 0, ptr %0
  %2 = getelementptr inbounds i8, ptr %0, i64 2
  store i16 2, ptr %2
  ret i32 0
}
define i32 @pthread_condattr_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_condattr_setpshared(ptr %0, i32 %1) {
  %3 = add i32 %1, -3
  %4 = icmp ult i32 %3, -2
  br i1 %4, label %8, label %5
5:
  %6 = trunc i32 %1 to i16
  %7 = getelementptr inbounds %struct.attributes, ptr %0, i64 0, i32 1
  store i16 %6, ptr %7
  br label %8
8:
  %9 = phi i32 [ 0, %5 ], [ 22, %2 ]
  ret i32 %9
}
define i32 @pthread_condattr_getpshared(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %3 = getelementptr inbounds %struct.attributes, ptr %0, i64 0, i32 1
  %4 = load i16, ptr %3
  %5 = sext i16 %4 to i32
  store i32 %5, ptr %1
  ret i32 0
}
declare void @__symjit_access(ptr, i64, i64, ptr)
define i32 @pthread_barrierattr_init(ptr %0) {
  store i16 0, ptr %0
  %2 = getelementptr inbounds i8, ptr %0, i64 2
  store i16 2, ptr %2
  ret i32 0
}
define i32 @pthread_barrierattr_destroy(ptr %0) {
  ret i32 0
}
define i32 @pthread_barrierattr_setpshared(ptr %0, i32 %1) {
  %3 = add i32 %1, -3
  %4 = icmp ult i32 %3, -2
  br i1 %4, label %8, label %5
5:
  %6 = trunc i32 %1 to i16
  %7 = getelementptr inbounds %struct.attributes, ptr %0, i64 0, i32 1
  store i16 %6, ptr %7
  br label %8
8:
  %9 = phi i32 [ 0, %5 ], [ 22, %2 ]
  ret i32 %9
}
define i32 @pthread_barrierattr_getpshared(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %3 = getelementptr inbounds %struct.attributes, ptr %0, i64 0, i32 1
  %4 = load i16, ptr %3
  %5 = sext i16 %4 to i32
  store i32 %5, ptr %1
  ret i32 0
}
define i32 @pthread_condattr_setclock(ptr %0, i32 %1) {
  switch i32 %1, label %5 [
  i32 6, label %3
  i32 0, label %3
  ]
3:
  %4 = trunc i32 %1 to i16
  store i16 %4, ptr %0
  br label %5
5:
  %6 = phi i32 [ 0, %3 ], [ 22, %2 ]
  ret i32 %6
}
define i32 @pthread_condattr_getclock(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %3 = load i16, ptr %0
  %4 = sext i16 %3 to i32
  store i32 %4, ptr %1
  ret i32 0
}
define i32 @pthread_cond_init(ptr %0, ptr %1) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %3 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
  store ptr null, ptr %3
  %4 = icmp eq ptr %1, null
  br i1 %4, label %8, label %5
5:
  %6 = load i16, ptr %1
  %7 = sext i16 %6 to i32
  br label %8
8:
  %9 = phi i32 [ %7, %5 ], [ 0, %2 ]
  %10 = getelementptr inbounds %struct.condition, ptr %0, i64 0, i32 1
  store i32 %9, ptr %10
  ret i32 0
}
define i32 @pthread_cond_destroy(ptr %0) {
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  %2 = call zeroext i1 @__symjit_checks_mutex()
  br i1 %2, label %3, label %8
3:
  %4 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 17, ptr @.str)
  unreachable
8:
  %9 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
  %10 = load ptr, ptr %9
  %11 = icmp eq ptr %10, null
  %12 = select i1 %11, i32 0, i32 16
  ret i32 %12
}
declare zeroext i1 @__symjit_checks_mutex()
declare void @__symjit_fail(i64, ptr)
define i32 @pthread_cond_wait(ptr %0, ptr %1) {
  %3 = call i32 @wait(ptr %0, ptr %1, i32 0, ptr null)
  ret i32 %3
}
define internal i32 @wait(ptr %0, ptr %1, i32 %2, ptr %3) unnamed_addr {
  %5 = alloca %struct.waiter
  %6 = alloca i8
  call void @__symjit_switch()
  %7 = icmp eq ptr %3, null
  br i1 %7, label %14, label %8
8:
  %9 = call zeroext i1 @__symjit_since_revision_4()
  br i1 %9, label %10, label %14
10:
  %11 = getelementptr inbounds %struct.timespec, ptr %3, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = icmp ult i64 %12, 1000000000
  br i1 %13, label %14, label %137
14:
  %15 = call i32 @__symjit_mutex_release(ptr %1)
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %137
17:
  %18 = call zeroext i1 @__symjit_has_spurious_events()
  br i1 %18, label %19, label %28
19:
  store i8 0, ptr %6
  %20 = load i32, ptr @__symjit_concrete
  %21 = icmp eq i32 %20, 0
  br i1 %21, label %22, label %23
22:
  call void @__symjit_make_symbolic(ptr %6, i64 1, ptr @.str.4)
  br label %23
23:
  %24 = load i8, ptr %6
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %28, label %26
26:
  call void @__symjit_spurious()
  %27 = call i32 @__symjit_mutex_lock(ptr %1)
  br label %137
28:
  %29 = getelementptr inbounds %struct.waiter, ptr %5, i64 0, i32 1
  store i32 0, ptr %29
  %30 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %30, label %31, label %32
31:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
32:
  %33 = call i64 @__symjit_thread_self()
  %34 = trunc i64 %33 to i32
  %35 = add i32 %34, 1
  %36 = getelementptr inbounds %struct.waiter, ptr %5, i64 0, i32 2
  store i32 %35, ptr %36
  %37 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
  br label %38
38:
  %39 = phi ptr [ %37, %32 ], [ %40, %42 ]
  %40 = load ptr, ptr %39
  %41 = icmp eq ptr %40, null
  br i1 %41, label %46, label %42
42:
  %43 = getelementptr inbounds %struct.waiter, ptr %40, i64 0, i32 2
  %44 = load i32, ptr %43
  %45 = icmp slt i32 %44, %35
  br i1 %45, label %38, label %46
46:
  store ptr %40, ptr %5
  store ptr %5, ptr %39
  br i1 %7, label %48, label %47
47:
  call void @__symjit_switch()
  br label %73
48:
  %49 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %49, label %50, label %60
50:
  %51 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %51, label %52, label %53
52:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
53:
  %54 = call i64 @__symjit_thread_self()
  %55 = shl i64 %54, 32
  %56 = ashr exact i64 %55, 32
  %57 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %56, i32 2
  %58 = load i8, ptr %57
  %59 = icmp eq i8 %58, 0
  br i1 %59, label %61, label %60
60:
  call void @__symjit_await(ptr %29, i64 0, i64 0, i64 0, i64 0)
  br label %73
61:
  %62 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %62, label %63, label %64
63:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
64:
  %65 = call i64 @__symjit_thread_self()
  %66 = shl i64 %65, 32
  %67 = ashr exact i64 %66, 32
  %68 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %67
  call void @__symjit_await_unless(ptr %29, i64 0, i64 0, ptr %68)
  %69 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %69, label %70, label %71
70:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
71:
  %72 = call i64 @__symjit_thread_self()
  br label %73
73:
  %74 = load i32, ptr %29
  %75 = icmp eq i32 %74, 0
  br i1 %75, label %76, label %88
76:
  %77 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %77, label %78, label %88
78:
  %79 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %79, label %80, label %81
80:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
81:
  %82 = call i64 @__symjit_thread_self()
  %83 = shl i64 %82, 32
  %84 = ashr exact i64 %83, 32
  %85 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %84
  %86 = load i32, ptr %85
  %87 = icmp ne i32 %86, 0
  br label %88
88:
  %89 = phi i1 [ false, %76 ], [ false, %73 ], [ %87, %81 ]
  br i1 %75, label %90, label %102
90:
  %91 = phi ptr [ %92, %90 ], [ %37, %88 ]
  %92 = load ptr, ptr %91
  %93 = icmp eq ptr %92, %5
  br i1 %93, label %94, label %90
94:
  %95 = load ptr, ptr %92
  store ptr %95, ptr %91
  store ptr null, ptr %92
  %96 = getelementptr inbounds %struct.waiter, ptr %92, i64 0, i32 1
  store i32 1, ptr %96
  br i1 %89, label %102, label %97
97:
  %98 = call zeroext i1 @__symjit_has_clock()
  br i1 %98, label %99, label %102
99:
  %100 = call zeroext i1 @__symjit_since_revision_4()
  br i1 %100, label %101, label %102
101:
  call void @__symjit_sleep_until(i32 %2, ptr %3)
  br label %102
102:
  %103 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %103, label %104, label %130
104:
  %105 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %105, label %106, label %107
106:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
107:
  %108 = call i64 @__symjit_thread_self()
  %109 = shl i64 %108, 32
  %110 = ashr exact i64 %109, 32
  %111 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %110, i32 3
  %112 = load i8, ptr %111
  %113 = icmp eq i8 %112, 0
  br i1 %113, label %130, label %114
114:
  %115 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %115, label %116, label %117
116:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
117:
  %118 = call i64 @__symjit_thread_self()
  %119 = shl i64 %118, 32
  %120 = ashr exact i64 %119, 32
  %121 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %120, i32 3
  store i8 0, ptr %121
  %122 = call i32 @__symjit_mutex_lock(ptr %1)
  %123 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %123, label %124, label %125
124:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
125:
  %126 = call i64 @__symjit_thread_self()
  %127 = shl i64 %126, 32
  %128 = ashr exact i64 %127, 32
  %129 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %128, i32 3
  store i8 1, ptr %129
  br label %132
130:
  %131 = call i32 @__symjit_mutex_lock(ptr %1)
  br label %132
132:
  br i1 %89, label %133, label %135
133:
  %134 = load ptr, ptr @__symjit_cancel_hook
  call void %134()
  br label %135
135:
  %136 = select i1 %75, i32 60, i32 0
  br label %137
137:
  %138 = phi i32 [ 22, %10 ], [ %27, %26 ], [ %136, %135 ], [ %15, %14 ]
  ret i32 %138
}
define i32 @pthread_cond_clockwait(ptr %0, ptr %1, i32 %2, ptr %3) {
  %5 = icmp eq ptr %3, null
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
7:
  switch i32 %2, label %10 [
  i32 6, label %8
  i32 0, label %8
  ]
8:
  %9 = call i32 @wait(ptr %0, ptr %1, i32 %2, ptr %3)
  br label %10
10:
  %11 = phi i32 [ %9, %8 ], [ 22, %7 ]
  ret i32 %11
}
define i32 @pthread_cond_timedwait(ptr %0, ptr %1, ptr %2) {
  %4 = getelementptr inbounds %struct.condition, ptr %0, i64 0, i32 1
  %5 = load i32, ptr %4
  %6 = icmp eq ptr %2, null
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
8:
  switch i32 %5, label %11 [
  i32 6, label %9
  i32 0, label %9
  ]
9:
  %10 = call i32 @wait(ptr %0, ptr %1, i32 %5, ptr %2)
  br label %11
11:
  %12 = phi i32 [ %10, %9 ], [ 22, %8 ]
  ret i32 %12
}
define i32 @pthread_cond_signal(ptr %0) {
  %2 = alloca i8
  call void @__symjit_switch()
  %3 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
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
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr @.str.2)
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
  %28 = getelementptr inbounds %struct.waiter, ptr %24, i64 0, i32 1
  store i32 1, ptr %28
  br label %29
29:
  ret i32 0
}
declare void @__symjit_switch()
declare void @__symjit_make_symbolic(ptr, i64, ptr)
define i32 @pthread_cond_broadcast(ptr %0) {
  call void @__symjit_switch()
  %2 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
  %3 = load ptr, ptr %2
  %4 = icmp eq ptr %3, null
  br i1 %4, label %11, label %5
5:
  %6 = phi ptr [ %9, %5 ], [ %3, %1 ]
  %7 = load ptr, ptr %6
  store ptr %7, ptr %2
  store ptr null, ptr %6
  %8 = getelementptr inbounds %struct.waiter, ptr %6, i64 0, i32 1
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
  %6 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
  store ptr null, ptr %6
  %7 = getelementptr inbounds %struct.barrier, ptr %0, i64 0, i32 1
  store i32 %2, ptr %7
  %8 = getelementptr inbounds %struct.barrier, ptr %0, i64 0, i32 2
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
  %4 = getelementptr inbounds %struct.barrier, ptr %0, i64 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 17, ptr @.str.3)
  unreachable
8:
  %9 = getelementptr inbounds %struct.barrier, ptr %0, i64 0, i32 2
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 0
  %12 = select i1 %11, i32 0, i32 16
  ret i32 %12
}
define i32 @pthread_barrier_wait(ptr %0) {
  %2 = alloca %struct.waiter
  call void @__symjit_switch()
  %3 = getelementptr inbounds %struct.barrier, ptr %0, i64 0, i32 2
  %4 = load i32, ptr %3
  %5 = add i32 %4, 1
  store i32 %5, ptr %3
  %6 = getelementptr inbounds %struct.barrier, ptr %0, i64 0, i32 1
  %7 = load i32, ptr %6
  %8 = icmp eq i32 %5, %7
  br i1 %8, label %9, label %19
9:
  store i32 0, ptr %3
  %10 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
  %11 = load ptr, ptr %10
  %12 = icmp eq ptr %11, null
  br i1 %12, label %94, label %13
13:
  %14 = phi ptr [ %17, %13 ], [ %11, %9 ]
  %15 = load ptr, ptr %14
  store ptr %15, ptr %10
  store ptr null, ptr %14
  %16 = getelementptr inbounds %struct.waiter, ptr %14, i64 0, i32 1
  store i32 1, ptr %16
  %17 = load ptr, ptr %10
  %18 = icmp eq ptr %17, null
  br i1 %18, label %94, label %13
19:
  %20 = getelementptr inbounds %struct.waiter, ptr %2, i64 0, i32 1
  store i32 0, ptr %20
  %21 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %21, label %22, label %23
22:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
23:
  %24 = call i64 @__symjit_thread_self()
  %25 = trunc i64 %24 to i32
  %26 = add i32 %25, 1
  %27 = getelementptr inbounds %struct.waiter, ptr %2, i64 0, i32 2
  store i32 %26, ptr %27
  %28 = getelementptr inbounds %struct.queue, ptr %0, i64 0, i32 1
  br label %29
29:
  %30 = phi ptr [ %28, %23 ], [ %31, %33 ]
  %31 = load ptr, ptr %30
  %32 = icmp eq ptr %31, null
  br i1 %32, label %37, label %33
33:
  %34 = getelementptr inbounds %struct.waiter, ptr %31, i64 0, i32 2
  %35 = load i32, ptr %34
  %36 = icmp slt i32 %35, %26
  br i1 %36, label %29, label %37
37:
  store ptr %31, ptr %2
  store ptr %2, ptr %30
  %38 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %38, label %39, label %49
39:
  %40 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %40, label %41, label %42
41:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
42:
  %43 = call i64 @__symjit_thread_self()
  %44 = shl i64 %43, 32
  %45 = ashr exact i64 %44, 32
  %46 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %45, i32 3
  %47 = load i8, ptr %46
  %48 = icmp eq i8 %47, 0
  br i1 %48, label %49, label %50
49:
  call void @__symjit_await(ptr %20, i64 0, i64 0, i64 0, i64 0)
  br label %93
50:
  %51 = call zeroext i1 @__symjit_has_cancellation()
  br i1 %51, label %52, label %62
52:
  %53 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %53, label %54, label %55
54:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
55:
  %56 = call i64 @__symjit_thread_self()
  %57 = shl i64 %56, 32
  %58 = ashr exact i64 %57, 32
  %59 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %58, i32 2
  %60 = load i8, ptr %59
  %61 = icmp eq i8 %60, 0
  br i1 %61, label %63, label %62
62:
  call void @__symjit_await(ptr %20, i64 0, i64 0, i64 0, i64 0)
  br label %80
63:
  %64 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %64, label %65, label %66
65:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
66:
  %67 = call i64 @__symjit_thread_self()
  %68 = shl i64 %67, 32
  %69 = ashr exact i64 %68, 32
  %70 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %69
  call void @__symjit_await_unless(ptr %20, i64 0, i64 0, ptr %70)
  %71 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %71, label %72, label %73
72:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
73:
  %74 = call i64 @__symjit_thread_self()
  %75 = shl i64 %74, 32
  %76 = ashr exact i64 %75, 32
  %77 = getelementptr inbounds [4096 x %struct.cancellation], ptr @__symjit_cancellations, i64 0, i64 %76
  %78 = load i32, ptr %77
  %79 = icmp ne i32 %78, 0
  br label %80
80:
  %81 = phi i1 [ %79, %73 ], [ false, %62 ]
  %82 = load i32, ptr %20
  %83 = icmp eq i32 %82, 0
  %84 = select i1 %81, i1 %83, i1 false
  br i1 %84, label %85, label %93
85:
  %86 = phi ptr [ %87, %85 ], [ %28, %80 ]
  %87 = load ptr, ptr %86
  %88 = icmp eq ptr %87, %2
  br i1 %88, label %89, label %85
89:
  %90 = load ptr, ptr %87
  store ptr %90, ptr %86
  store ptr null, ptr %87
  %91 = getelementptr inbounds %struct.waiter, ptr %87, i64 0, i32 1
  store i32 1, ptr %91
  %92 = load ptr, ptr @__symjit_cancel_hook
  call void %92()
  br label %93
93:
  br label %94
94:
  %95 = phi i32 [ 0, %93 ], [ -1, %9 ], [ -1, %13 ]
  ret i32 %95
}
declare zeroext i1 @__symjit_has_cancellation()
declare zeroext i1 @__symjit_since_revision_4()
declare i32 @__symjit_mutex_release(ptr)
declare zeroext i1 @__symjit_has_spurious_events()
declare void @__symjit_spurious()
declare i32 @__symjit_mutex_lock(ptr)
declare zeroext i1 @__symjit_has_clock()
declare void @__symjit_sleep_until(i32, ptr)
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
declare void @__symjit_await(ptr, i64, i64, i64, i64)
declare void @__symjit_await_unless(ptr, i64, i64, ptr)
