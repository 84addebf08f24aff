/* Strings to integers. */
#include "string_source.h"

#include "parse_integer.h"

static NOINLINE word convert(const char *text, const char **end, int base, bool is_signed, bool c23) {
    if (base < 0 || base == 1 || base > 36) {
        __symjit_errno = EINVAL;
        return 0;
    }
    struct source source = after_spaces(text);
    word value = parse_integer(&source, base, is_signed, c23);
    if (end) *end = source.accepted;
    return value;
}

/* glibc renames the function for C23, which also takes "0b". */
#define CONVERSION(name, is_signed)                                                                              \
    word name(const char *text, const char **end, int base) { return convert(text, end, base, is_signed, false); } \
    word __isoc23_##name(const char *text, const char **end, int base) {                                         \
        return convert(text, end, base, is_signed, true);                                                        \
    }

CONVERSION(strtol, true)
CONVERSION(strtoll, true)
CONVERSION(strtoimax, true)
CONVERSION(strtoul, false)
CONVERSION(strtoull, false)
CONVERSION(strtoumax, false)

int atoi(const char *text) { return convert(text, NULL, 10, true, false); }

long atol(const char *text) { return convert(text, NULL, 10, true, false); }

long atoll(const char *text) { return convert(text, NULL, 10, true, false); }
