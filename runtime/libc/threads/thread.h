/* What the thread library stands on.
 *
 * Code in this folder gets no scheduling points of its own, so whatever lies between two of the
 * services below is one indivisible step. */
#pragma once

#include "services.h"

enum mode { MODE_WRITE = 1, MODE_ATOMIC = 2 };

SERVICE void __symjit_access(const void *pointer, word size, word mode, const void *variable);
SERVICE void __symjit_await(const int *pointer, word value, word equal, word holders, word holders_end);
SERVICE void __symjit_publish(const void *pointer);
SERVICE void __symjit_spawn(word number, void (*entry)(void));
SERVICE word __symjit_thread_self(void);
SERVICE NORETURN void __symjit_thread_exit(void);

enum { EPERM = 1, ESRCH = 3, EBUSY = 16 };
enum { EAGAIN = ON_APPLE ? 35 : 11, EDEADLK = ON_APPLE ? 11 : 35, ETIMEDOUT = ON_APPLE ? 60 : 110 };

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
INLINE int self(void) { return __symjit_thread_self() + 1; }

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

/* Set by pthread_key_create, so that a program without keys does not link their destructors. */
extern void (*__symjit_thread_exit_hook)(void);
