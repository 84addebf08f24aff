// The classes of <stdexcept>, and the functions through which libstdc++'s headers throw them.
#include "classes.h"

static NOINLINE char *duplicate(const char *text) noexcept {
    size_t size = length_of(text) + 1;
    char *copy = static_cast<char *>(__symjit_allocate(STORAGE_MALLOC, size, false));
    __symjit_copy(copy, text, size, false);
    return copy;
}

// A string starts with the address of its characters.
INLINE const char *c_str(const std::string &text) { return reinterpret_cast<const char *const &>(text); }

#define DEFINE_BASE(name)                                              \
    NOINLINE name::name(const char *text) : text(duplicate(text)) {}   \
    name::name(const string &text) : name(c_str(text)) {}              \
    name::name(const name &other) noexcept : name(other.text) {}       \
    name::name(name &&other) noexcept : name(other.text) {}            \
    NOINLINE name::~name() { __symjit_free(STORAGE_MALLOC, text); }    \
    const char *name::what() const noexcept { return text; }           \
    name &name::operator=(const name &other) noexcept {                \
        char *old = text;                                              \
        text = duplicate(other.text);                                  \
        __symjit_free(STORAGE_MALLOC, old);                            \
        return *this;                                                  \
    }                                                                  \
    void __throw_##name(const char *text) { throw name(text); }

#define DEFINE(name, base)                                \
    name::name(const char *text) : base(text) {}          \
    name::name(const string &text) : name(c_str(text)) {} \
    name::~name() {}                                      \
    void __throw_##name(const char *text) { throw name(text); }

namespace std {

DEFINE_BASE(logic_error)
DEFINE(domain_error, logic_error)
DEFINE(invalid_argument, logic_error)
DEFINE(length_error, logic_error)
DEFINE(out_of_range, logic_error)

DEFINE_BASE(runtime_error)
DEFINE(overflow_error, runtime_error)
DEFINE(range_error, runtime_error)
DEFINE(underflow_error, runtime_error)

// The text stops before the details, such as " (which is %zu)": to print an index would fork on its digits.
void __throw_out_of_range_fmt(const char *format, ...) {
    char text[80];
    size_t length = 0;
    while (length < sizeof text - 1 && format[length] && format[length] != '%' && format[length] != ' ') length++;
    copy_text(text, format, length && format[length - 1] == ':' ? length - 1 : length);
    throw out_of_range(length ? text : "out of range");
}

} // namespace std
