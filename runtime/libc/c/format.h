/* What printf's units share, and the length modifiers that scanf has too. */
#pragma once

#include <stdarg.h>

#include "descriptors.h"

/* Where formatted text goes: to a descriptor or, if that is negative, into the first `room` bytes of `buffer`. */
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
    struct sink sink = {-1, buffer, size ? size - 1 : 0, 0, SIZE_MAX};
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

/* The same for a function that takes a `va_list`. */
#define PASS_ON(list, call) ({ void *arguments = RECEIVED(list); call; })

/* Reads a decimal number, which stops growing at INT32_MAX. */
INLINE int parse_count(const char **format) {
    size_t count = 0;
    for (; IS_DIGIT(**format); ++*format) count = smaller(count * 10 + (**format - '0'), INT32_MAX);
    return count;
}

/* A length modifier. Most are the size in bytes of the integer that they stand for. */
enum { PLAIN = 4, LONG_DOUBLE = 16, LONG = sizeof(long) == 8 ? 8 : 32 };

INLINE int parse_size(const char **format) {
    int size = PLAIN;
    for (;; ++*format) {
        switch (**format) {
        case 'h': size /= 2; break;
        case 'l': size = size == LONG ? 8 : LONG; break;
        case 'z': case 't': size = sizeof(size_t); break;
        case 'j': case 'q': size = 8; break;
        case 'L': size = LONG_DOUBLE; break;
        default: return size;
        }
    }
}

INLINE int integer_size(int size) { return LONG != 8 && size == LONG ? sizeof(long) : size; }

/* The size of a float as scanf reads a modifier, where an x87 `long double` has 16. */
INLINE int float_size(int size) {
    if (size == LONG_DOUBLE && __symjit_long_double_is_double()) return 8;
    if (size == LONG_DOUBLE && !__symjit_long_double_is_x87()) unsupported("this target's `long double` in a format");
    return size == LONG ? 8 : size;
}

INLINE void store_integer(void *target, int size, word value) {
    size = integer_size(size);
    if (size >= 8) *(uint64_t *)target = value;
    else if (size == 4) *(uint32_t *)target = value;
    else if (size == 2) *(uint16_t *)target = value;
    else *(uint8_t *)target = value;
}
