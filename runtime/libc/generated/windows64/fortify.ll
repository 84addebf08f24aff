; Generated from c/fortify.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@.str = private unnamed_addr constant [38 x i8] c"the buffer is too small for this call\00"
@.str.1 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@__symjit_errno = external thread_local global i32
@.str.2 = private unnamed_addr constant [44 x i8] c"reading from a file descriptor other than 0\00"
define ptr @__memcpy_chk(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %2, i64 0)
  ret ptr %0
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @__memmove_chk(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %2, i64 1)
  ret ptr %0
}
define ptr @__memset_chk(ptr %0, i32 %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = and i32 %1, 255
  %9 = zext i32 %8 to i64
  call void @__symjit_fill(ptr %0, i64 %9, i64 %2)
  ret ptr %0
}
declare void @__symjit_fill(ptr, i64, i64)
define ptr @__stpcpy_chk(ptr %0, ptr %1, i64 %2) {
  %4 = call ptr @place(ptr %0, i64 0, ptr %1, i64 -1, i64 %2)
  ret ptr %4
}
define internal ptr @place(ptr %0, i64 %1, ptr %2, i64 %3, i64 %4) unnamed_addr {
  %6 = icmp eq i64 %3, 0
  br i1 %6, label %15, label %7
7:
  %8 = phi i64 [ %13, %12 ], [ 0, %5 ]
  %9 = getelementptr inbounds i8, ptr %2, i64 %8
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %15, label %12
12:
  %13 = add i64 %8, 1
  %14 = icmp eq i64 %13, %3
  br i1 %14, label %15, label %7
15:
  %16 = phi i64 [ 0, %5 ], [ %8, %7 ], [ %3, %12 ]
  %17 = add i64 %1, 1
  %18 = add i64 %17, %16
  %19 = icmp ugt i64 %18, %4
  br i1 %19, label %20, label %21
20:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
21:
  br i1 %6, label %30, label %22
22:
  %23 = phi i64 [ %28, %27 ], [ 0, %21 ]
  %24 = getelementptr inbounds i8, ptr %2, i64 %23
  %25 = load i8, ptr %24
  %26 = icmp eq i8 %25, 0
  br i1 %26, label %30, label %27
27:
  %28 = add i64 %23, 1
  %29 = icmp eq i64 %28, %3
  br i1 %29, label %30, label %22
30:
  %31 = phi i64 [ 0, %21 ], [ %23, %22 ], [ %3, %27 ]
  %32 = add i64 %31, %1
  %33 = add i64 %32, 1
  %34 = add i64 %31, 1
  %35 = call i64 @llvm.umin.i64(i64 %34, i64 %3)
  %36 = call i64 @__symjit_distance(ptr %0, ptr %2)
  %37 = call i64 @__symjit_distance(ptr %2, ptr %0)
  %38 = icmp ult i64 %36, %33
  %39 = icmp ult i64 %37, %35
  %40 = or i1 %38, %39
  %41 = icmp ne i64 %33, 0
  %42 = and i1 %41, %40
  %43 = icmp ne i64 %35, 0
  %44 = and i1 %43, %42
  br i1 %44, label %45, label %46
45:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
46:
  %47 = getelementptr inbounds i8, ptr %0, i64 %1
  call void @__symjit_copy(ptr %47, ptr %2, i64 %31, i64 0)
  %48 = getelementptr inbounds i8, ptr %0, i64 %32
  store i8 0, ptr %48
  %49 = getelementptr inbounds i8, ptr %47, i64 %31
  ret ptr %49
}
define ptr @__strcpy_chk(ptr %0, ptr %1, i64 %2) {
  %4 = call ptr @place(ptr %0, i64 0, ptr %1, i64 -1, i64 %2)
  ret ptr %0
}
define ptr @__strcat_chk(ptr %0, ptr %1, i64 %2) {
  br label %4
4:
  %5 = phi i64 [ 0, %3 ], [ %9, %4 ]
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  %9 = add i64 %5, 1
  br i1 %8, label %10, label %4
10:
  %11 = call ptr @place(ptr %0, i64 %5, ptr %1, i64 -1, i64 %2)
  ret ptr %0
}
define ptr @__strncat_chk(ptr %0, ptr %1, i64 %2, i64 %3) {
  br label %5
5:
  %6 = phi i64 [ 0, %4 ], [ %10, %5 ]
  %7 = getelementptr inbounds i8, ptr %0, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  %10 = add i64 %6, 1
  br i1 %9, label %11, label %5
11:
  %12 = call ptr @place(ptr %0, i64 %6, ptr %1, i64 %2, i64 %3)
  ret ptr %0
}
define ptr @__strncpy_chk(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i64 %2, 0
  br i1 %8, label %17, label %9
9:
  %10 = phi i64 [ %15, %14 ], [ 0, %7 ]
  %11 = getelementptr inbounds i8, ptr %1, i64 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i64 %10, 1
  %16 = icmp eq i64 %15, %2
  br i1 %16, label %17, label %9
17:
  %18 = phi i64 [ 0, %7 ], [ %10, %9 ], [ %2, %14 ]
  %19 = add i64 %18, 1
  %20 = call i64 @llvm.umin.i64(i64 %19, i64 %2)
  %21 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %22 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %23 = icmp ult i64 %21, %2
  %24 = icmp ult i64 %22, %20
  %25 = or i1 %23, %24
  %26 = icmp ne i64 %2, 0
  %27 = and i1 %26, %25
  %28 = icmp ne i64 %20, 0
  %29 = and i1 %28, %27
  br i1 %29, label %30, label %31
30:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
31:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %18, i64 0)
  %32 = getelementptr inbounds i8, ptr %0, i64 %18
  %33 = sub i64 %2, %18
  call void @__symjit_fill(ptr %32, i64 0, i64 %33)
  ret ptr %0
}
define ptr @__stpncpy_chk(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i64 %2, 0
  br i1 %8, label %17, label %9
9:
  %10 = phi i64 [ %15, %14 ], [ 0, %7 ]
  %11 = getelementptr inbounds i8, ptr %1, i64 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i64 %10, 1
  %16 = icmp eq i64 %15, %2
  br i1 %16, label %17, label %9
17:
  %18 = phi i64 [ 0, %7 ], [ %10, %9 ], [ %2, %14 ]
  %19 = add i64 %18, 1
  %20 = call i64 @llvm.umin.i64(i64 %19, i64 %2)
  %21 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %22 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %23 = icmp ult i64 %21, %2
  %24 = icmp ult i64 %22, %20
  %25 = or i1 %23, %24
  %26 = icmp ne i64 %2, 0
  %27 = and i1 %26, %25
  %28 = icmp ne i64 %20, 0
  %29 = and i1 %28, %27
  br i1 %29, label %30, label %31
30:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
31:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %18, i64 0)
  %32 = getelementptr inbounds i8, ptr %0, i64 %18
  %33 = sub i64 %2, %18
  call void @__symjit_fill(ptr %32, i64 0, i64 %33)
  ret ptr %32
}
define ptr @__mempcpy_chk(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %2, i64 0)
  %8 = getelementptr inbounds i8, ptr %0, i64 %2
  ret ptr %8
}
define i64 @__strlcpy_chk(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i64 %2, 0
  br i1 %8, label %12, label %9
9:
  %10 = add i64 %2, -1
  %11 = call ptr @place(ptr %0, i64 0, ptr %1, i64 %10, i64 %3)
  br label %12
12:
  br label %13
13:
  %14 = phi i64 [ %18, %13 ], [ 0, %12 ]
  %15 = getelementptr inbounds i8, ptr %1, i64 %14
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 0
  %18 = add i64 %14, 1
  br i1 %17, label %19, label %13
19:
  ret i64 %14
}
define i64 @__strlcat_chk(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i64 %2, 0
  br i1 %8, label %17, label %9
9:
  %10 = phi i64 [ %15, %14 ], [ 0, %7 ]
  %11 = getelementptr inbounds i8, ptr %0, i64 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i64 %10, 1
  %16 = icmp eq i64 %15, %2
  br i1 %16, label %17, label %9
17:
  %18 = phi i64 [ 0, %7 ], [ %10, %9 ], [ %2, %14 ]
  %19 = icmp ult i64 %18, %2
  br i1 %19, label %20, label %24
20:
  %21 = xor i64 %18, -1
  %22 = add i64 %21, %2
  %23 = call ptr @place(ptr %0, i64 %18, ptr %1, i64 %22, i64 %3)
  br label %24
24:
  br label %25
25:
  %26 = phi i64 [ %30, %25 ], [ 0, %24 ]
  %27 = getelementptr inbounds i8, ptr %1, i64 %26
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 0
  %30 = add i64 %26, 1
  br i1 %29, label %31, label %25
31:
  %32 = add i64 %26, %18
  ret i64 %32
}
define ptr @__fgets_chk(ptr %0, i64 %1, i32 %2, ptr %3) {
  %5 = icmp slt i32 %2, 1
  br i1 %5, label %44, label %6
6:
  %7 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 2
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %15
10:
  %11 = add i32 %2, -1
  %12 = icmp sgt i32 %2, 1
  br i1 %12, label %13, label %36
13:
  %14 = zext i32 %11 to i64
  br label %21
15:
  %16 = load i32, ptr %3
  %17 = or i32 %16, 32
  store i32 %17, ptr %3
  %18 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %18
  br label %44
19:
  %20 = icmp eq i64 %27, %14
  br i1 %20, label %34, label %21
21:
  %22 = phi i64 [ 0, %13 ], [ %27, %19 ]
  %23 = call i32 @__symjit_next_byte()
  %24 = icmp eq i32 %23, -1
  br i1 %24, label %30, label %25
25:
  %26 = trunc i32 %23 to i8
  %27 = add i64 %22, 1
  %28 = getelementptr inbounds i8, ptr %0, i64 %22
  store i8 %26, ptr %28
  %29 = icmp eq i32 %23, 10
  br i1 %29, label %32, label %19
30:
  %31 = trunc i64 %22 to i32
  br label %36
32:
  %33 = trunc i64 %27 to i32
  br label %36
34:
  %35 = icmp eq i32 %23, -1
  br label %36
36:
  %37 = phi i32 [ 0, %10 ], [ %31, %30 ], [ %33, %32 ], [ %11, %34 ]
  %38 = phi i1 [ false, %10 ], [ true, %30 ], [ false, %32 ], [ %35, %34 ]
  %39 = icmp eq i32 %37, 0
  %40 = select i1 %39, i1 %38, i1 false
  br i1 %40, label %44, label %41
41:
  %42 = sext i32 %37 to i64
  %43 = getelementptr inbounds i8, ptr %0, i64 %42
  store i8 0, ptr %43
  br label %44
44:
  %45 = phi ptr [ null, %15 ], [ null, %4 ], [ %0, %41 ], [ null, %36 ]
  ret ptr %45
}
define i64 @__fread_chk(ptr %0, i64 %1, i64 %2, i64 %3, ptr %4) {
  %6 = mul i64 %3, %2
  %7 = icmp ugt i64 %6, %1
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
9:
  %10 = icmp eq i64 %2, 0
  br i1 %10, label %33, label %11
11:
  %12 = getelementptr inbounds %struct.FILE, ptr %4, i64 0, i32 2
  %13 = load i32, ptr %12
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %17
15:
  %16 = icmp eq i64 %6, 0
  br i1 %16, label %25, label %21
17:
  %18 = load i32, ptr %4
  %19 = or i32 %18, 32
  store i32 %19, ptr %4
  %20 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %20
  br label %33
21:
  %22 = phi i64 [ %30, %28 ], [ 0, %15 ]
  %23 = call i32 @__symjit_next_byte()
  %24 = icmp eq i32 %23, -1
  br i1 %24, label %25, label %28
25:
  %26 = phi i64 [ 0, %15 ], [ %22, %21 ], [ %30, %28 ]
  %27 = udiv i64 %26, %2
  br label %33
28:
  %29 = trunc i32 %23 to i8
  %30 = add i64 %22, 1
  %31 = getelementptr inbounds i8, ptr %0, i64 %22
  store i8 %29, ptr %31
  %32 = icmp eq i64 %30, %6
  br i1 %32, label %25, label %21
33:
  %34 = phi i64 [ %27, %25 ], [ 0, %17 ], [ 0, %9 ]
  ret i64 %34
}
define i32 @__read_chk(i32 %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = icmp eq i32 %0, 0
  br i1 %8, label %9, label %11
9:
  %10 = icmp eq i64 %2, 0
  br i1 %10, label %22, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
12:
  %13 = phi i64 [ %19, %17 ], [ 0, %9 ]
  %14 = call i64 @__symjit_read_byte()
  %15 = and i64 %14, 4294967295
  %16 = icmp eq i64 %15, 4294967295
  br i1 %16, label %22, label %17
17:
  %18 = trunc i64 %14 to i8
  %19 = add i64 %13, 1
  %20 = getelementptr inbounds i8, ptr %1, i64 %13
  store i8 %18, ptr %20
  %21 = icmp eq i64 %19, %2
  br i1 %21, label %22, label %12
22:
  %23 = phi i64 [ 0, %9 ], [ %13, %12 ], [ %2, %17 ]
  %24 = trunc i64 %23 to i32
  ret i32 %24
}
declare void @__symjit_fail(i64, ptr)
declare i64 @__symjit_distance(ptr, ptr)
declare i32 @__symjit_next_byte()
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i64 @__symjit_read_byte()
declare i64 @llvm.umin.i64(i64, i64)
