// Euclid's algorithm keeps its numbers positive, so it never divides by zero.
// Constants know nothing of a value that is not fixed.
//
// RUN: run -O0 --domain sign
// VERDICT: safe
// RUN: run -O0 --domain constant
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    int a = symjit_int("a"), b = symjit_int("b");
    if (a <= 0 || b <= 0)
        return 0;
    while (b != 0) {
        int rest = a % b;
        a = b;
        b = rest;
    }
    symjit_assert(a > 0);
}
