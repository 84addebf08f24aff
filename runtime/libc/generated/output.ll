; Generated from c/output.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@__symjit_stdout = external global %struct.FILE
@.str = private unnamed_addr constant [2 x i8] c"\0A\00"
@__symjit_errno = external thread_local global i32
@.str.1 = private unnamed_addr constant [50 x i8] c"a file descriptor that the program has not opened\00"
define i32 @putchar(i32 %0) {
  %2 = alloca i8
  %3 = trunc i32 %0 to i8
  store i8 %3, ptr %2
  %4 = load i32, ptr @__symjit_stdout
  %5 = and i32 %4, 8
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %12
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %17
9:
  %10 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i64 0, i32 2)
  %11 = call zeroext i1 @__symjit_permits(i32 %10, i1 zeroext false)
  br i1 %11, label %17, label %14
12:
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %13
  br label %14
14:
  %15 = load i32, ptr @__symjit_stdout
  %16 = or i32 %15, 32
  store i32 %16, ptr @__symjit_stdout
  br label %17
17:
  %18 = phi i1 [ false, %14 ], [ true, %9 ], [ true, %7 ]
  br i1 %18, label %19, label %26
19:
  %20 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i64 0, i32 2)
  %21 = call zeroext i1 @__symjit_has_files()
  br i1 %21, label %22, label %24
22:
  %23 = call i64 @__symjit_write_file(i32 %20, ptr %2, i64 1)
  br label %26
24:
  %25 = sext i32 %20 to i64
  call void @__symjit_write(i64 %25, ptr %2, i64 1)
  br label %26
26:
  %27 = load i8, ptr %2
  %28 = zext i8 %27 to i32
  %29 = select i1 %18, i32 %28, i32 -1
  ret i32 %29
}
define i32 @putchar_unlocked(i32 %0) {
  %2 = alloca i8
  %3 = trunc i32 %0 to i8
  store i8 %3, ptr %2
  %4 = load i32, ptr @__symjit_stdout
  %5 = and i32 %4, 8
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %12
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %17
9:
  %10 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i64 0, i32 2)
  %11 = call zeroext i1 @__symjit_permits(i32 %10, i1 zeroext false)
  br i1 %11, label %17, label %14
12:
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %13
  br label %14
14:
  %15 = load i32, ptr @__symjit_stdout
  %16 = or i32 %15, 32
  store i32 %16, ptr @__symjit_stdout
  br label %17
17:
  %18 = phi i1 [ false, %14 ], [ true, %9 ], [ true, %7 ]
  br i1 %18, label %19, label %26
19:
  %20 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i64 0, i32 2)
  %21 = call zeroext i1 @__symjit_has_files()
  br i1 %21, label %22, label %24
22:
  %23 = call i64 @__symjit_write_file(i32 %20, ptr %2, i64 1)
  br label %26
24:
  %25 = sext i32 %20 to i64
  call void @__symjit_write(i64 %25, ptr %2, i64 1)
  br label %26
26:
  %27 = load i8, ptr %2
  %28 = zext i8 %27 to i32
  %29 = select i1 %18, i32 %28, i32 -1
  ret i32 %29
}
define i32 @fputc(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = trunc i32 %0 to i8
  store i8 %4, ptr %3
  %5 = load i32, ptr %1
  %6 = and i32 %5, 8
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %14
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %19
10:
  %11 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %12 = load i32, ptr %11
  %13 = call zeroext i1 @__symjit_permits(i32 %12, i1 zeroext false)
  br i1 %13, label %19, label %16
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %16
16:
  %17 = load i32, ptr %1
  %18 = or i32 %17, 32
  store i32 %18, ptr %1
  br label %19
19:
  %20 = phi i1 [ false, %16 ], [ true, %10 ], [ true, %8 ]
  br i1 %20, label %21, label %29
21:
  %22 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %23 = load i32, ptr %22
  %24 = call zeroext i1 @__symjit_has_files()
  br i1 %24, label %25, label %27
25:
  %26 = call i64 @__symjit_write_file(i32 %23, ptr %3, i64 1)
  br label %29
27:
  %28 = sext i32 %23 to i64
  call void @__symjit_write(i64 %28, ptr %3, i64 1)
  br label %29
29:
  %30 = load i8, ptr %3
  %31 = zext i8 %30 to i32
  %32 = select i1 %20, i32 %31, i32 -1
  ret i32 %32
}
define i32 @fputc_unlocked(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = trunc i32 %0 to i8
  store i8 %4, ptr %3
  %5 = load i32, ptr %1
  %6 = and i32 %5, 8
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %14
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %19
10:
  %11 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %12 = load i32, ptr %11
  %13 = call zeroext i1 @__symjit_permits(i32 %12, i1 zeroext false)
  br i1 %13, label %19, label %16
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %16
16:
  %17 = load i32, ptr %1
  %18 = or i32 %17, 32
  store i32 %18, ptr %1
  br label %19
19:
  %20 = phi i1 [ false, %16 ], [ true, %10 ], [ true, %8 ]
  br i1 %20, label %21, label %29
21:
  %22 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %23 = load i32, ptr %22
  %24 = call zeroext i1 @__symjit_has_files()
  br i1 %24, label %25, label %27
25:
  %26 = call i64 @__symjit_write_file(i32 %23, ptr %3, i64 1)
  br label %29
27:
  %28 = sext i32 %23 to i64
  call void @__symjit_write(i64 %28, ptr %3, i64 1)
  br label %29
29:
  %30 = load i8, ptr %3
  %31 = zext i8 %30 to i32
  %32 = select i1 %20, i32 %31, i32 -1
  ret i32 %32
}
define i32 @putc(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = trunc i32 %0 to i8
  store i8 %4, ptr %3
  %5 = load i32, ptr %1
  %6 = and i32 %5, 8
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %14
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %19
10:
  %11 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %12 = load i32, ptr %11
  %13 = call zeroext i1 @__symjit_permits(i32 %12, i1 zeroext false)
  br i1 %13, label %19, label %16
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %16
16:
  %17 = load i32, ptr %1
  %18 = or i32 %17, 32
  store i32 %18, ptr %1
  br label %19
19:
  %20 = phi i1 [ false, %16 ], [ true, %10 ], [ true, %8 ]
  br i1 %20, label %21, label %29
21:
  %22 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %23 = load i32, ptr %22
  %24 = call zeroext i1 @__symjit_has_files()
  br i1 %24, label %25, label %27
25:
  %26 = call i64 @__symjit_write_file(i32 %23, ptr %3, i64 1)
  br label %29
27:
  %28 = sext i32 %23 to i64
  call void @__symjit_write(i64 %28, ptr %3, i64 1)
  br label %29
29:
  %30 = load i8, ptr %3
  %31 = zext i8 %30 to i32
  %32 = select i1 %20, i32 %31, i32 -1
  ret i32 %32
}
define i32 @putc_unlocked(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = trunc i32 %0 to i8
  store i8 %4, ptr %3
  %5 = load i32, ptr %1
  %6 = and i32 %5, 8
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %14
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %19
10:
  %11 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %12 = load i32, ptr %11
  %13 = call zeroext i1 @__symjit_permits(i32 %12, i1 zeroext false)
  br i1 %13, label %19, label %16
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %16
16:
  %17 = load i32, ptr %1
  %18 = or i32 %17, 32
  store i32 %18, ptr %1
  br label %19
19:
  %20 = phi i1 [ false, %16 ], [ true, %10 ], [ true, %8 ]
  br i1 %20, label %21, label %29
21:
  %22 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %23 = load i32, ptr %22
  %24 = call zeroext i1 @__symjit_has_files()
  br i1 %24, label %25, label %27
25:
  %26 = call i64 @__symjit_write_file(i32 %23, ptr %3, i64 1)
  br label %29
27:
  %28 = sext i32 %23 to i64
  call void @__symjit_write(i64 %28, ptr %3, i64 1)
  br label %29
29:
  %30 = load i8, ptr %3
  %31 = zext i8 %30 to i32
  %32 = select i1 %20, i32 %31, i32 -1
  ret i32 %32
}
define i32 @_IO_putc(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = trunc i32 %0 to i8
  store i8 %4, ptr %3
  %5 = load i32, ptr %1
  %6 = and i32 %5, 8
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %14
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %19
10:
  %11 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %12 = load i32, ptr %11
  %13 = call zeroext i1 @__symjit_permits(i32 %12, i1 zeroext false)
  br i1 %13, label %19, label %16
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %16
16:
  %17 = load i32, ptr %1
  %18 = or i32 %17, 32
  store i32 %18, ptr %1
  br label %19
19:
  %20 = phi i1 [ false, %16 ], [ true, %10 ], [ true, %8 ]
  br i1 %20, label %21, label %29
21:
  %22 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %23 = load i32, ptr %22
  %24 = call zeroext i1 @__symjit_has_files()
  br i1 %24, label %25, label %27
25:
  %26 = call i64 @__symjit_write_file(i32 %23, ptr %3, i64 1)
  br label %29
27:
  %28 = sext i32 %23 to i64
  call void @__symjit_write(i64 %28, ptr %3, i64 1)
  br label %29
29:
  %30 = load i8, ptr %3
  %31 = zext i8 %30 to i32
  %32 = select i1 %20, i32 %31, i32 -1
  ret i32 %32
}
define i32 @__overflow(ptr %0, i32 %1) {
  %3 = alloca i8
  %4 = trunc i32 %1 to i8
  store i8 %4, ptr %3
  %5 = load i32, ptr %0
  %6 = and i32 %5, 8
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %14
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %19
10:
  %11 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %12 = load i32, ptr %11
  %13 = call zeroext i1 @__symjit_permits(i32 %12, i1 zeroext false)
  br i1 %13, label %19, label %16
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %16
16:
  %17 = load i32, ptr %0
  %18 = or i32 %17, 32
  store i32 %18, ptr %0
  br label %19
19:
  %20 = phi i1 [ false, %16 ], [ true, %10 ], [ true, %8 ]
  br i1 %20, label %21, label %29
21:
  %22 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %23 = load i32, ptr %22
  %24 = call zeroext i1 @__symjit_has_files()
  br i1 %24, label %25, label %27
25:
  %26 = call i64 @__symjit_write_file(i32 %23, ptr %3, i64 1)
  br label %29
27:
  %28 = sext i32 %23 to i64
  call void @__symjit_write(i64 %28, ptr %3, i64 1)
  br label %29
29:
  %30 = load i8, ptr %3
  %31 = zext i8 %30 to i32
  %32 = select i1 %20, i32 %31, i32 -1
  ret i32 %32
}
define i32 @puts(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i64 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i64 %3, 1
  br i1 %6, label %8, label %2
8:
  %9 = load i32, ptr @__symjit_stdout
  %10 = and i32 %9, 8
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %17
12:
  %13 = call zeroext i1 @__symjit_has_files()
  br i1 %13, label %14, label %22
14:
  %15 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i64 0, i32 2)
  %16 = call zeroext i1 @__symjit_permits(i32 %15, i1 zeroext false)
  br i1 %16, label %22, label %19
17:
  %18 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %18
  br label %19
19:
  %20 = load i32, ptr @__symjit_stdout
  %21 = or i32 %20, 32
  store i32 %21, ptr @__symjit_stdout
  br label %22
22:
  %23 = phi i1 [ false, %19 ], [ true, %14 ], [ true, %12 ]
  br i1 %23, label %24, label %59
24:
  %25 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i64 0, i32 2)
  %26 = call zeroext i1 @__symjit_has_files()
  br i1 %26, label %27, label %29
27:
  %28 = call i64 @__symjit_write_file(i32 %25, ptr %0, i64 %3)
  br label %31
29:
  %30 = sext i32 %25 to i64
  call void @__symjit_write(i64 %30, ptr %0, i64 %3)
  br label %31
31:
  br i1 %23, label %32, label %59
32:
  %33 = load i32, ptr @__symjit_stdout
  %34 = and i32 %33, 8
  %35 = icmp eq i32 %34, 0
  br i1 %35, label %36, label %41
36:
  %37 = call zeroext i1 @__symjit_has_files()
  br i1 %37, label %38, label %46
38:
  %39 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i64 0, i32 2)
  %40 = call zeroext i1 @__symjit_permits(i32 %39, i1 zeroext false)
  br i1 %40, label %46, label %43
41:
  %42 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %42
  br label %43
43:
  %44 = load i32, ptr @__symjit_stdout
  %45 = or i32 %44, 32
  store i32 %45, ptr @__symjit_stdout
  br label %46
46:
  %47 = phi i1 [ false, %43 ], [ true, %38 ], [ true, %36 ]
  br i1 %47, label %48, label %59
48:
  %49 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdout, i64 0, i32 2)
  %50 = call zeroext i1 @__symjit_has_files()
  br i1 %50, label %51, label %53
51:
  %52 = call i64 @__symjit_write_file(i32 %49, ptr @.str, i64 1)
  br label %55
53:
  %54 = sext i32 %49 to i64
  call void @__symjit_write(i64 %54, ptr @.str, i64 1)
  br label %55
55:
  br i1 %47, label %56, label %59
56:
  %57 = trunc i64 %3 to i32
  %58 = add i32 %57, 1
  br label %59
59:
  %60 = phi i32 [ %58, %56 ], [ -1, %55 ], [ -1, %31 ], [ -1, %22 ], [ -1, %46 ]
  ret i32 %60
}
define i32 @fputs(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i64 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = load i32, ptr %1
  %11 = and i32 %10, 8
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %13, label %19
13:
  %14 = call zeroext i1 @__symjit_has_files()
  br i1 %14, label %15, label %24
15:
  %16 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %17 = load i32, ptr %16
  %18 = call zeroext i1 @__symjit_permits(i32 %17, i1 zeroext false)
  br i1 %18, label %24, label %21
19:
  %20 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %20
  br label %21
21:
  %22 = load i32, ptr %1
  %23 = or i32 %22, 32
  store i32 %23, ptr %1
  br label %32
24:
  %25 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %26 = load i32, ptr %25
  %27 = call zeroext i1 @__symjit_has_files()
  br i1 %27, label %28, label %30
28:
  %29 = call i64 @__symjit_write_file(i32 %26, ptr %0, i64 %4)
  br label %32
30:
  %31 = sext i32 %26 to i64
  call void @__symjit_write(i64 %31, ptr %0, i64 %4)
  br label %32
32:
  %33 = phi i32 [ 1, %28 ], [ 1, %30 ], [ -1, %21 ]
  ret i32 %33
}
define i64 @fwrite(ptr %0, i64 %1, i64 %2, ptr %3) {
  %5 = icmp ne i64 %1, 0
  %6 = icmp ne i64 %2, 0
  %7 = and i1 %5, %6
  br i1 %7, label %8, label %32
8:
  %9 = mul i64 %2, %1
  %10 = load i32, ptr %3
  %11 = and i32 %10, 8
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %13, label %19
13:
  %14 = call zeroext i1 @__symjit_has_files()
  br i1 %14, label %15, label %24
15:
  %16 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 2
  %17 = load i32, ptr %16
  %18 = call zeroext i1 @__symjit_permits(i32 %17, i1 zeroext false)
  br i1 %18, label %24, label %21
19:
  %20 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %20
  br label %21
21:
  %22 = load i32, ptr %3
  %23 = or i32 %22, 32
  store i32 %23, ptr %3
  br label %32
24:
  %25 = getelementptr inbounds %struct.FILE, ptr %3, i64 0, i32 2
  %26 = load i32, ptr %25
  %27 = call zeroext i1 @__symjit_has_files()
  br i1 %27, label %28, label %30
28:
  %29 = call i64 @__symjit_write_file(i32 %26, ptr %0, i64 %9)
  br label %32
30:
  %31 = sext i32 %26 to i64
  call void @__symjit_write(i64 %31, ptr %0, i64 %9)
  br label %32
32:
  %33 = phi i64 [ 0, %4 ], [ %2, %28 ], [ %2, %30 ], [ 0, %21 ]
  ret i64 %33
}
define i64 @write(i32 %0, ptr %1, i64 %2) {
  %4 = call zeroext i1 @__symjit_has_files()
  br i1 %4, label %5, label %7
5:
  %6 = call zeroext i1 @__symjit_permits(i32 %0, i1 zeroext false)
  br i1 %6, label %11, label %17
7:
  %8 = add i32 %0, -3
  %9 = icmp ult i32 %8, -2
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
11:
  %12 = call zeroext i1 @__symjit_has_files()
  br i1 %12, label %13, label %15
13:
  %14 = call i64 @__symjit_write_file(i32 %0, ptr %1, i64 %2)
  br label %17
15:
  %16 = sext i32 %0 to i64
  call void @__symjit_write(i64 %16, ptr %1, i64 %2)
  br label %17
17:
  %18 = phi i64 [ -1, %5 ], [ %14, %13 ], [ %2, %15 ]
  ret i64 %18
}
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_fail(i64, ptr)
declare i64 @__symjit_write_file(i32, ptr, i64)
declare void @__symjit_write(i64, ptr, i64)
