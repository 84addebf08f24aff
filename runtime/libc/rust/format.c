/* Formatting for Rust programs that come without the standard library's code. */
#include "descriptors.h"
#include "rust.h"

NOINLINE bool __symjit_rust_append(struct text *text, const char *bytes, size_t length) {
    if (!text) return false;
    if (text->descriptor) {
        write_unseen(text->descriptor, bytes, length);
        return false;
    }
    length = smaller(length, sizeof text->kept - 1 - text->length);
    __symjit_copy(text->kept + text->length, bytes, length, false);
    text->length += length;
    return false;
}

NOINLINE const struct primitive *__symjit_rust_primitive(const void *formatter) {
    for (const struct primitive *each = __symjit_rust_primitives; each->formatter; each++)
        if (each->formatter == formatter) return each;
    return NULL;
}

static NOINLINE bool show_integer(struct text *text, word value, bool is_signed) {
    char digits[21], *first = digits + sizeof digits;
    bool negative = is_signed && (long)value < 0;
    if (negative) value = -value;
    do *--first = '0' + value % 10;
    while (value /= 10);
    if (negative) *--first = '-';
    return !__symjit_rust_append(text, first, digits + sizeof digits - first);
}

/* Follows the references to a value. The last one to a str stays, as it has the length beside it. */
INLINE const void *referent(const void *value, const struct primitive *primitive) {
    for (int i = primitive->type == 'e'; i < primitive->depth; i++) value = *(const void *const *)value;
    return value;
}

/* Reads a value whose formatting is left out, so that a reference which dangles is still an error. */
static NOINLINE void touch(const void *value, const struct primitive *primitive) {
    const unsigned char *bytes = referent(value, primitive);
    size_t size = 1;
    switch (primitive->type) {
    case 's': case 't': size = 2; break;
    case 'l': case 'm': case 'f': case 'c': size = 4; break;
    case 'x': case 'y': case 'i': case 'j': case 'd': size = 8; break;
    case 'n': case 'o': size = 16; break;
    case 'e':
        if (!primitive->depth || !(size = ((const size_t *)bytes)[1])) return;
        bytes = *(const unsigned char *const *)bytes;
    }
    __symjit_observe(bytes[0] | bytes[size - 1] << 8);
}

NOINLINE bool __symjit_rust_show(struct text *text, const void *value, const struct primitive *primitive) {
    if (!primitive) return false;
    value = referent(value, primitive);
    switch (primitive->type) {
    case 'a': return show_integer(text, *(const int8_t *)value, true);
    case 's': return show_integer(text, *(const int16_t *)value, true);
    case 'l': return show_integer(text, *(const int32_t *)value, true);
    case 'x': case 'i': return show_integer(text, *(const int64_t *)value, true);
    case 'h': return show_integer(text, *(const uint8_t *)value, false);
    case 't': return show_integer(text, *(const uint16_t *)value, false);
    case 'm': return show_integer(text, *(const uint32_t *)value, false);
    case 'y': case 'j': return show_integer(text, *(const uint64_t *)value, false);
    case 'b': return !(*(const bool *)value ? __symjit_rust_append(text, "true", 4) : __symjit_rust_append(text, "false", 5));
    case 'e':
        if (!primitive->depth || primitive->debug) return false;
        return !__symjit_rust_append(text, *(const char *const *)value, ((const size_t *)value)[1]);
    default: return false;
    }
}

INLINE size_t next_short(const unsigned char **template) {
    *template += 2;
    return (*template)[-2] | (*template)[-1] << 8;
}

/* A template is a run of pieces that ends at a zero. A piece's first byte is the length of a literal, or one of these. */
enum { LONG_LITERAL = 0x80, PLACEHOLDER = 0xc0, HAS_FLAGS = 1, HAS_WIDTH = 2, HAS_PRECISION = 4, HAS_INDEX = 8 };

/* By itself, so that it plainly reveals no address. */
static NOINLINE word low_bits(const void *pointer) { return (word)pointer & UINT32_MAX; }

bool __symjit_rust_format(struct text *text, const unsigned char *template, const struct argument *arguments) {
    /* Plain text is told by its length in place of the arguments. */
    if ((word)arguments & 1) return !__symjit_rust_append(text, (const char *)template, low_bits(arguments) >> 1);
    bool exact = true;
    for (size_t piece, index = 0; (piece = *template++);) {
        if (piece < PLACEHOLDER) {
            size_t length = piece == LONG_LITERAL ? next_short(&template) : piece;
            __symjit_rust_append(text, (const char *)template, length);
            template += length;
            continue;
        }
        template += (piece & HAS_FLAGS ? 4 : 0) + (piece & HAS_WIDTH ? 2 : 0) + (piece & HAS_PRECISION ? 2 : 0);
        if (piece & HAS_INDEX) index = next_short(&template);
        const struct argument *argument = &arguments[index++];
        const struct primitive *primitive = __symjit_rust_primitive(argument->formatter);
        if (!text && primitive) touch(argument->value, primitive);
        else if (!text) exact = false;
        else if (!__symjit_rust_show(text, argument->value, primitive)) exact = __symjit_rust_append(text, "{}", 2);
        else exact &= !(piece & (HAS_FLAGS | HAS_WIDTH | HAS_PRECISION));
    }
    return exact;
}

/* Whether a print can be left out: under `symjit run` nobody reads it, and the digits of an input would fork the path. */
bool __symjit_rust_skips_print(const unsigned char *template, const struct argument *arguments) {
    return !__symjit_concrete && __symjit_rust_format(NULL, template, arguments);
}

INLINE void print(int descriptor, const unsigned char *template, const struct argument *arguments) {
    struct text text;
    text.descriptor = descriptor;
    if (!__symjit_rust_skips_print(template, arguments) && !__symjit_rust_format(&text, template, arguments))
        unsupported("this format needs Rust's standard library: give symjit the .rs file, or compile it with -C lto");
}

void __symjit_rust_print(const unsigned char *template, const struct argument *arguments) { print(1, template, arguments); }

void __symjit_rust_eprint(const unsigned char *template, const struct argument *arguments) { print(2, template, arguments); }
