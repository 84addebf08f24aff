// It fails after 1,431,655,765 rounds, and not over the integers.
// RUN: run -O0 --invariants --timeout 2
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    unsigned x = 1;
    while (symjit_bool("again")) x += 3;
    symjit_assert(x != 0);
}
