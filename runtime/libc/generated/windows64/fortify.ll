; Generated from c/fortify.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@.str = private unnamed_addr constant [38 x i8] c"the buffer is too small for this call\00"
@.str.1 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@__symjit_errno = external thread_local global i32
@.str.2 = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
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
  br i1 %5, label %51, label %6
6:
  %7 = load i32, ptr %3
  %8 = and i32 %7, 4
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %16
10:
  %11 = call zeroext i1 @__symjit_has_files()
  br i1 %11, label %12, label %21
12:
  %13 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 2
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
  br label %51
21:
  %22 = add i32 %2, -1
  %23 = icmp sgt i32 %2, 1
  br i1 %23, label %24, label %43
24:
  %25 = zext i32 %22 to i64
  br label %28
26:
  %27 = icmp eq i64 %34, %25
  br i1 %27, label %41, label %28
28:
  %29 = phi i64 [ 0, %24 ], [ %34, %26 ]
  %30 = call i32 @__symjit_next_byte(ptr %3)
  %31 = icmp eq i32 %30, -1
  br i1 %31, label %37, label %32
32:
  %33 = trunc i32 %30 to i8
  %34 = add i64 %29, 1
  %35 = getelementptr inbounds i8, ptr %0, i64 %29
  store i8 %33, ptr %35
  %36 = icmp eq i32 %30, 10
  br i1 %36, label %39, label %26
37:
  %38 = trunc i64 %29 to i32
  br label %43
39:
  %40 = trunc i64 %34 to i32
  br label %43
41:
  %42 = icmp eq i32 %30, -1
  br label %43
43:
  %44 = phi i32 [ 0, %21 ], [ %38, %37 ], [ %40, %39 ], [ %22, %41 ]
  %45 = phi i1 [ false, %21 ], [ true, %37 ], [ false, %39 ], [ %42, %41 ]
  %46 = icmp eq i32 %44, 0
  %47 = select i1 %46, i1 %45, i1 false
  br i1 %47, label %51, label %48
48:
  %49 = sext i32 %44 to i64
  %50 = getelementptr inbounds i8, ptr %0, i64 %49
  store i8 0, ptr %50
  br label %51
51:
  %52 = phi ptr [ null, %4 ], [ %0, %48 ], [ null, %43 ], [ null, %18 ]
  ret ptr %52
}
define i64 @__fread_chk(ptr %0, i64 %1, i64 %2, i64 %3, ptr %4) {
  %6 = mul i64 %3, %2
  %7 = icmp ugt i64 %6, %1
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
9:
  %10 = icmp ne i64 %2, 0
  %11 = icmp ne i64 %3, 0
  %12 = and i1 %10, %11
  br i1 %12, label %13, label %81
13:
  %14 = load i32, ptr %4
  %15 = and i32 %14, 4
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %23
17:
  %18 = call zeroext i1 @__symjit_has_files()
  br i1 %18, label %19, label %28
19:
  %20 = getelementptr inbounds %struct.FILE, ptr %4, i64 0, i32 2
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
  br label %81
28:
  %29 = getelementptr inbounds %struct.FILE, ptr %4, i64 0, i32 3
  %30 = load i32, ptr %29
  %31 = icmp ne i32 %30, 0
  %32 = icmp ne i64 %6, 0
  %33 = and i1 %32, %31
  br i1 %33, label %34, label %47
34:
  %35 = phi i32 [ %43, %34 ], [ %30, %28 ]
  %36 = phi i64 [ %41, %34 ], [ 0, %28 ]
  %37 = add i32 %35, -1
  store i32 %37, ptr %29
  %38 = sext i32 %37 to i64
  %39 = getelementptr inbounds %struct.FILE, ptr %4, i64 0, i32 4, i64 %38
  %40 = load i8, ptr %39
  %41 = add i64 %36, 1
  %42 = getelementptr inbounds i8, ptr %0, i64 %36
  store i8 %40, ptr %42
  %43 = load i32, ptr %29
  %44 = icmp ne i32 %43, 0
  %45 = icmp ugt i64 %6, %41
  %46 = select i1 %44, i1 %45, i1 false
  br i1 %46, label %34, label %47
47:
  %48 = phi i64 [ 0, %28 ], [ %41, %34 ]
  %49 = getelementptr inbounds %struct.FILE, ptr %4, i64 0, i32 2
  %50 = load i32, ptr %49
  %51 = getelementptr inbounds i8, ptr %0, i64 %48
  %52 = sub i64 %6, %48
  %53 = call zeroext i1 @__symjit_has_files()
  br i1 %53, label %54, label %56
54:
  %55 = call i32 @__symjit_read_file(i32 %50, ptr %51, i64 %52)
  br label %71
56:
  %57 = icmp eq i64 %52, 0
  br i1 %57, label %68, label %58
58:
  %59 = phi i64 [ %65, %63 ], [ 0, %56 ]
  %60 = call i64 @__symjit_read_byte()
  %61 = and i64 %60, 4294967295
  %62 = icmp eq i64 %61, 4294967295
  br i1 %62, label %68, label %63
63:
  %64 = trunc i64 %60 to i8
  %65 = add i64 %59, 1
  %66 = getelementptr inbounds i8, ptr %51, i64 %59
  store i8 %64, ptr %66
  %67 = icmp eq i64 %65, %52
  br i1 %67, label %68, label %58
68:
  %69 = phi i64 [ 0, %56 ], [ %59, %58 ], [ %52, %63 ]
  %70 = trunc i64 %69 to i32
  br label %71
71:
  %72 = phi i32 [ %55, %54 ], [ %70, %68 ]
  %73 = sext i32 %72 to i64
  %74 = add i64 %48, %73
  %75 = icmp ult i64 %74, %6
  br i1 %75, label %76, label %79
76:
  %77 = load i32, ptr %4
  %78 = or i32 %77, 16
  store i32 %78, ptr %4
  br label %79
79:
  %80 = udiv i64 %74, %2
  br label %81
81:
  %82 = phi i64 [ %80, %79 ], [ 0, %9 ], [ 0, %25 ]
  ret i64 %82
}
define i32 @__read_chk(i32 %0, ptr %1, i64 %2, i64 %3) {
  %5 = icmp ugt i64 %2, %3
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %11
9:
  %10 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext true)
  br i1 %10, label %14, label %33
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
  %17 = call i32 @__symjit_read_file(i32 %0, ptr %1, i64 %2)
  br label %33
18:
  %19 = icmp eq i64 %2, 0
  br i1 %19, label %30, label %20
20:
  %21 = phi i64 [ %27, %25 ], [ 0, %18 ]
  %22 = call i64 @__symjit_read_byte()
  %23 = and i64 %22, 4294967295
  %24 = icmp eq i64 %23, 4294967295
  br i1 %24, label %30, label %25
25:
  %26 = trunc i64 %22 to i8
  %27 = add i64 %21, 1
  %28 = getelementptr inbounds i8, ptr %1, i64 %21
  store i8 %26, ptr %28
  %29 = icmp eq i64 %27, %2
  br i1 %29, label %30, label %20
30:
  %31 = phi i64 [ 0, %18 ], [ %21, %20 ], [ %2, %25 ]
  %32 = trunc i64 %31 to i32
  br label %33
33:
  %34 = phi i32 [ -1, %9 ], [ %17, %16 ], [ %32, %30 ]
  ret i32 %34
}
declare void @__symjit_fail(i64, ptr)
declare i64 @__symjit_distance(ptr, ptr)
declare i32 @__symjit_next_byte(ptr)
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i32 @__symjit_read_file(i32, ptr, i64)
declare i64 @__symjit_read_byte()
declare i64 @llvm.umin.i64(i64, i64)
