// An odd number stays odd when even numbers are added to it, even if it wraps around.
// Intervals see only that it can be small or large.
//
// RUN: run --domain parity
// VERDICT: safe
// RUN: run --domain interval
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    unsigned x = 2 * symjit_uint("half") + 1;
    while (symjit_bool("again"))
        x += 6 * symjit_uint("step");
    symjit_assert(x != 1000);
}
