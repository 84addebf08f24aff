// RUN: run -O0 --domain predicates --invariants
// VERDICT: safe
// CHECK: round 1: 1 abstract state, and a path to a fault that is spurious
// CHECK: new predicates at
// CHECK: x + y == n
// CHECK: and no path to a fault
// CHECK: invariant at
// CHECK: domain: predicates
// RUN: run -O0 --domain predicates -DFAULT=n==2
// VERDICT: unsafe
// CHECK: a path to a fault that is feasible
// CHECK: n: u32 = 2
// CHECK: domain: predicates
// RUN: run -O0 --domain predicates -DFAULT=*pointer
// VERDICT: unknown
// CHECK: an operation that predicates cannot follow
// RUN: run -O0 --domain predicates+interval
// EXIT: 2
// CHECK: cannot be part of a product
#include <symjit.h>

#ifndef FAULT
#define FAULT 0
#endif

int zero, *pointer = &zero;

int main(void) {
    unsigned n = symjit_uint("n"), x = n, y = 0;
    while (x > 0) x--, y++;
    symjit_assert(y == n && !(FAULT));
}
