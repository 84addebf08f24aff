/* A lock with two dials. The second test of `a` can go only one way. */
#include <symjit.h>

int main(void) {
    unsigned a = symjit_uint("a");
    unsigned b = symjit_uint("b");
    if (a > 99 || b > 99)
        return 0;
    unsigned sum = a + b;
    if (sum == 150) {
        if (a < 50)
            symjit_fail("b would be over 99");
        if (a - b == 24)
            symjit_fail("the lock is open");
    }
    return 0;
}
