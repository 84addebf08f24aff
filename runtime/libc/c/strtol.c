/* Strings to integers. */
#include "string_source.h"

#include "parse_integer.h"

INLINE word convert_to(int size, const char *text, const char **end, int base, bool is_signed, bool c23) {
    if (base < 0 || base == 1 || base > 36) {
        __symjit_errno = EINVAL;
        return 0;
    }
    struct source source = after_spaces(text);
    word value = parse_integer(&source, base, size, is_signed, c23);
    if (end) *end = source.accepted;
    return value;
}

static NOINLINE word convert(const char *text, const char **end, int base, bool is_signed, bool c23) {
    return convert_to(8, text, end, base, is_signed, c23);
}

#if __SIZEOF_LONG__ == 8
#define convert_long convert
#else
static NOINLINE word convert_long(const char *text, const char **end, int base, bool is_signed, bool c23) {
    return convert_to(sizeof(long), text, end, base, is_signed, c23);
}
#endif

/* glibc renames the function for C23, which also takes "0b". */
#define CONVERSION(type, name, convert, is_signed)                                                                 \
    type name(const char *text, const char **end, int base) { return convert(text, end, base, is_signed, false); } \
    type __isoc23_##name(const char *text, const char **end, int base) {                                           \
        return convert(text, end, base, is_signed, true);                                                          \
    }

CONVERSION(long, strtol, convert_long, true)
CONVERSION(long long, strtoll, convert, true)
CONVERSION(intmax_t, strtoimax, convert, true)
CONVERSION(unsigned long, strtoul, convert_long, false)
CONVERSION(unsigned long long, strtoull, convert, false)
CONVERSION(uintmax_t, strtoumax, convert, false)

int atoi(const char *text) { return convert_long(text, NULL, 10, true, false); }

long atol(const char *text) { return convert_long(text, NULL, 10, true, false); }

long long atoll(const char *text) { return convert(text, NULL, 10, true, false); }
