; Generated from cxx/list.c by generate.sh. Do not edit.
%struct.node = type { ptr, ptr }
define void @_ZNSt8__detail15_List_node_base7_M_hookEPS0_(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 1
  %4 = load ptr, ptr %3
  store ptr %0, ptr %4
  %5 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 1
  store ptr %4, ptr %5
  store ptr %1, ptr %0
  store ptr %0, ptr %3
  ret void
}
define void @_ZNSt8__detail15_List_node_base9_M_unhookEv(ptr %0) {
  %2 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  %4 = load ptr, ptr %0
  store ptr %4, ptr %3
  %5 = getelementptr inbounds %struct.node, ptr %4, i32 0, i32 1
  store ptr %3, ptr %5
  ret void
}
define void @_ZNSt8__detail15_List_node_base11_M_transferEPS0_S1_(ptr %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %0, %2
  %5 = icmp eq ptr %1, %2
  %6 = or i1 %4, %5
  br i1 %6, label %14, label %7
7:
  %8 = getelementptr inbounds %struct.node, ptr %2, i32 0, i32 1
  %9 = load ptr, ptr %8
  %10 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 1
  %11 = load ptr, ptr %10
  store ptr %2, ptr %11
  store ptr %11, ptr %8
  %12 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 1
  %13 = load ptr, ptr %12
  store ptr %1, ptr %13
  store ptr %13, ptr %10
  store ptr %0, ptr %9
  store ptr %9, ptr %12
  br label %14
14:
  ret void
}
define void @_ZNSt8__detail15_List_node_base10_M_reverseEv(ptr %0) {
  br label %2
2:
  %3 = phi ptr [ %0, %1 ], [ %4, %2 ]
  %4 = load ptr, ptr %3
  %5 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 1
  %6 = load ptr, ptr %5
  store ptr %6, ptr %3
  store ptr %4, ptr %5
  %7 = icmp eq ptr %4, %0
  br i1 %7, label %8, label %2
8:
  ret void
}
define void @_ZNSt8__detail15_List_node_base4swapERS0_S1_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %0, i32 4
  %5 = load ptr, ptr %4
  %6 = load ptr, ptr %1
  %7 = icmp eq ptr %6, %1
  br i1 %7, label %12, label %8
8:
  %9 = getelementptr inbounds i8, ptr %1, i32 4
  %10 = load ptr, ptr %9
  store ptr %6, ptr %0
  %11 = getelementptr inbounds %struct.node, ptr %6, i32 0, i32 1
  store ptr %0, ptr %11
  br label %12
12:
  %13 = phi ptr [ %10, %8 ], [ %0, %2 ]
  store ptr %0, ptr %13
  %14 = getelementptr inbounds %struct.node, ptr %0, i32 0, i32 1
  store ptr %13, ptr %14
  %15 = icmp eq ptr %3, %0
  br i1 %15, label %18, label %16
16:
  store ptr %3, ptr %1
  %17 = getelementptr inbounds %struct.node, ptr %3, i32 0, i32 1
  store ptr %1, ptr %17
  br label %18
18:
  %19 = phi ptr [ %5, %16 ], [ %1, %12 ]
  store ptr %1, ptr %19
  %20 = getelementptr inbounds %struct.node, ptr %1, i32 0, i32 1
  store ptr %19, ptr %20
  ret void
}
