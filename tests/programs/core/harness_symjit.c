// RUN: run -DLIMIT=9
// VERDICT: unsafe
// CHECK: day + leap < LIMIT
// CHECK: day: i32 = 8
// CHECK: leap: bool =
// RUN: run -DLIMIT=10
// VERDICT: safe
#include <symjit.h>

int main(void) {
    int day = symjit_range(1, 10, "day");
    _Bool leap = symjit_bool("leap");
    symjit_assume(day != 9);
    symjit_assert(day + leap < LIMIT);
}
