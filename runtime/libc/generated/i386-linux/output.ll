; Generated from c/output.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@.str = private unnamed_addr constant [2 x i8] c"\0A\00"
@.str.1 = private unnamed_addr constant [48 x i8] c"writing to a file descriptor other than 1 and 2\00"
@__symjit_errno = external thread_local global i32
define i32 @putchar(i32 %0) {
  %2 = alloca i8
  %3 = trunc i32 %0 to i8
  store i8 %3, ptr %2
  call void @__symjit_write(i64 1, ptr %2, i64 1)
  %4 = load i8, ptr %2
  %5 = zext i8 %4 to i32
  ret i32 %5
}
define i32 @putchar_unlocked(i32 %0) {
  %2 = alloca i8
  %3 = trunc i32 %0 to i8
  store i8 %3, ptr %2
  call void @__symjit_write(i64 1, ptr %2, i64 1)
  %4 = load i8, ptr %2
  %5 = zext i8 %4 to i32
  ret i32 %5
}
define i32 @fputc(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %11
7:
  %8 = load i32, ptr %1
  %9 = or i32 %8, 32
  store i32 %9, ptr %1
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %16
11:
  %12 = trunc i32 %0 to i8
  store i8 %12, ptr %3
  %13 = sext i32 %5 to i64
  call void @__symjit_write(i64 %13, ptr %3, i64 1)
  %14 = load i8, ptr %3
  %15 = zext i8 %14 to i32
  br label %16
16:
  %17 = phi i32 [ %15, %11 ], [ -1, %7 ]
  ret i32 %17
}
define i32 @putc(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %11
7:
  %8 = load i32, ptr %1
  %9 = or i32 %8, 32
  store i32 %9, ptr %1
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %16
11:
  %12 = trunc i32 %0 to i8
  store i8 %12, ptr %3
  %13 = sext i32 %5 to i64
  call void @__symjit_write(i64 %13, ptr %3, i64 1)
  %14 = load i8, ptr %3
  %15 = zext i8 %14 to i32
  br label %16
16:
  %17 = phi i32 [ %15, %11 ], [ -1, %7 ]
  ret i32 %17
}
define i32 @putc_unlocked(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %11
7:
  %8 = load i32, ptr %1
  %9 = or i32 %8, 32
  store i32 %9, ptr %1
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %16
11:
  %12 = trunc i32 %0 to i8
  store i8 %12, ptr %3
  %13 = sext i32 %5 to i64
  call void @__symjit_write(i64 %13, ptr %3, i64 1)
  %14 = load i8, ptr %3
  %15 = zext i8 %14 to i32
  br label %16
16:
  %17 = phi i32 [ %15, %11 ], [ -1, %7 ]
  ret i32 %17
}
define i32 @_IO_putc(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %11
7:
  %8 = load i32, ptr %1
  %9 = or i32 %8, 32
  store i32 %9, ptr %1
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %16
11:
  %12 = trunc i32 %0 to i8
  store i8 %12, ptr %3
  %13 = sext i32 %5 to i64
  call void @__symjit_write(i64 %13, ptr %3, i64 1)
  %14 = load i8, ptr %3
  %15 = zext i8 %14 to i32
  br label %16
16:
  %17 = phi i32 [ %15, %11 ], [ -1, %7 ]
  ret i32 %17
}
define i32 @__overflow(ptr %0, i32 %1) {
  %3 = alloca i8
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %11
7:
  %8 = load i32, ptr %0
  %9 = or i32 %8, 32
  store i32 %9, ptr %0
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %16
11:
  %12 = trunc i32 %1 to i8
  store i8 %12, ptr %3
  %13 = sext i32 %5 to i64
  call void @__symjit_write(i64 %13, ptr %3, i64 1)
  %14 = load i8, ptr %3
  %15 = zext i8 %14 to i32
  br label %16
16:
  %17 = phi i32 [ %15, %11 ], [ -1, %7 ]
  ret i32 %17
}
define i32 @puts(ptr %0) {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i32 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i32 %3, 1
  br i1 %6, label %8, label %2
8:
  %9 = zext i32 %3 to i64
  call void @__symjit_write(i64 1, ptr %0, i64 %9)
  call void @__symjit_write(i64 1, ptr @.str, i64 1)
  ret i32 %7
}
declare void @__symjit_write(i64, ptr, i64)
define i32 @fputs(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 2
  %4 = load i32, ptr %3
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %6, label %10
6:
  %7 = load i32, ptr %1
  %8 = or i32 %7, 32
  store i32 %8, ptr %1
  %9 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %9
  br label %21
10:
  %11 = load i32, ptr %3
  br label %12
12:
  %13 = phi i32 [ 0, %10 ], [ %17, %12 ]
  %14 = getelementptr inbounds i8, ptr %0, i32 %13
  %15 = load i8, ptr %14
  %16 = icmp eq i8 %15, 0
  %17 = add i32 %13, 1
  br i1 %16, label %18, label %12
18:
  %19 = sext i32 %11 to i64
  %20 = zext i32 %13 to i64
  call void @__symjit_write(i64 %19, ptr %0, i64 %20)
  br label %21
21:
  %22 = phi i32 [ 1, %18 ], [ -1, %6 ]
  ret i32 %22
}
define i32 @fwrite(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = icmp ne i32 %1, 0
  %6 = icmp ne i32 %2, 0
  %7 = and i1 %5, %6
  br i1 %7, label %8, label %21
8:
  %9 = getelementptr inbounds %struct.FILE, ptr %3, i32 0, i32 2
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %16
12:
  %13 = load i32, ptr %3
  %14 = or i32 %13, 32
  store i32 %14, ptr %3
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %21
16:
  %17 = load i32, ptr %9
  %18 = sext i32 %17 to i64
  %19 = mul i32 %2, %1
  %20 = zext i32 %19 to i64
  call void @__symjit_write(i64 %18, ptr %0, i64 %20)
  br label %21
21:
  %22 = phi i32 [ %2, %16 ], [ 0, %12 ], [ 0, %4 ]
  ret i32 %22
}
define i32 @write(i32 %0, ptr %1, i32 %2) {
  %4 = add i32 %0, -3
  %5 = icmp ult i32 %4, -2
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
7:
  %8 = sext i32 %0 to i64
  %9 = zext i32 %2 to i64
  call void @__symjit_write(i64 %8, ptr %1, i64 %9)
  ret i32 %2
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_fail(i64, ptr)
