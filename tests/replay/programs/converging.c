/* Whichever way the branches go, the state after them is the same, or can be merged. */
#include <symjit.h>

int main(void) {
    int count = 0;
    for (int i = 0; i < 6; i++) {
        int unused = 0;
        switch (symjit_int("choice")) {
        case 1: unused = 1; break;
        case 2: unused = 2; break;
        case 3: unused = 3; break;
        }
    }
    if (symjit_int("a") > 0)
        count += 1;
    else
        count += 2;
    int last = symjit_int("last");
    symjit_assume(last == 1234);
    return count;
}
