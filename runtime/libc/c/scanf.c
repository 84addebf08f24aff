/* The scanf family. */
#include "format.h"
#include "stream.h"

/* A string, or a stream if `text` is null. */
struct source {
    FILE *stream;
    const char *text;
    /* Whether `next` holds a character of the stream that has been read but not skipped. */
    bool peeked;
    int next;
    size_t skipped;
    /* The value of `skipped` at which the current field ends. */
    size_t field_end;
    bool accepted;
};

static NOINLINE int peek(struct source *source) {
    if (source->skipped == source->field_end) return EOF;
    if (source->text) {
        unsigned char c = source->text[source->skipped];
        return c ? c : EOF;
    }
    if (!source->peeked) source->next = __symjit_next_byte(source->stream);
    source->peeked = true;
    return source->next;
}

INLINE void skip(struct source *source) {
    source->peeked = false;
    source->skipped++;
}

INLINE void accept(struct source *source) { source->accepted = true; }

#include "parse_float.h"

static NOINLINE void skip_spaces(struct source *source) {
    while (is_space(peek(source))) skip(source);
}

/* Whether `c` is in the set that starts after a '[' and ends at `end`. It does not fork. */
INLINE bool in_set(int c, const unsigned char *set, const unsigned char *end) {
    bool inverted = *set == '^', member = false;
    for (set += inverted; set != end; set++) {
        int low = *set;
        if (end - set > 2 && set[1] == '-' && set[2] >= low) set += 2;
        member |= BETWEEN(c, low, *set);
    }
    return member != inverted;
}

INLINE const char *end_of_set(const char *set) {
    set += *set == '^';
    for (set += *set == ']'; *set != ']'; set++)
        if (!*set) unsupported("a scanf format with no closing ]");
    return set;
}

/* %c, %s and %[. */
INLINE void scan_text(struct source *source, char conversion, const char **format, char *target) {
    const void *set = *format, *end = NULL;
    if (conversion == '[') *format = (const char *)(end = end_of_set(set)) + 1;
    for (int c; (c = peek(source)) != EOF; skip(source), accept(source)) {
        if (conversion == 's' && is_space(c)) break;
        if (conversion == '[' && !in_set(c, set, end)) break;
        if (target) *target++ = c;
    }
    if (target && conversion != 'c' && source->accepted) *target = 0;
}

static NOINLINE void scan_integer(struct source *source, int base, bool is_signed, bool c23, void *target, int size) {
    word value = parse_integer(source, base, integer_size(size) >= 8 ? 8 : sizeof(long), is_signed, c23);
    if (target && source->accepted) store_integer(target, size, value);
}

static NOINLINE void scan_float(struct source *source, void *target, int size) {
    struct numeral numeral;
    if (parse_float(source, &numeral) && target) __symjit_round_numeral(&numeral, target, size);
}

/* `target` is null if the field is not to be stored. */
INLINE void scan_field(struct source *source, char conversion, const char **format, bool c23, void *target, int size) {
    switch (conversion) {
    case 'd': return scan_integer(source, 10, true, c23, target, size);
    case 'i': return scan_integer(source, 0, true, c23, target, size);
    case 'u': return scan_integer(source, 10, false, c23, target, size);
    case 'o': return scan_integer(source, 8, false, c23, target, size);
    case 'x': case 'X': return scan_integer(source, 16, false, c23, target, size);
    case 'p': return scan_integer(source, 16, false, c23, target, sizeof(void *));
    case 'a': case 'A': case 'e': case 'E': case 'f': case 'F': case 'g': case 'G':
        if (size >= 4) return scan_float(source, target, float_size(size));
        break;
    case 'c': case 's': case '[':
        if (size == 4) return scan_text(source, conversion, format, target);
        break;
    }
    unsupported("an unknown conversion in a scanf format");
}

INLINE int scan_format(struct source *source, const char *format, bool c23, va_list arguments) {
    int stored = 0;
    for (char c; (c = *format++);) {
        source->field_end = SIZE_MAX;
        if (is_space(c)) {
            skip_spaces(source);
            continue;
        }
        if (c != '%' || *format == '%') {
            if (c == '%') format++, skip_spaces(source);
            if (peek(source) == EOF) return stored ? stored : EOF;
            if (peek(source) != (unsigned char)c) break;
            skip(source);
            continue;
        }

        void *target = NULL;
        if (*format == '*') format++;
        else if (!(target = va_arg(arguments, void *))) __symjit_fail(FAULT_MEMORY, "scanf was given a null pointer");
        int width = parse_count(&format), size = parse_size(&format);
        char conversion = *format++;
        if (conversion == 'n') {
            if (target) store_integer(target, size, source->skipped);
            continue;
        }
        if (conversion != 'c' && conversion != '[') skip_spaces(source);
        if (peek(source) == EOF) return stored ? stored : EOF;
        if (width || conversion == 'c') source->field_end = source->skipped + (width ? width : 1);
        source->accepted = false;
        scan_field(source, conversion, &format, c23, target, size);
        if (!source->accepted) break;
        stored += target != NULL;
    }
    return stored;
}

static NOINLINE int scan(FILE *stream, const char *text, const char *format, bool c23, va_list arguments) {
    struct source source = {.stream = stream, .text = text};
    int stored = scan_format(&source, format, c23, arguments);
    if (source.peeked) push_back(stream, source.next);
    return stored;
}

INLINE int scan_stream(FILE *stream, const char *format, bool c23, va_list arguments) {
    return usable(stream, true) ? scan(stream, NULL, format, c23, arguments) : EOF;
}

INLINE int scan_string(const char *text, const char *format, bool c23, va_list arguments) {
    if (!text) __symjit_fail(FAULT_MEMORY, "sscanf was given a null pointer");
    return scan(NULL, text, format, c23, arguments);
}

/* Defines a variadic function, and its twin that takes a va_list. The parameter before the format comes last. */
#define PAIR(prefix, name, call, ...)                                                \
    int prefix##name(__VA_ARGS__ const char *format, ...) { FORWARD(format, call); } \
    int prefix##v##name(__VA_ARGS__ const char *format, va_list list) { return PASS_ON(list, call); }

/* glibc's header picks a prefix by the language standard. */
#define FAMILY(prefix, c23)                                                          \
    PAIR(prefix, scanf, scan(&__symjit_stdin, NULL, format, c23, arguments), )       \
    PAIR(prefix, fscanf, scan_stream(stream, format, c23, arguments), FILE *stream, ) \
    PAIR(prefix, sscanf, scan_string(text, format, c23, arguments), const char *text, )

FAMILY(, false)
FAMILY(__isoc99_, false)
FAMILY(__isoc23_, true)
