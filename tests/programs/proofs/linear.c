// RUN: run -O0
// VERDICT: safe
// CHECK: domain: invariants
// RUN: run -O0 --invariants
// VERDICT: safe
// CHECK: x + y == n
// RUN: run -O0 --unwind 3
// VERDICT: unknown
// CHECK: no error within 3 rounds of this loop
// RUN: run -DMOST=3 --unwind 3
// VERDICT: safe
// RUN: run -O0 -DMOST=4 --unwind 3
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    unsigned n = symjit_uint("n"), x = n, y = 0;
#ifdef MOST
    symjit_assume(n <= MOST);
#endif
    while (x > 0) x--, y++;
    symjit_assert(y == n);
}
