/* An indirect call with many candidates, through a pointer that is concrete, abstract, or no candidate. */
#include <symjit.h>

#define ADD(n) static int add##n(int x) { return x + n; }
ADD(0) ADD(1) ADD(2) ADD(3) ADD(4) ADD(5) ADD(6) ADD(7)

typedef int Function(int);
static Function *volatile table[] = {add0, add1, add2, add3, add4, add5, add6, add7};

__attribute__((noinline)) static int call(Function *function, int x) { return function(x); }

int main(void) {
    for (int i = 0; i < 200000; i++) symjit_assert(call(table[i % 8], i) == i + i % 8);
#ifdef SKEW
    call((Function *)((char *)table[4] + SKEW), 0);
#else
    int index = symjit_range(0, 8, "index");
    symjit_assert(call(table[index], 1) == 1 + index);
#endif
    return 0;
}

// RUN: run
// VERDICT: safe
// RUN: run -DSKEW=1
// VERDICT: unsafe
// RUN: run -DSKEW=0
// VERDICT: safe
