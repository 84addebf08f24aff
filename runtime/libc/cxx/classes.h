// The standard exception classes, with the names and layouts that libstdc++'s headers give them.
#pragma once

#include "text.h"

#define EXCEPTION_WITH_FIXED_TEXT(name, base)       \
    struct name : base {                            \
        ~name() override;                           \
        const char *what() const noexcept override; \
    }

#define EXCEPTION_WITH_OWN_TEXT(name)               \
    struct name : exception {                       \
        explicit name(const char *text);            \
        explicit name(const string &text);          \
        name(const name &other) noexcept;           \
        name(name &&other) noexcept;                \
        name &operator=(const name &other) noexcept; \
        ~name() override;                           \
        const char *what() const noexcept override; \
        char *text;                                 \
    }

#define DERIVED_EXCEPTION(name, base)      \
    struct name : base {                   \
        explicit name(const char *text);   \
        explicit name(const string &text); \
        ~name() override;                  \
    }

namespace std {

template <class> struct char_traits;
// Its destructor decides how it is passed and returned.
template <class> struct allocator {
    __attribute__((always_inline)) ~allocator() {}
};
inline namespace __cxx11 __attribute__((abi_tag("cxx11"))) {
template <class, class, class> class basic_string;
}
using string = basic_string<char, char_traits<char>, allocator<char>>;

struct exception {
    virtual ~exception();
    virtual const char *what() const noexcept;
};

EXCEPTION_WITH_FIXED_TEXT(bad_alloc, exception);
EXCEPTION_WITH_FIXED_TEXT(bad_array_new_length, bad_alloc);
EXCEPTION_WITH_FIXED_TEXT(bad_cast, exception);
EXCEPTION_WITH_FIXED_TEXT(bad_exception, exception);
EXCEPTION_WITH_FIXED_TEXT(bad_function_call, exception);
EXCEPTION_WITH_FIXED_TEXT(bad_typeid, exception);
EXCEPTION_WITH_FIXED_TEXT(bad_weak_ptr, exception);

EXCEPTION_WITH_OWN_TEXT(logic_error);
DERIVED_EXCEPTION(domain_error, logic_error);
DERIVED_EXCEPTION(invalid_argument, logic_error);
DERIVED_EXCEPTION(length_error, logic_error);
DERIVED_EXCEPTION(out_of_range, logic_error);

EXCEPTION_WITH_OWN_TEXT(runtime_error);
DERIVED_EXCEPTION(overflow_error, runtime_error);
DERIVED_EXCEPTION(range_error, runtime_error);
DERIVED_EXCEPTION(underflow_error, runtime_error);

NORETURN void __throw_system_error(int code);
NORETURN void __throw_length_error(const char *text);
NORETURN void __throw_logic_error(const char *text);
NORETURN void __throw_out_of_range(const char *text);

} // namespace std
