/* The threads that wait for a condition variable, a barrier or a futex. */
#pragma once

#include "thread.h"

/* On the stack of a thread that waits. */
struct waiter {
    struct waiter *next;
    int is_awake;
    int thread;
    const void *futex;
};

struct queue {
    long signature;
    struct waiter *first;
};

/* In order of thread, so that states do not differ by who came first. */
static __attribute__((unused)) void enqueue(struct queue *queue, struct waiter *waiter) {
    waiter->is_awake = 0;
    waiter->thread = self();
    struct waiter **link = &queue->first;
    while (*link && (*link)->thread < waiter->thread) link = &(*link)->next;
    waiter->next = *link;
    *link = waiter;
}

static __attribute__((unused)) void wake(struct waiter **link) {
    struct waiter *waiter = *link;
    *link = waiter->next;
    waiter->next = NULL;
    waiter->is_awake = 1;
}

static __attribute__((unused)) void wake_all(struct queue *queue) {
    while (queue->first) wake(&queue->first);
}

/* Takes a waiter out that nobody has woken. */
static __attribute__((unused)) void withdraw(struct queue *queue, struct waiter *waiter) {
    struct waiter **link = &queue->first;
    while (*link != waiter) link = &(*link)->next;
    wake(link);
}
