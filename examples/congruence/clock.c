// A clock that jumps three minutes at a time only ever shows a multiple of three.
//
//     cargo run -p congruence -- run examples/congruence/clock.c --domain congruence --invariants
#include <symjit.h>

int main(void) {
    unsigned minutes = 0;
    while (symjit_bool("again"))
        minutes = (minutes + 3) % 1440;
    symjit_assert(minutes % 3 == 0);
}
