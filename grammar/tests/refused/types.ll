@g = external global i0
; ERROR at column 22: an integer must have 1 to 8388608 bits, found 0
; ---
@g = external global i8388609
; ERROR at column 22: an integer must have 1 to 8388608 bits, found 8388609
; ---
@g = external global <65537 x i8>
; ERROR at column 1: a vector must have 1 to 65536 elements, found 65537
; ---
@g = external global <2 x [1 x i8]>
; ERROR at column 1: a vector holds integers, floats or pointers, found `[1 x i8]`
; ---
@g = external global [2 x void]
; ERROR at column 1: `void` cannot be part of a type
; ---
declare void @f(void)
; ERROR at column 1: `void` cannot be part of a type
; ---
@g = external global void () ()
; ERROR at column 30: a function cannot return a function
; ---
%A = type { %B }
%B = type { [1 x %A] }
; ERROR at column 1: `%B` contains itself
; ---
%T = type opaque
define void @f(i32 %x, ptr %p) {
  %y = alloca %T
; ERROR at column 3: invalid `alloca`: expected a type with a size, found `%T`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = fadd i32 %x, %x
; ERROR at column 3: invalid `fadd`: expected a floating-point type, found `i32`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = and nsw i32 %x, %x
; ERROR at column 3: invalid `and`: it takes neither `nsw` nor `nuw`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = zext i32 %x to i8
; ERROR at column 3: invalid `zext`: it cannot turn `i32` into `i8`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = bitcast ptr %p to i64
; ERROR at column 3: invalid `bitcast`: it cannot turn `ptr` into `i64`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = select i32 %x, i8 1, i8 2
; ERROR at column 3: invalid `select`: a condition of type `i32` cannot choose between values of type `i8`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = load i32, i32 %x
; ERROR at column 3: invalid `load`: expected a pointer, found `i32`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = getelementptr { i8 }, ptr %p, i32 0, i32 1
; ERROR at column 3: invalid `getelementptr`: `{ i8 }` has no member 1
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = getelementptr { i8 }, ptr %p, i32 0, i32 %x
; ERROR at column 3: invalid `getelementptr`: a field index must be an `i32` constant
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = getelementptr i8, ptr %p, i32 0, i32 0
; ERROR at column 3: invalid `getelementptr`: `i8` has no member 0
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = extractvalue [2 x i8] undef, 2
; ERROR at column 3: invalid `extractvalue`: `[2 x i8]` has no member 2
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = insertvalue { i8 } undef, i32 %x, 0
; ERROR at column 3: invalid `insertvalue`: the member has type `i32`, expected `i8`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = shufflevector <1 x i8> undef, <1 x i8> undef, <1 x i32> <i32 2>
; ERROR at column 3: invalid `shufflevector`: the mask must be a constant with indices below 2
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  call void (i32, ...) %p()
; ERROR at column 3: invalid `call`: the number of arguments for `void (i32, ...)` must be at least 1, found 0
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  call void (i8) %p(i32 %x)
; ERROR at column 3: invalid `call`: argument 1 has type `i32`, expected `i8`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  call void %p(i32 byval(i8) %x)
; ERROR at column 3: invalid `call`: `byval` needs a pointer, found `i32`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  ret i32 %x
; ERROR at column 3: the returned value has type `i32`, expected `void`
}
; ---
define void @f(i32 %x, ptr %p) {
  br i32 %x, label %a, label %a
; ERROR at column 3: invalid `br`: the condition has type `i32`, expected `i1`
a:
  ret void
}
