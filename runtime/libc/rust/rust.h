/* Rust's formatting machinery, as rustc 1.95 lays it out. transform/src/preparation/rust routes calls to the library. */
#pragma once

#include "text.h"

struct argument {
    const void *value;
    const void *formatter;
};

/* What a formatting function of the standard library takes. Those that are listed cannot panic. */
struct primitive {
    const void *formatter;
    /* The letter that stands for the type in a mangled name, or '?' if only the formatter itself can show it. */
    char type;
    /* How many references lead to the value. */
    char depth;
    bool debug;
};

/* Made by the transformation. It ends at a null formatter. */
extern const struct primitive __symjit_rust_primitives[];

/* Text that goes to a descriptor or, if that is 0, is kept as far as there is room. */
struct text {
    int descriptor;
    size_t length;
    char kept[1000];
};

/* Gives false, which is fmt::Result's Ok. */
bool __symjit_rust_append(struct text *text, const char *bytes, size_t length);

/* Tells whether it could. `primitive` may be null. */
bool __symjit_rust_show(struct text *text, const void *value, const struct primitive *primitive);

const struct primitive *__symjit_rust_primitive(const void *formatter);

/* Formats a fmt::Arguments without the standard library, and tells whether that was exact. What it cannot show
 * becomes "{}". If `text` is null, it only tells whether all arguments are primitive. */
bool __symjit_rust_format(struct text *text, const unsigned char *template, const struct argument *arguments);
