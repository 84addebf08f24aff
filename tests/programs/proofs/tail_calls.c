// RUN: run -O0 --invariants
// VERDICT: safe
// CHECK: any depth of recursion
// RUN: run -O0 --invariants -DAFTER=+1
// VERDICT: unsafe
#include <symjit.h>

#ifndef AFTER
#define AFTER
#endif

unsigned count(unsigned left, unsigned *done) {
    if (left == 0) return *done;
    ++*done;
    return count(left - 1, done) AFTER;
}

int main(void) {
    unsigned n = symjit_uint("n"), done = 0;
    symjit_assert(count(n, &done) == n);
}
