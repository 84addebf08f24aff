// What the vectoriser makes of plain loops.
// RUN: run -O3
// VERDICT: unsafe
// CHECK: = 200
// RUN: exec -O3 -DCONCRETE
// CHECK: 2016 63 32
#include <assert.h>
#include <stdio.h>

unsigned char __VERIFIER_nondet_uchar(void);
int values[64];

__attribute__((noinline)) void summarise(int count, int *sum, int *greatest, int *odd) {
  int s = 0, g = 0, o = 0;
  for (int i = 0; i < count; i++) s += values[i], g = values[i] > g ? values[i] : g, o += values[i] & 1;
  *sum = s, *greatest = g, *odd = o;
}

int main(void) {
  int sum, greatest, odd;
  for (int i = 0; i < 64; i++) values[i] = i;
#ifdef CONCRETE
  summarise(64, &sum, &greatest, &odd);
  printf("%d %d %d\n", sum, greatest, odd);
#else
  values[13] = __VERIFIER_nondet_uchar();
  summarise(64, &sum, &greatest, &odd);
  assert(!(greatest == 200 && sum == 2016 - 13 + 200 && odd == 31));
#endif
}
