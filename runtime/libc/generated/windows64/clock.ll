; Generated from c/clock.c by generate.sh. Do not edit.
@__symjit_fixed_time = weak global i64 0
@.str = private unnamed_addr constant [5 x i8] c"time\00"
@clock.ticks = internal unnamed_addr global i32 0
@.str.1 = private unnamed_addr constant [6 x i8] c"clock\00"
@__symjit_concrete = external global i32
@passed.0 = internal unnamed_addr global i64 0
@passed.1 = internal unnamed_addr global i32 0
define i64 @_time64(ptr %0) {
  %2 = alloca i64
  %3 = call zeroext i1 @__symjit_fixes_time()
  %4 = load i32, ptr @__symjit_concrete
  %5 = icmp ne i32 %4, 0
  %6 = select i1 %3, i1 true, i1 %5
  br i1 %6, label %7, label %18
7:
  %8 = load i64, ptr @__symjit_fixed_time
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %9 = load i64, ptr @passed.0
  %10 = load i32, ptr @passed.1
  %11 = icmp sgt i32 %10, 999999999
  %12 = add i64 %9, 1
  %13 = zext i1 %11 to i64
  %14 = add i64 %12, %13
  %15 = select i1 %11, i32 -1000000000, i32 0
  %16 = add i32 %15, %10
  store i64 %14, ptr @passed.0
  store i32 %16, ptr @passed.1
  call void @__symjit_atomic(i64 0)
  %17 = add i64 %9, %8
  br label %23
18:
  call void @__symjit_make_symbolic(ptr %2, i64 8, ptr @.str)
  %19 = load i64, ptr %2
  %20 = icmp sgt i64 %19, -1
  %21 = zext i1 %20 to i64
  call void @__symjit_assume(i64 %21, i64 1)
  %22 = load i64, ptr %2
  br label %23
23:
  %24 = phi i64 [ %17, %7 ], [ %22, %18 ]
  %25 = icmp eq ptr %0, null
  br i1 %25, label %27, label %26
26:
  store i64 %24, ptr %0
  br label %27
27:
  ret i64 %24
}
define i32 @clock() {
  %1 = alloca i64
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call zeroext i1 @__symjit_fixes_time()
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp ne i32 %3, 0
  %5 = select i1 %2, i1 true, i1 %4
  %6 = load i32, ptr @clock.ticks
  br i1 %5, label %7, label %9
7:
  %8 = add i32 %6, 1
  br label %18
9:
  %10 = sext i32 %6 to i64
  call void @__symjit_make_symbolic(ptr %1, i64 8, ptr @.str.1)
  %11 = load i64, ptr %1
  %12 = icmp sge i64 %11, %10
  %13 = icmp slt i64 %11, 2147483648
  %14 = and i1 %12, %13
  %15 = zext i1 %14 to i64
  call void @__symjit_assume(i64 %15, i64 1)
  %16 = load i64, ptr %1
  %17 = trunc i64 %16 to i32
  br label %18
18:
  %19 = phi i32 [ %8, %7 ], [ %17, %9 ]
  store i32 %19, ptr @clock.ticks
  call void @__symjit_atomic(i64 0)
  ret i32 %19
}
define i32 @sleep(i32 %0) {
  ret i32 0
}
define i32 @usleep(i32 %0) {
  ret i32 0
}
declare zeroext i1 @__symjit_fixes_time()
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_assume(i64, i64)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
