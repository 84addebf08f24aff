// A target with FMA may round `a * b + c` once, which gives another result.
// RUN: run
// VERDICT: safe
// CHECK: assuming: `a * b + c` is rounded twice
// RUN: run -DSEPARATE
// VERDICT: safe
// CHECK-NOT: rounded twice
#include <symjit.h>

#ifdef SEPARATE
#pragma STDC FP_CONTRACT OFF
#endif

volatile double tenth = 0.1, ten = 10, minus_one = -1;

int main(void) { symjit_assert(tenth * ten + minus_one == 0); }
