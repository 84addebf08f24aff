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
  br i1 %3, label %19, label %4
4:
  %5 = load i1, ptr @seeded
  br i1 %5, label %7, label %6
6:
  call void @seed_with(i32 1)
  br label %7
7:
  %8 = load i32, ptr @position
  %9 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %8
  %10 = load i32, ptr %9
  %11 = add i32 %8, 3
  %12 = urem i32 %11, 31
  %13 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %12
  %14 = load i32, ptr %13
  %15 = add i32 %14, %10
  store i32 %15, ptr %13
  %16 = add i32 %8, 1
  %17 = urem i32 %16, 31
  store i32 %17, ptr @position
  %18 = lshr i32 %15, 1
  br label %24
19:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str)
  %20 = load i32, ptr %1
  %21 = icmp sgt i32 %20, -1
  %22 = zext i1 %21 to i64
  call void @__symjit_assume(i64 %22, i64 1)
  %23 = load i32, ptr %1
  br label %24
24:
  %25 = phi i32 [ %18, %7 ], [ %23, %19 ]
  ret i32 %25
}
define i32 @random() {
  %1 = alloca i32
  %2 = load i32, ptr @__symjit_concrete
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %19, label %4
4:
  %5 = load i1, ptr @seeded
  br i1 %5, label %7, label %6
6:
  call void @seed_with(i32 1)
  br label %7
7:
  %8 = load i32, ptr @position
  %9 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %8
  %10 = load i32, ptr %9
  %11 = add i32 %8, 3
  %12 = urem i32 %11, 31
  %13 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %12
  %14 = load i32, ptr %13
  %15 = add i32 %14, %10
  store i32 %15, ptr %13
  %16 = add i32 %8, 1
  %17 = urem i32 %16, 31
  store i32 %17, ptr @position
  %18 = lshr i32 %15, 1
  br label %24
19:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str.1)
  %20 = load i32, ptr %1
  %21 = icmp sgt i32 %20, -1
  %22 = zext i1 %21 to i64
  call void @__symjit_assume(i64 %22, i64 1)
  %23 = load i32, ptr %1
  br label %24
24:
  %25 = phi i32 [ %18, %7 ], [ %23, %19 ]
  ret i32 %25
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
  %7 = phi i32 [ 0, %1 ], [ %16, %6 ]
  %8 = phi i64 [ %4, %1 ], [ %15, %6 ]
  %9 = trunc i64 %8 to i32
  %10 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %7
  store i32 %9, ptr %10
  %11 = mul i64 %8, 16807
  %12 = srem i64 %11, 2147483647
  %13 = icmp slt i64 %12, 0
  %14 = add i64 %12, 2147483647
  %15 = select i1 %13, i64 %14, i64 %12
  %16 = add i32 %7, 1
  %17 = icmp eq i32 %16, 31
  br i1 %17, label %5, label %6
18:
  store i32 %30, ptr @position
  ret void
19:
  %20 = phi i32 [ 0, %5 ], [ %31, %19 ]
  %21 = phi i32 [ 0, %5 ], [ %30, %19 ]
  %22 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %21
  %23 = load i32, ptr %22
  %24 = add i32 %21, 3
  %25 = urem i32 %24, 31
  %26 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %25
  %27 = load i32, ptr %26
  %28 = add i32 %27, %23
  store i32 %28, ptr %26
  %29 = add i32 %21, 1
  %30 = urem i32 %29, 31
  %31 = add i32 %20, 1
  %32 = icmp eq i32 %31, 310
  br i1 %32, label %18, label %19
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
define i32 @getrandom(ptr %0, i32 %1, i32 %2) {
  %4 = alloca i32
  %5 = load i32, ptr @__symjit_concrete
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %9, label %7
7:
  %8 = icmp eq i32 %1, 0
  br i1 %8, label %41, label %11
9:
  %10 = zext i32 %1 to i64
  call void @__symjit_make_symbolic(ptr %0, i64 %10, ptr @.str.6)
  br label %41
11:
  %12 = phi i32 [ %39, %35 ], [ 0, %7 ]
  %13 = load i32, ptr @__symjit_concrete
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %30, label %15
15:
  %16 = load i1, ptr @seeded
  br i1 %16, label %18, label %17
17:
  call void @seed_with(i32 1)
  br label %18
18:
  %19 = load i32, ptr @position
  %20 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %19
  %21 = load i32, ptr %20
  %22 = add i32 %19, 3
  %23 = urem i32 %22, 31
  %24 = getelementptr inbounds [31 x i32], ptr @history, i32 0, i32 %23
  %25 = load i32, ptr %24
  %26 = add i32 %25, %21
  store i32 %26, ptr %24
  %27 = add i32 %19, 1
  %28 = urem i32 %27, 31
  store i32 %28, ptr @position
  %29 = lshr i32 %26, 1
  br label %35
30:
  call void @__symjit_make_symbolic(ptr %4, i64 4, ptr @.str.7)
  %31 = load i32, ptr %4
  %32 = icmp sgt i32 %31, -1
  %33 = zext i1 %32 to i64
  call void @__symjit_assume(i64 %33, i64 1)
  %34 = load i32, ptr %4
  br label %35
35:
  %36 = phi i32 [ %29, %18 ], [ %34, %30 ]
  %37 = trunc i32 %36 to i8
  %38 = getelementptr inbounds i8, ptr %0, i32 %12
  store i8 %37, ptr %38
  %39 = add i32 %12, 1
  %40 = icmp eq i32 %39, %1
  br i1 %40, label %41, label %11
41:
  ret i32 %1
}
declare void @__symjit_assume(i64, i64)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_fail(i64, ptr)
