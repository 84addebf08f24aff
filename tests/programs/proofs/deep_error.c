// RUN: run -O0
// VERDICT: unsafe
// CHECK: n: u32 = 30000000
// RUN: run -O0 -DEXIT=i==1000
// VERDICT: safe
// RUN: run -O0 -DEXIT=symjit_int(\"stop\") -DGOAL=60000
// VERDICT: unsafe
#include <symjit.h>

#ifndef EXIT
#define EXIT 0
#endif
#ifndef GOAL
#define GOAL 90000000
#endif

int main(void) {
    unsigned n = symjit_uint("n"), x = 0;
    for (unsigned i = 0; i < n && !(EXIT); i++) x += 3;
    symjit_assert(x != GOAL);
}
