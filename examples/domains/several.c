// Three domains in one program. Where two meet, the result is in their product.
//
// RUN: run
// VERDICT: safe
#include <symjit.h>

int main(void) {
    int step = symjit_lift(2, "parity");  // Any even number.
    int count = symjit_any("interval", "count");
    int exact = symjit_int("exact");  // A term.
    symjit_assume(0 <= count && count <= 3);
    symjit_assert(exact + exact != 1);

    int total = count * step;  // In interval+parity.
    if (total >= 0 && total < 4) {
        int concrete = symjit_lower(total);  // One path for each value.
        symjit_assert(concrete == 0 || concrete == 2);
    }
}
