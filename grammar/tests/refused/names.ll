define void @f(i32 %x, ptr %p) {
  %y = add i32 %z, 1
; ERROR at column 16: %z is not defined in this function
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %x = add i32 1, 1
; ERROR at column 3: %x is defined twice
  ret void
}
; ---
define void @f() {
  %0 = add i32 1, 1
; ERROR at column 3: %0 is defined twice; parameters, blocks and results without a name take a number each
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  br label %nowhere
; ERROR at column 12: %nowhere is not defined in this function
}
; ---
define void @f(i32 %x, ptr %p) {
  br label %x
; ERROR at column 12: expected a block, but %x is a value
}
; ---
define void @f(i32 %x, ptr %p) {
entry:
  %y = add i32 %entry, 1
; ERROR at column 16: expected a value, but %entry is a block
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = add i64 %x, 1
; ERROR at column 16: %x has type `i32`, but is used as `i64`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = add i64 %z, 1
; ERROR at column 16: %z has type `i32`, but is used as `i64`
  %z = add i32 1, 1
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = store i32 1, ptr %p
; ERROR at column 3: this instruction has no result, so it cannot have a name
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  call void @g()
; ERROR at column 13: @g is neither defined nor declared
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = add i32 1, 1
}
; ERROR at column 1: expected a terminator such as `ret` or `br` at the end of block %0
; ---
define void @f(i32 %x, ptr %p) {
  %y = add i32 1, 1
next:
; ERROR at column 1: expected a terminator such as `ret` or `br` at the end of block %0
  ret void
}
; ---
@g = global i8 0
declare void @g()
; ERROR at column 1: @g is already defined or declared, on line 1
; ---
@g = external global %T
; ERROR at column 22: the type %T is not defined
; ---
%T = type {}
%T = type {}
; ERROR at column 1: the type %T is defined twice
; ---
@g = external global %T
%T = type i8
; ERROR at column 1: %T is not a struct, so it must be defined before it is used
; ---
@g = global ptr %local
; ERROR at column 17: expected a constant of type `ptr`, found the local value %local
; ---
@g = global ptr blockaddress(@f, %gone)
; ERROR at column 17: a `blockaddress` names %gone, which is no block of @f
define void @f(i32 %x, ptr %p) {
  ret void
}
; ---
@a = alias i8, ptr @b
; ERROR at column 1: the alias @a leads into a cycle, or through more than 256 levels
@b = alias i8, getelementptr (i8, ptr @a, i8 1)
; ---
@llvm.dbg.value = global i8 0
; ERROR at column 1: @llvm.dbg.value is an intrinsic, and can only be declared
