// `malloc` and its kin give null for more than an object can have.
// RUN: run -O0 --entry checked
// VERDICT: safe
// CHECK: assuming: an allocation of 2 GiB or more gives null
// RUN: run -O0 --entry unchecked
// VERDICT: unsafe
// CHECK: through a null pointer, after an allocation of
// RUN: run -O0 --entry keeps_the_old --check default,leak
// VERDICT: safe
// RUN: run -O0 --entry overflows
// VERDICT: safe
// RUN: run -O0 --entry on_stack
// VERDICT: unknown
// CHECK: incomplete[object-size]
// RUN: run -O0 --entry checked --check default,uninit
// VERDICT: unknown
// CHECK: an object can have 1 GiB or more
#include <assert.h>
#include <stdlib.h>
#include <symjit.h>

void checked(void) {
    size_t size = symjit_ulong("size");
    char *block = malloc(size);
    assert(!block == (size >= 1ul << 31));
    free(block);
}

void unchecked(void) {
    size_t size = symjit_ulong("size");
    char *block = malloc(size);
    if (size) block[0] = 1;
}

void keeps_the_old(void) {
    char *old = calloc(1, 1), *new = realloc(old, symjit_ulong("size") | 1);
    assert(*(new ? new : old) == 0);
    free(new ? new : old);
}

void overflows(void) { assert(!calloc(symjit_ulong("count") | 1ul << 62, 4)); }

void on_stack(void) {
    volatile char array[symjit_ulong("size") | 1];
    array[0] = 1;
}
