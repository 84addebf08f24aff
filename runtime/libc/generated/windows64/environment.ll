; Generated from c/environment.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [5 x i8] c"rand\00"
@.str.1 = private unnamed_addr constant [7 x i8] c"random\00"
@__symjit_concrete = external global i32
@time.seconds = internal unnamed_addr global i32 0
@.str.2 = private unnamed_addr constant [5 x i8] c"time\00"
@clock.ticks = internal unnamed_addr global i32 0
@.str.3 = private unnamed_addr constant [6 x i8] c"clock\00"
@.str.4 = private unnamed_addr constant [26 x i8] c"getenv finds the variable\00"
@.str.5 = private unnamed_addr constant [37 x i8] c"the value of an environment variable\00"
@.str.6 = private unnamed_addr constant [10 x i8] c"getrandom\00"
@.str.7 = private unnamed_addr constant [1 x i8] zeroinitializer
@seeded = internal unnamed_addr global i1 false
@history = internal unnamed_addr global [31 x i32] zeroinitializer
@position = internal unnamed_addr global i32 0
define i32 @rand() {
  %1 = alloca i32
  %2 = load i32, ptr @__symjit_concrete
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %21, label %4
4:
  %5 = load i1, ptr @seeded
  br i1 %5, label %7, label %6
6:
  call void @seed_with(i32 1)
  br label %7
7:
  %8 = load i32, ptr @position
  %9 = zext i32 %8 to i64
  %10 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %9
  %11 = load i32, ptr %10
  %12 = add i32 %8, 3
  %13 = urem i32 %12, 31
  %14 = zext i32 %13 to i64
  %15 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %14
  %16 = load i32, ptr %15
  %17 = add i32 %16, %11
  store i32 %17, ptr %15
  %18 = add i32 %8, 1
  %19 = urem i32 %18, 31
  store i32 %19, ptr @position
  %20 = lshr i32 %17, 1
  br label %26
21:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str)
  %22 = load i32, ptr %1
  %23 = icmp sgt i32 %22, -1
  %24 = zext i1 %23 to i64
  call void @__symjit_assume(i64 %24, i64 1)
  %25 = load i32, ptr %1
  br label %26
26:
  %27 = phi i32 [ %20, %7 ], [ %25, %21 ]
  ret i32 %27
}
define i32 @random() {
  %1 = alloca i32
  %2 = load i32, ptr @__symjit_concrete
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %21, label %4
4:
  %5 = load i1, ptr @seeded
  br i1 %5, label %7, label %6
6:
  call void @seed_with(i32 1)
  br label %7
7:
  %8 = load i32, ptr @position
  %9 = zext i32 %8 to i64
  %10 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %9
  %11 = load i32, ptr %10
  %12 = add i32 %8, 3
  %13 = urem i32 %12, 31
  %14 = zext i32 %13 to i64
  %15 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %14
  %16 = load i32, ptr %15
  %17 = add i32 %16, %11
  store i32 %17, ptr %15
  %18 = add i32 %8, 1
  %19 = urem i32 %18, 31
  store i32 %19, ptr @position
  %20 = lshr i32 %17, 1
  br label %26
21:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str.1)
  %22 = load i32, ptr %1
  %23 = icmp sgt i32 %22, -1
  %24 = zext i1 %23 to i64
  call void @__symjit_assume(i64 %24, i64 1)
  %25 = load i32, ptr %1
  br label %26
26:
  %27 = phi i32 [ %20, %7 ], [ %25, %21 ]
  ret i32 %27
}
define void @srand(i32 %0) {
  %2 = load i32, ptr @__symjit_concrete
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %5, label %4
4:
  call void @seed_with(i32 %0)
  br label %5
5:
  ret void
}
define internal void @seed_with(i32 %0) unnamed_addr {
  %2 = icmp eq i32 %0, 0
  %3 = select i1 %2, i32 1, i32 %0
  %4 = sext i32 %3 to i64
  br label %6
5:
  store i32 0, ptr @position
  store i1 true, ptr @seeded
  br label %19
6:
  %7 = phi i64 [ 0, %1 ], [ %16, %6 ]
  %8 = phi i64 [ %4, %1 ], [ %15, %6 ]
  %9 = trunc i64 %8 to i32
  %10 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %7
  store i32 %9, ptr %10
  %11 = mul i64 %8, 16807
  %12 = srem i64 %11, 2147483647
  %13 = icmp slt i64 %12, 0
  %14 = add i64 %12, 2147483647
  %15 = select i1 %13, i64 %14, i64 %12
  %16 = add i64 %7, 1
  %17 = icmp eq i64 %16, 31
  br i1 %17, label %5, label %6
18:
  store i32 %32, ptr @position
  ret void
19:
  %20 = phi i32 [ 0, %5 ], [ %33, %19 ]
  %21 = phi i32 [ 0, %5 ], [ %32, %19 ]
  %22 = zext i32 %21 to i64
  %23 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %22
  %24 = load i32, ptr %23
  %25 = add i32 %21, 3
  %26 = urem i32 %25, 31
  %27 = zext i32 %26 to i64
  %28 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %27
  %29 = load i32, ptr %28
  %30 = add i32 %29, %24
  store i32 %30, ptr %28
  %31 = add i32 %21, 1
  %32 = urem i32 %31, 31
  %33 = add i32 %20, 1
  %34 = icmp eq i32 %33, 310
  br i1 %34, label %18, label %19
}
define void @srandom(i32 %0) {
  %2 = load i32, ptr @__symjit_concrete
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %5, label %4
4:
  call void @seed_with(i32 %0)
  br label %5
5:
  ret void
}
define i32 @time(ptr %0) {
  %2 = alloca i32
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %8, label %5
5:
  %6 = load i32, ptr @time.seconds
  %7 = add i32 %6, 1
  store i32 %7, ptr @time.seconds
  br label %13
8:
  call void @__symjit_make_symbolic(ptr %2, i64 4, ptr @.str.2)
  %9 = load i32, ptr %2
  %10 = icmp sgt i32 %9, -1
  %11 = zext i1 %10 to i64
  call void @__symjit_assume(i64 %11, i64 1)
  %12 = load i32, ptr %2
  br label %13
13:
  %14 = phi i32 [ %6, %5 ], [ %12, %8 ]
  %15 = icmp eq ptr %0, null
  br i1 %15, label %17, label %16
16:
  store i32 %14, ptr %0
  br label %17
17:
  ret i32 %14
}
define i32 @clock() {
  %1 = alloca i32
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = load i32, ptr @__symjit_concrete
  %3 = icmp eq i32 %2, 0
  %4 = load i32, ptr @clock.ticks
  br i1 %3, label %7, label %5
5:
  %6 = add i32 %4, 1
  br label %12
7:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str.3)
  %8 = load i32, ptr %1
  %9 = icmp sge i32 %8, %4
  %10 = zext i1 %9 to i64
  call void @__symjit_assume(i64 %10, i64 1)
  %11 = load i32, ptr %1
  br label %12
12:
  %13 = phi i32 [ %6, %5 ], [ %11, %7 ]
  store i32 %13, ptr @clock.ticks
  call void @__symjit_atomic(i64 0)
  ret i32 %13
}
define i32 @sleep(i32 %0) {
  ret i32 0
}
define i32 @usleep(i32 %0) {
  ret i32 0
}
define ptr @getenv(ptr %0) {
  %2 = alloca i8
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %10
5:
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr @.str.4)
  %6 = load i8, ptr %2
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %9, label %8
8:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
9:
  br label %10
10:
  ret ptr null
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
define i32 @getrandom(ptr %0, i64 %1, i32 %2) {
  %4 = alloca i32
  %5 = load i32, ptr @__symjit_concrete
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %9, label %7
7:
  %8 = icmp eq i64 %1, 0
  br i1 %8, label %42, label %10
9:
  call void @__symjit_make_symbolic(ptr %0, i64 %1, ptr @.str.6)
  br label %42
10:
  %11 = phi i64 [ %40, %36 ], [ 0, %7 ]
  %12 = load i32, ptr @__symjit_concrete
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %31, label %14
14:
  %15 = load i1, ptr @seeded
  br i1 %15, label %17, label %16
16:
  call void @seed_with(i32 1)
  br label %17
17:
  %18 = load i32, ptr @position
  %19 = zext i32 %18 to i64
  %20 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %19
  %21 = load i32, ptr %20
  %22 = add i32 %18, 3
  %23 = urem i32 %22, 31
  %24 = zext i32 %23 to i64
  %25 = getelementptr inbounds [31 x i32], ptr @history, i64 0, i64 %24
  %26 = load i32, ptr %25
  %27 = add i32 %26, %21
  store i32 %27, ptr %25
  %28 = add i32 %18, 1
  %29 = urem i32 %28, 31
  store i32 %29, ptr @position
  %30 = lshr i32 %27, 1
  br label %36
31:
  call void @__symjit_make_symbolic(ptr %4, i64 4, ptr @.str.7)
  %32 = load i32, ptr %4
  %33 = icmp sgt i32 %32, -1
  %34 = zext i1 %33 to i64
  call void @__symjit_assume(i64 %34, i64 1)
  %35 = load i32, ptr %4
  br label %36
36:
  %37 = phi i32 [ %30, %17 ], [ %35, %31 ]
  %38 = trunc i32 %37 to i8
  %39 = getelementptr inbounds i8, ptr %0, i64 %11
  store i8 %38, ptr %39
  %40 = add i64 %11, 1
  %41 = icmp eq i64 %40, %1
  br i1 %41, label %42, label %10
42:
  %43 = trunc i64 %1 to i32
  ret i32 %43
}
declare void @__symjit_assume(i64, i64)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_fail(i64, ptr)
