; Generated from threads/futex.c by generate.sh. Do not edit.
%struct.queue = type { i64, ptr }
%struct.waiter = type { ptr, i32, i32, ptr }
%struct.anon = type { [4 x i64] }
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [17 x i8] c"spurious wake-up\00"
@waiters = internal unnamed_addr global %struct.queue zeroinitializer
@.str.1 = private unnamed_addr constant [29 x i8] c"a futex passes over a waiter\00"
@.str.2 = private unnamed_addr constant [17 x i8] c"this system call\00"
@.str.3 = private unnamed_addr constant [26 x i8] c"this operation on a futex\00"
@.str.4 = private unnamed_addr constant [35 x i8] c"a futex that only some wakes reach\00"
@.str.5 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
@__symjit_errno = external thread_local global i32
define i32 @__symjit_futex_wait(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = alloca %struct.waiter
  %6 = alloca i8
  store ptr null, ptr %5
  %7 = getelementptr inbounds %struct.waiter, ptr %5, i64 0, i32 1
  store i32 0, ptr %7
  %8 = getelementptr inbounds %struct.waiter, ptr %5, i64 0, i32 2
  store i32 0, ptr %8
  %9 = getelementptr inbounds %struct.waiter, ptr %5, i64 0, i32 3
  store ptr %0, ptr %9
  call void @__symjit_access(ptr %0, i64 4, i64 2, ptr null)
  %10 = load i32, ptr %0
  %11 = icmp eq i32 %10, %1
  br i1 %11, label %12, label %59
12:
  %13 = call zeroext i1 @__symjit_has_spurious_events()
  br i1 %13, label %14, label %22
14:
  store i8 0, ptr %6
  %15 = load i32, ptr @__symjit_concrete
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %18
17:
  call void @__symjit_make_symbolic(ptr %6, i64 1, ptr @.str)
  br label %18
18:
  %19 = load i8, ptr %6
  %20 = icmp eq i8 %19, 0
  br i1 %20, label %22, label %21
21:
  call void @__symjit_spurious()
  br label %59
22:
  store i32 0, ptr %7
  %23 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %23, label %24, label %25
24:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
25:
  %26 = call i64 @__symjit_thread_self()
  %27 = trunc i64 %26 to i32
  %28 = add i32 %27, 1
  store i32 %28, ptr %8
  br label %29
29:
  %30 = phi ptr [ getelementptr inbounds (%struct.queue, ptr @waiters, i64 0, i32 1), %25 ], [ %31, %33 ]
  %31 = load ptr, ptr %30
  %32 = icmp eq ptr %31, null
  br i1 %32, label %37, label %33
33:
  %34 = getelementptr inbounds %struct.waiter, ptr %31, i64 0, i32 2
  %35 = load i32, ptr %34
  %36 = icmp slt i32 %35, %28
  br i1 %36, label %29, label %37
37:
  store ptr %31, ptr %5
  store ptr %5, ptr %30
  %38 = icmp eq ptr %3, null
  br i1 %38, label %40, label %39
39:
  call void @__symjit_switch()
  br label %41
40:
  call void @__symjit_await(ptr %7, i64 0, i64 0, i64 0, i64 0)
  br label %41
41:
  %42 = load i32, ptr %7
  %43 = icmp eq i32 %42, 0
  br i1 %43, label %44, label %59
44:
  %45 = phi ptr [ %46, %44 ], [ getelementptr inbounds (%struct.queue, ptr @waiters, i64 0, i32 1), %41 ]
  %46 = load ptr, ptr %45
  %47 = icmp eq ptr %46, %5
  br i1 %47, label %48, label %44
48:
  %49 = load ptr, ptr %46
  store ptr %49, ptr %45
  store ptr null, ptr %46
  %50 = getelementptr inbounds %struct.waiter, ptr %46, i64 0, i32 1
  store i32 1, ptr %50
  %51 = icmp eq i32 %2, -1
  br i1 %51, label %52, label %54
52:
  %53 = call i32 @nanosleep(ptr %3, ptr null)
  br label %59
54:
  %55 = call zeroext i1 @__symjit_has_clock()
  br i1 %55, label %56, label %59
56:
  %57 = call zeroext i1 @__symjit_since_revision_4()
  br i1 %57, label %58, label %59
58:
  call void @__symjit_sleep_until(i32 %2, ptr %3)
  br label %59
59:
  %60 = phi i32 [ 0, %21 ], [ 11, %4 ], [ 0, %41 ], [ 110, %52 ], [ 110, %54 ], [ 110, %56 ], [ 110, %58 ]
  ret i32 %60
}
declare void @__symjit_access(ptr, i64, i64, ptr)
declare zeroext i1 @__symjit_has_spurious_events()
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_spurious()
declare void @__symjit_switch()
declare i32 @nanosleep(ptr, ptr)
define i32 @__symjit_futex_wake(ptr %0, i32 %1) {
  %3 = alloca i8
  call void @__symjit_switch()
  %4 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @waiters, i64 0, i32 1)
  %5 = icmp eq ptr %4, null
  br i1 %5, label %6, label %12
6:
  %7 = phi i32 [ 0, %2 ], [ %19, %12 ]
  %8 = load ptr, ptr getelementptr inbounds (%struct.queue, ptr @waiters, i64 0, i32 1)
  %9 = icmp ne ptr %8, null
  %10 = icmp sgt i32 %1, 0
  %11 = and i1 %9, %10
  br i1 %11, label %24, label %22
12:
  %13 = phi ptr [ %20, %12 ], [ %4, %2 ]
  %14 = phi i32 [ %19, %12 ], [ 0, %2 ]
  %15 = getelementptr inbounds %struct.waiter, ptr %13, i64 0, i32 3
  %16 = load ptr, ptr %15
  %17 = icmp eq ptr %16, %0
  %18 = zext i1 %17 to i32
  %19 = add i32 %14, %18
  %20 = load ptr, ptr %13
  %21 = icmp eq ptr %20, null
  br i1 %21, label %6, label %12
22:
  %23 = phi i32 [ 0, %6 ], [ %53, %51 ]
  ret i32 %23
24:
  %25 = phi ptr [ %54, %51 ], [ %8, %6 ]
  %26 = phi i32 [ %44, %51 ], [ %7, %6 ]
  %27 = phi i32 [ %53, %51 ], [ 0, %6 ]
  %28 = phi ptr [ %52, %51 ], [ getelementptr inbounds (%struct.queue, ptr @waiters, i64 0, i32 1), %6 ]
  %29 = getelementptr inbounds %struct.waiter, ptr %25, i64 0, i32 3
  %30 = load ptr, ptr %29
  %31 = icmp eq ptr %30, %0
  br i1 %31, label %32, label %43
32:
  %33 = add i32 %26, -1
  %34 = sub i32 %1, %27
  %35 = icmp sgt i32 %26, %34
  br i1 %35, label %36, label %43
36:
  store i8 0, ptr %3
  %37 = load i32, ptr @__symjit_concrete
  %38 = icmp eq i32 %37, 0
  br i1 %38, label %39, label %40
39:
  call void @__symjit_make_symbolic(ptr %3, i64 1, ptr @.str.1)
  br label %40
40:
  %41 = load i8, ptr %3
  %42 = icmp eq i8 %41, 0
  br label %43
43:
  %44 = phi i32 [ %33, %32 ], [ %33, %40 ], [ %26, %24 ]
  %45 = phi i1 [ true, %32 ], [ %42, %40 ], [ false, %24 ]
  %46 = load ptr, ptr %28
  br i1 %45, label %47, label %51
47:
  %48 = load ptr, ptr %46
  store ptr %48, ptr %28
  store ptr null, ptr %46
  %49 = getelementptr inbounds %struct.waiter, ptr %46, i64 0, i32 1
  store i32 1, ptr %49
  %50 = add i32 %27, 1
  br label %51
51:
  %52 = phi ptr [ %28, %47 ], [ %46, %43 ]
  %53 = phi i32 [ %50, %47 ], [ %27, %43 ]
  %54 = load ptr, ptr %52
  %55 = icmp ne ptr %54, null
  %56 = icmp slt i32 %53, %1
  %57 = select i1 %55, i1 %56, i1 false
  br i1 %57, label %24, label %22
}
define i32 @gettid() {
  %1 = call i32 @getpid()
  %2 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
4:
  %5 = call i64 @__symjit_thread_self()
  %6 = trunc i64 %5 to i32
  %7 = add i32 %1, %6
  ret i32 %7
}
declare i32 @getpid()
define i64 @syscall(i64 %0, ...) {
  %2 = alloca [1 x %struct.anon]
  %3 = trunc i64 %0 to i32
  switch i32 %3, label %13 [
  i32 186, label %4
  i32 202, label %14
  ]
4:
  %5 = call i32 @getpid()
  %6 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
8:
  %9 = call i64 @__symjit_thread_self()
  %10 = trunc i64 %9 to i32
  %11 = add i32 %5, %10
  %12 = sext i32 %11 to i64
  br label %47
13:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
14:
  call void @llvm.va_start(ptr %2)
  %15 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %16 = call i32 @__symjit_va_arg_32(ptr %2)
  %17 = and i32 %16, -129
  %18 = call i32 @__symjit_va_arg_32(ptr %2)
  %19 = icmp eq i32 %17, 1
  br i1 %19, label %20, label %23
20:
  %21 = call i32 @__symjit_futex_wake(ptr %15, i32 %18)
  %22 = sext i32 %21 to i64
  br label %45
23:
  %24 = icmp eq i32 %17, 0
  %25 = and i32 %16, -385
  %26 = icmp eq i32 %25, 9
  %27 = or i1 %24, %26
  br i1 %27, label %29, label %28
28:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
29:
  %30 = lshr i32 %16, 8
  %31 = and i32 %30, 1
  %32 = xor i32 %31, 1
  %33 = select i1 %24, i32 -1, i32 %32
  %34 = call ptr @__symjit_va_arg_pointer(ptr %2)
  br i1 %24, label %40, label %35
35:
  %36 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %37 = call i32 @__symjit_va_arg_32(ptr %2)
  %38 = icmp eq i32 %37, -1
  br i1 %38, label %40, label %39
39:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
40:
  %41 = call i32 @__symjit_futex_wait(ptr %15, i32 %18, i32 %33, ptr %34)
  %42 = icmp eq i32 %41, 0
  br i1 %42, label %45, label %43
43:
  %44 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %41, ptr %44
  br label %45
45:
  %46 = phi i64 [ %22, %20 ], [ -1, %43 ], [ 0, %40 ]
  br label %47
47:
  %48 = phi i64 [ %12, %8 ], [ %46, %45 ]
  ret i64 %48
}
declare void @llvm.va_start(ptr)
declare ptr @__symjit_va_arg_pointer(ptr)
declare i32 @__symjit_va_arg_32(ptr)
declare void @__symjit_await(ptr, i64, i64, i64, i64)
declare zeroext i1 @__symjit_has_clock()
declare zeroext i1 @__symjit_since_revision_4()
declare void @__symjit_sleep_until(i32, ptr)
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
declare void @__symjit_fail(i64, ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
