// The index of a ring buffer stays within it, however long the loop runs.
// Signs know no upper bound.
//
// RUN: run --domain interval
// VERDICT: safe
// RUN: run --domain sign
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    int next = symjit_range(0, 100, "start");
    while (symjit_bool("again")) {
        next += symjit_range(1, 10, "step");
        if (next >= 100)
            next -= 100;
    }
    symjit_assert(0 <= next && next < 100);
}
