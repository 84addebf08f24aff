// The counter stops exactly at its limit, because i - n ≤ 0 all along.
// Intervals know each of the two, but not how they compare.
//
// RUN: run -O0 --domain zone
// VERDICT: safe
// RUN: run -O0 --domain interval
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    int n = symjit_int("n");
    symjit_assume(n >= 0);
    int i = 0;
    while (i < n)
        i++;
    symjit_assert(i == n);
}
