// A `type_info` has a dynamic type of its own.
// RUN: run
// VERDICT: safe
#include <cstring>
#include <cxxabi.h>
#include <symjit.h>
#include <typeinfo>

struct Base {};
struct Derived : Base {};

int main() {
    const std::type_info *volatile base = &typeid(Base), *volatile derived = &typeid(Derived), *volatile number = &typeid(int);
    symjit_assert(!std::strcmp(typeid(*base).name(), "N10__cxxabiv117__class_type_infoE"));
    symjit_assert(typeid(*derived) == typeid(abi::__si_class_type_info));
    symjit_assert(dynamic_cast<const abi::__class_type_info *>(derived));
    symjit_assert(!dynamic_cast<const abi::__class_type_info *>(number));
}
