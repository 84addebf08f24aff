// RUN: run
// VERDICT: safe

#include <klee/klee.h>

int main(void) {
    unsigned char bytes[2];
    klee_make_symbolic(bytes, sizeof bytes, "bytes");
    int index = klee_range(0, 2, "index"), limit = klee_int("limit");
    klee_assume(limit > 255);
    if (bytes[0] == 7) klee_silent_exit(0);
    klee_assert(bytes[index] < limit && bytes[0] != 7);
}
