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
  %6 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 1
  %7 = load ptr, ptr %6
  %8 = getelementptr inbounds %struct.node, ptr %7, i32 0, i32 1
  %9 = load ptr, ptr %8
  %10 = icmp eq ptr %9, %0
  br i1 %10, label %11, label %16
11:
  %12 = icmp eq i32 %1, 0
  %13 = zext i1 %12 to i32
  %14 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 2, i32 %13
  %15 = load ptr, ptr %14
  br label %44
16:
  %17 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 2, i32 %1
  %18 = load ptr, ptr %17
  %19 = icmp eq ptr %18, null
  br i1 %19, label %28, label %20
20:
  %21 = icmp eq i32 %1, 0
  %22 = zext i1 %21 to i32
  br label %23
23:
  %24 = phi ptr [ %18, %20 ], [ %26, %23 ]
  %25 = getelementptr inbounds %struct.node, ptr %24, i32 0, i32 2, i32 %22
  %26 = load ptr, ptr %25
  %27 = icmp eq ptr %26, null
  br i1 %27, label %44, label %23
28:
  %29 = phi ptr [ %31, %40 ], [ %0, %16 ]
  %30 = getelementptr inbounds %struct.node, ptr %29, i32 0, i32 1
  %31 = load ptr, ptr %30
  %32 = load i32, ptr %31
  %33 = icmp eq i32 %32, 0
  br i1 %33, label %34, label %40
34:
  %35 = getelementptr inbounds %struct.node, ptr %31, i32 0, i32 1
  %36 = load ptr, ptr %35
  %37 = getelementptr inbounds %struct.node, ptr %36, i32 0, i32 1
  %38 = load ptr, ptr %37
  %39 = icmp eq ptr %38, %31
  br i1 %39, label %44, label %40
40:
  %41 = getelementptr inbounds %struct.node, ptr %31, i32 0, i32 2, i32 %1
  %42 = load ptr, ptr %41
  %43 = icmp eq ptr %42, %29
  br i1 %43, label %28, label %44
44:
  %45 = phi ptr [ %15, %11 ], [ %31, %34 ], [ %31, %40 ], [ %24, %23 ]
  ret ptr %45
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
  %5 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 1
  store ptr %2, ptr %5
  %6 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 2
  %7 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 2, i32 1
  store ptr null, ptr %7
  store ptr null, ptr %6
  %8 = icmp eq ptr %2, %3
  br i1 %8, label %9, label %13
9:
  %10 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 2
  %11 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 2, i32 1
  store ptr %1, ptr %11
  store ptr %1, ptr %10
  %12 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 1
  br label %24
13:
  br i1 %0, label %14, label %19
14:
  %15 = getelementptr inbounds %struct.node, ptr %2, i32 0, i32 2
  store ptr %1, ptr %15
  %16 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 2
  %17 = load ptr, ptr %16
  %18 = icmp eq ptr %17, %2
  br i1 %18, label %24, label %26
19:
  %20 = getelementptr inbounds %struct.node, ptr %2, i32 0, i32 2, i32 1
  store ptr %1, ptr %20
  %21 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 2, i32 1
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
  %28 = phi ptr [ %64, %63 ], [ %1, %26 ]
  %29 = getelementptr inbounds %struct.node, ptr %28, i32 0, i32 1
  %30 = load ptr, ptr %29
  %31 = icmp eq ptr %30, %3
  %32 = icmp eq ptr %30, null
  %33 = or i1 %31, %32
  br i1 %33, label %66, label %34
34:
  %35 = load i32, ptr %30
  %36 = icmp eq i32 %35, 0
  br i1 %36, label %37, label %66
37:
  %38 = getelementptr inbounds %struct.node, ptr %30, i32 0, i32 1
  %39 = load ptr, ptr %38
  %40 = getelementptr inbounds %struct.node, ptr %39, i32 0, i32 2, i32 1
  %41 = load ptr, ptr %40
  %42 = icmp eq ptr %41, %30
  %43 = zext i1 %42 to i32
  %44 = xor i1 %42, true
  %45 = zext i1 %44 to i32
  %46 = getelementptr inbounds %struct.node, ptr %39, i32 0, i32 2, i32 %45
  %47 = load ptr, ptr %46
  store i32 0, ptr %39
  %48 = icmp eq ptr %47, null
  br i1 %48, label %53, label %49
49:
  %50 = load i32, ptr %47
  %51 = icmp eq i32 %50, 0
  br i1 %51, label %52, label %53
52:
  store i32 1, ptr %47
  store i32 1, ptr %30
  br label %63
53:
  %54 = load ptr, ptr %29
  %55 = getelementptr inbounds %struct.node, ptr %54, i32 0, i32 2, i32 1
  %56 = load ptr, ptr %55
  %57 = icmp ne ptr %56, %28
  %58 = xor i1 %42, %57
  br i1 %58, label %60, label %59
59:
  call void @rotate(ptr %30, i32 %43, ptr %3)
  br label %60
60:
  %61 = getelementptr inbounds %struct.node, ptr %39, i32 0, i32 2, i32 %43
  %62 = load ptr, ptr %61
  store i32 1, ptr %62
  call void @rotate(ptr %39, i32 %45, ptr %3)
  br label %63
63:
  %64 = phi ptr [ %39, %52 ], [ %28, %60 ]
  %65 = phi i1 [ true, %52 ], [ false, %60 ]
  br i1 %65, label %27, label %66
66:
  %67 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 1
  %68 = load ptr, ptr %67
  store i32 1, ptr %68
  ret void
}
define internal void @rotate(ptr %0, i32 %1, ptr %2) unnamed_addr {
  %4 = icmp eq i32 %1, 0
  %5 = zext i1 %4 to i32
  %6 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 2, i32 %5
  %7 = load ptr, ptr %6
  call void @replace(ptr %0, ptr %7, ptr %2)
  %8 = getelementptr inbounds %struct.node, ptr %7, i32 0, i32 2, i32 %1
  %9 = load ptr, ptr %8
  store ptr %9, ptr %6
  %10 = icmp eq ptr %9, null
  br i1 %10, label %13, label %11
11:
  %12 = getelementptr inbounds %struct.node, ptr %9, i32 0, i32 1
  store ptr %0, ptr %12
  br label %13
13:
  store ptr %0, ptr %8
  %14 = icmp eq ptr %0, null
  br i1 %14, label %17, label %15
15:
  %16 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 1
  store ptr %7, ptr %16
  br label %17
17:
  ret void
}
define ptr @_ZSt28_Rb_tree_rebalance_for_erasePSt18_Rb_tree_node_baseRS_(ptr %0, ptr %1) {
  br label %7
3:
  %4 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 2
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %28, label %19
7:
  %8 = phi i32 [ 0, %2 ], [ %17, %16 ]
  %9 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 2, i32 %8
  %10 = load ptr, ptr %9
  %11 = icmp eq ptr %10, %0
  br i1 %11, label %12, label %16
12:
  %13 = icmp eq i32 %8, 0
  %14 = zext i1 %13 to i32
  %15 = call ptr @neighbour(ptr %0, i32 %14)
  store ptr %15, ptr %9
  br label %16
16:
  %17 = add i32 %8, 1
  %18 = icmp eq i32 %8, 0
  br i1 %18, label %7, label %3
19:
  %20 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 2, i32 1
  %21 = load ptr, ptr %20
  %22 = icmp eq ptr %21, null
  br i1 %22, label %28, label %23
23:
  %24 = phi ptr [ %26, %23 ], [ %21, %19 ]
  %25 = getelementptr inbounds %struct.node, ptr %24, i32 0, i32 2, i32 0
  %26 = load ptr, ptr %25
  %27 = icmp eq ptr %26, null
  br i1 %27, label %28, label %23
28:
  %29 = phi ptr [ %0, %19 ], [ %0, %3 ], [ %24, %23 ]
  %30 = getelementptr inbounds %struct.node, ptr %29, i32 0, i32 2
  %31 = load ptr, ptr %30
  %32 = icmp eq ptr %31, null
  %33 = zext i1 %32 to i32
  %34 = getelementptr inbounds %struct.node, ptr %29, i32 0, i32 2, i32 %33
  %35 = load ptr, ptr %34
  %36 = getelementptr inbounds %struct.node, ptr %29, i32 0, i32 1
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
  %46 = getelementptr inbounds %struct.node, ptr %29, i32 0, i32 2, i32 0
  store ptr %45, ptr %46
  %47 = icmp eq ptr %45, null
  br i1 %47, label %50, label %48
48:
  %49 = getelementptr inbounds %struct.node, ptr %45, i32 0, i32 1
  store ptr %29, ptr %49
  br label %50
50:
  %51 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 2, i32 1
  %52 = load ptr, ptr %51
  %53 = getelementptr inbounds %struct.node, ptr %29, i32 0, i32 2, i32 1
  store ptr %52, ptr %53
  %54 = icmp eq ptr %52, null
  br i1 %54, label %57, label %55
55:
  %56 = getelementptr inbounds %struct.node, ptr %52, i32 0, i32 1
  store ptr %29, ptr %56
  br label %57
57:
  %58 = phi ptr [ %37, %28 ], [ %43, %50 ], [ %43, %55 ]
  br i1 %39, label %59, label %109
59:
  %60 = phi ptr [ %103, %102 ], [ %58, %57 ]
  %61 = phi ptr [ %104, %102 ], [ %35, %57 ]
  %62 = icmp eq ptr %60, %1
  br i1 %62, label %106, label %63
63:
  %64 = icmp eq ptr %61, null
  br i1 %64, label %68, label %65
65:
  %66 = load i32, ptr %61
  %67 = icmp eq i32 %66, 0
  br i1 %67, label %106, label %68
68:
  %69 = getelementptr inbounds %struct.node, ptr %60, i32 0, i32 2
  %70 = load ptr, ptr %69
  %71 = icmp ne ptr %70, %61
  %72 = zext i1 %71 to i32
  %73 = xor i1 %71, true
  %74 = zext i1 %73 to i32
  %75 = getelementptr inbounds %struct.node, ptr %60, i32 0, i32 2, i32 %74
  %76 = load ptr, ptr %75
  %77 = icmp eq ptr %76, null
  br i1 %77, label %82, label %78
78:
  %79 = load i32, ptr %76
  %80 = icmp eq i32 %79, 0
  br i1 %80, label %81, label %82
81:
  store i32 1, ptr %76
  store i32 0, ptr %60
  call void @rotate(ptr %60, i32 %72, ptr %1)
  br label %102
82:
  %83 = getelementptr inbounds %struct.node, ptr %76, i32 0, i32 2, i32 %74
  %84 = load ptr, ptr %83
  %85 = icmp eq ptr %84, null
  br i1 %85, label %91, label %86
86:
  %87 = load i32, ptr %84
  %88 = icmp eq i32 %87, 0
  br i1 %88, label %89, label %91
89:
  %90 = load i32, ptr %60
  store i32 %90, ptr %76
  store i32 1, ptr %84
  store i32 1, ptr %60
  call void @rotate(ptr %60, i32 %72, ptr %1)
  br label %102
91:
  %92 = getelementptr inbounds %struct.node, ptr %76, i32 0, i32 2, i32 %72
  %93 = load ptr, ptr %92
  %94 = icmp eq ptr %93, null
  br i1 %94, label %99, label %95
95:
  %96 = load i32, ptr %93
  %97 = icmp eq i32 %96, 0
  br i1 %97, label %98, label %99
98:
  store i32 1, ptr %93
  store i32 0, ptr %76
  call void @rotate(ptr %76, i32 %74, ptr %1)
  br label %102
99:
  store i32 0, ptr %76
  %100 = getelementptr inbounds %struct.node, ptr %60, i32 0, i32 1
  %101 = load ptr, ptr %100
  br label %102
102:
  %103 = phi ptr [ %60, %89 ], [ %60, %81 ], [ %60, %98 ], [ %101, %99 ]
  %104 = phi ptr [ %61, %89 ], [ %61, %81 ], [ %61, %98 ], [ %60, %99 ]
  %105 = phi i1 [ false, %89 ], [ true, %81 ], [ true, %98 ], [ true, %99 ]
  br i1 %105, label %59, label %109
106:
  %107 = icmp eq ptr %61, null
  br i1 %107, label %109, label %108
108:
  store i32 1, ptr %61
  br label %109
109:
  ret ptr %0
}
define internal void @replace(ptr %0, ptr %1, ptr %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 1
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, %2
  br i1 %6, label %7, label %9
7:
  %8 = getelementptr inbounds %struct.node, ptr %2, i32 0, i32 1
  br label %15
9:
  %10 = getelementptr inbounds %struct.node, ptr %5, i32 0, i32 2, i32 1
  %11 = load ptr, ptr %10
  %12 = icmp eq ptr %11, %0
  %13 = zext i1 %12 to i32
  %14 = getelementptr inbounds %struct.node, ptr %5, i32 0, i32 2, i32 %13
  br label %15
15:
  %16 = phi ptr [ %14, %9 ], [ %8, %7 ]
  store ptr %1, ptr %16
  %17 = icmp eq ptr %1, null
  br i1 %17, label %21, label %18
18:
  %19 = load ptr, ptr %4
  %20 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 1
  store ptr %19, ptr %20
  br label %21
21:
  ret void
}
