; Generated from threads/store_buffer.c by generate.sh. Do not edit.
%struct.store = type { ptr, i32, ptr, ptr, i64 }
@stores = internal global ptr null
@scratch = internal thread_local global ptr null
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [51 x i8] c"the store buffer that writes next (its thread + 1)\00"
@.str.1 = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
define ptr @__symjit_buffered_source(ptr %0, i64 %1) {
  %3 = load ptr, ptr @stores
  %4 = icmp ne ptr %3, null
  %5 = icmp ne i64 %1, 0
  %6 = and i1 %5, %4
  br i1 %6, label %7, label %88
7:
  %8 = call i64 @__symjit_inspect(i64 0, ptr %0)
  %9 = icmp ne i64 %8, -1
  %10 = icmp uge i64 %8, %1
  %11 = and i1 %9, %10
  br i1 %11, label %12, label %88
12:
  call void @drain(i32 32)
  call void @settle(ptr %0, i64 %1)
  %13 = call ptr @newest_to(ptr %0, i64 %1)
  %14 = icmp eq ptr %13, null
  br i1 %14, label %88, label %15
15:
  %16 = getelementptr inbounds %struct.store, ptr %13, i32 0, i32 2
  %17 = load ptr, ptr %16
  %18 = call i64 @__symjit_distance(ptr %17, ptr %0)
  %19 = getelementptr inbounds %struct.store, ptr %13, i32 0, i32 4
  %20 = load i64, ptr %19
  %21 = icmp ule i64 %20, %18
  %22 = sub i64 %20, %18
  %23 = icmp ult i64 %22, %1
  %24 = or i1 %21, %23
  br i1 %24, label %30, label %25
25:
  %26 = getelementptr inbounds %struct.store, ptr %13, i32 0, i32 3
  %27 = load ptr, ptr %26
  %28 = trunc i64 %18 to i32
  %29 = getelementptr inbounds i8, ptr %27, i32 %28
  br label %88
30:
  %31 = call ptr @llvm.threadlocal.address.p0(ptr @scratch)
  %32 = load ptr, ptr %31
  call void @__symjit_free(i64 4, ptr %32)
  %33 = call ptr @__symjit_allocate(i64 4, i64 %1, i64 1)
  store ptr %33, ptr %31
  call void @__symjit_copy(ptr %33, ptr %0, i64 %1, i64 0)
  %34 = load ptr, ptr @stores
  %35 = icmp eq ptr %34, null
  br i1 %35, label %36, label %38
36:
  %37 = load ptr, ptr %31
  br label %88
38:
  %39 = phi ptr [ %86, %85 ], [ %34, %30 ]
  %40 = getelementptr inbounds %struct.store, ptr %39, i32 0, i32 1
  %41 = load i32, ptr %40
  %42 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %42, label %43, label %44
43:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
44:
  %45 = call i64 @__symjit_thread_self()
  %46 = trunc i64 %45 to i32
  %47 = add i32 %46, 1
  %48 = icmp eq i32 %41, %47
  br i1 %48, label %49, label %85
49:
  %50 = getelementptr inbounds %struct.store, ptr %39, i32 0, i32 2
  %51 = load ptr, ptr %50
  %52 = call i64 @__symjit_distance(ptr %51, ptr %0)
  %53 = getelementptr inbounds %struct.store, ptr %39, i32 0, i32 4
  %54 = load i64, ptr %53
  %55 = icmp ult i64 %52, %54
  br i1 %55, label %60, label %56
56:
  %57 = load ptr, ptr %50
  %58 = call i64 @__symjit_distance(ptr %0, ptr %57)
  %59 = icmp ult i64 %58, %1
  br i1 %59, label %60, label %85
60:
  %61 = load ptr, ptr %50
  %62 = call i64 @__symjit_distance(ptr %0, ptr %61)
  %63 = icmp ult i64 %62, %1
  br i1 %63, label %64, label %67
64:
  %65 = load ptr, ptr %50
  %66 = call i64 @__symjit_distance(ptr %0, ptr %65)
  br label %67
67:
  %68 = phi i64 [ %66, %64 ], [ 0, %60 ]
  br i1 %63, label %72, label %69
69:
  %70 = load ptr, ptr %50
  %71 = call i64 @__symjit_distance(ptr %70, ptr %0)
  br label %72
72:
  %73 = phi i64 [ %71, %69 ], [ 0, %67 ]
  %74 = sub i64 %1, %68
  %75 = load i64, ptr %53
  %76 = sub i64 %75, %73
  %77 = call i64 @llvm.umin.i64(i64 %74, i64 %76)
  %78 = load ptr, ptr %31
  %79 = trunc i64 %68 to i32
  %80 = getelementptr inbounds i8, ptr %78, i32 %79
  %81 = getelementptr inbounds %struct.store, ptr %39, i32 0, i32 3
  %82 = load ptr, ptr %81
  %83 = trunc i64 %73 to i32
  %84 = getelementptr inbounds i8, ptr %82, i32 %83
  call void @__symjit_copy(ptr %80, ptr %84, i64 %77, i64 0)
  br label %85
85:
  %86 = load ptr, ptr %39
  %87 = icmp eq ptr %86, null
  br i1 %87, label %36, label %38
88:
  %89 = phi ptr [ %0, %7 ], [ %0, %2 ], [ %0, %12 ], [ %29, %25 ], [ %37, %36 ]
  ret ptr %89
}
define internal void @drain(i32 %0) unnamed_addr {
  br label %2
2:
  %3 = load ptr, ptr @stores
  %4 = icmp eq ptr %3, null
  br i1 %4, label %5, label %8
5:
  %6 = phi i32 [ 0, %2 ], [ %21, %15 ]
  %7 = icmp sgt i32 %6, %0
  br i1 %7, label %24, label %50
8:
  %9 = phi ptr [ %22, %15 ], [ %3, %2 ]
  %10 = phi i32 [ %21, %15 ], [ 0, %2 ]
  %11 = getelementptr inbounds %struct.store, ptr %9, i32 0, i32 1
  %12 = load i32, ptr %11
  %13 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %13, label %14, label %15
14:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
15:
  %16 = call i64 @__symjit_thread_self()
  %17 = trunc i64 %16 to i32
  %18 = add i32 %17, 1
  %19 = icmp eq i32 %12, %18
  %20 = zext i1 %19 to i32
  %21 = add i32 %10, %20
  %22 = load ptr, ptr %9
  %23 = icmp eq ptr %22, null
  br i1 %23, label %5, label %8
24:
  %25 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %25, label %26, label %27
26:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
27:
  %28 = call i64 @__symjit_thread_self()
  %29 = trunc i64 %28 to i32
  %30 = add i32 %29, 1
  %31 = call ptr @oldest_of(i32 %30)
  %32 = load ptr, ptr %31
  %33 = getelementptr inbounds %struct.store, ptr %32, i32 0, i32 2
  %34 = load ptr, ptr %33
  %35 = getelementptr inbounds %struct.store, ptr %32, i32 0, i32 4
  %36 = load i64, ptr %35
  call void @settle(ptr %34, i64 %36)
  %37 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %37, label %38, label %39
38:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
39:
  %40 = call i64 @__symjit_thread_self()
  %41 = trunc i64 %40 to i32
  %42 = add i32 %41, 1
  %43 = call ptr @oldest_of(i32 %42)
  %44 = icmp eq ptr %43, null
  br i1 %44, label %49, label %45
45:
  %46 = load ptr, ptr %43
  %47 = icmp eq ptr %46, %32
  br i1 %47, label %48, label %49
48:
  call void @commit(ptr %43)
  br label %49
49:
  br i1 %7, label %2, label %50
50:
  ret void
}
define internal void @settle(ptr %0, i64 %1) unnamed_addr {
  %3 = alloca i16
  %4 = load ptr, ptr @stores
  %5 = icmp eq ptr %4, null
  br i1 %5, label %45, label %6
6:
  %7 = phi ptr [ %32, %31 ], [ %4, %2 ]
  %8 = getelementptr inbounds %struct.store, ptr %7, i32 0, i32 1
  %9 = load i32, ptr %8
  %10 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %10, label %11, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
12:
  %13 = call i64 @__symjit_thread_self()
  %14 = trunc i64 %13 to i32
  %15 = add i32 %14, 1
  %16 = icmp eq i32 %9, %15
  br i1 %16, label %28, label %17
17:
  %18 = getelementptr inbounds %struct.store, ptr %7, i32 0, i32 2
  %19 = load ptr, ptr %18
  %20 = call i64 @__symjit_distance(ptr %19, ptr %0)
  %21 = getelementptr inbounds %struct.store, ptr %7, i32 0, i32 4
  %22 = load i64, ptr %21
  %23 = icmp ult i64 %20, %22
  br i1 %23, label %33, label %24
24:
  %25 = load ptr, ptr %18
  %26 = call i64 @__symjit_distance(ptr %0, ptr %25)
  %27 = icmp ult i64 %26, %1
  br i1 %27, label %33, label %28
28:
  %29 = load ptr, ptr %7
  %30 = icmp eq ptr %29, null
  br i1 %30, label %45, label %31
31:
  %32 = phi ptr [ %29, %28 ], [ %43, %42 ]
  br label %6
33:
  store i16 0, ptr %3
  %34 = load i32, ptr @__symjit_concrete
  %35 = icmp eq i32 %34, 0
  br i1 %35, label %36, label %37
36:
  call void @__symjit_make_symbolic(ptr %3, i64 2, ptr @.str)
  br label %37
37:
  %38 = load i16, ptr %3
  %39 = sext i16 %38 to i32
  %40 = call ptr @oldest_of(i32 %39)
  %41 = icmp eq ptr %40, null
  br i1 %41, label %45, label %42
42:
  call void @commit(ptr %40)
  %43 = load ptr, ptr @stores
  %44 = icmp eq ptr %43, null
  br i1 %44, label %45, label %31
45:
  ret void
}
define internal ptr @newest_to(ptr %0, i64 %1) unnamed_addr {
  %3 = load ptr, ptr @stores
  %4 = icmp eq ptr %3, null
  br i1 %4, label %5, label %7
5:
  %6 = phi ptr [ null, %2 ], [ %34, %33 ]
  ret ptr %6
7:
  %8 = phi ptr [ %35, %33 ], [ %3, %2 ]
  %9 = phi ptr [ %34, %33 ], [ null, %2 ]
  %10 = getelementptr inbounds %struct.store, ptr %8, i32 0, i32 1
  %11 = load i32, ptr %10
  %12 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
14:
  %15 = call i64 @__symjit_thread_self()
  %16 = trunc i64 %15 to i32
  %17 = add i32 %16, 1
  %18 = icmp eq i32 %11, %17
  br i1 %18, label %19, label %33
19:
  %20 = getelementptr inbounds %struct.store, ptr %8, i32 0, i32 2
  %21 = load ptr, ptr %20
  %22 = call i64 @__symjit_distance(ptr %21, ptr %0)
  %23 = getelementptr inbounds %struct.store, ptr %8, i32 0, i32 4
  %24 = load i64, ptr %23
  %25 = icmp ult i64 %22, %24
  br i1 %25, label %30, label %26
26:
  %27 = load ptr, ptr %20
  %28 = call i64 @__symjit_distance(ptr %0, ptr %27)
  %29 = icmp ult i64 %28, %1
  br label %30
30:
  %31 = phi i1 [ true, %19 ], [ %29, %26 ]
  %32 = select i1 %31, ptr %8, ptr %9
  br label %33
33:
  %34 = phi ptr [ %9, %14 ], [ %32, %30 ]
  %35 = load ptr, ptr %8
  %36 = icmp eq ptr %35, null
  br i1 %36, label %5, label %7
}
declare i64 @__symjit_distance(ptr, ptr)
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @__symjit_buffered_target(ptr %0, i64 %1) {
  %3 = icmp eq i64 %1, 0
  br i1 %3, label %49, label %4
4:
  %5 = call i64 @__symjit_inspect(i64 1, ptr %0)
  %6 = icmp ne i64 %5, -1
  %7 = icmp uge i64 %5, %1
  %8 = and i1 %6, %7
  br i1 %8, label %9, label %49
9:
  %10 = call i64 @__symjit_inspect(i64 6, ptr %0)
  %11 = icmp eq i64 %10, 0
  br i1 %11, label %12, label %15
12:
  %13 = call ptr @newest_to(ptr %0, i64 %1)
  %14 = icmp eq ptr %13, null
  br i1 %14, label %49, label %15
15:
  call void @drain(i32 32)
  %16 = call ptr @__symjit_allocate(i64 4, i64 24, i64 1)
  %17 = load ptr, ptr @stores
  %18 = icmp eq ptr %17, null
  br i1 %18, label %35, label %19
19:
  %20 = phi ptr [ %33, %31 ], [ %17, %15 ]
  %21 = phi ptr [ %32, %31 ], [ @stores, %15 ]
  %22 = getelementptr inbounds %struct.store, ptr %20, i32 0, i32 1
  %23 = load i32, ptr %22
  %24 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %24, label %25, label %26
25:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
26:
  %27 = call i64 @__symjit_thread_self()
  %28 = trunc i64 %27 to i32
  %29 = add i32 %28, 1
  %30 = icmp sgt i32 %23, %29
  br i1 %30, label %35, label %31
31:
  %32 = load ptr, ptr %21
  %33 = load ptr, ptr %32
  %34 = icmp eq ptr %33, null
  br i1 %34, label %35, label %19
35:
  %36 = phi ptr [ @stores, %15 ], [ %21, %26 ], [ %32, %31 ]
  %37 = load ptr, ptr %36
  store ptr %37, ptr %16
  %38 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %38, label %39, label %40
39:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
40:
  %41 = call i64 @__symjit_thread_self()
  %42 = trunc i64 %41 to i32
  %43 = add i32 %42, 1
  %44 = getelementptr inbounds %struct.store, ptr %16, i32 0, i32 1
  store i32 %43, ptr %44
  %45 = getelementptr inbounds %struct.store, ptr %16, i32 0, i32 2
  store ptr %0, ptr %45
  %46 = getelementptr inbounds %struct.store, ptr %16, i32 0, i32 4
  store i64 %1, ptr %46
  store ptr %16, ptr %36
  %47 = call ptr @__symjit_allocate(i64 4, i64 %1, i64 1)
  %48 = getelementptr inbounds %struct.store, ptr %16, i32 0, i32 3
  store ptr %47, ptr %48
  br label %49
49:
  %50 = phi ptr [ %47, %40 ], [ %0, %4 ], [ %0, %2 ], [ %0, %12 ]
  ret ptr %50
}
declare i64 @__symjit_inspect(i64, ptr)
define ptr @__symjit_buffered_update(ptr %0, i64 %1) {
  call void @drain(i32 0)
  call void @settle(ptr %0, i64 %1)
  ret ptr %0
}
define void @__symjit_buffered_fence() {
  %1 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %1, label %2, label %3
2:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
3:
  %4 = call i64 @__symjit_thread_self()
  %5 = trunc i64 %4 to i32
  %6 = add i32 %5, 1
  %7 = call ptr @oldest_of(i32 %6)
  %8 = icmp eq ptr %7, null
  br i1 %8, label %10, label %9
9:
  call void @__symjit_switch()
  call void @drain(i32 0)
  br label %10
10:
  ret void
}
define internal ptr @oldest_of(i32 %0) unnamed_addr {
  br label %2
2:
  %3 = phi ptr [ @stores, %1 ], [ %4, %6 ]
  %4 = load ptr, ptr %3
  %5 = icmp eq ptr %4, null
  br i1 %5, label %10, label %6
6:
  %7 = getelementptr inbounds %struct.store, ptr %4, i32 0, i32 1
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, %0
  br i1 %9, label %10, label %2
10:
  %11 = phi ptr [ %3, %6 ], [ null, %2 ]
  ret ptr %11
}
declare void @__symjit_switch()
define internal void @commit(ptr %0) unnamed_addr {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %struct.store, ptr %2, i32 0, i32 2
  %4 = load ptr, ptr %3
  %5 = getelementptr inbounds %struct.store, ptr %2, i32 0, i32 4
  %6 = load i64, ptr %5
  %7 = call i64 @__symjit_inspect(i64 1, ptr %4)
  %8 = icmp ne i64 %7, -1
  %9 = icmp uge i64 %7, %6
  %10 = and i1 %8, %9
  br i1 %10, label %11, label %16
11:
  %12 = load ptr, ptr %3
  %13 = getelementptr inbounds %struct.store, ptr %2, i32 0, i32 3
  %14 = load ptr, ptr %13
  %15 = load i64, ptr %5
  call void @__symjit_copy(ptr %12, ptr %14, i64 %15, i64 0)
  br label %16
16:
  %17 = load ptr, ptr %2
  store ptr %17, ptr %0
  %18 = getelementptr inbounds %struct.store, ptr %2, i32 0, i32 3
  %19 = load ptr, ptr %18
  call void @__symjit_free(i64 4, ptr %19)
  call void @__symjit_free(i64 4, ptr %2)
  ret void
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_free(i64, ptr)
declare ptr @__symjit_allocate(i64, i64, i64)
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
declare void @__symjit_fail(i64, ptr)
declare i64 @llvm.umin.i64(i64, i64)
