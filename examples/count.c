/* A loop far too long to run, with no input at all. Intervals prove it in a few steps. */
#include <assert.h>

int main(void) {
    long n = 1000000000000, i = 0;
    while (i < n) i++;
    assert(i == n);
    return 0;
}

// RUN: run -O0 --domain interval --invariants --thresholds none
// VERDICT: safe
// CHECK: (start, join, join, widen, narrow)
// CHECK: i ∈ [0, 1000000000000]
// RUN: run -O0 --domain interval --thresholds none --narrowings 0
// VERDICT: unknown
// CHECK: incomplete[alarm]
// RUN: run -O0 --domain interval --lift inputs
// VERDICT: unknown
// CHECK: incomplete[no-fixpoint]
// RUN: run -O0
// VERDICT: safe
// CHECK: domain: invariants
