// A state that has been seen is no evidence of an execution.
// RUN: run -O0 --entry impossible
// VERDICT: safe
// CHECK: which no execution satisfies
// CHECK: matched
// RUN: run -O0 --entry impossible --no-state-matching
// VERDICT: safe
// CHECK: which no execution satisfies
// CHECK-NOT: unless
// RUN: run -O0 --entry impossible --domain zone
// VERDICT: safe
// CHECK: which no execution satisfies
// RUN: run -O0 --entry endless
// VERDICT: safe
// CHECK-NOT: no execution
// RUN: run -O0 --entry endless --domain interval
// VERDICT: safe
// CHECK-NOT: no execution
#include <symjit.h>

void impossible(void) {
    int count = 0;
    if (symjit_bool("first"))
        for (int i = 0; i < 2; i++) count++;
    int x = symjit_int("x");
    if (symjit_bool("second"))
        for (int i = 0; i < 2; i++) count++;
    symjit_assume(x > 0);
    symjit_assume(x < 0);
    symjit_assert(0);
}

void endless(void) {
    for (;;) {
        int x = symjit_int("x");
        symjit_assume(x > 0);
        if (x > 9) symjit_assert(x != 0);
    }
}
