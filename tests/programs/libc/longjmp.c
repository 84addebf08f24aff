// RUN: run
// VERDICT: safe
// The variables that `setjmp` needs do not make optimised code look unoptimised, where a negation is checked early.
// RUN: run --check overflow
// VERDICT: safe

#include <assert.h>
#include <setjmp.h>
#include <symjit.h>

static jmp_buf outer, inner;

static int descend(int depth, int code) {
    if (depth == 0 && code >= 0) longjmp(code > 9 ? outer : inner, code);
    return depth ? 1 + descend(depth - 1, code) : 0;
}

static int guarded(int code) {
    volatile int attempts = 0;
    int got = setjmp(inner);
    if (++attempts < 3) return descend(2, code);
    assert(got == (code ? code : 1));
    return -got;
}

int main(void) {
    int code = symjit_int("code");
    if (setjmp(outer)) {
        assert(code > 9);
        return 0;
    }
    int result = guarded(code);
    assert(code <= 9 && result == (code < 0 ? 2 : code ? -code : -1));
}
