; Generated from linux/signals.c by generate.sh. Do not edit.
%struct.action = type { ptr, i64, i32 }
%struct.sigaction = type { ptr, %struct.sigset_t, i32, ptr }
%struct.sigset_t = type { i64, [120 x i8] }
%struct.siginfo = type { i32, i32, i32, [4 x i8], %struct.anon, [104 x i8] }
%struct.anon = type { i32, i32 }
@.str = private unnamed_addr constant [56 x i8] c"`kill` of another process, or in a program with threads\00"
@has_blocked = internal unnamed_addr global i8 0
@.str.1 = private unnamed_addr constant [42 x i8] c"the signal mask in a program with threads\00"
@blocked = internal thread_local global i64 0
@pending = internal thread_local global i64 0
@__symjit_signal_actions = weak global [65 x %struct.action] zeroinitializer
@.str.2 = private unnamed_addr constant [52 x i8] c"a signal in a program with threads that blocks some\00"
@sent_by_kill = internal thread_local global i64 0
@.str.3 = private unnamed_addr constant [19 x i8] c"a queue of signals\00"
@.str.4 = private unnamed_addr constant [71 x i8] c"several signals that arrive at once, in an order that is not specified\00"
@.str.5 = private unnamed_addr constant [32 x i8] c"a signal that stops the program\00"
@.str.6 = private unnamed_addr constant [44 x i8] c"the program raised a signal that dumps core\00"
@__symjit_errno = external thread_local global i32
define i32 @raise(i32 %0) {
  %2 = call i32 @send(i32 %0, i1 zeroext false)
  ret i32 %2
}
define internal i32 @send(i32 %0, i1 zeroext %1) unnamed_addr {
  %3 = icmp eq i32 %0, 0
  br i1 %3, label %43, label %4
4:
  %5 = add i32 %0, -1
  %6 = icmp ult i32 %0, 65
  %7 = add i32 %0, -34
  %8 = icmp ult i32 %7, -2
  %9 = and i1 %6, %8
  br i1 %9, label %12, label %10
10:
  %11 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %11
  br label %43
12:
  %13 = load i8, ptr @has_blocked
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %18, label %15
15:
  %16 = call zeroext i1 @__symjit_has_threads()
  br i1 %16, label %17, label %18
17:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
18:
  %19 = call ptr @llvm.threadlocal.address.p0(ptr @pending)
  %20 = load i64, ptr %19
  %21 = zext i32 %5 to i64
  %22 = shl i64 1, %21
  %23 = and i64 %20, %22
  %24 = icmp eq i64 %23, 0
  br i1 %24, label %34, label %25
25:
  %26 = icmp sgt i32 %0, 33
  br i1 %26, label %33, label %27
27:
  %28 = call ptr @llvm.threadlocal.address.p0(ptr @sent_by_kill)
  %29 = load i64, ptr %28
  %30 = and i64 %29, %22
  %31 = icmp eq i64 %30, 0
  %32 = xor i1 %31, %1
  br i1 %32, label %34, label %33
33:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
34:
  %35 = or i64 %20, %22
  store i64 %35, ptr %19
  %36 = call ptr @llvm.threadlocal.address.p0(ptr @sent_by_kill)
  %37 = load i64, ptr %36
  %38 = or i64 %37, %22
  %39 = xor i64 %22, -1
  %40 = and i64 %37, %39
  %41 = select i1 %1, i64 %38, i64 %40
  %42 = call ptr @llvm.threadlocal.address.p0(ptr @sent_by_kill)
  store i64 %41, ptr %42
  call void @deliver()
  br label %43
43:
  %44 = phi i32 [ 0, %34 ], [ -1, %10 ], [ 0, %2 ]
  ret i32 %44
}
define i32 @kill(i32 %0, i32 %1) {
  %3 = call i32 @getpid()
  %4 = icmp eq i32 %3, %0
  br i1 %4, label %5, label %7
5:
  %6 = call zeroext i1 @__symjit_has_threads()
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
8:
  %9 = call i32 @send(i32 %1, i1 zeroext true)
  ret i32 %9
}
declare i32 @getpid()
declare zeroext i1 @__symjit_has_threads()
define i32 @sigaction(i32 %0, ptr %1, ptr %2) {
  %4 = alloca %struct.action
  %5 = alloca %struct.action
  %6 = icmp eq ptr %1, null
  br i1 %6, label %16, label %7
7:
  %8 = load ptr, ptr %1
  store ptr %8, ptr %5
  %9 = getelementptr inbounds %struct.action, ptr %5, i64 0, i32 1
  %10 = getelementptr inbounds %struct.sigaction, ptr %1, i64 0, i32 1
  %11 = load i64, ptr %10
  %12 = and i64 %11, -6442713345
  store i64 %12, ptr %9
  %13 = getelementptr inbounds %struct.action, ptr %5, i64 0, i32 2
  %14 = getelementptr inbounds %struct.sigaction, ptr %1, i64 0, i32 2
  %15 = load i32, ptr %14
  store i32 %15, ptr %13
  br label %16
16:
  %17 = phi ptr [ %5, %7 ], [ null, %3 ]
  %18 = call i32 @exchange(i32 %0, ptr %17, ptr %4)
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %20, label %30
20:
  %21 = icmp eq ptr %2, null
  br i1 %21, label %30, label %22
22:
  %23 = load ptr, ptr %4
  store ptr %23, ptr %2
  %24 = getelementptr inbounds %struct.action, ptr %4, i64 0, i32 1
  %25 = load i64, ptr %24
  %26 = getelementptr inbounds %struct.sigaction, ptr %2, i64 0, i32 1
  store i64 %25, ptr %26
  %27 = getelementptr inbounds %struct.action, ptr %4, i64 0, i32 2
  %28 = load i32, ptr %27
  %29 = getelementptr inbounds %struct.sigaction, ptr %2, i64 0, i32 2
  store i32 %28, ptr %29
  br label %30
30:
  %31 = phi i32 [ -1, %16 ], [ 0, %22 ], [ 0, %20 ]
  ret i32 %31
}
define internal i32 @exchange(i32 %0, ptr %1, ptr %2) unnamed_addr {
  %4 = add i32 %0, -1
  %5 = icmp ult i32 %4, 64
  %6 = add i32 %0, -34
  %7 = icmp ult i32 %6, -2
  %8 = and i1 %5, %7
  br i1 %8, label %9, label %12
9:
  %10 = icmp eq ptr %1, null
  br i1 %10, label %14, label %11
11:
  switch i32 %0, label %14 [
  i32 19, label %12
  i32 9, label %12
  ]
12:
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %13
  br label %28
14:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %15 = sext i32 %0 to i64
  %16 = getelementptr inbounds [65 x %struct.action], ptr @__symjit_signal_actions, i64 0, i64 %15
  call void @llvm.memcpy.p0.p0.i64(ptr %2, ptr %16, i64 24, i1 false)
  br i1 %10, label %27, label %17
17:
  call void @llvm.memcpy.p0.p0.i64(ptr %16, ptr %1, i64 24, i1 false)
  call void @__symjit_atomic(i64 0)
  %18 = load ptr, ptr %1
  %19 = icmp eq ptr %18, inttoptr (i64 1 to ptr)
  br i1 %19, label %20, label %28
20:
  %21 = zext i32 %4 to i64
  %22 = shl i64 1, %21
  %23 = xor i64 %22, -1
  %24 = call ptr @llvm.threadlocal.address.p0(ptr @pending)
  %25 = load i64, ptr %24
  %26 = and i64 %25, %23
  store i64 %26, ptr %24
  br label %28
27:
  call void @__symjit_atomic(i64 0)
  br label %28
28:
  %29 = phi i32 [ -1, %12 ], [ 0, %27 ], [ 0, %20 ], [ 0, %17 ]
  ret i32 %29
}
define ptr @signal(i32 %0, ptr %1) {
  %3 = alloca %struct.action
  %4 = alloca %struct.action
  %5 = add i32 %0, -1
  %6 = icmp ult i32 %5, 64
  %7 = add i32 %0, -34
  %8 = icmp ult i32 %7, -2
  %9 = and i1 %6, %8
  %10 = zext i32 %5 to i64
  %11 = shl i64 1, %10
  %12 = select i1 %9, i64 %11, i64 0
  store ptr %1, ptr %4
  %13 = getelementptr inbounds %struct.action, ptr %4, i64 0, i32 1
  store i64 %12, ptr %13
  %14 = getelementptr inbounds %struct.action, ptr %4, i64 0, i32 2
  store i32 268435456, ptr %14
  %15 = call i32 @exchange(i32 %0, ptr %4, ptr %3)
  %16 = icmp eq i32 %15, 0
  %17 = load ptr, ptr %3
  %18 = select i1 %16, ptr %17, ptr inttoptr (i64 -1 to ptr)
  ret ptr %18
}
define ptr @__sysv_signal(i32 %0, ptr %1) {
  %3 = alloca %struct.action
  %4 = alloca %struct.action
  store ptr %1, ptr %4
  %5 = getelementptr inbounds %struct.action, ptr %4, i64 0, i32 1
  store i64 0, ptr %5
  %6 = getelementptr inbounds %struct.action, ptr %4, i64 0, i32 2
  store i32 -1073741824, ptr %6
  %7 = call i32 @exchange(i32 %0, ptr %4, ptr %3)
  %8 = icmp eq i32 %7, 0
  %9 = load ptr, ptr %3
  %10 = select i1 %8, ptr %9, ptr inttoptr (i64 -1 to ptr)
  ret ptr %10
}
define i32 @pthread_sigmask(i32 %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %2, null
  %5 = load i8, ptr @has_blocked
  %6 = icmp eq i8 %5, 0
  %7 = select i1 %4, i1 true, i1 %6
  br i1 %7, label %11, label %8
8:
  %9 = call zeroext i1 @__symjit_has_threads()
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
11:
  %12 = icmp ne ptr %1, null
  %13 = icmp ugt i32 %0, 2
  %14 = and i1 %13, %12
  br i1 %14, label %37, label %15
15:
  %16 = call ptr @llvm.threadlocal.address.p0(ptr @blocked)
  %17 = load i64, ptr %16
  %18 = load i8, ptr @has_blocked
  %19 = zext i1 %12 to i8
  %20 = or i8 %18, %19
  store i8 %20, ptr @has_blocked
  br i1 %12, label %21, label %34
21:
  switch i32 %0, label %29 [
  i32 0, label %22
  i32 1, label %25
  ]
22:
  %23 = load i64, ptr %1
  %24 = or i64 %23, %17
  br label %31
25:
  %26 = load i64, ptr %1
  %27 = xor i64 %26, -1
  %28 = and i64 %17, %27
  br label %31
29:
  %30 = load i64, ptr %1
  br label %31
31:
  %32 = phi i64 [ %24, %22 ], [ %28, %25 ], [ %30, %29 ]
  %33 = and i64 %32, -6442713345
  store i64 %33, ptr %16
  br label %34
34:
  br i1 %4, label %36, label %35
35:
  store i64 %17, ptr %2
  br label %36
36:
  call void @deliver()
  br label %37
37:
  %38 = phi i32 [ 0, %36 ], [ 22, %11 ]
  ret i32 %38
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal void @deliver() unnamed_addr {
  %1 = alloca %struct.siginfo
  %2 = alloca i8
  %3 = call ptr @llvm.threadlocal.address.p0(ptr @pending)
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @blocked)
  %5 = load i64, ptr %3
  %6 = load i64, ptr %4
  %7 = xor i64 %6, -1
  %8 = and i64 %5, %7
  %9 = icmp eq i64 %8, 0
  br i1 %9, label %15, label %10
10:
  %11 = getelementptr inbounds %struct.siginfo, ptr %1, i64 0, i32 2
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @sent_by_kill)
  %13 = getelementptr inbounds %struct.siginfo, ptr %1, i64 0, i32 4
  %14 = getelementptr inbounds %struct.siginfo, ptr %1, i64 0, i32 4, i32 1
  br label %16
15:
  ret void
16:
  %17 = phi i64 [ %8, %10 ], [ %65, %61 ]
  %18 = phi i64 [ %6, %10 ], [ %63, %61 ]
  %19 = phi i64 [ %5, %10 ], [ %62, %61 ]
  %20 = call i64 @llvm.cttz.i64(i64 %17, i1 true)
  %21 = trunc i64 %20 to i32
  %22 = add i32 %21, 1
  %23 = shl i64 1, %20
  %24 = icmp eq i64 %17, %23
  br i1 %24, label %26, label %25
25:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
26:
  %27 = and i64 %18, %19
  store i64 %27, ptr %3
  %28 = zext i32 %22 to i64
  %29 = getelementptr inbounds [65 x %struct.action], ptr @__symjit_signal_actions, i64 0, i64 %28
  %30 = load ptr, ptr %29
  %31 = getelementptr inbounds i8, ptr %29, i64 8
  %32 = load i64, ptr %31
  %33 = getelementptr inbounds i8, ptr %29, i64 16
  %34 = load i32, ptr %33
  %35 = icmp eq ptr %30, null
  br i1 %35, label %36, label %37
36:
  call void @act_by_default(i32 %22)
  br label %37
37:
  %38 = icmp ult ptr %30, inttoptr (i64 2 to ptr)
  br i1 %38, label %61, label %39
39:
  %40 = icmp sgt i32 %34, -1
  br i1 %40, label %42, label %41
41:
  store ptr null, ptr %29
  br label %42
42:
  %43 = load i64, ptr %4
  %44 = and i32 %34, 1073741824
  %45 = icmp eq i32 %44, 0
  %46 = select i1 %45, i64 %17, i64 0
  %47 = or i64 %46, %32
  %48 = and i64 %47, -6442713345
  %49 = or i64 %43, %48
  store i64 %49, ptr %4
  %50 = and i32 %34, 4
  %51 = icmp eq i32 %50, 0
  br i1 %51, label %59, label %52
52:
  call void @llvm.memset.p0.i64(ptr %1, i8 0, i64 128, i1 false)
  store i32 %22, ptr %1
  %53 = load i64, ptr %12
  %54 = and i64 %53, %17
  %55 = icmp eq i64 %54, 0
  %56 = select i1 %55, i32 -6, i32 0
  store i32 %56, ptr %11
  %57 = call i32 @getpid()
  store i32 %57, ptr %13
  %58 = call i32 @getuid()
  store i32 %58, ptr %14
  store i8 0, ptr %2
  call void %30(i32 %22, ptr %1, ptr %2)
  br label %60
59:
  call void %30(i32 %22)
  br label %60
60:
  store i64 %43, ptr %4
  br label %61
61:
  %62 = load i64, ptr %3
  %63 = load i64, ptr %4
  %64 = xor i64 %63, -1
  %65 = and i64 %62, %64
  %66 = icmp eq i64 %65, 0
  br i1 %66, label %15, label %16
}
define i32 @sigprocmask(i32 %0, ptr %1, ptr %2) {
  %4 = call i32 @pthread_sigmask(i32 %0, ptr %1, ptr %2)
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %8, label %6
6:
  %7 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %7
  br label %8
8:
  %9 = phi i32 [ -1, %6 ], [ 0, %3 ]
  ret i32 %9
}
define i32 @sigpending(ptr %0) {
  %2 = call ptr @llvm.threadlocal.address.p0(ptr @pending)
  %3 = load i64, ptr %2
  store i64 %3, ptr %0
  ret i32 0
}
define i32 @sigemptyset(ptr %0) {
  store i64 0, ptr %0
  ret i32 0
}
define i32 @sigfillset(ptr %0) {
  store i64 -6442450945, ptr %0
  ret i32 0
}
define i32 @sigaddset(ptr %0, i32 %1) {
  %3 = add i32 %1, -1
  %4 = icmp ult i32 %3, 64
  %5 = add i32 %1, -34
  %6 = icmp ult i32 %5, -2
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %13
8:
  %9 = zext i32 %3 to i64
  %10 = shl i64 1, %9
  %11 = load i64, ptr %0
  %12 = or i64 %11, %10
  store i64 %12, ptr %0
  br label %15
13:
  %14 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %14
  br label %15
15:
  %16 = phi i32 [ 0, %8 ], [ -1, %13 ]
  ret i32 %16
}
define i32 @sigdelset(ptr %0, i32 %1) {
  %3 = add i32 %1, -1
  %4 = icmp ult i32 %3, 64
  %5 = add i32 %1, -34
  %6 = icmp ult i32 %5, -2
  %7 = and i1 %4, %6
  br i1 %7, label %8, label %14
8:
  %9 = zext i32 %3 to i64
  %10 = shl i64 1, %9
  %11 = xor i64 %10, -1
  %12 = load i64, ptr %0
  %13 = and i64 %12, %11
  store i64 %13, ptr %0
  br label %16
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %15
  br label %16
16:
  %17 = phi i32 [ 0, %8 ], [ -1, %14 ]
  ret i32 %17
}
define i32 @sigismember(ptr %0, i32 %1) {
  %3 = add i32 %1, -1
  %4 = icmp ult i32 %3, 64
  br i1 %4, label %5, label %12
5:
  %6 = load i64, ptr %0
  %7 = zext i32 %3 to i64
  %8 = shl i64 1, %7
  %9 = and i64 %6, %8
  %10 = icmp ne i64 %9, 0
  %11 = zext i1 %10 to i32
  br label %14
12:
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %13
  br label %14
14:
  %15 = phi i32 [ %11, %5 ], [ -1, %12 ]
  ret i32 %15
}
declare void @__symjit_fail(i64, ptr)
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare i64 @llvm.cttz.i64(i64, i1)
define internal void @act_by_default(i32 %0) unnamed_addr {
  %2 = add i32 %0, -1
  %3 = zext i32 %2 to i64
  %4 = shl i64 1, %3
  %5 = and i64 %4, 138608640
  %6 = icmp eq i64 %5, 0
  br i1 %6, label %8, label %7
7:
  ret void
8:
  %9 = and i64 %4, 3932160
  %10 = icmp eq i64 %9, 0
  br i1 %10, label %12, label %11
11:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
12:
  %13 = and i64 %4, 1098908924
  %14 = icmp eq i64 %13, 0
  br i1 %14, label %16, label %15
15:
  call void @__symjit_fail(i64 1, ptr @.str.6)
  unreachable
16:
  %17 = add i32 %0, 128
  %18 = sext i32 %17 to i64
  call void @__symjit_exit(i64 %18)
  unreachable
}
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1)
declare i32 @getuid()
declare void @__symjit_exit(i64)
