; Generated from c/fortify.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@.str = private unnamed_addr constant [38 x i8] c"the buffer is too small for this call\00"
@.str.1 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@__symjit_errno = external thread_local global i32
@.str.2 = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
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
  br i1 %5, label %44, label %6
6:
  %7 = load i32, ptr %3
  %8 = and i32 %7, 4
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %16
10:
  %11 = call zeroext i1 @__symjit_has_files()
  br i1 %11, label %12, label %21
12:
  %13 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 2
  %14 = load i32, ptr %13
  %15 = call zeroext i1 @__symjit_permits(i32 %14, i1 zeroext true)
  br i1 %15, label %21, label %18
16:
  %17 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %17
  br label %18
18:
  %19 = load i32, ptr %3
  %20 = or i32 %19, 32
  store i32 %20, ptr %3
  br label %44
21:
  %22 = icmp sgt i32 %2, 1
  br i1 %22, label %23, label %36
23:
  %24 = add i32 %2, -2
  br label %27
25:
  %26 = icmp eq i32 %28, %24
  br i1 %26, label %36, label %27
27:
  %28 = phi i32 [ %33, %25 ], [ 0, %23 ]
  %29 = call i32 @__symjit_next_byte(ptr %3)
  %30 = icmp eq i32 %29, -1
  br i1 %30, label %36, label %31
31:
  %32 = trunc i32 %29 to i8
  %33 = add i32 %28, 1
  %34 = getelementptr inbounds i8, ptr %0, i32 %28
  store i8 %32, ptr %34
  %35 = icmp eq i32 %29, 10
  br i1 %35, label %36, label %25
36:
  %37 = phi i32 [ 0, %21 ], [ %28, %27 ], [ %33, %31 ], [ %33, %25 ]
  %38 = phi i32 [ 0, %21 ], [ -1, %27 ], [ 10, %31 ], [ %29, %25 ]
  %39 = icmp eq i32 %37, 0
  %40 = icmp eq i32 %38, -1
  %41 = select i1 %39, i1 %40, i1 false
  br i1 %41, label %44, label %42
42:
  %43 = getelementptr inbounds i8, ptr %0, i32 %37
  store i8 0, ptr %43
  br label %44
44:
  %45 = phi ptr [ null, %4 ], [ %0, %42 ], [ null, %36 ], [ null, %18 ]
  ret ptr %45
}
define i32 @__fread_chk(ptr %0, i32 %1, i32 %2, i32 %3, ptr %4) {
  %6 = mul i32 %3, %2
  %7 = icmp ugt i32 %6, %1
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
9:
  %10 = icmp ne i32 %2, 0
  %11 = icmp ne i32 %3, 0
  %12 = and i1 %10, %11
  br i1 %12, label %13, label %76
13:
  %14 = load i32, ptr %4
  %15 = and i32 %14, 4
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %23
17:
  %18 = call zeroext i1 @__symjit_has_files()
  br i1 %18, label %19, label %28
19:
  %20 = getelementptr inbounds %struct.FILE, ptr %4, i32 0, i32 2
  %21 = load i32, ptr %20
  %22 = call zeroext i1 @__symjit_permits(i32 %21, i1 zeroext true)
  br i1 %22, label %28, label %25
23:
  %24 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %24
  br label %25
25:
  %26 = load i32, ptr %4
  %27 = or i32 %26, 32
  store i32 %27, ptr %4
  br label %76
28:
  %29 = getelementptr inbounds %struct.FILE, ptr %4, i32 0, i32 3
  %30 = load i32, ptr %29
  %31 = icmp ne i32 %30, 0
  %32 = icmp ne i32 %6, 0
  %33 = and i1 %32, %31
  br i1 %33, label %34, label %46
34:
  %35 = phi i32 [ %42, %34 ], [ %30, %28 ]
  %36 = phi i32 [ %40, %34 ], [ 0, %28 ]
  %37 = add i32 %35, -1
  store i32 %37, ptr %29
  %38 = getelementptr inbounds %struct.FILE, ptr %4, i32 0, i32 4, i32 %37
  %39 = load i8, ptr %38
  %40 = add i32 %36, 1
  %41 = getelementptr inbounds i8, ptr %0, i32 %36
  store i8 %39, ptr %41
  %42 = load i32, ptr %29
  %43 = icmp ne i32 %42, 0
  %44 = icmp ugt i32 %6, %40
  %45 = select i1 %43, i1 %44, i1 false
  br i1 %45, label %34, label %46
46:
  %47 = phi i32 [ 0, %28 ], [ %40, %34 ]
  %48 = getelementptr inbounds %struct.FILE, ptr %4, i32 0, i32 2
  %49 = load i32, ptr %48
  %50 = getelementptr inbounds i8, ptr %0, i32 %47
  %51 = sub i32 %6, %47
  %52 = call zeroext i1 @__symjit_has_files()
  br i1 %52, label %53, label %55
53:
  %54 = call i32 @__symjit_read_file(i32 %49, ptr %50, i32 %51)
  br label %67
55:
  %56 = icmp eq i32 %51, 0
  br i1 %56, label %67, label %57
57:
  %58 = phi i32 [ %64, %62 ], [ 0, %55 ]
  %59 = call i64 @__symjit_read_byte()
  %60 = trunc i64 %59 to i32
  %61 = icmp eq i32 %60, -1
  br i1 %61, label %67, label %62
62:
  %63 = trunc i64 %59 to i8
  %64 = add i32 %58, 1
  %65 = getelementptr inbounds i8, ptr %50, i32 %58
  store i8 %63, ptr %65
  %66 = icmp eq i32 %64, %51
  br i1 %66, label %67, label %57
67:
  %68 = phi i32 [ %54, %53 ], [ 0, %55 ], [ %58, %57 ], [ %51, %62 ]
  %69 = add i32 %68, %47
  %70 = icmp ult i32 %69, %6
  br i1 %70, label %71, label %74
71:
  %72 = load i32, ptr %4
  %73 = or i32 %72, 16
  store i32 %73, ptr %4
  br label %74
74:
  %75 = udiv i32 %69, %2
  br label %76
76:
  %77 = phi i32 [ %75, %74 ], [ 0, %9 ], [ 0, %25 ]
  ret i32 %77
}
define i32 @__read_chk(i32 %0, ptr %1, i32 %2, i32 %3) {
  %5 = icmp ugt i32 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %11
9:
  %10 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext true)
  br i1 %10, label %14, label %30
11:
  %12 = icmp eq i32 %0, 0
  br i1 %12, label %14, label %13
13:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
14:
  %15 = call zeroext i1 @__symjit_has_files()
  br i1 %15, label %16, label %18
16:
  %17 = call i32 @__symjit_read_file(i32 %0, ptr %1, i32 %2)
  br label %30
18:
  %19 = icmp eq i32 %2, 0
  br i1 %19, label %30, label %20
20:
  %21 = phi i32 [ %27, %25 ], [ 0, %18 ]
  %22 = call i64 @__symjit_read_byte()
  %23 = trunc i64 %22 to i32
  %24 = icmp eq i32 %23, -1
  br i1 %24, label %30, label %25
25:
  %26 = trunc i64 %22 to i8
  %27 = add i32 %21, 1
  %28 = getelementptr inbounds i8, ptr %1, i32 %21
  store i8 %26, ptr %28
  %29 = icmp eq i32 %27, %2
  br i1 %29, label %30, label %20
30:
  %31 = phi i32 [ -1, %9 ], [ %17, %16 ], [ 0, %18 ], [ %21, %20 ], [ %2, %25 ]
  ret i32 %31
}
declare void @__symjit_fail(i64, ptr)
declare i64 @__symjit_distance(ptr, ptr)
declare i32 @__symjit_next_byte(ptr)
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i32 @__symjit_read_file(i32, ptr, i32)
declare i64 @__symjit_read_byte()
declare i32 @llvm.umin.i32(i32, i32)
