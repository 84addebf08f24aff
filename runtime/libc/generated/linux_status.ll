; Generated from linux/status.c by generate.sh. Do not edit.
%struct.file = type { i32, ptr, i64, i64, i8, ptr, ptr, i32, i32, i32, i32, i32 }
@.str = private unnamed_addr constant [23 x i8] c"the status of a device\00"
@.str.1 = private unnamed_addr constant [21 x i8] c"the size of a folder\00"
@.str.2 = private unnamed_addr constant [131 x i8] c"the file `@`, of which nothing is known\0Ahelp: pass `--sym-file @ N` for N arbitrary bytes, `--file @` for a copy, or `--no-file @`\00"
define i32 @stat(ptr %0, ptr %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_find_file(ptr %0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %46, label %5
5:
  %6 = load i32, ptr %3
  switch i32 %6, label %8 [
  i32 2, label %7
  i32 1, label %19
  ]
7:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
8:
  %9 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 5
  %10 = load ptr, ptr %9
  %11 = icmp eq ptr %10, null
  br i1 %11, label %13, label %12
12:
  call void @__symjit_unsupported_name(ptr @.str.2, ptr %10)
  unreachable
13:
  %14 = icmp eq i32 %6, 1
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
16:
  %17 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 2
  %18 = load i64, ptr %17
  br label %19
19:
  %20 = phi i64 [ %18, %16 ], [ 4096, %5 ]
  call void @__symjit_fill(ptr %1, i64 0, i64 144)
  store i32 1, ptr %1
  %21 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 7
  %22 = load i32, ptr %21
  %23 = getelementptr inbounds i8, ptr %1, i64 8
  store i32 %22, ptr %23
  %24 = load i32, ptr %3
  %25 = icmp eq i32 %24, 1
  %26 = select i1 %25, i32 16384, i32 32768
  %27 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 9
  %28 = load i32, ptr %27
  %29 = or i32 %26, %28
  %30 = getelementptr inbounds i8, ptr %1, i64 24
  store i32 %29, ptr %30
  %31 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 8
  %32 = load i32, ptr %31
  %33 = getelementptr inbounds i8, ptr %1, i64 16
  store i32 %32, ptr %33
  %34 = call i32 @getuid()
  %35 = getelementptr inbounds i8, ptr %1, i64 28
  store i32 %34, ptr %35
  %36 = call i32 @getgid()
  %37 = getelementptr inbounds i8, ptr %1, i64 32
  store i32 %36, ptr %37
  %38 = trunc i64 %20 to i32
  %39 = getelementptr inbounds i8, ptr %1, i64 48
  store i32 %38, ptr %39
  %40 = getelementptr inbounds i8, ptr %1, i64 56
  store i32 4096, ptr %40
  %41 = add i64 %20, 4095
  %42 = lshr i64 %41, 9
  %43 = trunc i64 %42 to i32
  %44 = and i32 %43, -8
  %45 = getelementptr inbounds i8, ptr %1, i64 64
  store i32 %44, ptr %45
  br label %46
46:
  %47 = phi i32 [ 0, %19 ], [ -1, %2 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %47
}
declare ptr @__symjit_find_file(ptr)
define i32 @fstat(i32 %0, ptr %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_file_opening(i32 %0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %7, label %5
5:
  %6 = load ptr, ptr %3
  br label %7
7:
  %8 = phi ptr [ %6, %5 ], [ null, %2 ]
  %9 = icmp eq ptr %8, null
  br i1 %9, label %51, label %10
10:
  %11 = load i32, ptr %8
  switch i32 %11, label %13 [
  i32 2, label %12
  i32 1, label %24
  ]
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  %14 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 5
  %15 = load ptr, ptr %14
  %16 = icmp eq ptr %15, null
  br i1 %16, label %18, label %17
17:
  call void @__symjit_unsupported_name(ptr @.str.2, ptr %15)
  unreachable
18:
  %19 = icmp eq i32 %11, 1
  br i1 %19, label %20, label %21
20:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
21:
  %22 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 2
  %23 = load i64, ptr %22
  br label %24
24:
  %25 = phi i64 [ %23, %21 ], [ 4096, %10 ]
  call void @__symjit_fill(ptr %1, i64 0, i64 144)
  store i32 1, ptr %1
  %26 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 7
  %27 = load i32, ptr %26
  %28 = getelementptr inbounds i8, ptr %1, i64 8
  store i32 %27, ptr %28
  %29 = load i32, ptr %8
  %30 = icmp eq i32 %29, 1
  %31 = select i1 %30, i32 16384, i32 32768
  %32 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 9
  %33 = load i32, ptr %32
  %34 = or i32 %31, %33
  %35 = getelementptr inbounds i8, ptr %1, i64 24
  store i32 %34, ptr %35
  %36 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 8
  %37 = load i32, ptr %36
  %38 = getelementptr inbounds i8, ptr %1, i64 16
  store i32 %37, ptr %38
  %39 = call i32 @getuid()
  %40 = getelementptr inbounds i8, ptr %1, i64 28
  store i32 %39, ptr %40
  %41 = call i32 @getgid()
  %42 = getelementptr inbounds i8, ptr %1, i64 32
  store i32 %41, ptr %42
  %43 = trunc i64 %25 to i32
  %44 = getelementptr inbounds i8, ptr %1, i64 48
  store i32 %43, ptr %44
  %45 = getelementptr inbounds i8, ptr %1, i64 56
  store i32 4096, ptr %45
  %46 = add i64 %25, 4095
  %47 = lshr i64 %46, 9
  %48 = trunc i64 %47 to i32
  %49 = and i32 %48, -8
  %50 = getelementptr inbounds i8, ptr %1, i64 64
  store i32 %49, ptr %50
  br label %51
51:
  %52 = phi i32 [ 0, %24 ], [ -1, %7 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %52
}
define i32 @lstat(ptr %0, ptr %1) {
  %3 = call i32 @stat(ptr %0, ptr %1)
  ret i32 %3
}
define i32 @__xstat(i32 %0, ptr %1, ptr %2) {
  %4 = call i32 @stat(ptr %1, ptr %2)
  ret i32 %4
}
define i32 @__lxstat(i32 %0, ptr %1, ptr %2) {
  %4 = call i32 @stat(ptr %1, ptr %2)
  ret i32 %4
}
define i32 @__fxstat(i32 %0, i32 %1, ptr %2) {
  %4 = call i32 @fstat(i32 %1, ptr %2)
  ret i32 %4
}
define i32 @stat64(ptr %0, ptr %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_find_file(ptr %0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %46, label %5
5:
  %6 = load i32, ptr %3
  switch i32 %6, label %8 [
  i32 2, label %7
  i32 1, label %19
  ]
7:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
8:
  %9 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 5
  %10 = load ptr, ptr %9
  %11 = icmp eq ptr %10, null
  br i1 %11, label %13, label %12
12:
  call void @__symjit_unsupported_name(ptr @.str.2, ptr %10)
  unreachable
13:
  %14 = icmp eq i32 %6, 1
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
16:
  %17 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 2
  %18 = load i64, ptr %17
  br label %19
19:
  %20 = phi i64 [ %18, %16 ], [ 4096, %5 ]
  call void @__symjit_fill(ptr %1, i64 0, i64 144)
  store i32 1, ptr %1
  %21 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 7
  %22 = load i32, ptr %21
  %23 = getelementptr inbounds i8, ptr %1, i64 8
  store i32 %22, ptr %23
  %24 = load i32, ptr %3
  %25 = icmp eq i32 %24, 1
  %26 = select i1 %25, i32 16384, i32 32768
  %27 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 9
  %28 = load i32, ptr %27
  %29 = or i32 %26, %28
  %30 = getelementptr inbounds i8, ptr %1, i64 24
  store i32 %29, ptr %30
  %31 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 8
  %32 = load i32, ptr %31
  %33 = getelementptr inbounds i8, ptr %1, i64 16
  store i32 %32, ptr %33
  %34 = call i32 @getuid()
  %35 = getelementptr inbounds i8, ptr %1, i64 28
  store i32 %34, ptr %35
  %36 = call i32 @getgid()
  %37 = getelementptr inbounds i8, ptr %1, i64 32
  store i32 %36, ptr %37
  %38 = trunc i64 %20 to i32
  %39 = getelementptr inbounds i8, ptr %1, i64 48
  store i32 %38, ptr %39
  %40 = getelementptr inbounds i8, ptr %1, i64 56
  store i32 4096, ptr %40
  %41 = add i64 %20, 4095
  %42 = lshr i64 %41, 9
  %43 = trunc i64 %42 to i32
  %44 = and i32 %43, -8
  %45 = getelementptr inbounds i8, ptr %1, i64 64
  store i32 %44, ptr %45
  br label %46
46:
  %47 = phi i32 [ 0, %19 ], [ -1, %2 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %47
}
define i32 @fstat64(i32 %0, ptr %1) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = call ptr @__symjit_file_opening(i32 %0)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %7, label %5
5:
  %6 = load ptr, ptr %3
  br label %7
7:
  %8 = phi ptr [ %6, %5 ], [ null, %2 ]
  %9 = icmp eq ptr %8, null
  br i1 %9, label %51, label %10
10:
  %11 = load i32, ptr %8
  switch i32 %11, label %13 [
  i32 2, label %12
  i32 1, label %24
  ]
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  %14 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 5
  %15 = load ptr, ptr %14
  %16 = icmp eq ptr %15, null
  br i1 %16, label %18, label %17
17:
  call void @__symjit_unsupported_name(ptr @.str.2, ptr %15)
  unreachable
18:
  %19 = icmp eq i32 %11, 1
  br i1 %19, label %20, label %21
20:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
21:
  %22 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 2
  %23 = load i64, ptr %22
  br label %24
24:
  %25 = phi i64 [ %23, %21 ], [ 4096, %10 ]
  call void @__symjit_fill(ptr %1, i64 0, i64 144)
  store i32 1, ptr %1
  %26 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 7
  %27 = load i32, ptr %26
  %28 = getelementptr inbounds i8, ptr %1, i64 8
  store i32 %27, ptr %28
  %29 = load i32, ptr %8
  %30 = icmp eq i32 %29, 1
  %31 = select i1 %30, i32 16384, i32 32768
  %32 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 9
  %33 = load i32, ptr %32
  %34 = or i32 %31, %33
  %35 = getelementptr inbounds i8, ptr %1, i64 24
  store i32 %34, ptr %35
  %36 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 8
  %37 = load i32, ptr %36
  %38 = getelementptr inbounds i8, ptr %1, i64 16
  store i32 %37, ptr %38
  %39 = call i32 @getuid()
  %40 = getelementptr inbounds i8, ptr %1, i64 28
  store i32 %39, ptr %40
  %41 = call i32 @getgid()
  %42 = getelementptr inbounds i8, ptr %1, i64 32
  store i32 %41, ptr %42
  %43 = trunc i64 %25 to i32
  %44 = getelementptr inbounds i8, ptr %1, i64 48
  store i32 %43, ptr %44
  %45 = getelementptr inbounds i8, ptr %1, i64 56
  store i32 4096, ptr %45
  %46 = add i64 %25, 4095
  %47 = lshr i64 %46, 9
  %48 = trunc i64 %47 to i32
  %49 = and i32 %48, -8
  %50 = getelementptr inbounds i8, ptr %1, i64 64
  store i32 %49, ptr %50
  br label %51
51:
  %52 = phi i32 [ 0, %24 ], [ -1, %7 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %52
}
define i32 @lstat64(ptr %0, ptr %1) {
  %3 = call i32 @stat64(ptr %0, ptr %1)
  ret i32 %3
}
define i32 @__xstat64(i32 %0, ptr %1, ptr %2) {
  %4 = call i32 @stat64(ptr %1, ptr %2)
  ret i32 %4
}
define i32 @__lxstat64(i32 %0, ptr %1, ptr %2) {
  %4 = call i32 @stat64(ptr %1, ptr %2)
  ret i32 %4
}
define i32 @__fxstat64(i32 %0, i32 %1, ptr %2) {
  %4 = call i32 @fstat64(i32 %1, ptr %2)
  ret i32 %4
}
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare void @__symjit_fill(ptr, i64, i64)
declare i32 @getuid()
declare i32 @getgid()
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_unsupported_name(ptr, ptr)
declare ptr @__symjit_file_opening(i32)
