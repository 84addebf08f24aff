/* Condition variables, barriers and semaphores. A thread wakes only when it is signalled or times out. */
#include "thread.h"

/* On the stack of a thread that waits. */
struct waiter {
    struct waiter *next;
    int is_awake;
    int thread;
};

struct queue {
    long signature;
    struct waiter *first;
};

/* In order of thread, so that states do not differ by who came first. */
static void enqueue(struct queue *queue, struct waiter *waiter) {
    waiter->is_awake = 0;
    waiter->thread = self();
    struct waiter **link = &queue->first;
    while (*link && (*link)->thread < waiter->thread) link = &(*link)->next;
    waiter->next = *link;
    *link = waiter;
}

static void wake(struct waiter **link) {
    struct waiter *waiter = *link;
    *link = waiter->next;
    waiter->next = NULL;
    waiter->is_awake = 1;
}

static void wake_all(struct queue *queue) {
    while (queue->first) wake(&queue->first);
}

int pthread_condattr_init(void *attributes) { return 0; }
int pthread_condattr_destroy(void *attributes) { return 0; }
int pthread_condattr_setclock(void *attributes, int clock) { return 0; }

int pthread_cond_init(struct queue *queue, const void *attributes) {
    step(queue);
    queue->first = NULL;
    return 0;
}

int pthread_cond_destroy(struct queue *queue) {
    step(queue);
    MISUSE_IF(queue->first, "a condition variable is destroyed while a thread waits for it");
    return queue->first ? EBUSY : 0;
}

static int wait(struct queue *queue, struct mutex *mutex, bool may_time_out) {
    struct waiter waiter;
    __symjit_switch();
    int status = __symjit_mutex_release(mutex);
    if (status) return status;
    enqueue(queue, &waiter);
    if (may_time_out) __symjit_switch();
    else await_other(&waiter.is_awake, 0);
    if (!waiter.is_awake) {
        struct waiter **link = &queue->first;
        while (*link != &waiter) link = &(*link)->next;
        wake(link);
        status = ETIMEDOUT;
    }
    __symjit_mutex_lock(mutex);
    return status;
}

int pthread_cond_wait(struct queue *queue, struct mutex *mutex) { return wait(queue, mutex, false); }

int pthread_cond_timedwait(struct queue *queue, struct mutex *mutex, const void *deadline) {
    return wait(queue, mutex, true);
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
    await_other(&waiter.is_awake, 0);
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
    await_other(count, 0);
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
int sem_timedwait(int *count, const void *deadline) { return try_semaphore(count, ETIMEDOUT); }

int sem_getvalue(int *count, int *result) {
    step(count);
    int value = *count;
    GIVE(result, value);
    return 0;
}
#endif
