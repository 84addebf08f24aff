/* A million rounds, but only a few steps for intervals. */
#include <symjit.h>

int main(void) {
    int i = 0;
    while (i < 1000000)
        i++;
    symjit_assert(i == 1000000);
    return 0;
}
