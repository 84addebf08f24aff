/* The tables that the macros of glibc's ctype.h index, from -128 to 255. */
#include "table.h"
#include "text.h"

#define CLASSES(c)                                                                                    \
    (IS_BLANK(c) | IS_CNTRL(c) << 1 | IS_PUNCT(c) << 2 | IS_ALNUM(c) << 3 | IS_UPPER(c) << 8 |        \
     IS_LOWER(c) << 9 | IS_ALPHA(c) << 10 | IS_DIGIT(c) << 11 | IS_XDIGIT(c) << 12 | IS_SPACE(c) << 13 | \
     IS_PRINT(c) << 14 | IS_GRAPH(c) << 15)

/* A negative `char` maps to its unsigned value, but EOF stays. */
#define UNSIGNED(c) (c == EOF ? EOF : c & 255)

static const unsigned short classes[384] = {[128] = TABLE_128(CLASSES, 0)};
static const int lower[384] = {TABLE_128(UNSIGNED, -128), TABLE_128(TO_LOWER, 0), TABLE_128(UNSIGNED, 128)};
static const int upper[384] = {TABLE_128(UNSIGNED, -128), TABLE_128(TO_UPPER, 0), TABLE_128(UNSIGNED, 128)};

const unsigned short *const *__ctype_b_loc(void) {
    static const unsigned short *const zero = classes + 128;
    return &zero;
}

const int *const *__ctype_tolower_loc(void) {
    static const int *const zero = lower + 128;
    return &zero;
}

const int *const *__ctype_toupper_loc(void) {
    static const int *const zero = upper + 128;
    return &zero;
}
