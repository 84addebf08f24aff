/* cin, cout and cerr, with as much of libstdc++'s layout as its inline functions read and write. */
#pragma once

#include "stream.h"

enum {
    BOOLALPHA = 1 << 0, DEC = 1 << 1, FIXED = 1 << 2, HEX = 1 << 3, INTERNAL = 1 << 4, LEFT = 1 << 5, OCT = 1 << 6,
    SCIENTIFIC = 1 << 8, SHOWBASE = 1 << 9, SHOWPOINT = 1 << 10, SHOWPOS = 1 << 11, SKIPWS = 1 << 12, UPPERCASE = 1 << 14,
};
enum { BADBIT = 1, EOFBIT = 2, FAILBIT = 4 };

/* std::ctype<char>, which std::endl asks to widen '\n'. */
struct ctype {
    char unused[56];
    bool has_table;
    unsigned char widened[256];
};

/* std::basic_ios<char>, the virtual base of every stream. */
struct ios {
    const void *methods;
    long precision, width;
    int flags, exceptions, state;
    char unused[180];
    void *tied;
    char fill;
    bool has_fill;
    void *buffer;
    const struct ctype *ctype;
    void *facets[2];
};

extern const struct ctype __symjit_ctype;

#define FRESH_IOS {.precision = 6, .flags = DEC | SKIPWS, .fill = ' ', .has_fill = true, .ctype = &__symjit_ctype}

struct string {
    const char *text;
    size_t length;
};
