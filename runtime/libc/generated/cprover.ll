; Generated from c/cprover.c by generate.sh. Do not edit.
%struct.application = type { ptr, ptr, [4 x i64], i64 }
@.str = private unnamed_addr constant [22 x i8] c"__CPROVER_havoc_slice\00"
@.str.1 = private unnamed_addr constant [23 x i8] c"__CPROVER_havoc_object\00"
@__symjit_uninterpreted.latest = internal unnamed_addr global ptr null
@.str.2 = private unnamed_addr constant [47 x i8] c"a question about an object that does not exist\00"
define void @__CPROVER_assume(i64 %0) {
  %2 = icmp ne i64 %0, 0
  %3 = zext i1 %2 to i64
  call void @__symjit_assume(i64 %3, i64 1)
  ret void
}
declare void @__symjit_assume(i64, i64)
define void @__CPROVER_assert(i64 %0, ptr %1) {
  %3 = icmp eq i64 %0, 0
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 0, ptr %1)
  unreachable
5:
  ret void
}
define void @__CPROVER_precondition(i1 zeroext %0, ptr %1) {
  br i1 %0, label %4, label %3
3:
  call void @__symjit_fail(i64 0, ptr %1)
  unreachable
4:
  ret void
}
define void @__CPROVER_postcondition(i1 zeroext %0, ptr %1) {
  br i1 %0, label %4, label %3
3:
  call void @__symjit_fail(i64 0, ptr %1)
  unreachable
4:
  ret void
}
define void @__CPROVER_cover(i1 zeroext %0) {
  ret void
}
define void @assert(i64 %0) {
  %2 = icmp eq i64 %0, 0
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 0, ptr null)
  unreachable
4:
  ret void
}
define void @__CPROVER_atomic_begin() {
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  ret void
}
define void @__CPROVER_atomic_end() {
  call void @__symjit_atomic(i64 0)
  ret void
}
define zeroext i1 @__CPROVER_r_ok(ptr %0, i64 %1) {
  %3 = call i64 @__symjit_inspect(i64 0, ptr %0)
  %4 = icmp ne i64 %3, -1
  %5 = icmp uge i64 %3, %1
  %6 = and i1 %4, %5
  ret i1 %6
}
define zeroext i1 @__CPROVER_w_ok(ptr %0, i64 %1) {
  %3 = call i64 @__symjit_inspect(i64 1, ptr %0)
  %4 = icmp ne i64 %3, -1
  %5 = icmp uge i64 %3, %1
  %6 = and i1 %4, %5
  ret i1 %6
}
define zeroext i1 @__CPROVER_rw_ok(ptr %0, i64 %1) {
  %3 = call i64 @__symjit_inspect(i64 1, ptr %0)
  %4 = icmp ne i64 %3, -1
  %5 = icmp uge i64 %3, %1
  %6 = and i1 %4, %5
  ret i1 %6
}
define zeroext i1 @__CPROVER_same_object(ptr %0, ptr %1) {
  %3 = call i64 @__symjit_inspect(i64 2, ptr %0)
  %4 = sub i64 0, %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = call i64 @__symjit_inspect(i64 2, ptr %1)
  %7 = sub i64 0, %6
  %8 = getelementptr inbounds i8, ptr %1, i64 %7
  %9 = icmp eq ptr %5, %8
  ret i1 %9
}
define i64 @__CPROVER_POINTER_OBJECT(ptr %0) {
  %2 = call i64 @__symjit_inspect(i64 2, ptr %0)
  %3 = sub i64 0, %2
  %4 = getelementptr inbounds i8, ptr %0, i64 %3
  %5 = ptrtoint ptr %4 to i64
  ret i64 %5
}
define i64 @__CPROVER_POINTER_OFFSET(ptr %0) {
  %2 = call i64 @__symjit_inspect(i64 2, ptr %0)
  ret i64 %2
}
declare i64 @__symjit_inspect(i64, ptr)
define zeroext i1 @__CPROVER_DYNAMIC_OBJECT(ptr %0) {
  %2 = call i64 @__symjit_inspect(i64 4, ptr %0)
  %3 = icmp eq i64 %2, -1
  br i1 %3, label %4, label %7
4:
  %5 = icmp eq ptr %0, null
  br i1 %5, label %7, label %6
6:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
7:
  %8 = phi i64 [ %2, %1 ], [ 0, %4 ]
  %9 = icmp ne i64 %8, 0
  ret i1 %9
}
define i64 @__CPROVER_OBJECT_SIZE(ptr %0) {
  %2 = call i64 @__symjit_inspect(i64 3, ptr %0)
  %3 = icmp eq i64 %2, -1
  br i1 %3, label %4, label %7
4:
  %5 = icmp eq ptr %0, null
  br i1 %5, label %7, label %6
6:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
7:
  %8 = phi i64 [ %2, %1 ], [ 0, %4 ]
  ret i64 %8
}
define void @__CPROVER_havoc_slice(ptr %0, i64 %1) {
  call void @__symjit_make_symbolic(ptr %0, i64 %1, ptr @.str)
  ret void
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
define void @__CPROVER_havoc_object(ptr %0) {
  %2 = call i64 @__symjit_inspect(i64 2, ptr %0)
  %3 = call i64 @__symjit_inspect(i64 3, ptr %0)
  %4 = icmp eq i64 %3, -1
  br i1 %4, label %5, label %8
5:
  %6 = icmp eq ptr %0, null
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
8:
  %9 = phi i64 [ %3, %1 ], [ 0, %5 ]
  %10 = sub i64 0, %2
  %11 = getelementptr inbounds i8, ptr %0, i64 %10
  call void @__symjit_make_symbolic(ptr %11, i64 %9, ptr @.str.1)
  ret void
}
define i64 @__symjit_uninterpreted(ptr %0, i64 %1, i64 %2, i64 %3, i64 %4, i64 %5) {
  %7 = alloca i64
  store i64 0, ptr %7
  %8 = add i64 %1, 7
  %9 = lshr i64 %8, 3
  call void @__symjit_make_symbolic(ptr %7, i64 %9, ptr %0)
  %10 = icmp ult i64 %1, 8
  br i1 %10, label %11, label %16
11:
  %12 = load i64, ptr %7
  %13 = lshr i64 %12, %1
  %14 = icmp eq i64 %13, 0
  %15 = zext i1 %14 to i64
  call void @__symjit_assume(i64 %15, i64 1)
  br label %16
16:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %17 = load ptr, ptr @__symjit_uninterpreted.latest
  %18 = icmp eq ptr %17, null
  br i1 %18, label %19, label %30
19:
  %20 = call ptr @__symjit_allocate(i64 4, i64 56, i64 1)
  %21 = load ptr, ptr @__symjit_uninterpreted.latest
  store ptr %21, ptr %20
  %22 = getelementptr inbounds %struct.application, ptr %20, i64 0, i32 1
  store ptr %0, ptr %22
  %23 = load i64, ptr %7
  %24 = getelementptr inbounds %struct.application, ptr %20, i64 0, i32 3
  store i64 %23, ptr %24
  %25 = getelementptr inbounds %struct.application, ptr %20, i64 0, i32 2
  store i64 %2, ptr %25
  %26 = getelementptr inbounds %struct.application, ptr %20, i64 0, i32 2, i64 1
  store i64 %3, ptr %26
  %27 = getelementptr inbounds %struct.application, ptr %20, i64 0, i32 2, i64 2
  store i64 %4, ptr %27
  %28 = getelementptr inbounds %struct.application, ptr %20, i64 0, i32 2, i64 3
  store i64 %5, ptr %28
  store ptr %20, ptr @__symjit_uninterpreted.latest
  call void @__symjit_atomic(i64 0)
  %29 = load i64, ptr %7
  ret i64 %29
30:
  %31 = phi ptr [ %75, %74 ], [ %17, %16 ]
  %32 = getelementptr inbounds %struct.application, ptr %31, i64 0, i32 1
  %33 = load ptr, ptr %32
  %34 = load i8, ptr %33
  %35 = load i8, ptr %0
  %36 = icmp eq i8 %34, %35
  %37 = icmp ne i8 %34, 0
  %38 = and i1 %37, %36
  br i1 %38, label %39, label %49
39:
  %40 = phi ptr [ %43, %39 ], [ %0, %30 ]
  %41 = phi ptr [ %42, %39 ], [ %33, %30 ]
  %42 = getelementptr inbounds i8, ptr %41, i64 1
  %43 = getelementptr inbounds i8, ptr %40, i64 1
  %44 = load i8, ptr %42
  %45 = load i8, ptr %43
  %46 = icmp eq i8 %44, %45
  %47 = icmp ne i8 %44, 0
  %48 = and i1 %47, %46
  br i1 %48, label %39, label %49
49:
  %50 = phi i1 [ %36, %30 ], [ %46, %39 ]
  br i1 %50, label %51, label %74
51:
  %52 = getelementptr inbounds %struct.application, ptr %31, i64 0, i32 2
  %53 = load i64, ptr %52
  %54 = xor i64 %53, %2
  %55 = getelementptr inbounds %struct.application, ptr %31, i64 0, i32 2, i64 1
  %56 = load i64, ptr %55
  %57 = xor i64 %56, %3
  %58 = or i64 %57, %54
  %59 = getelementptr inbounds %struct.application, ptr %31, i64 0, i32 2, i64 2
  %60 = load i64, ptr %59
  %61 = xor i64 %60, %4
  %62 = or i64 %58, %61
  %63 = getelementptr inbounds %struct.application, ptr %31, i64 0, i32 2, i64 3
  %64 = load i64, ptr %63
  %65 = xor i64 %64, %5
  %66 = or i64 %62, %65
  %67 = icmp ne i64 %66, 0
  %68 = getelementptr inbounds %struct.application, ptr %31, i64 0, i32 3
  %69 = load i64, ptr %68
  %70 = load i64, ptr %7
  %71 = icmp eq i64 %69, %70
  %72 = or i1 %67, %71
  %73 = zext i1 %72 to i64
  call void @__symjit_assume(i64 %73, i64 1)
  br label %74
74:
  %75 = load ptr, ptr %31
  %76 = icmp eq ptr %75, null
  br i1 %76, label %19, label %30
}
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
declare ptr @__symjit_allocate(i64, i64, i64)
