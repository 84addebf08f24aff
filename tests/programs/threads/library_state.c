// What threads share inside the C library.
// RUN: run --entry last_thread_exits
// VERDICT: unsafe
// CHECK: error[assert]
// RUN: run --entry main_ends_last
// VERDICT: safe
// RUN: run --entry two_register
// VERDICT: safe
// RUN: run --check all --entry two_register
// VERDICT: safe
// RUN: run --entry clock_goes_on
// VERDICT: safe
// RUN: run --check race --entry tokens
// VERDICT: unsafe
// CHECK: error[race]
// CHECK: strtok
// RUN: run --check race --entry dice
// VERDICT: safe
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <symjit.h>
#include <time.h>

atomic_int count;

static void beside(void *(*routine)(void *)) {
    pthread_t thread;
    pthread_create(&thread, NULL, routine, NULL);
    routine(NULL);
    pthread_join(thread, NULL);
}

static void bump(void) { count++; }
static void expect_two(void) { symjit_assert(count == 2); }
static void *bump_once(void *unused) { return bump(), NULL; }
static void *register_bump(void *unused) { return atexit(bump), NULL; }
static void *roll(void *unused) { return rand(), NULL; }

static void *read_clock(void *unused) {
    clock_t earlier = clock();
    symjit_assert(clock() >= earlier);
    return NULL;
}

static void *split(void *unused) {
    char words[] = "a b";
    return strtok(words, " "), NULL;
}

void last_thread_exits(void) {
    pthread_t thread;
    atexit(expect_two);
    pthread_create(&thread, NULL, bump_once, NULL);
    pthread_exit(NULL);
}

void main_ends_last(void) { atexit(expect_two), beside(bump_once), pthread_exit(NULL); }
void two_register(void) { atexit(expect_two), beside(register_bump); }
void clock_goes_on(void) { beside(read_clock); }
void tokens(void) { beside(split); }
void dice(void) { beside(roll); }
