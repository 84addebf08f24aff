/* Only what an input can reach is transformed: `square` stays as it is. */
#include <symjit.h>

int square(int n) {
    return n * n;
}

int main(void) {
    int limit = square(12);
    int x = symjit_int("x");
    if (x > limit)
        symjit_assert(x - 1 >= limit);
    return 0;
}
