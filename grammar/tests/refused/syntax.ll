define void @f(i32 %x, ptr %p) {
  %y = ad i32 %x, 1
; ERROR at column 8: expected an instruction, found `ad`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  call void %p()
  retrun
; ERROR at column 3: expected an instruction, found `retrun`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = add i32 %x 1
; ERROR at column 19: expected `,`, found `1`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = add %x, 1
; ERROR at column 14: expected a value after the type `%x`, found `,`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = load i32* %p
; ERROR at column 18: expected `,`, found `%p`: this is the syntax of LLVM 3.6 or earlier; compile the source again with clang 14 or later
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = add i32 %x,
  %z = add i32 1, 1
; ERROR at column 3: expected a value, found `%z =`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  call void %p(i1 tru)
; ERROR at column 22: expected a value after `tru`, found `)`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = icmp lt i32 %x, 1
; ERROR at column 8: expected a predicate such as `eq` or `slt`, found `lt`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  br %x
  ret void
; ERROR at column 3: expected a value after the type `%x`, found `ret`
}
; ---
define void @f(i32 %x, ptr %p) {
  store i32 1, ptr %p seq_cst
; ERROR at column 3: found `seq_cst` after the operands of an access that is not `atomic`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = atomicrmw mul ptr %p, i32 1 seq_cst
; ERROR at column 8: expected an operation such as `xchg` or `add`, found `mul`
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  fence
; ERROR at column 3: expected an ordering such as `seq_cst`, found none
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = alloca i8, align -1
; ERROR at column 25: expected a number from 0 to 2^64-1, found `-1`
  ret void
}
; ---
define i32 @f() {
  ret i32 0
; ERROR at column 12: expected an instruction or `}`, found the end of the file
; ---
define int @f() {
; ERROR at column 12: expected a type after `int`, found `@f`
; ---
int main(void) { return 0; }
; ERROR at column 1: expected a definition or declaration, found `int`
; ---
#include <stdio.h>
; ERROR at column 1: this is C source, not LLVM text; compile it with `clang -S -emit-llvm`
; ---
// a comment
; ERROR at column 1: unexpected `//`; a comment starts with `;`
; ---
@s = global [2 x i8] c"a
; ERROR at column 23: this string is never closed
; ---
@s = global i32 “1”
; ERROR at column 17: unexpected character U+201C; outside strings and comments, LLVM text is ASCII
; ---
@é = global i8 0
; ERROR at column 1: expected a name after `@`
; ---
@g = global [2 i8] zeroinitializer
; ERROR at column 16: expected `x`, found `i8`
; ---
@g = global i32
; ERROR at column 1: expected an initialiser after the type, or `external` before it
; ---
@g = external global i32 0
; ERROR at column 1: an external variable cannot have an initialiser
; ---
!0 = !{!1
; ERROR at column 7: this bracket is never closed
; ---
attributes #0 = nounwind
; ERROR at column 1: expected the form `attributes #N = { ... }`
; ---
target datalayout = "e-i64:x"
; ERROR at column 21: `i64:x` is not a valid part of a data layout
