// RUN: run --check overflow -DUNUSED -O0
// VERDICT: unsafe
// CHECK: signed 32-bit addition overflows
// CHECK: = 2147483647
// RUN: run -DUNUSED
// VERDICT: safe
// RUN: run --check overflow -DPRODUCT
// VERDICT: unsafe
// CHECK: signed 128-bit multiplication overflows
// RUN: run --check overflow -DSHIFT
// VERDICT: unsafe
// CHECK: shifted by 32 or more
// CHECK: = 32
// An optimiser computes both results first, and then selects.
// RUN: run --check overflow
// VERDICT: safe
int __VERIFIER_nondet_int(void);
volatile int sink;

int main(void) {
  int x = __VERIFIER_nondet_int();
#if defined UNUSED
  int unused = x + 1;
#elif defined PRODUCT
  volatile __int128 large = (__int128)1 << 100, product = large * x;
#elif defined SHIFT
  if (x >= 0 && x <= 32) sink = 1u << x;
#else
  sink = x < 100 && x > -100 ? x * 1000 : 7;
  sink = (unsigned)x < 32 ? 1u << x : 0;
  sink = (unsigned)x * 1000;
#endif
}
