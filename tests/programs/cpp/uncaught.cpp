// RUN: run
// VERDICT: unsafe
// CHECK: uncaught exception of type std::runtime_error: seven
// CHECK: x: i32 = 7

#include <stdexcept>
#include <symjit.h>

int main() {
    try {
        if (symjit_int("x") == 7) throw std::runtime_error("seven");
    } catch (const std::logic_error &) {
    }
}
