; Generated from linux/mappings.c by generate.sh. Do not edit.
%struct.opening = type { ptr, i32, i32, i64 }
%struct.file = type { i32, ptr, i64, i64, i8, ptr, ptr, i32, i32, i32, i32, i32 }
%struct.mapping = type { ptr, ptr, i64, ptr, i64, i8 }
@.str = private unnamed_addr constant [44 x i8] c"advice for `madvise` that may change memory\00"
@.str.1 = private unnamed_addr constant [22 x i8] c"these flags of `mmap`\00"
@.str.2 = private unnamed_addr constant [45 x i8] c"a mapping that is not for reading or writing\00"
@__symjit_page_size = external global i64
@.str.3 = private unnamed_addr constant [27 x i8] c"a mapping of 2 GiB or more\00"
@.str.4 = private unnamed_addr constant [34 x i8] c"a mapping of a folder or a device\00"
@.str.5 = private unnamed_addr constant [31 x i8] c"changing a file that is mapped\00"
@mappings = internal global ptr null
@__symjit_errno = external thread_local global i32
@.str.6 = private unnamed_addr constant [21 x i8] c"the size of a folder\00"
@.str.7 = private unnamed_addr constant [131 x i8] c"the file `@`, of which nothing is known\0Ahelp: pass `--sym-file @ N` for N arbitrary bytes, `--file @` for a copy, or `--no-file @`\00"
@.str.8 = private unnamed_addr constant [49 x i8] c"a range of pages that is not exactly one mapping\00"
define ptr @mmap(ptr %0, i64 %1, i32 %2, i32 %3, i32 %4, i64 %5) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = call ptr @map(i64 %1, i32 %2, i32 %3, i32 %4, i64 %5)
  call void @__symjit_atomic(i64 0)
  ret ptr %7
}
define internal ptr @map(i64 %0, i32 %1, i32 %2, i32 %3, i64 %4) unnamed_addr {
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
  %15 = load i64, ptr @__symjit_page_size
  %16 = srem i64 %4, %15
  %17 = icmp eq i64 %16, 0
  br i1 %17, label %20, label %18
18:
  %19 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %19
  br label %130
20:
  %21 = and i32 %2, 32
  %22 = icmp ne i32 %21, 0
  br i1 %22, label %25, label %23
23:
  %24 = call ptr @__symjit_file_opening(i32 %3)
  br label %25
25:
  %26 = phi ptr [ %24, %23 ], [ null, %20 ]
  %27 = icmp ne ptr %26, null
  %28 = or i1 %22, %27
  br i1 %28, label %31, label %29
29:
  %30 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %30
  br label %130
31:
  %32 = icmp ne i64 %0, 0
  %33 = icmp ne i32 %6, 0
  %34 = and i1 %32, %33
  br i1 %34, label %37, label %35
35:
  %36 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %36
  br label %130
37:
  %38 = icmp ugt i64 %0, 2147483647
  %39 = icmp slt i64 %4, 0
  %40 = or i1 %38, %39
  br i1 %40, label %41, label %42
41:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
42:
  br i1 %27, label %43, label %45
43:
  %44 = load ptr, ptr %26
  br label %45
45:
  %46 = phi ptr [ %44, %43 ], [ null, %42 ]
  %47 = icmp ne ptr %46, null
  %48 = icmp ne i32 %6, 2
  %49 = and i1 %48, %47
  br i1 %49, label %50, label %53
50:
  %51 = and i32 %1, 2
  %52 = icmp ne i32 %51, 0
  br label %53
53:
  %54 = phi i1 [ false, %45 ], [ %52, %50 ]
  %55 = zext i1 %54 to i8
  %56 = load i64, ptr @__symjit_page_size
  %57 = add i64 %0, -1
  %58 = add i64 %56, %57
  %59 = sub i64 0, %56
  %60 = and i64 %58, %59
  br i1 %47, label %61, label %100
61:
  %62 = getelementptr inbounds %struct.opening, ptr %26, i64 0, i32 2
  %63 = load i32, ptr %62
  %64 = and i32 %63, 3
  %65 = icmp eq i32 %64, 1
  %66 = icmp ne i32 %64, 2
  %67 = select i1 %54, i1 %66, i1 %65
  br i1 %67, label %68, label %70
68:
  %69 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 13, ptr %69
  br label %98
70:
  %71 = load i32, ptr %46
  %72 = icmp eq i32 %71, 0
  br i1 %72, label %74, label %73
73:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
74:
  br i1 %54, label %75, label %80
75:
  %76 = getelementptr inbounds %struct.file, ptr %46, i64 0, i32 10
  %77 = load i32, ptr %76
  %78 = icmp eq i32 %77, 0
  br i1 %78, label %80, label %79
79:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
80:
  %81 = getelementptr inbounds %struct.file, ptr %46, i64 0, i32 5
  %82 = load ptr, ptr %81
  %83 = icmp eq ptr %82, null
  br i1 %83, label %85, label %84
84:
  call void @__symjit_unsupported_name(ptr @.str.7, ptr %82)
  unreachable
85:
  %86 = icmp eq i32 %71, 1
  br i1 %86, label %87, label %88
87:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
88:
  %89 = getelementptr inbounds %struct.file, ptr %46, i64 0, i32 2
  %90 = load i64, ptr %89
  %91 = icmp ugt i64 %90, %4
  %92 = xor i64 %4, -1
  %93 = add i64 %56, %92
  %94 = add i64 %93, %90
  %95 = and i64 %94, %59
  %96 = select i1 %91, i64 %95, i64 0
  %97 = call i64 @llvm.umin.i64(i64 %96, i64 %60)
  br label %98
98:
  %99 = phi i64 [ %60, %68 ], [ %97, %88 ]
  br i1 %67, label %130, label %100
100:
  %101 = phi i64 [ %99, %98 ], [ %60, %53 ]
  %102 = call ptr @__symjit_allocate(i64 4, i64 48, i64 1)
  %103 = call ptr @__symjit_allocate(i64 4, i64 %101, i64 1)
  %104 = getelementptr inbounds %struct.mapping, ptr %102, i64 0, i32 1
  store ptr %103, ptr %104
  %105 = load i64, ptr @__symjit_page_size
  %106 = add i64 %105, %57
  %107 = sub i64 0, %105
  %108 = and i64 %106, %107
  %109 = getelementptr inbounds %struct.mapping, ptr %102, i64 0, i32 2
  store i64 %108, ptr %109
  %110 = getelementptr inbounds %struct.mapping, ptr %102, i64 0, i32 3
  store ptr %46, ptr %110
  %111 = getelementptr inbounds %struct.mapping, ptr %102, i64 0, i32 4
  store i64 %4, ptr %111
  %112 = getelementptr inbounds %struct.mapping, ptr %102, i64 0, i32 5
  store i8 %55, ptr %112
  %113 = load ptr, ptr @mappings
  store ptr %113, ptr %102
  store ptr %102, ptr @mappings
  br i1 %47, label %114, label %123
114:
  %115 = call i64 @__symjit_read_at(ptr %46, i64 %4, ptr %103, i64 %101)
  %116 = getelementptr inbounds %struct.file, ptr %46, i64 0, i32 10
  %117 = load i32, ptr %116
  %118 = add i32 %117, 1
  store i32 %118, ptr %116
  %119 = zext i1 %54 to i32
  %120 = getelementptr inbounds %struct.file, ptr %46, i64 0, i32 11
  %121 = load i32, ptr %120
  %122 = add i32 %121, %119
  store i32 %122, ptr %120
  br label %123
123:
  %124 = and i32 %1, 2
  %125 = icmp eq i32 %124, 0
  br i1 %125, label %126, label %128
126:
  %127 = load ptr, ptr %104
  call void @__symjit_protect(ptr %127)
  br label %128
128:
  %129 = load ptr, ptr %104
  br label %130
130:
  %131 = phi ptr [ inttoptr (i64 -1 to ptr), %18 ], [ inttoptr (i64 -1 to ptr), %35 ], [ inttoptr (i64 -1 to ptr), %29 ], [ %129, %128 ], [ inttoptr (i64 -1 to ptr), %98 ]
  ret ptr %131
}
define ptr @mmap64(ptr %0, i64 %1, i32 %2, i32 %3, i32 %4, i64 %5) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = call ptr @map(i64 %1, i32 %2, i32 %3, i32 %4, i64 %5)
  call void @__symjit_atomic(i64 0)
  ret ptr %7
}
define i32 @munmap(ptr %0, i64 %1) {
  %3 = icmp eq i64 %1, 0
  br i1 %3, label %4, label %6
4:
  %5 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %5
  br label %41
6:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %7 = call ptr @link_to(ptr %0, i64 %1)
  %8 = load ptr, ptr %7
  %9 = getelementptr inbounds %struct.mapping, ptr %8, i64 0, i32 3
  %10 = load ptr, ptr %9
  %11 = getelementptr inbounds %struct.mapping, ptr %8, i64 0, i32 5
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %28, label %14
14:
  %15 = getelementptr inbounds %struct.mapping, ptr %8, i64 0, i32 4
  %16 = load i64, ptr %15
  %17 = getelementptr inbounds %struct.file, ptr %10, i64 0, i32 2
  %18 = load i64, ptr %17
  %19 = icmp ugt i64 %18, %16
  br i1 %19, label %20, label %28
20:
  %21 = getelementptr inbounds %struct.file, ptr %10, i64 0, i32 1
  %22 = load ptr, ptr %21
  %23 = getelementptr inbounds i8, ptr %22, i64 %16
  %24 = getelementptr inbounds %struct.mapping, ptr %8, i64 0, i32 2
  %25 = load i64, ptr %24
  %26 = sub i64 %18, %16
  %27 = call i64 @llvm.umin.i64(i64 %25, i64 %26)
  call void @__symjit_copy(ptr %23, ptr %0, i64 %27, i64 0)
  br label %28
28:
  %29 = icmp eq ptr %10, null
  br i1 %29, label %39, label %30
30:
  %31 = getelementptr inbounds %struct.file, ptr %10, i64 0, i32 10
  %32 = load i32, ptr %31
  %33 = add i32 %32, -1
  store i32 %33, ptr %31
  %34 = load i8, ptr %11
  %35 = zext i8 %34 to i32
  %36 = getelementptr inbounds %struct.file, ptr %10, i64 0, i32 11
  %37 = load i32, ptr %36
  %38 = sub i32 %37, %35
  store i32 %38, ptr %36
  br label %39
39:
  %40 = load ptr, ptr %8
  store ptr %40, ptr %7
  call void @__symjit_free(i64 4, ptr %8)
  call void @__symjit_atomic(i64 0)
  call void @__symjit_free(i64 4, ptr %0)
  br label %41
41:
  %42 = phi i32 [ 0, %39 ], [ -1, %4 ]
  ret i32 %42
}
define internal ptr @link_to(ptr %0, i64 %1) unnamed_addr {
  br label %3
3:
  %4 = phi ptr [ @mappings, %2 ], [ %5, %7 ]
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, null
  br i1 %6, label %21, label %7
7:
  %8 = getelementptr inbounds %struct.mapping, ptr %5, i64 0, i32 1
  %9 = load ptr, ptr %8
  %10 = icmp eq ptr %9, %0
  br i1 %10, label %11, label %3
11:
  br i1 %6, label %21, label %12
12:
  %13 = getelementptr inbounds %struct.mapping, ptr %5, i64 0, i32 2
  %14 = load i64, ptr %13
  %15 = load i64, ptr @__symjit_page_size
  %16 = add i64 %1, -1
  %17 = add i64 %16, %15
  %18 = sub i64 0, %15
  %19 = and i64 %17, %18
  %20 = icmp eq i64 %14, %19
  br i1 %20, label %22, label %21
21:
  call void @__symjit_fail(i64 7, ptr @.str.8)
  unreachable
22:
  ret ptr %4
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define i32 @msync(ptr %0, i64 %1, i32 %2) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %4 = call ptr @link_to(ptr %0, i64 %1)
  call void @__symjit_atomic(i64 0)
  %5 = icmp eq ptr %4, null
  %6 = sext i1 %5 to i32
  ret i32 %6
}
define i32 @posix_madvise(ptr %0, i64 %1, i32 %2) {
  ret i32 0
}
define i32 @madvise(ptr %0, i64 %1, i32 %2) {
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
declare i64 @__symjit_read_at(ptr, i64, ptr, i64)
declare void @__symjit_protect(ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_unsupported_name(ptr, ptr)
declare ptr @__symjit_allocate(i64, i64, i64)
declare void @__symjit_free(i64, ptr)
declare void @__symjit_fail(i64, ptr)
declare i64 @llvm.umin.i64(i64, i64)
