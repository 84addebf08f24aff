/* <threads.h>, over POSIX's threads as in glibc. */
#include "thread.h"

#if ON_LINUX
enum { SUCCESS, BUSY, ERROR, TIMED_OUT = 4 };
enum { MTX_RECURSIVE = 1 };

INLINE int outcome(int error) { return !error ? SUCCESS : error == EBUSY ? BUSY : error == ETIMEDOUT ? TIMED_OUT : ERROR; }

struct start {
    int (*routine)(void *);
    void *argument;
};

static void *run(void *given) {
    struct start start = *(struct start *)given;
    unreserve(given);
    return (void *)(intptr_t)start.routine(start.argument);
}

int thrd_create(pthread_t *id, int (*routine)(void *), void *argument) {
    struct start *start = reserve(sizeof *start);
    start->routine = routine, start->argument = argument;
    __symjit_publish(argument);
    return outcome(pthread_create(id, NULL, run, start));
}

int thrd_join(pthread_t id, int *result) {
    void *value;
    int error = pthread_join(id, &value);
    if (result && !error) GIVE(result, (int)(intptr_t)value);
    return outcome(error);
}

NORETURN void pthread_exit(void *result);
int nanosleep(const struct timespec *span, struct timespec *rest);
int pthread_mutex_init(void *mutex, const int *kind), pthread_cond_init(void *condition, const void *attributes);
int pthread_once(int *state, void (*routine)(void)), pthread_key_delete(unsigned key);
void *pthread_getspecific(unsigned key);

NORETURN void thrd_exit(int result) { pthread_exit((void *)(intptr_t)result); }
pthread_t thrd_current(void) { return self(); }
int thrd_equal(pthread_t first, pthread_t second) { return first == second; }
int thrd_detach(pthread_t id) { return outcome(pthread_detach(id)); }
void thrd_yield(void) {}
int thrd_sleep(const struct timespec *span, struct timespec *rest) { return nanosleep(span, rest) ? -2 : 0; }

int mtx_init(void *mutex, int type) {
    int kind = type & MTX_RECURSIVE;
    return outcome(pthread_mutex_init(mutex, &kind));
}

int cnd_init(void *condition) { return outcome(pthread_cond_init(condition, NULL)); }
void call_once(int *state, void (*routine)(void)) { pthread_once(state, routine); }
void tss_delete(unsigned key) { pthread_key_delete(key); }
void *tss_get(unsigned key) { return pthread_getspecific(key); }

#define SAME(name, posix, parameters, arguments) \
    int posix parameters;                        \
    int name parameters { return outcome(posix arguments); }

SAME(mtx_lock, pthread_mutex_lock, (void *mutex), (mutex))
SAME(mtx_trylock, pthread_mutex_trylock, (void *mutex), (mutex))
SAME(mtx_timedlock, pthread_mutex_timedlock, (void *mutex, const void *deadline), (mutex, deadline))
SAME(mtx_unlock, pthread_mutex_unlock, (void *mutex), (mutex))
SAME(cnd_signal, pthread_cond_signal, (void *condition), (condition))
SAME(cnd_broadcast, pthread_cond_broadcast, (void *condition), (condition))
SAME(cnd_wait, pthread_cond_wait, (void *condition, void *mutex), (condition, mutex))
SAME(cnd_timedwait, pthread_cond_timedwait, (void *condition, void *mutex, const void *deadline), (condition, mutex, deadline))
SAME(tss_create, pthread_key_create, (unsigned *key, void (*destructor)(void *)), (key, destructor))
SAME(tss_set, pthread_setspecific, (unsigned key, void *value), (key, value))

int pthread_mutex_destroy(void *mutex), pthread_cond_destroy(void *condition);

void mtx_destroy(void *mutex) { pthread_mutex_destroy(mutex); }
void cnd_destroy(void *condition) { pthread_cond_destroy(condition); }
#endif
