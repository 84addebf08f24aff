; Generated from c/file_streams.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.file = type { i32, ptr, i64, i64, i8, ptr, ptr, i32, i32, i32, i32, i32 }
%struct.opening = type { ptr, i32, i32, i64 }
@.str = private unnamed_addr constant [25 x i8] c"`freopen` without a name\00"
@__symjit_stdin = external global %struct.FILE
@__symjit_stdout = external global %struct.FILE
@__symjit_stderr = external global %struct.FILE
@.str.1 = private unnamed_addr constant [30 x i8] c"a stream with a character set\00"
@.str.2 = private unnamed_addr constant [30 x i8] c"a file in Windows's text mode\00"
@__symjit_errno = external thread_local global i32
define ptr @fopen(ptr %0, ptr %1) {
  %3 = call i32 @parse_mode(ptr %1)
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %4 = call ptr @open_for_stream(ptr %0, i32 %3)
  %5 = call i32 @__symjit_add_descriptor(ptr %4)
  call void @__symjit_atomic(i64 0)
  %6 = call ptr @attach(ptr null, i32 %5, i32 %3)
  ret ptr %6
}
define internal i32 @parse_mode(ptr %0) unnamed_addr {
  %2 = load i8, ptr %0
  switch i8 %2, label %3 [
  i8 114, label %5
  i8 119, label %5
  i8 97, label %5
  ]
3:
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %4
  br label %31
5:
  %6 = icmp eq i8 %2, 114
  %7 = icmp eq i8 %2, 119
  %8 = select i1 %7, i32 577, i32 1089
  %9 = select i1 %6, i32 0, i32 %8
  br label %10
10:
  %11 = phi ptr [ %0, %5 ], [ %14, %23 ]
  %12 = phi i32 [ %9, %5 ], [ %26, %23 ]
  %13 = phi i1 [ false, %5 ], [ %28, %23 ]
  %14 = getelementptr inbounds i8, ptr %11, i64 1
  %15 = load i8, ptr %14
  switch i8 %15, label %19 [
  i8 0, label %29
  i8 43, label %16
  ]
16:
  %17 = and i32 %12, -4
  %18 = or i32 %17, 2
  br label %19
19:
  %20 = phi i32 [ %18, %16 ], [ %12, %10 ]
  %21 = icmp eq i8 %15, 44
  br i1 %21, label %22, label %23
22:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
23:
  %24 = icmp eq i8 %15, 120
  %25 = or i32 %20, 128
  %26 = select i1 %24, i32 %25, i32 %20
  %27 = icmp eq i8 %15, 98
  %28 = or i1 %13, %27
  br label %10
29:
  br i1 %13, label %31, label %30
30:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
31:
  %32 = phi i32 [ -1, %3 ], [ %12, %29 ]
  ret i32 %32
}
define internal ptr @attach(ptr %0, i32 %1, i32 %2) unnamed_addr {
  %4 = icmp slt i32 %1, 0
  br i1 %4, label %18, label %5
5:
  %6 = icmp eq ptr %0, null
  br i1 %6, label %7, label %9
7:
  %8 = call ptr @__symjit_allocate(i64 4, i64 72, i64 1)
  br label %9
9:
  %10 = phi ptr [ %0, %5 ], [ %8, %7 ]
  %11 = getelementptr inbounds %struct.FILE, ptr %10, i64 0, i32 2
  store i32 %1, ptr %11
  %12 = getelementptr inbounds %struct.FILE, ptr %10, i64 0, i32 3
  store i32 0, ptr %12
  %13 = and i32 %2, 3
  %14 = icmp eq i32 %13, 0
  %15 = icmp eq i32 %13, 1
  %16 = select i1 %15, i32 4, i32 0
  %17 = select i1 %14, i32 8, i32 %16
  store i32 %17, ptr %10
  br label %18
18:
  %19 = phi ptr [ %10, %9 ], [ null, %3 ]
  ret ptr %19
}
declare i32 @__symjit_add_descriptor(ptr)
define internal ptr @open_for_stream(ptr %0, i32 %1) unnamed_addr {
  %3 = icmp slt i32 %1, 0
  br i1 %3, label %6, label %4
4:
  %5 = call ptr @__symjit_open(ptr %0, i32 %1, i32 438)
  br label %6
6:
  %7 = phi ptr [ %5, %4 ], [ null, %2 ]
  %8 = icmp eq ptr %7, null
  br i1 %8, label %19, label %9
9:
  %10 = load ptr, ptr %7
  %11 = icmp eq ptr %10, null
  %12 = and i32 %1, 1024
  %13 = icmp eq i32 %12, 0
  %14 = or i1 %13, %11
  br i1 %14, label %19, label %15
15:
  %16 = getelementptr inbounds %struct.file, ptr %10, i64 0, i32 2
  %17 = load i64, ptr %16
  %18 = getelementptr inbounds %struct.opening, ptr %7, i64 0, i32 3
  store i64 %17, ptr %18
  br label %19
19:
  ret ptr %7
}
define ptr @freopen(ptr %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = call i32 @parse_mode(ptr %1)
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %8 = call ptr @open_for_stream(ptr %0, i32 %7)
  call void @__symjit_atomic(i64 0)
  %9 = getelementptr inbounds %struct.FILE, ptr %2, i64 0, i32 2
  %10 = load i32, ptr %9
  call void @__symjit_set_descriptor(i32 %10, ptr %8)
  %11 = icmp eq ptr %8, null
  br i1 %11, label %15, label %12
12:
  %13 = load i32, ptr %9
  %14 = call ptr @attach(ptr %2, i32 %13, i32 %7)
  br label %15
15:
  %16 = phi ptr [ %14, %12 ], [ null, %6 ]
  ret ptr %16
}
declare void @__symjit_set_descriptor(i32, ptr)
define ptr @fdopen(i32 %0, ptr %1) {
  %3 = call i32 @parse_mode(ptr %1)
  %4 = call ptr @__symjit_opening(i32 %0)
  %5 = icmp sgt i32 %3, -1
  %6 = icmp ne ptr %4, null
  %7 = select i1 %5, i1 %6, i1 false
  br i1 %7, label %8, label %36
8:
  %9 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 2
  %10 = load i32, ptr %9
  %11 = and i32 %10, 3
  %12 = icmp eq i32 %11, 2
  %13 = and i32 %3, 3
  %14 = icmp eq i32 %11, %13
  %15 = select i1 %12, i1 true, i1 %14
  br i1 %15, label %18, label %16
16:
  %17 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %17
  br label %33
18:
  %19 = xor i32 %10, -1
  %20 = and i32 %3, 1024
  %21 = and i32 %20, %19
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %33, label %23
23:
  %24 = load ptr, ptr %4
  %25 = icmp eq ptr %24, null
  br i1 %25, label %33, label %26
26:
  %27 = or i32 %10, 1024
  store i32 %27, ptr %9
  %28 = icmp eq i32 %13, 1
  br i1 %28, label %29, label %33
29:
  %30 = getelementptr inbounds %struct.file, ptr %24, i64 0, i32 2
  %31 = load i64, ptr %30
  %32 = getelementptr inbounds %struct.opening, ptr %4, i64 0, i32 3
  store i64 %31, ptr %32
  br label %33
33:
  %34 = phi i32 [ -1, %16 ], [ %0, %26 ], [ %0, %29 ], [ %0, %23 ], [ %0, %18 ]
  %35 = call ptr @attach(ptr null, i32 %34, i32 %3)
  br label %36
36:
  %37 = phi ptr [ null, %2 ], [ %35, %33 ]
  ret ptr %37
}
declare ptr @__symjit_opening(i32)
define ptr @tmpfile() {
  %1 = call ptr @open_unnamed()
  ret ptr %1
}
define internal ptr @open_unnamed() unnamed_addr {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %1 = call ptr @__symjit_new_file(i32 0, i32 384)
  %2 = getelementptr inbounds %struct.file, ptr %1, i64 0, i32 8
  store i32 0, ptr %2
  %3 = getelementptr inbounds %struct.file, ptr %1, i64 0, i32 1
  store ptr null, ptr %3
  %4 = getelementptr inbounds %struct.file, ptr %1, i64 0, i32 3
  store i64 0, ptr %4
  %5 = getelementptr inbounds %struct.file, ptr %1, i64 0, i32 2
  store i64 0, ptr %5
  %6 = call ptr @__symjit_allocate(i64 4, i64 24, i64 1)
  store ptr %1, ptr %6
  %7 = getelementptr inbounds %struct.opening, ptr %6, i64 0, i32 2
  store i32 2, ptr %7
  %8 = call i32 @__symjit_add_descriptor(ptr %6)
  call void @__symjit_atomic(i64 0)
  %9 = call ptr @attach(ptr null, i32 %8, i32 2)
  ret ptr %9
}
define i32 @fclose(ptr %0) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %3 = load i32, ptr %2
  %4 = call ptr @__symjit_opening(i32 %3)
  %5 = icmp eq ptr %4, null
  br i1 %5, label %7, label %6
6:
  call void @__symjit_set_descriptor(i32 %3, ptr null)
  br label %7
7:
  %8 = phi i32 [ 0, %6 ], [ -1, %1 ]
  call void @__symjit_atomic(i64 0)
  %9 = icmp ne ptr %0, @__symjit_stdin
  %10 = icmp ne ptr %0, @__symjit_stdout
  %11 = and i1 %9, %10
  %12 = icmp ne ptr %0, @__symjit_stderr
  %13 = and i1 %12, %11
  br i1 %13, label %14, label %15
14:
  call void @__symjit_free(i64 4, ptr %0)
  br label %15
15:
  ret i32 %8
}
define i32 @fseek(ptr %0, i32 %1, i32 %2) {
  %4 = sext i32 %1 to i64
  %5 = call i32 @seek(ptr %0, i64 %4, i32 %2)
  ret i32 %5
}
define internal i32 @seek(ptr %0, i64 %1, i32 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %2, 1
  %7 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 3
  %8 = load i32, ptr %7
  %9 = select i1 %6, i32 %8, i32 0
  %10 = sext i32 %9 to i64
  %11 = sub i64 %1, %10
  %12 = call i64 @__symjit_seek(i32 %5, i64 %11, i32 %2)
  %13 = icmp slt i64 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = load i32, ptr %0
  %16 = and i32 %15, -17
  store i32 %16, ptr %0
  store i32 0, ptr %7
  br label %17
17:
  %18 = phi i32 [ 0, %14 ], [ -1, %3 ]
  ret i32 %18
}
define i32 @ftell(ptr %0) {
  %2 = call i64 @tell(ptr %0)
  %3 = trunc i64 %2 to i32
  ret i32 %3
}
define internal i64 @tell(ptr %0) unnamed_addr {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %3 = load i32, ptr %2
  %4 = call i64 @__symjit_seek(i32 %3, i64 0, i32 1)
  %5 = icmp slt i64 %4, 0
  br i1 %5, label %11, label %6
6:
  %7 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 3
  %8 = load i32, ptr %7
  %9 = sext i32 %8 to i64
  %10 = sub i64 %4, %9
  br label %11
11:
  %12 = phi i64 [ %10, %6 ], [ -1, %1 ]
  ret i64 %12
}
define void @rewind(ptr %0) {
  %2 = call i32 @seek(ptr %0, i64 0, i32 0)
  %3 = load i32, ptr %0
  %4 = and i32 %3, -33
  store i32 %4, ptr %0
  ret void
}
define i32 @fgetpos(ptr %0, ptr %1) {
  %3 = call i64 @tell(ptr %0)
  %4 = trunc i64 %3 to i32
  store i32 %4, ptr %1
  %5 = ashr i32 %4, 31
  ret i32 %5
}
define i32 @fsetpos(ptr %0, ptr %1) {
  %3 = load i32, ptr %1
  %4 = sext i32 %3 to i64
  %5 = call i32 @seek(ptr %0, i64 %4, i32 0)
  ret i32 %5
}
declare ptr @__symjit_allocate(i64, i64, i64)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare ptr @__symjit_open(ptr, i32, i32)
declare void @__symjit_fail(i64, ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare ptr @__symjit_new_file(i32, i32)
declare void @__symjit_free(i64, ptr)
declare i64 @__symjit_seek(i32, i64, i32)
