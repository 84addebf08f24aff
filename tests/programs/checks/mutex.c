// What POSIX leaves undefined about locks.
// RUN: run --check default,mutex --entry unheld
// VERDICT: unsafe
// CHECK: error[mutex]: misuse of a lock: a thread unlocks a mutex that it does not hold
// RUN: run --entry unheld
// VERDICT: safe
// RUN: run --check default,mutex --entry anothers
// VERDICT: unsafe
// CHECK: does not hold
// RUN: run --check default,mutex --entry destroy_locked
// VERDICT: unsafe
// CHECK: destroyed while it is locked
// RUN: run --check default,mutex --entry use_destroyed
// VERDICT: unsafe
// CHECK: has been destroyed
// RUN: run --check default,mutex --entry wait_unheld
// VERDICT: unsafe
// CHECK: does not hold
// RUN: run --check default,mutex --entry anothers_read_lock
// VERDICT: unsafe
// CHECK: a read-write lock that it does not hold
// RUN: run --check default,mutex --entry unheld_spin_lock
// VERDICT: unsafe
// CHECK: a spin lock
// RUN: run --check all --entry proper
// VERDICT: safe
#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <symjit.h>

pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER, checking = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;

static void in_thread(void *(*routine)(void *)) {
    pthread_t thread;
    pthread_create(&thread, NULL, routine, NULL);
    pthread_join(thread, NULL);
}

static void *unlock(void *unused) { return pthread_mutex_unlock(&mutex), NULL; }
static void *stop_reading(void *unused) { return pthread_rwlock_unlock(&lock), NULL; }
static void *read_too(void *unused) { return pthread_rwlock_rdlock(&lock), stop_reading(NULL); }

void unheld(void) { pthread_mutex_unlock(&mutex); }
void anothers(void) { pthread_mutex_lock(&mutex), in_thread(unlock); }
void destroy_locked(void) { pthread_mutex_lock(&mutex), pthread_mutex_destroy(&mutex); }
void use_destroyed(void) { pthread_mutex_destroy(&mutex), pthread_mutex_lock(&mutex); }
void wait_unheld(void) { pthread_cond_wait(&condition, &mutex); }
void anothers_read_lock(void) { pthread_rwlock_rdlock(&lock), in_thread(stop_reading); }

void unheld_spin_lock(void) {
    pthread_spinlock_t spin;
    pthread_spin_init(&spin, 0);
    pthread_spin_unlock(&spin);
}

void proper(void) {
    symjit_assert(pthread_mutex_unlock(&checking) == EPERM);
    pthread_mutex_destroy(&mutex), pthread_mutex_init(&mutex, NULL);
    pthread_mutex_lock(&mutex), pthread_mutex_unlock(&mutex);
    pthread_rwlock_rdlock(&lock), pthread_rwlock_rdlock(&lock);
    in_thread(read_too);
    pthread_rwlock_unlock(&lock), pthread_rwlock_unlock(&lock);
    pthread_rwlock_wrlock(&lock), pthread_rwlock_unlock(&lock);
    symjit_assert(pthread_rwlock_destroy(&lock) == 0);
}
