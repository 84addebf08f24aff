; Generated from c/random.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [5 x i8] c"rand\00"
@.str.1 = private unnamed_addr constant [7 x i8] c"random\00"
@__symjit_concrete = external global i32
@.str.2 = private unnamed_addr constant [10 x i8] c"getrandom\00"
@__symjit_random_state = global [31 x i32] zeroinitializer
@position = internal unnamed_addr global i32 0
@seeded = internal unnamed_addr global i1 false
define i32 @rand() {
  %1 = alloca i32
  %2 = call zeroext i1 @__symjit_fixes_random()
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp ne i32 %3, 0
  %5 = select i1 %2, i1 true, i1 %4
  br i1 %5, label %6, label %21
6:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = load i1, ptr @seeded
  br i1 %7, label %9, label %8
8:
  call void @seed_with(i32 1)
  br label %9
9:
  %10 = load i32, ptr @position
  %11 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %10
  %12 = load i32, ptr %11
  %13 = add i32 %10, 3
  %14 = urem i32 %13, 31
  %15 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %14
  %16 = load i32, ptr %15
  %17 = add i32 %16, %12
  store i32 %17, ptr %15
  %18 = add i32 %10, 1
  %19 = urem i32 %18, 31
  store i32 %19, ptr @position
  %20 = lshr i32 %17, 1
  call void @__symjit_atomic(i64 0)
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
  %27 = phi i32 [ %20, %9 ], [ %25, %21 ]
  ret i32 %27
}
define i32 @random() {
  %1 = alloca i32
  %2 = call zeroext i1 @__symjit_fixes_random()
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp ne i32 %3, 0
  %5 = select i1 %2, i1 true, i1 %4
  br i1 %5, label %6, label %21
6:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = load i1, ptr @seeded
  br i1 %7, label %9, label %8
8:
  call void @seed_with(i32 1)
  br label %9
9:
  %10 = load i32, ptr @position
  %11 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %10
  %12 = load i32, ptr %11
  %13 = add i32 %10, 3
  %14 = urem i32 %13, 31
  %15 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %14
  %16 = load i32, ptr %15
  %17 = add i32 %16, %12
  store i32 %17, ptr %15
  %18 = add i32 %10, 1
  %19 = urem i32 %18, 31
  store i32 %19, ptr @position
  %20 = lshr i32 %17, 1
  call void @__symjit_atomic(i64 0)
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
  %27 = phi i32 [ %20, %9 ], [ %25, %21 ]
  ret i32 %27
}
define void @srand(i32 %0) {
  %2 = call zeroext i1 @__symjit_fixes_random()
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp ne i32 %3, 0
  %5 = select i1 %2, i1 true, i1 %4
  br i1 %5, label %6, label %7
6:
  call void @seed_with(i32 %0)
  br label %7
7:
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
  %10 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %7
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
  %22 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %21
  %23 = load i32, ptr %22
  %24 = add i32 %21, 3
  %25 = urem i32 %24, 31
  %26 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %25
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
  %2 = call zeroext i1 @__symjit_fixes_random()
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp ne i32 %3, 0
  %5 = select i1 %2, i1 true, i1 %4
  br i1 %5, label %6, label %7
6:
  call void @seed_with(i32 %0)
  br label %7
7:
  ret void
}
define i32 @getrandom(ptr %0, i32 %1, i32 %2) {
  %4 = load i32, ptr @__symjit_concrete
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %8, label %6
6:
  %7 = icmp eq i32 %1, 0
  br i1 %7, label %30, label %10
8:
  %9 = zext i32 %1 to i64
  call void @__symjit_make_symbolic(ptr %0, i64 %9, ptr @.str.2)
  br label %30
10:
  %11 = phi i32 [ %28, %14 ], [ 0, %6 ]
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %12 = load i1, ptr @seeded
  br i1 %12, label %14, label %13
13:
  call void @seed_with(i32 1)
  br label %14
14:
  %15 = load i32, ptr @position
  %16 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %15
  %17 = load i32, ptr %16
  %18 = add i32 %15, 3
  %19 = urem i32 %18, 31
  %20 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i32 0, i32 %19
  %21 = load i32, ptr %20
  %22 = add i32 %21, %17
  store i32 %22, ptr %20
  %23 = add i32 %15, 1
  %24 = urem i32 %23, 31
  store i32 %24, ptr @position
  %25 = lshr i32 %22, 1
  call void @__symjit_atomic(i64 0)
  %26 = trunc i32 %25 to i8
  %27 = getelementptr inbounds i8, ptr %0, i32 %11
  store i8 %26, ptr %27
  %28 = add i32 %11, 1
  %29 = icmp eq i32 %28, %1
  br i1 %29, label %30, label %10
30:
  ret i32 %1
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_assume(i64, i64)
declare zeroext i1 @__symjit_fixes_random()
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
