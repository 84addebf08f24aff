// RUN: run
// VERDICT: safe

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <symjit.h>

int main(void) {
    signed char n = symjit_char("n");
    char text[16], *end;
    int decimal, length = sprintf(text, "%d %#x", n, n & 255);
    assert(sscanf(text, "%d", &decimal) == 1 && decimal == n);
    assert(strtol(text, &end, 10) == n);
    assert(strtol(end, &end, 0) == (n & 255) && end == text + length);
}
