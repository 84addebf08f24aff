/* An odd number stays odd when twos are added, even when it wraps around. */
#include <symjit.h>

int main(void) {
    unsigned n = 1;
    while (symjit_bool("again"))
        n += 2;
    symjit_assert(n != 0);
    return 0;
}
