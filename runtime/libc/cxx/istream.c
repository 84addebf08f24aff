/* Reading from std::cin. */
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

struct source {
    bool accepted;
};

static NOINLINE int peek(struct source *source) {
    int c = __symjit_next_byte(&__symjit_stdin);
    if (c == EOF) _ZSt3cin.ios.state |= EOFBIT;
    push_back(&__symjit_stdin, c);
    return c;
}

INLINE void skip(struct source *source) { __symjit_next_byte(&__symjit_stdin); }

INLINE void accept(struct source *source) { source->accepted = true; }

#include "parse_integer.h"

INLINE bool require(stream self, bool condition) {
    if (!condition) self->ios.state |= FAILBIT;
    return condition;
}

/* Whether there is something to read. */
static NOINLINE bool prepare(stream self, bool formatted) {
    if (!require(self, !self->ios.state)) return false;
    while (formatted && self->ios.flags & SKIPWS && is_space(peek(NULL))) skip(NULL);
    return require(self, peek(NULL) != EOF);
}

/* A number out of range is clamped, and is a failure. */
static NOINLINE word read_integer(stream self, bool is_signed, word largest) {
    int saved_errno = __symjit_errno, flags = self->ios.flags;
    bool negative = peek(NULL) == '-';
    struct source source = {false};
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

/* operator>> for a char. */
stream _ZStrsIcSt11char_traitsIcEERSt13basic_istreamIT_T0_ES6_RS3_(stream self, char *target) {
    if (prepare(self, true)) *target = __symjit_next_byte(&__symjit_stdin);
    return self;
}

int _ZNSi3getEv(stream self) { return (self->last_count = prepare(self, false)) ? __symjit_next_byte(&__symjit_stdin) : EOF; }

stream _ZNSi3getERc(stream self, char *target) {
    if ((self->last_count = prepare(self, false))) *target = __symjit_next_byte(&__symjit_stdin);
    return self;
}

int _ZNSi4peekEv(stream self) { return require(self, !self->ios.state) ? peek(NULL) : EOF; }

#define STRING_METHOD(name) _ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE##name
void STRING_METHOD(5clearEv)(struct string *self);
void STRING_METHOD(9push_backEc)(struct string *self, char c);

/* operator>> for a string. */
stream _ZStrsIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EE(
    stream self, struct string *target) {
    if (!prepare(self, true)) return self;
    STRING_METHOD(5clearEv)(target);
    size_t limit = self->ios.width > 0 ? (size_t)self->ios.width : SIZE_MAX;
    for (int c; target->length < limit && (c = peek(NULL)) != EOF && !is_space(c); skip(NULL))
        STRING_METHOD(9push_backEc)(target, c);
    self->ios.width = 0;
    require(self, target->length);
    return self;
}

#define GETLINE(rest) _ZSt7getlineIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EE##rest

NOINLINE stream GETLINE(S4_)(stream self, struct string *target, unsigned char last) {
    if (!self->ios.state) STRING_METHOD(5clearEv)(target);
    if (!prepare(self, false)) return self;
    for (int c; peek(NULL) != EOF && (c = __symjit_next_byte(&__symjit_stdin)) != last;) STRING_METHOD(9push_backEc)(target, c);
    return self;
}

stream GETLINE()(stream self, struct string *target) { return GETLINE(S4_)(self, target, '\n'); }
