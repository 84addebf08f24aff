; Generated from rust/system.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [30 x i8] c"a null pointer is deallocated\00"
@.str.1 = private unnamed_addr constant [37 x i8] c"pointer arithmetic leaves its object\00"
@__symjit_concrete = external global i32
@.str.2 = private unnamed_addr constant [28 x i8] c"HashMap's keys are not zero\00"
@.str.3 = private unnamed_addr constant [27 x i8] c"a HashMap with random keys\00"
@.str.4 = private unnamed_addr constant [23 x i8] c"__pthread_get_minstack\00"
@.str.5 = private unnamed_addr constant [8 x i8] c"`dlsym`\00"
@.str.6 = private unnamed_addr constant [71 x i8] c"memory is given back with another alignment than it was allocated with\00"
@.str.7 = private unnamed_addr constant [66 x i8] c"memory is given back with another size than it was allocated with\00"
define ptr @__symjit_rust_alloc(i64 %0, i64 %1) {
  %3 = call ptr @malloc(i64 %0)
  call void @__symjit_note_alignment(ptr %3, i64 %1)
  ret ptr %3
}
declare ptr @malloc(i64)
define ptr @__symjit_rust_alloc_zeroed(i64 %0, i64 %1) {
  %3 = call ptr @calloc(i64 1, i64 %0)
  call void @__symjit_note_alignment(ptr %3, i64 %1)
  ret ptr %3
}
declare ptr @calloc(i64, i64)
define void @__symjit_rust_dealloc(ptr %0, i64 %1, i64 %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
6:
  call void @check_layout(ptr %0, i64 %1, i64 %2)
  call void @free(ptr %0)
  ret void
}
declare void @__symjit_fail(i64, ptr)
define internal void @check_layout(ptr %0, i64 %1, i64 %2) unnamed_addr {
  %4 = call i64 @__symjit_inspect(i64 5, ptr %0)
  %5 = icmp eq i64 %4, -1
  br i1 %5, label %13, label %6
6:
  %7 = icmp eq i64 %4, %2
  br i1 %7, label %9, label %8
8:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
9:
  %10 = call i64 @__symjit_inspect(i64 3, ptr %0)
  %11 = icmp eq i64 %10, %1
  br i1 %11, label %13, label %12
12:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
13:
  ret void
}
declare void @free(ptr)
define ptr @__symjit_rust_realloc(ptr %0, i64 %1, i64 %2, i64 %3) {
  call void @check_layout(ptr %0, i64 %1, i64 %2)
  %5 = call ptr @realloc(ptr %0, i64 %3)
  call void @__symjit_note_alignment(ptr %5, i64 %2)
  ret ptr %5
}
declare ptr @realloc(ptr, i64)
define void @__symjit_rust_check_offset(ptr %0, ptr %1) {
  %3 = icmp eq ptr %0, %1
  br i1 %3, label %11, label %4
4:
  %5 = call i64 @__symjit_inspect(i64 0, ptr %0)
  %6 = icmp eq i64 %5, -1
  br i1 %6, label %10, label %7
7:
  %8 = call i64 @__symjit_inspect(i64 0, ptr %1)
  %9 = icmp eq i64 %8, -1
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
11:
  ret void
}
declare i64 @__symjit_inspect(i64, ptr)
define zeroext i1 @__symjit_rust_are_apart(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %2, i64 %3)
  %6 = extractvalue { i64, i1 } %5, 1
  br i1 %6, label %14, label %7
7:
  %8 = extractvalue { i64, i1 } %5, 0
  %9 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %10 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %11 = icmp uge i64 %9, %8
  %12 = icmp uge i64 %10, %8
  %13 = and i1 %11, %12
  br label %14
14:
  %15 = phi i1 [ %13, %7 ], [ false, %4 ]
  ret i1 %15
}
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
declare i64 @__symjit_distance(ptr, ptr)
define void @__symjit_rust_fix_hash_keys() {
  %1 = alloca i8
  %2 = call zeroext i1 @__symjit_since_revision_4()
  br i1 %2, label %11, label %3
3:
  store i8 0, ptr %1
  %4 = load i32, ptr @__symjit_concrete
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %6, label %7
6:
  call void @__symjit_make_symbolic(ptr %1, i64 1, ptr @.str.2)
  br label %7
7:
  %8 = load i8, ptr %1
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %11, label %10
10:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
11:
  ret void
}
declare zeroext i1 @__symjit_since_revision_4()
declare void @__symjit_make_symbolic(ptr, i64, ptr)
define ptr @__symjit_rust_dlsym(ptr %0, ptr %1) {
  %3 = load i8, ptr %1
  %4 = icmp eq i8 %3, 95
  br i1 %4, label %5, label %15
5:
  %6 = phi ptr [ %9, %5 ], [ @.str.4, %2 ]
  %7 = phi ptr [ %8, %5 ], [ %1, %2 ]
  %8 = getelementptr inbounds i8, ptr %7, i64 1
  %9 = getelementptr inbounds i8, ptr %6, i64 1
  %10 = load i8, ptr %8
  %11 = load i8, ptr %9
  %12 = icmp eq i8 %10, %11
  %13 = icmp ne i8 %10, 0
  %14 = and i1 %13, %12
  br i1 %14, label %5, label %15
15:
  %16 = phi i1 [ %4, %2 ], [ %12, %5 ]
  br i1 %16, label %18, label %17
17:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
18:
  ret ptr null
}
define i64 @__symjit_rust_start(ptr %0, ptr %1) {
  %3 = getelementptr inbounds ptr, ptr %1, i64 5
  %4 = load ptr, ptr %3
  %5 = call i32 %4(ptr %0)
  %6 = sext i32 %5 to i64
  ret i64 %6
}
declare void @__symjit_note_alignment(ptr, i64)
