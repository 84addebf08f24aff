; Generated from c/input.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@__symjit_stdin = external global %struct.FILE
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [39 x i8] c"more than 8 calls of `ungetc` in a row\00"
@.str.1 = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
define i32 @__symjit_next_byte(ptr %0) {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 3
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %10, label %5
5:
  %6 = add i32 %3, -1
  store i32 %6, ptr %2
  %7 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 4, i32 %6
  %8 = load i8, ptr %7
  %9 = zext i8 %8 to i32
  br label %45
10:
  %11 = call zeroext i1 @__symjit_has_files()
  br i1 %11, label %12, label %30
12:
  %13 = load i32, ptr %0
  %14 = and i32 %13, 16
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %45
16:
  %17 = and i32 %13, 4
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %19, label %25
19:
  %20 = call zeroext i1 @__symjit_has_files()
  br i1 %20, label %21, label %30
21:
  %22 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %23 = load i32, ptr %22
  %24 = call zeroext i1 @__symjit_permits(i32 %23, i1 zeroext true)
  br i1 %24, label %30, label %27
25:
  %26 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %26
  br label %27
27:
  %28 = load i32, ptr %0
  %29 = or i32 %28, 32
  store i32 %29, ptr %0
  br label %45
30:
  %31 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %32 = load i32, ptr %31
  %33 = call zeroext i1 @__symjit_has_files()
  br i1 %33, label %34, label %36
34:
  %35 = call i32 @__symjit_read_file_byte(i32 %32)
  br label %39
36:
  %37 = call i64 @__symjit_read_byte()
  %38 = trunc i64 %37 to i32
  br label %39
39:
  %40 = phi i32 [ %35, %34 ], [ %38, %36 ]
  %41 = icmp eq i32 %40, -1
  br i1 %41, label %42, label %45
42:
  %43 = load i32, ptr %0
  %44 = or i32 %43, 16
  store i32 %44, ptr %0
  br label %45
45:
  %46 = phi i32 [ %9, %5 ], [ -1, %12 ], [ %40, %42 ], [ %40, %39 ], [ -1, %27 ]
  ret i32 %46
}
declare zeroext i1 @__symjit_has_files()
define i32 @getchar() {
  %1 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  ret i32 %1
}
define i32 @getchar_unlocked() {
  %1 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  ret i32 %1
}
define i32 @fgetc(ptr %0) {
  %2 = load i32, ptr %0
  %3 = and i32 %2, 4
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %11
5:
  %6 = call zeroext i1 @__symjit_has_files()
  br i1 %6, label %7, label %16
7:
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %9 = load i32, ptr %8
  %10 = call zeroext i1 @__symjit_permits(i32 %9, i1 zeroext true)
  br i1 %10, label %16, label %13
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %12
  br label %13
13:
  %14 = load i32, ptr %0
  %15 = or i32 %14, 32
  store i32 %15, ptr %0
  br label %18
16:
  %17 = call i32 @__symjit_next_byte(ptr %0)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %13 ]
  ret i32 %19
}
define i32 @fgetc_unlocked(ptr %0) {
  %2 = load i32, ptr %0
  %3 = and i32 %2, 4
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %11
5:
  %6 = call zeroext i1 @__symjit_has_files()
  br i1 %6, label %7, label %16
7:
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %9 = load i32, ptr %8
  %10 = call zeroext i1 @__symjit_permits(i32 %9, i1 zeroext true)
  br i1 %10, label %16, label %13
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %12
  br label %13
13:
  %14 = load i32, ptr %0
  %15 = or i32 %14, 32
  store i32 %15, ptr %0
  br label %18
16:
  %17 = call i32 @__symjit_next_byte(ptr %0)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %13 ]
  ret i32 %19
}
define i32 @getc(ptr %0) {
  %2 = load i32, ptr %0
  %3 = and i32 %2, 4
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %11
5:
  %6 = call zeroext i1 @__symjit_has_files()
  br i1 %6, label %7, label %16
7:
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %9 = load i32, ptr %8
  %10 = call zeroext i1 @__symjit_permits(i32 %9, i1 zeroext true)
  br i1 %10, label %16, label %13
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %12
  br label %13
13:
  %14 = load i32, ptr %0
  %15 = or i32 %14, 32
  store i32 %15, ptr %0
  br label %18
16:
  %17 = call i32 @__symjit_next_byte(ptr %0)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %13 ]
  ret i32 %19
}
define i32 @getc_unlocked(ptr %0) {
  %2 = load i32, ptr %0
  %3 = and i32 %2, 4
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %11
5:
  %6 = call zeroext i1 @__symjit_has_files()
  br i1 %6, label %7, label %16
7:
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %9 = load i32, ptr %8
  %10 = call zeroext i1 @__symjit_permits(i32 %9, i1 zeroext true)
  br i1 %10, label %16, label %13
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %12
  br label %13
13:
  %14 = load i32, ptr %0
  %15 = or i32 %14, 32
  store i32 %15, ptr %0
  br label %18
16:
  %17 = call i32 @__symjit_next_byte(ptr %0)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %13 ]
  ret i32 %19
}
define i32 @_IO_getc(ptr %0) {
  %2 = load i32, ptr %0
  %3 = and i32 %2, 4
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %11
5:
  %6 = call zeroext i1 @__symjit_has_files()
  br i1 %6, label %7, label %16
7:
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %9 = load i32, ptr %8
  %10 = call zeroext i1 @__symjit_permits(i32 %9, i1 zeroext true)
  br i1 %10, label %16, label %13
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %12
  br label %13
13:
  %14 = load i32, ptr %0
  %15 = or i32 %14, 32
  store i32 %15, ptr %0
  br label %18
16:
  %17 = call i32 @__symjit_next_byte(ptr %0)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %13 ]
  ret i32 %19
}
define i32 @__uflow(ptr %0) {
  %2 = load i32, ptr %0
  %3 = and i32 %2, 4
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %11
5:
  %6 = call zeroext i1 @__symjit_has_files()
  br i1 %6, label %7, label %16
7:
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %9 = load i32, ptr %8
  %10 = call zeroext i1 @__symjit_permits(i32 %9, i1 zeroext true)
  br i1 %10, label %16, label %13
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %12
  br label %13
13:
  %14 = load i32, ptr %0
  %15 = or i32 %14, 32
  store i32 %15, ptr %0
  br label %18
16:
  %17 = call i32 @__symjit_next_byte(ptr %0)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %13 ]
  ret i32 %19
}
define i32 @ungetc(i32 %0, ptr %1) {
  %3 = load i32, ptr %1
  %4 = and i32 %3, 4
  %5 = icmp ne i32 %4, 0
  %6 = icmp eq i32 %0, -1
  %7 = or i1 %6, %5
  br i1 %7, label %19, label %8
8:
  %9 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 3
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 8
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  %14 = and i32 %3, -17
  store i32 %14, ptr %1
  %15 = trunc i32 %0 to i8
  %16 = add i32 %10, 1
  store i32 %16, ptr %9
  %17 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 4, i32 %10
  store i8 %15, ptr %17
  %18 = and i32 %0, 255
  br label %19
19:
  %20 = phi i32 [ -1, %2 ], [ %18, %13 ]
  ret i32 %20
}
define ptr @fgets(ptr %0, i32 %1, ptr %2) {
  %4 = icmp slt i32 %1, 1
  br i1 %4, label %43, label %5
5:
  %6 = load i32, ptr %2
  %7 = and i32 %6, 4
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %9, label %15
9:
  %10 = call zeroext i1 @__symjit_has_files()
  br i1 %10, label %11, label %20
11:
  %12 = getelementptr inbounds %struct.FILE, ptr %2, i32 0, i32 2
  %13 = load i32, ptr %12
  %14 = call zeroext i1 @__symjit_permits(i32 %13, i1 zeroext true)
  br i1 %14, label %20, label %17
15:
  %16 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %16
  br label %17
17:
  %18 = load i32, ptr %2
  %19 = or i32 %18, 32
  store i32 %19, ptr %2
  br label %43
20:
  %21 = icmp sgt i32 %1, 1
  br i1 %21, label %22, label %35
22:
  %23 = add i32 %1, -2
  br label %26
24:
  %25 = icmp eq i32 %27, %23
  br i1 %25, label %35, label %26
26:
  %27 = phi i32 [ %32, %24 ], [ 0, %22 ]
  %28 = call i32 @__symjit_next_byte(ptr %2)
  %29 = icmp eq i32 %28, -1
  br i1 %29, label %35, label %30
30:
  %31 = trunc i32 %28 to i8
  %32 = add i32 %27, 1
  %33 = getelementptr inbounds i8, ptr %0, i32 %27
  store i8 %31, ptr %33
  %34 = icmp eq i32 %28, 10
  br i1 %34, label %35, label %24
35:
  %36 = phi i32 [ 0, %20 ], [ %27, %26 ], [ %32, %30 ], [ %32, %24 ]
  %37 = phi i32 [ 0, %20 ], [ -1, %26 ], [ 10, %30 ], [ %28, %24 ]
  %38 = icmp eq i32 %36, 0
  %39 = icmp eq i32 %37, -1
  %40 = select i1 %38, i1 %39, i1 false
  br i1 %40, label %43, label %41
41:
  %42 = getelementptr inbounds i8, ptr %0, i32 %36
  store i8 0, ptr %42
  br label %43
43:
  %44 = phi ptr [ null, %3 ], [ %0, %41 ], [ null, %35 ], [ null, %17 ]
  ret ptr %44
}
define i32 @fread(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = icmp ne i32 %1, 0
  %6 = icmp ne i32 %2, 0
  %7 = and i1 %5, %6
  br i1 %7, label %8, label %72
8:
  %9 = load i32, ptr %3
  %10 = and i32 %9, 4
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %18
12:
  %13 = call zeroext i1 @__symjit_has_files()
  br i1 %13, label %14, label %23
14:
  %15 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 2
  %16 = load i32, ptr %15
  %17 = call zeroext i1 @__symjit_permits(i32 %16, i1 zeroext true)
  br i1 %17, label %23, label %20
18:
  %19 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %19
  br label %20
20:
  %21 = load i32, ptr %3
  %22 = or i32 %21, 32
  store i32 %22, ptr %3
  br label %72
23:
  %24 = mul i32 %2, %1
  %25 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 3
  %26 = load i32, ptr %25
  %27 = icmp ne i32 %26, 0
  %28 = icmp ne i32 %24, 0
  %29 = and i1 %28, %27
  br i1 %29, label %30, label %42
30:
  %31 = phi i32 [ %38, %30 ], [ %26, %23 ]
  %32 = phi i32 [ %36, %30 ], [ 0, %23 ]
  %33 = add i32 %31, -1
  store i32 %33, ptr %25
  %34 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 4, i32 %33
  %35 = load i8, ptr %34
  %36 = add i32 %32, 1
  %37 = getelementptr inbounds i8, ptr %0, i32 %32
  store i8 %35, ptr %37
  %38 = load i32, ptr %25
  %39 = icmp ne i32 %38, 0
  %40 = icmp ugt i32 %24, %36
  %41 = select i1 %39, i1 %40, i1 false
  br i1 %41, label %30, label %42
42:
  %43 = phi i32 [ 0, %23 ], [ %36, %30 ]
  %44 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 2
  %45 = load i32, ptr %44
  %46 = getelementptr inbounds i8, ptr %0, i32 %43
  %47 = sub i32 %24, %43
  %48 = call zeroext i1 @__symjit_has_files()
  br i1 %48, label %49, label %51
49:
  %50 = call i32 @__symjit_read_file(i32 %45, ptr %46, i32 %47)
  br label %63
51:
  %52 = icmp eq i32 %47, 0
  br i1 %52, label %63, label %53
53:
  %54 = phi i32 [ %60, %58 ], [ 0, %51 ]
  %55 = call i64 @__symjit_read_byte()
  %56 = trunc i64 %55 to i32
  %57 = icmp eq i32 %56, -1
  br i1 %57, label %63, label %58
58:
  %59 = trunc i64 %55 to i8
  %60 = add i32 %54, 1
  %61 = getelementptr inbounds i8, ptr %46, i32 %54
  store i8 %59, ptr %61
  %62 = icmp eq i32 %60, %47
  br i1 %62, label %63, label %53
63:
  %64 = phi i32 [ %50, %49 ], [ 0, %51 ], [ %54, %53 ], [ %47, %58 ]
  %65 = add i32 %64, %43
  %66 = icmp ult i32 %65, %24
  br i1 %66, label %67, label %70
67:
  %68 = load i32, ptr %3
  %69 = or i32 %68, 16
  store i32 %69, ptr %3
  br label %70
70:
  %71 = udiv i32 %65, %1
  br label %72
72:
  %73 = phi i32 [ %71, %70 ], [ 0, %4 ], [ 0, %20 ]
  ret i32 %73
}
define i32 @read(i32 %0, ptr %1, i32 %2) {
  %4 = call zeroext i1 @__symjit_has_files()
  br i1 %4, label %5, label %7
5:
  %6 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext true)
  br i1 %6, label %10, label %26
7:
  %8 = icmp eq i32 %0, 0
  br i1 %8, label %10, label %9
9:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
10:
  %11 = call zeroext i1 @__symjit_has_files()
  br i1 %11, label %12, label %14
12:
  %13 = call i32 @__symjit_read_file(i32 %0, ptr %1, i32 %2)
  br label %26
14:
  %15 = icmp eq i32 %2, 0
  br i1 %15, label %26, label %16
16:
  %17 = phi i32 [ %23, %21 ], [ 0, %14 ]
  %18 = call i64 @__symjit_read_byte()
  %19 = trunc i64 %18 to i32
  %20 = icmp eq i32 %19, -1
  br i1 %20, label %26, label %21
21:
  %22 = trunc i64 %18 to i8
  %23 = add i32 %17, 1
  %24 = getelementptr inbounds i8, ptr %1, i32 %17
  store i8 %22, ptr %24
  %25 = icmp eq i32 %23, %2
  br i1 %25, label %26, label %16
26:
  %27 = phi i32 [ -1, %5 ], [ %13, %12 ], [ 0, %14 ], [ %17, %16 ], [ %2, %21 ]
  ret i32 %27
}
define ptr @gets(ptr %0) {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %9, %7 ]
  %4 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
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
  br i1 %9, label %59, label %10
10:
  store ptr %8, ptr %0
  store i32 120, ptr %1
  br label %11
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %13 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 2
  %14 = and i32 %2, 255
  br label %15
15:
  %16 = phi i32 [ 0, %11 ], [ %48, %45 ]
  %17 = load i32, ptr %3
  %18 = and i32 %17, 4
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %20, label %25
20:
  %21 = call zeroext i1 @__symjit_has_files()
  br i1 %21, label %22, label %29
22:
  %23 = load i32, ptr %13
  %24 = call zeroext i1 @__symjit_permits(i32 %23, i1 zeroext true)
  br i1 %24, label %29, label %26
25:
  store i32 9, ptr %12
  br label %26
26:
  %27 = load i32, ptr %3
  %28 = or i32 %27, 32
  store i32 %28, ptr %3
  br label %31
29:
  %30 = call i32 @__symjit_next_byte(ptr %3)
  br label %31
31:
  %32 = phi i32 [ %30, %29 ], [ -1, %26 ]
  %33 = icmp eq i32 %32, -1
  br i1 %33, label %51, label %34
34:
  %35 = add i32 %16, 2
  %36 = load i32, ptr %1
  %37 = icmp ugt i32 %35, %36
  br i1 %37, label %38, label %45
38:
  %39 = load ptr, ptr %0
  %40 = shl i32 %16, 1
  %41 = add i32 %40, 2
  %42 = call ptr @realloc(ptr %39, i32 %41)
  %43 = icmp eq ptr %42, null
  br i1 %43, label %51, label %44
44:
  store ptr %42, ptr %0
  store i32 %41, ptr %1
  br label %45
45:
  %46 = trunc i32 %32 to i8
  %47 = load ptr, ptr %0
  %48 = add i32 %16, 1
  %49 = getelementptr inbounds i8, ptr %47, i32 %16
  store i8 %46, ptr %49
  %50 = icmp eq i32 %32, %14
  br i1 %50, label %51, label %15
51:
  %52 = phi i32 [ %16, %31 ], [ %48, %45 ], [ %16, %38 ]
  %53 = phi i1 [ false, %31 ], [ false, %45 ], [ true, %38 ]
  %54 = icmp eq i32 %52, 0
  %55 = select i1 %53, i1 true, i1 %54
  br i1 %55, label %59, label %56
56:
  %57 = load ptr, ptr %0
  %58 = getelementptr inbounds i8, ptr %57, i32 %52
  store i8 0, ptr %58
  br label %59
59:
  %60 = phi i32 [ %52, %56 ], [ -1, %51 ], [ -1, %7 ]
  ret i32 %60
}
define i32 @getdelim(ptr %0, ptr %1, i32 %2, ptr %3) {
  %5 = call i32 @read_until(ptr %0, ptr %1, i32 %2, ptr %3)
  ret i32 %5
}
define i32 @__getdelim(ptr %0, ptr %1, i32 %2, ptr %3) {
  %5 = call i32 @read_until(ptr %0, ptr %1, i32 %2, ptr %3)
  ret i32 %5
}
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i32 @__symjit_read_file_byte(i32)
declare i64 @__symjit_read_byte()
declare void @__symjit_fail(i64, ptr)
declare i32 @__symjit_read_file(i32, ptr, i32)
declare ptr @malloc(i32)
declare ptr @realloc(ptr, i32)
