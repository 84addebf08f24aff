// Mutual exclusion in endless loops is proved, and lost if two stores change places.
// RUN: run --check default,race
// VERDICT: safe
// CHECK: states matched
// RUN: run -DSWAPPED
// VERDICT: unsafe
#include <pthread.h>
#include <symjit.h>

_Atomic int wants[2], turn;
volatile int inside;

static void *compete(void *argument) {
    for (int own = (long)argument, other = 1 - own;;) {
#ifdef SWAPPED
        turn = other, wants[own] = 1;
#else
        wants[own] = 1, turn = other;
#endif
        while (wants[other] && turn == other) {}
        symjit_assert(++inside == 1);
        inside--;
        wants[own] = 0;
    }
}

int main(void) {
    pthread_t thread;
    pthread_create(&thread, 0, compete, (void *)1);
    compete(0);
}
