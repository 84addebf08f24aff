/* Hot code is compiled for concrete values. Then an input reaches it by each route. */
#include <symjit.h>

static unsigned table[64];
static int poisoned;

__attribute__((noinline)) static unsigned twice(unsigned x) { return 2 * x; }

__attribute__((noinline)) static unsigned source(unsigned i) {
    for (volatile int delay = 0; delay < 2; delay++) {}
    return poisoned && i == 7 ? symjit_uchar("result") : i;
}

__attribute__((noinline)) static unsigned sum(unsigned start, int rounds) {
    for (int i = 0; i < rounds; i++) start += twice(table[i % 64]) + source(i % 64);
    return start;
}

int main(void) {
    unsigned warm = 0;
    for (int round = 0; round < 400; round++) warm += sum(round, 6400);
    unsigned plain = sum(0, 64);
    symjit_assert(warm == 400 * 100 * plain + 399 * 200);

    unsigned argument = symjit_uchar("argument");
    symjit_assert(sum(argument, 64) == plain + argument);
    table[5] = symjit_uchar("cell");
    for (int round = 0; round < 1200; round++) symjit_assert(sum(0, 64) == plain + 2 * table[5]);
    poisoned = 1;
    symjit_assume(argument == 3 && table[5] == 4);
    symjit_assert(sum(argument, 64) != plain + 3 + 8 - 7 + 200);
    return 0;
}

// RUN: run
// VERDICT: unsafe
// CHECK: != plain + 3 + 8
// CHECK: argument: u8 = 3
// CHECK: cell: u8 = 4
// CHECK: result: u8 = 200
