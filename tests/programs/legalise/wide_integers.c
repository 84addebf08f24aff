// Integers of over 64 bits, concrete and symbolic.
// RUN: exec -DCONCRETE
// CHECK: 0121fa00ad77d742 2236d88fe5618cf0
// CHECK: 500000000000000 -1 12157665459056928801
// RUN: run
// VERDICT: safe
// RUN: run -DFIND
// VERDICT: unsafe
// CHECK: = 81985529216486895
// RUN: run -DZERO
// VERDICT: unsafe
// CHECK: division by zero
// RUN: run -DMINIMUM
// VERDICT: unsafe
// CHECK: signed division overflows
#include <assert.h>
#include <stdio.h>

typedef unsigned __int128 u128;
unsigned long __VERIFIER_nondet_ulong(void);

__attribute__((noinline)) static u128 join(unsigned long high, unsigned long low) {
  return (u128)high << 64 | low;
}

int main(void) {
#ifdef CONCRETE
  volatile u128 a = 0x0123456789abcdef, b = 0xfedcba9876543210, big = 1000000000000000;
  printf("%016lx %016lx\n", (unsigned long)(a * b >> 64), (unsigned long)(a * b));
  volatile __int128 negative = -(__int128)(big * big) - 1;
  u128 power = 1;
  for (volatile int i = 0; i < 80; i++) power *= 3;
  printf("%ld %ld %lu\n", (long)(negative / -(__int128)(2 * big)), (long)(negative % (__int128)big),
         (unsigned long)(power / 12157665459056928801u));
#else
  unsigned long high = __VERIFIER_nondet_ulong(), low = __VERIFIER_nondet_ulong();
  u128 x = join(high, low);
#if defined FIND
  assert(x * 16 + 15 != join(0x123456789abcdef0, 0xff));
#elif defined ZERO
  volatile u128 quotient = 7 / x;
#elif defined MINIMUM
  volatile __int128 divisor = -1, quotient = (__int128)x / divisor;
#else
  volatile u128 next = x + 1, moved = x << (low & 127);
  assert((unsigned long)(next >> 64) == high + (low == -1ul));
  assert(next > x || next == 0);
  assert((low & 127) != 68 || moved == join(low << 4, 0));
  volatile u128 divisor = join(1, 0), small = join(high & 3, 5);
  assert(small / divisor == (high & 3) && small % divisor == 5);
#endif
#endif
}
