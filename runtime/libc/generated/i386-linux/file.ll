; Generated from c/file.c by generate.sh. Do not edit.
%struct.opening = type { ptr, i32, i32, [4 x i8], i64 }
%struct.file = type { i32, ptr, i32, i32, i8, ptr, ptr, i32, i32, i32, i32, i32 }
@closed = internal global %struct.opening zeroinitializer
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [66 x i8] c"using a standard stream as a file: it may be a pipe or a terminal\00"
@.str.1 = private unnamed_addr constant [31 x i8] c"more than 256 file descriptors\00"
@.str.2 = private unnamed_addr constant [95 x i8] c"opening a file while standard output or standard error is closed\0Ahelp: use `dup2` or `freopen`\00"
@.str.3 = private unnamed_addr constant [53 x i8] c"reading a file that has a shared mapping for writing\00"
@.str.4 = private unnamed_addr constant [31 x i8] c"changing a file that is mapped\00"
@.str.5 = private unnamed_addr constant [24 x i8] c"a file of 1 GiB or more\00"
@standard = internal global [3 x %struct.opening] [%struct.opening { ptr null, i32 0, i32 0, [4 x i8] undef, i64 0 }, %struct.opening { ptr null, i32 1, i32 1, [4 x i8] undef, i64 0 }, %struct.opening { ptr null, i32 2, i32 1, [4 x i8] undef, i64 0 }]
@descriptors = internal unnamed_addr global <{ ptr, ptr, ptr, [253 x ptr] }> <{ ptr @standard, ptr getelementptr (i8, ptr @standard, i64 24), ptr getelementptr (i8, ptr @standard, i64 48), [253 x ptr] zeroinitializer }>
@.str.7 = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
@.str.8 = private unnamed_addr constant [54 x i8] c"a standard stream that is used in the other direction\00"
@.str.9 = private unnamed_addr constant [21 x i8] c"the size of a folder\00"
@.str.10 = private unnamed_addr constant [131 x i8] c"the file `@`, of which nothing is known\0Ahelp: pass `--sym-file @ N` for N arbitrary bytes, `--file @` for a copy, or `--no-file @`\00"
@.str.11 = private unnamed_addr constant [22 x i8] c"seeking data or holes\00"
@.str.12 = private unnamed_addr constant [38 x i8] c"a position of 2 GiB or more in a file\00"
define ptr @__symjit_opening(i32 %0) {
  %2 = icmp sgt i32 %0, 255
  br i1 %2, label %9, label %3
3:
  %4 = icmp sgt i32 %0, -1
  br i1 %4, label %5, label %12
5:
  %6 = getelementptr inbounds [256 x ptr], ptr @descriptors, i32 0, i32 %0
  %7 = load ptr, ptr %6
  %8 = icmp eq ptr %7, null
  br i1 %8, label %9, label %10
9:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
10:
  %11 = icmp eq ptr %7, @closed
  br i1 %11, label %12, label %14
12:
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %13
  br label %14
14:
  %15 = phi ptr [ null, %12 ], [ %7, %10 ]
  ret ptr %15
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define ptr @__symjit_file_opening(i32 %0) {
  %2 = call ptr @__symjit_opening(i32 %0)
  %3 = icmp eq ptr %2, null
  br i1 %3, label %8, label %4
4:
  %5 = load ptr, ptr %2
  %6 = icmp eq ptr %5, null
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
8:
  ret ptr %2
}
define weak void @__symjit_set_descriptor(i32 %0, ptr %1) {
  %3 = icmp sgt i32 %0, 255
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
5:
  %6 = icmp eq ptr %1, null
  %7 = select i1 %6, ptr @closed, ptr %1
  %8 = getelementptr inbounds [256 x ptr], ptr @descriptors, i32 0, i32 %0
  store ptr %7, ptr %8
  ret void
}
define i32 @__symjit_add_descriptor(ptr %0) {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %19, label %3
3:
  %4 = phi i32 [ %11, %10 ], [ 0, %1 ]
  %5 = getelementptr inbounds [256 x ptr], ptr @descriptors, i32 0, i32 %4
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  %8 = icmp eq ptr %6, @closed
  %9 = or i1 %7, %8
  br i1 %9, label %13, label %10
10:
  %11 = add i32 %4, 1
  %12 = icmp eq i32 %11, 256
  br i1 %12, label %13, label %3
13:
  %14 = phi i32 [ %4, %3 ], [ 256, %10 ]
  %15 = add i32 %14, -1
  %16 = icmp ult i32 %15, 2
  br i1 %16, label %17, label %18
17:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
18:
  call void @__symjit_set_descriptor(i32 %14, ptr %0)
  br label %19
19:
  %20 = phi i32 [ %14, %18 ], [ -1, %1 ]
  ret i32 %20
}
define zeroext i1 @__symjit_permits(i32 %0, i1 zeroext %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_opening(i32 %0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %22, label %5
5:
  %6 = getelementptr inbounds %struct.opening, ptr %3, i32 0, i32 2
  %7 = load i32, ptr %6
  %8 = and i32 %7, 3
  %9 = zext i1 %1 to i32
  %10 = icmp eq i32 %8, %9
  %11 = load ptr, ptr %3
  %12 = icmp eq ptr %11, null
  br i1 %10, label %13, label %15
13:
  br i1 %12, label %14, label %19
14:
  call void @__symjit_fail(i64 7, ptr @.str.8)
  unreachable
15:
  br i1 %12, label %22, label %16
16:
  %17 = load i32, ptr %11
  %18 = icmp eq i32 %17, 1
  br i1 %18, label %19, label %22
19:
  %20 = phi i32 [ 9, %13 ], [ 21, %16 ]
  %21 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %20, ptr %21
  br label %22
22:
  %23 = phi i1 [ false, %2 ], [ true, %16 ], [ true, %15 ], [ false, %19 ]
  call void @__symjit_atomic(i64 0)
  ret i1 %23
}
define zeroext i1 @__symjit_is_redirected(i32 %0) {
  %2 = getelementptr inbounds [256 x ptr], ptr @descriptors, i32 0, i32 %0
  %3 = load ptr, ptr %2
  %4 = icmp eq ptr %3, @closed
  br i1 %4, label %8, label %5
5:
  %6 = load ptr, ptr %3
  %7 = icmp ne ptr %6, null
  br label %8
8:
  %9 = phi i1 [ true, %1 ], [ %7, %5 ]
  ret i1 %9
}
define i32 @__symjit_read_at(ptr %0, i64 %1, ptr %2, i32 %3) {
  %5 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 11
  %6 = load i32, ptr %5
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %9, label %8
8:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
9:
  %10 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 5
  %11 = load ptr, ptr %10
  %12 = icmp eq ptr %11, null
  br i1 %12, label %14, label %13
13:
  call void @__symjit_unsupported_name(ptr @.str.10, ptr %11)
  unreachable
14:
  %15 = load i32, ptr %0
  %16 = icmp eq i32 %15, 1
  br i1 %16, label %17, label %18
17:
  call void @__symjit_fail(i64 7, ptr @.str.9)
  unreachable
18:
  %19 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 2
  %20 = load i32, ptr %19
  %21 = zext i32 %20 to i64
  %22 = icmp ugt i64 %21, %1
  br i1 %22, label %23, label %31
23:
  %24 = trunc i64 %1 to i32
  %25 = sub i32 %20, %24
  %26 = call i32 @llvm.umin.i32(i32 %3, i32 %25)
  %27 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 1
  %28 = load ptr, ptr %27
  %29 = getelementptr inbounds i8, ptr %28, i32 %24
  %30 = zext i32 %26 to i64
  call void @__symjit_copy(ptr %2, ptr %29, i64 %30, i64 1)
  br label %31
31:
  %32 = phi i32 [ %26, %23 ], [ 0, %18 ]
  ret i32 %32
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define void @__symjit_resize(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 10
  %4 = load i32, ptr %3
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %7, label %6
6:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
7:
  %8 = icmp ugt i64 %1, 1073741823
  br i1 %8, label %9, label %10
9:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
10:
  %11 = load i32, ptr %0
  %12 = icmp eq i32 %11, 2
  br i1 %12, label %56, label %13
13:
  %14 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 3
  %15 = load i32, ptr %14
  %16 = zext i32 %15 to i64
  %17 = icmp ult i64 %16, %1
  br i1 %17, label %18, label %43
18:
  %19 = call i32 @llvm.umax.i32(i32 %15, i32 32)
  br label %20
20:
  %21 = phi i32 [ %19, %18 ], [ %24, %20 ]
  %22 = zext i32 %21 to i64
  %23 = icmp ult i64 %22, %1
  %24 = shl i32 %21, 1
  br i1 %23, label %20, label %25
25:
  %26 = call ptr @__symjit_allocate(i64 4, i64 %22, i64 1)
  %27 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 2
  %28 = load i32, ptr %27
  %29 = icmp eq i32 %28, 0
  br i1 %29, label %34, label %30
30:
  %31 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 1
  %32 = load ptr, ptr %31
  %33 = zext i32 %28 to i64
  call void @__symjit_copy(ptr %26, ptr %32, i64 %33, i64 0)
  br label %34
34:
  %35 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 4
  %36 = load i8, ptr %35
  %37 = icmp eq i8 %36, 0
  br i1 %37, label %41, label %38
38:
  %39 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 1
  %40 = load ptr, ptr %39
  call void @__symjit_free(i64 4, ptr %40)
  br label %41
41:
  %42 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 1
  store ptr %26, ptr %42
  store i32 %21, ptr %14
  store i8 1, ptr %35
  br label %43
43:
  %44 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 2
  %45 = load i32, ptr %44
  %46 = zext i32 %45 to i64
  %47 = icmp ugt i64 %46, %1
  br i1 %47, label %48, label %54
48:
  %49 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 1
  %50 = load ptr, ptr %49
  %51 = trunc i64 %1 to i32
  %52 = getelementptr inbounds i8, ptr %50, i32 %51
  %53 = sub i64 %46, %1
  call void @__symjit_fill(ptr %52, i64 0, i64 %53)
  br label %54
54:
  %55 = trunc i64 %1 to i32
  store i32 %55, ptr %44
  br label %56
56:
  ret void
}
declare void @__symjit_fill(ptr, i64, i64)
define i32 @__symjit_write_at(ptr %0, i64 %1, ptr %2, i32 %3) {
  %5 = icmp eq i32 %3, 0
  br i1 %5, label %23, label %6
6:
  %7 = icmp slt i32 %3, 0
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
9:
  %10 = load i32, ptr %0
  %11 = icmp eq i32 %10, 2
  br i1 %11, label %23, label %12
12:
  %13 = zext i32 %3 to i64
  %14 = add i64 %13, %1
  %15 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 2
  %16 = load i32, ptr %15
  %17 = zext i32 %16 to i64
  %18 = call i64 @llvm.umax.i64(i64 %14, i64 %17)
  call void @__symjit_resize(ptr %0, i64 %18)
  %19 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 1
  %20 = load ptr, ptr %19
  %21 = trunc i64 %1 to i32
  %22 = getelementptr inbounds i8, ptr %20, i32 %21
  call void @__symjit_copy(ptr %22, ptr %2, i64 %13, i64 1)
  br label %23
23:
  %24 = phi i32 [ %3, %12 ], [ 0, %4 ], [ %3, %9 ]
  ret i32 %24
}
define i32 @__symjit_read_file(i32 %0, ptr %1, i32 %2) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %4 = call ptr @__symjit_opening(i32 %0)
  %5 = icmp eq ptr %4, null
  br i1 %5, label %28, label %6
6:
  %7 = load ptr, ptr %4
  %8 = icmp eq ptr %7, null
  br i1 %8, label %9, label %21
9:
  %10 = icmp eq i32 %2, 0
  br i1 %10, label %28, label %11
11:
  %12 = phi i32 [ %18, %16 ], [ 0, %9 ]
  %13 = call i64 @__symjit_read_byte()
  %14 = trunc i64 %13 to i32
  %15 = icmp eq i32 %14, -1
  br i1 %15, label %28, label %16
16:
  %17 = trunc i64 %13 to i8
  %18 = add i32 %12, 1
  %19 = getelementptr inbounds i8, ptr %1, i32 %12
  store i8 %17, ptr %19
  %20 = icmp eq i32 %18, %2
  br i1 %20, label %28, label %11
21:
  %22 = getelementptr inbounds %struct.opening, ptr %4, i32 0, i32 4
  %23 = load i64, ptr %22
  %24 = call i32 @__symjit_read_at(ptr %7, i64 %23, ptr %1, i32 %2)
  %25 = sext i32 %24 to i64
  %26 = load i64, ptr %22
  %27 = add i64 %26, %25
  store i64 %27, ptr %22
  br label %28
28:
  %29 = phi i32 [ %24, %21 ], [ 0, %3 ], [ 0, %9 ], [ %12, %11 ], [ %2, %16 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %29
}
define i32 @__symjit_read_file_byte(i32 %0) {
  %2 = alloca i8
  %3 = call i32 @__symjit_read_file(i32 %0, ptr %2, i32 1)
  %4 = icmp eq i32 %3, 0
  %5 = load i8, ptr %2
  %6 = zext i8 %5 to i32
  %7 = select i1 %4, i32 -1, i32 %6
  ret i32 %7
}
define i32 @__symjit_write_file(i32 %0, ptr %1, i32 %2) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %4 = call ptr @__symjit_opening(i32 %0)
  %5 = icmp eq ptr %4, null
  br i1 %5, label %37, label %6
6:
  %7 = load ptr, ptr %4
  %8 = icmp eq ptr %7, null
  br i1 %8, label %9, label %14
9:
  %10 = getelementptr inbounds %struct.opening, ptr %4, i32 0, i32 1
  %11 = load i32, ptr %10
  %12 = sext i32 %11 to i64
  %13 = zext i32 %2 to i64
  call void @__symjit_write(i64 %12, ptr %1, i64 %13)
  br label %37
14:
  %15 = getelementptr inbounds %struct.opening, ptr %4, i32 0, i32 2
  %16 = load i32, ptr %15
  %17 = and i32 %16, 1024
  %18 = icmp ne i32 %17, 0
  %19 = icmp ne i32 %2, 0
  %20 = and i1 %19, %18
  br i1 %20, label %21, label %26
21:
  %22 = getelementptr inbounds %struct.file, ptr %7, i32 0, i32 2
  %23 = load i32, ptr %22
  %24 = zext i32 %23 to i64
  %25 = getelementptr inbounds %struct.opening, ptr %4, i32 0, i32 4
  store i64 %24, ptr %25
  br label %26
26:
  %27 = getelementptr inbounds %struct.opening, ptr %4, i32 0, i32 4
  %28 = load i64, ptr %27
  %29 = call i32 @__symjit_write_at(ptr %7, i64 %28, ptr %1, i32 %2)
  %30 = load ptr, ptr %4
  %31 = load i32, ptr %30
  %32 = icmp eq i32 %31, 2
  br i1 %32, label %37, label %33
33:
  %34 = zext i32 %2 to i64
  %35 = load i64, ptr %27
  %36 = add i64 %35, %34
  store i64 %36, ptr %27
  br label %37
37:
  %38 = phi i32 [ %2, %9 ], [ -1, %3 ], [ %2, %33 ], [ %2, %26 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %38
}
define i64 @__symjit_seek(i32 %0, i64 %1, i32 %2) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %4 = call ptr @__symjit_opening(i32 %0)
  %5 = icmp eq ptr %4, null
  br i1 %5, label %50, label %6
6:
  %7 = load ptr, ptr %4
  %8 = icmp eq ptr %7, null
  br i1 %8, label %9, label %10
9:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
10:
  %11 = add i32 %2, -3
  %12 = icmp ult i32 %11, 2
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str.11)
  unreachable
14:
  %15 = getelementptr inbounds %struct.file, ptr %7, i32 0, i32 5
  %16 = load ptr, ptr %15
  %17 = icmp eq ptr %16, null
  br i1 %17, label %19, label %18
18:
  call void @__symjit_unsupported_name(ptr @.str.10, ptr %16)
  unreachable
19:
  %20 = load i32, ptr %7
  %21 = icmp eq i32 %20, 1
  br i1 %21, label %22, label %23
22:
  call void @__symjit_fail(i64 7, ptr @.str.9)
  unreachable
23:
  switch i32 %2, label %27 [
  i32 0, label %31
  i32 1, label %24
  ]
24:
  %25 = getelementptr inbounds %struct.opening, ptr %4, i32 0, i32 4
  %26 = load i64, ptr %25
  br label %31
27:
  %28 = getelementptr inbounds %struct.file, ptr %7, i32 0, i32 2
  %29 = load i32, ptr %28
  %30 = zext i32 %29 to i64
  br label %31
31:
  %32 = phi i64 [ 0, %23 ], [ %26, %24 ], [ %30, %27 ]
  %33 = icmp ugt i32 %2, 2
  br i1 %33, label %34, label %36
34:
  %35 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %35
  br label %50
36:
  %37 = icmp eq i32 %20, 2
  br i1 %37, label %50, label %38
38:
  %39 = sub i64 0, %32
  %40 = icmp sgt i64 %39, %1
  br i1 %40, label %41, label %43
41:
  %42 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %42
  br label %50
43:
  %44 = sub i64 2147483647, %32
  %45 = icmp slt i64 %44, %1
  br i1 %45, label %46, label %47
46:
  call void @__symjit_fail(i64 7, ptr @.str.12)
  unreachable
47:
  %48 = add i64 %32, %1
  %49 = getelementptr inbounds %struct.opening, ptr %4, i32 0, i32 4
  store i64 %48, ptr %49
  br label %50
50:
  %51 = phi i64 [ -1, %34 ], [ -1, %41 ], [ %48, %47 ], [ 0, %36 ], [ -1, %3 ]
  call void @__symjit_atomic(i64 0)
  ret i64 %51
}
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_unsupported_name(ptr, ptr)
declare ptr @__symjit_allocate(i64, i64, i64)
declare void @__symjit_free(i64, ptr)
declare i64 @__symjit_read_byte()
declare void @__symjit_write(i64, ptr, i64)
declare i32 @llvm.umin.i32(i32, i32)
declare i32 @llvm.umax.i32(i32, i32)
declare i64 @llvm.umax.i64(i64, i64)
