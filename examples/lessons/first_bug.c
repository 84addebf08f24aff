/* One input in four billion makes this program divide by zero. Which? */
#include <symjit.h>

int share(int total, int people) {
    return total / people;
}

int main(void) {
    int guests = symjit_int("guests");
    if (guests < 1 || guests > 100000)
        return 0;
    int people = 3 * guests - 2022;
    return share(1000, people) > 10;
}
