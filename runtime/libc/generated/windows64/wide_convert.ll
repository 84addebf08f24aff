; Generated from c/wide_convert.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@__symjit_stdout = external global %struct.FILE
@__symjit_stdin = external global %struct.FILE
@.str = private unnamed_addr constant [56 x i8] c"converting or classifying a character that is not ASCII\00"
@__symjit_errno = external thread_local global i32
define i32 @iswalnum(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ 65535, %1 ]
  %11 = or i32 %10, 32
  %12 = add i32 %11, -97
  %13 = icmp ult i32 %12, 26
  %14 = add i32 %10, -48
  %15 = icmp ult i32 %14, 10
  %16 = or i1 %15, %13
  %17 = zext i1 %16 to i32
  ret i32 %17
}
define i32 @iswalpha(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %13, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 223
  %8 = or i16 %7, 32
  %9 = zext i16 %8 to i32
  %10 = add i32 %9, -97
  %11 = icmp ult i32 %10, 26
  %12 = zext i1 %11 to i32
  br label %13
13:
  %14 = phi i32 [ %12, %6 ], [ 0, %1 ]
  ret i32 %14
}
define i32 @iswblank(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ 65535, %1 ]
  %11 = icmp eq i32 %10, 32
  %12 = icmp eq i32 %10, 9
  %13 = or i1 %11, %12
  %14 = zext i1 %13 to i32
  ret i32 %14
}
define i32 @iswcntrl(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ 65535, %1 ]
  %11 = icmp ult i32 %10, 32
  %12 = icmp eq i32 %10, 127
  %13 = or i1 %11, %12
  %14 = zext i1 %13 to i32
  ret i32 %14
}
define i32 @iswdigit(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %12, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 254
  %8 = zext i16 %7 to i32
  %9 = add i32 %8, -48
  %10 = icmp ult i32 %9, 10
  %11 = zext i1 %10 to i32
  br label %12
12:
  %13 = phi i32 [ %11, %6 ], [ 0, %1 ]
  ret i32 %13
}
define i32 @iswgraph(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %12, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  %9 = add i32 %8, -33
  %10 = icmp ult i32 %9, 94
  %11 = zext i1 %10 to i32
  br label %12
12:
  %13 = phi i32 [ %11, %6 ], [ 0, %1 ]
  ret i32 %13
}
define i32 @iswlower(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %12, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  %9 = add i32 %8, -97
  %10 = icmp ult i32 %9, 26
  %11 = zext i1 %10 to i32
  br label %12
12:
  %13 = phi i32 [ %11, %6 ], [ 0, %1 ]
  ret i32 %13
}
define i32 @iswprint(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %12, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  %9 = add i32 %8, -32
  %10 = icmp ult i32 %9, 95
  %11 = zext i1 %10 to i32
  br label %12
12:
  %13 = phi i32 [ %11, %6 ], [ 0, %1 ]
  ret i32 %13
}
define i32 @iswpunct(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ 65535, %1 ]
  %11 = add i32 %10, -33
  %12 = icmp ult i32 %11, 94
  %13 = or i32 %10, 32
  %14 = add i32 %13, -123
  %15 = icmp ult i32 %14, -26
  %16 = add i32 %10, -58
  %17 = icmp ult i32 %16, -10
  %18 = and i1 %17, %15
  %19 = and i1 %12, %18
  %20 = zext i1 %19 to i32
  ret i32 %20
}
define i32 @iswspace(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ 65535, %1 ]
  %11 = icmp eq i32 %10, 32
  %12 = add i32 %10, -9
  %13 = icmp ult i32 %12, 5
  %14 = or i1 %11, %13
  %15 = zext i1 %14 to i32
  ret i32 %15
}
define i32 @iswupper(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %12, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  %9 = add i32 %8, -65
  %10 = icmp ult i32 %9, 26
  %11 = zext i1 %10 to i32
  br label %12
12:
  %13 = phi i32 [ %11, %6 ], [ 0, %1 ]
  ret i32 %13
}
define i32 @iswxdigit(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ 65535, %1 ]
  %11 = add i32 %10, -48
  %12 = icmp ult i32 %11, 10
  %13 = or i32 %10, 32
  %14 = add i32 %13, -97
  %15 = icmp ult i32 %14, 6
  %16 = or i1 %12, %15
  %17 = zext i1 %16 to i32
  ret i32 %17
}
define i16 @towlower(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ 65535, %1 ]
  %11 = add i32 %10, -65
  %12 = icmp ult i32 %11, 26
  %13 = select i1 %12, i32 32, i32 0
  %14 = or i32 %13, %10
  %15 = trunc i32 %14 to i16
  ret i16 %15
}
define i16 @towupper(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ 65535, %1 ]
  %11 = add i32 %10, -97
  %12 = icmp ult i32 %11, 26
  %13 = select i1 %12, i32 32, i32 0
  %14 = xor i32 %13, %10
  %15 = trunc i32 %14 to i16
  ret i16 %15
}
define i16 @btowc(i32 %0) {
  %2 = icmp eq i32 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i32 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = trunc i32 %0 to i16
  %8 = and i16 %7, 255
  br label %9
9:
  %10 = phi i16 [ %8, %6 ], [ -1, %1 ]
  ret i16 %10
}
define i32 @wctob(i16 %0) {
  %2 = icmp eq i16 %0, -1
  br i1 %2, label %9, label %3
3:
  %4 = icmp ugt i16 %0, 127
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  %7 = and i16 %0, 255
  %8 = zext i16 %7 to i32
  br label %9
9:
  %10 = phi i32 [ %8, %6 ], [ -1, %1 ]
  ret i32 %10
}
define i32 @mbsinit(ptr %0) {
  ret i32 1
}
define i64 @__ctype_get_mb_cur_max() {
  ret i64 1
}
define i64 @mbrtowc(ptr %0, ptr %1, i64 %2, ptr %3) {
  %5 = icmp ne ptr %1, null
  %6 = icmp ne i64 %2, 0
  %7 = and i1 %5, %6
  br i1 %7, label %10, label %8
8:
  %9 = select i1 %5, i64 -2, i64 0
  br label %21
10:
  %11 = load i8, ptr %1
  %12 = icmp slt i8 %11, 0
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
14:
  %15 = icmp eq ptr %0, null
  br i1 %15, label %18, label %16
16:
  %17 = zext i8 %11 to i16
  store i16 %17, ptr %0
  br label %18
18:
  %19 = icmp ne i8 %11, 0
  %20 = zext i1 %19 to i64
  br label %21
21:
  %22 = phi i64 [ %20, %18 ], [ %9, %8 ]
  ret i64 %22
}
define i64 @mbrlen(ptr %0, i64 %1, ptr %2) {
  %4 = icmp ne ptr %0, null
  %5 = icmp ne i64 %1, 0
  %6 = and i1 %4, %5
  br i1 %6, label %9, label %7
7:
  %8 = select i1 %4, i64 -2, i64 0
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
  %15 = zext i1 %14 to i64
  br label %16
16:
  %17 = phi i64 [ %15, %13 ], [ %8, %7 ]
  ret i64 %17
}
define i32 @mbtowc(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq ptr %1, null
  %5 = icmp ne i64 %2, 0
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
  %14 = icmp slt i8 %13, 0
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
16:
  %17 = icmp eq ptr %0, null
  br i1 %17, label %20, label %18
18:
  %19 = zext i8 %13 to i16
  store i16 %19, ptr %0
  br label %20
20:
  %21 = icmp ne i8 %13, 0
  %22 = zext i1 %21 to i32
  br label %23
23:
  %24 = phi i32 [ -1, %3 ], [ %22, %20 ], [ %11, %10 ]
  ret i32 %24
}
define i32 @mblen(ptr %0, i64 %1) {
  %3 = icmp eq ptr %0, null
  %4 = icmp ne i64 %1, 0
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
define i64 @wcrtomb(ptr %0, i16 %1, ptr %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %10, label %5
5:
  %6 = icmp ugt i16 %1, 127
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
8:
  %9 = trunc i16 %1 to i8
  store i8 %9, ptr %0
  br label %10
10:
  ret i64 1
}
define i32 @wctomb(ptr %0, i16 %1) {
  %3 = icmp eq ptr %0, null
  br i1 %3, label %9, label %4
4:
  %5 = icmp ugt i16 %1, 127
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
7:
  %8 = trunc i16 %1 to i8
  store i8 %8, ptr %0
  br label %9
9:
  %10 = phi i32 [ 1, %7 ], [ 0, %2 ]
  ret i32 %10
}
define i64 @mbstowcs(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq ptr %0, null
  %5 = icmp ne i64 %2, 0
  %6 = or i1 %4, %5
  br i1 %6, label %7, label %23
7:
  %8 = phi i64 [ %20, %19 ], [ 0, %3 ]
  %9 = getelementptr inbounds i8, ptr %1, i64 %8
  %10 = load i8, ptr %9
  %11 = icmp slt i8 %10, 0
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  br i1 %4, label %17, label %14
14:
  %15 = zext i8 %10 to i16
  %16 = getelementptr inbounds i16, ptr %0, i64 %8
  store i16 %15, ptr %16
  br label %17
17:
  %18 = icmp eq i8 %10, 0
  br i1 %18, label %23, label %19
19:
  %20 = add i64 %8, 1
  %21 = icmp ult i64 %20, %2
  %22 = select i1 %4, i1 true, i1 %21
  br i1 %22, label %7, label %23
23:
  %24 = phi i64 [ 0, %3 ], [ %20, %19 ], [ %8, %17 ]
  ret i64 %24
}
define i64 @wcstombs(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq ptr %0, null
  %5 = icmp ne i64 %2, 0
  %6 = or i1 %4, %5
  br i1 %6, label %7, label %23
7:
  %8 = phi i64 [ %20, %19 ], [ 0, %3 ]
  %9 = getelementptr inbounds i16, ptr %1, i64 %8
  %10 = load i16, ptr %9
  %11 = icmp ugt i16 %10, 127
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
13:
  %14 = trunc i16 %10 to i8
  br i1 %4, label %17, label %15
15:
  %16 = getelementptr inbounds i8, ptr %0, i64 %8
  store i8 %14, ptr %16
  br label %17
17:
  %18 = icmp eq i8 %14, 0
  br i1 %18, label %23, label %19
19:
  %20 = add i64 %8, 1
  %21 = icmp ult i64 %20, %2
  %22 = select i1 %4, i1 true, i1 %21
  br i1 %22, label %7, label %23
23:
  %24 = phi i64 [ 0, %3 ], [ %20, %19 ], [ %8, %17 ]
  ret i64 %24
}
define i32 @wcstol(ptr %0, ptr %1, i32 %2) {
  %4 = alloca ptr
  %5 = call ptr @narrowed(ptr %0)
  store ptr %5, ptr %4
  %6 = call i32 @strtol(ptr %5, ptr %4, i32 %2)
  %7 = icmp eq ptr %1, null
  br i1 %7, label %12, label %8
8:
  %9 = load ptr, ptr %4
  %10 = call i64 @__symjit_distance(ptr %5, ptr %9)
  %11 = getelementptr inbounds i16, ptr %0, i64 %10
  store ptr %11, ptr %1
  br label %12
12:
  call void @__symjit_free(i64 4, ptr %5)
  ret i32 %6
}
define internal ptr @narrowed(ptr %0) unnamed_addr {
  br label %2
2:
  %3 = phi i64 [ 0, %1 ], [ %8, %7 ]
  %4 = getelementptr inbounds i16, ptr %0, i64 %3
  %5 = load i16, ptr %4
  %6 = icmp eq i16 %5, 0
  br i1 %6, label %10, label %7
7:
  %8 = add i64 %3, 1
  %9 = icmp eq i64 %8, -1
  br i1 %9, label %10, label %2
10:
  %11 = phi i64 [ -1, %7 ], [ %3, %2 ]
  %12 = add i64 %11, 1
  %13 = call ptr @__symjit_allocate(i64 4, i64 %12, i64 1)
  %14 = icmp eq i64 %11, 0
  br i1 %14, label %15, label %16
15:
  ret ptr %13
16:
  %17 = phi i64 [ %25, %22 ], [ 0, %10 ]
  %18 = getelementptr inbounds i16, ptr %0, i64 %17
  %19 = load i16, ptr %18
  %20 = icmp ugt i16 %19, 127
  br i1 %20, label %21, label %22
21:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
22:
  %23 = trunc i16 %19 to i8
  %24 = getelementptr inbounds i8, ptr %13, i64 %17
  store i8 %23, ptr %24
  %25 = add i64 %17, 1
  %26 = icmp eq i64 %25, %11
  br i1 %26, label %15, label %16
}
declare i32 @strtol(ptr, ptr, i32)
declare i64 @__symjit_distance(ptr, ptr)
define i64 @wcstoll(ptr %0, ptr %1, i32 %2) {
  %4 = alloca ptr
  %5 = call ptr @narrowed(ptr %0)
  store ptr %5, ptr %4
  %6 = call i64 @strtoll(ptr %5, ptr %4, i32 %2)
  %7 = icmp eq ptr %1, null
  br i1 %7, label %12, label %8
8:
  %9 = load ptr, ptr %4
  %10 = call i64 @__symjit_distance(ptr %5, ptr %9)
  %11 = getelementptr inbounds i16, ptr %0, i64 %10
  store ptr %11, ptr %1
  br label %12
12:
  call void @__symjit_free(i64 4, ptr %5)
  ret i64 %6
}
declare i64 @strtoll(ptr, ptr, i32)
define i32 @wcstoul(ptr %0, ptr %1, i32 %2) {
  %4 = alloca ptr
  %5 = call ptr @narrowed(ptr %0)
  store ptr %5, ptr %4
  %6 = call i32 @strtoul(ptr %5, ptr %4, i32 %2)
  %7 = icmp eq ptr %1, null
  br i1 %7, label %12, label %8
8:
  %9 = load ptr, ptr %4
  %10 = call i64 @__symjit_distance(ptr %5, ptr %9)
  %11 = getelementptr inbounds i16, ptr %0, i64 %10
  store ptr %11, ptr %1
  br label %12
12:
  call void @__symjit_free(i64 4, ptr %5)
  ret i32 %6
}
declare i32 @strtoul(ptr, ptr, i32)
define i64 @wcstoull(ptr %0, ptr %1, i32 %2) {
  %4 = alloca ptr
  %5 = call ptr @narrowed(ptr %0)
  store ptr %5, ptr %4
  %6 = call i64 @strtoull(ptr %5, ptr %4, i32 %2)
  %7 = icmp eq ptr %1, null
  br i1 %7, label %12, label %8
8:
  %9 = load ptr, ptr %4
  %10 = call i64 @__symjit_distance(ptr %5, ptr %9)
  %11 = getelementptr inbounds i16, ptr %0, i64 %10
  store ptr %11, ptr %1
  br label %12
12:
  call void @__symjit_free(i64 4, ptr %5)
  ret i64 %6
}
declare i64 @strtoull(ptr, ptr, i32)
define float @wcstof(ptr %0, ptr %1) {
  %3 = alloca ptr
  %4 = call ptr @narrowed(ptr %0)
  store ptr %4, ptr %3
  %5 = call float @strtof(ptr %4, ptr %3)
  %6 = icmp eq ptr %1, null
  br i1 %6, label %11, label %7
7:
  %8 = load ptr, ptr %3
  %9 = call i64 @__symjit_distance(ptr %4, ptr %8)
  %10 = getelementptr inbounds i16, ptr %0, i64 %9
  store ptr %10, ptr %1
  br label %11
11:
  call void @__symjit_free(i64 4, ptr %4)
  ret float %5
}
declare float @strtof(ptr, ptr)
define double @wcstod(ptr %0, ptr %1) {
  %3 = alloca ptr
  %4 = call ptr @narrowed(ptr %0)
  store ptr %4, ptr %3
  %5 = call double @strtod(ptr %4, ptr %3)
  %6 = icmp eq ptr %1, null
  br i1 %6, label %11, label %7
7:
  %8 = load ptr, ptr %3
  %9 = call i64 @__symjit_distance(ptr %4, ptr %8)
  %10 = getelementptr inbounds i16, ptr %0, i64 %9
  store ptr %10, ptr %1
  br label %11
11:
  call void @__symjit_free(i64 4, ptr %4)
  ret double %5
}
declare double @strtod(ptr, ptr)
define i16 @fputwc(i16 %0, ptr %1) {
  %3 = alloca i8
  %4 = load i32, ptr %1
  %5 = and i32 %4, 8
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %13
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %18
9:
  %10 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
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
  %19 = getelementptr inbounds %struct.FILE, ptr %1, i64 0, i32 2
  %20 = load i32, ptr %19
  %21 = icmp ugt i16 %0, 127
  br i1 %21, label %22, label %23
22:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
23:
  %24 = trunc i16 %0 to i8
  store i8 %24, ptr %3
  %25 = call zeroext i1 @__symjit_has_files()
  br i1 %25, label %26, label %28
26:
  %27 = call i32 @__symjit_write_file(i32 %20, ptr %3, i64 1)
  br label %30
28:
  %29 = sext i32 %20 to i64
  call void @__symjit_write(i64 %29, ptr %3, i64 1)
  br label %30
30:
  %31 = phi i16 [ -1, %15 ], [ %0, %26 ], [ %0, %28 ]
  ret i16 %31
}
define i16 @putwc(i16 %0, ptr %1) {
  %3 = call i16 @fputwc(i16 %0, ptr %1)
  ret i16 %3
}
define i16 @putwchar(i16 %0) {
  %2 = call i16 @fputwc(i16 %0, ptr @__symjit_stdout)
  ret i16 %2
}
define i32 @fputws(ptr %0, ptr %1) {
  %3 = load i16, ptr %0
  %4 = icmp eq i16 %3, 0
  br i1 %4, label %14, label %9
5:
  %6 = getelementptr inbounds i16, ptr %11, i64 1
  %7 = load i16, ptr %6
  %8 = icmp eq i16 %7, 0
  br i1 %8, label %14, label %9
9:
  %10 = phi i16 [ %7, %5 ], [ %3, %2 ]
  %11 = phi ptr [ %6, %5 ], [ %0, %2 ]
  %12 = call i16 @fputwc(i16 %10, ptr %1)
  %13 = icmp eq i16 %12, -1
  br i1 %13, label %14, label %5
14:
  %15 = phi i32 [ 1, %2 ], [ -1, %9 ], [ 1, %5 ]
  ret i32 %15
}
define i16 @fgetwc(ptr %0) {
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
  %20 = icmp eq i32 %19, -1
  br i1 %20, label %27, label %21
21:
  %22 = icmp ugt i32 %19, 127
  br i1 %22, label %23, label %24
23:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
24:
  %25 = trunc i32 %19 to i16
  %26 = and i16 %25, 255
  br label %27
27:
  %28 = phi i16 [ %26, %24 ], [ -1, %18 ]
  ret i16 %28
}
declare i32 @__symjit_next_byte(ptr)
define i16 @getwc(ptr %0) {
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
  %20 = icmp eq i32 %19, -1
  br i1 %20, label %27, label %21
21:
  %22 = icmp ugt i32 %19, 127
  br i1 %22, label %23, label %24
23:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
24:
  %25 = trunc i32 %19 to i16
  %26 = and i16 %25, 255
  br label %27
27:
  %28 = phi i16 [ %26, %24 ], [ -1, %18 ]
  ret i16 %28
}
define i16 @getwchar() {
  %1 = load i32, ptr @__symjit_stdin
  %2 = and i32 %1, 4
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %9
4:
  %5 = call zeroext i1 @__symjit_has_files()
  br i1 %5, label %6, label %14
6:
  %7 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 2)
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
  br i1 %18, label %25, label %19
19:
  %20 = icmp ugt i32 %17, 127
  br i1 %20, label %21, label %22
21:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
22:
  %23 = trunc i32 %17 to i16
  %24 = and i16 %23, 255
  br label %25
25:
  %26 = phi i16 [ %24, %22 ], [ -1, %16 ]
  ret i16 %26
}
declare void @__symjit_fail(i64, ptr)
declare ptr @__symjit_allocate(i64, i64, i64)
declare void @__symjit_free(i64, ptr)
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i32 @__symjit_write_file(i32, ptr, i64)
declare void @__symjit_write(i64, ptr, i64)
