/* The "C" locale, which is the only one. */
#include "services.h"

/* glibc and macOS agree on the texts, and every number is CHAR_MAX. */
struct lconv {
    const char *decimal_point, *other_texts[9];
    char numbers[14];
};

struct lconv *localeconv(void) {
    static struct lconv conventions = {".", {[0 ... 8] = ""}, {[0 ... 13] = 127}};
    return &conventions;
}
