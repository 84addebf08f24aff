/* A lock with two dials. */
#include <symjit.h>

int main(void) {
    int a = symjit_range(0, 100, "a");
    int b = symjit_range(0, 100, "b");
    int sum = a + b;
    if (sum == 150) {
        if (a < 50)
            symjit_fail("b is over 99");
        if (a - b == 24)
            symjit_fail("the lock opens");
    }
    return 0;
}
