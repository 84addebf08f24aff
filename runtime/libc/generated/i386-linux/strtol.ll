; Generated from c/strtol.c by generate.sh. Do not edit.
@__symjit_errno = external thread_local global i32
define i32 @strtol(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert_long(ptr %0, ptr %1, i32 %2, i1 zeroext true, i1 zeroext false)
  %5 = trunc i64 %4 to i32
  ret i32 %5
}
define internal i64 @convert_long(ptr %0, ptr %1, i32 %2, i1 zeroext %3, i1 zeroext %4) unnamed_addr {
  %6 = icmp eq i32 %2, 1
  %7 = icmp ugt i32 %2, 36
  %8 = or i1 %7, %6
  br i1 %8, label %9, label %11
9:
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %10
  br label %122
11:
  %12 = load i8, ptr %0
  %13 = zext i8 %12 to i32
  %14 = call zeroext i1 @is_space(i32 %13)
  br i1 %14, label %15, label %21
15:
  %16 = phi ptr [ %17, %15 ], [ %0, %11 ]
  %17 = getelementptr inbounds i8, ptr %16, i32 1
  %18 = load i8, ptr %17
  %19 = zext i8 %18 to i32
  %20 = call zeroext i1 @is_space(i32 %19)
  br i1 %20, label %15, label %21
21:
  %22 = phi ptr [ %0, %11 ], [ %17, %15 ]
  %23 = load i8, ptr %22
  %24 = zext i8 %23 to i32
  %25 = add i32 %24, -43
  %26 = and i32 %25, -3
  %27 = icmp eq i32 %26, 0
  %28 = icmp eq i8 %23, 45
  %29 = zext i1 %27 to i32
  %30 = getelementptr i8, ptr %22, i32 %29
  %31 = select i1 %27, i1 %28, i1 false
  %32 = icmp eq i32 %2, 0
  %33 = icmp eq i32 %2, 16
  %34 = or i1 %32, %33
  br i1 %4, label %35, label %38
35:
  %36 = icmp eq i32 %2, 2
  %37 = or i1 %32, %36
  br label %38
38:
  %39 = phi i1 [ false, %21 ], [ %37, %35 ]
  switch i32 %2, label %40 [
  i32 16, label %41
  i32 0, label %41
  ]
40:
  br i1 %39, label %41, label %44
41:
  %42 = load i8, ptr %30
  %43 = icmp eq i8 %42, 48
  br i1 %43, label %46, label %44
44:
  %45 = select i1 %32, i32 10, i32 %2
  br label %60
46:
  %47 = getelementptr inbounds i8, ptr %30, i32 1
  %48 = load i8, ptr %47
  %49 = or i8 %48, 32
  %50 = icmp eq i8 %49, 120
  %51 = select i1 %34, i1 %50, i1 false
  br i1 %51, label %57, label %52
52:
  %53 = icmp eq i8 %49, 98
  %54 = select i1 %39, i1 %53, i1 false
  br i1 %54, label %57, label %55
55:
  %56 = select i1 %32, i32 8, i32 %2
  br label %60
57:
  %58 = phi i32 [ 16, %46 ], [ 2, %52 ]
  %59 = getelementptr inbounds i8, ptr %30, i32 2
  br label %60
60:
  %61 = phi ptr [ %47, %57 ], [ %47, %55 ], [ %0, %44 ]
  %62 = phi ptr [ %59, %57 ], [ %47, %55 ], [ %30, %44 ]
  %63 = phi i32 [ %58, %57 ], [ %56, %55 ], [ %45, %44 ]
  %64 = icmp ult i32 %63, 11
  %65 = zext i32 %63 to i64
  br label %66
66:
  %67 = phi ptr [ %61, %60 ], [ %105, %103 ]
  %68 = phi ptr [ %62, %60 ], [ %105, %103 ]
  %69 = phi i64 [ 0, %60 ], [ %93, %103 ]
  %70 = phi i32 [ 0, %60 ], [ %106, %103 ]
  %71 = phi i8 [ 0, %60 ], [ %104, %103 ]
  %72 = load i8, ptr %68
  %73 = zext i8 %72 to i32
  %74 = add i32 %73, -48
  br i1 %64, label %83, label %75
75:
  %76 = or i32 %73, 32
  %77 = add i32 %76, -97
  %78 = icmp ult i32 %74, 10
  %79 = icmp ult i32 %77, 26
  %80 = add i32 %76, -87
  %81 = select i1 %79, i32 %80, i32 36
  %82 = select i1 %78, i32 %74, i32 %81
  br label %83
83:
  %84 = phi i32 [ %82, %75 ], [ %74, %66 ]
  %85 = icmp ult i32 %84, %63
  br i1 %85, label %90, label %86
86:
  %87 = select i1 %31, i64 2147483648, i64 2147483647
  %88 = select i1 %3, i64 %87, i64 4294967295
  %89 = icmp ugt i32 %70, 5
  br i1 %89, label %107, label %115
90:
  %91 = mul i64 %69, %65
  %92 = zext i32 %84 to i64
  %93 = add i64 %91, %92
  %94 = icmp ult i32 %70, 5
  br i1 %94, label %103, label %95
95:
  %96 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %65, i64 %69)
  %97 = extractvalue { i64, i1 } %96, 1
  %98 = icmp ult i64 %93, %92
  %99 = or i1 %97, %98
  %100 = and i8 %71, 1
  %101 = zext i1 %99 to i8
  %102 = or i8 %100, %101
  br label %103
103:
  %104 = phi i8 [ %102, %95 ], [ %71, %90 ]
  %105 = getelementptr inbounds i8, ptr %68, i32 1
  %106 = add i32 %70, 1
  br label %66
107:
  %108 = and i8 %71, 1
  %109 = icmp ugt i64 %69, %88
  %110 = zext i1 %109 to i8
  %111 = or i8 %108, %110
  %112 = icmp eq i8 %111, 0
  br i1 %112, label %115, label %113
113:
  %114 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 34, ptr %114
  br label %118
115:
  %116 = sub i64 0, %69
  %117 = select i1 %31, i64 %116, i64 %69
  br label %118
118:
  %119 = phi i64 [ %88, %113 ], [ %117, %115 ]
  %120 = icmp eq ptr %1, null
  br i1 %120, label %122, label %121
121:
  store ptr %67, ptr %1
  br label %122
122:
  %123 = phi i64 [ 0, %9 ], [ %119, %121 ], [ %119, %118 ]
  ret i64 %123
}
define i32 @__isoc23_strtol(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert_long(ptr %0, ptr %1, i32 %2, i1 zeroext true, i1 zeroext true)
  %5 = trunc i64 %4 to i32
  ret i32 %5
}
define i64 @strtoll(ptr %0, ptr %1, i32 %2) {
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
  br label %122
11:
  %12 = load i8, ptr %0
  %13 = zext i8 %12 to i32
  %14 = call zeroext i1 @is_space(i32 %13)
  br i1 %14, label %15, label %21
15:
  %16 = phi ptr [ %17, %15 ], [ %0, %11 ]
  %17 = getelementptr inbounds i8, ptr %16, i32 1
  %18 = load i8, ptr %17
  %19 = zext i8 %18 to i32
  %20 = call zeroext i1 @is_space(i32 %19)
  br i1 %20, label %15, label %21
21:
  %22 = phi ptr [ %0, %11 ], [ %17, %15 ]
  %23 = load i8, ptr %22
  %24 = zext i8 %23 to i32
  %25 = add i32 %24, -43
  %26 = and i32 %25, -3
  %27 = icmp eq i32 %26, 0
  %28 = icmp eq i8 %23, 45
  %29 = zext i1 %27 to i32
  %30 = getelementptr i8, ptr %22, i32 %29
  %31 = select i1 %27, i1 %28, i1 false
  %32 = icmp eq i32 %2, 0
  %33 = icmp eq i32 %2, 16
  %34 = or i1 %32, %33
  br i1 %4, label %35, label %38
35:
  %36 = icmp eq i32 %2, 2
  %37 = or i1 %32, %36
  br label %38
38:
  %39 = phi i1 [ false, %21 ], [ %37, %35 ]
  switch i32 %2, label %40 [
  i32 16, label %41
  i32 0, label %41
  ]
40:
  br i1 %39, label %41, label %44
41:
  %42 = load i8, ptr %30
  %43 = icmp eq i8 %42, 48
  br i1 %43, label %46, label %44
44:
  %45 = select i1 %32, i32 10, i32 %2
  br label %60
46:
  %47 = getelementptr inbounds i8, ptr %30, i32 1
  %48 = load i8, ptr %47
  %49 = or i8 %48, 32
  %50 = icmp eq i8 %49, 120
  %51 = select i1 %34, i1 %50, i1 false
  br i1 %51, label %57, label %52
52:
  %53 = icmp eq i8 %49, 98
  %54 = select i1 %39, i1 %53, i1 false
  br i1 %54, label %57, label %55
55:
  %56 = select i1 %32, i32 8, i32 %2
  br label %60
57:
  %58 = phi i32 [ 16, %46 ], [ 2, %52 ]
  %59 = getelementptr inbounds i8, ptr %30, i32 2
  br label %60
60:
  %61 = phi ptr [ %47, %57 ], [ %47, %55 ], [ %0, %44 ]
  %62 = phi ptr [ %59, %57 ], [ %47, %55 ], [ %30, %44 ]
  %63 = phi i32 [ %58, %57 ], [ %56, %55 ], [ %45, %44 ]
  %64 = icmp ult i32 %63, 11
  %65 = zext i32 %63 to i64
  br label %66
66:
  %67 = phi ptr [ %61, %60 ], [ %105, %103 ]
  %68 = phi ptr [ %62, %60 ], [ %105, %103 ]
  %69 = phi i64 [ 0, %60 ], [ %93, %103 ]
  %70 = phi i32 [ 0, %60 ], [ %106, %103 ]
  %71 = phi i8 [ 0, %60 ], [ %104, %103 ]
  %72 = load i8, ptr %68
  %73 = zext i8 %72 to i32
  %74 = add i32 %73, -48
  br i1 %64, label %83, label %75
75:
  %76 = or i32 %73, 32
  %77 = add i32 %76, -97
  %78 = icmp ult i32 %74, 10
  %79 = icmp ult i32 %77, 26
  %80 = add i32 %76, -87
  %81 = select i1 %79, i32 %80, i32 36
  %82 = select i1 %78, i32 %74, i32 %81
  br label %83
83:
  %84 = phi i32 [ %82, %75 ], [ %74, %66 ]
  %85 = icmp ult i32 %84, %63
  br i1 %85, label %90, label %86
86:
  %87 = select i1 %31, i64 -9223372036854775808, i64 9223372036854775807
  %88 = select i1 %3, i64 %87, i64 -1
  %89 = icmp ugt i32 %70, 12
  br i1 %89, label %107, label %115
90:
  %91 = mul i64 %69, %65
  %92 = zext i32 %84 to i64
  %93 = add i64 %91, %92
  %94 = icmp ult i32 %70, 12
  br i1 %94, label %103, label %95
95:
  %96 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %65, i64 %69)
  %97 = extractvalue { i64, i1 } %96, 1
  %98 = icmp ult i64 %93, %92
  %99 = or i1 %97, %98
  %100 = and i8 %71, 1
  %101 = zext i1 %99 to i8
  %102 = or i8 %100, %101
  br label %103
103:
  %104 = phi i8 [ %102, %95 ], [ %71, %90 ]
  %105 = getelementptr inbounds i8, ptr %68, i32 1
  %106 = add i32 %70, 1
  br label %66
107:
  %108 = and i8 %71, 1
  %109 = icmp ugt i64 %69, %88
  %110 = zext i1 %109 to i8
  %111 = or i8 %108, %110
  %112 = icmp eq i8 %111, 0
  br i1 %112, label %115, label %113
113:
  %114 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 34, ptr %114
  br label %118
115:
  %116 = sub i64 0, %69
  %117 = select i1 %31, i64 %116, i64 %69
  br label %118
118:
  %119 = phi i64 [ %88, %113 ], [ %117, %115 ]
  %120 = icmp eq ptr %1, null
  br i1 %120, label %122, label %121
121:
  store ptr %67, ptr %1
  br label %122
122:
  %123 = phi i64 [ 0, %9 ], [ %119, %121 ], [ %119, %118 ]
  ret i64 %123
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
define i32 @strtoul(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert_long(ptr %0, ptr %1, i32 %2, i1 zeroext false, i1 zeroext false)
  %5 = trunc i64 %4 to i32
  ret i32 %5
}
define i32 @__isoc23_strtoul(ptr %0, ptr %1, i32 %2) {
  %4 = call i64 @convert_long(ptr %0, ptr %1, i32 %2, i1 zeroext false, i1 zeroext true)
  %5 = trunc i64 %4 to i32
  ret i32 %5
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
  %2 = call i64 @convert_long(ptr %0, ptr null, i32 10, i1 zeroext true, i1 zeroext false)
  %3 = trunc i64 %2 to i32
  ret i32 %3
}
define i32 @atol(ptr %0) {
  %2 = call i64 @convert_long(ptr %0, ptr null, i32 10, i1 zeroext true, i1 zeroext false)
  %3 = trunc i64 %2 to i32
  ret i32 %3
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
