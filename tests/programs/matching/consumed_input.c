// A scanner with few states costs time in proportion to its input, though what it has consumed stays in memory.
// RUN: run -O0
// VERDICT: safe
// CHECK: states matched
// RUN: run -O0 -DLIMIT=3
// VERDICT: unsafe
#include <symjit.h>

#ifndef LIMIT
#define LIMIT 4
#endif

struct scanner {
    int depth, deepest;
    const char *last_word;
};

static int scan(struct scanner *scanner, const char *next) {
    if (*next == '(') {
        if (scanner->depth == 4) return 0;
        if (++scanner->depth > scanner->deepest) scanner->deepest = scanner->depth;
    } else if (*next == ')') {
        if (scanner->depth-- == 0) return 0;
    } else if (*next >= 'a') {
        scanner->last_word = next;
    }
    return *next;
}

int main(void) {
    char text[100];
    struct scanner scanner = {0};
    symjit_make_symbolic(text, sizeof text, "text");
    for (int i = 0; i < sizeof text && scan(&scanner, text + i); i++) symjit_assert(scanner.depth <= LIMIT);
}
