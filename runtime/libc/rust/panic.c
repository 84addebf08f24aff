/* Rust's panics. Each function takes the arguments of the one that it stands in for. */
#include "rust.h"

struct location {
    const char *file;
    size_t file_length;
    uint32_t line, column;
};

/* The virtual table of a `dyn Debug`, or the start of that of a `dyn Write`. */
struct methods {
    void *drop;
    size_t size, alignment;
    const void *first, *others[2];
};

/* core::fmt::write, if the program has it. Made by the transformation. */
extern bool (*const __symjit_rust_write)(void *output, const struct methods *methods, const void *template, const void *arguments);

#define NEW_TEXT(name) \
    struct text name;  \
    name.descriptor = name.length = 0

/* A report takes its message from the replay. During the search, formatting an input would only fork the path. */
INLINE bool wants_values(void) { return __symjit_replaying(); }

static NOINLINE void say(struct text *text, const char *words) { __symjit_rust_append(text, words, length_of(words)); }

static NOINLINE void say_number(struct text *text, word number) {
    static const struct primitive usize = {.type = 'j'};
    if (wants_values()) __symjit_rust_show(text, &number, &usize);
}

static bool say_character(struct text *text, uint32_t c) {
    int extra = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
    char bytes[4];
    for (int i = extra; i; i--, c >>= 6) bytes[i] = 0x80 | (c & 0x3f);
    bytes[0] = extra ? 0xff80 >> extra | c : c;
    return __symjit_rust_append(text, bytes, extra + 1);
}

static NOINLINE bool say_formatted(struct text *text, const void *template, const void *arguments) {
    static const struct methods writer = {NULL, sizeof *text, 8, __symjit_rust_append, {say_character, say_formatted}};
    if (!wants_values()) return false;
    if (__symjit_rust_write) return __symjit_rust_write(text, &writer, template, arguments);
    __symjit_rust_format(text, template, arguments);
    return false;
}

static NOINLINE NORETURN void finish(struct text *text, const struct location *location) {
    if (location) {
        say(text, " (at ");
        __symjit_rust_append(text, location->file, location->file_length);
        say(text, ":"), say_number(text, location->line);
        say(text, ":"), say_number(text, location->column);
        say(text, ")");
    }
    text->kept[text->length] = 0;
    __symjit_fail(FAULT_PANIC, text->kept);
}

void __symjit_rust_panic(const char *message, size_t length, const struct location *location) {
    NEW_TEXT(text);
    __symjit_rust_append(&text, message, length);
    finish(&text, location);
}

void __symjit_rust_panic_formatted(const void *template, const void *arguments, const struct location *location) {
    NEW_TEXT(text);
    say_formatted(&text, template, arguments);
    finish(&text, location);
}

/* `panic_any`, and the `panic!("text")` of editions 2015 and 2018. `methods` starts like a `dyn Display`'s. */
void __symjit_rust_panic_payload(const void *payload, const struct methods *methods, const struct location *location) {
    NEW_TEXT(text);
    struct argument argument = {payload, methods->first};
    say_formatted(&text, "\xc0", &argument);
    finish(&text, location);
}

void __symjit_rust_panic_bounds(size_t index, size_t length, const struct location *location) {
    NEW_TEXT(text);
    say(&text, "index out of bounds: the len is "), say_number(&text, length);
    say(&text, " but the index is "), say_number(&text, index);
    finish(&text, location);
}

void __symjit_rust_panic_range(size_t start, size_t end, size_t length, const struct location *location) {
    NEW_TEXT(text);
    say(&text, "range "), say_number(&text, start), say(&text, ".."), say_number(&text, end);
    say(&text, " is invalid for a slice of length "), say_number(&text, length);
    finish(&text, location);
}

INLINE void say_value(struct text *text, const void *value, const struct primitive *primitive) {
    if (wants_values() && !__symjit_rust_show(text, value, primitive)) say(text, "{}");
}

void __symjit_rust_panic_result(const char *message, size_t length, const void *error, const struct methods *methods,
                                const struct location *location) {
    NEW_TEXT(text);
    __symjit_rust_append(&text, message, length);
    say(&text, ": "), say_value(&text, error, __symjit_rust_primitive(methods->first));
    finish(&text, location);
}

static NOINLINE NORETURN void fail_comparison(unsigned char kind, const void *left, const struct primitive *left_type,
                                              const void *right, const struct primitive *right_type, const void *template,
                                              const void *arguments, const struct location *location) {
    NEW_TEXT(text);
    say(&text, kind == 0 ? "assertion `left == right` failed" : kind == 1 ? "assertion `left != right` failed"
                                                                          : "assertion `left matches right` failed");
    if (template) say(&text, ": "), say_formatted(&text, template, arguments);
    say(&text, "\n  left: "), say_value(&text, left, left_type);
    say(&text, "\n right: "), say_value(&text, right, right_type);
    finish(&text, location);
}

/* `type` is that of both sides, as in `struct primitive`. */
void __symjit_rust_panic_comparison(char type, unsigned char kind, const void *left, const void *right, const void *template,
                                    const void *arguments, const struct location *location) {
    struct primitive primitive = {.type = type, .debug = true};
    fail_comparison(kind, left, &primitive, right, &primitive, template, arguments, location);
}

void __symjit_rust_panic_dyn_comparison(unsigned char kind, const void *left, const struct methods *left_methods,
                                        const void *right, const struct methods *right_methods, const void *template,
                                        const void *arguments, const struct location *location) {
    fail_comparison(kind, left, __symjit_rust_primitive(left_methods->first), right,
                    __symjit_rust_primitive(right_methods->first), template, arguments, location);
}
