/* Creating, joining and ending threads. A pthread_t is the thread's number plus one. */
#include "thread.h"

enum { JOINABLE = ON_APPLE, DETACHED = JOINABLE + 1 };

/* A free entry is all zeros, so that states do not differ by the threads that they once had. */
static struct thread {
    void *(*routine)(void *);
    void *value; /* The argument, and later the result. */
    int is_used, is_done;
    int id; /* Set once it is waited for, so that the runtime knows for whom. */
    int is_detached;
} threads[MAX_THREADS];

/* Where threads are only counted, this holds the newest until it starts, and there is no table. */
static struct thread newest;

/* How many threads have not ended, less one. */
static int others;

struct cancellation __symjit_cancellations[MAX_THREADS];

void (*__symjit_thread_exit_hook)(void), (*__symjit_cancel_hook)(void), (*__symjit_cleanup_hook)(void *);
extern void (*__symjit_thread_local_hook)(void), (*__symjit_exit_hook)(void);

struct attributes {
    int detach_state;
    size_t stack_size;
};

INLINE void release(struct thread *thread) {
    thread->routine = NULL;
    thread->value = NULL;
    thread->is_used = thread->is_done = thread->id = thread->is_detached = 0;
    if (__symjit_has_cancellation()) __symjit_fill(&__symjit_cancellations[thread - threads], 0, sizeof(struct cancellation));
}

/* What runs as a thread ends is not cancelled. */
INLINE void disable_cancellation(void) {
    own_cancellation()->is_disabled = true;
    own_cancellation()->is_due = false;
}

NOINLINE void __symjit_thread_finish(void *result) {
    if (__symjit_threads_are_anonymous()) {
        /* They would run in the last thread to end, and no thread can tell that it is the last. */
        if (__symjit_thread_local_hook || __symjit_thread_exit_hook || __symjit_exit_hook) unsupported("handlers at a thread's end");
        __symjit_thread_exit();
    }
    struct thread *thread = &threads[self() - 1];
    if (__symjit_has_cancellation()) disable_cancellation();
    if (__symjit_thread_local_hook) __symjit_thread_local_hook();
    if (__symjit_thread_exit_hook) __symjit_thread_exit_hook();
    step(thread);
    __symjit_publish(result);
    thread->routine = NULL;
    thread->value = result;
    thread->is_done = 1;
    if (thread->is_detached) release(thread);
    if (others--) __symjit_thread_exit();
    /* The last thread calls exit(0). */
    others = 0;
    if (__symjit_exit_hook) __symjit_exit_hook();
    __symjit_exit(0);
}

void __symjit_thread_main(void) {
    struct thread *thread = __symjit_threads_are_anonymous() ? &newest : &threads[self() - 1];
    void *(*routine)(void *) = thread->routine, *argument = thread->value;
    /* Then only the thread can reach it, if its creator has let it go. */
    thread->value = NULL;
    if (__symjit_threads_are_anonymous()) thread->routine = NULL;
    __symjit_thread_finish(routine(argument));
}

__attribute__((weak)) void __symjit_thread_leave(void *result) {
    if (__symjit_cleanup_hook) __symjit_cleanup_hook(result);
    __symjit_thread_finish(result);
}

NORETURN void pthread_exit(void *result) {
    if (__symjit_has_cancellation()) disable_cancellation();
    __symjit_thread_leave(result);
}

int pthread_create(pthread_t *id, const void *given, void *(*routine)(void *), void *argument) {
    const struct attributes *attributes = given;
    if (__symjit_threads_are_anonymous()) {
        if (newest.routine) unsupported("starting two threads in one step");
        step(&newest);
        __symjit_publish(argument);
        GIVE(id, ARBITRARY(pthread_t, "thread", 0));
        newest.routine = routine, newest.value = argument;
        __symjit_spawn(__symjit_thread_self() % 2 + 1, __symjit_thread_main);
        __symjit_switch();
        return 0;
    }
    step(threads);
    size_t number = 1;
    while (threads[number].is_used)
        if (++number == MAX_THREADS) unsupported("more than 4095 threads that are not joined");
    struct thread *thread = &threads[number];
    thread->is_used = 1;
    thread->is_detached = attributes && attributes->detach_state == DETACHED;
    thread->routine = routine;
    thread->value = argument;
    __symjit_publish(argument);
    GIVE(id, number + 1);
    others++;
    __symjit_spawn(number, __symjit_thread_main);
    return 0;
}

/* Waiting for a thread that is not there, or detaching it, is undefined. */
INLINE struct thread *joinable(pthread_t id) {
    if (id - 1 >= MAX_THREADS || (id > 1 && !threads[id - 1].is_used) || threads[id - 1].is_detached)
        __symjit_fail(FAULT_MEMORY, "a thread that does not exist, or is detached, is joined or detached");
    return &threads[id - 1];
}

int pthread_join(pthread_t id, void **result) {
    if (id == (pthread_t)self()) return EDEADLK;
    step(threads);
    struct thread *thread = joinable(id);
    if (!is_cancellable()) {
        thread->id = id;
        __symjit_await(&thread->is_done, 0, false, 1, 2);
    } else if (await_other_or_cancel(&thread->is_done, 0) && (!thread->is_done || ARBITRARY(unsigned char, "cancellation acts here", 0))) {
        __symjit_cancel_hook();
    }
    void *value = thread->value;
    release(thread);
    if (result) GIVE(result, value);
    return 0;
}

int pthread_detach(pthread_t id) {
    if (__symjit_threads_are_anonymous()) unsupported("telling threads apart");
    step(threads);
    struct thread *thread = joinable(id);
    thread->is_detached = 1;
    if (thread->is_done) release(thread);
    return 0;
}

static void leave_as_cancelled(void) {
    disable_cancellation();
    __symjit_thread_leave((void *)-1);
}

int pthread_cancel(pthread_t id) {
    if (__symjit_threads_are_anonymous()) unsupported("telling threads apart");
    step(threads);
    if (id - 1 >= MAX_THREADS || (id > 1 && !threads[id - 1].is_used))
        __symjit_fail(FAULT_MEMORY, "a thread that does not exist is cancelled");
    struct cancellation *cancellation = &__symjit_cancellations[id - 1];
    __symjit_cancel_hook = leave_as_cancelled;
    cancellation->is_requested = true;
    cancellation->is_due = !cancellation->is_disabled;
    return 0;
}

/* No process forks, so the handlers never run. */
int pthread_atfork(void (*before)(void), void (*in_parent)(void), void (*in_child)(void)) { return 0; }

/* A name is only for debuggers. */
#if ON_LINUX
int pthread_setname_np(pthread_t id, const char *name) {
    for (int length = 0; name[length]; length++)
        if (length == 15) return ERANGE;
    return 0;
}
#endif

int pthread_attr_init(struct attributes *attributes) {
    attributes->detach_state = JOINABLE;
    attributes->stack_size = ON_APPLE ? 512 << 10 : 8 << 20;
    return 0;
}

int pthread_attr_destroy(struct attributes *attributes) { return 0; }

int pthread_attr_setdetachstate(struct attributes *attributes, int state) {
    if ((unsigned)state - JOINABLE > 1) return EINVAL;
    attributes->detach_state = state;
    return 0;
}

int pthread_attr_getdetachstate(const struct attributes *attributes, int *state) {
    GIVE(state, attributes->detach_state);
    return 0;
}

int pthread_attr_setstacksize(struct attributes *attributes, size_t size) {
    attributes->stack_size = size;
    return 0;
}

int pthread_attr_getstacksize(const struct attributes *attributes, size_t *size) {
    GIVE(size, attributes->stack_size);
    return 0;
}

/* Every schedule is explored, so hints to the scheduler change nothing. */
int pthread_attr_setscope(struct attributes *attributes, int scope) { return 0; }
int pthread_attr_setinheritsched(struct attributes *attributes, int inherit) { return 0; }
int pthread_attr_setschedpolicy(struct attributes *attributes, int policy) { return 0; }
