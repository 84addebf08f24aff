; Generated from c/input.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@__symjit_stdin = external global %struct.FILE
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [44 x i8] c"reading from a file descriptor other than 0\00"
define i32 @__symjit_next_byte() {
  %1 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i32 0, i32 3)
  %2 = icmp eq i32 %1, 0
  br i1 %2, label %8, label %3
3:
  %4 = add i32 %1, -1
  store i32 %4, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i32 0, i32 3)
  %5 = getelementptr inbounds %struct.FILE, ptr @__symjit_stdin, i32 0, i32 4, i32 %4
  %6 = load i8, ptr %5
  %7 = zext i8 %6 to i32
  br label %15
8:
  %9 = call i64 @__symjit_read_byte()
  %10 = trunc i64 %9 to i32
  %11 = icmp eq i32 %10, -1
  br i1 %11, label %12, label %15
12:
  %13 = load i32, ptr @__symjit_stdin
  %14 = or i32 %13, 16
  store i32 %14, ptr @__symjit_stdin
  br label %15
15:
  %16 = phi i32 [ %7, %3 ], [ %10, %12 ], [ %10, %8 ]
  ret i32 %16
}
declare i64 @__symjit_read_byte()
define i32 @getchar() {
  %1 = call i32 @__symjit_next_byte()
  ret i32 %1
}
define i32 @getchar_unlocked() {
  %1 = call i32 @__symjit_next_byte()
  ret i32 %1
}
define i32 @fgetc(ptr %0) {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %9, label %5
5:
  %6 = load i32, ptr %0
  %7 = or i32 %6, 32
  store i32 %7, ptr %0
  %8 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %8
  br label %11
9:
  %10 = call i32 @__symjit_next_byte()
  br label %11
11:
  %12 = phi i32 [ %10, %9 ], [ -1, %5 ]
  ret i32 %12
}
define i32 @getc(ptr %0) {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %9, label %5
5:
  %6 = load i32, ptr %0
  %7 = or i32 %6, 32
  store i32 %7, ptr %0
  %8 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %8
  br label %11
9:
  %10 = call i32 @__symjit_next_byte()
  br label %11
11:
  %12 = phi i32 [ %10, %9 ], [ -1, %5 ]
  ret i32 %12
}
define i32 @getc_unlocked(ptr %0) {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %9, label %5
5:
  %6 = load i32, ptr %0
  %7 = or i32 %6, 32
  store i32 %7, ptr %0
  %8 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %8
  br label %11
9:
  %10 = call i32 @__symjit_next_byte()
  br label %11
11:
  %12 = phi i32 [ %10, %9 ], [ -1, %5 ]
  ret i32 %12
}
define i32 @_IO_getc(ptr %0) {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %9, label %5
5:
  %6 = load i32, ptr %0
  %7 = or i32 %6, 32
  store i32 %7, ptr %0
  %8 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %8
  br label %11
9:
  %10 = call i32 @__symjit_next_byte()
  br label %11
11:
  %12 = phi i32 [ %10, %9 ], [ -1, %5 ]
  ret i32 %12
}
define i32 @__uflow(ptr %0) {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %9, label %5
5:
  %6 = load i32, ptr %0
  %7 = or i32 %6, 32
  store i32 %7, ptr %0
  %8 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %8
  br label %11
9:
  %10 = call i32 @__symjit_next_byte()
  br label %11
11:
  %12 = phi i32 [ %10, %9 ], [ -1, %5 ]
  ret i32 %12
}
define i32 @ungetc(i32 %0, ptr %1) {
  %3 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 2
  %4 = load i32, ptr %3
  %5 = icmp ne i32 %4, 0
  %6 = icmp eq i32 %0, -1
  %7 = or i1 %6, %5
  br i1 %7, label %19, label %8
8:
  %9 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 3
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 8
  br i1 %11, label %19, label %12
12:
  %13 = load i32, ptr %1
  %14 = and i32 %13, -17
  store i32 %14, ptr %1
  %15 = trunc i32 %0 to i8
  %16 = add i32 %10, 1
  store i32 %16, ptr %9
  %17 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 4, i32 %10
  store i8 %15, ptr %17
  %18 = and i32 %0, 255
  br label %19
19:
  %20 = phi i32 [ -1, %2 ], [ %18, %12 ], [ -1, %8 ]
  ret i32 %20
}
define ptr @fgets(ptr %0, i32 %1, ptr %2) {
  %4 = icmp slt i32 %1, 1
  br i1 %4, label %36, label %5
5:
  %6 = getelementptr inbounds %struct.FILE, ptr %2, i32 0, i32 2
  %7 = load i32, ptr %6
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %9, label %13
9:
  %10 = icmp sgt i32 %1, 1
  br i1 %10, label %11, label %28
11:
  %12 = add i32 %1, -2
  br label %19
13:
  %14 = load i32, ptr %2
  %15 = or i32 %14, 32
  store i32 %15, ptr %2
  %16 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %16
  br label %36
17:
  %18 = icmp eq i32 %20, %12
  br i1 %18, label %28, label %19
19:
  %20 = phi i32 [ %25, %17 ], [ 0, %11 ]
  %21 = call i32 @__symjit_next_byte()
  %22 = icmp eq i32 %21, -1
  br i1 %22, label %28, label %23
23:
  %24 = trunc i32 %21 to i8
  %25 = add i32 %20, 1
  %26 = getelementptr inbounds i8, ptr %0, i32 %20
  store i8 %24, ptr %26
  %27 = icmp eq i32 %21, 10
  br i1 %27, label %28, label %17
28:
  %29 = phi i32 [ 0, %9 ], [ %20, %19 ], [ %25, %23 ], [ %25, %17 ]
  %30 = phi i32 [ 0, %9 ], [ -1, %19 ], [ 10, %23 ], [ %21, %17 ]
  %31 = icmp eq i32 %29, 0
  %32 = icmp eq i32 %30, -1
  %33 = select i1 %31, i1 %32, i1 false
  br i1 %33, label %36, label %34
34:
  %35 = getelementptr inbounds i8, ptr %0, i32 %29
  store i8 0, ptr %35
  br label %36
36:
  %37 = phi ptr [ null, %13 ], [ null, %3 ], [ %0, %34 ], [ null, %28 ]
  ret ptr %37
}
define i32 @fread(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = icmp eq i32 %1, 0
  br i1 %5, label %29, label %6
6:
  %7 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 2
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %13
10:
  %11 = mul i32 %2, %1
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %21, label %17
13:
  %14 = load i32, ptr %3
  %15 = or i32 %14, 32
  store i32 %15, ptr %3
  %16 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %16
  br label %29
17:
  %18 = phi i32 [ %26, %24 ], [ 0, %10 ]
  %19 = call i32 @__symjit_next_byte()
  %20 = icmp eq i32 %19, -1
  br i1 %20, label %21, label %24
21:
  %22 = phi i32 [ 0, %10 ], [ %18, %17 ], [ %26, %24 ]
  %23 = udiv i32 %22, %1
  br label %29
24:
  %25 = trunc i32 %19 to i8
  %26 = add i32 %18, 1
  %27 = getelementptr inbounds i8, ptr %0, i32 %18
  store i8 %25, ptr %27
  %28 = icmp eq i32 %26, %11
  br i1 %28, label %21, label %17
29:
  %30 = phi i32 [ %23, %21 ], [ 0, %13 ], [ 0, %4 ]
  ret i32 %30
}
define i32 @read(i32 %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %0, 0
  br i1 %4, label %5, label %7
5:
  %6 = icmp eq i32 %2, 0
  br i1 %6, label %18, label %8
7:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
8:
  %9 = phi i32 [ %15, %13 ], [ 0, %5 ]
  %10 = call i64 @__symjit_read_byte()
  %11 = trunc i64 %10 to i32
  %12 = icmp eq i32 %11, -1
  br i1 %12, label %18, label %13
13:
  %14 = trunc i64 %10 to i8
  %15 = add i32 %9, 1
  %16 = getelementptr inbounds i8, ptr %1, i32 %9
  store i8 %14, ptr %16
  %17 = icmp eq i32 %15, %2
  br i1 %17, label %18, label %8
18:
  %19 = phi i32 [ 0, %5 ], [ %9, %8 ], [ %2, %13 ]
  ret i32 %19
}
define ptr @gets(ptr %0) {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %9, %7 ]
  %4 = call i32 @__symjit_next_byte()
  switch i32 %4, label %7 [
  i32 10, label %11
  i32 -1, label %5
  ]
5:
  %6 = icmp eq i32 %3, 0
  br i1 %6, label %13, label %11
7:
  %8 = trunc i32 %4 to i8
  %9 = add i32 %3, 1
  %10 = getelementptr inbounds i8, ptr %0, i32 %3
  store i8 %8, ptr %10
  br label %2
11:
  %12 = getelementptr inbounds i8, ptr %0, i32 %3
  store i8 0, ptr %12
  br label %13
13:
  %14 = phi ptr [ %0, %11 ], [ null, %5 ]
  ret ptr %14
}
define i32 @getline(ptr %0, ptr %1, ptr %2) {
  %4 = call i32 @read_until(ptr %0, ptr %1, i32 10, ptr %2)
  ret i32 %4
}
define internal i32 @read_until(ptr %0, ptr %1, i32 %2, ptr %3) unnamed_addr {
  %5 = load ptr, ptr %0
  %6 = icmp eq ptr %5, null
  br i1 %6, label %7, label %11
7:
  %8 = call ptr @malloc(i32 120)
  %9 = icmp eq ptr %8, null
  br i1 %9, label %52, label %10
10:
  store ptr %8, ptr %0
  store i32 120, ptr %1
  br label %11
11:
  %12 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 2
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %14 = and i32 %2, 255
  br label %15
15:
  %16 = phi i32 [ 0, %11 ], [ %41, %38 ]
  %17 = load i32, ptr %12
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %22, label %19
19:
  %20 = load i32, ptr %3
  %21 = or i32 %20, 32
  store i32 %21, ptr %3
  store i32 9, ptr %13
  br label %24
22:
  %23 = call i32 @__symjit_next_byte()
  br label %24
24:
  %25 = phi i32 [ %23, %22 ], [ -1, %19 ]
  %26 = icmp eq i32 %25, -1
  br i1 %26, label %44, label %27
27:
  %28 = add i32 %16, 2
  %29 = load i32, ptr %1
  %30 = icmp ugt i32 %28, %29
  br i1 %30, label %31, label %38
31:
  %32 = load ptr, ptr %0
  %33 = shl i32 %16, 1
  %34 = add i32 %33, 2
  %35 = call ptr @realloc(ptr %32, i32 %34)
  %36 = icmp eq ptr %35, null
  br i1 %36, label %44, label %37
37:
  store ptr %35, ptr %0
  store i32 %34, ptr %1
  br label %38
38:
  %39 = trunc i32 %25 to i8
  %40 = load ptr, ptr %0
  %41 = add i32 %16, 1
  %42 = getelementptr inbounds i8, ptr %40, i32 %16
  store i8 %39, ptr %42
  %43 = icmp eq i32 %25, %14
  br i1 %43, label %44, label %15
44:
  %45 = phi i32 [ %16, %24 ], [ %41, %38 ], [ %16, %31 ]
  %46 = phi i1 [ false, %24 ], [ false, %38 ], [ true, %31 ]
  %47 = icmp eq i32 %45, 0
  %48 = select i1 %46, i1 true, i1 %47
  br i1 %48, label %52, label %49
49:
  %50 = load ptr, ptr %0
  %51 = getelementptr inbounds i8, ptr %50, i32 %45
  store i8 0, ptr %51
  br label %52
52:
  %53 = phi i32 [ %45, %49 ], [ -1, %44 ], [ -1, %7 ]
  ret i32 %53
}
define i32 @getdelim(ptr %0, ptr %1, i32 %2, ptr %3) {
  %5 = call i32 @read_until(ptr %0, ptr %1, i32 %2, ptr %3)
  ret i32 %5
}
define i32 @__getdelim(ptr %0, ptr %1, i32 %2, ptr %3) {
  %5 = call i32 @read_until(ptr %0, ptr %1, i32 %2, ptr %3)
  ret i32 %5
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_fail(i64, ptr)
declare ptr @malloc(i32)
declare ptr @realloc(ptr, i32)
