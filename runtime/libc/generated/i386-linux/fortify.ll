; Generated from c/fortify.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@.str = private unnamed_addr constant [38 x i8] c"the buffer is too small for this call\00"
@.str.1 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@__symjit_errno = external thread_local global i32
@.str.2 = private unnamed_addr constant [44 x i8] c"reading from a file descriptor other than 0\00"
define ptr @__memcpy_chk(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = zext i32 %2 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %8, i64 0)
  ret ptr %0
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @__memmove_chk(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = zext i32 %2 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %8, i64 1)
  ret ptr %0
}
define ptr @__memset_chk(ptr %0, i32 %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = and i32 %1, 255
  %9 = zext i32 %8 to i64
  %10 = zext i32 %2 to i64
  call void @__symjit_fill(ptr %0, i64 %9, i64 %10)
  ret ptr %0
}
declare void @__symjit_fill(ptr, i64, i64)
define ptr @__stpcpy_chk(ptr %0, ptr %1, i32 %2) {
  %4 = call ptr @place(ptr %0, i32 0, ptr %1, i32 -1, i32 %2)
  ret ptr %4
}
define internal ptr @place(ptr %0, i32 %1, ptr %2, i32 %3, i32 %4) unnamed_addr {
  %6 = icmp eq i32 %3, 0
  br i1 %6, label %15, label %7
7:
  %8 = phi i32 [ %13, %12 ], [ 0, %5 ]
  %9 = getelementptr inbounds i8, ptr %2, i32 %8
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %15, label %12
12:
  %13 = add i32 %8, 1
  %14 = icmp eq i32 %13, %3
  br i1 %14, label %15, label %7
15:
  %16 = phi i32 [ 0, %5 ], [ %8, %7 ], [ %3, %12 ]
  %17 = add i32 %1, 1
  %18 = add i32 %17, %16
  %19 = icmp ugt i32 %18, %4
  br i1 %19, label %20, label %21
20:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
21:
  br i1 %6, label %30, label %22
22:
  %23 = phi i32 [ %28, %27 ], [ 0, %21 ]
  %24 = getelementptr inbounds i8, ptr %2, i32 %23
  %25 = load i8, ptr %24
  %26 = icmp eq i8 %25, 0
  br i1 %26, label %30, label %27
27:
  %28 = add i32 %23, 1
  %29 = icmp eq i32 %28, %3
  br i1 %29, label %30, label %22
30:
  %31 = phi i32 [ 0, %21 ], [ %23, %22 ], [ %3, %27 ]
  %32 = add i32 %31, %1
  %33 = add i32 %32, 1
  %34 = add i32 %31, 1
  %35 = call i32 @llvm.umin.i32(i32 %34, i32 %3)
  %36 = call i64 @__symjit_distance(ptr %0, ptr %2)
  %37 = trunc i64 %36 to i32
  %38 = call i64 @__symjit_distance(ptr %2, ptr %0)
  %39 = trunc i64 %38 to i32
  %40 = icmp ugt i32 %33, %37
  %41 = icmp ugt i32 %35, %39
  %42 = or i1 %40, %41
  %43 = icmp ne i32 %33, 0
  %44 = and i1 %43, %42
  %45 = icmp ne i32 %35, 0
  %46 = and i1 %45, %44
  br i1 %46, label %47, label %48
47:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
48:
  %49 = getelementptr inbounds i8, ptr %0, i32 %1
  %50 = zext i32 %31 to i64
  call void @__symjit_copy(ptr %49, ptr %2, i64 %50, i64 0)
  %51 = getelementptr inbounds i8, ptr %0, i32 %32
  store i8 0, ptr %51
  %52 = getelementptr inbounds i8, ptr %49, i32 %31
  ret ptr %52
}
define ptr @__strcpy_chk(ptr %0, ptr %1, i32 %2) {
  %4 = call ptr @place(ptr %0, i32 0, ptr %1, i32 -1, i32 %2)
  ret ptr %0
}
define ptr @__strcat_chk(ptr %0, ptr %1, i32 %2) {
  br label %4
4:
  %5 = phi i32 [ 0, %3 ], [ %9, %4 ]
  %6 = getelementptr inbounds i8, ptr %0, i32 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  %9 = add i32 %5, 1
  br i1 %8, label %10, label %4
10:
  %11 = call ptr @place(ptr %0, i32 %5, ptr %1, i32 -1, i32 %2)
  ret ptr %0
}
define ptr @__strncat_chk(ptr %0, ptr %1, i32 %2, i32 %3) {
  br label %5
5:
  %6 = phi i32 [ 0, %4 ], [ %10, %5 ]
  %7 = getelementptr inbounds i8, ptr %0, i32 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  %10 = add i32 %6, 1
  br i1 %9, label %11, label %5
11:
  %12 = call ptr @place(ptr %0, i32 %6, ptr %1, i32 %2, i32 %3)
  ret ptr %0
}
define ptr @__strncpy_chk(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i32 %2, 0
  br i1 %8, label %17, label %9
9:
  %10 = phi i32 [ %15, %14 ], [ 0, %7 ]
  %11 = getelementptr inbounds i8, ptr %1, i32 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i32 %10, 1
  %16 = icmp eq i32 %15, %2
  br i1 %16, label %17, label %9
17:
  %18 = phi i32 [ 0, %7 ], [ %10, %9 ], [ %2, %14 ]
  %19 = add i32 %18, 1
  %20 = call i32 @llvm.umin.i32(i32 %19, i32 %2)
  %21 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %22 = trunc i64 %21 to i32
  %23 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %24 = trunc i64 %23 to i32
  %25 = icmp ult i32 %22, %2
  %26 = icmp ugt i32 %20, %24
  %27 = or i1 %25, %26
  %28 = icmp ne i32 %2, 0
  %29 = and i1 %28, %27
  %30 = icmp ne i32 %20, 0
  %31 = and i1 %30, %29
  br i1 %31, label %32, label %33
32:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
33:
  %34 = zext i32 %18 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %34, i64 0)
  %35 = getelementptr inbounds i8, ptr %0, i32 %18
  %36 = sub i32 %2, %18
  %37 = zext i32 %36 to i64
  call void @__symjit_fill(ptr %35, i64 0, i64 %37)
  ret ptr %0
}
define ptr @__stpncpy_chk(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i32 %2, 0
  br i1 %8, label %17, label %9
9:
  %10 = phi i32 [ %15, %14 ], [ 0, %7 ]
  %11 = getelementptr inbounds i8, ptr %1, i32 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i32 %10, 1
  %16 = icmp eq i32 %15, %2
  br i1 %16, label %17, label %9
17:
  %18 = phi i32 [ 0, %7 ], [ %10, %9 ], [ %2, %14 ]
  %19 = add i32 %18, 1
  %20 = call i32 @llvm.umin.i32(i32 %19, i32 %2)
  %21 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %22 = trunc i64 %21 to i32
  %23 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %24 = trunc i64 %23 to i32
  %25 = icmp ult i32 %22, %2
  %26 = icmp ugt i32 %20, %24
  %27 = or i1 %25, %26
  %28 = icmp ne i32 %2, 0
  %29 = and i1 %28, %27
  %30 = icmp ne i32 %20, 0
  %31 = and i1 %30, %29
  br i1 %31, label %32, label %33
32:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
33:
  %34 = zext i32 %18 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %34, i64 0)
  %35 = getelementptr inbounds i8, ptr %0, i32 %18
  %36 = sub i32 %2, %18
  %37 = zext i32 %36 to i64
  call void @__symjit_fill(ptr %35, i64 0, i64 %37)
  ret ptr %35
}
define ptr @__mempcpy_chk(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = zext i32 %2 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %8, i64 0)
  %9 = getelementptr inbounds i8, ptr %0, i32 %2
  ret ptr %9
}
define i32 @__strlcpy_chk(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i32 %2, 0
  br i1 %8, label %12, label %9
9:
  %10 = add i32 %2, -1
  %11 = call ptr @place(ptr %0, i32 0, ptr %1, i32 %10, i32 %3)
  br label %12
12:
  br label %13
13:
  %14 = phi i32 [ %18, %13 ], [ 0, %12 ]
  %15 = getelementptr inbounds i8, ptr %1, i32 %14
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 0
  %18 = add i32 %14, 1
  br i1 %17, label %19, label %13
19:
  ret i32 %14
}
define i32 @__strlcat_chk(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i32 %2, 0
  br i1 %8, label %17, label %9
9:
  %10 = phi i32 [ %15, %14 ], [ 0, %7 ]
  %11 = getelementptr inbounds i8, ptr %0, i32 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i32 %10, 1
  %16 = icmp eq i32 %15, %2
  br i1 %16, label %17, label %9
17:
  %18 = phi i32 [ 0, %7 ], [ %10, %9 ], [ %2, %14 ]
  %19 = icmp ult i32 %18, %2
  br i1 %19, label %20, label %24
20:
  %21 = xor i32 %18, -1
  %22 = add i32 %21, %2
  %23 = call ptr @place(ptr %0, i32 %18, ptr %1, i32 %22, i32 %3)
  br label %24
24:
  br label %25
25:
  %26 = phi i32 [ %30, %25 ], [ 0, %24 ]
  %27 = getelementptr inbounds i8, ptr %1, i32 %26
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 0
  %30 = add i32 %26, 1
  br i1 %29, label %31, label %25
31:
  %32 = add i32 %26, %18
  ret i32 %32
}
define ptr @__fgets_chk(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = icmp slt i32 %2, 1
  br i1 %5, label %37, label %6
6:
  %7 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 2
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %14
10:
  %11 = icmp sgt i32 %2, 1
  br i1 %11, label %12, label %29
12:
  %13 = add i32 %2, -2
  br label %20
14:
  %15 = load i32, ptr %3
  %16 = or i32 %15, 32
  store i32 %16, ptr %3
  %17 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %17
  br label %37
18:
  %19 = icmp eq i32 %21, %13
  br i1 %19, label %29, label %20
20:
  %21 = phi i32 [ %26, %18 ], [ 0, %12 ]
  %22 = call i32 @__symjit_next_byte()
  %23 = icmp eq i32 %22, -1
  br i1 %23, label %29, label %24
24:
  %25 = trunc i32 %22 to i8
  %26 = add i32 %21, 1
  %27 = getelementptr inbounds i8, ptr %0, i32 %21
  store i8 %25, ptr %27
  %28 = icmp eq i32 %22, 10
  br i1 %28, label %29, label %18
29:
  %30 = phi i32 [ 0, %10 ], [ %21, %20 ], [ %26, %24 ], [ %26, %18 ]
  %31 = phi i32 [ 0, %10 ], [ -1, %20 ], [ 10, %24 ], [ %22, %18 ]
  %32 = icmp eq i32 %30, 0
  %33 = icmp eq i32 %31, -1
  %34 = select i1 %32, i1 %33, i1 false
  br i1 %34, label %37, label %35
35:
  %36 = getelementptr inbounds i8, ptr %0, i32 %30
  store i8 0, ptr %36
  br label %37
37:
  %38 = phi ptr [ null, %14 ], [ null, %4 ], [ %0, %35 ], [ null, %29 ]
  ret ptr %38
}
define i32 @__fread_chk(ptr %0, i32 %1, i32 %2, i32 %3, ptr %4) {
  %6 = mul i32 %3, %2
  %7 = icmp ugt i32 %6, %1
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
9:
  %10 = icmp eq i32 %2, 0
  br i1 %10, label %33, label %11
11:
  %12 = getelementptr inbounds %struct.FILE, ptr %4, i32 0, i32 2
  %13 = load i32, ptr %12
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %17
15:
  %16 = icmp eq i32 %6, 0
  br i1 %16, label %25, label %21
17:
  %18 = load i32, ptr %4
  %19 = or i32 %18, 32
  store i32 %19, ptr %4
  %20 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %20
  br label %33
21:
  %22 = phi i32 [ %30, %28 ], [ 0, %15 ]
  %23 = call i32 @__symjit_next_byte()
  %24 = icmp eq i32 %23, -1
  br i1 %24, label %25, label %28
25:
  %26 = phi i32 [ 0, %15 ], [ %22, %21 ], [ %30, %28 ]
  %27 = udiv i32 %26, %2
  br label %33
28:
  %29 = trunc i32 %23 to i8
  %30 = add i32 %22, 1
  %31 = getelementptr inbounds i8, ptr %0, i32 %22
  store i8 %29, ptr %31
  %32 = icmp eq i32 %30, %6
  br i1 %32, label %25, label %21
33:
  %34 = phi i32 [ %27, %25 ], [ 0, %17 ], [ 0, %9 ]
  ret i32 %34
}
define i32 @__read_chk(i32 %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i32 %0, 0
  br i1 %8, label %9, label %11
9:
  %10 = icmp eq i32 %2, 0
  br i1 %10, label %22, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
12:
  %13 = phi i32 [ %19, %17 ], [ 0, %9 ]
  %14 = call i64 @__symjit_read_byte()
  %15 = trunc i64 %14 to i32
  %16 = icmp eq i32 %15, -1
  br i1 %16, label %22, label %17
17:
  %18 = trunc i64 %14 to i8
  %19 = add i32 %13, 1
  %20 = getelementptr inbounds i8, ptr %1, i32 %13
  store i8 %18, ptr %20
  %21 = icmp eq i32 %19, %2
  br i1 %21, label %22, label %12
22:
  %23 = phi i32 [ 0, %9 ], [ %13, %12 ], [ %2, %17 ]
  ret i32 %23
}
declare void @__symjit_fail(i64, ptr)
declare i64 @__symjit_distance(ptr, ptr)
declare i32 @__symjit_next_byte()
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i64 @__symjit_read_byte()
declare i32 @llvm.umin.i32(i32, i32)
