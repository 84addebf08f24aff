/* Reading from std::cin and string streams. */
#include "ios.h"

struct istream {
    const long *methods;
    long last_count;
    struct ios ios;
};

/* A virtual table is preceded by the offset of the virtual base, and two words that nothing here reads. */
static const long table[3] = {offsetof(struct istream, ios)};

struct istream _ZSt3cin = {table + 3, 0, FRESH_IOS};

typedef struct istream *stream;

INLINE struct ios *ios(stream self) { return ios_at(self, offsetof(struct istream, ios)); }

/* The next character, which stays the next. */
static NOINLINE int look(stream self) {
    struct buffer *buffer = buffer_of(ios(self));
    int c = buffer ? buffer->methods->underflow(buffer) : __symjit_next_byte(&__symjit_stdin);
    if (c == EOF) ios(self)->state |= EOFBIT;
    if (!buffer) push_back(&__symjit_stdin, c);
    return c;
}

INLINE int take(stream self) {
    struct buffer *buffer = buffer_of(ios(self));
    return buffer ? buffer->methods->uflow(buffer) : __symjit_next_byte(&__symjit_stdin);
}

struct source {
    bool accepted;
    stream from;
};

INLINE int peek(struct source *source) { return look(source->from); }

INLINE void skip(struct source *source) { take(source->from); }

INLINE void accept(struct source *source) { source->accepted = true; }

#include "parse_integer.h"

INLINE bool require(stream self, bool condition) {
    if (!condition) ios(self)->state |= FAILBIT;
    return condition;
}

/* Whether there is something to read. */
static NOINLINE bool prepare(stream self, bool formatted) {
    if (!require(self, !ios(self)->state)) return false;
    while (formatted && ios(self)->flags & SKIPWS && is_space(look(self))) take(self);
    return require(self, look(self) != EOF);
}

/* A number out of range is clamped, and is a failure. */
static NOINLINE word read_integer(stream self, bool is_signed, word largest) {
    int saved_errno = __symjit_errno, flags = ios(self)->flags;
    bool negative = look(self) == '-';
    struct source source = {false, self};
    __symjit_errno = 0;
    word value = parse_integer(&source, flags & HEX ? 16 : flags & OCT ? 8 : flags & DEC ? 10 : 0, 8, is_signed, false);
    word limit = largest + (is_signed & negative);
    bool fits = !__symjit_errno & ((negative ? -value : value) <= limit);
    __symjit_errno = saved_errno;
    return require(self, source.accepted) && !require(self, fits) ? limit : value;
}

/* operator>> for the type with that mangled name, and the member that it is inlined to. */
#define EXTRACTOR(code, type, is_signed, largest)                                 \
    NOINLINE stream _ZNSirsER##code(stream self, type *target) {                  \
        if (prepare(self, true)) *target = read_integer(self, is_signed, largest); \
        return self;                                                              \
    }                                                                             \
    stream _ZNSi10_M_extractI##code##EERSiRT_(stream self, type *target) { return _ZNSirsER##code(self, target); }

EXTRACTOR(s, short, true, INT16_MAX)
EXTRACTOR(t, unsigned short, false, UINT16_MAX)
EXTRACTOR(i, int, true, INT32_MAX)
EXTRACTOR(j, unsigned, false, UINT32_MAX)
EXTRACTOR(l, long, true, __LONG_MAX__)
EXTRACTOR(m, unsigned long, false, -1UL)
EXTRACTOR(x, long long, true, INT64_MAX)
EXTRACTOR(y, word, false, UINT64_MAX)

double strtod(const char *text, char **end);
float strtof(const char *text, char **end);

enum { MAX_NUMERAL = 64 };

/* Takes all that may belong to a decimal float. */
static NOINLINE void read_numeral(stream self, char text[MAX_NUMERAL]) {
    bool has_digit = false, has_point = false, has_exponent = false, takes_sign = true;
    for (int length = 0;; length++) {
        if (length == MAX_NUMERAL) unsupported("reading a number of over 63 characters from a C++ stream");
        int c = look(self);
        bool is_sign = takes_sign & ((c == '+') | (c == '-'));
        takes_sign = false;
        if (IS_DIGIT(c)) has_digit = true;
        else if (c == '.' && !has_point && !has_exponent) has_point = true;
        else if ((c | 32) == 'e' && has_digit && !has_exponent) has_exponent = takes_sign = true;
        else if (!is_sign) return (void)(text[length] = 0);
        text[length] = take(self);
    }
}

/* A number out of range is clamped, and is a failure. */
#define FLOAT_EXTRACTOR(code, type, parse, largest)                           \
    NOINLINE stream _ZNSirsER##code(stream self, type *target) {              \
        if (!prepare(self, true)) return self;                                \
        char text[MAX_NUMERAL], *end;                                         \
        read_numeral(self, text);                                             \
        int saved_errno = __symjit_errno;                                     \
        type value = parse(text, &end);                                       \
        __symjit_errno = saved_errno;                                         \
        if (!require(self, end != text && !*end)) value = 0;                  \
        if (!require(self, (-largest <= value) & (value <= largest))) value = value < 0 ? -largest : largest; \
        *target = value;                                                      \
        return self;                                                          \
    }                                                                         \
    stream _ZNSi10_M_extractI##code##EERSiRT_(stream self, type *target) { return _ZNSirsER##code(self, target); }

FLOAT_EXTRACTOR(f, float, strtof, __FLT_MAX__)
FLOAT_EXTRACTOR(d, double, strtod, __DBL_MAX__)

/* Manipulators: those like hex, and ws. */
stream _ZNSirsEPFRSt8ios_baseS0_E(stream self, struct ios *(*manipulate)(struct ios *)) {
    manipulate(ios(self));
    return self;
}

stream _ZNSirsEPFRSiS_E(stream self, stream (*manipulate)(stream)) { return manipulate(self); }

stream _ZSt2wsIcSt11char_traitsIcEERSt13basic_istreamIT_T0_ES6_(stream self) {
    if (require(self, !ios(self)->state))
        while (is_space(look(self))) take(self);
    return self;
}

static NOINLINE stream ignore(stream self, long count, int last) {
    self->last_count = 0;
    if (!require(self, !ios(self)->state)) return self;
    while (self->last_count < count && look(self) != EOF) {
        self->last_count++;
        if (take(self) == last) break;
    }
    return self;
}

stream _ZNSi6ignoreEv(stream self) { return ignore(self, 1, EOF); }
stream SIGNED_SIZED(_ZNSi6ignoreE)(stream self, long count) { return ignore(self, count, EOF); }
#if !IS_NARROW
stream _ZNSi6ignoreEli(stream self, long count, int last) { return ignore(self, count, last); }
#endif

/* operator>> for a char. */
stream _ZStrsIcSt11char_traitsIcEERSt13basic_istreamIT_T0_ES6_RS3_(stream self, char *target) {
    if (prepare(self, true)) *target = take(self);
    return self;
}

int _ZNSi3getEv(stream self) { return (self->last_count = prepare(self, false)) ? take(self) : EOF; }

stream _ZNSi3getERc(stream self, char *target) {
    if ((self->last_count = prepare(self, false))) *target = take(self);
    return self;
}

int _ZNSi4peekEv(stream self) { return require(self, !ios(self)->state) ? look(self) : EOF; }

void STRING_METHOD(5clearEv)(struct string *self);
void STRING_METHOD(9push_backEc)(struct string *self, char c);

/* operator>> for a string. */
stream _ZStrsIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EE(
    stream self, struct string *target) {
    if (!prepare(self, true)) return self;
    STRING_METHOD(5clearEv)(target);
    size_t limit = ios(self)->width > 0 ? (size_t)ios(self)->width : SIZE_MAX;
    for (int c; target->length < limit && (c = look(self)) != EOF && !is_space(c); take(self))
        STRING_METHOD(9push_backEc)(target, c);
    ios(self)->width = 0;
    require(self, target->length);
    return self;
}

#define GETLINE(rest) _ZSt7getlineIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EE##rest

NOINLINE stream GETLINE(S4_)(stream self, struct string *target, unsigned char last) {
    if (!ios(self)->state) STRING_METHOD(5clearEv)(target);
    if (!prepare(self, false)) return self;
    for (int c; look(self) != EOF && (c = take(self)) != last;) STRING_METHOD(9push_backEc)(target, c);
    return self;
}

stream GETLINE()(stream self, struct string *target) { return GETLINE(S4_)(self, target, '\n'); }
