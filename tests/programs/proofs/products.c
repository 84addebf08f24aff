// RUN: run -O0 --invariants -DMOST=10000
// VERDICT: safe
// CHECK: * i
// RUN: run -O0 --invariants -DMOST=10000 -DEXCEPT=rows==3&&columns==5
// VERDICT: unsafe
#include <symjit.h>

#ifndef EXCEPT
#define EXCEPT 0
#endif

int main(int argc, char **argv) {
    int rows = symjit_range(0, MOST, "rows"), columns = symjit_range(0, MOST, "columns"), cells = EXCEPT;
    for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++) cells++;
    symjit_assert(cells == rows * columns);
}
