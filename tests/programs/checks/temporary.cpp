// A temporary dies at the end of its full expression, unless a reference is bound to it.
// RUN: run -O0
// VERDICT: unsafe
// CHECK: out of scope
// RUN: run -DBOUND
// VERDICT: safe
#include <string>
#include <symjit.h>

int main() {
#ifdef BOUND
    const std::string &kept = std::string("x");
    const char *text = kept.c_str();
#else
    const char *text = std::string("x").c_str();
#endif
    symjit_assert(*text == 'x');
}
