#include <assert.h>
#include <symjit.h>

int table[3] = {1, 2, 3};

int depth(int n) {
    int own = n;
    if (n > 0) depth(n - 1);
    if (n == 2) assert(symjit_int("z") != own);
    return own;
}

int main(void) {
    int x = symjit_int("x");
    float half = 0.5f;
    if (x > 5) {
        if (x < 3) return 1;
        table[1] = x + 1;
        assert(table[1] != 10);
        return half;
    }
    return depth(2);
}
