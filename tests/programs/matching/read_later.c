// Two states differ only in something that is read long after they have been compared. Each order finds the error.
// RUN: run -O0 --read-sets always --search dfs --entry late
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry late -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry rarely
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry rarely -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry zeros
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry zeros -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry part
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry part -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry size
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry size -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry freed
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry freed -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry aliased
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry aliased -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry address
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry address -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry new_address
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry new_address -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry string
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry string -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry selected
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry selected -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry uninitialised
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry uninitialised -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry one_side
// VERDICT: unsafe
// RUN: run -O0 --read-sets always --search dfs --entry one_side -DOTHER_SIDE
// VERDICT: unsafe
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <symjit.h>

// The effect keeps a branch from being merged.
static int flip(void) {
    if (symjit_bool("flip")) {
        free(malloc(1));
        return 1;
    }
    return 0;
}

// The first forks come before the watch starts, and the last has the states to compare.
#ifdef OTHER_SIDE
#define EITHER(good, bad) if (flip() | flip()) return; if (flip()) { good; } else { bad; } flip()
#else
#define EITHER(good, bad) if (flip() | flip()) return; if (flip()) { bad; } else { good; } flip()
#endif

static char bytes[200], *first, *second;
static uintptr_t number;

void late(void) {
    EITHER(bytes[0] = 1, bytes[0] = 2);
    flip(), flip();
    symjit_assert(bytes[0] == 1);
}

void rarely(void) {
    EITHER(bytes[0] = 1, bytes[0] = 2);
    if (flip() && !flip()) symjit_assert(bytes[0] == 1);
}

// One state has never touched the chunk, and reading a neighbour fills it with zeros.
void zeros(void) {
    EITHER(, bytes[130] = 1);
    symjit_assert(bytes[129] + bytes[130] == 0);
}

void part(void) {
    EITHER(number = 0x100, number = 0x200);
    *(char *)&number = 0;
    symjit_assert(number == 0x100);
}

void size(void) {
    EITHER(first = malloc(2), first = malloc(1));
    first[1] = 0;
}

void freed(void) {
    first = malloc(1);
    EITHER(, free(first));
    *first = 0;
}

void aliased(void) {
    first = calloc(1, 1);
    EITHER(second = calloc(1, 1), second = first);
    *first = 1;
    symjit_assert(*second == 0);
}

void address(void) {
    first = malloc(1), second = malloc(1);
    number = first < second;
    EITHER(, char *old = first; first = second; second = old);
    symjit_assert((first < second) == number);
}

void new_address(void) {
    number = (uintptr_t)malloc(1), first = malloc(1), second = malloc(1);
    EITHER(free(first), free(second));
    symjit_assert((uintptr_t)malloc(1) >> 41 == (number >> 41) + 1);
}

void string(void) {
    EITHER(strcpy(bytes, "ab"), strcpy(bytes, "abc"));
    symjit_assert(strlen(bytes) == 2);
}

void selected(void) {
    EITHER(bytes[3] = 0, bytes[3] = 1);
    symjit_assert(bytes[symjit_range(0, 8, "index")] == 0);
}

void uninitialised(void) {
    first = malloc(1);
    EITHER(*first = 0, );
    symjit_assert(*first == 0);
}

// A merged branch overwrites the difference on only one of its sides.
void one_side(void) {
    EITHER(bytes[0] = 1, bytes[0] = 2);
    if (symjit_bool("overwrites")) bytes[0] = 1;
    flip();
    symjit_assert(bytes[0] == 1);
}
