/* Wide characters as classes, bytes, numbers and formatted text, all by way of ASCII. */
#include "format.h"
#include "stream.h"
#include "wide.h"

#if ON_WINDOWS
typedef unsigned short wint_t;
#else
typedef unsigned wint_t;
#endif
#define WEOF ((wint_t)-1)

/* In glibc's "C" locale no other character is in any class. */
INLINE unsigned classified(wint_t c) { return ON_LINUX || c == WEOF ? c : (unsigned)ascii(c); }

#define CLASS(name, test) int isw##name(wint_t wide) { unsigned c = classified(wide); return test(c); }

CLASS(alnum, IS_ALNUM)
CLASS(alpha, IS_ALPHA)
CLASS(blank, IS_BLANK)
CLASS(cntrl, IS_CNTRL)
CLASS(digit, IS_DIGIT)
CLASS(graph, IS_GRAPH)
CLASS(lower, IS_LOWER)
CLASS(print, IS_PRINT)
CLASS(punct, IS_PUNCT)
CLASS(space, IS_SPACE)
CLASS(upper, IS_UPPER)
CLASS(xdigit, IS_XDIGIT)

wint_t towlower(wint_t wide) { unsigned c = classified(wide); return TO_LOWER(c); }
wint_t towupper(wint_t wide) { unsigned c = classified(wide); return TO_UPPER(c); }

wint_t btowc(int c) { return c == EOF ? WEOF : (wint_t)ascii(c); }
int wctob(wint_t c) { return c == WEOF ? EOF : ascii(c); }
int mbsinit(const void *state) { return 1; }
size_t __ctype_get_mb_cur_max(void) { return 1; }

size_t mbrtowc(wchar_t *wide, const unsigned char *text, size_t size, void *state) {
    if (!text || !size) return text ? -2 : 0;
    wchar_t c = ascii(*text);
    if (wide) *wide = c;
    return c != 0;
}

size_t mbrlen(const unsigned char *text, size_t size, void *state) { return mbrtowc(NULL, text, size, state); }
int mbtowc(wchar_t *wide, const unsigned char *text, size_t size) { return text && !size ? -1 : (int)mbrtowc(wide, text, size, NULL); }
int mblen(const unsigned char *text, size_t size) { return mbtowc(NULL, text, size); }

size_t wcrtomb(char *text, wchar_t c, void *state) {
    if (text) *text = ascii(c);
    return 1;
}

int wctomb(char *text, wchar_t c) { return text ? wcrtomb(text, c, NULL) : 0; }

/* Without a target it counts the whole text. */
#define CONVERT(target, source, size)                   \
    size_t count = 0;                                   \
    for (; !target || count < size; count++) {          \
        char c = ascii(source[count]);                  \
        if (target) target[count] = c;                  \
        if (!c) break;                                  \
    }                                                   \
    return count

NOINLINE size_t mbstowcs(wchar_t *target, const unsigned char *source, size_t size) { CONVERT(target, source, size); }
NOINLINE size_t wcstombs(char *target, const wchar_t *source, size_t size) { CONVERT(target, source, size); }

/* A copy in bytes, to be given back. For a number, any character that is not ASCII just ends it. */
static NOINLINE char *narrowed(const wchar_t *text, bool is_number) {
    size_t length = wide_length(text);
    char *copy = reserve(length + 1);
    for (size_t i = 0; i < length; i++) copy[i] = is_number && ON_LINUX ? smaller((unsigned)text[i], 127) : (size_t)ascii(text[i]);
    return copy;
}

#define NUMBER(type, name, parameters, ...)                             \
    type str##name(const char *text, char **end parameters);            \
    type wcs##name(const wchar_t *text, const wchar_t **end parameters) { \
        char *copy = narrowed(text, true), *rest = copy;                \
        type value = str##name(copy, &rest, ##__VA_ARGS__);             \
        if (end) *end = text + __symjit_distance(copy, rest);           \
        unreserve(copy);                                                  \
        return value;                                                   \
    }
#define BASE , int base

NUMBER(long, tol, BASE, base)
NUMBER(long long, toll, BASE, base)
NUMBER(unsigned long, toul, BASE, base)
NUMBER(unsigned long long, toull, BASE, base)
NUMBER(float, tof, )
NUMBER(double, tod, )

/* On Windows, `%s` means another kind of string in a wide format. */
#if !ON_WINDOWS
static NOINLINE int to_wide_buffer(wchar_t *buffer, size_t size, const wchar_t *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char *plain = narrowed(format, false);
    int count = format_to_buffer(NULL, 0, plain, arguments);
    char *text = reserve(count + 1U);
    format_to_buffer(text, count + 1U, plain, again);
    va_end(again);
    size_t kept = size ? smaller(count + 1U, size) - 1 : 0;
    for (size_t i = 0; i < kept; i++) buffer[i] = ascii((unsigned char)text[i]);
    /* If the text does not fit, some libraries leave the last element alone. */
    if (size && kept == (size_t)count) buffer[kept] = 0;
    else if (size && ARBITRARY(unsigned char, "the system's swprintf terminates", 0)) buffer[kept] = 0;
    unreserve(text), unreserve(plain);
    return (size_t)count < size ? count : -1;
}

static NOINLINE int to_stream(FILE *stream, const wchar_t *format, va_list arguments) {
    char *plain = narrowed(format, false);
    int count = usable(stream, false) ? format_to_descriptor(stream->descriptor, plain, arguments) : -1;
    unreserve(plain);
    return count;
}

/* Defines a variadic function, and its twin that takes a va_list. The parameters before the format come last. */
#define PAIR(name, call, ...)                                                  \
    int name(__VA_ARGS__ const wchar_t *format, ...) { FORWARD(format, call); } \
    int v##name(__VA_ARGS__ const wchar_t *format, va_list list) { return PASS_ON(list, call); }

PAIR(swprintf, to_wide_buffer(buffer, size, format, arguments), wchar_t *buffer, size_t size, )
PAIR(wprintf, to_stream(&__symjit_stdout, format, arguments), )
PAIR(fwprintf, to_stream(stream, format, arguments), FILE *stream, )
#endif

wint_t fputwc(wchar_t c, FILE *stream) {
    if (!usable(stream, false)) return WEOF;
    write_bytes(stream->descriptor, &(char){ascii(c)}, 1);
    return c;
}

wint_t putwc(wchar_t c, FILE *stream) { return fputwc(c, stream); }
wint_t putwchar(wchar_t c) { return fputwc(c, &__symjit_stdout); }

int fputws(const wchar_t *text, FILE *stream) {
    for (; *text; text++)
        if (fputwc(*text, stream) == WEOF) return -1;
    return 1;
}

wint_t fgetwc(FILE *stream) { return btowc(usable(stream, true) ? __symjit_next_byte(stream) : EOF); }
wint_t getwc(FILE *stream) { return fgetwc(stream); }
wint_t getwchar(void) { return fgetwc(&__symjit_stdin); }
