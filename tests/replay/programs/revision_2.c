#include <assert.h>
#include <pthread.h>
#include <unistd.h>

#ifndef STEP
#define STEP 1
#endif

int count = 2 - 2 * STEP;

void *work(void *unused) {
    sleep(1); int seen = count; count = seen + STEP;
    return 0;
}

int main(void) {
    pthread_t first, second;
    pthread_create(&first, 0, work, 0);
    pthread_create(&second, 0, work, 0);
    pthread_join(first, 0);
    pthread_join(second, 0);
    assert(count == 2);
}
