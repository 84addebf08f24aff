// The optimiser turns this `switch` into a table of offsets.
// RUN: run
// VERDICT: unsafe
// CHECK: day: i32 = 2
#include <symjit.h>

__attribute__((noinline)) const char *name(int day) {
    switch (day) {
    case 0: return "Monday";
    case 1: return "Tuesday";
    case 2: return "Wednesday";
    case 3: return "Thursday";
    default: return "later";
    }
}

int main(void) { symjit_assert(*name(symjit_int("day")) != 'W'); }
