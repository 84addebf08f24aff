; Generated from c/wide_convert.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.anon = type { [4 x i64] }
%struct.sink = type { i32, ptr, i32, i32, i32 }
@__symjit_stdout = external global %struct.FILE
@__symjit_stdin = external global %struct.FILE
@.str = private unnamed_addr constant [56 x i8] c"converting or classifying a character that is not ASCII\00"
@__symjit_concrete = external global i32
@.str.1 = private unnamed_addr constant [33 x i8] c"the system's swprintf terminates\00"
@.str.2 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@__symjit_errno = external thread_local global i32
define i32 @iswalnum(i32 %0) {
  %2 = or i32 %0, 32
  %3 = add i32 %2, -97
  %4 = icmp ult i32 %3, 26
  %5 = add i32 %0, -48
  %6 = icmp ult i32 %5, 10
  %7 = or i1 %6, %4
  %8 = zext i1 %7 to i32
  ret i32 %8
}
define i32 @iswalpha(i32 %0) {
  %2 = or i32 %0, 32
  %3 = add i32 %2, -97
  %4 = icmp ult i32 %3, 26
  %5 = zext i1 %4 to i32
  ret i32 %5
}
define i32 @iswblank(i32 %0) {
  %2 = icmp eq i32 %0, 32
  %3 = icmp eq i32 %0, 9
  %4 = or i1 %2, %3
  %5 = zext i1 %4 to i32
  ret i32 %5
}
define i32 @iswcntrl(i32 %0) {
  %2 = icmp ult i32 %0, 32
  %3 = icmp eq i32 %0, 127
  %4 = or i1 %2, %3
  %5 = zext i1 %4 to i32
  ret i32 %5
}
define i32 @iswdigit(i32 %0) {
  %2 = add i32 %0, -48
  %3 = icmp ult i32 %2, 10
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define i32 @iswgraph(i32 %0) {
  %2 = add i32 %0, -33
  %3 = icmp ult i32 %2, 94
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define i32 @iswlower(i32 %0) {
  %2 = add i32 %0, -97
  %3 = icmp ult i32 %2, 26
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define i32 @iswprint(i32 %0) {
  %2 = add i32 %0, -32
  %3 = icmp ult i32 %2, 95
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define i32 @iswpunct(i32 %0) {
  %2 = add i32 %0, -33
  %3 = icmp ult i32 %2, 94
  %4 = or i32 %0, 32
  %5 = add i32 %4, -123
  %6 = icmp ult i32 %5, -26
  %7 = add i32 %0, -58
  %8 = icmp ult i32 %7, -10
  %9 = and i1 %8, %6
  %10 = and i1 %3, %9
  %11 = zext i1 %10 to i32
  ret i32 %11
}
define i32 @iswspace(i32 %0) {
  %2 = icmp eq i32 %0, 32
  %3 = add i32 %0, -9
  %4 = icmp ult i32 %3, 5
  %5 = or i1 %2, %4
  %6 = zext i1 %5 to i32
  ret i32 %6
}
define i32 @iswupper(i32 %0) {
  %2 = add i32 %0, -65
  %3 = icmp ult i32 %2, 26
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define i32 @iswxdigit(i32 %0) {
  %2 = add i32 %0, -48
  %3 = icmp ult i32 %2, 10
  %4 = or i32 %0, 32
  %5 = add i32 %4, -97
  %6 = icmp ult i32 %5, 6
  %7 = or i1 %3, %6
  %8 = zext i1 %7 to i32
  ret i32 %8
}
define i32 @towlower(i32 %0) {
  %2 = add i32 %0, -65
  %3 = icmp ult i32 %2, 26
  %4 = select i1 %3, i32 32, i32 0
  %5 = or i32 %4, %0
  ret i32 %5
}
define i32 @towupper(i32 %0) {
  %2 = add i32 %0, -97
  %3 = icmp ult i32 %2, 26
  %4 = select i1 %3, i32 32, i32 0
  %5 = xor i32 %4, %0
  ret i32 %5
}
define i32 @btowc(i32 %0) {
  %2 = icmp eq i32 %0, -1
  br i1 %2, label %8, label %3
3:
  %4 = icmp ugt i32 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i32 %0, 255
  br label %8
8:
  %9 = phi i32 [ %7, %6 ], [ -1, %1 ]
  ret i32 %9
}
define i32 @wctob(i32 %0) {
  %2 = icmp eq i32 %0, -1
  br i1 %2, label %8, label %3
3:
  %4 = icmp ugt i32 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i32 %0, 255
  br label %8
8:
  %9 = phi i32 [ %7, %6 ], [ -1, %1 ]
  ret i32 %9
}
define i32 @mbsinit(ptr %0) {
  ret i32 1
}
define i32 @__ctype_get_mb_cur_max() {
  ret i32 1
}
define i32 @mbrtowc(ptr %0, ptr %1, i32 %2, ptr %3) {
  %5 = icmp ne ptr %1, null
  %6 = icmp ne i32 %2, 0
  %7 = and i1 %5, %6
  br i1 %7, label %10, label %8
8:
  %9 = select i1 %5, i32 -2, i32 0
  br label %21
10:
  %11 = load i8, ptr %1
  %12 = zext i8 %11 to i32
  %13 = icmp slt i8 %11, 0
  br i1 %13, label %14, label %15
14:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
15:
  %16 = icmp eq ptr %0, null
  br i1 %16, label %18, label %17
17:
  store i32 %12, ptr %0
  br label %18
18:
  %19 = icmp ne i8 %11, 0
  %20 = zext i1 %19 to i32
  br label %21
21:
  %22 = phi i32 [ %20, %18 ], [ %9, %8 ]
  ret i32 %22
}
define i32 @mbrlen(ptr %0, i32 %1, ptr %2) {
  %4 = icmp ne ptr %0, null
  %5 = icmp ne i32 %1, 0
  %6 = and i1 %4, %5
  br i1 %6, label %9, label %7
7:
  %8 = select i1 %4, i32 -2, i32 0
  br label %16
9:
  %10 = load i8, ptr %0
  %11 = icmp slt i8 %10, 0
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  %14 = icmp ne i8 %10, 0
  %15 = zext i1 %14 to i32
  br label %16
16:
  %17 = phi i32 [ %15, %13 ], [ %8, %7 ]
  ret i32 %17
}
define i32 @mbtowc(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq ptr %1, null
  %5 = icmp ne i32 %2, 0
  %6 = or i1 %4, %5
  br i1 %6, label %7, label %23
7:
  %8 = icmp ne ptr %1, null
  %9 = and i1 %8, %5
  br i1 %9, label %12, label %10
10:
  %11 = select i1 %8, i32 -2, i32 0
  br label %23
12:
  %13 = load i8, ptr %1
  %14 = zext i8 %13 to i32
  %15 = icmp slt i8 %13, 0
  br i1 %15, label %16, label %17
16:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
17:
  %18 = icmp eq ptr %0, null
  br i1 %18, label %20, label %19
19:
  store i32 %14, ptr %0
  br label %20
20:
  %21 = icmp ne i8 %13, 0
  %22 = zext i1 %21 to i32
  br label %23
23:
  %24 = phi i32 [ -1, %3 ], [ %22, %20 ], [ %11, %10 ]
  ret i32 %24
}
define i32 @mblen(ptr %0, i32 %1) {
  %3 = icmp eq ptr %0, null
  %4 = icmp ne i32 %1, 0
  %5 = or i1 %3, %4
  br i1 %5, label %6, label %18
6:
  %7 = icmp ne ptr %0, null
  %8 = and i1 %7, %4
  br i1 %8, label %11, label %9
9:
  %10 = select i1 %7, i32 -2, i32 0
  br label %18
11:
  %12 = load i8, ptr %0
  %13 = icmp slt i8 %12, 0
  br i1 %13, label %14, label %15
14:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
15:
  %16 = icmp ne i8 %12, 0
  %17 = zext i1 %16 to i32
  br label %18
18:
  %19 = phi i32 [ -1, %2 ], [ %17, %15 ], [ %10, %9 ]
  ret i32 %19
}
define i32 @wcrtomb(ptr %0, i32 %1, ptr %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %10, label %5
5:
  %6 = icmp ugt i32 %1, 127
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
8:
  %9 = trunc i32 %1 to i8
  store i8 %9, ptr %0
  br label %10
10:
  ret i32 1
}
define i32 @wctomb(ptr %0, i32 %1) {
  %3 = icmp eq ptr %0, null
  br i1 %3, label %9, label %4
4:
  %5 = icmp ugt i32 %1, 127
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
7:
  %8 = trunc i32 %1 to i8
  store i8 %8, ptr %0
  br label %9
9:
  %10 = phi i32 [ 1, %7 ], [ 0, %2 ]
  ret i32 %10
}
define i32 @mbstowcs(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq ptr %0, null
  %5 = icmp ne i32 %2, 0
  %6 = or i1 %4, %5
  br i1 %6, label %7, label %23
7:
  %8 = phi i32 [ %20, %19 ], [ 0, %3 ]
  %9 = getelementptr inbounds i8, ptr %1, i32 %8
  %10 = load i8, ptr %9
  %11 = zext i8 %10 to i32
  %12 = icmp slt i8 %10, 0
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
14:
  br i1 %4, label %17, label %15
15:
  %16 = getelementptr inbounds i32, ptr %0, i32 %8
  store i32 %11, ptr %16
  br label %17
17:
  %18 = icmp eq i8 %10, 0
  br i1 %18, label %23, label %19
19:
  %20 = add i32 %8, 1
  %21 = icmp ult i32 %20, %2
  %22 = select i1 %4, i1 true, i1 %21
  br i1 %22, label %7, label %23
23:
  %24 = phi i32 [ 0, %3 ], [ %20, %19 ], [ %8, %17 ]
  ret i32 %24
}
define i32 @wcstombs(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq ptr %0, null
  %5 = icmp ne i32 %2, 0
  %6 = or i1 %4, %5
  br i1 %6, label %7, label %23
7:
  %8 = phi i32 [ %20, %19 ], [ 0, %3 ]
  %9 = getelementptr inbounds i32, ptr %1, i32 %8
  %10 = load i32, ptr %9
  %11 = icmp ugt i32 %10, 127
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  %14 = trunc i32 %10 to i8
  br i1 %4, label %17, label %15
15:
  %16 = getelementptr inbounds i8, ptr %0, i32 %8
  store i8 %14, ptr %16
  br label %17
17:
  %18 = icmp eq i8 %14, 0
  br i1 %18, label %23, label %19
19:
  %20 = add i32 %8, 1
  %21 = icmp ult i32 %20, %2
  %22 = select i1 %4, i1 true, i1 %21
  br i1 %22, label %7, label %23
23:
  %24 = phi i32 [ 0, %3 ], [ %20, %19 ], [ %8, %17 ]
  ret i32 %24
}
define i32 @wcstol(ptr %0, ptr %1, i32 %2) {
  %4 = alloca ptr
  %5 = call ptr @narrowed(ptr %0, i1 zeroext true)
  store ptr %5, ptr %4
  %6 = call i32 @strtol(ptr %5, ptr %4, i32 %2)
  %7 = icmp eq ptr %1, null
  br i1 %7, label %13, label %8
8:
  %9 = load ptr, ptr %4
  %10 = call i64 @__symjit_distance(ptr %5, ptr %9)
  %11 = trunc i64 %10 to i32
  %12 = getelementptr inbounds i32, ptr %0, i32 %11
  store ptr %12, ptr %1
  br label %13
13:
  call void @__symjit_free(i64 4, ptr %5)
  ret i32 %6
}
define internal ptr @narrowed(ptr %0, i1 zeroext %1) unnamed_addr {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %9, %8 ]
  %5 = getelementptr inbounds i32, ptr %0, i32 %4
  %6 = load i32, ptr %5
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = add i32 %4, 1
  %10 = icmp eq i32 %9, -1
  br i1 %10, label %11, label %3
11:
  %12 = phi i32 [ -1, %8 ], [ %4, %3 ]
  %13 = add i32 %12, 1
  %14 = zext i32 %13 to i64
  %15 = call ptr @__symjit_allocate(i64 4, i64 %14, i64 1)
  %16 = icmp eq i32 %12, 0
  br i1 %16, label %17, label %18
17:
  ret ptr %15
18:
  %19 = phi i32 [ %33, %29 ], [ 0, %11 ]
  %20 = getelementptr inbounds i32, ptr %0, i32 %19
  %21 = load i32, ptr %20
  br i1 %1, label %22, label %24
22:
  %23 = call i32 @llvm.umin.i32(i32 %21, i32 127)
  br label %29
24:
  %25 = icmp ugt i32 %21, 127
  br i1 %25, label %26, label %27
26:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
27:
  %28 = and i32 %21, 255
  br label %29
29:
  %30 = phi i32 [ %23, %22 ], [ %28, %27 ]
  %31 = trunc i32 %30 to i8
  %32 = getelementptr inbounds i8, ptr %15, i32 %19
  store i8 %31, ptr %32
  %33 = add i32 %19, 1
  %34 = icmp eq i32 %33, %12
  br i1 %34, label %17, label %18
}
declare i32 @strtol(ptr, ptr, i32)
declare i64 @__symjit_distance(ptr, ptr)
define i64 @wcstoll(ptr %0, ptr %1, i32 %2) {
  %4 = alloca ptr
  %5 = call ptr @narrowed(ptr %0, i1 zeroext true)
  store ptr %5, ptr %4
  %6 = call i64 @strtoll(ptr %5, ptr %4, i32 %2)
  %7 = icmp eq ptr %1, null
  br i1 %7, label %13, label %8
8:
  %9 = load ptr, ptr %4
  %10 = call i64 @__symjit_distance(ptr %5, ptr %9)
  %11 = trunc i64 %10 to i32
  %12 = getelementptr inbounds i32, ptr %0, i32 %11
  store ptr %12, ptr %1
  br label %13
13:
  call void @__symjit_free(i64 4, ptr %5)
  ret i64 %6
}
declare i64 @strtoll(ptr, ptr, i32)
define i32 @wcstoul(ptr %0, ptr %1, i32 %2) {
  %4 = alloca ptr
  %5 = call ptr @narrowed(ptr %0, i1 zeroext true)
  store ptr %5, ptr %4
  %6 = call i32 @strtoul(ptr %5, ptr %4, i32 %2)
  %7 = icmp eq ptr %1, null
  br i1 %7, label %13, label %8
8:
  %9 = load ptr, ptr %4
  %10 = call i64 @__symjit_distance(ptr %5, ptr %9)
  %11 = trunc i64 %10 to i32
  %12 = getelementptr inbounds i32, ptr %0, i32 %11
  store ptr %12, ptr %1
  br label %13
13:
  call void @__symjit_free(i64 4, ptr %5)
  ret i32 %6
}
declare i32 @strtoul(ptr, ptr, i32)
define i64 @wcstoull(ptr %0, ptr %1, i32 %2) {
  %4 = alloca ptr
  %5 = call ptr @narrowed(ptr %0, i1 zeroext true)
  store ptr %5, ptr %4
  %6 = call i64 @strtoull(ptr %5, ptr %4, i32 %2)
  %7 = icmp eq ptr %1, null
  br i1 %7, label %13, label %8
8:
  %9 = load ptr, ptr %4
  %10 = call i64 @__symjit_distance(ptr %5, ptr %9)
  %11 = trunc i64 %10 to i32
  %12 = getelementptr inbounds i32, ptr %0, i32 %11
  store ptr %12, ptr %1
  br label %13
13:
  call void @__symjit_free(i64 4, ptr %5)
  ret i64 %6
}
declare i64 @strtoull(ptr, ptr, i32)
define float @wcstof(ptr %0, ptr %1) {
  %3 = alloca ptr
  %4 = call ptr @narrowed(ptr %0, i1 zeroext true)
  store ptr %4, ptr %3
  %5 = call float @strtof(ptr %4, ptr %3)
  %6 = icmp eq ptr %1, null
  br i1 %6, label %12, label %7
7:
  %8 = load ptr, ptr %3
  %9 = call i64 @__symjit_distance(ptr %4, ptr %8)
  %10 = trunc i64 %9 to i32
  %11 = getelementptr inbounds i32, ptr %0, i32 %10
  store ptr %11, ptr %1
  br label %12
12:
  call void @__symjit_free(i64 4, ptr %4)
  ret float %5
}
declare float @strtof(ptr, ptr)
define double @wcstod(ptr %0, ptr %1) {
  %3 = alloca ptr
  %4 = call ptr @narrowed(ptr %0, i1 zeroext true)
  store ptr %4, ptr %3
  %5 = call double @strtod(ptr %4, ptr %3)
  %6 = icmp eq ptr %1, null
  br i1 %6, label %12, label %7
7:
  %8 = load ptr, ptr %3
  %9 = call i64 @__symjit_distance(ptr %4, ptr %8)
  %10 = trunc i64 %9 to i32
  %11 = getelementptr inbounds i32, ptr %0, i32 %10
  store ptr %11, ptr %1
  br label %12
12:
  call void @__symjit_free(i64 4, ptr %4)
  ret double %5
}
declare double @strtod(ptr, ptr)
define i32 @swprintf(ptr %0, i32 %1, ptr %2, ...) {
  %4 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %4)
  %5 = call i32 @to_wide_buffer(ptr %0, i32 %1, ptr %2, ptr %4)
  call void @llvm.va_end(ptr %4)
  ret i32 %5
}
declare void @llvm.va_start(ptr)
define internal i32 @to_wide_buffer(ptr %0, i32 %1, ptr %2, ptr %3) unnamed_addr {
  %5 = alloca %struct.sink
  %6 = alloca %struct.sink
  %7 = alloca [1 x %struct.anon]
  %8 = alloca i8
  call void @llvm.va_copy(ptr %7, ptr %3)
  %9 = call ptr @narrowed(ptr %2, i1 zeroext false)
  store i32 -1, ptr %6
  %10 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 1
  store ptr null, ptr %10
  %11 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 2
  store i32 0, ptr %11
  %12 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 3
  store i32 0, ptr %12
  %13 = getelementptr inbounds %struct.sink, ptr %6, i32 0, i32 4
  store i32 -1, ptr %13
  %14 = call i32 @__symjit_format(ptr %6, ptr %9, ptr %3)
  %15 = add i32 %14, 1
  %16 = zext i32 %15 to i64
  %17 = call ptr @__symjit_allocate(i64 4, i64 %16, i64 1)
  store i32 -1, ptr %5
  %18 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 1
  store ptr %17, ptr %18
  %19 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 2
  %20 = icmp eq i32 %15, 0
  %21 = call i32 @llvm.usub.sat.i32(i32 %15, i32 1)
  store i32 %21, ptr %19
  %22 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 3
  store i32 0, ptr %22
  %23 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 4
  store i32 -1, ptr %23
  %24 = call i32 @__symjit_format(ptr %5, ptr %9, ptr %7)
  br i1 %20, label %34, label %25
25:
  %26 = load i32, ptr %22
  %27 = load i32, ptr %19
  %28 = call i32 @llvm.umin.i32(i32 %26, i32 %27)
  %29 = load i32, ptr %23
  %30 = icmp ult i32 %28, %29
  br i1 %30, label %32, label %31
31:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
32:
  %33 = getelementptr inbounds i8, ptr %17, i32 %28
  store i8 0, ptr %33
  br label %34
34:
  call void @llvm.va_end(ptr %7)
  %35 = icmp ne i32 %1, 0
  %36 = call i32 @llvm.umin.i32(i32 %15, i32 %1)
  %37 = add i32 %36, -1
  %38 = select i1 %35, i32 %37, i32 0
  %39 = icmp eq i32 %38, 0
  br i1 %39, label %40, label %43
40:
  %41 = icmp eq i32 %38, %14
  %42 = select i1 %35, i1 %41, i1 false
  br i1 %42, label %62, label %54
43:
  %44 = phi i32 [ %52, %49 ], [ 0, %34 ]
  %45 = getelementptr inbounds i8, ptr %17, i32 %44
  %46 = load i8, ptr %45
  %47 = icmp slt i8 %46, 0
  br i1 %47, label %48, label %49
48:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
49:
  %50 = zext i8 %46 to i32
  %51 = getelementptr inbounds i32, ptr %0, i32 %44
  store i32 %50, ptr %51
  %52 = add i32 %44, 1
  %53 = icmp eq i32 %52, %38
  br i1 %53, label %40, label %43
54:
  br i1 %35, label %55, label %64
55:
  store i8 0, ptr %8
  %56 = load i32, ptr @__symjit_concrete
  %57 = icmp eq i32 %56, 0
  br i1 %57, label %58, label %59
58:
  call void @__symjit_make_symbolic(ptr %8, i64 1, ptr @.str.1)
  br label %59
59:
  %60 = load i8, ptr %8
  %61 = icmp eq i8 %60, 0
  br i1 %61, label %64, label %62
62:
  %63 = getelementptr inbounds i32, ptr %0, i32 %38
  store i32 0, ptr %63
  br label %64
64:
  call void @__symjit_free(i64 4, ptr %17)
  call void @__symjit_free(i64 4, ptr %9)
  %65 = icmp ult i32 %14, %1
  %66 = select i1 %65, i32 %14, i32 -1
  ret i32 %66
}
declare void @llvm.va_end(ptr)
define i32 @vswprintf(ptr %0, i32 %1, ptr %2, ptr %3) {
  %5 = alloca ptr
  %6 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %6, label %7, label %8
7:
  store ptr %3, ptr %5
  br label %8
8:
  %9 = phi ptr [ %5, %7 ], [ %3, %4 ]
  %10 = call i32 @to_wide_buffer(ptr %0, i32 %1, ptr %2, ptr %9)
  ret i32 %10
}
declare zeroext i1 @__symjit_passes_cursor()
define i32 @wprintf(ptr %0, ...) {
  %2 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @to_stream(ptr @__symjit_stdout, ptr %0, ptr %2)
  call void @llvm.va_end(ptr %2)
  ret i32 %3
}
define internal i32 @to_stream(ptr %0, ptr %1, ptr %2) unnamed_addr {
  %4 = alloca %struct.sink
  %5 = call ptr @narrowed(ptr %1, i1 zeroext false)
  %6 = load i32, ptr %0
  %7 = and i32 %6, 8
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %9, label %15
9:
  %10 = call zeroext i1 @__symjit_has_files()
  br i1 %10, label %11, label %20
11:
  %12 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %13 = load i32, ptr %12
  %14 = call zeroext i1 @__symjit_permits(i32 %13, i1 zeroext false)
  br i1 %14, label %20, label %17
15:
  %16 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %16
  br label %17
17:
  %18 = load i32, ptr %0
  %19 = or i32 %18, 32
  store i32 %19, ptr %0
  br label %24
20:
  %21 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %22 = load i32, ptr %21
  call void @llvm.memset.p0.i64(ptr %4, i8 0, i64 20, i1 false)
  store i32 %22, ptr %4
  %23 = call i32 @__symjit_format(ptr %4, ptr %5, ptr %2)
  br label %24
24:
  %25 = phi i32 [ %23, %20 ], [ -1, %17 ]
  call void @__symjit_free(i64 4, ptr %5)
  ret i32 %25
}
define i32 @vwprintf(ptr %0, ptr %1) {
  %3 = alloca ptr
  %4 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %4, label %5, label %6
5:
  store ptr %1, ptr %3
  br label %6
6:
  %7 = phi ptr [ %3, %5 ], [ %1, %2 ]
  %8 = call i32 @to_stream(ptr @__symjit_stdout, ptr %0, ptr %7)
  ret i32 %8
}
define i32 @fwprintf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = call i32 @to_stream(ptr %0, ptr %1, ptr %3)
  call void @llvm.va_end(ptr %3)
  ret i32 %4
}
define i32 @vfwprintf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %2, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %2, %3 ]
  %9 = call i32 @to_stream(ptr %0, ptr %1, ptr %8)
  ret i32 %9
}
define i32 @fputwc(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = load i32, ptr %1
  %5 = and i32 %4, 8
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %13
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %18
9:
  %10 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 2
  %11 = load i32, ptr %10
  %12 = call zeroext i1 @__symjit_permits(i32 %11, i1 zeroext false)
  br i1 %12, label %18, label %15
13:
  %14 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %14
  br label %15
15:
  %16 = load i32, ptr %1
  %17 = or i32 %16, 32
  store i32 %17, ptr %1
  br label %30
18:
  %19 = getelementptr inbounds %struct.FILE, ptr %1, i32 0, i32 2
  %20 = load i32, ptr %19
  %21 = icmp ugt i32 %0, 127
  br i1 %21, label %22, label %23
22:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
23:
  %24 = trunc i32 %0 to i8
  store i8 %24, ptr %3
  %25 = call zeroext i1 @__symjit_has_files()
  br i1 %25, label %26, label %28
26:
  %27 = call i32 @__symjit_write_file(i32 %20, ptr %3, i32 1)
  br label %30
28:
  %29 = sext i32 %20 to i64
  call void @__symjit_write(i64 %29, ptr %3, i64 1)
  br label %30
30:
  %31 = phi i32 [ -1, %15 ], [ %0, %26 ], [ %0, %28 ]
  ret i32 %31
}
define i32 @putwc(i32 %0, ptr %1) {
  %3 = call i32 @fputwc(i32 %0, ptr %1)
  ret i32 %3
}
define i32 @putwchar(i32 %0) {
  %2 = call i32 @fputwc(i32 %0, ptr @__symjit_stdout)
  ret i32 %2
}
define i32 @fputws(ptr %0, ptr %1) {
  %3 = load i32, ptr %0
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %14, label %9
5:
  %6 = getelementptr inbounds i32, ptr %11, i32 1
  %7 = load i32, ptr %6
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %14, label %9
9:
  %10 = phi i32 [ %7, %5 ], [ %3, %2 ]
  %11 = phi ptr [ %6, %5 ], [ %0, %2 ]
  %12 = call i32 @fputwc(i32 %10, ptr %1)
  %13 = icmp eq i32 %12, -1
  br i1 %13, label %14, label %5
14:
  %15 = phi i32 [ 1, %2 ], [ -1, %9 ], [ 1, %5 ]
  ret i32 %15
}
define i32 @fgetwc(ptr %0) {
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
  %20 = icmp eq i32 %19, -1
  br i1 %20, label %26, label %21
21:
  %22 = icmp ugt i32 %19, 127
  br i1 %22, label %23, label %24
23:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
24:
  %25 = and i32 %19, 255
  br label %26
26:
  %27 = phi i32 [ %25, %24 ], [ -1, %18 ]
  ret i32 %27
}
declare i32 @__symjit_next_byte(ptr)
define i32 @getwc(ptr %0) {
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
  %20 = icmp eq i32 %19, -1
  br i1 %20, label %26, label %21
21:
  %22 = icmp ugt i32 %19, 127
  br i1 %22, label %23, label %24
23:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
24:
  %25 = and i32 %19, 255
  br label %26
26:
  %27 = phi i32 [ %25, %24 ], [ -1, %18 ]
  ret i32 %27
}
define i32 @getwchar() {
  %1 = load i32, ptr @__symjit_stdin
  %2 = and i32 %1, 4
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %9
4:
  %5 = call zeroext i1 @__symjit_has_files()
  br i1 %5, label %6, label %14
6:
  %7 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i32 0, i32 2)
  %8 = call zeroext i1 @__symjit_permits(i32 %7, i1 zeroext true)
  br i1 %8, label %14, label %11
9:
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %11
11:
  %12 = load i32, ptr @__symjit_stdin
  %13 = or i32 %12, 32
  store i32 %13, ptr @__symjit_stdin
  br label %16
14:
  %15 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %16
16:
  %17 = phi i32 [ %15, %14 ], [ -1, %11 ]
  %18 = icmp eq i32 %17, -1
  br i1 %18, label %24, label %19
19:
  %20 = icmp ugt i32 %17, 127
  br i1 %20, label %21, label %22
21:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
22:
  %23 = and i32 %17, 255
  br label %24
24:
  %25 = phi i32 [ %23, %22 ], [ -1, %16 ]
  ret i32 %25
}
declare void @__symjit_fail(i64, ptr)
declare ptr @__symjit_allocate(i64, i64, i64)
declare void @__symjit_free(i64, ptr)
declare void @llvm.va_copy(ptr, ptr)
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare i32 @__symjit_format(ptr, ptr, ptr)
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1)
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i32 @__symjit_write_file(i32, ptr, i32)
declare void @__symjit_write(i64, ptr, i64)
declare i32 @llvm.umin.i32(i32, i32)
declare i32 @llvm.usub.sat.i32(i32, i32)
