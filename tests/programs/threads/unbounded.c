// Threads are created without end, and the error needs three of them.
// RUN: run
// VERDICT: unsafe
#include <pthread.h>
#include <symjit.h>

volatile int inside;

static void *visit(void *unused) {
    symjit_assert(++inside < 3);
    inside--;
    return 0;
}

int main(void) {
    for (pthread_t thread;;) pthread_create(&thread, 0, visit, 0);
}
