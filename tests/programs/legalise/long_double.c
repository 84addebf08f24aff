// Concrete `long double` and `__float128` are bit-exact. The values are those of native x86-64 code.
// RUN: exec
// CHECK: third 3ffd aaaaaaaaaaaaaaab
// CHECK: root 3fff ddb3d742c265539e
// CHECK: invalid ffff c000000000000000
// CHECK: integer 403e ffffffffffffffff
// CHECK: scaled 0000 0000000000000003
// CHECK: quad 3ffd555555555555 5555555555555555
// CHECK: 1 0 6148914691236517205 -3
#include <math.h>
#include <stdio.h>
#include <string.h>

static void show(const char *name, long double x) {
  unsigned long limbs[2] = {0};
  memcpy(limbs, &x, 10);
  printf("%s %04lx %016lx\n", name, limbs[1], limbs[0]);
}

int main(void) {
  volatile long double zero = 0, one = 1, three = 3;
  volatile unsigned long greatest = -1;
  show("third", one / three);
  show("root", sqrtl(three));
  show("invalid", zero / zero);
  show("integer", greatest);
  show("scaled", ldexpl(three, -16445));
  union { __float128 value; unsigned long limbs[2]; } quad = {(__float128)one / three};
  printf("quad %016lx %016lx\n", quad.limbs[1], quad.limbs[0]);
  printf("%d %d %ld %d\n", one / three < 0.33333333333333337, one / three == (double)(one / three),
         (long)(greatest / three), (int)floorl(one / three - three));
}
