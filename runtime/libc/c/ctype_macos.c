/* What the inline functions of macOS's ctype.h refer to. */
#include "table.h"
#include "text.h"

#define DIGIT_VALUE(c) (IS_XDIGIT(c) * (((c) & 15) + IS_ALPHA(c) * 9))
#define CLASSES(c)                                                                                      \
    (DIGIT_VALUE(c) | IS_ALPHA(c) << 8 | IS_CNTRL(c) << 9 | IS_DIGIT(c) << 10 | IS_GRAPH(c) << 11 |     \
     IS_LOWER(c) << 12 | IS_PUNCT(c) << 13 | IS_SPACE(c) << 14 | IS_UPPER(c) << 15 | IS_XDIGIT(c) << 16 | \
     IS_BLANK(c) << 17 | IS_PRINT(c) << 18)

const struct {
    char unused[60];
    unsigned classes[256];
} _DefaultRuneLocale = {.classes = {TABLE_128(CLASSES, 0)}};

int __maskrune(int c, unsigned long mask) { return CLASSES(c) & mask; }

int __tolower(int c) { return TO_LOWER(c); }

int __toupper(int c) { return TO_UPPER(c); }
