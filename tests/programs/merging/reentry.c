// A path leaves a region for code that never returns, and that code calls the region's function again.
// RUN: run
// VERDICT: unsafe
// CHECK: error[abort]
// CHECK: = -7
#include <stdlib.h>
#include <symjit.h>

int written;
_Noreturn void die(void);

int put(int c) {
    if (c > 0) {
        written += 2;
    } else {
        if (c == -7) die();
        written++;
    }
    return written;
}

_Noreturn void die(void) {
    put(1);
    abort();
}

int main(void) { return put(symjit_int("c")); }
