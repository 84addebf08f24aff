// RUN: run --timeout 1
// VERDICT: unknown
// CHECK: the result of `time` is an input
// CHECK: --fixed-time
// RUN: run --fixed-time 3
// VERDICT: safe
#include <time.h>

int main(void) {
    volatile unsigned long steps = 0;
    for (unsigned long value = time(NULL); value > 1; steps++) value = value % 2 ? 3 * value + 1 : value / 2;
    return 1 / (steps < 100000);
}
