/* Writing to std::cout, std::cerr, std::clog and string streams. */
#include "ios.h"
#include "format.h"

struct ostream {
    const long *methods;
    struct ios ios;
};

/* A virtual table is preceded by the offset of the virtual base, and two words that nothing here reads. */
static const long table[3] = {offsetof(struct ostream, ios)};

struct ostream _ZSt4cout = {table + 3, FRESH_IOS}, _ZSt4cerr = {table + 3, FRESH_IOS}, _ZSt4clog = {table + 3, FRESH_IOS};

typedef struct ostream *stream;

INLINE struct ios *ios(stream self) { return ios_at(self, offsetof(struct ostream, ios)); }

static NOINLINE stream put(stream self, const char *text, size_t length) {
    if (ios(self)->state) return self;
    struct buffer *buffer = buffer_of(ios(self));
    if (!buffer) write_unseen(self == &_ZSt4cout ? STDOUT : STDERR, text, length);
    else if (length && buffer->methods->xsputn(buffer, text, length) != (long)length) ios(self)->state |= BADBIT;
    return self;
}

/* Pads to the width. `internal` padding goes after the first `prefix` characters. */
static NOINLINE stream put_field(stream self, const char *text, size_t length, size_t prefix) {
    size_t before = ios(self)->flags & LEFT ? length : ios(self)->flags & INTERNAL ? prefix : 0;
    put(self, text, before);
    for (; ios(self)->width > (long)length; ios(self)->width--) put(self, &ios(self)->fill, 1);
    ios(self)->width = 0;
    return put(self, text + before, length - before);
}

/* Formats the arguments with "%.*l" and `conversion`, and the printf flags that the stream's call for. */
static NOINLINE stream put_number(stream self, int alternative_flag, int conversion, ...) {
    /* Under `symjit run` nobody reads it, and the digits of an input would fork the path. */
    if (!__symjit_concrete && !buffer_of(ios(self))) return put_field(self, "", 0, 0);
    int flags = ios(self)->flags;
    if (flags & UPPERCASE && conversion != 'd' && conversion != 'u' && conversion != 'o' && conversion != 'f') conversion ^= 32;
    char format[10] = "%", *end = format + 1, text[512];
    if (flags & SHOWPOS) *end++ = '+';
    if (flags & alternative_flag) *end++ = '#';
    *end++ = '.', *end++ = '*', *end++ = 'l';
    if (IS_NARROW && alternative_flag == SHOWBASE) *end++ = 'l';
    *end++ = conversion;

    va_list arguments;
    va_start(arguments, conversion);
    size_t length = format_to_buffer(text, sizeof text, format, arguments);
    va_end(arguments);
    if (length >= sizeof text) unsupported("writing a number of over 511 characters to a C++ stream");
    size_t prefix = 0;
    if (flags & INTERNAL) prefix = *text == '-' || *text == '+' ? 1 : (text[1] | 32) == 'x' ? 2 : 0;
    return put_field(self, text, length, prefix);
}

/* `bits` is the value without sign extension, which is what the other bases show. */
static NOINLINE stream put_integer(stream self, word value, word bits, char decimal) {
    __symjit_observe(value);
    char conversion = ios(self)->flags & HEX ? 'x' : ios(self)->flags & OCT ? 'o' : decimal;
    return put_number(self, SHOWBASE, conversion, -1, conversion == 'd' ? value : bits);
}

static NOINLINE stream put_double(stream self, double value) {
    __symjit_observe((union { double real; word bits; }){value}.bits);
    int style = ios(self)->flags & (FIXED | SCIENTIFIC);
    char conversion = style == FIXED ? 'f' : style == SCIENTIFIC ? 'e' : style ? 'a' : 'g';
    return put_number(self, SHOWPOINT, conversion, conversion == 'a' ? -1 : (int)ios(self)->precision, value);
}

static NOINLINE stream put_bool(stream self, bool value) {
    if (ios(self)->flags & BOOLALPHA) return put_field(self, value ? "true" : "false", 5 - value, 0);
    return put_integer(self, value, value, 'd');
}

static NOINLINE stream put_pointer(stream self, const void *pointer) {
    __symjit_observe((word)pointer);
    return put_number(self, ~0, 'x', -1, pointer);
}

/* operator<< for the type with that mangled name, and the member that it is inlined to. */
#define INSERTER(code, type, call)                             \
    stream _ZNSolsE##code(stream self, type value) { return call; } \
    stream _ZNSo9_M_insertI##code##EERSoT_(stream self, type value) { return call; }

INSERTER(b, bool, put_bool(self, value))
INSERTER(s, short, put_integer(self, value, (unsigned short)value, 'd'))
INSERTER(t, unsigned short, put_integer(self, value, value, 'u'))
INSERTER(i, int, put_integer(self, value, (unsigned)value, 'd'))
INSERTER(j, unsigned, put_integer(self, value, value, 'u'))
INSERTER(l, long, put_integer(self, value, (unsigned long)value, 'd'))
INSERTER(m, unsigned long, put_integer(self, value, value, 'u'))
INSERTER(x, long long, put_integer(self, value, value, 'd'))
INSERTER(y, word, put_integer(self, value, value, 'u'))
INSERTER(f, float, put_double(self, value))
INSERTER(d, double, put_double(self, value))
INSERTER(PKv, const void *, put_pointer(self, value))

/* The free operator<<, for characters and strings. */

#define FREE_INSERTER(code) _ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_##code

stream FREE_INSERTER(c)(stream self, char c) { return put_field(self, &c, 1, 0); }
stream FREE_INSERTER(a)(stream self, char c) { return put_field(self, &c, 1, 0); }
stream FREE_INSERTER(h)(stream self, char c) { return put_field(self, &c, 1, 0); }
stream FREE_INSERTER(PKc)(stream self, const char *text) { return put_field(self, text, length_of(text), 0); }

stream _ZStlsIcSt11char_traitsIcESaIcEERSt13basic_ostreamIT_T0_ES7_RKNSt7__cxx1112basic_stringIS4_S5_T1_EE(
    stream self, const struct string *string) {
    return put_field(self, string->text, string->length, 0);
}

stream SIGNED_SIZED(_ZSt16__ostream_insertIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_PKS3_)(
    stream self, const char *text, long length) {
    return put_field(self, text, length, 0);
}

stream _ZNSo3putEc(stream self, char c) { return put(self, &c, 1); }
stream SIGNED_SIZED(_ZNSo5writeEPKc)(stream self, const char *text, long length) { return put(self, text, length); }
stream _ZNSo5flushEv(stream self) { return self; }

/* Manipulators: endl, flush, those like hex, then setw, setprecision and setfill. */

stream _ZSt4endlIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_(stream self) { return put(self, "\n", 1); }
stream _ZSt5flushIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_(stream self) { return self; }
stream _ZNSolsEPFRSoS_E(stream self, stream (*manipulate)(stream)) { return manipulate(self); }

stream _ZNSolsEPFRSt8ios_baseS0_E(stream self, struct ios *(*manipulate)(struct ios *)) {
    manipulate(ios(self));
    return self;
}

#define SETTER(code, type, field)                                                                  \
    stream _ZStlsIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_##code(stream self, type value) { \
        ios(self)->field = value;                                                                   \
        return self;                                                                               \
    }

SETTER(St5_Setw, int, width)
SETTER(St13_Setprecision, int, precision)
SETTER(St8_SetfillIS3_E, char, fill)
