; Generated from c/strtol.c by generate.sh. Do not edit.
@__symjit_errno = external thread_local global i32
define i64 @strtol(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext true, i1 zeroext false)
  ret i64 %4
}
define internal i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext %3, i1 zeroext %4) unnamed_addr {
  %6 = icmp eq i32 %2, 1
  %7 = icmp ugt i32 %2, 36
  %8 = or i1 %7, %6
  br i1 %8, label %9, label %11
9:
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %10
  br label %115
11:
  %12 = phi ptr [ %16, %11 ], [ %0, %5 ]
  %13 = load i8, ptr %12
  %14 = zext i8 %13 to i32
  %15 = call zeroext i1 @is_space(i32 %14)
  %16 = getelementptr inbounds i8, ptr %12, i64 1
  br i1 %15, label %11, label %17
17:
  %18 = zext i8 %13 to i32
  %19 = add i32 %18, -43
  %20 = and i32 %19, -3
  %21 = icmp eq i32 %20, 0
  %22 = icmp eq i8 %13, 45
  %23 = select i1 %21, ptr %16, ptr %12
  %24 = select i1 %21, i1 %22, i1 false
  %25 = icmp eq i32 %2, 0
  %26 = icmp eq i32 %2, 16
  %27 = or i1 %25, %26
  br i1 %4, label %28, label %31
28:
  %29 = icmp eq i32 %2, 2
  %30 = or i1 %25, %29
  br label %31
31:
  %32 = phi i1 [ false, %17 ], [ %30, %28 ]
  switch i32 %2, label %33 [
  i32 16, label %34
  i32 0, label %34
  ]
33:
  br i1 %32, label %34, label %37
34:
  %35 = load i8, ptr %23
  %36 = icmp eq i8 %35, 48
  br i1 %36, label %39, label %37
37:
  %38 = select i1 %25, i32 10, i32 %2
  br label %53
39:
  %40 = getelementptr inbounds i8, ptr %23, i64 1
  %41 = load i8, ptr %40
  %42 = or i8 %41, 32
  %43 = icmp eq i8 %42, 120
  %44 = select i1 %27, i1 %43, i1 false
  br i1 %44, label %50, label %45
45:
  %46 = icmp eq i8 %42, 98
  %47 = select i1 %32, i1 %46, i1 false
  br i1 %47, label %50, label %48
48:
  %49 = select i1 %25, i32 8, i32 %2
  br label %53
50:
  %51 = phi i32 [ 16, %39 ], [ 2, %45 ]
  %52 = getelementptr inbounds i8, ptr %23, i64 2
  br label %53
53:
  %54 = phi ptr [ %40, %50 ], [ %40, %48 ], [ %0, %37 ]
  %55 = phi ptr [ %52, %50 ], [ %40, %48 ], [ %23, %37 ]
  %56 = phi i32 [ %51, %50 ], [ %49, %48 ], [ %38, %37 ]
  %57 = icmp ult i32 %56, 11
  %58 = zext i32 %56 to i64
  br label %59
59:
  %60 = phi ptr [ %54, %53 ], [ %98, %96 ]
  %61 = phi ptr [ %55, %53 ], [ %98, %96 ]
  %62 = phi i64 [ 0, %53 ], [ %86, %96 ]
  %63 = phi i64 [ 0, %53 ], [ %99, %96 ]
  %64 = phi i8 [ 0, %53 ], [ %97, %96 ]
  %65 = load i8, ptr %61
  %66 = zext i8 %65 to i32
  %67 = add i32 %66, -48
  br i1 %57, label %76, label %68
68:
  %69 = or i32 %66, 32
  %70 = add i32 %69, -97
  %71 = icmp ult i32 %67, 10
  %72 = icmp ult i32 %70, 26
  %73 = add i32 %69, -87
  %74 = select i1 %72, i32 %73, i32 36
  %75 = select i1 %71, i32 %67, i32 %74
  br label %76
76:
  %77 = phi i32 [ %75, %68 ], [ %67, %59 ]
  %78 = icmp ult i32 %77, %56
  br i1 %78, label %83, label %79
79:
  %80 = select i1 %24, i64 -9223372036854775808, i64 9223372036854775807
  %81 = select i1 %3, i64 %80, i64 -1
  %82 = icmp ugt i64 %63, 12
  br i1 %82, label %100, label %108
83:
  %84 = mul i64 %62, %58
  %85 = zext i32 %77 to i64
  %86 = add i64 %84, %85
  %87 = icmp ugt i64 %63, 11
  br i1 %87, label %88, label %96
88:
  %89 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %58, i64 %62)
  %90 = extractvalue { i64, i1 } %89, 1
  %91 = icmp ult i64 %86, %85
  %92 = or i1 %90, %91
  %93 = and i8 %64, 1
  %94 = zext i1 %92 to i8
  %95 = or i8 %93, %94
  br label %96
96:
  %97 = phi i8 [ %95, %88 ], [ %64, %83 ]
  %98 = getelementptr inbounds i8, ptr %61, i64 1
  %99 = add i64 %63, 1
  br label %59
100:
  %101 = and i8 %64, 1
  %102 = icmp ugt i64 %62, %81
  %103 = zext i1 %102 to i8
  %104 = or i8 %101, %103
  %105 = icmp eq i8 %104, 0
  br i1 %105, label %108, label %106
106:
  %107 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 34, ptr %107
  br label %111
108:
  %109 = sub i64 0, %62
  %110 = select i1 %24, i64 %109, i64 %62
  br label %111
111:
  %112 = phi i64 [ %81, %106 ], [ %110, %108 ]
  %113 = icmp eq ptr %1, null
  br i1 %113, label %115, label %114
114:
  store ptr %60, ptr %1
  br label %115
115:
  %116 = phi i64 [ 0, %9 ], [ %112, %114 ], [ %112, %111 ]
  ret i64 %116
}
define i64 @__isoc23_strtol(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext true, i1 zeroext true)
  ret i64 %4
}
define i64 @strtoll(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext true, i1 zeroext false)
  ret i64 %4
}
define i64 @__isoc23_strtoll(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext true, i1 zeroext true)
  ret i64 %4
}
define i64 @strtoimax(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext true, i1 zeroext false)
  ret i64 %4
}
define i64 @__isoc23_strtoimax(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext true, i1 zeroext true)
  ret i64 %4
}
define i64 @strtoul(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext false, i1 zeroext false)
  ret i64 %4
}
define i64 @__isoc23_strtoul(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext false, i1 zeroext true)
  ret i64 %4
}
define i64 @strtoull(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext false, i1 zeroext false)
  ret i64 %4
}
define i64 @__isoc23_strtoull(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext false, i1 zeroext true)
  ret i64 %4
}
define i64 @strtoumax(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext false, i1 zeroext false)
  ret i64 %4
}
define i64 @__isoc23_strtoumax(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert(ptr %0, ptr %1, i32 %2, i1 zeroext false, i1 zeroext true)
  ret i64 %4
}
define i32 @atoi(ptr %0) {
  %2 = call i64 @convert(ptr %0, ptr null, i32 10, i1 zeroext true, i1 zeroext false)
  %3 = trunc i64 %2 to i32
  ret i32 %3
}
define i64 @atol(ptr %0) {
  %2 = call i64 @convert(ptr %0, ptr null, i32 10, i1 zeroext true, i1 zeroext false)
  ret i64 %2
}
define i64 @atoll(ptr %0) {
  %2 = call i64 @convert(ptr %0, ptr null, i32 10, i1 zeroext true, i1 zeroext false)
  ret i64 %2
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal zeroext i1 @is_space(i32 %0) unnamed_addr {
  %2 = icmp eq i32 %0, 32
  %3 = add i32 %0, -9
  %4 = icmp ult i32 %3, 5
  %5 = or i1 %2, %4
  ret i1 %5
}
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
