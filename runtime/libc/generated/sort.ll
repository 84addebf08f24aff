; Generated from c/sort.c by generate.sh. Do not edit.
define void @qsort(ptr %0, i64 %1, i64 %2, ptr %3) {
  %5 = icmp ult i64 %1, 2
  br i1 %5, label %9, label %6
6:
  %7 = mul i64 %2, %1
  %8 = alloca i8, i64 %7
  call void @merge_sort(ptr %0, i64 %1, i64 %2, ptr %3, ptr %8)
  br label %9
9:
  ret void
}
define internal void @merge_sort(ptr %0, i64 %1, i64 %2, ptr %3, ptr %4) unnamed_addr {
  %6 = icmp ult i64 %1, 2
  br i1 %6, label %42, label %7
7:
  %8 = lshr i64 %1, 1
  %9 = mul i64 %8, %2
  %10 = getelementptr inbounds i8, ptr %0, i64 %9
  %11 = mul i64 %2, %1
  %12 = getelementptr inbounds i8, ptr %0, i64 %11
  call void @merge_sort(ptr %0, i64 %8, i64 %2, ptr %3, ptr %4)
  %13 = sub i64 %1, %8
  call void @merge_sort(ptr %10, i64 %13, i64 %2, ptr %3, ptr %4)
  %14 = icmp ne i64 %9, 0
  %15 = icmp ne i64 %9, %11
  %16 = and i1 %14, %15
  br i1 %16, label %17, label %35
17:
  %18 = phi i64 [ %31, %28 ], [ 0, %7 ]
  %19 = phi ptr [ %30, %28 ], [ %10, %7 ]
  %20 = phi ptr [ %29, %28 ], [ %0, %7 ]
  %21 = call i32 %3(ptr %20, ptr %19)
  %22 = icmp slt i32 %21, 1
  %23 = getelementptr inbounds i8, ptr %4, i64 %18
  br i1 %22, label %24, label %26
24:
  call void @__symjit_copy(ptr %23, ptr %20, i64 %2, i64 0)
  %25 = getelementptr inbounds i8, ptr %20, i64 %2
  br label %28
26:
  call void @__symjit_copy(ptr %23, ptr %19, i64 %2, i64 0)
  %27 = getelementptr inbounds i8, ptr %19, i64 %2
  br label %28
28:
  %29 = phi ptr [ %25, %24 ], [ %20, %26 ]
  %30 = phi ptr [ %19, %24 ], [ %27, %26 ]
  %31 = add i64 %18, %2
  %32 = icmp ne ptr %29, %10
  %33 = icmp ne ptr %30, %12
  %34 = select i1 %32, i1 %33, i1 false
  br i1 %34, label %17, label %35
35:
  %36 = phi ptr [ %0, %7 ], [ %29, %28 ]
  %37 = phi i64 [ 0, %7 ], [ %31, %28 ]
  %38 = getelementptr inbounds i8, ptr %0, i64 %37
  %39 = ptrtoint ptr %10 to i64
  %40 = ptrtoint ptr %36 to i64
  %41 = sub i64 %39, %40
  call void @__symjit_copy(ptr %38, ptr %36, i64 %41, i64 1)
  call void @__symjit_copy(ptr %0, ptr %4, i64 %37, i64 0)
  br label %42
42:
  ret void
}
define ptr @bsearch(ptr %0, ptr %1, i64 %2, i64 %3, ptr %4) {
  br label %6
6:
  %7 = phi i64 [ %2, %5 ], [ %22, %11 ]
  %8 = phi i64 [ 0, %5 ], [ %24, %11 ]
  %9 = phi ptr [ undef, %5 ], [ %25, %11 ]
  %10 = icmp ugt i64 %7, %8
  br i1 %10, label %11, label %26
11:
  %12 = sub i64 %7, %8
  %13 = lshr i64 %12, 1
  %14 = add i64 %13, %8
  %15 = mul i64 %14, %3
  %16 = getelementptr inbounds i8, ptr %1, i64 %15
  %17 = call i32 %4(ptr %0, ptr %16)
  %18 = icmp eq i32 %17, 0
  %19 = icmp slt i32 %17, 0
  %20 = add i64 %14, 1
  %21 = select i1 %19, i64 %14, i64 %7
  %22 = select i1 %18, i64 %7, i64 %21
  %23 = icmp slt i32 %17, 1
  %24 = select i1 %23, i64 %8, i64 %20
  %25 = select i1 %18, ptr %16, ptr %9
  br i1 %18, label %26, label %6
26:
  %27 = phi ptr [ null, %6 ], [ %25, %11 ]
  ret ptr %27
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
