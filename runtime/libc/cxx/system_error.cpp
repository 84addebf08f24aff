// <system_error>, and the errors of <future>.
#include "classes.h"

extern "C" const char *strerror(int code);

namespace std {

// As much of it as is needed here.
template <class Char, class Traits, class Allocator> class __cxx11::basic_string {
    const Char *text;
    size_t length;
    Char local[16];

  public:
    basic_string(const Char *text, const Allocator &);
    basic_string(const basic_string &other);
    ~basic_string();
};

inline namespace _V2 {
struct error_category;
}

struct error_code {
    int value;
    const error_category *category;
};

struct error_condition {
    int value;
    const error_category *category;
};

inline namespace _V2 {

struct error_category {
    virtual ~error_category();
    virtual const char *name() const noexcept = 0;
    // It gives a string of the old ABI.
    virtual void _M_message(int) const;
    virtual string message(int code) const = 0;
    virtual error_condition default_error_condition(int code) const noexcept;
    virtual bool equivalent(int code, const error_condition &condition) const noexcept;
    virtual bool equivalent(const error_code &code, int condition) const noexcept;
};

error_category::~error_category() {}
void error_category::_M_message(int) const { unsupported("strings of libstdc++'s old ABI"); }
error_condition error_category::default_error_condition(int code) const noexcept { return {code, this}; }

bool error_category::equivalent(int code, const error_condition &condition) const noexcept {
    error_condition own = default_error_condition(code);
    return own.value == condition.value && own.category == condition.category;
}

bool error_category::equivalent(const error_code &code, int condition) const noexcept {
    return code.category == this && code.value == condition;
}

} // namespace _V2

// That function, as the virtual table of a program's own category names it.
extern "C" void _ZNKSt3_V214error_category10_M_messageB5cxx11Ei() { unsupported("strings of libstdc++'s old ABI"); }

INLINE const char *future_message(int code) {
    return code == 1 ? "Future already retrieved" : code == 2 ? "Promise already satisfied"
         : code == 3 ? "No associated state" : code == 4 ? "Broken promise" : "Unknown error";
}

namespace {

struct Generic : error_category {
    const char *name() const noexcept override { return "generic"; }
    string message(int code) const override { return {strerror(code), {}}; }
};

[[clang::no_destroy]] const Generic generic;

struct System : Generic {
    const char *name() const noexcept override { return "system"; }
    // Each of the errors that the library gives is one of POSIX's.
    error_condition default_error_condition(int code) const noexcept override { return {code, &generic}; }
};

struct Future : error_category {
    const char *name() const noexcept override { return "future"; }
    string message(int code) const override { return {future_message(code), {}}; }
};

[[clang::no_destroy]] const System system;
[[clang::no_destroy]] const Future future;

} // namespace

inline namespace _V2 {
const error_category &generic_category() noexcept { return generic; }
const error_category &system_category() noexcept { return system; }
} // namespace _V2

const error_category &future_category() noexcept { return future; }

struct system_error : runtime_error {
    system_error(int value) : runtime_error(strerror(value)), code{value, &generic} {}
    ~system_error() override;
    error_code code;
};

system_error::~system_error() {}

struct future_error : logic_error {
    future_error(const char *text, int value) : logic_error(text), code{value, &future} {}
    ~future_error() override;
    const char *what() const noexcept override;
    error_code code;
};

future_error::~future_error() {}
const char *future_error::what() const noexcept { return logic_error::what(); }

void __throw_system_error(int code) { throw system_error(code); }

void __throw_future_error(int code) {
    char text[48] = "std::future_error: ";
    append_text(text, length_of(text), future_message(code), SIZE_MAX);
    throw future_error(text, code);
}

} // namespace std
