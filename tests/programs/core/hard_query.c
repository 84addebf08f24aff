// A query that the solver cannot soon answer waits, and does not hide the cheap error on the other side of a fork.
// RUN: run --entry remainders --seed 0
// VERDICT: unsafe
// CHECK: division by zero
// RUN: run --entry remainders --seed 1
// VERDICT: unsafe
// CHECK: division by zero
// RUN: run --entry remainders --seed 2
// VERDICT: unsafe
// CHECK: division by zero
// RUN: run --entry behind --search dfs
// VERDICT: unsafe
// CHECK: division by zero
// A side that was set aside is still explored, or refuted.
// RUN: run --entry factors --solver embedded -DPRODUCT=8590000127
// VERDICT: unsafe
// RUN: run --entry factors --solver embedded -DPRODUCT=8589934583
// VERDICT: safe
// An endless path does not starve it.
// RUN: run -O0 --entry beside_endless --solver embedded --no-state-matching
// VERDICT: unsafe
#include <symjit.h>

#ifndef PRODUCT
#define PRODUCT 0
#endif

void remainders(void) {
    unsigned long a = symjit_ulong("a"), m = symjit_ulong("m");
    unsigned long b = a >= m ? a - m : a;
    symjit_assert(b % m == a % m);
}

int behind(void) {
    unsigned long a = symjit_ulong("a"), b = symjit_ulong("b"), c = symjit_ulong("c");
    if (a * (b + c) != a * b + a * c) symjit_assert(0);
    return 1 / symjit_int("divisor");
}

void factors(void) {
    unsigned long a = symjit_uint("a") >> 15, b = symjit_uint("b") >> 15;
    symjit_assert(a * b != PRODUCT);
}

static unsigned scramble(unsigned x) {
    for (int round = 0; round < 3; round++) x = (x * x + 0x9e3779b9) ^ x >> 7;
    return x;
}

void beside_endless(void) {
    symjit_assert(scramble(symjit_uint("key") >> 12) != scramble(0xdeadbeef >> 12));
    for (volatile unsigned long count = 0;; count++) {}
}
