// RUN: run --check all -DLOCAL=_Thread_local
// VERDICT: safe
// RUN: run -DLOCAL=
// VERDICT: unsafe
#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <symjit.h>

LOCAL int own[2] = {0, 7};
pthread_key_t key;

static void *work(void *unused) {
    int x = symjit_int("x");
    symjit_assert(own[1] == 7 && !pthread_getspecific(key));
    int *cell = malloc(sizeof *cell);
    errno = own[1] = *cell = x;
    pthread_setspecific(key, cell);
    symjit_assert(*(int *)pthread_getspecific(key) == x && own[1] == x && errno == x);
    return 0;
}

int main(void) {
    pthread_t threads[2];
    pthread_key_create(&key, free);
    for (int i = 0; i < 2; i++) pthread_create(&threads[i], 0, work, 0);
    for (int i = 0; i < 2; i++) pthread_join(threads[i], 0);
}
