// RUN: run --target aarch64-linux-gnu
// VERDICT: unsafe
// RUN: run --target i386-linux-gnu
// VERDICT: unsafe
// RUN: run --target aarch64-linux-gnu -DLIMIT=3
// VERDICT: safe
// RUN: run --target x86_64-linux-gnu -DLIMIT=3
// VERDICT: safe
// CHECK: Smith's method
#include <assert.h>

#ifndef LIMIT
#define LIMIT 4
#endif

int main(void) {
    for (volatile int k = 1; k < LIMIT; k++) {
        _Complex double z = __builtin_complex((double)k, 2.0), quotient = z * z / __builtin_complex(0.0, 2.0);
        assert(__real__ quotient == 2 * k && __imag__ quotient != -2.5);
    }
}
