#include <stdlib.h>
#include <symjit.h>

int main(void) {
    int x = symjit_int("x");
    if (x == 1) return !malloc(1);
    if (x == 2) return !malloc(2);
}
