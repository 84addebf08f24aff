; Generated from c/clock.c by generate.sh. Do not edit.
%struct.timespec = type { i64, i64 }
@__symjit_fixed_time = weak global i64 0
@.str = private unnamed_addr constant [5 x i8] c"time\00"
@clock.ticks = internal unnamed_addr global i64 0
@.str.1 = private unnamed_addr constant [6 x i8] c"clock\00"
@__symjit_steady_clock.others = internal unnamed_addr global [17 x %struct.timespec] zeroinitializer
@.str.2 = private unnamed_addr constant [11 x i8] c"this clock\00"
@.str.3 = private unnamed_addr constant [14 x i8] c"clock_gettime\00"
@passed = internal unnamed_addr global %struct.timespec zeroinitializer
@.str.4 = private unnamed_addr constant [30 x i8] c"the system's clock resolution\00"
@.str.5 = private unnamed_addr constant [13 x i8] c"timespec_get\00"
@.str.6 = private unnamed_addr constant [32 x i8] c"the time zone of `gettimeofday`\00"
@.str.7 = private unnamed_addr constant [13 x i8] c"gettimeofday\00"
@.str.8 = private unnamed_addr constant [38 x i8] c"a wait that times out after centuries\00"
@.str.9 = private unnamed_addr constant [23 x i8] c"sleeping by this clock\00"
@__symjit_concrete = external global i32
@__symjit_errno = external thread_local global i32
@.str.10 = private unnamed_addr constant [21 x i8] c"sleeping for decades\00"
define i64 @time(ptr %0) {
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
  %9 = load i64, ptr @passed
  %10 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %11 = icmp sgt i64 %10, 999999999
  %12 = add i64 %9, 1
  %13 = zext i1 %11 to i64
  %14 = add i64 %12, %13
  %15 = select i1 %11, i64 -1000000000, i64 0
  %16 = add i64 %15, %10
  store i64 %14, ptr @passed
  store i64 %16, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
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
define i64 @clock() {
  %1 = alloca i64
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call zeroext i1 @__symjit_fixes_time()
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp ne i32 %3, 0
  %5 = select i1 %2, i1 true, i1 %4
  %6 = load i64, ptr @clock.ticks
  br i1 %5, label %7, label %9
7:
  %8 = add i64 %6, 1
  br label %14
9:
  call void @__symjit_make_symbolic(ptr %1, i64 8, ptr @.str.1)
  %10 = load i64, ptr %1
  %11 = icmp sge i64 %10, %6
  %12 = zext i1 %11 to i64
  call void @__symjit_assume(i64 %12, i64 1)
  %13 = load i64, ptr %1
  br label %14
14:
  %15 = phi i64 [ %8, %7 ], [ %13, %9 ]
  store i64 %15, ptr @clock.ticks
  call void @__symjit_atomic(i64 0)
  ret i64 %15
}
define weak i32 @__symjit_steady_clock(i32 %0, ptr %1) {
  %3 = alloca i64
  %4 = alloca i64
  %5 = alloca i64
  %6 = alloca i64
  %7 = icmp ugt i32 %0, 16
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
9:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %10 = icmp eq i32 %0, 0
  %11 = call zeroext i1 @__symjit_fixes_time()
  %12 = load i32, ptr @__symjit_concrete
  %13 = icmp ne i32 %12, 0
  %14 = select i1 %11, i1 true, i1 %13
  br i1 %10, label %15, label %40
15:
  br i1 %14, label %25, label %16
16:
  call void @__symjit_make_symbolic(ptr %6, i64 8, ptr @.str.3)
  %17 = load i64, ptr %6
  %18 = icmp ult i64 %17, 9223372036
  %19 = zext i1 %18 to i64
  call void @__symjit_assume(i64 %19, i64 1)
  %20 = load i64, ptr %6
  call void @__symjit_make_symbolic(ptr %5, i64 8, ptr @.str.3)
  %21 = load i64, ptr %5
  %22 = icmp ult i64 %21, 1000000000
  %23 = zext i1 %22 to i64
  call void @__symjit_assume(i64 %23, i64 1)
  %24 = load i64, ptr %5
  br label %36
25:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %26 = load i64, ptr @passed
  %27 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %28 = add i64 %27, 1000000
  %29 = icmp sgt i64 %27, 998999999
  %30 = zext i1 %29 to i64
  %31 = add i64 %26, %30
  %32 = select i1 %29, i64 -1000000000, i64 0
  %33 = add i64 %28, %32
  store i64 %31, ptr @passed
  store i64 %33, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  %34 = load i64, ptr @__symjit_fixed_time
  %35 = add i64 %34, %26
  br label %36
36:
  %37 = phi i64 [ %35, %25 ], [ %20, %16 ]
  %38 = phi i64 [ %27, %25 ], [ %24, %16 ]
  store i64 %37, ptr %1
  %39 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 %38, ptr %39
  br label %76
40:
  br i1 %14, label %41, label %51
41:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %42 = load i64, ptr @passed
  %43 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %44 = add i64 %43, 1000000
  %45 = icmp sgt i64 %43, 998999999
  %46 = zext i1 %45 to i64
  %47 = add i64 %42, %46
  %48 = select i1 %45, i64 -1000000000, i64 0
  %49 = add i64 %44, %48
  store i64 %47, ptr @passed
  store i64 %49, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  store i64 %42, ptr %1
  %50 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 %43, ptr %50
  br label %76
51:
  %52 = icmp eq i32 %0, 6
  %53 = zext i32 %0 to i64
  %54 = getelementptr inbounds [17 x %struct.timespec], ptr @__symjit_steady_clock.others, i64 0, i64 %53
  %55 = select i1 %52, ptr @passed, ptr %54
  %56 = load i64, ptr %55
  %57 = call i64 @llvm.smax.i64(i64 %56, i64 1073741824)
  call void @__symjit_make_symbolic(ptr %4, i64 8, ptr @.str.3)
  %58 = load i64, ptr %4
  %59 = icmp ule i64 %58, %57
  %60 = zext i1 %59 to i64
  call void @__symjit_assume(i64 %60, i64 1)
  %61 = load i64, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 8, ptr @.str.3)
  %62 = load i64, ptr %3
  %63 = icmp ult i64 %62, 1000000000
  %64 = zext i1 %63 to i64
  call void @__symjit_assume(i64 %64, i64 1)
  %65 = load i64, ptr %3
  %66 = load i64, ptr %55
  %67 = icmp sgt i64 %61, %66
  %68 = icmp eq i64 %61, %66
  %69 = getelementptr inbounds %struct.timespec, ptr %55, i64 0, i32 1
  %70 = load i64, ptr %69
  %71 = icmp sge i64 %65, %70
  %72 = and i1 %68, %71
  %73 = or i1 %67, %72
  %74 = zext i1 %73 to i64
  call void @__symjit_assume(i64 %74, i64 1)
  store i64 %61, ptr %55
  %75 = getelementptr inbounds i8, ptr %55, i64 8
  store i64 %65, ptr %75
  call void @llvm.memcpy.p0.p0.i64(ptr %1, ptr %55, i64 16, i1 false)
  br label %76
76:
  call void @__symjit_atomic(i64 0)
  ret i32 0
}
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
define i32 @clock_gettime(i32 %0, ptr %1) {
  %3 = call i32 @__symjit_steady_clock(i32 %0, ptr %1)
  ret i32 %3
}
define i32 @clock_getres(i32 %0, ptr %1) {
  %3 = alloca i64
  %4 = call zeroext i1 @__symjit_fixes_time()
  %5 = load i32, ptr @__symjit_concrete
  %6 = icmp ne i32 %5, 0
  %7 = select i1 %4, i1 true, i1 %6
  br i1 %7, label %14, label %8
8:
  call void @__symjit_make_symbolic(ptr %3, i64 8, ptr @.str.4)
  %9 = load i64, ptr %3
  %10 = add i64 %9, -1
  %11 = icmp ult i64 %10, 999999999
  %12 = zext i1 %11 to i64
  call void @__symjit_assume(i64 %12, i64 1)
  %13 = load i64, ptr %3
  br label %14
14:
  %15 = phi i64 [ %13, %8 ], [ 1, %2 ]
  %16 = icmp eq ptr %1, null
  br i1 %16, label %19, label %17
17:
  store i64 0, ptr %1
  %18 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 %15, ptr %18
  br label %19
19:
  ret i32 0
}
define i32 @timespec_get(ptr %0, i32 %1) {
  %3 = alloca i64
  %4 = alloca i64
  %5 = icmp eq i32 %1, 1
  br i1 %5, label %7, label %6
6:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
7:
  %8 = call zeroext i1 @__symjit_fixes_time()
  %9 = load i32, ptr @__symjit_concrete
  %10 = icmp ne i32 %9, 0
  %11 = select i1 %8, i1 true, i1 %10
  br i1 %11, label %21, label %12
12:
  call void @__symjit_make_symbolic(ptr %4, i64 8, ptr @.str.5)
  %13 = load i64, ptr %4
  %14 = icmp ult i64 %13, 9223372036
  %15 = zext i1 %14 to i64
  call void @__symjit_assume(i64 %15, i64 1)
  %16 = load i64, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 8, ptr @.str.5)
  %17 = load i64, ptr %3
  %18 = icmp ult i64 %17, 1000000000
  %19 = zext i1 %18 to i64
  call void @__symjit_assume(i64 %19, i64 1)
  %20 = load i64, ptr %3
  br label %32
21:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %22 = load i64, ptr @passed
  %23 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %24 = add i64 %23, 1000000
  %25 = icmp sgt i64 %23, 998999999
  %26 = zext i1 %25 to i64
  %27 = add i64 %22, %26
  %28 = select i1 %25, i64 -1000000000, i64 0
  %29 = add i64 %24, %28
  store i64 %27, ptr @passed
  store i64 %29, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  %30 = load i64, ptr @__symjit_fixed_time
  %31 = add i64 %30, %22
  br label %32
32:
  %33 = phi i64 [ %31, %21 ], [ %16, %12 ]
  %34 = phi i64 [ %23, %21 ], [ %20, %12 ]
  store i64 %33, ptr %0
  %35 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 %34, ptr %35
  ret i32 1
}
define i32 @gettimeofday(ptr %0, ptr %1) {
  %3 = alloca i64
  %4 = alloca i64
  %5 = icmp eq ptr %1, null
  br i1 %5, label %7, label %6
6:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
7:
  %8 = call zeroext i1 @__symjit_fixes_time()
  %9 = load i32, ptr @__symjit_concrete
  %10 = icmp ne i32 %9, 0
  %11 = select i1 %8, i1 true, i1 %10
  br i1 %11, label %21, label %12
12:
  call void @__symjit_make_symbolic(ptr %4, i64 8, ptr @.str.7)
  %13 = load i64, ptr %4
  %14 = icmp ult i64 %13, 9223372036
  %15 = zext i1 %14 to i64
  call void @__symjit_assume(i64 %15, i64 1)
  %16 = load i64, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 8, ptr @.str.7)
  %17 = load i64, ptr %3
  %18 = icmp ult i64 %17, 1000000
  %19 = zext i1 %18 to i64
  call void @__symjit_assume(i64 %19, i64 1)
  %20 = load i64, ptr %3
  br label %33
21:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %22 = load i64, ptr @passed
  %23 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %24 = add i64 %23, 1000000
  %25 = icmp sgt i64 %23, 998999999
  %26 = zext i1 %25 to i64
  %27 = add i64 %22, %26
  %28 = select i1 %25, i64 -1000000000, i64 0
  %29 = add i64 %24, %28
  store i64 %27, ptr @passed
  store i64 %29, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  %30 = load i64, ptr @__symjit_fixed_time
  %31 = add i64 %30, %22
  %32 = sdiv i64 %23, 1000
  br label %33
33:
  %34 = phi i64 [ %31, %21 ], [ %16, %12 ]
  %35 = phi i64 [ %32, %21 ], [ %20, %12 ]
  store i64 %34, ptr %0
  %36 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 %35, ptr %36
  ret i32 0
}
define i32 @nanosleep(ptr %0, ptr %1) {
  %3 = load i64, ptr %0
  %4 = lshr i64 %3, 63
  %5 = trunc i64 %4 to i32
  %6 = getelementptr inbounds %struct.timespec, ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = icmp ugt i64 %7, 999999999
  %9 = zext i1 %8 to i32
  %10 = or i32 %9, %5
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %14, label %12
12:
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %13
  br label %36
14:
  %15 = call zeroext i1 @__symjit_has_clock()
  br i1 %15, label %21, label %16
16:
  %17 = call zeroext i1 @__symjit_fixes_time()
  %18 = load i32, ptr @__symjit_concrete
  %19 = icmp ne i32 %18, 0
  %20 = select i1 %17, i1 true, i1 %19
  br i1 %20, label %21, label %36
21:
  %22 = load i64, ptr @passed
  %23 = sub i64 9223372036854775806, %22
  %24 = icmp slt i64 %23, %3
  br i1 %24, label %25, label %26
25:
  call void @__symjit_fail(i64 7, ptr @.str.10)
  unreachable
26:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %27 = load i64, ptr @passed
  %28 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %29 = add i64 %28, %7
  %30 = icmp sgt i64 %29, 999999999
  %31 = add i64 %27, %3
  %32 = zext i1 %30 to i64
  %33 = add i64 %31, %32
  %34 = select i1 %30, i64 -1000000000, i64 0
  %35 = add i64 %34, %29
  store i64 %33, ptr @passed
  store i64 %35, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  br label %36
36:
  %37 = phi i32 [ -1, %12 ], [ 0, %16 ], [ 0, %26 ]
  ret i32 %37
}
define void @__symjit_sleep_until(i32 %0, ptr %1) {
  %3 = call zeroext i1 @__symjit_has_clock()
  br i1 %3, label %4, label %31
4:
  %5 = call zeroext i1 @__symjit_fixes_time()
  %6 = load i32, ptr @__symjit_concrete
  %7 = icmp ne i32 %6, 0
  %8 = select i1 %5, i1 true, i1 %7
  %9 = icmp eq i32 %0, 6
  %10 = or i1 %9, %8
  br i1 %10, label %11, label %31
11:
  %12 = load i64, ptr %1
  %13 = icmp eq i32 %0, 0
  %14 = load i64, ptr @__symjit_fixed_time
  %15 = select i1 %13, i64 %14, i64 0
  %16 = sub i64 %12, %15
  %17 = icmp sgt i64 %16, 9223372035
  br i1 %17, label %18, label %19
18:
  call void @__symjit_fail(i64 7, ptr @.str.8)
  unreachable
19:
  %20 = getelementptr inbounds %struct.timespec, ptr %1, i64 0, i32 1
  %21 = load i64, ptr %20
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %22 = load i64, ptr @passed
  %23 = icmp sgt i64 %16, %22
  %24 = icmp eq i64 %16, %22
  %25 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %26 = icmp sgt i64 %21, %25
  %27 = and i1 %24, %26
  %28 = or i1 %23, %27
  %29 = select i1 %28, i64 %16, i64 %22
  %30 = select i1 %28, i64 %21, i64 %25
  store i64 %29, ptr @passed
  store i64 %30, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  br label %31
31:
  ret void
}
declare zeroext i1 @__symjit_has_clock()
define i32 @clock_nanosleep(i32 %0, i32 %1, ptr %2, ptr %3) {
  switch i32 %0, label %5 [
  i32 6, label %6
  i32 0, label %6
  ]
5:
  call void @__symjit_fail(i64 7, ptr @.str.9)
  unreachable
6:
  %7 = load i64, ptr %2
  %8 = lshr i64 %7, 63
  %9 = trunc i64 %8 to i32
  %10 = getelementptr inbounds %struct.timespec, ptr %2, i64 0, i32 1
  %11 = load i64, ptr %10
  %12 = icmp ugt i64 %11, 999999999
  %13 = zext i1 %12 to i32
  %14 = or i32 %13, %9
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %41
16:
  %17 = icmp eq i32 %1, 0
  br i1 %17, label %19, label %18
18:
  call void @__symjit_sleep_until(i32 %0, ptr %2)
  br label %41
19:
  %20 = call zeroext i1 @__symjit_has_clock()
  br i1 %20, label %26, label %21
21:
  %22 = call zeroext i1 @__symjit_fixes_time()
  %23 = load i32, ptr @__symjit_concrete
  %24 = icmp ne i32 %23, 0
  %25 = select i1 %22, i1 true, i1 %24
  br i1 %25, label %26, label %41
26:
  %27 = load i64, ptr @passed
  %28 = sub i64 9223372036854775806, %27
  %29 = icmp slt i64 %28, %7
  br i1 %29, label %30, label %31
30:
  call void @__symjit_fail(i64 7, ptr @.str.10)
  unreachable
31:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %32 = load i64, ptr @passed
  %33 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %34 = add i64 %33, %11
  %35 = icmp sgt i64 %34, 999999999
  %36 = add i64 %32, %7
  %37 = zext i1 %35 to i64
  %38 = add i64 %36, %37
  %39 = select i1 %35, i64 -1000000000, i64 0
  %40 = add i64 %39, %34
  store i64 %38, ptr @passed
  store i64 %40, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  br label %41
41:
  %42 = phi i32 [ 22, %6 ], [ 0, %18 ], [ 0, %21 ], [ 0, %31 ]
  ret i32 %42
}
define i32 @sleep(i32 %0) {
  %2 = zext i32 %0 to i64
  %3 = call zeroext i1 @__symjit_has_clock()
  br i1 %3, label %9, label %4
4:
  %5 = call zeroext i1 @__symjit_fixes_time()
  %6 = load i32, ptr @__symjit_concrete
  %7 = icmp ne i32 %6, 0
  %8 = select i1 %5, i1 true, i1 %7
  br i1 %8, label %9, label %23
9:
  %10 = load i64, ptr @passed
  %11 = sub i64 9223372036854775806, %10
  %12 = icmp slt i64 %11, %2
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str.10)
  unreachable
14:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %15 = load i64, ptr @passed
  %16 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %17 = icmp sgt i64 %16, 999999999
  %18 = add i64 %15, %2
  %19 = zext i1 %17 to i64
  %20 = add i64 %18, %19
  %21 = select i1 %17, i64 -1000000000, i64 0
  %22 = add i64 %21, %16
  store i64 %20, ptr @passed
  store i64 %22, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  br label %23
23:
  ret i32 0
}
define i32 @usleep(i32 %0) {
  %2 = udiv i32 %0, 1000000
  %3 = zext i32 %2 to i64
  %4 = urem i32 %0, 1000000
  %5 = mul i32 %4, 1000
  %6 = zext i32 %5 to i64
  %7 = call zeroext i1 @__symjit_has_clock()
  br i1 %7, label %13, label %8
8:
  %9 = call zeroext i1 @__symjit_fixes_time()
  %10 = load i32, ptr @__symjit_concrete
  %11 = icmp ne i32 %10, 0
  %12 = select i1 %9, i1 true, i1 %11
  br i1 %12, label %13, label %28
13:
  %14 = load i64, ptr @passed
  %15 = sub i64 9223372036854775806, %14
  %16 = icmp slt i64 %15, %3
  br i1 %16, label %17, label %18
17:
  call void @__symjit_fail(i64 7, ptr @.str.10)
  unreachable
18:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %19 = load i64, ptr @passed
  %20 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %21 = add i64 %20, %6
  %22 = icmp sgt i64 %21, 999999999
  %23 = add i64 %19, %3
  %24 = zext i1 %22 to i64
  %25 = add i64 %23, %24
  %26 = select i1 %22, i64 -1000000000, i64 0
  %27 = add i64 %26, %21
  store i64 %25, ptr @passed
  store i64 %27, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  br label %28
28:
  ret i32 0
}
declare zeroext i1 @__symjit_fixes_time()
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_assume(i64, i64)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_fail(i64, ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i64 @llvm.smax.i64(i64, i64)
