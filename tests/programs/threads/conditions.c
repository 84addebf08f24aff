// With two waiters, a signal leaves one asleep.
// RUN: run --check default,race -DWAKE=pthread_cond_broadcast
// VERDICT: safe
// RUN: run -DWAKE=pthread_cond_signal
// VERDICT: unsafe
// CHECK: error[deadlock]
// RUN: run -DWAKE=pthread_cond_broadcast -DIMPATIENT
// VERDICT: unsafe
// CHECK: the wait timed out
#include <pthread.h>
#include <symjit.h>

pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
int is_ready, message;

static void *receive(void *unused) {
    pthread_mutex_lock(&mutex);
    while (!is_ready) {
#ifdef IMPATIENT
        if (pthread_cond_timedwait(&changed, &mutex, &(struct timespec){0})) symjit_fail("the wait timed out");
#else
        pthread_cond_wait(&changed, &mutex);
#endif
    }
    pthread_mutex_unlock(&mutex);
    symjit_assert(message == 42);
    return 0;
}

int main(void) {
    pthread_t threads[2];
    for (int i = 0; i < 2; i++) pthread_create(&threads[i], 0, receive, 0);
    message = 42;
    pthread_mutex_lock(&mutex);
    is_ready = 1;
    WAKE(&changed);
    pthread_mutex_unlock(&mutex);
    for (int i = 0; i < 2; i++) pthread_join(threads[i], 0);
}
