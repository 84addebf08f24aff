// A float equals itself unless it is NaN, and that needs no circuit for the square root.
// NEEDS: z3
// RUN: run -DLEAST=0
// VERDICT: safe
// RUN: run -DLEAST=-1
// VERDICT: unsafe
#include <math.h>
#include <symjit.h>

int main(void) {
    double x = symjit_double("x");
    symjit_assume(x >= LEAST);
    symjit_assert(floor(sqrt(x)) == floor(sqrt(x)));
}
