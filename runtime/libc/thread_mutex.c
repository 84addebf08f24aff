/* Mutexes, spin locks, read-write locks, `once`, and SV-COMP's atomic sections. */
#include "thread.h"

enum kind { NORMAL, RECURSIVE, ERROR_CHECKING };

word pthread_self(void) { return self(); }
int pthread_equal(word first, word second) { return first == second; }

/* Other threads may run at any time, and time is not modelled. */
int sched_yield(void) { return 0; }
int pthread_yield(void) { return 0; }
int nanosleep(const void *duration, void *remaining) { return 0; }

void __VERIFIER_atomic_begin(void) {
    __symjit_switch();
    __symjit_atomic(true);
}

void __VERIFIER_atomic_end(void) { __symjit_atomic(false); }

int pthread_mutexattr_init(int *kind) { return *kind = NORMAL; }
int pthread_mutexattr_destroy(int *kind) { return 0; }
int pthread_mutexattr_setpshared(int *kind, int shared) { return 0; }

int pthread_mutexattr_settype(int *kind, int wanted) {
    if ((unsigned)wanted > ERROR_CHECKING) return EINVAL;
    *kind = wanted;
    return 0;
}

int pthread_mutexattr_gettype(const int *kind, int *result) {
    GIVE(result, *kind);
    return 0;
}

int pthread_mutex_init(struct mutex *mutex, const int *kind) {
    step(mutex);
    mutex->owner = mutex->depth = 0;
    mutex->kind = kind ? *kind : NORMAL;
    return 0;
}

int pthread_mutex_destroy(struct mutex *mutex) {
    step(mutex);
    return mutex->owner ? EBUSY : 0;
}

int __symjit_mutex_lock(struct mutex *mutex) {
    if (mutex->kind != NORMAL && mutex->owner == self()) {
        if (mutex->kind != RECURSIVE) return EDEADLK;
        mutex->depth++;
        return 0;
    }
    await_equal(&mutex->owner, 0);
    mutex->owner = self();
    return 0;
}

int __symjit_mutex_release(struct mutex *mutex) {
    if (mutex->kind != NORMAL && mutex->owner != self()) return EPERM;
    if (mutex->depth) mutex->depth--;
    else mutex->owner = 0;
    return 0;
}

static int try_mutex(struct mutex *mutex, int failure) {
    step(mutex);
    if (mutex->kind == RECURSIVE && mutex->owner == self()) mutex->depth++;
    else if (mutex->owner) return failure;
    mutex->owner = self();
    return 0;
}

int pthread_mutex_lock(struct mutex *mutex) { return __symjit_mutex_lock(mutex); }
int pthread_mutex_trylock(struct mutex *mutex) { return try_mutex(mutex, EBUSY); }

/* A wait that would have succeeded is the schedule in which this thread comes later. */
int pthread_mutex_timedlock(struct mutex *mutex, const void *deadline) { return try_mutex(mutex, ETIMEDOUT); }

int pthread_mutex_unlock(struct mutex *mutex) {
    step(mutex);
    return __symjit_mutex_release(mutex);
}

static int set_spin_lock(int *locked, int value) {
    step(locked);
    int old = value ? *locked : 0;
    *locked = value;
    return old ? EBUSY : 0;
}

int pthread_spin_init(int *locked, int shared) { return set_spin_lock(locked, 0); }
int pthread_spin_destroy(int *locked) { return 0; }
int pthread_spin_trylock(int *locked) { return set_spin_lock(locked, 1); }
int pthread_spin_unlock(int *locked) { return set_spin_lock(locked, 0); }

int pthread_spin_lock(int *locked) {
    await_equal(locked, 0);
    *locked = 1;
    return 0;
}

struct rwlock {
    long signature;
    int holders; /* How many readers, or WRITER. */
};

enum { WRITER = -1 };

int pthread_rwlockattr_init(void *attributes) { return 0; }
int pthread_rwlockattr_destroy(void *attributes) { return 0; }

int pthread_rwlock_init(struct rwlock *lock, const void *attributes) {
    step(lock);
    return lock->holders = 0;
}

int pthread_rwlock_destroy(struct rwlock *lock) {
    step(lock);
    return lock->holders ? EBUSY : 0;
}

int pthread_rwlock_rdlock(struct rwlock *lock) {
    await_other(&lock->holders, WRITER);
    lock->holders++;
    return 0;
}

int pthread_rwlock_wrlock(struct rwlock *lock) {
    await_equal(&lock->holders, 0);
    lock->holders = WRITER;
    return 0;
}

int pthread_rwlock_tryrdlock(struct rwlock *lock) {
    step(lock);
    if (lock->holders == WRITER) return EBUSY;
    lock->holders++;
    return 0;
}

int pthread_rwlock_trywrlock(struct rwlock *lock) {
    step(lock);
    if (lock->holders) return EBUSY;
    lock->holders = WRITER;
    return 0;
}

int pthread_rwlock_unlock(struct rwlock *lock) {
    step(lock);
    if (!lock->holders) return EPERM;
    lock->holders = lock->holders == WRITER ? 0 : lock->holders - 1;
    return 0;
}

/* Any other value, such as the signature that macOS starts with, means that the routine has not run. */
enum { RUNNING = 1, DONE = 2 };

int pthread_once(int *state, void (*routine)(void)) {
    await_other(state, RUNNING);
    if (*state == DONE) return 0;
    *state = RUNNING;
    routine();
    step(state);
    *state = DONE;
    return 0;
}
