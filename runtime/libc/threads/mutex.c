/* Mutexes, spin locks, and SV-COMP's atomic sections. */
#include "thread.h"

enum kind { NORMAL, RECURSIVE = ON_APPLE ? 2 : 1, ERROR_CHECKING = ON_APPLE ? 1 : 2, ADAPTIVE = 3, DESTROYED = -1 };

INLINE int kind_of(const struct mutex *mutex) {
    enum { ERROR_CHECKING_SIGNATURE = 0x32aaaba1, RECURSIVE_SIGNATURE = 0x32aaaba2 };
    if (ON_APPLE && mutex->signature == ERROR_CHECKING_SIGNATURE) return ERROR_CHECKING;
    return ON_APPLE && mutex->signature == RECURSIVE_SIGNATURE ? RECURSIVE : mutex->kind;
}

pthread_t pthread_self(void) { return self(); }
int pthread_equal(pthread_t first, pthread_t second) { return first == second; }

/* Other threads may run at any time. */
int sched_yield(void) { return 0; }
int pthread_yield(void) { return 0; }

void __VERIFIER_atomic_begin(void) { begin_locked(); }
void __VERIFIER_atomic_end(void) { end_locked(); }

int pthread_mutexattr_init(int *kind) { return *kind = NORMAL; }
int pthread_mutexattr_destroy(int *kind) { return 0; }
int pthread_mutexattr_setpshared(int *kind, int shared) { return 0; }

int pthread_mutexattr_settype(int *kind, int wanted) {
    if ((unsigned)wanted >= ADAPTIVE) return EINVAL;
    *kind = wanted;
    return 0;
}

int pthread_mutexattr_gettype(const int *kind, int *result) {
    GIVE(result, *kind);
    return 0;
}

int pthread_mutex_init(struct mutex *mutex, const int *kind) {
    step(mutex);
    if (ON_APPLE) mutex->signature = 0;
    mutex->owner = mutex->depth = 0;
    mutex->kind = kind ? *kind : NORMAL;
    return 0;
}

INLINE void require_valid(const struct mutex *mutex) {
    MISUSE_IF((unsigned)mutex->kind > ADAPTIVE, "the mutex has been destroyed, or was never initialised");
}

int pthread_mutex_destroy(struct mutex *mutex) {
    step(mutex);
    require_valid(mutex);
    MISUSE_IF(mutex->owner, "a mutex is destroyed while it is locked");
    if (__symjit_checks_mutex()) mutex->kind = DESTROYED;
    return mutex->owner ? EBUSY : 0;
}

int __symjit_mutex_lock(struct mutex *mutex) {
    if (kind_of(mutex) != NORMAL && mutex->owner == self()) {
        if (kind_of(mutex) != RECURSIVE) return EDEADLK;
        mutex->depth++;
        return 0;
    }
    if (is_cancellable() && own_cancellation()->is_asynchronous) {
        __symjit_await_unless(&mutex->owner, 0, true, &own_cancellation()->is_due);
        if (mutex->owner) __symjit_cancel_hook();
    } else {
        await_unowned(&mutex->owner);
    }
    require_valid(mutex);
    mutex->owner = own_mark();
    return 0;
}

int __symjit_mutex_release(struct mutex *mutex) {
    require_valid(mutex);
    if (kind_of(mutex) != NORMAL && mutex->owner != self()) return EPERM;
    MISUSE_IF(mutex->owner != self(), "a thread unlocks a mutex that it does not hold");
    if (mutex->depth) mutex->depth--;
    else mutex->owner = 0;
    return 0;
}

static int try_mutex(struct mutex *mutex, int failure) {
    step(mutex);
    require_valid(mutex);
    if (kind_of(mutex) == RECURSIVE && mutex->owner == self()) mutex->depth++;
    else if (mutex->owner) return failure;
    mutex->owner = own_mark();
    return 0;
}

int pthread_mutex_lock(struct mutex *mutex) { return __symjit_mutex_lock(mutex); }
int pthread_mutex_trylock(struct mutex *mutex) { return try_mutex(mutex, EBUSY); }

/* A wait that would have succeeded is the schedule in which this thread comes later. */
int pthread_mutex_clocklock(struct mutex *mutex, int clock, const struct timespec *deadline) {
    int status = try_mutex(mutex, ETIMEDOUT);
    if (status) time_out(clock, deadline);
    return status;
}

int pthread_mutex_timedlock(struct mutex *mutex, const struct timespec *deadline) {
    return pthread_mutex_clocklock(mutex, WALL_CLOCK, deadline);
}

int pthread_mutex_unlock(struct mutex *mutex) {
    step(mutex);
    return __symjit_mutex_release(mutex);
}

/* The slow path of Rust's mutex, which is 0 when it is free. */
void __symjit_rust_lock(int *state) {
    await_equal(state, 0);
    *state = 1;
}

int pthread_spin_init(int *owner, int shared) {
    step(owner);
    return *owner = 0;
}

int pthread_spin_destroy(int *owner) {
    if (__symjit_checks_mutex()) step(owner);
    MISUSE_IF(*owner, "a spin lock is destroyed while it is locked");
    return 0;
}

int pthread_spin_lock(int *owner) {
    await_unowned(owner);
    *owner = own_mark();
    return 0;
}

int pthread_spin_trylock(int *owner) {
    step(owner);
    if (*owner) return EBUSY;
    *owner = own_mark();
    return 0;
}

int pthread_spin_unlock(int *owner) {
    step(owner);
    MISUSE_IF(*owner != self(), "a thread unlocks a spin lock that it does not hold");
    return *owner = 0;
}
