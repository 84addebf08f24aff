; Generated from c/printf.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.sink = type { i32, ptr, i32, i32, i32 }
%struct.anon = type { [4 x i64] }
@__symjit_stdout = external global %struct.FILE
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
@.str.1 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@.str.2 = private unnamed_addr constant [38 x i8] c"the buffer is too small for this call\00"
define i32 @printf(ptr %0, ...) {
  %2 = alloca %struct.sink
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = load i32, ptr @__symjit_stdout
  %5 = and i32 %4, 8
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %12
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %17
9:
  %10 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i32 0, i32 2)
  %11 = call zeroext i1 @__symjit_permits(i32 %10, i1 zeroext false)
  br i1 %11, label %17, label %14
12:
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %13
  br label %14
14:
  %15 = load i32, ptr @__symjit_stdout
  %16 = or i32 %15, 32
  store i32 %16, ptr @__symjit_stdout
  br label %20
17:
  %18 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i32 0, i32 2)
  call void @llvm.memset.p0.i64(ptr %2, i8 0, i64 20, i1 false)
  store i32 %18, ptr %2
  %19 = call i32 @__symjit_format(ptr %2, ptr %0, ptr %3)
  br label %20
20:
  %21 = phi i32 [ %19, %17 ], [ -1, %14 ]
  call void @llvm.va_end(ptr %3)
  ret i32 %21
}
declare void @llvm.va_start(ptr)
declare void @llvm.va_end(ptr)
define i32 @vprintf(ptr %0, ptr %1) {
  %3 = alloca %struct.sink
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %1, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %1, %2 ]
  %9 = load i32, ptr @__symjit_stdout
  %10 = and i32 %9, 8
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %17
12:
  %13 = call zeroext i1 @__symjit_has_files()
  br i1 %13, label %14, label %22
14:
  %15 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i32 0, i32 2)
  %16 = call zeroext i1 @__symjit_permits(i32 %15, i1 zeroext false)
  br i1 %16, label %22, label %19
17:
  %18 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %18
  br label %19
19:
  %20 = load i32, ptr @__symjit_stdout
  %21 = or i32 %20, 32
  store i32 %21, ptr @__symjit_stdout
  br label %25
22:
  %23 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i32 0, i32 2)
  call void @llvm.memset.p0.i64(ptr %3, i8 0, i64 20, i1 false)
  store i32 %23, ptr %3
  %24 = call i32 @__symjit_format(ptr %3, ptr %0, ptr %8)
  br label %25
25:
  %26 = phi i32 [ %24, %22 ], [ -1, %19 ]
  ret i32 %26
}
declare zeroext i1 @__symjit_passes_cursor()
define i32 @fprintf(ptr %0, ptr %1, ...) {
  %3 = alloca %struct.sink
  %4 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %4)
  %5 = load i32, ptr %0
  %6 = and i32 %5, 8
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %14
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %19
10:
  %11 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %12 = load i32, ptr %11
  %13 = call zeroext i1 @__symjit_permits(i32 %12, i1 zeroext false)
  br i1 %13, label %19, label %16
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %16
16:
  %17 = load i32, ptr %0
  %18 = or i32 %17, 32
  store i32 %18, ptr %0
  br label %23
19:
  %20 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %21 = load i32, ptr %20
  call void @llvm.memset.p0.i64(ptr %3, i8 0, i64 20, i1 false)
  store i32 %21, ptr %3
  %22 = call i32 @__symjit_format(ptr %3, ptr %1, ptr %4)
  br label %23
23:
  %24 = phi i32 [ %22, %19 ], [ -1, %16 ]
  call void @llvm.va_end(ptr %4)
  ret i32 %24
}
define i32 @vfprintf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca %struct.sink
  %5 = alloca ptr
  %6 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %6, label %7, label %8
7:
  store ptr %2, ptr %5
  br label %8
8:
  %9 = phi ptr [ %5, %7 ], [ %2, %3 ]
  %10 = load i32, ptr %0
  %11 = and i32 %10, 8
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %13, label %19
13:
  %14 = call zeroext i1 @__symjit_has_files()
  br i1 %14, label %15, label %24
15:
  %16 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %17 = load i32, ptr %16
  %18 = call zeroext i1 @__symjit_permits(i32 %17, i1 zeroext false)
  br i1 %18, label %24, label %21
19:
  %20 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %20
  br label %21
21:
  %22 = load i32, ptr %0
  %23 = or i32 %22, 32
  store i32 %23, ptr %0
  br label %28
24:
  %25 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %26 = load i32, ptr %25
  call void @llvm.memset.p0.i64(ptr %4, i8 0, i64 20, i1 false)
  store i32 %26, ptr %4
  %27 = call i32 @__symjit_format(ptr %4, ptr %1, ptr %9)
  br label %28
28:
  %29 = phi i32 [ %27, %24 ], [ -1, %21 ]
  ret i32 %29
}
define i32 @dprintf(i32 %0, ptr %1, ...) {
  %3 = alloca %struct.sink
  %4 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %4)
  %5 = call zeroext i1 @__symjit_has_files()
  br i1 %5, label %6, label %8
6:
  %7 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext false)
  br i1 %7, label %12, label %14
8:
  %9 = add i32 %0, -3
  %10 = icmp ult i32 %9, -2
  br i1 %10, label %11, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
12:
  call void @llvm.memset.p0.i64(ptr %3, i8 0, i64 20, i1 false)
  store i32 %0, ptr %3
  %13 = call i32 @__symjit_format(ptr %3, ptr %1, ptr %4)
  br label %14
14:
  %15 = phi i32 [ %13, %12 ], [ -1, %6 ]
  call void @llvm.va_end(ptr %4)
  ret i32 %15
}
define i32 @vdprintf(i32 %0, ptr %1, ptr %2) {
  %4 = alloca %struct.sink
  %5 = alloca ptr
  %6 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %6, label %7, label %8
7:
  store ptr %2, ptr %5
  br label %8
8:
  %9 = phi ptr [ %5, %7 ], [ %2, %3 ]
  %10 = call zeroext i1 @__symjit_has_files()
  br i1 %10, label %11, label %13
11:
  %12 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext false)
  br i1 %12, label %17, label %19
13:
  %14 = add i32 %0, -3
  %15 = icmp ult i32 %14, -2
  br i1 %15, label %16, label %17
16:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
17:
  call void @llvm.memset.p0.i64(ptr %4, i8 0, i64 20, i1 false)
  store i32 %0, ptr %4
  %18 = call i32 @__symjit_format(ptr %4, ptr %1, ptr %9)
  br label %19
19:
  %20 = phi i32 [ %18, %17 ], [ -1, %11 ]
  ret i32 %20
}
define i32 @sprintf(ptr %0, ptr %1, ...) {
  %3 = alloca %struct.sink
  %4 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %4)
  store i32 -1, ptr %3
  %5 = getelementptr inbounds %struct.sink, ptr %3, i32 0, i32 1
  store ptr %0, ptr %5
  %6 = getelementptr inbounds %struct.sink, ptr %3, i32 0, i32 2
  store i32 -2, ptr %6
  %7 = getelementptr inbounds %struct.sink, ptr %3, i32 0, i32 3
  store i32 0, ptr %7
  %8 = getelementptr inbounds %struct.sink, ptr %3, i32 0, i32 4
  store i32 -1, ptr %8
  %9 = call i32 @__symjit_format(ptr %3, ptr %1, ptr %4)
  %10 = load i32, ptr %7
  %11 = load i32, ptr %6
  %12 = call i32 @llvm.umin.i32(i32 %10, i32 %11)
  %13 = load i32, ptr %8
  %14 = icmp ult i32 %12, %13
  br i1 %14, label %16, label %15
15:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
16:
  %17 = getelementptr inbounds i8, ptr %0, i32 %12
  store i8 0, ptr %17
  call void @llvm.va_end(ptr %4)
  ret i32 %9
}
define i32 @vsprintf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca %struct.sink
  %5 = alloca ptr
  %6 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %6, label %7, label %8
7:
  store ptr %2, ptr %5
  br label %8
8:
  %9 = phi ptr [ %5, %7 ], [ %2, %3 ]
  store i32 -1, ptr %4
  %10 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 1
  store ptr %0, ptr %10
  %11 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 2
  store i32 -2, ptr %11
  %12 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 3
  store i32 0, ptr %12
  %13 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 4
  store i32 -1, ptr %13
  %14 = call i32 @__symjit_format(ptr %4, ptr %1, ptr %9)
  %15 = load i32, ptr %12
  %16 = load i32, ptr %11
  %17 = call i32 @llvm.umin.i32(i32 %15, i32 %16)
  %18 = load i32, ptr %13
  %19 = icmp ult i32 %17, %18
  br i1 %19, label %21, label %20
20:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
21:
  %22 = getelementptr inbounds i8, ptr %0, i32 %17
  store i8 0, ptr %22
  ret i32 %14
}
define i32 @snprintf(ptr %0, i32 %1, ptr %2, ...) {
  %4 = alloca %struct.sink
  %5 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %5)
  store i32 -1, ptr %4
  %6 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 1
  store ptr %0, ptr %6
  %7 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 2
  %8 = icmp eq i32 %1, 0
  %9 = call i32 @llvm.usub.sat.i32(i32 %1, i32 1)
  store i32 %9, ptr %7
  %10 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 3
  store i32 0, ptr %10
  %11 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 4
  store i32 -1, ptr %11
  %12 = call i32 @__symjit_format(ptr %4, ptr %2, ptr %5)
  br i1 %8, label %22, label %13
13:
  %14 = load i32, ptr %10
  %15 = load i32, ptr %7
  %16 = call i32 @llvm.umin.i32(i32 %14, i32 %15)
  %17 = load i32, ptr %11
  %18 = icmp ult i32 %16, %17
  br i1 %18, label %20, label %19
19:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
20:
  %21 = getelementptr inbounds i8, ptr %0, i32 %16
  store i8 0, ptr %21
  br label %22
22:
  call void @llvm.va_end(ptr %5)
  ret i32 %12
}
define i32 @vsnprintf(ptr %0, i32 %1, ptr %2, ptr %3) {
  %5 = alloca %struct.sink
  %6 = alloca ptr
  %7 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %7, label %8, label %9
8:
  store ptr %3, ptr %6
  br label %9
9:
  %10 = phi ptr [ %6, %8 ], [ %3, %4 ]
  store i32 -1, ptr %5
  %11 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 1
  store ptr %0, ptr %11
  %12 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 2
  %13 = icmp eq i32 %1, 0
  %14 = call i32 @llvm.usub.sat.i32(i32 %1, i32 1)
  store i32 %14, ptr %12
  %15 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 3
  store i32 0, ptr %15
  %16 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 4
  store i32 -1, ptr %16
  %17 = call i32 @__symjit_format(ptr %5, ptr %2, ptr %10)
  br i1 %13, label %27, label %18
18:
  %19 = load i32, ptr %15
  %20 = load i32, ptr %12
  %21 = call i32 @llvm.umin.i32(i32 %19, i32 %20)
  %22 = load i32, ptr %16
  %23 = icmp ult i32 %21, %22
  br i1 %23, label %25, label %24
24:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
25:
  %26 = getelementptr inbounds i8, ptr %0, i32 %21
  store i8 0, ptr %26
  br label %27
27:
  ret i32 %17
}
define i32 @asprintf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = call i32 @to_heap(ptr %0, ptr %1, ptr %3)
  call void @llvm.va_end(ptr %3)
  ret i32 %4
}
define internal i32 @to_heap(ptr %0, ptr %1, ptr %2) unnamed_addr {
  %4 = alloca %struct.sink
  %5 = alloca %struct.sink
  %6 = alloca [1 x %struct.anon]
  call void @llvm.va_copy(ptr %6, ptr %2)
  store i32 -1, ptr %5
  %7 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 1
  store ptr null, ptr %7
  %8 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 2
  store i32 0, ptr %8
  %9 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 3
  store i32 0, ptr %9
  %10 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 4
  store i32 -1, ptr %10
  %11 = call i32 @__symjit_format(ptr %5, ptr %1, ptr %2)
  %12 = icmp sgt i32 %11, -1
  br i1 %12, label %13, label %35
13:
  %14 = add i32 %11, 1
  %15 = call ptr @malloc(i32 %14)
  %16 = icmp eq ptr %15, null
  br i1 %16, label %35, label %17
17:
  store ptr %15, ptr %0
  store i32 -1, ptr %4
  %18 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 1
  store ptr %15, ptr %18
  %19 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 2
  %20 = icmp eq i32 %14, 0
  %21 = call i32 @llvm.usub.sat.i32(i32 %14, i32 1)
  store i32 %21, ptr %19
  %22 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 3
  store i32 0, ptr %22
  %23 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 4
  store i32 -1, ptr %23
  %24 = call i32 @__symjit_format(ptr %4, ptr %1, ptr %6)
  br i1 %20, label %34, label %25
25:
  %26 = load i32, ptr %22
  %27 = load i32, ptr %19
  %28 = call i32 @llvm.umin.i32(i32 %26, i32 %27)
  %29 = load i32, ptr %23
  %30 = icmp ult i32 %28, %29
  br i1 %30, label %32, label %31
31:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
32:
  %33 = getelementptr inbounds i8, ptr %15, i32 %28
  store i8 0, ptr %33
  br label %34
34:
  br label %35
35:
  %36 = phi i32 [ %11, %3 ], [ %11, %34 ], [ -1, %13 ]
  call void @llvm.va_end(ptr %6)
  ret i32 %36
}
define i32 @vasprintf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %2, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %2, %3 ]
  %9 = call i32 @to_heap(ptr %0, ptr %1, ptr %8)
  ret i32 %9
}
define i32 @__printf_chk(i32 %0, ptr %1, ...) {
  %3 = alloca %struct.sink
  %4 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %4)
  %5 = load i32, ptr @__symjit_stdout
  %6 = and i32 %5, 8
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %13
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %18
10:
  %11 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i32 0, i32 2)
  %12 = call zeroext i1 @__symjit_permits(i32 %11, i1 zeroext false)
  br i1 %12, label %18, label %15
13:
  %14 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %14
  br label %15
15:
  %16 = load i32, ptr @__symjit_stdout
  %17 = or i32 %16, 32
  store i32 %17, ptr @__symjit_stdout
  br label %21
18:
  %19 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i32 0, i32 2)
  call void @llvm.memset.p0.i64(ptr %3, i8 0, i64 20, i1 false)
  store i32 %19, ptr %3
  %20 = call i32 @__symjit_format(ptr %3, ptr %1, ptr %4)
  br label %21
21:
  %22 = phi i32 [ %20, %18 ], [ -1, %15 ]
  call void @llvm.va_end(ptr %4)
  ret i32 %22
}
define i32 @__vprintf_chk(i32 %0, ptr %1, ptr %2) {
  %4 = alloca %struct.sink
  %5 = alloca ptr
  %6 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %6, label %7, label %8
7:
  store ptr %2, ptr %5
  br label %8
8:
  %9 = phi ptr [ %5, %7 ], [ %2, %3 ]
  %10 = load i32, ptr @__symjit_stdout
  %11 = and i32 %10, 8
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %13, label %18
13:
  %14 = call zeroext i1 @__symjit_has_files()
  br i1 %14, label %15, label %23
15:
  %16 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i32 0, i32 2)
  %17 = call zeroext i1 @__symjit_permits(i32 %16, i1 zeroext false)
  br i1 %17, label %23, label %20
18:
  %19 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %19
  br label %20
20:
  %21 = load i32, ptr @__symjit_stdout
  %22 = or i32 %21, 32
  store i32 %22, ptr @__symjit_stdout
  br label %26
23:
  %24 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i32 0, i32 2)
  call void @llvm.memset.p0.i64(ptr %4, i8 0, i64 20, i1 false)
  store i32 %24, ptr %4
  %25 = call i32 @__symjit_format(ptr %4, ptr %1, ptr %9)
  br label %26
26:
  %27 = phi i32 [ %25, %23 ], [ -1, %20 ]
  ret i32 %27
}
define i32 @__fprintf_chk(ptr %0, i32 %1, ptr %2, ...) {
  %4 = alloca %struct.sink
  %5 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %5)
  %6 = load i32, ptr %0
  %7 = and i32 %6, 8
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %9, label %15
9:
  %10 = call zeroext i1 @__symjit_has_files()
  br i1 %10, label %11, label %20
11:
  %12 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %13 = load i32, ptr %12
  %14 = call zeroext i1 @__symjit_permits(i32 %13, i1 zeroext false)
  br i1 %14, label %20, label %17
15:
  %16 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %16
  br label %17
17:
  %18 = load i32, ptr %0
  %19 = or i32 %18, 32
  store i32 %19, ptr %0
  br label %24
20:
  %21 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %22 = load i32, ptr %21
  call void @llvm.memset.p0.i64(ptr %4, i8 0, i64 20, i1 false)
  store i32 %22, ptr %4
  %23 = call i32 @__symjit_format(ptr %4, ptr %2, ptr %5)
  br label %24
24:
  %25 = phi i32 [ %23, %20 ], [ -1, %17 ]
  call void @llvm.va_end(ptr %5)
  ret i32 %25
}
define i32 @__vfprintf_chk(ptr %0, i32 %1, ptr %2, ptr %3) {
  %5 = alloca %struct.sink
  %6 = alloca ptr
  %7 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %7, label %8, label %9
8:
  store ptr %3, ptr %6
  br label %9
9:
  %10 = phi ptr [ %6, %8 ], [ %3, %4 ]
  %11 = load i32, ptr %0
  %12 = and i32 %11, 8
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %20
14:
  %15 = call zeroext i1 @__symjit_has_files()
  br i1 %15, label %16, label %25
16:
  %17 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %18 = load i32, ptr %17
  %19 = call zeroext i1 @__symjit_permits(i32 %18, i1 zeroext false)
  br i1 %19, label %25, label %22
20:
  %21 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %21
  br label %22
22:
  %23 = load i32, ptr %0
  %24 = or i32 %23, 32
  store i32 %24, ptr %0
  br label %29
25:
  %26 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %27 = load i32, ptr %26
  call void @llvm.memset.p0.i64(ptr %5, i8 0, i64 20, i1 false)
  store i32 %27, ptr %5
  %28 = call i32 @__symjit_format(ptr %5, ptr %2, ptr %10)
  br label %29
29:
  %30 = phi i32 [ %28, %25 ], [ -1, %22 ]
  ret i32 %30
}
define i32 @__dprintf_chk(i32 %0, i32 %1, ptr %2, ...) {
  %4 = alloca %struct.sink
  %5 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %5)
  %6 = call zeroext i1 @__symjit_has_files()
  br i1 %6, label %7, label %9
7:
  %8 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext false)
  br i1 %8, label %13, label %15
9:
  %10 = add i32 %0, -3
  %11 = icmp ult i32 %10, -2
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  call void @llvm.memset.p0.i64(ptr %4, i8 0, i64 20, i1 false)
  store i32 %0, ptr %4
  %14 = call i32 @__symjit_format(ptr %4, ptr %2, ptr %5)
  br label %15
15:
  %16 = phi i32 [ %14, %13 ], [ -1, %7 ]
  call void @llvm.va_end(ptr %5)
  ret i32 %16
}
define i32 @__vdprintf_chk(i32 %0, i32 %1, ptr %2, ptr %3) {
  %5 = alloca %struct.sink
  %6 = alloca ptr
  %7 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %7, label %8, label %9
8:
  store ptr %3, ptr %6
  br label %9
9:
  %10 = phi ptr [ %6, %8 ], [ %3, %4 ]
  %11 = call zeroext i1 @__symjit_has_files()
  br i1 %11, label %12, label %14
12:
  %13 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext false)
  br i1 %13, label %18, label %20
14:
  %15 = add i32 %0, -3
  %16 = icmp ult i32 %15, -2
  br i1 %16, label %17, label %18
17:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
18:
  call void @llvm.memset.p0.i64(ptr %5, i8 0, i64 20, i1 false)
  store i32 %0, ptr %5
  %19 = call i32 @__symjit_format(ptr %5, ptr %2, ptr %10)
  br label %20
20:
  %21 = phi i32 [ %19, %18 ], [ -1, %12 ]
  ret i32 %21
}
define i32 @__asprintf_chk(ptr %0, i32 %1, ptr %2, ...) {
  %4 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %4)
  %5 = call i32 @to_heap(ptr %0, ptr %2, ptr %4)
  call void @llvm.va_end(ptr %4)
  ret i32 %5
}
define i32 @__vasprintf_chk(ptr %0, i32 %1, ptr %2, ptr %3) {
  %5 = alloca ptr
  %6 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %6, label %7, label %8
7:
  store ptr %3, ptr %5
  br label %8
8:
  %9 = phi ptr [ %5, %7 ], [ %3, %4 ]
  %10 = call i32 @to_heap(ptr %0, ptr %2, ptr %9)
  ret i32 %10
}
define i32 @__sprintf_chk(ptr %0, i32 %1, i32 %2, ptr %3, ...) {
  %5 = alloca %struct.sink
  %6 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %6)
  store i32 -1, ptr %5
  %7 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 1
  store ptr %0, ptr %7
  %8 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 2
  %9 = icmp eq i32 %2, 0
  %10 = call i32 @llvm.usub.sat.i32(i32 %2, i32 1)
  store i32 %10, ptr %8
  %11 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 3
  store i32 0, ptr %11
  %12 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 4
  store i32 -1, ptr %12
  %13 = call i32 @__symjit_format(ptr %5, ptr %3, ptr %6)
  br i1 %9, label %23, label %14
14:
  %15 = load i32, ptr %11
  %16 = load i32, ptr %8
  %17 = call i32 @llvm.umin.i32(i32 %15, i32 %16)
  %18 = load i32, ptr %12
  %19 = icmp ult i32 %17, %18
  br i1 %19, label %21, label %20
20:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
21:
  %22 = getelementptr inbounds i8, ptr %0, i32 %17
  store i8 0, ptr %22
  br label %23
23:
  %24 = icmp sgt i32 %13, -1
  %25 = add i32 %13, 1
  %26 = icmp ugt i32 %25, %2
  %27 = and i1 %24, %26
  br i1 %27, label %28, label %29
28:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
29:
  call void @llvm.va_end(ptr %6)
  ret i32 %13
}
define i32 @__vsprintf_chk(ptr %0, i32 %1, i32 %2, ptr %3, ptr %4) {
  %6 = alloca %struct.sink
  %7 = alloca ptr
  %8 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %8, label %9, label %10
9:
  store ptr %4, ptr %7
  br label %10
10:
  %11 = phi ptr [ %7, %9 ], [ %4, %5 ]
  store i32 -1, ptr %6
  %12 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 1
  store ptr %0, ptr %12
  %13 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 2
  %14 = icmp eq i32 %2, 0
  %15 = call i32 @llvm.usub.sat.i32(i32 %2, i32 1)
  store i32 %15, ptr %13
  %16 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 3
  store i32 0, ptr %16
  %17 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 4
  store i32 -1, ptr %17
  %18 = call i32 @__symjit_format(ptr %6, ptr %3, ptr %11)
  br i1 %14, label %28, label %19
19:
  %20 = load i32, ptr %16
  %21 = load i32, ptr %13
  %22 = call i32 @llvm.umin.i32(i32 %20, i32 %21)
  %23 = load i32, ptr %17
  %24 = icmp ult i32 %22, %23
  br i1 %24, label %26, label %25
25:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
26:
  %27 = getelementptr inbounds i8, ptr %0, i32 %22
  store i8 0, ptr %27
  br label %28
28:
  %29 = icmp sgt i32 %18, -1
  %30 = add i32 %18, 1
  %31 = icmp ugt i32 %30, %2
  %32 = and i1 %29, %31
  br i1 %32, label %33, label %34
33:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
34:
  ret i32 %18
}
define i32 @__snprintf_chk(ptr %0, i32 %1, i32 %2, i32 %3, ptr %4, ...) {
  %6 = alloca %struct.sink
  %7 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %7)
  %8 = icmp ugt i32 %1, %3
  br i1 %8, label %9, label %10
9:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
10:
  store i32 -1, ptr %6
  %11 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 1
  store ptr %0, ptr %11
  %12 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 2
  %13 = icmp eq i32 %1, 0
  %14 = call i32 @llvm.usub.sat.i32(i32 %1, i32 1)
  store i32 %14, ptr %12
  %15 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 3
  store i32 0, ptr %15
  %16 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 4
  store i32 -1, ptr %16
  %17 = call i32 @__symjit_format(ptr %6, ptr %4, ptr %7)
  br i1 %13, label %27, label %18
18:
  %19 = load i32, ptr %15
  %20 = load i32, ptr %12
  %21 = call i32 @llvm.umin.i32(i32 %19, i32 %20)
  %22 = load i32, ptr %16
  %23 = icmp ult i32 %21, %22
  br i1 %23, label %25, label %24
24:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
25:
  %26 = getelementptr inbounds i8, ptr %0, i32 %21
  store i8 0, ptr %26
  br label %27
27:
  call void @llvm.va_end(ptr %7)
  ret i32 %17
}
define i32 @__vsnprintf_chk(ptr %0, i32 %1, i32 %2, i32 %3, ptr %4, ptr %5) {
  %7 = alloca %struct.sink
  %8 = alloca ptr
  %9 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %9, label %10, label %11
10:
  store ptr %5, ptr %8
  br label %11
11:
  %12 = phi ptr [ %8, %10 ], [ %5, %6 ]
  %13 = icmp ugt i32 %1, %3
  br i1 %13, label %14, label %15
14:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
15:
  store i32 -1, ptr %7
  %16 = getelementptr inbounds %struct.sink, ptr %7, i32 0, i32 1
  store ptr %0, ptr %16
  %17 = getelementptr inbounds %struct.sink, ptr %7, i32 0, i32 2
  %18 = icmp eq i32 %1, 0
  %19 = call i32 @llvm.usub.sat.i32(i32 %1, i32 1)
  store i32 %19, ptr %17
  %20 = getelementptr inbounds %struct.sink, ptr %7, i32 0, i32 3
  store i32 0, ptr %20
  %21 = getelementptr inbounds %struct.sink, ptr %7, i32 0, i32 4
  store i32 -1, ptr %21
  %22 = call i32 @__symjit_format(ptr %7, ptr %4, ptr %12)
  br i1 %18, label %32, label %23
23:
  %24 = load i32, ptr %20
  %25 = load i32, ptr %17
  %26 = call i32 @llvm.umin.i32(i32 %24, i32 %25)
  %27 = load i32, ptr %21
  %28 = icmp ult i32 %26, %27
  br i1 %28, label %30, label %29
29:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
30:
  %31 = getelementptr inbounds i8, ptr %0, i32 %26
  store i8 0, ptr %31
  br label %32
32:
  ret i32 %22
}
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1)
declare i32 @__symjit_format(ptr, ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare void @llvm.va_copy(ptr, ptr)
declare ptr @malloc(i32)
declare i32 @llvm.usub.sat.i32(i32, i32)
declare i32 @llvm.umin.i32(i32, i32)
