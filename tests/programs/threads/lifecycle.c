// RUN: run --check default,race
// VERDICT: safe
// RUN: run -DJOIN_DETACHED
// VERDICT: unsafe
// CHECK: is detached
// RUN: run -DOUTLIVE_MAIN
// VERDICT: unsafe
// CHECK: thread 0 runs to its end
#include <pthread.h>
#include <symjit.h>

static pthread_t seen;

static void *leave_early(void *argument) {
    seen = pthread_self();
    ++*(unsigned *)argument;
    pthread_exit(argument);
    symjit_fail("the thread goes on");
}

static void *idle(void *argument) { return 0; }

static void *outlive(void *main_thread) {
    pthread_join((pthread_t)main_thread, 0);
    symjit_fail("main has ended");
}

int main(void) {
    unsigned x = symjit_uint("x"), cell = x;
    pthread_t thread;
    void *result;
    pthread_create(&thread, 0, leave_early, &cell);
    symjit_assert(!pthread_equal(thread, pthread_self()));
    pthread_join(thread, &result);
    symjit_assert(result == &cell && cell == x + 1 && pthread_equal(seen, thread));

    pthread_create(&thread, 0, idle, 0);
    symjit_assert(pthread_detach(thread) == 0);

    pthread_attr_t attributes;
    int state;
    pthread_attr_init(&attributes);
    pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
    pthread_attr_getdetachstate(&attributes, &state);
    symjit_assert(state == PTHREAD_CREATE_DETACHED);
    pthread_create(&thread, &attributes, idle, 0);
    pthread_attr_destroy(&attributes);
#ifdef JOIN_DETACHED
    pthread_join(thread, 0);
#endif
#ifdef OUTLIVE_MAIN
    pthread_create(&thread, 0, outlive, (void *)pthread_self());
    pthread_exit(0);
#endif
}
