; Generated from c/input.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@__symjit_stdin = external global %struct.FILE
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [39 x i8] c"more than 8 calls of `ungetc` in a row\00"
@.str.1 = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
define i32 @__symjit_next_byte(ptr %0) {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 3
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %11, label %5
5:
  %6 = add i32 %3, -1
  store i32 %6, ptr %2
  %7 = sext i32 %6 to i64
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 4, i64 %7
  %9 = load i8, ptr %8
  %10 = zext i8 %9 to i32
  br label %46
11:
  %12 = call zeroext i1 @__symjit_has_files()
  br i1 %12, label %13, label %31
13:
  %14 = load i32, ptr %0
  %15 = and i32 %14, 16
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %46
17:
  %18 = and i32 %14, 4
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %20, label %26
20:
  %21 = call zeroext i1 @__symjit_has_files()
  br i1 %21, label %22, label %31
22:
  %23 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %24 = load i32, ptr %23
  %25 = call zeroext i1 @__symjit_permits(i32 %24, i1 zeroext true)
  br i1 %25, label %31, label %28
26:
  %27 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %27
  br label %28
28:
  %29 = load i32, ptr %0
  %30 = or i32 %29, 32
  store i32 %30, ptr %0
  br label %46
31:
  %32 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %33 = load i32, ptr %32
  %34 = call zeroext i1 @__symjit_has_files()
  br i1 %34, label %35, label %37
35:
  %36 = call i32 @__symjit_read_file_byte(i32 %33)
  br label %40
37:
  %38 = call i64 @__symjit_read_byte()
  %39 = trunc i64 %38 to i32
  br label %40
40:
  %41 = phi i32 [ %36, %35 ], [ %39, %37 ]
  %42 = icmp eq i32 %41, -1
  br i1 %42, label %43, label %46
43:
  %44 = load i32, ptr %0
  %45 = or i32 %44, 16
  store i32 %45, ptr %0
  br label %46
46:
  %47 = phi i32 [ %10, %5 ], [ -1, %13 ], [ %41, %43 ], [ %41, %40 ], [ -1, %28 ]
  ret i32 %47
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
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %8 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  br i1 %7, label %20, label %8
8:
  %9 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 3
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
  %17 = sext i32 %10 to i64
  %18 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 4, i64 %17
  store i8 %15, ptr %18
  %19 = and i32 %0, 255
  br label %20
20:
  %21 = phi i32 [ -1, %2 ], [ %19, %13 ]
  ret i32 %21
}
define ptr @fgets(ptr %0, i32 %1, ptr %2) {
  %4 = icmp slt i32 %1, 1
  br i1 %4, label %50, label %5
5:
  %6 = load i32, ptr %2
  %7 = and i32 %6, 4
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %9, label %15
9:
  %10 = call zeroext i1 @__symjit_has_files()
  br i1 %10, label %11, label %20
11:
  %12 = getelementptr inbounds %struct.FILE, ptr %2, i64 0, i32 2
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
  br label %50
20:
  %21 = add i32 %1, -1
  %22 = icmp sgt i32 %1, 1
  br i1 %22, label %23, label %42
23:
  %24 = zext i32 %21 to i64
  br label %27
25:
  %26 = icmp eq i64 %33, %24
  br i1 %26, label %40, label %27
27:
  %28 = phi i64 [ 0, %23 ], [ %33, %25 ]
  %29 = call i32 @__symjit_next_byte(ptr %2)
  %30 = icmp eq i32 %29, -1
  br i1 %30, label %36, label %31
31:
  %32 = trunc i32 %29 to i8
  %33 = add i64 %28, 1
  %34 = getelementptr inbounds i8, ptr %0, i64 %28
  store i8 %32, ptr %34
  %35 = icmp eq i32 %29, 10
  br i1 %35, label %38, label %25
36:
  %37 = trunc i64 %28 to i32
  br label %42
38:
  %39 = trunc i64 %33 to i32
  br label %42
40:
  %41 = icmp eq i32 %29, -1
  br label %42
42:
  %43 = phi i32 [ 0, %20 ], [ %37, %36 ], [ %39, %38 ], [ %21, %40 ]
  %44 = phi i1 [ false, %20 ], [ true, %36 ], [ false, %38 ], [ %41, %40 ]
  %45 = icmp eq i32 %43, 0
  %46 = select i1 %45, i1 %44, i1 false
  br i1 %46, label %50, label %47
47:
  %48 = sext i32 %43 to i64
  %49 = getelementptr inbounds i8, ptr %0, i64 %48
  store i8 0, ptr %49
  br label %50
50:
  %51 = phi ptr [ null, %3 ], [ %0, %47 ], [ null, %42 ], [ null, %17 ]
  ret ptr %51
}
define i64 @fread(ptr %0, i64 %1, i64 %2, ptr %3) {
  %5 = icmp ne i64 %1, 0
  %6 = icmp ne i64 %2, 0
  %7 = and i1 %5, %6
  br i1 %7, label %8, label %73
8:
  %9 = load i32, ptr %3
  %10 = and i32 %9, 4
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %18
12:
  %13 = call zeroext i1 @__symjit_has_files()
  br i1 %13, label %14, label %23
14:
  %15 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 2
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
  br label %73
23:
  %24 = mul i64 %2, %1
  %25 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 3
  %26 = load i32, ptr %25
  %27 = icmp ne i32 %26, 0
  %28 = icmp ne i64 %24, 0
  %29 = and i1 %28, %27
  br i1 %29, label %30, label %43
30:
  %31 = phi i32 [ %39, %30 ], [ %26, %23 ]
  %32 = phi i64 [ %37, %30 ], [ 0, %23 ]
  %33 = add i32 %31, -1
  store i32 %33, ptr %25
  %34 = sext i32 %33 to i64
  %35 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 4, i64 %34
  %36 = load i8, ptr %35
  %37 = add i64 %32, 1
  %38 = getelementptr inbounds i8, ptr %0, i64 %32
  store i8 %36, ptr %38
  %39 = load i32, ptr %25
  %40 = icmp ne i32 %39, 0
  %41 = icmp ugt i64 %24, %37
  %42 = select i1 %40, i1 %41, i1 false
  br i1 %42, label %30, label %43
43:
  %44 = phi i64 [ 0, %23 ], [ %37, %30 ]
  %45 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 2
  %46 = load i32, ptr %45
  %47 = getelementptr inbounds i8, ptr %0, i64 %44
  %48 = sub i64 %24, %44
  %49 = call zeroext i1 @__symjit_has_files()
  br i1 %49, label %50, label %52
50:
  %51 = call i64 @__symjit_read_file(i32 %46, ptr %47, i64 %48)
  br label %64
52:
  %53 = icmp eq i64 %48, 0
  br i1 %53, label %64, label %54
54:
  %55 = phi i64 [ %61, %59 ], [ 0, %52 ]
  %56 = call i64 @__symjit_read_byte()
  %57 = and i64 %56, 4294967295
  %58 = icmp eq i64 %57, 4294967295
  br i1 %58, label %64, label %59
59:
  %60 = trunc i64 %56 to i8
  %61 = add i64 %55, 1
  %62 = getelementptr inbounds i8, ptr %47, i64 %55
  store i8 %60, ptr %62
  %63 = icmp eq i64 %61, %48
  br i1 %63, label %64, label %54
64:
  %65 = phi i64 [ %51, %50 ], [ 0, %52 ], [ %55, %54 ], [ %48, %59 ]
  %66 = add i64 %65, %44
  %67 = icmp ult i64 %66, %24
  br i1 %67, label %68, label %71
68:
  %69 = load i32, ptr %3
  %70 = or i32 %69, 16
  store i32 %70, ptr %3
  br label %71
71:
  %72 = udiv i64 %66, %1
  br label %73
73:
  %74 = phi i64 [ %72, %71 ], [ 0, %4 ], [ 0, %20 ]
  ret i64 %74
}
define i64 @read(i32 %0, ptr %1, i64 %2) {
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
  %13 = call i64 @__symjit_read_file(i32 %0, ptr %1, i64 %2)
  br label %26
14:
  %15 = icmp eq i64 %2, 0
  br i1 %15, label %26, label %16
16:
  %17 = phi i64 [ %23, %21 ], [ 0, %14 ]
  %18 = call i64 @__symjit_read_byte()
  %19 = and i64 %18, 4294967295
  %20 = icmp eq i64 %19, 4294967295
  br i1 %20, label %26, label %21
21:
  %22 = trunc i64 %18 to i8
  %23 = add i64 %17, 1
  %24 = getelementptr inbounds i8, ptr %1, i64 %17
  store i8 %22, ptr %24
  %25 = icmp eq i64 %23, %2
  br i1 %25, label %26, label %16
26:
  %27 = phi i64 [ -1, %5 ], [ %13, %12 ], [ 0, %14 ], [ %17, %16 ], [ %2, %21 ]
  ret i64 %27
}
define ptr @gets(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ 0, %1 ], [ %9, %7 ]
  %4 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  switch i32 %4, label %7 [
  i32 10, label %11
  i32 -1, label %5
  ]
5:
  %6 = icmp eq i64 %3, 0
  br i1 %6, label %13, label %11
7:
  %8 = trunc i32 %4 to i8
  %9 = add i64 %3, 1
  %10 = getelementptr inbounds i8, ptr %0, i64 %3
  store i8 %8, ptr %10
  br label %2
11:
  %12 = getelementptr inbounds i8, ptr %0, i64 %3
  store i8 0, ptr %12
  br label %13
13:
  %14 = phi ptr [ %0, %11 ], [ null, %5 ]
  ret ptr %14
}
define i64 @getline(ptr %0, ptr %1, ptr %2) {
  %4 = call i64 @read_until(ptr %0, ptr %1, i32 10, ptr %2)
  ret i64 %4
}
define internal i64 @read_until(ptr %0, ptr %1, i32 %2, ptr %3) unnamed_addr {
  %5 = load ptr, ptr %0
  %6 = icmp eq ptr %5, null
  br i1 %6, label %7, label %11
7:
  %8 = call ptr @malloc(i64 120)
  %9 = icmp eq ptr %8, null
  br i1 %9, label %59, label %10
10:
  store ptr %8, ptr %0
  store i64 120, ptr %1
  br label %11
11:
  %12 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %13 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 2
  %14 = and i32 %2, 255
  br label %15
15:
  %16 = phi i64 [ 0, %11 ], [ %48, %45 ]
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
  %35 = add i64 %16, 2
  %36 = load i64, ptr %1
  %37 = icmp ugt i64 %35, %36
  br i1 %37, label %38, label %45
38:
  %39 = load ptr, ptr %0
  %40 = shl i64 %16, 1
  %41 = add i64 %40, 2
  %42 = call ptr @realloc(ptr %39, i64 %41)
  %43 = icmp eq ptr %42, null
  br i1 %43, label %51, label %44
44:
  store ptr %42, ptr %0
  store i64 %41, ptr %1
  br label %45
45:
  %46 = trunc i32 %32 to i8
  %47 = load ptr, ptr %0
  %48 = add i64 %16, 1
  %49 = getelementptr inbounds i8, ptr %47, i64 %16
  store i8 %46, ptr %49
  %50 = icmp eq i32 %32, %14
  br i1 %50, label %51, label %15
51:
  %52 = phi i64 [ %16, %31 ], [ %48, %45 ], [ %16, %38 ]
  %53 = phi i1 [ false, %31 ], [ false, %45 ], [ true, %38 ]
  %54 = icmp eq i64 %52, 0
  %55 = select i1 %53, i1 true, i1 %54
  br i1 %55, label %59, label %56
56:
  %57 = load ptr, ptr %0
  %58 = getelementptr inbounds i8, ptr %57, i64 %52
  store i8 0, ptr %58
  br label %59
59:
  %60 = phi i64 [ %52, %56 ], [ -1, %51 ], [ -1, %7 ]
  ret i64 %60
}
define i64 @getdelim(ptr %0, ptr %1, i32 %2, ptr %3) {
  %5 = call i64 @read_until(ptr %0, ptr %1, i32 %2, ptr %3)
  ret i64 %5
}
define i64 @__getdelim(ptr %0, ptr %1, i32 %2, ptr %3) {
  %5 = call i64 @read_until(ptr %0, ptr %1, i32 %2, ptr %3)
  ret i64 %5
}
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i32 @__symjit_read_file_byte(i32)
declare i64 @__symjit_read_byte()
declare void @__symjit_fail(i64, ptr)
declare i64 @__symjit_read_file(i32, ptr, i64)
declare ptr @malloc(i64)
declare ptr @realloc(ptr, i64)
