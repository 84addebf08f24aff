; Generated from c/file.c by generate.sh. Do not edit.
%struct.opening = type { ptr, i32, i32, i64 }
%struct.file = type { i32, ptr, i64, i64, i8, ptr, ptr, i32, i32, i32, i32, i32 }
@closed = internal global %struct.opening zeroinitializer
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [66 x i8] c"using a standard stream as a file: it may be a pipe or a terminal\00"
@.str.1 = private unnamed_addr constant [31 x i8] c"more than 256 file descriptors\00"
@.str.2 = private unnamed_addr constant [95 x i8] c"opening a file while standard output or standard error is closed\0Ahelp: use `dup2` or `freopen`\00"
@.str.3 = private unnamed_addr constant [53 x i8] c"reading a file that has a shared mapping for writing\00"
@.str.4 = private unnamed_addr constant [31 x i8] c"changing a file that is mapped\00"
@.str.5 = private unnamed_addr constant [24 x i8] c"a file of 1 GiB or more\00"
@standard = internal global [3 x %struct.opening] [%struct.opening zeroinitializer, %struct.opening { ptr null, i32 1, i32 1, i64 0 }, %struct.opening { ptr null, i32 2, i32 1, i64 0 }]
@descriptors = internal unnamed_addr global <{ ptr, ptr, ptr, [253 x ptr] }> <{ ptr @standard, ptr getelementptr (i8, ptr @standard, i64 24), ptr getelementptr (i8, ptr @standard, i64 48), [253 x ptr] zeroinitializer }>
@.str.7 = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
@.str.8 = private unnamed_addr constant [54 x i8] c"a standard stream that is used in the other direction\00"
@.str.9 = private unnamed_addr constant [21 x i8] c"the size of a folder\00"
@.str.10 = private unnamed_addr constant [131 x i8] c"the file `@`, of which nothing is known\0Ahelp: pass `--sym-file @ N` for N arbitrary bytes, `--file @` for a copy, or `--no-file @`\00"
@.str.11 = private unnamed_addr constant [22 x i8] c"seeking data or holes\00"
@.str.12 = private unnamed_addr constant [38 x i8] c"a position of 2 GiB or more in a file\00"
define ptr @__symjit_opening(i32 %0) {
  %2 = icmp sgt i32 %0, 255
  br i1 %2, label %10, label %3
3:
  %4 = icmp sgt i32 %0, -1
  br i1 %4, label %5, label %13
5:
  %6 = zext i32 %0 to i64
  %7 = getelementptr inbounds [256 x ptr], ptr @descriptors, i64 0, i64 %6
  %8 = load ptr, ptr %7
  %9 = icmp eq ptr %8, null
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
11:
  %12 = icmp eq ptr %8, @closed
  br i1 %12, label %13, label %15
13:
  %14 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %14
  br label %15
15:
  %16 = phi ptr [ null, %13 ], [ %8, %11 ]
  ret ptr %16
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
  %8 = sext i32 %0 to i64
  %9 = getelementptr inbounds [256 x ptr], ptr @descriptors, i64 0, i64 %8
  store ptr %7, ptr %9
  ret void
}
define i32 @__symjit_add_descriptor(ptr %0) {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %21, label %3
3:
  %4 = phi i64 [ %11, %10 ], [ 0, %1 ]
  %5 = getelementptr inbounds [256 x ptr], ptr @descriptors, i64 0, i64 %4
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  %8 = icmp eq ptr %6, @closed
  %9 = or i1 %7, %8
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %4, 1
  %12 = icmp eq i64 %11, 256
  br i1 %12, label %15, label %3
13:
  %14 = trunc i64 %4 to i32
  br label %15
15:
  %16 = phi i32 [ %14, %13 ], [ 256, %10 ]
  %17 = add i32 %16, -1
  %18 = icmp ult i32 %17, 2
  br i1 %18, label %19, label %20
19:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
20:
  call void @__symjit_set_descriptor(i32 %16, ptr %0)
  br label %21
21:
  %22 = phi i32 [ %16, %20 ], [ -1, %1 ]
  ret i32 %22
}
define zeroext i1 @__symjit_permits(i32 %0, i1 zeroext %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_opening(i32 %0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %22, label %5
5:
  %6 = getelementptr inbounds %struct.opening, ptr %3, i64 0, i32 2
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
  %2 = sext i32 %0 to i64
  %3 = getelementptr inbounds [256 x ptr], ptr @descriptors, i64 0, i64 %2
  %4 = load ptr, ptr %3
  %5 = icmp eq ptr %4, @closed
  br i1 %5, label %9, label %6
6:
  %7 = load ptr, ptr %4
  %8 = icmp ne ptr %7, null
  br label %9
9:
  %10 = phi i1 [ true, %1 ], [ %8, %6 ]
  ret i1 %10
}
define i32 @__symjit_read_at(ptr %0, i64 %1, ptr %2, i64 %3) {
  %5 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 11
  %6 = load i32, ptr %5
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %9, label %8
8:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
9:
  %10 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 5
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
  %19 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 2
  %20 = load i64, ptr %19
  %21 = icmp ugt i64 %20, %1
  br i1 %21, label %22, label %29
22:
  %23 = sub i64 %20, %1
  %24 = call i64 @llvm.umin.i64(i64 %3, i64 %23)
  %25 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 1
  %26 = load ptr, ptr %25
  %27 = getelementptr inbounds i8, ptr %26, i64 %1
  call void @__symjit_copy(ptr %2, ptr %27, i64 %24, i64 1)
  %28 = trunc i64 %24 to i32
  br label %29
29:
  %30 = phi i32 [ %28, %22 ], [ 0, %18 ]
  ret i32 %30
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define void @__symjit_resize(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 10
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
  br i1 %12, label %50, label %13
13:
  %14 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 3
  %15 = load i64, ptr %14
  %16 = icmp ult i64 %15, %1
  br i1 %16, label %17, label %40
17:
  %18 = call i64 @llvm.umax.i64(i64 %15, i64 32)
  br label %19
19:
  %20 = phi i64 [ %18, %17 ], [ %22, %19 ]
  %21 = icmp ult i64 %20, %1
  %22 = shl i64 %20, 1
  br i1 %21, label %19, label %23
23:
  %24 = call ptr @__symjit_allocate(i64 4, i64 %20, i64 1)
  %25 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 2
  %26 = load i64, ptr %25
  %27 = icmp eq i64 %26, 0
  br i1 %27, label %31, label %28
28:
  %29 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 1
  %30 = load ptr, ptr %29
  call void @__symjit_copy(ptr %24, ptr %30, i64 %26, i64 0)
  br label %31
31:
  %32 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 4
  %33 = load i8, ptr %32
  %34 = icmp eq i8 %33, 0
  br i1 %34, label %38, label %35
35:
  %36 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 1
  %37 = load ptr, ptr %36
  call void @__symjit_free(i64 4, ptr %37)
  br label %38
38:
  %39 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 1
  store ptr %24, ptr %39
  store i64 %20, ptr %14
  store i8 1, ptr %32
  br label %40
40:
  %41 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 2
  %42 = load i64, ptr %41
  %43 = icmp ugt i64 %42, %1
  br i1 %43, label %44, label %49
44:
  %45 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 1
  %46 = load ptr, ptr %45
  %47 = getelementptr inbounds i8, ptr %46, i64 %1
  %48 = sub i64 %42, %1
  call void @__symjit_fill(ptr %47, i64 0, i64 %48)
  br label %49
49:
  store i64 %1, ptr %41
  br label %50
50:
  ret void
}
declare void @__symjit_fill(ptr, i64, i64)
define i32 @__symjit_write_at(ptr %0, i64 %1, ptr %2, i64 %3) {
  %5 = icmp eq i64 %3, 0
  br i1 %5, label %23, label %6
6:
  %7 = icmp ugt i64 %3, 2147483647
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
9:
  %10 = load i32, ptr %0
  %11 = icmp eq i32 %10, 2
  br i1 %11, label %12, label %14
12:
  %13 = trunc i64 %3 to i32
  br label %23
14:
  %15 = add i64 %3, %1
  %16 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 2
  %17 = load i64, ptr %16
  %18 = call i64 @llvm.umax.i64(i64 %15, i64 %17)
  call void @__symjit_resize(ptr %0, i64 %18)
  %19 = getelementptr inbounds %struct.file, ptr %0, i64 0, i32 1
  %20 = load ptr, ptr %19
  %21 = getelementptr inbounds i8, ptr %20, i64 %1
  call void @__symjit_copy(ptr %21, ptr %2, i64 %3, i64 1)
  %22 = trunc i64 %3 to i32
  br label %23
23:
  %24 = phi i32 [ %13, %12 ], [ %22, %14 ], [ 0, %4 ]
  ret i32 %24
}
define i32 @__symjit_read_file(i32 %0, ptr %1, i64 %2) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %4 = call ptr @__symjit_opening(i32 %0)
  %5 = icmp eq ptr %4, null
  br i1 %5, label %31, label %6
6:
  %7 = load ptr, ptr %4
  %8 = icmp eq ptr %7, null
  br i1 %8, label %9, label %24
9:
  %10 = icmp eq i64 %2, 0
  br i1 %10, label %21, label %11
11:
  %12 = phi i64 [ %18, %16 ], [ 0, %9 ]
  %13 = call i64 @__symjit_read_byte()
  %14 = and i64 %13, 4294967295
  %15 = icmp eq i64 %14, 4294967295
  br i1 %15, label %21, label %16
16:
  %17 = trunc i64 %13 to i8
  %18 = add i64 %12, 1
  %19 = getelementptr inbounds i8, ptr %1, i64 %12
  store i8 %17, ptr %19
  %20 = icmp eq i64 %18, %2
  br i1 %20, label %21, label %11
21:
  %22 = phi i64 [ 0, %9 ], [ %12, %11 ], [ %2, %16 ]
  %23 = trunc i64 %22 to i32
  br label %31
24:
  %25 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 3
  %26 = load i64, ptr %25
  %27 = call i32 @__symjit_read_at(ptr %7, i64 %26, ptr %1, i64 %2)
  %28 = sext i32 %27 to i64
  %29 = load i64, ptr %25
  %30 = add i64 %29, %28
  store i64 %30, ptr %25
  br label %31
31:
  %32 = phi i32 [ %27, %24 ], [ %23, %21 ], [ 0, %3 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %32
}
define i32 @__symjit_read_file_byte(i32 %0) {
  %2 = alloca i8
  %3 = call i32 @__symjit_read_file(i32 %0, ptr %2, i64 1)
  %4 = icmp eq i32 %3, 0
  %5 = load i8, ptr %2
  %6 = zext i8 %5 to i32
  %7 = select i1 %4, i32 -1, i32 %6
  ret i32 %7
}
define i32 @__symjit_write_file(i32 %0, ptr %1, i64 %2) {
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
  %10 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 1
  %11 = load i32, ptr %10
  %12 = sext i32 %11 to i64
  call void @__symjit_write(i64 %12, ptr %1, i64 %2)
  %13 = trunc i64 %2 to i32
  br label %37
14:
  %15 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 2
  %16 = load i32, ptr %15
  %17 = and i32 %16, 1024
  %18 = icmp ne i32 %17, 0
  %19 = icmp ne i64 %2, 0
  %20 = and i1 %19, %18
  br i1 %20, label %21, label %25
21:
  %22 = getelementptr inbounds %struct.file, ptr %7, i64 0, i32 2
  %23 = load i64, ptr %22
  %24 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 3
  store i64 %23, ptr %24
  br label %25
25:
  %26 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 3
  %27 = load i64, ptr %26
  %28 = call i32 @__symjit_write_at(ptr %7, i64 %27, ptr %1, i64 %2)
  %29 = load ptr, ptr %4
  %30 = load i32, ptr %29
  %31 = icmp eq i32 %30, 2
  br i1 %31, label %35, label %32
32:
  %33 = load i64, ptr %26
  %34 = add i64 %33, %2
  store i64 %34, ptr %26
  br label %35
35:
  %36 = trunc i64 %2 to i32
  br label %37
37:
  %38 = phi i32 [ %36, %35 ], [ %13, %9 ], [ -1, %3 ]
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
  %15 = getelementptr inbounds %struct.file, ptr %7, i64 0, i32 5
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
  switch i32 %2, label %26 [
  i32 0, label %31
  i32 1, label %24
  ]
24:
  %25 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 3
  br label %28
26:
  %27 = getelementptr inbounds %struct.file, ptr %7, i64 0, i32 2
  br label %28
28:
  %29 = phi ptr [ %27, %26 ], [ %25, %24 ]
  %30 = load i64, ptr %29
  br label %31
31:
  %32 = phi i64 [ 0, %23 ], [ %30, %28 ]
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
  %49 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 3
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
declare i64 @llvm.umin.i64(i64, i64)
declare i64 @llvm.umax.i64(i64, i64)
