; Generated from c/setjmp.c by generate.sh. Do not edit.
%struct.jump_buffer = type { ptr, [4 x i8], i64 }
%struct.jump_frame = type { ptr, [4 x i8], i64, i64 }
@__symjit_jump_frames = thread_local global ptr null
@.str = private unnamed_addr constant [34 x i8] c"setjmp through a function pointer\00"
@.str.1 = private unnamed_addr constant [42 x i8] c"longjmp to a function that is not running\00"
define i32 @setjmp(ptr %0) {
  store ptr null, ptr %0
  %2 = getelementptr inbounds i8, ptr %0, i32 8
  store i64 -1, ptr %2
  ret i32 0
}
define i32 @_setjmp(ptr %0) {
  store ptr null, ptr %0
  %2 = getelementptr inbounds i8, ptr %0, i32 8
  store i64 -1, ptr %2
  ret i32 0
}
define i32 @sigsetjmp(ptr %0, i32 %1) {
  store ptr null, ptr %0
  %3 = getelementptr inbounds i8, ptr %0, i32 8
  store i64 -1, ptr %3
  ret i32 0
}
define i32 @__sigsetjmp(ptr %0, i32 %1) {
  store ptr null, ptr %0
  %3 = getelementptr inbounds i8, ptr %0, i32 8
  store i64 -1, ptr %3
  ret i32 0
}
define void @longjmp(ptr %0, i32 %1) {
  %3 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_jump_frames)
  br label %4
4:
  %5 = phi ptr [ %3, %2 ], [ %6, %8 ]
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %11, label %8
8:
  %9 = load ptr, ptr %0
  %10 = icmp eq ptr %6, %9
  br i1 %10, label %17, label %4
11:
  %12 = getelementptr inbounds %struct.jump_buffer, ptr %0, i32 0, i32 2
  %13 = load i64, ptr %12
  %14 = icmp eq i64 %13, -1
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
16:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
17:
  %18 = getelementptr inbounds %struct.jump_buffer, ptr %0, i32 0, i32 2
  %19 = load i64, ptr %18
  %20 = getelementptr inbounds %struct.jump_frame, ptr %6, i32 0, i32 2
  store i64 %19, ptr %20
  %21 = icmp eq i32 %1, 0
  %22 = select i1 %21, i32 1, i32 %1
  %23 = sext i32 %22 to i64
  %24 = getelementptr inbounds %struct.jump_frame, ptr %6, i32 0, i32 3
  store i64 %23, ptr %24
  call void @__symjit_raise(i32 2)
  ret void
}
define void @_longjmp(ptr %0, i32 %1) {
  %3 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_jump_frames)
  br label %4
4:
  %5 = phi ptr [ %3, %2 ], [ %6, %8 ]
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %11, label %8
8:
  %9 = load ptr, ptr %0
  %10 = icmp eq ptr %6, %9
  br i1 %10, label %17, label %4
11:
  %12 = getelementptr inbounds %struct.jump_buffer, ptr %0, i32 0, i32 2
  %13 = load i64, ptr %12
  %14 = icmp eq i64 %13, -1
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
16:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
17:
  %18 = getelementptr inbounds %struct.jump_buffer, ptr %0, i32 0, i32 2
  %19 = load i64, ptr %18
  %20 = getelementptr inbounds %struct.jump_frame, ptr %6, i32 0, i32 2
  store i64 %19, ptr %20
  %21 = icmp eq i32 %1, 0
  %22 = select i1 %21, i32 1, i32 %1
  %23 = sext i32 %22 to i64
  %24 = getelementptr inbounds %struct.jump_frame, ptr %6, i32 0, i32 3
  store i64 %23, ptr %24
  call void @__symjit_raise(i32 2)
  ret void
}
define void @siglongjmp(ptr %0, i32 %1) {
  %3 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_jump_frames)
  br label %4
4:
  %5 = phi ptr [ %3, %2 ], [ %6, %8 ]
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %11, label %8
8:
  %9 = load ptr, ptr %0
  %10 = icmp eq ptr %6, %9
  br i1 %10, label %17, label %4
11:
  %12 = getelementptr inbounds %struct.jump_buffer, ptr %0, i32 0, i32 2
  %13 = load i64, ptr %12
  %14 = icmp eq i64 %13, -1
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
16:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
17:
  %18 = getelementptr inbounds %struct.jump_buffer, ptr %0, i32 0, i32 2
  %19 = load i64, ptr %18
  %20 = getelementptr inbounds %struct.jump_frame, ptr %6, i32 0, i32 2
  store i64 %19, ptr %20
  %21 = icmp eq i32 %1, 0
  %22 = select i1 %21, i32 1, i32 %1
  %23 = sext i32 %22 to i64
  %24 = getelementptr inbounds %struct.jump_frame, ptr %6, i32 0, i32 3
  store i64 %23, ptr %24
  call void @__symjit_raise(i32 2)
  ret void
}
define void @__longjmp_chk(ptr %0, i32 %1) {
  %3 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_jump_frames)
  br label %4
4:
  %5 = phi ptr [ %3, %2 ], [ %6, %8 ]
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %11, label %8
8:
  %9 = load ptr, ptr %0
  %10 = icmp eq ptr %6, %9
  br i1 %10, label %17, label %4
11:
  %12 = getelementptr inbounds %struct.jump_buffer, ptr %0, i32 0, i32 2
  %13 = load i64, ptr %12
  %14 = icmp eq i64 %13, -1
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
16:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
17:
  %18 = getelementptr inbounds %struct.jump_buffer, ptr %0, i32 0, i32 2
  %19 = load i64, ptr %18
  %20 = getelementptr inbounds %struct.jump_frame, ptr %6, i32 0, i32 2
  store i64 %19, ptr %20
  %21 = icmp eq i32 %1, 0
  %22 = select i1 %21, i32 1, i32 %1
  %23 = sext i32 %22 to i64
  %24 = getelementptr inbounds %struct.jump_frame, ptr %6, i32 0, i32 3
  store i64 %23, ptr %24
  call void @__symjit_raise(i32 2)
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_raise(i32)
