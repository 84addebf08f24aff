// 2^60 paths become one.
// RUN: run -DMOST=60
// VERDICT: safe
// CHECK: 1 path,
// RUN: run -DMOST=59
// VERDICT: unsafe
#include <symjit.h>

int main(void) {
    int hits = 0;
    for (int turn = 0; turn < 60; turn++)
        if (symjit_int("x") > 0) hits++;
    symjit_assert(hits <= MOST);
}
