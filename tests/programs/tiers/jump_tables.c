/* A `switch` with gaps and shared cases, and a computed `goto`, in both tiers and on values outside their tables. */
#include <symjit.h>

__attribute__((noinline)) static int classify(long c) {
    static volatile int kind;
    switch (c) {
    case 9: case 10: case 32: kind = 1; break;
    case 34: kind = 2; return kind + 10;
    case 91: case 123: kind = 3; break;
    case 93: case 125: kind = 4; break;
    default: return 0;
    }
    return kind;
}

static int expected(long c) {
    return (c == 9) + (c == 10) + (c == 32) + 12 * (c == 34) + 3 * ((c == 91) + (c == 123)) +
           4 * ((c == 93) + (c == 125));
}

__attribute__((noinline)) static long interpret(const unsigned char *code, long rounds) {
    static const void *const labels[] = {&&add, &&twice, &&subtract, &&halve, &&rest, &&again};
    const unsigned char *next = code;
    long value = 0;
    goto *labels[*next++];
add: value += 3; goto *labels[*next++];
twice: value *= 2; goto *labels[*next++];
subtract: value -= 2; goto *labels[*next++];
halve: value /= 2; goto *labels[*next++];
rest: goto *labels[*next++];
again:
    if (--rounds == 0) return value;
    next = code;
    goto *labels[*next++];
}

int main(void) {
    for (int round = 0; round < 1000; round++)
        for (long c = -4; c < 132; c++) {
            symjit_assert(classify(c) == expected(c));
            symjit_assert(classify(c + (1L << 32)) == 0);
        }
    symjit_assert(interpret((const unsigned char[]){0, 1, 4, 2, 3, 5}, 100000) == 200000);
    long input = symjit_long("input");
    symjit_assert(classify(input) == expected(input));
    return 0;
}

// RUN: run
// VERDICT: safe
// RUN: transform
// CHECK-NOT: __symjit_expose
