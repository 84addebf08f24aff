/* The absolute value of a number is not negative. Or is it? */
#include <symjit.h>

int main(void) {
    int x = symjit_int("x");
    int size = x;
    if (x < 0)
        size = -x;
    symjit_assert(size >= 0);
    return 0;
}
