// RUN: run --sym-stdin 3
// VERDICT: unsafe
// CHECK: division by zero
// RUN: exec
// STDIN: 19, 1
// EXIT: 10

#include <stdio.h>

int main(void) {
    int a, b;
    if (scanf("%d,%d", &a, &b) != 2) return 0;
    return 100 / (a - 2 * b - 7);
}
