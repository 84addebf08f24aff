// Each kind of lock keeps writers apart. A read lock does not.
// RUN: run --check all -DLOCK=pthread_mutex_lock(&mutex) -DUNLOCK=pthread_mutex_unlock(&mutex)
// VERDICT: safe
// RUN: run --check all -DLOCK=while(pthread_mutex_trylock(&mutex)) -DUNLOCK=pthread_mutex_unlock(&mutex)
// VERDICT: safe
// RUN: run --check all -DLOCK=pthread_spin_lock(&spin) -DUNLOCK=pthread_spin_unlock(&spin)
// VERDICT: safe
// RUN: run --check all -DLOCK=sem_wait(&semaphore) -DUNLOCK=sem_post(&semaphore)
// VERDICT: safe
// RUN: run --check all -DLOCK=pthread_rwlock_wrlock(&rwlock) -DUNLOCK=pthread_rwlock_unlock(&rwlock)
// VERDICT: safe
// RUN: run -DLOCK=pthread_rwlock_rdlock(&rwlock) -DUNLOCK=pthread_rwlock_unlock(&rwlock)
// VERDICT: unsafe
// CHECK: counter == 3
// RUN: run -DLOCK=sem_wait(&semaphore) -DUNLOCK=
// VERDICT: unsafe
// CHECK: error[deadlock]
#include <pthread.h>
#include <semaphore.h>
#include <symjit.h>

pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
pthread_rwlock_t rwlock = PTHREAD_RWLOCK_INITIALIZER;
pthread_spinlock_t spin;
sem_t semaphore;
int counter;

static void *increment(void *unused) {
    LOCK;
    counter++;
    UNLOCK;
    return 0;
}

int main(void) {
    pthread_t threads[3];
    pthread_spin_init(&spin, 0);
    sem_init(&semaphore, 0, 1);
    for (int i = 0; i < 3; i++) pthread_create(&threads[i], 0, increment, 0);
    for (int i = 0; i < 3; i++) pthread_join(threads[i], 0);
    symjit_assert(counter == 3);
}
