/* Two threads add one each. Is the sum two? */
#include <pthread.h>
#include <symjit.h>

int counter;

void *add_one(void *unused) {
    int seen = counter;
    counter = seen + 1;
    return unused;
}

int main(void) {
    pthread_t other;
    pthread_create(&other, 0, add_one, 0);
    add_one(0);
    pthread_join(other, 0);
    symjit_assert(counter == 2);
    return 0;
}
