// A variable is dead outside its block, and starts afresh in each round of a loop.
// RUN: run -O0 --entry after_block
// VERDICT: unsafe
// CHECK: error[memory]: read of 4 bytes in stack object `x` of 4 bytes, which is out of scope
// RUN: run -O0 --entry array_after_block
// VERDICT: unsafe
// CHECK: write of 1 byte in stack object `text`
// RUN: run -O0 --entry after_break
// VERDICT: unsafe
// CHECK: out of scope
// RUN: run -O0 --entry afresh
// VERDICT: unsafe
// CHECK: error[assert]
// CHECK: it depends on uninitialised values
// RUN: run --entry within
// VERDICT: safe
// CHECK-NOT: does not tell
// RUN: run -O0 --domain interval --entry within
// VERDICT: safe
#include <symjit.h>

void after_block(void) {
    int *pointer;
    {
        int x = 1;
        pointer = &x;
    }
    symjit_assert(*pointer == 1);
}

void array_after_block(int index) {
    char outer[4], *pointer = outer;
    if (index > 1) {
        char text[4];
        pointer = text;
    }
    pointer[index & 3] = 0;
}

void after_break(int wanted) {
    int none = 0, *found = &none;
    for (int i = 0; i < 3; i++) {
        int copy = i;
        found = &copy;
        if (i == wanted) break;
        found = &none;
    }
    symjit_assert(*found < 3);
}

void afresh(void) {
    for (int i = 0; i < 2; i++) {
        int kept;
        if (i == 0) kept = 7;
        symjit_assert(kept == 7);
    }
}

static void set(int *target, int value) { *target = value; }

int within(int stop) {
    for (int i = 0; i < 4; i++) {
        int own;
        set(&own, i);
        if (own == stop) break;
        if (own == 1) continue;
        if (own + 1 == stop) return 0;
        symjit_assert(own >= 0);
    }
    return 0;
}
