// RUN: run
// VERDICT: unsafe
// CHECK: longjmp to a function that is not running

#include <setjmp.h>

static jmp_buf buffer;

__attribute__((noinline)) static int mark(void) { return setjmp(buffer); }

int main(void) {
    if (!mark()) longjmp(buffer, 1);
}
