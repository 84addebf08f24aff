// std::exception, and the classes that say only what kind of thing went wrong.
#include "classes.h"

#define DEFINE(name, text) \
    name::~name() {}       \
    const char *name::what() const noexcept { return text; }

namespace std {

DEFINE(exception, "std::exception")
DEFINE(bad_alloc, "std::bad_alloc")
DEFINE(bad_array_new_length, "std::bad_array_new_length")
DEFINE(bad_cast, "std::bad_cast")
DEFINE(bad_exception, "std::bad_exception")
DEFINE(bad_function_call, "bad_function_call")
DEFINE(bad_typeid, "std::bad_typeid")
DEFINE(bad_weak_ptr, "bad_weak_ptr")

void __throw_bad_alloc() { throw bad_alloc(); }
void __throw_bad_array_new_length() { throw bad_array_new_length(); }
void __throw_bad_cast() { throw bad_cast(); }
void __throw_bad_function_call() { throw bad_function_call(); }

extern "C" void __cxa_bad_cast() { throw bad_cast(); }
extern "C" void __cxa_bad_typeid() { throw bad_typeid(); }
extern "C" void __cxa_throw_bad_array_new_length() { throw bad_array_new_length(); }

} // namespace std
