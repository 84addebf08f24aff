// RUN: run --check default,leak
// VERDICT: safe

// Each exception reaches the right handler, after the right destructors.
#include <cassert>
#include <stdexcept>
#include <symjit.h>

static int alive;

struct Counted {
    Counted() { alive++; }
    Counted(const Counted &) { alive++; }
    ~Counted() { alive--; }
};
struct Left { int left = 1; virtual ~Left() {} };
struct Right { int right = 2; };
struct Both : Left, Right, Counted {};
struct Hidden : private Right {};

static Both global;

static void fail(int how) {
    Counted local;
    switch (how) {
    case 0: throw 40 + how;
    case 1: throw Both();
    case 2: throw &global;
    case 3: throw std::out_of_range("too far");
    case 4: throw Hidden();
    case 5: throw "text";
    case 6: throw nullptr;
    }
}

static int inner(int how) {
    Counted local;
    try {
        fail(how);
        return -1;
    } catch (Right &right) {
        return right.right;
    } catch (const std::logic_error &) {
        throw;
    } catch (const Right *right) {
        return right ? 10 + right->right : 10;
    }
}

static int outer(int how) {
    try {
        return inner(how);
    } catch (int number) {
        return number;
    } catch (const std::exception &error) {
        return error.what()[0];
    } catch (const char *text) {
        return text[1];
    } catch (...) {
        return 99;
    }
}

int main() {
    const int expected[] = {40, 2, 12, 't', 99, 'e', 10, -1};
    int how = symjit_range(0, 8, "how");
    assert(outer(how) == expected[how]);
    assert(alive == 1);
}
