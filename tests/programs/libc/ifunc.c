// RUN: run --target x86_64-linux-gnu
// VERDICT: unsafe
// CHECK: the processor's features
// RUN: run --target x86_64-linux-gnu -DFIXED
// VERDICT: safe
#include <assert.h>

static int plain(int x) { return x + x; }

static int fast(int x) {
#ifdef FIXED
    return x << 1;
#endif
    return x << 2;
}

static void *resolve(void) {
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx2") ? fast : plain;
}

int twice(int x) __attribute__((ifunc("resolve")));

int main(void) { assert(twice(3) == 6); }
