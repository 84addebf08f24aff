/* Streams, with as much of libstdc++'s layout as its inline functions read and write. */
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

struct buffer;

/* The virtual table of a std::streambuf. */
struct buffer_methods {
    const void *others[9];
    int (*underflow)(struct buffer *);
    int (*uflow)(struct buffer *);
    int (*pbackfail)(struct buffer *, int);
    long (*xsputn)(struct buffer *, const char *, long);
    int (*overflow)(struct buffer *, int);
};

/* std::streambuf. In the library's own, each of the two areas is empty. */
struct buffer {
    const struct buffer_methods *methods;
    char *get_start, *get_next, *get_end, *put_start, *put_next, *put_end;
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
    struct buffer *buffer; /* Null in the standard streams. */
    const struct ctype *ctype;
    void *facets[2];
};

extern const struct ctype __symjit_ctype;

#define FRESH_IOS {.precision = 6, .flags = DEC | SKIPWS, .fill = ' ', .has_fill = true, .ctype = &__symjit_ctype}

struct string {
    const char *text;
    size_t length;
};

/* A stream starts with a virtual table, which is preceded by the offset of its virtual base and two more words.
 * Without string streams that offset is `usual`. */
INLINE struct ios *ios_at(void *stream, size_t usual) {
    return (struct ios *)((char *)stream + (__symjit_has_stream_buffers() ? (*(const long **)stream)[-3] : (long)usual));
}

INLINE struct buffer *buffer_of(const struct ios *ios) { return __symjit_has_stream_buffers() ? ios->buffer : NULL; }

#define STRING_METHOD(name) _ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE##name
