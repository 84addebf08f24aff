// Extra arguments of each class, more than fit in registers, and read twice through a copy.
// RUN: run
// VERDICT: safe
// RUN: run -DTOO_FEW
// VERDICT: unsafe
#include <stdarg.h>
#include <symjit.h>

struct pair { int first; double second; };
struct large { long words[5]; };

__attribute__((noinline)) static long sum(int count, ...) {
    va_list list, copy;
    va_start(list, count);
    va_copy(copy, list);
    long total = 0;
    while (count--) total += va_arg(list, int);
    struct pair pair = va_arg(list, struct pair);
    struct large large = va_arg(list, struct large);
    total += pair.first + (long)pair.second + large.words[4] + (long)va_arg(list, double);
    total -= va_arg(copy, int);
    va_end(copy);
    va_end(list);
    return total;
}

int main(void) {
    int x = symjit_short("x"), y = symjit_short("y");
    struct pair pair = {y, 20.5};
    struct large large = {{0, 0, 0, 0, x}};
#ifdef TOO_FEW
    symjit_assert(sum(1, 1) == 0);
#endif
    symjit_assert(sum(1, x, pair, large, 300.0) == x + y + 320);
    symjit_assert(sum(8, 1, 2, 3, 4, 5, 6, 7, x, pair, large, 300.0) == 27 + 2 * x + y + 320);
}
