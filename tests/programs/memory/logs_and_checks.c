// What reads memory on its own must heed the logs: the checks, state matching, merging and threads.
// RUN: run -O0 --entry holds --check default,leak
// VERDICT: safe
// RUN: run -O0 --entry holds --check default,leak -DBUG
// VERDICT: unsafe
// CHECK: is never freed
// RUN: run -O0 --entry cut_off --check default,leak
// VERDICT: unsafe
// CHECK: is never freed
// RUN: run -O0 --entry masks --check default,uninit
// VERDICT: safe
// RUN: run -O0 --entry masks --check default,uninit -DBUG
// VERDICT: unsafe
// CHECK: error[uninit]
// RUN: run -O0 --entry differ_in_log --merge off --keep-going
// VERDICT: unsafe
// CHECK: != 1
// RUN: run -O0 --entry differ_in_log --merge off --keep-going
// VERDICT: unsafe
// CHECK: != 2
// RUN: run -O0 --entry differ_in_log --keep-going
// VERDICT: unsafe
// CHECK: != 1
// RUN: run -O0 --entry differ_in_log --keep-going
// VERDICT: unsafe
// CHECK: != 2
// RUN: run -O0 --entry differ_in_reads
// VERDICT: safe
// RUN: run -O0 --entry endless --no-abstract-proofs
// VERDICT: safe
// RUN: run -O0 --entry threads
// VERDICT: unsafe
// RUN: run -O0 --entry in_a_lattice --domain interval
// VERDICT: safe
#include <assert.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <symjit.h>

#ifndef BUG
#define BUG 0
#endif

static char bytes[1000];
static void *pointers[1000];
static void **block;

static int below(int limit) { return symjit_range(0, limit, "value"); }

void holds(void) {
    int i = below(1000), j = below(1000);
    symjit_assume(BUG || i != j);
    pointers[i] = malloc(1);
    pointers[j] = NULL;
}

void cut_off(void) {
    block = calloc(100, sizeof *block);
    block[50] = malloc(1);
    block = realloc(block, (50 + below(50)) * sizeof *block);
}

void masks(void) {
    int size = 1 + below(100000), count = below(size), i = below(size);
    char *source = malloc(size), *target = malloc(size);
    memset(source, 1, count);
    memcpy(target, source, size);
    if (i < count + BUG && target[i] == 2) abort();
}

void differ_in_log(void) {
    int i = below(1000);
    if (symjit_bool("side")) bytes[i] = 1; else bytes[i] = 2;
    while (symjit_bool("waits")) {}
    assert(bytes[i] != 1);
    assert(bytes[i] != 2);
}

void differ_in_reads(void) {
    char *garbage = malloc(1000), seen;
    int i = below(1000), j = below(1000), side = symjit_bool("side");
    garbage[below(1000)] = 0;
    if (side) seen = garbage[i]; else seen = garbage[j];
    assert(seen == garbage[side ? i : j]);
}

void endless(void) {
    int i = below(1000);
    bytes[i] = 1;
    for (;;) if (symjit_bool("looks")) assert(bytes[i] == 1);
}

static void *writes(void *index) {
    bytes[(long)index] = 1;
    return NULL;
}

void threads(void) {
    pthread_t thread;
    long i = below(1000);
    pthread_create(&thread, NULL, writes, (void *)i);
    bytes[i] = 2;
    pthread_join(thread, NULL);
    assert(bytes[i] == 1);
}

void in_a_lattice(void) {
    while (symjit_bool("goes on")) bytes[below(100)] = 1;
    assert(bytes[200] == 0);
}
