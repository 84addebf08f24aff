; Generated from linux/mappings.c by generate.sh. Do not edit.
%struct.opening = type { ptr, i32, i32, [4 x i8], i64 }
%struct.file = type { i32, ptr, i32, i32, i8, ptr, ptr, i32, i32, i32, i32, i32 }
%struct.mapping = type { ptr, ptr, i64, ptr, [4 x i8], i64, i8, [7 x i8] }
@.str = private unnamed_addr constant [44 x i8] c"advice for `madvise` that may change memory\00"
@.str.1 = private unnamed_addr constant [22 x i8] c"these flags of `mmap`\00"
@.str.2 = private unnamed_addr constant [45 x i8] c"a mapping that is not for reading or writing\00"
@__symjit_page_size = external global i32
@.str.3 = private unnamed_addr constant [27 x i8] c"a mapping of 2 GiB or more\00"
@.str.4 = private unnamed_addr constant [34 x i8] c"a mapping of a folder or a device\00"
@.str.5 = private unnamed_addr constant [31 x i8] c"changing a file that is mapped\00"
@mappings = internal global ptr null
@__symjit_errno = external thread_local global i32
@.str.6 = private unnamed_addr constant [21 x i8] c"the size of a folder\00"
@.str.7 = private unnamed_addr constant [131 x i8] c"the file `@`, of which nothing is known\0Ahelp: pass `--sym-file @ N` for N arbitrary bytes, `--file @` for a copy, or `--no-file @`\00"
@.str.8 = private unnamed_addr constant [49 x i8] c"a range of pages that is not exactly one mapping\00"
define ptr @mmap(ptr %0, i32 %1, i32 %2, i32 %3, i32 %4, i32 %5) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = sext i32 %5 to i64
  %8 = call ptr @map(i32 %1, i32 %2, i32 %3, i32 %4, i64 %7)
  call void @__symjit_atomic(i64 0)
  ret ptr %8
}
define internal ptr @map(i32 %0, i32 %1, i32 %2, i32 %3, i64 %4) unnamed_addr {
  %6 = and i32 %2, 3
  %7 = and i32 %2, -180260
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %10, label %9
9:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
10:
  %11 = add i32 %1, -1
  %12 = icmp ult i32 %11, 3
  br i1 %12, label %14, label %13
13:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
14:
  %15 = load i32, ptr @__symjit_page_size
  %16 = sext i32 %15 to i64
  %17 = srem i64 %4, %16
  %18 = icmp eq i64 %17, 0
  br i1 %18, label %21, label %19
19:
  %20 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %20
  br label %138
21:
  %22 = and i32 %2, 32
  %23 = icmp ne i32 %22, 0
  br i1 %23, label %26, label %24
24:
  %25 = call ptr @__symjit_file_opening(i32 %3)
  br label %26
26:
  %27 = phi ptr [ %25, %24 ], [ null, %21 ]
  %28 = icmp ne ptr %27, null
  %29 = or i1 %23, %28
  br i1 %29, label %32, label %30
30:
  %31 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %31
  br label %138
32:
  %33 = icmp ne i32 %0, 0
  %34 = icmp ne i32 %6, 0
  %35 = and i1 %33, %34
  br i1 %35, label %38, label %36
36:
  %37 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %37
  br label %138
38:
  %39 = icmp slt i32 %0, 0
  %40 = icmp slt i64 %4, 0
  %41 = or i1 %39, %40
  br i1 %41, label %42, label %43
42:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
43:
  br i1 %28, label %44, label %46
44:
  %45 = load ptr, ptr %27
  br label %46
46:
  %47 = phi ptr [ %45, %44 ], [ null, %43 ]
  %48 = icmp ne ptr %47, null
  %49 = icmp ne i32 %6, 2
  %50 = and i1 %49, %48
  br i1 %50, label %51, label %54
51:
  %52 = and i32 %1, 2
  %53 = icmp ne i32 %52, 0
  br label %54
54:
  %55 = phi i1 [ false, %46 ], [ %53, %51 ]
  %56 = zext i1 %55 to i8
  %57 = zext i32 %0 to i64
  %58 = load i32, ptr @__symjit_page_size
  %59 = zext i32 %58 to i64
  %60 = add i64 %57, -1
  %61 = add i64 %60, %59
  %62 = sub i64 0, %59
  %63 = and i64 %61, %62
  br i1 %48, label %64, label %104
64:
  %65 = getelementptr inbounds %struct.opening, ptr %27, i32 0, i32 2
  %66 = load i32, ptr %65
  %67 = and i32 %66, 3
  %68 = icmp eq i32 %67, 1
  %69 = icmp ne i32 %67, 2
  %70 = select i1 %55, i1 %69, i1 %68
  br i1 %70, label %71, label %73
71:
  %72 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 13, ptr %72
  br label %102
73:
  %74 = load i32, ptr %47
  %75 = icmp eq i32 %74, 0
  br i1 %75, label %77, label %76
76:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
77:
  br i1 %55, label %78, label %83
78:
  %79 = getelementptr inbounds %struct.file, ptr %47, i32 0, i32 10
  %80 = load i32, ptr %79
  %81 = icmp eq i32 %80, 0
  br i1 %81, label %83, label %82
82:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
83:
  %84 = getelementptr inbounds %struct.file, ptr %47, i32 0, i32 5
  %85 = load ptr, ptr %84
  %86 = icmp eq ptr %85, null
  br i1 %86, label %88, label %87
87:
  call void @__symjit_unsupported_name(ptr @.str.7, ptr %85)
  unreachable
88:
  %89 = icmp eq i32 %74, 1
  br i1 %89, label %90, label %91
90:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
91:
  %92 = getelementptr inbounds %struct.file, ptr %47, i32 0, i32 2
  %93 = load i32, ptr %92
  %94 = zext i32 %93 to i64
  %95 = icmp ugt i64 %94, %4
  %96 = xor i64 %4, -1
  %97 = add i64 %59, %96
  %98 = add i64 %97, %94
  %99 = and i64 %98, %62
  %100 = select i1 %95, i64 %99, i64 0
  %101 = call i64 @llvm.umin.i64(i64 %100, i64 %63)
  br label %102
102:
  %103 = phi i64 [ %63, %71 ], [ %101, %91 ]
  br i1 %70, label %138, label %104
104:
  %105 = phi i64 [ %103, %102 ], [ %63, %54 ]
  %106 = call ptr @__symjit_allocate(i64 4, i64 40, i64 1)
  %107 = call ptr @__symjit_allocate(i64 4, i64 %105, i64 1)
  %108 = load i32, ptr @__symjit_page_size
  %109 = zext i32 %108 to i64
  call void @__symjit_align(ptr %107, i64 %109)
  %110 = getelementptr inbounds %struct.mapping, ptr %106, i32 0, i32 1
  store ptr %107, ptr %110
  %111 = load i32, ptr @__symjit_page_size
  %112 = zext i32 %111 to i64
  %113 = add i64 %60, %112
  %114 = sub i64 0, %112
  %115 = and i64 %113, %114
  %116 = getelementptr inbounds %struct.mapping, ptr %106, i32 0, i32 2
  store i64 %115, ptr %116
  %117 = getelementptr inbounds %struct.mapping, ptr %106, i32 0, i32 3
  store ptr %47, ptr %117
  %118 = getelementptr inbounds %struct.mapping, ptr %106, i32 0, i32 5
  store i64 %4, ptr %118
  %119 = getelementptr inbounds %struct.mapping, ptr %106, i32 0, i32 6
  store i8 %56, ptr %119
  %120 = load ptr, ptr @mappings
  store ptr %120, ptr %106
  store ptr %106, ptr @mappings
  br i1 %48, label %121, label %131
121:
  %122 = trunc i64 %105 to i32
  %123 = call i32 @__symjit_read_at(ptr %47, i64 %4, ptr %107, i32 %122)
  %124 = getelementptr inbounds %struct.file, ptr %47, i32 0, i32 10
  %125 = load i32, ptr %124
  %126 = add i32 %125, 1
  store i32 %126, ptr %124
  %127 = zext i1 %55 to i32
  %128 = getelementptr inbounds %struct.file, ptr %47, i32 0, i32 11
  %129 = load i32, ptr %128
  %130 = add i32 %129, %127
  store i32 %130, ptr %128
  br label %131
131:
  %132 = and i32 %1, 2
  %133 = icmp eq i32 %132, 0
  br i1 %133, label %134, label %136
134:
  %135 = load ptr, ptr %110
  call void @__symjit_protect(ptr %135)
  br label %136
136:
  %137 = load ptr, ptr %110
  br label %138
138:
  %139 = phi ptr [ inttoptr (i32 -1 to ptr), %19 ], [ inttoptr (i32 -1 to ptr), %36 ], [ inttoptr (i32 -1 to ptr), %30 ], [ %137, %136 ], [ inttoptr (i32 -1 to ptr), %102 ]
  ret ptr %139
}
define ptr @mmap64(ptr %0, i32 %1, i32 %2, i32 %3, i32 %4, i64 %5) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = call ptr @map(i32 %1, i32 %2, i32 %3, i32 %4, i64 %5)
  call void @__symjit_atomic(i64 0)
  ret ptr %7
}
define i32 @munmap(ptr %0, i32 %1) {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %4, label %6
4:
  %5 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %5
  br label %45
6:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = call ptr @link_to(ptr %0, i32 %1)
  %8 = load ptr, ptr %7
  %9 = getelementptr inbounds %struct.mapping, ptr %8, i32 0, i32 3
  %10 = load ptr, ptr %9
  %11 = getelementptr inbounds %struct.mapping, ptr %8, i32 0, i32 6
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %32, label %14
14:
  %15 = getelementptr inbounds %struct.mapping, ptr %8, i32 0, i32 5
  %16 = load i64, ptr %15
  %17 = getelementptr inbounds %struct.file, ptr %10, i32 0, i32 2
  %18 = load i32, ptr %17
  %19 = zext i32 %18 to i64
  %20 = icmp ult i64 %16, %19
  br i1 %20, label %21, label %32
21:
  %22 = getelementptr inbounds %struct.file, ptr %10, i32 0, i32 1
  %23 = load ptr, ptr %22
  %24 = trunc i64 %16 to i32
  %25 = getelementptr inbounds i8, ptr %23, i32 %24
  %26 = getelementptr inbounds %struct.mapping, ptr %8, i32 0, i32 2
  %27 = load i64, ptr %26
  %28 = trunc i64 %27 to i32
  %29 = sub i32 %18, %24
  %30 = call i32 @llvm.umin.i32(i32 %28, i32 %29)
  %31 = zext i32 %30 to i64
  call void @__symjit_copy(ptr %25, ptr %0, i64 %31, i64 0)
  br label %32
32:
  %33 = icmp eq ptr %10, null
  br i1 %33, label %43, label %34
34:
  %35 = getelementptr inbounds %struct.file, ptr %10, i32 0, i32 10
  %36 = load i32, ptr %35
  %37 = add i32 %36, -1
  store i32 %37, ptr %35
  %38 = load i8, ptr %11
  %39 = zext i8 %38 to i32
  %40 = getelementptr inbounds %struct.file, ptr %10, i32 0, i32 11
  %41 = load i32, ptr %40
  %42 = sub i32 %41, %39
  store i32 %42, ptr %40
  br label %43
43:
  %44 = load ptr, ptr %8
  store ptr %44, ptr %7
  call void @__symjit_free(i64 4, ptr %8)
  call void @__symjit_atomic(i64 0)
  call void @__symjit_free(i64 4, ptr %0)
  br label %45
45:
  %46 = phi i32 [ 0, %43 ], [ -1, %4 ]
  ret i32 %46
}
define internal ptr @link_to(ptr %0, i32 %1) unnamed_addr {
  br label %3
3:
  %4 = phi ptr [ @mappings, %2 ], [ %5, %7 ]
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %23, label %7
7:
  %8 = getelementptr inbounds %struct.mapping, ptr %5, i32 0, i32 1
  %9 = load ptr, ptr %8
  %10 = icmp eq ptr %9, %0
  br i1 %10, label %11, label %3
11:
  br i1 %6, label %23, label %12
12:
  %13 = getelementptr inbounds %struct.mapping, ptr %5, i32 0, i32 2
  %14 = load i64, ptr %13
  %15 = zext i32 %1 to i64
  %16 = load i32, ptr @__symjit_page_size
  %17 = zext i32 %16 to i64
  %18 = add i64 %15, -1
  %19 = add i64 %18, %17
  %20 = sub i64 0, %17
  %21 = and i64 %19, %20
  %22 = icmp eq i64 %14, %21
  br i1 %22, label %24, label %23
23:
  call void @__symjit_fail(i64 7, ptr @.str.8)
  unreachable
24:
  ret ptr %4
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define i32 @msync(ptr %0, i32 %1, i32 %2) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %4 = call ptr @link_to(ptr %0, i32 %1)
  call void @__symjit_atomic(i64 0)
  %5 = icmp eq ptr %4, null
  %6 = sext i1 %5 to i32
  ret i32 %6
}
define i32 @posix_madvise(ptr %0, i32 %1, i32 %2) {
  ret i32 0
}
define i32 @madvise(ptr %0, i32 %1, i32 %2) {
  %4 = icmp ugt i32 %2, 3
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
6:
  ret i32 0
}
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare ptr @__symjit_file_opening(i32)
declare i32 @__symjit_read_at(ptr, i64, ptr, i32)
declare void @__symjit_protect(ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_unsupported_name(ptr, ptr)
declare ptr @__symjit_allocate(i64, i64, i64)
declare void @__symjit_align(ptr, i64)
declare void @__symjit_free(i64, ptr)
declare void @__symjit_fail(i64, ptr)
declare i32 @llvm.umin.i32(i32, i32)
declare i64 @llvm.umin.i64(i64, i64)
