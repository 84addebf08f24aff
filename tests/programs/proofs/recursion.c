// RUN: run -O0 --invariants
// VERDICT: safe
// CHECK: invariant of the returns
// CHECK: result >= 91
// CHECK: any depth of recursion
// RUN: run -O0 --invariants -DCLAIM=result==91
// VERDICT: unsafe
// RUN: run -O0 --invariants -DCLAIM=!has_recursed
// VERDICT: unsafe
// RUN: run -O0 --unwind 2
// VERDICT: unknown
// CHECK: no error within 2 rounds of this recursion
#include <symjit.h>

#ifndef CLAIM
#define CLAIM result >= 91
#endif

int has_recursed;

int mccarthy(int n) {
    if (n > 100) return n - 10;
    has_recursed = 1;
    return mccarthy(mccarthy(n + 11));
}

int main(void) {
    int result = mccarthy(symjit_int("n"));
    symjit_assert(CLAIM);
}
