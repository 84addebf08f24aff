// What a system has its own constants or layouts for is not answered as Linux would.
// RUN: run --target x86_64-unknown-freebsd --entry thread
// VERDICT: unknown
// CHECK: pthread_mutex_lock
// RUN: run --target riscv32-unknown-elf --entry divide
// VERDICT: unknown
// CHECK: `div`
// RUN: run --target powerpc64le-linux-gnu --entry list
// VERDICT: unknown
// CHECK: va_list
// RUN: run --target mips-linux-gnu --entry list
// EXIT: 2
// CHECK: big-endian
#include <stdarg.h>
struct division { int quotient, remainder; } div(int, int);
int pthread_mutex_lock(void *);

void thread(void) { pthread_mutex_lock(&(void *){0}); }

int divide(int x) { return div(x, 2).quotient; }

__attribute__((noinline)) static int first(int count, ...) {
    va_list list;
    va_start(list, count);
    return va_arg(list, int);
}

int list(int x) { return first(1, x); }
