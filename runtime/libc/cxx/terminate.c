/* std::terminate, with a message that says which exception caused it. */
#include "exception.h"
#include "text.h"

/* The type information of std::exception, and the start of its virtual table. */
extern const struct type _ZTISt9exception;
struct exception_methods {
    void *destructors[2];
    const char *(*what)(const void *self);
};

struct message {
    size_t length;
    char text[400];
};

static NOINLINE void append(struct message *message, const char *text, size_t limit) {
    for (; limit && *text && message->length < sizeof message->text - 1; limit--) message->text[message->length++] = *text++;
    message->text[message->length] = 0;
}

/* Spells out the names of plain classes, such as "St9exception" and "N5outer5innerE". Others stay mangled. */
INLINE void append_type(struct message *message, const char *mangled) {
    size_t start = message->length;
    bool nested = *mangled == 'N';
    const char *rest = mangled + nested;
    if (rest[0] == 'S' && rest[1] == 't') append(message, "std", SIZE_MAX), rest += 2;
    while (IS_DIGIT(*rest)) {
        size_t length = 0;
        while (IS_DIGIT(*rest)) length = length * 10 + (*rest++ - '0');
        if (message->length != start) append(message, "::", SIZE_MAX);
        append(message, rest, length);
        rest += length;
    }
    if (!rest[nested && *rest == 'E']) return;
    message->length = start;
    bool is_int = *mangled == 'i', is_text = mangled[0] == 'P' && mangled[1] == 'K' && mangled[2] == 'c';
    append(message, is_int ? "int" : is_text ? "const char *" : mangled, SIZE_MAX);
}

void (*__symjit_terminate_handler)(void);

void __symjit_terminate(const char *why, const struct flight *flight) {
    if (__symjit_terminate_handler) {
        if (flight) __symjit_caught = (struct flight *)flight;
        __symjit_terminate_handler();
    }
    struct message message;
    message.length = 0;
    append(&message, why, SIZE_MAX);
    if (flight) {
        append(&message, " of type ", SIZE_MAX);
        append_type(&message, flight->header->type->name);
        void *object = flight->header + 1;
        if (__symjit_catches(&_ZTISt9exception, flight->header->type, &object)) {
            append(&message, ": ", SIZE_MAX);
            append(&message, (*(struct exception_methods **)object)->what(object), SIZE_MAX);
        }
    }
    __symjit_fail(FAULT_ABORT, message.text);
}

NORETURN void _ZSt9terminatev(void) {
    __symjit_terminate(__symjit_caught ? "std::terminate, with an exception" : "std::terminate", __symjit_caught);
}

void *_ZSt13set_terminatePFvvE(void (*handler)(void)) {
    void *previous = __symjit_terminate_handler;
    __symjit_terminate_handler = handler;
    return previous;
}
