/* A hot loop with more variables than registers is left in a callee, and meets an input at last. */
#include <symjit.h>

#define EACH(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9) X(10) X(11)
#define DECLARE(n) unsigned v##n = cells[n] + round;
#define ADD(n) +v##n

static volatile unsigned cells[12] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}, extra;

__attribute__((noinline)) static unsigned delayed(unsigned x) {
    for (volatile int delay = 0; delay < 3; delay++) {}
    return x;
}

__attribute__((noinline)) static unsigned sum(unsigned rounds, unsigned steps) {
    unsigned total = 0;
    for (unsigned round = 0; round < rounds; round++) {
        EACH(DECLARE)
        for (unsigned step = 0; step < steps; step++) total += delayed(extra) EACH(ADD);
    }
    return total;
}

int main(void) {
    symjit_assert(sum(4, 100000) == 100000 * (4 * 78 + 12 * 6));
    extra = symjit_uchar("extra");
    symjit_assert(sum(2, 2) == 2 * (2 * 78 + 12) + 4 * extra);
    cells[11] = extra;
    symjit_assert(sum(2, 2) != 2 * (2 * 66 + 12) + 8 * 9);
    return 0;
}

// RUN: run
// VERDICT: unsafe
// CHECK: != 2 * (2 * 66
// CHECK: extra: u8 = 9
