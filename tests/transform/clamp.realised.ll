%symjit.maybe.i1 = type { i1, i32 }
%symjit.maybe.i32 = type { i32, i32 }
%symjit.maybe.i64 = type { i64, i32 }

@cell = global i32 0

define %symjit.maybe.i32 @clamp() {
start:
  %0 = call %symjit.maybe.i32 @symjit.lifter.any.i32(i64 0)
  %is_large = call %symjit.maybe.i1 @symjit.lifter.icmp.sgt.i32(%symjit.maybe.i32 %0, %symjit.maybe.i32 { i32 9, i32 0 })
  %1 = call i1 @symjit.lifter.choose(%symjit.maybe.i1 %is_large)
  br i1 %1, label %assume.true, label %assume.false

keep:
  call void @symjit.lifter.freeze.i32(%symjit.maybe.i32 %0, ptr @cell)
  br label %end

end:
  %kept = call %symjit.maybe.i32 @symjit.lifter.thaw.i32(ptr @cell)
  ret %symjit.maybe.i32 %kept

assume.true:
  call void @symjit.lifter.assume.true(%symjit.maybe.i1 %is_large)
  br label %end

assume.false:
  call void @symjit.lifter.assume.false(%symjit.maybe.i1 %is_large)
  br label %keep
}

declare %symjit.maybe.i64 @__symjit_any(i64)

define internal %symjit.maybe.i32 @symjit.lifter.any.i32(i64 %0) {
  %2 = call %symjit.maybe.i64 @__symjit_any(i64 %0)
  %3 = extractvalue %symjit.maybe.i64 %2, 0
  %4 = extractvalue %symjit.maybe.i64 %2, 1
  %5 = trunc i64 %3 to i32
  %6 = insertvalue %symjit.maybe.i32 zeroinitializer, i32 %5, 0
  %7 = insertvalue %symjit.maybe.i32 %6, i32 %4, 1
  ret %symjit.maybe.i32 %7
}

declare %symjit.maybe.i64 @__symjit_compare(i64, i64, %symjit.maybe.i64, %symjit.maybe.i64)

define internal %symjit.maybe.i1 @symjit.lifter.icmp.sgt.i32(%symjit.maybe.i32 %0, %symjit.maybe.i32 %1) {
  %3 = extractvalue %symjit.maybe.i32 %0, 1
  %4 = extractvalue %symjit.maybe.i32 %1, 1
  %5 = or i32 %3, %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %concrete, label %abstract

concrete:
  %7 = extractvalue %symjit.maybe.i32 %0, 0
  %8 = extractvalue %symjit.maybe.i32 %1, 0
  %9 = icmp sgt i32 %7, %8
  %10 = insertvalue %symjit.maybe.i1 zeroinitializer, i1 %9, 0
  ret %symjit.maybe.i1 %10

abstract:
  %11 = extractvalue %symjit.maybe.i32 %0, 0
  %12 = extractvalue %symjit.maybe.i32 %0, 1
  %13 = zext i32 %11 to i64
  %14 = insertvalue %symjit.maybe.i64 zeroinitializer, i64 %13, 0
  %15 = insertvalue %symjit.maybe.i64 %14, i32 %12, 1
  %16 = extractvalue %symjit.maybe.i32 %1, 0
  %17 = extractvalue %symjit.maybe.i32 %1, 1
  %18 = zext i32 %16 to i64
  %19 = insertvalue %symjit.maybe.i64 zeroinitializer, i64 %18, 0
  %20 = insertvalue %symjit.maybe.i64 %19, i32 %17, 1
  %21 = call %symjit.maybe.i64 @__symjit_compare(i64 8, i64 32, %symjit.maybe.i64 %15, %symjit.maybe.i64 %20)
  %22 = extractvalue %symjit.maybe.i64 %21, 0
  %23 = extractvalue %symjit.maybe.i64 %21, 1
  %24 = trunc i64 %22 to i1
  %25 = insertvalue %symjit.maybe.i1 zeroinitializer, i1 %24, 0
  %26 = insertvalue %symjit.maybe.i1 %25, i32 %23, 1
  ret %symjit.maybe.i1 %26
}

declare i64 @__symjit_choose(%symjit.maybe.i64)

define internal i1 @symjit.lifter.choose(%symjit.maybe.i1 %0) {
  %2 = extractvalue %symjit.maybe.i1 %0, 1
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %concrete, label %abstract

concrete:
  %4 = extractvalue %symjit.maybe.i1 %0, 0
  ret i1 %4

abstract:
  %5 = extractvalue %symjit.maybe.i1 %0, 0
  %6 = extractvalue %symjit.maybe.i1 %0, 1
  %7 = zext i1 %5 to i64
  %8 = insertvalue %symjit.maybe.i64 zeroinitializer, i64 %7, 0
  %9 = insertvalue %symjit.maybe.i64 %8, i32 %6, 1
  %10 = call i64 @__symjit_choose(%symjit.maybe.i64 %9)
  %11 = trunc i64 %10 to i1
  ret i1 %11
}

declare void @__symjit_freeze(i64, %symjit.maybe.i64, %symjit.maybe.i64)

define internal void @symjit.lifter.freeze.i32(%symjit.maybe.i32 %0, ptr %1) {
  %3 = ptrtoint ptr %1 to i64
  %4 = insertvalue %symjit.maybe.i64 zeroinitializer, i64 %3, 0
  %5 = extractvalue %symjit.maybe.i32 %0, 0
  %6 = extractvalue %symjit.maybe.i32 %0, 1
  %7 = zext i32 %5 to i64
  %8 = insertvalue %symjit.maybe.i64 zeroinitializer, i64 %7, 0
  %9 = insertvalue %symjit.maybe.i64 %8, i32 %6, 1
  call void @__symjit_freeze(i64 32, %symjit.maybe.i64 %4, %symjit.maybe.i64 %9)
  ret void
}

declare %symjit.maybe.i64 @__symjit_thaw(i64, %symjit.maybe.i64)

define internal %symjit.maybe.i32 @symjit.lifter.thaw.i32(ptr %0) {
  %2 = ptrtoint ptr %0 to i64
  %3 = insertvalue %symjit.maybe.i64 zeroinitializer, i64 %2, 0
  %4 = call %symjit.maybe.i64 @__symjit_thaw(i64 32, %symjit.maybe.i64 %3)
  %5 = extractvalue %symjit.maybe.i64 %4, 0
  %6 = extractvalue %symjit.maybe.i64 %4, 1
  %7 = trunc i64 %5 to i32
  %8 = insertvalue %symjit.maybe.i32 zeroinitializer, i32 %7, 0
  %9 = insertvalue %symjit.maybe.i32 %8, i32 %6, 1
  ret %symjit.maybe.i32 %9
}

declare void @__symjit_assume(%symjit.maybe.i64, i64)

define internal void @symjit.lifter.assume.true(%symjit.maybe.i1 %0) {
  %2 = extractvalue %symjit.maybe.i1 %0, 1
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %concrete, label %abstract

concrete:
  ret void

abstract:
  %4 = extractvalue %symjit.maybe.i1 %0, 0
  %5 = extractvalue %symjit.maybe.i1 %0, 1
  %6 = zext i1 %4 to i64
  %7 = insertvalue %symjit.maybe.i64 zeroinitializer, i64 %6, 0
  %8 = insertvalue %symjit.maybe.i64 %7, i32 %5, 1
  call void @__symjit_assume(%symjit.maybe.i64 %8, i64 1)
  ret void
}

define internal void @symjit.lifter.assume.false(%symjit.maybe.i1 %0) {
  %2 = extractvalue %symjit.maybe.i1 %0, 1
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %concrete, label %abstract

concrete:
  ret void

abstract:
  %4 = extractvalue %symjit.maybe.i1 %0, 0
  %5 = extractvalue %symjit.maybe.i1 %0, 1
  %6 = zext i1 %4 to i64
  %7 = insertvalue %symjit.maybe.i64 zeroinitializer, i64 %6, 0
  %8 = insertvalue %symjit.maybe.i64 %7, i32 %5, 1
  call void @__symjit_assume(%symjit.maybe.i64 %8, i64 0)
  ret void
}
