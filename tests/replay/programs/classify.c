#include <assert.h>
#include <stdio.h>
#include <symjit.h>

int calls;

int never_called(void) { return 1; }

int classify(int x, int y) {
    int class = 0;
    calls++;
    if (x > 10)
        class = 1;
    if (y == 3)
        class += 2;
    return class;
}

int main(void) {
    int x = symjit_int("x");
    int y = symjit_int("y");
    int class = classify(x, y);
    printf("class %d\n", class);
    assert(x != 42);
    return 100 / (y - 7) * 0 + class;
}
