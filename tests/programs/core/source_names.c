// With debug information, places and inputs are those of the source.
// RUN: run -O0
// VERDICT: unsafe
// CHECK: error[assert]
// CHECK: source_names.c:14
// CHECK: assert(width * 2 != 84);
// CHECK: measure at
// CHECK: main at
// CHECK: width: u8 = 42 (0x2a)
#include <assert.h>
unsigned char __VERIFIER_nondet_uchar(void);

static void measure(int width) {
    assert(width * 2 != 84);
}

int main(void) {
    unsigned char width = __VERIFIER_nondet_uchar();
    measure(width);
}
