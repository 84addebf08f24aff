// RUN: run --check default,mutex
// VERDICT: safe
// RUN: run -DNO_HANDLER
// VERDICT: unsafe
// CHECK: error[deadlock]
// RUN: run -DANYWHERE
// VERDICT: unsafe
// CHECK: first == second
// RUN: run -DPRINTING
// VERDICT: unsafe
// CHECK: first == second
#include <assert.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdio.h>
#include <symjit.h>
#include <unistd.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t never = PTHREAD_COND_INITIALIZER;
static sem_t empty;
static volatile int order, first, second;

static void unlock(void *mutex) {
#ifndef NO_HANDLER
    pthread_mutex_unlock(mutex);
#endif
}

static void note(void *digit) { order = 10 * order + (long)digit; }

static void *wait_for_ever(void *unused) {
    pthread_mutex_lock(&lock);
    pthread_cleanup_push(unlock, &lock);
    for (;;) pthread_cond_wait(&never, &lock);
    pthread_cleanup_pop(1);
}

static void *take(void *unused) { return (void *)(long)sem_wait(&empty); }

static void *flip(void *unused) {
#ifdef ANYWHERE
    pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
#endif
    for (;;) {
        first = !first;
#ifdef PRINTING
        puts("half way");
#endif
        second = first;
        sleep(1);
    }
}

/* It is cancelled only where it allows that, and its handlers run from the inside out. */
static void *guarded(void *unused) {
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
    pthread_cleanup_push(note, (void *)1);
    pthread_cleanup_push(note, (void *)9);
    pthread_testcancel();
    pthread_cleanup_pop(0);
    pthread_cleanup_push(note, (void *)2);
    pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);
    pthread_testcancel();
    pthread_exit(PTHREAD_CANCELED);
    pthread_cleanup_pop(0);
    pthread_cleanup_pop(0);
}

int main(void) {
    void *(*routines[])(void *) = {wait_for_ever, take, flip, guarded}, *result;
    int part = symjit_range(0, 4, "part");
    pthread_t thread;
    sem_init(&empty, 0, 0);
    pthread_create(&thread, NULL, routines[part], NULL);
    pthread_cancel(thread);
    pthread_join(thread, &result);
    pthread_mutex_lock(&lock);
    assert(result == PTHREAD_CANCELED && order == (part == 3 ? 21 : 0));
    assert(first == second);
}
