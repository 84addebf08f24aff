// Once a test has fixed an input, all that follows from it is known.
// To signs, 7 is just positive.
//
// RUN: run -O0 --domain constant
// VERDICT: safe
// RUN: run -O0 --domain sign
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    int days = symjit_int("days");
    if (days == 7)
        symjit_assert(days * 24 == 168);
}
