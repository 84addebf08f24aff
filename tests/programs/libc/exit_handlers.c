// RUN: run
// VERDICT: unsafe
// CHECK: value: i32 = 7

#include <assert.h>
#include <stdlib.h>
#include <symjit.h>

static int value;
static void doubles(void) { value *= 2; }
static void checks(void) { assert(value != 14); }

int main(void) {
    value = symjit_range(0, 100, "value");
    atexit(checks);
    atexit(doubles);
}
