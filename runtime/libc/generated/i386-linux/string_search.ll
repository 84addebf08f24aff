; Generated from c/string_search.c by generate.sh. Do not edit.
@strtok.rest = internal unnamed_addr global ptr null, section "symjit.unguarded"
define ptr @memchr(ptr %0, i32 %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %19, label %5
5:
  %6 = shl i32 %1, 24
  %7 = ashr exact i32 %6, 24
  br label %8
8:
  %9 = phi i32 [ 0, %5 ], [ %15, %14 ]
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = load i8, ptr %10
  %12 = sext i8 %11 to i32
  %13 = icmp eq i32 %7, %12
  br i1 %13, label %17, label %14
14:
  %15 = add i32 %9, 1
  %16 = icmp eq i32 %15, %2
  br i1 %16, label %19, label %8
17:
  %18 = getelementptr inbounds i8, ptr %0, i32 %9
  br label %19
19:
  %20 = phi ptr [ %18, %17 ], [ null, %3 ], [ null, %14 ]
  ret ptr %20
}
define ptr @memrchr(ptr %0, i32 %1, i32 %2) {
  %4 = shl i32 %1, 24
  %5 = ashr exact i32 %4, 24
  br label %6
6:
  %7 = phi i32 [ %2, %3 ], [ %10, %9 ]
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %17, label %9
9:
  %10 = add i32 %7, -1
  %11 = getelementptr inbounds i8, ptr %0, i32 %10
  %12 = load i8, ptr %11
  %13 = sext i8 %12 to i32
  %14 = icmp eq i32 %5, %13
  br i1 %14, label %15, label %6
15:
  %16 = getelementptr inbounds i8, ptr %0, i32 %10
  br label %17
17:
  %18 = phi ptr [ %16, %15 ], [ null, %6 ]
  ret ptr %18
}
define ptr @strchrnul(ptr %0, i32 %1) {
  %3 = trunc i32 %1 to i8
  br label %4
4:
  %5 = phi ptr [ %0, %2 ], [ %10, %4 ]
  %6 = load i8, ptr %5
  %7 = icmp ne i8 %6, %3
  %8 = icmp ne i8 %6, 0
  %9 = and i1 %7, %8
  %10 = getelementptr inbounds i8, ptr %5, i32 1
  br i1 %9, label %4, label %11
11:
  ret ptr %5
}
define ptr @strchr(ptr %0, i32 %1) {
  %3 = trunc i32 %1 to i8
  br label %4
4:
  %5 = phi ptr [ %0, %2 ], [ %10, %4 ]
  %6 = load i8, ptr %5
  %7 = icmp ne i8 %6, %3
  %8 = icmp ne i8 %6, 0
  %9 = and i1 %7, %8
  %10 = getelementptr inbounds i8, ptr %5, i32 1
  br i1 %9, label %4, label %11
11:
  %12 = icmp eq i8 %6, %3
  %13 = select i1 %12, ptr %5, ptr null
  ret ptr %13
}
define ptr @index(ptr %0, i32 %1) {
  %3 = trunc i32 %1 to i8
  br label %4
4:
  %5 = phi ptr [ %0, %2 ], [ %10, %4 ]
  %6 = load i8, ptr %5
  %7 = icmp ne i8 %6, %3
  %8 = icmp ne i8 %6, 0
  %9 = and i1 %7, %8
  %10 = getelementptr inbounds i8, ptr %5, i32 1
  br i1 %9, label %4, label %11
11:
  %12 = icmp eq i8 %6, %3
  %13 = select i1 %12, ptr %5, ptr null
  ret ptr %13
}
define ptr @strrchr(ptr %0, i32 %1) {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %0, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = trunc i32 %1 to i8
  br label %11
11:
  %12 = phi i32 [ %15, %14 ], [ %8, %9 ]
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %21, label %14
14:
  %15 = add i32 %12, -1
  %16 = getelementptr inbounds i8, ptr %0, i32 %15
  %17 = load i8, ptr %16
  %18 = icmp eq i8 %17, %10
  br i1 %18, label %19, label %11
19:
  %20 = getelementptr inbounds i8, ptr %0, i32 %15
  br label %21
21:
  %22 = phi ptr [ %20, %19 ], [ null, %11 ]
  ret ptr %22
}
define ptr @rindex(ptr %0, i32 %1) {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %0, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = trunc i32 %1 to i8
  br label %11
11:
  %12 = phi i32 [ %15, %14 ], [ %8, %9 ]
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %21, label %14
14:
  %15 = add i32 %12, -1
  %16 = getelementptr inbounds i8, ptr %0, i32 %15
  %17 = load i8, ptr %16
  %18 = icmp eq i8 %17, %10
  br i1 %18, label %19, label %11
19:
  %20 = getelementptr inbounds i8, ptr %0, i32 %15
  br label %21
21:
  %22 = phi ptr [ %20, %19 ], [ null, %11 ]
  ret ptr %22
}
define i32 @strspn(ptr %0, ptr %1) {
  %3 = call i32 @span(ptr %0, ptr %1, i1 zeroext true)
  ret i32 %3
}
define internal i32 @span(ptr %0, ptr %1, i1 zeroext %2) unnamed_addr {
  %4 = load i8, ptr %1
  %5 = icmp eq i8 %4, 0
  br label %6
6:
  %7 = phi i32 [ undef, %3 ], [ %19, %12 ]
  %8 = phi i32 [ 0, %3 ], [ %20, %12 ]
  br i1 %5, label %12, label %9
9:
  %10 = getelementptr inbounds i8, ptr %0, i32 %8
  %11 = load i8, ptr %10
  br label %21
12:
  %13 = phi i1 [ false, %6 ], [ %26, %21 ]
  %14 = xor i1 %13, %2
  %15 = getelementptr inbounds i8, ptr %0, i32 %8
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 0
  %18 = or i1 %14, %17
  %19 = select i1 %18, i32 %8, i32 %7
  %20 = add i32 %8, 1
  br i1 %18, label %30, label %6
21:
  %22 = phi i8 [ %4, %9 ], [ %28, %21 ]
  %23 = phi ptr [ %1, %9 ], [ %27, %21 ]
  %24 = phi i1 [ false, %9 ], [ %26, %21 ]
  %25 = icmp eq i8 %22, %11
  %26 = or i1 %24, %25
  %27 = getelementptr inbounds i8, ptr %23, i32 1
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 0
  br i1 %29, label %12, label %21
30:
  ret i32 %19
}
define i32 @strcspn(ptr %0, ptr %1) {
  %3 = call i32 @span(ptr %0, ptr %1, i1 zeroext false)
  ret i32 %3
}
define ptr @strpbrk(ptr %0, ptr %1) {
  %3 = call i32 @span(ptr %0, ptr %1, i1 zeroext false)
  %4 = getelementptr inbounds i8, ptr %0, i32 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = select i1 %6, ptr null, ptr %4
  ret ptr %7
}
define ptr @memmem(ptr %0, i32 %1, ptr %2, i32 %3) {
  %5 = call ptr @find(ptr %0, i32 %1, ptr %2, i32 %3, i1 zeroext false)
  ret ptr %5
}
define internal ptr @find(ptr %0, i32 %1, ptr %2, i32 %3, i1 zeroext %4) unnamed_addr {
  %6 = icmp ult i32 %1, %3
  br i1 %6, label %47, label %7
7:
  %8 = icmp eq i32 %3, 0
  br label %13
9:
  %10 = add i32 %15, 1
  %11 = sub i32 %1, %10
  %12 = icmp ult i32 %11, %3
  br i1 %12, label %47, label %13
13:
  %14 = phi ptr [ undef, %7 ], [ %19, %9 ]
  %15 = phi i32 [ 0, %7 ], [ %10, %9 ]
  br i1 %8, label %16, label %20
16:
  %17 = phi i1 [ true, %13 ], [ %44, %42 ]
  %18 = getelementptr inbounds i8, ptr %0, i32 %15
  %19 = select i1 %17, ptr %18, ptr %14
  br i1 %17, label %47, label %9
20:
  %21 = phi i32 [ %45, %42 ], [ 0, %13 ]
  %22 = phi i1 [ %44, %42 ], [ true, %13 ]
  %23 = add i32 %21, %15
  %24 = getelementptr inbounds i8, ptr %0, i32 %23
  %25 = load i8, ptr %24
  %26 = getelementptr inbounds i8, ptr %2, i32 %21
  %27 = load i8, ptr %26
  br i1 %4, label %28, label %40
28:
  %29 = sext i8 %27 to i32
  %30 = sext i8 %25 to i32
  %31 = add i32 %30, -65
  %32 = icmp ult i32 %31, 26
  %33 = select i1 %32, i32 32, i32 0
  %34 = or i32 %33, %30
  %35 = add i32 %29, -65
  %36 = icmp ult i32 %35, 26
  %37 = select i1 %36, i32 32, i32 0
  %38 = or i32 %37, %29
  %39 = icmp eq i32 %34, %38
  br label %42
40:
  %41 = icmp eq i8 %25, %27
  br label %42
42:
  %43 = phi i1 [ %39, %28 ], [ %41, %40 ]
  %44 = and i1 %22, %43
  %45 = add i32 %21, 1
  %46 = icmp eq i32 %45, %3
  br i1 %46, label %16, label %20
47:
  %48 = phi ptr [ null, %5 ], [ %19, %16 ], [ null, %9 ]
  ret ptr %48
}
define ptr @strstr(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %1, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = icmp eq i32 %4, 0
  br i1 %10, label %19, label %11
11:
  %12 = phi i32 [ %17, %16 ], [ 0, %9 ]
  %13 = getelementptr inbounds i8, ptr %0, i32 %12
  %14 = load i8, ptr %13
  %15 = icmp eq i8 %14, 0
  br i1 %15, label %19, label %16
16:
  %17 = add i32 %12, 1
  %18 = icmp eq i32 %17, %4
  br i1 %18, label %19, label %11
19:
  %20 = phi i32 [ 0, %9 ], [ %12, %11 ], [ %4, %16 ]
  %21 = icmp ult i32 %20, %4
  br i1 %21, label %34, label %22
22:
  %23 = call ptr @find(ptr %0, i32 %4, ptr %1, i32 %4, i1 zeroext false)
  %24 = icmp eq ptr %23, null
  br i1 %24, label %25, label %34
25:
  %26 = phi ptr [ %31, %30 ], [ %0, %22 ]
  %27 = getelementptr inbounds i8, ptr %26, i32 %4
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 0
  br i1 %29, label %34, label %30
30:
  %31 = getelementptr inbounds i8, ptr %26, i32 1
  %32 = call ptr @find(ptr %31, i32 %4, ptr %1, i32 %4, i1 zeroext false)
  %33 = icmp eq ptr %32, null
  br i1 %33, label %25, label %34
34:
  %35 = phi ptr [ null, %19 ], [ %0, %22 ], [ %31, %30 ], [ null, %25 ]
  ret ptr %35
}
define ptr @strcasestr(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %1, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = icmp eq i32 %4, 0
  br i1 %10, label %19, label %11
11:
  %12 = phi i32 [ %17, %16 ], [ 0, %9 ]
  %13 = getelementptr inbounds i8, ptr %0, i32 %12
  %14 = load i8, ptr %13
  %15 = icmp eq i8 %14, 0
  br i1 %15, label %19, label %16
16:
  %17 = add i32 %12, 1
  %18 = icmp eq i32 %17, %4
  br i1 %18, label %19, label %11
19:
  %20 = phi i32 [ 0, %9 ], [ %12, %11 ], [ %4, %16 ]
  %21 = icmp ult i32 %20, %4
  br i1 %21, label %34, label %22
22:
  %23 = call ptr @find(ptr %0, i32 %4, ptr %1, i32 %4, i1 zeroext true)
  %24 = icmp eq ptr %23, null
  br i1 %24, label %25, label %34
25:
  %26 = phi ptr [ %31, %30 ], [ %0, %22 ]
  %27 = getelementptr inbounds i8, ptr %26, i32 %4
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 0
  br i1 %29, label %34, label %30
30:
  %31 = getelementptr inbounds i8, ptr %26, i32 1
  %32 = call ptr @find(ptr %31, i32 %4, ptr %1, i32 %4, i1 zeroext true)
  %33 = icmp eq ptr %32, null
  br i1 %33, label %25, label %34
34:
  %35 = phi ptr [ null, %19 ], [ %0, %22 ], [ %31, %30 ], [ null, %25 ]
  ret ptr %35
}
define ptr @strtok_r(ptr %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %7
5:
  %6 = load ptr, ptr %2
  br label %7
7:
  %8 = phi ptr [ %0, %3 ], [ %6, %5 ]
  %9 = call i32 @span(ptr %8, ptr %1, i1 zeroext true)
  %10 = getelementptr inbounds i8, ptr %8, i32 %9
  store ptr %10, ptr %2
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %20, label %13
13:
  %14 = call i32 @span(ptr %10, ptr %1, i1 zeroext false)
  %15 = getelementptr inbounds i8, ptr %10, i32 %14
  store ptr %15, ptr %2
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 0
  br i1 %17, label %20, label %18
18:
  %19 = getelementptr inbounds i8, ptr %15, i32 1
  store ptr %19, ptr %2
  store i8 0, ptr %15
  br label %20
20:
  %21 = phi ptr [ null, %7 ], [ %10, %18 ], [ %10, %13 ]
  ret ptr %21
}
define ptr @strtok(ptr %0, ptr %1) {
  %3 = icmp eq ptr %0, null
  %4 = load ptr, ptr @strtok.rest
  %5 = select i1 %3, ptr %4, ptr %0
  %6 = call i32 @span(ptr %5, ptr %1, i1 zeroext true)
  %7 = getelementptr inbounds i8, ptr %5, i32 %6
  store ptr %7, ptr @strtok.rest
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %17, label %10
10:
  %11 = call i32 @span(ptr %7, ptr %1, i1 zeroext false)
  %12 = getelementptr inbounds i8, ptr %7, i32 %11
  store ptr %12, ptr @strtok.rest
  %13 = load i8, ptr %12
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %17, label %15
15:
  %16 = getelementptr inbounds i8, ptr %12, i32 1
  store ptr %16, ptr @strtok.rest
  store i8 0, ptr %12
  br label %17
17:
  %18 = phi ptr [ null, %2 ], [ %7, %15 ], [ %7, %10 ]
  ret ptr %18
}
define ptr @strsep(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = icmp eq ptr %3, null
  br i1 %4, label %13, label %5
5:
  %6 = call i32 @span(ptr %3, ptr %1, i1 zeroext false)
  %7 = getelementptr inbounds i8, ptr %3, i32 %6
  store ptr %7, ptr %0
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %12, label %10
10:
  %11 = getelementptr inbounds i8, ptr %7, i32 1
  store ptr %11, ptr %0
  store i8 0, ptr %7
  br label %13
12:
  store ptr null, ptr %0
  br label %13
13:
  %14 = phi ptr [ null, %2 ], [ %3, %12 ], [ %3, %10 ]
  ret ptr %14
}
