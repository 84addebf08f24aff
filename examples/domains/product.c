// Intervals find that the loop ends at 1000 or 1001, and parity rules out the second.
// Neither proves it alone.
//
// RUN: run -O0 --domain interval+parity
// VERDICT: safe
// RUN: run -O0 --domain interval
// VERDICT: unknown
// RUN: run -O0 --domain parity
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    int i = 2 * symjit_range(0, 100, "half");
    while (i < 1000)
        i += 2;
    symjit_assert(i == 1000);
}
