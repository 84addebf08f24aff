// RUN: run
// VERDICT: safe

// A function with a limit reads no further, so the array needs no terminator.
#include <assert.h>
#include <stdio.h>
#include <string.h>
#include <symjit.h>

int main(void) {
    char raw[3], copy[8];
    symjit_make_symbolic(raw, sizeof raw, "raw");
    assert(strnlen(raw, 3) <= 3);
    assert(strncmp(strncpy(copy, raw, 3), raw, 3) == 0);
    assert(snprintf(copy, sizeof copy, "%.3s", raw) == strnlen(raw, 3));
    raw[2] = 'x';
    assert(memchr(raw, 'x', 100));
}
