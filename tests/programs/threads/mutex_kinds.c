// What a second lock by the same thread does.
// RUN: run -DKIND=PTHREAD_MUTEX_RECURSIVE -DSTATUS=0
// VERDICT: safe
// RUN: run -DKIND=PTHREAD_MUTEX_ERRORCHECK -DSTATUS=EDEADLK
// VERDICT: safe
// RUN: run -DKIND=PTHREAD_MUTEX_NORMAL -DSTATUS=0
// VERDICT: unsafe
// CHECK: thread 0 waits for ever
#include <errno.h>
#include <pthread.h>
#include <symjit.h>

int main(void) {
    pthread_mutexattr_t attributes;
    pthread_mutex_t mutex;
    pthread_mutexattr_init(&attributes);
    pthread_mutexattr_settype(&attributes, KIND);
    pthread_mutex_init(&mutex, &attributes);
    pthread_mutex_lock(&mutex);
    symjit_assert(pthread_mutex_lock(&mutex) == STATUS);
    if (STATUS == 0) pthread_mutex_unlock(&mutex);
    symjit_assert(pthread_mutex_destroy(&mutex) == EBUSY);
    symjit_assert(pthread_mutex_unlock(&mutex) == 0);
    symjit_assert(pthread_mutex_unlock(&mutex) == EPERM);
}
