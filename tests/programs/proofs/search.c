// RUN: run -O0
// VERDICT: safe
// CHECK: domain: invariants
// RUN: run -O0 --invariants -DPAST=1
// VERDICT: unsafe
#include <stdlib.h>
#include <symjit.h>

#ifndef PAST
#define PAST 0
#endif

int main(void) {
    int n = symjit_range(1, 1000000, "n"), *all = malloc(n * sizeof(int)), wanted = symjit_int("wanted"), i = 0;
    while (i < n && all[i] != wanted) i++;
    for (int j = 0; j < i + PAST && j < n; j++) symjit_assert(all[j] != wanted);
}
