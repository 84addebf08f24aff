// RUN: run --check default,leak
// VERDICT: safe

// Exceptions that are thrown while another is in flight, or is being handled.
#include <cassert>
#include <exception>
#include <symjit.h>

struct Busy {
    ~Busy() {
        assert(std::uncaught_exceptions() == 1);
        try { throw 'c'; } catch (char) {}
    }
};

int main() {
    int value = symjit_int("value"), seen = 0;
    std::exception_ptr kept;
    try {
        Busy busy;
        throw value;
    } catch (int &outer) {
        try { throw; } catch (int &again) { seen += &again == &outer; }
        try { throw 1.5; } catch (double) { seen++; }
        kept = std::current_exception();
    }
    try { std::rethrow_exception(kept); } catch (int later) { seen += later == value; }
    assert(seen == 3 && !std::current_exception());
}
