/* What printf's units share, and the length modifiers that scanf has too. */
#pragma once

#include <stdarg.h>

#include "text.h"

/* Where formatted text goes: to a descriptor or, if that is 0, into the first `room` bytes of `buffer`. */
struct sink {
    int descriptor;
    char *buffer;
    size_t room;
    size_t count;
    /* How much of the buffer comes before any string that has been read. */
    size_t clear;
};

/* One `%...` of a format. */
struct field {
    bool left, zero_padded, alternative;
    /* What stands before a number that is not negative: '+', ' ' or 0. */
    char sign;
    char conversion;
    int width;
    /* Negative if none is given. */
    int precision;
};

int __symjit_format(struct sink *sink, const char *format, va_list arguments);

void __symjit_emit(struct sink *sink, const char *text, size_t length);

/* Emits `c` that many times. A negative count is none. */
void __symjit_repeat(struct sink *sink, char c, long count);

/* Emits the padding and `prefix` before a body of `length` bytes. Gives how many spaces must follow the body. */
long __symjit_open_field(struct sink *sink, const struct field *field, const char *prefix, long length);

/* `value` points to a double or an x87 long double. */
void __symjit_format_float(struct sink *sink, struct field *field, const void *value, bool is_long);

INLINE int format_to_descriptor(int descriptor, const char *format, va_list arguments) {
    struct sink sink = {descriptor, NULL, 0, 0, 0};
    return __symjit_format(&sink, format, arguments);
}

INLINE int format_to_buffer(char *buffer, size_t size, const char *format, va_list arguments) {
    struct sink sink = {0, buffer, size ? size - 1 : 0, 0, SIZE_MAX};
    int count = __symjit_format(&sink, format, arguments);
    if (!size) return count;
    size_t end = smaller(sink.count, sink.room);
    if (end >= sink.clear) overlap();
    buffer[end] = 0;
    return count;
}

/* The body of a variadic function. `call` passes `arguments` on. */
#define FORWARD(last, call)    \
    va_list arguments;         \
    va_start(arguments, last); \
    int result = call;         \
    va_end(arguments);         \
    return result

/* Reads a decimal number, which stops growing at INT32_MAX. */
INLINE int parse_count(const char **format) {
    size_t count = 0;
    for (; IS_DIGIT(**format); ++*format) count = smaller(count * 10 + (**format - '0'), INT32_MAX);
    return count;
}

/* Reads a length modifier as a size in bytes. `L` gives 16, and none gives 4. */
INLINE int parse_size(const char **format) {
    int size = 4;
    for (;; ++*format) {
        switch (**format) {
        case 'h': size /= 2; break;
        case 'l': case 'j': case 'z': case 't': case 'q': size = 8; break;
        case 'L': size = 16; break;
        default: return size;
        }
    }
}

INLINE void store_integer(void *target, int size, word value) {
    if (size >= 8) *(uint64_t *)target = value;
    else if (size == 4) *(uint32_t *)target = value;
    else if (size == 2) *(uint16_t *)target = value;
    else *(uint8_t *)target = value;
}
