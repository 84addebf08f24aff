// Output that nobody reads is left out, but not what could go wrong with it.
// RUN: run --entry overflows --check overflow
// VERDICT: unsafe
// CHECK: error[overflow]
// RUN: run --entry no_stream
// VERDICT: unsafe
// CHECK: through a null pointer
// RUN: run --entry too_few
// VERDICT: unsafe
// CHECK: error[memory]
// RUN: run --entry fitting
// VERDICT: safe
// CHECK: 1 path,
#include <stdio.h>

void overflows(int x) { printf("%d\n", x + 1); }
void too_few(int x) { printf("%d %d\n", 1); }

void no_stream(int x) {
    stderr = NULL;
    fprintf(stderr, "%d\n", x);
}

void fitting(int x, long y) { fprintf(stdout, "%5d %hhx %c %zu %.2f %Lg %p %%\n", x, x, x, y, 1.0, 1.0L, &x); }
