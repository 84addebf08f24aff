// RUN: run -O0 -DLIMIT=1836311903
// VERDICT: safe
// CHECK: domain: invariants
// RUN: run -O0 -DLIMIT=1836311902 --timeout 2
// VERDICT: unknown
#include <symjit.h>

int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

int main(void) {
    int n = symjit_int("n");
    if (n >= 0 && n <= 46) symjit_assert(fibonacci(n) <= LIMIT);
}
