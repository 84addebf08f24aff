; Generated from c/string.c by generate.sh. Do not edit.
define i32 @strlen(ptr %0) {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i32 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i32 %3, 1
  br i1 %6, label %8, label %2
8:
  ret i32 %3
}
define i32 @strnlen(ptr %0, i32 %1) {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %12, label %4
4:
  %5 = phi i32 [ %10, %9 ], [ 0, %2 ]
  %6 = getelementptr inbounds i8, ptr %0, i32 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %12, label %9
9:
  %10 = add i32 %5, 1
  %11 = icmp eq i32 %10, %1
  br i1 %11, label %12, label %4
12:
  %13 = phi i32 [ 0, %2 ], [ %5, %4 ], [ %1, %9 ]
  ret i32 %13
}
define i32 @strcmp(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ %17, %3 ], [ 0, %2 ]
  %5 = phi i32 [ %16, %3 ], [ undef, %2 ]
  %6 = getelementptr inbounds i8, ptr %0, i32 %4
  %7 = load i8, ptr %6
  %8 = zext i8 %7 to i32
  %9 = getelementptr inbounds i8, ptr %1, i32 %4
  %10 = load i8, ptr %9
  %11 = zext i8 %10 to i32
  %12 = icmp eq i8 %7, %10
  %13 = icmp ne i8 %7, 0
  %14 = and i1 %13, %12
  %15 = sub i32 %8, %11
  %16 = select i1 %14, i32 %5, i32 %15
  %17 = add i32 %4, 1
  br i1 %14, label %3, label %18
18:
  ret i32 %16
}
define i32 @strcoll(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ %17, %3 ], [ 0, %2 ]
  %5 = phi i32 [ %16, %3 ], [ undef, %2 ]
  %6 = getelementptr inbounds i8, ptr %0, i32 %4
  %7 = load i8, ptr %6
  %8 = zext i8 %7 to i32
  %9 = getelementptr inbounds i8, ptr %1, i32 %4
  %10 = load i8, ptr %9
  %11 = zext i8 %10 to i32
  %12 = icmp eq i8 %7, %10
  %13 = icmp ne i8 %7, 0
  %14 = and i1 %13, %12
  %15 = sub i32 %8, %11
  %16 = select i1 %14, i32 %5, i32 %15
  %17 = add i32 %4, 1
  br i1 %14, label %3, label %18
18:
  ret i32 %16
}
define i32 @strncmp(ptr %0, ptr %1, i32 %2) {
  %4 = icmp ne i32 %2, -1
  %5 = icmp eq i32 %2, 0
  br i1 %5, label %24, label %10
6:
  %7 = add i32 %11, 1
  %8 = icmp uge i32 %7, %2
  %9 = select i1 %4, i1 %8, i1 false
  br i1 %9, label %24, label %10
10:
  %11 = phi i32 [ %7, %6 ], [ 0, %3 ]
  %12 = phi i32 [ %23, %6 ], [ undef, %3 ]
  %13 = getelementptr inbounds i8, ptr %0, i32 %11
  %14 = load i8, ptr %13
  %15 = zext i8 %14 to i32
  %16 = getelementptr inbounds i8, ptr %1, i32 %11
  %17 = load i8, ptr %16
  %18 = zext i8 %17 to i32
  %19 = icmp eq i8 %14, %17
  %20 = icmp ne i8 %14, 0
  %21 = and i1 %20, %19
  %22 = sub i32 %15, %18
  %23 = select i1 %21, i32 %12, i32 %22
  br i1 %21, label %6, label %24
24:
  %25 = phi i32 [ 0, %3 ], [ %23, %10 ], [ 0, %6 ]
  ret i32 %25
}
define i32 @strcasecmp(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ %25, %3 ], [ 0, %2 ]
  %5 = phi i32 [ %24, %3 ], [ undef, %2 ]
  %6 = getelementptr inbounds i8, ptr %0, i32 %4
  %7 = load i8, ptr %6
  %8 = zext i8 %7 to i32
  %9 = getelementptr inbounds i8, ptr %1, i32 %4
  %10 = load i8, ptr %9
  %11 = zext i8 %10 to i32
  %12 = add i32 %8, -65
  %13 = icmp ult i32 %12, 26
  %14 = select i1 %13, i32 32, i32 0
  %15 = or i32 %14, %8
  %16 = add i32 %11, -65
  %17 = icmp ult i32 %16, 26
  %18 = select i1 %17, i32 32, i32 0
  %19 = or i32 %18, %11
  %20 = icmp eq i32 %15, %19
  %21 = icmp ne i32 %15, 0
  %22 = and i1 %21, %20
  %23 = sub i32 %15, %19
  %24 = select i1 %22, i32 %5, i32 %23
  %25 = add i32 %4, 1
  br i1 %22, label %3, label %26
26:
  ret i32 %24
}
define i32 @strncasecmp(ptr %0, ptr %1, i32 %2) {
  %4 = icmp ne i32 %2, -1
  %5 = icmp eq i32 %2, 0
  br i1 %5, label %32, label %10
6:
  %7 = add i32 %11, 1
  %8 = icmp uge i32 %7, %2
  %9 = select i1 %4, i1 %8, i1 false
  br i1 %9, label %32, label %10
10:
  %11 = phi i32 [ %7, %6 ], [ 0, %3 ]
  %12 = phi i32 [ %31, %6 ], [ undef, %3 ]
  %13 = getelementptr inbounds i8, ptr %0, i32 %11
  %14 = load i8, ptr %13
  %15 = zext i8 %14 to i32
  %16 = getelementptr inbounds i8, ptr %1, i32 %11
  %17 = load i8, ptr %16
  %18 = zext i8 %17 to i32
  %19 = add i32 %15, -65
  %20 = icmp ult i32 %19, 26
  %21 = select i1 %20, i32 32, i32 0
  %22 = or i32 %21, %15
  %23 = add i32 %18, -65
  %24 = icmp ult i32 %23, 26
  %25 = select i1 %24, i32 32, i32 0
  %26 = or i32 %25, %18
  %27 = icmp eq i32 %22, %26
  %28 = icmp ne i32 %22, 0
  %29 = and i1 %28, %27
  %30 = sub i32 %22, %26
  %31 = select i1 %29, i32 %12, i32 %30
  br i1 %29, label %6, label %32
32:
  %33 = phi i32 [ 0, %3 ], [ %31, %10 ], [ 0, %6 ]
  ret i32 %33
}
define i32 @memcmp(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %5, label %7
5:
  %6 = phi i32 [ 0, %3 ], [ %18, %7 ]
  ret i32 %6
7:
  %8 = phi i32 [ %18, %7 ], [ 0, %3 ]
  %9 = phi i32 [ %19, %7 ], [ 0, %3 ]
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = load i8, ptr %10
  %12 = zext i8 %11 to i32
  %13 = getelementptr inbounds i8, ptr %1, i32 %9
  %14 = load i8, ptr %13
  %15 = zext i8 %14 to i32
  %16 = sub i32 %12, %15
  %17 = icmp eq i32 %8, 0
  %18 = select i1 %17, i32 %16, i32 %8
  %19 = add i32 %9, 1
  %20 = icmp eq i32 %19, %2
  br i1 %20, label %5, label %7
}
define i32 @bcmp(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %7, label %9
5:
  %6 = zext i1 %17 to i32
  br label %7
7:
  %8 = phi i32 [ 0, %3 ], [ %6, %5 ]
  ret i32 %8
9:
  %10 = phi i32 [ %18, %9 ], [ 0, %3 ]
  %11 = phi i1 [ %17, %9 ], [ false, %3 ]
  %12 = getelementptr inbounds i8, ptr %0, i32 %10
  %13 = load i8, ptr %12
  %14 = getelementptr inbounds i8, ptr %1, i32 %10
  %15 = load i8, ptr %14
  %16 = icmp ne i8 %13, %15
  %17 = or i1 %11, %16
  %18 = add i32 %10, 1
  %19 = icmp eq i32 %18, %2
  br i1 %19, label %5, label %9
}
