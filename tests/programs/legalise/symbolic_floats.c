// Bit operations on floats need no theory of floats, even for `long double`.
// RUN: run --solver embedded -DBITS
// VERDICT: safe
// The host's functions are tried on each value that their operand can have.
// RUN: run -DHOST
// VERDICT: unsafe
// CHECK: = 11
// RUN: run -DROUNDING
// NEEDS: z3
// VERDICT: unsafe
// CHECK: = 50
#include <assert.h>
#include <math.h>

long __VERIFIER_nondet_long(void);
unsigned char __VERIFIER_nondet_uchar(void);

int main(void) {
#if defined BITS
  long n = __VERIFIER_nondet_long();
  volatile long double x = n, magnitude = fabsl(x), least = fminl(x, 5);
  assert((long)x == n && (x < 0) == (n < 0));
  assert(!signbit(magnitude) && copysignl(magnitude, x) == x);
  assert((long)least == (n < 5 ? n : 5));
#elif defined HOST
  assert(sin(__VERIFIER_nondet_uchar() & 15) > -0.9999);
#else
  float root = sqrtf(__VERIFIER_nondet_uchar());
  assert(!(root < 7.1f && floorf(root) == 7 && ceilf(root) == 8));
#endif
}
