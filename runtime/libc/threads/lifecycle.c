/* Creating, joining and ending threads. A pthread_t is the thread's number plus one. */
#include "thread.h"

enum { MAX_THREADS = 4096, JOINABLE = ON_APPLE, DETACHED = JOINABLE + 1 };

/* A free entry is all zeros, so that states do not differ by the threads that they once had. */
static struct thread {
    void *(*routine)(void *);
    void *value; /* The argument, and later the result. */
    int is_used, is_done;
    int id; /* Set once it is waited for, so that the runtime knows for whom. */
    int is_detached, cleanups;
} threads[MAX_THREADS];

/* How many threads have not ended, less one. */
static int others;

void (*__symjit_thread_exit_hook)(void);
extern void (*__symjit_thread_local_hook)(void), (*__symjit_exit_hook)(void);

struct attributes {
    int detach_state;
    size_t stack_size;
};

INLINE void release(struct thread *thread) {
    thread->routine = NULL;
    thread->value = NULL;
    thread->is_used = thread->is_done = thread->id = thread->is_detached = 0;
}

NOINLINE void __symjit_thread_finish(void *result) {
    struct thread *thread = &threads[self() - 1];
    if (thread->cleanups) unsupported("pthread_exit between pthread_cleanup_push and pthread_cleanup_pop");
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
    struct thread *thread = &threads[self() - 1];
    __symjit_thread_finish(thread->routine(thread->value));
}

/* A program with landing pads gets __symjit_pthread_exit_unwinding instead. */
NORETURN void pthread_exit(void *result) { __symjit_thread_finish(result); }

int pthread_create(pthread_t *id, const struct attributes *attributes, void *(*routine)(void *), void *argument) {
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
    thread->id = id;
    __symjit_await(&thread->is_done, 0, false, 1, 2);
    void *value = thread->value;
    release(thread);
    if (result) GIVE(result, value);
    return 0;
}

int pthread_detach(pthread_t id) {
    step(threads);
    struct thread *thread = joinable(id);
    thread->is_detached = 1;
    if (thread->is_done) release(thread);
    return 0;
}

/* What glibc's pthread_cleanup_push and pthread_cleanup_pop expand to. */
void __pthread_register_cancel(void *buffer) { threads[self() - 1].cleanups++; }
void __pthread_unregister_cancel(void *buffer) { threads[self() - 1].cleanups--; }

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
