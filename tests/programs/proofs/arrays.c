// RUN: run -O0 --invariants
// VERDICT: safe
// CHECK: [k]
// RUN: run -O0 --invariants -DFAULT=copy[n/2]++
// VERDICT: unsafe
// RUN: run -O0 --invariants -DFAULT=copy[n]=0
// VERDICT: unsafe
// RUN: run -O0 --invariants -DFAULT=free(copy)
// VERDICT: unsafe
// RUN: run -O0 --invariants -DFAULT=((char*)copy)[1]=1
// VERDICT: unsafe
// RUN: run -O0 --invariants -DFAULT=__builtin_memset(source,0,n*sizeof(int))
// VERDICT: unsafe
// RUN: run -O0 --invariants --check default,leak
// VERDICT: unsafe
#include <stdlib.h>
#include <symjit.h>

int main(void) {
    int n = symjit_range(1, 1000000, "n"), *source = malloc(n * sizeof(int)), *copy = malloc(n * sizeof(int));
    for (int i = 0; i < n; i++) source[i] = symjit_int("element");
    for (int i = 0; i < n; i++) copy[i] = source[i];
#ifdef FAULT
    FAULT;
#endif
    for (int i = 0; i < n; i++) symjit_assert(copy[i] == source[i]);
}
