; Generated from c/sort.c by generate.sh. Do not edit.
define void @qsort(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = icmp ult i32 %1, 2
  br i1 %5, label %9, label %6
6:
  %7 = mul i32 %2, %1
  %8 = alloca i8, i32 %7
  call void @merge_sort(ptr %0, i32 %1, i32 %2, ptr %3, ptr %8)
  br label %9
9:
  ret void
}
define internal void @merge_sort(ptr %0, i32 %1, i32 %2, ptr %3, ptr %4) unnamed_addr {
  %6 = icmp ult i32 %1, 2
  br i1 %6, label %47, label %7
7:
  %8 = lshr i32 %1, 1
  %9 = mul i32 %8, %2
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = mul i32 %2, %1
  %12 = getelementptr inbounds i8, ptr %0, i32 %11
  call void @merge_sort(ptr %0, i32 %8, i32 %2, ptr %3, ptr %4)
  %13 = sub i32 %1, %8
  call void @merge_sort(ptr %10, i32 %13, i32 %2, ptr %3, ptr %4)
  %14 = icmp ne i32 %9, 0
  %15 = icmp ne i32 %9, %11
  %16 = and i1 %14, %15
  br i1 %16, label %17, label %38
17:
  %18 = zext i32 %2 to i64
  %19 = zext i32 %2 to i64
  br label %20
20:
  %21 = phi i32 [ 0, %17 ], [ %34, %31 ]
  %22 = phi ptr [ %10, %17 ], [ %33, %31 ]
  %23 = phi ptr [ %0, %17 ], [ %32, %31 ]
  %24 = call i32 %3(ptr %23, ptr %22)
  %25 = icmp slt i32 %24, 1
  %26 = getelementptr inbounds i8, ptr %4, i32 %21
  br i1 %25, label %27, label %29
27:
  call void @__symjit_copy(ptr %26, ptr %23, i64 %19, i64 0)
  %28 = getelementptr inbounds i8, ptr %23, i32 %2
  br label %31
29:
  call void @__symjit_copy(ptr %26, ptr %22, i64 %18, i64 0)
  %30 = getelementptr inbounds i8, ptr %22, i32 %2
  br label %31
31:
  %32 = phi ptr [ %28, %27 ], [ %23, %29 ]
  %33 = phi ptr [ %22, %27 ], [ %30, %29 ]
  %34 = add i32 %21, %2
  %35 = icmp ne ptr %32, %10
  %36 = icmp ne ptr %33, %12
  %37 = select i1 %35, i1 %36, i1 false
  br i1 %37, label %20, label %38
38:
  %39 = phi ptr [ %0, %7 ], [ %32, %31 ]
  %40 = phi i32 [ 0, %7 ], [ %34, %31 ]
  %41 = getelementptr inbounds i8, ptr %0, i32 %40
  %42 = ptrtoint ptr %10 to i32
  %43 = ptrtoint ptr %39 to i32
  %44 = sub i32 %42, %43
  %45 = sext i32 %44 to i64
  call void @__symjit_copy(ptr %41, ptr %39, i64 %45, i64 1)
  %46 = zext i32 %40 to i64
  call void @__symjit_copy(ptr %0, ptr %4, i64 %46, i64 0)
  br label %47
47:
  ret void
}
define ptr @bsearch(ptr %0, ptr %1, i32 %2, i32 %3, ptr %4) {
  br label %6
6:
  %7 = phi i32 [ %2, %5 ], [ %22, %11 ]
  %8 = phi i32 [ 0, %5 ], [ %24, %11 ]
  %9 = phi ptr [ undef, %5 ], [ %25, %11 ]
  %10 = icmp ugt i32 %7, %8
  br i1 %10, label %11, label %26
11:
  %12 = sub i32 %7, %8
  %13 = lshr i32 %12, 1
  %14 = add i32 %13, %8
  %15 = mul i32 %14, %3
  %16 = getelementptr inbounds i8, ptr %1, i32 %15
  %17 = call i32 %4(ptr %0, ptr %16)
  %18 = icmp eq i32 %17, 0
  %19 = icmp slt i32 %17, 0
  %20 = add i32 %14, 1
  %21 = select i1 %19, i32 %14, i32 %7
  %22 = select i1 %18, i32 %7, i32 %21
  %23 = icmp slt i32 %17, 1
  %24 = select i1 %23, i32 %8, i32 %20
  %25 = select i1 %18, ptr %16, ptr %9
  br i1 %18, label %26, label %6
26:
  %27 = phi ptr [ null, %6 ], [ %25, %11 ]
  ret ptr %27
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
