; Generated from c/file_names.c by generate.sh. Do not edit.
%struct.given_file = type { ptr, ptr, i64, i64 }
%struct.file = type { i32, ptr, i64, i64, i8, ptr, ptr, i32, i32, i32, i32, i32 }
%struct.path = type { i64, [1025 x i8] }
%struct.name = type { ptr, ptr, i64, [0 x i8] }
%struct.opening = type { ptr, i32, i32, i64 }
@file_count = internal unnamed_addr global i32 0
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [6 x i8] c"/dev/\00"
@.str.1 = private unnamed_addr constant [7 x i8] c"/proc/\00"
@.str.2 = private unnamed_addr constant [58 x i8] c"opening a file without permission, which only root may do\00"
@__symjit_concrete = external global i32
@.str.3 = private unnamed_addr constant [35 x i8] c"the system's file to remove exists\00"
@.str.4 = private unnamed_addr constant [21 x i8] c"removing this folder\00"
@unique_count = internal unnamed_addr global i32 0
@.str.5 = private unnamed_addr constant [45 x i8] c"`tmpnam`, whose names differ between systems\00"
@__symjit_given_files = weak global [1 x %struct.given_file] zeroinitializer
@has_started = internal unnamed_addr global i1 false
@.str.6 = private unnamed_addr constant [53 x i8] c"a path that ends in `/` and leads to no known folder\00"
@.str.7 = private unnamed_addr constant [3 x i8] c"..\00"
@.str.8 = private unnamed_addr constant [25 x i8] c"a path that is this long\00"
@names = internal unnamed_addr global ptr null
@.str.9 = private unnamed_addr constant [131 x i8] c"the file `@`, of which nothing is known\0Ahelp: pass `--sym-file @ N` for N arbitrary bytes, `--file @` for a copy, or `--no-file @`\00"
@.str.10 = private unnamed_addr constant [10 x i8] c"/dev/null\00"
@.str.11 = private unnamed_addr constant [11 x i8] c"/dev/stdin\00"
@.str.12 = private unnamed_addr constant [12 x i8] c"/dev/stdout\00"
@.str.13 = private unnamed_addr constant [12 x i8] c"/dev/stderr\00"
@__const.open_device.streams = private unnamed_addr constant [3 x ptr] [ptr @.str.11, ptr @.str.12, ptr @.str.13]
@.str.14 = private unnamed_addr constant [36 x i8] c"renaming a folder, or a file to one\00"
define ptr @__symjit_new_file(i32 %0, i32 %1) {
  %3 = call ptr @__symjit_allocate(i64 4, i64 80, i64 1)
  store i32 %0, ptr %3
  %4 = load i32, ptr @file_count
  %5 = add i32 %4, 1
  store i32 %5, ptr @file_count
  %6 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 7
  store i32 %5, ptr %6
  %7 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 8
  store i32 1, ptr %7
  %8 = and i32 %1, 493
  %9 = getelementptr inbounds %struct.file, ptr %3, i64 0, i32 9
  store i32 %8, ptr %9
  ret ptr %3
}
define ptr @__symjit_find_file(ptr %0) {
  %2 = alloca %struct.path
  %3 = alloca ptr
  %4 = call i32 @look_up(ptr %0, ptr %2, ptr %3)
  switch i32 %4, label %8 [
  i32 -3, label %5
  i32 -1, label %6
  ]
5:
  call void @__symjit_unsupported_name(ptr @.str.9, ptr %0)
  unreachable
6:
  %7 = load ptr, ptr %3
  br label %12
8:
  %9 = icmp eq i32 %4, -2
  %10 = select i1 %9, i32 2, i32 %4
  %11 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %10, ptr %11
  br label %12
12:
  %13 = phi ptr [ %7, %6 ], [ null, %8 ]
  ret ptr %13
}
define internal i32 @look_up(ptr %0, ptr %1, ptr %2) unnamed_addr {
  %4 = load i1, ptr @has_started
  br i1 %4, label %6, label %5
5:
  call void @start()
  br label %6
6:
  store ptr null, ptr %2
  call void @normalise(ptr %0, ptr %1)
  %7 = load i8, ptr %0
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %83, label %9
9:
  %10 = getelementptr inbounds %struct.path, ptr %1, i64 0, i32 1
  %11 = load i64, ptr %1
  %12 = call ptr @entry(ptr %10, i64 %11)
  br label %13
13:
  %14 = phi i64 [ 0, %9 ], [ %18, %13 ]
  %15 = getelementptr inbounds i8, ptr %0, i64 %14
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 0
  %18 = add i64 %14, 1
  br i1 %17, label %19, label %13
19:
  %20 = add i64 %14, -1
  %21 = getelementptr inbounds i8, ptr %0, i64 %20
  %22 = load i8, ptr %21
  %23 = icmp eq i8 %22, 47
  %24 = icmp eq ptr %12, null
  br i1 %24, label %34, label %25
25:
  %26 = getelementptr inbounds %struct.name, ptr %12, i64 0, i32 1
  %27 = load ptr, ptr %26
  %28 = icmp eq ptr %27, null
  br i1 %28, label %34, label %29
29:
  store ptr %27, ptr %2
  %30 = load i32, ptr %27
  %31 = icmp ne i32 %30, 1
  %32 = select i1 %31, i1 %23, i1 false
  %33 = select i1 %32, i32 20, i32 -1
  br label %83
34:
  br i1 %23, label %35, label %36
35:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
36:
  br i1 %24, label %37, label %83
37:
  %38 = load i8, ptr %10
  %39 = icmp eq i8 %38, 47
  br i1 %39, label %52, label %40
40:
  %41 = phi ptr [ %46, %45 ], [ %10, %37 ]
  %42 = phi ptr [ %48, %45 ], [ @.str.7, %37 ]
  %43 = load i8, ptr %42
  %44 = icmp eq ptr %42, getelementptr inbounds ([3 x i8], ptr @.str.7, i64 0, i64 2)
  br i1 %44, label %50, label %45
45:
  %46 = getelementptr inbounds i8, ptr %41, i64 1
  %47 = load i8, ptr %41
  %48 = getelementptr inbounds i8, ptr %42, i64 1
  %49 = icmp eq i8 %47, %43
  br i1 %49, label %40, label %50
50:
  %51 = icmp ne i8 %43, 0
  br label %52
52:
  %53 = phi i1 [ false, %37 ], [ %51, %50 ]
  br label %54
54:
  %55 = phi i1 [ false, %69 ], [ true, %52 ]
  %56 = phi i64 [ %60, %69 ], [ %11, %52 ]
  %57 = icmp eq i64 %56, 0
  br i1 %57, label %83, label %58
58:
  %59 = phi i64 [ %60, %67 ], [ %56, %54 ]
  %60 = add i64 %59, -1
  %61 = icmp eq i64 %60, 0
  br i1 %61, label %66, label %62
62:
  %63 = getelementptr inbounds %struct.path, ptr %1, i64 0, i32 1, i64 %60
  %64 = load i8, ptr %63
  %65 = icmp eq i8 %64, 47
  br i1 %65, label %69, label %67
66:
  br i1 %53, label %69, label %67
67:
  %68 = icmp eq i64 %60, 0
  br i1 %68, label %83, label %58
69:
  %70 = call ptr @entry(ptr %10, i64 %60)
  %71 = icmp eq ptr %70, null
  br i1 %71, label %54, label %72
72:
  %73 = getelementptr inbounds %struct.name, ptr %70, i64 0, i32 1
  %74 = load ptr, ptr %73
  %75 = icmp eq ptr %74, null
  br i1 %75, label %79, label %76
76:
  %77 = load i32, ptr %74
  %78 = icmp eq i32 %77, 1
  br i1 %78, label %79, label %83
79:
  %80 = icmp ne ptr %74, null
  %81 = and i1 %80, %55
  %82 = select i1 %81, i32 -2, i32 2
  br label %83
83:
  %84 = phi i32 [ 2, %6 ], [ %33, %29 ], [ -2, %36 ], [ 20, %76 ], [ %82, %79 ], [ -3, %67 ], [ -3, %54 ]
  ret i32 %84
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define void @__symjit_name_file(ptr %0, ptr %1) {
  %3 = alloca %struct.path
  %4 = alloca ptr
  %5 = call i32 @look_up(ptr %0, ptr %3, ptr %4)
  %6 = icmp sgt i32 %5, 0
  br i1 %6, label %14, label %7
7:
  %8 = load ptr, ptr %4
  %9 = icmp eq ptr %8, null
  br i1 %9, label %12, label %10
10:
  %11 = getelementptr inbounds %struct.file, ptr %8, i64 0, i32 8
  store i32 0, ptr %11
  br label %12
12:
  %13 = call ptr @enter(ptr %3, ptr %1)
  br label %14
14:
  ret void
}
define internal ptr @enter(ptr %0, ptr %1) unnamed_addr {
  %3 = getelementptr inbounds %struct.path, ptr %0, i64 0, i32 1
  %4 = load i64, ptr %0
  %5 = call ptr @entry(ptr %3, i64 %4)
  %6 = icmp eq ptr %5, null
  br i1 %6, label %7, label %14
7:
  %8 = add i64 %4, 25
  %9 = call ptr @__symjit_allocate(i64 4, i64 %8, i64 1)
  %10 = getelementptr inbounds %struct.name, ptr %9, i64 0, i32 3
  %11 = load i64, ptr %0
  %12 = getelementptr inbounds %struct.name, ptr %9, i64 0, i32 2
  store i64 %11, ptr %12
  call void @__symjit_copy(ptr %10, ptr %3, i64 %11, i64 0)
  %13 = load ptr, ptr @names
  store ptr %13, ptr %9
  store ptr %9, ptr @names
  br label %14
14:
  %15 = phi ptr [ %5, %2 ], [ %9, %7 ]
  %16 = getelementptr inbounds %struct.name, ptr %15, i64 0, i32 1
  store ptr %1, ptr %16
  ret ptr %15
}
define ptr @__symjit_open(ptr %0, i32 %1, i32 %2) {
  %4 = alloca %struct.path
  %5 = alloca ptr
  %6 = call i32 @look_up(ptr %0, ptr %4, ptr %5)
  %7 = and i32 %1, 3
  %8 = icmp sgt i32 %6, 0
  br i1 %8, label %9, label %11
9:
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %6, ptr %10
  br label %170
11:
  %12 = icmp eq i32 %6, -3
  br i1 %12, label %13, label %105
13:
  %14 = getelementptr inbounds %struct.path, ptr %4, i64 0, i32 1
  br label %15
15:
  %16 = phi ptr [ %14, %13 ], [ %21, %19 ]
  %17 = phi ptr [ @.str, %13 ], [ %23, %19 ]
  %18 = icmp eq ptr %17, getelementptr inbounds ([6 x i8], ptr @.str, i64 0, i64 5)
  br i1 %18, label %39, label %19
19:
  %20 = load i8, ptr %17
  %21 = getelementptr inbounds i8, ptr %16, i64 1
  %22 = load i8, ptr %16
  %23 = getelementptr inbounds i8, ptr %17, i64 1
  %24 = icmp eq i8 %22, %20
  br i1 %24, label %15, label %25
25:
  %26 = icmp eq i8 %20, 0
  br i1 %26, label %39, label %27
27:
  %28 = phi ptr [ %33, %31 ], [ %14, %25 ]
  %29 = phi ptr [ %35, %31 ], [ @.str.1, %25 ]
  %30 = icmp eq ptr %29, getelementptr inbounds ([7 x i8], ptr @.str.1, i64 0, i64 6)
  br i1 %30, label %39, label %31
31:
  %32 = load i8, ptr %29
  %33 = getelementptr inbounds i8, ptr %28, i64 1
  %34 = load i8, ptr %28
  %35 = getelementptr inbounds i8, ptr %29, i64 1
  %36 = icmp eq i8 %34, %32
  br i1 %36, label %27, label %37
37:
  %38 = icmp eq i8 %32, 0
  br i1 %38, label %39, label %101
39:
  %40 = load i8, ptr %14
  %41 = icmp eq i8 %40, 47
  br i1 %41, label %42, label %52
42:
  %43 = phi ptr [ %46, %42 ], [ @.str.10, %39 ]
  %44 = phi ptr [ %45, %42 ], [ %14, %39 ]
  %45 = getelementptr inbounds i8, ptr %44, i64 1
  %46 = getelementptr inbounds i8, ptr %43, i64 1
  %47 = load i8, ptr %45
  %48 = load i8, ptr %46
  %49 = icmp eq i8 %47, %48
  %50 = icmp ne i8 %47, 0
  %51 = and i1 %50, %49
  br i1 %51, label %42, label %52
52:
  %53 = phi i1 [ %41, %39 ], [ %49, %42 ]
  br i1 %53, label %54, label %62
54:
  %55 = call ptr @__symjit_new_file(i32 2, i32 438)
  %56 = call ptr @__symjit_allocate(i64 4, i64 24, i64 1)
  store ptr %55, ptr %56
  %57 = getelementptr inbounds %struct.opening, ptr %56, i64 0, i32 2
  store i32 %1, ptr %57
  br label %170
58:
  %59 = add i64 %63, 1
  %60 = icmp ugt i64 %63, 1
  %61 = icmp eq i64 %59, 3
  br i1 %61, label %98, label %62
62:
  %63 = phi i64 [ %59, %58 ], [ 0, %52 ]
  %64 = phi i1 [ %60, %58 ], [ false, %52 ]
  %65 = phi ptr [ %97, %58 ], [ undef, %52 ]
  %66 = getelementptr inbounds [3 x ptr], ptr @__const.open_device.streams, i64 0, i64 %63
  %67 = load ptr, ptr %66
  %68 = load i8, ptr %14
  %69 = load i8, ptr %67
  %70 = icmp eq i8 %68, %69
  %71 = icmp ne i8 %68, 0
  %72 = and i1 %71, %70
  br i1 %72, label %73, label %83
73:
  %74 = phi ptr [ %77, %73 ], [ %67, %62 ]
  %75 = phi ptr [ %76, %73 ], [ %14, %62 ]
  %76 = getelementptr inbounds i8, ptr %75, i64 1
  %77 = getelementptr inbounds i8, ptr %74, i64 1
  %78 = load i8, ptr %76
  %79 = load i8, ptr %77
  %80 = icmp eq i8 %78, %79
  %81 = icmp ne i8 %78, 0
  %82 = and i1 %81, %80
  br i1 %82, label %73, label %83
83:
  %84 = phi i1 [ %70, %62 ], [ %80, %73 ]
  br i1 %84, label %85, label %88
85:
  %86 = trunc i64 %63 to i32
  %87 = call ptr @__symjit_opening(i32 %86)
  br label %88
88:
  %89 = phi ptr [ %87, %85 ], [ null, %83 ]
  %90 = icmp eq ptr %89, null
  br i1 %90, label %94, label %91
91:
  %92 = load ptr, ptr %89
  %93 = icmp eq ptr %92, null
  br i1 %93, label %95, label %94
94:
  br label %95
95:
  %96 = phi i1 [ true, %94 ], [ false, %91 ]
  %97 = phi ptr [ %65, %94 ], [ %89, %91 ]
  br i1 %96, label %58, label %98
98:
  %99 = phi i1 [ %60, %58 ], [ %64, %95 ]
  br i1 %99, label %100, label %170
100:
  call void @__symjit_unsupported_name(ptr @.str.9, ptr %14)
  unreachable
101:
  %102 = and i32 %1, 192
  %103 = icmp eq i32 %102, 64
  br i1 %103, label %105, label %104
104:
  call void @__symjit_unsupported_name(ptr @.str.9, ptr %0)
  unreachable
105:
  %106 = icmp eq i32 %6, -2
  %107 = and i32 %1, 64
  %108 = icmp eq i32 %107, 0
  %109 = and i1 %108, %106
  br i1 %109, label %110, label %112
110:
  %111 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 2, ptr %111
  br label %170
112:
  %113 = icmp eq i32 %6, -1
  br i1 %113, label %114, label %140
114:
  %115 = and i32 %1, 192
  %116 = icmp eq i32 %115, 192
  br i1 %116, label %117, label %119
117:
  %118 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 17, ptr %118
  br label %170
119:
  %120 = load ptr, ptr %5
  %121 = load i32, ptr %120
  %122 = icmp ne i32 %121, 1
  %123 = and i32 %1, 67
  %124 = icmp eq i32 %123, 0
  %125 = or i1 %124, %122
  br i1 %125, label %128, label %126
126:
  %127 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 21, ptr %127
  br label %170
128:
  %129 = icmp eq i32 %7, 1
  %130 = select i1 %129, i32 0, i32 256
  %131 = icmp eq i32 %7, 0
  %132 = select i1 %131, i32 0, i32 128
  %133 = or i32 %130, %132
  %134 = getelementptr inbounds %struct.file, ptr %120, i64 0, i32 9
  %135 = load i32, ptr %134
  %136 = xor i32 %135, -1
  %137 = and i32 %133, %136
  %138 = icmp eq i32 %137, 0
  br i1 %138, label %146, label %139
139:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
140:
  %141 = call ptr @__symjit_new_file(i32 0, i32 %2)
  store ptr %141, ptr %5
  %142 = call ptr @enter(ptr %4, ptr %141)
  br i1 %12, label %143, label %146
143:
  %144 = getelementptr inbounds %struct.name, ptr %142, i64 0, i32 3
  %145 = getelementptr inbounds %struct.file, ptr %141, i64 0, i32 5
  store ptr %144, ptr %145
  br label %146
146:
  %147 = load ptr, ptr %5
  %148 = getelementptr inbounds %struct.file, ptr %147, i64 0, i32 6
  %149 = load ptr, ptr %148
  %150 = icmp eq ptr %149, null
  br i1 %150, label %159, label %151
151:
  %152 = getelementptr inbounds %struct.file, ptr %147, i64 0, i32 2
  %153 = load i64, ptr %152
  %154 = call ptr @__symjit_allocate(i64 4, i64 %153, i64 1)
  %155 = getelementptr inbounds %struct.file, ptr %147, i64 0, i32 1
  store ptr %154, ptr %155
  %156 = getelementptr inbounds %struct.file, ptr %147, i64 0, i32 4
  store i8 1, ptr %156
  %157 = load i64, ptr %152
  %158 = load ptr, ptr %148
  call void @__symjit_make_symbolic(ptr %154, i64 %157, ptr %158)
  store ptr null, ptr %148
  br label %159
159:
  %160 = and i32 %1, 512
  %161 = icmp eq i32 %160, 0
  br i1 %161, label %167, label %162
162:
  %163 = load i32, ptr %147
  %164 = icmp eq i32 %163, 0
  br i1 %164, label %165, label %167
165:
  call void @__symjit_resize(ptr %147, i64 0)
  %166 = getelementptr inbounds %struct.file, ptr %147, i64 0, i32 5
  store ptr null, ptr %166
  br label %167
167:
  %168 = call ptr @__symjit_allocate(i64 4, i64 24, i64 1)
  store ptr %147, ptr %168
  %169 = getelementptr inbounds %struct.opening, ptr %168, i64 0, i32 2
  store i32 %1, ptr %169
  br label %170
170:
  %171 = phi ptr [ null, %9 ], [ null, %117 ], [ null, %126 ], [ %168, %167 ], [ null, %110 ], [ %56, %54 ], [ %97, %98 ]
  ret ptr %171
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_resize(ptr, i64)
define i32 @__symjit_remove(ptr %0, i1 zeroext %1, i1 zeroext %2) {
  %4 = alloca %struct.path
  %5 = alloca ptr
  %6 = alloca i8
  %7 = call i32 @look_up(ptr %0, ptr %4, ptr %5)
  switch i32 %7, label %20 [
  i32 -3, label %8
  i32 -1, label %24
  ]
8:
  br i1 %1, label %10, label %9
9:
  call void @__symjit_unsupported_name(ptr @.str.9, ptr %0)
  unreachable
10:
  %11 = call ptr @enter(ptr %4, ptr null)
  store i8 0, ptr %6
  %12 = load i32, ptr @__symjit_concrete
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %14, label %15
14:
  call void @__symjit_make_symbolic(ptr %6, i64 1, ptr @.str.3)
  br label %15
15:
  %16 = load i8, ptr %6
  %17 = icmp eq i8 %16, 0
  br i1 %17, label %18, label %77
18:
  %19 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 2, ptr %19
  br label %77
20:
  %21 = icmp eq i32 %7, -2
  %22 = select i1 %21, i32 2, i32 %7
  %23 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %22, ptr %23
  br label %77
24:
  %25 = load ptr, ptr %5
  %26 = load i32, ptr %25
  %27 = icmp ne i32 %26, 1
  %28 = load i64, ptr %4
  %29 = icmp ne i64 %28, 0
  %30 = select i1 %27, i1 true, i1 %29
  br i1 %30, label %32, label %31
31:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
32:
  %33 = icmp eq i32 %26, 1
  br i1 %33, label %34, label %35
34:
  br i1 %2, label %39, label %36
35:
  br i1 %1, label %39, label %36
36:
  %37 = select i1 %1, i32 21, i32 20
  %38 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %37, ptr %38
  br label %77
39:
  br i1 %33, label %40, label %74
40:
  %41 = load ptr, ptr @names
  %42 = icmp ne ptr %41, null
  br i1 %42, label %43, label %70
43:
  %44 = getelementptr inbounds %struct.path, ptr %4, i64 0, i32 1
  br label %45
45:
  %46 = phi i1 [ true, %43 ], [ %69, %67 ]
  %47 = phi ptr [ %41, %43 ], [ %68, %67 ]
  %48 = getelementptr inbounds %struct.name, ptr %47, i64 0, i32 1
  %49 = load ptr, ptr %48
  %50 = icmp eq ptr %49, null
  br i1 %50, label %67, label %51
51:
  %52 = getelementptr inbounds %struct.name, ptr %47, i64 0, i32 3
  br label %53
53:
  %54 = phi ptr [ %52, %51 ], [ %59, %58 ]
  %55 = phi ptr [ %44, %51 ], [ %61, %58 ]
  %56 = load i8, ptr %55
  %57 = icmp eq i8 %56, 0
  br i1 %57, label %63, label %58
58:
  %59 = getelementptr inbounds i8, ptr %54, i64 1
  %60 = load i8, ptr %54
  %61 = getelementptr inbounds i8, ptr %55, i64 1
  %62 = icmp eq i8 %60, %56
  br i1 %62, label %53, label %67
63:
  %64 = getelementptr inbounds %struct.name, ptr %47, i64 0, i32 3, i64 %28
  %65 = load i8, ptr %64
  %66 = icmp eq i8 %65, 47
  br i1 %66, label %70, label %67
67:
  %68 = load ptr, ptr %47
  %69 = icmp ne ptr %68, null
  br i1 %69, label %45, label %70
70:
  %71 = phi i1 [ %42, %40 ], [ %69, %67 ], [ %46, %63 ]
  br i1 %71, label %72, label %74
72:
  %73 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 39, ptr %73
  br label %77
74:
  %75 = getelementptr inbounds %struct.file, ptr %25, i64 0, i32 8
  store i32 0, ptr %75
  %76 = call ptr @enter(ptr %4, ptr null)
  br label %77
77:
  %78 = phi i32 [ -1, %20 ], [ -1, %72 ], [ 0, %74 ], [ -1, %36 ], [ -1, %18 ], [ 0, %15 ]
  ret i32 %78
}
define void @__symjit_unique_name(ptr %0, ptr %1) {
  %3 = alloca %struct.path
  %4 = alloca ptr
  br label %5
5:
  %6 = load i32, ptr @unique_count
  %7 = add i32 %6, 1
  store i32 %7, ptr @unique_count
  br label %11
8:
  %9 = call i32 @look_up(ptr %0, ptr %3, ptr %4)
  %10 = icmp eq i32 %9, -1
  br i1 %10, label %5, label %21
11:
  %12 = phi i64 [ 6, %5 ], [ %14, %11 ]
  %13 = phi i32 [ %6, %5 ], [ %19, %11 ]
  %14 = add i64 %12, -1
  %15 = urem i32 %13, 26
  %16 = trunc i32 %15 to i8
  %17 = add i8 %16, 97
  %18 = getelementptr inbounds i8, ptr %1, i64 %14
  store i8 %17, ptr %18
  %19 = udiv i32 %13, 26
  %20 = icmp eq i64 %14, 0
  br i1 %20, label %8, label %11
21:
  %22 = call i32 @look_up(ptr %0, ptr %3, ptr %4)
  %23 = icmp eq i32 %22, -3
  br i1 %23, label %24, label %26
24:
  %25 = call ptr @enter(ptr %3, ptr null)
  br label %26
26:
  ret void
}
define i32 @remove(ptr %0) {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %2 = call i32 @__symjit_remove(ptr %0, i1 zeroext true, i1 zeroext true)
  call void @__symjit_atomic(i64 0)
  ret i32 %2
}
define i32 @rename(ptr %0, ptr %1) {
  %3 = alloca %struct.path
  %4 = alloca ptr
  %5 = alloca %struct.path
  %6 = alloca ptr
  %7 = alloca %struct.path
  %8 = alloca ptr
  %9 = alloca %struct.path
  %10 = alloca ptr
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %11 = call i32 @look_up(ptr %0, ptr %7, ptr %8)
  switch i32 %11, label %15 [
  i32 -3, label %12
  i32 -1, label %13
  ]
12:
  call void @__symjit_unsupported_name(ptr @.str.9, ptr %0)
  unreachable
13:
  %14 = load ptr, ptr %8
  br label %19
15:
  %16 = icmp eq i32 %11, -2
  %17 = select i1 %16, i32 2, i32 %11
  %18 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %17, ptr %18
  br label %19
19:
  %20 = phi ptr [ %14, %13 ], [ null, %15 ]
  %21 = icmp eq ptr %20, null
  br i1 %21, label %59, label %22
22:
  %23 = call i32 @look_up(ptr %1, ptr %9, ptr %10)
  %24 = icmp sgt i32 %23, 0
  br i1 %24, label %25, label %27
25:
  %26 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 %23, ptr %26
  br label %59
27:
  %28 = load i32, ptr %20
  %29 = icmp eq i32 %28, 1
  br i1 %29, label %36, label %30
30:
  %31 = load ptr, ptr %10
  %32 = icmp eq ptr %31, null
  br i1 %32, label %37, label %33
33:
  %34 = load i32, ptr %31
  %35 = icmp eq i32 %34, 1
  br i1 %35, label %36, label %37
36:
  call void @__symjit_fail(i64 7, ptr @.str.14)
  unreachable
37:
  %38 = call i32 @look_up(ptr %0, ptr %5, ptr %6)
  %39 = icmp sgt i32 %38, 0
  br i1 %39, label %47, label %40
40:
  %41 = load ptr, ptr %6
  %42 = icmp eq ptr %41, null
  br i1 %42, label %45, label %43
43:
  %44 = getelementptr inbounds %struct.file, ptr %41, i64 0, i32 8
  store i32 0, ptr %44
  br label %45
45:
  %46 = call ptr @enter(ptr %5, ptr null)
  br label %47
47:
  %48 = call i32 @look_up(ptr %1, ptr %3, ptr %4)
  %49 = icmp sgt i32 %48, 0
  br i1 %49, label %57, label %50
50:
  %51 = load ptr, ptr %4
  %52 = icmp eq ptr %51, null
  br i1 %52, label %55, label %53
53:
  %54 = getelementptr inbounds %struct.file, ptr %51, i64 0, i32 8
  store i32 0, ptr %54
  br label %55
55:
  %56 = call ptr @enter(ptr %3, ptr %20)
  br label %57
57:
  %58 = getelementptr inbounds %struct.file, ptr %20, i64 0, i32 8
  store i32 1, ptr %58
  br label %59
59:
  %60 = phi i32 [ -1, %19 ], [ -1, %25 ], [ 0, %57 ]
  call void @__symjit_atomic(i64 0)
  ret i32 %60
}
define ptr @tmpnam(ptr %0) {
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
}
declare ptr @__symjit_allocate(i64, i64, i64)
define internal void @start() unnamed_addr {
  %1 = alloca %struct.path
  store i1 true, ptr @has_started
  %2 = load ptr, ptr @__symjit_given_files
  %3 = icmp eq ptr %2, null
  br i1 %3, label %6, label %4
4:
  %5 = getelementptr inbounds %struct.path, ptr %1, i64 0, i32 1
  br label %7
6:
  ret void
7:
  %8 = phi ptr [ %2, %4 ], [ %43, %41 ]
  %9 = phi ptr [ @__symjit_given_files, %4 ], [ %42, %41 ]
  call void @normalise(ptr %8, ptr %1)
  %10 = load i64, ptr %1
  %11 = call ptr @entry(ptr %5, i64 %10)
  %12 = icmp eq ptr %11, null
  br i1 %12, label %13, label %41
13:
  %14 = getelementptr inbounds %struct.given_file, ptr %9, i64 0, i32 3
  %15 = load i64, ptr %14
  %16 = icmp eq i64 %15, 2
  br i1 %16, label %22, label %17
17:
  %18 = icmp eq i64 %15, 3
  %19 = zext i1 %18 to i32
  %20 = select i1 %18, i32 511, i32 438
  %21 = call ptr @__symjit_new_file(i32 %19, i32 %20)
  br label %22
22:
  %23 = phi ptr [ %21, %17 ], [ null, %13 ]
  %24 = icmp eq ptr %23, null
  br i1 %24, label %33, label %25
25:
  %26 = getelementptr inbounds %struct.given_file, ptr %9, i64 0, i32 1
  %27 = load ptr, ptr %26
  %28 = getelementptr inbounds %struct.file, ptr %23, i64 0, i32 1
  store ptr %27, ptr %28
  %29 = getelementptr inbounds %struct.given_file, ptr %9, i64 0, i32 2
  %30 = load i64, ptr %29
  %31 = getelementptr inbounds %struct.file, ptr %23, i64 0, i32 3
  store i64 %30, ptr %31
  %32 = getelementptr inbounds %struct.file, ptr %23, i64 0, i32 2
  store i64 %30, ptr %32
  br label %33
33:
  %34 = load i64, ptr %14
  %35 = icmp eq i64 %34, 1
  br i1 %35, label %36, label %39
36:
  %37 = load ptr, ptr %9
  %38 = getelementptr inbounds %struct.file, ptr %23, i64 0, i32 6
  store ptr %37, ptr %38
  br label %39
39:
  %40 = call ptr @enter(ptr %1, ptr %23)
  br label %41
41:
  %42 = getelementptr inbounds %struct.given_file, ptr %9, i64 1
  %43 = load ptr, ptr %42
  %44 = icmp eq ptr %43, null
  br i1 %44, label %6, label %7
}
define internal void @normalise(ptr %0, ptr %1) unnamed_addr {
  %3 = load i8, ptr %0
  %4 = icmp eq i8 %3, 47
  %5 = zext i1 %4 to i64
  %6 = getelementptr inbounds %struct.path, ptr %1, i64 0, i32 1
  store i8 47, ptr %6
  %7 = load i8, ptr %0
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %13, label %9
9:
  %10 = phi ptr [ %28, %72 ], [ %0, %2 ]
  %11 = phi i64 [ %74, %72 ], [ %5, %2 ]
  %12 = phi i64 [ %73, %72 ], [ %5, %2 ]
  br label %16
13:
  %14 = phi i64 [ %5, %2 ], [ %74, %72 ]
  store i64 %14, ptr %1
  %15 = getelementptr inbounds %struct.path, ptr %1, i64 0, i32 1, i64 %14
  store i8 0, ptr %15
  ret void
16:
  %17 = phi ptr [ %20, %16 ], [ %10, %9 ]
  %18 = load i8, ptr %17
  %19 = icmp eq i8 %18, 47
  %20 = getelementptr inbounds i8, ptr %17, i64 1
  br i1 %19, label %16, label %21
21:
  %22 = phi i64 [ %26, %25 ], [ 0, %16 ]
  %23 = getelementptr inbounds i8, ptr %17, i64 %22
  %24 = load i8, ptr %23
  switch i8 %24, label %25 [
  i8 0, label %27
  i8 47, label %27
  ]
25:
  %26 = add i64 %22, 1
  br label %21
27:
  %28 = getelementptr inbounds i8, ptr %17, i64 %22
  %29 = icmp eq i64 %22, 2
  %30 = icmp eq i8 %18, 46
  %31 = select i1 %29, i1 %30, i1 false
  br i1 %31, label %32, label %36
32:
  %33 = getelementptr inbounds i8, ptr %17, i64 1
  %34 = load i8, ptr %33
  %35 = icmp eq i8 %34, 46
  br label %36
36:
  %37 = phi i1 [ false, %27 ], [ %35, %32 ]
  switch i64 %22, label %40 [
  i64 0, label %72
  i64 1, label %38
  ]
38:
  %39 = icmp eq i8 %18, 46
  br i1 %39, label %72, label %40
40:
  %41 = icmp ugt i64 %11, %12
  %42 = select i1 %37, i1 %41, i1 false
  br i1 %42, label %43, label %51
43:
  %44 = phi i64 [ %47, %46 ], [ %11, %40 ]
  %45 = icmp ugt i64 %44, %12
  br i1 %45, label %46, label %72
46:
  %47 = add i64 %44, -1
  %48 = getelementptr inbounds %struct.path, ptr %1, i64 0, i32 1, i64 %47
  %49 = load i8, ptr %48
  %50 = icmp eq i8 %49, 47
  br i1 %50, label %72, label %43
51:
  %52 = icmp ugt i64 %22, 255
  %53 = add i64 %22, %11
  %54 = icmp ugt i64 %53, 1022
  %55 = select i1 %52, i1 true, i1 %54
  br i1 %55, label %56, label %57
56:
  call void @__symjit_fail(i64 7, ptr @.str.8)
  unreachable
57:
  %58 = icmp eq i64 %11, 0
  br i1 %58, label %67, label %59
59:
  %60 = add i64 %11, -1
  %61 = getelementptr inbounds %struct.path, ptr %1, i64 0, i32 1, i64 %60
  %62 = load i8, ptr %61
  %63 = icmp eq i8 %62, 47
  br i1 %63, label %67, label %64
64:
  %65 = add i64 %11, 1
  %66 = getelementptr inbounds %struct.path, ptr %1, i64 0, i32 1, i64 %11
  store i8 47, ptr %66
  br label %67
67:
  %68 = phi i64 [ %65, %64 ], [ %11, %59 ], [ 0, %57 ]
  %69 = getelementptr inbounds i8, ptr %6, i64 %68
  call void @__symjit_copy(ptr %69, ptr %17, i64 %22, i64 0)
  %70 = add i64 %68, %22
  %71 = select i1 %37, i64 %70, i64 %12
  br label %72
72:
  %73 = phi i64 [ %71, %67 ], [ %12, %36 ], [ %12, %38 ], [ %12, %43 ], [ %12, %46 ]
  %74 = phi i64 [ %70, %67 ], [ %11, %36 ], [ %11, %38 ], [ %47, %46 ], [ %12, %43 ]
  %75 = load i8, ptr %28
  %76 = icmp eq i8 %75, 0
  br i1 %76, label %13, label %9
}
define internal ptr @entry(ptr %0, i64 %1) unnamed_addr {
  %3 = load ptr, ptr @names
  %4 = icmp eq ptr %3, null
  br i1 %4, label %35, label %5
5:
  %6 = icmp eq i64 %1, 0
  br label %7
7:
  %8 = phi ptr [ %3, %5 ], [ %33, %32 ]
  %9 = phi ptr [ undef, %5 ], [ %30, %32 ]
  %10 = getelementptr inbounds %struct.name, ptr %8, i64 0, i32 2
  %11 = load i64, ptr %10
  %12 = icmp eq i64 %11, %1
  br i1 %12, label %13, label %29
13:
  br i1 %6, label %24, label %14
14:
  %15 = phi i64 [ %22, %21 ], [ 0, %13 ]
  %16 = getelementptr inbounds %struct.name, ptr %8, i64 0, i32 3, i64 %15
  %17 = load i8, ptr %16
  %18 = getelementptr inbounds i8, ptr %0, i64 %15
  %19 = load i8, ptr %18
  %20 = icmp eq i8 %17, %19
  br i1 %20, label %21, label %24
21:
  %22 = add i64 %15, 1
  %23 = icmp eq i64 %22, %1
  br i1 %23, label %24, label %14
24:
  %25 = phi i64 [ 0, %13 ], [ %15, %14 ], [ %1, %21 ]
  %26 = icmp eq i64 %25, %1
  %27 = select i1 %26, ptr %8, ptr %9
  %28 = zext i1 %26 to i32
  br label %29
29:
  %30 = phi ptr [ %9, %7 ], [ %27, %24 ]
  %31 = phi i32 [ 4, %7 ], [ %28, %24 ]
  switch i32 %31, label %35 [
  i32 0, label %32
  i32 4, label %32
  ]
32:
  %33 = load ptr, ptr %8
  %34 = icmp eq ptr %33, null
  br i1 %34, label %35, label %7
35:
  %36 = phi ptr [ null, %2 ], [ %30, %29 ], [ null, %32 ]
  ret ptr %36
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
declare void @__symjit_unsupported_name(ptr, ptr)
declare ptr @__symjit_opening(i32)
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
