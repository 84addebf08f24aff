; Generated from cxx/tree.c by generate.sh. Do not edit.
%struct.node = type { i32, ptr, [2 x ptr] }
define ptr @_ZSt18_Rb_tree_incrementPSt18_Rb_tree_node_base(ptr %0) {
  %2 = call ptr @neighbour(ptr %0, i32 1)
  ret ptr %2
}
define internal ptr @neighbour(ptr %0, i32 %1) unnamed_addr {
  %3 = load i32, ptr %0
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %16
5:
  %6 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 1
  %7 = load ptr, ptr %6
  %8 = getelementptr inbounds %struct.node, ptr %7, i64 0, i32 1
  %9 = load ptr, ptr %8
  %10 = icmp eq ptr %9, %0
  br i1 %10, label %11, label %16
11:
  %12 = icmp eq i32 %1, 0
  %13 = zext i1 %12 to i64
  %14 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 2, i64 %13
  %15 = load ptr, ptr %14
  br label %45
16:
  %17 = zext i32 %1 to i64
  %18 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 2, i64 %17
  %19 = load ptr, ptr %18
  %20 = icmp eq ptr %19, null
  br i1 %20, label %29, label %21
21:
  %22 = icmp eq i32 %1, 0
  %23 = zext i1 %22 to i64
  br label %24
24:
  %25 = phi ptr [ %19, %21 ], [ %27, %24 ]
  %26 = getelementptr inbounds %struct.node, ptr %25, i64 0, i32 2, i64 %23
  %27 = load ptr, ptr %26
  %28 = icmp eq ptr %27, null
  br i1 %28, label %45, label %24
29:
  %30 = phi ptr [ %32, %41 ], [ %0, %16 ]
  %31 = getelementptr inbounds %struct.node, ptr %30, i64 0, i32 1
  %32 = load ptr, ptr %31
  %33 = load i32, ptr %32
  %34 = icmp eq i32 %33, 0
  br i1 %34, label %35, label %41
35:
  %36 = getelementptr inbounds %struct.node, ptr %32, i64 0, i32 1
  %37 = load ptr, ptr %36
  %38 = getelementptr inbounds %struct.node, ptr %37, i64 0, i32 1
  %39 = load ptr, ptr %38
  %40 = icmp eq ptr %39, %32
  br i1 %40, label %45, label %41
41:
  %42 = getelementptr inbounds %struct.node, ptr %32, i64 0, i32 2, i64 %17
  %43 = load ptr, ptr %42
  %44 = icmp eq ptr %43, %30
  br i1 %44, label %29, label %45
45:
  %46 = phi ptr [ %15, %11 ], [ %32, %35 ], [ %32, %41 ], [ %25, %24 ]
  ret ptr %46
}
define ptr @_ZSt18_Rb_tree_incrementPKSt18_Rb_tree_node_base(ptr %0) {
  %2 = call ptr @neighbour(ptr %0, i32 1)
  ret ptr %2
}
define ptr @_ZSt18_Rb_tree_decrementPSt18_Rb_tree_node_base(ptr %0) {
  %2 = call ptr @neighbour(ptr %0, i32 0)
  ret ptr %2
}
define ptr @_ZSt18_Rb_tree_decrementPKSt18_Rb_tree_node_base(ptr %0) {
  %2 = call ptr @neighbour(ptr %0, i32 0)
  ret ptr %2
}
define void @_ZSt29_Rb_tree_insert_and_rebalancebPSt18_Rb_tree_node_baseS0_RS_(i1 zeroext %0, ptr %1, ptr %2, ptr %3) {
  store i32 0, ptr %1
  %5 = getelementptr inbounds %struct.node, ptr %1, i64 0, i32 1
  store ptr %2, ptr %5
  %6 = getelementptr inbounds %struct.node, ptr %1, i64 0, i32 2
  %7 = getelementptr inbounds %struct.node, ptr %1, i64 0, i32 2, i64 1
  store ptr null, ptr %7
  store ptr null, ptr %6
  %8 = icmp eq ptr %2, %3
  br i1 %8, label %9, label %13
9:
  %10 = getelementptr inbounds %struct.node, ptr %3, i64 0, i32 2
  %11 = getelementptr inbounds %struct.node, ptr %3, i64 0, i32 2, i64 1
  store ptr %1, ptr %11
  store ptr %1, ptr %10
  %12 = getelementptr inbounds %struct.node, ptr %3, i64 0, i32 1
  br label %24
13:
  br i1 %0, label %14, label %19
14:
  %15 = getelementptr inbounds %struct.node, ptr %2, i64 0, i32 2
  store ptr %1, ptr %15
  %16 = getelementptr inbounds %struct.node, ptr %3, i64 0, i32 2
  %17 = load ptr, ptr %16
  %18 = icmp eq ptr %17, %2
  br i1 %18, label %24, label %26
19:
  %20 = getelementptr inbounds %struct.node, ptr %2, i64 0, i32 2, i64 1
  store ptr %1, ptr %20
  %21 = getelementptr inbounds %struct.node, ptr %3, i64 0, i32 2, i64 1
  %22 = load ptr, ptr %21
  %23 = icmp eq ptr %22, %2
  br i1 %23, label %24, label %26
24:
  %25 = phi ptr [ %12, %9 ], [ %16, %14 ], [ %21, %19 ]
  store ptr %1, ptr %25
  br label %26
26:
  br label %27
27:
  %28 = phi ptr [ %66, %65 ], [ %1, %26 ]
  %29 = getelementptr inbounds %struct.node, ptr %28, i64 0, i32 1
  %30 = load ptr, ptr %29
  %31 = icmp eq ptr %30, %3
  %32 = icmp eq ptr %30, null
  %33 = or i1 %31, %32
  br i1 %33, label %68, label %34
34:
  %35 = load i32, ptr %30
  %36 = icmp eq i32 %35, 0
  br i1 %36, label %37, label %68
37:
  %38 = getelementptr inbounds %struct.node, ptr %30, i64 0, i32 1
  %39 = load ptr, ptr %38
  %40 = getelementptr inbounds %struct.node, ptr %39, i64 0, i32 2, i64 1
  %41 = load ptr, ptr %40
  %42 = icmp eq ptr %41, %30
  %43 = zext i1 %42 to i32
  %44 = xor i1 %42, true
  %45 = zext i1 %44 to i32
  %46 = zext i1 %44 to i64
  %47 = getelementptr inbounds %struct.node, ptr %39, i64 0, i32 2, i64 %46
  %48 = load ptr, ptr %47
  store i32 0, ptr %39
  %49 = icmp eq ptr %48, null
  br i1 %49, label %54, label %50
50:
  %51 = load i32, ptr %48
  %52 = icmp eq i32 %51, 0
  br i1 %52, label %53, label %54
53:
  store i32 1, ptr %48
  store i32 1, ptr %30
  br label %65
54:
  %55 = load ptr, ptr %29
  %56 = getelementptr inbounds %struct.node, ptr %55, i64 0, i32 2, i64 1
  %57 = load ptr, ptr %56
  %58 = icmp ne ptr %57, %28
  %59 = xor i1 %42, %58
  br i1 %59, label %61, label %60
60:
  call void @rotate(ptr %30, i32 %43, ptr %3)
  br label %61
61:
  %62 = zext i1 %42 to i64
  %63 = getelementptr inbounds %struct.node, ptr %39, i64 0, i32 2, i64 %62
  %64 = load ptr, ptr %63
  store i32 1, ptr %64
  call void @rotate(ptr %39, i32 %45, ptr %3)
  br label %65
65:
  %66 = phi ptr [ %39, %53 ], [ %28, %61 ]
  %67 = phi i1 [ true, %53 ], [ false, %61 ]
  br i1 %67, label %27, label %68
68:
  %69 = getelementptr inbounds %struct.node, ptr %3, i64 0, i32 1
  %70 = load ptr, ptr %69
  store i32 1, ptr %70
  ret void
}
define internal void @rotate(ptr %0, i32 %1, ptr %2) unnamed_addr {
  %4 = icmp eq i32 %1, 0
  %5 = zext i1 %4 to i64
  %6 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 2, i64 %5
  %7 = load ptr, ptr %6
  call void @replace(ptr %0, ptr %7, ptr %2)
  %8 = zext i32 %1 to i64
  %9 = getelementptr inbounds %struct.node, ptr %7, i64 0, i32 2, i64 %8
  %10 = load ptr, ptr %9
  %11 = zext i1 %4 to i64
  %12 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 2, i64 %11
  store ptr %10, ptr %12
  %13 = icmp eq ptr %10, null
  br i1 %13, label %16, label %14
14:
  %15 = getelementptr inbounds %struct.node, ptr %10, i64 0, i32 1
  store ptr %0, ptr %15
  br label %16
16:
  store ptr %0, ptr %9
  %17 = icmp eq ptr %0, null
  br i1 %17, label %20, label %18
18:
  %19 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 1
  store ptr %7, ptr %19
  br label %20
20:
  ret void
}
define ptr @_ZSt28_Rb_tree_rebalance_for_erasePSt18_Rb_tree_node_baseRS_(ptr %0, ptr %1) {
  br label %7
3:
  %4 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 2
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %28, label %19
7:
  %8 = phi i64 [ 0, %2 ], [ %17, %16 ]
  %9 = getelementptr inbounds %struct.node, ptr %1, i64 0, i32 2, i64 %8
  %10 = load ptr, ptr %9
  %11 = icmp eq ptr %10, %0
  br i1 %11, label %12, label %16
12:
  %13 = icmp eq i64 %8, 0
  %14 = zext i1 %13 to i32
  %15 = call ptr @neighbour(ptr %0, i32 %14)
  store ptr %15, ptr %9
  br label %16
16:
  %17 = add i64 %8, 1
  %18 = icmp eq i64 %8, 0
  br i1 %18, label %7, label %3
19:
  %20 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 2, i64 1
  %21 = load ptr, ptr %20
  %22 = icmp eq ptr %21, null
  br i1 %22, label %28, label %23
23:
  %24 = phi ptr [ %26, %23 ], [ %21, %19 ]
  %25 = getelementptr inbounds %struct.node, ptr %24, i64 0, i32 2, i64 0
  %26 = load ptr, ptr %25
  %27 = icmp eq ptr %26, null
  br i1 %27, label %28, label %23
28:
  %29 = phi ptr [ %0, %19 ], [ %0, %3 ], [ %24, %23 ]
  %30 = getelementptr inbounds %struct.node, ptr %29, i64 0, i32 2
  %31 = load ptr, ptr %30
  %32 = icmp eq ptr %31, null
  %33 = zext i1 %32 to i64
  %34 = getelementptr inbounds %struct.node, ptr %29, i64 0, i32 2, i64 %33
  %35 = load ptr, ptr %34
  %36 = getelementptr inbounds %struct.node, ptr %29, i64 0, i32 1
  %37 = load ptr, ptr %36
  %38 = load i32, ptr %29
  %39 = icmp eq i32 %38, 1
  call void @replace(ptr %29, ptr %35, ptr %1)
  %40 = icmp eq ptr %29, %0
  br i1 %40, label %57, label %41
41:
  %42 = icmp eq ptr %37, %0
  %43 = select i1 %42, ptr %29, ptr %37
  call void @replace(ptr %0, ptr %29, ptr %1)
  %44 = load i32, ptr %0
  store i32 %44, ptr %29
  %45 = load ptr, ptr %4
  %46 = getelementptr inbounds %struct.node, ptr %29, i64 0, i32 2, i64 0
  store ptr %45, ptr %46
  %47 = icmp eq ptr %45, null
  br i1 %47, label %50, label %48
48:
  %49 = getelementptr inbounds %struct.node, ptr %45, i64 0, i32 1
  store ptr %29, ptr %49
  br label %50
50:
  %51 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 2, i64 1
  %52 = load ptr, ptr %51
  %53 = getelementptr inbounds %struct.node, ptr %29, i64 0, i32 2, i64 1
  store ptr %52, ptr %53
  %54 = icmp eq ptr %52, null
  br i1 %54, label %57, label %55
55:
  %56 = getelementptr inbounds %struct.node, ptr %52, i64 0, i32 1
  store ptr %29, ptr %56
  br label %57
57:
  %58 = phi ptr [ %37, %28 ], [ %43, %50 ], [ %43, %55 ]
  br i1 %39, label %59, label %111
59:
  %60 = phi ptr [ %105, %104 ], [ %58, %57 ]
  %61 = phi ptr [ %106, %104 ], [ %35, %57 ]
  %62 = icmp eq ptr %60, %1
  br i1 %62, label %108, label %63
63:
  %64 = icmp eq ptr %61, null
  br i1 %64, label %68, label %65
65:
  %66 = load i32, ptr %61
  %67 = icmp eq i32 %66, 0
  br i1 %67, label %108, label %68
68:
  %69 = getelementptr inbounds %struct.node, ptr %60, i64 0, i32 2
  %70 = load ptr, ptr %69
  %71 = icmp ne ptr %70, %61
  %72 = zext i1 %71 to i32
  %73 = xor i1 %71, true
  %74 = zext i1 %73 to i32
  %75 = zext i1 %73 to i64
  %76 = getelementptr inbounds %struct.node, ptr %60, i64 0, i32 2, i64 %75
  %77 = load ptr, ptr %76
  %78 = icmp eq ptr %77, null
  br i1 %78, label %83, label %79
79:
  %80 = load i32, ptr %77
  %81 = icmp eq i32 %80, 0
  br i1 %81, label %82, label %83
82:
  store i32 1, ptr %77
  store i32 0, ptr %60
  call void @rotate(ptr %60, i32 %72, ptr %1)
  br label %104
83:
  %84 = getelementptr inbounds %struct.node, ptr %77, i64 0, i32 2, i64 %75
  %85 = load ptr, ptr %84
  %86 = icmp eq ptr %85, null
  br i1 %86, label %92, label %87
87:
  %88 = load i32, ptr %85
  %89 = icmp eq i32 %88, 0
  br i1 %89, label %90, label %92
90:
  %91 = load i32, ptr %60
  store i32 %91, ptr %77
  store i32 1, ptr %85
  store i32 1, ptr %60
  call void @rotate(ptr %60, i32 %72, ptr %1)
  br label %104
92:
  %93 = zext i1 %71 to i64
  %94 = getelementptr inbounds %struct.node, ptr %77, i64 0, i32 2, i64 %93
  %95 = load ptr, ptr %94
  %96 = icmp eq ptr %95, null
  br i1 %96, label %101, label %97
97:
  %98 = load i32, ptr %95
  %99 = icmp eq i32 %98, 0
  br i1 %99, label %100, label %101
100:
  store i32 1, ptr %95
  store i32 0, ptr %77
  call void @rotate(ptr %77, i32 %74, ptr %1)
  br label %104
101:
  store i32 0, ptr %77
  %102 = getelementptr inbounds %struct.node, ptr %60, i64 0, i32 1
  %103 = load ptr, ptr %102
  br label %104
104:
  %105 = phi ptr [ %60, %90 ], [ %60, %82 ], [ %60, %100 ], [ %103, %101 ]
  %106 = phi ptr [ %61, %90 ], [ %61, %82 ], [ %61, %100 ], [ %60, %101 ]
  %107 = phi i1 [ false, %90 ], [ true, %82 ], [ true, %100 ], [ true, %101 ]
  br i1 %107, label %59, label %111
108:
  %109 = icmp eq ptr %61, null
  br i1 %109, label %111, label %110
110:
  store i32 1, ptr %61
  br label %111
111:
  ret ptr %0
}
define internal void @replace(ptr %0, ptr %1, ptr %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.node, ptr %0, i64 0, i32 1
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, %2
  br i1 %6, label %7, label %9
7:
  %8 = getelementptr inbounds %struct.node, ptr %2, i64 0, i32 1
  br label %15
9:
  %10 = getelementptr inbounds %struct.node, ptr %5, i64 0, i32 2, i64 1
  %11 = load ptr, ptr %10
  %12 = icmp eq ptr %11, %0
  %13 = zext i1 %12 to i64
  %14 = getelementptr inbounds %struct.node, ptr %5, i64 0, i32 2, i64 %13
  br label %15
15:
  %16 = phi ptr [ %14, %9 ], [ %8, %7 ]
  store ptr %1, ptr %16
  %17 = icmp eq ptr %1, null
  br i1 %17, label %21, label %18
18:
  %19 = load ptr, ptr %4
  %20 = getelementptr inbounds %struct.node, ptr %1, i64 0, i32 1
  store ptr %19, ptr %20
  br label %21
21:
  ret void
}
