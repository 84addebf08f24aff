// RUN: run
// VERDICT: safe
// RUN: run --memory-model tso
// VERDICT: unsafe
// CHECK: seen[0] || seen[1]
// RUN: run --memory-model tso -DCOPY
// VERDICT: unsafe
// RUN: run --memory-model tso "-DBETWEEN=atomic_thread_fence(memory_order_acq_rel)"
// VERDICT: unsafe
// RUN: run --memory-model tso "-DBETWEEN=atomic_thread_fence(memory_order_seq_cst)"
// VERDICT: safe
// CHECK: memory is ordered as on x86
// RUN: run --memory-model tso -DBETWEEN=count++
// VERDICT: safe
// RUN: run --memory-model tso --check uninit
// EXIT: 2
#include <assert.h>
#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

#ifndef BETWEEN
#define BETWEEN
#endif

static volatile int flags[2], seen[2];
static volatile union { int whole; char bytes[4]; } message;
static atomic_int count;

static void *work(void *argument) {
    long own = (long)argument;
    if (own) {
        /* A thread sees its own stores, also in parts. */
        message.whole = 0x01010101, message.bytes[1] = 2;
        assert(message.whole == 0x01010201 && message.bytes[2] == 1);
    }
#ifdef COPY
    memcpy((int *)&flags[own], &(int){1}, sizeof(int));
#else
    flags[own] = 1;
#endif
    BETWEEN;
    seen[own] = flags[!own];
    /* One thread's stores arrive in order. */
    if (!own && seen[own]) assert(message.whole == 0x01010201);
    return NULL;
}

int main(void) {
    pthread_t other;
    pthread_create(&other, NULL, work, (void *)1);
    work(NULL);
    pthread_join(other, NULL);
    assert(seen[0] || seen[1]);
}
