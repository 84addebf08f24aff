; Generated from c/clock.c by generate.sh. Do not edit.
%struct.timespec = type { i64, i64 }
@__symjit_fixed_time = weak global i64 0
@.str = private unnamed_addr constant [5 x i8] c"time\00"
@clock.ticks = internal unnamed_addr global i64 0
@.str.1 = private unnamed_addr constant [6 x i8] c"clock\00"
@__symjit_steady_clock.others = internal unnamed_addr global [8 x %struct.timespec] zeroinitializer
@.str.2 = private unnamed_addr constant [11 x i8] c"this clock\00"
@.str.3 = private unnamed_addr constant [14 x i8] c"clock_gettime\00"
@passed = internal unnamed_addr global %struct.timespec zeroinitializer
@.str.4 = private unnamed_addr constant [29 x i8] c"the clock of another process\00"
@.str.5 = private unnamed_addr constant [30 x i8] c"the system's clock resolution\00"
@.str.6 = private unnamed_addr constant [13 x i8] c"timespec_get\00"
@.str.7 = private unnamed_addr constant [32 x i8] c"the time zone of `gettimeofday`\00"
@.str.8 = private unnamed_addr constant [13 x i8] c"gettimeofday\00"
@.str.9 = private unnamed_addr constant [38 x i8] c"a wait that times out after centuries\00"
@.str.10 = private unnamed_addr constant [23 x i8] c"sleeping by this clock\00"
@__symjit_concrete = external global i32
@__symjit_errno = external thread_local global i32
@.str.11 = private unnamed_addr constant [21 x i8] c"sleeping for decades\00"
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
  %7 = icmp ugt i32 %0, 7
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
9:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  switch i32 %0, label %39 [
  i32 5, label %10
  i32 0, label %10
  ]
10:
  %11 = call zeroext i1 @__symjit_fixes_time()
  %12 = load i32, ptr @__symjit_concrete
  %13 = icmp ne i32 %12, 0
  %14 = select i1 %11, i1 true, i1 %13
  br i1 %14, label %24, label %15
15:
  call void @__symjit_make_symbolic(ptr %6, i64 8, ptr @.str.3)
  %16 = load i64, ptr %6
  %17 = icmp ult i64 %16, 9223372036
  %18 = zext i1 %17 to i64
  call void @__symjit_assume(i64 %18, i64 1)
  %19 = load i64, ptr %6
  call void @__symjit_make_symbolic(ptr %5, i64 8, ptr @.str.3)
  %20 = load i64, ptr %5
  %21 = icmp ult i64 %20, 1000000000
  %22 = zext i1 %21 to i64
  call void @__symjit_assume(i64 %22, i64 1)
  %23 = load i64, ptr %5
  br label %35
24:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %25 = load i64, ptr @passed
  %26 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %27 = add i64 %26, 1000000
  %28 = icmp sgt i64 %26, 998999999
  %29 = zext i1 %28 to i64
  %30 = add i64 %25, %29
  %31 = select i1 %28, i64 -1000000000, i64 0
  %32 = add i64 %27, %31
  store i64 %30, ptr @passed
  store i64 %32, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  %33 = load i64, ptr @__symjit_fixed_time
  %34 = add i64 %33, %25
  br label %35
35:
  %36 = phi i64 [ %34, %24 ], [ %19, %15 ]
  %37 = phi i64 [ %26, %24 ], [ %23, %15 ]
  store i64 %36, ptr %1
  %38 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 %37, ptr %38
  br label %79
39:
  %40 = call zeroext i1 @__symjit_fixes_time()
  %41 = load i32, ptr @__symjit_concrete
  %42 = icmp ne i32 %41, 0
  %43 = select i1 %40, i1 true, i1 %42
  br i1 %43, label %44, label %54
44:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %45 = load i64, ptr @passed
  %46 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %47 = add i64 %46, 1000000
  %48 = icmp sgt i64 %46, 998999999
  %49 = zext i1 %48 to i64
  %50 = add i64 %45, %49
  %51 = select i1 %48, i64 -1000000000, i64 0
  %52 = add i64 %47, %51
  store i64 %50, ptr @passed
  store i64 %52, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  store i64 %45, ptr %1
  %53 = getelementptr inbounds i8, ptr %1, i64 8
  store i64 %46, ptr %53
  br label %79
54:
  %55 = icmp eq i32 %0, 1
  %56 = zext i32 %0 to i64
  %57 = getelementptr inbounds [8 x %struct.timespec], ptr @__symjit_steady_clock.others, i64 0, i64 %56
  %58 = select i1 %55, ptr @passed, ptr %57
  %59 = load i64, ptr %58
  %60 = call i64 @llvm.smax.i64(i64 %59, i64 1073741824)
  call void @__symjit_make_symbolic(ptr %4, i64 8, ptr @.str.3)
  %61 = load i64, ptr %4
  %62 = icmp ule i64 %61, %60
  %63 = zext i1 %62 to i64
  call void @__symjit_assume(i64 %63, i64 1)
  %64 = load i64, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 8, ptr @.str.3)
  %65 = load i64, ptr %3
  %66 = icmp ult i64 %65, 1000000000
  %67 = zext i1 %66 to i64
  call void @__symjit_assume(i64 %67, i64 1)
  %68 = load i64, ptr %3
  %69 = load i64, ptr %58
  %70 = icmp sgt i64 %64, %69
  %71 = icmp eq i64 %64, %69
  %72 = getelementptr inbounds %struct.timespec, ptr %58, i64 0, i32 1
  %73 = load i64, ptr %72
  %74 = icmp sge i64 %68, %73
  %75 = and i1 %71, %74
  %76 = or i1 %70, %75
  %77 = zext i1 %76 to i64
  call void @__symjit_assume(i64 %77, i64 1)
  store i64 %64, ptr %58
  %78 = getelementptr inbounds i8, ptr %58, i64 8
  store i64 %68, ptr %78
  call void @llvm.memcpy.p0.p0.i64(ptr %1, ptr %58, i64 16, i1 false)
  br label %79
79:
  call void @__symjit_atomic(i64 0)
  ret i32 0
}
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
define i32 @clock_gettime(i32 %0, ptr %1) {
  %3 = call i32 @__symjit_steady_clock(i32 %0, ptr %1)
  ret i32 %3
}
define i32 @clock_getcpuclockid(i32 %0, ptr %1) {
  %3 = icmp eq i32 %0, 0
  br i1 %3, label %8, label %4
4:
  %5 = call i32 @getpid()
  %6 = icmp eq i32 %5, %0
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
8:
  store i32 2, ptr %1
  ret i32 0
}
declare i32 @getpid()
define i32 @clock_getres(i32 %0, ptr %1) {
  %3 = alloca i64
  %4 = call zeroext i1 @__symjit_fixes_time()
  %5 = load i32, ptr @__symjit_concrete
  %6 = icmp ne i32 %5, 0
  %7 = select i1 %4, i1 true, i1 %6
  br i1 %7, label %14, label %8
8:
  call void @__symjit_make_symbolic(ptr %3, i64 8, ptr @.str.5)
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
  call void @__symjit_make_symbolic(ptr %4, i64 8, ptr @.str.6)
  %13 = load i64, ptr %4
  %14 = icmp ult i64 %13, 9223372036
  %15 = zext i1 %14 to i64
  call void @__symjit_assume(i64 %15, i64 1)
  %16 = load i64, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 8, ptr @.str.6)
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
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
7:
  %8 = call zeroext i1 @__symjit_fixes_time()
  %9 = load i32, ptr @__symjit_concrete
  %10 = icmp ne i32 %9, 0
  %11 = select i1 %8, i1 true, i1 %10
  br i1 %11, label %21, label %12
12:
  call void @__symjit_make_symbolic(ptr %4, i64 8, ptr @.str.8)
  %13 = load i64, ptr %4
  %14 = icmp ult i64 %13, 9223372036
  %15 = zext i1 %14 to i64
  call void @__symjit_assume(i64 %15, i64 1)
  %16 = load i64, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 8, ptr @.str.8)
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
  call void @__symjit_fail(i64 7, ptr @.str.11)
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
  %9 = icmp eq i32 %0, 1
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
  call void @__symjit_fail(i64 7, ptr @.str.9)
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
  %5 = icmp ugt i32 %0, 1
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str.10)
  unreachable
7:
  %8 = load i64, ptr %2
  %9 = lshr i64 %8, 63
  %10 = trunc i64 %9 to i32
  %11 = getelementptr inbounds %struct.timespec, ptr %2, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = icmp ugt i64 %12, 999999999
  %14 = zext i1 %13 to i32
  %15 = or i32 %14, %10
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %42
17:
  %18 = icmp eq i32 %1, 0
  br i1 %18, label %20, label %19
19:
  call void @__symjit_sleep_until(i32 %0, ptr %2)
  br label %42
20:
  %21 = call zeroext i1 @__symjit_has_clock()
  br i1 %21, label %27, label %22
22:
  %23 = call zeroext i1 @__symjit_fixes_time()
  %24 = load i32, ptr @__symjit_concrete
  %25 = icmp ne i32 %24, 0
  %26 = select i1 %23, i1 true, i1 %25
  br i1 %26, label %27, label %42
27:
  %28 = load i64, ptr @passed
  %29 = sub i64 9223372036854775806, %28
  %30 = icmp slt i64 %29, %8
  br i1 %30, label %31, label %32
31:
  call void @__symjit_fail(i64 7, ptr @.str.11)
  unreachable
32:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %33 = load i64, ptr @passed
  %34 = load i64, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  %35 = add i64 %34, %12
  %36 = icmp sgt i64 %35, 999999999
  %37 = add i64 %33, %8
  %38 = zext i1 %36 to i64
  %39 = add i64 %37, %38
  %40 = select i1 %36, i64 -1000000000, i64 0
  %41 = add i64 %40, %35
  store i64 %39, ptr @passed
  store i64 %41, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i64 0, i32 1)
  call void @__symjit_atomic(i64 0)
  br label %42
42:
  %43 = phi i32 [ 22, %7 ], [ 0, %19 ], [ 0, %22 ], [ 0, %32 ]
  ret i32 %43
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
  call void @__symjit_fail(i64 7, ptr @.str.11)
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
  call void @__symjit_fail(i64 7, ptr @.str.11)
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
