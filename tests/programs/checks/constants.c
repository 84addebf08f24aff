// What the compiler would fold away, or has no type for in its output.
// RUN: run --entry zero_divisor
// VERDICT: unsafe
// CHECK: error[div]: division by zero
// RUN: run --check assert --entry zero_divisor
// VERDICT: unknown
// CHECK: division by zero
// RUN: run --check default,overflow --entry constant_quotient
// VERDICT: unsafe
// CHECK: error[div]
// RUN: run --check overflow --entry constant_sum
// VERDICT: unsafe
// CHECK: error[overflow]
// RUN: run --entry constant_sum
// VERDICT: safe
// RUN: run --check overflow --entry signed_shift
// VERDICT: unsafe
// CHECK: shifted left out of range
// RUN: run --check overflow --entry wide_amount
// VERDICT: unsafe
// CHECK: error[overflow]
// RUN: run --check overflow --entry magnitude
// VERDICT: unsafe
// CHECK: x: i32 = -2147483648
// RUN: run --check overflow -O0 --entry magnitude_by_pointer
// VERDICT: unsafe
// CHECK: the absolute value of the smallest integer
// RUN: run --entry magnitude_by_pointer
// VERDICT: safe
// RUN: run --check overflow --entry harmless
// VERDICT: safe
#include <limits.h>
#include <stdlib.h>

volatile int sink;
int (*volatile function)(int) = abs;

void zero_divisor(void) { sink = 100 / 0; }
void constant_quotient(void) { sink = INT_MIN / -1; }
void constant_sum(void) { sink = INT_MAX + 1; }
void signed_shift(int x) { sink = x << 4; }
void wide_amount(unsigned char high) { sink = 1u << ((long)high << 32); }
void magnitude(int x) { sink = abs(x); }
void magnitude_by_pointer(int x) { sink = function(x); }
void harmless(unsigned char x) { sink = abs(-x) + (x << 4) + (0x80000000u << 1); }
