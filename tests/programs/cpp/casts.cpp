// RUN: run --check default,leak
// VERDICT: safe

#include <cassert>
#include <symjit.h>
#include <typeinfo>

struct Base { virtual int id() { return 0; } virtual ~Base() {} };
struct Left : virtual Base { int id() override { return 1; } };
struct Right : virtual Base {};
struct Diamond : Left, Right { int id() override { return 3; } };
struct Other { virtual ~Other() {} };
struct A : Other {};
struct B : Other {};
struct Twice : A, B, Base { int id() override { return 4; } };

static Base *make(int kind) {
    static int calls = symjit_range(5, 6, "first");
    assert(calls++ == 5);
    if (kind == 1) return new Left;
    if (kind == 3) return new Diamond;
    if (kind == 4) return new Twice;
    return new Base;
}

int main() {
    int kind = symjit_int("kind");
    Base *base = make(kind);
    assert(base->id() == kind || base->id() == 0);
    assert(!!dynamic_cast<Left *>(base) == (kind == 1 || kind == 3));
    assert((typeid(*base) == typeid(Diamond)) == (kind == 3));
    assert(!dynamic_cast<Other *>(base));
    if (B *b = dynamic_cast<B *>(base)) assert(dynamic_cast<A *>(static_cast<Other *>(b)) == static_cast<Twice *>(b));
    try {
        assert(dynamic_cast<Right &>(*base).id() == 3);
    } catch (const std::bad_cast &) {
        assert(kind != 3);
    }
    delete base;
}
