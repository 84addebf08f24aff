// RUN: run --check default,race -DPARTIES=2
// VERDICT: safe
// RUN: run -DPARTIES=1
// VERDICT: unsafe
// CHECK: error[assert]
// RUN: run -DPARTIES=3
// VERDICT: unsafe
// CHECK: error[deadlock]
#include <pthread.h>
#include <symjit.h>

pthread_once_t once = PTHREAD_ONCE_INIT;
pthread_barrier_t barrier;
int initialisations, arrived[2], is_serial[2];

static void initialise(void) { initialisations++; }

static void *meet(void *argument) {
    long own = (long)argument;
    pthread_once(&once, initialise);
    symjit_assert(initialisations == 1);
    arrived[own] = 1;
    is_serial[own] = pthread_barrier_wait(&barrier) == PTHREAD_BARRIER_SERIAL_THREAD;
    symjit_assert(arrived[1 - own]);
    return 0;
}

int main(void) {
    pthread_t thread;
    pthread_barrier_init(&barrier, 0, PARTIES);
    pthread_create(&thread, 0, meet, (void *)1);
    meet(0);
    pthread_join(thread, 0);
    symjit_assert(is_serial[0] + is_serial[1] == 1);
}
