; Generated from c/fenv.c by generate.sh. Do not edit.
@__symjit_rounding = weak global i32 0
@__symjit_float_flags = weak global i32 0
@.str = private unnamed_addr constant [83 x i8] c"an exception flag that depends on the processor, the compiler or the maths library\00"
@.str.1 = private unnamed_addr constant [57 x i8] c"the floating-point environment in a program with threads\00"
define i32 @fegetround() {
  %1 = load i32, ptr @__symjit_rounding
  %2 = call zeroext i1 @__symjit_is_x86()
  br i1 %2, label %3, label %5
3:
  %4 = shl i32 %1, 10
  br label %19
5:
  %6 = call zeroext i1 @__symjit_is_arm()
  br i1 %6, label %7, label %13
7:
  %8 = lshr i32 %1, 1
  %9 = shl i32 %1, 1
  %10 = and i32 %9, 2
  %11 = or i32 %10, %8
  %12 = shl i32 %11, 22
  br label %19
13:
  %14 = icmp eq i32 %1, 3
  %15 = icmp ne i32 %1, 0
  %16 = zext i1 %15 to i32
  %17 = add i32 %1, %16
  %18 = select i1 %14, i32 1, i32 %17
  br label %19
19:
  %20 = phi i32 [ %4, %3 ], [ %12, %7 ], [ %18, %13 ]
  ret i32 %20
}
define i32 @fesetround(i32 %0) {
  %2 = call zeroext i1 @__symjit_has_threads()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
4:
  %5 = phi i1 [ %30, %28 ], [ false, %1 ]
  %6 = phi i32 [ %29, %28 ], [ 0, %1 ]
  %7 = call zeroext i1 @__symjit_is_x86()
  br i1 %7, label %8, label %10
8:
  %9 = shl i32 %6, 10
  br label %24
10:
  %11 = call zeroext i1 @__symjit_is_arm()
  br i1 %11, label %12, label %18
12:
  %13 = lshr i32 %6, 1
  %14 = shl i32 %6, 1
  %15 = and i32 %14, 2
  %16 = or i32 %15, %13
  %17 = shl i32 %16, 22
  br label %24
18:
  %19 = icmp eq i32 %6, 3
  %20 = icmp ne i32 %6, 0
  %21 = zext i1 %20 to i32
  %22 = add i32 %6, %21
  %23 = select i1 %19, i32 1, i32 %22
  br label %24
24:
  %25 = phi i32 [ %9, %8 ], [ %17, %12 ], [ %23, %18 ]
  %26 = icmp eq i32 %25, %0
  br i1 %26, label %27, label %28
27:
  store i32 %6, ptr @__symjit_rounding
  br label %32
28:
  %29 = add i32 %6, 1
  %30 = icmp ugt i32 %6, 2
  %31 = icmp eq i32 %29, 4
  br i1 %31, label %32, label %4
32:
  %33 = phi i1 [ %5, %27 ], [ %30, %28 ]
  %34 = zext i1 %33 to i32
  ret i32 %34
}
define i32 @feclearexcept(i32 %0) {
  %2 = call i32 @flags_in(i32 %0)
  %3 = shl i32 %2, 8
  %4 = or i32 %3, %2
  %5 = xor i32 %4, -1
  %6 = load i32, ptr @__symjit_float_flags
  %7 = and i32 %6, %5
  store i32 %7, ptr @__symjit_float_flags
  ret i32 0
}
define internal i32 @flags_in(i32 %0) unnamed_addr {
  br label %3
2:
  ret i32 %20
3:
  %4 = phi i32 [ 0, %1 ], [ %21, %15 ]
  %5 = phi i32 [ 0, %1 ], [ %20, %15 ]
  %6 = call zeroext i1 @__symjit_is_x86()
  br i1 %6, label %7, label %11
7:
  %8 = icmp ne i32 %4, 0
  %9 = zext i1 %8 to i32
  %10 = add i32 %4, %9
  br label %15
11:
  %12 = call zeroext i1 @__symjit_is_arm()
  %13 = sub i32 4, %4
  %14 = select i1 %12, i32 %4, i32 %13
  br label %15
15:
  %16 = phi i32 [ %10, %7 ], [ %14, %11 ]
  %17 = lshr i32 %0, %16
  %18 = and i32 %17, 1
  %19 = shl i32 %18, %4
  %20 = or i32 %19, %5
  %21 = add i32 %4, 1
  %22 = icmp eq i32 %21, 5
  br i1 %22, label %2, label %3
}
define i32 @feraiseexcept(i32 %0) {
  %2 = call i32 @flags_in(i32 %0)
  %3 = and i32 %2, 12
  %4 = icmp eq i32 %3, 0
  %5 = select i1 %4, i32 0, i32 4096
  %6 = load i32, ptr @__symjit_float_flags
  %7 = or i32 %6, %5
  %8 = or i32 %7, %2
  store i32 %8, ptr @__symjit_float_flags
  ret i32 0
}
define i32 @fetestexcept(i32 %0) {
  %2 = call zeroext i1 @__symjit_has_threads()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
4:
  %5 = load i32, ptr @__symjit_float_flags
  %6 = lshr i32 %5, 8
  %7 = xor i32 %5, -1
  %8 = and i32 %6, %7
  %9 = call i32 @flags_in(i32 %0)
  %10 = and i32 %8, %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %15, label %12
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  %14 = and i32 %34, %0
  ret i32 %14
15:
  %16 = phi i32 [ %35, %27 ], [ 0, %4 ]
  %17 = phi i32 [ %34, %27 ], [ 0, %4 ]
  %18 = call zeroext i1 @__symjit_is_x86()
  br i1 %18, label %19, label %23
19:
  %20 = icmp ne i32 %16, 0
  %21 = zext i1 %20 to i32
  %22 = add i32 %16, %21
  br label %27
23:
  %24 = call zeroext i1 @__symjit_is_arm()
  %25 = sub i32 4, %16
  %26 = select i1 %24, i32 %16, i32 %25
  br label %27
27:
  %28 = phi i32 [ %22, %19 ], [ %26, %23 ]
  %29 = shl i32 1, %28
  %30 = shl i32 1, %16
  %31 = and i32 %30, %5
  %32 = icmp eq i32 %31, 0
  %33 = select i1 %32, i32 0, i32 %29
  %34 = or i32 %33, %17
  %35 = add i32 %16, 1
  %36 = icmp eq i32 %35, 5
  br i1 %36, label %13, label %15
}
define i32 @fegetenv(ptr %0) {
  %2 = load i32, ptr @__symjit_rounding
  %3 = shl i32 %2, 16
  %4 = load i32, ptr @__symjit_float_flags
  %5 = or i32 %3, %4
  store i32 %5, ptr %0
  ret i32 0
}
define i32 @fesetenv(ptr %0) {
  %2 = call zeroext i1 @__symjit_has_threads()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
4:
  %5 = icmp eq ptr %0, inttoptr (i64 -1 to ptr)
  br i1 %5, label %12, label %6
6:
  %7 = load i32, ptr %0
  %8 = lshr i32 %7, 16
  %9 = and i32 %8, 3
  store i32 %9, ptr @__symjit_rounding
  %10 = load i32, ptr %0
  %11 = and i32 %10, 65535
  br label %13
12:
  store i32 0, ptr @__symjit_rounding
  br label %13
13:
  %14 = phi i32 [ %11, %6 ], [ 0, %12 ]
  store i32 %14, ptr @__symjit_float_flags
  ret i32 0
}
define i32 @feholdexcept(ptr %0) {
  %2 = load i32, ptr @__symjit_rounding
  %3 = shl i32 %2, 16
  %4 = load i32, ptr @__symjit_float_flags
  %5 = or i32 %3, %4
  store i32 %5, ptr %0
  store i32 0, ptr @__symjit_float_flags
  ret i32 0
}
define i32 @feupdateenv(ptr %0) {
  %2 = load i32, ptr @__symjit_float_flags
  %3 = call zeroext i1 @__symjit_has_threads()
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
5:
  %6 = icmp eq ptr %0, inttoptr (i64 -1 to ptr)
  br i1 %6, label %13, label %7
7:
  %8 = load i32, ptr %0
  %9 = lshr i32 %8, 16
  %10 = and i32 %9, 3
  store i32 %10, ptr @__symjit_rounding
  %11 = load i32, ptr %0
  %12 = and i32 %11, 65535
  br label %14
13:
  store i32 0, ptr @__symjit_rounding
  br label %14
14:
  %15 = phi i32 [ %12, %7 ], [ 0, %13 ]
  %16 = or i32 %15, %2
  store i32 %16, ptr @__symjit_float_flags
  ret i32 0
}
declare zeroext i1 @__symjit_is_x86()
declare zeroext i1 @__symjit_is_arm()
declare zeroext i1 @__symjit_has_threads()
declare void @__symjit_fail(i64, ptr)
