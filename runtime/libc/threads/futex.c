/* Linux's futexes, on which the threads of Rust and C++ wait, and the other system calls that those make. */
#include "queue.h"
#include "stdarg.h"

#if ON_LINUX
/* Those of all futexes. */
static struct queue waiters;

int nanosleep(const struct timespec *span, struct timespec *rest);

enum { WAIT = 0, WAKE = 1, WAIT_BITSET = 9, PRIVATE = 128, BY_WALL_CLOCK = 256 };

/* In place of a clock, for a time that counts from now. */
enum { RELATIVE = -1 };

/* With a time it may time out at any moment. */
int __symjit_futex_wait(const int *futex, int expected, int clock, const struct timespec *time) {
    struct waiter waiter = {.futex = futex};
    __symjit_access(futex, sizeof *futex, MODE_ATOMIC, NULL);
    if (*futex != expected) return EAGAIN;
    if (SPURIOUS("spurious wake-up")) return 0;
    enqueue(&waiters, &waiter);
    if (time) __symjit_switch();
    else await_other(&waiter.is_awake, 0);
    if (waiter.is_awake) return 0;
    withdraw(&waiters, &waiter);
    if (clock == RELATIVE) nanosleep(time, NULL);
    else time_out(clock, time);
    return ETIMEDOUT;
}

/* The futex may have been freed by now. Which waiters wake, if not all do, is an input. */
int __symjit_futex_wake(const int *futex, int most) {
    __symjit_switch();
    int left = 0, woken = 0;
    for (struct waiter *waiter = waiters.first; waiter; waiter = waiter->next) left += waiter->futex == futex;
    for (struct waiter **link = &waiters.first; *link && woken < most;) {
        bool wakes = (*link)->futex == futex && (left-- <= most - woken || !ARBITRARY(unsigned char, "a futex passes over a waiter", 0));
        if (wakes) wake(link), woken++;
        else link = &(*link)->next;
    }
    return woken;
}

int getpid(void);

/* Only that they differ is certain. */
int gettid(void) { return getpid() + self() - 1; }

#define NUMBER(x86_64, i386, arm, others) (ON_X86 ? (IS_NARROW ? i386 : x86_64) : IS_NARROW ? arm : others)

long syscall(long number, ...) {
    enum { FUTEX = NUMBER(202, 240, 240, 98), GETTID = NUMBER(186, 224, 224, 178) };
    if ((int)number == GETTID) return gettid();
    if ((int)number != FUTEX) unsupported("this system call");
    va_list arguments;
    va_start(arguments, number);
    const int *futex = va_arg(arguments, const int *);
    int operation = va_arg(arguments, int) & ~PRIVATE, value = va_arg(arguments, int);
    if (operation == WAKE) return __symjit_futex_wake(futex, value);
    if (operation != WAIT && (operation & ~BY_WALL_CLOCK) != WAIT_BITSET) unsupported("this operation on a futex");
    int clock = operation == WAIT ? RELATIVE : operation & BY_WALL_CLOCK ? WALL_CLOCK : MONOTONIC_CLOCK;
    const struct timespec *time = va_arg(arguments, const struct timespec *);
    if (operation != WAIT) {
        (void)va_arg(arguments, const void *);
        if (va_arg(arguments, int) != -1) unsupported("a futex that only some wakes reach");
    }
    int error = __symjit_futex_wait(futex, value, clock, time);
    return error ? fail_with(error) : 0;
}
#endif
