/* Strings to floating-point numbers. */
#include "string_source.h"

#include "parse_float.h"

static NOINLINE void convert(const char *text, const char **end, void *target, size_t size) {
    struct source source = after_spaces(text);
    struct numeral numeral;
    if (!parse_float(&source, &numeral)) numeral.negative = false;
    if (end) *end = source.accepted;
    __symjit_round_numeral(&numeral, target, size);
}

#define CONVERSION(type, name)                      \
    type name(const char *text, const char **end) { \
        type value;                                 \
        convert(text, end, &value, sizeof value);   \
        return value;                               \
    }

CONVERSION(float, strtof)
CONVERSION(double, strtod)
CONVERSION(long double, strtold)

double atof(const char *text) {
    double value;
    convert(text, NULL, &value, sizeof value);
    return value;
}
