// RUN: run -O0 --assume no-overflow
// VERDICT: safe
// CHECK: the size of a variable-length array
// RUN: run -O0 --invariants --timeout 2
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    int n = symjit_int("n");
    if (n <= 0) return 0;
    int ones[n], sum = 0;
    for (int i = 0; i < n; i++) ones[i] = 1;
    for (int i = 0; i < n; i++) sum += ones[i];
    symjit_assert(sum == n);
}
