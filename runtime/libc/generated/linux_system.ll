; Generated from linux/system.c by generate.sh. Do not edit.
%struct.answer = type { i8, i32 }
@__symjit_page_size = weak global i64 4096
@getpid.answer = internal global %struct.answer zeroinitializer
@.str = private unnamed_addr constant [24 x i8] c"the system's process id\00"
@getppid.answer = internal global %struct.answer zeroinitializer
@.str.1 = private unnamed_addr constant [31 x i8] c"the system's parent process id\00"
@getuid.answer = internal global %struct.answer zeroinitializer
@.str.2 = private unnamed_addr constant [21 x i8] c"the system's user id\00"
@geteuid.answer = internal global %struct.answer zeroinitializer
@.str.3 = private unnamed_addr constant [31 x i8] c"the system's effective user id\00"
@getgid.answer = internal global %struct.answer zeroinitializer
@.str.4 = private unnamed_addr constant [22 x i8] c"the system's group id\00"
@getegid.answer = internal global %struct.answer zeroinitializer
@.str.5 = private unnamed_addr constant [32 x i8] c"the system's effective group id\00"
@get_nprocs.answer = internal global %struct.answer zeroinitializer
@.str.6 = private unnamed_addr constant [24 x i8] c"the system's processors\00"
@sysconf.answer = internal global %struct.answer zeroinitializer
@.str.7 = private unnamed_addr constant [33 x i8] c"the system's limit on open files\00"
@sysconf.answer.8 = internal global %struct.answer zeroinitializer
@.str.9 = private unnamed_addr constant [41 x i8] c"the system's processors that are offline\00"
@sysconf.answer.10 = internal global %struct.answer zeroinitializer
@.str.11 = private unnamed_addr constant [29 x i8] c"the system's pages of memory\00"
@sysconf.answer.12 = internal global %struct.answer zeroinitializer
@.str.13 = private unnamed_addr constant [29 x i8] c"the system's cache line size\00"
@.str.14 = private unnamed_addr constant [27 x i8] c"this question to `sysconf`\00"
@__symjit_concrete = external global i32
define i32 @getpid() {
  %1 = call i32 @ask(ptr @getpid.answer, ptr @.str, i32 1000, i32 1, i32 4194304)
  ret i32 %1
}
define internal i32 @ask(ptr %0, ptr %1, i32 %2, i32 %3, i32 %4) unnamed_addr {
  %6 = alloca i32
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = load i8, ptr %0
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %9, label %20
9:
  store i32 %2, ptr %6
  %10 = load i32, ptr @__symjit_concrete
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %13
12:
  call void @__symjit_make_symbolic(ptr %6, i64 4, ptr %1)
  br label %13
13:
  %14 = load i32, ptr %6
  %15 = icmp uge i32 %14, %3
  %16 = icmp ule i32 %14, %4
  %17 = and i1 %15, %16
  %18 = zext i1 %17 to i64
  call void @__symjit_assume(i64 %18, i64 1)
  store i8 1, ptr %0
  %19 = getelementptr inbounds i8, ptr %0, i64 4
  store i32 %14, ptr %19
  br label %20
20:
  %21 = getelementptr inbounds %struct.answer, ptr %0, i64 0, i32 1
  %22 = load i32, ptr %21
  call void @__symjit_atomic(i64 0)
  ret i32 %22
}
define i32 @getppid() {
  %1 = call i32 @ask(ptr @getppid.answer, ptr @.str.1, i32 1, i32 0, i32 4194304)
  ret i32 %1
}
define i32 @getuid() {
  %1 = call i32 @ask(ptr @getuid.answer, ptr @.str.2, i32 1000, i32 0, i32 -2)
  ret i32 %1
}
define i32 @geteuid() {
  %1 = call i32 @ask(ptr @geteuid.answer, ptr @.str.3, i32 1000, i32 0, i32 -2)
  ret i32 %1
}
define i32 @getgid() {
  %1 = call i32 @ask(ptr @getgid.answer, ptr @.str.4, i32 1000, i32 0, i32 -2)
  ret i32 %1
}
define i32 @getegid() {
  %1 = call i32 @ask(ptr @getegid.answer, ptr @.str.5, i32 1000, i32 0, i32 -2)
  ret i32 %1
}
define i32 @getpagesize() {
  %1 = load i64, ptr @__symjit_page_size
  %2 = trunc i64 %1 to i32
  ret i32 %2
}
define i32 @get_nprocs() {
  %1 = call i32 @ask(ptr @get_nprocs.answer, ptr @.str.6, i32 1, i32 1, i32 8192)
  ret i32 %1
}
define i64 @sysconf(i32 %0) {
  switch i32 %0, label %25 [
  i32 11, label %26
  i32 82, label %26
  i32 137, label %26
  i32 138, label %26
  i32 149, label %26
  i32 75, label %2
  i32 2, label %3
  i32 4, label %4
  i32 30, label %7
  i32 83, label %9
  i32 84, label %14
  i32 85, label %17
  i32 190, label %20
  ]
2:
  br label %26
3:
  br label %26
4:
  %5 = call i32 @ask(ptr @sysconf.answer, ptr @.str.7, i32 1024, i32 20, i32 2147483647)
  %6 = zext i32 %5 to i64
  br label %26
7:
  %8 = load i64, ptr @__symjit_page_size
  br label %26
9:
  %10 = call i32 @ask(ptr @get_nprocs.answer, ptr @.str.6, i32 1, i32 1, i32 8192)
  %11 = call i32 @ask(ptr @sysconf.answer.8, ptr @.str.9, i32 0, i32 0, i32 8192)
  %12 = add i32 %11, %10
  %13 = zext i32 %12 to i64
  br label %26
14:
  %15 = call i32 @ask(ptr @get_nprocs.answer, ptr @.str.6, i32 1, i32 1, i32 8192)
  %16 = sext i32 %15 to i64
  br label %26
17:
  %18 = call i32 @ask(ptr @sysconf.answer.10, ptr @.str.11, i32 1048576, i32 1, i32 2147483647)
  %19 = zext i32 %18 to i64
  br label %26
20:
  %21 = call i32 @ask(ptr @sysconf.answer.12, ptr @.str.13, i32 2, i32 0, i32 5)
  %22 = shl i32 16, %21
  %23 = srem i32 %22, 512
  %24 = sext i32 %23 to i64
  br label %26
25:
  call void @__symjit_fail(i64 7, ptr @.str.14)
  unreachable
26:
  %27 = phi i64 [ %24, %20 ], [ %19, %17 ], [ %16, %14 ], [ %13, %9 ], [ %8, %7 ], [ %6, %4 ], [ 100, %3 ], [ 16384, %2 ], [ 200809, %1 ], [ 200809, %1 ], [ 200809, %1 ], [ 200809, %1 ], [ 200809, %1 ]
  ret i64 %27
}
define i64 @__sysconf(i32 %0) {
  %2 = call i64 @sysconf(i32 %0)
  ret i64 %2
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_assume(i64, i64)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_fail(i64, ptr)
