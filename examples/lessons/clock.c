/* A hand that jumps three minutes at a time only ever points at a multiple of three. */
#include <symjit.h>

int main(void) {
    unsigned minutes = 0;
    while (symjit_bool("again"))
        minutes = (minutes + 3) % 60;
    symjit_assert(minutes % 3 == 0);
    return 0;
}
