/* The "C" locale, which is the only one. */
#include "text.h"

/* The systems agree on the texts, and every number is CHAR_MAX. */
struct lconv {
    const char *decimal_point, *other_texts[9];
    unsigned char numbers[14];
};

struct lconv *localeconv(void) {
    static struct lconv conventions = {".", {[0 ... 8] = ""}, {0}};
    bool is_char_signed = __symjit_is_x86() || ON_APPLE || ON_WINDOWS;
    if (!is_char_signed && !ON_LINUX) unsupported("`localeconv`, whose numbers depend on the C library");
    if (!conventions.numbers[0]) __symjit_fill(conventions.numbers, is_char_signed ? 127 : 255, sizeof conventions.numbers);
    return &conventions;
}

/* The path on which another locale is not installed goes on. The other is lost, which rules out `safe`. */
const char *setlocale(int category, const char *name) {
    if (!name || !*name || is_same_text(name, "C") || (ON_LINUX && is_same_text(name, "POSIX"))) return "C";
    if (ARBITRARY(unsigned char, "the system's locale exists", 0)) __symjit_unsupported_name("the locale `@`", name);
    return NULL;
}
