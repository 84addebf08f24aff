// Each builtin equals its definition for every input, and has the right value for one.
// RUN: run
// VERDICT: safe
// RUN: run -DFIND
// VERDICT: unsafe
// CHECK: = 2018915346
#include <assert.h>

unsigned __VERIFIER_nondet_uint(void);
unsigned char __VERIFIER_nondet_uchar(void);

static void check(unsigned x, unsigned char a, unsigned char b) {
  volatile int ones = 0;
  for (int i = 0; i < 8; i++) ones += a >> i & 1;
  assert(__builtin_popcount(a) == ones);
  if (x != 0) {
    volatile int leading = __builtin_clz(x), trailing = __builtin_ctz(x);
    assert(x >> (31 - leading) == 1 && (x & -x) == 1u << trailing);
  }
  volatile unsigned reversed = __builtin_bitreverse32(x), rotated = __builtin_rotateleft32(x, a);
  assert((reversed >> (31 - a % 32) & 1) == (x >> a % 32 & 1));
  assert((rotated >> a % 32 & 1) == (x & 1));

  volatile int product = (signed char)a * (signed char)b;
  signed char wrapped;
  assert(__builtin_mul_overflow((signed char)a, (signed char)b, &wrapped) == (product != (signed char)product));
  unsigned sum;
  assert(__builtin_add_overflow(x, (unsigned)a, &sum) == ((unsigned long)x + a) >> 32);
  assert(__builtin_expect(a, 0) == a);
}

int main(void) {
  volatile unsigned concrete = 0x00f01200;
  check(concrete, concrete >> 8, concrete >> 16);
  unsigned x = __VERIFIER_nondet_uint();
#ifdef FIND
  assert(__builtin_bswap32(x) != 0x12345678);
#else
  check(x, __VERIFIER_nondet_uchar(), __VERIFIER_nondet_uchar());
#endif
}
