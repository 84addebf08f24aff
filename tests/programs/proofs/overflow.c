// RUN: run -O0
// VERDICT: unsafe
// RUN: run --assume no-overflow
// VERDICT: safe
// CHECK: no signed arithmetic overflows
// RUN: run -O0 --assume no-overflow --domain interval
// VERDICT: safe
// RUN: run -O0 --assume no-overflow -DTYPE=unsigned
// VERDICT: unsafe
// RUN: run --assume no-overflow --check all
// EXIT: 2
// CHECK: drop one of them
#include <symjit.h>

#ifndef TYPE
#define TYPE int
#endif

int main(void) {
    TYPE total = 1;
    for (int n = symjit_int("n"); n > 0; n--) total += n;
    symjit_assert((int)total > 0);
}
