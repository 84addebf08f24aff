// RUN: run -DWAKES=2
// VERDICT: unsafe
// CHECK: spurious wake-up
// RUN: run
// VERDICT: safe
// CHECK-NOT: at most one
// A program that looks at an address never repeats a state, and so gets one spurious event.
// RUN: run -DLOOKS
// VERDICT: safe
// CHECK: at most one wake-up
// RUN: run -DLOOKS -DWAKES=1
// VERDICT: unsafe
#include <assert.h>
#include <pthread.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static int is_ready;
static volatile long hash;

static void *prepare(void *unused) {
    pthread_mutex_lock(&lock);
    is_ready = 1;
    pthread_cond_signal(&changed);
    pthread_mutex_unlock(&lock);
    return NULL;
}

int main(void) {
    pthread_t thread;
#ifdef LOOKS
    hash = (long)&thread % 1000003;
#endif
    pthread_create(&thread, NULL, prepare, NULL);
    pthread_mutex_lock(&lock);
#ifdef WAKES
    for (int i = 0; i < WAKES && !is_ready; i++) pthread_cond_wait(&changed, &lock);
#else
    while (!is_ready) pthread_cond_wait(&changed, &lock);
#endif
    assert(is_ready);
    pthread_mutex_unlock(&lock);
    pthread_join(thread, NULL);
}
