/* An elevator that never stops, and never leaves the building. */
#include <symjit.h>

int main(void) {
    int floor = 0;
    for (;;) {
        if (symjit_bool("up")) {
            if (floor < 2)
                floor++;
        } else if (floor > 0) {
            floor--;
        }
        symjit_assert(floor >= 0 && floor <= 2);
    }
}
