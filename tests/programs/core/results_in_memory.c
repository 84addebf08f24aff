// A function that gives its result in memory makes that arbitrary on each call.
// RUN: run --entry memory
// VERDICT: unsafe
// CHECK: __VERIFIER_nondet_memory
// RUN: run --check all --entry only_that_much
// VERDICT: safe
// RUN: run --entry nondet_struct
// VERDICT: unsafe
// CHECK: error[assert]
// RUN: run --undefined nondet --entry undefined_struct
// VERDICT: unsafe
// CHECK: sensor()
// RUN: run --entry unknown_effect
// VERDICT: unknown
// CHECK: `__VERIFIER_nondet_fill` is not defined
#include <stddef.h>
#include <symjit.h>

struct reading { long a, b, c; };
void __VERIFIER_nondet_memory(void *target, size_t size);
void __VERIFIER_nondet_fill(int *target);
struct reading __VERIFIER_nondet_reading(void), sensor(void);
int cells[2];

void memory(void) {
    __VERIFIER_nondet_memory(cells, sizeof cells);
    symjit_assert(cells[1] == 0);
}

void only_that_much(void) {
    __VERIFIER_nondet_memory(cells, sizeof cells[0]);
    symjit_assert(cells[1] == 0);
}

static void expect_same_twice(struct reading (*read)(void)) {
    long seen[2];
    for (int i = 0; i < 2; i++) {
        struct reading reading = read();
        seen[i] = reading.b;
    }
    symjit_assert(seen[0] == seen[1]);
}

void nondet_struct(void) { expect_same_twice(__VERIFIER_nondet_reading); }
void undefined_struct(void) { expect_same_twice(sensor); }
void unknown_effect(void) { __VERIFIER_nondet_fill(cells); }
