// An address in memory is only 32 bits, yet it must not lose its object.
// RUN: run --target i386-linux-gnu -O0 --entry stale
// VERDICT: unsafe
// CHECK: freed
// RUN: run --target i386-linux-gnu -O0 --entry into_the_next_object
// VERDICT: unsafe
// CHECK: error[memory]
// RUN: run --target i386-linux-gnu -O0 --entry into_the_next_at_any_offset
// VERDICT: unsafe
// CHECK: error[memory]
// RUN: run --target i386-linux-gnu -O0 --entry far_and_back
// VERDICT: safe
// RUN: run --target i386-linux-gnu -O0 --entry far_as_a_number
// VERDICT: unknown
// CHECK: far outside
// RUN: run --target i386-linux-gnu -O0 --entry leaks --check leak
// VERDICT: unsafe
// CHECK: keep: i32 = 0
// RUN: run --target i386-linux-gnu -O0 --entry keeps --check leak
// VERDICT: safe
// RUN: run --target i386-linux-gnu -O0 --entry endless
// VERDICT: safe
// RUN: run --target i386-linux-gnu -O0 --entry tells_addresses_apart
// VERDICT: unsafe
// RUN: run --target i386-linux-gnu -O0 --entry any_sizes
// VERDICT: safe
// RUN: run --target i386-linux-gnu -O0 --entry device
// VERDICT: unsafe
#include <stddef.h>
#include <stdint.h>
int __VERIFIER_nondet_int(void);
void reach_error(void), *malloc(size_t), free(void *);

char *volatile held, *volatile other;
char small[8], large[4096];

void stale(void) {
    free(held = malloc(4));
    other = malloc(4);
    *held = 1;
}

void into_the_next_object(void) {
    held = small + 1000;
    *held = large[0];
}

void into_the_next_at_any_offset(int far) {
    held = small + (far & 1) * 1000;
    *held = large[0];
}

void far_and_back(void) {
    held = small + 100000;
    held[-100000] = 1;
}

void far_as_a_number(void) {
    held = small + 100000;
    if (*(volatile uintptr_t *)&held != (uintptr_t)small + 100000) reach_error();
}

void leaks(int keep) {
    held = malloc(4);
    if (!keep) held = NULL;
}

void keeps(unsigned offset) { held = (char *)malloc(4) + offset % 4; }

// Each round has other addresses, and the states still match.
void endless(void) {
    while (__VERIFIER_nondet_int()) {
        free(held);
        *(held = malloc(1)) = 1;
    }
}

void tells_addresses_apart(void) {
    uintptr_t start = (uintptr_t)(held = malloc(1));
    while (__VERIFIER_nondet_int()) {
        free(held);
        held = malloc(1);
    }
    if ((uintptr_t)held - start > 2000) reach_error();
}

void any_sizes(unsigned first, unsigned second) {
    held = malloc(first);
    other = malloc(second);
    if (held && other && first > 3 && second) held[first - 1] = other[second - 1];
}

void device(void) { *(volatile int *)0x40021000 = 1; }
