/* Condition variables, barriers and semaphores. */
#include "queue.h"

struct condition {
    struct queue queue;
    int clock;
};

/* Of a condition variable or a barrier. There is one process, so sharing changes nothing. */
struct attributes {
    short clock, sharing;
};

enum { PRIVATE = ON_APPLE ? 2 : 0, SHARED = 1 };

#define ATTRIBUTES(kind)                                                                      \
    int pthread_##kind##attr_init(struct attributes *attributes) {                            \
        *attributes = (struct attributes){WALL_CLOCK, PRIVATE};                               \
        return 0;                                                                             \
    }                                                                                         \
    int pthread_##kind##attr_destroy(struct attributes *attributes) { return 0; }             \
    int pthread_##kind##attr_setpshared(struct attributes *attributes, int sharing) {         \
        if (sharing != PRIVATE && sharing != SHARED) return EINVAL;                           \
        attributes->sharing = sharing;                                                        \
        return 0;                                                                             \
    }                                                                                         \
    int pthread_##kind##attr_getpshared(const struct attributes *attributes, int *sharing) {  \
        GIVE(sharing, attributes->sharing);                                                   \
        return 0;                                                                             \
    }

ATTRIBUTES(cond)
ATTRIBUTES(barrier)

INLINE bool is_clock(int clock) { return clock == WALL_CLOCK || clock == MONOTONIC_CLOCK; }

int pthread_condattr_setclock(struct attributes *attributes, int clock) {
    if (!is_clock(clock)) return EINVAL;
    attributes->clock = clock;
    return 0;
}

int pthread_condattr_getclock(const struct attributes *attributes, int *clock) {
    GIVE(clock, attributes->clock);
    return 0;
}

int pthread_cond_init(struct condition *condition, const struct attributes *attributes) {
    step(condition);
    condition->queue.first = NULL;
    condition->clock = attributes ? attributes->clock : WALL_CLOCK;
    return 0;
}

int pthread_cond_destroy(struct queue *queue) {
    step(queue);
    MISUSE_IF(queue->first, "a condition variable is destroyed while a thread waits for it");
    return queue->first ? EBUSY : 0;
}

/* With a deadline it may time out at any moment. */
static int wait(struct queue *queue, struct mutex *mutex, int clock, const struct timespec *deadline) {
    struct waiter waiter;
    __symjit_switch();
    if (deadline && __symjit_since_revision_4() && !is_valid_time(deadline)) return EINVAL;
    int status = __symjit_mutex_release(mutex);
    if (status) return status;
    if (SPURIOUS("spurious wake-up")) return __symjit_mutex_lock(mutex);
    enqueue(queue, &waiter);
    if (deadline) __symjit_switch();
    else await_other_or_cancel(&waiter.is_awake, 0);
    bool is_woken = waiter.is_awake, is_cancelled = !is_woken && __symjit_has_cancellation() && own_cancellation()->is_due;
    if (!is_woken) withdraw(queue, &waiter);
    if (!is_woken && !is_cancelled) time_out(clock, deadline);
    /* Its clean-up handlers count on the mutex. */
    bool was_asynchronous = __symjit_has_cancellation() && own_cancellation()->is_asynchronous;
    if (was_asynchronous) own_cancellation()->is_asynchronous = false;
    __symjit_mutex_lock(mutex);
    if (was_asynchronous) own_cancellation()->is_asynchronous = true;
    if (is_cancelled) __symjit_cancel_hook();
    return is_woken ? 0 : ETIMEDOUT;
}

int pthread_cond_wait(struct queue *queue, struct mutex *mutex) { return wait(queue, mutex, WALL_CLOCK, NULL); }

int pthread_cond_clockwait(struct queue *queue, struct mutex *mutex, int clock, const struct timespec *deadline) {
    if (!deadline) __symjit_fail(FAULT_MEMORY, "a timed wait has a null pointer for its deadline");
    return is_clock(clock) ? wait(queue, mutex, clock, deadline) : EINVAL;
}

int pthread_cond_timedwait(struct condition *condition, struct mutex *mutex, const struct timespec *deadline) {
    return pthread_cond_clockwait(&condition->queue, mutex, condition->clock, deadline);
}

/* Which of several waiters wakes is an input. */
int pthread_cond_signal(struct queue *queue) {
    __symjit_switch();
    struct waiter **link = &queue->first;
    while (*link && (*link)->next) {
        unsigned char is_passed_over = 0;
        if (!__symjit_concrete) __symjit_make_symbolic(&is_passed_over, 1, "pthread_cond_signal passes over a waiter");
        if (!is_passed_over) break;
        link = &(*link)->next;
    }
    if (*link) wake(link);
    return 0;
}

int pthread_cond_broadcast(struct queue *queue) {
    __symjit_switch();
    wake_all(queue);
    return 0;
}

struct barrier {
    struct queue queue;
    unsigned count, arrived;
};

enum { SERIAL_THREAD = -1 };

int pthread_barrier_init(struct barrier *barrier, const void *attributes, unsigned count) {
    if (!count) return EINVAL;
    step(barrier);
    barrier->queue.first = NULL;
    barrier->count = count;
    return barrier->arrived = 0;
}

int pthread_barrier_destroy(struct barrier *barrier) {
    step(barrier);
    MISUSE_IF(barrier->arrived, "a barrier is destroyed while a thread waits at it");
    return barrier->arrived ? EBUSY : 0;
}

int pthread_barrier_wait(struct barrier *barrier) {
    __symjit_switch();
    if (++barrier->arrived == barrier->count) {
        barrier->arrived = 0;
        wake_all(&barrier->queue);
        return SERIAL_THREAD;
    }
    struct waiter waiter;
    enqueue(&barrier->queue, &waiter);
    if (!__symjit_has_cancellation() || !own_cancellation()->is_asynchronous) {
        await_other(&waiter.is_awake, 0);
    } else if (await_other_or_cancel(&waiter.is_awake, 0) && !waiter.is_awake) {
        withdraw(&barrier->queue, &waiter);
        __symjit_cancel_hook();
    }
    return 0;
}

/* macOS has no unnamed semaphores. */
#if ON_LINUX
int sem_init(int *count, int shared, unsigned value) {
    step(count);
    *count = value;
    return 0;
}

int sem_destroy(int *count) { return 0; }

int sem_post(int *count) {
    step(count);
    ++*count;
    return 0;
}

int sem_wait(int *count) {
    if (await_other_or_cancel(count, 0) && (!*count || ARBITRARY(unsigned char, "cancellation acts here", 1))) __symjit_cancel_hook();
    --*count;
    return 0;
}

static int try_semaphore(int *count, int failure) {
    step(count);
    if (!*count) return __symjit_errno = failure, -1;
    --*count;
    return 0;
}

int sem_trywait(int *count) { return try_semaphore(count, EAGAIN); }

int sem_clockwait(int *count, int clock, const struct timespec *deadline) {
    int status = try_semaphore(count, ETIMEDOUT);
    if (status) time_out(clock, deadline);
    return status;
}

int sem_timedwait(int *count, const struct timespec *deadline) { return sem_clockwait(count, WALL_CLOCK, deadline); }

int sem_getvalue(int *count, int *result) {
    step(count);
    int value = *count;
    GIVE(result, value);
    return 0;
}
#endif
