/* What the thread library stands on.
 *
 * Code in this folder gets no scheduling points of its own, so whatever lies between two of the
 * services below is one indivisible step. */
#pragma once

#include "time.h"

#ifdef __cplusplus
extern "C" {
#endif

enum mode { MODE_WRITE = 1, MODE_ATOMIC = 2 };

SERVICE void __symjit_access(const void *pointer, word size, word mode, const void *variable);
SERVICE void __symjit_await(const int *pointer, word value, word equal, word holders, word holders_end);
SERVICE void __symjit_await_unless(const int *pointer, word value, word equal, const int *flag);
SERVICE void __symjit_publish(const void *pointer);
SERVICE void __symjit_spawn(word number, void (*entry)(void));
SERVICE word __symjit_thread_self(void);
SERVICE NORETURN void __symjit_thread_exit(void);

enum { EPERM = 1, ESRCH = 3, EBUSY = 16 };
enum { EAGAIN = ON_APPLE ? 35 : 11, EDEADLK = ON_APPLE ? 11 : 35, ETIMEDOUT = ON_APPLE ? 60 : 110 };

enum { MAX_THREADS = 4096 };

typedef uintptr_t pthread_t;

/* Lets other threads run, before a step that works on a synchronisation object. */
INLINE void step(const void *object) { __symjit_access(object, 1, MODE_WRITE | MODE_ATOMIC, NULL); }

/* Like `step`, but this thread runs again only when the word has that value, or another. */
INLINE void await_equal(const int *state, int value) { __symjit_await(state, (unsigned)value, true, 0, 0); }
INLINE void await_other(const int *state, int value) { __symjit_await(state, (unsigned)value, false, 0, 0); }

/* Waits until a word that names its owner is 0. */
INLINE void await_unowned(const int *owner) { __symjit_await(owner, 0, true, 0, 1); }

/* Reports what POSIX leaves undefined, if the `mutex` check is on. Otherwise the caller goes on as glibc does. */
#define MISUSE_IF(condition, what) \
    if (__symjit_checks_mutex() && (condition)) __symjit_fail(FAULT_MUTEX, what)

/* Writes a result to the caller's memory, as a step of its own. */
#define GIVE(target, value) (__symjit_access(target, sizeof *(target), MODE_WRITE, NULL), *(target) = (value))

/* Never 0, so that 0 can mean nobody. */
INLINE int self(void) {
    if (__symjit_threads_are_anonymous()) unsupported("telling threads apart");
    return __symjit_thread_self() + 1;
}

/* What a lock holds while this thread has it. */
INLINE int own_mark(void) { return __symjit_threads_are_anonymous() ? 1 : self(); }

/* The fields lie where the static initialisers leave zeros, or put the kind: glibc's in `kind`, and macOS's in the
 * signature. */
struct mutex {
    long signature;
    int owner;
    int depth;
    int kind;
};

int __symjit_mutex_lock(struct mutex *mutex);
int __symjit_mutex_release(struct mutex *mutex);

/* Ends the current thread, once nothing is left to unwind. */
NORETURN void __symjit_thread_finish(void *result);

/* Ends it as pthread_exit does. In a program with landing pads, preparation defines this to unwind. */
NORETURN void __symjit_thread_leave(void *result);

/* Whether something that may happen for no reason does. The name must start with "spurious ". */
#define SPURIOUS(name) (__symjit_has_spurious_events() && ARBITRARY(unsigned char, name, 0) && (__symjit_spurious(), true))

/* Makes the clocks agree that a wait has timed out. */
INLINE void time_out(int clock, const struct timespec *deadline) {
    if (__symjit_has_clock() && __symjit_since_revision_4()) __symjit_sleep_until(clock, deadline);
}

/* By thread. It is all zeros in a new one. */
extern struct cancellation {
    int is_due; /* It is requested and enabled. */
    bool is_requested, is_disabled, is_asynchronous;
} __symjit_cancellations[MAX_THREADS];

INLINE struct cancellation *own_cancellation(void) { return &__symjit_cancellations[self() - 1]; }

/* Ends the current thread as cancelled. Set by pthread_cancel, so that no other program links that. */
extern void (*__symjit_cancel_hook)(void);

INLINE bool is_cancellable(void) { return __symjit_has_cancellation() && !own_cancellation()->is_disabled; }

/* Like `await_other`, but also returns if the thread is cancelled. It tells whether that is so. */
INLINE bool await_other_or_cancel(const int *state, int value) {
    if (!is_cancellable()) return await_other(state, value), false;
    __symjit_await_unless(state, (unsigned)value, false, &own_cancellation()->is_due);
    return own_cancellation()->is_due;
}

/* Set by pthread_key_create, so that a program without keys does not link their destructors. */
extern void (*__symjit_thread_exit_hook)(void);

int pthread_create(pthread_t *id, const void *attributes, void *(*routine)(void *), void *argument);
int pthread_join(pthread_t id, void **result);
int pthread_detach(pthread_t id);

/* The first gives 0 or an error, and the second how many threads it has woken. */
int __symjit_futex_wait(const int *futex, int expected, int clock, const struct timespec *time);
int __symjit_futex_wake(const int *futex, int most);

#ifdef __cplusplus
}
#endif
