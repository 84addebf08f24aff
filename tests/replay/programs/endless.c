#include <symjit.h>

int main(void) {
    int state = 0;
    for (;;) {
        int key = symjit_int("key");
        if (key == 1)
            state = 1;
        else if (key == 2 && state == 1)
            state = 2;
    }
}
