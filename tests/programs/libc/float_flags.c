// RUN: run -O0 -DCOMPUTE=one/zero -DFLAGS=FE_DIVBYZERO
// VERDICT: safe
// RUN: run -O0 -DCOMPUTE=one/3 -DFLAGS=0
// VERDICT: unsafe
// RUN: run -O0 -DCOMPUTE=log(zero) -DFLAGS=0
// VERDICT: unknown
// CHECK: an exception flag
#include <assert.h>
#include <fenv.h>
#include <math.h>

int main(void) {
    volatile double one = 1, zero = 0;
    feclearexcept(FE_ALL_EXCEPT);
    volatile double result = COMPUTE;
    assert(fetestexcept(FE_ALL_EXCEPT) == (FLAGS));
}
