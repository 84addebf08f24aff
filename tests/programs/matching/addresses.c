// Two blocks change places on each turn. The states are not equal once the program can tell the blocks apart.
// RUN: run --entry ordered
// VERDICT: unsafe
// RUN: run --entry dangling -O0
// VERDICT: unsafe
// RUN: run --entry punned
// VERDICT: unsafe
// RUN: run --entry as_bytes
// VERDICT: unsafe
// RUN: run --entry selected
// VERDICT: unsafe
#include <stdlib.h>
#include <string.h>
#include <symjit.h>

#define HOLDS_WHILE_SWAPPING(a, b, claim) \
    while (symjit_bool("again")) {        \
        symjit_assert(claim);             \
        char *old = a;                    \
        a = b, b = old;                   \
    }

void ordered(void) {
    char *a = malloc(1), *b = malloc(1);
    int was_less = a < b;
    HOLDS_WHILE_SWAPPING(a, b, (a < b) == was_less);
}

void dangling(void) {
    char *a = malloc(1), *b = malloc(1);
    long address = (long)a;
    free(a), free(b);
    HOLDS_WHILE_SWAPPING(a, b, (long)a == address);
}

void punned(void) {
    char *a = malloc(1), *b = malloc(1);
    union { char *pointer; long number; } cell = {a};
    long address = cell.number;
    HOLDS_WHILE_SWAPPING(a, b, (cell.pointer = a, cell.number == address));
}

void as_bytes(void) {
    char *a = malloc(1), *b = malloc(1), bytes[9];
    memcpy(bytes + 1, &a, 8);
    HOLDS_WHILE_SWAPPING(a, b, !memcmp(bytes + 1, &a, 8));
}

void selected(void) {
    char *a = malloc(1), *b = malloc(1), *either = symjit_bool("is_first") ? a : b;
    int was_first = either == a;
    HOLDS_WHILE_SWAPPING(a, b, (either == a) == was_first);
}
