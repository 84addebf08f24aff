/* Read-write locks. A reader may pass a writer that waits, as by default in glibc. */
#include "thread.h"

enum { WRITER = -1, SHARES = IS_NARROW ? 5 : 8, ONCE = 1 << 16 };

struct rwlock {
    long signature;
    int holders; /* How many readers, or WRITER. */
    /* Each is 0, or a holder's id plus ONCE for each time that it holds the lock. */
    int shares[SHARES];
    bool is_destroyed;
};

/* Where the share of this thread is noted. A lock may have more readers than it can name. */
INLINE int *own_share(struct rwlock *lock) { return &lock->shares[(self() - 1) % SHARES]; }

INLINE bool is_own(int share) { return share % ONCE == self(); }

INLINE void require_valid(const struct rwlock *lock) {
    MISUSE_IF(lock->is_destroyed, "the read-write lock has been destroyed");
}

static int take(struct rwlock *lock, int holders) {
    require_valid(lock);
    int *share = own_share(lock);
    if (!*share) *share = self();
    if (is_own(*share)) *share += ONCE;
    lock->holders = holders;
    return 0;
}

int pthread_rwlockattr_init(void *attributes) { return 0; }
int pthread_rwlockattr_destroy(void *attributes) { return 0; }

int pthread_rwlock_init(struct rwlock *lock, const void *attributes) {
    step(lock);
    for (int i = 0; i < SHARES; i++) lock->shares[i] = 0;
    lock->is_destroyed = false;
    return lock->holders = 0;
}

int pthread_rwlock_destroy(struct rwlock *lock) {
    step(lock);
    require_valid(lock);
    MISUSE_IF(lock->holders, "a read-write lock is destroyed while it is locked");
    lock->is_destroyed = __symjit_checks_mutex();
    return lock->holders ? EBUSY : 0;
}

int pthread_rwlock_rdlock(struct rwlock *lock) {
    __symjit_await(&lock->holders, (unsigned)WRITER, false, 1, 1 + SHARES);
    return take(lock, lock->holders + 1);
}

int pthread_rwlock_wrlock(struct rwlock *lock) {
    __symjit_await(&lock->holders, 0, true, 1, 1 + SHARES);
    return take(lock, WRITER);
}

int pthread_rwlock_tryrdlock(struct rwlock *lock) {
    step(lock);
    return lock->holders == WRITER ? EBUSY : take(lock, lock->holders + 1);
}

int pthread_rwlock_trywrlock(struct rwlock *lock) {
    step(lock);
    return lock->holders ? EBUSY : take(lock, WRITER);
}

/* Whether some holder has found its place among the shares taken. */
INLINE bool has_unnamed_holder(const struct rwlock *lock) {
    int named = 0;
    for (int i = 0; i < SHARES; i++) named += lock->shares[i] / ONCE;
    return named < lock->holders;
}

int pthread_rwlock_unlock(struct rwlock *lock) {
    step(lock);
    require_valid(lock);
    int *share = own_share(lock);
    MISUSE_IF(!is_own(*share) && !has_unnamed_holder(lock), "a thread unlocks a read-write lock that it does not hold");
    if (!lock->holders) return EPERM;
    if (is_own(*share) && (*share -= ONCE) < ONCE) *share = 0;
    lock->holders = lock->holders == WRITER ? 0 : lock->holders - 1;
    /* Another thread than the holder may have unlocked it. */
    for (int i = 0; i < SHARES && !lock->holders; i++) lock->shares[i] = 0;
    return 0;
}
