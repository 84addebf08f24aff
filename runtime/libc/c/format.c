/* The interpreter of printf's formats. */
#include "format.h"
#include "wide.h"

NOINLINE void __symjit_emit(struct sink *sink, const char *text, size_t length) {
    if (!length) return;
    if (sink->descriptor >= 0) write_bytes(sink->descriptor, text, length);
    else if (sink->count < sink->room)
        __symjit_copy(sink->buffer + sink->count, text, smaller(length, sink->room - sink->count), false);
    sink->count += length;
}

NOINLINE void __symjit_repeat(struct sink *sink, char c, long count) {
    for (; count > 0; count--) __symjit_emit(sink, &c, 1);
}

NOINLINE long __symjit_open_field(struct sink *sink, const struct field *field, const char *prefix, long length) {
    size_t prefix_length = length_of(prefix);
    long padding = field->width - length - prefix_length;
    if (!field->left && !field->zero_padded) __symjit_repeat(sink, ' ', padding);
    __symjit_emit(sink, prefix, prefix_length);
    if (field->left) return padding;
    if (field->zero_padded) __symjit_repeat(sink, '0', padding);
    return 0;
}

/* Notes that `size` bytes are read, which the buffer must not come to overlap. */
static NOINLINE void note_source(struct sink *sink, const char *text, size_t size) {
    if (!sink->buffer || !size) return;
    bool holds_start = __symjit_distance(text, sink->buffer) < size;
    sink->clear = holds_start ? 0 : smaller(sink->clear, __symjit_distance(sink->buffer, text));
    /* Stop before the text is garbled. */
    if (smaller(sink->count, sink->room) > sink->clear) overlap();
}

static NOINLINE void format_text(struct sink *sink, struct field *field, const char *text, size_t length) {
    field->zero_padded = false;
    long trailing = __symjit_open_field(sink, field, "", length);
    __symjit_emit(sink, text, length);
    __symjit_repeat(sink, ' ', trailing);
}

static NOINLINE void format_wide(struct sink *sink, struct field *field, const wchar_t *text, size_t length) {
    field->zero_padded = false;
    long trailing = __symjit_open_field(sink, field, "", length);
    for (size_t i = 0; i < length; i++) __symjit_emit(sink, &(char){ascii(text[i])}, 1);
    __symjit_repeat(sink, ' ', trailing);
}

/* The digits of an input stay terms. The path forks only on how many there are. */
static NOINLINE void format_integer(struct sink *sink, struct field *field, word value, char sign) {
    char letter = field->conversion, digits[64], prefix[3] = {sign, 0, 0};
    int shift = (letter | 32) == 'x' ? 4 : letter == 'o' ? 3 : letter == 'b' ? 1 : 0;
    long count = 0;
    for (word rest = value; rest; count++) {
        word digit;
        if (shift) digit = rest & ((1 << shift) - 1), rest >>= shift;
        else digit = rest % 10, rest /= 10;
        digits[sizeof digits - 1 - count] = digit + '0' + (digit > 9) * (letter - 'x' + 'a' - '9' - 1);
    }
    long zeros = (field->precision < 0 ? 1 : field->precision) - count;
    if (zeros <= 0) zeros = field->alternative && letter == 'o';
    if (field->alternative && count && shift && letter != 'o') prefix[0] = '0', prefix[1] = letter;
    if (field->precision >= 0) field->zero_padded = false;

    long trailing = __symjit_open_field(sink, field, prefix, zeros + count);
    __symjit_repeat(sink, '0', zeros);
    __symjit_emit(sink, digits + sizeof digits - count, count);
    __symjit_repeat(sink, ' ', trailing);
}

/* Reads flags, width and precision. */
INLINE struct field parse_field(const char **format, va_list arguments) {
    struct field field = {.precision = -1};
    for (;; ++*format) {
        char flag = **format;
        if (flag == '-') field.left = true;
        else if (flag == '0') field.zero_padded = true;
        else if (flag == '#') field.alternative = true;
        else if (flag == '+' || flag == ' ') field.sign = field.sign == '+' ? '+' : flag;
        else if (flag != '\'') break;
    }
    field.width = **format == '*' ? ++*format, va_arg(arguments, int) : parse_count(format);
    if (field.width < 0) field.left = true, field.width = -(unsigned)field.width;
    if (**format == '.') field.precision = *++*format == '*' ? ++*format, va_arg(arguments, int) : parse_count(format);
    return field;
}

INLINE word integer_argument(va_list arguments, int size, bool is_signed) {
    size = integer_size(size);
    if (size >= 8) return va_arg(arguments, word);
    unsigned value = va_arg(arguments, unsigned);
    if (is_signed) return size == 4 ? (int)value : size == 2 ? (short)value : (signed char)value;
    return size == 4 ? value : size == 2 ? (unsigned short)value : (unsigned char)value;
}

INLINE void format_argument(struct sink *sink, struct field *field, int size, va_list arguments) {
    switch (field->conversion) {
    case 'd': case 'i': {
        int64_t value = integer_argument(arguments, size, true);
        return format_integer(sink, field, value < 0 ? -(word)value : (word)value, value < 0 ? '-' : field->sign);
    }
    case 'u': case 'o': case 'x': case 'X': case 'b':
        return format_integer(sink, field, integer_argument(arguments, size, false), 0);
    case 'p': {
        void *pointer = va_arg(arguments, void *);
        if (!ON_LINUX) unsupported("printf's %p, whose text differs between systems");
        if (!pointer) return format_text(sink, field, "(nil)", 5);
        field->conversion = 'x';
        field->alternative = true;
        return format_integer(sink, field, (uintptr_t)pointer, 0);
    }
    case 'c': case 's': {
        if (size == LONG && field->conversion == 'c') return format_wide(sink, field, &(wchar_t){va_arg(arguments, int)}, 1);
        if (size == LONG) {
            const wchar_t *text = va_arg(arguments, const wchar_t *);
            return format_wide(sink, field, text, wide_length_within(text, (long)field->precision));
        }
        if (size != 4) unsupported("an unknown conversion in a printf format");
        if (field->conversion == 'c') return format_text(sink, field, &(char){va_arg(arguments, int)}, 1);
        const char *text = va_arg(arguments, const char *);
        size_t limit = (long)field->precision, length = length_within(text, limit);
        note_source(sink, text, smaller(length + 1, limit));
        return format_text(sink, field, text, length);
    }
    case 'a': case 'A': case 'e': case 'E': case 'f': case 'F': case 'g': case 'G':
        if (float_size(size) == 16) return __symjit_format_float(sink, field, &(long double){va_arg(arguments, long double)}, true);
        return __symjit_format_float(sink, field, &(double){va_arg(arguments, double)}, false);
    case 'n': return store_integer(va_arg(arguments, void *), size, sink->count);
    case '%': return __symjit_emit(sink, "%", 1);
    case '$': unsupported("numbered arguments in a printf format");
    default: unsupported("an unknown conversion in a printf format");
    }
}

int __symjit_format(struct sink *sink, const char *format, va_list arguments) {
    for (;;) {
        size_t plain = 0;
        while (format[plain] && format[plain] != '%') plain++;
        note_source(sink, format, plain + 1);
        __symjit_emit(sink, format, plain);
        format += plain;
        if (!*format++) break;
        struct field field = parse_field(&format, arguments);
        int size = parse_size(&format);
        field.conversion = *format++;
        format_argument(sink, &field, size, arguments);
    }
    if (sink->count <= INT32_MAX) return sink->count;
    __symjit_errno = EOVERFLOW;
    return -1;
}
