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
  br i1 %5, label %6, label %23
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
  %11 = zext i32 %10 to i64
  %12 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %11
  %13 = load i32, ptr %12
  %14 = add i32 %10, 3
  %15 = urem i32 %14, 31
  %16 = zext i32 %15 to i64
  %17 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %16
  %18 = load i32, ptr %17
  %19 = add i32 %18, %13
  store i32 %19, ptr %17
  %20 = add i32 %10, 1
  %21 = urem i32 %20, 31
  store i32 %21, ptr @position
  %22 = lshr i32 %19, 1
  call void @__symjit_atomic(i64 0)
  br label %28
23:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str)
  %24 = load i32, ptr %1
  %25 = icmp sgt i32 %24, -1
  %26 = zext i1 %25 to i64
  call void @__symjit_assume(i64 %26, i64 1)
  %27 = load i32, ptr %1
  br label %28
28:
  %29 = phi i32 [ %22, %9 ], [ %27, %23 ]
  ret i32 %29
}
define i64 @random() {
  %1 = alloca i32
  %2 = call zeroext i1 @__symjit_fixes_random()
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp ne i32 %3, 0
  %5 = select i1 %2, i1 true, i1 %4
  br i1 %5, label %6, label %23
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
  %11 = zext i32 %10 to i64
  %12 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %11
  %13 = load i32, ptr %12
  %14 = add i32 %10, 3
  %15 = urem i32 %14, 31
  %16 = zext i32 %15 to i64
  %17 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %16
  %18 = load i32, ptr %17
  %19 = add i32 %18, %13
  store i32 %19, ptr %17
  %20 = add i32 %10, 1
  %21 = urem i32 %20, 31
  store i32 %21, ptr @position
  %22 = lshr i32 %19, 1
  call void @__symjit_atomic(i64 0)
  br label %28
23:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str.1)
  %24 = load i32, ptr %1
  %25 = icmp sgt i32 %24, -1
  %26 = zext i1 %25 to i64
  call void @__symjit_assume(i64 %26, i64 1)
  %27 = load i32, ptr %1
  br label %28
28:
  %29 = phi i32 [ %22, %9 ], [ %27, %23 ]
  %30 = sext i32 %29 to i64
  ret i64 %30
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
  %7 = phi i64 [ 0, %1 ], [ %16, %6 ]
  %8 = phi i64 [ %4, %1 ], [ %15, %6 ]
  %9 = trunc i64 %8 to i32
  %10 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %7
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
  %23 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %22
  %24 = load i32, ptr %23
  %25 = add i32 %21, 3
  %26 = urem i32 %25, 31
  %27 = zext i32 %26 to i64
  %28 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %27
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
define i64 @getrandom(ptr %0, i64 %1, i32 %2) {
  %4 = load i32, ptr @__symjit_concrete
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %8, label %6
6:
  %7 = icmp eq i64 %1, 0
  br i1 %7, label %31, label %9
8:
  call void @__symjit_make_symbolic(ptr %0, i64 %1, ptr @.str.2)
  br label %31
9:
  %10 = phi i64 [ %29, %13 ], [ 0, %6 ]
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %11 = load i1, ptr @seeded
  br i1 %11, label %13, label %12
12:
  call void @seed_with(i32 1)
  br label %13
13:
  %14 = load i32, ptr @position
  %15 = zext i32 %14 to i64
  %16 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %15
  %17 = load i32, ptr %16
  %18 = add i32 %14, 3
  %19 = urem i32 %18, 31
  %20 = zext i32 %19 to i64
  %21 = getelementptr inbounds [31 x i32], ptr @__symjit_random_state, i64 0, i64 %20
  %22 = load i32, ptr %21
  %23 = add i32 %22, %17
  store i32 %23, ptr %21
  %24 = add i32 %14, 1
  %25 = urem i32 %24, 31
  store i32 %25, ptr @position
  %26 = lshr i32 %23, 1
  call void @__symjit_atomic(i64 0)
  %27 = trunc i32 %26 to i8
  %28 = getelementptr inbounds i8, ptr %0, i64 %10
  store i8 %27, ptr %28
  %29 = add i64 %10, 1
  %30 = icmp eq i64 %29, %1
  br i1 %30, label %31, label %9
31:
  ret i64 %1
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_assume(i64, i64)
declare zeroext i1 @__symjit_fixes_random()
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
