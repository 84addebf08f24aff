define ptr @strcpy(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %1, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i64 %4, 1
  br i1 %7, label %9, label %3
9:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %8, i64 0)
  ret ptr %0
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @stpcpy(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ %9, %8 ], [ 0, %2 ]
  %5 = getelementptr inbounds i8, ptr %1, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = add i64 %4, 1
  %10 = icmp eq i64 %9, -1
  br i1 %10, label %11, label %3
11:
  %12 = phi i64 [ %4, %3 ], [ -1, %8 ]
  call void @__symjit_copy(ptr %0, ptr %1, i64 %12, i64 0)
  %13 = getelementptr inbounds i8, ptr %0, i64 %12
  store i8 0, ptr %13
  ret ptr %13
}
define ptr @strncpy(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %1, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i64 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  call void @__symjit_copy(ptr %0, ptr %1, i64 %14, i64 0)
  %15 = getelementptr inbounds i8, ptr %0, i64 %14
  %16 = sub i64 %2, %14
  call void @__symjit_fill(ptr %15, i64 0, i64 %16)
  ret ptr %0
}
define ptr @stpncpy(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %1, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i64 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  call void @__symjit_copy(ptr %0, ptr %1, i64 %14, i64 0)
  %15 = getelementptr inbounds i8, ptr %0, i64 %14
  %16 = sub i64 %2, %14
  call void @__symjit_fill(ptr %15, i64 0, i64 %16)
  ret ptr %15
}
define ptr @strcat(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i64 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = phi i64 [ %15, %14 ], [ 0, %3 ]
  %11 = getelementptr inbounds i8, ptr %1, i64 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i64 %10, 1
  %16 = icmp eq i64 %15, -1
  br i1 %16, label %17, label %9
17:
  %18 = phi i64 [ %10, %9 ], [ -1, %14 ]
  %19 = getelementptr inbounds i8, ptr %0, i64 %4
  call void @__symjit_copy(ptr %19, ptr %1, i64 %18, i64 0)
  %20 = getelementptr inbounds i8, ptr %19, i64 %18
  store i8 0, ptr %20
  ret ptr %0
}
define ptr @strncat(ptr %0, ptr %1, i64 %2) {
  br label %4
4:
  %5 = phi i64 [ 0, %3 ], [ %9, %4 ]
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  %9 = add i64 %5, 1
  br i1 %8, label %10, label %4
10:
  %11 = icmp eq i64 %2, 0
  br i1 %11, label %20, label %12
12:
  %13 = phi i64 [ %18, %17 ], [ 0, %10 ]
  %14 = getelementptr inbounds i8, ptr %1, i64 %13
  %15 = load i8, ptr %14
  %16 = icmp eq i8 %15, 0
  br i1 %16, label %20, label %17
17:
  %18 = add i64 %13, 1
  %19 = icmp eq i64 %18, %2
  br i1 %19, label %20, label %12
20:
  %21 = phi i64 [ 0, %10 ], [ %13, %12 ], [ %2, %17 ]
  %22 = getelementptr inbounds i8, ptr %0, i64 %5
  call void @__symjit_copy(ptr %22, ptr %1, i64 %21, i64 0)
  %23 = getelementptr inbounds i8, ptr %22, i64 %21
  store i8 0, ptr %23
  ret ptr %0
}
define i64 @strlcpy(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %19, label %5
5:
  %6 = add i64 %2, -1
  %7 = icmp eq i64 %6, 0
  br i1 %7, label %16, label %8
8:
  %9 = phi i64 [ %14, %13 ], [ 0, %5 ]
  %10 = getelementptr inbounds i8, ptr %1, i64 %9
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %16, label %13
13:
  %14 = add i64 %9, 1
  %15 = icmp eq i64 %14, %6
  br i1 %15, label %16, label %8
16:
  %17 = phi i64 [ 0, %5 ], [ %9, %8 ], [ %6, %13 ]
  call void @__symjit_copy(ptr %0, ptr %1, i64 %17, i64 0)
  %18 = getelementptr inbounds i8, ptr %0, i64 %17
  store i8 0, ptr %18
  br label %19
19:
  br label %20
20:
  %21 = phi i64 [ %25, %20 ], [ 0, %19 ]
  %22 = getelementptr inbounds i8, ptr %1, i64 %21
  %23 = load i8, ptr %22
  %24 = icmp eq i8 %23, 0
  %25 = add i64 %21, 1
  br i1 %24, label %26, label %20
26:
  ret i64 %21
}
define i64 @strxfrm(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %19, label %5
5:
  %6 = add i64 %2, -1
  %7 = icmp eq i64 %6, 0
  br i1 %7, label %16, label %8
8:
  %9 = phi i64 [ %14, %13 ], [ 0, %5 ]
  %10 = getelementptr inbounds i8, ptr %1, i64 %9
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %16, label %13
13:
  %14 = add i64 %9, 1
  %15 = icmp eq i64 %14, %6
  br i1 %15, label %16, label %8
16:
  %17 = phi i64 [ 0, %5 ], [ %9, %8 ], [ %6, %13 ]
  call void @__symjit_copy(ptr %0, ptr %1, i64 %17, i64 0)
  %18 = getelementptr inbounds i8, ptr %0, i64 %17
  store i8 0, ptr %18
  br label %19
19:
  br label %20
20:
  %21 = phi i64 [ %25, %20 ], [ 0, %19 ]
  %22 = getelementptr inbounds i8, ptr %1, i64 %21
  %23 = load i8, ptr %22
  %24 = icmp eq i8 %23, 0
  %25 = add i64 %21, 1
  br i1 %24, label %26, label %20
26:
  ret i64 %21
}
define i64 @strlcat(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %0, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i64 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = getelementptr inbounds i8, ptr %0, i64 %14
  %16 = icmp eq i64 %14, %2
  br i1 %16, label %32, label %17
17:
  %18 = xor i64 %14, -1
  %19 = add i64 %18, %2
  %20 = icmp eq i64 %19, 0
  br i1 %20, label %29, label %21
21:
  %22 = phi i64 [ %27, %26 ], [ 0, %17 ]
  %23 = getelementptr inbounds i8, ptr %1, i64 %22
  %24 = load i8, ptr %23
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %29, label %26
26:
  %27 = add i64 %22, 1
  %28 = icmp eq i64 %27, %19
  br i1 %28, label %29, label %21
29:
  %30 = phi i64 [ 0, %17 ], [ %22, %21 ], [ %19, %26 ]
  call void @__symjit_copy(ptr %15, ptr %1, i64 %30, i64 0)
  %31 = getelementptr inbounds i8, ptr %15, i64 %30
  store i8 0, ptr %31
  br label %32
32:
  br label %33
33:
  %34 = phi i64 [ %38, %33 ], [ 0, %32 ]
  %35 = getelementptr inbounds i8, ptr %1, i64 %34
  %36 = load i8, ptr %35
  %37 = icmp eq i8 %36, 0
  %38 = add i64 %34, 1
  br i1 %37, label %39, label %33
39:
  %40 = add i64 %34, %14
  ret i64 %40
}
define ptr @strdup(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i64 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i64 %3, 1
  br i1 %6, label %8, label %2
8:
  %9 = call ptr @__symjit_allocate(i64 0, i64 %7, i64 0)
  call void @__symjit_copy(ptr %9, ptr %0, i64 %3, i64 0)
  %10 = getelementptr inbounds i8, ptr %9, i64 %3
  store i8 0, ptr %10
  ret ptr %9
}
define ptr @strndup(ptr %0, i64 %1) {
  %3 = icmp eq i64 %1, 0
  br i1 %3, label %12, label %4
4:
  %5 = phi i64 [ %10, %9 ], [ 0, %2 ]
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %12, label %9
9:
  %10 = add i64 %5, 1
  %11 = icmp eq i64 %10, %1
  br i1 %11, label %12, label %4
12:
  %13 = phi i64 [ 0, %2 ], [ %5, %4 ], [ %1, %9 ]
  %14 = add i64 %13, 1
  %15 = call ptr @__symjit_allocate(i64 0, i64 %14, i64 0)
  call void @__symjit_copy(ptr %15, ptr %0, i64 %13, i64 0)
  %16 = getelementptr inbounds i8, ptr %15, i64 %13
  store i8 0, ptr %16
  ret ptr %15
}
define ptr @memccpy(ptr %0, ptr %1, i32 %2, i64 %3) {
  %5 = icmp eq i64 %3, 0
  br i1 %5, label %20, label %6
6:
  %7 = trunc i32 %2 to i8
  br label %8
8:
  %9 = phi i64 [ 0, %6 ], [ %18, %17 ]
  %10 = getelementptr inbounds i8, ptr %1, i64 %9
  %11 = load i8, ptr %10
  %12 = getelementptr inbounds i8, ptr %0, i64 %9
  store i8 %11, ptr %12
  %13 = icmp eq i8 %11, %7
  br i1 %13, label %14, label %17
14:
  %15 = getelementptr inbounds i8, ptr %0, i64 %9
  %16 = getelementptr inbounds i8, ptr %15, i64 1
  br label %20
17:
  %18 = add i64 %9, 1
  %19 = icmp eq i64 %18, %3
  br i1 %19, label %20, label %8
20:
  %21 = phi ptr [ %16, %14 ], [ null, %4 ], [ null, %17 ]
  ret ptr %21
}
declare void @__symjit_fill(ptr, i64, i64)
declare ptr @__symjit_allocate(i64, i64, i64)
