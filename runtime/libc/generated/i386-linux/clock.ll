; Generated from c/clock.c by generate.sh. Do not edit.
%struct.timespec = type { i32, i32 }
@__symjit_fixed_time = weak global i64 0
@.str = private unnamed_addr constant [5 x i8] c"time\00"
@clock.ticks = internal unnamed_addr global i32 0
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
@.str.10 = private unnamed_addr constant [23 x i8] c"sleeping by this clock\00"
@__symjit_concrete = external global i32
@__symjit_errno = external thread_local global i32
@.str.11 = private unnamed_addr constant [21 x i8] c"sleeping for decades\00"
define i32 @time(ptr %0) {
  %2 = alloca i32
  %3 = call zeroext i1 @__symjit_fixes_time()
  %4 = load i32, ptr @__symjit_concrete
  %5 = icmp ne i32 %4, 0
  %6 = select i1 %3, i1 true, i1 %5
  br i1 %6, label %7, label %25
7:
  %8 = load i64, ptr @__symjit_fixed_time
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %9 = load i64, ptr @passed
  %10 = trunc i64 %9 to i32
  %11 = lshr i64 %9, 32
  %12 = trunc i64 %11 to i32
  %13 = icmp sgt i32 %12, 999999999
  %14 = add i32 %10, 1
  %15 = zext i1 %13 to i32
  %16 = add i32 %14, %15
  %17 = select i1 %13, i32 -1000000000, i32 0
  %18 = add i32 %17, %12
  %19 = zext i32 %18 to i64
  %20 = shl i64 %19, 32
  %21 = zext i32 %16 to i64
  %22 = or i64 %20, %21
  store i64 %22, ptr @passed
  call void @__symjit_atomic(i64 0)
  %23 = trunc i64 %8 to i32
  %24 = add i32 %10, %23
  br label %30
25:
  call void @__symjit_make_symbolic(ptr %2, i64 4, ptr @.str)
  %26 = load i32, ptr %2
  %27 = icmp sgt i32 %26, -1
  %28 = zext i1 %27 to i64
  call void @__symjit_assume(i64 %28, i64 1)
  %29 = load i32, ptr %2
  br label %30
30:
  %31 = phi i32 [ %24, %7 ], [ %29, %25 ]
  %32 = icmp eq ptr %0, null
  br i1 %32, label %34, label %33
33:
  store i32 %31, ptr %0
  br label %34
34:
  ret i32 %31
}
define i32 @clock() {
  %1 = alloca i32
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
  br label %14
9:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str.1)
  %10 = load i32, ptr %1
  %11 = icmp sge i32 %10, %6
  %12 = zext i1 %11 to i64
  call void @__symjit_assume(i64 %12, i64 1)
  %13 = load i32, ptr %1
  br label %14
14:
  %15 = phi i32 [ %8, %7 ], [ %13, %9 ]
  store i32 %15, ptr @clock.ticks
  call void @__symjit_atomic(i64 0)
  ret i32 %15
}
define weak i32 @__symjit_steady_clock(i32 %0, ptr %1) {
  %3 = alloca i32
  %4 = alloca i32
  %5 = alloca i32
  %6 = alloca i32
  %7 = icmp ugt i32 %0, 7
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
9:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  switch i32 %0, label %49 [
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
  call void @__symjit_make_symbolic(ptr %6, i64 4, ptr @.str.3)
  %16 = load i32, ptr %6
  %17 = icmp sgt i32 %16, -1
  %18 = zext i1 %17 to i64
  call void @__symjit_assume(i64 %18, i64 1)
  %19 = load i32, ptr %6
  call void @__symjit_make_symbolic(ptr %5, i64 4, ptr @.str.3)
  %20 = load i32, ptr %5
  %21 = icmp ult i32 %20, 1000000000
  %22 = zext i1 %21 to i64
  call void @__symjit_assume(i64 %22, i64 1)
  %23 = load i32, ptr %5
  br label %42
24:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %25 = load i64, ptr @passed
  %26 = trunc i64 %25 to i32
  %27 = lshr i64 %25, 32
  %28 = trunc i64 %27 to i32
  %29 = add i32 %28, 1000000
  %30 = icmp sgt i32 %28, 998999999
  %31 = zext i1 %30 to i32
  %32 = add i32 %31, %26
  %33 = select i1 %30, i32 -1000000000, i32 0
  %34 = add i32 %29, %33
  %35 = zext i32 %34 to i64
  %36 = shl i64 %35, 32
  %37 = zext i32 %32 to i64
  %38 = or i64 %36, %37
  store i64 %38, ptr @passed
  call void @__symjit_atomic(i64 0)
  %39 = load i64, ptr @__symjit_fixed_time
  %40 = trunc i64 %39 to i32
  %41 = add i32 %40, %26
  br label %42
42:
  %43 = phi i32 [ %41, %24 ], [ %19, %15 ]
  %44 = phi i32 [ %28, %24 ], [ %23, %15 ]
  %45 = zext i32 %44 to i64
  %46 = shl i64 %45, 32
  %47 = zext i32 %43 to i64
  %48 = or i64 %46, %47
  br label %94
49:
  %50 = call zeroext i1 @__symjit_fixes_time()
  %51 = load i32, ptr @__symjit_concrete
  %52 = icmp ne i32 %51, 0
  %53 = select i1 %50, i1 true, i1 %52
  br i1 %53, label %54, label %69
54:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %55 = load i64, ptr @passed
  %56 = trunc i64 %55 to i32
  %57 = lshr i64 %55, 32
  %58 = trunc i64 %57 to i32
  %59 = add i32 %58, 1000000
  %60 = icmp sgt i32 %58, 998999999
  %61 = zext i1 %60 to i32
  %62 = add i32 %61, %56
  %63 = select i1 %60, i32 -1000000000, i32 0
  %64 = add i32 %59, %63
  %65 = zext i32 %64 to i64
  %66 = shl i64 %65, 32
  %67 = zext i32 %62 to i64
  %68 = or i64 %66, %67
  store i64 %68, ptr @passed
  call void @__symjit_atomic(i64 0)
  br label %94
69:
  %70 = icmp eq i32 %0, 1
  %71 = getelementptr inbounds [8 x %struct.timespec], ptr @__symjit_steady_clock.others, i32 0, i32 %0
  %72 = select i1 %70, ptr @passed, ptr %71
  %73 = load i32, ptr %72
  %74 = call i32 @llvm.smax.i32(i32 %73, i32 1073741824)
  call void @__symjit_make_symbolic(ptr %4, i64 4, ptr @.str.3)
  %75 = load i32, ptr %4
  %76 = icmp ule i32 %75, %74
  %77 = zext i1 %76 to i64
  call void @__symjit_assume(i64 %77, i64 1)
  %78 = load i32, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 4, ptr @.str.3)
  %79 = load i32, ptr %3
  %80 = icmp ult i32 %79, 1000000000
  %81 = zext i1 %80 to i64
  call void @__symjit_assume(i64 %81, i64 1)
  %82 = load i32, ptr %3
  %83 = load i32, ptr %72
  %84 = icmp sgt i32 %78, %83
  %85 = icmp eq i32 %78, %83
  %86 = getelementptr inbounds %struct.timespec, ptr %72, i32 0, i32 1
  %87 = load i32, ptr %86
  %88 = icmp sge i32 %82, %87
  %89 = and i1 %85, %88
  %90 = or i1 %84, %89
  %91 = zext i1 %90 to i64
  call void @__symjit_assume(i64 %91, i64 1)
  store i32 %78, ptr %72
  %92 = getelementptr inbounds i8, ptr %72, i32 4
  store i32 %82, ptr %92
  %93 = load i64, ptr %72
  br label %94
94:
  %95 = phi i64 [ %55, %54 ], [ %93, %69 ], [ %48, %42 ]
  store i64 %95, ptr %1
  call void @__symjit_atomic(i64 0)
  ret i32 0
}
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
  %3 = alloca i32
  %4 = call zeroext i1 @__symjit_fixes_time()
  %5 = load i32, ptr @__symjit_concrete
  %6 = icmp ne i32 %5, 0
  %7 = select i1 %4, i1 true, i1 %6
  br i1 %7, label %14, label %8
8:
  call void @__symjit_make_symbolic(ptr %3, i64 4, ptr @.str.5)
  %9 = load i32, ptr %3
  %10 = add i32 %9, -1
  %11 = icmp ult i32 %10, 999999999
  %12 = zext i1 %11 to i64
  call void @__symjit_assume(i64 %12, i64 1)
  %13 = load i32, ptr %3
  br label %14
14:
  %15 = phi i32 [ %13, %8 ], [ 1, %2 ]
  %16 = icmp eq ptr %1, null
  br i1 %16, label %19, label %17
17:
  store i32 0, ptr %1
  %18 = getelementptr inbounds i8, ptr %1, i32 4
  store i32 %15, ptr %18
  br label %19
19:
  ret i32 0
}
define i32 @timespec_get(ptr %0, i32 %1) {
  %3 = alloca i32
  %4 = alloca i32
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
  call void @__symjit_make_symbolic(ptr %4, i64 4, ptr @.str.6)
  %13 = load i32, ptr %4
  %14 = icmp sgt i32 %13, -1
  %15 = zext i1 %14 to i64
  call void @__symjit_assume(i64 %15, i64 1)
  %16 = load i32, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 4, ptr @.str.6)
  %17 = load i32, ptr %3
  %18 = icmp ult i32 %17, 1000000000
  %19 = zext i1 %18 to i64
  call void @__symjit_assume(i64 %19, i64 1)
  %20 = load i32, ptr %3
  br label %39
21:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %22 = load i64, ptr @passed
  %23 = trunc i64 %22 to i32
  %24 = lshr i64 %22, 32
  %25 = trunc i64 %24 to i32
  %26 = add i32 %25, 1000000
  %27 = icmp sgt i32 %25, 998999999
  %28 = zext i1 %27 to i32
  %29 = add i32 %28, %23
  %30 = select i1 %27, i32 -1000000000, i32 0
  %31 = add i32 %26, %30
  %32 = zext i32 %31 to i64
  %33 = shl i64 %32, 32
  %34 = zext i32 %29 to i64
  %35 = or i64 %33, %34
  store i64 %35, ptr @passed
  call void @__symjit_atomic(i64 0)
  %36 = load i64, ptr @__symjit_fixed_time
  %37 = trunc i64 %36 to i32
  %38 = add i32 %37, %23
  br label %39
39:
  %40 = phi i32 [ %25, %21 ], [ %20, %12 ]
  %41 = phi i32 [ %38, %21 ], [ %16, %12 ]
  %42 = zext i32 %40 to i64
  %43 = shl i64 %42, 32
  %44 = zext i32 %41 to i64
  %45 = or i64 %43, %44
  store i64 %45, ptr %0
  ret i32 1
}
define i32 @gettimeofday(ptr %0, ptr %1) {
  %3 = alloca i32
  %4 = alloca i32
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
  call void @__symjit_make_symbolic(ptr %4, i64 4, ptr @.str.8)
  %13 = load i32, ptr %4
  %14 = icmp sgt i32 %13, -1
  %15 = zext i1 %14 to i64
  call void @__symjit_assume(i64 %15, i64 1)
  %16 = load i32, ptr %4
  call void @__symjit_make_symbolic(ptr %3, i64 4, ptr @.str.8)
  %17 = load i32, ptr %3
  %18 = icmp ult i32 %17, 1000000
  %19 = zext i1 %18 to i64
  call void @__symjit_assume(i64 %19, i64 1)
  %20 = load i32, ptr %3
  br label %40
21:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %22 = load i64, ptr @passed
  %23 = trunc i64 %22 to i32
  %24 = lshr i64 %22, 32
  %25 = trunc i64 %24 to i32
  %26 = add i32 %25, 1000000
  %27 = icmp sgt i32 %25, 998999999
  %28 = zext i1 %27 to i32
  %29 = add i32 %28, %23
  %30 = select i1 %27, i32 -1000000000, i32 0
  %31 = add i32 %26, %30
  %32 = zext i32 %31 to i64
  %33 = shl i64 %32, 32
  %34 = zext i32 %29 to i64
  %35 = or i64 %33, %34
  store i64 %35, ptr @passed
  call void @__symjit_atomic(i64 0)
  %36 = load i64, ptr @__symjit_fixed_time
  %37 = trunc i64 %36 to i32
  %38 = add i32 %37, %23
  %39 = sdiv i32 %25, 1000
  br label %40
40:
  %41 = phi i32 [ %39, %21 ], [ %20, %12 ]
  %42 = phi i32 [ %38, %21 ], [ %16, %12 ]
  %43 = zext i32 %41 to i64
  %44 = shl i64 %43, 32
  %45 = zext i32 %42 to i64
  %46 = or i64 %44, %45
  store i64 %46, ptr %0
  ret i32 0
}
define i32 @nanosleep(ptr %0, ptr %1) {
  %3 = load i32, ptr %0
  %4 = lshr i32 %3, 31
  %5 = getelementptr inbounds %struct.timespec, ptr %0, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = icmp ugt i32 %6, 999999999
  %8 = zext i1 %7 to i32
  %9 = or i32 %4, %8
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %13, label %11
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %12
  br label %41
13:
  %14 = call zeroext i1 @__symjit_has_clock()
  br i1 %14, label %20, label %15
15:
  %16 = call zeroext i1 @__symjit_fixes_time()
  %17 = load i32, ptr @__symjit_concrete
  %18 = icmp ne i32 %17, 0
  %19 = select i1 %16, i1 true, i1 %18
  br i1 %19, label %20, label %41
20:
  %21 = load i32, ptr @passed
  %22 = sub i32 2147483646, %21
  %23 = icmp slt i32 %22, %3
  br i1 %23, label %24, label %25
24:
  call void @__symjit_fail(i64 7, ptr @.str.11)
  unreachable
25:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %26 = load i64, ptr @passed
  %27 = trunc i64 %26 to i32
  %28 = lshr i64 %26, 32
  %29 = trunc i64 %28 to i32
  %30 = add i32 %6, %29
  %31 = icmp sgt i32 %30, 999999999
  %32 = add i32 %3, %27
  %33 = zext i1 %31 to i32
  %34 = add i32 %32, %33
  %35 = select i1 %31, i32 -1000000000, i32 0
  %36 = add i32 %35, %30
  %37 = zext i32 %36 to i64
  %38 = shl i64 %37, 32
  %39 = zext i32 %34 to i64
  %40 = or i64 %38, %39
  store i64 %40, ptr @passed
  call void @__symjit_atomic(i64 0)
  br label %41
41:
  %42 = phi i32 [ -1, %11 ], [ 0, %15 ], [ 0, %25 ]
  ret i32 %42
}
define void @__symjit_sleep_until(i32 %0, ptr %1) {
  %3 = call zeroext i1 @__symjit_has_clock()
  br i1 %3, label %4, label %29
4:
  %5 = call zeroext i1 @__symjit_fixes_time()
  %6 = load i32, ptr @__symjit_concrete
  %7 = icmp ne i32 %6, 0
  %8 = select i1 %5, i1 true, i1 %7
  %9 = icmp eq i32 %0, 1
  %10 = or i1 %9, %8
  br i1 %10, label %11, label %29
11:
  %12 = getelementptr inbounds %struct.timespec, ptr %1, i32 0, i32 1
  %13 = load i32, ptr %12
  %14 = load i32, ptr %1
  %15 = load i64, ptr @__symjit_fixed_time
  %16 = icmp eq i32 %0, 0
  %17 = trunc i64 %15 to i32
  %18 = select i1 %16, i32 %17, i32 0
  %19 = sub i32 %14, %18
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %20 = load i32, ptr @passed
  %21 = icmp sgt i32 %19, %20
  %22 = icmp eq i32 %19, %20
  %23 = load i32, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i32 0, i32 1)
  %24 = icmp sgt i32 %13, %23
  %25 = and i1 %22, %24
  %26 = or i1 %21, %25
  %27 = select i1 %26, i32 %19, i32 %20
  %28 = select i1 %26, i32 %13, i32 %23
  store i32 %27, ptr @passed
  store i32 %28, ptr getelementptr inbounds (%struct.timespec, ptr @passed, i32 0, i32 1)
  call void @__symjit_atomic(i64 0)
  br label %29
29:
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
  %8 = load i32, ptr %2
  %9 = lshr i32 %8, 31
  %10 = getelementptr inbounds %struct.timespec, ptr %2, i32 0, i32 1
  %11 = load i32, ptr %10
  %12 = icmp ugt i32 %11, 999999999
  %13 = zext i1 %12 to i32
  %14 = or i32 %9, %13
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %47
16:
  %17 = icmp eq i32 %1, 0
  br i1 %17, label %19, label %18
18:
  call void @__symjit_sleep_until(i32 %0, ptr %2)
  br label %47
19:
  %20 = call zeroext i1 @__symjit_has_clock()
  br i1 %20, label %26, label %21
21:
  %22 = call zeroext i1 @__symjit_fixes_time()
  %23 = load i32, ptr @__symjit_concrete
  %24 = icmp ne i32 %23, 0
  %25 = select i1 %22, i1 true, i1 %24
  br i1 %25, label %26, label %47
26:
  %27 = load i32, ptr @passed
  %28 = sub i32 2147483646, %27
  %29 = icmp slt i32 %28, %8
  br i1 %29, label %30, label %31
30:
  call void @__symjit_fail(i64 7, ptr @.str.11)
  unreachable
31:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %32 = load i64, ptr @passed
  %33 = trunc i64 %32 to i32
  %34 = lshr i64 %32, 32
  %35 = trunc i64 %34 to i32
  %36 = add i32 %11, %35
  %37 = icmp sgt i32 %36, 999999999
  %38 = add i32 %8, %33
  %39 = zext i1 %37 to i32
  %40 = add i32 %38, %39
  %41 = select i1 %37, i32 -1000000000, i32 0
  %42 = add i32 %41, %36
  %43 = zext i32 %42 to i64
  %44 = shl i64 %43, 32
  %45 = zext i32 %40 to i64
  %46 = or i64 %44, %45
  store i64 %46, ptr @passed
  call void @__symjit_atomic(i64 0)
  br label %47
47:
  %48 = phi i32 [ 22, %7 ], [ 0, %18 ], [ 0, %21 ], [ 0, %31 ]
  ret i32 %48
}
define i32 @sleep(i32 %0) {
  %2 = call zeroext i1 @__symjit_has_clock()
  br i1 %2, label %8, label %3
3:
  %4 = call zeroext i1 @__symjit_fixes_time()
  %5 = load i32, ptr @__symjit_concrete
  %6 = icmp ne i32 %5, 0
  %7 = select i1 %4, i1 true, i1 %6
  br i1 %7, label %8, label %28
8:
  %9 = load i32, ptr @passed
  %10 = sub i32 2147483646, %9
  %11 = icmp slt i32 %10, %0
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str.11)
  unreachable
13:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %14 = load i64, ptr @passed
  %15 = trunc i64 %14 to i32
  %16 = lshr i64 %14, 32
  %17 = trunc i64 %16 to i32
  %18 = icmp sgt i32 %17, 999999999
  %19 = add i32 %15, %0
  %20 = zext i1 %18 to i32
  %21 = add i32 %19, %20
  %22 = select i1 %18, i32 -1000000000, i32 0
  %23 = add i32 %22, %17
  %24 = zext i32 %23 to i64
  %25 = shl i64 %24, 32
  %26 = zext i32 %21 to i64
  %27 = or i64 %25, %26
  store i64 %27, ptr @passed
  call void @__symjit_atomic(i64 0)
  br label %28
28:
  ret i32 0
}
define i32 @usleep(i32 %0) {
  %2 = udiv i32 %0, 1000000
  %3 = urem i32 %0, 1000000
  %4 = mul i32 %3, 1000
  %5 = call zeroext i1 @__symjit_has_clock()
  br i1 %5, label %11, label %6
6:
  %7 = call zeroext i1 @__symjit_fixes_time()
  %8 = load i32, ptr @__symjit_concrete
  %9 = icmp ne i32 %8, 0
  %10 = select i1 %7, i1 true, i1 %9
  br i1 %10, label %11, label %32
11:
  %12 = load i32, ptr @passed
  %13 = sub i32 2147483646, %12
  %14 = icmp slt i32 %13, %2
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str.11)
  unreachable
16:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %17 = load i64, ptr @passed
  %18 = trunc i64 %17 to i32
  %19 = lshr i64 %17, 32
  %20 = trunc i64 %19 to i32
  %21 = add i32 %4, %20
  %22 = icmp sgt i32 %21, 999999999
  %23 = add i32 %2, %18
  %24 = zext i1 %22 to i32
  %25 = add i32 %23, %24
  %26 = select i1 %22, i32 -1000000000, i32 0
  %27 = add i32 %26, %21
  %28 = zext i32 %27 to i64
  %29 = shl i64 %28, 32
  %30 = zext i32 %25 to i64
  %31 = or i64 %29, %30
  store i64 %31, ptr @passed
  call void @__symjit_atomic(i64 0)
  br label %32
32:
  ret i32 0
}
declare zeroext i1 @__symjit_fixes_time()
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_assume(i64, i64)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_fail(i64, ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i32 @llvm.smax.i32(i32, i32)
