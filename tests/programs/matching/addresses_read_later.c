// Two states differ only in addresses, which the program reads after they have been compared.
// RUN: run -O0 --entry swapped --search dfs
// VERDICT: unsafe
// RUN: run -O0 --entry swapped --search dfs -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --entry freed --search dfs
// VERDICT: unsafe
// RUN: run -O0 --entry freed --search dfs -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --entry selected --search dfs
// VERDICT: unsafe
// RUN: run -O0 --entry selected --search dfs -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --entry both_abstract --search dfs
// VERDICT: unsafe
// RUN: run -O0 --entry both_abstract --search dfs -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --entry swapped --jobs 2
// VERDICT: unsafe
// RUN: run -O0 --entry allocated_by_threads
// VERDICT: unsafe
// RUN: run -O0 --entry allocated_by_threads -DOTHER_SIDE
// VERDICT: unsafe
// RUN: run -O0 --entry either_order
// VERDICT: safe
// CHECK: assuming: objects lie where symjit's allocator puts them
// Alignment and offsets are the same at every address, so this endless loop still closes.
// RUN: run -O0 --entry aligned
// VERDICT: safe
// CHECK-NOT: symjit's allocator
#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <symjit.h>

#ifdef OTHER_SIDE
#define BEFORE(a, b) ((b) < (a))
#else
#define BEFORE(a, b) ((a) < (b))
#endif

#define MAY_SWAP(a, b)         \
    if (symjit_bool("swap")) { \
        char *old = a;         \
        a = b, b = old;        \
    }
#define FORK() if (symjit_bool("leave")) exit(0)

void swapped(void) {
    char *a = malloc(1), *b = malloc(1);
    MAY_SWAP(a, b);
    FORK();
    symjit_assert(BEFORE((uintptr_t)a, (uintptr_t)b));
}

void freed(void) {
    char *a = malloc(1), *b = malloc(1);
    if (symjit_bool("in_order")) free(a), free(b);
    else free(b), free(a);
    FORK();
    a = malloc(1), b = malloc(1);
    symjit_assert(BEFORE(a, b));
}

void selected(void) {
    char *a = malloc(8), *b = malloc(8);
    MAY_SWAP(a, b);
    FORK();
    int offset = symjit_range(0, 8, "offset");
    union { char *pointer; uintptr_t number; } first = {a + offset}, second = {b + offset};
    symjit_assert(BEFORE(first.number, second.number));
}

void both_abstract(void) {
    char *a = malloc(8), *b = malloc(8);
    MAY_SWAP(a, b);
    FORK();
    int offset = symjit_range(0, 8, "offset");
    symjit_assert(BEFORE(a + offset, b + offset));
}

static volatile int first_step, second_step;

static void *allocate(void *unused) {
    second_step = 1;
    return malloc(1);
}

void allocated_by_threads(void) {
    pthread_t thread;
    void *theirs;
    pthread_create(&thread, NULL, allocate, NULL);
    first_step = 1;
    void *ours = malloc(1);
    pthread_join(thread, &theirs);
    symjit_assert(BEFORE(ours, theirs));
}

void either_order(void) {
    char *a = malloc(1), *b = malloc(1);
    while (symjit_bool("again")) {
        symjit_assert((a < b) != (b < a));
        MAY_SWAP(a, b);
    }
}

void aligned(void) {
    while (symjit_bool("again")) {
        char *block = malloc(8);
        symjit_assert(((uintptr_t)block & 7) == 0 && block < block + 4);
        free(block);
    }
}
