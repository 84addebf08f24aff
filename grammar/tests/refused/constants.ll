@g = global double 1
; ERROR at column 20: expected a constant of type `double`, found the integer 1
; ---
@g = global i32 null
; ERROR at column 17: expected a constant of type `i32`, found `null`
; ---
@g = global i32 @g
; ERROR at column 17: expected a constant of type `i32`, found the pointer @g
; ---
@g = global float 0x3FB999999999999A
; ERROR at column 19: 0x3FB999999999999A is not a value of type `float`
; ---
@g = global double 0xH3C00
; ERROR at column 20: 0xH3C00 is not a value of type `double`
; ---
@g = global [3 x i8] c"ab"
; ERROR at column 1: this string has type `[2 x i8]`, expected `[3 x i8]`
; ---
@g = global [3 x i8] [i8 1]
; ERROR at column 1: `[3 x i8]` has 3 members, found 1
; ---
@g = global { i8, i8 } { i8 1, i32 2 }
; ERROR at column 1: member 1 has type `i32`, expected `i8`
; ---
@g = global <{ i8 }> { i8 1 }
; ERROR at column 22: expected a constant of type `<{ i8 }>`, found a struct that is not packed
; ---
@g = global i32 ptrtoint (ptr @g to i64)
; ERROR at column 17: expected a constant of type `i32`, found one of type `i64`
; ---
@g = global i8 trunc (i1 true to i8)
; ERROR at column 1: invalid `trunc`: it cannot turn `i1` into `i8`
; ---
@g = global ptr addrspace(1) @g
; ERROR at column 1: @g is a pointer in address space 0, but is used as `ptr addrspace(1)`
; ---
@g = global ptr asm "", ""
; ERROR at column 1: inline assembly can only be called
; ---
@g = global i8 0, align 3
; ERROR at column 1: an alignment must be a power of two up to 2^32, found 3
; ---
@g = appending global i8 0
; ERROR at column 1: only an array variable can be `appending`, and @g is not one
; ---
define void @f(i32 %x, ptr %p) {
  %y = add i32 add (i32 %x, i32 1), 1
; ERROR at column 16: a constant expression cannot use a local value
  ret void
}
; ---
@g = global ptr blockaddress(@f, %0)
; ERROR at column 1: `blockaddress` needs a block of a defined function, other than its entry
define void @f(i32 %x, ptr %p) {
  ret void
}
