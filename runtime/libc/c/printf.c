/* The printf family. */
#include "format.h"
#include "stream.h"

INLINE int to_stream(FILE *stream, const char *format, va_list arguments) {
    return usable(stream, false) ? format_to_descriptor(stream->descriptor, format, arguments) : -1;
}

INLINE int to_descriptor(int descriptor, const char *format, va_list arguments) {
    return permits(descriptor, false) ? format_to_descriptor(descriptor, format, arguments) : -1;
}

static NOINLINE int to_heap(char **text, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int count = format_to_buffer(NULL, 0, format, arguments);
    if (count >= 0) {
        char *buffer = malloc(count + 1UL);
        if (buffer) format_to_buffer(*text = buffer, count + 1UL, format, again);
        else count = -1;
    }
    va_end(again);
    return count;
}

/* Defines a variadic function, and its twin that takes a va_list. The parameters before the format come last. */
#define PAIR(variadic, listed, call, ...)                                             \
    int variadic(__VA_ARGS__ const char *format, ...) { FORWARD(format, call); }      \
    int listed(__VA_ARGS__ const char *format, va_list list) { return PASS_ON(list, call); }

PAIR(printf, vprintf, to_stream(&__symjit_stdout, format, arguments), )
PAIR(fprintf, vfprintf, to_stream(stream, format, arguments), FILE *stream, )
PAIR(dprintf, vdprintf, to_descriptor(descriptor, format, arguments), int descriptor, )
PAIR(sprintf, vsprintf, format_to_buffer(buffer, SIZE_MAX, format, arguments), char *buffer, )
PAIR(snprintf, vsnprintf, format_to_buffer(buffer, size, format, arguments), char *buffer, size_t size, )
PAIR(asprintf, vasprintf, to_heap(text, format, arguments), char **text, )

/* What _FORTIFY_SOURCE calls. `known` is the size of the buffer as far as the compiler could tell. */

INLINE int to_known(char *buffer, size_t known, const char *format, va_list arguments) {
    int count = format_to_buffer(buffer, known, format, arguments);
    if (count >= 0) require_room(count + 1UL, known);
    return count;
}

PAIR(__printf_chk, __vprintf_chk, to_stream(&__symjit_stdout, format, arguments), int level, )
PAIR(__fprintf_chk, __vfprintf_chk, to_stream(stream, format, arguments), FILE *stream, int level, )
PAIR(__dprintf_chk, __vdprintf_chk, to_descriptor(descriptor, format, arguments), int descriptor, int level, )
PAIR(__asprintf_chk, __vasprintf_chk, to_heap(text, format, arguments), char **text, int level, )
PAIR(__sprintf_chk, __vsprintf_chk, to_known(buffer, known, format, arguments), char *buffer, int level, size_t known, )
PAIR(__snprintf_chk, __vsnprintf_chk, (require_room(size, known), format_to_buffer(buffer, size, format, arguments)),
     char *buffer, size_t size, int level, size_t known, )
