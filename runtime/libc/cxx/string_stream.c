/* std::stringbuf and the three string streams, with libstdc++'s names and layout.
 *
 * Optimised code has their constructors, destructors and `str` inlined. That works because the buffer's pointers stay
 * null, which tells such code that all the text is in the string. */
#include "ios.h"

#if !IS_NARROW
enum { APPEND = 1, AT_THE_END = 2, IN = 8, OUT = 16 };

struct full_string {
    struct string start;
    char local[16];
};

struct string_buffer {
    struct buffer base;
    /* In the place of the locale. */
    uint32_t read, written;
    int mode;
    struct full_string string;
};

void STRING_METHOD(10_M_replaceEmmPKcm)(struct full_string *self, size_t at, size_t removed, const char *source, size_t added);
void STRING_METHOD(10_M_disposeEv)(struct full_string *self);
void _ZdlPv(void *object);

INLINE void start_string(struct full_string *string) {
    string->start = (struct string){string->local, 0};
    string->local[0] = 0;
}

INLINE void assign(struct full_string *target, const struct string *source) {
    STRING_METHOD(10_M_replaceEmmPKcm)(target, 0, target->start.length, source->text, source->length);
}

/* The buffer. */

#define BUFFER(name) _ZNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE##name
#define CONST_BUFFER(name) _ZNKSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE##name

static int look(struct string_buffer *self) {
    return self->mode & IN && self->read < self->string.start.length ? (unsigned char)self->string.start.text[self->read] : EOF;
}

static int take(struct string_buffer *self) {
    if (!(self->mode & IN) || self->read >= self->string.start.length) return EOF;
    return (unsigned char)self->string.start.text[self->read++];
}

static long put(struct string_buffer *self, const char *text, long length) {
    if (!(self->mode & OUT)) return 0;
    size_t replaced = smaller(length, self->string.start.length - self->written);
    STRING_METHOD(10_M_replaceEmmPKcm)(&self->string, self->written, replaced, text, length);
    self->written += length;
    return length;
}

static int put_one(struct string_buffer *self, int c) {
    char character = c;
    return c == EOF ? 0 : put(self, &character, 1) ? c : EOF;
}

void BUFFER(7_M_syncEPcmm)(struct string_buffer *self, char *text, size_t read, size_t written) {
    self->read = read, self->written = written;
}

void BUFFER(17_M_stringbuf_initESt13_Ios_Openmode)(struct string_buffer *self, int mode) {
    self->mode = mode;
    self->read = 0, self->written = mode & (APPEND | AT_THE_END) ? self->string.start.length : 0;
}

void CONST_BUFFER(3strEv)(struct full_string *result, const struct string_buffer *self) {
    start_string(result);
    assign(result, &self->string.start);
}

void BUFFER(3strERKNS_12basic_stringIcS2_S3_EE)(struct string_buffer *self, const struct string *text) {
    assign(&self->string, text);
    BUFFER(17_M_stringbuf_initESt13_Ios_Openmode)(self, self->mode);
}

void BUFFER(3strEONS_12basic_stringIcS2_S3_EE)(struct string_buffer *self, const struct string *text) {
    BUFFER(3strERKNS_12basic_stringIcS2_S3_EE)(self, text);
}

void _ZNKRSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE3strEv(struct full_string *result, const struct string_buffer *self) {
    CONST_BUFFER(3strEv)(result, self);
}

/* Each is undefined, so a path that needs one is given up with its name. */
extern const char __type_of_a_string_stream[];
void __other_method_of_a_stream_buffer(void);

#define OTHER __other_method_of_a_stream_buffer
const void *const _ZTVNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEEE[] = {
    NULL, __type_of_a_string_stream, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, look, take, OTHER, put, put_one,
};

/* A base class, whose table only constructors and destructors set. */
const void *const _ZTVSt15basic_streambufIcSt11char_traitsIcEE[16] = {
    NULL, __type_of_a_string_stream, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER, OTHER,
};
const void *const _ZTVSt9basic_iosIcSt11char_traitsIcEE[4];

/* What inlined constructors and destructors call. */

void _ZNSt6localeC1Ev(uint64_t *self) { *self = 0; }
void _ZNSt6localeD1Ev(void *self) {}
void _ZNSt8ios_baseC2Ev(struct ios *self) {}
void _ZNSt8ios_baseD2Ev(struct ios *self) {}

NOINLINE void _ZNSt9basic_iosIcSt11char_traitsIcEE4initEPSt15basic_streambufIcS1_E(struct ios *self, struct buffer *buffer) {
    const void *methods = self->methods;
    __symjit_fill(self, 0, sizeof *self);
    self->methods = methods, self->buffer = buffer, self->state = buffer ? 0 : BADBIT;
    self->precision = 6, self->flags = DEC | SKIPWS, self->fill = ' ', self->has_fill = true, self->ctype = &__symjit_ctype;
}

/* The streams. Each has a virtual table at its start, at its std::ostream if that is elsewhere, and at its std::ios. */

struct table {
    long to_ios, to_start;
    const void *type;
    void (*destroy)(char *self), (*destroy_and_delete)(char *self);
};

INLINE const struct table *table_of(const char *part) {
    return (const struct table *)(*(const char *const *)part - offsetof(struct table, destroy));
}

/* It lies just before the std::ios. */
INLINE struct string_buffer *buffer_in(const char *part) { return (struct string_buffer *)(part + table_of(part)->to_ios) - 1; }

static void destroy(char *part) { STRING_METHOD(10_M_disposeEv)(&buffer_in(part)->string); }

static void destroy_and_delete(char *part) {
    destroy(part);
    _ZdlPv(part + table_of(part)->to_start);
}

#define TABLE(ios, part) {(ios) - (part), -(part), __type_of_a_string_stream, destroy, destroy_and_delete}
#define AT(tables, index) &tables[index].destroy

static NOINLINE void construct(char *self, const struct table *tables, int count, const struct string *text, int mode) {
    __symjit_fill(self, 0, tables[0].to_ios);
    for (int i = 0; i < count; i++) *(const void **)(self - tables[i].to_start) = AT(tables, i);
    struct string_buffer *buffer = buffer_in(self);
    buffer->base.methods = (const void *)(_ZTVNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEEE + 2);
    start_string(&buffer->string);
    if (text) assign(&buffer->string, text);
    BUFFER(17_M_stringbuf_initESt13_Ios_Openmode)(buffer, mode);
    _ZNSt9basic_iosIcSt11char_traitsIcEE4initEPSt15basic_streambufIcS1_E((struct ios *)(buffer + 1), &buffer->base);
}

#define TRAITS(before, name, after) before##name##IcSt11char_traitsIcESaIcEE##after
#define MEMBER(name, member) TRAITS(_ZNSt7__cxx11, name, member)
#define CONST_MEMBER(name, member) TRAITS(_ZNKSt7__cxx11, name, member)

/* `always` is what it adds to the mode that it is given. */
#define STREAM(name, usual, always, ...)                                                                             \
    const struct table TRAITS(_ZTVNSt7__cxx11, name, E)[] = {__VA_ARGS__};                                           \
    INLINE void construct_##name(char *self, const struct string *text, int mode) {                                  \
        const struct table *tables = TRAITS(_ZTVNSt7__cxx11, name, E);                                               \
        construct(self, tables, sizeof TRAITS(_ZTVNSt7__cxx11, name, E) / sizeof *tables, text, mode | always);      \
    }                                                                                                                \
    void MEMBER(name, C1Ev)(char *self) { construct_##name(self, NULL, usual); }                                     \
    void MEMBER(name, C1ESt13_Ios_Openmode)(char *self, int mode) { construct_##name(self, NULL, mode); }            \
    void MEMBER(name, C1ERKNS_12basic_stringIcS2_S3_EESt13_Ios_Openmode)(char *self, struct string *text, int mode) { \
        construct_##name(self, text, mode);                                                                          \
    }                                                                                                                \
    void MEMBER(name, C1EONS_12basic_stringIcS2_S3_EESt13_Ios_Openmode)(char *self, struct string *text, int mode) { \
        construct_##name(self, text, mode);                                                                          \
    }                                                                                                                \
    void MEMBER(name, D1Ev)(char *self) { destroy(self); }                                                           \
    struct string_buffer *CONST_MEMBER(name, 5rdbufEv)(char *self) { return buffer_in(self); }                       \
    void CONST_MEMBER(name, 3strEv)(struct full_string *result, char *self) { CONST_BUFFER(3strEv)(result, buffer_in(self)); } \
    void TRAITS(_ZNKRSt7__cxx11, name, 3strEv)(struct full_string *result, char *self) {                             \
        CONST_BUFFER(3strEv)(result, buffer_in(self));                                                               \
    }                                                                                                                \
    void MEMBER(name, 3strERKNS_12basic_stringIcS2_S3_EE)(char *self, const struct string *text) {                   \
        BUFFER(3strERKNS_12basic_stringIcS2_S3_EE)(buffer_in(self), text);                                           \
    }                                                                                                                \
    void MEMBER(name, 3strEONS_12basic_stringIcS2_S3_EE)(char *self, const struct string *text) {                    \
        BUFFER(3strERKNS_12basic_stringIcS2_S3_EE)(buffer_in(self), text);                                           \
    }

STREAM(19basic_ostringstream, OUT, OUT, TABLE(112, 0), TABLE(112, 112))
STREAM(19basic_istringstream, IN, IN, TABLE(120, 0), TABLE(120, 120))
STREAM(18basic_stringstream, IN | OUT, 0, TABLE(128, 0), TABLE(128, 16), TABLE(128, 128))

/* The tables that inlined code sets as it passes through the base classes, in the order of the Itanium ABI. */
#define VTT(name, ...) const void *const TRAITS(_ZTTNSt7__cxx11, name, E)[] = {__VA_ARGS__};
#define OF(name, index) AT(TRAITS(_ZTVNSt7__cxx11, name, E), index)
#define SIMPLE_VTT(name) VTT(name, OF(name, 0), OF(name, 0), OF(name, 1), OF(name, 1))
#define BOTH(index) OF(18basic_stringstream, index)

SIMPLE_VTT(19basic_ostringstream)
SIMPLE_VTT(19basic_istringstream)
VTT(18basic_stringstream, BOTH(0), BOTH(0), BOTH(0), BOTH(2), BOTH(1), BOTH(2), BOTH(2), BOTH(1), BOTH(2), BOTH(1))
#endif
