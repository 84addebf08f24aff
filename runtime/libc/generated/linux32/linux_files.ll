; Generated from linux/files.c by generate.sh. Do not edit.
%struct.anon = type { [4 x i64] }
%struct.opening = type { ptr, i32, i32, [4 x i8], i64 }
%struct.file = type { i32, ptr, i32, i32, i8, ptr, ptr, i32, i32, i32, i32, i32 }
%struct.piece = type { ptr, i32 }
@isatty.is_known = internal unnamed_addr global [3 x i8] zeroinitializer
@isatty.is_terminal = internal unnamed_addr global [3 x i8] zeroinitializer
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [24 x i8] c"isatty finds a terminal\00"
@__symjit_errno = external thread_local global i32
@.str.1 = private unnamed_addr constant [49 x i8] c"`access` without permission, which root may have\00"
@.str.2 = private unnamed_addr constant [22 x i8] c"these flags of `open`\00"
@.str.3 = private unnamed_addr constant [48 x i8] c"a path from another folder than the working one\00"
@.str.4 = private unnamed_addr constant [7 x i8] c"XXXXXX\00"
@.str.5 = private unnamed_addr constant [64 x i8] c"`truncate` of a file from `--sym-file` that has not been opened\00"
@.str.6 = private unnamed_addr constant [21 x i8] c"the size of a folder\00"
@.str.7 = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
@.str.8 = private unnamed_addr constant [131 x i8] c"the file `@`, of which nothing is known\0Ahelp: pass `--sym-file @ N` for N arbitrary bytes, `--file @` for a copy, or `--no-file @`\00"
define i32 @open(ptr %0, i32 %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = and i32 %1, 64
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %8, label %6
6:
  %7 = call i32 @__symjit_va_arg_32(ptr %3)
  br label %8
8:
  %9 = phi i32 [ %7, %6 ], [ 0, %2 ]
  call void @llvm.va_end(ptr %3)
  %10 = call i32 @open_path(i32 -100, ptr %0, i32 %1, i32 %9)
  ret i32 %10
}
declare void @llvm.va_start(ptr)
declare i32 @__symjit_va_arg_32(ptr)
declare void @llvm.va_end(ptr)
define internal i32 @open_path(i32 %0, ptr %1, i32 %2, i32 %3) unnamed_addr {
  %5 = and i32 %2, -1580996
  %6 = icmp ne i32 %5, 0
  %7 = and i32 %2, 3
  %8 = icmp eq i32 %7, 3
  %9 = or i1 %6, %8
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
11:
  %12 = icmp eq i32 %0, -100
  br i1 %12, label %17, label %13
13:
  %14 = load i8, ptr %1
  %15 = icmp eq i8 %14, 47
  br i1 %15, label %17, label %16
16:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
17:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %18 = call ptr @__symjit_open(ptr %1, i32 %2, i32 %3)
  %19 = call i32 @__symjit_add_descriptor(ptr %18)
  call void @__symjit_atomic(i64 0)
  ret i32 %19
}
define i32 @openat(i32 %0, ptr %1, i32 %2, ...) {
  %4 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %4)
  %5 = and i32 %2, 64
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %9, label %7
7:
  %8 = call i32 @__symjit_va_arg_32(ptr %4)
  br label %9
9:
  %10 = phi i32 [ %8, %7 ], [ 0, %3 ]
  call void @llvm.va_end(ptr %4)
  %11 = call i32 @open_path(i32 %0, ptr %1, i32 %2, i32 %10)
  ret i32 %11
}
define i32 @__open_2(ptr %0, i32 %1) {
  %3 = call i32 @open_path(i32 -100, ptr %0, i32 %1, i32 0)
  ret i32 %3
}
define i32 @creat(ptr %0, i32 %1) {
  %3 = call i32 @open_path(i32 -100, ptr %0, i32 577, i32 %1)
  ret i32 %3
}
define i32 @mkstemp(ptr %0) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call i32 @open_unique(ptr %0)
  call void @__symjit_atomic(i64 0)
  ret i32 %2
}
define internal i32 @open_unique(ptr %0) unnamed_addr {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i32 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i32 %3, 1
  br i1 %6, label %8, label %2
8:
  %9 = icmp ult i32 %3, 6
  br i1 %9, label %27, label %10
10:
  %11 = getelementptr inbounds i8, ptr %0, i32 %3
  %12 = getelementptr inbounds i8, ptr %11, i32 -6
  %13 = load i8, ptr %12
  %14 = icmp eq i8 %13, 88
  br i1 %14, label %15, label %25
15:
  %16 = phi ptr [ %19, %15 ], [ @.str.4, %10 ]
  %17 = phi ptr [ %18, %15 ], [ %12, %10 ]
  %18 = getelementptr inbounds i8, ptr %17, i32 1
  %19 = getelementptr inbounds i8, ptr %16, i32 1
  %20 = load i8, ptr %18
  %21 = load i8, ptr %19
  %22 = icmp eq i8 %20, %21
  %23 = icmp ne i8 %20, 0
  %24 = and i1 %23, %22
  br i1 %24, label %15, label %25
25:
  %26 = phi i1 [ %14, %10 ], [ %22, %15 ]
  br i1 %26, label %29, label %27
27:
  %28 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %28
  br label %31
29:
  call void @__symjit_unique_name(ptr %0, ptr %12)
  %30 = call i32 @open_path(i32 -100, ptr %0, i32 194, i32 384)
  br label %31
31:
  %32 = phi i32 [ -1, %27 ], [ %30, %29 ]
  ret i32 %32
}
define i32 @lseek(i32 %0, i32 %1, i32 %2) {
  %4 = sext i32 %1 to i64
  %5 = call i64 @__symjit_seek(i32 %0, i64 %4, i32 %2)
  %6 = trunc i64 %5 to i32
  ret i32 %6
}
declare i64 @__symjit_seek(i32, i64, i32)
define i32 @pread(i32 %0, ptr %1, i32 %2, i32 %3) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %5 = sext i32 %3 to i64
  %6 = call i32 @read_at(i32 %0, ptr %1, i32 %2, i64 %5)
  call void @__symjit_atomic(i64 0)
  ret i32 %6
}
define internal i32 @read_at(i32 %0, ptr %1, i32 %2, i64 %3) unnamed_addr {
  %5 = call ptr @file_for(i32 %0, i64 %3, i1 zeroext true)
  %6 = icmp eq ptr %5, null
  br i1 %6, label %9, label %7
7:
  %8 = call i32 @__symjit_read_at(ptr %5, i64 %3, ptr %1, i32 %2)
  br label %9
9:
  %10 = phi i32 [ %8, %7 ], [ -1, %4 ]
  ret i32 %10
}
define i32 @pwrite(i32 %0, ptr %1, i32 %2, i32 %3) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %5 = sext i32 %3 to i64
  %6 = call i32 @write_at(i32 %0, ptr %1, i32 %2, i64 %5)
  call void @__symjit_atomic(i64 0)
  ret i32 %6
}
define internal i32 @write_at(i32 %0, ptr %1, i32 %2, i64 %3) unnamed_addr {
  %5 = call ptr @file_for(i32 %0, i64 %3, i1 zeroext false)
  %6 = icmp eq ptr %5, null
  br i1 %6, label %20, label %7
7:
  %8 = call ptr @__symjit_opening(i32 %0)
  %9 = getelementptr inbounds %struct.opening, ptr %8, i32 0, i32 2
  %10 = load i32, ptr %9
  %11 = and i32 %10, 1024
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %17, label %13
13:
  %14 = getelementptr inbounds %struct.file, ptr %5, i32 0, i32 2
  %15 = load i32, ptr %14
  %16 = zext i32 %15 to i64
  br label %17
17:
  %18 = phi i64 [ %16, %13 ], [ %3, %7 ]
  %19 = call i32 @__symjit_write_at(ptr %5, i64 %18, ptr %1, i32 %2)
  br label %20
20:
  %21 = phi i32 [ %19, %17 ], [ -1, %4 ]
  ret i32 %21
}
define i32 @truncate(ptr %0, i32 %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_find_file(ptr %0)
  %4 = sext i32 %1 to i64
  %5 = call i32 @resize(ptr %3, i64 %4)
  call void @__symjit_atomic(i64 0)
  ret i32 %5
}
define internal i32 @resize(ptr %0, i64 %1) unnamed_addr {
  %3 = icmp eq ptr %0, null
  br i1 %3, label %31, label %4
4:
  %5 = icmp slt i64 %1, 0
  br i1 %5, label %9, label %6
6:
  %7 = load i32, ptr %0
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %14, label %9
9:
  %10 = load i32, ptr %0
  %11 = icmp eq i32 %10, 1
  %12 = select i1 %11, i32 21, i32 22
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %12, ptr %13
  br label %31
14:
  %15 = icmp eq i64 %1, 0
  br i1 %15, label %24, label %16
16:
  %17 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 5
  %18 = load ptr, ptr %17
  %19 = icmp eq ptr %18, null
  br i1 %19, label %21, label %20
20:
  call void @__symjit_unsupported_name(ptr @.str.8, ptr %18)
  unreachable
21:
  %22 = icmp eq i32 %7, 1
  br i1 %22, label %23, label %24
23:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
24:
  %25 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 6
  %26 = load ptr, ptr %25
  %27 = icmp eq ptr %26, null
  br i1 %27, label %29, label %28
28:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
29:
  call void @__symjit_resize(ptr %0, i64 %1)
  %30 = getelementptr inbounds %struct.file, ptr %0, i32 0, i32 5
  store ptr null, ptr %30
  br label %31
31:
  %32 = phi i32 [ -1, %9 ], [ 0, %29 ], [ -1, %2 ]
  ret i32 %32
}
declare ptr @__symjit_find_file(ptr)
define i32 @ftruncate(i32 %0, i32 %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = sext i32 %1 to i64
  %4 = call i32 @resize_open(i32 %0, i64 %3)
  call void @__symjit_atomic(i64 0)
  ret i32 %4
}
define internal i32 @resize_open(i32 %0, i64 %1) unnamed_addr {
  %3 = call ptr @__symjit_file_opening(i32 %0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %14, label %5
5:
  %6 = getelementptr inbounds %struct.opening, ptr %3, i32 0, i32 2
  %7 = load i32, ptr %6
  %8 = and i32 %7, 3
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %12
10:
  %11 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %11
  br label %17
12:
  %13 = load ptr, ptr %3
  br label %14
14:
  %15 = phi ptr [ %13, %12 ], [ null, %2 ]
  %16 = call i32 @resize(ptr %15, i64 %1)
  br label %17
17:
  %18 = phi i32 [ -1, %10 ], [ %16, %14 ]
  ret i32 %18
}
define i32 @open64(ptr %0, i32 %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = and i32 %1, 64
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %8, label %6
6:
  %7 = call i32 @__symjit_va_arg_32(ptr %3)
  br label %8
8:
  %9 = phi i32 [ %7, %6 ], [ 0, %2 ]
  call void @llvm.va_end(ptr %3)
  %10 = call i32 @open_path(i32 -100, ptr %0, i32 %1, i32 %9)
  ret i32 %10
}
define i32 @openat64(i32 %0, ptr %1, i32 %2, ...) {
  %4 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %4)
  %5 = and i32 %2, 64
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %9, label %7
7:
  %8 = call i32 @__symjit_va_arg_32(ptr %4)
  br label %9
9:
  %10 = phi i32 [ %8, %7 ], [ 0, %3 ]
  call void @llvm.va_end(ptr %4)
  %11 = call i32 @open_path(i32 %0, ptr %1, i32 %2, i32 %10)
  ret i32 %11
}
define i32 @__open64_2(ptr %0, i32 %1) {
  %3 = call i32 @open_path(i32 -100, ptr %0, i32 %1, i32 0)
  ret i32 %3
}
define i32 @creat64(ptr %0, i32 %1) {
  %3 = call i32 @open_path(i32 -100, ptr %0, i32 577, i32 %1)
  ret i32 %3
}
define i32 @mkstemp64(ptr %0) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call i32 @open_unique(ptr %0)
  call void @__symjit_atomic(i64 0)
  ret i32 %2
}
define i64 @lseek64(i32 %0, i64 %1, i32 %2) {
  %4 = call i64 @__symjit_seek(i32 %0, i64 %1, i32 %2)
  ret i64 %4
}
define i32 @pread64(i32 %0, ptr %1, i32 %2, i64 %3) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %5 = call i32 @read_at(i32 %0, ptr %1, i32 %2, i64 %3)
  call void @__symjit_atomic(i64 0)
  ret i32 %5
}
define i32 @pwrite64(i32 %0, ptr %1, i32 %2, i64 %3) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %5 = call i32 @write_at(i32 %0, ptr %1, i32 %2, i64 %3)
  call void @__symjit_atomic(i64 0)
  ret i32 %5
}
define i32 @truncate64(ptr %0, i64 %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_find_file(ptr %0)
  %4 = call i32 @resize(ptr %3, i64 %1)
  call void @__symjit_atomic(i64 0)
  ret i32 %4
}
define i32 @ftruncate64(i32 %0, i64 %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call i32 @resize_open(i32 %0, i64 %1)
  call void @__symjit_atomic(i64 0)
  ret i32 %3
}
define i32 @close(i32 %0) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call ptr @__symjit_opening(i32 %0)
  %3 = icmp eq ptr %2, null
  br i1 %3, label %5, label %4
4:
  call void @__symjit_set_descriptor(i32 %0, ptr null)
  br label %5
5:
  %6 = phi i32 [ 0, %4 ], [ -1, %1 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %6
}
define i32 @dup(i32 %0) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call ptr @__symjit_opening(i32 %0)
  %3 = call i32 @__symjit_add_descriptor(ptr %2)
  call void @__symjit_atomic(i64 0)
  ret i32 %3
}
declare i32 @__symjit_add_descriptor(ptr)
declare ptr @__symjit_opening(i32)
define i32 @dup2(i32 %0, i32 %1) {
  %3 = call ptr @__symjit_opening(i32 %0)
  %4 = icmp eq ptr %3, null
  %5 = icmp slt i32 %1, 0
  %6 = or i1 %5, %4
  br i1 %6, label %7, label %9
7:
  %8 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %8
  br label %10
9:
  call void @__symjit_set_descriptor(i32 %1, ptr %3)
  br label %10
10:
  %11 = phi i32 [ -1, %7 ], [ %1, %9 ]
  ret i32 %11
}
declare void @__symjit_set_descriptor(i32, ptr)
define i32 @fsync(i32 %0) {
  %2 = call ptr @__symjit_file_opening(i32 %0)
  %3 = icmp eq ptr %2, null
  %4 = sext i1 %3 to i32
  ret i32 %4
}
declare ptr @__symjit_file_opening(i32)
define i32 @fdatasync(i32 %0) {
  %2 = call ptr @__symjit_file_opening(i32 %0)
  %3 = icmp eq ptr %2, null
  %4 = sext i1 %3 to i32
  ret i32 %4
}
define i32 @readv(i32 %0, ptr %1, i32 %2) {
  %4 = call zeroext i1 @__symjit_has_files()
  br i1 %4, label %5, label %7
5:
  %6 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext true)
  br i1 %6, label %9, label %44
7:
  %8 = icmp eq i32 %0, 0
  br i1 %8, label %9, label %11
9:
  %10 = icmp sgt i32 %2, 0
  br i1 %10, label %15, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
12:
  %13 = phi i32 [ 0, %9 ], [ %39, %37 ]
  %14 = icmp slt i32 %2, 0
  br i1 %14, label %42, label %44
15:
  %16 = phi i32 [ %40, %37 ], [ 0, %9 ]
  %17 = phi i32 [ %39, %37 ], [ 0, %9 ]
  %18 = getelementptr inbounds %struct.piece, ptr %1, i32 %16
  %19 = load ptr, ptr %18
  %20 = getelementptr inbounds %struct.piece, ptr %1, i32 %16, i32 1
  %21 = load i32, ptr %20
  %22 = call zeroext i1 @__symjit_has_files()
  br i1 %22, label %23, label %25
23:
  %24 = call i32 @__symjit_read_file(i32 %0, ptr %19, i32 %21)
  br label %37
25:
  %26 = icmp eq i32 %21, 0
  br i1 %26, label %37, label %27
27:
  %28 = phi i32 [ %34, %32 ], [ 0, %25 ]
  %29 = call i64 @__symjit_read_byte()
  %30 = trunc i64 %29 to i32
  %31 = icmp eq i32 %30, -1
  br i1 %31, label %37, label %32
32:
  %33 = trunc i64 %29 to i8
  %34 = add i32 %28, 1
  %35 = getelementptr inbounds i8, ptr %19, i32 %28
  store i8 %33, ptr %35
  %36 = icmp eq i32 %34, %21
  br i1 %36, label %37, label %27
37:
  %38 = phi i32 [ %24, %23 ], [ 0, %25 ], [ %28, %27 ], [ %21, %32 ]
  %39 = add i32 %38, %17
  %40 = add i32 %16, 1
  %41 = icmp eq i32 %40, %2
  br i1 %41, label %12, label %15
42:
  %43 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %43
  br label %44
44:
  %45 = phi i32 [ -1, %5 ], [ -1, %42 ], [ %13, %12 ]
  ret i32 %45
}
define i32 @writev(i32 %0, ptr %1, i32 %2) {
  %4 = call zeroext i1 @__symjit_has_files()
  br i1 %4, label %5, label %7
5:
  %6 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext false)
  br i1 %6, label %10, label %37
7:
  %8 = add i32 %0, -3
  %9 = icmp ult i32 %8, -2
  br i1 %9, label %14, label %10
10:
  %11 = icmp sgt i32 %2, 0
  br i1 %11, label %12, label %15
12:
  %13 = sext i32 %0 to i64
  br label %18
14:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
15:
  %16 = phi i32 [ 0, %10 ], [ %32, %30 ]
  %17 = icmp slt i32 %2, 0
  br i1 %17, label %35, label %37
18:
  %19 = phi i32 [ 0, %12 ], [ %33, %30 ]
  %20 = phi i32 [ 0, %12 ], [ %32, %30 ]
  %21 = getelementptr inbounds %struct.piece, ptr %1, i32 %19
  %22 = load ptr, ptr %21
  %23 = getelementptr inbounds %struct.piece, ptr %1, i32 %19, i32 1
  %24 = load i32, ptr %23
  %25 = call zeroext i1 @__symjit_has_files()
  br i1 %25, label %26, label %28
26:
  %27 = call i32 @__symjit_write_file(i32 %0, ptr %22, i32 %24)
  br label %30
28:
  %29 = zext i32 %24 to i64
  call void @__symjit_write(i64 %13, ptr %22, i64 %29)
  br label %30
30:
  %31 = phi i32 [ %27, %26 ], [ %24, %28 ]
  %32 = add i32 %31, %20
  %33 = add i32 %19, 1
  %34 = icmp eq i32 %33, %2
  br i1 %34, label %15, label %18
35:
  %36 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %36
  br label %37
37:
  %38 = phi i32 [ -1, %5 ], [ -1, %35 ], [ %16, %15 ]
  ret i32 %38
}
define i32 @isatty(i32 %0) {
  %2 = alloca i8
  %3 = call ptr @__symjit_opening(i32 %0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %32, label %5
5:
  %6 = getelementptr inbounds %struct.opening, ptr %3, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = load ptr, ptr %3
  %9 = icmp eq ptr %8, null
  br i1 %9, label %10, label %23
10:
  %11 = getelementptr inbounds [3 x i8], ptr @isatty.is_known, i32 0, i32 %7
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %14, label %23
14:
  store i8 1, ptr %11
  store i8 0, ptr %2
  %15 = load i32, ptr @__symjit_concrete
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %18
17:
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr @.str)
  br label %18
18:
  %19 = load i8, ptr %2
  %20 = icmp ne i8 %19, 0
  %21 = zext i1 %20 to i8
  %22 = getelementptr inbounds [3 x i8], ptr @isatty.is_terminal, i32 0, i32 %7
  store i8 %21, ptr %22
  br label %23
23:
  %24 = load ptr, ptr %3
  %25 = icmp eq ptr %24, null
  br i1 %25, label %26, label %30
26:
  %27 = getelementptr inbounds [3 x i8], ptr @isatty.is_terminal, i32 0, i32 %7
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 0
  br i1 %29, label %30, label %32
30:
  %31 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 25, ptr %31
  br label %32
32:
  %33 = phi i32 [ 0, %1 ], [ 0, %30 ], [ 1, %26 ]
  ret i32 %33
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
define i32 @access(ptr %0, i32 %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_find_file(ptr %0)
  call void @__symjit_atomic(i64 0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %20, label %5
5:
  %6 = getelementptr inbounds %struct.file, ptr %3, i32 0, i32 5
  %7 = load ptr, ptr %6
  %8 = icmp ne ptr %7, null
  %9 = icmp ne i32 %1, 0
  %10 = and i1 %9, %8
  br i1 %10, label %11, label %12
11:
  call void @__symjit_unsupported_name(ptr @.str.8, ptr %7)
  unreachable
12:
  %13 = getelementptr inbounds %struct.file, ptr %3, i32 0, i32 9
  %14 = load i32, ptr %13
  %15 = lshr i32 %14, 6
  %16 = xor i32 %15, -1
  %17 = and i32 %16, %1
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %20, label %19
19:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
20:
  %21 = phi i32 [ -1, %2 ], [ 0, %12 ]
  ret i32 %21
}
define i32 @unlink(ptr %0) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call i32 @__symjit_remove(ptr %0, i1 zeroext true, i1 zeroext false)
  call void @__symjit_atomic(i64 0)
  ret i32 %2
}
declare i32 @__symjit_remove(ptr, i1 zeroext, i1 zeroext)
define i32 @rmdir(ptr %0) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call i32 @__symjit_remove(ptr %0, i1 zeroext false, i1 zeroext true)
  call void @__symjit_atomic(i64 0)
  ret i32 %2
}
define i32 @mkdir(ptr %0, i32 %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_open(ptr %0, i32 192, i32 %1)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %7, label %5
5:
  %6 = call ptr @__symjit_find_file(ptr %0)
  store i32 1, ptr %6
  br label %7
7:
  %8 = phi i32 [ 0, %5 ], [ -1, %2 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %8
}
declare ptr @__symjit_open(ptr, i32, i32)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_unique_name(ptr, ptr)
define internal ptr @file_for(i32 %0, i64 %1, i1 zeroext %2) unnamed_addr {
  %4 = icmp slt i64 %1, 0
  br i1 %4, label %5, label %7
5:
  %6 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %6
  br label %7
7:
  %8 = icmp sgt i64 %1, -1
  br i1 %8, label %9, label %14
9:
  %10 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext %2)
  br i1 %10, label %11, label %14
11:
  %12 = call ptr @__symjit_file_opening(i32 %0)
  %13 = load ptr, ptr %12
  br label %14
14:
  %15 = phi ptr [ %13, %11 ], [ null, %9 ], [ null, %7 ]
  ret ptr %15
}
declare i32 @__symjit_read_at(ptr, i64, ptr, i32)
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare i32 @__symjit_write_at(ptr, i64, ptr, i32)
declare void @__symjit_resize(ptr, i64)
declare zeroext i1 @__symjit_has_files()
declare i32 @__symjit_read_file(i32, ptr, i32)
declare i64 @__symjit_read_byte()
declare i32 @__symjit_write_file(i32, ptr, i32)
declare void @__symjit_write(i64, ptr, i64)
declare void @__symjit_unsupported_name(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
