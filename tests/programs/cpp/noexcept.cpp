// RUN: run
// VERDICT: unsafe
// CHECK: std::terminate, with an exception of type int
// CHECK: x: i32 = 3

#include <symjit.h>

static void check(int x) { if (x == 3) throw x; }
static void promise(int x) noexcept { check(x); }

int main() {
    try { promise(symjit_int("x")); } catch (...) {}
}
