/* Thread-specific data. */
#include "thread.h"

#if ON_APPLE
typedef unsigned long pthread_key_t;
#else
typedef unsigned pthread_key_t;
#endif

enum { MAX_KEYS = 128, DESTRUCTOR_ROUNDS = 4 };

/* A deleted key is not used again, so that no thread finds an old value under a new key. */
static struct {
    unsigned count;
    void (*destructors[MAX_KEYS])(void *);
} keys;

static __thread void *values[MAX_KEYS];

static void run_destructors(void) {
    for (int round = 0; round < DESTRUCTOR_ROUNDS; round++) {
        for (unsigned key = 0; key < keys.count; key++) {
            void *value = values[key];
            if (!value) continue;
            step(&keys);
            values[key] = NULL;
            if (keys.destructors[key]) keys.destructors[key](value);
        }
    }
}

int pthread_key_create(pthread_key_t *key, void (*destructor)(void *)) {
    step(&keys);
    if (keys.count == MAX_KEYS) unsupported("more than 128 calls of pthread_key_create");
    unsigned number = keys.count++;
    keys.destructors[number] = destructor;
    __symjit_thread_exit_hook = run_destructors;
    GIVE(key, number);
    return 0;
}

int pthread_key_delete(pthread_key_t key) {
    step(&keys);
    if (key >= keys.count) return EINVAL;
    keys.destructors[key] = NULL;
    return 0;
}

int pthread_setspecific(pthread_key_t key, void *value) {
    if (key >= keys.count) return EINVAL;
    __symjit_publish(value);
    values[key] = value;
    return 0;
}

void *pthread_getspecific(pthread_key_t key) { return key < MAX_KEYS ? values[key] : NULL; }
